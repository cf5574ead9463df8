"""Turns what a plugin declares in other ways into tokens: its questions' words, `recognise` and `decode`."""

import re
from collections.abc import Iterator, Sequence

from core.contract.outcome import Outcome
from core.contract.plugin import Plugin
from core.contract.questions import Question
from core.contract.rules import Designated, Token
from core.guard import guarded
from core.language.codes import ALPHABETS, by_shape, spellings
from core.language.phrases import Phrases
from core.language.spelling import CELL, ROW, STOP
from core.language.units import unit_at
from core.language.words import table
from core.reading.lex.lattice import SLIGHT, UNEXPLAINED, Lattice
from core.reading.match.findings import Name
from core.reading.ranges import is_shaft

_MEASURES = Phrases(table("measure").items())
# Up to five words from a short one with a number at it: "usnu31", "PHE L070HUB-40MM", "808-28-K14-60-EW".
_LIKE_A_CODE = re.compile(
    r"(?<![\w.-])(?=((?:[^\W\d]{2,3} )?([^\W\d]{1,5})[ -]?\d[\w./-]*(?: [\w.-]{1,8}(?![\w/\"])){0,4}"
    r"|\d[\d.]{1,4}(?:-\w{1,5}){3,5}(?![\w-])))"
)
_WORD = re.compile(r"\S*?\w(?=-[^\W\d]{1,3}(?!\S))|\S*\w")  # a short last suffix is a word of its own
_MOST_DECODED = 60  # in one message


def names(lattice: Lattice, of_questions: Phrases[Question] | None = None) -> Iterator[Token]:
    """The words that name a figure: those of a plugin's questions, and those of any length."""
    spoken = lattice.spoken
    words = [str(atom.value) for atom in spoken]
    questions: dict[tuple[int, int, int], list[Question]] = {}
    for found in of_questions.find(words) if of_questions else ():
        span = found.positions[0], found.positions[-1], found.strangers
        questions.setdefault(span, []).append(found.meaning)
    measures = {
        (f.positions[0], f.positions[-1], f.strangers): f.meaning for f in _MEASURES.find(words)[::-1]
    }
    for span in questions | measures:
        first, last, strangers = span
        own = tuple({question.name: question for question in questions.get(span, ())}.values())
        measure = measures.get(span, "shaft" if any(map(is_shaft, own)) else "")
        name = Name(own, measure, not any(atom.has("shafts") for atom in spoken[first : last + 1]))
        start, end = spoken[first].start, spoken[last].end
        doubt = strangers * (UNEXPLAINED + SLIGHT)
        yield Token(start, end, lattice.typed(start, end), frozenset({"name"}), name, doubt)


def _designation(lattice: Lattice, start: int, end: int, outcome: Outcome, plugin: str, hook: str) -> Token:
    typed, value = lattice.typed(start, end), Designated(lambda: outcome)
    return Token(start, end, typed, frozenset({"designation"}), value, rule=hook, plugin=plugin)


def recognised(lattice: Lattice, plugins: Sequence[Plugin]) -> Iterator[Token]:
    line = lattice.lower.replace(CELL, STOP).replace(ROW, STOP)
    for plugin in plugins:
        for mention in guarded(plugin.name, lambda each: list(each.recognise(line)), plugin) or ():
            # A mention may begin or end inside a word, or on a space: it takes the whole of each atom.
            atoms = [atom for atom in lattice.atoms if atom.end > mention.start and atom.start < mention.end]
            if atoms:
                yield _designation(
                    lattice, atoms[0].start, atoms[-1].end, mention.outcome, plugin.name, "recognise"
                )


def decode(plugins: Sequence[Plugin], typed: str, any_layout: bool) -> tuple[str, Outcome] | None:
    """A plugin's name, and what it says of a well-formed code that no part has."""
    codes = filter(str.isascii, spellings(typed)[:2] if any_layout else [by_shape(typed)])
    answers = ((p.name, guarded(p.name, p.decode, code)) for code in codes for p in plugins)
    return next(((name, outcome) for name, outcome in answers if outcome), None)


def decoded(lattice: Lattice, plugins: Sequence[Plugin]) -> Iterator[Token]:
    on_file = {token.start: token.end for token in lattice.having("code") if not token.doubt}
    candidates = (found for found in _LIKE_A_CODE.finditer(lattice.lower) if _may_be_a_code(lattice, found))
    tried = 0
    for found in candidates:
        start, is_whole = found.start(), found.span(1) == (0, len(lattice.text))
        shortest = max(on_file.get(start, 0), found.end(2))
        ends = [word.end() for word in _WORD.finditer(lattice.lower, *found.span(1)) if word.end() > shortest]
        ends = [end for end in reversed(ends) if _may_end(lattice, end, on_file.get(start))]
        if (tried := tried + bool(ends)) > _MOST_DECODED:
            return
        for end in ends:
            if answer := decode(plugins, lattice.lower[start:end], is_whole):
                yield _designation(lattice, start, end, answer[1], answer[0], "decode")
                break


def _may_be_a_code(lattice: Lattice, found: re.Match[str]) -> bool:
    """Inside other text only a Latin series counts, and "as 30" is English where "AS 30" is a series."""
    if found[2] is None or found.span(1) == (0, len(lattice.text)):
        return True
    series = next(iter(lattice.starting(found.start(2))), None)
    if series is None or not series.typed.upper().translate(ALPHABETS["shape"]).isascii():
        return False
    return series.typed.isupper() or not series.has("small")


def _may_end(lattice: Lattice, end: int, end_of_code: int | None) -> bool:
    """A figure with a unit is no part of a code. Set apart from one on file, only a Latin suffix may be."""
    if lattice.lower[end - 1].isdecimal() and unit_at(lattice.lower, end)[0]:
        return False
    rest = lattice.lower[end_of_code:end] if end_of_code else ""
    if end_of_code and " " in rest:
        return bool(re.fullmatch(r"[a-z -]+", rest)) and "small" not in lattice.after(end_of_code)
    return "/" not in rest
