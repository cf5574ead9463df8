"""Finds the words that narrow a code: "spider", "urethane", «полумуфта»."""

from collections.abc import Mapping, Sequence

from core.contract.rules import Token
from core.language.phrases import Phrases
from core.language.words import words as notation_of
from core.reading.resolve.tiles import Tile, Words

PIECES = ("spider", "hub")
_OF_ANY_DESIGNATION = Phrases((name, notation_of(name)) for name in (*PIECES, "with_spider"))


class Qualifiers:
    """Those of one message, less the ones that are denied."""

    def __init__(self, words: Words, by_plugin: Mapping[str, Phrases[str]]) -> None:
        self._words, self._by_plugin = words, by_plugin
        self._found: dict[Phrases[str], dict[int, Tile[str]]] = {}  # each by its start

    def of_code(self, plugin: str, items: Sequence[Token]) -> list[Tile[str]]:
        return self._among(self._by_plugin[plugin], items) if plugin in self._by_plugin else []

    def piece(self, items: Sequence[Token]) -> Tile[str] | None:
        """The first word for a spider or a hub."""
        return next((t for t in self._among(_OF_ANY_DESIGNATION, items) if t.meanings[0] in PIECES), None)

    def _among(self, phrases: Phrases[str], items: Sequence[Token]) -> list[Tile[str]]:
        words = self._words
        if phrases not in self._found:
            self._found[phrases] = {t.start: t for t in words.tiles(phrases) if not words.is_denied(t)}
        by_start = self._found[phrases]
        starts = (atom.start for item in items for atom in words.within(item.start, item.end))
        said = [by_start[start] for start in starts if start in by_start] if by_start else []
        return [tile for tile in said if not self._is_at_hand(tile)] or said

    def _is_at_hand(self, tile: Tile[str]) -> bool:
        """In "I have the spider, need a hub" the spider is not wanted."""
        first, last, has = tile.positions[0], tile.positions[-1], self._words.has
        return has(first - 1, "at_hand") or has(first - 2, "at_hand") or has(last + 1, "at_hand_after")
