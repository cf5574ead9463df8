"""Finds a question of fact: «какой зазор?», "set screw torque L100", "how hot may I heat the hub?"."""

import re
from collections.abc import Iterable, Sequence
from itertools import count

from core.contract.plugin import JOIN_IN_LINE
from core.contract.rules import Token
from core.language.phrases import Phrases
from core.language.words import table
from core.reading.bind.case import Case
from core.reading.bind.intents import FactQuestion, Lookups
from core.reading.bind.sought import Sought, Wanted
from core.reading.match.findings import Aside, Label
from core.reading.resolve.tiles import Tile

# The lexer does not know these words, so that in a duty or a lookup they are still listed as not used.
_TOPICS = Phrases((name, words) for name, words in table("topic").items() if "." not in name)
_WORDS = Phrases(table("topic.word").items())
# Beside one of these topics, the words of another only say what is wanted of it: "torque for the set screw".
_TAKES_IN = {"heating": ("temperature",), "set_screw": ("torque",), "keyway": ("fits", "dimensions")}
_PIECES = ("spider", "hub", "coupling")
_MOST_OTHER_WORDS = 3  # beside a question word; with none, a topic must stand alone
_THREAD = re.compile(r"\b[mм]\d\d?\b")  # of a set screw


def question_of_fact(case: Case) -> FactQuestion | None:
    """A topic with at most one part beside it. With a figure it is an answer, a duty or a lookup."""
    message = case.message
    tiles = [tile for tile in message.words.tiles(_TOPICS) if not _describes_the_part(case, tile)]
    if not tiles or len(case.parts) > 1 or _has_a_figure(case):
        return None
    topics, beside = _topics_of(tiles), message.words.tiles(_WORDS)
    is_asked = any("question" in tile.meanings for tile in beside)
    if (
        len(_other_words(case, [*tiles, *beside])) > (_MOST_OTHER_WORDS if is_asked else 0)
        or _is_a_complaint(case, tiles, is_asked)
        or _asks_for_a_part(case, tiles, is_asked)
        or _is_for_the_selection(case, topics, is_asked)
    ):
        return None
    if not case.parts:
        return FactQuestion(topics, jobs=_jobs_named(case, tiles))
    wanted = case.things.wanted(case.parts[0])
    own = Wanted(wanted.thing, qualifiers=wanted.qualifiers)
    return FactQuestion(topics, Lookups(Sought((own,), families=tuple(p.name for p in case.families))))


def _topics_of(tiles: Sequence[Tile[str]]) -> tuple[str, ...]:
    named = dict.fromkeys(tile.meanings[0] for tile in tiles)
    return tuple(topic for topic in named if all(topic not in _TAKES_IN.get(other, ()) for other in named))


def _describes_the_part(case: Case, tile: Tile[str]) -> bool:
    """As in "with a keyway" and «без смазки»."""
    words, first = case.message.words, tile.positions[0]
    return words.is_denied(tile) or any(words.has(first - back, "with") for back in (1, 2))


def _has_a_figure(case: Case) -> bool:
    """Other than those of the part's name, a thread's and a row label's."""
    lattice = case.message.lattice
    things = [part.thing for part in case.parts if isinstance(part.thing, Token)]
    asides = [item for item in case.message.items if isinstance(item.value, Aside | Label)]
    spans = [range(token.start, token.end) for token in (*things, *asides)]
    spans += [range(*thread.span()) for thread in _THREAD.finditer(lattice.lower)]
    return any(all(atom.start not in span for span in spans) for atom in lattice.having("digits"))


def _other_words(case: Case, tiles: Sequence[Tile[str]]) -> list[Token]:
    """Those that are neither of the question nor of the part's name."""
    words = case.message.words
    qualifiers = words.tiles(*case.knowledge.qualifiers.values()) if case.parts else []
    known = _positions([*tiles, *qualifiers, *case.naming])
    neutral = ("small", "shaft", *_PIECES)
    return [
        atom
        for at, atom in enumerate(words.atoms)
        if at not in known and words.has(at, "word") and not words.has(at, *neutral)
    ]


def _is_a_complaint(case: Case, tiles: Sequence[Tile[str]], is_asked: bool) -> bool:
    """«Износ» complains, unless it is asked about or is only a word of «допустимый износ»."""
    of_topics = [set(tile.positions) for tile in tiles]
    complaining = [set(tile.positions) for tile in case.complaint.tiles] if case.complaint else []
    return not all(
        any(own < topic or (is_asked and own == topic) for topic in of_topics) for own in complaining
    )


def _asks_for_a_part(case: Case, tiles: Sequence[Tile[str]], is_asked: bool) -> bool:
    """As in "which coupling takes misalignment?", "CSK25 keyway", or a tool's name that is a topic too."""
    words = case.message.words
    if is_asked:
        return _asks_which_part(case, tiles)
    if case.parts:
        qualifiers = words.tiles(*case.knowledge.qualifiers.values())
        return any(tile.positions == other.positions for tile in tiles for other in qualifiers)
    has_purpose = any(words.has(tile.positions[0] - 1, "purpose") for tile in tiles)
    is_a_name = any(set(tile.positions) <= set(name.positions) for tile in tiles for name in case.naming)
    return has_purpose or is_a_name or (case.message.says("request") and bool(case.families))


def _asks_which_part(case: Case, topics: Sequence[Tile[str]]) -> bool:
    """After "which" a part is named, and not as the start of a topic such as "coupling gap"."""
    words, of_topics = case.message.words, _positions(topics)
    pieces = {at for at in range(len(words.keys)) if words.has(at, *_PIECES)}
    of_parts = (_positions(case.naming) | pieces) - of_topics
    for start in (at for at in of_parts if words.has(at - 1, "which")):
        if next(at for at in count(start) if at not in of_parts) not in of_topics:
            return True
    return False


def _positions(tiles: Iterable[Tile[object]]) -> set[int]:
    return {at for tile in tiles for at in tile.positions}


def _is_for_the_selection(case: Case, topics: Sequence[str], is_asked: bool) -> bool:
    """It answers or names one of the selection's questions, or asks what the open one means."""
    plugin, asked = case.context.plugin, case.context.asked
    if plugin is None or case.parts:
        return False
    if asked and asked.name in topics:
        return True
    return not is_asked and (case.reply.is_understood or any(map(plugin.form.get, topics)))


def _jobs_named(case: Case, topics: Sequence[Tile[str]]) -> tuple[str, ...]:
    """«Муфта» alone names no job: in Russian a freewheel is one too. Nor does a topic's own word."""
    words = case.message.words
    if any(not words.has(at, "coupling") for at in _positions(case.naming) - _positions(topics)):
        return tuple(dict.fromkeys(plugin.job.value for plugin in case.families if plugin.job))
    return (JOIN_IN_LINE.value,) if case.message.says("spider", "hub") else ()
