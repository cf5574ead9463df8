"""Lookups made of figures alone: a fit, a key, a part's dimensions, a spider by its shape."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from core.contract.rules import Token
from core.language.units import INCH
from core.reading.bind.sought import FitSought, KeySought, Measured, Numbered, Shaped, Thing
from core.reading.match.findings import SHAFTS, Classes, Counted, Marking, Value

_BEARING_NUMBER = re.compile(r"6[0-3][01]\d")
_SMALLEST_SHAPE_MM = 12
_THICKEST_KEYLESS_SHAFT_MM = 6  # so small a figure beside "shaft" is rather the key's width
_MOST_LEGS = 12  # more teeth make it a chain sprocket, which Russian calls by the same word


@dataclass(frozen=True)
class Size:
    thing: Thing
    used: Sequence[Token]
    is_firm: bool  # it could not as well be an answer to a question


@dataclass(frozen=True)
class _Length:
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
class Sizes:
    """The items of one row or clause. `concepts` are all that its words may mean."""

    items: Sequence[Token]
    concepts: set[str]
    has_family: bool = False  # it names a selector
    is_whole_message: bool = False
    may_be_coupling: bool = True  # it names none but couplings

    def found(self) -> list[Size]:
        lengths = [
            _Length(item, item.value)
            for item in self.items
            if isinstance(item.value, Value) and all(f.suits_length for f in item.value.figures)
        ]
        has_outer = any(length.measure == "outer" for length in lengths)
        exact = [*self._fits(lengths), *([] if has_outer else self._keys(lengths))]
        return exact or list(self._shape(lengths)) or list(self._dimensions(lengths))

    def _fits(self, lengths: Sequence[_Length]) -> list[Size]:
        """Each class goes with the size right before it, or else with the nearest one."""
        sizes = [n for n in lengths if n.measure not in ("key", "length", "width") and not n.value.is_set]
        is_asked, fits = "fit_word" in self.concepts, list[Size]()
        for item in self.items:
            if not isinstance(item.value, Classes):
                continue
            names = item.value.names
            size = min(sizes, key=lambda n: _distance(n.token, item), default=None)
            if size is None:
                fits += (
                    [Size(FitSought(0, names), [item], is_firm=False)] if is_asked or len(names) > 1 else []
                )
                continue
            is_hole = size.measure == "bore" and not (fits and size.token in fits[-1].used)
            fit, used = FitSought(size.mm, names, is_hole), [size.token, item]
            if fits and (pair := _paired(fits[-1].thing, fit)):  # "hole 25 H7, shaft 25 g6"
                fit, used = pair, [*fits.pop().used, *used]
            fits.append(Size(fit, used, is_firm=is_asked or len(fit.classes) > 1 or fit.classes[0].isupper()))
        return fits

    def _keys(self, lengths: Sequence[_Length]) -> Iterator[Size]:
        shafts = [length for length in lengths if length.measure in SHAFTS]
        sections = [length for length in lengths if length.value.is_set and length not in shafts]
        widths = [length for length in lengths if length.measure == "key"]
        named = [at for at, item in enumerate(self.items) if _names_a_key(item)]
        # «28 со шпонкой» describes a shaft, and asks for no key.
        asked = [
            at for at in named if not any(i.has("with", "negation") for i in self.items[max(at - 2, 0) : at])
        ]
        if not (asked or (widths and not shafts) or (sections and "key_standard" in self.concepts)):
            return
        is_firm = not any(isinstance(item.value, Value) for item in self.items[: next(iter(named), 0)])
        for section in sections:
            yield Size(KeySought(None, section.value.lengths_mm, section.is_inch), [section.token], is_firm)
        for shaft in shafts:
            for shaft_mm in shaft.value.lengths_mm[: 1 if shaft.value.is_set else None]:
                as_width_mm = (shaft_mm,) if shaft_mm <= _THICKEST_KEYLESS_SHAFT_MM else ()
                yield Size(KeySought(shaft_mm, as_width_mm, shaft.is_inch), [shaft.token], is_firm)
        # One figure may be the shaft or the key's width, unless the words tell.
        is_width = bool(self.concepts & {"width", "iso_class"}) or {"which", "shaft"} <= self.concepts
        for length in (
            () if sections or shafts else widths or [n for n in lengths if n.measure in ("", "width")]
        ):
            is_named_after = length in widths and length.token.parts[0].has("figure")
            as_shaft_mm = None if is_width or is_named_after else length.mm
            yield Size(KeySought(as_shaft_mm, (length.mm,), length.is_inch), [length.token], is_firm)

    def _shape(self, lengths: Sequence[_Length]) -> Iterator[Size]:
        counts = {item.value.what: item for item in self.items if isinstance(item.value, Counted)}
        legs = next(
            (c.value.number for w, c in counts.items() if w == "legs" and isinstance(c.value, Counted)), None
        )
        is_marked = any(isinstance(item.value, Marking) for item in self.items)
        if (
            not self.may_be_coupling
            or is_marked
            or "chain_wheel" in self.concepts
            or (legs or 0) > _MOST_LEGS
        ):
            return
        outers = [mm for n in lengths if n.measure == "outer" for mm in n.value.lengths_mm]
        plain = [mm for n in lengths if not n.measure and self._is_a_diameter(n) for mm in n.value.lengths_mm]
        shapes = self._shapes(legs, bool(outers), lengths)
        sizes = [*outers, *(sorted(plain, reverse=True) if shapes == ("spider",) else plain)]
        further = ("width", "length", "bore") if shapes == ("spider",) else ("width", "length")
        used = [n for n in lengths if n.measure in ("", "outer", *further)]
        if shapes and sizes and sizes[0] >= _SMALLEST_SHAPE_MM:
            others = (*sizes[1:], *(n.mm for n in used if n.measure in further))
            shaped = Shaped(
                shapes, round(sizes[0], 1), others, legs, "pins" in counts, "colour" in self.concepts
            )
            yield Size(shaped, [*(n.token for n in used), *counts.values()], is_firm=True)
        elif (
            self.is_whole_message
            and "spider" in self.concepts
            and all(i.has("spider", "stop") for i in self.items)
        ):
            yield Size(Shaped(("spider",)), [], is_firm=False)

    def _is_a_diameter(self, length: _Length) -> bool:
        """«Звезда 380» is how a motor is connected."""
        return not (length.value.is_bare and "winding" in self.concepts and length.mm >= 220)

    def _shapes(self, legs: int | None, has_outer: bool, lengths: Sequence[_Length]) -> tuple[str, ...]:
        concepts = self.concepts
        is_coupling = bool(concepts & {"coupling", "hub"})
        if ("spider" in concepts and "with_spider" not in concepts) or (legs and not is_coupling):
            return ("spider",)
        if not is_coupling:
            return ()
        if "pins" in concepts:
            return ("pins",)
        if legs or "with_spider" in concepts:
            return ("jaws", "spider")
        if "jaws" in concepts:  # alone, a plain diameter beside "coupling" is its shaft
            return ("jaws",) if has_outer or any(length.value.is_set for length in lengths) else ()
        # With a bore it is as likely a clutch, and with a length any part is found by its two dimensions.
        return (
            ("jaws", "pins", "whole")
            if has_outer and all(length.measure not in ("bore", "length") for length in lengths)
            else ()
        )

    def _dimensions(self, lengths: Sequence[_Length]) -> Iterator[Size]:
        sets = [
            n for n in lengths if n.value.is_set and (n.measure not in SHAFTS or len(n.value.figures) > 2)
        ]
        for each in sets:
            sizes_mm = each.value.lengths_mm
            in_order = (
                (*sorted(sizes_mm[:2]), sizes_mm[2]) if len(sizes_mm) > 2 else sizes_mm
            )  # a bore is the smaller
            yield Size(Measured(in_order), [each.token], is_firm=len(sizes_mm) > 2)
        if not sets:
            yield from self._named_dimensions([n for n in lengths if not n.value.is_set])

    def _named_dimensions(self, lengths: Sequence[_Length]) -> Iterator[Size]:
        # Of two with one name the first counts, but a bare figure yields to one with a unit.
        ranked = sorted(lengths, key=lambda length: length.value.is_bare)
        named = {"bore" if each.measure in SHAFTS else each.measure: each for each in reversed(ranked)}
        bore, outer, width = named.get("bore"), named.get("outer"), named.get("width") or named.get("length")
        if (other := named.get("")) and outer and not bore and 5 < other.mm < outer.mm:
            bore = other
        elif (
            other and not other.value.is_bare and width and not outer and other.mm > (bore.mm if bore else 0)
        ):
            outer = other
        if outer or (bore and width and bore.measure == "bore"):
            given = (outer, width) if outer and not bore and "length" in named else (bore, outer, width)
            measured = Measured(tuple(length.mm if length else None for length in given))
            yield Size(
                measured, [length.token for length in given if length], is_firm=all((bore, outer, width))
            )
        elif self.has_family and len(lengths) == 1 and _BEARING_NUMBER.fullmatch(lengths[0].token.typed):
            yield Size(Numbered(lengths[0].token.typed), [lengths[0].token], is_firm=False)


def _distance(size: Token, classes: Token) -> float:
    """A size that touches the class comes first, then the one after it: "H7 for a 25 mm bore"."""
    gap = classes.start - size.end if size.end <= classes.start else size.start - classes.end
    return gap if size.end > classes.start or gap <= 2 else gap + 20


def _names_a_key(item: Token) -> bool:
    return item.has("keyway") or (isinstance(item.value, Value) and item.value.name.measure == "key")


def _paired(first: Thing, second: FitSought) -> FitSought | None:
    if not isinstance(first, FitSought) or first.nominal_mm != second.nominal_mm:
        return None
    classes = (*first.classes, *second.classes)
    is_pair = len(classes) == 2 and classes[0].isupper() != classes[1].isupper()
    return replace(first, classes=classes, is_hole=False) if is_pair else None
