"""A table that came from a file: what the readers hand to a method."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from kijun.language.errors import Place, Problem

FURTHER_COLUMNS = ("fines", "Ip", "D50", "gamma", "test_depth", "E0", "D_E")
"""Any ground table may have these. A method that has no use for one passes over it."""

Cell = str | float | bool | None
Words = Mapping[str, str]
"""A text by language: always `en`, and `ja` where there is one."""


@dataclass(frozen=True)
class Remark:
    """Something a reader assumed or skipped. A `caution` joins a result's findings; a `note` its derivation."""

    code: str
    level: str
    message: Words


@dataclass(frozen=True)
class TableData:
    """Rows whose cells are typed as in a case file: `"1.65 m"`, `16.0`, `"sand"`, `True`. An unknown cell is absent."""

    rows: tuple[Mapping[str, Cell], ...]
    file: str = ""
    sha256: str = ""
    remarks: tuple[Remark, ...] = ()
    places: tuple[Place | None, ...] = field(default=(), compare=False)
    """Where each row stands in its file, if that is known."""
    also_read: tuple[str, ...] = field(default=(), compare=False)
    """The paths of further files that gave values."""
    faults: Mapping[str, tuple[Problem, ...]] = field(default_factory=dict, compare=False)
    """Why a column was left unread. This stops only a method that has the column."""

    def faults_in(self, columns: Collection[str]) -> list[Problem]:
        return next((list(found) for column, found in self.faults.items() if column in columns), [])
