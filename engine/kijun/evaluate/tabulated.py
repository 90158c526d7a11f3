"""A result's row outputs as tables, for whatever prints or hands them on."""

from __future__ import annotations

from typing import Any

from kijun.evaluate.answer import Answer
from kijun.language.model import Item

Columns = list[tuple[Item, list[Any]]]


def tabulated(result: Answer) -> dict[str, Columns]:
    """By table: the columns that people know a row by, then its outputs. A withheld one has None in every row."""
    program, trace, found = result.method.program, result.trace, {}
    for key in dict.fromkeys(key for name in result.values if (key := program.items[name].table)):
        table, rows = program.table(key), trace.rows(key)
        known_by = (f"{key}.{name}" for name in (*("top", "bottom") * table.intervals, table.label) if name)
        columns = {name: [trace.value(name, row) for row in rows] for name in known_by}
        for name, values in result.values.items():
            if program.items[name].table == key:
                columns[name] = [None] * len(rows) if values is None else list(values)
        found[key] = [(program.items[name], values) for name, values in columns.items()]
    return found


def single(result: Answer) -> Columns:
    """The outputs that aren't for rows, as a table of one row."""
    items = result.method.program.items
    return [(items[name], [value]) for name, value in result.values.items() if not items[name].table]
