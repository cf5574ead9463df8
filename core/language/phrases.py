"""Finds declared phrases in a sequence of words. `words.py` explains the notation."""

import bisect
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import Any, Generic, NamedTuple, TypeVar

from core.language.words import word_set

MeaningT = TypeVar("MeaningT", covariant=True)
FILLERS = word_set("filler")
DIGITS = "#"  # stands in a sequence of words for digits that no phrase may name
_FEW_WORDS, _MOST_SKIPPED = "…", 3


class _Phrase(NamedTuple):
    meaning: Any
    slots: range  # a number for each of its words, counted through all the phrases
    reaches: list[int]  # how far each word may be from the one before


class Found(NamedTuple, Generic[MeaningT]):
    meaning: MeaningT
    positions: tuple[int, ...]  # of its words, ascending
    strangers: int = 0  # other words between them, fillers aside


def _variants(slots: Sequence[str]) -> Iterator[list[str]]:
    """The phrase with and without each word that may be left out."""
    for chosen in product(*((slot[:-1], "") if slot.endswith("?") else (slot,) for slot in slots)):
        yield list(filter(None, chosen))


class Phrases(Generic[MeaningT]):
    """The words of a phrase come `in_order`, or else in any order with at most one other word between."""

    def __init__(self, entries: Iterable[tuple[MeaningT, str]], in_order: bool = False) -> None:
        self._in_order = in_order
        self._phrases: list[_Phrase] = []  # by slot
        self._slots: defaultdict[str, list[int]] = defaultdict(list)  # by word or stem
        for meaning, notation in entries:
            for written in notation.lower().replace("ё", "е").split("|"):
                for slots in filter(None, _variants(written.split())):
                    self._add(meaning, slots)
        self._hits = lru_cache(maxsize=4096)(self._look_up)

    def _add(self, meaning: Any, written: Sequence[str]) -> None:
        first, reaches = len(self._phrases), list[int]()
        for previous, alternatives in zip(("", *written), written, strict=False):
            if alternatives != _FEW_WORDS:
                for word in map(sys.intern, alternatives.split("/")):
                    self._slots[word].append(first + len(reaches))
                reaches.append(1 + _MOST_SKIPPED * (previous == _FEW_WORDS))
        self._phrases += [_Phrase(meaning, range(first, first + len(reaches)), reaches)] * len(reaches)

    @property
    def words(self) -> Iterable[str]:
        return self._slots.keys()

    def _look_up(self, word: str) -> frozenset[int]:
        stems = (word[:length] + "*" for length in range(2, min(len(word), 24) + 1))
        return frozenset(hit for key in (word, *stems) for hit in self._slots.get(key, ()))

    def has(self, word: str) -> bool:
        return bool(self._hits(word))

    def touched(self, word: str) -> list[tuple[MeaningT, int]]:
        """The meaning and the length of each phrase that has this word."""
        phrases = (self._phrases[slot] for slot in sorted(self._hits(word)))
        return [(phrase.meaning, len(phrase.slots)) for phrase in phrases]

    def find(self, words: Sequence[str]) -> list[Found[MeaningT]]:
        """Every place of every phrase. A stop parts one, and so does a figure unless it is in order."""
        positions: dict[int, list[int]] = {}  # by slot
        for position, word in enumerate(words):
            for slot in self._hits(word):
                positions.setdefault(slot, []).append(position)
        found: list[Found[MeaningT]] = []
        for slot in sorted(positions):
            meaning, slots, reaches = self._phrases[slot]
            if len(slots) == 1:
                found += [Found(meaning, (position,)) for position in positions[slot]]
            elif slot == slots[0] and all(map(positions.__contains__, slots)):
                found += self._placed(meaning, [positions[each] for each in slots], reaches, words)
        return found

    def _placed(
        self, meaning: Any, slots: list[list[int]], reaches: list[int], words: Sequence[str]
    ) -> Iterator[Found[MeaningT]]:
        for positions in _in_order(slots, reaches) if self._in_order else _in_any_order(slots):
            between = [words[at] for at in range(positions[0], positions[-1]) if at not in positions]
            strangers = sum(word not in FILLERS for word in between)
            if self._in_order and all(word.isalnum() or word == DIGITS for word in between):
                yield Found(meaning, positions)
            elif strangers <= 1 and all(map(str.isalpha, between)):
                yield Found(meaning, positions, strangers)


def _within(positions: list[int], low: int, high: int) -> list[int]:
    return positions[bisect.bisect_left(positions, low) : bisect.bisect_right(positions, high)]


def _in_order(slots: list[list[int]], reaches: list[int]) -> list[tuple[int, ...]]:
    paths: list[tuple[int, ...]] = [(first,) for first in slots[0]]
    for slot, reach in zip(slots[1:], reaches[1:], strict=True):
        paths = [(*path, at) for path in paths for at in _within(slot, path[-1] + 1, path[-1] + reach)]
    return paths


def _in_any_order(slots: list[list[int]]) -> list[tuple[int, ...]]:
    reach = len(slots) + _MOST_SKIPPED
    near = (
        {first, *others}
        for first in slots[0]
        for others in product(*(_within(slot, first - reach, first + reach) for slot in slots[1:]))
    )
    return sorted({tuple(sorted(positions)) for positions in near if len(positions) == len(slots)})
