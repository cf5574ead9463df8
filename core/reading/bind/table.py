"""The ordered table of intents. The first row that has one for the message decides."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from core.contract.rules import Designated, Token
from core.reading.bind.case import Case
from core.reading.bind.complaints import Complaint
from core.reading.bind.facts import question_of_fact
from core.reading.bind.intents import (
    TOO_LONG,
    Intent,
    Lookups,
    Reading,
    Reply,
    Task,
    Unclear,
    Unsure,
    WillItHold,
)
from core.reading.bind.leftovers import left_over
from core.reading.bind.selection.drive import stages_in
from core.reading.bind.selection.replies import is_unsure
from core.reading.bind.sought import Designation, FitSought, KeySought, Measured, Sought, Unlisted, Wanted
from core.reading.bind.tasks import is_a_duty, task_for
from core.reading.lex.codes import NearMiss
from core.reading.match.adapters import decode
from core.reading.match.findings import Aside, Marking, Ratio, Value
from core.standards.motor_names import NamedMotor

_SHORTEST_MARKING = 4  # "M4" and "B5" are details of something else
_LIKE_A_CODE = re.compile(r"(?<![^\W\d])[^\W\d]{1,8}[ -]?\d\d[\w./-]*(?: [a-z]{1,4}\b)?")


def _too_much_for_a_task(case: Case) -> Intent | None:
    if not case.message.is_long_list:
        return None
    is_list = case.mentions and not case.context.is_for_plugin
    lookups = Lookups(_sought(case, None), case.things.guessed) if is_list else None
    return lookups or (
        Reply(Reading(refusals=[TOO_LONG])) if case.context.plugin else Unclear(is_too_long=True)
    )


def _for_the_plugin(case: Case) -> Intent | None:
    """After a plugin's command, the whole line is that plugin's."""
    return Reply(case.reply) if case.context.is_for_plugin else None


def _does_not_know(case: Case) -> Intent | None:
    """«Не знаю» brings the question's help, unless the message answers it as well."""
    if case.context.plugin is None or not case.message.says("unsure"):
        return None
    is_lost = is_unsure(case.message.text) or not (case.reply.is_understood or case.mentions)
    return Unsure() if is_lost and not _answers_the_question(case) else None


def _answers_the_question(case: Case) -> bool:
    plugin, asked, reply = case.context.plugin, case.context.asked, case.reply
    names = plugin.form.alternatives(asked.name) if plugin and asked else []
    return any(name in reply.answers or name in reply.narrowed for name in names)


def _code_as_an_answer(case: Case) -> Intent | None:
    """A code answers the question that takes one if that is open or named ("part L100"), or a tool's."""
    if (plugin := case.context.plugin) is None:
        return None
    taking = (q for q in plugin.form.questions if q.codes and q.name in case.reply.answers)
    is_meant = (
        q is case.context.asked or q.name in case.message.words.keys or plugin.kind == "tool" for q in taking
    )
    return Reply(case.reply) if any(is_meant) else None


def _duty_for_a_part(case: Case) -> Intent | None:
    """«L100 выдержит 11 кВт?» checks that part. If nobody checks it, the duty selects its successor."""
    message, has_motor = case.message, any(mention.is_a(NamedMotor) for mention in case.mentions)
    is_asked = message.says("holds") and (message.has_load or has_motor)
    are_rivals = is_asked and len({getattr(mention.thing, "plugin", "") for mention in case.parts}) == 1
    is_list = len(case.mentions) > (len(case.parts) if are_rivals else 1) + has_motor
    if not case.parts or is_list or (len(message.frame.rows) > 1 and len(case.mentions) > 1):
        return None
    part = case.parts[0].thing
    if case.context.plugin and _is_a_bare_name(part) and not message.has_load and _narrows(case.reply):
        return Reply(case.reply)
    # A torque beside a size may be that size's own rating.
    is_for_a_name = _is_a_bare_name(part) and (message.has_load or _opens_a_selection(part, has_motor))
    if not (is_asked or message.has_figure("power") or is_for_a_name):
        return None
    if not isinstance(part, Token) or isinstance(part.value, NearMiss) or _is_a_complaint(case):
        return None
    offers = part.value.card().offers if isinstance(part.value, Designated) else ()
    selectors = case.knowledge.selectors
    offered = [plugin for offer in offers for plugin in selectors if plugin.name == offer.selector]
    owners = offered[:1] or [plugin for plugin in selectors if plugin.name == part.plugin]
    return task_for(case, owners or case.families or selectors[:1])


def _narrows(reply: Reading) -> bool:
    """The open selection takes the name as an answer: «шинная муфта», to the selector of all couplings."""
    return bool(reply.answers) and not reply.doubts


def _opens_a_selection(name: object, has_motor: bool) -> bool:
    """A range's name does beside a motor, and a type's name alone, as it has no sizes to list."""
    card = name.value.card() if isinstance(name, Token) and isinstance(name.value, Designated) else None
    return bool(card and card.is_list and card.offers and (has_motor or not card.related))


