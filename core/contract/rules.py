"""How a plugin teaches the reader: named rules over the concepts and figures of a message."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Final, Protocol

from core.contract.outcome import Outcome
from core.contract.questions import Answers
from core.language.text import Text
from core.language.units import LENGTH, Kind, Unit


@dataclass(frozen=True)
class Figure:
    """A number with its unit, if it has one."""

    typed: str = field(compare=False)
    value: float
    unit: Unit | None = None
    separator: str = field(default="", compare=False)  # of 1,450, where it may be decimal or mark thousands
    is_dashed: bool = field(default=False, compare=False)  # "temp-20": a minus, or only a dash
    is_unsure: bool = False  # to be confirmed before it is used: "7/8" with no unit
    refusal: Text | None = field(default=None, compare=False)  # why it is no value: "10-12" is a range

    def suits(self, kind: Kind | None) -> bool:
        return kind is not None and (self.unit is None or kind in self.unit.kinds)

    def is_in(self, *kinds: Kind) -> bool:
        """Whether its own unit is of one of these kinds."""
        return self.unit is not None and not set(kinds).isdisjoint(self.unit.kinds)

    @property
    def suits_length(self) -> bool:
        return self.suits(LENGTH) and self.refusal is None and self.value > 0

    @property
    def length_mm(self) -> float:
        return self.readings(LENGTH)[0]

    def readings(self, kind: Kind) -> list[float]:
        """Each value that it may have, in the kind's own unit."""
        is_whole = self.unit.whole if self.unit else kind.whole
        values = [self.value]
        if self.separator == "," or (self.separator and is_whole):
            thousands = float(round(self.value * 1000))
            values = [thousands] if self.separator == "," and is_whole else [self.value, thousands]
        if self.is_dashed and self.value:
            values += [-value for value in values]
        return [self.unit.convert(value) if self.unit else value for value in values]


def with_shared_unit(figures: Sequence[Figure]) -> tuple[Figure, ...]:
    """In "10 and 24 in" both have the unit, since that makes them more alike. Not so in '28 and 1"'."""
    lender = next((figure for figure in reversed(figures) if figure.unit and figure.value > 0), None)

    def shared(figure: Figure) -> Figure:
        if lender is None or figure.unit or figure.value <= 0:
            return figure
        lent = replace(figure, unit=lender.unit, is_unsure=lender.is_unsure)
        return min(lent, figure, key=lambda each: unlikeness(each, lender))

    return tuple(map(shared, figures))


def unlikeness(first: Figure, second: Figure) -> float:
    """The larger of two lengths over the smaller."""
    small_mm, large_mm = sorted((first.length_mm, second.length_mm))
    return large_mm / small_mm if small_mm > 0 else float("inf")


@dataclass(eq=False, slots=True)
class Token:
    """A span of a message with what it may mean. Tokens overlap until the resolver picks among them."""

    start: Final[int]
    end: Final[int]
    typed: Final[str]
    symbols: Final[frozenset[str]]  # the concepts by which a pattern finds it
    value: Final[object] = None
    doubt: Final[int] = 0  # what taking it costs the resolver; a sure one costs nothing
    rule: Final[str] = ""  # the rule that made it of `parts`
    parts: Final[tuple["Token", ...]] = ()
    plugin: Final[str] = ""  # whose rule or code it is
    is_guess: Final[bool] = False

    def has(self, *symbols: str) -> bool:
        return not self.symbols.isdisjoint(symbols)


class Surroundings(Protocol):
    def before(self, start: int) -> frozenset[str]: ...
    def after(self, end: int) -> frozenset[str]: ...
    def in_row(self, start: int) -> set[str]: ...
    def is_whole_row(self, start: int, end: int, passing: str) -> bool: ...
    def typed(self, start: int, end: int) -> str: ...


@dataclass(slots=True)
class Match:
    """The tokens that a pattern took. Each is labelled by its concept in the pattern, or by `label:`."""

    labelled: Sequence[tuple[str, Token]]
    _around: Surroundings
    asked: str = ""  # the open question
    known: Answers = field(default_factory=dict)
    _passing: str = ""

    def all(self, *labels: str) -> list[Token]:
        return [token for label, token in self.labelled if label in labels]

    def first(self, *labels: str) -> str:
        """The first of these labels to occur, or an empty string."""
        return next((label for label, _token in self.labelled if label in labels), "")

    def has(self, *labels: str) -> bool:
        return not dict(self.labelled).keys().isdisjoint(labels)

    def text(self, *labels: str) -> str:
        """What was typed for these labels, in lower case and with nothing between."""
        return "".join([token.typed for label, token in self.labelled if label in labels]).lower()

    def figures(self, *labels: str) -> list[Figure]:
        """Those under these labels, or else all."""
        return [
            token.value
            for label, token in self.labelled
            if (label in labels or not labels) and isinstance(token.value, Figure)
        ]

    def concepts(self, *labels: str) -> set[str]:
        """All that the words under these labels may mean."""
        return {symbol for label, token in self.labelled if label in labels for symbol in token.symbols}

    @property
    def typed(self) -> str:
        return self._around.typed(self.labelled[0][1].start, self.labelled[-1][1].end)

    @property
    def before(self) -> frozenset[str]:
        """The symbols of what ends right before it. The edges of a message count as a `stop` and a `row`."""
        return self._around.before(self.labelled[0][1].start)

    @property
    def after(self) -> frozenset[str]:
        return self._around.after(self.labelled[-1][1].end)

    @property
    def in_row(self) -> set[str]:
        return self._around.in_row(self.labelled[0][1].start)

    def takes_whole_clauses(self, *anchors: str) -> bool:
        """Past a comma only a whole clause adds to the anchor: ", red spider", not ", spider L095"."""
        labels = [label for label, _token in self.labelled]
        anchor = next((at for at, label in enumerate(labels) if label in anchors), 0)
        opens = "comma" not in labels[:anchor] or "stop" in self.before
        return opens and ("comma" not in labels[anchor:] or "stop" in self.after)

    @property
    def is_whole(self) -> bool:
        """Whether its row says nothing else."""
        return self._around.is_whole_row(self.labelled[0][1].start, self.labelled[-1][1].end, self._passing)


@dataclass(frozen=True)
class Guess:
    """Wraps what a rule has read where the words leave room for doubt. A sure reading of them wins."""

    value: object


@dataclass(frozen=True)
class Rule:
    """A pattern over concepts, and a function from its match to what that means, or to None.

    A pattern has concepts, `'regular expressions'` for one word or sign, `( | )`, `? * +` and `label:`.
    A rule named "align.height" finds the concept "align.high" as `high`.
    """

    name: str
    pattern: str
    read: Callable[[Match], object]
    examples: tuple[str, ...]  # the same thing in English and in Russian
    gives: str = ""  # the symbol by which later rules find what it has read
    passing: str = ""  # a concept whose words may stand anywhere inside the match
    concepts: tuple[tuple[str, str], ...] = ()  # words that come from the plugin's data, by concept


@dataclass(frozen=True)
class Designated:
    """What a rule returns for a part's designation."""

    card: Callable[[], Outcome] = field(compare=False)
    named: object = None  # the plugin's own account of it


@dataclass(frozen=True)
class Stated:
    """What a rule returns for answers to its plugin's questions."""

    answers: Answers
    needs: tuple[str, ...] = ()  # questions that it depends on, such as a size's side: asked if in doubt
    reopens: tuple[str, ...] = ()  # questions to ask again, unless the message answers them
    derive: Callable[[Answers], Answers] | None = field(default=None, compare=False)  # from all the others
