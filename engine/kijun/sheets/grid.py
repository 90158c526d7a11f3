"""A sheet's cells before anything is known of their meaning, and the limits on a sheet's size."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from kijun.language.errors import InputError, Place, Problem

MAX_BYTES = 16 * 2**20
MAX_ROWS = 20_000
MAX_COLUMNS = 256


class Formatted(str):
    """The text of a truth, a percentage or a date, with what a workbook needs to hold it as one again."""

    value: object
    number_format: str

    def __new__(cls, text: str, value: object = None, number_format: str = "General") -> Formatted:
        self = super().__new__(cls, text)
        self.value, self.number_format = value, number_format
        return self


@dataclass(frozen=True)
class Unusable:
    """A spreadsheet cell that no input can take, such as an error or a date. Elsewhere it is copied as `text`."""

    reason: str
    hint: str
    text: str


UNCOMPUTED = Unusable(
    # The remedy is part of the reason, since a batch's row shows no hint.
    "the cell holds a formula that was never computed or has no saved result: open, recalculate and save the workbook",
    "in LibreOffice, Ctrl+Shift+F9 recalculates; in Excel, set calculation to automatic",
    "#N/A",
)

RawCell = str | float | Unusable
"""Text, or a number that a spreadsheet stored as one. An empty cell is empty text."""


@dataclass(frozen=True, slots=True)
class Row:
    """`merged` holds the columns whose cell continues the one above."""

    line: int
    cells: tuple[RawCell, ...]
    merged: frozenset[int] = frozenset()

    def __getitem__(self, column: int) -> RawCell:
        return self.cells[column] if column < len(self.cells) else ""

    def text(self, column: int) -> str:
        cell = self[column]
        return cell if isinstance(cell, str) else f"{cell:.15g}" if isinstance(cell, float) else cell.text


@dataclass(frozen=True)
class Grid:
    """The rows that aren't empty, read as they are asked for. A workbook's sheet has a title and no separator."""

    file: str
    rows: Iterator[Row]
    separator: str = ""
    title: str = ""


def trimmed(text: str) -> str:
    return text.strip().strip("\u200b\ufeff")


def place_of(file: str, row: Row, column: int | None = None) -> Place:
    """A row's place, with the row written out so that a caret can mark a cell."""
    texts = [row.text(index)[:60].replace("\n", " ") for index in range(len(row.cells))]
    source = " | ".join(texts).rstrip(" |")
    if column is None:
        return Place(file, row.line, 1, len(source), source)
    return Place(file, row.line, sum(len(text) + 3 for text in texts[:column]) + 1, len(row.text(column)[:60]), source)


def too_many_rows(file: str) -> InputError:
    return InputError(Problem(f"{file} has more than the limit of {MAX_ROWS:,} rows", hint="split the table"))