def _figures_for_a_tool(case: Case) -> Intent | None:
    """Beside a tool's name and its own figures, a code is one of its inputs."""
    tools = [plugin for plugin in case.families if plugin.kind == "tool"]
    if not (tools and case.mentions) or case.context.plugin:
        return None
    task = task_for(case, tools)
    return task if any(is_a_duty(reading) for _plugin, reading in task.readings) else None


def _another_trade(case: Case) -> Intent | None:
    """A pipe coupling or a car's cross is called that. With a duty, the selector says it before any code."""
    message = case.message
    trades = [remark for remark in message.remarks if remark.meanings[0].startswith("trade.")]
    is_one_row = len(message.frame.rows) == 1
    if (
        not (trades and is_one_row)
        or message.has_load
        or case.parts
        or (case.context.plugin and case.reply.answers)
    ):
        return None
    if any(
        reading.answers and plugin.job and case.names_outright and not reading.doubts
        for plugin, reading in case.readings(case.families)
    ):
        return None  # "backstop, through a fluid coupling" answers that selector's own question
    return _unlisted(case, trades[0].typed, trades[0].meanings[0].removeprefix("trade."))


def _unlisted(case: Case, marking: str, trade: str = "") -> Lookups:
    row = case.things.unknown_row(case.message.items)
    wanted = Wanted(Unlisted(marking, trade, row.typed), row.pieces, label=row.label)
    return Lookups(Sought((wanted,), families=tuple(plugin.name for plugin in case.families)))


def _is_a_complaint(case: Case) -> bool:
    """With a duty it needs a symptom and no request: «сломалась, нужна на 4 кВт» wants a new part."""
    complaint = case.complaint
    if complaint is None or not case.message.has_figure("power", "torque"):
        return complaint is not None
    return complaint.has_symptom and not (complaint.tells_a_job or case.message.says("request", "will_hold"))


def _complaint(case: Case) -> Intent | None:
    """In a selection a stray "hot" must not end it: only a complaint that says what failed does."""
    sized = [part for part in case.parts if not _is_a_bare_name(part.thing)]
    if sized or not _is_a_complaint(case) or (complaint := case.complaint) is None:
        return None
    if case.context.plugin and (case.reply.is_understood or not complaint.names_what_failed):
        return None
    duties = (
        reading.answers for _plugin, reading in task_for(case, case.families).readings if is_a_duty(reading)
    )
    duty = next(duties, {}) if case.message.has_load else {}
    if duty and not complaint.has_symptom:
        return None
    figures = left_over((item for item in case.message.items if isinstance(item.value, Value)), bool)
    reading = Reading(
        dict(complaint.answers), dict(complaint.narrowed), unused=[] if duty else figures, duty=duty
    )
    return Task([(complaint.tool, reading)])


def _is_a_bare_name(thing: object) -> bool:
    return (
        isinstance(thing, Token)
        and isinstance(thing.value, Designated)
        and not any(map(str.isdecimal, thing.typed))
    )


def _lookups(case: Case) -> Intent | None:
    """In a selection a motor fills it, and a loose lookup such as "20x18" may be its answer."""
    if not _is_a_lookup(case):
        return None
    if case.context.plugin and len(case.mentions) == 1:
        reply, [mention] = case.reply, case.mentions
        is_loose = mention.is_a(NamedMotor) or not mention.is_firm
        is_answer = (
            reply.answers
            and not reply.refusals
            and (_answers_the_question(case) or not mention.is_a(FitSought))
        )
        if reply.motor or (is_loose and is_answer):
            return None
    complaint = case.complaint if _is_a_complaint(case) and not case.context.plugin else None
    return Lookups(_sought(case, complaint), case.things.guessed)


def _sought(case: Case, complaint: Complaint | None) -> Sought:
    things = case.things
    return Sought(
        tuple(_less_complaint(things.wanted(mention), complaint) for mention in case.mentions),
        tuple(map(things.unknown_row, things.rows.unknown)),
        tuple(plugin.name for plugin in case.families),
        complaint.tool.name if complaint else "",
        dict(complaint.answers) if complaint else {},
        case.message.has_load,
    )


def _less_complaint(wanted: Wanted, complaint: Complaint | None) -> Wanted:
    """In «HF1616 крутится в обе стороны» those words are the complaint, and no reversing duty."""
    if complaint is None:
        return wanted
    said = "\n".join(tile.typed.lower() for tile in complaint.tiles)
    return replace(wanted, unused=tuple(typed for typed in wanted.unused if typed not in said))


