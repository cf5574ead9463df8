"""Takes a text through the first four stages, and holds what each made of it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from core.contract.plugin import Plugin
from core.contract.questions import Answers, Question
from core.contract.rules import Designated, Figure, Token
from core.language.phrases import Phrases
from core.language.spelling import ROW
from core.language.words import table, vocabulary
from core.reading.frame.asides import Frame, frame_of
from core.reading.lex.codes import Catalogue, CodeOnFile, NearMiss
from core.reading.lex.figures import DUTY, symbols_of
from core.reading.lex.lattice import Lattice
from core.reading.lex.lexer import Lexer
from core.reading.lex.respelling import Slips, written_out
from core.reading.match import adapters, drive_rules, figure_rules, thing_rules, value_rules
from core.reading.match.findings import Marking, Value
from core.reading.match.matcher import Matcher
from core.reading.match.patterns import spellings_in
from core.reading.resolve.corrections import Correction, corrected, corrections_in
from core.reading.resolve.resolver import Resolution, resolve
from core.reading.resolve.tiles import Tile, Words
from core.standards.motor_names import NamedMotor

THINGS = (CodeOnFile, Designated, NearMiss, NamedMotor)
OWN_RULES = (
    *figure_rules.RULES,
    *thing_rules.NAMES_ON_FILE,
    *thing_rules.RULES,
    *drive_rules.RULES,
    *value_rules.SETS,
    *value_rules.NAMED,
)
_OWN_SECTIONS = ("drive", "caution", "trade", "hue")
_MOST_ROUNDS = 3  # of corrections that correct each other: «3000, нет 1500, нет 1000» takes two
_MOST_FINDINGS_OF_A_TASK = 120
_REMARKS = Phrases(
    [
        *(
            (f"{section}.{name}", words)
            for section in ("caution", "trade")
            for name, words in table(section).items()
        ),
        *((name, table("drive")[name]) for name in ("stage", "gearmotor", "no_stage", "not_stage")),
    ],
    in_order=True,
)


def is_loose(token: Token) -> bool:
    return isinstance(token.value, CodeOnFile) and token.value.is_loose


@dataclass
class Message:
    text: str  # as it was typed
    frame: Frame
    lattice: Lattice  # with no names in it yet, so that each plugin can add its own
    findings: list[Token]  # all that need no name
    resolution: Resolution
    slips: dict[str, str] = field(default_factory=dict)  # what each misspelt word was taken for
    replaced: dict[float, float] = field(default_factory=dict)  # by a figure, the one that it corrects
    dropped: list[str] = field(default_factory=list)  # figures that were only denied

    @property
    def items(self) -> list[Token]:
        return self.resolution.items

    @property
    def is_long_list(self) -> bool:
        """So many figures and codes were pasted: they are no one task, and nobody dictated them."""
        return sum(bool(item.rule) for item in self.items) > _MOST_FINDINGS_OF_A_TASK

    @cached_property
    def words(self) -> Words:
        spent = (*THINGS, Marking)
        return Words(self.lattice, [i for i in self.items if isinstance(i.value, spent) and not is_loose(i)])

    @cached_property
    def remarks(self) -> list[Tile[str]]:
        """Mentions of a gearbox or a belt, of what no selector takes, and of another trade's parts."""
        return self.words.tiles(_REMARKS)

    @cached_property
    def cautions(self) -> list[Tile[str]]:
        """The remarks that are not of the drive, less those that are denied."""
        return [each for each in self.remarks if "." in each.meanings[0] and not self.words.is_denied(each)]

    def says(self, *concepts: str) -> bool:
        """Whether a word or a phrase of one of these concepts stands anywhere in it."""
        return not self.lattice.symbols.isdisjoint(concepts)

    def has_figure(self, *symbols: str) -> bool:
        """Whether a figure that was taken has one of these symbols: "power", "hours"."""
        return not self._figure_symbols.isdisjoint(symbols)

    @cached_property
    def figures(self) -> list[Figure]:
        """Those that were taken as values."""
        return [each for item in self.items if isinstance(item.value, Value) for each in item.value.figures]

    @cached_property
    def _figure_symbols(self) -> frozenset[str]:
        return frozenset[str]().union(*map(symbols_of, self.figures))

    @property
    def has_load(self) -> bool:
        return self.has_figure(*DUTY)


def _words_of(plugin: Plugin) -> list[str]:
    questions = plugin.form.questions
    return [
        *(plugin.name, plugin.words, plugin.shared_words, plugin.complaints, *plugin.qualifiers.values()),
        *(words for question in questions for words in (question.words, question.not_words)),
        *(choice.words for question in questions for choice in question.choices),
    ]


