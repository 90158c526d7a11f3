"""What compiled code runs on: rows that compute a value when it is first read, and the helpers that it calls."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from kijun.language.tolerance import COMPARE, TOLERANCE, close

MAX_ROWS = 200_000
"""In all the derived tables of one evaluation."""
_REASONS: dict[type, str] = {ZeroDivisionError: "division", OverflowError: "overflow", ValueError: "domain"}


class Stop(Exception):
    """A value can't be had. `slot` and `row` are those of the innermost item; `reason` picks the message."""

    def __init__(self, reason: str, *details: Any, row: Row | None = None, slot: int = -1) -> None:
        self.reason, self.details, self.row, self.slot = reason, details, row, slot


class Row(dict[int, Any]):
    """Values by slot. An absent optional value is None.

    `source` is the row that this one was clipped or made from; `part` is the index of its entry under `rows`, else -1.
    """

    __slots__ = ("index", "parent", "part", "root", "siblings", "source", "table")
    table: str | None
    parent: Row
    source: Row | None
    root: Root
    part: int
    index: int
    siblings: Sequence[Row]

    def __init__(self, table: str, parent: Row, source: Row | None = None, part: int = -1) -> None:
        self.table, self.parent, self.root, self.source, self.part = table, parent, parent.root, source, part

    def __missing__(self, slot: int) -> Any:
        try:
            value = self[slot] = self.root.functions[slot](self)
        except Stop as stop:
            if stop.row is None:
                stop.row, stop.slot = self, slot
            raise
        except (ZeroDivisionError, OverflowError, ValueError) as fault:
            raise Stop(_REASONS[type(fault)], row=self, slot=slot) from None
        return value

    # A row is itself, whatever it holds so far.
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def __bool__(self) -> bool:
        return True

    def __repr__(self) -> str:
        return f"<row {self.table}[{self.index}]>" if self.table else "<root row>"

    def reach(self, table: str | None) -> Row | None:
        """The row of `table` that this one sees: itself, the row it was clipped from, or an ancestor."""
        if table is None:
            return self.root
        if self.table == table:
            return self
        if self.table is None:
            return None
        return (self.source.reach(table) if self.source is not None and self.part < 0 else None) or self.parent.reach(
            table
        )


class Root(Row):
    """The one row of single values."""

    __slots__ = ("functions", "rows_built")

    def __init__(self, functions: Sequence[Callable[[Row], Any]]) -> None:
        self.table = self.source = None
        self.parent = self.root = self
        self.part, self.index, self.siblings = -1, 0, ()
        self.functions, self.rows_built = functions, 0


class Intervals(list[Row]):
    """The rows of an input table of intervals, which can be searched by `bottoms`."""

    bottoms: list[float]


def need(row: Row, slot: int) -> Any:
    value = row[slot]
    if value is None:
        raise Stop("absent", row, slot)
    return value


def stop(reason: str, *details: Any) -> Any:
    raise Stop(reason, *details)


def descend(row: Row, slots: Sequence[int]) -> list[Row]:
    rows = [row]
    for slot in slots:
        rows = [child for parent in rows for child in need(parent, slot)]
    return rows


def neighbour(row: Row, slot: int, step: int) -> Any:
    rows = row.siblings
    for index in range(row.index + step, len(rows) if step > 0 else -1, step):
        if (value := rows[index][slot]) is not None:
            return value
    return None


def mean(pairs: Sequence[tuple[float, float]]) -> float | None:
    weight = math.fsum([weight for _, weight in pairs])
    return math.fsum([value * weight for value, weight in pairs]) / weight if weight else None


def finish(rows: list[Row], order_by: int | None = None, shown: Iterable[int] = ()) -> list[Row]:
    """Sort and number new rows, and compute the cells by which people know them."""
    if rows:
        root = rows[0].root
        root.rows_built += len(rows)
        if root.rows_built > MAX_ROWS:
            raise Stop("rows")
    for index, row in enumerate(rows):
        row.index, row.siblings = index, rows
    if order_by is not None:
        rows[:] = sorted(rows, key=lambda row: row[order_by])
        for index, row in enumerate(rows):
            row.index = index
    for slot in shown:
        for row in rows:
            row[slot]
    return rows


def clip(
    table: str, parent: Row, source: Sequence[Row], start: float, end: float, slots: Sequence[int], partial: bool
) -> list[Row]:
    """`slots` are those of the source's top and bottom, then the new rows' top, bottom and thickness."""
    source_top, source_bottom, top, bottom, thickness = slots
    slack = TOLERANCE * max(abs(start), abs(end))
    if end - start <= slack:
        return []
    if type(source) is Intervals:
        near = source[bisect_right(source.bottoms, start) : bisect_right(source.bottoms, end) + 1]
    else:
        near = sorted(source, key=lambda row: row[source_top])
    rows, covered = [], start
    for whole in near:
        upper, lower = whole[source_top], whole[source_bottom]
        upper, lower = upper if upper > start else start, lower if lower < end else end
        if lower - upper > slack:
            if upper - covered > slack and not partial:
                raise Stop("gap", covered, upper)
            row = Row(table, parent, whole)
            row[top], row[bottom], row[thickness] = upper, lower, lower - upper
            rows.append(row)
            if lower > covered:
                covered = lower
    if end - covered > slack * (len(near) + 1) and not partial:
        raise Stop("short", end, max((row[source_bottom] for row in source), default=None))
    return finish(rows)


def _whole(rounding: Callable[[float], int]) -> Callable[[float], float]:
    return lambda x: float(round(x) if close(x, round(x)) else rounding(x))


def _tan(x: float) -> float:
    if abs(math.cos(x)) < 1e-12:  # a right angle on paper
        raise ValueError
    return math.tan(x)


def _within_one(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: function(math.copysign(1, x) if close(abs(x), 1) else x)


FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "atan", "tanh", "pow")},
    "ln": math.log,
    "tan": _tan,
    "asin": _within_one(math.asin),
    "acos": _within_one(math.acos),
    "abs": abs,
    "min": min,
    "max": max,
    "floor": _whole(math.floor),
    "ceil": _whole(math.ceil),
}
COMPARISONS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}

NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    **FUNCTIONS,
    **{name: COMPARE[sign] for sign, name in COMPARISONS.items()},
    **{f.__name__: f for f in (need, stop, descend, neighbour, mean, finish, clip, Row, math.fsum)},
    **{f.__name__: f for f in (any, all, len, next, reversed, float)},
}
"""All that generated code can name."""
