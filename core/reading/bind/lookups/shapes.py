"""Finds an unmarked spider or coupling that is told by its shape: "spider 100 mm, 6 legs"."""

from core.reading.bind.lookups.clause import Clause, Size
from core.reading.bind.sought import Shaped
from core.reading.match.findings import Counted, Marking, of_kind

_SPIDER = ("spider",)
_SMALLEST_MM = 12
_LOWEST_MAINS_V = 220
_MOST_LEGS = 12  # more teeth make it a chain sprocket, which Russian calls by the same word


def shaped(clause: Clause) -> list[Size]:
    counts = {counted.what: (item, counted.number) for item, counted in of_kind(clause.items, Counted)}
    legs = counts["legs"][1] if "legs" in counts else None
    is_sprocket = "chain_wheel" in clause.concepts or (legs or 0) > _MOST_LEGS
    if is_sprocket or not clause.may_be_coupling or of_kind(clause.items, Marking):
        return []
    shapes = _shapes(clause, legs)
    diameters_mm = _diameters_mm(clause, is_spider=shapes == _SPIDER)
    if not (shapes and diameters_mm and diameters_mm[0] >= _SMALLEST_MM):
        return [Size(Shaped(_SPIDER), [], is_firm=False)] if _is_the_word_alone(clause) else []
    further = ("width", "length", "bore") if shapes == _SPIDER else ("width", "length")
    others_mm = (*diameters_mm[1:], *(length.mm for length in clause.measuring(*further)))
    thing = Shaped(
        shapes, round(diameters_mm[0], 1), others_mm, legs, "pins" in counts, "colour" in clause.concepts
    )
    used = [item for item, _value in (*clause.measuring("", "outer", *further), *counts.values())]
    return [Size(thing, used, is_firm=True)]


def _is_the_word_alone(clause: Clause) -> bool:
    has_no_other = all(item.has("spider", "stop") for item in clause.items)
    return clause.is_whole_message and "spider" in clause.concepts and has_no_other


def _diameters_mm(clause: Clause, is_spider: bool) -> list[float]:
    """The outer one first. «Звезда 380» is how a motor is connected, and no diameter."""
    may_be_volts = "winding" in clause.concepts
    unnamed = [
        n for n in clause.measuring("") if not (may_be_volts and n.value.is_bare and n.mm >= _LOWEST_MAINS_V)
    ]
    outer_mm = [mm for length in clause.measuring("outer") for mm in length.value.lengths_mm]
    unnamed_mm = [mm for length in unnamed for mm in length.value.lengths_mm]
    return outer_mm + (sorted(unnamed_mm, reverse=True) if is_spider else unnamed_mm)


def _shapes(clause: Clause, legs: int | None) -> tuple[str, ...]:
    """The kinds of `Shape` that the words allow."""
    concepts, has_outer = clause.concepts, bool(clause.measuring("outer"))
    if "spider" in concepts and "with_spider" not in concepts:
        return _SPIDER
    if concepts.isdisjoint({"coupling", "hub"}):
        return _SPIDER if legs else ()
    if "pins" in concepts:
        return ("pins",)
    if legs or "with_spider" in concepts:
        return ("jaws", "spider")
    if "jaws" in concepts:  # alone, a plain diameter beside "coupling" is its shaft
        return ("jaws",) if has_outer or any(length.value.is_set for length in clause.lengths) else ()
    # With a bore it is as likely a clutch, and with a length any part is found by its two dimensions.
    return ("jaws", "pins", "whole") if has_outer and not clause.measuring("bore", "length") else ()
