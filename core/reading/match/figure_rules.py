"""Rules that give a figure its sign or unit from the words at it, or say why it is no value."""

from dataclasses import replace
from typing import Any

from core.contract.rules import Figure, Guess, Match, Rule, unlikeness
from core.language.text import _, excerpt
from core.language.units import (
    ANGLE,
    CELSIUS,
    DEGREE_OF_ARC,
    FOREIGN,
    HOUR,
    INCH,
    LENGTH,
    MILLIMETRE,
    POWER,
    SPEED,
    TEMPERATURE,
    unit_at,
)


def _as_typed(match: Match, **changes: Any) -> Figure:
    return replace(match.figures()[0], typed=match.typed, **changes)


def _signed(match: Match) -> Figure | None:
    figure = match.figures()[0]
    if match.has("minus"):
        return _as_typed(match, value=-abs(figure.value), is_dashed=False)
    is_addition = not match.before.isdisjoint({"figure", "code"})  # "L100 plus 2 spiders"
    return None if is_addition else replace(figure, typed=f"+{figure.typed}")


def _diameter(match: Match) -> Figure:
    return _as_typed(match, unit=match.figures()[0].unit or MILLIMETRE, is_dashed=False)


def _frost(match: Match) -> Figure | None:
    figure = match.figures()[0]
    if not figure.suits(TEMPERATURE) or (match.text("below_zero") == "below" and "figure" in match.after):
        return None
    named = unit_at(match.text("scale"), 0)[0] or figure.unit
    unit = named if named and named.offset else CELSIUS
    return Figure(match.typed, -abs(figure.value), unit)


def _unit_first(match: Match) -> object:
    """A nameplate puts the unit before its figure. Without a colon it may as well end the figure before."""
    written = match.text("unit")
    unit, end = unit_at(written, 0) if len(written) > 1 else (None, 0)
    if unit is None or end != len(written):
        return None
    if not (unit is FOREIGN or {POWER, SPEED, ANGLE} & set(unit.kinds)):
        return None
    figure = match.figures()[0]
    if figure.unit and not (figure.is_unsure and POWER in unit.kinds):
        return None
    labelled = _as_typed(match, unit=unit, is_unsure=False, is_dashed=False)
    return Guess(labelled) if "figure" in match.before and not set(":=") & set(match.typed) else labelled


def _arc(match: Match) -> Figure:
    return _as_typed(match, unit=DEGREE_OF_ARC)


def _no_single_value(match: Match, like: Figure) -> Figure:
    refusal = _("“{typed}” is a range. Give one value, the hardest case.", typed=excerpt(match.typed))
    return replace(like, typed=match.typed, refusal=refusal)


def _range(match: Match) -> Figure | None:
    """It rises: «Д200-36» is no range."""
    low, high = match.figures()
    if low.unit not in (None, high.unit) or low.value >= high.value or high.unit in (FOREIGN, INCH):
        return None
    is_signed = low.value < 0 or high.typed.startswith("+")
    return _no_single_value(match, replace(low, unit=high.unit or (CELSIUS if is_signed else None)))


def _either(match: Match) -> Figure | None:
    first, second = match.figures()
    is_alike = None in (first.unit, second.unit) or first.unit is second.unit
    if not is_alike or unlikeness(replace(first, unit=None), replace(second, unit=None)) >= 4:
        return None
    return _no_single_value(match, replace(first, unit=first.unit or second.unit))


def _bound(match: Match) -> Figure | None:
    figure = match.figures()[0]
    if match.has("or_more") and ("figure" in match.after or " +" in match.typed or figure.unit):
        return None
    unit = unit_at(match.text("unit"), 0)[0] if match.has("unit") else figure.unit
    return (
        None
        if unit is FOREIGN or (match.has("unit") and not unit)
        else _no_single_value(match, replace(figure, unit=unit))
    )


def _difference(match: Match) -> Figure | None:
    refusal = _("“{typed}” is a difference. Give the size itself.", typed=excerpt(match.typed))
    return _as_typed(match, refusal=refusal) if match.figures()[0].is_in(LENGTH) else None


RULES = (
    Rule("sign", "(minus | plus) figure", _signed, ("minus 20", "минус 20")),
    Rule(
        "frost",
        "frost down_to? figure | figure below_zero scale:'[cf]'?",
        _frost,
        ("45 below zero", "мороз до 45"),
    ),
    Rule("diameter", "diameter size", _diameter, ("dia 28", "ф28")),
    Rule(
        "unit first", "unit:(word ('[/.]' word)? '[.]'?) figure", _unit_first, ("RPM: 1430", "об/мин: 1430")
    ),
    Rule("arc", "arc filler? degrees | degrees arc", _arc, ("swing 30 degrees", "качание 30 градусов")),
    Rule(
        "round the clock",
        "round_the_clock | '24' (slash | times | by) '7'",
        lambda match: Figure(match.typed, 24.0, HOUR),
        ("24/7", "круглосуточно"),
    ),
    Rule("range", "figure ('-' | '[.]' '[.]'+) figure", _range, ("10-12 hours", "10-12 часов")),
    Rule("either", "figure comma? or figure", _either, ("28 or 30 mm", "28 или 30 мм")),
    Rule(
        "bound",
        "(bound | '[<>]') figure | bare or_more:'[+]' unit:word?",
        _bound,
        ("over 16 h", "больше 16 ч"),
    ),
    Rule("difference", "figure difference", _difference, ("4 mm smaller", "4 мм меньше")),
)
