"""INA HF and HFL drawn cup roller clutches."""

from core.sdk import DRIVE_ONE_WAY, Plugin, _, words
from core.selectors.cup.choice import suits
from core.selectors.cup.parts import decode, parts, refine
from core.selectors.cup.questions import QUESTIONS, CupInputs
from core.selectors.cup.selection import select
from core.selectors.cup.service import service

plugin = Plugin(
    name="cup",
    title=_("Drawn cup clutch"),
    questions=QUESTIONS,
    inputs=CupInputs,
    select=select,
    connect=select.connect,
    words=words("cup.name"),
    shared_words=words("term.one_way_clutch"),
    position=20,
    job=DRIVE_ONE_WAY,
    suits=suits,
    service=service,
    parts=parts,
    decode=decode,
    qualifiers={springs: words(f"cup.springs.{springs}") for springs in ("steel", "plastic")},
    refine=refine,
)
