"""Joints and telescopic shafts, for lookups by code and by calliper."""

import re
from collections.abc import Iterator
from functools import partial

from core.sdk import (
    ANGLE,
    LENGTH,
    SPEED,
    TORQUE,
    OrderLine,
    Outcome,
    Part,
    Text,
    _,
    join,
    trust_warnings,
)
from core.selectors.joint import describe, rating
from core.selectors.joint.catalog import (
    ANGLE_FACTORS,
    CATALOG,
    JOINTS,
    LIMITS,
    LISTED_CODES,
    SHAFTS,
    Body,
    Joint,
    ListedCode,
    TelescopicShaft,
)
from core.selectors.joint.questions import BEARING, BORE, KIND

_BORES = {"B": "round", "K": "keyway", "V": "square"}
_LETTERS = {bore: letter for letter, bore in _BORES.items()}


def parts() -> Iterator[Part]:
    for row in LISTED_CODES:
        short = (row.code.removeprefix("DIN "), row.code.removeprefix("DIN 808-"))
        yield Part(
            describe.listed_line(row), partial(_listed_card, row), short, _measures(row), BORE.show(row.bore)
        )
    for joint in JOINTS:
        aliases = [joint.maker_type, f"{joint.maker} {joint.maker_type}"]
        aliases += [] if joint.stainless else [f"DIN 808 {joint.designation}"]
        material = _("stainless steel") if joint.stainless else BEARING.show(joint.bearing)
        yield Part(
            describe.ktr_line(joint), partial(_ktr_card, joint), tuple(aliases), _measures(joint), material
        )
    for shaft in SHAFTS:
        line = OrderLine(shaft.code, shaft.maker, _("telescopic universal joint shaft"))
        yield Part(line, partial(_shaft_card, shaft, line), (shaft.code.removeprefix("GN "),))


def _measures(body: Body) -> tuple[float, ...]:
    return body.bore_mm, body.outer_mm, body.length_mm


def _keyway_mm(bore_mm: float) -> float | None:
    return next((joint.keyway_mm for joint in JOINTS if joint.bore_mm == bore_mm), None)


def _card(
    body: Body, line: OrderLine, meaning: Text, bearing: str, bore: str, rated: Joint | None
) -> Outcome:
    readings = rating.curve(rated) if rated else []
    summary = [meaning, *describe.size_texts(body)]
    if readings:
        shown = [point for point in readings if point[0] in (100, 300, 1000) or point is readings[-1]]
        points = (_("{torque} at {speed}", torque=TORQUE(nm), speed=SPEED(rpm)) for rpm, nm in shown)
        summary.append(
            _(
                "Up to {angle} per joint it carries {points}",
                angle=ANGLE(ANGLE_FACTORS[0][0]),
                points=join(points, "; "),
            )
        )
    if rated:
        limit = "stainless" if rated.stainless else bearing
        angle = ANGLE(LIMITS["max_angle_deg"] * (2 if body.kind == "double" else 1))
        summary.append(
            _("KTR's limits: {angle}, {speed}", angle=angle, speed=SPEED(LIMITS[f"{limit}_max_rpm"]))
        )
    fits = describe.bore_fits(bore, body.bore_mm, _keyway_mm(body.bore_mm))
    return Outcome(
        "found",
        _("DIN 808, size {size}: {name}", size=body.outer_mm, name=describe.name(body.kind, bearing)),
        size=f"{body.outer_mm:g}",
        order=(line,),
        fits=fits,
        summary=tuple(summary),
        warnings=(describe.DIAGRAM_WARNING,) if readings else trust_warnings("dimensions"),
        notes=() if bore == "square" else (describe.GENERAL_PRACTICE,),
        mounting=describe.mounting(bearing, body),
        sources=(CATALOG.sources[body.source],),
        sketch=describe.sketch(
            body.outer_mm,
            body.length_mm,
            body.centres_mm or (body.outer_mm if body.kind == "double" else 0),
            body.insertion_mm,
            fits[0],
            centres_known=body.centres_mm is not None,
        ),
    )


def _ganter_meaning(outer_mm: float, bore: str, bore_mm: float, length_mm: float, last: Text) -> Text:
    return _(
        "{outer}: outer diameter; {letter}{size}: {bore}; {length}: length; {last}",
        outer=outer_mm,
        letter=_LETTERS[bore],
        size=bore_mm,
        bore=BORE.show(bore),
        length=length_mm,
        last=last,
    )


def _type_meaning(kind: str, bearing: str) -> Text:
    letters = ("E" if kind == "single" else "D") + ("G" if bearing == "plain" else "W")
    return join([letters, describe.name(kind, bearing)], ": ")


