"""Binds what a selection mentions besides figures and choices: parts, motors, shifts and cautions."""

from collections.abc import Sequence
from dataclasses import dataclass

from core.contract.plugin import DRIVE_ONE_WAY, Plugin
from core.contract.questions import Value as Answer
from core.contract.rules import Designated, Stated, Token
from core.kit.drive import OUTPUT_SPEED
from core.language.phrases import Phrases
from core.language.spelling import STOP
from core.language.text import excerpt
from core.language.units import HOUR, HOURS, TEMPERATURE
from core.reading.bind.intents import FROM_MOTOR, Doubt, Reading
from core.reading.bind.selection.choices import Meaning
from core.reading.bind.selection.drive import Drive, stages_in
from core.reading.bind.selection.figures import Said
from core.reading.lex.codes import CodeOnFile, NearMiss
from core.reading.match.findings import Count, Motors, Ratio, Shifts
from core.reading.message import Message, is_loose
from core.reading.ranges import SLOWEST_MOTOR_RPM, is_shaft
from core.reading.resolve.tiles import Tile
from core.standards.motor_names import NamedMotor

_LONGEST_SHIFT_H, _USUAL_SHIFT_H = 12, 8


def is_part(item: Token) -> bool:
    return isinstance(item.value, CodeOnFile | Designated) and not is_loose(item)


def is_motor(item: Token) -> bool:
    return isinstance(item.value, NamedMotor)


def without_parts(message: Message) -> str:
    """The lower-case line that a question's `hear` gets. Codes are read for it."""
    line = message.lattice.lower
    for item in reversed(list(filter(is_part, message.items))):
        line = line[: item.start] + STOP + line[item.end :]
    return line


def _cannot_take(plugin: Plugin, typed: str, reading: Reading) -> None:
    """A selector says so before it shows a code. A tool orders nothing, and only lists it."""
    if plugin.kind == "tool":
        reading.unused.append(excerpt(typed))
    else:
        reading.doubts.append(Doubt(typed))


def take_parts(
    plugin: Plugin, items: Sequence[Token], message: Message, reading: Reading
) -> dict[str, Answer]:
    """A code is the part to check, or else an old part. Gives the answers that the old one hands over."""
    question = next((question for question in plugin.form.questions if question.codes), None)
    carried: dict[str, Answer] = {}
    reading.unused += [item.typed for item in items if isinstance(item.value, NearMiss)]
    for item in (
        item for item in items if is_part(item) and "negation" not in message.lattice.before(item.start)
    ):
        typed = item.value.key if isinstance(item.value, CodeOnFile) else item.typed
        if question and (code := question.code(typed)):
            if plugin.kind == "tool" or reading.answers.setdefault(question.name, code) == code:
                reading.answers[question.name] = code
            elif code not in reading.other_parts:
                reading.other_parts.append(code)
            continue
        card = item.value.card() if isinstance(item.value, Designated) else None
        sizes = list(filter(None, map(question.code, card.related))) if question and card else []
        if question and question.skip and sizes and plugin.kind == "tool":  # a family with no size
            reading.answers[question.name] = None  # until one of them is picked
            reading.doubts.append(Doubt(excerpt(item.typed), tuple({question.name: code} for code in sizes)))
            continue
        offers = [offer for offer in card.offers if offer.selector == plugin.name] if card else []
        for offer in offers:
            carried = plugin.form.carry(offer.answers) | carried
        if not (card and card.is_list and offers):  # a range's name with no size only narrows the selection
            _cannot_take(plugin, item.typed, reading)
    return carried


@dataclass(frozen=True)
class MotorFigures:
    motor: NamedMotor
    answers: dict[str, Answer]


def take_motor(plugin: Plugin, items: Sequence[Token], reading: Reading) -> MotorFigures | None:
    """The figures of the one motor named. Of several, the user picks."""
    motors = {item.value.name: item.value for item in items if isinstance(item.value, NamedMotor)}
    named = [MotorFigures(motor, plugin.form.carry(motor.answers)) for motor in motors.values()]
    useful = [each for each in named if each.answers]
    reading.unused += [each.motor.name for each in named if not each.answers]
    if len(named) > 1 and useful:
        reading.doubts.append(Doubt(excerpt(", ".join(motors)), tuple(each.answers for each in useful[:6])))
    elif useful:
        reading.motor = useful[0].motor.name
        return useful[0]
    return None


def of_a_motor(choices: Phrases[Meaning]) -> dict[str, list[str]]:
    """The choices that a motor's name implies, as the words "electric motor" would."""
    possible: dict[str, dict[str, None]] = {}
    found = choices.find(["electric", "motor"])
    for each in [each for each in found if len(each.positions) == 2] or found:
        name, value = each.meaning
        possible.setdefault(name, {}).update({value: None} if value else {})
    return {name: list(values) for name, values in possible.items() if values}


