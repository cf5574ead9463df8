"""Step 2 of Stieber's procedure: which of its series to look at."""

from core.sdk import Text, _, join, spaced
from core.selectors.freewheel.catalog import FREEWHEELS, STIEBER_GUIDE, StieberGroup
from core.selectors.freewheel.questions import FreewheelInputs

GROUPS = {
    "ball_bearing": _("ball-bearing units for light duty, greased for life"),
    "built_in": _("built-in units that need bearings and lubrication"),
    "low_speed": _("low speed, greased, no maintenance"),
    "roller": _("rollers in oil; the outer race may overrun fast"),
    "sprag": _("sprags in oil or grease; the inner race may overrun fast"),
    "enclosed": _("sealed units for continuous high speed and power"),
    "lift_off": _("built-in, no contact while overrunning fast"),
    "lift_off_greased": _("greased for life, no contact while overrunning fast"),
}
_LARGEST_CSK_MM = max(part.bore_mm or 0 for part in FREEWHEELS if part.series == "CSK")
_LOWEST_LIFT_OFF_RPM = min(part.n_liftoff_rpm for part in FREEWHEELS if part.n_liftoff_rpm)


def suitable(inputs: FreewheelInputs) -> list[StieberGroup]:
    overrun_rpm = inputs.speed_rpm if inputs.function == "backstop" else inputs.overrun_rpm
    lifts_off = overrun_rpm >= _LOWEST_LIFT_OFF_RPM and (
        inputs.function == "backstop" or inputs.race == "inner"
    )
    ruled_out = {"ball_bearing": inputs.shaft_mm > _LARGEST_CSK_MM, "lift_off": not lifts_off}
    return [
        group
        for group in STIEBER_GUIDE
        if inputs.function in group.functions
        and (inputs.supported or not group.needs_support)
        and not ruled_out.get(group.group)
    ]


def summary(inputs: FreewheelInputs) -> Text:
    return _("Stieber series to look at: {series}", series=join(group.series for group in suitable(inputs)))


def details(inputs: FreewheelInputs) -> list[Text]:
    return [spaced(group.series, "—", GROUPS[group.group]) for group in suitable(inputs)]
