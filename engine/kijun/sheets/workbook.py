"""The visible sheets of an xlsx workbook."""

from __future__ import annotations

import math
import re
import warnings
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import Any

from kijun.language.errors import InputError, KijunError, Problem
from kijun.sheets.grid import (
    MAX_COLUMNS,
    MAX_ROWS,
    UNCOMPUTED,
    Formatted,
    Grid,
    RawCell,
    Row,
    Unusable,
    too_many_rows,
    trimmed,
)
from kijun.sheets.xlsx_parts import SAVE_AGAIN, Cells, checked_parts, for_openpyxl, merged_cells, uncomputed_cells

MAX_SHEETS = 100
_LAST_ROW = 2**20
_EMPTY = Row(0, ())


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def workbook_grids(data: bytes, file: str, title: str | None = None) -> list[Grid]:
    if not data.startswith(b"PK"):
        raise InputError(Problem(f"{file} is an old xls workbook, or one with a password", hint=SAVE_AGAIN))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which aren't read
            return _grids(data, file, title)
    except KijunError:
        raise
    except Exception:  # zipfile and openpyxl have no one error for a damaged file
        raise InputError(Problem(f"{file} is not an xlsx workbook, or is damaged", hint=SAVE_AGAIN)) from None


def _grids(data: bytes, file: str, chosen: str | None) -> list[Grid]:
    parts = checked_parts(data, file)
    try:
        from openpyxl import load_workbook
    except ImportError:
        hint = "pip install 'kijun[formats]', or save the sheet as CSV"
        raise InputError(Problem(f"reading {file} needs the package openpyxl", hint=hint)) from None
    book = load_workbook(for_openpyxl(parts), read_only=True, data_only=True, keep_links=False)
    sheets = {_unescaped(sheet.title): sheet for sheet in book.worksheets if sheet.sheet_state == "visible"}
    if len(sheets) > MAX_SHEETS:
        raise InputError(Problem(f"{file} has more than the limit of {MAX_SHEETS} sheets"))
    settings = b"".join(part for name, part in parts.items() if re.search(r"workbook[^/]*\.xml$", name, re.I))
    grids = []
    for title in sheets if chosen is None else [_title(chosen, list(sheets), file)]:
        sheet = sheets[title]
        xml = parts[sheet._worksheet_path]
        rows = list(_rows(sheet, merged_cells(xml, file), uncomputed_cells(xml, settings, file), file))
        grids.append(Grid(f"{file}[{title}]", iter(rows), title=title))
    return grids


def _title(chosen: str, titles: list[str], file: str) -> str:
    alike = [title for title in titles if title.strip().casefold() == chosen.strip().casefold()]
    if chosen not in titles and len(alike) != 1:
        raise InputError(Problem(f"{file} has no visible sheet {chosen}", hint=f"its sheets are {', '.join(titles)}"))
    return chosen if chosen in titles else alike[0]


def _rows(sheet: Any, merges: Cells, uncomputed: Cells, file: str) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs write a false size
    above = _EMPTY
    count = 0
    for line, cells in enumerate(sheet.iter_rows(), start=1):
        if line > _LAST_ROW or count > MAX_ROWS:
            raise too_many_rows(file)
        if not cells and line not in merges and line not in uncomputed:
            above = _EMPTY
            continue
        merged, formulas = frozenset(merges.get(line, ())), uncomputed.get(line, ())
        values = list(map(_value, cells[:MAX_COLUMNS]))
        values += [""] * (max((*merged, *formulas), default=-1) + 1 - len(values))
        for column in formulas:
            values[column] = UNCOMPUTED
        is_filled = any(value != "" for value in values)
        for column in merged:
            values[column] = above[column]
        while values and values[-1] == "":
            values.pop()
        above = Row(line, tuple(values), merged)
        if is_filled:
            count += 1
            yield above


def _value(cell: Any) -> RawCell:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return Formatted(str(value).lower(), value, cell.number_format)
    if isinstance(value, int | float) and math.isfinite(value):
        is_percentage = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        return Formatted(f"{value * 100:.15g}%", value, cell.number_format) if is_percentage else float(value)
    if isinstance(value, str) and cell.data_type != "e":
        return trimmed(_unescaped(value))
    if isinstance(value, date | time | timedelta):
        moment = _moment(value, cell.number_format)
        hint = "a spreadsheet turns entries such as 3/12 into dates; format the cell as text, and type it again"
        return Unusable(f"the cell holds the date or time {moment}", hint, moment)
    return Unusable(f"the cell holds the error {value}", "mend the formula, or empty the cell", str(value))


def _unescaped(text: str) -> str:
    """`_x000D_` is a character by its UTF-16 code."""
    if "_x" not in text:
        return text
    text = re.sub("_x([0-9A-Fa-f]{4})_", lambda found: chr(int(found[1], 16)), text)
    return re.sub("\r\n?", "\n", text.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))


def _moment(value: date | time | timedelta, number_format: str) -> Formatted:
    """Its text is that of ISO 8601, which spreadsheets read in any country."""
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(abs(value).total_seconds()), 60)
        text = f"{'-' * (value.days < 0)}{minutes // 60}:{minutes % 60:02}:{seconds:02}"
        return Formatted(text, value, number_format)
    if isinstance(value, datetime | time) and value.microsecond == 999_000:
        # Strict Open XML may have 09:59:59.9999999 for ten o'clock, which openpyxl cuts short.
        whole = value if isinstance(value, datetime) else datetime.combine(date.min, value)
        whole += timedelta(milliseconds=1)
        value = whole if isinstance(value, datetime) else whole.time()
    text = str(value)
    return Formatted(text if "h" in number_format.lower() else text.removesuffix(" 00:00:00"), value, number_format)
