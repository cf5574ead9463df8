"""What a message carries besides its content: a chat's prefix, bullets, dates, quotes, a signature."""

import re
from dataclasses import dataclass

from core.language.words import expression
from core.reading.frame.rows import numbering, rows_of

_TIME = r"\d\d?:[0-5]\d(?::\d\d)?(?: ?[ap]m)?"
_DAY_AND_MONTH = r"(?:0?[1-9]|[12]\d|3[01])[./](?:0[1-9]|1[0-2])"
_SMALL_DIFFERENCE = rf"{expression('differs_by')} [1-3]\."  # "wider by 1.10" is no deadline
_STAMP = rf"(?:[\d./-]{{4,10}},? {_TIME}|{_TIME},? [\d./-]{{4,10}})"
# By name, in the order in which they are taken off a row. A group named `kept` stays.
_ASIDES = {
    name: re.compile(pattern, re.IGNORECASE)
    for name, pattern in {
        "chat prefix": rf"^[^\[]{{1,40}}, \[{_STAMP}\]:?"
        rf"|^(?:\[(?:{_STAMP}|{_TIME})\]|{_STAMP} -)(?:[^:]{{1,40}}:)?",
        "bullet": r"^(?:[-*+] |[•·▪●◦‣>]|-(?=[^\W\d]))",
        "address": r"https?://\S+|(?<!\S)[\w.+-]{1,40}@\w+\.[\w.]+",
        "phone number": r"(?<![\w.,])(?:\+\d(?:[ ()-]{0,2}\d){9,12}"
        r"|8[ (-]{0,2}9\d\d(?:[ )-]{0,2}\d){7})(?!\d)",
        "date": r"(?<![\w.,/-])(?:\d\d?([./])\d\d?\1(?:20\d\d|(?<=\.\d\d\.)\d\d)|20\d\d-\d\d-\d\d)"
        r"(?![\w/-])(?: ?г\b\.?)?"
        rf"|(?!{_SMALL_DIFFERENCE}){expression('deadline')} {_DAY_AND_MONTH}(?=\.?(?:[,;]|$))",
        "time": r"(?<![\w.,:])[012]\d:[0-5]\d(?::\d\d)?(?![\d:])",
        # A quote that opens a word is no inch mark, and neither is the one that closes it.
        "quotes": r"""(?<![^\s(:])(?:"|„)(?P<kept>\S[^"]*)"(?!")""",
        "emphasis": r"(?<![^\s(])(\*{1,2}|`|~|')(?P<kept>[^\s*`~'](?:[^*`~']*[^\s*`~'])?)\1(?!\w)",
    }.items()
}
_SIGNATURE = re.compile(expression("farewell"), re.IGNORECASE)
_LABEL = re.compile(r"[^\W\d][\w #./-]{1,38}:(?= \S)")


@dataclass(frozen=True)
class Frame:
    rows: tuple[str, ...]
    asides: tuple[tuple[str, str], ...]  # each as it was typed, with its kind


def frame_of(text: str) -> Frame:
    asides: list[tuple[str, str]] = []
    rows = [_without_asides(row, asides) for row in _without_signature(rows_of(text), asides)]
    numbers = numbering(rows)
    asides += [(number.strip(), "numbering") for number in numbers if number]
    # A prefix may stand before the numbering, and a bullet or a quote after it.
    rows = [
        _without_asides(row.removeprefix(number), asides) if number else row
        for row, number in zip(rows, numbers, strict=True)
    ]
    return Frame(tuple(filter(None, rows)), tuple(asides))


def _without_signature(rows: list[str], asides: list[tuple[str, str]]) -> list[str]:
    """All from "Regards" to the end of the message."""
    for at, row in enumerate(rows):
        if (found := _SIGNATURE.search(row)) and (at or found.start()):
            asides.append((" ".join([row[found.start() :], *rows[at + 1 :]]), "signature"))
            return [*rows[:at], row[: found.start()]]
    return rows


def _without_asides(row: str, asides: list[tuple[str, str]], depth: int = 2) -> str:
    """One may hide another, as emphasis does a bullet, so a row that has lost any is looked at again."""
    count = len(asides)
    for kind, pattern in _ASIDES.items():
        for found in reversed(list(pattern.finditer(row))):
            kept = found.groupdict().get("kept") or ""
            asides.append((found[0].replace(kept, "…") if kept else found[0].strip(), kind))
            row = " ".join(f"{row[: found.start()]} {kept} {row[found.end() :]}".split())
    return _without_asides(row, asides, depth - 1) if len(asides) > count and depth > 1 else row


def label_of(row: str) -> str:
    """What may be a row's label, with its colon: "Pump 3:". It stays one unless a rule reads it better."""
    found = _LABEL.match(row)
    return found[0] if found and len(found[0].split()) <= 4 else ""
