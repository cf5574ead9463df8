"""Finds what is not on file: an unknown marking, or a part of another trade."""

import re

from core.reading.bind.case import Case
from core.reading.bind.intents import Intent, Lookups
from core.reading.bind.sought import Designation, Sought, Unlisted, Wanted
from core.reading.match.adapters import decode
from core.reading.match.findings import Aside, Marking, of_kind
from core.reading.message import Message

_SHORTEST_MARKING = 4  # "M4" and "B5" are details of something else; three digits such as "095" are enough
_LIKE_A_CODE = re.compile(r"(?<![^\W\d])[^\W\d]{1,8}[ -]?\d\d[\w./-]*(?: [a-z]{1,4}\b)?")
_MOST_TRIES = 6


def another_trade(case: Case) -> Intent | None:
    """A pipe coupling or a car's cross is called that. With a duty, the selector says it before any code."""
    message = case.message
    trade = next((remark for remark in message.remarks if remark.meanings[0].startswith("trade.")), None)
    is_about_more = len(message.frame.rows) > 1 or message.has_load or case.parts
    if trade is None or is_about_more or _is_an_answer(case):
        return None
    return _unlisted(case, trade.typed, trade.meanings[0].removeprefix("trade."))


def _is_an_answer(case: Case) -> bool:
    """As in "backstop, through a fluid coupling", where it answers that selector's own question."""
    if case.context.plugin and case.reply.answers:
        return True
    readings = case.readings(case.families) if case.names_outright else ()
    return any(plugin.job and reading.answers and not reading.doubts for plugin, reading in readings)


def not_on_file(case: Case) -> Intent | None:
    """A marking with no duty beside it is no selection: it gets the closest codes, or its ways on."""
    message, is_in_selection = case.message, case.context.plugin is not None
    if message.has_load or (is_in_selection and (case.reply.is_understood or case.reply.narrowed)):
        return None
    if not message.says("digits"):
        return _series_alone(case)
    if not is_in_selection and _has_sure_figure(case):
        return None
    markings = [
        item.typed
        for item, _marking in of_kind(message.items, Marking)
        if len(item.typed) >= _SHORTEST_MARKING - item.typed.isdecimal()
    ]
    if near := next(filter(case.knowledge.catalogue.closest, _may_be_codes(message, markings)), None):
        return _unlisted(case, near)
    return _unlisted(case, markings[0]) if markings and not is_in_selection and _is_of_a_part(case) else None


def _series_alone(case: Case) -> Intent | None:
    """A series with no size: "NFR"."""
    text, plugins = case.message.lattice.text, list(case.knowledge.plugins.values())
    series = decode(plugins, text, any_layout=True) if text.isalpha() and 2 < len(text) < 12 else None
    return Lookups(Sought((Wanted(Designation(text, series[0])),))) if series else None


def _has_sure_figure(case: Case) -> bool:
    return any(
        isinstance(value, float) and name not in reading.guessed.values()
        for _plugin, reading in case.readings(case.families or case.knowledge.selectors[:1])
        for name, value in reading.answers.items()
    )


def _may_be_codes(message: Message, markings: list[str]) -> list[str]:
    """The stretches of the message that may be a mistyped code, the longest first."""
    items = (
        item for item in message.items if not (item.has("small", "stop") or isinstance(item.value, Aside))
    )
    telling = " ".join(item.typed for item in items)
    stretches = [message.lattice.text, telling, *markings, *_LIKE_A_CODE.findall(telling.lower())]
    return list(dict.fromkeys(stretches))[:_MOST_TRIES]


def _is_of_a_part(case: Case) -> bool:
    """It names a kind of part, or says hardly anything else."""
    return (
        bool(case.families) or case.message.says("spider", "hub", "coupling") or len(case.message.items) <= 3
    )


def _unlisted(case: Case, marking: str, trade: str = "") -> Lookups:
    row = case.things.unknown_row(case.message.items)
    wanted = Wanted(Unlisted(marking, trade, row.typed), row.pieces, label=row.label)
    return Lookups(Sought((wanted,), families=tuple(plugin.name for plugin in case.families)))
