"""The figures of a selection, each with what its neighbours say of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from core.contract.questions import Form
from core.contract.rules import Figure, Token
from core.kit import drive as drive_names
from core.language.units import SPEED
from core.reading.bind.selection.choices import Meaning
from core.reading.bind.selection.drive import Drive
from core.reading.bind.selection.figures import Said
from core.reading.match.findings import NO_NAME, Classes, Name, Value, is_bare
from core.reading.resolve.tiles import Tile


@dataclass(frozen=True)
class Values:
    form: Form
    drive: Drive  # with the message, its items and the context
    choices: Sequence[Tile[Meaning]]  # the phrases that name a choice
    naming: Sequence[Tile[object]]  # and those that name a family

    def is_in_a_phrase(self, item: Token) -> bool:
        """The figure of "spacer 100" or "DIN 808" is no value."""
        return not self._digits_in_phrases.isdisjoint(range(item.start, item.end))

    @cached_property
    def _digits_in_phrases(self) -> set[int]:
        spans = {at for tile in (*self.choices, *self.naming) for at in range(tile.start, tile.end)}
        return {atom.start for atom in self.drive.message.words.atoms if atom.has("digits")} & spans

    def said_in(self, items: Sequence[Token]) -> Iterator[Said]:
        lattice = self.drive.message.lattice
        for at, item in enumerate(items):
            if isinstance(item.value, Value) and not self.is_in_a_phrase(item):
                before, after = items[max(at - 3, 0) : at][::-1], items[at + 1 : at + 4]
                value = self._as_meant(item, item.value, after[:1])
                is_for_each = _is_for_each(item, before, after) or "each" in lattice.after(item.end)
                follows_noun = any(word.has("word") and not word.has("small") for word in before[:1])
                yield Said(item, value, is_for_each, follows_noun, _stands_alone(before[:1], after[:1]))

    def _as_meant(self, item: Token, value: Value, after: Sequence[Token]) -> Value:
        form, figure = self.form, value.figures[0]
        name = next((part for part in item.parts if isinstance(part.value, Name)), None)
        if self.drive.message.has_figure("imperial"):  # beside horsepower, 7/8 is in inches
            value = replace(value, figures=tuple(replace(each, is_unsure=False) for each in value.figures))
        if value.is_bare and any(isinstance(other.value, Classes) for other in after):  # "28 h6"
            return replace(value, name=Name(measure="shaft"))
        if name and (meant := self._in_place_of(name, value)):
            return replace(value, name=meant)
        if figure.is_in(SPEED) and form.get(drive_names.OUTPUT_SPEED) and self._is_output_speed(item, figure):
            return replace(value, name=Name((form[drive_names.OUTPUT_SPEED],)))
        return value

    def _in_place_of(self, name: Token, value: Value) -> Name | None:
        if any(is_inside(tile, name) for tile in self.drive.message.remarks) and self._is_behind_the_stage:
            return Name(measure="shaft")  # there the gearbox's shaft is the driving one
        if any(is_inside(name, tile) for tile in self.choices) and all(
            q.optional for q in value.name.questions
        ):
            return NO_NAME  # in "steel housing 16 mm" the housing is spoken for
        return None

    @property
    def _is_behind_the_stage(self) -> bool:
        return self.drive.side == "output" or drive_names.is_geared(self.drive.context.known)

    def _is_output_speed(self, item: Token, figure: Figure) -> bool:
        """Of two speeds beside a gearbox, the lower is its output's."""
        values = (other.value for other in self.drive.items if isinstance(other.value, Value))
        speeds = [
            v.figures[0].readings(SPEED)[0]
            for v in values
            if v.figures[0].is_in(SPEED) and not v.name.questions[1:]
        ]
        is_lower = len(speeds) == 2 and figure.readings(SPEED)[0] < max(speeds) and not item.parts[1:]
        is_said = (
            len(speeds) == 1
            and not self.drive.message.says("drive.output_side")
            and self.drive.is_of_output(item)
        )
        return self.drive.is_reduced and (is_lower or is_said)


def _stands_alone(before: Sequence[Token], after: Sequence[Token]) -> bool:
    return not (any(map(is_bare, (*before, *after))) or any(item.has("unknown") for item in after))


def is_inside(inner: Tile[Meaning] | Tile[str] | Token, outer: Tile[Meaning] | Token) -> bool:
    return (
        outer.start <= inner.start
        and inner.end <= outer.end
        and inner.end - inner.start < outer.end - outer.start
    )


def _is_for_each(item: Token, before: Sequence[Token], after: Sequence[Token]) -> bool:
    """As in «валы по 28», "28 mm each" and "both shafts 28"."""
    near = [*item.parts]
    for side in (before, after):
        near += side[: next((at for at, other in enumerate(side) if not other.has("word")), len(side))]
    is_each = any(other.has("each_before") for other in (*item.parts, *before[:1]))
    return is_each or any(other.has("both") for other in near)
