"""SKF's method: the service factor, the design torque and the checks of one coupling."""

import math
from dataclasses import dataclass

from core.sdk import ANGLE, LENGTH, SPEED, TEMPERATURE, TORQUE, Check, Text, _, failed, join, within
from core.selectors.jaw.catalog import CATALOG, CODES, FACTORS, MACHINES, SIZES, Element, Size
from core.selectors.jaw.questions import ELEMENT, JawInputs

NM_RPM_PER_KW = 30_000 / math.pi


def running_torque_nm(inputs: JawInputs) -> float:
    return inputs.given_torque_nm or inputs.power_kw * NM_RPM_PER_KW / inputs.speed_rpm


def load_class(inputs: JawInputs) -> str:
    power_kw = running_torque_nm(inputs) * inputs.speed_rpm / NM_RPM_PER_KW
    listed = (m.load for m in MACHINES if m.machine == inputs.load and within(power_kw, m.up_to_kw))
    return next(listed, inputs.load)


def service_factor(inputs: JawInputs) -> float:
    row = FACTORS[inputs.driver, load_class(inputs)]
    if inputs.hours < CATALOG.limits["short_day_under_h"]:
        return row.short_day
    return row.long_day if inputs.hours > CATALOG.limits["long_day_over_h"] else row.medium_day


@dataclass(frozen=True)
class Candidate:
    size: Size
    element: Element
    capacity_nm: float
    checks: tuple[Check, ...]
    passed: bool
    in_stock: bool  # both bores are standard

    @property
    def name(self) -> Text:
        return join([self.size.size, ELEMENT.show(self.element.element)])


def candidates(inputs: JawInputs, element: Element, design_nm: float) -> list[Candidate]:
    """Every rated size with this element, smallest first."""
    shared = [Check(_("temperature"), TEMPERATURE, inputs.temperature_c, element.max_c, element.min_c)]
    if inputs.angular_deg is not None:
        shared.append(Check(_("angular misalignment"), ANGLE, inputs.angular_deg, element.angular_deg))
    if inputs.radial_mm is not None:
        shared.append(Check(_("radial misalignment"), LENGTH, inputs.radial_mm, element.radial_mm))
    bores = dict.fromkeys((inputs.shaft1_mm, inputs.shaft2_mm))
    found = []
    for size in SIZES:
        has_spacer = inputs.spacer == "none" or (size.size, f"spacer_{inputs.spacer}") in CODES
        if size.torque_nm is None or not has_spacer:
            continue
        capacity_nm = size.torque_nm * element.torque_factor
        checks = (
            Check(_("torque"), TORQUE, design_nm, capacity_nm),
            Check(_("speed"), SPEED, inputs.speed_rpm, size.max_rpm),
            *(_bore_check(size, bore) for bore in bores),
            *shared,
        )
        in_stock = all(bore in size.standard_bores_mm for bore in bores)
        found.append(Candidate(size, element, capacity_nm, checks, not failed(checks), in_stock))
    return found


def _bore_check(size: Size, bore_mm: float) -> Check:
    # A standard bore may lie a hair under the pilot bore: 19 against 19.05.
    smallest_mm = min(size.pilot_mm, bore_mm) if bore_mm in size.standard_bores_mm else size.pilot_mm
    return Check(_("bore"), LENGTH, bore_mm, size.max_bore_mm, smallest_mm)
