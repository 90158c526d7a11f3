"""CSV and TSV: the encoding, the separator and the rows."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator

from kijun.language.errors import InputError, Place, Problem
from kijun.read.text import decode
from kijun.sheets.grid import MAX_COLUMNS, MAX_ROWS, Grid, Row, too_many_rows, trimmed

SEPARATORS = ("\t", ";", ",", "|")

_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\n')
_FILLED_LINE = re.compile(r"^[\t ,;]*+[^\n]", re.M)


def decode_table(data: bytes, file: str) -> str:
    """The text of UTF-8, UTF-16, cp932 or Windows-1252 bytes."""
    try:
        return decode(data, file)
    except InputError:
        # Western text has few non-ASCII bytes together; longer runs are Japanese in another encoding, or damaged.
        if re.search(rb"\0|[\x80-\xff]{3}", data):
            raise
        return decode(data.decode("cp1252", "replace").encode(), file)


def likely_separators(text: str) -> list[str]:
    """The separators that the start of a text may use, the likeliest first."""
    if declared := _SEPARATOR_LINE.match(text):
        return [declared[1]] if declared[1] in SEPARATORS else [","]
    lines = re.sub(r'"[^"]*"', "", text[:65536]).split("\n")
    spread = {separator: sum(separator in line for line in lines) for separator in SEPARATORS}
    return sorted(filter(spread.__getitem__, SEPARATORS), key=lambda separator: -spread[separator]) or [","]


def split_rows(lines: Iterable[str], separator: str, file: str, passed: int = 0) -> Iterator[Row]:
    """The rows that aren't empty, with their cells trimmed. It holds one row at a time. `passed` lines precede."""
    last_lines: list[str] = []

    def remembered() -> Iterator[str]:
        for text in lines:
            last_lines.append(text)
            yield text

    reader = csv.reader(remembered(), delimiter=separator, skipinitialspace=True)
    line = passed + 1
    try:
        for cells in reader:
            if len(last_lines) > 1 or last_lines[0].count('"') % 2:
                _check_quotes(last_lines, separator)
            if any(cells[MAX_COLUMNS:]):
                raise InputError(
                    Problem(f"the row has more than the limit of {MAX_COLUMNS} columns", Place(file, line))
                )
            if any(texts := tuple(map(trimmed, cells[:MAX_COLUMNS]))):
                yield Row(line, texts)
            line = passed + reader.line_num + 1
            last_lines.clear()
    except csv.Error:
        message = "a quotation mark in this row is never closed, or a cell is too long"
        raise InputError(Problem(message, Place(file, line), 'close it; inside quotes, write " as ""')) from None


def _check_quotes(lines: list[str], separator: str) -> None:
    """A stray quotation mark would otherwise swallow the rows below it."""
    list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))


def delimited_grids(text: str, file: str) -> Iterator[Grid]:
    """The text as split by each likely separator."""
    if text.count("\n") > MAX_ROWS:
        filled = _FILLED_LINE.finditer(text)
        if sum(1 for _ in zip(range(MAX_ROWS + 1), filled, strict=False)) > MAX_ROWS:
            raise too_many_rows(file)
    for separator in likely_separators(text):
        yield Grid(file, split_rows(io.StringIO(text.rstrip("\x1a\n")), separator, file), separator)
