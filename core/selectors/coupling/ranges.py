"""Each folder of `catalogs/couplings` is a range. Its tables are read on first use."""

import tomllib
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from core.sdk import Catalog, Row, Text, spaced
from core.sdk import _ as sentence  # the English stands in a data file, and its Russian in coupling.po
from core.selectors.coupling.schema import (
    CouplingType,
    DutyFactor,
    Element,
    HeatFactor,
    Hub,
    Machine,
    Settings,
    Size,
    StartFactor,
)

RowT = TypeVar("RowT", bound=Row)
CATALOG = Catalog("couplings")
TYPES = {
    name: CouplingType.model_validate(section)
    for name, section in tomllib.loads((CATALOG.folder / "types.toml").read_text("utf-8")).items()
}


def _rows(catalog: Catalog, table: str, model: type[RowT]) -> tuple[RowT, ...]:
    return catalog.rows(table, model) if (catalog.folder / f"{table}.csv").exists() else ()


class Range:
    """One maker's couplings of one type."""

    is_operators = False

    def __init__(self, folder: Path) -> None:
        self.settings = Settings.model_validate(tomllib.loads((folder / "range.toml").read_text("utf-8")))
        self._catalog = Catalog(folder)

    def __repr__(self) -> str:
        return f"{self.maker} {self.settings.series}"

    @property
    def maker(self) -> str:
        return self.settings.maker

    @property
    def whose(self) -> str:
        """The maker or the standard that its figures come from."""
        return next(iter(self.settings.editions), self.maker)

    @property
    def type(self) -> CouplingType:
        return TYPES[self.settings.type]

    @property
    def label(self) -> Text:
        return sentence(self.settings.label or self.type.noun or self.type.label)

    @property
    def title(self) -> Text:
        """A standard's coupling needs no maker beside its type."""
        if self.settings.editions:
            return sentence(self.type.label)
        return spaced(self.label, self.maker, self.settings.series)

    @cached_property
    def sizes(self) -> Sequence[Size]:
        return self._catalog.rows("sizes", Size)

    @cached_property
    def hubs(self) -> dict[str, list[Hub]]:
        rows = self._catalog.rows("hubs", Hub)
        return {size.size: [hub for hub in rows if hub.size == size.size] for size in self.sizes}

    @cached_property
    def elements(self) -> dict[str, list[Element]]:
        rows = _rows(self._catalog, "elements", Element) or (Element(source=""),)
        return {size.size: [row for row in rows if row.size in ("", size.size)] for size in self.sizes}

    @cached_property
    def sources(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self._catalog.sources.values()))

    @cached_property
    def heat_factors(self) -> Sequence[HeatFactor]:
        return _rows(self._catalog, "heat", HeatFactor)

    @cached_property
    def factors(self) -> "Factors | None":
        folder = self.settings.factors
        return Factors(Catalog(self._catalog.folder.parent / folder)) if folder else None

    @property
    def has_start_factors(self) -> bool:
        folder = self.settings.factors
        return bool(folder) and (self._catalog.folder.parent / folder / "starts.csv").exists()

    def size(self, name: str | None) -> Size | None:
        return next((size for size in self.sizes if size.size == name), None)

    def label_of(self, element: str) -> Text | str:
        labels = self.settings.labels
        english = labels.get(element) or labels.get("element")
        return sentence(english, element=element) if english and element else element


class Factors:
    """A maker's own service factors."""

    def __init__(self, catalog: Catalog) -> None:
        self.duties = catalog.rows("factors", DutyFactor)
        self.starts = _rows(catalog, "starts", StartFactor)
        self.machines = {row.machine: row for row in _rows(catalog, "machines", Machine)}


def ranges_in(folder: Path) -> list[Range]:
    return [Range(path.parent) for path in sorted(folder.glob("*/range.toml"))]


def in_order(ranges: Iterable[Range]) -> tuple[Range, ...]:
    """By type. Within one, the operator's come first and the main range next."""
    types = list(TYPES)
    return tuple(
        sorted(
            ranges, key=lambda r: (types.index(r.settings.type), not r.is_operators, not r.settings.is_main)
        )
    )


RANGES = in_order(ranges_in(CATALOG.folder))
