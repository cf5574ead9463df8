"""One rule reads the designations of all ranges: a series' name and a size, with pieces in any order.

"ROTEX 28 98 ShA spider", «вставка для муфты HRC-150», "TY90 FH", "PF3BB6".
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from core.sdk import Designated, Match, Rule, code_key
from core.selectors.coupling import cards
from core.selectors.coupling.naming import Item, Make, Named
from core.selectors.coupling.ranges import Range
from core.selectors.coupling.schema import Size

_COLOURS = ("yellow", "red", "orange", "green", "white", "black", "purple")
_OTHER_MAKERS = ("Fenner", "SKF", "Optibelt", "Challenge", "Dunlop")  # with no figures on file
_MATERIALS = ("St", "GJL", "GJS", "Al-D")
_SHORTEST_SURE_NAME = 4  # "GR" is also a grade, "SG" an iron and "HRC" a hardness
_SMALLEST_BORE_MM = 6  # a smaller figure is a quantity

_PIECE = (
    "(maker:(maker | 's' '2' 'ci') | colour | with_spider | complete | element:(spider | element) | tyre"
    " | marker | kind | hub:(hub | flange) | coupling | build | material)"
)
_SHORE = "hardness:((whole | degrees) shore '[adад]'? | shore '[adад]'? '[0-9]{2}')"
_HARDNESS = f"{_SHORE} | hardness:('9[2458]' '[aа]'? | '64' 'd')"
_BORE = (
    "(component:('[12]' '[ab]'?)? bore:length | (shaft | 'bore|d[12]') bore:size (and bore:size)?"
    " | bore:size ('h' '7' | 'bore')) ('h' '7')?"
)
_HUBS = "hubs:('[fhb]{1,2}k?' (slash '[fhb]')?) (pins:whole pins? | bore:size and bore:size)?"
_DETAIL = (
    f"({_PIECE} | {_HARDNESS} | {_BORE} | {_HUBS} | pins:whole pins | bush? bush_size:'[1-5][0-9][0-4][0-9]')"
)
_SIZE = f"size:(whole 'da|b'?) (slash second:whole)? {_DETAIL}*"


def rule(plugin: str, ranges: Sequence[Range], examples: tuple[str, ...]) -> Rule:
    """The ranges' own words become its concepts."""
    names, prefixes = f"range.of_{plugin}", f"range.prefix_{plugin}"
    concepts: list[tuple[str, str]] = []
    for each in ranges:
        settings, maker = each.settings, each.maker.lower()
        concepts += [
            (names, settings.words),
            (names, each.type.common_words if settings.common_name else ""),
            (prefixes, settings.prefix),
            (_concept(each), settings.words),
            ("range.marker", settings.marker),
            ("range.maker", maker),
            (_maker_concept(each.maker), maker),
        ]
    by_name = f"name:{names} {_PIECE}* (prefix:{prefixes}? {_SIZE} | {_SHORE} {_PIECE}*)?"
    pattern = f"({_PIECE}+ comma?)? ({by_name} | prefix:{prefixes} {_SIZE}) (comma {_DETAIL}+)?"
    if any(each.settings.has_two_bore_names for each in ranges):
        pattern += f" | element:spider size:whole slash second:whole {_DETAIL}*"
    read = partial(_read, tuple(ranges))
    return Rule("range.designation", pattern, read, examples, "designation", "glue", tuple(concepts))


@cache
def _concept(range_: Range) -> str:
    return f"range.series_{code_key(range_.maker + range_.settings.series)}"


def _maker_concept(maker: str) -> str:
    return f"range.by.{maker}"


