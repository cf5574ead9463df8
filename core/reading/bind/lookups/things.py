"""Binds what stands beside each thing: its quantity, its bores and its qualifiers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Literal

from core.contract.plugin import Part, Plugin, Request
from core.contract.rules import Designated, Token
from core.guard import guarded
from core.language.spelling import CELL
from core.language.units import POWER, SPEED
from core.reading.bind.leftovers import left_over
from core.reading.bind.lookups import bores
from core.reading.bind.lookups.qualifiers import PIECES
from core.reading.bind.lookups.quantities import (
    beside_a_code,
    counts_in,
    in_own_cell,
    is_small_number,
    pieces_of,
)
from core.reading.bind.lookups.rows import Mention, Rows
from core.reading.bind.sought import (
    Designation,
    Measured,
    MotorSought,
    PartCode,
    Thing,
    UnknownRow,
    Unlisted,
    Wanted,
)
from core.reading.lex.codes import Catalogue, CodeOnFile, NearMiss
from core.reading.match.findings import Count, Label, Value, is_bare
from core.reading.resolve.tiles import is_covered
from core.standards.motor_names import NamedMotor

_KINDS_OF_THING = (*PIECES, "small", "coupling", "keyway", "motor", "tag", "numbered", "greeting", "shaft")


class Things:
    """The things that one message asks for. `guessed` fills as they are bound."""

    def __init__(self, rows: Rows, plugins: Mapping[str, Plugin], catalogue: Catalogue) -> None:
        self.rows, self.message, self.plugins, self.catalogue = rows, rows.message, plugins, catalogue
        self.guessed: dict[str, str] = {}

    def typed(self, items: Sequence[Token]) -> str:
        text = self.message.lattice.text
        end = items[-1].end + (text[items[-1].end : items[-1].end + 1] in ')"')
        return " ".join(text[items[0].start : end].replace(CELL, " ").split())

    def unknown_row(self, items: Sequence[Token]) -> UnknownRow:
        """Its quantity and its label are taken out of its text."""
        counted = next((item for item in items if isinstance(item.value, Count)), None) or in_own_cell(items)
        named = [item for item in items if not isinstance(item.value, Label)] or list(items)
        at = named.index(counted) if counted else len(named)
        sides = (
            side for side in (named[:at], named[at + 1 :]) if not all(i.has("pieces", "stop") for i in side)
        )
        text = " ".join(self.typed(_trimmed(side)) for side in sides)
        return UnknownRow(text or self.typed(items), pieces_of(counted) if counted else 1, self._label(items))

    def _label(self, row: Sequence[Token]) -> str:
        """Words that only say what kind of part follows, as in «муфта: L100», name no machine."""
        if not (row and isinstance(row[0].value, Label)):
            return ""
        words = (atom for atom in self.message.words.within(row[0].start, row[0].end) if atom.has("word"))
        is_general = all(word.has(*_KINDS_OF_THING) or is_covered(word, self.rows.naming) for word in words)
        return "" if is_general else row[0].typed.rstrip(": ")

    def wanted(self, mention: Mention) -> Wanted:
        rest = [item for item in mention.around if not isinstance(item.value, Count)]
        pieces = next((count.pieces for count in counts_in(mention.around)), None)
        match mention.thing:
            case Token(value=NamedMotor() as motor):
                wanted = Wanted(_motor(motor, rest), pieces)
            case Token() as token:
                wanted = self._part(token, mention, pieces, rest)
            case Measured() as measured if len(self.rows.mentions) > 1:
                row = self.unknown_row(mention.row)
                wanted = Wanted(measured, row.pieces if row.pieces > 1 else pieces, row=row.typed)
            case thing:
                wanted = Wanted(thing, pieces)
        unused = tuple(left_over(rest, lambda word: word.has("unknown", "digits"), self.message.cautions))
        label = self._label(mention.row)
        return replace(wanted, unused=unused, label=label) if unused or label else wanted

    def _part(self, token: Token, mention: Mention, pieces: int | None, rest: list[Token]) -> Wanted:
        """Takes out of `rest` what it uses."""
        part = self.catalogue.with_key(token.value.key)[0] if isinstance(token.value, CodeOnFile) else None
        own_mm = part.dimensions_mm if part else ()
        qualified = self.rows.qualifiers.of_code(token.plugin, mention.around) if part else []
        counted = mention.in_cell if pieces is None and mention.in_cell in rest else None
        rest[:] = [item for item in rest if item is not counted and not bores.repeats(item, own_mm)]
        bored = self._bores(token, part, rest)
        if pieces is None and not counted:
            counted = beside_a_code(mention.before, mention.after, qualified, bored)
        bored = {item: sizes_mm for item, sizes_mm in bored.items() if item is not counted}
        rest[:] = [item for item in rest if item not in (counted, *bored)]
        self._note_guesses(mention, counted, bored if part else {})
        wanted = Wanted(
            self._thing(token, mention),
            pieces_of(counted) if counted else pieces,
            tuple(sorted({name for tile in qualified for name in tile.meanings})),
            sum(bored.values(), ()),
            mention.is_repeat,
            (*_rival_counts(mention, counted, rest), *bores.mismatches(rest, own_mm)),
        )
        return self._counted_hubs(wanted, mention) if part and bored else wanted

    def _note_guesses(self, mention: Mention, counted: Token | None, bored: Iterable[Token]) -> None:
        self.guessed |= {item.typed: "bore" for item in bored if is_bare(item)}
        if counted and counted is not mention.in_cell:
            self.guessed[counted.typed] = "quantity"

    def _thing(self, token: Token, mention: Mention) -> Thing:
        match token.value:
            case CodeOnFile(key=key, suffix=suffix, is_respelt=is_respelt):
                self.guessed |= {token.typed: self.catalogue.with_key(key)[0].line.code} if is_respelt else {}
                said_before = [item for item in mention.before if not item.has("filler")]
                return PartCode(key, suffix, is_denied=bool(said_before) and said_before[-1].has("denial"))
            case NearMiss():
                return Unlisted(token.typed)
        return Designation(self._with_its_piece(token, mention), token.plugin)

    def _bores(
        self, token: Token, part: Part | None, rest: Sequence[Token]
    ) -> dict[Token, tuple[float, ...]]:
        """Only a designation takes bores, or a code that its plugin can refine by one."""
        text = self.message.lattice.text
        bored = {item: sizes_mm for item in rest if (sizes_mm := bores.bores_mm(item, token, text))}
        if not (bored and part):
            return bored if isinstance(token.value, Designated) else {}
        request = Request(part.line.code, frozenset(), next(iter(bored.values())), is_in_list=True)
        return bored if guarded(token.plugin, self.plugins[token.plugin].refine, request) else {}

    def _with_its_piece(self, token: Token, mention: Mention) -> str:
        """A piece named elsewhere in the sentence joins the designation: "spider for our old ROTEX 28"."""
        is_named = any(atom.has(*PIECES) for atom in self.message.words.within(token.start, token.end))
        piece = self.rows.qualifiers.piece(mention.around) if token.parts and not is_named else None
        return f"{token.typed} {piece.typed}" if piece else token.typed

    def _counted_hubs(self, wanted: Wanted, mention: Mention) -> Wanted:
        """Settles whether a quantity counts the hubs or whole sets of them."""
        around, is_hub = mention.around, self.rows.is_hub(mention)
        if len(wanted.bores_mm) == 1 and any(item.has("both") for item in around):
            wanted = replace(wanted, bores_mm=wanted.bores_mm * 2)
        is_of_each = any(item.has("each", "each_before") for item in around)
        if is_hub and wanted.pieces == len(wanted.bores_mm) and not is_of_each:
            wanted = replace(wanted, pieces=1)  # "two hubs, 42 and 40" are two in all
        if any(count.is_sets for count in counts_in(around)) and len(wanted.bores_mm) == 2 and not is_hub:
            wanted = replace(wanted, qualifiers=(*wanted.qualifiers, "whole"))
        return wanted


def _rival_counts(mention: Mention, counted: Token | None, rest: Sequence[Token]) -> list[Literal["count"]]:
    """With another small figure in a table's row, either may be the quantity."""
    is_in_doubt = (
        counted and any(map(is_small_number, rest)) and any(item.has("cell") for item in mention.after)
    )
    return ["count"] if is_in_doubt else []


def _trimmed(items: Sequence[Token]) -> Sequence[Token]:
    telling = [at for at, item in enumerate(items) if not item.has("stop")]
    return items[telling[0] : telling[-1] + 1] if telling else []


def _motor(motor: NamedMotor, rest: list[Token]) -> MotorSought:
    """Takes the first power and the first speed out of `rest`."""
    typed: list[float | None] = []
    for kind in (POWER, SPEED):
        values = ((item, item.value.figures[0]) for item in rest if isinstance(item.value, Value))
        item, figure = next(((i, f) for i, f in values if f.is_in(kind) and not f.refusal), (None, None))
        typed.append((max if kind is SPEED else min)(map(abs, figure.readings(kind))) if figure else None)
        rest[:] = [other for other in rest if other is not item]
    return MotorSought(motor.name, *typed)
