"""Motors as they are named on plates and in listings: ГОСТ series, IEC frames and NEMA frames."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from core.language.units import FOREIGN, unit_at
from core.language.words import WORD_END, expression
from core.standards.motors import Motor, of_height

# Whose figures the rows are: the motor's own, those of the АИР of its frame, or its frame's shaft alone.
Kinship = Literal["own", "as_air", "shaft"]


@dataclass(frozen=True)
class NamedMotor:
    name: str  # finds it again
    rows: tuple[Motor, ...]  # several where the name leaves the poles, the power or the standard open
    neighbours: tuple[str, ...]
    start: int = field(compare=False)
    end: int = field(compare=False)
    kinship: Kinship = "own"

    @property
    def answers(self) -> dict[str, float]:
        """What all the rows agree on. The synchronous speed would understate torque, so it is never given."""
        columns = {"shaft": "shaft_mm"}
        if self.kinship != "shaft":
            columns = {"power": "power_kw", "speed": "rated_rpm", **columns}
        values = {role: {getattr(row, column) for row in self.rows} for role, column in columns.items()}
        return {role: one.pop() for role, one in values.items() if len(one) == 1 and None not in one}


_LIKE_AIR = frozenset({"А", "4А", "4АА", "4АМ", "5А", "5АМ", "5АИ", "АД", "АДМ"})
_LIKE_IEC = frozenset({"АИС", "6А", "ИММ", "РА"})  # as `_CYRILLIC` writes them
_CYRILLIC = str.maketrans("aipmrdcsexu", "аирмрдссеху")
_LAST_HEIGHT_WITH_NO_LENGTH = 80
_LATIN = str.maketrans("смлавбт", "smlabbt")

_HEIGHT = r"(?P<height>\d{2,3})"
_POLES = r"(?P<poles>(?:1[02]|[2468])(?:/(?:1[02]|[2468]))*)(?!\d)"  # "4/2" is a motor of two speeds
_POLE_WORD = rf"(?:[ -]?{expression('motors.poles')})?"
_CLIMATE = r"(?:[ -]?[ебe]?(?:[уy]хл|[уyuт]|хл)[1-5з](?!\w))?"  # «УЗ» is a misread «У3»
_FRAME_WORD = rf"{expression('motors.frame')}(?: size)?[ :.=#-]{{0,3}}"
_LENGTH = r"(?P<letters>[smlсмл][abавб]?|[abавб])"
_GOST = re.compile(
    r"(?<![\w.,])(?P<series>[аa][иi][рprсs][а-яces]{0,2}|fbh|[456][аa][а-яaimx]{0,3}|[аa][дd][мm]?[а-я]?|imm|ra|а|a(?=\d))"
    rf"[ -]?{_HEIGHT}(?!\d)(?:[ -]?{_LENGTH}{WORD_END}(?:[ -]?{_POLES})?)?{_CLIMATE}"
)
_FLANGE = r"(?<= )b(?:3|5|14|34|35)(?!\d)"
# A frame's length may be followed by a step of power: "160MLA", "100L1", "80M2".
_IEC_FRAME = (
    rf"{_HEIGHT}(?:(?P<gap>[ -])?(?!{_FLANGE})(?P<letters>[smlсмл][ml]?[abcux]?|[abc]){WORD_END}|(?!\d))"
    rf"(?:(?:[123](?=[-/ ][2468]))?,?[ /-]?{_POLES}{_POLE_WORD})?{_CLIMATE}"
)
_IEC = re.compile(rf"(?<!\w)(?:iec|мэк)[ -]?(?:{_FRAME_WORD})?{_IEC_FRAME}")
_FRAME_AFTER = re.compile(
    rf"(?<![\w.,]){_IEC_FRAME}(?:-?й)? (?P<word>{expression('motors.frame')})(?! ?\d)(?P<series>)"
)
# A maker's series is a short Latin word, often with a digit: "YE3", "M3BP", "DRN", "1LA7".
_MAKERS_SERIES = r"(?!i[ep]\d)\d?[a-z]{1,4}\d{1,2}[a-z]{0,3}[ -]|[a-z]{1,4}-?|(?:ms|my|ml) |[a-z]\d[a-z]{2,3}"
_FRAME = re.compile(rf"(?<![\w.,])(?:(?P<word>{_FRAME_WORD})|(?P<series>{_MAKERS_SERIES}))?{_IEC_FRAME}")
_NEMA = re.compile(
    rf"(?<![\w.,])(?P<word>(?:nema|нема)[ -]?(?:{_FRAME_WORD})?|{_FRAME_WORD})?{_HEIGHT}(?!\d)"
    rf"(?:(?P<gap>[ -])?(?P<letters>[tт]s?|h)?(?P<face>[cd])?(?P<special>j[mp]?|y?z|y)?{WORD_END})?"
    rf"(?P<after> {expression('motors.frame')})?"
)
_ARTICLE = re.compile(r"(?<!\w)1l[aeg]\d ?\d{3}-\d[a-z]{2}\d[\w-]*")  # Siemens's, with no frame in it
_SHAFT_OF = re.compile(rf"^\D*{expression('shaft')}\D*56c\D*$")  # with no other figure
_IN_INCHES = re.compile(r"(?<![a-z])hp(?![a-z])|nema|\d\d\dtc?\b")
_ABOUT_MOTORS = re.compile(f"{expression('motors.context')}|{expression('motors.makers')}")
_FOREIGN_MAKER = re.compile(expression("motors.makers"))
_MAKER = re.compile(f"{expression('motors.makers')}|{expression('motors.frame')}")
_NEARBY_CHARS = 60
_ANY_HEIGHT = re.compile(r"\d\d")


def motors_in(line: str) -> list[NamedMotor]:
    """The motors that a normalised line names, on file or not, from left to right."""
    found: list[NamedMotor] = []
    if not _ANY_HEIGHT.search(line):
        return found
    taken: set[int] = set()
    for motor in (*_gost(line), *_iec(line), *_nema(line), *_frames(line)):
        if taken.isdisjoint(span := range(motor.start, motor.end)):
            taken.update(span)
            found.append(motor)
    if not found and (article := _ARTICLE.search(line)):
        return [NamedMotor(article[0].upper(), (), (), *article.span())]
    return sorted(found, key=lambda motor: motor.start)


def motor_in(line: str) -> NamedMotor | None:
    return next(iter(motors_in(line)), None)


@dataclass(frozen=True)
class _Frame:
    height: str
    letters: str
    poles: tuple[int, ...]
    start: int
    end: int

    @classmethod
    def of(cls, found: re.Match[str]) -> "_Frame":
        line, poles, end = found.string, found.groupdict().get("poles"), found.end()
        if poles and end == found.end("poles") and not line[found.start("poles") - 1].isalpha():
            unit = unit_at(line, end)[0]
            if (unit and unit is not FOREIGN) or re.match(r"[.,]\d| ?(?:шт|pcs|[xх] )", line[end:]):
                poles, end = None, found.start("poles") - 1  # "АИР100L 4 кВт"
        letters = (found["letters"] or "").translate(_LATIN).upper()
        if letters in ("MA", "MB") and int(found["height"]) <= _LAST_HEIGHT_WITH_NO_LENGTH:
            letters = letters[1]  # the М of «80МВ4» is not a length
        return cls(
            found["height"], letters, tuple(map(int, poles.split("/"))) if poles else (), found.start(), end
        )

    @property
    def text(self) -> str:
        return self.height + self.letters + "/".join(map(str, self.poles))

    def rows(self, standard: str, any_length: bool = False) -> list[Motor]:
        rows = [m for m in of_height(standard, self.height) if not self.poles or m.poles in self.poles]
        frame = self.height + self.letters
        exact = [motor for motor in rows if motor.frame == frame]
        if exact and (self.poles or standard == "NEMA"):
            return exact
        return rows if any_length else [motor for motor in rows if motor.frame.startswith(frame)]

    def motor(self, name: str, rows: Sequence[Motor], standard: str, kinship: Kinship) -> NamedMotor:
        neighbours = dict.fromkeys(motor.name for motor in rows or of_height(standard, self.height))
        return NamedMotor(name, tuple(rows), tuple(neighbours), self.start, self.end, kinship)


def _gost(line: str) -> Iterator[NamedMotor]:
    for found in _GOST.finditer(line):
        frame = _Frame.of(found)
        series = found["series"].replace("fbh", "аир").translate(_CYRILLIC).upper()
        # A short series is also a word or a current, so it needs its whole frame: «а 100 м», «5А 220».
        is_whole = frame.letters and (len(series) > 1 or line[found.start("poles") - 1].isalpha())
        if not (series.startswith("АИ") or (is_whole and (frame.poles or len(series) > 2))):
            continue
        if series in _LIKE_IEC or series.startswith("АИС"):
            name = (found["series"].upper() if found["series"].isascii() else series) + frame.text
            yield frame.motor(name, frame.rows("IEC", any_length=True), "IEC", "shaft")
        elif len(frame.poles) < 2 and (series == "АИР" or series in _LIKE_AIR):
            kinship: Kinship = "own" if series == "АИР" else "as_air"
            yield frame.motor(series + frame.text, frame.rows("АИР"), "АИР", kinship)
        else:
            yield frame.motor(series + frame.text, frame.rows("АИР", any_length=True), "АИР", "shaft")


def _iec(line: str) -> Iterator[NamedMotor]:
    for found in _IEC.finditer(line):
        frame = _Frame.of(found)
        plain = _Frame(frame.height, frame.letters[:1].strip("ABC"), frame.poles, frame.start, frame.end)
        name = f"IEC {plain.height}{plain.letters}" + (f" {plain.poles[0]}p" if plain.poles else "")
        yield plain.motor(name, plain.rows("IEC"), "IEC", "shaft" if len(plain.poles) > 1 else "own")


def _frames(line: str) -> Iterator[NamedMotor]:
    """An IEC frame under a maker's name, or a frame with no series at all."""
    frames = [
        f
        for f in (*_FRAME.finditer(line), *_FRAME_AFTER.finditer(line))
        if (f["letters"] or f["word"]) and of_height("IEC", f["height"])
    ]
    if not frames:
        return
    maker, is_about_motors = _MAKER.search(line), bool(_ABOUT_MOTORS.search(line))
    is_foreign = _FOREIGN_MAKER.search(line) or (maker and maker[0].isascii())
    for found in frames:
        frame = _Frame.of(found)
        if not (found["word"] or _is_a_frame(found, frame, bool(maker), is_about_motors)):
            continue
        rows = frame.rows("IEC", any_length=True)
        if found["series"]:
            yield frame.motor(line[frame.start : frame.end].upper(), rows, "IEC", "shaft")
        elif is_foreign or not frame.rows("АИР"):
            yield frame.motor(f"frame {frame.text}", rows, "IEC", "shaft")
        else:  # АИР and IEC shafts differ at the same frame number
            yield frame.motor(frame.text, [*frame.rows("АИР"), *(frame.rows("IEC") or rows)], "IEC", "own")


