"""The one lexer: words with their concepts, figures with their units, codes, and unknown markings."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from core.contract.rules import Figure, Token
from core.language.phrases import DIGITS, Phrases
from core.language.spelling import CELL, ROW
from core.language.units import unit_at
from core.language.words import expression, word_set
from core.reading.frame.asides import label_of
from core.reading.lex.codes import Catalogue, Codes, motor_names
from core.reading.lex.figures import figures_in
from core.reading.lex.lattice import GUESS, SLIGHT, UNEXPLAINED, UNKNOWN_MARKING, Lattice

# «Вал 1: 28», "d1=28" and "n2=93" have a subscript, which is no value; «вал 1 1/8» has none.
_SUBSCRIPTED = (
    rf"{expression('shaft')} ?#?[12](?= ?[=:]| (?:- )?[øф]?\d(?!\d*/|\d\d))"
    r"|(?<!\w)(?:d[12](?= ?[=:]| \d(?!\d*/))|[^\W\d][12](?= ?=))"
)
_ATOM = re.compile(rf"{_SUBSCRIPTED}|ø|[^\W\d_ø]+|\d+|[^ ]")
_CHUNK = re.compile(r"[^\W_]+(?:[-.][^\W_]+)*")
# Digits that measure nothing.
_ARTICLE = re.compile(r"\d{6,}|0\d\d+|\d+(?:-\d+){2,}|\d{3,}-\d\d?|\d{3,}(?:\.\d\d+){2,}")
_LONGEST_SERIES = 3  # letters: so short a word may open a marking, whatever else it means
_SMALL = word_set("filler", "chatter", "negation", "yes", "no")
_WHOLE_WORDS = word_set("whole_word")
_SIGNS = {
    ROW: {"stop", "row"},
    CELL: {"stop", "cell"},
    ",": {"stop", "comma"},
    **dict.fromkeys(";.!?", frozenset({"stop"})),
    **dict.fromkeys("/\\", frozenset({"slash", "small"})),
    **dict.fromkeys("×*", frozenset({"times", "small"})),
    "&": {"and", "small"},
    "+": {"also", "small"},
    "ø": {"diameter", "small"},
}


class _Atom(NamedTuple):
    """An atom whose symbols are still being gathered."""

    start: int
    end: int
    key: str  # by which phrases find it
    symbols: set[str]


class Lexer:
    """`concepts` are the notations by name. `others` are further known words, such as the plugins' own.

    Each of the `spellings` is a quoted regular expression, and the symbol of the atoms that it matches.
    """

    def __init__(
        self,
        concepts: Mapping[str, str],
        others: Iterable[str],
        spellings: Iterable[str],
        catalogue: Catalogue | None = None,
    ) -> None:
        self._phrases = Phrases(concepts.items(), in_order=True)
        self._others = Phrases((None, notation) for notation in others)
        self._spellings = {quoted: re.compile(quoted[1:-1], re.IGNORECASE) for quoted in spellings}
        self._symbols_of = lru_cache(maxsize=4096)(self._own_symbols)
        self._codes = catalogue and Codes(catalogue, self.is_known)

    def is_known(self, word: str) -> bool:
        is_unit = len(word) > 1 and unit_at(word, 0)[1] == len(word)
        return is_unit or self._phrases.has(word) or self._others.has(word)

    def lex(self, text: str) -> Lattice:
        """`text` is tidy, and written out."""
        figures = list(figures_in(text))
        atoms = list(self._atoms(text, figures))
        spoken = [atom for atom in atoms if "silent" not in atom.symbols]
        # A word's atom carries its own concepts. A phrase of several words is a token beside their atoms.
        phrases: dict[tuple[int, int], set[str]] = {}
        for found in self._phrases.find([atom.key for atom in spoken]):
            first, last = spoken[found.positions[0]], spoken[found.positions[-1]]
            concepts = first.symbols if first is last else phrases.setdefault((first.start, last.end), set())
            concepts.add(found.meaning)
        lattice = Lattice(
            text, [Token(start, end, text[start:end], frozenset(own), key) for start, end, key, own in atoms]
        )
        lattice.add(
            Token(start, end, text[start:end], frozenset(own)) for (start, end), own in phrases.items()
        )
        lattice.add(figures)
        if self._codes and figures:
            lattice.add(list(self._codes.tokens(lattice)))
            lattice.add(motor_names(lattice))
        lattice.add(list(self._markings(lattice)))
        lattice.add(list(_labels(lattice)))
        return lattice

    def _atoms(self, text: str, figures: Iterable[Token]) -> Iterator[_Atom]:
        lower, previous = text.lower(), ""
        # Only digits that are a length as they stand may be a word of a phrase: "spacer 100".
        sizes = {
            token.start: f"{token.value.length_mm:g}"
            for token in figures
            if isinstance(token.value, Figure) and "size" in token.symbols
        }
        for found in _ATOM.finditer(lower):
            start, end = found.span()
            key = found[0].replace(" ", "").replace("#", "") or found[0]
            symbols = set(self._symbols_of(found[0], key))
            if "digits" in symbols and key not in ("0", sizes.get(start)):
                key = DIGITS
            elif key == "." and _is_no_stop(previous, lower, start):
                symbols = symbols - {"stop"} | {"silent"}
            elif key in _SMALL and "word" in symbols and not _is_glued_to_digits(lower, start, end):
                symbols.add("small")
            yield _Atom(start, end, key, symbols)
            previous = key

    def _own_symbols(self, typed: str, key: str) -> set[str]:
        """Those that an atom has wherever it stands."""
        spelt = {quoted for quoted, spelling in self._spellings.items() if spelling.fullmatch(typed)}
        if key.isdecimal():
            return {"digits", *spelt}
        if key[0].isalpha() and key != "ø":
            return {"word", *spelt} if self.is_known(key) else {"word", "unknown", *spelt}
        return {*_SIGNS.get(key, ["silent"]), *spelt}

    def _markings(self, lattice: Lattice) -> Iterator[Token]:
        """Letters and digits run together. Unless a rule reads them all, they are one unknown thing."""
        named = [t for symbol in ("code", "motor_name") for t in lattice.having(symbol) if not t.doubt]
        taken = {at for token in named for at in range(token.start, token.end)}
        for chunk in _CHUNK.finditer(lattice.lower):
            if chunk[0].isalpha() or not re.search(r"\d", chunk[0]):
                continue
            words = re.findall(r"[^\W\d]+", chunk[0])
            is_odd = any(len(word) <= _LONGEST_SERIES or not self.is_known(word) for word in words)
            if (is_odd or _ARTICLE.fullmatch(chunk[0])) and taken.isdisjoint(range(*chunk.span())):
                doubt = UNKNOWN_MARKING if words else GUESS - SLIGHT
                yield Token(*chunk.span(), lattice.typed(*chunk.span()), frozenset({"marking"}), doubt=doubt)


def _is_glued_to_digits(lower: str, start: int, end: int) -> bool:
    """There a small word is a letter of some marking: «К80», "A-12"."""
    return lower[start - 1 : start].isdecimal() or lower[end : end + 2].removeprefix("-")[:1].isdecimal()


def _is_no_stop(previous: str, lower: str, at: int) -> bool:
    """A dot after a short word marks an abbreviation, and one before a digit is decimal."""
    is_short = previous.isalpha() and len(previous) <= 5 and previous not in _WHOLE_WORDS
    return is_short or lower[at + 1 : at + 2].isdecimal()


def _labels(lattice: Lattice) -> Iterator[Token]:
    """A label costs only a little less than its words left unexplained, so any rule beats it."""
    start = 0
    for row in lattice.text.split(ROW):
        if label := label_of(row.lstrip()):
            span = range(first := start + row.index(label), first + len(label))
            markings = [range(t.start, t.end) for t in lattice.having("marking") if t.start in span]
            words = [a for a in lattice.having("word") if a.start in span and not a.has("small")]
            unmarked = sum(all(word.start not in marking for marking in markings) for word in words)
            doubt = UNEXPLAINED * unmarked + UNKNOWN_MARKING * len(markings) - SLIGHT
            yield Token(span.start, span.stop, label, frozenset({"row_label"}), doubt=max(doubt, SLIGHT))
        start += len(row) + 1