def _din_meaning(kind: str, bore_mm: float, outer_mm: float, bearing: str) -> Text:
    return _(
        "{first}: {kind}; {bore}: bore; {outer}: outer diameter; {last}: {bearing}",
        first="E" if kind == "single" else "D",
        kind=KIND.show(kind),
        bore=bore_mm,
        outer=outer_mm,
        last="G" if bearing == "plain" else "W",
        bearing=BEARING.show(bearing),
    )


def _listed_card(row: ListedCode) -> Outcome:
    twin = next((j for j in JOINTS if j.bearing == "plain" and describe.same_body(j, row)), None)
    meaning = _ganter_meaning(
        row.outer_mm, row.bore, row.bore_mm, row.length_mm, _type_meaning(row.kind, "plain")
    )
    return _card(row, describe.listed_line(row), meaning, "plain", row.bore, twin)


def _ktr_card(joint: Joint) -> Outcome:
    meaning = _din_meaning(joint.kind, joint.bore_mm, joint.outer_mm, joint.bearing)
    if joint.stainless:
        meaning = join(
            [join(["X", _("stainless steel")], ": "), join([joint.designation, meaning], " — ")], "\n"
        )
    return _card(joint, describe.ktr_line(joint), meaning, joint.bearing, "keyway", joint)


def _extension(extension_mm: float) -> Text:
    return _("{extension}: extension", extension=extension_mm)


def _shaft_card(shaft: TelescopicShaft, line: OrderLine) -> Outcome:
    fits = describe.bore_fits("keyway", shaft.bore_mm, _keyway_mm(shaft.bore_mm))
    joint = next(j for j in JOINTS if (j.outer_mm, j.bore_mm) == (shaft.outer_mm, shaft.bore_mm))
    return Outcome(
        "found",
        _("GN 808.2 telescopic shaft, size {size}", size=shaft.outer_mm),
        size=f"{shaft.outer_mm:g}",
        order=(line,),
        fits=fits,
        summary=(
            _ganter_meaning(
                shaft.outer_mm, "keyway", shaft.bore_mm, shaft.length_mm, _extension(shaft.extension_mm)
            ),
            _(
                "Two plain-bearing joints; length {short} to {long}",
                short=shaft.length_mm,
                long=LENGTH(shaft.length_mm + shaft.extension_mm),
            ),
        ),
        warnings=trust_warnings(shaft.trust),
        notes=(describe.GENERAL_PRACTICE,),
        related=(describe.order_line(joint, "keyway").code,),
        mounting=describe.mounting("plain"),
        sources=(CATALOG.sources[shaft.source],),
        sketch=describe.sketch(
            shaft.outer_mm,
            shaft.length_mm,
            shaft.length_mm - (shaft.joint_length_mm or joint.length_mm),
            None,
            fits[0],
            centres_known=False,
        ),
    )


def decode(code: str) -> Outcome | None:
    """Explains a well-formed code that no source lists."""
    number = r"-?([0-9]{1,3})"
    bore = r"-?([BKV])-?([0-9]{1,2})-?([0-9]{2,3})"
    if found := re.fullmatch(rf"(?:DIN)?-?808{number}{bore}-?([ED])([GW])", code):
        last = _type_meaning(_kind(found[5]), _bearing(found[6]))
        meaning = _ganter_meaning(int(found[1]), _BORES[found[2]], int(found[3]), int(found[4]), last)
        outer_mm, kind, bearing = int(found[1]), _kind(found[5]), _bearing(found[6])
    elif found := re.fullmatch(rf"(?:GN)?-?808[-.]?2{number}{bore}{number}", code):
        meaning = _ganter_meaning(
            int(found[1]), _BORES[found[2]], int(found[3]), int(found[4]), _extension(int(found[5]))
        )
        related = tuple(shaft.code for shaft in SHAFTS if shaft.outer_mm == int(found[1]))
        return _not_listed(meaning, related)
    elif found := re.fullmatch(rf"(?:DIN-?808-?)?([ED]){number}-?X{number}-?([GW])", code):
        outer_mm, kind, bearing = int(found[3]), _kind(found[1]), _bearing(found[4])
        meaning = _din_meaning(kind, int(found[2]), outer_mm, bearing)
    else:
        return None
    alike = (j.designation for j in JOINTS if (j.outer_mm, j.kind, j.bearing) == (outer_mm, kind, bearing))
    return _not_listed(meaning, tuple(dict.fromkeys(alike)))


def _kind(letter: str) -> str:
    return "single" if letter == "E" else "double"


def _bearing(letter: str) -> str:
    return "plain" if letter == "G" else "needle"


def _not_listed(meaning: Text, related: tuple[str, ...]) -> Outcome:
    return Outcome(
        "not_found",
        _("This code is well formed, but not on file"),
        summary=(meaning, _("Confirm with the maker that it is made.")),
        related=related,
    )
