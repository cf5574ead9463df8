"""A message that as a whole answers the open question: a label, a yes, "the same", a plain number."""

import re
from functools import cached_property

from core.contract.questions import Answers, Form, Question, Value
from core.language.spelling import plain_words
from core.language.text import Param, titled
from core.language.translation import LANGUAGES, Translator
from core.language.words import expression, word_set
from core.reading.bind.intents import Reading
from core.reading.bind.selection.choices import is_yes_no

_SKIP, _UNSURE, _SAME = (re.compile(expression(name)) for name in ("skip", "unsure", "same"))
_OPENERS, _HEDGES = word_set("opener"), word_set("reservation", "negation", "unsure") - {"i", "i?", "the"}
_PLAIN_NUMBER = re.compile(r"[0-9]+|[0-9](?:\.[0-9]+)?e[-+]?[0-9]+")  # a program may write "1e2"
_YES_OR_NO = dict.fromkeys(word_set("yes", "short_yes"), "yes") | dict.fromkeys(
    word_set("no", "short_no"), "no"
)


def is_unsure(text: str) -> bool:
    return bool(_UNSURE.fullmatch(plain_words(text.replace("n't", " not"))))


class WholeReplies:
    def __init__(self, form: Form, translator: Translator) -> None:
        self._form, self._translator = form, translator

    @cached_property
    def _labels(self) -> dict[tuple[str, str], Value]:
        labels: dict[tuple[str, str], Value] = {}
        for question in self._form.questions:
            options: list[tuple[Param, Value]] = [(choice.label, choice.value) for choice in question.choices]
            options += [(old, choice.value) for choice in question.choices for old in choice.former_labels]
            for label, value in options + ([(question.skip, None)] if question.skip else []):
                for language in LANGUAGES:
                    labels[question.name, plain_words(self._translator.render(label, language))] = value
        return labels

    @cached_property
    def _values(self) -> dict[tuple[str, str], str]:
        return {
            (q.name, plain_words(c.value)): c.value for q in self._form.questions for c in q.choices[::-1]
        }

    def reading(self, text: str, asked: Question, known: Answers) -> Reading | None:
        if asked.kind and _PLAIN_NUMBER.fullmatch(text):
            if reason := asked.refusal(float(text)):
                return Reading(narrowed={asked.name: []}, refusals=[titled(asked.label, reason)])
            return Reading({asked.name: float(text)})
        words = plain_words(text)
        if value := (asked.codes and asked.code(text)) or self._by_words(words, asked, known):
            return Reading({asked.name: value})
        if asked.skip and (_SKIP.fullmatch(words) or text.strip() in ("-", "—") or is_unsure(text)):
            return Reading({asked.name: None})
        if (asked.choices or asked.skip) and (asked.name, words) in self._labels:
            return Reading({asked.name: self._labels[asked.name, words]})
        return None

    def _by_words(self, words: str, asked: Question, known: Answers) -> Value:
        if asked.kind and _SAME.fullmatch(words):
            twins = (known.get(q.name) for q in self._form.steps(known) if q.kind is asked.kind)
            return next((value for value in twins if value and asked.refusal(value) is None), None)
        by_value = self._values.get((asked.name, words))
        return by_value or (_YES_OR_NO.get(words) if is_yes_no(asked) else None)


def opening_reply(text: str) -> str | None:
    """As in "yep, pillow blocks", unless the rest hedges or has figures."""
    first, *rest = plain_words(text).split() or [""]
    is_plain = first in _OPENERS and _HEDGES.isdisjoint(rest) and not any(map(str.isdigit, text))
    return _YES_OR_NO[first] if is_plain else None
