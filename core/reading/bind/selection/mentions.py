"""Binds what a selection mentions besides figures and choices: parts, motors and cautions."""

from collections.abc import Sequence
from dataclasses import dataclass

from core.contract.outcome import Outcome
from core.contract.plugin import DRIVE_ONE_WAY, Plugin
from core.contract.questions import Question
from core.contract.questions import Value as Answer
from core.contract.rules import Designated, Token
from core.kit.drive import OUTPUT_SPEED
from core.language.phrases import Phrases
from core.language.spelling import STOP
from core.language.text import excerpt
from core.language.units import TEMPERATURE
from core.reading.bind.intents import FROM_MOTOR, Doubt, Reading
from core.reading.bind.selection.choices import Meaning
from core.reading.bind.selection.drive import Drive, stages_in
from core.reading.lex.codes import CodeOnFile, NearMiss
from core.reading.match.findings import of_kind
from core.reading.message import Message, is_loose
from core.reading.ranges import SLOWEST_MOTOR_RPM, is_shaft
from core.reading.resolve.tiles import Tile
from core.standards.motor_names import NamedMotor


def is_part(item: Token) -> bool:
    return isinstance(item.value, CodeOnFile | Designated) and not is_loose(item)


def card_of(thing: object) -> Outcome | None:
    """Of a designation."""
    return thing.value.card() if isinstance(thing, Token) and isinstance(thing.value, Designated) else None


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
    reading.unused += [item.typed for item, _miss in of_kind(items, NearMiss)]
    for item in filter(is_part, items):
        if "negation" in message.lattice.before(item.start):
            continue
        if not (question and _take_as_code(plugin, question, item, reading)):
            carried = _handed_over(plugin, item, reading) | carried
    return carried


def _take_as_code(plugin: Plugin, question: Question, item: Token, reading: Reading) -> bool:
    """A selector checks further parts in turn. A tool asks for the size of a family named with none."""
    is_tool = plugin.kind == "tool"
    if code := question.code(item.value.key if isinstance(item.value, CodeOnFile) else item.typed):
        if is_tool or reading.answers.setdefault(question.name, code) == code:
            reading.answers[question.name] = code
        elif code not in reading.other_parts:
            reading.other_parts.append(code)
        return True
    card = card_of(item) if is_tool and question.skip else None
    sizes = list(filter(None, map(question.code, card.related if card else ())))
    if sizes:
        reading.answers[question.name] = None  # until one of them is picked
        reading.doubts.append(Doubt(excerpt(item.typed), tuple({question.name: code} for code in sizes)))
    return bool(sizes)


def _handed_over(plugin: Plugin, item: Token, reading: Reading) -> dict[str, Answer]:
    """A range's name with no size only narrows the selection. Any other old part must be mentioned."""
    card = card_of(item)
    offers = [offer for offer in card.offers if offer.selector == plugin.name] if card else []
    if not (card and card.is_list and offers):
        _cannot_take(plugin, item.typed, reading)
    return {name: value for offer in offers[::-1] for name, value in plugin.form.carry(offer.answers).items()}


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
    temperatures = [question.name for question in plugin.form.questions if question.kind is TEMPERATURE]
    stages: list[Token | Tile[str]] = [*drive.ratios_and_motors, *stages_in(message)]
    remarks = [("drive", each.typed) for each in stages if not plugin.takes_drive]
    remarks += [
        (each.meanings[0], each.typed.lower()) for each in message.cautions if not _is_taken(each, taken)
    ]
    asked_about: set[str] = set()
    for kind, typed in remarks:
        if kind == "caution.climate" and temperatures:  # frost or heat with no figure
            reading.narrowed |= {name: [] for name in temperatures}
        elif kind in ("caution.climate", *asked_about):
            reading.unused.append(typed)
        elif not _is_its_job(plugin, kind, typed):
            _cannot_take(plugin, typed, reading)
            asked_about.add(kind)


def _is_its_job(plugin: Plugin, kind: str, typed: str) -> bool:
    """A one-way clutch is there to stop a reversal, so the bare word is no caution."""
    return kind == "caution.reversing" and plugin.job == DRIVE_ONE_WAY and " " not in typed


def _is_taken(remark: Tile[str], taken: Sequence[Tile[Meaning] | Token]) -> bool:
    """A choice need only touch it. A name must hold all of it: "shaft" does not answer "square shaft"."""
    return any(
        each.start <= remark.start and remark.end <= each.end
        if isinstance(each, Token)
        else each.start < remark.end and remark.start < each.end
        for each in taken
    )
