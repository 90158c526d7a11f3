"""A ground table in a CSV, TSV or xlsx file."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from itertools import pairwise

from kijun.errors import InputError, Problem
from kijun.ground import values
from kijun.ground.conventions import Remarks, conventions
from kijun.ground.fields import chosen_hole, one_line
from kijun.ground.model import Ground
from kijun.ground.typed import TypedLayer, typed_ground
from kijun.read.numbers import BadValue, normalise
from kijun.sheets.grid import Row
from kijun.sheets.headers import Headings, folded
from kijun.sheets.sheet import Sheet, find_sheets
from kijun.units import ONE

_EXPECTED = "bottom (m) or thickness (m), soil, and N; or 下端深度 (m) or 層厚 (m), 土質 and N値"
_DEPTHS = ("bottom", "depth", "thickness")
_BELOW_GROUND = re.compile(r"^G\.?L\.? ?- ?", re.I)
_RANGE = re.compile(r"([0-9][0-9.,]*) ?([cm]?m|ft)? ?[-~〜] ?([0-9][0-9.,]*) ?([cm]?m|ft)?")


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
    layers = list(_without_dittos(_layer(sheet, row, remarks) for row in _records(sheet, hole)))
    sheet.raise_problems()
    if "depth" in sheet.columns and "bottom" not in sheet.columns:
        remarks.add("depth_of_tests" if _like_tests(layers) else "depth_as_bottom", sheet.columns["depth"].heading)
    ground = typed_ground(layers, remarks)
    unread = Headings(dict.fromkeys(conventions("headings")["unread"], ()))
    return replace(ground, remarks=ground.remarks + sheet.unread_columns(lambda text: bool(unread.match(text))))


def _without_dittos(layers: Iterable[TypedLayer]) -> Iterator[TypedLayer]:
    dittos = conventions("headings")["dittos"]
    above = None
    for layer in layers:
        if above and layer.soil in dittos:
            layer = replace(layer, soil=above.soil)
        if above and layer.name in dittos:
            layer = replace(layer, name=above.name)
        yield (above := layer)


def _like_tests(layers: list[TypedLayer]) -> bool:
    """Whether the depths are evenly spaced, as those of tests are, with nothing else to show that they are bottoms."""
    if len(layers) < 3 or any(layer.top is not None or layer.thickness is not None for layer in layers):
        return False
    return len({round((lower.bottom or 0) - (upper.bottom or 0), 3) for upper, lower in pairwise(layers)}) == 1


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
        if sheet.repeated_headers and not {"bottom", "depth", "top"} & sheet.columns.keys():
            message = "the headings stand here again, and thicknesses don't tell whether another hole starts"
            hint = "delete the row, or add a column named hole"
            raise InputError(Problem(message, sheet.place(sheet.repeated_headers[0]), hint))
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
    def length(row: Row, column: str, text: str | None = None) -> float:
        if sheet.columns[column].index in row.merged:
            raise BadValue("the cell is merged with the one above", "give each row a depth of its own")
        text = normalise(sheet.text(row, column)) if text is None else text
        return values.depth(sheet.quantity(row, column, _BELOW_GROUND.sub("", text)))

    def extent(row: Row, column: str) -> tuple[float | None, float]:
        ends = _RANGE.fullmatch(normalise(sheet.text(row, column)))
        if not ends:
            return None, length(row, column)
        return length(row, column, ends[1] + (ends[2] or ends[4] or "")), length(row, column, ends[3] + (ends[4] or ""))

    def count(row: Row, column: str) -> float:
        from_log = values.field_count(sheet.text(row, column), remarks)
        return values.count(sheet.quantity(row, column)) if from_log is None else from_log

    def flag(row: Row, column: str) -> bool:
        text = sheet.text(row, column)
        value = values.flag(text)
        if not text.isalnum() or text == "〇":
            remarks.add("flag_sign", f"{sheet.columns[column].heading} {text} → {str(value).lower()}")
        return value

    def words(column: str) -> str:
        # The apostrophe keeps a spreadsheet from taking the text for a formula.
        return one_line(re.sub(r"^'(?=['=+\-@])", "", sheet.read(row, column, sheet.text) or ""))

    top, bottom = sheet.read(row, "bottom" if "bottom" in sheet.columns else "depth", extent) or (None, None)
    return TypedLayer(
        place=sheet.place(row),
        top=sheet.read(row, "top", length) if top is None else top,
        bottom=bottom,
        thickness=sheet.read(row, "thickness", length),
        soil=words("soil"),
        name=words("name"),
        N=sheet.read(row, "N", count),
        qu=sheet.read(row, "qu", lambda row, column: values.strength(sheet.quantity(row, column))),
        liquefiable=sheet.read(row, "liquefiable", flag),
        diluvial=sheet.read(row, "diluvial", flag),
        origin=words("origin"),
    )
