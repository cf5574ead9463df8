"""Resolves phrases of plain words, such as choices and names of families, and tells which are denied."""

import bisect
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic

from core.contract.rules import Token
from core.language.phrases import MeaningT, Phrases
from core.language.spelling import STOP
from core.reading.lex.lattice import SLIGHT, UNEXPLAINED, Lattice
from core.reading.resolve.resolver import resolve


@dataclass(frozen=True)
class Tile(Generic[MeaningT]):
    """A phrase that was taken. Words that several meanings share keep them all."""

    meanings: tuple[MeaningT, ...]
    positions: tuple[int, ...]  # among the `Words`
    start: int
    end: int
    typed: str

    def covers(self, token: Token) -> bool:
        return self.start <= token.start < self.end


def is_covered(token: Token, tiles: Iterable[Tile[object]]) -> bool:
    return any(tile.covers(token) for tile in tiles)


class Words:
    """The words of a message, less those inside `spent` findings, such as codes."""

    def __init__(self, lattice: Lattice, spent: Sequence[Token]) -> None:
        self._lattice, self.atoms = lattice, lattice.spoken
        self._starts = [atom.start for atom in self.atoms]
        taken = {at for token in spent for at in range(token.start, token.end)}
        self.keys = [STOP if atom.start in taken else str(atom.value) for atom in self.atoms]

    def tiles(self, *phrase_sets: Phrases[MeaningT]) -> list[Tile[MeaningT]]:
        """The longest and tightest phrases that do not overlap, from left to right."""
        by_place: dict[tuple[tuple[int, ...], int], dict[MeaningT, None]] = {}
        for found in (found for phrases in phrase_sets for found in phrases.find(self.keys)):
            by_place.setdefault((found.positions, found.strangers), {})[found.meaning] = None
        tiles = {place: self._tile(place[0], tuple(meanings)) for place, meanings in sorted(by_place.items())}
        covered = [at for positions, _strangers in tiles for at in range(positions[0], positions[-1] + 1)]
        if len(set(covered)) == len(covered):  # none overlap, so there is nothing to choose between
            return list(tiles.values())
        findings = []
        for (positions, strangers), tile in tiles.items():
            skipped = positions[-1] - positions[0] + 1 - len(positions)
            doubt = skipped * UNEXPLAINED + strangers * SLIGHT
            findings.append(Token(tile.start, tile.end, tile.typed, frozenset(), tile, doubt, "phrase"))
        # Here every word counts, the small ones too: "no keyway" is a longer phrase than "keyway".
        words = [
            Token(self.atoms[at].start, self.atoms[at].end, "", frozenset()) for at in sorted({*covered})
        ]
        return [item.value for item in resolve(words, findings).items if isinstance(item.value, Tile)]

    def _tile(self, positions: tuple[int, ...], meanings: tuple[MeaningT, ...]) -> Tile[MeaningT]:
        start, end = self.atoms[positions[0]].start, self.atoms[positions[-1]].end
        return Tile(meanings, positions, start, end, self._lattice.typed(start, end))

    def within(self, start: int, end: int) -> list[Token]:
        return self.atoms[bisect.bisect_left(self._starts, start) : bisect.bisect_left(self._starts, end)]

    def has(self, position: int, *symbols: str) -> bool:
        """Whether a word or a phrase of one of these concepts starts here."""
        is_word = 0 <= position < len(self.atoms) and self.keys[position] != STOP
        return is_word and any(
            token.has(*symbols) for token in self._lattice.starting(self.atoms[position].start)
        )

    def is_denied(self, tile: Tile[MeaningT], by: str = "negation") -> bool:
        """As in «не обгонная», "no urethane", «реверса нет» and «полумуфты не надо»."""
        before = tile.positions[0] - 1
        while self.has(before, "filler") and not self.has(before, "but") and before > tile.positions[0] - 4:
            before -= 1
        after = tile.positions[-1] + 1
        is_absent = by == "negation" and self.has(after, "none_of") and not self.has(after + 1, "word")
        return self.has(before, by) or is_absent or self.has(after, "unwanted")

    def negation_of(
        self, tile: Tile[MeaningT], spent: Collection[int], is_yes_no: bool
    ) -> tuple[bool | None, int]:
        """Whether a choice is negated (None if a negation nearby is unclear), and the deciding word."""
        first, after = tile.positions[0], tile.positions[-1] + 1
        if is_yes_no and after not in spent and self.has(after, "yes", "no"):
            return self.has(after, "no"), after
        if any(self.has(at, "negation") and at not in tile.positions for at in range(first, after)):
            return True, first
        if after not in spent and self.has(after, "denial") and is_yes_no:
            return None, first  # «шпонка не нужна», "keyway not sure"
        strangers = 0
        for at in reversed(range(first)):
            if at in spent or strangers > 1 or not self.has(at, "word") or self.has(at, "but"):
                break
            if self.has(at, "negation"):
                return None if strangers else True, at
            strangers += not self.has(at, "filler")
        return False, first
