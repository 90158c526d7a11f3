"""Where a file's table is: on which sheet, and below which title rows."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain, islice, pairwise

from kijun.language.errors import InputError, Place, Problem
from kijun.read.text import too_large
from kijun.sheets.delimited import decode_table, delimited_grids
from kijun.sheets.grid import MAX_BYTES, Grid, Row, place_of
from kijun.sheets.headers import NUMBER_START, Headings, folded, stacked
from kijun.sheets.sheet import Sheet
from kijun.sheets.workbook import is_workbook, workbook_grids

_TITLE_ROWS = 50


def find_sheet(
    data: bytes | Grid, file: str, headings: Headings, expected: str, title: str | None = None, choose: str = ""
) -> Sheet:
    """The table with the most known headings, or that on the sheet `title`. `choose` says how a user names one."""
    sheet, *others = find_sheets(data, file, headings, expected, title)
    sheet.rivals = [other.title for other in others if 2 * len(other.columns) > len(sheet.columns)]
    if others and len(others[0].columns) == len(sheet.columns):
        message = f"{file} has such a table on several sheets: {', '.join([sheet.title, *sheet.rivals])}"
        raise InputError(Problem(message, hint=choose or "hide the others, or save the one sheet by itself"))
    return sheet


def find_sheets(
    data: bytes | Grid, file: str, headings: Headings, expected: str, title: str | None = None
) -> list[Sheet]:
    """The tables with the most known headings: one for a text file, and one for each such sheet of a workbook."""
    found, faults = [], []
    first: Place | None = None
    for grid in _grids(data, file, title):
        try:
            top = list(islice(grid.rows, _TITLE_ROWS))
        except InputError as fault:  # perhaps only under the wrong separator
            faults.append(fault)
            continue
        first = first or (place_of(grid.file, top[0]) if top else None)
        scores = [_score(row, headings)[0] for row in top]
        if any(scores):
            at = _first_heading(top[: scores.index(max(scores)) + 1], headings)
            pairs = [(both, i) for i in (at, at + 1) if 0 < i < len(top) and (both := stacked(top[i - 1], top[i]))]
            header, at = max([(top[at], at), *pairs], key=lambda choice: _score(choice[0], headings))
            head = [top[at]] if header is top[at] else top[at - 1 : at + 1]
            found.append(Sheet(grid, header, head, chain(top[at + 1 :], grid.rows), headings))
    if faults and all(len(sheet.columns) < 2 for sheet in found):
        raise faults[0]
    if not found:
        empty = file if title is None else f"the sheet {title} of {file}"
        message = "no row has headings that can be read" if first else f"{empty} is empty"
        raise InputError(Problem(message, first, f"the table needs a heading row, with {expected}"))
    found.sort(key=lambda sheet: -len(sheet.columns))
    return found if isinstance(data, bytes) and is_workbook(data) else found[:1]


def _grids(data: bytes | Grid, file: str, title: str | None) -> Iterable[Grid]:
    if isinstance(data, Grid):
        return [data]
    if len(data) > MAX_BYTES:
        raise InputError(too_large(file, MAX_BYTES))
    if title is not None and not is_workbook(data):
        raise InputError(Problem(f"{file} is not a workbook, and has no sheets", hint="leave the sheet out"))
    return workbook_grids(data, file, title) if is_workbook(data) else delimited_grids(decode_table(data, file), file)


def _first_heading(rows: list[Row], headings: Headings) -> int:
    """The last row has the most headings, but one above with some of the same, over numbers, is no title."""
    fullest = {(index, column) for index, column, _ in headings.in_row(rows[-1])}
    for at, (row, below) in enumerate(pairwise(rows)):
        named = {(index, column): unit for index, column, unit in headings.in_row(row)}
        is_alike = named.keys() <= fullest and (len(named) > 1 or any(named.values()))
        if is_alike and any(NUMBER_START.match(below.text(index)) for index, _ in named):
            return at
    return len(rows) - 1


def _score(row: Row, headings: Headings) -> tuple[int, int]:
    """How many columns it names, then how fully: 層厚 H (m) says more than 層厚."""
    texts = {column: row.text(index) for index, column, _ in headings.in_row(row)}
    return len(texts), sum(len(folded(text)) for text in texts.values())
