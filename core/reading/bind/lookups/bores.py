"""Tells what the lengths beside a code are: its bores, its own dimensions said again, or a mismatch."""

from collections.abc import Sequence
from typing import Literal

from core.contract.rules import Token, unlikeness
from core.language.units import INCH
from core.reading.match.findings import SHAFTS, Value, lengths_in
from core.reading.match.value_rules import MOST_UNLIKE_SHAFTS

_BARE_BORES_MM = (6, 100)  # a smaller bare figure beside a code is a quantity
_WIDEST_INCH_KEYWAY_MM = 8


def bores_mm(item: Token, code: Token, text: str) -> tuple[float, ...]:
    value = lengths_in(item)
    if value is None or value.name.measure not in ("", *SHAFTS) or len(value.figures) > 2:
        return ()
    lengths_mm = value.lengths_mm
    if value.is_set:
        if value.figures[0].unit is INCH and lengths_mm[1] < lengths_mm[0] < _WIDEST_INCH_KEYWAY_MM:
            return ()  # '3/16 x 3/32' is a keyway
        # "28x24" is two bores, but "28x8" a bore and its keyway, and "28x60" a shaft and its length.
        return lengths_mm if unlikeness(*value.figures) < MOST_UNLIKE_SHAFTS else lengths_mm[:1]
    is_after_dash = text.endswith(" - ", 0, item.start)  # "spider - 12" is a quantity
    is_likely = all(_BARE_BORES_MM[0] <= mm <= _BARE_BORES_MM[1] for mm in lengths_mm)
    return (
        lengths_mm
        if not value.is_bare or (is_likely and item.start > code.start and not is_after_dash)
        else ()
    )


def repeats(item: Token, own_mm: Sequence[float]) -> bool:
    """A dealer's title repeats the part's own dimensions."""
    value = lengths_in(item)
    if value is None or value.is_bare:
        return False
    if value.is_set and len(value.figures) == len(own_mm):
        pairs = zip(sorted(value.lengths_mm), sorted(own_mm), strict=True)
        return all(abs(typed - own) < 0.5 for typed, own in pairs)
    if value.name.measure in ("", *SHAFTS) and not value.is_set:  # a coupling has no bore of its own
        own_mm = own_mm[: 1 if value.name.measure else None] if len(own_mm) == 3 else ()
    allowance_mm = 0.5 if value.is_set else 0.01
    return all(any(abs(typed - own) < allowance_mm for own in own_mm) for typed in value.lengths_mm)


def mismatches(rest: Sequence[Token], own_mm: Sequence[float]) -> list[Literal["bore", "dimensions"]]:
    """The figures left beside a code are not its own."""
    values = [item.value for item in rest if isinstance(item.value, Value)]
    if len(own_mm) == 3 and any(value.name.measure in SHAFTS for value in values):
        return ["bore"]
    return ["dimensions"] if own_mm and any(v.is_set and v.name.measure != "key" for v in values) else []
