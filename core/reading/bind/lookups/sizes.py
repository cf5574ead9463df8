"""Lookups made of figures alone. What is no fit, key or shape is a part's dimensions."""

import re

from core.reading.bind.lookups.clause import Clause, Length, Size
from core.reading.bind.lookups.fits_and_keys import fits, keys
from core.reading.bind.lookups.shapes import shaped
from core.reading.bind.sought import Measured, Numbered
from core.reading.match.findings import SHAFTS

_BEARING_NUMBER = re.compile(r"6[0-3][01]\d")
_SMALLEST_UNNAMED_BORE_MM = 5


def sizes_in(clause: Clause) -> list[Size]:
    exact = fits(clause) + ([] if clause.measuring("outer") else keys(clause))
    return exact or shaped(clause) or _in_sets(clause) or _one_by_one(clause)


def _in_sets(clause: Clause) -> list[Size]:
    """As in "16x22x16". Of three, the bore is the smaller of the first two; «вал 28х60» is no part."""
    sizes = []
    for length in (length for length in clause.lengths if length.value.is_set):
        first_mm, second_mm, *width_mm = length.value.lengths_mm
        if width_mm:
            sizes.append(Size(Measured((*sorted([first_mm, second_mm]), *width_mm)), [length.token], True))
        elif length.measure not in SHAFTS:
            sizes.append(Size(Measured((first_mm, second_mm)), [length.token], is_firm=False))
    return sizes


def _one_by_one(clause: Clause) -> list[Size]:
    """As in "bore 16, outer 22, width 16", or «обгонка 6205» by a bearing's number."""
    lengths = [length for length in clause.lengths if not length.value.is_set]
    bore, outer, width = given = _bore_outer_width(lengths)
    if outer or (bore and width and bore.measure == "bore"):
        is_coupling = not bore and any(length.measure == "length" for length in lengths)
        measured = Measured(tuple(length.mm if length else None for length in given[is_coupling:]))
        return [Size(measured, [length.token for length in filter(None, given)], is_firm=all(given))]
    match lengths:
        case [Length(token)] if clause.has_family and _BEARING_NUMBER.fullmatch(token.typed):
            return [Size(Numbered(token.typed), [token], is_firm=False)]
    return []


def _bore_outer_width(lengths: list[Length]) -> tuple[Length | None, Length | None, Length | None]:
    """Of two with one name the first counts, but a bare figure yields to one with a unit."""
    ranked = sorted(lengths, key=lambda length: length.value.is_bare)
    named = {"bore" if each.measure in SHAFTS else each.measure: each for each in reversed(ranked)}
    bore, outer, width = named.get("bore"), named.get("outer"), named.get("width") or named.get("length")
    # A length with no name is whichever diameter is missing.
    if (other := named.get("")) is None:
        return bore, outer, width
    if outer:
        return bore or (other if _SMALLEST_UNNAMED_BORE_MM < other.mm < outer.mm else None), outer, width
    is_outer = width and not other.value.is_bare and (bore is None or other.mm > bore.mm)
    return bore, other if is_outer else None, width
