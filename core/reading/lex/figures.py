"""Cuts figures out of a text, each with its unit. Units are settled here, before any rule looks."""

import re
from collections.abc import Iterator
from dataclasses import replace

from core.contract.rules import Figure, Token
from core.language import units
from core.language.text import _, excerpt
from core.language.units import FOREIGN, HORSEPOWER, INCH, POWER, THOU, Unit, unit_at
from core.language.words import expression
from core.reading.lex.lattice import GUESS, SLIGHT, UNEXPLAINED, UNKNOWN_MARKING

_KINDS = {
    units.POWER: "power",
    units.TORQUE: "torque",
    units.SPEED: "speed",
    units.HOURS: "hours",
    units.STROKES: "strokes",
    units.ANGLE: "degrees",
    units.LENGTH: "length",
    units.NUMBER: "to_one",
}
DUTY = ("power", "torque", "speed", "hours", "strokes")

_RUN = re.compile(r"(?:\d+|(?<![\w.,)\"])\.(?=\d)|(?<=[=-]),(?=\d))(?:[.,]?\d+)*")
_FRACTION = re.compile(r"(?:(\d{1,2})(?: - |[ .-]))?(\d{1,2})/(2|3|4|8|16|32|64)(?![\d/]|[.,]\d)")
_IN_THOUSANDS = re.compile(r"([1-9]\d{0,2})(?: \d{3}){1,2}(?:[.,]\d+)?(?![\d/])")  # "1 450"
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")  # "1,450", "1,450.5"
# A phone puts a space after a comma. Only the decimals that ratings have count: "18, 5", "2, 2", "0, 75".
_SPACED_DECIMAL = re.compile(r"(?:\d\d?, 5|1, 1|2, 2|0, \d\d?)(?![\d/]|[.,]\d)")
_TIGHT_COMMA = re.compile(r"[^\W\d],\w|\d,[^\W\d]")
_THOUSAND = re.compile(rf" ?{expression('thousand')}\.?")
_ORDINAL = re.compile(rf"-?{expression('ordinal_ending')}")  # «40-й вал»
_FIGURE_NEXT = re.compile(rf" ?[=:]? ?(?:{expression('each_before')} )?\d")
_UNKNOWN_UNIT = re.compile(r"[^\W\d]{1,2}(?!\w)")
_WORD_NEXT = re.compile(r" in (?!x\b)[^\W\d]")


def symbols_of(figure: Figure) -> frozenset[str]:
    """A `size` is any figure that may be a length; a `whole` one may be a count."""
    unit, symbols = figure.unit, ["figure", "size"] if figure.suits_length else ["figure"]
    if unit is FOREIGN:
        symbols += ["foreign"]
    elif unit:
        symbols += [_KINDS[kind] for kind in unit.kinds if kind in _KINDS]
        symbols += ["imperial"] if unit in (INCH, THOU, HORSEPOWER) and not figure.is_unsure else []
    elif figure.refusal is None:
        symbols += ["bare", "whole"] if figure.value % 1 == 0 else ["bare"]
    return frozenset(symbols)


def figures_in(text: str) -> Iterator[Token]:
    """`text` is tidy. Every way to cut each run of digits."""
    lower = text.lower()
    has_tight_commas = bool(_TIGHT_COMMA.search(lower))
    fraction_ends = 0
    for run in _RUN.finditer(lower):
        fraction = _fraction(lower, run.start())
        cuts = [fraction] if fraction else []
        # The digits of "7/8" are no figures of their own; "19/32" may also be two shafts.
        if fraction and len(run[0]) == 1 and lower[run.end()] == "/":
            fraction_ends = fraction[1]
        if run.start() >= fraction_ends:
            cuts += [_plain(lower, run.start(), run.end()), *_spaced(lower, run.start())]
            cuts += _cut_at_commas(lower, run, has_tight_commas) if "," in run[0] else []
        for cut in cuts:
            yield from _with_sign_and_unit(text, lower, *cut)


_Cut = tuple[int, int, Figure, int]  # the start and end of the digits, their figure, and its doubt


def _fraction(lower: str, start: int) -> _Cut | None:
    """Of an inch, unless it has a power's unit. With no unit only the usual ones count: "7/8", not "4/8"."""
    found = _FRACTION.match(lower, start)
    if found is None or int(found[2]) >= int(found[3]) or lower[start - 1 : start] == "/":
        return None
    unit = unit_at(lower, found.end())[0]
    is_usual = int(found[2]) % 2 and found[3] != "3"
    if not (unit is INCH or (unit and POWER in unit.kinds) or (unit is None and is_usual)):
        return None
    value = int(found[1] or 0) + int(found[2]) / int(found[3])
    is_unsure = unit is None and "-" not in found[0]
    return start, found.end(), Figure("", value, INCH, is_unsure=is_unsure), 0


