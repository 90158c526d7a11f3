"""A file as the value of a method's table input."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from pathlib import Path

from kijun.language.errors import Place
from kijun.language.tables import Cell, Remark, TableData
from kijun.language.units import Unit
from kijun.read.quantities import magnitude_in
from kijun.read.text import read_bytes
from kijun.sheets.find import find_sheet
from kijun.sheets.grid import MAX_BYTES, Grid, Row
from kijun.sheets.headers import Headings
from kijun.sheets.sheet import Sheet


def read_table(path: Path, columns: Mapping[str, Unit | None]) -> TableData:
    """`columns` gives each column's unit: `ONE` for a pure number, and None for a choice, a flag or text."""
    return parse_table(read_bytes(path, MAX_BYTES), str(path), columns)


def parse_cells(data: bytes, name: str, columns: Mapping[str, Unit | None]) -> list[tuple[dict[str, str], Place]]:
    """Each row's cells as they are written, with their units. Other columns are passed over."""
    sheet = _loaded(data, name, columns)
    readers = {column: sheet.text if columns[column] is None else sheet.quantity for column in sheet.columns}
    rows = [
        (
            {column: cell for column, read in readers.items() if (cell := sheet.read(row, column, read))},
            sheet.place(row),
        )
        for row in sheet.records
    ]
    sheet.raise_problems()
    return rows


def _loaded(data: bytes | Grid, name: str, columns: Mapping[str, Unit | None]) -> Sheet:
    sheet = find_sheet(data, name, Headings(dict.fromkeys(columns, ())), ", ".join(columns))
    sheet.load({column: unit for column, unit in columns.items() if unit is not None})
    return sheet


def parse_table(data: bytes | Grid, name: str, columns: Mapping[str, Unit | None]) -> TableData:
    sheet = _loaded(data, name, columns)

    def cell(row: Row, column: str) -> Cell:
        unit = columns[column]
        if unit is None:
            text = sheet.text(row, column)
            return text.lower() if text in ("TRUE", "FALSE", "True", "False") else text
        quantity = sheet.quantity(row, column, fractions=True)
        return quantity if unit.terms else magnitude_in(quantity, unit)

    rows = tuple(
        {column: value for column in sheet.columns if (value := sheet.read(row, column, cell)) is not None}
        for row in sheet.records
    )
    sheet.raise_problems()
    places = tuple(map(sheet.place, sheet.records))
    remarks = sheet.unread_columns()
    if rivals := ", ".join(sheet.rivals):
        words = {
            "en": f"The sheet {sheet.title} is read. Sheets with fewer of its columns are not: {rivals}.",
            "ja": f"シート {sheet.title} を読み込んだ。該当する列がより少ないシートは読み込んでいない: {rivals}。",
        }
        remarks += (Remark("unread_sheet", "caution", words),)
    if isinstance(data, Grid):
        return TableData(rows, remarks=remarks, places=places)
    return TableData(rows, Path(name).name, hashlib.sha256(data).hexdigest(), remarks, places)
