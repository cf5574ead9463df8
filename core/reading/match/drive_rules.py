"""Rules for the drive and the duty: ratios, several motors, shifts."""

from core.contract.rules import Figure, Guess, Match, Rule
from core.language.units import KILOWATT, RPM
from core.reading.match.findings import Count, Motors, Ratio, Shifts, Value

# The synchronous speeds of 50 and 60 Hz motors. A rated one is up to a tenth lower.
_SYNCHRONOUS_RPM = (750, 900, 1000, 1200, 1500, 1800, 3000, 3600)
_LARGEST_SINGLE_RATIO = 300


def _has_stage(match: Match) -> bool:
    return not match.in_row.isdisjoint({"drive.stage", "drive.gearmotor"})


def _to_one(match: Match) -> Ratio | None:
    """1:20 and 20:1 both reduce. With no gearbox about, "1/20" is a fraction."""
    values = sorted([*(figure.value for figure in match.figures()), *([1] if match.has("to_one") else [])])
    is_named = match.has("ratio") or _has_stage(match)
    return Ratio((values[1],)) if values[0] == 1 and (is_named or not match.has("slash")) else None


def _named_ratio(match: Match) -> Ratio | None:
    """With no gearbox about, "I 20" is English and "U=380" a voltage."""
    name, value = match.text("ratio"), match.figures()[0].value
    is_clear = len(name) > 1 or match.typed.lower().replace(" ", "").startswith("i=") or _has_stage(match)
    return Ratio((value,)) if is_clear and value > 0 else None


def _after_reducer(match: Match) -> Guess | None:
    """«Редуктор на 50» may give its ratio or its size."""
    value = match.figures()[0].value
    return Guess(Ratio((value,))) if 1 < value <= _LARGEST_SINGLE_RATIO else None


def _wheels(match: Match) -> Ratio | None:
    """The driving wheel is named first, but the larger may have been."""
    first, second = (figure.value for figure in match.figures())
    if first == second:
        return None
    values = (second / first,) if second > first else (first / second, second / first)
    return Ratio(tuple(round(value, 4) for value in values))


def _motors(match: Match) -> Motors | None:
    count = int(match.figures()[0].value) if match.has("whole") else 2
    return Motors(count) if 2 <= count <= 8 else None


def _count_before(match: Match) -> Count | None:
    """As in "two 7.5 kW motors" and "two 8-hour shifts"."""
    in_row = match.in_row
    is_of_motors = not in_row.isdisjoint({"drive.motors", "drive.gearmotor"}) and "power" in match.after
    is_of_shifts = "shift" in in_row and "hours" in match.after
    motors = _motors(match) if is_of_motors or is_of_shifts else None
    return Count(motors.count, is_prefix=True) if motors else None


def _shifts(match: Match) -> Shifts | None:
    counts = [int(figure.value) for figure in match.figures("whole")]
    count = next(iter(counts), {"one_shift": 1, "two_shifts": 2}.get(match.labelled[0][0]))
    each_h = next((figure.value for figure in match.figures("each")), None)
    return Shifts(count, each_h) if (count or 1) in range(1, 5) and (each_h or 1) <= 12 else None


def _power_by_speed(match: Match) -> tuple[Value, Value] | None:
    """Dealers' shorthand for a motor."""
    power, speed = match.figures()
    if power.value > 999 or not any(0.9 * rpm <= speed.value <= rpm for rpm in _SYNCHRONOUS_RPM):
        return None
    return Value((Figure(power.typed, power.value, KILOWATT),)), Value(
        (Figure(speed.typed, speed.value, RPM),)
    )


_WHEEL = "size 't|teeth|зуб[а-я]*'?"
RULES = (
    Rule(
        "drive.to one",
        "(ratio filler?)? (to_one | bare (':' | to | slash) bare)",
        _to_one,
        ("ratio 20:1", "передаточное 1 к 20"),
    ),
    Rule("drive.named ratio", "ratio filler? bare", _named_ratio, ("i=20", "передаточное число 20")),
    Rule("drive.after reducer", "reducer by? bare", _after_reducer, ("редуктор на 50",)),
    Rule(
        "drive.times slower",
        "lowers bare times",
        lambda match: Ratio((match.figures()[0].value,)) if match.figures()[0].value > 0 else None,
        ("slows it down by 2 times", "понижение в 2 раза"),
    ),
    Rule(
        "drive.wheels",
        f"wheels {_WHEEL} (and | to | by | slash | comma | 'x|х') {_WHEEL} | belt {_WHEEL} to {_WHEEL} wheel",
        _wheels,
        ("pulleys 100 and 300", "шкивы 100 и 300"),
    ),
    Rule(
        "drive.motors",
        "(whole 'x|х'? | twin) (motors | gearmotor) | two_motors",
        _motors,
        ("two motors", "два двигателя"),
    ),
    Rule("drive.count before", "whole | twin", _count_before, ("two 11 kW motors", "два 11 кВт двигателя")),
    Rule(
        "shifts",
        "((whole 'х'?)? shift | one_shift | two_shifts) ((each_before | 'of') each:(hours | bare))?",
        _shifts,
        ("3 shifts of 8 hours", "3 смены по 8"),
    ),
    Rule(
        "power by speed",
        "bare (slash | times | by) (bare | speed)",
        _power_by_speed,
        ("5.5/1500", "5,5 на 1500"),
    ),
)
