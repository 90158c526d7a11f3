"""What is the same in every call of a `function`, evaluated once, and the lists that hold its rows."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import cache
from typing import Any

from kijun.backends.python.code import Code
from kijun.backends.python.runtime import Intervals, Row, Stop
from kijun.language.model import Column, Input, Table
from kijun.language.tolerance import COMPARE
from kijun.lower import core

SOURCE, TOP, BOTTOM, PARENT, PART, INDEX = range(6)
"""The first slots of a row. A piece of a clip is a row too, for as long as only the first three are read."""
UNSET: Any = object()
"""In a row: the value can't be had."""
_LARGEST_INLINED, _LARGEST_IN_NEW_ROWS = 150, 15
"""In core nodes, with all that is inlined within. Storing is cheap in the rows that each call makes anyway."""
_DEEPEST_INLINED = 5


class Fixed:
    """Sorts the needed items. One that rests on a varied input is `varying`; a row's is `inlined` or stored in it."""

    def __init__(self, code: Code, root: Row, needed: Collection[str], varied: Collection[str]) -> None:
        self.code, self.root, program = code, root, code.program
        needed = {*needed, *program.closure(*(key for key in varied if program.items[key].table))}
        tables = [item for key in needed if isinstance(item := program.items[key], Table)]
        made = {f"{table.key}.{name}" for table in tables for name in (table.label, table.order_by)}
        made |= {f"{table.key}.{name}" for table in tables if table.intervals for name in ("top", "bottom")}
        self.items = {key: program.items[key] for key in program.order if key in needed or key in made}
        self.varying, self.measure = set(varied), cache(self._measure)
        self.copied: set[str] = set()
        """The input tables that a call writes into, and so copies."""
        while self._spread():
            self.measure.cache_clear()
        self.slots: dict[str, int] = {}
        self.widths = {key: INDEX + 1 for key, item in self.items.items() if isinstance(item, Table)}
        for key, item in self.items.items():
            if item.table and self.is_end(key):
                self.slots[key] = TOP if item.name == "top" else BOTTOM
            elif item.table:
                self.slots[key], self.widths[item.table] = self.widths[item.table], self.widths[item.table] + 1
        self.gaps: set[str] = set()
        """The fixed items that stop in some row."""
        self._lists: dict[Row, list[Any]] = {}
        self.values = {key: self._value(root, key) for key in self.fixed_of(None)}

    def _spread(self) -> bool:
        """Whether more was found to vary. Calls share the fixed rows, so none may write into one, or link to a copy."""
        before = len(self.varying) + len(self.copied)
        for key, item in self.items.items():
            made_of = {item.table, getattr(item, "source", None)}
            if not self.varying.isdisjoint((*self.code.program.uses[key], *made_of)):
                self.varying.add(key)
            if isinstance(item, Table) and not self.copied.isdisjoint(made_of):
                self.varying.add(key)
            if key in self.varying and item.table and not self.is_inlined(key):
                is_input = self.code.program.table(item.table).form == "input"
                (self.copied if is_input else self.varying).add(item.table)
        return len(self.varying) + len(self.copied) > before

    def is_end(self, key: str) -> bool:
        item = self.items[key]
        return item.name in ("top", "bottom") and bool(item.table and self.code.program.table(item.table).intervals)

    def is_inlined(self, key: str) -> bool:
        """Whether a row's value is computed wherever it is read."""
        size, depth = self.measure(key)
        largest = _LARGEST_IN_NEW_ROWS if self.items[key].table in self.varying else _LARGEST_INLINED
        return 0 < size <= largest and depth <= _DEEPEST_INLINED

    def _measure(self, key: str) -> tuple[int, int]:
        item = self.items[key]
        is_cell = isinstance(item, Column) and bool(item.cells)
        if key not in self.varying or not item.table or isinstance(item, Input | Table) or is_cell or self.is_end(key):
            return 0, 0
        nodes = list(self.code.core.nodes[key].walk())
        if any(isinstance(node, core.Fold | core.Nearest | core.Solve) for node in nodes):
            return 0, 0
        within = [self.measure(n.key) for n in nodes if isinstance(n, core.Read) and self.is_inlined(n.key)]
        return len(nodes) + sum(size for size, _ in within), 1 + max((depth for _, depth in within), default=0)

    def fixed_of(self, table: str | None) -> list[str]:
        return [key for key, item in self.items.items() if item.table == table and key not in self.varying]

    def _value(self, row: Row, key: str) -> Any:
        try:
            value = row[self.code.slots[key]]
        except (Stop, RecursionError):
            self.gaps.add(key)
            return UNSET
        if not isinstance(value, list):
            return value
        rows = type(value)(map(self._listed, value))
        if isinstance(rows, Intervals) and f"{key}.bottom" not in self.varying:
            rows.index_by(TOP, BOTTOM)
        return rows

    def _listed(self, row: Row) -> list[Any]:
        if row not in self._lists:
            values = self._lists[row] = [UNSET] * self.widths[row.table or ""]
            values[PART], values[INDEX] = row.part, row.index
            for slot, linked in ((SOURCE, row.source), (PARENT, row.parent)):
                values[slot] = self._listed(linked) if linked and linked.table in self.widths else None
            for key, item in self.items.items():
                if item.table == row.table and (key not in self.varying or isinstance(item, Input)):
                    values[self.slots[key]] = self._value(row, key)
        return self._lists[row]


def relay(rows: Sequence[list[Any]], origin: float) -> None:
    """Sets the tops of intervals whose bottoms have changed."""
    for row in rows:
        if COMPARE["<="](row[BOTTOM], origin):
            raise Stop("order")
        row[TOP], origin = origin, row[BOTTOM]