def _ranges(match: Match, known: Sequence[Range]) -> tuple[tuple[Range, ...], str]:
    """The ranges that it may be of, and a maker that is named and has none of them."""
    marker = next((token.typed.lower() for token in match.all("marker")), "")
    known, prefix = [each for each in known if each.settings.marker == marker], match.text("prefix")
    if names := match.concepts("name"):
        named = [each for each in known if _concept(each) in names]
    else:
        named = [each for each in known if prefix and each.settings.prefix == prefix]
    if match.has("maker"):
        if own := _of_the_maker(match, known, named):
            return (own,), ""
        if not _other_maker(match):
            return (), ""
    elif named:
        return (named[0],), ""
    is_common = not prefix and all(each.settings.common_name for each in named)
    return tuple(each for each in known if each.settings.common_name and is_common), _other_maker(match)


def _other_maker(match: Match) -> str:
    said = match.concepts("maker")
    return next((maker for maker in _OTHER_MAKERS if _maker_concept(maker) in said), "")


def _of_the_maker(match: Match, known: Sequence[Range], named: Sequence[Range]) -> Range | None:
    """A maker's own name outranks ROTEX, which also names the type."""
    for each in () if _other_maker(match) else known:
        is_said = (
            _maker_concept(each.maker) in match.concepts("maker") or match.text("maker") == each.maker.lower()
        )
        is_meant = each in named or (each.settings.common_name and not match.has("prefix"))
        if is_said and is_meant and (not named or each.settings.type == named[0].settings.type):
            return each
    return None


def _size(match: Match, range_: Range) -> Size | None:
    """Beside its series' name, the digits of a size are enough: "Gearflex 20" is GF20DA."""
    by_key, by_number = _sizes_of(range_)
    typed = code_key(match.text("size")).lstrip("0")
    exact = by_key.get(code_key(match.text("prefix")) + typed)
    return exact or (by_number.get(re.sub(r"\D", "", typed)) if match.has("name") else None)


@cache
def _sizes_of(range_: Range) -> tuple[dict[str, Size], dict[str, Size]]:
    """By `code_key`, and by each number in a name. Of two with the same, the smaller counts."""
    sizes = range_.sizes[::-1]
    names = ((size, f"{size.size} {size.name[len(range_.maker) :]}") for size in sizes)
    by_number = {number: size for size, name in names for number in re.findall(r"\d+", name)}
    return {code_key(size.size): size for size in sizes}, by_number


def _is_meant(match: Match, ranges: Sequence[Range], size: Size | None) -> bool:
    """A short name needs a size on file, a noun beside it or the row to itself."""
    numbers = [int(figure.value) for figure in match.figures("size", "second")]
    if match.has("prefix") and not match.has("name"):
        [prefix], first = match.all("prefix"), match.all("size")[0]
        is_one_word = prefix.end == first.start or len(prefix.typed) > 1
        return size is not None and is_one_word
    if not match.has("name"):  # only the curved jaw type numbers its spiders by two bores
        return numbers[0] < numbers[1] < 2 * numbers[0]
    if len(match.text("name")) >= _SHORTEST_SURE_NAME:
        return True
    smallest = int(re.sub(r"\D", "", ranges[0].sizes[0].size))
    if size is None and numbers and not smallest <= numbers[0] < 1000:
        return False
    if match.has("coupling", "element", "hub", "maker") or match.is_whole:
        return True
    is_for_a_duty = not numbers and "power" in match.in_row and "figure" not in match.before
    is_its_own_number = size is not None and str(numbers[0]) in (size.name or size.size)
    return (is_its_own_number or is_for_a_duty) and "range.hardness" not in match.in_row


def _item(match: Match, hubs: str, bores: int) -> Item:
    """The word "tyre" names the element, but not in "tyre coupling"."""
    if match.has("element") or (match.has("tyre") and not match.has("coupling", "hub")):
        is_whole = match.has("complete", "hub") or bores > 1 or len(hubs) > 1
        return "coupling" if is_whole else "element" if not hubs else "hub"
    is_hub = match.has("hub") or len(hubs) == 1
    return "hub" if is_hub and bores < 2 and not match.has("with_spider") else "coupling"


