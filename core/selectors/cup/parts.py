"""Drawn cup clutches, for lookups by code and by calliper."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from core.sdk import (
    LENGTH,
    TORQUE,
    Code,
    Outcome,
    Part,
    Request,
    Text,
    _,
    fit_facts,
    join,
    spaced,
    titled,
    will_it_hold,
)
from core.selectors.cup import describe, housing, section
from core.selectors.cup.catalog import CATALOG, CLUTCHES, HOUSING_FITS, Clutch
from core.selectors.cup.questions import HOUSING


def parts() -> Iterator[Part]:
    for clutch in CLUTCHES:
        yield Part(
            describe.order_line(clutch),
            partial(_card, clutch),
            aliases=clutch.spellings,
            dimensions_mm=(clutch.shaft_mm, clutch.outer_mm, clutch.width_mm),
            rating=TORQUE(clutch.torque_nm),
        )


def _meaning(clutch: Clutch) -> Text:
    return join(
        [
            _("HF: clutch without bearings") if clutch.support_bearing else _("HFL: clutch with bearings"),
            _(
                "{digits}: shaft {shaft}, width {width}",
                digits=re.sub(r"\D", "", clutch.designation),
                shaft=LENGTH(clutch.shaft_mm),
                width=LENGTH(clutch.width_mm),
            ),
            _("KF: plastic springs") if clutch.springs == "plastic" else _("steel springs"),
            _("R: knurled, for a plastic housing") if clutch.knurled else None,
        ],
        "; ",
    )


def _card(clutch: Clutch) -> Outcome:
    summary = [_meaning(clutch), *describe.ratings(clutch), *describe.load_ratings(clutch)]
    material = "plastic" if clutch.knurled else "steel"
    fits = describe.clutch_fits(clutch, material)
    housing_mm = housing.walls(clutch, material)[-1].rounded_up_mm
    if clutch.knurled:
        notes = [describe.plastic_bore_text(clutch)]
    else:
        notes = [
            titled(
                HOUSING.show(metal),
                join(
                    [
                        HOUSING_FITS[metal, clutch.springs].iso_class,
                        _(
                            "outer diameter at least {diameter}",
                            diameter=LENGTH(housing.walls(clutch, metal)[-1].rounded_up_mm),
                        ),
                    ]
                ),
            )
            for metal in ("steel", "aluminium")
        ]
        fits = (fits[0], describe.clutch_fits(clutch, "aluminium")[0], fits[1])
    sketch = section.sketch(clutch, fits, housing_mm)
    if clutch.misprint:
        summary.append(_("The catalogue also misprints it as {code}.", code=clutch.misprint))
    return Outcome(
        "found",
        _("INA drawn cup clutch, {size}", size=describe.size_text(clutch)),
        size=clutch.designation,
        order=(describe.order_line(clutch),),
        figures={"permissible_torque_nm": clutch.torque_nm},
        fits=fits,
        summary=tuple(summary),
        notes=(*notes, *describe.support_texts(clutch)),
        offers=(will_it_hold("cup", clutch.designation),),
        mounting=(*fit_facts(fits, "INA"), *describe.mounting(clutch)),
        facts=describe.on_request(clutch),
        sources=(CATALOG.sources[clutch.source],),
        sketch=sketch if clutch.knurled else replace(sketch, notes=(*notes, *sketch.notes)),
    )


def refine(request: Request) -> Outcome | None:
    """Springs that are named beside a code never change it, but must not go unnoticed if it has others."""
    clutch = next((each for each in CLUTCHES if each.designation == request.code), None)
    if clutch is None or request.bores_mm or request.qualifiers in ({clutch.springs}, set()):
        return None
    card, size = _card(clutch), clutch.designation.partition("-")[0]
    twins = [
        c.designation
        for c in CLUTCHES
        if c.designation.partition("-")[0] == size and c.springs != clutch.springs
    ]
    warning = spaced(
        _("This code has other springs than you named."),
        _("With those: {codes}.", codes=join(map(Code, twins))) if twins else _("This size has no others."),
    )
    if request.is_in_list:
        return replace(card, order=(replace(card.order[0], remark=warning),))
    return replace(card, warnings=(warning, *card.warnings), related=(*twins, *card.related))


def decode(code: str) -> Outcome | None:
    code = code.replace("-", "")
    if supported := [
        c.designation
        for c in CLUTCHES
        if c.support_bearing and c.support_bearing.replace("-", "") in (code, code + "TV")
    ]:
        return Outcome(
            "not_found",
            _("{code}: a drawn cup needle bearing", code=code),
            summary=(
                _("Its own figures are not on file. It supports {parts}.", parts=join(map(Code, supported))),
            ),
            related=tuple(supported),
        )
    parsed = re.fullmatch(r"(HFL?)([0-9]{2})[0-9]{2}(?:KF)?(R{0,3})", code)
    if not parsed:
        return None
    uncoated = code.removesuffix("RR")
    if len(parsed[3]) > 1 and (base := [c for c in CLUTCHES if c.designation.replace("-", "") == uncoated]):
        card = _card(base[0])
        coated = replace(card.order[0], code=f"{base[0].designation}-RR")
        return replace(card, order=(coated,), warnings=(_("RR: Corrotect coating, made to special order."),))
    shaft_mm = float(parsed[2])
    made = [
        c.designation
        for c in CLUTCHES
        if c.shaft_mm == shaft_mm and re.match(rf"{parsed[1]}\d", c.designation)
    ]
    reason = (
        spaced(_("For a {shaft} shaft INA lists:", shaft=LENGTH(shaft_mm)), join(map(Code, made)))
        if made
        else _("None is made for a {shaft} shaft.", shaft=LENGTH(shaft_mm))
    )
    return Outcome("not_found", _("INA lists no such clutch"), summary=(reason,), related=tuple(made))
