"""A file as the value of a method's table input."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from pathlib import Path

from kijun.errors import InputError, Problem
from kijun.read.quantities import magnitude_in
from kijun.read.text import read_bytes, too_large
from kijun.sheets.grid import MAX_BYTES, Row
from kijun.sheets.headers import Headings
from kijun.sheets.sheet import find_sheets
from kijun.tables import Cell, TableData
from kijun.units import Unit


def read_table(path: Path, columns: Mapping[str, Unit | None]) -> TableData:
    """`columns` gives each column's unit: `ONE` for a pure number, and None for a choice, a flag or text."""
    return parse_table(read_bytes(path, MAX_BYTES), str(path), columns)


def parse_table(data: bytes, name: str, columns: Mapping[str, Unit | None]) -> TableData:
    if len(data) > MAX_BYTES:
        raise InputError(too_large(name, MAX_BYTES))
    sheet, *others = find_sheets(data, name, Headings(dict.fromkeys(columns, ())), ", ".join(columns))
    if rivals := [other.title for other in others if 2 * len(other.columns) > len(sheet.columns)]:
        message = f"{name} has such a table on several sheets: {', '.join([sheet.title, *rivals])}"
        raise InputError(Problem(message, hint="hide the others, or save the one sheet by itself"))
    sheet.load({column: unit for column, unit in columns.items() if unit is not None})

    def cell(row: Row, column: str) -> Cell:
        unit = columns[column]
        if unit is None:
            text = sheet.text(row, column)
            return text.lower() if text in ("TRUE", "FALSE", "True", "False") else text
        quantity = sheet.quantity(row, column)
        return quantity if unit.terms else magnitude_in(quantity, unit)

    rows = tuple(
        {column: value for column in sheet.columns if (value := sheet.read(row, column, cell)) is not None}
        for row in sheet.records
    )
    sheet.raise_problems()
    places = tuple(map(sheet.place, sheet.records))
    return TableData(rows, Path(name).name, hashlib.sha256(data).hexdigest(), sheet.unread_columns(), places)
