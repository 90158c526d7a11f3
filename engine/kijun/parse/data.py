"""A table of data, written in the rule file or in a CSV file beside it, as rows of constants."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from kijun.language import tree
from kijun.language.errors import InputError, Place, Problem, RuleError, did_you_mean
from kijun.language.model import Column, Item, Part, Table
from kijun.language.tree import Node
from kijun.parse import fields
from kijun.parse.fields import fault, place_of
from kijun.parse.inputs import interval_columns
from kijun.read.limits import MAX_DATA_CELLS, MAX_DATA_ROWS
from kijun.read.nodes import Map, Text
from kijun.read.quantities import BadValue, magnitude_in

Files = Mapping[str, bytes | RuleError]
_TOTAL = re.compile(r"(?i)((grand )?totals?|sum|合計|総計|計):?")
_FOREIGN = ("clip", "rows", "from", "to", "partial", "each", "when")


def parse_data_table(name: str, written: Mapping[str, Any], files: Files) -> Iterator[Item]:
    key, about, hint = fields.identifier(name), fields.about(written, name), "a data table has `columns` and `data`"
    if "columns" not in written:
        raise fault(f"the table {key} lacks `columns`", name, hint)
    if foreign := next((word for word in written if word in _FOREIGN), None):
        raise fault(f"`{foreign}` doesn't go with `data`", foreign, hint)
    columns = {str(column): _column(key, column, spec or {}) for column, spec in written["columns"].items()}
    data = written["data"]
    rows = data if isinstance(data, list) else _rows_of_file(data["file"], files, columns)
    if len(rows) > MAX_DATA_ROWS or len(rows) * len(columns) > MAX_DATA_CELLS:
        message = f"{key} is over the limit of {MAX_DATA_ROWS:,} rows or {MAX_DATA_CELLS:,} cells"
        raise fault(message, data, "declare only the columns that rules use, or split the table")
    named = (written.get(word) for word in ("key", "label", "order_by"))
    for used in (*named, *(cell for row in rows for cell in row)):
        if used is not None and used not in columns:
            raise fault(f"{key} has no column {used}", used, did_you_mean(used, columns) or "add it to `columns`")
    key_column = str(written.get("key", ""))
    for column in columns.values():
        cells = tuple(_cell(column, row, column.name == key_column) for row in rows)
        columns[column.name] = replace(column, cells=cells)
    if key_column:
        columns[key_column] = _as_key(columns[key_column])
    is_named = key_column and columns[key_column].type != "number"
    intervals = {"top", "bottom"} <= set(columns)
    yield Table(
        key=key,
        name=key,
        about=about,
        form="rows",
        intervals=intervals,
        label=str(written.get("label", key_column if is_named else "")),
        parts=(Part(None, None, {}),) * len(rows),
        order_by=str(written.get("order_by", "")),
        key_column=key_column,
        is_data=True,
    )
    yield from interval_columns(key, ("thickness",) if intervals and "thickness" not in columns else (), about)
    for column in columns.values():
        if not any(column.cells):
            raise fault(f"no row of {key} has {column.name}", column.about, "fill it in, or remove the column")
        yield column


def _column(table: str, name: str, written: Mapping[str, Any]) -> Column:
    kind = "choice" if "options" in written else str(written.get("type", "number"))
    if kind != "number" and "unit" in written:
        raise fault("`unit` belongs on a number", written["unit"], "remove it")
    return Column(
        key=f"{table}.{name}",
        name=fields.identifier(name),
        about=fields.about(written, name),
        table=table,
        type=kind,
        options=fields.options(written.get("options")),
        optional=fields.flag(written, "optional"),
        declared=fields.unit(written.get("unit")) if kind == "number" else None,
    )


def _rows_of_file(name: str, files: Files, columns: Mapping[str, Column]) -> Sequence[Mapping[str, Any]]:
    from kijun.sheets.delimited import decode_table
    from kijun.sheets.table import parse_cells

    if isinstance(content := files[name], RuleError):
        raise content
    at = place_of(name)
    shown = os.path.join(os.path.dirname(at.file), name) if at else name
    try:
        # As text, which is how a record holds it.
        text = decode_table(content, shown)
        if text.count("\n") > 2 * MAX_DATA_ROWS + 100:
            raise fault(f"{name} is over the limit of {MAX_DATA_ROWS:,} rows", name, "split the table")
        rows = parse_cells(text.encode(), shown, {name: column.declared for name, column in columns.items()})
    except InputError as error:
        raise RuleError(*(replace(problem, place=problem.place or at) for problem in error.problems)) from None
    for cells, place in rows[-1:]:
        if total := next((cell for cell in cells.values() if _TOTAL.fullmatch(cell)), None):
            raise RuleError(Problem(f"the last row, {total}, would be read as data", place, "remove it, or rename it"))
    return [_placed(cells, place) for cells, place in rows]


def _placed(cells: Mapping[str, str], place: Place) -> Map:
    row = Map({name: Text(" ".join(cell.split())) for name, cell in cells.items()})
    for part in (row, *row.values()):
        part.place = place
    return row


def _cell(column: Column, row: Mapping[str, Any], is_key: bool) -> Node | None:
    if (text := row.get(column.name)) is None:
        if column.optional and not is_key:
            return None
        hint = "fill it in" + ("" if is_key else ", or give the column `optional: true`")
        raise fault(f"this row has no {column.name}", row, hint)
    if column.declared is not None:
        try:
            _ = text == "0" or magnitude_in(text, column.declared)
        except BadValue as bad:
            raise fault(f"{column.name}: {bad.message}", text, bad.hint) from None
        return fields.constant(text)
    if column.type != "boolean":
        return tree.Word(str(text), type=column.type, place=place_of(text))
    if text.lower() not in ("true", "false"):
        raise fault(f"{column.name} can't be {str(text)!r}", text, "write true or false")
    return tree.Truth(text.lower() == "true", type="boolean", place=place_of(text))


def _as_key(column: Column) -> Column:
    """Its texts become its options, so that a misspelt one is found at load."""
    seen: dict[object, Node] = {}
    for cell in filter(None, column.cells):
        number = next((node for node in cell.walk() if isinstance(node, tree.Number)), None)
        identity = (
            (number is cell, number.value * number.unit.ratio(column.declared or number.unit)) if number else cell
        )
        if (first := seen.setdefault(identity, cell)) is not cell:
            raise fault(f"this {column.name} is already at {first.place}", cell, "give each row a key of its own")
    texts = {cell.text: column.options.get(cell.text, {}) for cell in seen.values() if isinstance(cell, tree.Word)}
    return replace(column, options=column.options or texts)
