"""A ground table in a CSV, TSV or xlsx file."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from itertools import pairwise

from kijun.ground import values
from kijun.ground.conventions import Remarks, conventions
from kijun.ground.fields import chosen_hole, one_line
from kijun.ground.lab_values import is_non_plastic
from kijun.ground.model import MEASURES, Ground
from kijun.ground.typed import TypedLayer, typed_ground
from kijun.language.errors import InputError, Problem
from kijun.language.tables import FURTHER_COLUMNS
from kijun.language.units import ONE
from kijun.read.numbers import BadValue, normalise, shown
from kijun.sheets.find import find_sheets
from kijun.sheets.grid import Grid, Row
from kijun.sheets.headers import Headings, folded
from kijun.sheets.sheet import Sheet

_EXPECTED = "bottom (m) or thickness (m), soil, and N; or 下端深度 (m) or 層厚 (m), 土質 and N値"
_DEPTHS = ("bottom", "depth", "thickness")
_BELOW_GROUND = re.compile(r"^G\.?L\.? ?- ?", re.I)
_RANGE = re.compile(r"([0-9][0-9.,]*) ?([cm]?m|ft)? ?[-~〜] ?([0-9][0-9.,]*) ?([cm]?m|ft)?")
_PLAIN_COUNT = re.compile(r"([-+]?[0-9., '’]+(?:[eE][-+]?[0-9]+)?)回?")
_DATE = re.compile(r"[0-9]月|[A-Z][a-z]{2}-[0-9]|[0-9]-[A-Z][a-z]{2}|[0-9]{4}[-/][0-9]+[-/]")


_FURTHER = {**{column: column for column in FURTHER_COLUMNS}, "density": "gamma"}
"""The headings that only some methods have a use for, and the column that each fills."""


@cache
def _headings(further: bool) -> Headings:
    words = conventions("headings")
    notations = {written: unit for unit, forms in words["notations"].items() for written in forms}
    columns = {name: forms for name, forms in words["columns"].items() if further or name not in _FURTHER}
    return Headings(columns, notations)


def ground_from_sheet(data: bytes | Grid, file: str, hole: str | None) -> Ground:
    """A fault in a column that few methods use doesn't stop the others: the table is then read without those."""
    rows = list(data.rows) if isinstance(data, Grid) else []

    def found(further: bool) -> list[Sheet]:
        afresh = replace(data, rows=iter(rows)) if isinstance(data, Grid) else data
        return find_sheets(afresh, file, _headings(further), _EXPECTED)

    sheets = found(further=True)
    try:
        return _ground(_chosen_sheet(sheets, file, hole), hole, Remarks())
    except InputError as error:
        if not any(_FURTHER.keys() & sheet.columns.keys() for sheet in sheets):
            raise
        remarks = Remarks()
        for problem in error.problems[:3]:
            where = f" (line {problem.place.line})" if problem.place else ""
            remarks.add("unread_measures", problem.message + where + (f", {problem.hint}" if problem.hint else ""))
        try:
            sheet = _chosen_sheet(found(further=False), file, hole)
            return replace(_ground(sheet, hole, remarks), faults=dict.fromkeys(_FURTHER.values(), (*error.problems,)))
        except InputError:
            raise error from None


def _ground(sheet: Sheet, hole: str | None, remarks: Remarks) -> Ground:
    lengths = dict.fromkeys((*_DEPTHS, "top"), values.unit_of("bottom"))
    sheet.load({**lengths, "N": ONE, **{c: values.unit_of(c) for c in MEASURES}, "density": values.DENSITY})
    layers = list(_without_dittos(_layer(sheet, row, remarks) for row in _records(sheet, hole, remarks)))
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
        for column in ("soil", "name", "stratum"):
            if above and getattr(layer, column) in dittos:
                layer = replace(layer, **{column: getattr(above, column)})
        yield (above := layer)


def _like_tests(layers: list[TypedLayer]) -> bool:
    """Whether the depths are spaced as those of tests are, with nothing else to show that they are bottoms."""
    if len(layers) < 3 or any(layer.top is not None or layer.thickness is not None for layer in layers):
        return False
    steps = Counter(round((lower.bottom or 0) - (upper.bottom or 0), 3) for upper, lower in pairwise(layers))
    return max(steps.values()) >= 2 / 3 * steps.total()


def _lacking(sheet: Sheet) -> str:
    if not any(column in sheet.columns for column in _DEPTHS):
        return "bottom depth or thickness"
    return "" if {"soil", "name", "stratum"} & sheet.columns.keys() else "soil"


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


def _is_total(row: Row) -> bool:
    totals = conventions("headings")["totals"]
    return any(isinstance(cell, str) and folded(cell) in totals for cell in row.cells)


def _check_one_hole(sheet: Sheet, records: list[Row], remarks: Remarks) -> None:
    """Depths would show where another hole starts, or a sum is taken for a layer. Thicknesses don't."""
    hint = "delete the row, or add a column named hole"
    if sheet.repeated_header:
        message = "the headings stand here again, and thicknesses don't tell whether another hole starts"
        raise InputError(Problem(message, sheet.place(sheet.repeated_header), hint))
    if total := next(filter(_is_total, records), None):
        raise InputError(Problem("a sum stands among the layers", sheet.place(total), hint))
    for row in sheet.skipped:
        if records[0].line < row.line < records[-1].line:
            remarks.add("row_between", one_line(sheet.place(row).source).strip(" |")[:60])


def _records(sheet: Sheet, hole: str | None, remarks: Remarks) -> list[Row]:
    records = sheet.records
    if len(records) > 1 and _is_total(records[-1]):
        remarks.add("total_row", one_line(sheet.place(records[-1]).source).strip(" |")[:60])
        records = records[:-1]
    if "hole" not in sheet.columns:
        if not {"bottom", "depth", "top"} & sheet.columns.keys():
            _check_one_hole(sheet, records, remarks)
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
        text = sheet.text(row, column)
        if (from_log := values.field_count(text, remarks)) is not None:
            return from_log
        plain = _PLAIN_COUNT.fullmatch(normalise(text))
        if not plain:
            hint = values.DATE_HINT if _DATE.search(text) else "write one number, or a refusal such as 50/12 or >50"
            raise BadValue(f"{shown(text)} is not a blow count", hint)
        return values.count(sheet.quantity(row, column, plain[1]))

    def measure(row: Row, column: str) -> float:
        text = sheet.text(row, column)
        if column == "test_depth":
            return length(row, column)
        return values.measure(column, text if column == "Ip" and is_non_plastic(text) else sheet.quantity(row, column))

    def weight(row: Row, column: str) -> float:
        remarks.add("from_density")
        return values.weight_of(sheet.quantity(row, column))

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
    measures = {column: sheet.read(row, column, measure) for column in MEASURES}
    return TypedLayer(
        place=sheet.place(row),
        top=sheet.read(row, "top", length) if top is None else top,
        bottom=bottom,
        thickness=sheet.read(row, "thickness", length),
        soil=words("soil" if {"soil", "name"} & sheet.columns.keys() else "stratum"),
        name=words("name"),
        stratum=words("stratum"),
        N=sheet.read(row, "N", count),
        measures=measures | {"gamma": measures["gamma"] or sheet.read(row, "density", weight)},
        liquefiable=sheet.read(row, "liquefiable", flag),
        diluvial=sheet.read(row, "diluvial", flag),
        origin=words("origin"),
    )