def _plain(lower: str, start: int, end: int, doubt: int = 0) -> _Cut:
    digits, separator = lower[start:end], ""
    separators = digits.count(".") + digits.count(",")
    if separators and (grouped := _GROUPED.fullmatch(digits)):
        digits, separator = (digits, grouped[1]) if separators == 1 else (digits.replace(grouped[1], ""), "")
    elif separators > 1:
        refusal = _("“{typed}” is not a number.", typed=excerpt(digits))
        return start, end, Figure("", 0, refusal=refusal), GUESS
    return start, end, Figure(lower[start:end], float(digits.replace(",", ".")), separator=separator), doubt


def _spaced(lower: str, start: int) -> Iterator[_Cut]:
    if found := _IN_THOUSANDS.match(lower, start):
        value = float(found[0].replace(" ", "").replace(",", "."))
        is_sure = len(found[1]) == 1 or " 0" in found[0]  # "28 300" may be two figures
        yield start, found.end(), Figure("", value), 0 if is_sure else GUESS
    if (found := _SPACED_DECIMAL.match(lower, start)) and unit_at(lower, found.end())[0]:
        yield start, found.end(), Figure("", float(found[0].replace(", ", "."))), GUESS


def _cut_at_commas(lower: str, run: re.Match[str], has_tight_commas: bool) -> Iterator[_Cut]:
    """A comma may part two figures where both have two digits, or the message puts no space after commas."""
    parts = list(re.compile(r"[^,]+").finditer(lower, *run.span()))
    lengths = [len(part[0]) for part in parts]
    if len(parts) < 2 or len(parts) > 6 or not (min(lengths) > 1 or (has_tight_commas and max(lengths) > 1)):
        return
    is_likely_decimal = len(parts) == 2 and min(lengths) == 1  # "18,5": cut only to be asked about
    for at, part in enumerate(parts):
        if not part[0].startswith("0"):
            yield _plain(lower, *part.span(), UNEXPLAINED if is_likely_decimal and at else 0)
        if len(parts) > 2 and at:
            yield _plain(lower, parts[at - 1].start(), part.end())


def _with_sign_and_unit(
    text: str, lower: str, start: int, end: int, figure: Figure, doubt: int
) -> Iterator[Token]:
    sign, before_sign = lower[start - 1 : start], lower[max(start - 2, 0) : max(start - 1, 0)]
    if sign in ("-", "+") and before_sign in ("", *" =:(,;.\n"):
        start, figure = start - 1, replace(figure, value=-figure.value if sign == "-" else figure.value)
    elif lower[max(start - 2, 0) : start].endswith(("-", "- ")):
        figure = replace(figure, is_dashed=True)
    if thousand := _THOUSAND.match(lower, end):
        end, figure = thousand.end(), replace(figure, value=figure.value * 1000, separator="")

    def token(until: int, unit: Unit | None, symbols: frozenset[str] | None = None) -> Token:
        typed = text[start:until]
        whole = figure if typed == figure.typed and not unit else replace(figure, typed=typed, unit=unit)
        symbols = symbols or symbols_of(whole)
        if lower[start - 1 : start].isalpha():
            symbols |= {"glued"}  # to the word before: «К80»
        return Token(start, until, typed, symbols, whole, doubt, is_guess=bool(doubt))

    unit, unit_end = unit_at(lower, end)
    if unit is None:
        ordinal = _ORDINAL.match(lower, end)
        yield token(ordinal.end() if ordinal else end, figure.unit)
        if not ordinal and (suffix := _UNKNOWN_UNIT.match(lower, end)):  # "1.5k": after a name it is refused
            typed = text[start : suffix.end()]
            refused = Figure(
                typed, figure.value, refusal=_("I do not know the unit in “{typed}”.", typed=excerpt(typed))
            )
            yield Token(start, suffix.end(), typed, frozenset({"figure"}), refused, UNKNOWN_MARKING + SLIGHT)
        return
    yield token(unit_end, unit)
    written = lower[end:unit_end].strip()
    is_letter = len(written) == 1 and written.isalpha()  # it may belong to a code or a fit: "110 H", "25H7"
    is_preposition = _WORD_NEXT.match(lower, end) and (figure.value >= 5 or figure.unit)  # "20 in a housing"
    if is_letter or is_preposition:
        yield token(end, None)
    elif written[:1].isalpha() and lower[end] == " " and _FIGURE_NEXT.match(lower, unit_end):
        yield token(end, None, frozenset({"figure"}))  # «вал 28 оборотов 1450»: only a name may take it
