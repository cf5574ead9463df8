"""Reads a message in five stages: frame, lex, match, resolve, bind. The rest of Mufta enters only here."""

from core.reading.bind import intents, sought
from core.reading.bind.intents import MAX_LINE_CHARS, TOO_LONG, Context, Doubt, Reading, not_understood
from core.reading.bind.selection.choices import is_yes_no
from core.reading.bind.sought import FitSought, KeySought
from core.reading.ranges import SLOWEST_MOTOR_RPM, is_shaft
from core.reading.reader import Reader, designations, figures

__all__ = [
    "MAX_LINE_CHARS",
    "SLOWEST_MOTOR_RPM",
    "TOO_LONG",
    "Context",
    "Doubt",
    "FitSought",
    "KeySought",
    "Reader",
    "Reading",
    "designations",
    "figures",
    "intents",
    "is_shaft",
    "is_yes_no",
    "not_understood",
    "sought",
]
