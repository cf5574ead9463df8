"""Cuts out order codes, however they are spaced and in whichever alphabet, and motors' names."""

import bisect
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Protocol

from core.contract.plugin import Part
from core.contract.rules import Token
from core.language.codes import ALPHABETS, by_shape, code_keys
from core.language.units import MILLIMETRE, unit_at
from core.reading.lex.lattice import GUESS, SLIGHT, Lattice
from core.standards.motor_names import motors_in

# A code is a chain of these. A fraction is one piece, so that `hub 1/2"` never reads as "HUB12".
_PIECE = re.compile(
    r"[^\W\d_]+|\d(?:(?:[ -]\d?[13579]|[13579]|(?<=[13579]))/(?:2|4|8|16|32|64)(?!\d)|\d*(?:[.,]\d+)?)"
)
_ROW = re.compile(r".+")
_CODE_START = re.compile(r"(?<![^\W_])|(?<=\d[xх])")  # not inside a word, except "2xHF1616"
_BETWEEN_PIECES = re.compile(r"[ ./()_-]{0,3}")
_LETTER_O = re.compile(r"O(?:(?=\d)|(?:(?<=\dO)|(?<=\dOO))(?![A-NP-Z]))")
_SUFFIX = re.compile(r"-(?!\d+(?:mm|мм)?(?![\w-]))([^\W_][\w-]*)| (\d(?![xх])[a-z]{1,2}(?:-\w+)*)(?!\w)")
_GLUED_REST = re.compile(r"(?![xх] ?\.?\d)[^\W_](?:[\w.-]*\w)?")
_NEXT_WORD = re.compile(r" ([a-z]{2,4})(?![\w/-])")
_NOT_IN_A_CODE = re.compile(r"(?<!\d)\d?[13579]/(?:2|4|8|16|32|64)(?!\d)|\d ?(?:\"|in)|[\n|;]|, ")
_WORD = re.compile(r"[^\W\d]+(?:-[^\W\d]+)?")
_ABBREVIATION = re.compile(r"[-/.][^\W\d]")  # «р-р», «з/ч»
_MOST_PIECES = 12


class Catalogue(Protocol):
    """The parts on file, by the `code_key` of each of their spellings."""

    @property
    def keys(self) -> Sequence[str]: ...  # sorted
    def owner(self, key: str) -> str | None: ...
    def with_key(self, key: str) -> Sequence[Part]: ...
    def closest(self, typed: str) -> tuple[str, ...]: ...


@dataclass(frozen=True)
class CodeOnFile:
    key: str
    is_loose: bool = False  # it may as well be something else: «д50», "go 300"
    is_respelt: bool = field(default=False, compare=False)  # typed in the other layout, or by its sounds
    suffix: str = ""  # typed after it, and not on file


@dataclass(frozen=True)
class NearMiss:
    """Begins like a code on file, and goes on otherwise."""


