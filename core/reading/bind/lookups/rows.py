"""Parts a message into the things that it asks for, each with the items that are said of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from core.contract.plugin import JOIN_IN_LINE, Plugin
from core.contract.rules import Designated, Token
from core.reading.bind.lookups.clause import Clause
from core.reading.bind.lookups.qualifiers import Qualifiers
from core.reading.bind.lookups.quantities import counts_in, in_own_cell
from core.reading.bind.lookups.sizes import sizes_in
from core.reading.bind.sought import FitSought, KeySought, Thing
from core.reading.lex.codes import CodeOnFile
from core.reading.match.findings import Aside, Classes, Count, Label, Marking, Value, is_bare, of_kind
from core.reading.message import THINGS, Message, is_loose
from core.reading.resolve.tiles import Tile, is_covered
from core.standards.motor_names import NamedMotor


@dataclass
class Mention:
    """A thing, by its token or by the figures that ask for it."""

    thing: Token | Thing
    before: list[Token] = field(default_factory=list)
    after: list[Token] = field(default_factory=list)
    is_firm: bool = True  # it could not as well be an answer to a question
    is_repeat: bool = False  # another piece for the code before it
    row: Sequence[Token] = ()
    in_cell: Token | None = None  # the figure that has a cell of that row to itself

    @property
    def around(self) -> list[Token]:
        return [*self.before, *self.after]

    @property
    def is_bare_name(self) -> bool:
        """A designation with no size: "ROTEX", "gear coupling"."""
        typed = self.thing.typed if isinstance(self.thing, Token) else ""
        return self.is_a(Designated) and not any(map(str.isdecimal, typed))

    def is_a(self, *kinds: type) -> bool:
        return isinstance(self.thing.value if isinstance(self.thing, Token) else self.thing, kinds)


@dataclass
class Rows:
    message: Message
    qualifiers: Qualifiers
    families: Sequence[Plugin]  # that the message names
    naming: Sequence[Tile[object]]  # the phrases that name them
    mentions: list[Mention] = field(default_factory=list)
    unknown: list[Sequence[Token]] = field(default_factory=list)  # rows and clauses that name something else

    def __post_init__(self) -> None:
        items = self.message.items
        rows = [list(row) for is_border, row in groupby(items, lambda item: item.has("row")) if not is_border]
        for row in rows:
            named = self._in_row(row)
            self.mentions += named
            if named or self.message.lattice.text[row[-1].end :].lstrip().startswith(":"):  # a heading
                continue
            if _is_of_its_own(row):
                self.unknown.append(row)
            elif self.mentions:
                self.mentions[-1].after += row
        # A nameplate, or one part's dimensions, may take several rows.
        is_one_thing = len(self.mentions) <= 1 and all(mention.is_a(NamedMotor) for mention in self.mentions)
        if len(rows) > 1 and is_one_thing and len(counts_in(items)) < 2:
            self.mentions = self._in_row(items)
            self.unknown = []

    def _in_row(self, row: Sequence[Token]) -> list[Mention]:
        mentions = self._named(row) if _has_a_thing(row) else self._sized(row)
        in_cell = in_own_cell(row)
        for mention in mentions:
            mention.row, mention.in_cell = row, in_cell
        return mentions

    def _named(self, row: Sequence[Token]) -> list[Mention]:
        mentions: list[Mention] = []
        waiting: list[Token] = []  # stood before the first thing
        for clause in _clauses(row):
            is_added = clause[0].has("also")
            if _has_a_thing(clause):
                named = _in_clause(clause)
                named[0].before[:0], waiting = waiting, []
                mentions += named
            elif sized := [m for m in self._sized(clause) if self._is_apart(m, is_added, mentions)]:
                mentions += sized
            elif _is_counted_stranger(clause):
                self.unknown.append([item for item in clause if not item.has("stop", "also")])
            elif mentions and self._is_another_piece(clause, mentions[-1]):
                mentions.append(Mention(mentions[-1].thing, after=clause, is_repeat=True))
            else:
                (mentions[-1].after if mentions else waiting).extend(clause)
        _share_count(mentions)
        return self._without_second_mentions(mentions) if len(mentions) > 1 else mentions

    def _sized(self, items: Sequence[Token]) -> list[Mention]:
        sizes = (
            sizes_in(self._clause(items)) if any(item.rule or item.has("spider") for item in items) else []
        )
        if len({size.thing for size in sizes}) == 1:  # said twice
            sizes = [sizes[0]._replace(used=[item for size in sizes for item in size.used])]
        mentions = [Mention(size.thing, is_firm=size.is_firm) for size in sizes]
        owners = {item: mention for mention, size in zip(mentions, sizes, strict=True) for item in size.used}
        current = mentions[0] if mentions else None
        for item in items:
            current = owners.get(item, current)
            if current and item not in owners:
                current.after.append(item)
        return mentions

    def _clause(self, items: Sequence[Token]) -> Clause:
        message = self.message
        atoms = message.words.within(items[0].start, items[-1].end)
        concepts = {
            name for atom in atoms for each in message.lattice.starting(atom.start) for name in each.symbols
        }
        return Clause(
            [item for item in items if not (item.rule and is_covered(item, self.naming))],
            concepts | {"iso_class" for item in items if isinstance(item.value, Classes)},
            has_family=bool(self.families),
            is_whole_message=len(items) == len(message.items),
            may_be_coupling=all(plugin.job == JOIN_IN_LINE for plugin in self.families)
            and not message.has_load,
        )

    def _is_apart(self, sized: Mention, is_added: bool, earlier: Sequence[Mention]) -> bool:
        """After a code and a comma, "keyway 8 mm" describes that part; after "and" it is another lookup."""
        is_counted = bool(counts_in(sized.after))
        if not sized.is_firm:
            return False
        if isinstance(sized.thing, FitSought):
            is_piece = bool(earlier) and bool(self._qualifiers_for(earlier[-1], sized.after))  # "+ hub 42 H7"
            return len(sized.thing.classes) > 1 or (is_added and not is_piece)
        if isinstance(sized.thing, KeySought):
            return is_counted or is_added or not sized.thing.section_mm
        return is_counted and is_added

    def _qualifiers_for(self, mention: Mention, items: Sequence[Token]) -> set[str]:
        plugin = mention.thing.plugin if isinstance(mention.thing, Token) else ""
        return {tile.meanings[0] for tile in self.qualifiers.of_code(plugin, items)}

    def is_hub(self, mention: Mention) -> bool:
        code = mention.thing.value if isinstance(mention.thing, Token) else None
        return (isinstance(code, CodeOnFile) and "HUB" in code.key) or "hub" in self._qualifiers_for(
            mention, mention.around
        )

    def _is_another_piece(self, clause: Sequence[Token], previous: Mention) -> bool:
        """«Полумуфта L090 2 шт, звёздочка к ней 4 шт», "2 hubs + spider": the first count is not for both."""
        is_counted = bool(counts_in(previous.around)) or any(map(is_bare, previous.before[:1]))
        if not (previous.is_a(CodeOnFile) and is_counted and self._qualifiers_for(previous, clause)):
            return False
        is_added = clause[0].has("also") and not any(item.rule or item.has("negation") for item in clause)
        return bool(counts_in(clause)) or (is_added and self.is_hub(previous))

    def _without_second_mentions(self, mentions: Sequence[Mention]) -> list[Mention]:
        """A title or a sentence may name a thing again. With nothing new said, it is no second one."""
        kept: list[Mention] = []
        firsts: dict[str, Mention] = {}
        for mention in mentions:
            first = (
                firsts.setdefault(_name_of(mention.thing), mention)
                if isinstance(mention.thing, Token)
                else mention
            )
            if first is mention or self._says_more(mention, first):
                kept.append(mention)
            else:
                first.after += mention.around
        return kept

    def _says_more(self, mention: Mention, first: Mention) -> bool:
        around = mention.around
        has_finding = any(item.rule and not isinstance(item.value, Count) for item in around)
        are_both_counted = bool(counts_in(around) and counts_in(first.around))
        return (
            mention.is_repeat
            or has_finding
            or are_both_counted
            or bool(self._qualifiers_for(mention, around))
        )


def _name_of(thing: Token) -> str:
    match thing.value:
        case Designated(named=named):
            return repr(named or thing.typed)
        case NamedMotor(name=name):
            return name
    return repr(thing.value)


def _has_a_thing(items: Sequence[Token]) -> bool:
    return any(isinstance(item.value, THINGS) for item in items)


def _clauses(row: Sequence[Token]) -> Iterator[list[Token]]:
    """Each clause, with the stops and the "and" that open it."""
    clause: list[Token] = []
    for item in row:
        is_border = (item.has("stop") and not item.has("cell")) or item.has("also")
        if is_border and any(not other.has("stop", "also") for other in clause):
            yield clause
            clause = []
        clause = [item] if is_border else [*clause, item]
    if clause:
        yield clause


def _in_clause(clause: Sequence[Token]) -> list[Mention]:
    mentions: list[Mention] = []
    before: list[Token] = []
    for item in clause:
        if not isinstance(item.value, THINGS):
            (mentions[-1].after if mentions else before).append(item)
            continue
        # «2 шт HF1616 4 шт HF2016»: a thing that has its count leaves the next one for its neighbour.
        last = counts_in(mentions[-1].after[-1:]) if mentions else []
        if last and (last[0].is_prefix or len(counts_in(mentions[-1].around)) > 1):
            before = [mentions[-1].after.pop()]
        mentions.append(Mention(item, before, is_firm=not is_loose(item)))
        before = []
    return mentions


def _is_of_its_own(row: Sequence[Token]) -> bool:
    """Whether a row with nothing on file names some other thing, rather than adds to the row above."""
    has_figure = any(
        isinstance(i.value, Marking) or (isinstance(i.value, Value) and not i.value.name.measure) for i in row
    )
    is_counted = bool(counts_in(row)) and any(item.has("word") for item in row)
    return has_figure or is_counted or any(item.has("unknown") and len(item.typed) > 2 for item in row)


def _is_counted_stranger(clause: Sequence[Token]) -> bool:
    """In "HF1616, bearing 6205 4 pcs" the four are not HF1616s."""
    rest = [i for i in clause if not (isinstance(i.value, Count | Aside | Label) or i.has("stop", "small"))]
    counts = [item for item, _count in of_kind(clause, Count) if not item.parts[0].has("quantity")]
    if of_kind(rest, Marking):
        return bool(counts) or any(item.typed.startswith("0") for item in rest)  # "and a spider for the 099"
    if not (rest and counts) or (len(rest) == 1 and counts[0].start < rest[0].start):  # "100 pc bag"
        return False
    return rest[0].has("unknown") or any(map(_is_a_part_number, rest))


def _is_a_part_number(item: Token) -> bool:
    return isinstance(item.value, Value) and item.value.is_bare and item.value.figures[0].value > 99


def _share_count(mentions: Sequence[Mention]) -> None:
    """«По 10 каждой», "5 of each"."""
    if len(mentions) < 2 or any(counts_in(other.around) for other in mentions[:-1]):
        return
    for count in _counts_of_each(mentions[-1].after)[-1:]:
        mentions[-1].after = [item for item in mentions[-1].after if item.start != count.start]
        for mention in mentions:
            mention.after.append(count)


def _counts_of_each(items: Sequence[Token]) -> list[Token]:
    counts = [item for item, _count in of_kind(items, Count)]
    if not any(item.has("each") for item in items):
        return counts if any(item.has("each_before") for item in items) else []
    wholes = (item for item in items if item.rule == "figure" and item.typed.isdecimal())
    return counts or [replace(item, value=Count(int(item.typed))) for item in wholes]
