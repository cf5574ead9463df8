"""What the freewheel selector asks."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache

from pydantic import Field

from core.sdk import (
    ASK_POWER,
    ASK_SAFETY,
    ASK_SHAFT,
    ASK_SPEED,
    ASK_SUPPORTED,
    ASK_TEMPERATURE,
    ASK_TORQUE,
    NUMBER,
    SPEED,
    STROKES,
    TORQUE,
    Answers,
    Choice,
    DriveInputs,
    Question,
    _,
    join,
)
from core.selectors.freewheel.catalog import OVERRUNNING


class FreewheelInputs(DriveInputs):
    function: str
    shaft_mm: float = Field(alias="shaft")
    supported: bool
    safety: bool
    driver: str | None = None
    duty: str | None = None
    ratio: float | None = None
    overrun_rpm: float = Field(0, alias="overrun_speed")
    race: str = "inner"
    machine: str | None = None
    strokes: float | None = None
    peak_nm: float | None = Field(None, alias="peak")
    temperature_c: float = Field(alias="temperature")
    maker: str


def _for(*functions: str) -> Callable[[Answers], bool]:
    """Where people are at risk the maker decides, so nothing more is asked."""
    return lambda answers: answers.get("function") in functions and answers.get("safety") != "yes"


def _turns(answers: Answers) -> bool:
    return answers.get("function") != "indexing"


def _sized_by_overrunning(answers: Answers) -> bool:
    cell = OVERRUNNING.get((str(answers.get("driver")), "any", str(answers.get("duty"))))
    return _for("overrunning")(answers) and (cell is None or cell.factor is not None)


_MOTOR = "электродвиг*/электромотор*/асинхрон*/эд/electric/motor"
_START = "пуск*/start*"
_LOAD = "нагрузк*/режим*/load*/duty"
_RING = "кольц*/обойм*/race/ring"
_DIESEL = "дизел*/diesel"
_CYLINDERS = "цилиндр*/цил/cyl*"

FUNCTION = Question(
    "function",
    _("function"),
    _("What must the freewheel do?"),
    _(
        "Overrunning: it drives, and lets the machine run ahead.\n"
        "Backstop: it stops a shaft from turning backwards.\n"
        "Indexing: it turns a rocking motion into steps."
    ),
    choices=(
        Choice(
            "overrunning",
            _("overrunning"),
            "overrun*/обгон/обгона/обгоне/обгоняет | overrunning clutch*",
            replies="обгон*",
        ),
        Choice(
            "backstop",
            _("backstop"),
            "backstop*/holdback*/стопор*/останов/останова/бэкстоп*/антиреверс* | back stop* | обратн* ход*",
        ),
        Choice("indexing", _("indexing"), "index*/индекс*/шагов*", replies="подач*"),
    ),
)
DRIVER = Question(
    "driver",
    _("driver"),
    _("What drives it?"),
    _("A DC motor counts as a soft start. If you are unsure how a motor starts, take direct start."),
    choices=(
        Choice(
            "direct_start",
            _("motor, direct start"),
            f"{_MOTOR} | dol/direct/напрямую | прям*/direct {_START}",
            replies="прям*",
        ),
        Choice(
            "soft_start",
            _("motor, soft start or DC"),
            f"{_MOTOR} | упп/dc/softstart* | плавн*/мягк*/soft {_START} | постоянн* ток*",
            replies="плавн*/soft",
        ),
        Choice(
            "fluid_coupling",
            _("motor with fluid coupling"),
            f"{_MOTOR} | гидромуфт* | гидравл*/fluid/hydraulic муфт*/coupling",
            replies="fluid",
        ),
        Choice(
            "turbine",
            _("steam or gas turbine"),
            "турбин*/turbine* | паров*/газов*/steam/gas турбин*/turbine*",
        ),
        Choice(
            "engine",
            _("petrol engine or small diesel"),
            f"двс/engine/{_DIESEL} | бензин*/petrol/gasoline | {_DIESEL} 1/2/3/4/5/four {_CYLINDERS}",
        ),
        Choice(
            "diesel_6",
            _("diesel, six cylinders or more"),
            f"двс/engine/{_DIESEL} | {_DIESEL} 6/8/12/six {_CYLINDERS} | шестицилиндр* {_DIESEL}",
        ),
    ),
    not_words="hydraulic/air motor | водян*/water турбин*/turbine*",
    when=_for("overrunning", "backstop"),
)
DUTY = Question(
    "duty",
    _("duty"),
    _("How hard is the start, against the running torque?"),
    _("Compare the starting torque with the running torque. If the load varies widely, go one line down."),
    choices=(
        Choice(
            "smooth",
            _("smooth: no higher"),
            f"спокойн*/равномерн*/smooth | плавн*/ровн* {_LOAD}",
            replies="плавн*",
        ),
        Choice("moderate", _("moderate: up to 2 times"), "умеренн*/moderate"),
        Choice(
            "variable",
            _("variable: 2 to 3 times"),
            f"переменн*/variable {_LOAD}",
            replies="переменн*/variable",
        ),
        Choice("heavy", _("heavy: more than that"), "тяжел*/heavy"),
    ),
    when=_for("overrunning"),
)
MACHINE = Question(
    "machine",
    _("machine"),
    _("What does the backstop hold?"),
    _(
        "Take the belt conveyor if an elastic belt can jam. "
        "For other machines, what counts is shock overloads."
    ),
    choices=(
        Choice(
            "belt",
            _("belt conveyor"),
            "лент*/belt | конвейер*/транспортер*/conveyor* | лент*/belt конвейер*/транспортер*/conveyor*",
        ),
        Choice(
            "long_pump",
            _("pump on a shaft over 5 m"),
            "насос*/pump* | насос*/pump* длинн*/long | насос*/pump* длинн*/long вал*/shaft",
        ),
        Choice("fan", _("fan"), "вентилятор*/дымосос*/fan/fans"),
        Choice(
            "steady",
            _("other machine, no overloads"),
            "steady | без/no/without перегруз*/overload* | насос*/pump* | конвейер*/транспортер*/conveyor*",
        ),
        Choice(
            "overloads",
            _("other machine, with overloads"),
            "перегруз*/overload* | насос*/pump* | конвейер*/транспортер*/conveyor*",
        ),
    ),
    when=_for("backstop"),
)


@cache
def maker_value(maker: str) -> str:
    """Short enough for a button's data."""
    return "_".join(maker.casefold().split()).encode()[:36].decode(errors="ignore")


