"""Picks a drawn cup clutch, or says what would work."""

from dataclasses import replace

from core.sdk import (
    FORCE,
    LENGTH,
    NUMBER,
    SPEED,
    TEMPERATURE,
    TORQUE,
    Answers,
    Check,
    Code,
    Offer,
    Outcome,
    Text,
    _,
    failed,
    join,
    ngettext,
    rejection,
    shortfall,
    torque_use,
    within,
)
from core.selectors.cup import describe, housing
from core.selectors.cup.catalog import CATALOG, CLUTCHES, LIMITS, OILS, Clutch
from core.selectors.cup.questions import CupInputs

_SOURCES = (CATALOG.sources["ina"],)
_ROLLER_LIFE_EXPONENT = 10 / 3


def suits(answers: Answers) -> bool:
    torque_nm = answers.get("torque", 0)
    return isinstance(torque_nm, int | float) and any(
        clutch.shaft_mm == answers.get("shaft") and within(torque_nm, clutch.torque_nm) for clutch in CLUTCHES
    )


def select(inputs: CupInputs) -> Outcome:
    hottest_c = max(oil.max_c for oil in OILS)
    if inputs.safety:
        return _refer(_("INA forbids these clutches wherever a failure could endanger people."))
    if not within(inputs.temperature_c, hottest_c):
        return _refer(_("The catalogue names no lubricant above {limit}.", limit=TEMPERATURE(hottest_c)))
    if passing := _passing(inputs, inputs.shaft_mm):
        return _selected(inputs, passing[0])
    return _no_fit(inputs)


def _refer(*reasons: Text) -> Outcome:
    return Outcome("refer", _("Ask the maker, Schaeffler"), summary=reasons, sources=_SOURCES)


def _versions(inputs: CupInputs, shaft_mm: float) -> list[Clutch]:
    made = [
        clutch
        for clutch in CLUTCHES
        if clutch.shaft_mm == shaft_mm
        and (clutch.support_bearing is not None) == inputs.supported
        and clutch.knurled == (inputs.housing == "plastic")
    ]
    wanted = [clutch for clutch in made if clutch.springs == inputs.springs]
    return wanted or (made if inputs.springs == "steel" else [])


def _passing(inputs: CupInputs, shaft_mm: float) -> list[Clutch]:
    return [clutch for clutch in _versions(inputs, shaft_mm) if not failed(_checks(inputs, clutch))]


def _speed_limit_rpm(inputs: CupInputs, clutch: Clutch) -> float:
    limits = {"shaft": clutch.shaft_max_rpm, "housing": clutch.housing_max_rpm}
    return limits[inputs.rotating] if inputs.rotating else min(limits.values())


def _checks(inputs: CupInputs, clutch: Clutch) -> tuple[Check, ...]:
    checks = [
        Check(_("torque"), TORQUE, inputs.torque_nm, clutch.torque_nm),
        Check(_("speed"), SPEED, inputs.speed_rpm, _speed_limit_rpm(inputs, clutch)),
    ]
    if not inputs.supported:
        capacity_n = clutch.plain_load_n or clutch.static_load_n
        checks.append(Check(_("radial load"), FORCE, inputs.radial_load_n, capacity_n))
        if clutch.plain_load_n:
            product = inputs.radial_load_n * inputs.speed_rpm
            checks.append(Check(_("radial load × speed"), NUMBER, product, clutch.plain_load_n_rpm))
    return tuple(checks)


def _selected(inputs: CupInputs, clutch: Clutch) -> Outcome:
    walls = housing.walls(clutch, inputs.housing, inputs.housing_yield_mpa)
    thinnest = next(wall for wall in walls if within(inputs.torque_nm, wall.torque_nm))
    least = LENGTH(thinnest.rounded_up_mm)
    carried_nm = housing.carried_nm(walls, inputs.housing_od_mm or thinnest.outer_mm)
    figures = {"min_housing_od_mm": thinnest.rounded_up_mm}
    if carried_nm is not None:
        figures["permissible_torque_nm"] = carried_nm
    if carried_nm is None or not within(inputs.torque_nm, carried_nm):
        reason = _(
            "The housing is thinner than any on file for this torque. "
            "{code} would do in a housing of at least {diameter}.",
            code=Code(clutch.designation),
            diameter=least,
        )
        offer = Offer(
            _("Take a housing of {diameter}", diameter=least), "cup", {"housing_od": thinnest.rounded_up_mm}
        )
        return replace(_refer(reason), figures=figures, offers=(offer,))

    summary = [
        torque_use(inputs.torque_nm, carried_nm),
        _("Housing outer diameter at least {diameter}", diameter=least),
    ]
    if carried_nm < clutch.torque_nm:
        full = LENGTH(walls[-1].rounded_up_mm)
        summary.append(
            _(
                "The full {torque} needs a housing of {diameter}.",
                torque=TORQUE(clutch.torque_nm),
                diameter=full,
            )
        )
    if clutch.knurled:
        summary.append(describe.plastic_bore_text(clutch))
    summary += _life(inputs, clutch)
    notes = describe.support_texts(clutch)
    relaxed = describe.clutch_fits(clutch, inputs.housing, relaxed=True)
    if not within(inputs.torque_nm, LIMITS["relaxed_torque_share"] * clutch.torque_nm):
        relaxed = ()
    if relaxed:
        classes = join(join([fit.name, join(["(", fit.deviations, ")"], "")], " ") for fit in relaxed)
        notes.insert(0, _("At this torque these also do: {fits}", fits=classes))
    fits = describe.clutch_fits(clutch, inputs.housing)
    return Outcome(
        "selected",
        _("INA drawn cup clutch, {size}", size=describe.size_text(clutch)),
        size=clutch.designation,
        order=(describe.order_line(clutch),),
        figures=figures,
        fits=fits,
        summary=tuple(summary),
        warnings=(_("The shaft must be hardened and ground: see Mounting."), *_lubrication(inputs, clutch)),
        notes=tuple(notes),
        calculation=(
            _(
                "The housing carries {percent} % of the rated {torque}.",
                percent=round(100 * carried_nm / clutch.torque_nm),
                torque=TORQUE(clutch.torque_nm),
            ),
        ),
        checks=_checks(inputs, clutch),
        mounting=(*(fit.text for fit in relaxed), *describe.mounting(clutch)),
        sources=_SOURCES,
        sketch=describe.sketch(clutch, fits, thinnest.rounded_up_mm),
    )


