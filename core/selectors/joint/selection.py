"""Picks a universal joint, or says what would work."""

import math
from dataclasses import replace

from core.sdk import (
    ANGLE,
    LENGTH,
    SPEED,
    TORQUE,
    Check,
    Offer,
    Outcome,
    Text,
    _,
    failed,
    join,
    rejection,
    torque_use,
    within,
)
from core.selectors.joint import describe, rating
from core.selectors.joint.catalog import CATALOG, JOINTS, LIMITS, Joint
from core.selectors.joint.questions import JointInputs

_NARROW_MARGIN = 0.15  # a reading from a diagram deserves this much room


def select(inputs: JointInputs) -> Outcome:
    joints = 2 if inputs.kind == "double" else 1
    factor = rating.angle_factor(inputs.angle_deg / joints)
    base = Outcome(
        "no_fit", _("No DIN 808 joint fits"), sources=(CATALOG.sources["ganter-ru"], CATALOG.sources["ktr"])
    )
    if factor is not None:
        design_nm = inputs.torque_nm * factor
        base = replace(
            base,
            figures={"angle_factor": factor, "design_torque_nm": design_nm},
            calculation=(
                _(
                    "Angle factor {factor} at {angle} per joint",
                    factor=factor,
                    angle=ANGLE(inputs.angle_deg / joints),
                ),
                _(
                    "Design torque: {torque} × {factor} = {design}",
                    torque=inputs.torque_nm,
                    factor=factor,
                    design=TORQUE(design_nm),
                ),
            ),
        )
    if inputs.stainless:
        return _refer(base, _("No maker on file rates stainless joints."))
    bearing = inputs.bearing
    if bearing == "auto":
        bearing = "plain" if within(inputs.speed_rpm, LIMITS["plain_max_rpm"]) else "needle"
    limits = (
        Check(_("angle"), ANGLE, inputs.angle_deg, LIMITS["max_angle_deg"] * joints),
        Check(_("speed"), SPEED, inputs.speed_rpm, LIMITS[f"{bearing}_max_rpm"]),
    )
    if failed(limits):
        return _no_fit(
            replace(base, checks=limits), inputs, bearing, [check.text for check in failed(limits)]
        )

    sizes = _sizes(inputs, bearing)
    checks = {
        joint: Check(
            _("torque"), TORQUE, base.figures["design_torque_nm"], rating.capacity_nm(joint, inputs.speed_rpm)
        )
        for joint in sizes
    }
    strong = [joint for joint in sizes if checks[joint].passed]
    of_bore = [joint for joint in sizes if inputs.shaft_mm in (None, _bore_mm(inputs, joint))]
    if pick := next((joint for joint in of_bore if joint in strong), None):
        smaller = sizes[: sizes.index(pick)] if inputs.shaft_mm is None else []
        rejected = tuple(rejection(joint.designation, [checks[joint]]) for joint in smaller)
        base = replace(base, checks=(checks[pick], *limits), rejected=rejected)
        return _selected(base, inputs, pick, strong[strong.index(pick) + 1 :])
    if of_bore and all(joint.trust == "dimensions" for joint in of_bore):
        return _refer(base, _("{code} has this bore, but no rating on file.", code=of_bore[0].designation))
    return _no_size(base, inputs, bearing, {joint: checks[joint] for joint in of_bore}, strong)


def _sizes(inputs: JointInputs, bearing: str) -> list[Joint]:
    return [
        joint
        for joint in JOINTS
        if (joint.kind, joint.bearing, joint.stainless) == (inputs.kind, bearing, False)
        and _bore_mm(inputs, joint)
    ]


def _bore_mm(inputs: JointInputs, joint: Joint) -> float:
    """Zero where this kind of bore is not made."""
    return (joint.square_mm or 0) if inputs.bore == "square" else joint.bore_mm


def _refer(base: Outcome, reason: Text) -> Outcome:
    return replace(base, status="refer", title=_("Ask the maker"), summary=(reason, *base.calculation))


