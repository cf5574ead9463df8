"""What the reader's own rules find."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TypeVar

from core.contract.questions import Question
from core.contract.rules import Figure, Token

FindingT = TypeVar("FindingT")
SHAFTS = ("shaft", "motor_shaft", "bore")  # the measures that give a part its bore


@dataclass(frozen=True)
class Weighed:
    """A finding that costs the resolver something other than a plain guess."""

    value: object
    doubt: int
    is_guess: bool = False


@dataclass(frozen=True)
class Name:
    """Words that say what a figure is: the questions of one plugin, or what any length measures."""

    questions: tuple[Question, ...] = ()
    measure: str = ""  # a concept of the `measure` section: "shaft", "outer", "key"
    is_of_one: bool = field(default=False, compare=False)  # "shaft", not "shafts"


NO_NAME = Name()


@dataclass(frozen=True)
class Value:
    """One figure, a pair such as "20 and 18", or a set of dimensions."""

    figures: tuple[Figure, ...]
    name: Name = NO_NAME
    is_set: bool = False  # "16x22x16"

    @property
    def is_bare(self) -> bool:
        return self.name == NO_NAME and not any(figure.unit for figure in self.figures)

    @property
    def lengths_mm(self) -> tuple[float, ...]:
        return tuple(figure.length_mm for figure in self.figures)


def of_kind(items: Iterable[Token], kind: type[FindingT]) -> list[tuple[Token, FindingT]]:
    """The findings of one kind, each with its value."""
    return [(item, item.value) for item in items if isinstance(item.value, kind)]


def lengths_in(item: Token) -> Value | None:
    """Its value, if every figure of that may be a length."""
    value = item.value
    return value if isinstance(value, Value) and all(each.suits_length for each in value.figures) else None


def is_bare(item: Token) -> bool:
    """Whether it is a value with neither a unit nor a name."""
    return isinstance(item.value, Value) and item.value.is_bare


@dataclass(frozen=True)
class Count:
    pieces: int
    is_prefix: bool = field(default=False, compare=False)  # "4 x": it counts what follows
    is_sets: bool = False


@dataclass(frozen=True)
class Counted:
    """How many of something a part has: "6 legs", "4 cylinders"."""

    number: int
    what: str


@dataclass(frozen=True)
class Classes:
    """The tolerance classes of a fit, in Latin letters of the case typed."""

    names: tuple[str, ...]


@dataclass(frozen=True)
class Ratio:
    values: tuple[float, ...]  # several if it is unclear which way it goes


@dataclass(frozen=True)
class Motors:
    count: int


@dataclass(frozen=True)
class Shifts:
    count: int | None
    each_h: float | None = None


@dataclass(frozen=True)
class Aside:
    """Known to decide nothing: "IP55", "380 V"."""


@dataclass(frozen=True)
class Marking:
    """Names something that is not on file. No figure in it is a value."""


@dataclass(frozen=True)
class Label:
    """What a row is for: "Pump 3:"."""
