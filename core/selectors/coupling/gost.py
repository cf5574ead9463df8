"""Settles which of the two ГОСТ couplings a designation names, and which size."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from core.sdk import Designated, Match, Offer, OrderLine, Outcome, Rule, Text, _, diameter, join
from core.selectors.coupling import cards, figures, ordering
from core.selectors.coupling.designation import leaves_its_size
from core.selectors.coupling.gost_codes import EITHER, OTHER, PATTERNS, PINS, STAR, Designation, designation
from core.selectors.coupling.naming import Named
from core.selectors.coupling.ranges import RANGES
from core.selectors.coupling.ways_on import SELECTOR

_RANGES = {each.settings.type: each for each in RANGES if each.settings.type in (PINS, STAR)}
_TAPERED = (3, 4)


def _edition(said: Designation, family: str) -> str:
    """As it was typed, or else that of the standard named."""
    editions = _RANGES[family].settings.editions
    on_file = next((each for each in editions if said.standard[:5] in each), "") if said.standard else ""
    return (
        on_file.replace(on_file.split()[-1], said.standard) if on_file and "-" in said.standard else on_file
    )


def _named(said: Designation, family: str) -> Named:
    """A size is named by its torque; failing that by its diameter, or by one maker's number."""
    range_ = _RANGES[family]
    size = "" if said.number is None else f"{said.number:g}".replace(".", ",")
    for row in range_.sizes if range_.size(size) is None else ():
        outer_mm = (said.item == "element" and row.spider_mm) or row.outer_mm
        is_by_number = said.number and said.number == row.trade_number and said.item != "element"
        if is_by_number or (said.number is None and said.outer_mm == outer_mm):
            size = row.size
    return Named(
        (range_,),
        size,
        said.item,
        hubs=tuple(str(hub.version or "") for hub in said.hubs),
        bores_mm=tuple(hub.bore_mm for hub in said.hubs),
        climate=said.climate,
        edition=_edition(said, family),
    )


def _doubts(said: Designation, named: Named) -> Iterator[Text]:
    if said.number is None:
        yield _("Found by the outer diameter alone: compare the other dimensions.")
    elif said.number != named.makes[0].size.torque_nm:
        yield _("Makers number their sizes differently, and this number is ДЗКО's: check the outer diameter.")


def _warnings(said: Designation, named: Named) -> Iterator[Text]:
    editions = named.range.settings.editions
    if any(hub.version in _TAPERED for hub in said.hubs):
        yield _(
            "Versions 3 and 4 are not on file. Check for a tapered shaft: the bores on file are straight."
        )
    if named.edition and named.edition not in editions:
        on_file = next(each for each in editions if said.standard[:5] in each)
        yield _("That edition is not on file. The figures are those of {edition}.", edition=on_file)


def _why_no_size(said: Designation, named: Named) -> Iterator[Text]:
    yield _("The first number of a designation is the torque in N·m.")
    sizes = [Named(named.ranges, size.size) for size in named.range.sizes]
    for same in (each for each in sizes if each.makes[0].size.outer_mm == said.number):
        yield _("An outer diameter of {size} is {code}.", size=diameter(said.number or 0), code=same.name)
    by_bore = [each.name for each in sizes if said.number in (hub.max_bore_mm for hub in each.makes[0].hubs)]
    if by_bore:
        yield _("These have a bore of {bore}: {codes}.", bore=diameter(said.number or 0), codes=join(by_bore))


def _card(said: Designation) -> Outcome:
    named = _named(said, said.family)
    if not named.makes:
        if said.number is None or (said.item == "element" and said.family == PINS):  # pins have own numbers
            return cards.size_list(named)
        return cards.no_such_size(named, *_why_no_size(said, named))
    card, doubts = cards.card(named), list(_doubts(said, named))
    warnings = (*doubts, *_warnings(said, named), *card.warnings)
    if said.family == STAR and said.item == "element" and said.number and not said.standard:
        doubt = _("Read as a ГОСТ size in N·m. If the number is a diameter, tap the button with mm.")
        related = (*card.related, f"звёздочка {said.number:g} мм")
        return replace(card, is_list=True, warnings=(doubt,), related=related)
    return replace(card, warnings=warnings, order=() if doubts and said.family == PINS else card.order)


