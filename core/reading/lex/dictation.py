"""Turns numbers in words into digits: «пять с половиной», "fourteen fifty", "seven eighths"."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from core.language.units import MILLIMETRE, unit_at
from core.language.words import expression, table


def _by_word(section: str) -> dict[str, str]:
    entries = table(section).items()
    return {
        word: name for name, words in entries if name != "needs_unit" for word in words.split() if word != "|"
    }


_ROLES = _by_word("numbers")  # a value in digits, or the word's part: "point", "thousand"
_DENOMINATORS = {word: int(name) for word, name in _by_word("fractions").items()}
_ORDINALS = _by_word("ordinals")
_NEEDS_UNIT = frozenset(table("numbers")["needs_unit"].split())
_GLUE = ("and", "a", "of", "oh", "point", "inch")
_PIECE = re.compile(r"[^\W\d_]+|\d+(?:[.,]\d+)?")
_TO = re.compile(expression("to"))
_COUNTED = re.compile(rf" (?:{expression('pieces')}|{expression('shift')})")


@dataclass
class _Words:
    """A run of number words, read from left to right."""

    words: Sequence[str]
    at: int = 0

    def role(self, ahead: int = 0) -> str:
        word = self.words[self.at + ahead] if self.at + ahead < len(self.words) else ""
        return _ROLES.get(word, "")

    def value(self, ahead: int = 0) -> float | None:
        role = self.role(ahead)
        return float(role) if role[:1].isdecimal() else None

    def take(self, *roles: str) -> bool:
        found = all(self.role(ahead) == role for ahead, role in enumerate(roles))
        self.at += len(roles) * found
        return found

    def take_denominator(self) -> int | None:
        denominator = _DENOMINATORS.get(self.words[self.at]) if self.at < len(self.words) else None
        self.at += denominator is not None
        return denominator

    def number(self) -> str | None:
        """The next number, as it would be typed."""
        if self.at < len(self.words) and self.words[self.at][0].isdecimal():
            whole: float | None = float(self.words[self.at].replace(",", "."))  # «5 с половиной»
            self.at += 1
        elif self.take("half"):
            self.take("a")
            return "0.5"
        elif self.take("inch", "and") or self.take("a", "inch", "and"):  # "an inch and three eighths"
            self.at -= 1
            fraction = (
                "1 1/2"
                if self.take("and", "a", "half") or self.take("and", "half")
                else self._with_fraction(1)
            )
            return fraction and f"{fraction} inch"
        elif _DENOMINATORS.get(self.words[self.at]) == 4:
            self.at += 1
            self.take("of", "a")
            return "1/4" if self.words[0].isascii() else "0.25"
        else:
            whole = self._whole()
        if whole is None:
            return self._decimals(0)
        if denominator := self.take_denominator():
            return f"{whole / denominator:g}" if denominator % 10 == 0 else f"{whole:g}/{denominator}"
        if self.take("and", "half") or self.take("and", "a", "half"):
            return f"{(whole + 0.5) * (1000 if self.take('thousand') else 1):g}"
        return self._with_fraction(whole) or self._decimals(whole) or f"{whole:.10g}"

    def _whole(self) -> float | None:
        total = self._under_thousand()
        # «Тысяча» follows no number but one: in «двадцать пять тысяча двести» it starts the next.
        is_one = total in (None, 1) and (self.take("one_thousand") or self.take("a", "thousand"))
        if is_one or self.take("thousand"):
            self._skip_and()
            return (total or 1) * 1000 + (self._under_thousand() or 0)
        return total

    def _under_thousand(self) -> float | None:
        total = self._under_hundred()
        if self.take("hundred") or (total is None and self.take("a", "hundred")):
            self._skip_and()
            return (total or 1) * 100 + (self._under_hundred() or 0)
        if total is None and (hundreds := self.value()):
            self.at += 1
            return hundreds + (self._under_hundred() or 0)
        return total

    def _under_hundred(self) -> float | None:
        value = self.value()
        if value is None or value >= 100:
            return None
        self.at += 1
        units = self.value() or int(_ORDINALS.get("".join(self.words[self.at : self.at + 1]), 0))
        if value >= 20 and units in range(1, 10):
            self.at += 1
            return value + units
        return value

    def _skip_and(self) -> None:
        """English says "a hundred and ten"; «сто и сорок» is two numbers."""
        if self.role() == "and" and self.words[self.at].isascii() and (self.value(1) or 100) < 100:
            self.at += self.role(2) != "hundred" and self.role(3) != "hundred"

    def _with_fraction(self, whole: float) -> str | None:
        """As in "one and three eighths" and «пять и пять десятых»."""
        start = self.at
        self.take("and")
        numerator = 1 if self.take("a") else self._under_hundred()
        if self.at > start and (denominator := self.take_denominator()):
            part = numerator or 1
            return (
                f"{whole + part / denominator:g}"
                if denominator % 10 == 0
                else f"{whole:g} {part:g}/{denominator}"
            )
        self.at = start
        return None

    def _decimals(self, whole: float) -> str | None:
        start, digits = self.at, ""
        has_point = self.take("point")
        if has_point or (whole == 0 and self.at and self.value() is not None):  # «ноль семьдесят пять»
            while (
                len(digits) < 2 + has_point
                and (part := 0 if self.take("oh") else self._under_hundred()) is not None
            ):
                digits += f"{part:g}"
        if not digits.isdecimal():
            self.at = start
            return None
        places = len(str(self.take_denominator() or "")) - 1
        return f"{whole:g}.{digits.zfill(places)}"


def _runs(lower: str) -> Iterator[list[re.Match[str]]]:
    run: list[re.Match[str]] = []
    for piece in _PIECE.finditer(lower):
        is_word = piece[0] in _ROLES or piece[0] in _ORDINALS or piece[0] in _DENOMINATORS
        if run and not (is_word and lower[run[-1].end() : piece.start()] in (" ", "-")):
            yield run
            run = []
        if is_word or piece[0][0].isdecimal():
            run.append(piece)
    if run:
        yield run


def _is_in_ratio(lower: str, start: int, end: int) -> bool:
    """«Один к двадцати», "twenty to one"."""
    sides = (lower[end : end + 24].split()[:2], lower[max(start - 24, 0) : start].split()[:-3:-1])
    return any(
        len(words) == 2
        and _TO.fullmatch(words[0])
        and (words[1][0].isdecimal() or words[1].strip(",.") in _ROLES)
        for words in sides
    )


def _numbers(lower: str) -> Iterator[tuple[int, int, str]]:
    for run in _runs(lower):
        if all(piece[0][0].isdecimal() or _ROLES.get(piece[0]) in _GLUE for piece in run):
            continue
        words = _Words([piece[0] for piece in run])
        while (first := words.at) < len(run):
            digits = words.number()
            words.at = max(words.at, first + 1) if digits else first + 1
            start, end = run[first].start(), run[words.at - 1].end()
            is_counting = unit_at(lower, end)[0] or _COUNTED.match(lower, end) or end - start == len(lower)
            is_counting = is_counting or _is_in_ratio(lower, start, end)
            is_plain = lower[start:end].replace(" ", "_") in _NEEDS_UNIT and not (
                is_counting or (words.value() or 0) >= 10
            )
            if digits and not is_plain and lower[start:end] != run[first][0] * run[first][0][0].isdecimal():
                yield start, end, digits


def _joined(lower: str, left: tuple[int, int, str], right: tuple[int, int, str]) -> str | None:
    """Two spoken numbers that are one before their unit: "fourteen fifty rpm", «два и два киловатта»."""
    between, unit = lower[left[1] : right[0]], unit_at(lower, right[1])[0]
    if not (left[2] + right[2]).isdecimal():
        return None
    digits = len(left[2]), len(right[2])
    if unit is None:  # "one eighty two"
        spoken = lower[left[0] : right[1]].replace(" ", "")
        is_one = between == " " and digits == (1, 2) and spoken.isalpha() and spoken[0].isascii()
    else:
        is_thousands = between == " " and left[2] in "123" and digits[1] == 3  # «две восемьсот»
        is_one = unit.whole and (is_thousands or (between in (" ", "-") and digits in ((1, 2), (2, 2))))
    is_decimal = _ROLES.get(between.strip()) == "and" and not between.isascii() and digits[1] == 1
    if is_decimal and unit not in (None, MILLIMETRE):
        return f"{left[2]}.{right[2]}"
    return left[2] + right[2] if is_one else None


def in_digits(text: str) -> str:
    """`text` is tidy."""
    lower = text.lower()
    numbers: list[tuple[int, int, str]] = []
    for number in _numbers(lower):
        if numbers and (joined := _joined(lower, numbers[-1], number)):
            number = (numbers.pop()[0], number[1], joined)
        numbers.append(number)
    pieces, position = [], 0
    for start, end, digits in numbers:
        # A comma keeps «двадцать восемь триста оборотов» from becoming 28 300.
        is_next = position and text[position:start] == " "
        apart = ", " if is_next and len(digits) == 3 and digits.isdecimal() else ""
        pieces += [apart or text[position:start], digits]
        position = end
    return "".join(pieces) + text[position:]
