"""A batch whose rows come from a CSV or xlsx file, a piece at a time."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, BinaryIO

import numpy as np

from kijun.api.cases import Case
from kijun.language.errors import InputError, Place, Problem
from kijun.language.model import Input
from kijun.language.tables import TableData
from kijun.read.quantities import BadValue, factor_in
from kijun.sheets.grid import RawCell, Row
from kijun.sheets.headers import split_header
from kijun.sheets.stream import Piece, Stream
from kijun.studies.addresses import Address, address, refused
from kijun.studies.arrays.columns import Column, read_each, scaled
from kijun.studies.arrays.rows import Rows
from kijun.studies.batch import Batch
from kijun.studies.frame import InputHeadings, misspelt, other_symbol
from kijun.studies.study import Study

_PLAIN = {mark: re.compile(rf"[-+0-9eE\n{mark}]*") for mark in ".,"}


class TableBatch:
    """A column replaces the case's value of its input. `unread` are the indices of the other columns."""

    def __init__(self, case: Case, source: BinaryIO, file: str, title: str | None = None) -> None:
        known = _addresses(case)
        numeric = {text: at.item.unit for text, at in known.items() if at.item.type == "number"}
        singles = [text for text, at in known.items() if not at.item.table]
        expected = ", ".join(
            f"{text} ({unit.text})" if (unit := known[text].item.unit).terms else text for text in singles
        )
        self.sheet = sheet = Stream(
            source, file, InputHeadings({text: at.item for text, at in known.items()}), numeric, expected, title
        )
        self.headings = [sheet.header.text(index) for index in range(sheet.width)]
        self.unread = sorted(set(range(sheet.width)) - {column.index for column in sheet.columns.values()})
        self._check_headings(case, [text for text in singles if text not in sheet.columns and text not in case.inputs])
        self.study = Study(case.method, case.inputs, sheet.columns, case.outputs)
        self.factors = {at.text: self._factor(at) for at in self.study.addresses if at.item.type == "number"}
        """From the heading's unit; None where each cell must bring its own."""
        for name, column in sheet.columns.items() if sheet.has_unit_row else ():
            self.headings[column.index] = f"{name} ({column.unit})" if column.unit else name
        self.decimal_mark = next((mark for mark in ".," if self._reads_as_decimal(mark)), "")
        """Empty if the file doesn't tell."""

    def _check_headings(self, case: Case, unset: list[str]) -> None:
        for name, column in self.sheet.columns.items():
            if hint := other_symbol(column.heading, name):
                raise _unknown(case, column.heading, self.sheet.place(self.sheet.header, name), hint)
        for index in self.unread:
            heading, place = self.headings[index], self.sheet.place(self.sheet.header)
            for name, _ in split_header(heading):
                if "[" in name and "]." in name and name.partition("[")[0] in case.method.evaluator.binder.inputs:
                    Study(case.method, case.inputs, [name.split(" ")[0]], case.outputs, whole=False)
                if hint := misspelt(name, unset):
                    raise _unknown(case, heading, place, hint)

    def _factor(self, at: Address) -> float | None:
        sheet, column, wanted = self.sheet, self.sheet.columns[at.text], at.item.unit
        place = sheet.place(sheet.header, at.text)
        if not column.unit and wanted.terms:
            cells = [row.text(column.index) for row in sheet.records[:2]]
            if cells and all(re.fullmatch(r"[-+0-9.,eE ]+", cell) for cell in cells):
                fault = sheet.needs_unit(at.text)
                raise InputError(Problem(fault.message, place, fault.hint))
            return None
        try:
            return factor_in(f"1 {column.unit}".strip(), wanted)
        except BadValue as bad:
            raise InputError(Problem(f"{column.heading}: {bad.message}", place, bad.hint)) from None

    def _reads_as_decimal(self, mark: str) -> bool:
        with suppress(BadValue):
            return self.sheet.mark.with_point(f"1{mark}200") == "1.200"
        return False

    def __iter__(self) -> Iterator[tuple[Piece, Batch]]:
        for piece in self.sheet.pieces():
            columns = [
                self._column(at, piece.columns[self.sheet.columns[at.text].index]) for at in self.study.addresses
            ]
            for row, count in piece.too_wide.items():
                # A separator inside a cell shifts the cells after it into the wrong columns.
                for column in columns:
                    column.errors.pop(row, None)
                columns[0].errors[row] = InputError(
                    f"the row has {count} cells, and the heading row has {self.sheet.width}"
                )
            yield piece, Batch(Rows(self.study, columns, len(piece.columns[0])))

    def _column(self, at: Address, cells: Sequence[RawCell]) -> Column:
        if (factor := self.factors.get(at.text)) and (numbers := self.plain_numbers(cells)) is not None:
            return Column(at, scaled(numbers, factor))
        return read_each(at, cells, partial(self._value, at))

    def plain_numbers(self, cells: Sequence[Any]) -> Any:
        """The cells as an array, if each is simply a number."""
        with suppress(TypeError, ValueError):
            joined, mark = "\n".join(cells), self.decimal_mark
            if mark and _PLAIN[mark].fullmatch(joined):
                numbers = np.array(cells if mark == "." else joined.replace(",", ".").split("\n"), float)
                return numbers if len(numbers) == len(cells) else None
        return None

    def _value(self, at: Address, cell: RawCell) -> Any:
        row = Row(0, (cell,) * (self.sheet.columns[at.text].index + 1))
        try:
            text = self.sheet.text(row, at.text)
            if not text and cell in at.item.options:
                text = str(cell)
            is_number = text and at.item.type == "number"
            return at.value(self.sheet.quantity(row, at.text, fractions=True) if is_number else text or None)
        except BadValue as bad:
            raise refused(at.text, bad) from None


def _unknown(case: Case, heading: str, place: Place, hint: str) -> InputError:
    message = f"{case.method.id} has no input {heading}"
    return InputError(Problem(message, place, f"{hint} If not, rename or remove the column"))


def _addresses(case: Case) -> Mapping[str, Address]:
    """Every single input, and every cell of the case's tables."""
    binder = case.method.evaluator.binder
    names = [key for key, item in binder.inputs.items() if isinstance(item, Input)]
    for key, value in case.inputs.items():
        rows = value.rows if isinstance(value, TableData) else value if isinstance(value, list) else ()
        names += [f"{key}[{index}].{name}" for index in range(len(rows)) for name in binder.columns.get(key, ())]
    return {name: address(binder, name) for name in names}
