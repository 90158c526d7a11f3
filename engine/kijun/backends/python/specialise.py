"""One output as a single fast function of the inputs that vary.

What doesn't vary is evaluated once, by the evaluator, and the conditions on it are decided as the code is written. A row
is a list, and a rule that is read in one place is written there. The function only ever returns a value that the
evaluator would: on anything else it calls the evaluator, which has the words for it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from operator import getitem, itemgetter
from typing import Any

from kijun.backends.python.code import Code
from kijun.backends.python.runtime import MAX_ROWS, NAMESPACE, Intervals, Row, Stop
from kijun.backends.python.statements import Statements
from kijun.language.model import Check, Input, Table
from kijun.lower import core

_LINKS = {"parent": 0, "source": 1, "part": 2}
_DEEPEST = 6
"""How many rules may be written within each other."""
UNSET: Any = object()
"""In a row: the value hasn't been computed, or can't be."""


class Fixed:
    """What is the same in every call: the items that rest on no varied one, and the tables that hold only such items."""

    def __init__(self, code: Code, root: Row, needed: Collection[str], varied: Collection[str]) -> None:
        self.code, self.root, program = code, root, code.program
        self.items = {key: program.items[key] for key in program.order if key in needed}
        self.varying = set(varied)
        for key in self.items:
            if not self.varying.isdisjoint(program.uses[key]):
                self.varying.add(key)
        # A call can't write into rows that other calls share, so a table with a varying item is made anew, whole.
        while fresh := self._entangled() - self.varying:
            self.varying |= fresh
        self.slots: dict[str, int] = {}
        self.widths: dict[str | None, int] = {}
        for key, item in sorted(self.items.items(), key=lambda pair: not self.is_end(pair[0])):
            self.slots[key] = self.widths.setdefault(item.table, len(_LINKS))
            self.widths[item.table] += 1
        self.gaps: set[str] = set()
        """The fixed items that have no value in some row."""
        self.lacks: set[str] = set()
        """Those that are absent in some row."""
        self._lists: dict[Row | None, Any] = {None: None}
        self.values = self._listed(root)

    def _entangled(self) -> set[str]:
        tables = {self.items[key].table or "" for key in self.varying if key in self.items} - {""}
        made_of = {key: (item.table, getattr(item, "source", None)) for key, item in self.items.items()}
        return tables | {key for key, parts in made_of.items() if not self.varying.isdisjoint(parts)}

    def is_end(self, key: str) -> bool:
        """A clip sets these three as it makes a row."""
        item = self.items[key]
        return (
            item.name in ("top", "bottom", "thickness")
            and getattr(self.items.get(item.table or ""), "source", None) is not None
        )

    def _listed(self, row: Row | None) -> Any:
        if row is None or row in self._lists:
            return self._lists[row]
        values = self._lists[row] = [UNSET] * self.widths.get(row.table, len(_LINKS))
        if row.table:
            values[: len(_LINKS)] = (
                self._listed(row.parent),
                self._listed(row.source) if row.part < 0 else None,
                row.part,
            )
        for key, item in self.items.items():
            if item.table == row.table and key not in self.varying:
                try:
                    value = row[self.code.slots[key]]
                except (Stop, RecursionError):
                    self.gaps.add(key)
                    continue
                if value is None:
                    self.lacks.add(key)
                values[self.slots[key]] = self._table(key, value) if isinstance(value, list) else value
        return values

    def _table(self, key: str, rows: list[Row]) -> list[Any]:
        listed = type(rows)(map(self._listed, rows))
        if isinstance(listed, Intervals) and f"{key}.top" in self.slots:
            listed.index_by(self.slots[f"{key}.top"], self.slots[f"{key}.bottom"])
        return listed
