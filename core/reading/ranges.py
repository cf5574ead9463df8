"""Which values are usual for a question. A guess outside them is never used."""

from core.contract.questions import Question
from core.contract.rules import Figure
from core.language.units import HOURS, POWER, SPEED, TEMPERATURE, TORQUE

SLOWEST_MOTOR_RPM = 550  # no ordinary motor turns slower

# The usual range, and the range beyond which even a sure value is confirmed.
_BY_KIND = {
    POWER: ((0.03, 500), (0, 5000)),
    TORQUE: ((0.1, 20_000), (0, 1_000_000)),
    SPEED: ((100, 6000), (0, 60_000)),
    HOURS: ((3, 24), (0, 24)),  # a bare 1 or 2 is as likely a quantity
    TEMPERATURE: ((-60, 150), (-80, 400)),
}
_SHAFT_MM = ((3, 130), (2, 500))
_AROUND_BUTTONS = 4  # any other question is usual within this factor of the values that it offers


def is_shaft(question: Question) -> bool:
    return (question.role or question.name).startswith("shaft")


def _ranges(question: Question) -> tuple[tuple[float, float], tuple[float, float]]:
    anything = (float("-inf"), float("inf"))
    if is_shaft(question):
        return _SHAFT_MM
    if question.kind in _BY_KIND:
        return _BY_KIND[question.kind]
    if question.usual:
        return (min(question.usual) / _AROUND_BUTTONS, max(question.usual) * _AROUND_BUTTONS), anything
    return anything, anything


def is_usual(question: Question, figure: Figure) -> bool:
    (low, high), _credible = _ranges(question)
    values = figure.readings(question.kind) if question.kind and figure.suits(question.kind) else []
    return any(low <= value <= high and question.refusal(value) is None for value in values)


def is_credible(question: Question, value: float) -> bool:
    _usual, (low, high) = _ranges(question)
    return low <= value <= high


def is_unheard_of(figure: Figure) -> bool:
    """Whether it is above what is usual in its own unit, whatever the question."""
    return any(
        figure.is_in(kind) and figure.readings(kind)[0] > high for kind, ((_, high), _) in _BY_KIND.items()
    )
