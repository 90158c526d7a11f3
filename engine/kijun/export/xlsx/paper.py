"""The grid on sheets: where each column stands, how it looks, and its formulas with real addresses."""

from __future__ import annotations

import io
import math
import re
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from kijun.export.xlsx.grid import BLANK, POSITION, REFERENCE, Column, Formula, Grid, Space, depth, refusal
from kijun.export.xlsx.names import Names
from kijun.export.xlsx.values import Error, Values
from kijun.text import display_width, printable, wrapped

INK, QUIET, RULE, BAND = "#1F3550", "#525A68", "#C9CFD8", "#E8EDF3"
STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": INK},
    "section": {"bold": True, "font_size": 11, "font_color": INK, "valign": "bottom"},
    "quiet": {"font_color": QUIET, "font_size": 9},
    "head": {"bold": True, "bg_color": BAND, "font_color": INK, "text_wrap": True},
    "subhead": {"bg_color": BAND, "font_color": INK, "font_size": 9, "text_wrap": True},
    "ruled": {"bottom": 1, "bottom_color": RULE},
    "wrapped": {"text_wrap": True},
    "top": {"valign": "top"},
    "centred": {"align": "center"},
    "right": {"align": "right", "indent": 1},
    "inset": {"align": "left", "indent": 1},
    "bold": {"bold": True},
    "entry": {"bg_color": "#FFF9DB", "font_color": "#0000C0", "border": 1, "border_color": RULE, "locked": False},
    "alarm": {"font_color": "#B42318", "bold": True},
    "link": {"font_color": "#175CD3", "underline": 1, "font_size": 9},
    "index": {"font_script": 2},
}
_FONTS = {"en": "Arial", "ja": "Meiryo UI"}
_LONGEST_FORMULA, _DEEPEST_FORMULA, _LONGEST_TEXT, _LINE = 8192, 64, 32_000, 13.5


class _Text(str):
    """XlsxWriter would save an empty result as no result, and the text #N/A as that error."""

    __hash__ = str.__hash__

    def __eq__(self, other: object) -> bool:
        return False


def _in_margin(text: str) -> str:
    return printable(text)[:100].replace("&", "&&")


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for its own XML
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    else:
        (sheet.write_string if text else sheet.write_blank)(row, column, text, style)


@dataclass
class Place:
    sheet: Any
    row: int
    column: int
    style: Any


