"""The order line, fits and advice of a freewheel, for selections and lookups alike."""

from core.sdk import LENGTH, Fit, OrderLine, Text, _, by, fits, join, titled, trust_warnings
from core.selectors.freewheel.catalog import CATALOG, Freewheel

CONSTRUCTIONS = {
    "ball_bearing": _("ball-bearing freewheel"),
    "built_in": _("built-in freewheel"),
    "roller": _("self-contained roller freewheel"),
    "low_speed": _("low-speed freewheel with torque arm"),
    "sprag": _("self-contained sprag freewheel"),
    "lift_off": _("centrifugal lift-off freewheel"),
    "cage": _("bare sprag cage"),
    "other": _("freewheel"),
}
_LUBRICATION = {
    "for_life": _("Greased for life."),
    "greased": _("Supplied greased."),
    "grease": _("Lubricate it with grease."),
    "grease_no_ep": _("Use grease without EP additives."),
    "oil": _("Lubricate it with oil."),
    "provide": _("Provide oil or grease; oil for fast overrunning."),
    "no_ep": _("Provide oil or grease without EP additives."),
    "any": _("Any lubricant will do, EP additives included."),
}
_OUTER_RING = {
    "press": _("The outer race is held by a press fit."),
    "slots": _("The outer race is driven through its face slots."),
    "arm": _("A torque arm holds the outer race: leave the arm axial clearance."),
    "screws": _("The outer race is held by screws."),
    "key": _("The outer race is held by a key."),
    "pin": _("A stop pin holds the outer race: leave the pin some clearance."),
    "coupling": _("The outer race drives a flexible coupling, which the width includes."),
}
_WARNINGS = {
    "direction": _("If you order it assembled, state the direction of rotation: R or L."),
    "bore_from_name": _("The bore is taken from the size name: confirm it."),
    "key_not_rated": _("The rating is the sprags', not the keyway's: check the key."),
    "check_width": _("Sources differ on the width of keyed 2RS sizes: confirm it."),
    "functions_assumed": _("The table names no functions for it: confirm that it suits yours."),
}
_ADVICE = {
    "base_unit": _("This is the base unit: it is sealed only once a flange and a cover are fitted."),
    "unsealed": _("It has no seals: provide them."),
    "lubricant_range": _("The temperature range is that of the listed lubricants: choose one to suit."),
}


def size_text(part: Freewheel) -> Text:
    return LENGTH(by(part.bore_mm, part.outer_mm, part.width_mm))


def title(part: Freewheel) -> Text:
    return join([part.maker, CONSTRUCTIONS[part.traits.construction]], ": ")


def order_line(part: Freewheel) -> OrderLine:
    description = join([CONSTRUCTIONS[part.traits.construction], size_text(part)])
    return OrderLine(part.designation, part.maker, description)


def source(part: Freewheel) -> str:
    return part.source if part.trust == "operator" else CATALOG.sources[part.source]


def _seats(part: Freewheel) -> list[tuple[str, float | None, tuple[str, ...], tuple[float, ...]]]:
    return [
        ("shaft", part.bore_mm, part.traits.shaft_tolerance, part.shaft_limits_um),
        ("housing", part.outer_mm, part.traits.housing_tolerance, part.housing_limits_um),
    ]


def part_fits(part: Freewheel) -> tuple[Fit, ...]:
    found: list[Fit] = []
    for seat, size_mm, classes, limits_um in _seats(part):
        if size_mm and limits_um:
            found.append(Fit(seat, size_mm, None, limits_um[0], limits_um[1]))
        elif classes:
            found += fits((seat, size_mm, classes[0]))
    return tuple(found)


def fit_notes(part: Freewheel) -> list[Text]:
    """What the fits alone leave unsaid."""
    known = {fit.part for fit in part_fits(part)}
    no_housing = part.traits.outer_ring in ("arm", "pin", "coupling")
    notes = [
        titled(label, join(classes) if classes else _("fit not on file, ask the maker"))
        for (seat, _size, classes, _limits), label in zip(
            _seats(part), (_("shaft"), _("housing")), strict=True
        )
        if seat not in known and not (seat == "housing" and no_housing)
    ]
    if no_housing or part.traits.outer_ring == "slots":
        notes.append(_OUTER_RING[part.traits.outer_ring or ""])
    if part.overall_mm:
        notes.append(_("Overall diameter: {size}", size=LENGTH(part.overall_mm)))
    return notes


def warnings(part: Freewheel) -> list[Text]:
    traits = part.traits
    found = [
        *trust_warnings(part.trust),
        *(_WARNINGS[n] for n in (*traits.notes, *part.notes) if n in _WARNINGS),
    ]
    if part.min_housing_mm:
        found.append(_("Housing outer diameter at least {diameter}", diameter=LENGTH(part.min_housing_mm)))
    if traits.raceway_hrc and traits.raceway_depth_mm:
        found.append(
            _(
                "It runs straight on the shaft: harden the raceway to {hardness} HRC, {depth} deep.",
                hardness=traits.raceway_hrc,
                depth=LENGTH(traits.raceway_depth_mm),
            )
        )
    return found


def lubrication(part: Freewheel) -> Text:
    return _LUBRICATION.get(part.traits.lubrication or "", _("Lubrication is not on file: ask the maker."))


def keyways(part: Freewheel) -> list[Text]:
    sides = ((_("inner keyway"), part.inner_keyway_mm), (_("outer keyway"), part.outer_keyway_mm))
    return [titled(label, LENGTH(by(*size))) for label, size in sides if size]


def mounting(part: Freewheel) -> tuple[Text, ...]:
    traits = part.traits
    notes = [lubrication(part), *keyways(part), *(_ADVICE[note] for note in traits.notes if note in _ADVICE)]
    if traits.outer_ring:
        notes.append(_OUTER_RING[traits.outer_ring])
    for fit in fits(("housing", part.outer_mm, traits.press_fit_tolerance)):
        notes.append(_("Without the slots, press it in. {fit}", fit=fit.text))
    for fit in fits(
        *((seat, size_mm, other) for seat, size_mm, classes, _um in _seats(part) for other in classes[1:])
    ):
        notes.append(_("Also allowed. {fit}", fit=fit.text))
    if not traits.bearing_supported:
        notes.append(_("Other bearings must keep its two races concentric."))
    return (*notes, _("Check the locking direction by hand before you start the machine."))
