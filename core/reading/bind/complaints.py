"""Finds a complaint in a message: «буксует обгонная», "spider wore out in a month"."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from core.contract.plugin import Plugin
from core.contract.rules import Token
from core.language.phrases import Phrases
from core.reading.bind.selection.choices import allowed_by
from core.reading.resolve.tiles import Tile, Words

SYMPTOM = "symptom"
_Meaning = tuple[str, str]  # a question and its choice; a failure of no stated kind has no choice
_Tiles = list[Tile[_Meaning]]


@dataclass(frozen=True)
class Complaint:
    tool: Plugin
    answers: dict[str, str]
    narrowed: dict[str, list[str]]  # questions still to ask, with the choices that the words leave
    tiles: _Tiles  # the phrases that complain

    @property
    def has_symptom(self) -> bool:
        return SYMPTOM in self.answers | self.narrowed

    @property
    def tells_a_job(self) -> bool:
        """ "The belt runs back" is a backstop's failure, or the want of one."""
        return all(len(_questions_of(tile)) > 1 for tile in self.tiles)

    @property
    def names_what_failed(self) -> bool:
        return bool((self.answers | self.narrowed).keys() - {SYMPTOM})


class Complaints:
    """Build it once for the installed plugins; `find` is then a pure function."""

    def __init__(self, plugins: Iterable[Plugin]) -> None:
        self._tool = tool = next((plugin for plugin in plugins if plugin.complaints), None)
        questions = tool.questions if tool else ()
        self._phrases = Phrases[_Meaning](
            [
                ((SYMPTOM, ""), tool.complaints if tool else ""),
                *(((q.name, choice.value), choice.words) for q in questions for choice in q.choices),
                *((("", ""), question.not_words) for question in questions),
            ]
        )
        # Words such as "worn" may as well describe the part to be replaced.
        symptoms = [choice for q in questions if q.name == SYMPTOM for choice in q.choices if choice.words]
        self._states = Phrases[_Meaning](((SYMPTOM, choice.value), choice.replies) for choice in symptoms)

    def find(self, words: Words, designations: Sequence[Token]) -> Complaint | None:
        tiles = words.tiles(self._phrases)
        is_request = any(words.has(at, "request") for at in range(len(words.keys)))
        complaining = [
            tile
            for tile in (*tiles, *self._bare_states(words, tiles, designations))
            if SYMPTOM in _questions_of(tile) and not _is_denied(tile, words)
            # Words that tell a part's job as well as its failure ("runs back") are then a request.
            if not (is_request and len(_questions_of(tile)) > 1)
        ]
        if self._tool is None or not complaining:
            return None
        left = self._choices_left(words, tiles, complaining)
        answers = {name: values[0] for name, values in left.items() if len(values) == 1}
        narrowed = {name: values for name, values in left.items() if len(values) > 1}
        return Complaint(self._tool, answers, narrowed, complaining)

    def _choices_left(self, words: Words, tiles: _Tiles, complaining: _Tiles) -> dict[str, list[str]]:
        """A part may be named inside the complaint, «люфт в кардане», but one beside it counts more."""
        inside = {position for tile in complaining for position in tile.positions}
        parts = [
            found.meaning for found in self._phrases.find(words.keys) if inside.issuperset(found.positions)
        ]
        beside = [tile for tile in tiles if SYMPTOM not in _questions_of(tile)]
        left = _allowed([[meaning for meaning in parts if meaning[0] != SYMPTOM]])
        return left | _allowed(tile.meanings for tile in (*complaining, *beside))

    def _bare_states(self, words: Words, tiles: _Tiles, designations: Sequence[Token]) -> _Tiles:
        """Such a word complains in a message that otherwise only names the part: "ROTEX 24 spider worn"."""
        states = [s for s in words.tiles(self._states) if not any(t.start <= s.start < t.end for t in tiles)]
        if not states or len(words.keys) < 2:
            return []
        known = {position for tile in (*tiles, *states) for position in tile.positions}
        named = {atom for each in designations for atom in words.within(each.start, each.end)}
        others = (at for at, atom in enumerate(words.atoms) if at not in known and atom not in named)
        return [] if any(_says_more(words, at) for at in others) else states


def _says_more(words: Words, at: int) -> bool:
    return words.has(at, "word", "digits") and (words.has(at, "request") or not words.has(at, "filler"))


def _questions_of(tile: Tile[_Meaning]) -> set[str]:
    return {name for name, _value in tile.meanings}


def _allowed(phrases: Iterable[Iterable[_Meaning]]) -> dict[str, list[str]]:
    choices = ([(name, value) for name, value in meanings if value] for meanings in phrases)
    return {name: sorted(values) for name, values in allowed_by(choices).items()}


def _is_denied(tile: Tile[_Meaning], words: Words) -> bool:
    """A wish or a denial is no complaint: «чтобы не буксовала», "low noise"."""
    before = tile.positions[0] - 1
    if words.has(before, "negation", "lacking"):
        return True
    while before >= 0 and not words.atoms[before].has("stop") and not words.has(before, "wish"):
        before -= 1
    return words.has(before, "wish")
