"""Binds a message to the questions of one plugin."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass, field, replace
from functools import cached_property

from core.contract.plugin import Plugin
from core.contract.questions import Question
from core.contract.rules import Figure, Stated, Token
from core.language.phrases import Phrases
from core.language.text import Text, _, excerpt, join, titled
from core.language.translation import Translator
from core.language.units import LENGTH
from core.reading.bind.intents import FROM_MOTOR, Context, Doubt, Reading, not_understood
from core.reading.bind.leftovers import left_over
from core.reading.bind.selection import mentions
from core.reading.bind.selection.choices import Meaning, by_single_words, is_yes_no, named_choices
from core.reading.bind.selection.drive import Drive
from core.reading.bind.selection.figures import Placer, Said
from core.reading.bind.selection.replies import WholeReplies, opening_reply
from core.reading.bind.selection.shifts import take_shifts
from core.reading.bind.selection.statements import guessed_in, stated_in, take_heard
from core.reading.bind.selection.values import Values, is_inside
from core.reading.match.findings import NO_NAME, Aside, Classes, Count, Counted, Marking, Name
from core.reading.message import Message, Parser
from core.reading.ranges import is_credible, is_shaft
from core.reading.resolve.resolver import Resolution
from core.reading.resolve.tiles import Tile, is_covered

# Words that any selection may hold without their being listed as not used.
_GENERAL = (
    *("small", "bound", "holds", "shift", "fit_word", "harmless", "stop", "each", "correction", "greeting"),
    *("drive.motor_side", "drive.output_side", "drive.from_stage", "drive.step_up", "drive.output"),
    *("shaft", "bore"),
)
_MOST_RIVALS = 6  # more questions than these nobody would answer


class FormReader:
    """Build it once for a plugin; `read` is then a pure function."""

    def __init__(self, plugin: Plugin, parser: Parser, translator: Translator) -> None:
        self.plugin, self._parser, questions = plugin, parser, plugin.form.questions
        self.choices = Phrases[Meaning](
            [((q.name, choice.value), choice.words) for q in questions for choice in q.choices]
            + [((q.name, None), q.not_words) for q in questions]
        )
        self.replies = {
            q.name: Phrases[Meaning](((q.name, choice.value), choice.replies) for choice in q.choices)
            for q in questions
        }
        named = [(q, f"{q.words} | {q.name.replace('_', ' ')}") for q in questions]
        self.names = Phrases((question, words) for question, words in named if question.kind)
        of_choices = (words for q in questions for c in q.choices for words in (c.words, c.replies))
        own = (*(words for _question, words in named), *(q.not_words for q in questions), *of_choices)
        self.all_words = Phrases((None, words) for words in own)
        self._whole = WholeReplies(plugin.form, translator)

    def resolution(self, message: Message, context: Context) -> Resolution:
        asked = context.asked.name if context.asked else ""
        return self._parser.for_plugin(message, self.plugin, self.names, asked, context.known)

    def whole_reply(self, text: str, context: Context) -> Reading | None:
        reading = self._whole.reading(text, context.asked, context.known) if context.asked else None
        return reading and self._with_far_values_in_doubt(reading, context)

    def read(self, message: Message, context: Context, naming: Sequence[Tile[object]]) -> Reading:
        """`naming` are the phrases that name a family."""
        if reading := self.whole_reply(message.text, context):
            return reading
        reading = _Binding(self, message, context, self.resolution(message, context), naming).read()
        asked = context.asked
        if asked and asked.codes and not reading.answers:
            return Reading(refusals=[asked.refusal(message.text) or not_understood(message.text)])
        if asked and not (
            reading.is_understood or reading.refusals or reading.narrowed.keys() - {asked.name}
        ):
            return Reading(refusals=[not_understood(message.text)])
        reading.guessed |= message.slips
        return self._with_far_values_in_doubt(reading, context)

    def _with_far_values_in_doubt(self, reading: Reading, context: Context) -> Reading:
        """A value far outside the usual is confirmed once: typed again, it stands."""
        for name, value in list(reading.answers.items()):
            is_far = isinstance(value, float) and not is_credible(self.plugin.form[name], value)
            if is_far and not context.takes_far_values and {name: value} not in context.confirmed:
                reading.doubts.append(Doubt(f"{value:g}", ({name: reading.answers.pop(name)},)))
        return reading


@dataclass
class _Binding:
    """One message being bound. Each step adds to `reading`."""

    reader: FormReader
    message: Message
    context: Context
    resolution: Resolution
    naming: Sequence[Tile[object]]
    reading: Reading = field(default_factory=Reading)

    def read(self) -> Reading:
        plugin, reading, items = self.reader.plugin, self.reading, self.resolution.items
        carried = mentions.take_parts(plugin, items, self.message, reading)
        if self._is_heard_by_plugin():
            return reading
        motor = mentions.take_motor(plugin, items, reading)
        self._take_choices(has_motor=any(map(mentions.is_motor, items)))
        mentions.take_remarks(plugin, self.message, [*self._tiles, *self._names], self._drive, reading)
        values = take_shifts(plugin.form, items, list(self._values()), reading)
        if not self._is_refused(values):
            self._take_values(values, motor)
        if not reading.refusals:  # «жара под 50» has its figure
            reading.narrowed = {
                name: left for name, left in reading.narrowed.items() if name not in reading.answers
            }
        if motor:
            mentions.add_motor(plugin, motor, reading)
        if plugin.takes_drive:
            self._drive.settle(plugin.form, reading)
        reading.answers = plugin.form.merge(carried, reading.answers)
        return reading

    def _is_heard_by_plugin(self) -> bool:
        """A plugin's own `hear` or statements take the place of the common reading."""
        plugin, items, known = self.reader.plugin, self.resolution.items, self.context.known
        hear = (self.context.asked or plugin.form.questions[0]).hear
        heard = hear(mentions.without_parts(self.message), known) if hear else None
        if heard is None and any(isinstance(i.value, Stated) and i.plugin == plugin.name for i in items):
            naming = [item for item in items if is_covered(item, self.naming)]
            take_heard(plugin, stated_in(plugin, self.resolution, known, naming), self.reading)
            self.reading.guessed |= guessed_in(items, self.reading)
            if motor := mentions.take_motor(plugin, items, self.reading):
                mentions.add_motor(plugin, motor, self.reading)
            return True
        if heard:
            take_heard(plugin, heard, self.reading)
        return heard is not None

    @cached_property
    def _drive(self) -> Drive:
        return Drive(self.message, self.resolution.items, self.context)

    @cached_property
    def _tiles(self) -> list[Tile[Meaning]]:
        replies = [self.reader.replies[self.context.asked.name]] if self.context.asked else []
        return self.message.words.tiles(self.reader.choices, *replies)

    @cached_property
    def _names(self) -> list[Token]:
        """The names that stand beside a figure."""
        return [part for item in self.resolution.items for part in item.parts if isinstance(part.value, Name)]

    @cached_property
    def _figures(self) -> Values:
        return Values(self.reader.plugin.form, self._drive, self._tiles, self.naming)

    def _take_choices(self, has_motor: bool) -> None:
        possible, asked = self._possible_choices(has_motor), self.context.asked
        hinted = ""
        if asked and asked.choices:
            possible |= self._narrowed_by_reply(asked, possible.get(asked.name))
            is_half_a_phrase = not (self._tiles or self.context.among or is_yes_no(asked))
            hinted = asked.name if is_half_a_phrase else ""  # so even a single choice is only offered
        for name, values in possible.items():
            if len(values) == 1 and name != hinted:
                self.reading.answers[name] = values[0]
            else:
                self.reading.narrowed[name] = values

    def _possible_choices(self, has_motor: bool) -> dict[str, list[str]]:
        """ "Pump shaft 28" hints at the machine, and never overrules what was said of it outright."""
        form, words = self.reader.plugin.form, self.message.words
        outright = [tile for tile in self._tiles if not any(is_inside(tile, name) for name in self._names)]
        said = named_choices(form, outright, words)
        of_motor = mentions.of_a_motor(self.reader.choices) if has_motor else {}
        hinted = said if outright == self._tiles else named_choices(form, self._tiles, words)
        if not has_motor:
            return {name: values for name, values in hinted.items() if name not in self.context.known} | said
        implied = (name for name, values in of_motor.items() if len(values) == 1 and name not in said)
        self.reading.sources |= dict.fromkeys(implied, FROM_MOTOR)
        return hinted | of_motor | said

    def _narrowed_by_reply(self, asked: Question, possible: list[str] | None) -> dict[str, list[str]]:
        if is_yes_no(asked):
            reply = None if self._tiles else opening_reply(self.message.text)
            return {asked.name: [reply]} if reply else {}
        among = [value for value in possible or () if value in self.context.among] or possible
        if not self.message.says("negation") and (len(among) > 1 if among else not self._tiles):
            by_words = by_single_words(
                asked, among or self.context.among, self.reader.choices, self.message.words
            )
            among = by_words if len(by_words) == 1 or not among else among
        return {asked.name: among} if among else {}

    def _values(self) -> Iterator[Said]:
        return (
            said for said in self._figures.said_in(self.resolution.items) if not self._refuses_choice(said)
        )

    def _refuses_choice(self, said: Said) -> bool:
        """A length at a choice that comes in a few sizes is that choice's size: 'spacer 3.5"'."""
        form, token = self.reader.plugin.form, said.token
        touching = [t for t in self._tiles if 0 <= token.start - t.end <= 2 or 0 <= t.start - token.end <= 1]
        for tile in touching if said.value.name == NO_NAME and said.value.figures[0].suits(LENGTH) else ():
            name, sizes = tile.meanings[0][0], [value or "" for _name, value in tile.meanings]
            if (
                len(sizes) > 1
                and all(map(str.isdecimal, sizes))
                and len(self.reading.narrowed.get(name, "")) > 1
            ):
                size = LENGTH(said.value.lengths_mm[0])
                reason = _("{size} is not made. There are: {sizes}.", size=size, sizes=LENGTH(join(sizes)))
                self.reading.notices.append(titled(form[name].label, reason))
                return True
        return False

    def _is_stranger(self, word: Token) -> bool:
        return not (word.start in self._general_words or self.reader.all_words.has(str(word.value)))

    @cached_property
    def _general_words(self) -> set[int]:
        phrases = [token for symbol in _GENERAL for token in self.message.lattice.having(symbol)]
        spans: list[Token | Tile[object]] = [*phrases, *self.naming, *self.message.remarks]
        return {at for each in spans for at in range(each.start, each.end)}

    @cached_property
    def _strangers(self) -> list[Token]:
        return [item for item in self.resolution.items if item.has("word") and self._is_stranger(item)]

    def _is_refused(self, values: Sequence[Said]) -> bool:
        """Whether the one figure of a reply cannot answer the open question, or is no reply at all."""
        asked = self.context.asked
        if asked is None or self.reading.motor:
            return False
        content = [item for item in self.resolution.items if not item.has("small", "stop")]
        if asked.choices:  # a bare number answers no choice
            is_bare_number = all(item.rule == "figure" and item.is_guess for item in content)
            return is_bare_number and not self.message.says("negation")
        figure = values[0].value.figures[0] if len(values) == 1 and values[0].value.name == NO_NAME else None
        reason = self._why_no_answer(asked, content, figure) if content and content[0].rule else None
        self.reading.refusals += filter(None, [reason])
        return reason is not None

    def _why_no_answer(self, asked: Question, content: list[Token], figure: Figure | None) -> Text | None:
        form, [first, *others] = self.reader.plugin.form, content
        if asked.kind is None:
            return None
        if others:  # one strange word after a bare figure may be its unit
            is_one_strange_word = others == self._strangers[:1] == self.resolution.items[1:]
            return (
                not_understood(others[0].typed)
                if figure and not figure.unit and is_one_strange_word
                else None
            )
        kinds, typed = [form[name].kind for name in form.alternatives(asked.name)], excerpt(first.typed)
        if isinstance(first.value, Aside) or (figure and not any(map(figure.suits, kinds))):
            wrong = _("“{typed}” is in the wrong unit. Use {units}.", typed=typed, units=asked.kind.units)
            return titled(asked.label, wrong)
        is_odd_unit = isinstance(first.value, Marking) and typed[0].isdecimal()
        return _("I do not know the unit in “{typed}”.", typed=typed) if is_odd_unit else None

    def _take_values(self, values: Sequence[Said], motor: mentions.MotorFigures | None) -> None:
        before = deepcopy(self.reading) if self.resolution.rivals else self.reading
        placer = self._placed(values, self.reading, motor)
        for rivals in self.resolution.rivals[:_MOST_RIVALS]:
            kept = [said for said in values if said.token not in rivals.taken]
            if len(kept) < len(values):
                other = self._placed(
                    [*kept, *self._figures.said_in(rivals.other)], deepcopy(before), motor
                ).reading
                self._ask_between(
                    other, self.message.lattice.typed(rivals.taken[0].start, rivals.taken[-1].end)
                )
        unplaced = set(placer.idle)
        self.reading.idle_figures += len(unplaced)
        idle = (Aside, Classes, Count, Counted, Marking)
        left = (
            item
            for item in self.resolution.items
            if not item.rule
            or item in unplaced
            or (isinstance(item.value, idle) and not self._figures.is_in_a_phrase(item))
        )
        listed = left_over(
            (item for item in left if item.value != Counted(2, "two_shafts")), self._is_stranger
        )
        self.reading.unused = list(dict.fromkeys([*self.reading.unused, *listed, *self.message.dropped]))

    def _placed(
        self, values: Sequence[Said], reading: Reading, motor: mentions.MotorFigures | None
    ) -> Placer:
        message, context = self.message, self.context
        is_correcting = message.says("correction", "instead") or (
            bool(context.known) and message.says("negation")
        )
        placer = Placer(
            self.reader.plugin.form,
            reading,
            {**context.known, **(motor.answers if motor else {})},
            context.asked,
            is_plain_reply=not (self._strangers or motor or is_correcting),
            is_correcting=is_correcting,
            has_duty=bool(context.known or context.asked or motor)
            or message.has_load
            or message.has_figure("degrees"),
            replaced=message.replaced,
        )
        placer.place([self._unless_overwriting(said, placer) for said in values])
        return placer

    def _unless_overwriting(self, said: Said, placer: Placer) -> Said:
        """In reply to a choice, "cast iron, bore 22" may give the housing's bore and not a new shaft."""
        shafts = [placer.known.get(question.name) for question in placer.form.questions if is_shaft(question)]
        is_aside = placer.asked and placer.asked.choices and placer.asked.name in placer.reading.answers
        if not (is_aside and all(shafts) and said.value.name.measure == "bore"):
            return said
        figures = tuple(replace(figure, is_unsure=True) for figure in said.value.figures)
        return replace(said, value=replace(said.value, figures=figures))

    def _ask_between(self, other: Reading, typed: str) -> None:
        """Where a rival reading gives other answers, each becomes a button."""
        ours, theirs = self.reading.answers, other.answers
        names = [name for name in ours | theirs if ours.get(name) != theirs.get(name)]
        options = [{name: answers[name] for name in names if name in answers} for answers in (ours, theirs)]
        if all(options):
            self.reading.answers = {name: value for name, value in ours.items() if name not in names}
            self.reading.guessed = {t: name for t, name in self.reading.guessed.items() if name not in names}
            self.reading.doubts.append(Doubt(excerpt(typed), tuple(options)))