def _pins_card(said: Designation, typed: str) -> Outcome:
    """Pins and bushes have no designation on file, so they are ordered in the words typed."""
    line = OrderLine(typed, "", _("pins and bushes"), is_wear_part=True)
    return replace(_card(said), as_typed=(line,) if said.item == "element" and said.number else ())


def _both(said: Designation) -> list[Named]:
    each = (_named(said, family) for family in (PINS, STAR))
    return [replace(n, item="coupling") for n in each if n.makes and n.makes[0].size.torque_nm == said.number]


def _either(said: Designation) -> Outcome:
    order = tuple(
        replace(ordering.line(named), description=join([figures.outer(named), named.range.label]))
        for named in _both(said)
    )
    return Outcome(
        "found",
        _("Which standard is it?"),
        order=order,
        is_list=True,
        summary=(
            _("Several ГОСТ couplings are numbered alike. Tap yours only if its build and diameter agree."),
        ),
        related=tuple(line.code for line in order),
    )


def _other_standard(said: Designation) -> Outcome:
    return Outcome(
        "not_found",
        _("{code} is not on file", code=f"ГОСТ {said.standard}"),
        summary=(_("Of the ГОСТ couplings, МУВП and the spider type are on file."),),
        offers=(Offer(_("Replace"), SELECTOR, {}),),
    )


def _is_a_load(match: Match, said: Designation) -> bool:
    """«МУВП 250 Н·м» is a size. Beside a speed, or where no size has that torque, it is the duty's."""
    if said.family not in _RANGES or "torque" not in match.concepts("number"):
        return False
    return "speed" in match.in_row or all(
        size.torque_nm != said.number for size in _RANGES[said.family].sizes
    )


def _read_pins(match: Match) -> Designated | None:
    said = designation(match, PINS, EITHER, OTHER)
    if said is None or _is_a_load(match, said):
        return None
    if said.family == PINS and said.outer_mm and not (match.has("outer") or _named(said, PINS).makes):
        return None  # a length that is no size's diameter belongs to something else
    if said.number is None and leaves_its_size(match):
        return None
    if said.family == EITHER:
        return Designated(partial(_either, said), said) if _both(said) else None
    if said.family == OTHER:
        return Designated(partial(_other_standard, said), said)
    return Designated(partial(_pins_card, said, match.typed), _named(said, PINS))


def _read_star(match: Match) -> Designated | None:
    said = designation(match, STAR)
    if said is None or _is_a_load(match, said) or not _is_gost_spider(match, said):
        return None
    return Designated(partial(_card, said), _named(said, STAR))


def _is_gost_spider(match: Match, said: Designation) -> bool:
    """With no standard named, «звёздочка» is any maker's spider, and its number may be a diameter."""
    if match.has("standard"):
        return True
    others = {"code", "jaws", "legs", "width", "chain_wheel", "range.of_rotex", "range.of_hrc_type"}
    if match.text("spider", "with_spider").isascii() or others & match.in_row:
        return False
    if said.number is not None:
        return bool(_named(said, STAR).makes) and (bool(said.hubs) or said.item == "element")
    return match.has("with_spider") and match.has("coupling") and "digits" not in match.in_row


RULES = {
    PINS: Rule(
        "gost.pins",
        PATTERNS[PINS],
        _read_pins,
        ("MUVP 250-40-1", "муфта МУВП-250-40-1"),
        "designation",
        "glue",
    ),
    STAR: Rule(
        "gost.spider",
        PATTERNS[STAR],
        _read_star,
        ("coupling 125-28 GOST 14084-76", "муфта со звёздочкой 125-28 ГОСТ 14084-76"),
        "designation",
        "glue",
    ),
}
