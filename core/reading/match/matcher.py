"""Runs rules over a lattice. What a rule has read becomes a token that later rules may build on."""

from collections.abc import Container, Iterable, Iterator

from core.contract.questions import Answers
from core.contract.rules import Designated, Figure, Guess, Match, Rule, Token
from core.guard import guarded
from core.reading.lex.codes import CodeOnFile
from core.reading.lex.figures import symbols_of
from core.reading.lex.lattice import GUESS, SLIGHT, Lattice
from core.reading.match.findings import Weighed
from core.reading.match.patterns import Pattern

_DESIGNATION = frozenset({"designation"})


class Matcher:
    """Of two findings that cost the same, the resolver takes that of the earlier rule.

    So a sure part that fills a row or a cell cannot lose. Such matches are read first, and settle the cell.
    """

    def __init__(self, rules: Iterable[Rule], concepts: Container[str], plugin: str = "") -> None:
        self._plugin = plugin
        self._rules = [
            (rule, Pattern(rule.pattern, rule.name.partition(".")[0], concepts, rule.passing))
            for rule in rules
        ]

    def findings(self, lattice: Lattice, asked: str = "", known: Answers | None = None) -> list[Token]:
        """A rule that gives a figure only adds it to the lattice; any other gives findings."""
        findings: list[Token] = []
        for rule, pattern in self._rules:
            if paths := pattern.matches(lattice):
                paths.sort(key=lambda path: not lattice.is_whole_cell(path[0][1].start, path[-1][1].end))
                matches = (
                    Match(path, lattice, asked, known or {}, pattern.passing)
                    for path in paths
                    if path[0][1].start not in lattice.settled
                )
                made = self._tokens(rule, matches, lattice)
                tokens = (guarded(self._plugin, list, made) or []) if self._plugin else list(made)
                lattice.add(token for token in tokens if token.symbols)
                findings += [token for token in tokens if not isinstance(token.value, Figure)]
        return findings

    def _tokens(self, rule: Rule, matches: Iterable[Match], lattice: Lattice) -> Iterator[Token]:
        for match in matches:
            read = rule.read(match)
            if (read.value if isinstance(read, Guess) else read) is None:
                continue
            token = self._token(rule, match, read)
            is_sure_part = isinstance(read, CodeOnFile | Designated) and not token.doubt
            if is_sure_part and lattice.is_whole_cell(token.start, token.end):
                lattice.settled.update(range(token.start, token.end))
            yield token

    def _token(self, rule: Rule, match: Match, read: object) -> Token:
        """It bears the doubts of its parts, as well as its rule's own."""
        value, doubt, is_guess = read, 0, False
        if isinstance(read, Guess):
            value, doubt, is_guess = read.value, GUESS, True
        elif isinstance(read, Weighed):
            value, doubt, is_guess = read.value, read.doubt, read.is_guess
        plugin, parts = self._plugin, []
        for label, part in match.labelled:
            # A word that a rule only passes over counts as a small word left unexplained.
            doubt += part.doubt + SLIGHT * (label in ("", "filler"))
            plugin, is_guess = plugin or part.plugin, is_guess or part.is_guess
            parts.append(part)
        span, symbols = (parts[0].start, parts[-1].end, match.typed), _symbols(rule, value)
        return Token(*span, symbols, value, doubt, rule.name, tuple(parts), plugin, is_guess)


def _symbols(rule: Rule, value: object) -> frozenset[str]:
    if isinstance(value, Figure):
        return symbols_of(value)
    return _DESIGNATION if isinstance(value, Designated) else frozenset(rule.gives.split())
