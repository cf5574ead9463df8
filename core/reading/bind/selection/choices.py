"""Binds the words of a message to the choices of a plugin's questions."""

from collections.abc import Iterable, Sequence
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
    mentions: list[list[tuple[str, str]]] = []
    denied: dict[str, set[str]] = {}
    spent = {position for tile in tiles for position in tile.positions}
    # From the right, so that in "supported no safety no" each takes the word after it.
    for tile in reversed(tiles):
        meanings = [(name, value) for name, value in tile.meanings if value is not None]
        is_either_way = any(is_yes_no(form[name]) for name in dict(meanings))
        is_negated, deciding = words.negation_of(tile, spent, is_either_way)
        spent.add(deciding)
        if is_negated is False:
            mentions.append(meanings)
        elif is_negated and is_either_way:
            mentions.append([(name, _OPPOSITE.get(value, value)) for name, value in meanings])
        else:
            denied |= {name: set() for name, _value in meanings}
    return {
        name: [choice.value for choice in form[name].choices if choice.value in values]
        for name, values in (denied | allowed_by(mentions)).items()
    }


def allowed_by(phrases: Iterable[Iterable[tuple[str, str]]]) -> dict[str, set[str]]:
    """For each question, the choices that all the phrases allow, or else any of them."""
    by_question: dict[str, dict[int, set[str]]] = {}
    for at, meanings in enumerate(phrases):
        for name, value in meanings:
            by_question.setdefault(name, {}).setdefault(at, set()).add(value)
    return {
        name: set.intersection(*sets.values()) or set.union(*sets.values())
        for name, sets in by_question.items()
    }


def by_single_words(
    asked: Question, among: Sequence[str], choices: Phrases[Meaning], words: Words
) -> list[str]:
    """In reply to its question, half a phrase narrows the choices: "centrifugal" after "pump"."""
    offered = among or [choice.value for choice in asked.choices]
    telling = (key for at, key in enumerate(words.keys) if not words.has(at, "small"))
    touched = [_choices_with(key, asked.name, offered, choices) for key in telling]
    by_word = [set(lengths) for lengths in touched if lengths]
    if len(by_word) > 1 and len(common := set.intersection(*by_word)) == 1:  # "pump, centrifugal"
        return [common.pop()]
    shortest = min((length for lengths in touched for length in lengths.values()), default=0)
    return [value for value in offered if any(lengths.get(value) == shortest for lengths in touched)]


def _choices_with(
    word: str, question: str, offered: Sequence[str], choices: Phrases[Meaning]
) -> dict[str, int]:
    """Those that have this word in a phrase, each with the number of words in its shortest such phrase."""
    phrases = sorted(choices.touched(word), key=lambda each: -each[1])
    return {
        value: length for (name, value), length in phrases if name == question and value and value in offered
    }