def add_motor(plugin: Plugin, named: MotorFigures, reading: Reading) -> None:
    """Typed figures override the table's, but a synchronous speed yields to the rated one."""
    speed = reading.answers.get("speed")
    if "speed" in named.answers and speed == named.motor.rows[0].synchronous_rpm:
        del reading.answers["speed"]
    elif isinstance(speed, float) and 0 < speed < SLOWEST_MOTOR_RPM and plugin.takes_drive:
        reading.answers[OUTPUT_SPEED] = reading.answers.pop("speed")
    unsettled = {name for doubt in reading.doubts for option in doubt.options[:1] for name in option}
    kept = {
        name: value
        for name, value in named.answers.items()
        if name not in unsettled | reading.narrowed.keys()
    }
    untyped = kept.keys() - reading.answers.keys()
    reading.is_motor_shaft |= any(is_shaft(plugin.form[name]) for name in untyped)
    reading.answers = plugin.form.merge(kept, reading.answers)
    reading.sources |= {name: FROM_MOTOR for name in kept if name in untyped and name in reading.answers}


def take_remarks(
    plugin: Plugin, message: Message, taken: Sequence[Tile[Meaning] | Token], drive: Drive, reading: Reading
) -> None:
    """What would change the part, and is not `taken` as an answer, is asked about once for each kind."""
    asked_about: set[str] = set()
    unconverted = [i for i in drive.items if isinstance(i.value, Ratio | Motors)] + stages_in(message)
    remarks = [("drive", each.typed) for each in unconverted if not plugin.takes_drive]
    for remark in message.remarks:
        # A question's name must hold all of it: "shaft" does not make "square shaft" an answer.
        is_a_choice = any(
            each.start <= remark.start and remark.end <= each.end
            if isinstance(each, Token)
            else each.start < remark.end and remark.start < each.end
            for each in taken
        )
        if "." in remark.meanings[0] and not is_a_choice and not message.words.is_denied(remark):
            remarks.append((remark.meanings[0], remark.typed.lower()))
    for kind, typed in remarks:
        temperatures = [question.name for question in plugin.form.questions if question.kind is TEMPERATURE]
        if kind == "caution.climate":  # frost or heat with no figure
            reading.narrowed |= {name: [] for name in temperatures}
            reading.unused += [] if temperatures else [typed]
        elif kind in asked_about:
            reading.unused.append(typed)
        elif not (kind == "caution.reversing" and plugin.job == DRIVE_ONE_WAY and " " not in typed):
            _cannot_take(plugin, typed, reading)  # to stop a reversal is a one-way clutch's job
            asked_about.add(kind)


def with_shifts(plugin: Plugin, items: Sequence[Token], values: list[Said], reading: Reading) -> list[Said]:
    """«3 смены по 8 часов» is 24 hours a day. Gives the values that are left to place."""
    found = [(item, item.value) for item in items if isinstance(item.value, Shifts)]
    question = next((question for question in plugin.form.questions if question.kind is HOURS), None)
    if not found or question is None:
        reading.unused += [item.typed for item, _shifts in found]
        reading.idle_figures += 2 * len(found)  # more than the question that they bring elsewhere
        return values
    item, shifts = max(found, key=lambda each: each[1].count or 0)
    typed = next((said for said in values if said.value.figures[0].unit is HOUR), None)
    each_h = shifts.each_h or (typed.value.figures[0].value if typed else None)
    count = shifts.count or next((i.value.pieces for i in items if isinstance(i.value, Count)), None)
    if typed and each_h and (each_h > _LONGEST_SHIFT_H or (count or 1) * each_h > 24):
        return values  # those hours are the whole day's
    lengths_h = [each_h] if each_h else [_USUAL_SHIFT_H, _LONGEST_SHIFT_H]
    totals_h = sorted({min(n * h, 24.0) for h in lengths_h for n in ([count] if count else (1, 2, 3))})
    if len(totals_h) == 1 or (each_h and item.typed.lower().startswith(("shift", "смена")) and not count):
        reading.answers[question.name] = float(totals_h[0])
    else:
        reading.doubts.append(Doubt(item.typed, tuple({question.name: float(h)} for h in totals_h)))
    return [said for said in values if said is not typed]


def guessed_statements(items: Sequence[Token], reading: Reading) -> dict[str, str]:
    guesses = (item for item in items if isinstance(item.value, Stated) and item.is_guess)
    names = ((item, [name for name in item.value.answers if name in reading.answers]) for item in guesses)  # type: ignore[attr-defined]
    return {item.typed: taken[0] for item, taken in names if taken}
