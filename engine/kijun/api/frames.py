"""Data frames as a method's tables, and a result as a data frame."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from kijun.evaluate.answer import Answer
from kijun.evaluate.tabulated import single, tabulated
from kijun.language.errors import InputError, Problem
from kijun.language.model import Program, Table
from kijun.language.tables import TableData
from kijun.language.units import Unit


def column_units(program: Program, table: Table) -> dict[str, Unit | None]:
    """What a sheet's reader needs: each column's unit, or None where it isn't a number."""
    return {c.name: c.unit if c.type == "number" else None for c in program.columns(table.key)}


def with_frames_read(program: Program, inputs: Any) -> Any:
    """The inputs, with each data frame that is given for a table read as a sheet would be."""
    for name, value in inputs.items() if isinstance(inputs, dict | Mapping) else ():
        if not isinstance(value, str | list) and isinstance(table := program.items.get(name), Table):
            inputs = {**inputs, name: _read(program, table, value)}
    return inputs


def _read(program: Program, table: Table, value: Any) -> Any:
    if value is None or isinstance(value, TableData):
        return value
    from kijun.ground.from_sheet import ground_from_sheet
    from kijun.sheets.frames import frame_grid, is_frame
    from kijun.sheets.table import parse_table

    if not is_frame(value):
        return value
    if not len(value):
        return []
    grid = frame_grid(value, name := f"{table.key} (data frame)")
    if table.borehole:
        return ground_from_sheet(grid, name, None)
    return parse_table(grid, name, column_units(program, table))


def result_frame(result: Answer, table: str | None, library: str) -> Any:
    from kijun.sheets.frames import as_frame

    tables = tabulated(result)
    if table not in tables and (table is not None or len(tables) > 1):
        hint = f"name one of {', '.join(tables)}" if tables else "it has none, so leave the table out"
        raise InputError(Problem("to_frame needs one table that has row outputs", hint=hint, field="table"))
    columns = tables[table or next(iter(tables))] if tables else single(result)
    named = [(item.name, item.unit if item.type == "number" else None, values) for item, values in columns]
    return as_frame([*named, ("status", None, [result.status] * len(columns[0][1]))], library)
