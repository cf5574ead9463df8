"""The operator's own table of rated freewheels."""

import re
from collections.abc import Sequence
from typing import Annotated, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PositiveFloat

from core.sdk import CellError, Table, _, code_key
from core.selectors.freewheel.catalog import FREEWHEELS, SERIES, Freewheel, Series

_ELEMENTS = {"roller": "roller|ролик", "sprag": "sprag|cam|сухар|эксцентрик|кулач"}
_FUNCTIONS = {"overrunning": "overrun|обгон", "backstop": "backstop|стопор", "indexing": "index|индекс"}


def _named(cell: str, vocabulary: dict[str, str]) -> list[str]:
    return [value for value, stems in vocabulary.items() if re.search(stems, cell, re.I)]


def _element(cell: str) -> str:
    if len(found := _named(cell, _ELEMENTS)) != 1:
        raise CellError(_("expected “roller” or “sprag”"))
    return found[0]


def _functions(cell: str) -> str:
    if not (found := _named(cell, _FUNCTIONS)):
        raise CellError(_("expected “overrunning”, “backstop” or “indexing”"))
    return " ".join(found)


def _classes(cell: str) -> str:
    """The column tells a shaft from a housing, so the case of the letters does not matter."""
    latin = re.sub(r"\b(or|или)\b|[,;/()]", " ", cell.lower()).translate(str.maketrans("нкмре", "hkmpe"))
    if not re.fullmatch(r"(\s*(js|[a-z])[0-9]{1,2}\b)+\s*", latin):
        raise CellError(_("expected a tolerance class such as h6 or H7"))
    return " ".join(latin.split())


class OperatorRow(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)

    maker: str = Field(max_length=40)
    designation: str = Field(max_length=40)
    series: str = Field("", max_length=40)
    bore_mm: PositiveFloat = Field(alias="d_mm")
    outer_mm: PositiveFloat | None = Field(None, alias="D_mm")
    width_mm: PositiveFloat | None = None
    torque_nm: PositiveFloat = Field(alias="torque_Nm")
    n_overrun_inner_max_rpm: PositiveFloat | None = None
    n_overrun_outer_max_rpm: PositiveFloat | None = None
    n_overrun_max_rpm: PositiveFloat | None = None
    n_drive_max_rpm: PositiveFloat | None = None
    n_liftoff_rpm: PositiveFloat | None = None
    element: Annotated[Literal["roller", "sprag"] | None, BeforeValidator(_element)] = None
    bearing_supported: bool | None = None
    shaft_tolerance: Annotated[str | None, BeforeValidator(_classes)] = None
    housing_tolerance: Annotated[str | None, BeforeValidator(lambda cell: _classes(cell).upper())] = None
    functions: Annotated[str | None, BeforeValidator(_functions)] = None
    min_c: float | None = Field(None, alias="temp_min_C")
    max_c: float | None = Field(None, alias="temp_max_C")
    peak_factor: Annotated[float, Field(ge=1)] | None = None
    source: str = Field("", max_length=120)


def _overrun(ru: str, en: str) -> str:
    nouns = (
        "обгон",
        "скорость обгона",
        "обороты обгона",
        "обороты",
        "скорость",
        "обгонная скорость",
        "n",
        "частота обгона",
        "частота вращения",
    )
    rings = [
        f"{ru}{end}" for end in ("", "яя", "ее", "ее кольцо", "его кольца", "ое", "ое кольцо", "ого кольца")
    ]
    return "|".join(
        [*(f"{noun} {ring}" for noun in nouns for ring in rings), f"{en} speed", f"{en} race speed"]
    )


TABLE = Table(
    "freewheels",
    OperatorRow,
    key=("maker", "designation"),
    headings={
        "maker": "производитель|изготовитель|марка|бренд|фирма|manufacturer|brand",
        "designation": "обозначение|артикул|код|модель|наименование|типоразмер|code|model|part number",
        "series": "серия|ряд|тип",
        "d_mm": "внутренний диаметр|диаметр вала|диаметр отверстия|отверстие|вал|bore|inner diameter",
        "D_mm": "наружный диаметр|внешний диаметр|outer diameter|outside diameter|od",
        "width_mm": "ширина|длина|B|L",
        "torque_Nm": "момент|крутящий момент|номинальный момент|номинальный крутящий момент|TKN|rated torque",
        "n_overrun_inner_max_rpm": _overrun("внутр", "inner") + "|" + _overrun("внутренн", "inner"),
        "n_overrun_outer_max_rpm": "|".join(_overrun(stem, "outer") for stem in ("наруж", "наружн", "внешн")),
        "n_overrun_max_rpm": "скорость обгона|обороты обгона|overrunning speed",
        "n_drive_max_rpm": "скорость привода|driving speed",
        "n_liftoff_rpm": "скорость отрыва|скорость подъёма|lift-off speed",
        "element": "элемент|тип элемента|тип элементов|заклинивающий элемент|тела заклинивания",
        "bearing_supported": "подшипник|подшипники|с подшипником|с подшипниками|свои подшипники"
        "|собственные подшипники|встроенный подшипник|подшипниковая опора|опора|own bearings"
        "|опорный подшипник|с опорным подшипником|с опорой|наличие подшипника|на подшипниках",
        "shaft_tolerance": "допуск вала|посадка вала|поле допуска вала|shaft fit",
        "housing_tolerance": "допуск корпуса|посадка корпуса|поле допуска корпуса|допуск отверстия"
        "|housing fit",
        "functions": "функции|назначение|применение",
        "temp_min_C": "мин температура|температура мин|min temperature",
        "temp_max_C": "макс температура|температура макс|max temperature",
        "peak_factor": "пиковый коэффициент|коэффициент перегрузки",
        "source": "источник",
    },
    ascending=(("d_mm", "D_mm"), ("temp_min_C", "temp_max_C")),
)
_SERIES_FIELDS = set(Series.model_fields) - set(Freewheel.model_fields)


def with_operator_rows(rows: Sequence[OperatorRow]) -> list[Freewheel]:
    """The operator's rows, then those of ours that they do not replace."""
    ours = {(part.maker.casefold(), code_key(part.designation)): part for part in FREEWHEELS}
    makers = {part.maker.casefold(): part.maker for part in FREEWHEELS}
    theirs = []
    for row in rows:
        maker = makers.setdefault(row.maker.casefold(), row.maker)
        replaced = ours.pop((maker.casefold(), code_key(row.designation)), None)
        series = replaced.series if replaced else row.series.upper()
        figures = row.model_dump(exclude=_SERIES_FIELDS)
        figures |= {"maker": maker, "series": series, "trust": "operator"}
        theirs.append(Freewheel.model_validate(figures | {"own_series": _traits(row, maker, series)}))
    return [*theirs, *ours.values()]


def _traits(row: OperatorRow, maker: str, series: str) -> Series:
    """What the row leaves empty comes from our table of that maker's series, if there is one."""
    known = SERIES.get((maker, series))
    traits = known.model_dump() if known else {"maker": maker, "series": series, "source": row.source}
    traits |= row.model_dump(include=_SERIES_FIELDS, exclude_none=True)
    if not traits.get("functions"):
        traits |= {"functions": tuple(_FUNCTIONS), "notes": (*traits.get("notes", ()), "functions_assumed")}
    return Series.model_validate(traits)
