"""A borehole log as its file gives it, and the ground table made from it. Depths are in metres."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from kijun.language.errors import Place
from kijun.language.model import say
from kijun.language.tables import FURTHER_COLUMNS, Cell, TableData
from kijun.text.speech import language

CLASSES = ("gravel", "sand", "clay", "rock", "fill", "other")
LAB_COLUMNS = ("qu", "fines", "Ip", "D50", "gamma")
MEASURES = {
    "qu": "kN/m^2",
    "fines": "%",
    "Ip": "",
    "D50": "mm",
    "gamma": "kN/m^3",
    "test_depth": "m",
    "E0": "kN/m^2",
    "D_E": "",
}
"""The numbers that a row may have besides its bottom and N, with their units."""
COLUMNS = ("bottom", "soil", "N", "qu", "liquefiable", "diluvial", "name", "origin", *FURTHER_COLUMNS)
UNITS = {"bottom": "m"} | {column: unit for column, unit in MEASURES.items() if unit}
DEEPEST = 10_000.0
"""No log is deeper; a greater depth is a placeholder or in another unit."""
STRONGEST = 1e7
"""In kN/m², far above any rock."""


@dataclass(frozen=True)
class Stratum:
    top: float
    bottom: float
    name: str
    soil: str
    place: Place | None = None


@dataclass(frozen=True)
class PenetrationTest:
    """Lengths of drives are in cm. `N` and `use` say what the conventions made of the test.

    `seating` is the part of the drive below `depth` whose blows aren't counted.
    """

    depth: float
    blows: float | None
    penetration: float | None
    remark: str = ""
    N: float | None = None
    use: str = ""
    seating: float = 0.0
    stopped_in_seating: bool = False


@dataclass(frozen=True)
class Sample:
    """`depth` is its middle. `values` has, for each column, those of its specimens in that column's unit."""

    depth: float
    values: Mapping[str, tuple[float, ...]]


@dataclass(frozen=True)
class Lab:
    """A laboratory's results for one hole."""

    source: str
    samples: tuple[Sample, ...]
    file: str = ""
    sha256: str = ""


@dataclass(frozen=True)
class Site:
    """What a file says of a hole besides its name. `position` is in metres, comparable within one `frame`."""

    survey: str = ""
    position: tuple[float, ...] = ()
    frame: str = ""
    elevation: float | None = None


@dataclass(frozen=True)
class Age:
    top: float
    bottom: float
    diluvial: bool


@dataclass(frozen=True)
class WaterReading:
    depth: float
    date: str = ""


@dataclass(frozen=True)
class Log:
    source: str
    hole: str
    strata: tuple[Stratum, ...]
    tests: tuple[PenetrationTest, ...] = ()
    water: tuple[WaterReading, ...] = ()
    samples: tuple[Sample, ...] = ()
    ages: tuple[Age, ...] = ()
    site: Site = Site()
    open_ended: bool = False
    """The file names a further stratum below `strata`, but not its bottom."""
    lab: Lab | None = None

    @property
    def elevation(self) -> float | None:
        return self.site.elevation


@dataclass(frozen=True)
class Ground(TableData):
    """A value for a ground input. `log` is the borehole log behind the rows; a typed table has none."""

    log: Log | None = None

    def to_dict(self) -> dict[str, Any]:
        """What `kijun ground --format json` prints."""
        return {
            "format": 1,
            "file": self.file,
            "sha256": self.sha256,
            "ground": [_row_dict(row) for row in self.rows],
            "findings": [
                {"check": r.code, "level": r.level, "message": say(r.message, language())} for r in self.remarks
            ],
            "log": _log_dict(self.log) if self.log else None,
        }


def figure(number: float) -> str:
    """A number without the noise of binary arithmetic."""
    return f"{number + 0.0:.12g}"


def span(top: float, bottom: float, label: str = "") -> str:
    """A depth range, as a remark names it."""
    label = label if len(label) <= 60 else label[:59] + "…"
    return f"{figure(top)}–{figure(bottom)} m {label}".rstrip()


def cell(column: str, magnitude: float) -> str | float:
    return f"{figure(magnitude)} {UNITS[column]}" if column in UNITS else magnitude


def magnitude(value: Cell) -> float:
    """The inverse of `cell`."""
    return float(str(value).split()[0])


def _quantity(value: float | None, unit: str = "m") -> dict[str, Any] | None:
    return None if value is None else {"value": value, "unit": unit}


def _row_dict(row: Mapping[str, Cell]) -> dict[str, Any]:
    measured = {column: _quantity(magnitude(row[column]), unit) for column, unit in UNITS.items() if column in row}
    return {column: measured.get(column, row.get(column)) for column in COLUMNS}


def _log_dict(log: Log) -> dict[str, Any]:
    return {
        "source": log.source,
        "hole": log.hole or None,
        "elevation": _quantity(log.elevation),
        "strata": [
            {"top": _quantity(s.top), "bottom": _quantity(s.bottom), "name": s.name, "soil": s.soil} for s in log.strata
        ],
        "tests": [
            {
                "depth": _quantity(test.depth),
                "blows": test.blows,
                "penetration": _quantity(test.penetration, "cm"),
                "remark": test.remark or None,
                "N": test.N,
                "use": test.use,
            }
            for test in log.tests
        ],
        "water": [{"depth": _quantity(reading.depth), "date": reading.date or None} for reading in log.water],
        "lab": log.lab and _lab_dict(log.lab),
    }


def _lab_dict(lab: Lab) -> dict[str, Any]:
    def specimens(sample: Sample, column: str) -> list[Any]:
        return [_quantity(v, UNITS[column]) if column in UNITS else v for v in sample.values.get(column, ())]

    samples = [{"depth": _quantity(s.depth), **{c: specimens(s, c) for c in LAB_COLUMNS}} for s in lab.samples]
    return {"source": lab.source, "file": lab.file, "sha256": lab.sha256, "samples": samples}
