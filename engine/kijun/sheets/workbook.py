"""The visible sheets of an xlsx workbook."""

from __future__ import annotations

import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice, repeat
from typing import Any

from kijun.errors import InputError, KijunError, Problem
from kijun.sheets.grid import MAX_COLUMNS, MAX_ROWS, Grid, RawCell, Row, Unusable, too_many_rows

MAX_UNPACKED_BYTES = 32 * 2**20
MAX_ELEMENTS = 1_000_000
MAX_SHEETS = 100
_LAST_ROW = 2**20
_EMPTY = Row(0, ())

_MERGE = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_FILLED_ROW = re.compile(rb"</(?:\w+:)?c>\s*(?:<(?:\w+:)?c [^<>]*/>\s*)*</(?:\w+:)?row>")
_SAVE_AGAIN = "open it in a spreadsheet program, and save it again as xlsx or CSV"


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def workbook_grids(data: bytes, file: str) -> list[Grid]:
    if not data.startswith(b"PK"):
        raise InputError(Problem(f"{file} is an old xls workbook, or one with a password", hint=_SAVE_AGAIN))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which aren't read
            return _grids(data, file)
    except KijunError:
        raise
    except Exception:  # zipfile and openpyxl have no one error for a damaged file
        raise InputError(Problem(f"{file} is not an xlsx workbook, or is damaged", hint=_SAVE_AGAIN)) from None


def _grids(data: bytes, file: str) -> list[Grid]:
    parts = _checked_parts(data, file)
    try:
        from openpyxl import load_workbook
    except ImportError:
        hint = "pip install 'kijun[formats]', or save the sheet as CSV"
        raise InputError(Problem(f"reading {file} needs the package openpyxl", hint=hint)) from None
    book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    if len(sheets) > MAX_SHEETS:
        raise InputError(Problem(f"{file} has more than the limit of {MAX_SHEETS} sheets"))
    formulas = None
    if any(map(_FORMULA.search, parts.values())):
        formulas = load_workbook(io.BytesIO(data), read_only=True, keep_links=False)
    grids = []
    for sheet in sheets:
        # A read-only sheet doesn't report its merged cells, so they are taken from its XML.
        merges = _merges(parts[sheet._worksheet_path], file)
        rows = list(_rows(sheet, formulas[sheet.title] if formulas else None, merges, file))
        grids.append(Grid(f"{file}[{sheet.title}]", iter(rows), title=sheet.title))
    return grids


def _checked_parts(data: bytes, file: str) -> dict[str, bytes]:
    """The workbook's XML, held to the limits before anything parses it."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            message = f"{file} unpacks to more than the limit of {MAX_UNPACKED_BYTES // 2**20} MiB"
            raise InputError(Problem(message, hint="save the one sheet as CSV"))
        parts = {}
        for entry in archive.infolist():
            with archive.open(entry) as stream:
                parts[entry.filename] = stream.read(entry.file_size)
    documents = [part for name, part in parts.items() if name.lower().endswith((".xml", ".rels"))]
    if sum(part.count(b"<") - part.count(b"</") for part in documents) > MAX_ELEMENTS:
        message = f"{file} holds more than the limit of {MAX_ELEMENTS:,} cells, values and formats"
        raise InputError(Problem(message, hint="save the one sheet as CSV"))
    for part in documents:
        if b"<!DOCTYPE" in part:
            raise InputError(Problem(f"{file} holds an XML DTD, which is never loaded", hint=_SAVE_AGAIN))
        if part.count(b"row>") > MAX_ROWS and next(islice(_FILLED_ROW.finditer(part), MAX_ROWS, None), None):
            raise too_many_rows(file)
    return parts


def _merges(xml: bytes, file: str) -> dict[int, set[int]]:
    """For each row, the columns that continue a merged cell from the row above."""
    from openpyxl.utils import column_index_from_string

    continued: dict[int, set[int]] = {}
    count = 0
    for letters, first, last in _MERGE.findall(xml):
        count += max(0, int(last) - int(first))
        if count > 10 * MAX_ROWS:
            raise InputError(Problem(f"{file} merges more than the limit of {10 * MAX_ROWS:,} cells"))
        for line in range(int(first) + 1, int(last) + 1):
            continued.setdefault(line, set()).add(column_index_from_string(letters.decode()) - 1)
    return continued


def _rows(sheet: Any, formulas: Any, merges: dict[int, set[int]], file: str) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs write a false size
    if formulas:
        formulas.reset_dimensions()
    written = formulas.iter_rows() if formulas else repeat(())
    above = _EMPTY
    count = 0
    for line, (cells, sources) in enumerate(zip(sheet.iter_rows(), written, strict=False), start=1):
        if line > _LAST_ROW or count > MAX_ROWS:
            raise too_many_rows(file)
        if not cells and line not in merges:
            above = _EMPTY
            continue
        values = [_value(*pair) for pair in zip(cells[:MAX_COLUMNS], sources or repeat(None), strict=False)]
        is_filled = any(value != "" for value in values)
        merged = frozenset(column for column in merges.get(line, ()) if column < MAX_COLUMNS)
        values += [""] * (max(merged, default=-1) + 1 - len(values))
        for column in merged:
            values[column] = above[column]
        while values and values[-1] == "":
            values.pop()
        above = Row(line, tuple(values), merged)
        if is_filled:
            count += 1
            yield above


def _value(cell: Any, source: Any) -> RawCell:
    value = cell.value
    if value is None:
        # A formula whose result is empty text has the type of text.
        if source is not None and source.data_type == "f" and cell.data_type not in ("s", "str"):
            return Unusable("the cell holds a formula with no saved result", _SAVE_AGAIN)
        return ""
    if cell.data_type == "e":
        return Unusable(f"the cell holds the error {value}", "mend the formula, or empty the cell")
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float) and math.isfinite(value):
        is_percentage = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        return f"{value * 100:.15g}%" if is_percentage else float(value)
    if isinstance(value, str):
        return value.strip().strip("\u200b\ufeff")
    hint = "a spreadsheet turns entries such as 3/12 into dates; format the cell as text, and type it again"
    return Unusable(f"the cell holds the date or time {value}", hint)
