"""Jaw coupling parts, for lookups by code and by calliper."""

import re
from collections.abc import Iterator
from functools import partial

from core.sdk import (
    LENGTH,
    SPEED,
    TEMPERATURE,
    TORQUE,
    Code,
    OrderLine,
    Outcome,
    Part,
    Text,
    _,
    by,
    join,
    spaced,
    titled,
    trust_warnings,
)
from core.selectors.jaw import describe
from core.selectors.jaw.catalog import CATALOG, CODES, ELEMENTS, OTHER_MAKERS, SIZES, OtherCoupling, Size
from core.selectors.jaw.questions import ELEMENT


def parts() -> Iterator[Part]:
    for size in SIZES:
        number = size.size.lstrip("0")
        yield Part(
            OrderLine(f"L{size.size}", size.maker, _("jaw coupling")),
            partial(_size_card, size),
            aliases=(f"PHE L{size.size}", f"L{number}", f"PHE L{number}"),
            dimensions_mm=(size.outer_mm, size.hub_length_mm),
            rating=_rating(size.torque_nm, size.max_bore_mm),
        )
        for item in _items(size):
            line = describe.item_line(size, item)
            # The shared elements of 090 and 095 are also asked for by either size.
            own = line.code.replace("090/095", size.size)
            yield Part(line, partial(_item_card, size, item), _spellings(size, line.code, own))
        for bore_mm in size.standard_bores_mm:
            for keyway in (True, False):
                line = describe.hub_line(size, bore_mm, keyway)
                no_unit = [line.code.removesuffix("MM")] if keyway else []
                yield Part(
                    line,
                    partial(_hub_card, size, bore_mm, keyway),
                    _spellings(size, line.code, *no_unit),
                    (bore_mm, size.outer_mm, size.hub_length_mm),
                )
    for other in OTHER_MAKERS:
        line = OrderLine(f"{other.maker} {other.designation}", other.maker, _("jaw coupling"))
        yield Part(
            line,
            partial(_other_card, other, line),
            dimensions_mm=(other.outer_mm, other.hub_length_mm),
            rating=_rating(other.torque_nm, other.max_bore_mm),
        )


def _items(size: Size) -> list[str]:
    return [item for number, item in CODES if number == size.size]


def _spellings(size: Size, *codes: str) -> tuple[str, ...]:
    """With and without the prefix, and with and without the size's leading zero."""
    full = [*codes, *(code.replace(f"L{size.size}", f"L{size.size.lstrip('0')}") for code in codes)]
    return (*full, *(code.removeprefix("PHE ") for code in full))


def _rating(torque_nm: float | None, max_bore_mm: float) -> Text:
    torque = _("{torque} with nitrile", torque=TORQUE(torque_nm)) if torque_nm else _("no rating on file")
    return join([torque, _("bore up to {bore}", bore=LENGTH(max_bore_mm))])


def _measures(outer_mm: float, hub_length_mm: float) -> Text:
    return _("Outer diameter × hub length: {size}", size=LENGTH(by(outer_mm, hub_length_mm)))


def _size_facts(size: Size, elements: list[str]) -> list[Text]:
    facts = [_measures(size.outer_mm, size.hub_length_mm)]
    if size.torque_nm:
        torques = (
            spaced(ELEMENT.show(name), TORQUE(size.torque_nm * ELEMENTS[name].torque_factor))
            for name in elements
        )
        facts.append(titled(_("torque"), join(torques)))
    return [*facts, _("Speed up to {speed}", speed=SPEED(size.max_rpm))]


def _card(
    size: Size,
    line: OrderLine,
    meaning: Text,
    facts: list[Text],
    goes_with: list[str],
    bores_mm: tuple[float, ...] = (),
    spacer_mm: float = 0,
) -> Outcome:
    decoded = _("PHE: SKF coupling; L{size}: jaw type, size {size}; {rest}", size=size.size, rest=meaning)
    companions = [CODES[size.size, item] for item in goes_with]
    return Outcome(
        "found",
        _("SKF jaw coupling, size {name}", name=join([size.size, line.description], ": ")),
        size=size.size,
        order=(line,),
        fits=describe.bore_fits(bores_mm),
        summary=(decoded, *facts),
        warnings=trust_warnings(size.trust),
        notes=(
            *([describe.GENERAL_PRACTICE] if bores_mm else []),
            _("Goes with: {parts}", parts=join(map(Code, companions))),
        ),
        related=tuple(companions),
        mounting=describe.mounting(size),
        sources=(CATALOG.sources[size.source],),
        sketch=describe.sketch(size, bores_mm, spacer_mm),
    )


def _hub_card(size: Size, bore_mm: float, keyway: bool) -> Outcome:
    meaning = _("HUB: hub; {bore}MM: finished bore", bore=bore_mm)
    meaning = join([meaning, _("with keyway")]) if keyway else join([meaning, _("P: no keyway")], "; ")
    facts = [*_size_facts(size, list(ELEMENTS)), *([describe.keyway_text(bore_mm)] if keyway else [])]
    return _card(size, describe.hub_line(size, bore_mm, keyway), meaning, facts, list(ELEMENTS), (bore_mm,))


