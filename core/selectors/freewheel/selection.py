"""Picks a freewheel and its alternatives, or says what stops it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from core.sdk import (
    LENGTH,
    TORQUE,
    Check,
    Code,
    Offer,
    Outcome,
    Text,
    _,
    failed,
    join,
    rejection,
    shortfall,
    spaced,
    torque_use,
    within,
)
from core.selectors.freewheel import describe, guide, rating, section
from core.selectors.freewheel.catalog import CATALOG, Freewheel
from core.selectors.freewheel.questions import FreewheelInputs, maker_value

ByBore = Mapping[float | None, Sequence[Freewheel]]
_REJECTED_SHOWN = 8
_WORKSHOP_C = (0, 40)  # our own rule: outside it, an unknown limit earns a warning


def select(by_bore: ByBore, unrated: Sequence[Freewheel], inputs: FreewheelInputs) -> Outcome:
    base = _required(inputs, None)
    if inputs.safety or not base.figures:
        reason = (
            _("Where a failure could endanger people, the maker must choose the part.")
            if inputs.safety
            else _("Stieber gives no service factor for this drive and duty.")
        )
        running = _("Running torque, without a factor: {torque}", torque=TORQUE(inputs.torque_nm))
        summary = (reason, *(base.summary or [running]), guide.summary(inputs))
        return replace(base, status="refer", title=_("Ask the maker"), summary=summary)

    wanted = (part for part in by_bore.get(inputs.shaft_mm, ()) if _wanted(inputs, part))
    tried = [(part, rating.checks(inputs, part)) for part in wanted if rating.serves(inputs, part)]
    tried.sort(key=lambda pair: _compactness(pair[0]))
    passing = [part for part, checks in tried if not failed(checks)]
    csk = [p for p in unrated if p.series == "CSK" and p.bore_mm == inputs.shaft_mm and _wanted(inputs, p)]
    notes = [
        _(
            "Stieber {code} has this bore but no rating on file: check that T_KN ≥ {torque}.",
            code=Code(part.designation),
            torque=TORQUE(base.figures["required_torque_nm"]),
        )
        for part in csk
    ]
    notes.append(guide.summary(inputs))
    if not passing:
        return _no_fit(replace(base, notes=tuple(notes)), by_bore, inputs, tried)

    pick = passing[0]
    base = _required(inputs, pick.traits.element)
    alternatives = _alternatives(passing)
    if alternatives:
        named = (spaced(Code(part.designation), _brief(part)) for part in alternatives)
        notes.insert(0, _("Also fit: {parts}", parts=join(named, "; ")))
    smaller = tried[: [part for part, _checks in tried].index(pick)]
    factor = _("factor {factor}", factor=base.figures["service_factor"])
    return replace(
        base,
        status="selected",
        title=describe.title(pick),
        size=pick.designation,
        order=(describe.order_line(pick),),
        fits=describe.part_fits(pick),
        summary=(
            join([torque_use(base.figures["required_torque_nm"], pick.torque_nm or 0), factor]),
            _("Bore × outer diameter × width: {size}", size=describe.size_text(pick)),
        ),
        warnings=(*base.warnings, *_warnings(inputs, pick)),
        notes=(*describe.fit_notes(pick), describe.lubrication(pick), *notes),
        related=tuple(part.designation for part in alternatives),
        checks=rating.checks(inputs, pick),
        rejected=tuple(rejection(part.designation, checks) for part, checks in smaller[-_REJECTED_SHOWN:]),
        mounting=describe.mounting(pick),
        sources=(*base.sources, describe.source(pick)),
        sketch=section.sketch(pick),
    )


def _required(inputs: FreewheelInputs, element: str | None) -> Outcome:
    """The part of the answer that needs no size: it has figures if Stieber gives a factor."""
    base = Outcome("no_fit", _("No rated freewheel on file fits"), sources=(CATALOG.sources["stieber"],))
    if (factor := rating.service_factor(inputs, element)) is None:
        return base
    required_nm = inputs.torque_nm * factor
    working = [
        _(
            "Required torque: {torque} × {factor} = {required}",
            torque=inputs.torque_nm,
            factor=factor,
            required=TORQUE(required_nm),
        )
    ]
    warnings = []
    if inputs.function == "indexing":
        roller, sprag = (rating.service_factor(inputs, kind) or 0 for kind in ("roller", "sprag"))
        working.append(
            _(
                "The factor is {roller} for rollers, {sprag} for sprags or an unknown element.",
                roller=roller,
                sprag=sprag,
            )
        )
    elif inputs.function == "backstop":
        if inputs.driver in ("direct_start", "soft_start", "fluid_coupling"):
            warnings.append(_("The factor does not cover a motor started backwards."))
    elif (cell := rating.overrunning_cell(inputs)) and cell.borrowed:
        warnings.append(_("The table has no factor for so light a duty: the next column's is taken."))
    return replace(
        base,
        figures={"service_factor": factor, "required_torque_nm": required_nm},
        summary=tuple(working),
        warnings=tuple(warnings),
        calculation=(
            *working,
            _("Stieber gives its factors as a guide, from experience."),
            *guide.details(inputs),
        ),
    )


def _wanted(inputs: FreewheelInputs, part: Freewheel) -> bool:
    return inputs.maker == "any" or inputs.maker == maker_value(part.maker)


def _compactness(part: Freewheel) -> tuple[float, ...]:
    """Smallest first. Within one envelope, known fits and more torque cost nothing, so they win."""
    if part.outer_mm is None:
        return math.inf, part.torque_nm or 0
    has_fits = bool(part.traits.shaft_tolerance or part.shaft_limits_um)
    return (
        part.outer_mm,
        part.overall_mm or 0,
        part.width_mm or math.inf,
        not has_fits,
        -(part.torque_nm or 0),
    )


def _alternatives(passing: list[Freewheel]) -> list[Freewheel]:
    pick, *others = passing
    by_construction = {part.traits.construction: part for part in reversed(others)}
    by_construction.pop(pick.traits.construction, None)
    chosen = sorted(by_construction.values(), key=_compactness)[:2]
    stieber = next((part for part in others if part.maker == "Stieber"), None)
    if stieber and all(part.maker != "Stieber" for part in (pick, *chosen)):
        return [*chosen[:1], stieber]
    return chosen


def _brief(part: Freewheel) -> Text:
    own = _("your company's table") if part.trust == "operator" else None
    return join(["(", join([part.maker, TORQUE(part.torque_nm or 0), own]), ")"], "")


def _warnings(inputs: FreewheelInputs, part: Freewheel) -> list[Text]:
    warnings, traits = describe.warnings(part), part.traits
    if "intermittent" in traits.notes and inputs.function == "backstop":
        warnings.append(
            _(
                "CTS's speeds are for non-continuous overrunning, and a backstop overruns all the time: "
                "confirm with CTS."
            )
        )
    cold = inputs.temperature_c < _WORKSHOP_C[0] and traits.min_c is None
    hot = inputs.temperature_c > _WORKSHOP_C[1] and traits.max_c is None
    if cold or hot:
        warnings.append(_("Its temperature limit is not on file: confirm it."))
    if part.maker != "Stieber":
        warnings.append(_("Stieber's factor is applied to a {maker} part.", maker=part.maker))
    return warnings


def _no_fit(
    base: Outcome, by_bore: ByBore, inputs: FreewheelInputs, tried: list[tuple[Freewheel, tuple[Check, ...]]]
) -> Outcome:
    nearest = sorted(tried, key=lambda pair: shortfall(pair[1]))[:_REJECTED_SHOWN]
    rejected = tuple(rejection(Code(part.designation), checks) for part, checks in nearest)
    reasons = [
        _("Nearest: {part}", part=rejected[0])
        if rejected
        else _("No rated part for this use has a {shaft} bore.", shaft=LENGTH(inputs.shaft_mm))
    ]

    least_nm = inputs.torque_nm * (rating.service_factor(inputs, "roller") or 0)
    overrun_rpm, race = rating.overrunning(inputs)

    def works(changed: FreewheelInputs, bore_mm: float) -> bool:
        # Every bore may be tried, so the parts that are plainly too weak or slow skip the full checks.
        return any(
            not failed(rating.checks(changed, part))
            for part in by_bore.get(bore_mm, ())
            if within(least_nm, part.torque_nm or 0)
            and within(overrun_rpm, part.overrun_max_rpm(race) or 0)
            and _wanted(changed, part)
            and rating.serves(changed, part)
        )

    offers = []
    bores = sorted(filter(None, by_bore), key=lambda bore_mm: abs(bore_mm - inputs.shaft_mm))
    if bore_mm := next((bore_mm for bore_mm in bores if works(inputs, bore_mm)), None):
        reasons.append(_("A {shaft} shaft would do.", shaft=LENGTH(bore_mm)))
        offers.append(
            Offer(_("Take a {shaft} shaft", shaft=LENGTH(bore_mm)), "freewheel", {"shaft": bore_mm})
        )
    if works(inputs.model_copy(update={"supported": True}), inputs.shaft_mm):
        offers.append(Offer(_("Add separate bearings"), "freewheel", {"supported": "yes"}))
    if works(inputs.model_copy(update={"maker": "any"}), inputs.shaft_mm):
        offers.append(Offer(_("Take any maker"), "freewheel", {"maker": "any"}))
    return replace(base, summary=(*base.summary, *reasons), rejected=rejected, offers=tuple(offers))
