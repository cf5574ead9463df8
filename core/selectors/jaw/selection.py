"""Picks a jaw coupling, or says which limit stops it."""

from dataclasses import replace

from core.sdk import (
    LENGTH,
    POWER,
    SPEED,
    TORQUE,
    Offer,
    OrderLine,
    Outcome,
    Text,
    _,
    failed,
    join,
    rejection,
    shortfall,
    torque_use,
    within,
)
from core.selectors.jaw import describe, rating
from core.selectors.jaw.catalog import CATALOG, ELEMENTS, SIZES
from core.selectors.jaw.questions import DRIVER, ELEMENT, LOAD, JawInputs
from core.selectors.jaw.rating import Candidate


def select(inputs: JawInputs) -> Outcome:
    factor, torque_nm = rating.service_factor(inputs), rating.running_torque_nm(inputs)
    design_nm = torque_nm * factor
    base = Outcome(
        "no_fit",
        _("No SKF jaw coupling fits"),
        figures={"service_factor": factor, "design_torque_nm": design_nm},
        calculation=(
            _(
                "Service factor {factor}: {conditions}",
                factor=factor,
                conditions=join([DRIVER.show(inputs.driver), LOAD.show(rating.load_class(inputs))]),
            ),
            _(
                "Design torque: {torque} × {factor} = {design}",
                torque=torque_nm,
                factor=factor,
                design=TORQUE(design_nm),
            ),
        ),
        sources=(CATALOG.sources["skf"],),
    )
    made = list(ELEMENTS) if inputs.spacer == "none" else ["nitrile"]
    allowed = [name for name in made if inputs.element in ("auto", name)]
    if not allowed:
        offer = Offer(_("Take nitrile"), "jaw", {"element": "nitrile"})
        return replace(
            base, summary=(_("A spacer coupling comes with nitrile elements only."),), offers=(offer,)
        )
    tried = {name: rating.candidates(inputs, ELEMENTS[name], design_nm) for name in made}
    for name in allowed:
        if any(candidate.passed for candidate in tried[name]):
            return _selected(base, inputs, tried, name)
    return _no_fit(base, inputs, tried, allowed)


def _selected(base: Outcome, inputs: JawInputs, tried: dict[str, list[Candidate]], element: str) -> Outcome:
    sizes = tried[element]
    first = next(index for index, candidate in enumerate(sizes) if candidate.passed)
    pick = smallest = sizes[first]
    notes = []
    if not smallest.in_stock and (
        stock := [c for c in sizes[first + 1 : first + 2] if c.passed and c.in_stock]
    ):
        pick = stock[0]
        notes.append(_("Size {size} also fits, if you bore out a hub.", size=smallest.size.size))
    if element != "nitrile" and inputs.element == "auto":
        notes.append(_("No size passes with nitrile."))
    smaller = [
        fitting[0]
        for others in tried.values()
        if others[0].element.torque_factor > pick.element.torque_factor
        and (fitting := [other for other in others[:first] if other.passed])
    ]
    if smaller:
        names = join((other.name for other in smaller), "; ")
        notes.append(_("Smaller, with a stronger element: {couplings}", couplings=names))
    size, bores = pick.size, tuple(dict.fromkeys((inputs.shaft1_mm, inputs.shaft2_mm)))
    factor = _("factor {factor}", factor=base.figures["service_factor"])
    return replace(
        base,
        status="selected",
        title=_("SKF jaw coupling, size {name}", name=pick.name),
        size=size.size,
        order=_order(inputs, pick),
        fits=describe.bore_fits(bores),
        summary=(
            join([torque_use(base.figures["design_torque_nm"], pick.capacity_nm), factor]),
            *(describe.keyway_text(bore) for bore in bores if inputs.keyway),
            describe.misalignment_text(pick.element),
        ),
        warnings=tuple(_boring(bore, inputs.keyway) for bore in bores if bore not in size.standard_bores_mm),
        notes=(describe.GENERAL_PRACTICE, *notes),
        checks=pick.checks,
        rejected=tuple(rejection(other.size.size, other.checks) for other in sizes[:first]),
        mounting=(describe.misalignment_text(pick.element), *describe.mounting(size)),
        sketch=describe.sketch(size, bores, 0 if inputs.spacer == "none" else float(inputs.spacer)),
    )


def _boring(bore_mm: float, keyway: bool) -> Text:
    bore = LENGTH(bore_mm)
    if not keyway:
        return _("Bore the bare hub out to {bore}.", bore=bore)
    if bore_mm.is_integer():
        return _("Bore the bare hub out to {bore} and cut its keyway.", bore=bore)
    return _(
        "Bore the bare hub out to {bore}. The keyway shown is metric: measure an inch shaft's key.", bore=bore
    )


def _order(inputs: JawInputs, pick: Candidate) -> tuple[OrderLine, ...]:
    first, second = (
        describe.hub_line(pick.size, bore, inputs.keyway) for bore in (inputs.shaft1_mm, inputs.shaft2_mm)
    )
    hubs = (replace(first, quantity=2),) if first.code == second.code else (first, second)
    items = {pick.element.element: 1}
    if inputs.spacer != "none":
        items = {"ring_kit": 2, f"spacer_{inputs.spacer}": 1, "wrap": 2}
    return (*hubs, *(describe.item_line(pick.size, item, count) for item, count in items.items()))


def _no_fit(
    base: Outcome, inputs: JawInputs, tried: dict[str, list[Candidate]], allowed: list[str]
) -> Outcome:
    pool = [candidate for name in allowed for candidate in tried[name]]
    strongest = max(pool, key=lambda candidate: candidate.capacity_nm)
    overloaded = not within(base.figures["design_torque_nm"], strongest.capacity_nm)
    nearest = strongest if overloaded else min(pool, key=lambda c: (shortfall(c.checks), -c.size.max_bore_mm))
    summary = [
        _("Nearest: size {name}", name=nearest.name),
        *(check.text for check in failed(nearest.checks)),
    ]
    if overloaded:
        carried_kw = strongest.capacity_nm * inputs.speed_rpm / rating.NM_RPM_PER_KW
        summary.append(
            _(
                "The strongest (size {name}) carries {torque}: here that is {power} at {speed}.",
                name=strongest.name,
                torque=TORQUE(strongest.capacity_nm),
                power=POWER(carried_kw / base.figures["service_factor"]),
                speed=SPEED(inputs.speed_rpm),
            )
        )
        summary.append(_("Put the coupling on a faster shaft, or take another type of coupling."))
    elif max(inputs.shaft1_mm, inputs.shaft2_mm) > SIZES[-1].max_bore_mm:
        summary.append(_("Turn the shaft end down, or take another type of coupling."))
    offers = [
        Offer(_("Take {element}", element=ELEMENT.show(name)), "jaw", {"element": name})
        for name, sizes in tried.items()
        if any(candidate.passed for candidate in sizes)
    ]
    if inputs.spacer != "none" and select(inputs.model_copy(update={"spacer": "none"})).status == "selected":
        offers.append(Offer(_("Without the spacer"), "jaw", {"spacer": "none"}))
    return replace(
        base,
        summary=tuple(summary),
        offers=tuple(offers),
        checks=nearest.checks,
        rejected=tuple(rejection(other.name, other.checks) for other in tried[nearest.element.element]),
    )
