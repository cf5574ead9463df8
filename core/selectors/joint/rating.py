"""The angle factor, and a joint's capacity from KTR's diagrams."""

import math
from itertools import pairwise

from core.selectors.joint.catalog import ANGLE_FACTORS, CURVES, LIMITS, Joint


def angle_factor(angle_deg: float) -> float | None:
    """Linear between the points; None above the last.

    >>> angle_factor(30)
    2.25
    """
    if angle_deg <= ANGLE_FACTORS[0][0]:
        return ANGLE_FACTORS[0][1]
    for (low_deg, low), (high_deg, high) in pairwise(ANGLE_FACTORS):
        if angle_deg <= high_deg:
            return high - (high - low) * (high_deg - angle_deg) / (high_deg - low_deg)
    return None


def curve(joint: Joint) -> list[tuple[float, float]]:
    """(rpm, N·m) readings, reduced for a double joint; none for a joint that has no curve."""
    share = LIMITS["double_torque_share"] if joint.kind == "double" else 1
    readings = CURVES[joint.bearing, joint.bore_mm] if joint.trust == "diagram" else []
    return [(speed_rpm, torque_nm * share) for speed_rpm, torque_nm in readings]


def capacity_nm(joint: Joint, speed_rpm: float) -> float | None:
    """Straight lines on the diagram's log-log axes; flat below the first reading, None above the last."""
    readings = curve(joint)
    if readings and speed_rpm <= readings[0][0]:
        return readings[0][1]
    for (low_rpm, low_nm), (high_rpm, high_nm) in pairwise(readings):
        if speed_rpm <= high_rpm:
            return low_nm * math.pow(high_nm / low_nm, math.log(speed_rpm / low_rpm, high_rpm / low_rpm))
    return None
