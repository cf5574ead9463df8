"""Finds the lookups of a standard: a fit such as "25 H7/k6", and a key."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from core.contract.rules import Token
from core.reading.bind.lookups.clause import Clause, Length, Size
from core.reading.bind.sought import FitSought, KeySought, Thing
from core.reading.match.findings import SHAFTS, Classes, Value, of_kind

_THICKEST_KEYLESS_SHAFT_MM = 6  # so small a figure beside "shaft" is rather the key's width


def fits(clause: Clause) -> list[Size]:
    """Each class goes with the size right before it, or else with the nearest one."""
    others = clause.measuring("key", "length", "width")
    sizes = [length for length in clause.lengths if not (length in others or length.value.is_set)]
    is_asked, fitted = "fit_word" in clause.concepts, list[Size]()
    for item, classes in of_kind(clause.items, Classes):
        if sizes:
            size = min(sizes, key=lambda length: _distance(length.token, item))
            _add_fit(fitted, size, item, classes, is_asked)
        elif is_asked or len(classes.names) > 1:
            fitted.append(Size(FitSought(0, classes.names), [item], is_firm=False))
    return fitted


def _add_fit(fitted: list[Size], size: Length, item: Token, classes: Classes, is_asked: bool) -> None:
    is_hole = size.measure == "bore" and not (fitted and size.token in fitted[-1].used)
    fit, used = FitSought(size.mm, classes.names, is_hole), [size.token, item]
    if fitted and (pair := _paired(fitted[-1].thing, fit)):  # "hole 25 H7, shaft 25 g6"
        fit, used = pair, [*fitted.pop().used, *used]
    fitted.append(Size(fit, used, is_firm=is_asked or len(fit.classes) > 1 or fit.classes[0].isupper()))


def _distance(size: Token, classes: Token) -> float:
    """A size that touches the class comes first, then the one after it: "H7 for a 25 mm bore"."""
    gap = classes.start - size.end if size.end <= classes.start else size.start - classes.end
    return gap if size.end > classes.start or gap <= 2 else gap + 20


def _paired(first: Thing, second: FitSought) -> FitSought | None:
    if not isinstance(first, FitSought) or first.nominal_mm != second.nominal_mm:
        return None
    classes = (*first.classes, *second.classes)
    is_pair = len(classes) == 2 and classes[0].isupper() != classes[1].isupper()
    return replace(first, classes=classes, is_hole=False) if is_pair else None


def keys(clause: Clause) -> list[Size]:
    items, shafts = clause.items, clause.measuring(*SHAFTS)
    sections = [length for length in clause.lengths if length.value.is_set and length not in shafts]
    named = [at for at, item in enumerate(items) if _names_a_key(item)]
    is_implied = (clause.measuring("key") and not shafts) or (sections and "key_standard" in clause.concepts)
    if not (is_implied or any(_is_asked_for(items, at) for at in named)):
        return []
    is_firm = not of_kind(items[: next(iter(named), 0)], Value)  # no figure comes before the word
    sought = _by_section_or_shaft(sections, shafts) if sections or shafts else _by_one_figure(clause)
    return [Size(key, [length.token], is_firm) for length, key in sought]


def _names_a_key(item: Token) -> bool:
    return item.has("keyway") or (isinstance(item.value, Value) and item.value.name.measure == "key")


def _is_asked_for(items: Sequence[Token], at: int) -> bool:
    """«28 со шпонкой» describes a shaft, and asks for no key."""
    return not any(item.has("with", "negation") for item in items[max(at - 2, 0) : at])


def _by_section_or_shaft(sections: list[Length], shafts: list[Length]) -> Iterator[tuple[Length, KeySought]]:
    for section in sections:
        yield section, KeySought(None, section.value.lengths_mm, section.is_inch)
    for shaft in shafts:
        for shaft_mm in [shaft.mm] if shaft.value.is_set else shaft.value.lengths_mm:
            as_width_mm = (shaft_mm,) if shaft_mm <= _THICKEST_KEYLESS_SHAFT_MM else ()
            yield shaft, KeySought(shaft_mm, as_width_mm, shaft.is_inch)


def _by_one_figure(clause: Clause) -> Iterator[tuple[Length, KeySought]]:
    """It may be the shaft or the key's width, unless the words tell: "8 mm key", "which shaft takes 8"."""
    is_width = bool(clause.concepts & {"width", "iso_class"}) or {"which", "shaft"} <= clause.concepts
    for length in clause.measuring("key") or clause.measuring("", "width"):
        is_named_after = length.measure == "key" and length.token.parts[0].has("figure")
        yield (
            length,
            KeySought(None if is_width or is_named_after else length.mm, (length.mm,), length.is_inch),
        )
