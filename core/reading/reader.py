"""The reader's two doors, `read` and `explain`, and its services to those who hold a name or a figure."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from pathlib import Path

from core.contract.outcome import Outcome
from core.contract.plugin import Plugin
from core.contract.rules import Designated, Figure, Rule, Token
from core.guard import guarded
from core.language.spelling import normalise
from core.language.text import _
from core.language.translation import Translator
from core.reading.bind.case import Case, Knowledge
from core.reading.bind.follow_ups import bound
from core.reading.bind.intents import MAX_LINE_CHARS, TOO_LONG, Context, Intent, Reading, Reply, Unclear
from core.reading.bind.sought import Designation
from core.reading.explanation import explanation
from core.reading.lex.codes import Catalogue
from core.reading.lex.figures import figures_in, symbols_of
from core.reading.match.adapters import decode
from core.reading.match.findings import Count, Value
from core.reading.message import Parser

_MOST_PIECES, _MOST_FIGURES = 2400, 1250
_PIECE = re.compile(r"\d+|[^\W\d]+|\S")


class Reader:
    """Build it once for the installed plugins; its methods are then pure functions."""

    def __init__(self, plugins: Sequence[Plugin], translator: Translator, catalogue: Catalogue) -> None:
        self._plugins, self._translator, self._catalogue = plugins, translator, catalogue

    @cached_property
    def _knowledge(self) -> Knowledge:
        return Knowledge(self._plugins, self._translator, self._catalogue)

    def read(self, text: str, context: Context | None = None) -> Intent:
        context = context or Context()
        if _is_too_long(text):
            return Reply(Reading(refusals=[TOO_LONG])) if context.plugin else Unclear(is_too_long=True)
        if context.plugin and (whole := self._knowledge.reader_of(context.plugin).whole_reply(text, context)):
            return Reply(whole)
        return bound(self._case(text, context))[1]

    def explain(self, text: str, context: Context | None = None) -> list[str]:
        """Each span, the rule that took it and what became of it, with the rivals."""
        if _is_too_long(text):
            return ["frame    too long to read"]
        case = self._case(text, context or Context())
        return list(explanation(case, *bound(case)))

    def _case(self, text: str, context: Context) -> Case:
        return Case(self._knowledge, self._knowledge.parser.parse(text), context)

    def is_in_inches(self, text: str) -> bool | None:
        """Whether a text's lengths are typed in inches or in millimetres. None if it names neither."""
        may_have_unit = not (text.isdecimal() or _is_too_long(text))
        figures = self._knowledge.parser.parse(text).figures if may_have_unit else []
        kinds = {"imperial" in symbols for symbols in map(symbols_of, figures) if "length" in symbols}
        return max(kinds, default=None)

    def quantity(self, text: str) -> int | None:
        """The number of pieces that a whole message gives: «5 штук», "five", "x3"."""
        items = [] if _is_too_long(text) else self._knowledge.parser.parse(text).items
        match [item.value for item in items if not item.has("small", "stop")]:
            case [Count(pieces)]:
                return pieces
            case [Value(figures=[Figure(value=value, unit=None, refusal=None)])] if value % 1 == 0:
                return int(value)
        return None

    def card_of(self, named: Designation) -> Outcome | None:
        """What a plugin says of a designation that was taken for its own."""
        if (plugin := self._knowledge.plugins.get(named.plugin)) is None:
            return None
        found = designations(named.designation, plugin.rules, plugin) if plugin.rules else []
        if len(found) == 1:
            return guarded(plugin.name, found[0].card)
        mentions = guarded(plugin.name, lambda: list(plugin.recognise(normalise(named.designation))))
        if mentions:
            return max(mentions, key=lambda mention: mention.end - mention.start).outcome
        return (decode([plugin], named.designation, any_layout=True) or ("", None))[1]


def _is_too_long(text: str) -> bool:
    """Some signs unfold into many. No list of real codes has so many figures, or words and signs."""
    if len(text) > MAX_LINE_CHARS or len(tidy := normalise(text)) > 2 * MAX_LINE_CHARS:
        return True
    pieces = _PIECE.findall(tidy)
    return len(pieces) > _MOST_PIECES or sum(map(str.isdecimal, pieces)) > _MOST_FIGURES


@lru_cache(maxsize=32)
def _parser_of(rules: tuple[Rule, ...], locales: Path | None) -> Parser:
    return Parser([Plugin("own", _("Help"), rules=rules, locales=locales)])


def designations(text: str, rules: tuple[Rule, ...], plugin: Plugin | None = None) -> list[Designated]:
    """What these rules alone find in a text. A plugin's `service` reads a code with it."""
    items = _parser_of(rules, plugin.locales if plugin else None).parse(text).items
    return [item.value for item in items if isinstance(item.value, Designated)]


def figures(text: str) -> Iterator[Figure]:
    """The figures of a tidy text, each at its longest."""
    end = 0
    tokens: list[Token] = sorted(figures_in(text), key=lambda token: (token.start, -token.end))
    for token in tokens:
        if token.start >= end and isinstance(token.value, Figure):
            end = token.end
            yield token.value
