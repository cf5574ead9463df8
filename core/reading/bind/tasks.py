"""Which selectors a new task may be for."""

from collections.abc import Sequence

from core.contract.plugin import Plugin
from core.reading.bind.case import Case, Readings
from core.reading.bind.intents import Context, Reading, Task


def is_a_duty(reading: Reading) -> bool:
    """One figure may be a detail of a complaint or a lookup. A load, or two figures, ask for a selection."""
    figures = [name for name, value in reading.answers.items() if isinstance(value, float)]
    return len(figures) > 1 or not {"power", "torque"}.isdisjoint(figures)


def task_for(case: Case, named: Sequence[Plugin]) -> Task:
    """Of the plugins named, or of all selectors if none is, those that leave the least unexplained."""
    readings = sorted(case.readings(named or _worth_trying(case)), key=lambda each: each[1].leftovers)
    if len(named) == len(readings) == 1:
        return Task([*_rivals(case, *readings[0]), *readings])
    fewest_figures = min((reading.figures_left for _plugin, reading in readings), default=0)
    best = [(plugin, reading) for plugin, reading in readings if reading.figures_left == fewest_figures]
    if named:
        return Task(
            [(plugin, reading) for plugin, reading in best if reading.leftovers == best[0][1].leftovers]
        )
    best = [(plugin, reading) for plugin, reading in best if reading.is_telling]
    return Task([*best, *_others_for_strange_words(case, best)], False, _as_change(case, best))


def _worth_trying(case: Case) -> list[Plugin]:
    """Where the first selector places every figure, one that has no question for some of them must lose."""
    selectors = _one_for_each_form(case)
    if any(reading.figures_left for _plugin, reading in case.readings(selectors[:1])):
        return selectors
    figures = [figure for figure in case.message.figures if figure.unit]
    return selectors[:1] + [
        plugin
        for plugin in selectors[1:]
        if all(any(figure.suits(question.kind) for question in plugin.form.questions) for figure in figures)
    ]


def _one_for_each_form(case: Case) -> list[Plugin]:
    """A selector that shares no name with others, and has the job of an earlier one, waits to be named."""
    selectors = case.knowledge.selectors
    return [
        plugin
        for at, plugin in enumerate(selectors)
        if plugin.shared_words
        or plugin.job is None
        or all(other.job != plugin.job for other in selectors[:at])
    ]


def _rivals(case: Case, plugin: Plugin, own: Reading) -> Readings:
    """«Муфта» is any coupling or clutch, so beside another selector's words it settles nothing."""
    is_known = case.knowledge.parser.lexer.is_known
    if case.names_outright or case.parts or not any(map(is_known, own.unused)):
        return []
    others = case.readings(other for other in _one_for_each_form(case) if other is not plugin)
    return [
        (p, r)
        for p, r in others
        if r.is_telling and len(r.unused) < len(own.unused) and r.figures_left <= own.figures_left
    ]


def _others_for_strange_words(case: Case, best: Readings) -> Readings:
    """Any duty suits the first selector, so words that nobody knows may be naming another job."""
    selectors = _one_for_each_form(case)
    strange_words = sum(item.has("unknown") for item in case.message.items)
    if [plugin for plugin, _reading in best] != selectors[:1] or strange_words < 2:
        return []
    return case.readings(plugin for plugin in selectors[1:] if plugin.takes_drive)


def _as_change(case: Case, best: Readings) -> Reading | None:
    """A figure or two with no family named may change the last result."""
    last = case.context.last_plugin
    is_brief = any(plugin is last and len(reading.answers) < 3 for plugin, reading in best)
    if last is None or not (is_brief or last.kind == "tool"):
        return None
    reading = case.reading(last, Context(last, case.context.last_answers))
    return reading if is_brief or (reading.answers and not reading.leftovers) else None
