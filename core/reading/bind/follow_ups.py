"""The last result or card stays the subject until something else is named."""

import re
from dataclasses import replace
from functools import cache

from core.contract.plugin import Plugin
from core.language.spelling import normalise
from core.language.words import expression
from core.reading.bind import table
from core.reading.bind.case import Case
from core.reading.bind.intents import (
    Context,
    Intent,
    Lookups,
    NewValue,
    OtherPart,
    Reading,
    Task,
    Unclear,
    WillItHold,
)

_FINAL_ROWS = ("complaint", "too much for a task")
_SIZE = re.compile(r"\d{2,4}")


@cache
def _opener() -> re.Pattern[str]:
    return re.compile(rf"{expression('follow_up')}[ ,]*", re.IGNORECASE)


def bound(case: Case) -> tuple[str, Intent]:
    """As the table has it, unless the message goes on from the subject."""
    row, intent = table.bound(case)
    context = case.context
    is_free = isinstance(intent, Lookups | Task | WillItHold | Unclear) and row not in _FINAL_ROWS
    if context.plugin or context.is_duty or not is_free:
        return row, intent
    if context.last_plugin:
        follow_up = _after_result(case, context.last_plugin, intent)
    else:
        follow_up = _after_card(case, intent) if context.last_card else None
    return ("follow-up", follow_up) if follow_up else (row, intent)


def _less_opener(case: Case) -> Case | None:
    text = normalise(case.message.text)
    opener = _opener().match(text)
    return _reread(case, text[opener.end() :].rstrip("?")) if opener else None


def _reread(case: Case, text: str) -> Case:
    return Case(case.knowledge, case.knowledge.parser.parse(text), case.context)


def _as_change(case: Case, last: Plugin) -> Reading:
    return case.reading(last, Context(last, case.context.last_answers))


def _after_result(case: Case, last: Plugin, intent: Intent) -> Intent | None:
    asks_of_a_part = case.message.says("holds") and case.parts and not case.message.has_load
    if rest := _less_opener(case) or (case if asks_of_a_part else None):
        return _said_to_follow(rest, last)
    if not any(map(str.isalpha, case.message.text)):
        return None
    if isinstance(intent, Task) and intent.is_named:
        return (_other_type(case, last) or _own_type(case, last)) if case.parts else None  # "compare types"
    # With no such words, only a single value goes on from the result: more may be another machine.
    reading = _as_change(case, last) if isinstance(intent, Unclear | Task) else Reading()
    is_single = len(reading.answers) + len(reading.doubts) + len(reading.narrowed) == 1
    return NewValue(reading) if is_single and reading.is_understood and not reading.unused else None


def _said_to_follow(rest: Case, last: Plugin) -> Intent | None:
    message = rest.message
    if _SIZE.fullmatch(message.text):
        return OtherPart(size=message.text)
    if rest.parts and message.says("digits") and not message.has_load:
        return _other_part(rest) if last.kind == "selector" else None
    if message.has_load and not rest.parts and (rest.families or message.says("request")):
        return None  # «а ещё нужна муфта на 4 кВт» is another machine
    return _new_value(rest, last)


def _other_part(rest: Case) -> Intent | None:
    """With a quantity or a complaint, a code is a lookup of its own."""
    _row, alone = table.bound(rest)
    if (
        not isinstance(alone, Lookups)
        or alone.sought.tool
        or any(each.pieces for each in alone.sought.things)
    ):
        return None
    return OtherPart(alone.sought)


def _new_value(rest: Case, last: Plugin) -> Intent | None:
    reading = _as_change(rest, last)
    is_own = all(doubt.options for doubt in reading.doubts) and (not rest.families or last in rest.families)
    if is_own and (reading.is_understood or reading.refusals):
        return NewValue(reading)
    return _other_type(rest, last) or (NewValue(reading) if reading.doubts and not rest.parts else None)


def _other_type(case: Case, last: Plugin) -> Intent | None:
    """Words with no figure that another selector of the same job takes: «а шинную?», "and a freewheel?"."""
    others = [other for other in case.knowledge.selectors if other is not last and other.job == last.job]
    for other, reading in case.readings(others) if not case.message.says("digits") else ():
        if (reading.is_understood or other in case.families) and not reading.leftovers:
            return OtherPart(selector=other.name, line=case.message.text)
    return None


def _own_type(case: Case, last: Plugin) -> Intent | None:
    """The same words, where the last result is already of the selector that takes them."""
    reading = Reading() if case.message.says("digits") else _as_change(case, last)
    return NewValue(reading) if reading.answers and not reading.leftovers else None


def _after_card(case: Case, intent: Intent) -> Intent | None:
    """A duty asks whether the part holds. A bore or a word such as "urethane" adds to its name."""
    rest = _less_opener(case)
    if case.mentions or case.families or not (rest or isinstance(intent, Unclear)):
        return None
    if case.message.has_load:
        return WillItHold(intent) if isinstance(intent, Task) else None
    added = (rest or case).message.text
    before, after = (
        table.bound(replace(_reread(case, text), context=Context()))[1]
        for text in (case.context.last_card, f"{case.context.last_card} {added}")
    )
    if not (isinstance(after, Lookups) and after != before and any(map(str.isalpha, added))):
        return None
    [wanted, *others] = after.sought.things
    return None if others or wanted.unused or after.sought.unknown else after