@dataclass(frozen=True)
class Codes:
    catalogue: Catalogue
    is_known: Callable[[str], bool]

    def tokens(self, lattice: Lattice) -> Iterator[Token]:
        yield from self._whole_message(lattice)
        alphabets: dict[tuple[int, int, str], str] = {}  # the likeliest in which each is a code
        for row in _ROW.finditer(lattice.text):
            for view, alphabet in _views(row[0]).items():
                for start, end, key in self._in_view(view, row[0].lower()):
                    alphabets.setdefault((row.start() + start, row.start() + end, key), alphabet)
        codes = [
            self._code(lattice, start, end, key, alphabet)
            for (start, end, key), alphabet in alphabets.items()
            if self._is_one_spelling(lattice, start, end, key, alphabet)
            and not _ends_in_a_figure(lattice, end)
        ]
        longest: dict[int, Token] = {}  # by its start
        for token in sorted(codes, key=lambda token: -token.end):
            if longest.setdefault(token.start, token) is token:
                yield from self._with_more(lattice, token)
            # A longer code is likelier than a shorter one, even if it leaves a small word over.
            doubt = token.doubt + 2 * SLIGHT * (token.end < longest[token.start].end)
            if not self._glued_rest(lattice, token):
                yield token if doubt == token.doubt else replace(token, doubt=doubt)

    def _whole_message(self, lattice: Lattice) -> Iterator[Token]:
        """A message that is one code may have lost its separators, or have others."""
        text, last = lattice.text, lattice.atoms[-1]
        if len(text) > 60 or _NOT_IN_A_CODE.search(text) or not re.search(r"[^\W\d].*\d", text):
            return
        keys = code_keys(text)
        key = next(filter(self.catalogue.owner, keys), None)
        alphabet = "shape" if key == keys[0] or text.isascii() else "key"
        if key and self._is_one_spelling(lattice, 0, last.end, key, alphabet):
            code = CodeOnFile(key, _is_loose(lattice, 0, key, alphabet), alphabet == "key")
            yield Token(
                0, last.end, text, frozenset({"whole_code"}), code, plugin=self.catalogue.owner(key) or ""
            )

    def _in_view(self, view: str, lower: str) -> Iterator[tuple[int, int, str]]:
        """The start, the end and the key of each code on file."""
        pieces = list(_PIECE.finditer(view))
        for first, piece in enumerate(pieces):
            start = piece.start()
            if _CODE_START.match(lower, start) and self._opens_a_code(piece[0].partition(",")[0]):
                for key, end in self._ends(view, pieces[first : first + _MOST_PIECES]):
                    yield start, end, key

    def _opens_a_code(self, key: str) -> bool:
        keys = self.catalogue.keys
        at = bisect.bisect_left(keys, key)
        return at < len(keys) and keys[at].startswith(key)

    def _ends(self, view: str, pieces: Sequence[re.Match[str]]) -> Iterator[tuple[str, int]]:
        """Each code on file that the pieces begin with, and where it ends."""
        key, end = "", pieces[0].start()
        for piece in pieces:
            if not _BETWEEN_PIECES.fullmatch(view, end, piece.start()):
                return
            whole, comma, _decimals = piece[0].partition(",")
            if comma and len(whole) > 2 and self.catalogue.owner(key + whole):  # "HF1616,4"
                yield key + whole, piece.start() + len(whole)
            key, end = key + piece[0].replace(",", "."), piece.end()
            if not self._opens_a_code(key):
                return
            if self.catalogue.owner(key):
                yield key, end + (view[end : end + 1] == ")" and "(" in view[pieces[0].start() : end])

    def _code(self, lattice: Lattice, start: int, end: int, key: str, alphabet: str) -> Token:
        code = CodeOnFile(key, _is_loose(lattice, start, key, alphabet), is_respelt=alphabet != "shape")
        typed, plugin = lattice.typed(start, end), self.catalogue.owner(key) or ""
        return Token(start, end, typed, frozenset({"code"}), code, GUESS * code.is_loose, plugin=plugin)

    def _glued_rest(self, lattice: Lattice, code: Token) -> re.Match[str] | None:
        """What is typed onto a code makes it another, unless it is a known word."""
        glued = _GLUED_REST.match(lattice.lower, code.end)
        return None if glued and len(glued[0]) > 2 and self.is_known(glued[0]) else glued

    def _with_more(self, lattice: Lattice, token: Token) -> Iterator[Token]:
        """The code with what follows it, as a near miss or as a suffix that is not on file."""
        lower, end, code = lattice.lower, token.end, token.value

        def longer(until: int, symbol: str, value: object) -> Token:
            typed = lattice.typed(token.start, until)
            return Token(token.start, until, typed, frozenset({symbol}), value, GUESS, plugin=token.plugin)

        if not isinstance(code, CodeOnFile) or code.is_loose:
            return
        if glued := self._glued_rest(lattice, token):
            yield longer(glued.end(), "near_miss", NearMiss())
            return
        word, suffix = _NEXT_WORD.match(lower, end), _SUFFIX.match(lower, end)
        if word and not self.is_known(word[1]) and self._is_like_an_ending(code.key, word[1]):  # "CSK 25 PPX"
            yield longer(word.end(), "near_miss", NearMiss())
        if suffix and not self.is_known(suffix[0][1:]) and not (suffix[2] and unit_at(lower, end + 2)[0]):
            yield longer(suffix.end(), "code", replace(code, suffix=lattice.typed(end + 1, suffix.end())))

    def _is_one_spelling(self, lattice: Lattice, start: int, end: int, key: str, alphabet: str) -> bool:
        """A code is typed in one keyboard layout, and an everyday word never makes it another: «HF0812 к»."""
        typed = lattice.typed(start, end)
        if alphabet == "key" and re.search("[a-z]", typed, re.IGNORECASE):
            return False
        head, space, last = typed.rpartition(" ")
        if not (space and _WORD.fullmatch(last)):
            return True
        start_of_last = end - len(last)
        if not last.isascii() and _ABBREVIATION.search(lattice.text, start_of_last, end + 2):
            return False
        is_code_without_it = self.catalogue.owner(key[: -len(last.replace("-", ""))])
        is_small = any(token.has("small") for token in lattice.starting(start_of_last))
        is_in_capitals = last.isupper() and head.isupper() and lattice.text[end : end + 1] != " "
        return is_in_capitals or not (is_small and is_code_without_it)

    def _is_like_an_ending(self, key: str, word: str) -> bool:
        ending = by_shape(word)
        if len(word) > 2:
            return bool(self.catalogue.owner(key + ending[:-1]))
        return (key[0], ending) in self._endings

    @cached_property
    def _endings(self) -> set[tuple[str, str]]:
        """The first letter of each code on file, with the letters after its last digit."""
        return {(key[0], ending[1]) for key in self.catalogue.keys if (ending := re.search(r"\d(\D+)$", key))}