class Paper:
    def __init__(self, grid: Grid, values: Values, lang: str, title: str, footer: str) -> None:
        self.grid, self.values, self._footer = grid, values, footer
        self._file, self._styles = io.BytesIO(), dict[Any, Any]()
        self._font = {"font_name": _FONTS[lang], "font_size": 10, "valign": "vcenter"}
        self.book = xlsxwriter.Workbook(self._file, {"in_memory": True})
        # With a fixed date, the same case gives the same bytes.
        self.book.set_properties({"title": printable(title)[:250], "created": datetime(2000, 1, 1)})
        self.places: dict[Column, Place] = {}
        self.names: dict[Column, str] = {}
        self._defined: list[tuple[str, Column, Column]] = []
        self._cell_names, self._sheet_names = Names(), Names()
        self._widths: dict[Any, dict[int, float]] = {}
        self._heights: dict[tuple[Any, int], float] = {}

    def style(self, *names: str, **more: Any) -> Any:
        if (key := (names, *more.items())) not in self._styles:
            settings = {name: value for style in names for name, value in STYLES[style].items()}
            self._styles[key] = self.book.add_format(self._font | settings | more)
        return self._styles[key]

    def sheet(self, title: str, colour: str = "", short: str = "") -> Any:
        sheet = self.book.add_worksheet(self._sheet_names.sheet(title, short))
        self._widths[sheet] = {}
        sheet.hide_gridlines(2)
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.6, 0.5, 0.7, 0.7)
        sheet.set_footer(f"&L&8 {_in_margin(self._footer)}&R&8&A  &P/&N")
        if colour:
            sheet.set_tab_color(colour)
        return sheet

    def head_pages(self, sheet: Any, title: str) -> None:
        sheet.set_header(f'&L&"{self._font["font_name"]},Bold"&12 {_in_margin(title)}')

    def widen(self, sheet: Any, first: int, *widths: float) -> None:
        for column, width in enumerate(widths, first):
            self._widths[sheet][column] = width
            sheet.set_column(column, column, width)

    def text(self, sheet: Any, row: int, column: int, text: str, *styles: str, span: int = 1) -> None:
        text = "\n".join(map(printable, text[:_LONGEST_TEXT].split("\n")))
        if span > 1:
            sheet.merge_range(row, column, row, column + span - 1, "", self.style(*styles))
        _write_text(sheet, row, column, text, self.style(*styles))
        if any(STYLES[style].get("text_wrap") for style in styles):
            self.make_room(sheet, row, column, text, span)

    def make_room(self, sheet: Any, row: int, column: int, text: str, span: int = 1, spare: int = 0) -> None:
        """No spreadsheet fits the height of a merged cell by itself."""
        width = int(sum(self._widths[sheet].get(n, 9) for n in range(column, column + span)) * 1.05)
        lines = sum(len(wrapped(line, width)) if display_width(line) > width else 1 for line in text.split("\n"))
        self.heighten(sheet, row, (lines + spare) * _LINE + 3)

    def heighten(self, sheet: Any, row: int, height: float) -> None:
        self._heights[sheet, row] = min(max(self._heights.get((sheet, row), 0), height), 409)
        sheet.set_row(row, self._heights[sheet, row])

    def link(self, sheet: Any, row: int, column: int, text: str, target: Column) -> None:
        place = self.places[target]
        url = f"internal:'{place.sheet.name}'!{xl_rowcol_to_cell(place.row, place.column)}"
        sheet.write_url(row, column, url, self.style("link", "ruled", "right"), text)

    def put(self, column: Column, sheet: Any, row: int, at: int, *styles: str, span: int = 1, **more: Any) -> None:
        self.places[column] = place = Place(sheet, row, at, self.style(*styles, **more))
        if span > 1:
            sheet.merge_range(row, at, row, at + span - 1, "", place.style)

    def name(self, column: Column, wanted: str, is_promised: bool = False, last: Column | None = None) -> str:
        """With `last`, the name is of all the columns up to that one."""
        name = self._cell_names.cell(wanted, is_promised)
        self._defined.append((name, column, last or column))
        return name if last else self.names.setdefault(column, name)

    def area(self, column: Column, last: Column | None = None) -> tuple[int, int, int, int]:
        place = self.places[column]
        return place.row, place.column, place.row + column.space.size - 1, self.places[last or column].column

    def address(self, column: Column, last: Column | None = None) -> str:
        top, left, bottom, right = self.area(column, last)
        corners = dict.fromkeys(
            [xl_rowcol_to_cell(top, left, True, True), xl_rowcol_to_cell(bottom, right, True, True)]
        )
        return f"'{self.places[column].sheet.name}'!{':'.join(corners)}"

    def printed(self, formula: str, space: Space, row: int, sheet: Any) -> str:
        def reference(mark: re.Match[str]) -> str:
            column = self.grid.columns[int(mark[1])]
            rows, place = column.rows(mark[2], space, row), self.places[column]
            if rows is None:
                return BLANK
            is_whole = column.space.outer is None or (mark[2] != "^" and rows == range(column.space.size))
            if is_whole and column in self.names:
                return self.names[column]
            ends = (rows,) if isinstance(rows, int) else (rows[0], rows[-1])
            cells = (xl_rowcol_to_cell(place.row + n, place.column, is_whole, is_whole) for n in ends)
            return f"'{place.sheet.name}'!" * (place.sheet is not sheet) + ":".join(cells)

        return REFERENCE.sub(reference, formula).replace(POSITION, str(row % space.block + 1))

    def _write(self, column: Column, place: Place) -> None:
        sheet, at, style = place.sheet, place.column, place.style
        if any(isinstance(cell, Formula) and depth(cell) > _DEEPEST_FORMULA for cell in set(column.cells)):
            raise refusal(column.owner, f"its formula nests deeper than Excel's {_DEEPEST_FORMULA} levels")
        for row, value in enumerate(self.values[column]):
            if isinstance(cell := column.cell(row), Formula):
                if len(text := self.printed(cell, column.space, row, sheet)) >= _LONGEST_FORMULA:
                    raise refusal(column.owner, f"its formula is longer than Excel's {_LONGEST_FORMULA:,} characters")
                if isinstance(value, str):
                    value = _Text("\n".join(map(printable, value[:_LONGEST_TEXT].split("\n"))))
                sheet.write_formula(
                    place.row + row, at, f"={text}", style, str(value) if type(value) is Error else value
                )
            elif isinstance(cell, str):
                _write_text(sheet, place.row + row, at, cell[:_LONGEST_TEXT], style)
            else:
                sheet.write(place.row + row, at, cell, style)

    def finished(self) -> bytes:
        for column in self.grid.columns:
            self._write(column, self.places[column])
        for name, column, last in self._defined:
            self.book.define_name(name, f"={self.address(column, last)}")
        self.book.close()
        return self._file.getvalue()


def number_format(values: list[Any], digits: int | None, decimals: int | None) -> str:
    """Decimals that suit the values saved. A number that is too small for them is shown whole, never as 0.00."""
    if decimals is not None:
        return "#,##0" + ".".ljust(decimals + 1, "0") * (decimals > 0)
    largest = max((abs(value) for value in values if type(value) is float), default=0.0) or 1.0
    places = min(max((digits or 4) - 1 - math.floor(math.log10(largest)), 0), 9)
    plain, least = number_format([], None, places), f"{10.0 ** (1 - places):.{max(places - 1, 0)}f}"
    return f"[>={least}]{plain};[<=-{least}]-{plain};General"


def typed_format(values: list[Any]) -> str:
    """Lines up the points of a column that is typed, and rounds nothing that is typed later."""
    places = max(
        (len(f"{value:.12f}".rstrip("0").partition(".")[2]) for value in values if type(value) is float), default=0
    )
    return f"0.{'0' * places}{'#' * 9}" if 0 < places <= 3 else "General"