def _is_a_frame(found: re.Match[str], frame: _Frame, has_maker: bool, is_about_motors: bool) -> bool:
    """With no word for a frame, "80m" may be a head and "80c" a temperature."""
    line, is_model = found.string, any(map(str.isdigit, found["series"] or ""))
    if found["gap"] and not (is_model or has_maker):
        return False
    if not frame.letters.startswith(("S", "M", "L")):
        return bool(frame.poles) and is_about_motors
    is_in_a_title = line.endswith("/", 0, found.start())  # "4POLE/100L/B5"
    is_named = has_maker or _ABOUT_MOTORS.match(line, found.end() + 1)
    is_likely = (is_about_motors and (is_model or is_in_a_title)) or (is_model and len(frame.letters) > 1)
    return bool(frame.poles or is_named or is_likely)


def _nema(line: str) -> Iterator[NamedMotor]:
    is_in_inches = bool(_IN_INCHES.search(line))
    for found in _NEMA.finditer(line):
        is_on_file = of_height("NEMA", found["height"]) and _is_nema(found, is_in_inches)
        if is_on_file or found[0].startswith(("nema", "нема")):
            frame = _Frame.of(found)
            special = (found["special"] or "").upper()  # its shaft is not the frame's
            yield frame.motor(
                f"NEMA {frame.text}{special}", [] if special else frame.rows("NEMA"), "NEMA", "own"
            )


def _is_nema(found: re.Match[str], is_in_inches: bool) -> bool:
    """ "182 T" may be tonnes, "56C" a temperature, and "frame 56" an IEC frame."""
    height, is_called_a_frame = found["height"], found["word"] or found["after"]
    nearby = found.string[max(found.start() - _NEARBY_CHARS, 0) : found.end() + _NEARBY_CHARS]
    if len(height) == 3:
        has_letters = (found["letters"] or "").startswith("t") or found["special"]
        return bool(has_letters and (is_called_a_frame or not found["gap"] or _ABOUT_MOTORS.search(nearby)))
    if is_called_a_frame and (is_in_inches or found["face"] or not of_height("IEC", height)):
        return True
    return height == "56" and _is_faced_56(found, is_in_inches or bool(_SHAFT_OF.search(nearby)))


def _is_faced_56(found: re.Match[str], is_likely: bool) -> bool:
    return bool(
        not found["gap"] and (found["special"] or (is_likely and (found["face"] or found["letters"])))
    )