def _is_a_lookup(case: Case) -> bool:
    mentions, has_load = case.mentions, case.message.has_load
    if case.parts:
        return not (has_load and all(mention.is_a(NearMiss) for mention in mentions))
    if len({mention.row[0].start for mention in mentions}) > 1 and (not case.families or not has_load):
        return True
    if any(mention.is_a(NamedMotor) for mention in mentions):
        return not (case.families or _says_what_is_driven(case) or (case.context.is_duty and has_load))
    if not mentions or has_load or _is_key_a_family(case):
        return False
    # Beside a family's name, «вал 28 h6» and «вал 28, шпонка 8» describe the shaft to select for.
    details = (FitSought, KeySought, *([Measured] if any(p.kind == "tool" for p in case.families) else []))
    return not (case.families and all(mention.is_a(*details) and not mention.is_firm for mention in mentions))


def _is_key_a_family(case: Case) -> bool:
    """A plugin may have taken that word for its name: "key steel"."""
    keys = case.message.lattice.having("keyway")
    return any(tile.covers(key) for tile in case.naming for key in keys)


def _says_what_is_driven(case: Case) -> bool:
    """Whether there is more beside a motor than its own nameplate."""
    message = case.message
    if (
        message.has_figure("hours")
        or stages_in(message)
        or any(isinstance(i.value, Ratio) for i in message.items)
    ):
        return True
    return any(
        name != "driver" and plugin.form[name].choices and plugin.form[name].required
        for plugin, reading in case.readings(case.knowledge.selectors[:1])
        for name in (*reading.answers, *reading.narrowed)
    )


def _another_task(case: Case) -> Intent | None:
    """In a selection, naming a family starts anew, unless it is only an answer: «муфта на валу 40»."""
    if (plugin := case.context.plugin) is None or not case.families:
        return None
    is_brief = len(case.reply.answers) == 1 and not case.names_outright
    is_reply = _answers_the_question(case) and (is_brief or not case.message.says("figure"))
    if is_reply or (plugin in case.families and len(case.reply.answers) <= 2):
        return None
    task = task_for(case, [plugin] if plugin in case.families else case.families)
    is_talk = all(reading.unused and not reading.answers for _plugin, reading in task.readings)
    return task if case.names_outright or not is_talk else None


def _not_on_file(case: Case) -> Intent | None:
    """A marking with no duty beside it is no selection: it gets the closest codes, or its ways on."""
    message, in_dialog = case.message, case.context.plugin is not None
    if message.has_load or (in_dialog and (case.reply.is_understood or case.reply.narrowed)):
        return None
    text = message.lattice.text
    if (
        text.isalpha()
        and 2 < len(text) < 12
        and (series := decode([*case.knowledge.plugins.values()], text, True))
    ):
        return Lookups(Sought((Wanted(Designation(text, series[0])),)))  # a series with no size: "NFR"
    markings = [
        i.typed
        for i in message.items
        if isinstance(i.value, Marking) and len(i.typed) >= _SHORTEST_MARKING - i.typed.isdecimal()
    ]
    if not message.says("digits") or (not in_dialog and _has_sure_figure(case)):
        return None
    telling = " ".join(
        item.typed
        for item in message.items
        if not (item.has("small", "stop") or isinstance(item.value, Aside))
    )
    guesses = list(dict.fromkeys([text, telling, *markings, *_LIKE_A_CODE.findall(telling.lower())]))[:6]
    near = next(filter(case.knowledge.catalogue.closest, guesses), None)
    is_of_a_part = case.families or message.says("spider", "hub", "coupling") or len(message.items) <= 3
    if near or (markings and is_of_a_part and not in_dialog):
        return _unlisted(case, near or markings[0])
    return None


def _has_sure_figure(case: Case) -> bool:
    return any(
        isinstance(value, float) and name not in reading.guessed.values()
        for _plugin, reading in case.readings(case.families or case.knowledge.selectors[:1])
        for name, value in reading.answers.items()
    )


def _reply(case: Case) -> Intent | None:
    return Reply(case.reply) if case.context.plugin else None


def _task(case: Case) -> Intent | None:
    task = task_for(case, case.families)
    if not case.families and case.message.says("will_hold"):
        return WillItHold(task)
    return task if task.readings or task.as_change else None


TABLE: Sequence[tuple[str, Callable[[Case], Intent | None]]] = (
    ("too much for a task", _too_much_for_a_task),
    ("for the plugin", _for_the_plugin),
    ("does not know", _does_not_know),
    ("question of fact", question_of_fact),
    ("code as an answer", _code_as_an_answer),
    ("duty for a part", _duty_for_a_part),
    ("figures for a tool", _figures_for_a_tool),
    ("another trade", _another_trade),
    ("complaint", _complaint),
    ("lookups", _lookups),
    ("another task", _another_task),
    ("not on file", _not_on_file),
    ("reply", _reply),
    ("task", _task),
)


def bound(case: Case) -> tuple[str, Intent]:
    """The name of the row that decides, and its intent."""
    for name, row in TABLE:
        if intent := row(case):
            return name, intent
    return "unclear", Unclear(is_greeting=case.message.says("greeting"))