def _concepts(plugins: Sequence[Plugin]) -> dict[str, str]:
    """The common ones, the sections that rules are named for, and each plugin's own."""
    sections = {*_OWN_SECTIONS, *(rule.name.partition(".")[0] for p in plugins for rule in p.rules)}
    concepts = {
        name: words
        for name, words in vocabulary().items()
        if "." not in name or name.split(".")[0] in sections
    }
    for plugin in plugins:
        own = vocabulary(plugin.locales).items() if plugin.locales else ()
        for name, words in (*own, *(concept for rule in plugin.rules for concept in rule.concepts)):
            concepts[name] = " | ".join(filter(None, [concepts.get(name), words]))
    return concepts


class Parser:
    """Build it once for the installed plugins; `parse` is then a pure function."""

    def __init__(self, plugins: Sequence[Plugin], catalogue: Catalogue | None = None) -> None:
        self._plugins, concepts = plugins, _concepts(plugins)
        others = [*table("measure").values(), *table("motors").values()]
        others += (words for plugin in plugins for words in _words_of(plugin))
        rules = (*OWN_RULES, *(rule for plugin in plugins for rule in plugin.rules))
        spellings = {spelling for rule in rules for spelling in spellings_in(rule.pattern)}
        self.lexer = Lexer(concepts, others, spellings, catalogue)
        # A tool's words are ordinary words elsewhere, so no slip is mended into one.
        targets = [words for plugin in plugins if plugin.kind != "tool" for words in _words_of(plugin)]
        self._slips = Slips(
            self.lexer.is_known, Phrases((None, w) for w in (*targets, concepts["drive.stage"])).words
        )
        self._figures = Matcher((*figure_rules.RULES, *thing_rules.NAMES_ON_FILE), concepts)
        self._of_plugins = {plugin.name: Matcher(plugin.rules, concepts, plugin.name) for plugin in plugins}
        self._things = Matcher((*thing_rules.RULES, *drive_rules.RULES, *value_rules.SETS), concepts)
        self._named = Matcher(value_rules.NAMED, concepts)
        self._latest: Message | None = None

    def parse(self, text: str) -> Message:
        """One turn asks several things of its message, so the latest is kept."""
        latest = self._latest
        self._latest = message = latest if latest and latest.text == text else self._corrected(text)
        return message

    def _corrected(self, text: str) -> Message:
        frame, slips = frame_of(text), dict[str, str]()
        line = f" {ROW} ".join(self._slips.mended(written_out(row), slips) for row in frame.rows)
        message, corrections = self._parsed(text, frame, line), list[Correction]()
        for _round in range(0 if message.is_long_list else _MOST_ROUNDS):
            if not (found := corrections_in(message.lattice, message.items)):
                break
            message = self._parsed(text, frame, corrected(message.lattice.text, found))
            corrections += found
        message.slips = slips
        message.replaced = dict(each.replaced for each in corrections if each.replaced)
        message.dropped = [each.dropped for each in corrections if each.dropped]
        return message

    def _parsed(self, text: str, frame: Frame, line: str) -> Message:
        lattice = self.lexer.lex(line)
        findings = self._figures.findings(lattice)
        for plugin in self._plugins:
            findings += self._of_plugins[plugin.name].findings(lattice) if plugin.kind != "tool" else []
        recognised = list(adapters.recognised(lattice, self._plugins))
        decoded = list(adapters.decoded(lattice, self._plugins))
        lattice.add([*recognised, *decoded])
        findings += [*recognised, *self._things.findings(lattice), *decoded]
        return Message(text, frame, lattice, findings, self._resolved(lattice.branched(), findings, None))

    def _resolved(
        self, lattice: Lattice, findings: list[Token], names: Phrases[Question] | None
    ) -> Resolution:
        lattice.add(list(adapters.names(lattice, names)))
        resolution = resolve(lattice.atoms, [*findings, *self._named.findings(lattice)])
        return replace(
            resolution, items=[each for item in resolution.items for each in _one_value_each(item)]
        )

    def for_plugin(
        self, message: Message, plugin: Plugin, names: Phrases[Question], asked: str, known: Answers
    ) -> Resolution:
        """The message resolved again, with the names of this plugin's questions and its own rules."""
        lattice = message.lattice.branched()
        own = self._of_plugins[plugin.name].findings(lattice, asked, known) if plugin.rules else []
        # A loose code yields to any answer that its words may be.
        general = [finding for finding in message.findings if not is_loose(finding)]
        return self._resolved(lattice, [*own, *general], names)


def _one_value_each(item: Token) -> list[Token]:
    """A rule may read several things at once: «5,5/1500»."""
    return [replace(item, value=value) for value in item.value] if isinstance(item.value, tuple) else [item]
