"""Reads other makers' L sizes: "Lovejoy L095", "ML100", or a size that SKF does not make."""

from dataclasses import dataclass, replace
from functools import partial

from core.sdk import Designated, Match, OrderLine, Outcome, Rule, Service, _, designations
from core.selectors.jaw import other_cards
from core.selectors.jaw.catalog import SIZES

_MAKERS = {
    "lovejoy": "Lovejoy",
    "rathi": "Rathi",
    "martin": "Martin",
    "tsubaki": "Tsubaki",
    "woods": "TB Wood's",
    "fenner": "Fenner",
    "maska": "Maska",
}
_MAKER_BY_SERIES = {"ml": "Martin", "ms": "Martin", "sw": "Rathi", "al": "Lovejoy"}
_PIECE = f"({' | '.join(_MAKERS)} | coupling | hub | spider | material | build)"
_SERIES = "('l' slash)? series:'al|ml|ms|sw|rrs|l|л'"
_NUMBER = "number:whole (slash 'l'? twin:whole)?"
# With no series, some word of the part must stand beside the number.
_PATTERN = (
    f"({_PIECE}+ comma?)? {_PIECE}* {_SERIES} {_NUMBER} {_PIECE}*"
    f" | {_PIECE}+ comma? {_PIECE}* {_NUMBER} {_PIECE}* | {_NUMBER} {_PIECE}+"
)


@dataclass(frozen=True)
class _Named:
    maker: str  # may be unknown
    series: str
    number: int
    piece: str  # "hub" or "spider"; empty for the whole coupling
    twin: int  # the second size of an element that two share


def _read(match: Match) -> Designated | None:
    series, number = match.text("series").replace("л", "l"), int(match.figures("number")[0].value)
    maker = _MAKERS.get(match.first(*_MAKERS), "")
    is_foreign = 10 <= number <= 999 and _is_foreign(match, maker, series, number)
    if not (is_foreign and match.takes_whole_clauses("number")):
        return None
    is_of_two_series = match.first("slash", "number") == "slash"  # "L/AL 095"
    named = _Named(
        maker or _MAKER_BY_SERIES.get(series, ""),
        "L" if is_of_two_series else series.upper() or "L",
        number,
        match.first("spider", "hub"),
        next((int(figure.value) for figure in match.figures("twin")), 0),
    )
    return Designated(partial(_card, named), named)


def _is_foreign(match: Match, maker: str, series: str, number: int) -> bool:
    """MS 100 is also a motor's frame and AL an alloy. A plain L size is SKF's if SKF makes it."""
    if maker and series:
        return True
    is_unlisted = series == "l" and all(int(size.size) != number for size in SIZES)
    is_named = series == "ml" or (series in ("ms", "al") and match.has("coupling", "hub", "spider"))
    is_size = len(match.all("number")[0].typed) == 3 or bool(series)
    return bool(maker or is_named or is_unlisted) and is_size and bool(other_cards.namesakes_of(number, ""))


def _card(named: _Named) -> Outcome:
    """A hub or a spider has no code on file, so it is ordered by its coupling's name."""
    card = other_cards.card(
        named.maker, named.series, named.number, has_order=not named.piece, twin=named.twin
    )
    if not (named.piece and named.maker):
        return card
    code = f"{named.maker} {card.size} {named.piece}"
    is_spider = named.piece == "spider"
    line = OrderLine(code, named.maker, _("spider") if is_spider else _("hub"), is_wear_part=is_spider)
    return replace(card, as_typed=(line,))


RULES = (
    Rule(
        "maker.size",
        _PATTERN,
        _read,
        ("Lovejoy L095 spider", "звёздочка Лавджой L095"),
        passing="glue",
    ),
)


def service(code: str) -> Service | None:
    for found in designations(code, RULES):
        if (
            isinstance(named := found.named, _Named)
            and named.maker
            and other_cards.namesakes_of(named.number, "")
        ):
            return other_cards.service(named.maker, named.series, named.number)
    return None