def _life(inputs: CupInputs, clutch: Clutch) -> list[Text]:
    if not (clutch.dynamic_load_n and inputs.radial_load_n and inputs.speed_rpm):
        return []
    revolutions = 1e6 * (clutch.dynamic_load_n / inputs.radial_load_n) ** _ROLLER_LIFE_EXPONENT
    hours = int(revolutions / (60 * inputs.speed_rpm))
    if hours > 1e6:
        return [_("Basic rating life of the bearings: over a million hours")]
    return [
        ngettext(
            "Basic rating life of the bearings: {count} hour",
            "Basic rating life of the bearings: {count} hours",
            hours,
        )
    ]


def _lubrication(inputs: CupInputs, clutch: Clutch) -> list[Text]:
    warnings = []
    if not within(inputs.speed_rpm, LIMITS["lubricant_speed_share"] * _speed_limit_rpm(inputs, clutch)):
        warnings.append(_("The speed is near the limit: ask the maker about the lubricant."))
    if inputs.temperature_c < LIMITS["grease_min_c"]:
        warnings.append(_("It is too cold for the factory grease: ask the maker about the lubricant."))
    if inputs.temperature_c > LIMITS["grease_max_c"]:
        grades = join((oil.grade for oil in OILS if oil.min_c <= inputs.temperature_c <= oil.max_c), " / ")
        warnings.append(
            _(
                "Too hot for grease: order it ungreased and run it a third deep in {grades} oil (CL, "
                "CLP, HL or HLP).",
                grades=grades,
            )
        )
    return warnings


def _no_fit(inputs: CupInputs) -> Outcome:
    shafts = sorted({clutch.shaft_mm for clutch in CLUTCHES})
    versions = _versions(inputs, inputs.shaft_mm)
    summary, checks = [], tuple[Check, ...]()
    if inputs.shaft_mm not in shafts:
        nearest = [
            *[d for d in shafts if d < inputs.shaft_mm][-1:],
            *[d for d in shafts if d > inputs.shaft_mm][:1],
        ]
        summary.append(
            _(
                "None is made for a {shaft} shaft. Nearest: {shafts}.",
                shaft=LENGTH(inputs.shaft_mm),
                shafts=LENGTH(join(nearest)),
            )
        )
    elif not versions:
        summary.append(
            _("A plastic housing needs a knurled version, and none is made for this shaft.")
            if inputs.housing == "plastic"
            else _("None is made with plastic springs for this shaft.")
        )
    else:
        clutch = min(versions, key=lambda version: shortfall(_checks(inputs, version)))
        checks = _checks(inputs, clutch)
        summary.append(rejection(Code(clutch.designation), checks))
        if clutch.knurled:
            summary.append(
                _(
                    "A plastic housing needs the knurled version, which carries {torque}.",
                    torque=TORQUE(clutch.torque_nm),
                )
            )

    offers = []
    by_distance = sorted(shafts, key=lambda shaft_mm: abs(shaft_mm - inputs.shaft_mm))
    if working := next((found[0] for shaft_mm in by_distance if (found := _passing(inputs, shaft_mm))), None):
        shaft = LENGTH(working.shaft_mm)
        summary.append(
            _("A {shaft} shaft would do, with {code}.", shaft=shaft, code=Code(working.designation))
        )
        offers.append(Offer(_("Take a {shaft} shaft", shaft=shaft), "cup", {"shaft": working.shaft_mm}))
    for name, label in (("housing", _("Take a steel housing")), ("springs", _("Take steel springs"))):
        if _passing(inputs.model_copy(update={name: "steel"}), inputs.shaft_mm):
            offers.append(Offer(label, "cup", {name: "steel"}))
    carried: Answers = {
        "shaft": inputs.shaft_mm,
        "torque": inputs.torque_nm,
        "speed": inputs.speed_rpm,
        "supported": "yes" if inputs.supported else "no",
        "safety": "no",
        "temperature": inputs.temperature_c,
    }
    return Outcome(
        "no_fit",
        _("No drawn cup clutch fits"),
        summary=(*summary, _("A freewheel with its own races may fit: /freewheel")),
        offers=(*offers, Offer(_("Select a freewheel"), "freewheel", carried)),
        checks=checks,
        sources=_SOURCES,
    )
