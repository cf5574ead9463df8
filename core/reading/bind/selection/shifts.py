"""Turns shifts into hours a day: «3 смены по 8 часов» is 24."""

from collections.abc import Sequence

from core.contract.questions import Form
from core.contract.rules import Token
from core.language.units import HOUR, HOURS
from core.reading.bind.intents import Doubt, Reading
from core.reading.bind.selection.figures import Said
from core.reading.match.findings import Count, Shifts, of_kind

_LONGEST_SHIFT_H, _USUAL_SHIFT_H = 12, 8


def take_shifts(form: Form, items: Sequence[Token], values: list[Said], reading: Reading) -> list[Said]:
    """Gives the values that are left to place."""
    said = of_kind(items, Shifts)
    question = next((question for question in form.questions if question.kind is HOURS), None)
    if not said or question is None:
        reading.unused += [item.typed for item, _shifts in said]
        reading.idle_figures += 2 * len(said)  # more than the question that they bring elsewhere
        return values
    item, shifts = max(said, key=lambda each: each[1].count or 0)
    hours = next((value for value in values if value.value.figures[0].unit is HOUR), None)
    totals_h = _totals_h(item, shifts, items, hours)
    if len(totals_h) == 1:
        reading.answers[question.name] = totals_h[0]
    elif totals_h:
        reading.doubts.append(Doubt(item.typed, tuple({question.name: total_h} for total_h in totals_h)))
    return [value for value in values if value is not hours] if totals_h else values


def _totals_h(item: Token, shifts: Shifts, items: Sequence[Token], hours: Said | None) -> list[float]:
    """The hours a day that they may come to. Empty if the `hours` typed beside them are the whole day's."""
    each_h = shifts.each_h or (hours.value.figures[0].value if hours else 0)
    count = shifts.count or next((count.pieces for _item, count in of_kind(items, Count)), 0)
    if hours and (each_h > _LONGEST_SHIFT_H or count * each_h > 24):
        return []
    is_one = each_h and item.parts[0].has("shift_singular")  # "shift of 12 hours"
    counts = [count or 1] if count or is_one else [1, 2, 3]
    lengths_h = [each_h] if each_h else [_USUAL_SHIFT_H, _LONGEST_SHIFT_H]
    return sorted({float(min(number * length_h, 24)) for length_h in lengths_h for number in counts})
