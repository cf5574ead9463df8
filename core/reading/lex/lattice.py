"""All the tokens of a message, by where they stand."""

import bisect
from collections import defaultdict
from collections.abc import Iterable, KeysView, Sequence
from copy import copy

from core.contract.rules import Token

# What the resolver pays for a reading. A guess is far cheaper than a word or a figure left unexplained.
SLIGHT, GUESS, UNKNOWN_MARKING, UNEXPLAINED = 1, 10, 50, 100
_EDGE = frozenset({"stop", "row"})
_MOST_SILENT_SIGNS = 4  # between two tokens that still follow each other


class Lattice:
    """`atoms` are the words, runs of digits and signs. Every other token spans whole atoms.

    A silent sign, such as a colon or a bracket, does not part the tokens on its two sides.
    """

    def __init__(self, text: str, atoms: Sequence[Token]) -> None:
        self.text, self.lower, self.atoms = text, text.lower(), atoms
        self.spoken = [atom for atom in atoms if "silent" not in atom.symbols]  # phrases are made of these
        self.settled: set[int] = set()  # the places at which no further match is to start
        self._by_symbol: defaultdict[str, list[Token]] = defaultdict(list)
        self._row_starts = [atom.end for atom in atoms if "row" in atom.symbols]
        borders = [atom for atom in atoms if atom.has("row", "cell")]  # each has a space on both sides
        self._cell_starts = {0, *(border.end + 1 for border in borders)}
        self._cell_ends = {len(text), *(border.start - 1 for border in borders)}
        self._in_rows: defaultdict[int, set[str]] = defaultdict(set)
        self._previous_ends = _previous_ends(atoms)
        self._starting: dict[int, tuple[Token, ...]] = {atom.start: () for atom in atoms}
        self._ending: dict[int, tuple[Token, ...]] = {atom.end: () for atom in atoms}
        self._following = dict(self._ending)
        self.add(atoms)

    def add(self, tokens: Iterable[Token]) -> None:
        for token in tokens:
            if token.start in self._starting and token.end in self._ending:
                self._starting[token.start] += (token,)
                self._ending[token.end] += (token,)
                for end in self._previous_ends[token.start]:
                    self._following[end] += (token,)
                self.in_row(token.start).update(token.symbols)
                for symbol in token.symbols:
                    self._by_symbol[symbol].append(token)

    def branched(self) -> "Lattice":
        """A copy, to which one plugin's tokens can be added."""
        other = copy(self)
        other._starting, other._ending = dict(self._starting), dict(self._ending)
        other._following, other.settled = dict(self._following), set()
        other._in_rows = defaultdict(set, {row: set(symbols) for row, symbols in self._in_rows.items()})
        other._by_symbol = defaultdict(list, {name: list(tokens) for name, tokens in self._by_symbol.items()})
        return other

    @property
    def symbols(self) -> KeysView[str]:
        return self._by_symbol.keys()

    def having(self, symbol: str) -> Sequence[Token]:
        return self._by_symbol.get(symbol, ())

    def starting(self, start: int) -> Sequence[Token]:
        return self._starting.get(start, ())

    def following(self, end: int) -> Sequence[Token]:
        return self._following[end]

    def after(self, end: int) -> frozenset[str]:
        return _symbols(self._following[end])

    def before(self, start: int) -> frozenset[str]:
        return _symbols([token for end in self._previous_ends[start] for token in self._ending[end]])

    def in_row(self, start: int) -> set[str]:
        return self._in_rows[bisect.bisect_right(self._row_starts, start)]

    def is_whole_cell(self, start: int, end: int) -> bool:
        """Whether the span is all of a row, or of a table's cell."""
        return start in self._cell_starts and end in self._cell_ends

    def is_whole_row(self, start: int, end: int, passing: str) -> bool:
        """Whether its row has nothing but signs and `passing` words outside this span."""
        first, last = (bisect.bisect_left(self.atoms, at, key=lambda atom: atom.start) for at in (start, end))
        for side in (range(first - 1, -1, -1), range(last, len(self.atoms))):
            atoms = (self.atoms[at] for at in side)
            other = next((a for a in atoms if a.has("row") or not a.has("silent", "stop", passing)), None)
            if other and not other.has("row"):
                return False
        return True

    def typed(self, start: int, end: int) -> str:
        return self.text[start:end]


def _previous_ends(atoms: Sequence[Token]) -> dict[int, tuple[int, ...]]:
    """By the start of each atom: where the atom before it ends, and the ones before that if it is silent."""
    by_start: dict[int, tuple[int, ...]] = {}
    ends: tuple[int, ...] = ()
    for atom in atoms:
        by_start[atom.start] = ends
        ends = (atom.end, *ends[:_MOST_SILENT_SIGNS]) if "silent" in atom.symbols else (atom.end,)
    return by_start


def _symbols(tokens: Sequence[Token]) -> frozenset[str]:
    """Where only silent signs stand, the message ends."""
    spoken = [token.symbols for token in tokens if "silent" not in token.symbols]
    return (frozenset() if spoken else _EDGE).union(*[token.symbols for token in tokens])
