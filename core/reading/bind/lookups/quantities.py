"""Finds the quantity of a thing where no word marks it: in a cell of its own, or bare beside a code."""

from collections.abc import Collection, Sequence

from core.contract.rules import Token
from core.reading.match.findings import Count, Label
from core.reading.resolve.tiles import Tile, is_covered

_MOST_BARE_PIECES = 999


def counts_in(items: Sequence[Token]) -> list[Count]:
    return [item.value for item in items if isinstance(item.value, Count)]


def pieces_of(item: Token) -> int:
    return item.value.pieces if isinstance(item.value, Count) else int(item.typed)


def _may_count(item: Token) -> bool:
    return item.rule == "figure" and item.typed.isdecimal() and 0 < int(item.typed) <= _MOST_BARE_PIECES


def is_small_number(item: Token) -> bool:
    return _may_count(item) and len(item.typed) < 3


def in_own_cell(row: Sequence[Token]) -> Token | None:
    """A first column is the row's number, if another such figure follows it."""
    is_border = [True, *("cell" in item.symbols for item in row), True]
    alone = [item for at, item in enumerate(row) if is_border[at] and is_border[at + 2] and _may_count(item)]
    later = [item for item in alone if item is not row[0]]
    return next(iter(later or alone), None) if len(row) > 1 else None


def beside_a_code(
    before: Sequence[Token],
    after: Sequence[Token],
    qualifiers: Collection[Tile[str]],
    bores: Collection[Token],
) -> Token | None:
    """A bare figure is a quantity if only the part's own words stand between it and the code."""

    def telling(items: Sequence[Token], *passed: str) -> list[Token]:
        return [i for i in items if not i.has(*passed) and not is_covered(i, qualifiers)]

    following = telling(after, "stop", "request")
    counts_a_noun = any(item.has("word") and not item.has("small") for item in following[1:2])
    if following and is_small_number(following[0]) and following[0] not in bores and not counts_a_noun:
        return following[0]
    match telling([item for item in before if not isinstance(item.value, Label)], "small", "stop"):
        case [only] if _may_count(only) and not before[-1].has("stop"):
            return only
    return None
