"""Binds what is said of the drive before the part: the side of a gearbox, its ratio, several motors."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import prod

from core.contract.questions import Form
from core.contract.questions import Value as Answer
from core.contract.rules import Token
from core.kit.drive import MOTORS, OUTPUT_SPEED, OUTPUT_TORQUE, RATIO, SIDE, is_geared, whose_speed
from core.language.units import POWER
from core.reading.bind.intents import Context, Doubt, Reading
from core.reading.match.findings import Count, Motors, Ratio, Value, of_kind
from core.reading.message import Message
from core.reading.ranges import SLOWEST_MOTOR_RPM
from core.reading.resolve.tiles import Tile
from core.standards.motor_names import NamedMotor

_OWN_RATIO = "ratio"  # a selector's own input, which converts nothing
_MOST_MOTORS = 24


def stages_in(message: Message) -> list[Tile[str]]:
    return [remark for remark in message.remarks if remark.meanings[0] in ("stage", "gearmotor")]


def _is_power(item: Token) -> bool:
    return isinstance(item.value, Value) and item.value.figures[0].is_in(POWER)


@dataclass(frozen=True)
class Drive:
    message: Message
    items: Sequence[Token]
    context: Context

    @cached_property
    def _ratios(self) -> list[tuple[Token, Ratio]]:
        return of_kind(self.items, Ratio)

    @property
    def ratios_and_motors(self) -> list[Token]:
        return [item for item in self.items if isinstance(item.value, Ratio | Motors)]

    @cached_property
    def _stages(self) -> set[str]:
        """Which of a gearbox and a belt or chain it names. With both, one figure may cover only one."""
        wheels = self.message.lattice.having("drive.wheel")
        stages = {
            "wheels" if any(map(stage.covers, wheels)) else "gearbox" for stage in stages_in(self.message)
        }
        return stages | {"wheels" for item, _ratio in self._ratios if item.rule == "drive.wheels"}

    @property
    def is_mentioned(self) -> bool:
        return bool(self._stages or self._ratios)

    @cached_property
    def side(self) -> str | None:
        """None where the message does not say, or says both."""
        says = self.message.says
        is_motor = says("drive.motor_side")
        is_output = says("drive.output_side") or (says("drive.from_stage") and not is_motor)
        if not self.is_mentioned or (is_motor and is_output):
            return None
        return "motor" if is_motor else "output" if is_output or says("drive.gearmotor") else None

    @property
    def is_reduced(self) -> bool:
        """Whether the part may sit behind a reduction."""
        was_said = self.context.is_side_pending or is_geared(self.context.known)
        return self.side != "motor" and (self.is_mentioned or was_said)

    def is_of_output(self, item: Token) -> bool:
        """As in "70 rpm at the output" and «на выходе 70 об/мин»."""
        at = next(at for at, other in enumerate(self.items) if other.end > item.start)
        after = next((other for other in self.items[at + 1 : at + 4] if not other.has("filler")), None)
        before = next(
            (other for other in self.items[max(at - 3, 0) : at][::-1] if not other.has("filler")), None
        )
        return any(other and other.has("drive.output") for other in (before, after))

    def settle(self, form: Form, reading: Reading) -> None:
        """Adds the drive's answers and doubts to those that the figures gave."""
        self._count_motors(reading)
        if self._is_own_ratio(form, reading):
            reading.answers[_OWN_RATIO] = self._ratios[0][1].values[0]
            return
        if self.side:
            reading.answers[SIDE] = self.side
        elif self.is_mentioned and SIDE not in reading.answers and not is_geared(self.context.known):
            reading.narrowed[SIDE] = []
        self._take_ratio(form, reading)
        if self.is_reduced:
            self._place_speed(reading)
            self._place_torque(form, reading)

    def _is_own_ratio(self, form: Form, reading: Reading) -> bool:
        speed = reading.answers.get("speed", self.context.known.get("speed"))
        has_motor = reading.motor or (isinstance(speed, float) and speed >= SLOWEST_MOTOR_RPM)
        has_reduction = self._stages or self.context.is_side_pending or is_geared(self.context.known)
        question = form.get(_OWN_RATIO)
        if question is None or len(self._ratios) != 1 or has_motor or has_reduction:
            return False
        return speed is None or question.when({**self.context.known, **reading.answers})

    def _count_motors(self, reading: Reading) -> None:
        for at, item in enumerate(self.items):
            beside = self.items[max(at - 1, 0) : at + 2]
            is_at_a_motor = _is_power(beside[-1]) or any(isinstance(b.value, NamedMotor) for b in beside)
            is_each = beside[0].has("each_before") or beside[-1].has("each")  # «по 5,5 кВт», with no count
            match item.value:
                case Motors(count):
                    pass
                case Count(count) if is_at_a_motor:
                    pass
                case _:
                    count = 2 if is_each and _is_power(item) and MOTORS not in reading.answers else 1
            if 1 < count <= _MOST_MOTORS:
                reading.doubts.append(Doubt(item.typed, ({MOTORS: float(count)}, {MOTORS: 1.0})))
                reading.unused = [typed for typed in reading.unused if typed != item.typed]
                return

    def _whole_ratios(self) -> list[float]:
        """What the ratio of the whole drive may be."""
        ratios = [ratio for _item, ratio in self._ratios]
        values = list(dict.fromkeys(value for ratio in ratios for value in ratio.values))
        if self.message.says("drive.step_up") and len(ratios) == 1:
            return [min(values[0], round(1 / values[0], 6))]
        is_two_stages = len(ratios) > 1 and len(values) > 1  # a belt, then a gearbox
        return [round(prod(ratio.values[0] for ratio in ratios), 4), *values] if is_two_stages else values

    def _take_ratio(self, form: Form, reading: Reading) -> None:
        options: list[dict[str, Answer]] = [
            {RATIO: v} for v in self._whole_ratios() if not form[RATIO].refusal(v)
        ]
        typed = ", ".join(item.typed for item, _ratio in self._ratios)
        if len(options) == 1 and not self._ratios[0][0].is_guess and len(self._stages) < 2:
            reading.answers |= options[0]
        elif options:
            reading.doubts.append(Doubt(typed, tuple(options[:6])))
        elif self._ratios:
            reading.unused.append(typed)

    def _place_speed(self, reading: Reading) -> None:
        """No motor is slow, so a low speed is the output's. Beside a ratio or two stages it is asked."""
        answers, known = reading.answers, self.context.known
        speed = answers.get("speed", known.get("speed") if self.is_mentioned else None)
        ratio = answers.get(RATIO, known.get(RATIO, 1))
        if isinstance(speed, float) and 0 < speed < SLOWEST_MOTOR_RPM and OUTPUT_SPEED not in answers:
            answers.pop("speed", None)
            if ratio == 1 and len(self._stages) < 2:
                answers[OUTPUT_SPEED] = speed
                return
            reading.doubts.append(
                Doubt(f"{speed:g}", whose_speed(speed, answers.pop(RATIO, known.get(RATIO))))
            )
        elif isinstance(output := answers.get(OUTPUT_SPEED), float) and isinstance(
            ratio := answers.pop(RATIO, None), float
        ):
            if isinstance(speed, float) and abs(speed / ratio / output - 1) > 0.1:  # the three disagree
                reading.doubts.append(
                    Doubt(f"{output:g}", ({OUTPUT_SPEED: answers.pop(OUTPUT_SPEED)}, {RATIO: ratio}))
                )
            else:
                reading.unused += [item.typed for item, _ratio in self._ratios]

    def _place_torque(self, form: Form, reading: Reading) -> None:
        answers = reading.answers
        if "torque" not in answers or not form.get(OUTPUT_TORQUE):
            return
        torque, everything = answers.pop("torque"), {**self.context.known, **answers}
        if "speed" not in everything and (OUTPUT_SPEED in everything or self.message.says("drive.output")):
            answers[OUTPUT_TORQUE] = torque
        else:
            reading.doubts.append(Doubt(f"{torque:g}", ({"torque": torque}, {OUTPUT_TORQUE: torque})))
