"""A row or a clause that names no code, and the lengths in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from core.contract.rules import Token
from core.language.units import INCH
from core.reading.bind.sought import Thing
from core.reading.match.findings import Value, lengths_in


class Size(NamedTuple):
    """A thing that is asked for by its figures."""

    thing: Thing
    used: Sequence[Token]
    is_firm: bool  # it could not as well be an answer to a question


class Length(NamedTuple):
    token: Token
    value: Value

    @property
    def mm(self) -> float:
        return self.value.lengths_mm[0]

    @property
    def measure(self) -> str:
        return self.value.name.measure

    @property
    def is_inch(self) -> bool:
        return self.value.figures[0].unit is INCH


@dataclass(frozen=True)
class Clause:
    items: Sequence[Token]
    concepts: set[str]  # all that its words may mean
    has_family: bool  # the message names a selector
    is_whole_message: bool
    may_be_coupling: bool  # the message names none but couplings

    @cached_property
    def lengths(self) -> list[Length]:
        return [Length(item, value) for item in self.items if (value := lengths_in(item))]

    def measuring(self, *measures: str) -> list[Length]:
        """The lengths under these names. An empty name stands for those with none."""
        return [length for length in self.lengths if length.measure in measures]
