"""A table found in a file: its heading row, its records, and its cells read as values."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice
from typing import TypeVar

from kijun.errors import InputError, Place, Problem
from kijun.read.limits import MAX_PROBLEMS
from kijun.read.numbers import BadValue, shown, split_quantity
from kijun.read.quantities import magnitude_in
from kijun.sheets.decimals import DecimalMark
from kijun.sheets.delimited import decode_table, delimited_grids
from kijun.sheets.grid import Grid, Row, Unusable, place_of
from kijun.sheets.headers import Headings, bare_unit, folded, stacked
from kijun.sheets.workbook import is_workbook, workbook_grids
from kijun.tables import Remark
from kijun.units import Unit

_TITLE_ROWS = 50
_NOTHING = frozenset(("", "-", "–", "—", "―", "−", "－", "ー", "--", "n/a", "na"))
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    unit: str


class Sheet:
    """Faults in cells gather in `problems`, so that they are reported together."""

    def __init__(self, grid: Grid, header: Row, rows: Iterator[Row], headings: Headings) -> None:
        self.file, self.title, self.header = grid.file, grid.title, header
        self._separator, self._rows, self._headings = grid.separator, rows, headings
        self.columns: dict[str, Column] = {}
        self.problems: list[Problem] = []
        self.records: list[Row] = []
        self.repeated_headers: list[Row] = []
        self.skipped: list[Row] = []
        """The rows with nothing in any column that is read."""
        self._numeric: Mapping[str, Unit] = {}
        for index, column, unit in _matches(header, headings):
            if column in self.columns:
                message = f"the columns {self.columns[column].heading} and {header.text(index)} both give {column}"
                self.problems.append(Problem(message, place_of(self.file, header, index), "remove or rename one"))
            self.columns[column] = Column(index, " ".join(header.text(index).split()), unit)

    def load(self, numeric: Mapping[str, Unit]) -> None:
        """Reads the records. `numeric` gives the unit wanted in each column of numbers."""
        self.raise_problems()
        self._numeric = {column: unit for column, unit in numeric.items() if column in self.columns}
        rows = []
        for row in self._rows:
            if row.cells == self.header.cells:
                self.repeated_headers.append(row)
            elif not is_comment(row):
                rows.append(row)
        if rows and self._take_units(rows[0]):
            del rows[0]
        self._check_widths(rows)
        for row in rows:
            is_record = any(self._has_own(row, column) for column in self.columns.values())
            (self.records if is_record else self.skipped).append(row)
        if not self.records:
            self.problems.append(Problem("the table has a heading row and no rows", place_of(self.file, self.header)))
        self.raise_problems()

    def text(self, row: Row, column: str) -> str:
        """A cell's text; empty if it is blank, a dash, or in a column that the table lacks."""
        if column not in self.columns:
            return ""
        index = self.columns[column].index
        if isinstance(cell := row[index], Unusable):
            raise BadValue(cell.reason, cell.hint)
        text = row.text(index)
        return "" if text.lower() in _NOTHING else text

    def quantity(self, row: Row, column: str, text: str | None = None) -> str:
        """A cell, or `text` from it, as a number with its unit, which is checked against the one wanted."""
        wanted, heading = self._numeric[column], self.columns[column]
        text = self.text(row, column) if text is None else text
        if isinstance(row[heading.index], str):
            text = self._decimal_mark.with_point(text)
        number, unit = split_quantity(text)
        if not unit and not heading.unit and wanted.terms:
            hint = f"put it in the heading, as in {heading.heading} ({wanted.text}), or in every cell"
            raise _BadColumn(f"the column {heading.heading} needs a unit", hint)
        quantity = f"{number} {unit or heading.unit}".rstrip()
        try:
            magnitude_in(quantity, wanted)
        except BadValue as fault:
            raise (fault if unit else _BadColumn(f"{heading.heading}: {fault.message}", fault.hint)) from None
        return quantity

    def read(self, row: Row, column: str, reader: Callable[[Row, str], _Value]) -> _Value | None:
        """What `reader` makes of a cell; None if the cell is blank or faulty."""
        try:
            return reader(row, column) if self.text(row, column) else None
        except _BadColumn as fault:
            place = self.place(self.header, column)
            if all(problem.place != place for problem in self.problems):
                self.report(Problem(fault.message, place, fault.hint))
        except BadValue as fault:
            self.report(
                Problem(f"{self.columns[column].heading}: {fault.message}", self.place(row, column), fault.hint)
            )
        return None

    def place(self, row: Row, column: str = "") -> Place:
        return place_of(self.file, row, self.columns[column].index if column in self.columns else None)

    def report(self, problem: Problem) -> None:
        self.problems.append(problem)
        if len(self.problems) >= MAX_PROBLEMS:
            self.raise_problems()

    def raise_problems(self) -> None:
        if self.problems:
            raise InputError(*self.problems)

    def unread_columns(self, is_harmless: Callable[[str], bool] = lambda _: False) -> tuple[Remark, ...]:
        """A caution naming the columns that hold something and aren't read, since a heading may be misspelt."""
        filled = {index for row in self.records for index, cell in enumerate(row.cells) if cell != ""}
        unread = sorted(filled - {column.index for column in self.columns.values()})
        headings = [(index, self.header.text(index)) for index in unread]
        listed = [shown(text) if text else f"#{index + 1}" for index, text in headings if not is_harmless(text)]
        names = ", ".join(listed[:20]) + ", …" * (len(listed) > 20)
        words = {
            "en": f"Columns whose heading is unknown are not read: {names}.",
            "ja": f"見出しを判定できない列は読み込んでいない: {names}。",
        }
        return (Remark("unread_column", "caution", words),) if names else ()

    @cached_property
    def _decimal_mark(self) -> DecimalMark:
        cells = (row[self.columns[column].index] for row in self.records for column in self._numeric)
        return DecimalMark.of({cell for cell in cells if isinstance(cell, str)}, self._separator)

    def _has_own(self, row: Row, column: Column) -> bool:
        return row[column.index] != "" and column.index not in row.merged

    def _take_units(self, row: Row) -> bool:
        """Takes the units from a row below the headings, if that is what the row holds."""
        units = {
            name: bare_unit(row.text(column.index))
            for name, column in self.columns.items()
            if name in self._numeric and self._has_own(row, column)
        }
        units = {name: unit for name, unit in units.items() if unit}
        if not units or not all(self._headings.is_unit(unit) and not unit[0].isdigit() for unit in units.values()):
            return False
        for name, written in units.items():
            column, unit = self.columns[name], self._headings.unit(written)
            if column.unit and column.unit != unit:
                self.report(Problem(f"the column {column.heading} has two units", self.place(row, name), "remove one"))
            self.columns[name] = Column(column.index, column.heading, unit)
        return True

    def _check_widths(self, rows: list[Row]) -> None:
        """A separator inside a cell shifts the cells after it into the wrong columns."""
        if not self._separator:
            return
        width = len(self.header.cells)
        all_padded = len({len(row.cells) for row in rows}) == 1 and len(rows) > 1
        for row in rows:
            if len(row.cells) > width and (any(row.cells[width:]) or not all_padded):
                message = f"the row has {len(row.cells)} cells, and the heading row has {width}"
                hint = f"put quotes around a cell that holds {self._separator!r}, or give the extra column a heading"
                self.report(Problem(message, self.place(row), hint))


