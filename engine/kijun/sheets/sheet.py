"""A table found in a file: its heading row, its records, and its cells read as values."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import TypeVar

from kijun.language.errors import InputError, Place, Problem
from kijun.language.tables import Remark
from kijun.language.units import Unit
from kijun.read.limits import MAX_PROBLEMS
from kijun.read.numbers import BadValue, shown, split_exact, split_quantity
from kijun.read.quantities import magnitude_in
from kijun.sheets.decimals import DecimalMark
from kijun.sheets.grid import UNCOMPUTED, Grid, Row, Unusable, place_of
from kijun.sheets.headers import NUMBER_START, Headings, bare_unit, bracketed_unit

_NOTHING = frozenset(("", "-", "–", "—", "―", "−", "－", "ー", "--", "n/a", "na"))
_UNIT_NOTE = re.compile(r"(?:\bin |\bunits?\b|単位は?)\W*([^\W\d][^\s()）\]】.。]*)\W*$", re.I)
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    unit: str


class Sheet:
    """Faults in cells gather in `problems`, so that they are reported together."""

    def __init__(self, grid: Grid, header: Row, head: list[Row], rows: Iterator[Row], headings: Headings) -> None:
        self.file, self.title, self.header = grid.file, grid.title, header
        self.head, self.has_unit_row = head, False
        """`head` is the rows of headings and units as they are written; `header` has two rows of headings as one."""
        self._separator, self._rows, self._headings = grid.separator, rows, headings
        self.columns: dict[str, Column] = {}
        self.problems: list[Problem] = []
        self.records: list[Row] = []
        self.repeated_header: Row | None = None
        self.skipped: list[Row] = []
        """The rows with nothing in any column that is read."""
        self.rivals: list[str] = []
        """The other sheets that have most of this one's columns."""
        self._numeric: Mapping[str, Unit] = {}
        if UNCOMPUTED in header.cells:
            place = place_of(self.file, header, header.cells.index(UNCOMPUTED))
            self.problems.append(Problem(UNCOMPUTED.reason, place, UNCOMPUTED.hint))
        for index, column, unit in headings.in_row(header):
            if column in self.columns:
                message = f"the columns {self.columns[column].heading} and {header.text(index)} both give {column}"
                self.problems.append(Problem(message, place_of(self.file, header, index), "remove or rename one"))
            self.columns[column] = Column(index, " ".join(header.text(index).split()), unit)

    def load(self, numeric: Mapping[str, Unit]) -> None:
        """Reads the records. `numeric` gives the unit wanted in each column of numbers."""
        rows = list(self._body(numeric))
        self._check_widths(rows)
        for row in rows:
            is_record = any(self._has_own(row, column) for column in self.columns.values())
            (self.records if is_record else self.skipped).append(row)
        if not self.records:
            self.problems.append(self._no_rows())
        self.raise_problems()
        for row in self.skipped:
            if self.records[0].line < row.line < self.records[-1].line and self._announces_other_unit(row):
                raise self._changed("units", row)

    def text(self, row: Row, column: str) -> str:
        """A cell's text; empty if it is blank, a dash, or in a column that the table lacks."""
        if column not in self.columns:
            return ""
        index = self.columns[column].index
        if isinstance(cell := row[index], Unusable):
            raise BadValue(cell.reason, cell.hint)
        text = row.text(index)
        return "" if text.lower() in _NOTHING else text

    def quantity(self, row: Row, column: str, text: str | None = None, fractions: bool = False) -> str:
        """A cell, or `text` from it, as a number with its unit, which is checked against the one wanted."""
        wanted, heading = self._numeric[column], self.columns[column]
        text = self.text(row, column) if text is None else text
        if isinstance(row[heading.index], str):
            text = self._decimal_mark.with_point(text)
        number, unit = (split_exact if fractions else split_quantity)(text)
        if not unit and not heading.unit and wanted.terms:
            raise self.needs_unit(column)
        quantity = f"{number} {unit or heading.unit}".rstrip()
        try:
            magnitude_in(quantity, wanted)
        except BadValue as fault:
            raise (fault if unit else _BadColumn(f"{heading.heading}: {fault.message}", fault.hint)) from None
        return quantity

    def needs_unit(self, column: str) -> BadValue:
        heading = self.columns[column].heading
        hint = f"put it in the heading, as in {heading} ({self._numeric[column].text}), or in every cell"
        return _BadColumn(f"the column {heading} needs a unit", hint)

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

    def _no_rows(self) -> Problem:
        return Problem("the table has a heading row and no rows", self.place(self.header))

    def _body(self, numeric: Mapping[str, Unit]) -> Iterator[Row]:
        """The rows of values, once a row of units above them has been taken."""
        self.raise_problems()
        self._numeric = {column: unit for column, unit in numeric.items() if column in self.columns}
        for row in self._rows:
            if self._take_units(row):
                break
            if self._holds_values(row):
                return chain([row], filter(self._holds_values, self._rows))
        return filter(self._holds_values, self._rows)

    def _own_texts(self, row: Row) -> dict[str, str]:
        """What a row has of its own in the columns of numbers."""
        columns = {name: self.columns[name] for name in self._numeric}
        return {name: row.text(column.index) for name, column in columns.items() if self._has_own(row, column)}

    def _take_units(self, row: Row) -> bool:
        """Takes the units from a row below the headings, if that is what the row holds."""
        units = {name: unit for name, text in self._own_texts(row).items() if (unit := bare_unit(text))}
        is_units = units and all(self._headings.is_unit(unit) and not unit[0].isdigit() for unit in units.values())
        if not is_units or row.cells == self.header.cells:
            return False
        for name, written in units.items():
            column, unit = self.columns[name], self._headings.unit(written)
            if column.unit and column.unit != unit:
                self.report(Problem(f"the column {column.heading} has two units", self.place(row, name), "remove one"))
            self.columns[name] = Column(column.index, column.heading, unit)
        self.head, self.has_unit_row = [*self.head, row], True
        return True

    def _holds_values(self, row: Row) -> bool:
        """False for a comment, or for the headings or units again. Other ones would change what the rows below mean."""
        for name in self._numeric:
            if not isinstance(cell := row[self.columns[name].index], str) or NUMBER_START.match(cell):
                return True
        if row.cells == ("\x1a",) or _is_comment(row):
            return False
        texts = {name: text for name, text in self._own_texts(row).items() if text.lower() not in _NOTHING}
        if all(row.cells != first.cells for first in self.head):
            units = {name: unit for name, text in texts.items() if (unit := self._lone_unit(name, text))}
            self._check_same_units("units", row, units)
            if units and len(units) == len(texts):
                # Beside anything new, such as a pile's name, a unit is a bad value and must be reported as one.
                return not {*texts.values(), *_NOTHING}.issuperset(row.cells)
            if not self._is_heading(row, list(texts.values())):
                return True
            named = list(self._headings.in_row(row))
            if [(index, name) for index, name, _ in named] != [(c.index, name) for name, c in self.columns.items()]:
                raise self._changed("headings", row)
            self._check_same_units("headings", row, {name: unit for _, name, unit in named})
        self.repeated_header = self.repeated_header or row
        return False

    def _lone_unit(self, name: str, text: str) -> str:
        """The unit that is all a cell holds. A stray letter is only a bad value, unless it suits the column."""
        unit = self._headings.unit(bare := bare_unit(text))
        column, its_unit = self._headings.match(text) or ("", "")
        if column == name or its_unit or not self._headings.is_unit(bare):
            return ""
        return unit if bracketed_unit(text) or _factor(unit, self._numeric[name]) else ""

    def _check_same_units(self, what: str, row: Row, units: Mapping[str, str]) -> None:
        for name, unit in units.items():
            first, wanted = self.columns[name].unit, self._numeric.get(name)
            if wanted is None or unit == first or (self.has_unit_row and not unit):
                continue
            if (factor := _factor(unit, wanted)) is None or factor != _factor(first, wanted):
                raise self._changed(what, row, name)

    def _announces_other_unit(self, row: Row) -> bool:
        """Whether a line of text, such as `Depths in ft`, names a unit that a column of its kind doesn't have."""
        notes = (_UNIT_NOTE.search(cell[-60:]) for cell in row.cells if isinstance(cell, str))
        return any(
            _factor(self._headings.unit(note[1]), wanted) not in (None, _factor(self.columns[name].unit, wanted))
            for note in filter(None, notes)
            for name, wanted in self._numeric.items()
            if wanted.terms and self.columns[name].unit
        )

    def _is_heading(self, row: Row, texts: Sequence[str]) -> bool:
        """`texts` stand where numbers should. A label alone, such as pile A, doesn't make a heading."""
        match = self._headings.match
        if not self._numeric:
            return len(self.columns) > 1 and all(match(row.text(column.index)) for column in self.columns.values())
        if any(match(text) or bracketed_unit(text) or text in self.header.cells for text in texts):
            return True
        return bool(texts) and any(self._headings.is_unit(unit) for _, _, unit in self._headings.in_row(row) if unit)

    def _changed(self, what: str, row: Row, column: str = "") -> InputError:
        message = f"these {what} differ from those that the table starts with, on line {self.header.line}"
        hint = "keep one row of headings for the whole table, or split the file here; a cell may have its own unit"
        return InputError(Problem(message, self.place(row, column), hint))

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


def _factor(unit: str, wanted: Unit) -> float | None:
    try:
        return magnitude_in(f"1 {unit}".strip(), wanted)
    except BadValue:
        return None


def _is_comment(row: Row) -> bool:
    return bool(re.match(r"# |※", row.text(0))) and not any(cell != "" for cell in row.cells[1:])
