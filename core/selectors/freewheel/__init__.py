"""Overrunning clutches, backstops and indexing clutches, by Stieber's procedure."""

from collections.abc import Sequence
from functools import partial

from core.sdk import DRIVE_ONE_WAY, Plugin, _
from core.selectors.freewheel.catalog import FREEWHEELS, Freewheel
from core.selectors.freewheel.operator import TABLE, with_operator_rows
from core.selectors.freewheel.parts import decode, parts
from core.selectors.freewheel.questions import FreewheelInputs, questions
from core.selectors.freewheel.selection import select


def _plugin(freewheels: Sequence[Freewheel]) -> Plugin:
    by_bore: dict[float | None, list[Freewheel]] = {}
    for part in freewheels:
        if part.selectable:
            by_bore.setdefault(part.bore_mm, []).append(part)
    return Plugin(
        name="freewheel",
        title=_("Freewheel or backstop"),
        questions=questions(dict.fromkeys(part.maker for part in freewheels)),
        inputs=FreewheelInputs,
        select=partial(select, by_bore, [part for part in freewheels if part.torque_nm is None]),
        words="freewheel*/backstop*/holdback*/sprag/стопор*/останов/останова/бэкстоп*/антиреверс*/индекс*/indexing"
        "/stieber/штибер* | free wheel* | back stop* | свободн*/обратн* ход* | overrunning clutch*",
        shared_words="clutch* | обгонн*/roller муфт*/подшипник*/clutch* | one way clutch*/bearing* | обгонка",
        position=30,
        job=DRIVE_ONE_WAY,
        parts=partial(parts, freewheels),
        decode=partial(decode, freewheels),
        tables=(TABLE,),
        extend=lambda rows: _plugin(with_operator_rows(rows[TABLE.name])),
    )


plugin = _plugin(FREEWHEELS)