class _BadColumn(BadValue):
    """A fault of a whole column, which is reported once."""


def find_sheets(data: bytes, file: str, headings: Headings, expected: str) -> list[Sheet]:
    """The tables with the most known headings: one for a text file, and one for each such sheet of a workbook."""
    grids = workbook_grids(data, file) if is_workbook(data) else delimited_grids(decode_table(data, file), file)
    found, faults = [], []
    first: Place | None = None
    for grid in grids:
        try:
            top = list(islice(grid.rows, _TITLE_ROWS))
        except InputError as fault:  # perhaps only under the wrong separator
            faults.append(fault)
            continue
        first = first or (place_of(grid.file, top[0]) if top else None)
        scores = [_score(row, headings)[0] for row in top]
        if any(scores):
            at = scores.index(max(scores))
            pairs = [(both, i) for i in (at, at + 1) if 0 < i < len(top) and (both := stacked(top[i - 1], top[i]))]
            header, at = max([(top[at], at), *pairs], key=lambda choice: _score(choice[0], headings))
            found.append(Sheet(grid, header, chain(top[at + 1 :], grid.rows), headings))
    if faults and all(len(sheet.columns) < 2 for sheet in found):
        raise faults[0]
    if not found:
        message = "no row has headings that can be read" if first else f"{file} is empty"
        raise InputError(Problem(message, first, f"the table needs a heading row, with {expected}"))
    found.sort(key=lambda sheet: -len(sheet.columns))
    return found if is_workbook(data) else found[:1]


def _score(row: Row, headings: Headings) -> tuple[int, int]:
    """How many columns it names, then how fully: 層厚 H (m) says more than 層厚."""
    texts = {column: row.text(index) for index, column, _ in _matches(row, headings)}
    return len(texts), sum(len(folded(text)) for text in texts.values())


def _matches(row: Row, headings: Headings) -> Iterator[tuple[int, str, str]]:
    for index, cell in enumerate(row.cells):
        if cell and isinstance(cell, str) and (match := headings.match(cell)):
            yield index, *match


def is_comment(row: Row) -> bool:
    return bool(re.match(r"# |※", row.text(0))) and not any(cell != "" for cell in row.cells[1:])
