"""Compiles a rule's pattern, and finds every run of tokens that it matches."""

import re
from collections.abc import Container
from dataclasses import dataclass, field
from functools import cached_property

from core.contract.rules import Token
from core.reading.lex.lattice import Lattice

_PIECE = re.compile(r"[\w.]+:|[\w.]+|'[^']*'|\S")
_LONGEST_MATCH = 16  # tokens

Path = tuple[tuple[str, Token], ...]


def spellings_in(pattern: str) -> list[str]:
    """Its quoted pieces. The lexer gives each as a symbol to the words that are spelt so."""
    return [piece for piece in _PIECE.findall(pattern) if piece.startswith("'")]


@dataclass(eq=False)
class _Step:
    """One symbol of a pattern, and the steps that may follow it."""

    label: str
    symbol: str
    then: list["_Step"] = field(default_factory=list)
    is_last: bool = False

    @cached_property
    def next_symbols(self) -> set[str]:
        return {step.symbol for step in self.then}


@dataclass
class _Part:
    first: list[_Step]
    last: list[_Step]
    may_be_empty: bool
    needs: list[set[str]]  # a match has a symbol of each of these sets


class Pattern:
    """Its concepts are looked up in `section` first, and `passing` words may stand between its steps."""

    def __init__(self, text: str, section: str, concepts: Container[str], passing: str = "") -> None:
        self._section, self._concepts = section, concepts
        self._pieces = _PIECE.findall(text)[::-1]
        self.passing = passing and self._symbol(passing)
        self._alternatives = self._parse_alternatives("")
        if self._pieces:
            raise ValueError(f"unexpected {self._pieces[-1]!r} in the pattern {text!r}")
        for step in _either(self._alternatives).last:
            step.is_last = True

    def _symbol(self, name: str) -> str:
        return own if (own := f"{self._section}.{name}") in self._concepts else name

    def _take(self, *signs: str) -> str:
        return self._pieces.pop() if self._pieces and self._pieces[-1] in signs else ""

    def _parse_alternatives(self, label: str) -> list[_Part]:
        parts = [self._parse_sequence(label)]
        while self._take("|"):
            parts.append(self._parse_sequence(label))
        return parts

    def _parse_sequence(self, label: str) -> _Part:
        part = _Part([], [], True, [])
        while self._pieces and self._pieces[-1] not in "|)":
            other = self._parse_piece(label)
            for step in part.last:
                step.then += other.first
            part = _Part(
                part.first + other.first * part.may_be_empty,
                other.last + part.last * other.may_be_empty,
                part.may_be_empty and other.may_be_empty,
                part.needs + other.needs,
            )
        return part

    def _parse_piece(self, label: str) -> _Part:
        piece = self._pieces.pop()
        if piece.endswith(":"):
            return self._parse_piece(piece[:-1])
        if piece == "(":
            part = _either(self._parse_alternatives(label))
            self._take(")")
        else:
            step = _Step(label or piece, self._symbol(piece))
            part = _Part([step], [step], False, [{step.symbol}])
        repeat = self._take("?", "*", "+")
        if repeat in ("*", "+"):
            for step in part.last:
                step.then += part.first
        return _Part(part.first, part.last, True, []) if repeat in ("?", "*") else part

    def matches(self, lattice: Lattice) -> list[Path]:
        paths: list[Path] = []
        is_lacking = lattice.symbols.isdisjoint
        for alternative in self._alternatives:
            if not any(map(is_lacking, alternative.needs)):
                for step in alternative.first:
                    for token in lattice.having(step.symbol):
                        if token.start not in lattice.settled:
                            self._extend(lattice, step, ((step.label, token),), paths)
        return paths

    def _extend(self, lattice: Lattice, step: _Step, path: Path, paths: list[Path]) -> None:
        label, last = path[-1]
        if label and step.is_last:  # a passing word has no label, and ends no match
            paths.append(path)
        if not step.then or len(path) == _LONGEST_MATCH:
            return
        for token in lattice.following(last.end):
            for following in () if step.next_symbols.isdisjoint(token.symbols) else step.then:
                if following.symbol in token.symbols:
                    self._extend(lattice, following, (*path, (following.label, token)), paths)
            if self.passing in token.symbols:
                self._extend(lattice, step, (*path, ("", token)), paths)


def _either(parts: list[_Part]) -> _Part:
    if len(parts) == 1:
        return parts[0]
    have_needs = all(part.needs for part in parts)
    return _Part(
        [step for part in parts for step in part.first],
        [step for part in parts for step in part.last],
        any(part.may_be_empty for part in parts),
        [{symbol for part in parts for symbol in part.needs[end]} for end in (0, -1) if have_needs],
    )
