"""The ordered table of intents. The first row that has one for the message decides."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from core.contract.questions import Value as Answer
from core.reading.bind.case import Case
from core.reading.bind.complaints import Complaint
from core.reading.bind.facts import question_of_fact
from core.reading.bind.holding import duty_for_a_part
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
from core.reading.bind.sought import FitSought, KeySought, Measured, Sought, Wanted
from core.reading.bind.tasks import is_a_duty, task_for
from core.reading.bind.unlisted import another_trade, not_on_file
from core.reading.lex.codes import NearMiss
from core.reading.match.findings import Ratio, Value, of_kind
from core.reading.resolve.tiles import is_covered
from core.standards.motor_names import NamedMotor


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


def _figures_for_a_tool(case: Case) -> Intent | None:
    """Beside a tool's name and its own figures, a code is one of its inputs."""
    tools = [plugin for plugin in case.families if plugin.kind == "tool"]
    if not (tools and case.mentions) or case.context.plugin:
        return None
    task = task_for(case, tools)
    return task if any(is_a_duty(reading) for _plugin, reading in task.readings) else None


def _complaint(case: Case) -> Intent | None:
    """In a selection a stray "hot" must not end it: only a complaint that says what failed does."""
    complaint = case.complaint if all(part.is_bare_name for part in case.parts) else None
    if complaint is None or not case.is_a_complaint:
        return None
    if case.context.plugin and (case.reply.is_understood or not complaint.names_what_failed):
        return None
    duty = _duty_beside(case)
    if duty and not complaint.has_symptom:
        return None
    unused = [] if duty else left_over((item for item, _value in of_kind(case.message.items, Value)), bool)
    reading = Reading(dict(complaint.answers), dict(complaint.narrowed), unused=unused, duty=duty)
    return Task([(complaint.tool, reading)])


def _duty_beside(case: Case) -> dict[str, Answer]:
    readings = task_for(case, case.families).readings if case.message.has_load else ()
    return next((reading.answers for _plugin, reading in readings if is_a_duty(reading)), {})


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
    complaint = case.complaint if case.is_a_complaint and not case.context.plugin else None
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
    return bool(mentions) and not (has_load or _is_key_a_family(case) or _only_describe_the_shaft(case))


def _only_describe_the_shaft(case: Case) -> bool:
    """Beside a family's name, «вал 28 h6» and «вал 28, шпонка 8» describe the shaft to select for."""
    is_for_a_tool = any(plugin.kind == "tool" for plugin in case.families)
    details = (FitSought, KeySought, Measured) if is_for_a_tool else (FitSought, KeySought)
    return bool(case.families) and all(each.is_a(*details) and not each.is_firm for each in case.mentions)


def _is_key_a_family(case: Case) -> bool:
    """A plugin may have taken that word for its name: "key steel"."""
    keys = case.message.lattice.having("keyway")
    return any(is_covered(key, case.naming) for key in keys)


def _says_what_is_driven(case: Case) -> bool:
    """Whether there is more beside a motor than its own nameplate."""
    message = case.message
    if message.has_figure("hours") or stages_in(message) or of_kind(message.items, Ratio):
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
    ("duty for a part", duty_for_a_part),
    ("figures for a tool", _figures_for_a_tool),
    ("another trade", another_trade),
    ("complaint", _complaint),
    ("lookups", _lookups),
    ("another task", _another_task),
    ("not on file", not_on_file),
    ("reply", _reply),
    ("task", _task),
)


def bound(case: Case) -> tuple[str, Intent]:
    """The name of the row that decides, and its intent."""
    for name, row in TABLE:
        if intent := row(case):
            return name, intent
    return "unclear", Unclear(is_greeting=case.message.says("greeting"))
