"""An example plugin: the key steel to order for a shaft."""

from functools import partial
from pathlib import Path

from pydantic import Field

from core.sdk import (
    ASK_SHAFT,
    LENGTH,
    Catalog,
    Check,
    Choice,
    Inputs,
    OrderLine,
    Outcome,
    Part,
    PartRow,
    Plugin,
    Question,
    _,
    by,
)

HERE = Path(__file__).parent


class KeySteel(PartRow):
    code: str
    over_mm: float
    up_to_mm: float
    width_mm: float
    height_mm: float

    def line(self, quantity: int = 1) -> OrderLine:
        size = LENGTH(by(self.width_mm, self.height_mm))
        return OrderLine(self.code, self.maker, _("key steel {size}", size=size), quantity)


class KeyInputs(Inputs):
    shaft_mm: float = Field(alias="shaft")
    spare: bool


BARS = Catalog(HERE / "catalog").rows("bars", KeySteel)
ASK_SPARE = Question(
    "spare",
    _("spare"),
    _("Order a spare as well?"),
    _("A spare saves a second trip."),
    choices=(Choice("yes", _("with a spare"), "запас*/spare"), Choice("no", _("no spare"))),
    optional=True,
    default="no",
)


def select(inputs: KeyInputs) -> Outcome:
    bar = next((bar for bar in BARS if bar.over_mm < inputs.shaft_mm <= bar.up_to_mm), None)
    if bar is None:
        reach = Check(_("shaft"), LENGTH, inputs.shaft_mm, BARS[-1].up_to_mm, BARS[0].over_mm)
        return Outcome("no_fit", _("No key steel for this shaft"), summary=(reach.text,))
    line = bar.line(2 if inputs.spare else 1)
    return Outcome("selected", line.description, size=bar.code, order=(line,))


def card(bar: KeySteel) -> Outcome:
    return Outcome("found", bar.line().description, size=bar.code, order=(bar.line(),))


plugin = Plugin(
    name="keystock",
    title=_("Key steel"),
    questions=(ASK_SHAFT, ASK_SPARE),
    inputs=KeyInputs,
    select=select,
    words="key steel | шпоночн* стал*",
    parts=lambda: (Part(bar.line(), partial(card, bar)) for bar in BARS),
    locales=HERE / "locales",
)
