"""The tables of `catalogs/joint`."""

from core.sdk import Catalog, PartRow, Row


class Body(PartRow):
    """What both makers tabulate."""

    kind: str
    outer_mm: float
    bore_mm: float
    length_mm: float
    centres_mm: float | None = None
    insertion_mm: float | None = None


class Joint(Body):
    designation: str
    maker_type: str
    bearing: str
    stainless: bool
    square_mm: float | None = None
    keyway_mm: float


class ListedCode(Body):
    code: str
    bore: str


class TelescopicShaft(PartRow):
    code: str
    outer_mm: float
    bore_mm: float
    length_mm: float
    extension_mm: float
    joint_length_mm: float | None = None


class Reading(Row):
    bearing: str
    bore_mm: float
    speed_rpm: float
    torque_nm: float


class AngleFactor(Row):
    angle_deg: float
    factor: float


CATALOG = Catalog("joint")
LIMITS = CATALOG.limits
JOINTS = CATALOG.rows("joints", Joint)
LISTED_CODES = CATALOG.rows("codes", ListedCode)
SHAFTS = CATALOG.rows("shafts", TelescopicShaft)
ANGLE_FACTORS = [(row.angle_deg, row.factor) for row in CATALOG.rows("angle_factors", AngleFactor)]
CURVES: dict[tuple[str, float], list[tuple[float, float]]] = {}
for _row in CATALOG.rows("ratings", Reading):
    CURVES.setdefault((_row.bearing, _row.bore_mm), []).append((_row.speed_rpm, _row.torque_nm))
