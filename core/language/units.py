"""Kinds of quantity, and their units as people write them."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

from core.language.text import Param, Text, _, glued, join, spaced
from core.language.words import expression, table


@dataclass(frozen=True, eq=False)
class Kind:
    """Calling a kind shows a value with its unit: `TORQUE(35)`."""

    unit: Param
    accepted: Param = ""
    whole: bool = False  # nobody gives it to three decimals, so 1,450 is 1450

    def __call__(self, value: Param) -> Text:
        return glued(value, "°") if self.unit == "°" else spaced(value, self.unit)

    @property
    def units(self) -> Text:
        return join([self.accepted or self.unit or _("a plain number")])


POWER = Kind(_("kW"), _("kW, W, hp"))
TORQUE = Kind(_("N·m"), _("N·m, kgf·m, in-lb"))
SPEED = Kind(_("rpm"), whole=True)
LENGTH = Kind(_("mm"), _("mm, inches"))
FORCE = Kind(_("N"), _("N, kN, kgf"), whole=True)
TEMPERATURE = Kind("°C")
ANGLE = Kind("°", _("degrees"))
HOURS = Kind(_("h/day"), _("hours a day"))
STRESS = Kind(_("MPa"), whole=True)
STROKES = Kind(_("strokes/min"))
NUMBER = Kind("")

MM_PER_INCH = 25.4
_KGF_N = 9.80665
_LBF_N = 0.45359237 * _KGF_N


@dataclass(frozen=True)
class Unit:
    kinds: tuple[Kind, ...]
    factor: float = 1
    offset: float = 0
    whole: bool = False

    def convert(self, value: float) -> float:
        # Rounding drops the binary noise that would make 7/8" differ from 22.225 mm.
        return round((value + self.offset) * self.factor, 9)


MILLIMETRE = Unit((LENGTH,))
INCH = Unit((LENGTH,), MM_PER_INCH)
THOU = Unit((LENGTH,), MM_PER_INCH / 1000)
HOUR = Unit((HOURS,))
FOREIGN = Unit(())  # read off the nameplate with the rest, and asked by no selector
CELSIUS = Unit((TEMPERATURE,))
DEGREE_OF_ARC = Unit((ANGLE,))
KILOWATT = Unit((POWER,))
HORSEPOWER = Unit((POWER,), 0.7457)
RPM = Unit((SPEED,), whole=True)

# By the names under which each language's `words/units.toml` spells them.
_UNITS = {
    "kilowatt": KILOWATT,
    "watt": Unit((POWER,), 0.001, whole=True),
    "megawatt": Unit((POWER,), 1000),
    "horsepower": HORSEPOWER,
    "metric_horsepower": Unit((POWER,), 0.7355),
    "megapascal": Unit((STRESS,), whole=True),
    "ksi": Unit((STRESS,), 1000 * _LBF_N / MM_PER_INCH**2),
    "newton_millimetre": Unit((TORQUE,), 0.001, whole=True),
    "newton_centimetre": Unit((TORQUE,), 0.01),
    "newton_metre": Unit((TORQUE,)),
    "kilonewton_metre": Unit((TORQUE,), 1000),
    "kgf_centimetre": Unit((TORQUE,), _KGF_N / 100),
    "kgf_metre": Unit((TORQUE,), _KGF_N),
    "inch_pound": Unit((TORQUE,), _LBF_N * MM_PER_INCH / 1000, whole=True),
    "foot_pound": Unit((TORQUE,), _LBF_N * MM_PER_INCH * 12 / 1000, whole=True),
    "revolution_per_second": Unit((SPEED,), 60),
    "radian_per_second": Unit((SPEED,), 30 / math.pi),
    "rpm": RPM,
    "per_minute": Unit((SPEED, STROKES), whole=True),
    "per_second": Unit((STROKES,), 60),
    "per_hour": Unit((STROKES,), 1 / 60),
    "stroke": Unit((STROKES,)),
    "millimetre": MILLIMETRE,
    "centimetre": Unit((LENGTH,), 10),
    "metre": Unit((LENGTH,), 1000),
    "tenth": Unit((LENGTH,), 0.1),
    "hundredth": Unit((LENGTH,), 0.01),
    "micrometre": Unit((LENGTH,), 0.001),
    "thou": THOU,
    "inch": INCH,
    "fahrenheit": Unit((TEMPERATURE,), 5 / 9, -32),
    "celsius": CELSIUS,
    "degree": Unit((ANGLE, TEMPERATURE)),
    "hour": HOUR,
    "kilonewton": Unit((FORCE,), 1000),
    "kgf": Unit((FORCE,), _KGF_N),
    "pound": Unit((FORCE,), _LBF_N, whole=True),
    "newton": Unit((FORCE,), whole=True),
    "to_one": Unit((NUMBER,)),
    "foreign": FOREIGN,
}
_JOINER = r"\s?[·⋅•*×.xх-]?\s?"
_NAMES_A_NUMBER = re.compile(r" ?=")  # after one letter: "4 n=1450"
_ABBREVIATED = re.compile(r"[-/.][^\W\d](?![^\W\d])")  # «25 р-р» has no roubles, and «25 т.е.» no tonnes
_UNIT_END = r"(?:(?<=[^\W\d])(?![^\W\d])|(?<=\d)(?!\d)|(?<!\w))"  # not inside a word or a number


def _spelled(parts: list[str]) -> str:
    """A regular expression for one spelling, in the notation that `words/units.toml` explains."""
    per = rf"\.?\s?(?:/|\\|{expression('per')}\s)"
    pieces: list[str] = []
    for part in parts:
        forms = (re.escape(form) for form in part.lstrip("^").split(","))
        word = "|".join(form.replace(r"\*", r"[^\W\d]*").replace(r"\.", r"\.?") for form in forms)
        pieces.append(per if part == "per" else f"{_JOINER if pieces else ''}(?:{word})")
    return ("" if parts[0][0] == "^" else r"(?:\s|-(?=[^\W\d]{2}))?") + "".join(pieces) + _UNIT_END


@lru_cache(maxsize=512)
def _spellings_from(initial: str) -> list[tuple[re.Pattern[str], Unit]]:
    spellings = ((s.split(), _UNITS[name]) for name, all_ in table("units").items() for s in all_.split("|"))
    return [
        (re.compile(_spelled(parts)), unit)
        for parts, unit in spellings
        if any(form[0] == initial for form in parts[0].lstrip("^").split(","))
    ]


def unit_at(text: str, position: int) -> tuple[Unit | None, int]:
    """The longest unit that starts at the position of a lower-case text, and where it ends."""
    best: tuple[Unit | None, int] = (None, position)
    for pattern, unit in _spellings_from(text[position : position + 2].lstrip(" -")[:1]):
        if (match := pattern.match(text, position)) and match.end() > best[1]:
            best = (unit, match.end())
    found, end = best
    is_other = _NAMES_A_NUMBER.match(text, end) or (found is FOREIGN and _ABBREVIATED.match(text, end))
    return (None, position) if is_other and len(text[position:end].strip()) == 1 else best


def torque_nm(power_kw: float, speed_rpm: float) -> float:
    """Torque by the rounded constant that most catalogues print.

    >>> torque_nm(7.5, 60)
    1193.75
    """
    return 9550 * power_kw / speed_rpm


def is_inch_size(length_mm: float) -> bool:
    """Whether it is a whole number of sixteenths of an inch."""
    sixteenths = 16 * length_mm / MM_PER_INCH
    return abs(sixteenths - round(sixteenths)) < 1e-4
