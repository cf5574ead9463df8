"""Reads the designations of both ГОСТ couplings: torque, then each hub's bore and version."""

import re
from dataclasses import dataclass

from core.sdk import Match
from core.selectors.coupling.naming import Item

PINS, STAR, EITHER, OTHER = "muvp", "gost_spider", "either", "other"
LONG, SHORT = 1, 2
FAMILY_BY_STANDARD = {"21424": PINS, "14084": STAR, "50894": STAR}
_VERSION = r"(?:[1-4]|i{1,2})(?:\.[1-4])?(?![.,]?\d)"  # "I.1" is an older edition's type and version
_BORE = r"\d{1,3}(?:,\d{1,3}(?=-[1-4]\b))?"  # a bore that is made to order may have a fraction
_HUBS = re.compile(rf"(?:(?: ?- ?|[xх×*/]){_BORE}(?: ?[-.] ?{_VERSION})?){{0,2}}|(?: \d{{1,3}} [1-4]){{1,2}}")
_HUB = re.compile(rf"({_BORE})(?: ?[-. ] ?({_VERSION}))?")
_VERSIONS = {"i": LONG, "ii": SHORT, "1": 1, "2": 2, "3": 3, "4": 4}
_CLIMATE_LETTERS = str.maketrans("YTЗ", "УТ3")

_PIECES = (
    "standard ('[рpr]'? issue:('[0-9]{4,5}' ('-' '[0-9]{2,4}' '[*]'?)?))?"
    " | with_spider | hub | coupling | spider | spares (and spares)? | build"
    " | climate:('ухл|хл|[уyтt]' '[1-5]' | 'уз') | outer? outer_mm:length"
)
_SIZE = "(number:bare hubs:((times | slash)? (bare | 'ii?'))* | number:torque)"
PATTERNS = {
    family: f"{piece}+ ({_SIZE} {piece}*)? | {_SIZE} {piece}+"
    for family, piece in ((PINS, f"(pin_type | {_PIECES})"), (STAR, f"({_PIECES})"))
}


@dataclass(frozen=True)
class Hub:
    bore_mm: float
    version: int | None = None


@dataclass(frozen=True)
class Designation:
    family: str  # EITHER where only the numbers are given, which both standards write alike
    number: float | None = None  # the torque, as a rule
    hubs: tuple[Hub, ...] = ()
    climate: str = ""
    standard: str = ""  # as typed, in digits: "21424-93"
    item: Item = "coupling"  # an element is a spider, or pins and bushes
    outer_mm: float | None = None  # measured, in place of a number


def designation(match: Match, *families: str) -> Designation | None:
    """None unless it is well formed, and of one of these families."""
    standard = match.text("issue").rstrip("*")
    if (family := _family(match, standard)) not in families or (hubs := _hubs(match)) is None:
        return None
    is_a_count = match.labelled[0][0] == "number" and not hubs  # "2 муфты МУВП"
    lacks_hubs = (family == OTHER and not hubs) or (family == EITHER and not (hubs and hubs[0].version))
    if is_a_count or lacks_hubs or len(match.all("pin_type")) > 2:
        return None
    if match.has("spares", "spider") and family == PINS:
        hubs = ()  # "втулка МУВП 14х27" gives the bush's own dimensions
    is_element = match.has("spares") or (match.has("spider") and not hubs)
    return Designation(
        family,
        next((figure.value for figure in match.figures("number")), None),
        hubs,
        match.text("climate").upper().translate(_CLIMATE_LETTERS),
        standard,
        "element" if is_element else "hub" if match.has("hub") else "coupling",
        next((figure.length_mm for figure in match.figures("outer_mm")), None),
    )


def _hubs(match: Match) -> tuple[Hub, ...] | None:
    """None where the figures after the number are not written as hubs are."""
    if not (tokens := match.all("hubs")):
        return ()
    opening = match.labelled[0][1].start
    typed = match.typed[match.all("number")[0].end - opening : tokens[-1].end - opening].lower()
    if not _HUBS.fullmatch(typed):
        return None
    found = _HUB.findall(typed)
    return tuple(Hub(float(bore.replace(",", ".")), _VERSIONS.get(version)) for bore, version in found)


def _family(match: Match, standard: str) -> str:
    """Empty where no word tells of a coupling."""
    if standard:
        return FAMILY_BY_STANDARD.get(standard[:5], OTHER if match.has("coupling") else "")
    if match.has("pin_type", "with_spider"):
        return PINS if match.has("pin_type") else STAR
    if match.has("spider") and match.has("number", "standard"):
        return STAR
    return EITHER if match.has("coupling", "hub") else ""
