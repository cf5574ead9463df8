"""All that the table of intents may ask about one message. Each answer is worked out when first asked for."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from core.contract.plugin import Plugin
from core.contract.rules import Designated
from core.guard import guarded
from core.language.phrases import Phrases
from core.language.translation import Translator
from core.reading.bind.complaints import Complaint, Complaints
from core.reading.bind.intents import Context, Reading
from core.reading.bind.lookups.qualifiers import Qualifiers
from core.reading.bind.lookups.rows import Mention, Rows
from core.reading.bind.lookups.things import Things
from core.reading.bind.selection.form import FormReader
from core.reading.lex.codes import Catalogue, CodeOnFile, NearMiss
from core.reading.message import THINGS, Message, Parser
from core.reading.resolve.tiles import Tile, Words

Readings = list[tuple[Plugin, Reading]]


class Knowledge:
    """The installed plugins' words and rules, ready for any message."""

    def __init__(self, plugins: Sequence[Plugin], translator: Translator, catalogue: Catalogue) -> None:
        self.plugins, self.catalogue, self._translator = {p.name: p for p in plugins}, catalogue, translator
        self.selectors = [plugin for plugin in plugins if plugin.kind == "selector"]
        self.parser, self.complaints = Parser(plugins, catalogue), Complaints(plugins)
        self.qualifiers = {p.name: Phrases(p.qualifiers.items()) for p in plugins if p.qualifiers}
        # Each phrase means a plugin, and whether it names that one outright or may name another too.
        self.families = Phrases[tuple[str, bool]](
            entry
            for p in plugins
            if p.kind != "family"
            for entry in (((p.name, True), p.words), ((p.name, False), p.shared_words))
        )
        own_names = (p.name for p in plugins if p.kind != "family" and not self.families.has(p.name))
        self.commands = Phrases[tuple[str, bool]](((name, True), name) for name in own_names)
        self._readers: dict[str, FormReader] = {}

    def reader_of(self, plugin: Plugin) -> FormReader:
        if plugin.name not in self._readers:
            self._readers[plugin.name] = FormReader(plugin, self.parser, self._translator)
        return self._readers[plugin.name]


@dataclass
class Case:
    knowledge: Knowledge
    message: Message
    context: Context

    @cached_property
    def naming(self) -> list[Tile[tuple[str, bool]]]:
        """The phrases that name a family, denied or not."""
        return self.message.words.tiles(self.knowledge.families, self.knowledge.commands)

    @cached_property
    def _named(self) -> set[tuple[str, bool]]:
        words = self.message.words
        return {
            meaning
            for tile in self.naming
            if not words.is_denied(tile, "denial")
            for meaning in tile.meanings
        }

    @property
    def names_outright(self) -> bool:
        return any(is_outright for _name, is_outright in self._named)

    @cached_property
    def families(self) -> list[Plugin]:
        """The plugins that the words name outright, or else those that they may name."""
        names = {name for name, is_outright in self._named if is_outright == self.names_outright}
        return [plugin for name, plugin in self.knowledge.plugins.items() if name in names]

    @cached_property
    def things(self) -> Things:
        known = self.knowledge
        rows = Rows(
            self.message, Qualifiers(self.message.words, known.qualifiers), self.families, self.naming
        )
        return Things(rows, known.plugins, known.catalogue)

    @property
    def mentions(self) -> list[Mention]:
        return self.things.rows.mentions

    @cached_property
    def parts(self) -> list[Mention]:
        """The codes and designations that are named beyond doubt."""
        return [m for m in self.mentions if m.is_firm and m.is_a(CodeOnFile, Designated, NearMiss)]

    @cached_property
    def complaint(self) -> Complaint | None:
        """A designation's words may say what failed: «МУВП стучит»."""
        things = [item for item in self.message.items if isinstance(item.value, THINGS)]
        designations = [item for item in things if isinstance(item.value, Designated)]
        words = Words(self.message.lattice, [item for item in things if item not in designations])
        return self.knowledge.complaints.find(words, designations)

    @property
    def is_a_complaint(self) -> bool:
        """With a duty it needs a symptom and no request: «сломалась, нужна на 4 кВт» wants a new part."""
        complaint, message = self.complaint, self.message
        if complaint is None or not message.has_figure("power", "torque"):
            return complaint is not None
        return complaint.has_symptom and not (complaint.tells_a_job or message.says("request", "will_hold"))

    @cached_property
    def reply(self) -> Reading:
        """The message as read by the selection in progress."""
        assert self.context.plugin
        return self.reading(self.context.plugin, self.context)

    def reading(self, plugin: Plugin, context: Context) -> Reading:
        return self.knowledge.reader_of(plugin).read(self.message, context, self.naming)

    @cached_property
    def _afresh(self) -> dict[str, Reading | None]:
        return {}

    def readings(self, plugins: Iterable[Plugin]) -> Readings:
        """The message as a new task for each of these plugins."""
        for plugin in (plugins := list(plugins)):
            if plugin.name not in self._afresh:
                self._afresh[plugin.name] = guarded(plugin.name, self.reading, plugin, Context())
        return [(plugin, reading) for plugin in plugins if (reading := self._afresh[plugin.name])]
