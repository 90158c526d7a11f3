"""Tables written for spreadsheets, a piece at a time. Text stays text: no cell becomes a formula."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, BinaryIO, TextIO

from kijun.language.errors import InputError, Problem
from kijun.sheets.grid import Formatted

Columns = Sequence[Sequence[Any]]
"""Each cell is a text, a number, a truth, or None. CSV gets the 15 digits that a spreadsheet holds."""

_LAST_ROW, _LONGEST_CELL = 2**20, 32_767
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_ANY_FORMULA = re.compile(f"\0(?:{_FORMULA.pattern})")
_NUMBER = re.compile(r"[-+]?[0-9.,]*[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?|-")
_ESCAPED_IN_XLSX = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def heading(name: str, unit: str | None) -> str:
    return f"{name} ({unit})" if unit else name


class CsvWriter:
    def __init__(self, stream: TextIO, headings: Sequence[str], separator: str = ",", decimal_mark: str = ".") -> None:
        self._stream, self._separator, self._mark = stream, separator, decimal_mark
        self._special = re.compile(f'["\r\n{re.escape(separator)}]')
        self.write([[text] for text in headings])

    def write(self, columns: Columns) -> None:
        self._stream.write(
            "".join(line + "\n" for line in map(self._separator.join, zip(*map(self._texts, columns), strict=True)))
        )

    def close(self) -> None:
        self._stream.flush()

    def _texts(self, cells: Sequence[Any]) -> Sequence[str]:
        kinds = set(map(type, cells))
        if kinds <= {float, type(None)}:
            return (
                "\0".join(["" if cell is None else f"{cell:.15g}" for cell in cells])
                .replace(".", self._mark)
                .split("\0")
            )
        texts = cells if kinds == {str} else list(map(self._text, cells))
        joined = "\0" + "\0".join(texts)
        if not (_ANY_FORMULA.search(joined) or self._special.search(joined)):
            return texts
        written = {text: self._quoted(text) for text in set(texts)}
        return list(map(written.__getitem__, texts))

    def _text(self, cell: Any) -> str:
        if isinstance(cell, float):
            return f"{cell:.15g}".replace(".", self._mark)
        return "" if cell is None else str(cell).lower() if isinstance(cell, bool) else str(cell)

    def _quoted(self, text: str) -> str:
        if _FORMULA.match(text) and not _NUMBER.fullmatch(text):
            text = "'" + text
        return '"' + text.replace('"', '""') + '"' if self._special.search(text) else text


class XlsxWriter:
    def __init__(self, stream: BinaryIO, headings: Sequence[str]) -> None:
        try:
            from openpyxl import Workbook
            from openpyxl.cell import WriteOnlyCell
        except ImportError:
            hint = "pip install 'kijun[formats]', or write CSV"
            raise InputError(Problem("writing xlsx needs the package openpyxl", hint=hint)) from None
        self._stream, self._book, self._new_cell, self._rows = stream, Workbook(write_only=True), WriteOnlyCell, 0
        self._sheet = self._book.create_sheet("results")
        self._sheet.freeze_panes = "A2"
        self._sheet.sheet_format.defaultColWidth = 20  # in a narrower column, a date and time shows as ###
        self.write([[text] for text in headings])

    def write(self, columns: Columns) -> None:
        self._rows += len(columns[0])
        if self._rows > _LAST_ROW:
            raise InputError(Problem(f"a sheet holds at most {_LAST_ROW:,} rows", hint="write CSV"))
        for row in zip(*columns, strict=True):
            self._sheet.append([self._text(cell) if isinstance(cell, str) else cell for cell in row])

    def close(self) -> None:
        self._book.save(self._stream)

    def _text(self, text: str) -> Any:
        if not text:
            return None
        if isinstance(text, Formatted):
            cell = self._new_cell(self._sheet, text.value)
            if text.number_format != "General":
                cell.number_format = text.number_format
            return cell
        escaped = _ESCAPED_IN_XLSX.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
        cell = self._new_cell(self._sheet, escaped[:_LONGEST_CELL])
        cell.data_type = "s"  # openpyxl takes `=…` for a formula, and `#N/A` for an error
        return cell
