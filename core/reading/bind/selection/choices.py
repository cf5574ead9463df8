"""Binds the words of a message to the choices of a plugin's questions."""

from collections.abc import Sequence
from typing import TypeAlias

from core.contract.questions import Form, Question
from core.language.phrases import Phrases
from core.reading.resolve.tiles import Tile, Words

Meaning: TypeAlias = tuple[str, str | None]  # a question and its choice; None for one of its `not_words`
_OPPOSITE = {"yes": "no", "no": "yes"}


def is_yes_no(question: Question) -> bool:
    return len(question.choices) == 2 and {choice.value for choice in question.choices} == set(_OPPOSITE)


def named_choices(form: Form, tiles: Sequence[Tile[Meaning]], words: Words) -> dict[str, list[str]]:
    """For each question, the choices that the phrases leave possible; none if they only deny one."""
    mentions: dict[str, list[set[str]]] = {}
    denied: dict[str, set[str]] = {}
    spent = {position for tile in tiles for position in tile.positions}
    # From the right, so that in "supported no safety no" each takes the word after it.
    for tile in reversed(tiles):
        meanings = [(name, value) for name, value in tile.meanings if value is not None]
        is_either_way = any(is_yes_no(form[name]) for name, _value in meanings)
        is_negated, deciding = words.negation_of(tile, spent, is_either_way)
        spent.add(deciding)
        if is_negated is None or (is_negated and not is_either_way):
            denied |= {name: set() for name, _value in meanings}
            continue
        for name in dict(meanings):
            values = {
                _OPPOSITE.get(value, value) if is_negated else value for n, value in meanings if n == name
            }
            mentions.setdefault(name, []).append(values)
    possible = {name: set.intersection(*sets) or set.union(*sets) for name, sets in mentions.items()}
    return {
        name: [choice.value for choice in form[name].choices if choice.value in values]
        for name, values in (denied | possible).items()
    }


def by_single_words(
    asked: Question, among: Sequence[str], choices: Phrases[Meaning], words: Words
) -> list[str]:
    """In reply to its question, half a phrase narrows the choices: "centrifugal" after "pump"."""
    offered = among or [choice.value for choice in asked.choices]
    telling = (key for at, key in enumerate(words.keys) if not words.has(at, "small"))
    touched = [
        {
            (value, length)
            for (name, value), length in choices.touched(key)
            if name == asked.name and value in offered
        }
        for key in telling
    ]
    by_word = [{value for value, _length in phrases} for phrases in touched if phrases]
    if len(by_word) > 1 and len(common := set.intersection(*by_word)) == 1:  # "pump, centrifugal"
        return [str(common.pop())]
    shortest = min((length for phrases in touched for _value, length in phrases), default=0)
    return [value for value in offered if any((value, shortest) in phrases for phrases in touched)]
