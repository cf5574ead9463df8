"""Binds each value to the question that its name or its unit points at. A bare one is a guess."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from core.contract.questions import Answers, Form, Question
from core.contract.questions import Value as Answer
from core.contract.rules import Figure, Token, unlikeness
from core.kit import drive
from core.language.text import excerpt, titled
from core.language.units import ANGLE, LENGTH, SPEED, TEMPERATURE
from core.reading.bind.intents import Doubt, Reading
from core.reading.match.findings import SHAFTS, Value
from core.reading.match.value_rules import MOST_UNLIKE_SHAFTS
from core.reading.ranges import is_shaft, is_usual

_MOST_OPTIONS = 6
_MILDEST_WEATHER_C = 5  # a smaller signed figure is some offset


@dataclass(frozen=True)
class Said:
    """A value, with what the words around it add."""

    token: Token
    value: Value
    is_for_each: bool = False  # «валы по 28», "25 degrees a side"
    follows_noun: bool = False  # so it may be that noun's number: "pump 3"
    stands_alone: bool = True  # it is not one of a series of bare figures, and has no unknown unit


def readings_for(figure: Figure, questions: Sequence[Question]) -> list[dict[str, Answer]]:
    """Each valid answer that the figure could be."""
    return [
        {question.name: value}
        for question in questions
        if question.kind and figure.suits(question.kind)
        for value in figure.readings(question.kind)
        if question.refusal(value) is None
    ]


@dataclass
class Placer:
    """Adds the values of one message to `reading`."""

    form: Form
    reading: Reading
    known: Answers
    asked: Question | None = None
    is_plain_reply: bool = False  # no word of the message could give a bare figure another meaning
    is_correcting: bool = False  # it takes something back, so a figure may be for an answered question
    has_duty: bool = False  # with none about, a diameter is as likely an old part's as a shaft's
    replaced: Mapping[float, float] = field(default_factory=dict)
    idle: list[Token] = field(default_factory=list)  # values that no question takes
    _spoken_for: dict[str, str] = field(default_factory=dict)  # questions, with what was typed for them

    def place(self, values: Sequence[Said]) -> None:
        """The most exactly named value has the first claim to a question, and a bare one the last."""
        for said in sorted(values, key=lambda s: (s.value.is_bare, len(s.value.name.questions) or 99)):
            figures = _as_shafts(said.value) if said.value.is_set else said.value.figures
            if figures and (questions := self._pointed_at(said.value, figures[0])):
                self._fill(said, figures, questions)
                self.reading.unused += [f"×{left.typed}" for left in said.value.figures[len(figures) :]]
            elif figures and said.value.name.measure in ("", *SHAFTS) and not said.value.is_set:
                self._guess(said)
            else:
                self.idle.append(said.token)

    @property
    def _answers(self) -> dict[str, Answer]:
        return {**self.known, **self.reading.answers}

    def _siblings(self, question: Question) -> list[Question]:
        """The questions that one pair can answer: the two shafts."""
        return list(filter(is_shaft, self.form.questions)) if is_shaft(question) else [question]

    def _pointed_at(self, value: Value, figure: Figure) -> list[Question]:
        if corrected := self._corrected_by(figure):
            return corrected[-1:]
        if named := value.name.questions:
            return self._siblings(named[0]) if len(value.figures) > 1 else list(named)
        if value.name.measure:
            return list(filter(is_shaft, self.form.questions)) if value.name.measure in SHAFTS else []
        if self.asked and self.asked.name == drive.RATIO and figure.is_in(SPEED):
            return [self.form[drive.OUTPUT_SPEED]]
        if self.asked and figure.suits(self.asked.kind) and (figure.unit or self.is_plain_reply):
            return self._siblings(self.asked)
        return self._by_unit(figure) if figure.unit else []

    def _corrected_by(self, figure: Figure) -> list[Question]:
        """After "not 28 but 30", the questions that were answered 28."""
        was = self.replaced.get(figure.value)
        answered = (self.form[name] for name, old in self.known.items() if was and old == was)
        return [question for question in answered if figure.suits(question.kind)]

    def _by_unit(self, figure: Figure) -> list[Question]:
        suited = [q for q in self.form.questions if figure.suits(q.kind) and not (q.needs_name or q.carried)]
        suited = [q for q in suited if q.when(self._answers)] or suited
        if required := [question for question in suited if not question.optional]:
            is_shaft_like = self.has_duty and is_usual(required[0], figure)  # a larger one is a fan or a drum
            return required if is_shaft_like or not is_shaft(required[0]) else []
        return _optional_for(figure, suited)

    def _fill(self, said: Said, figures: Sequence[Figure], questions: Sequence[Question]) -> None:
        free = [question for question in questions if question.name not in self._spoken_for]
        if len(questions) > 1 and not said.value.name.questions and len(free) < len(figures):
            return self._doubt(said, questions)
        free = free or list(questions)
        if len({question.kind for question in free}) > 1:  # "t 40" may be a torque or a temperature
            return self._doubt(said, free, takes_only_option=True)
        if said.is_for_each and len(figures) == 1:
            figures = [*figures] * len(free)
        if len(figures) < len(free) and not self._unanswered(free):
            return self._doubt(said, free)
        free = self._unanswered(free) if len(figures) < len(free) else free
        for index, figure in enumerate(figures):
            self._give(said, figure, free[min(index, len(free) - 1)])
        return None

    def _unanswered(self, questions: Sequence[Question]) -> list[Question]:
        return [q for q in questions if q is self.asked] or [q for q in questions if q.name not in self.known]

    def _give(self, said: Said, figure: Figure, question: Question) -> None:
        assert question.kind
        reading, options = self.reading, readings_for(figure, [question])
        if said.value.name.measure == "motor_shaft" and "shaft" in (question.role, question.name):
            reading.is_motor_shaft = True
        earlier, self._spoken_for[question.name] = dict(self._spoken_for), figure.typed
        if reason := figure.refusal or (not options and question.refusal(figure.readings(question.kind)[0])):
            reading.refusals.append(titled(question.label, reason))
            reading.narrowed[question.name] = []  # ask it, even if it has a default
            return
        if said.is_for_each and question.kind is ANGLE:  # «по 20° на каждый шарнир»
            options += readings_for(replace(figure, value=2 * figure.value), [question])
        typed = [figure.typed]
        for name in self.form.alternatives(question.name):  # the message has answered it already
            if name in reading.answers and {name: reading.answers[name]} not in options:
                options.insert(0, {name: reading.answers.pop(name)})
                typed.insert(0, earlier.get(name, ""))
        self._take(said, figure, question, Doubt(excerpt(", ".join(filter(None, typed))), tuple(options)))

    def _take(self, said: Said, figure: Figure, question: Question, readings: Doubt) -> None:
        """The one reading is an answer, unless it is to be confirmed. Several are asked about."""
        is_reply = self.is_plain_reply and self.asked in self._siblings(question) and not said.follows_noun
        has_own_unit = len(said.value.figures) > 1 and not figure.typed[-1].isdecimal()  # and lends it
        is_guess = said.token.is_guess and not (is_reply or has_own_unit)
        if len(readings.options) > 1 or figure.is_unsure or (is_guess and not is_usual(question, figure)):
            self.reading.doubts.append(readings)
        else:
            self.reading.answers |= readings.options[0]
            self.reading.guessed |= {figure.typed: question.name} if is_guess else {}

    def _guess(self, said: Said) -> None:
        """A bare value is used where it is usual for just one of the questions that are still open."""
        figure, is_pair = said.value.figures[0], len(said.value.figures) > 1
        is_weather = figure.typed.startswith("+") or figure.value < 0
        is_weather = is_weather and abs(figure.value) >= _MILDEST_WEATHER_C
        wanted = [q for q in self.form.questions if q.kind is TEMPERATURE] if is_weather else self._open()
        likely = [q for q in wanted if is_usual(q, figure) and (is_shaft(q) or not is_pair)]
        if self._may_guess(said) and self._is_one_place(likely, is_weather):
            self._fill(said, said.value.figures, likely)
        else:
            self._doubt(said, self._plausible(figure, likely or wanted))

    def _may_guess(self, said: Said) -> bool:
        """Not in a reply with strange words, where the figure may be no answer at all."""
        figure = said.value.figures[0]
        is_in_a_reply = self.asked is not None and figure.suits(self.asked.kind)
        is_in_doubt = is_in_a_reply or self.is_correcting or figure.refusal
        return said.value.is_bare and said.stands_alone and not (said.follows_noun or is_in_doubt)

    def _is_one_place(self, likely: Sequence[Question], is_weather: bool) -> bool:
        """With no duty about, a figure with no sign may be anything."""
        if not likely or any(question not in self._siblings(likely[0]) for question in likely):
            return False
        steps = self.form.steps(self._answers)
        return is_weather or (self.has_duty and all(q.required and q in steps for q in likely))

    def _open(self) -> list[Question]:
        answers = self._answers
        return [
            q
            for q in self._askable()
            if not self.form.answered(q.name, answers) and q.name not in self._spoken_for
        ]

    def _askable(self) -> list[Question]:
        return [
            q
            for q in self.form.questions
            if q.kind and q.when(self._answers) and not (q.optional or q.carried)
        ]

    def _plausible(self, figure: Figure, wanted: Sequence[Question]) -> list[Question]:
        """What to offer for a value that points nowhere. A bare one is never offered as an optional input."""
        if self.asked and figure.unit is None and readings_for(figure, [self.asked]):
            return list(
                {q.name: q for q in (self.asked, *(self._askable() if self.is_correcting else ()))}.values()
            )
        if not self.is_correcting and readings_for(figure, wanted):
            return list(wanted)
        if figure.unit is None or readings_for(figure, self._askable()):
            return self._askable()
        return [q for q in self.form.questions if q.name not in drive.NAMES and not q.carried]

    def _doubt(self, said: Said, questions: Sequence[Question], takes_only_option: bool = False) -> None:
        for figure in said.value.figures:
            options = readings_for(figure, questions)
            if figure.refusal:
                self.reading.refusals.append(figure.refusal)
                self.reading.narrowed |= {
                    name: [] for option in options[:1] for name in option if figure.unit
                }
                self.idle += [] if figure.unit else [said.token]
            elif takes_only_option and len(options) == 1:
                self.reading.answers |= options[0]
            elif options:
                self.reading.doubts.append(Doubt(excerpt(figure.typed), tuple(options[:_MOST_OPTIONS])))
            else:
                self.idle.append(said.token)


def _optional_for(figure: Figure, suited: list[Question]) -> list[Question]:
    """Plain degrees may be an angle that nobody asks for, so they set a temperature only below zero."""
    if figure.is_in(ANGLE) and figure.is_in(TEMPERATURE):
        return [question for question in suited if question.kind is TEMPERATURE and figure.value < 0]
    return suited


def _as_shafts(dimensions: Value) -> tuple[Figure, ...]:
    """ "20x18" is two shafts, and «вал 28х60» one shaft and its length."""
    if len(dimensions.figures) > 2 or not dimensions.figures[0].suits(LENGTH):
        return ()
    if unlikeness(*dimensions.figures) < MOST_UNLIKE_SHAFTS and not dimensions.name.is_of_one:
        return dimensions.figures
    return dimensions.figures[:1] if dimensions.name.measure else ()