def _hardness(typed: str) -> str:
    if not (digits := re.search(r"\d+", typed)):
        return ""
    scale = re.sub("shore|sh|шор[ау]?|ш", "", typed)
    is_scale_d = re.search("[dд]", scale) or (int(digits[0]) < 80 and not re.search("[aа]", scale))
    return f"{digits[0]} Sh{'D' if is_scale_d else 'A'}"


def _components(match: Match) -> Iterator[str]:
    """KTR's hub before each bore, as in "1a Ø45"; empty where none is written."""
    written = ""
    for label, token in match.labelled:
        if label == "bore":
            yield written
        written = written + token.typed.lower() if label == "component" else ""


@cache
def _details_lacking(range_: Range) -> list[str]:
    """The labels of the details that this range has none of. With one, a shorter match is read."""
    first = Make(range_, range_.sizes[0])
    element, has_two_bores = first.elements[0].element, range_.settings.has_two_bore_names
    has_bushes = any(hub.hub == "B" for hub in first.hubs)
    has = {"hardness": " Sh" in element, "pins": element.isdecimal(), "hubs": has_bushes}
    has |= {"bush_size": has_bushes, "component": has_two_bores, "second": has_two_bores}
    return [label for label, is_there in has.items() if not is_there]


def leaves_its_size(match: Match) -> bool:
    """In "ROTEX 28 in stock" and «МУВП 250 в наличии» the figure is the size, not inches or volts."""
    return "bare" in match.after and not match.after.isdisjoint({"foreign", "length"})


def _read(known: Sequence[Range], match: Match) -> Designated | None:
    ranges, other_maker = _ranges(match, known)
    if not ranges or match.has(*_details_lacking(ranges[0])):
        return None
    size = _size(match, ranges[0])
    if not (_is_meant(match, ranges, size) and _ends_well(match, size)):
        return None
    typed_size = size.size if size else match.text("prefix", "size").upper()
    named = _with_details(match, Named(ranges, typed_size, maker=other_maker))
    return Designated(partial(cards.card, named), named) if named else None


def _ends_well(match: Match, size: Size | None) -> bool:
    """Whether it neither runs on into the next part, nor stops short of its own size."""
    takes_hub_letter = match.text("size").endswith("b") and not (size and size.size.endswith("B"))
    has_second_noun = len(match.all("element")) > 1 + ("range.rubber" in match.concepts("element"))
    stops_short = not match.has("prefix", "size") and leaves_its_size(match)
    is_whole = match.takes_whole_clauses("name", "prefix", "size")
    return is_whole and not (takes_hub_letter or has_second_noun or stops_short)


def _bores_mm(match: Match) -> list[float]:
    """In "28/38" the larger second number is part of the size's name; a smaller one is a bore."""
    smaller = [each.value for each in match.figures("second") if each.value <= match.figures("size")[0].value]
    return smaller + [figure.length_mm for figure in match.figures("bore")]


def _with_details(match: Match, named: Named) -> Named | None:
    """None where they make no one coupling."""
    if all(label in ("name", "prefix", "size") for label, _token in match.labelled):
        return named
    bores_mm, letters = _bores_mm(match), re.sub("[^FHB]", "", match.text("hubs").upper())
    if len(letters) > 2 or len(bores_mm) > 2 or any(bore_mm < _SMALLEST_BORE_MM for bore_mm in bores_mm):
        return None
    letters *= 2 if len(letters) == 1 and len(bores_mm) == 2 else 1
    components, said = tuple(_components(match)), match.concepts("colour", "material")
    pins = "".join(f"{figure.value:g}" for figure in match.figures("pins"))
    return replace(
        named,
        item=_item(match, letters, len(bores_mm)),
        element=_hardness(match.text("hardness")) or pins,
        colour=next((colour for colour in _COLOURS if f"hue.{colour}" in said), ""),
        material=next((name for name in _MATERIALS if f"range.of.{name}" in said), ""),
        hubs=tuple(letters) or (components if any(components) else ()),
        bores_mm=tuple(bores_mm),
        bush=match.text("bush_size"),
    )
