"""Gives each number of a line to the question that its words or its unit point at."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from core.questions import Answers, Form, Question, Value
from core.reading.phrases import FILLERS, Match
from core.reading.result import Doubt, Reading
from core.reading.tokens import BREAK, CONNECTORS, Number, Token
from core.text import Text, _, excerpt, titled

_BOTH = frozenset({"оба", "обе", "по", "одинаковые", "both", "each", "same"})


@dataclass(frozen=True)
class Cue:
    """Words that name the number beside them."""

    questions: tuple[Question, ...]
    first: int
    last: int

    def taking(self, number: Number) -> list[Question]:
        return [question for question in self.questions if number.suits(question.kind)]


class Cues:
    def __init__(self, form: Form, tokens: Sequence[Token], ranked: Sequence[Match[str]]) -> None:
        self._form, self._tokens, self._ranked = form, tokens, ranked

    def beside(self, position: int, step: int) -> Cue | None:
        """The cue before (−1) or after (+1) a position, past any filler words."""
        while 0 <= (position := position + step) < len(self._tokens):
            end = -1 if step < 0 else 0
            if found := [match for match in self._ranked if match.positions[end] == position]:
                best = found[0].positions
                names = dict.fromkeys(match.meaning for match in found if match.positions == best)
                return Cue(tuple(self._form[name] for name in names), best[0], best[-1])
            if self._tokens[position] not in FILLERS or (step > 0 and self._tokens[position] in CONNECTORS):
                break
        return None

    def number_beside(self, position: int, step: int) -> Number | None:
        while 0 <= (position := position + step) < len(self._tokens):
            token = self._tokens[position]
            if token not in FILLERS or token in CONNECTORS:
                return token if isinstance(token, Number) else None
        return None

    def before(self, position: int, number: Number) -> Cue | None:
        """The cue before a number, unless it follows a number of its own: "50 mm shaft 60 rpm"."""
        cue = self.beside(position, -1)
        if cue is None:
            return None
        own = self.number_beside(cue.first, -1)
        has_own = own is not None and own.unit is not None and bool(cue.taking(own))
        return None if (has_own and not cue.taking(number)) or self.after(position, number, cue) else cue

    def after(self, position: int, number: Number, rival: Cue | None = None) -> Cue | None:
        """The cue after a number, if no later number takes it."""
        cue = self.beside(position, +1)
        if cue is None or not cue.taking(number) or (rival and number.unit is None):
            return None
        later = self.number_beside(cue.last, +1)
        if later is None or not cue.taking(later):
            return cue
        later_position = next(p for p in range(cue.last, len(self._tokens)) if self._tokens[p] is later)
        return cue if number.unit and not rival and self.after(later_position, later, cue) else None

    def to_split(self) -> int | None:
        """A number whose cue shows that it is two tokens: "angle 30 230 rpm"."""
        for position, number in enumerate(self._tokens):
            if not (isinstance(number, Number) and number.apart and isinstance(number.apart[0], Number)):
                continue
            start = position
            while start and self._tokens[start - 1] in CONNECTORS:
                start -= 1
            previous = self._tokens[start - 1] if start else None
            in_series = isinstance(previous, Number) and previous.unit is None
            cue = self.before(start - 1 if in_series else position, number)
            if cue is None or (in_series and len(cue.questions) < 2):
                continue
            if not _options(number, cue.questions) and _options(number.apart[0], cue.questions):
                return position
        return None


def _options(number: Number, questions: Sequence[Question]) -> list[dict[str, Value]]:
    return [
        {question.name: value}
        for question in questions
        if question.kind and number.suits(question.kind)
        for value in number.readings(question.kind)
        if question.fault(value) is None
    ]


def wrong_unit(number: Number, question: Question) -> Text:
    assert question.kind
    reason = _(
        "“{typed}” is in the wrong unit. Use {units}.", typed=excerpt(number.typed), units=question.kind.units
    )
    return titled(question.label, reason)


@dataclass
class Placer:
    """Fills `reading` from the numbers. `known` holds earlier answers, and `asked` is the open question."""

    form: Form
    reading: Reading
    known: Answers
    asked: Question | None
    _spoken_for: set[str] = field(default_factory=set)

    def place(self, tokens: Sequence[Token], cues: Cues, numbers: dict[int, Number], clean: bool) -> None:
        """`clean` says that the line has no word that could give a bare number another meaning."""
        runs: list[tuple[Cue, list[Number], bool]] = []
        uncued: list[Number] = []
        done: set[int] = set()
        for position, number in numbers.items():
            if position in done:
                continue
            if (cue := cues.before(position, number)) and cue.taking(number):
                run = self._run(tokens, cues, position, cue)
                near = tokens[max(cue.first - 1, 0) : run[-1] + 2]
            else:
                run = self._run(tokens, cues, position, None)
                cue = cues.after(run[-1], number)
                near = tokens[max(position - 1, 0) : run[-1] + 1]
            if cue:
                done.update(run)
                runs.append((cue, [numbers.get(p, number) for p in run], not _BOTH.isdisjoint(near)))
            elif number.glued:
                self.reading.unused.append(f"{tokens[position - 1]}{number.typed}")
            else:
                uncued.append(number)
        for cue, series, both in sorted(runs, key=lambda run: len(run[0].questions)):
            questions = cue.taking(series[0])
            self._fill(series, questions if len(series) == 1 else self._siblings(questions[0]), both)
        self._by_unit(uncued, clean, not _BOTH.isdisjoint(tokens))

    def _siblings(self, question: Question) -> list[Question]:
        """The questions that one series can answer: the two shafts."""
        if question.optional or question.needs_name:
            return [question]
        return [
            q for q in self.form.questions if q.kind is question.kind and not (q.optional or q.needs_name)
        ]

    def _run(self, tokens: Sequence[Token], cues: Cues, position: int, cue: Cue | None) -> list[int]:
        """The positions of "20 and 18"."""
        first = tokens[position]
        assert isinstance(first, Number)
        joint = position + 1 < len(tokens) and tokens[position + 1] in (
            {*CONNECTORS, BREAK} if cue else CONNECTORS
        )
        following = position + 1 + joint
        second = tokens[following] if following < len(tokens) and (cue or joint) else None
        if not isinstance(second, Number):
            return [position]
        later = cues.after(following, second)
        named = cue or later
        if named is None or not named.taking(first) or (cue and later):
            return [position]
        siblings = self._siblings(named.taking(first)[0])
        return [position, following] if len(siblings) > 1 and _options(second, siblings) else [position]

    def _by_unit(self, numbers: list[Number], clean: bool, both: bool) -> None:
        groups: dict[tuple[str, ...], list[Number]] = {}
        for number in numbers:
            groups.setdefault(tuple(q.name for q in self._pointed_at(number, clean)), []).append(number)
        # A number with its unit has the first claim to the open question.
        for names, group in sorted(groups.items(), key=lambda item: item[1][0].unit is None):
            questions = [self.form[name] for name in names]
            sure = [number for number in group if number.unit or len(questions) > 1]
            if len(questions) == 1 and len(sure) == 1 and len(group) > 1:
                self._doubt([number for number in group if number not in sure])
                group = sure
            free = [question for question in questions if question.name not in self._spoken_for]
            if len({(number.value, number.unit) for number in group}) > len(free):
                self._doubt(group)
            else:
                self._fill(group, free, both)

    def _pointed_at(self, number: Number, clean: bool) -> list[Question]:
        if self.asked and number.suits(self.asked.kind) and (number.unit or clean):
            return self._siblings(self.asked)
        if number.unit is None:
            return []
        answers = {**self.known, **self.reading.answers}
        suited = [q for q in self.form.questions if number.suits(q.kind) and not q.needs_name]
        suited = [q for q in suited if q.when(answers)] or suited
        return [question for question in suited if not question.optional] or suited

    def _fill(self, numbers: list[Number], questions: list[Question], both: bool) -> None:
        free = [question for question in questions if question.name not in self._spoken_for] or questions
        if len({question.kind for question in free}) > 1:
            return self._doubt(numbers, free)
        if len(numbers) == 1 and len(free) > 1:
            if both:
                numbers = numbers * len(free)
            elif pair := re.fullmatch(r"([1-9]\d),([1-9]\d)", numbers[0].typed):
                two: dict[str, Value] = {free[0].name: float(pair[1]), free[1].name: float(pair[2])}
                one = _options(numbers[0], [self.asked if self.asked in free else free[0]])
                if self.asked not in free:
                    return self.reading.doubts.append(Doubt(pair[0], (two, *one)))
        if len(numbers) < len(free):
            open_ones = [q for q in free if q is self.asked] or [q for q in free if q.name not in self.known]
            if not open_ones:
                return self._doubt(numbers, free)
            free = open_ones
        for index, number in enumerate(numbers):
            self._give(number, free[min(index, len(free) - 1)])
        return None

    def _give(self, number: Number, question: Question) -> None:
        assert question.kind
        self._spoken_for.add(question.name)
        options = _options(number, [question])
        if number.fault or not options:
            reason = number.fault or question.fault(number.readings(question.kind)[0])
            assert reason
            self.reading.faults.append(titled(question.label, reason))
            self.reading.narrowed[question.name] = []  # ask it, even if it has a default
            return
        answers = self.reading.answers
        for name in (question.name, *self.form.rivals(question.name)):
            if name in answers and {name: answers[name]} not in options:
                options.insert(0, {name: answers.pop(name)})
        if len(options) > 1 or number.doubtful:
            self.reading.doubts.append(Doubt(excerpt(number.typed), tuple(options)))
        else:
            answers.update(options[0])

    def _doubt(self, numbers: list[Number], among: Sequence[Question] = ()) -> None:
        answers = {**self.known, **self.reading.answers}
        for number in numbers:
            questions = among or [q for q in self.form.questions if number.unit or q.when(answers)]
            if not among and number.unit is None:
                # A bare number is offered only where an answer is still wanted.
                wanted = [
                    q for q in questions if answers.keys().isdisjoint((q.name, *self.form.rivals(q.name)))
                ]
                questions = [q for q in wanted if not q.optional] or wanted or questions
            options = _options(number, questions)
            if number.fault:
                self.reading.faults.append(number.fault)
                self.reading.narrowed |= {
                    name: [] for option in options[:1] for name in option if number.unit
                }
            elif len(options) == 1 and among and not number.doubtful:
                self.reading.answers.update(options[0])
            elif options:
                self.reading.doubts.append(Doubt(excerpt(number.typed), tuple(options[:6])))
            else:
                self.reading.unused.append(number.typed)