def _views(text: str) -> dict[str, str]:
    """The text in Latin capitals by each alphabet, likeliest first, and each again with zeros for "O"."""
    upper = text.upper()
    if len(upper) > len(text):  # "ß" has no capital of its own
        upper = "".join(char.upper()[0] for char in text)
    views: dict[str, str] = {}
    for name, letters in ALPHABETS.items():
        if (view := upper.translate(letters)) not in views:
            views |= {view: name, _LETTER_O.sub("0", view): name}
    return views


def _ends_in_a_figure(lattice: Lattice, end: int) -> bool:
    """In "CSK 25 kW" the figure has a unit, and so is no part of a code."""
    digits = re.search(r"(?<= )\d+$", lattice.lower[max(end - 6, 0) : end])
    if digits is None or unit_at(lattice.lower, end)[0] in (None, MILLIMETRE):
        return False
    return not any(token.has("bare") for token in lattice.starting(end - len(digits[0])))


def _is_loose(lattice: Lattice, start: int, key: str, alphabet: str) -> bool:
    """Short codes are also ordinary text: "8 H", "go 300", «д50», "shaft 28 L 100"."""
    first = next(iter(lattice.starting(start)), None)
    if first is None or not first.typed.isalpha():
        return len(key) < 7
    if alphabet == "key" and len(first.typed) < 3 and len(key) < 7:
        return True
    if lattice.text[first.end : first.end + 1] != " ":
        return False
    is_letter = len(first.typed) == 1
    return "figure" in lattice.before(start) if is_letter else first.has("small") and first.typed.islower()


def motor_names(lattice: Lattice) -> Iterator[Token]:
    """What is glued to a name belongs to it: "Y100L4B53KW" gives no power."""
    for motor in motors_in(lattice.lower):
        glued = re.compile(r"[^\W_]*").match(lattice.lower, motor.end)
        is_apart = lattice.lower[motor.end - 1] == " "
        end = motor.end - 1 if is_apart else glued.end() if glued else motor.end
        symbols = frozenset({"motor_name", *(["imperial"] if motor.name.startswith("NEMA") else [])})
        yield Token(motor.start, end, lattice.typed(motor.start, end), symbols, motor)