def _item_card(size: Size, item: str) -> Outcome:
    line = describe.item_line(size, item)
    suffix = re.sub(r"^PHE L[0-9/]+", "", line.code)
    meaning = join([suffix, line.description], ": ")
    if item == "hub":
        facts = [*_size_facts(size, list(ELEMENTS)), describe.bore_range_text(size), *_stock_bores(size)]
        return _card(size, line, meaning, facts, list(ELEMENTS))
    element = ELEMENTS.get(item, ELEMENTS["nitrile"])
    facts = [
        *_size_facts(size, [element.element]),
        titled(_("temperature"), TEMPERATURE(spaced(element.min_c, "…", element.max_c))),
        describe.misalignment_text(element),
    ]
    if sharing := [
        other for other in SIZES if other is not size and CODES.get((other.size, item)) == line.code
    ]:
        facts.append(_("It also fits size {size}.", size=sharing[0].size))
        facts += _size_facts(sharing[0], [element.element])
    if item == "ring_kit" and size.ring_mm:
        facts.append(_("Ring outer diameter: {size}", size=LENGTH(size.ring_mm)))
    kit = (
        [] if item in ELEMENTS else [other for other in _items(size) if other not in (*ELEMENTS, "hub", item)]
    )
    spacer_mm = float(item.removeprefix("spacer_")) if item.startswith("spacer_") else 0
    return _card(size, line, meaning, facts, ["hub", *kit], spacer_mm=spacer_mm)


def _stock_bores(size: Size) -> list[Text]:
    bores = size.standard_bores_mm
    return [_("Standard bores: {bores}", bores=LENGTH(join(bores)))] if bores else []


def _size_card(size: Size) -> Outcome:
    order = tuple(describe.item_line(size, item) for item in _items(size))
    return Outcome(
        "found",
        _("SKF jaw coupling, size {name}", name=size.size),
        size=size.size,
        order=order,
        is_list=True,
        summary=(*_size_facts(size, list(ELEMENTS)), describe.bore_range_text(size), *_stock_bores(size)),
        warnings=trust_warnings(size.trust),
        related=tuple(line.code for line in order),
        mounting=describe.mounting(size),
        sources=(CATALOG.sources[size.source],),
        sketch=describe.sketch(size),
    )


def _other_card(other: OtherCoupling, line: OrderLine) -> Outcome:
    return Outcome(
        "found",
        _("{maker} jaw coupling, size {size}", maker=other.maker, size=other.designation),
        size=other.designation,
        order=(line,),
        summary=(
            _measures(other.outer_mm, other.hub_length_mm),
            titled(_("torque"), _rating(other.torque_nm, other.max_bore_mm)),
        ),
        warnings=(_("No source says that its parts interchange with SKF's."),),
        sources=(CATALOG.sources[other.source],),
        sketch=describe.hub_sketch(other.outer_mm, other.hub_length_mm, other.max_bore_mm),
    )


def decode(code: str) -> Outcome | None:
    """Says why a well-formed code is not made."""
    parsed = re.fullmatch(
        r"(?:PHE)?L([0-9]{2,3})(?:(HUB)([0-9.]{1,6})(?:MM)?P?|(NRWRAP|RINGKIT|X[0-9]+SPACER)|HUB|NR|UR|HL)?",
        code.replace("-", ""),
    )
    if not parsed or not re.fullmatch(r"([0-9]+(\.[0-9]+)?)?", parsed[3] or ""):
        return None
    title = _("SKF makes no such part")
    size = next((size for size in SIZES if int(size.size) == int(parsed[1])), None)
    if size is None:
        sizes = join(size.size for size in SIZES)
        return Outcome("not_found", title, summary=(_("The sizes are {sizes}.", sizes=sizes),))
    if parsed[4]:
        spacers = [
            (number, item.removeprefix("spacer_")) for number, item in CODES if item.startswith("spacer_")
        ]
        reason = _(
            "Spacers of {lengths}, their ring kits and wraps are made for sizes {first} to {last}.",
            lengths=LENGTH(join(dict.fromkeys(length for _number, length in spacers))),
            first=spacers[0][0],
            last=spacers[-1][0],
        )
        return Outcome("not_found", title, summary=(reason,), related=(f"L{size.size}",))
    if not parsed[3]:
        return None
    bore_mm = float(parsed[3])
    related = [
        describe.hub_line(s, bore_mm, not code.endswith("P")).code
        for s in SIZES
        if bore_mm in s.standard_bores_mm
    ]
    if size.pilot_mm <= bore_mm <= size.max_bore_mm:
        reason = _(
            "{bore} is not a standard bore of size {size}: order the bare hub and bore it out.",
            bore=LENGTH(bore_mm),
            size=size.size,
        )
        related.insert(0, CODES[size.size, "hub"])
    else:
        reason = _("A size {size} hub cannot take {bore}.", size=size.size, bore=LENGTH(bore_mm))
    facts = (reason, describe.bore_range_text(size), *_stock_bores(size))
    return Outcome("not_found", title, summary=facts, related=tuple(related[:4]))
