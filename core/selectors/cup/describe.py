"""The order line, fits, advice and sketch of a clutch, for selections and lookups alike."""

from core.sdk import (
    ANGLE,
    LENGTH,
    TEMPERATURE,
    Block,
    Code,
    Diameter,
    Fit,
    Length,
    OrderLine,
    Sketch,
    Text,
    _,
    by,
    diameter,
    fits,
    grade_um,
    join,
    ring,
    spaced,
)
from core.selectors.cup.catalog import HOUSING_FITS, LIMITS, Clutch


def order_line(clutch: Clutch) -> OrderLine:
    return OrderLine(
        clutch.designation, clutch.maker, join([_("drawn cup roller clutch"), size_text(clutch)])
    )


def size_text(clutch: Clutch) -> Text:
    return LENGTH(by(clutch.shaft_mm, clutch.outer_mm, clutch.width_mm))


def clutch_fits(clutch: Clutch, housing: str, *, relaxed: bool = False) -> tuple[Fit, ...]:
    row = HOUSING_FITS.get((housing, clutch.springs))
    housing_class = None if row is None else row.relaxed_class if relaxed else row.iso_class
    shaft_class = clutch.relaxed_shaft_class if relaxed else clutch.shaft_class
    return fits(("housing", clutch.outer_mm, housing_class), ("shaft", clutch.shaft_mm, shaft_class))


def plastic_bore_text(clutch: Clutch) -> Text:
    bore = LENGTH(clutch.outer_mm - LIMITS["plastic_bore_under_mm"])
    return _(
        "Plastic housing: bore at most {bore} (a guide value), wall about {wall}",
        bore=bore,
        wall=LENGTH(clutch.outer_mm - clutch.shaft_mm),
    )


def support_texts(clutch: Clutch) -> list[Text]:
    if clutch.support_bearing is None:
        return []
    return [_("It carries torque only. Matching needle bearing: {code}", code=Code(clutch.support_bearing))]


def _shaft_finish(clutch: Clutch) -> Text:
    return _(
        "Shaft: hardened to {low}–{high} HV at least {depth} deep, ground to Ra {ra} (Rz {rz}); "
        "roundness and parallelism within {form} µm; chamfer about {chamfer} × {angle}.",
        low=LIMITS["hardness_min_hv"],
        high=LIMITS["hardness_max_hv"],
        depth=LENGTH(LIMITS["hardened_depth_mm"]),
        ra=LIMITS["shaft_ra_um"],
        rz=LIMITS["shaft_rz_um"],
        form=grade_um(clutch.shaft_mm, int(LIMITS["shaft_form_grade"])) or "?",
        chamfer=LENGTH(LIMITS["shaft_chamfer_mm"]),
        angle=ANGLE(LIMITS["chamfer_deg"]),
    )


def _housing_finish(clutch: Clutch) -> Text:
    finish = _(
        "Housing bore: Ra {ra}, chamfer {angle}",
        ra=LIMITS["housing_ra_um"],
        angle=ANGLE(LIMITS["chamfer_deg"]),
    )
    grade = None if clutch.knurled else grade_um(clutch.outer_mm, int(LIMITS["housing_form_grade"]))
    return join([finish, _("cylindricity within {form} µm", form=grade / 2) if grade else None])


def mounting(clutch: Clutch) -> tuple[Text, ...]:
    return (
        _shaft_finish(clutch),
        _housing_finish(clutch),
        _("The arrow on the face shows the locking direction.")
        if clutch.has_arrow
        else _("This size has no arrow: try the locking direction on the shaft before pressing it in."),
        _("Press it in square with a mandrel, never through the rollers. It needs no axial retention."),
        _("Keep the support bearing concentric with the shaft, and the housing's stress below its yield."),
        _("It has no seals: keep dirt and moisture out, with G or SD sealing rings if need be."),
        _(
            "The factory grease serves from {low} to {high}, usually for life. Relubricate with oil only.",
            low=LIMITS["grease_min_c"],
            high=TEMPERATURE(LIMITS["grease_max_c"]),
        ),
        _("If it mostly overruns or mostly stays locked, ask the maker for a special lubricant."),
        _("Test a new application first. Never use it where a failure could endanger people."),
    )


def sketch(clutch: Clutch, shown: tuple[Fit, ...], housing_mm: float) -> Sketch:
    bore, outer, width = clutch.shaft_mm, clutch.outer_mm, clutch.width_mm
    cup = (outer - bore) * 0.15
    track, overhang = outer - 4 * cup, width * 0.2
    bodies: list[Block] = [
        *ring(0, width, outer, housing_mm, "housing"),
        *ring(-overhang, width + overhang, 0, bore, "shaft"),
        *ring(0, width, track, outer),
        *ring(0, cup, bore + cup, track),
        *ring(width - cup, width, bore + cup, track),
    ]
    rollers = [(0.0, 1.0)] if clutch.support_bearing else [(0, 0.2), (0.25, 0.75), (0.8, 1)]
    for start, end in rollers:
        plain = clutch.plain_load_n is not None and start != 0.25
        left, right = (1.5 * cup + share * (width - 3 * cup) for share in (start, end))
        bodies += ring(left, right, bore, track, "elastic" if plain else "rolling")
    names = {fit.part: fit.name for fit in reversed(shown)}
    return Sketch(
        tuple(bodies),
        (
            Diameter(bore, names["shaft"], -overhang, "left"),
            Diameter(outer, names.get("housing", diameter(outer)), width),
            Diameter(housing_mm, spaced(diameter(housing_mm), "min"), width),
            Length(0, width, width, -housing_mm / 2),
        ),
        (
            *([plastic_bore_text(clutch)] if clutch.knurled else []),
            _shaft_finish(clutch),
            _housing_finish(clutch),
        ),
    )
