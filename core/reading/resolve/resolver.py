"""The one resolver: the cheapest way through a message, and the rivals that cost as little."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from core.contract.rules import Token
from core.reading.lex.lattice import SLIGHT, UNEXPLAINED


@dataclass(frozen=True)
class Rivals:
    """Two ways to read one stretch of a message."""

    taken: tuple[Token, ...]
    other: tuple[Token, ...]


@dataclass(frozen=True)
class Resolution:
    items: list[Token]  # the findings taken, and between them the atoms that none explains
    rivals: list[Rivals]


class _Way(NamedTuple):
    """A way from the start of the message to some atom: its last token, and the way before that."""

    cost: tuple[int, int, int]  # doubt; then the number of findings; then their rules' places in the order
    token: Token | None = None
    before: "_Way | None" = None
    rivals: tuple[Rivals, ...] = ()


def _cost_unexplained(atom: Token) -> int:
    """A sign needs no explaining, and a small word hardly any."""
    return 0 if atom.has("silent", "stop") else SLIGHT if atom.has("small") else UNEXPLAINED


def resolve(atoms: Sequence[Token], findings: Iterable[Token]) -> Resolution:
    """A way costs the doubt of its findings, and each atom that it leaves unexplained."""
    starting: defaultdict[int, list[tuple[int, Token]]] = defaultdict(list)
    for place, finding in enumerate(findings):
        starting[finding.start].append((place, finding))
    way, best = _Way((0, 0, 0)), dict[int, _Way]()  # by where each way ends
    for atom in atoms:
        doubt, count, places = way.cost
        steps = {atom: (doubt + _cost_unexplained(atom), count, places)}
        for place, finding in starting.get(atom.start, ()):
            steps[finding] = (doubt + finding.doubt, count + 1, places + place)
        for token, cost in steps.items():
            if (other := best.get(token.end)) is None or cost[0] < other.cost[0]:
                best[token.end] = _Way(cost, token, way)
            elif cost[0] == other.cost[0]:
                best[token.end] = _of_equal_doubt(other, _Way(cost, token, way))
        way = best[atom.end]
    items: list[Token] = []
    rivals: list[Rivals] = []
    while way.token and way.before:
        items += [] if "silent" in way.token.symbols else [way.token]
        rivals += way.rivals
        way = way.before
    return Resolution(items[::-1], rivals[::-1])


def _of_equal_doubt(first: _Way, second: _Way) -> _Way:
    """The way with fewer findings wins. The other is a rival if as short, or a guess."""
    winner, loser = (second, first) if second.cost < first.cost else (first, second)
    taken, other = _since_they_parted(winner, loser)
    if len(taken) != len(other) and not any(token.is_guess for token in taken):
        return winner
    return winner._replace(rivals=(*winner.rivals[:3], Rivals(taken, other)))


def _since_they_parted(first: _Way, second: _Way) -> tuple[tuple[Token, ...], tuple[Token, ...]]:
    """The findings of each way after the last point that they share."""
    ways, findings = [first, second], (list[Token](), list[Token]())
    while ways[0] is not ways[1]:
        ends = [way.token.end if way.token else -1 for way in ways]
        side = ends.index(max(ends))
        way = ways[side]
        assert way.token and way.before, "all ways begin at the same point"
        findings[side].extend([way.token] if way.token.rule else [])
        ways[side] = way.before
    return tuple(findings[0][::-1]), tuple(findings[1][::-1])
