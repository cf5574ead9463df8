"""Applies corrections and denials of figures and codes: «3000 нет, 1500», «HF1216 а не HF1616».

Each is an edit of the text, which is then read again. One that cannot be placed stays, so nothing is guessed.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from core.contract.rules import Designated, Figure, Token
from core.language.units import LENGTH
from core.reading.lex.codes import CodeOnFile, NearMiss
from core.reading.lex.lattice import Lattice
from core.reading.match.findings import Count, Ratio, Shifts, Value
from core.standards.motor_names import NamedMotor

_PARTS = (CodeOnFile, Designated, NearMiss)
_THINGS = (*_PARTS, NamedMotor, Figure, Ratio, Shifts, Count)
_MARKERS = ("correction", "instead", "now", "denial", "weak_correction")
_DIGITS = re.compile(r"-?\d[\d.,/]*(?<![.,])")
_LIKE_FACTOR = 12  # with no unit to go by, only a figure this near corrects another
_REACH = 24  # items


@dataclass(frozen=True)
class Correction:
    edits: tuple[tuple[int, int, str], ...]  # each span of the text, and what takes its place
    replaced: tuple[float, float] | None = None  # the new and the old value of "not 28 but 30"
    dropped: str = ""  # denied with nothing in its place, and so to be listed as not used

    @property
    def span(self) -> range:
        return range(
            min(start for start, _end, _new in self.edits), max(end for _start, end, _new in self.edits)
        )


def corrected(text: str, corrections: Sequence[Correction]) -> str:
    for start, end, new in sorted((edit for each in corrections for edit in each.edits), reverse=True):
        text = f"{text[:start]}{new}{text[end:]}"
    return re.sub(" +", " ", text).strip()


def corrections_in(lattice: Lattice, resolved: Sequence[Token]) -> list[Correction]:
    """Those that can be applied together. One that touches an earlier one waits until that is read."""
    if lattice.symbols.isdisjoint(_MARKERS):
        return []
    items, touched, found = list(_flattened(lattice, resolved)), set[int](), []
    for at in range(len(items)):
        if correction := _marked_at(lattice, items, at):
            found += [correction] if touched.isdisjoint(correction.span) else []
            touched.update(correction.span)
    return found


def _marked_at(lattice: Lattice, items: Sequence[Token], at: int) -> Correction | None:
    item, is_paused = items[at], any(item.has("stop") for item in items[at + 1 : at + 2])  # «3000, не, 1500»
    if item.has("instead") or (item.has("denial") and not is_paused):
        return _denial(items, at)
    if item.has("correction", "weak_correction") or (item.has("now") and "was" in lattice.in_row(item.start)):
        return _correction(items, at, is_weak=not item.has("correction", "now"))
    return None


def _flattened(lattice: Lattice, resolved: Sequence[Token]) -> Iterator[Token]:
    """Figures stand apart from their names, and a marker of several words is one item."""
    end = 0
    for item in resolved:
        for part in item.parts if isinstance(item.value, Value) and not item.value.is_set else [item]:
            markers = [
                token for token in lattice.starting(part.start) if token.has(*_MARKERS) and not part.rule
            ]
            token = max(markers, key=lambda marker: marker.end, default=part)
            if token.start >= end:
                end = token.end
                yield token


def _is_alike(old: Token, new: Token) -> bool:
    first, second = old.value, new.value
    if isinstance(first, Count) and isinstance(second, Figure):
        return new.has("whole")
    if isinstance(first, Figure) and isinstance(second, Figure):
        if first.unit and second.unit:
            return first.is_in(*second.unit.kinds)
        return abs(second.value) <= _LIKE_FACTOR * abs(first.value) <= _LIKE_FACTOR**2 * abs(second.value)
    return isinstance(first, _PARTS) if isinstance(second, _PARTS) else type(first) is type(second)


def _nearest_thing(items: Sequence[Token], at: int, step: int, other_words: int = 0) -> int | None:
    """Past small words and markers, and at most so many other words."""
    for other in range(at + step, at + step * _REACH, step):
        if not 0 <= other < len(items):
            break
        if isinstance(items[other].value, _THINGS):
            return other
        other_words -= not items[other].has("small", "stop", *_MARKERS)
        if other_words < 0:
            break
    return None


def _in_place_of(old: Token, new: Token) -> str:
    """A bare figure takes the unit of what it corrects."""
    return _DIGITS.sub(new.typed, old.typed, count=1) if new.has("bare") else new.typed


def _correction(items: Sequence[Token], at: int, is_weak: bool) -> Correction | None:
    """Puts what follows the marker in the place of what it corrects."""
    new = _nearest_thing(items, at, +1, other_words=0 if is_weak else 2)
    if new is None:
        return None
    if new - 1 > at and items[new - 1].has("denial"):  # «то есть не 7,5, а 11»: the denial does the work
        return Correction(((items[at].start, items[at].end, ""),))
    old = _corrected_thing(items, at, items[new], is_weak)
    if old is None or _names_its_own_place(items[max(old - 4, 0) : at], items[at + 1 : new]):
        return None
    is_pair = _opens_a_pair(items, old - 2) and _opens_a_pair(items, new)  # "38 and 40, sorry, 38 and 35"
    places = [(old - 2, new), (old, new + 2)] if is_pair else [(old, new)]
    edits = [(items[was].start, items[was].end, _in_place_of(items[was], items[now])) for was, now in places]
    return Correction((*edits, (items[at].start, items[places[-1][1]].end, "")))


def _corrected_thing(items: Sequence[Token], at: int, new: Token, is_weak: bool) -> int | None:
    """The thing before the marker, if it is of the same kind. One with a unit finds its like further back."""
    earlier = [] if is_weak or new.has("bare") else range(max(at - _REACH, 0), at)[::-1]
    candidates = [i for i in earlier if not items[i].has("bare")]
    nearest = _nearest_thing(items, at, -1, other_words=0 if is_weak else 1)
    return next((i for i in (*candidates, nearest) if i is not None and _is_alike(items[i], new)), None)


def _names_its_own_place(before: Sequence[Token], between: Sequence[Token]) -> bool:
    """As «вал 28, ой, вал насоса 30» does, by a word that was not said before."""
    said = {item.typed.lower() for item in before}
    return any(
        not item.has("small", "stop", *_MARKERS) and item.typed.lower() not in said for item in between
    )


def _opens_a_pair(items: Sequence[Token], at: int) -> bool:
    three = items[at : at + 3] if at >= 0 else ()
    return (
        len(three) == 3 and three[0].has("figure") and three[1].has("and", "slash") and three[2].has("figure")
    )


def _denial(items: Sequence[Token], at: int) -> Correction | None:
    """Drops the thing after the marker. In "not 28 but 30", 30 takes its place."""
    denied = _nearest_thing(items, at, +1)
    if denied is None or denied > at + 2 or any(item.has("stop") for item in items[at:denied]):
        return None
    marker, old, meant = items[at], items[denied], _nearest_thing(items, denied, +1)
    is_opposed = meant and (marker.has("instead") or any(item.has("but") for item in items[denied:meant]))
    if meant and is_opposed and _is_alike(old, items[meant]):
        return _replacement(items[:at], marker, old, items[meant])
    return _removal(items, at, denied)


def _removal(items: Sequence[Token], at: int, denied: int) -> Correction | None:
    """In "1500, not 3000 rpm" the figure that is kept takes the unit of the one that goes."""
    old, removal = items[denied], (items[at].start, items[denied].end, "")
    kept = _nearest_thing(items, at, -1)
    if kept is not None and _is_alike(items[kept], old) and _may_share_unit(items, kept, old):
        new = items[kept]
        return Correction((removal, (new.start, new.end, _in_place_of(old, new))), _values(new, old))
    if isinstance(old.value, Figure):
        return Correction((removal,), dropped=old.typed)
    # With no other part named, «что вместо HF1616» asks about HF1616.
    others = (
        i for i, item in enumerate(items) if i != denied and isinstance(item.value, (*_PARTS, NamedMotor))
    )
    return Correction((removal,)) if any(not (i and items[i - 1].has("denial")) for i in others) else None


def _replacement(earlier: Sequence[Token], marker: Token, old: Token, new: Token) -> Correction:
    """The new figure goes where the old one was said, in this message or in an earlier one."""
    said = [item for item in earlier if _values(item, old) and _is_alike(item, new) and _is_same(item, old)]
    if len(said) == 1:
        return Correction(
            ((said[0].start, said[0].end, _in_place_of(said[0], new)), (marker.start, new.end, ""))
        )
    return Correction(((marker.start, new.end, _in_place_of(old, new)),), _values(new, old))


def _values(new: Token, old: Token) -> tuple[float, float] | None:
    if isinstance(new.value, Figure) and isinstance(old.value, Figure):
        return new.value.value, old.value.value
    return None


def _is_same(first: Token, second: Token) -> bool:
    return len(set(_values(first, second) or ())) == 1


def _may_share_unit(items: Sequence[Token], kept: int, denied: Token) -> bool:
    """In "1500, not 3000 rpm" both are speeds; in "shafts 28 and 30, not 80 °C" they are not."""
    if not items[kept].has("bare") or not isinstance(denied.value, Figure) or denied.value.suits(LENGTH):
        return True
    return not kept or (items[kept - 1].has("small", "stop") and not items[kept - 1].has("and", "slash"))
