"""A ground table in a CSV, TSV or xlsx file."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import cache

from kijun.errors import InputError, Problem
from kijun.ground import values
from kijun.ground.conventions import Remarks, conventions
from kijun.ground.fields import chosen_hole, one_line
from kijun.ground.model import Ground
from kijun.ground.typed import TypedLayer, typed_ground
from kijun.read.numbers import BadValue
from kijun.sheets.grid import Row
from kijun.sheets.headers import Headings, folded
from kijun.sheets.sheet import Sheet, find_sheets
from kijun.units import ONE

_EXPECTED = "bottom (m) or thickness (m), soil, and N; or 下端深度 (m) or 層厚 (m), 土質 and N値"
_DEPTHS = ("bottom", "depth", "thickness")


@cache
def _headings() -> Headings:
    words = conventions("headings")
    notations = {written: unit for unit, forms in words["notations"].items() for written in forms}
    return Headings(words["columns"], notations)


def ground_from_sheet(data: bytes, file: str, hole: str | None) -> Ground:
    sheet = _chosen_sheet(find_sheets(data, file, _headings(), _EXPECTED), file, hole)
    length = values.unit_of("bottom")
    sheet.load({**dict.fromkeys((*_DEPTHS, "top"), length), "N": ONE, "qu": values.unit_of("qu")})
    remarks = Remarks()
    if "depth" in sheet.columns and "bottom" not in sheet.columns:
        remarks.add("depth_as_bottom", sheet.columns["depth"].heading)
    layers = [_layer(sheet, row, remarks) for row in _records(sheet, hole)]
    sheet.raise_problems()
    ground = typed_ground(layers, remarks)
    unread = Headings(dict.fromkeys(conventions("headings")["unread"], ()))
    return replace(ground, remarks=ground.remarks + sheet.unread_columns(lambda text: bool(unread.match(text))))


def _lacking(sheet: Sheet) -> str:
    if not any(column in sheet.columns for column in _DEPTHS):
        return "bottom depth or thickness"
    return "" if "soil" in sheet.columns or "name" in sheet.columns else "soil"


def _chosen_sheet(sheets: list[Sheet], file: str, hole: str | None) -> Sheet:
    """In a workbook with a table on several sheets, each sheet is a hole."""
    complete = {sheet.title.strip(): sheet for sheet in sheets if not _lacking(sheet)}
    if not complete:
        message = f"the table has no column of {_lacking(sheets[0])}"
        raise InputError(Problem(message, sheets[0].place(sheets[0].header), f"the headings are {_EXPECTED}"))
    first = next(iter(complete.values()))
    if len(complete) == 1 and ("hole" in first.columns or hole is None):
        return first
    return complete[chosen_hole(list(complete), hole, file)]


def _records(sheet: Sheet, hole: str | None) -> list[Row]:
    records = sheet.records
    totals = conventions("headings")["totals"]
    if len(records) > 1 and any(isinstance(cell, str) and folded(cell) in totals for cell in records[-1].cells):
        records = records[:-1]
    if "hole" not in sheet.columns:
        return records
    by_hole: dict[str, list[Row]] = {}
    name = ""
    for row in records:
        name = one_line(sheet.read(row, "hole", sheet.text) or name)  # often written on a hole's first row alone
        by_hole.setdefault(name, []).append(row)
    if len(by_hole) == 1 and hole == sheet.title:
        return records
    return by_hole[chosen_hole(list(by_hole), hole, sheet.file)]


def _layer(sheet: Sheet, row: Row, remarks: Remarks) -> TypedLayer:
    def length(row: Row, column: str) -> float:
        if sheet.columns[column].index in row.merged:
            raise BadValue("the cell is merged with the one above", "give each row a depth of its own")
        return values.depth(sheet.quantity(row, column))

    def count(row: Row, column: str) -> float:
        from_log = values.field_count(sheet.text(row, column), remarks)
        return values.count(sheet.quantity(row, column)) if from_log is None else from_log

    def flag(row: Row, column: str) -> bool:
        return values.flag(sheet.text(row, column))

    def words(column: str) -> str:
        # The apostrophe keeps a spreadsheet from taking the text for a formula.
        return one_line(re.sub(r"^'(?=['=+\-@])", "", sheet.read(row, column, sheet.text) or ""))

    return TypedLayer(
        place=sheet.place(row),
        top=sheet.read(row, "top", length),
        bottom=sheet.read(row, "bottom" if "bottom" in sheet.columns else "depth", length),
        thickness=sheet.read(row, "thickness", length),
        soil=words("soil"),
        name=words("name"),
        N=sheet.read(row, "N", count),
        qu=sheet.read(row, "qu", lambda row, column: values.strength(sheet.quantity(row, column))),
        liquefiable=sheet.read(row, "liquefiable", flag),
        diluvial=sheet.read(row, "diluvial", flag),
        origin=words("origin"),
    )
