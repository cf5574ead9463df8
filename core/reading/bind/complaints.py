"""Finds a complaint in a message: «буксует обгонная», "spider wore out in a month"."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from core.contract.plugin import Plugin
from core.contract.rules import Token
from core.language.phrases import Phrases
from core.reading.resolve.tiles import Tile, Words

SYMPTOM = "symptom"
_Meaning = tuple[str, str]  # a question and its choice; a failure of no stated kind has no choice


@dataclass(frozen=True)
class Complaint:
    tool: Plugin
    answers: dict[str, str]
    narrowed: dict[str, list[str]]  # questions still to ask, with the choices that the words leave
    tiles: list[Tile[_Meaning]]  # the phrases that complain

    @property
    def has_symptom(self) -> bool:
        return SYMPTOM in self.answers | self.narrowed

    @property
    def tells_a_job(self) -> bool:
        """ "The belt runs back" is a backstop's failure, or the want of one."""
        return all(any(name != SYMPTOM for name, _value in tile.meanings) for tile in self.tiles)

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
            if any(name == SYMPTOM for name, _value in tile.meanings) and not _is_denied(tile, words)
            # Words that tell a part's job as well as its failure ("runs back") are then a request.
            if not (is_request and any(name != SYMPTOM for name, _value in tile.meanings))
        ]
        if self._tool is None or not complaining:
            return None
        context = [tile for tile in tiles if all(name != SYMPTOM for name, _value in tile.meanings)]
        inside = {position for tile in complaining for position in tile.positions}  # «люфт в кардане»
        parts = [
            found.meaning for found in self._phrases.find(words.keys) if inside.issuperset(found.positions)
        ]
        named = _named([tile.meanings for tile in (*complaining, *context)])
        left = _named([tuple(meaning for meaning in parts if meaning[0] != SYMPTOM)]) | named
        answers = {name: values[0] for name, values in left.items() if len(values) == 1}
        return Complaint(
            self._tool, answers, {n: v for n, v in left.items() if n not in answers}, complaining
        )

    def _bare_states(
        self, words: Words, tiles: list[Tile[_Meaning]], designations: Sequence[Token]
    ) -> list[Tile[_Meaning]]:
        """Such a word complains in a message that otherwise only names the part: "ROTEX 24 spider worn"."""
        states = [s for s in words.tiles(self._states) if not any(t.start <= s.start < t.end for t in tiles)]
        known = {position for tile in (*tiles, *states) for position in tile.positions}
        known |= {
            at for at, atom in enumerate(words.atoms) for d in designations if d.start <= atom.start < d.end
        }
        others = [at for at in range(len(words.keys)) if at not in known and words.has(at, "word", "digits")]
        is_bare = all(words.has(at, "filler") and not words.has(at, "request") for at in others)
        return states if is_bare and len(words.keys) > 1 else []


def _named(phrases: list[tuple[_Meaning, ...]]) -> dict[str, list[str]]:
    """For each question, the choices that all the phrases allow, or else any of them."""
    allowed: dict[str, list[set[str]]] = {}
    for meanings in phrases:
        for name in dict.fromkeys(name for name, value in meanings if value):
            allowed.setdefault(name, []).append({value for n, value in meanings if n == name and value})
    return {name: sorted(set.intersection(*sets) or set.union(*sets)) for name, sets in allowed.items()}


def _is_denied(tile: Tile[_Meaning], words: Words) -> bool:
    """A wish or a denial is no complaint: «чтобы не буксовала», "low noise"."""
    before = tile.positions[0] - 1
    if words.has(before, "negation", "lacking"):
        return True
    while before >= 0 and not words.atoms[before].has("stop") and not words.has(before, "wish"):
        before -= 1
    return words.has(before, "wish")
