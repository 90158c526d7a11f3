"""What compiled code runs on: rows that compute a value when it is first read, and the helpers that it calls."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from operator import getitem, itemgetter
from typing import Any

from kijun.language.roots import Unsolved, root
from kijun.language.tolerance import TOLERANCE

CASE, UNCAPPED, NEAREST, STOPPED, WIDTH = 1, 2, 3, 5, 6
"""An item's slots: its value; how a rule came by it; its value in the nearest row on either side; why it has none."""
MAX_ROWS = 200_000
"""In all the derived tables of one evaluation."""
_TOP = itemgetter(1)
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


Piece = tuple[Any, float, float]
"""A row, and the top and bottom of a piece of it."""


class Intervals(list[Any]):
    """The rows of an input table of intervals. They leave no gaps and are in order, so they can be searched."""

    pieces: list[Piece]
    bottoms: list[float]
    thinnest: float

    def index_by(self, top: int, bottom: int) -> None:
        self.pieces = [(row, row[top], row[bottom]) for row in self]
        self.bottoms = [row[bottom] for row in self]
        self.thinnest = min((lower - upper for _, upper, lower in self.pieces), default=0.0)


def descend(row: Row, slots: Sequence[int]) -> list[Row]:
    """The rows of a table, given the slots of the tables that lead to it. An absent table has none."""
    rows = [row]
    for slot in slots:
        rows = [child for parent in rows for child in parent[slot] or ()]
    return rows


def nearest(row: Row, slot: int, step: int, get: Callable[[Row, int], Any] = getitem) -> Any:
    """The rows that were passed over remember the answer, so that asking in every row takes linear time."""
    rows, side, passed, found = row.siblings, slot + NEAREST + (step > 0), [], None
    for index in range(row.index + step, len(rows) if step > 0 else -1, step):
        if (found := get(other := rows[index], slot)) is not None:
            break
        if side in other:
            found = other[side]
            break
        passed.append(other)
    for other in passed:
        other[side] = found
    return found


def catch_up(row: Row, slot: int, step: int) -> None:
    """Evaluates a running value in the rows that lead up to this one, so that it needs no recursion."""
    if stop := row.get(slot + STOPPED):
        raise stop.with_traceback(None)
    rows, waiting = row.siblings, []
    for index in range(row.index + step, len(rows) if step > 0 else -1, step):
        if slot in (other := rows[index]) or slot + STOPPED in other:
            break
        waiting.append(other)
    for other in reversed(waiting):
        try:
            other[slot]
        except Stop as stop:
            other[slot + STOPPED] = stop


def solve(sides: Callable[[float], tuple[float, float]], low: float, high: float) -> float:
    """Where the sides can't be had anywhere, it stops for their reason."""

    def tried(x: float) -> tuple[float, float] | None:
        try:
            return sides(x)
        except (Stop, ArithmeticError, ValueError, NameError):  # a `function` leaves a variable unset where it stops
            return None

    try:
        return root(tried, low, high)
    except Unsolved as unsolved:
        if unsolved.args[0] is None:
            sides((low + high) / 2)
        raise Stop("refused", unsolved.args[0] or 0) from None


def solved(
    row: Row, slot: int, trial: Sequence[Sequence[int]], sides: Callable[[Row], Any], low: float, high: float
) -> float:
    """`trial` has the slots that lead to each item from the row. They are left as they are at the root."""
    built = row.root.rows_built

    def forget() -> None:
        row.root.rows_built = built
        for *path, last in trial:
            rows = [row]
            for table in path:
                rows = [child for parent in rows for child in parent.get(table) or ()]
            for holder in rows:
                for part in range(last, last + WIDTH):
                    holder.pop(part, None)

    def at(x: float) -> Any:
        forget()
        row[slot] = x
        return sides(row)

    try:
        at(found := solve(at, low, high))
    except BaseException:
        forget()
        row.pop(slot, None)
        raise
    return found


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


def cut(source: Sequence[Any], top: int, bottom: int, start: float, end: float, partial: bool) -> list[Piece]:
    """The pieces of the rows between `start` and `end`, in order. `top` and `bottom` are the rows' slots."""
    slack = TOLERANCE * (end if end > -start else -start)
    if end - start <= slack:
        return []
    if type(source) is Intervals:
        near = source.pieces[bisect_right(source.bottoms, start + slack) : bisect_left(source.bottoms, end - slack) + 1]
        if near and source.thinnest > slack and near[0][1] <= start and near[-1][2] >= end:
            near[0] = near[0][0], start, near[0][2]
            near[-1] = near[-1][0], near[-1][1], end
            return near
    else:
        near = sorted([(row, row[top], row[bottom]) for row in source], key=_TOP)
    pieces, covered = [], start
    for row, upper, lower in near:
        upper, lower = upper if upper > start else start, lower if lower < end else end
        if lower - upper > slack:
            if upper - covered > slack and not partial:
                raise Stop("gap", covered, upper)
            pieces.append((row, upper, lower))
            if lower > covered:
                covered = lower
    if end - covered > slack * (len(near) + 1) and not partial:
        raise Stop("short", end, max((row[bottom] for row in source), default=None))
    return pieces


def clipped(table: str, parent: Row, pieces: Iterable[Piece], top: int, bottom: int, thickness: int) -> list[Row]:
    rows = []
    for whole, upper, lower in pieces:
        rows.append(row := Row(table, parent, whole))
        row[top], row[bottom], row[thickness] = upper, lower, lower - upper
    return finish(rows)


NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    **vars(math),
    "floor": lambda x: float(math.floor(x)),
    "ceil": lambda x: float(math.ceil(x)),
    **{
        f.__name__: f
        for f in (Stop, Row, nearest, catch_up, solve, solved, finish, cut, clipped, abs, min, max, reversed, range)
    },
}
"""All that generated code can name."""