def questions(makers: Iterable[str]) -> tuple[Question, ...]:
    named = {maker_value(maker): maker for maker in makers}
    return (
        FUNCTION,
        replace(ASK_POWER, when=_turns),
        ASK_TORQUE,
        replace(
            ASK_SPEED,
            prompt=_("Speed of the freewheel's shaft in normal work, in rpm?"),
            usual=(60, 300, 960, 1440),
            when=_turns,
        ),
        replace(ASK_SHAFT, usual=(20, 25, 30, 35, 40, 45, 50, 60)),
        ASK_SUPPORTED,
        ASK_SAFETY,
        DRIVER,
        DUTY,
        Question(
            "ratio",
            _("speed ratio"),
            _("Speed ratio from the motor to the freewheel?"),
            _("Divide the motor's speed by the freewheel's. With no gearbox it is 1."),
            kind=NUMBER,
            high=100_000,
            usual=(1, 10, 25, 50),
            words="i/ratio/передаточн*/редукци* | speed/gear ratio | передаточн* числ*/отношени*",
            when=lambda answers: _for("overrunning")(answers) and answers.get("driver") == "direct_start",
        ),
        Question(
            "overrun_speed",
            _("overrunning speed"),
            _("Speed while overrunning, in rpm?"),
            _("This is the speed of the race that runs ahead while the freewheel is released."),
            kind=SPEED,
            high=200_000,
            usual=(300, 1000, 1500, 3000),
            words="overrun/overruns/обгон/обгона/обгоне/обгоняет "
            "| overrun*/обгон* speed/at/скорост*/оборот*/частот*",
            needs_name=True,
            when=_sized_by_overrunning,
        ),
        Question(
            "race",
            _("overrunning race"),
            _("Which race overruns?"),
            _("The inner race sits on the shaft, the outer one in the housing, pulley or gear."),
            choices=(
                Choice(
                    "inner",
                    _("inner race overruns"),
                    f"внутренн*/inner | внутренн*/inner {_RING}",
                    replies="вал/shaft",
                ),
                Choice(
                    "outer",
                    _("outer race overruns"),
                    f"наружн*/outer | наружн*/внешн*/outer {_RING}",
                    replies="внешн*",
                ),
            ),
            when=_sized_by_overrunning,
        ),
        MACHINE,
        Question(
            "strokes",
            _("stroke rate"),
            _("Strokes a minute?"),
            _("Count the full there-and-back cycles of the lever in a minute."),
            kind=STROKES,
            high=100_000,
            usual=(60, 120, 200),
            words="ходов/циклов/strokes/cycles",
            when=_for("indexing"),
        ),
        Question(
            "peak",
            _("peak torque"),
            _("Peak torque in N·m?"),
            _("The highest short torque, such as at a jam or a hard start."),
            kind=TORQUE,
            words="пик*/peak | пик*/макс*/peak/max* момент*/torque",
            optional=True,
            skip=_("peak not given"),
        ),
        ASK_TEMPERATURE,
        Question(
            "maker",
            _("maker"),
            _("Which maker?"),
            _("Keep to one maker if that is all that your supplier stocks."),
            choices=(
                Choice("any", _("any maker"), replies="люб*/any"),
                *(Choice(value, join([maker]), _maker_words(maker)) for value, maker in named.items()),
            ),
            optional=True,
            default="any",
        ),
    )


def _maker_words(maker: str) -> str:
    return (
        maker.casefold() + ("/штибер*" if maker == "Stieber" else "")
        if maker.replace(" ", "").isalpha()
        else ""
    )
