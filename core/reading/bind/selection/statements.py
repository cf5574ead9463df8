"""Binds what a plugin's own rules state, or what its question's `hear` makes of a message.

One word can turn a statement round, so a choice is taken only from a clause that is wholly understood.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from core.contract.plugin import Plugin
from core.contract.questions import Answers, Heard, Value
from core.contract.rules import Stated, Token
from core.language.text import excerpt, titled
from core.reading.bind.intents import Reading
from core.reading.bind.leftovers import left_over
from core.reading.bind.selection.figures import readings_for
from core.reading.match import findings
from core.reading.message import THINGS
from core.reading.resolve.resolver import Resolution

_MARKERS = ("correction", "instead", "negation", "or")


def take_heard(plugin: Plugin, heard: Heard, reading: Reading) -> None:
    reading.unused += map(excerpt, heard.unused)
    reading.narrowed |= {name: [] for name in heard.reopened}
    for name, value in heard.answers.items():
        if reason := plugin.form[name].refusal(value):
            reading.refusals.append(titled(plugin.form[name].label, reason))
            reading.narrowed[name] = []
        else:
            reading.answers[name] = value


def stated_in(plugin: Plugin, resolution: Resolution, known: Answers, naming: Sequence[Token]) -> Heard:
    """`naming` are the words that only name the plugin."""
    items = resolution.items
    strays = [item for item in items if _is_stray(item, plugin.name) and item not in naming]
    statements = findings.of_kind(items, Stated)
    answers, doubted = _sure_answers(plugin, resolution, strays)
    unused = set(strays)
    for item, statement in statements:
        derived = statement.derive({**known, **answers}) if statement.derive else {}
        answers = {**derived, **answers}
        is_all_doubted = statement.answers and doubted >= statement.answers.keys()
        if is_all_doubted or (statement.derive and not derived):
            unused.add(item)
    # A stray word may be about what a statement depends on, so then even a known answer is asked again.
    reopened = _depended_on([statement for _item, statement in statements], {} if strays else known)
    reopened = doubted | (reopened - answers.keys())
    listed = left_over(filter(unused.__contains__, items), lambda word: True)
    return Heard(answers, tuple(sorted(reopened)) if answers else (), tuple(listed))


def guessed_in(items: Sequence[Token], reading: Reading) -> dict[str, str]:
    """Each statement that was a guess, with the first answer that was taken from it."""
    guesses = ((item, statement) for item, statement in findings.of_kind(items, Stated) if item.is_guess)
    taken = {item.typed: [name for name in each.answers if name in reading.answers] for item, each in guesses}
    return {typed: names[0] for typed, names in taken.items() if names}


def _sure_answers(
    plugin: Plugin, resolution: Resolution, strays: Sequence[Token]
) -> tuple[dict[str, Value], set[str]]:
    """The answers that are beyond doubt, and the questions of the others."""
    items, answers, doubted = resolution.items, dict[str, Value](), set(_disputed(resolution))
    for item, statement in findings.of_kind(items, Stated):
        for name, value in statement.answers.items():
            if _is_in_doubt(plugin, name, item, items, strays) or answers.setdefault(name, value) != value:
                doubted.add(name)
    return {name: value for name, value in answers.items() if name not in doubted}, doubted


def _depended_on(statements: Sequence[Stated], known: Answers) -> set[str]:
    needed = {name for statement in statements for name in statement.needs} - known.keys()
    return needed.union(*(statement.reopens for statement in statements))


def _is_stray(item: Token, section: str) -> bool:
    if item.rule:
        return not isinstance(item.value, (Stated, findings.Label, *THINGS))
    return not item.has("stop", "greeting", f"{section}.filler")


def _disputed(resolution: Resolution) -> Iterator[str]:
    """The questions that two readings of the same words answer differently."""
    for rivals in resolution.rivals:
        first, second = (
            {
                name: value
                for _item, each in findings.of_kind(way, Stated)
                for name, value in each.answers.items()
            }
            for way in (rivals.taken, rivals.other)
        )
        yield from (name for name in first if second and first[name] != second.get(name))


def _is_in_doubt(
    plugin: Plugin, name: str, item: Token, items: Sequence[Token], strays: Sequence[Token]
) -> bool:
    question, at = plugin.form[name], items.index(item)
    if question.choices:
        clauses = dict(zip(items, accumulate(other.has("stop") for other in items), strict=True))
        # A word of the plugin's own or a correction that found no place may be about any clause.
        turning = [stray for stray in strays if stray.has(*_MARKERS, f"{plugin.name}.turning")]
        return bool(turning) or any(clauses[stray] == clauses[item] for stray in strays)
    # An unknown word may be a figure's unit, and a figure with no place may be its correction.
    is_touched = any(other in strays and not other.rule for other in items[max(at - 1, 0) : at + 2])
    figures = (f for stray in strays if isinstance(stray.value, findings.Value) for f in stray.value.figures)
    return is_touched or any(readings_for(figure, [question]) for figure in figures)