def _selected(base: Outcome, inputs: JointInputs, joint: Joint, larger: list[Joint]) -> Outcome:
    design_nm, capacity_nm = base.checks[0].demand, base.checks[0].capacity or 0
    angle_deg = inputs.angle_deg / (2 if joint.kind == "double" else 1)
    warnings, notes = [describe.DIAGRAM_WARNING], []
    if not within(angle_deg * inputs.speed_rpm, LIMITS["max_angle_times_rpm"]):
        warnings.append(
            _(
                "Angle × speed is {product}, over KTR's limit of {limit}: reduce one, or ask the maker.",
                product=angle_deg * inputs.speed_rpm,
                limit=LIMITS["max_angle_times_rpm"],
            )
        )
    if design_nm > capacity_nm * (1 - _NARROW_MARGIN):
        warnings.append(
            _(
                "The margin is narrow. The next size is {size}, bore {bore}.",
                size=larger[0].outer_mm,
                bore=LENGTH(_bore_mm(inputs, larger[0])),
            )
            if larger
            else _("The margin is narrow, and there is no larger size.")
        )
    if inputs.bore != "square":
        notes.append(describe.GENERAL_PRACTICE)
    if joint.kind == "single" and angle_deg:
        cosine = math.cos(math.radians(angle_deg))
        notes.append(
            _(
                "The driven speed swings between {low} and {high} %. For even running take a double joint.",
                low=round(100 * cosine, 1),
                high=round(100 / cosine, 1),
            )
        )
    fits = describe.bore_fits(inputs.bore, _bore_mm(inputs, joint), joint.keyway_mm)
    factor = _("factor {factor}", factor=base.figures["angle_factor"])
    return replace(
        base,
        status="selected",
        title=_(
            "DIN 808, size {size}: {name}", size=joint.outer_mm, name=describe.name(joint.kind, joint.bearing)
        ),
        size=f"{joint.outer_mm:g}",
        order=(describe.order_line(joint, inputs.bore),),
        fits=fits,
        summary=(join([torque_use(design_nm, capacity_nm), factor]), *describe.size_texts(joint)),
        warnings=tuple(warnings),
        notes=tuple(notes),
        mounting=describe.mounting(joint.bearing, joint),
        sketch=describe.sketch(
            joint.outer_mm, joint.length_mm, joint.centres_mm or 0, joint.insertion_mm, fits[0]
        ),
    )


def _no_size(
    base: Outcome, inputs: JointInputs, bearing: str, tried: dict[Joint, Check], strong: list[Joint]
) -> Outcome:
    if tried:
        strongest = max(tried, key=lambda joint: tried[joint].capacity or 0)
        reasons = [rejection(strongest.designation, [tried[strongest]])]
        base = replace(base, checks=(tried[strongest],))
    else:
        bores = dict.fromkeys(_bore_mm(inputs, joint) for joint in _sizes(inputs, bearing))
        reasons = [_("No joint has this bore. The bores are {bores}.", bores=LENGTH(join(bores)))]
    if strong:
        shaft_mm = _bore_mm(inputs, strong[0])
        reasons.append(
            _(
                "The load needs size {size} or larger, bore {bore}.",
                size=strong[0].outer_mm,
                bore=LENGTH(shaft_mm),
            )
        )
        nearest_mm = min(
            (_bore_mm(inputs, joint) for joint in strong),
            key=lambda bore_mm: abs(bore_mm - (inputs.shaft_mm or 0)),
        )
        offer = Offer(_("Take a {shaft} shaft", shaft=LENGTH(nearest_mm)), "joint", {"shaft": nearest_mm})
        base = replace(base, offers=(offer,))
    else:
        reasons.append(_("No size carries this load. A smaller angle lowers the design torque."))
    return _no_fit(base, inputs, bearing, reasons)


def _no_fit(base: Outcome, inputs: JointInputs, bearing: str, reasons: list[Text]) -> Outcome:
    """Offers each change that would work. Both lead one way only, so the search ends."""
    offers = list(base.offers)
    changes = [("kind", "double", _("Take a double joint"))] if inputs.kind == "single" else []
    changes += [("bearing", "needle", _("Take needle bearings"))] if bearing == "plain" else []
    for name, value, label in changes:
        if select(inputs.model_copy(update={name: value})).status == "selected":
            offers.append(Offer(label, "joint", {name: value}))
    return replace(base, summary=tuple(reasons), offers=tuple(offers))
