"""Says what each stage made of a message. It is for those who add words and rules, and is in English."""

from collections.abc import Iterator, Sequence
from dataclasses import fields, is_dataclass

from core.contract.questions import Question
from core.contract.rules import Designated, Figure, Token
from core.reading.bind.case import Case
from core.reading.bind.intents import Context, Intent, Reading, Reply, Task, WillItHold
from core.reading.lex.figures import symbols_of
from core.reading.resolve.resolver import Resolution
from core.reading.resolve.tiles import Tile
from core.standards.motor_names import NamedMotor

_PLAIN_SYMBOLS = frozenset({"word", "figure", "size", "whole", "small"})


def explanation(case: Case, row: str, intent: Intent) -> Iterator[str]:
    message = case.message
    yield from (f"frame    «{typed}» is set aside: {kind}" for typed, kind in message.frame.asides)
    yield from (f"lex      «{typed}» is read as «{meant}»" for typed, meant in message.slips.items())
    yield f"lex      {message.lattice.text!r}"
    task = intent.task if isinstance(intent, WillItHold) else intent
    readings = list(task.readings) if isinstance(task, Task) else []
    if isinstance(intent, Reply) and case.context.plugin:
        readings = [(case.context.plugin, intent.reading)]
    if not readings:
        yield from _resolved(message.resolution, {})
    yield f"bind     by the row “{row}”: {_shown(intent) if not readings else type(intent).__name__}"
    for plugin, reading in readings:
        reader = case.knowledge.reader_of(plugin)
        tiles: list[Tile[object]] = [*case.naming, *message.remarks, *message.words.tiles(reader.choices)]
        phrases = {tile.start: tile for tile in tiles}
        yield f"for {plugin.name}:"
        yield from _resolved(
            reader.resolution(message, case.context if isinstance(intent, Reply) else Context()),
            {start: f"«{tile.typed}» by phrase: {_shown(tile.meanings)}" for start, tile in phrases.items()},
        )
        yield from _bound(reading)


def _resolved(resolution: Resolution, phrases: dict[int, str]) -> Iterator[str]:
    for item in resolution.items:
        if item.rule:
            yield f"resolve  {_finding(item)}"
        elif item.start in phrases:
            yield f"resolve  {phrases[item.start]}"
        elif not item.has("stop") and not any(item.typed in phrase for phrase in phrases.values()):
            symbols = ", ".join(sorted(name for name in item.symbols - _PLAIN_SYMBOLS if name[0] != "'"))
            yield f"resolve  «{item.typed}» by no rule: {symbols or 'a word'}"
    for rivals in resolution.rivals:
        if _shown([token.value for token in rivals.taken]) != _shown([token.value for token in rivals.other]):
            yield f"rival    {'; '.join(map(_finding, rivals.other))}"


def _finding(token: Token) -> str:
    return f"«{token.typed}» by “{token.rule}”{', a guess' * (token.is_guess)}: {_shown(token.value)}"


def _bound(reading: Reading) -> Iterator[str]:
    yield from (f"answer   {name} = {_shown(value)}" for name, value in reading.answers.items())
    yield from (f"guess    «{typed}» for {name}" for typed, name in reading.guessed.items())
    yield from (
        f"ask      {name} {_shown(choices) if choices else ''}" for name, choices in reading.narrowed.items()
    )
    yield from (f"ask      about «{doubt.typed}»: {_shown(doubt.options)}" for doubt in reading.doubts)
    yield from (f"unused   «{typed}»" for typed in reading.unused)


def _shown(value: object) -> str:
    """A short form of any finding, with what is empty left out."""
    match value:
        case Figure():
            return " ".join([f"{value.value:g}", *sorted(symbols_of(value) - _PLAIN_SYMBOLS)])
        case Question() | NamedMotor():
            return value.name
        case Designated():
            return _shown(value.named or "a card of its plugin")
        case float():
            return f"{value:g}"
        case dict():
            return "{" + ", ".join(f"{name}: {_shown(each)}" for name, each in value.items()) + "}"
        case Sequence() if not isinstance(value, str):
            return _shown(value[0]) if len(value) == 1 else f"({', '.join(map(_shown, value))})"
        case _ if is_dataclass(value):
            own = ((f.name, getattr(value, f.name)) for f in fields(value) if f.compare)
            shown = (
                f"{name}={_shown(each)}" for name, each in own if each and not _shown(each).endswith("()")
            )
            return f"{type(value).__name__}({', '.join(shown)})"
    return str(value)
