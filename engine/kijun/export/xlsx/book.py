"""A method as a grid: a column for each input, rule and check that the outputs need."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from kijun.backends.python import runtime
from kijun.evaluate.trace import Trace
from kijun.export.order import Order
from kijun.export.xlsx import folds, roots
from kijun.export.xlsx.arithmetic import literal
from kijun.export.xlsx.forms import ROOT, Row, Rows, Scope
from kijun.export.xlsx.grid import BLANK, POSITION, Column, Formula, Grid, unless_blank, when
from kijun.export.xlsx.stops import Stops
from kijun.export.xlsx.tables import Maker, fixed_cells, is_fixed
from kijun.language.model import Check, Input, Item, Table, say
from kijun.lower import core

PASSES, FAILS = "OK", "NG"
_SPARE_ROWS, _SPARE_LAYERS, _LEAST_LAYERS = 4, 10, 30


class Book:
    """`given` has the case's values in the declared units, and `trace` what `evaluate` made of them, if anything."""

    fold, solve = staticmethod(folds.fold), staticmethod(roots.solve)

    def __init__(self, order: Order, given: Mapping[str, Any], trace: Trace | None) -> None:
        self.core, self.program, self.plan = order.method.code.core, order.method.program, order.plan
        self.given, self.trace, self.lang = given, trace, order.lang
        self.grid, self.stops = Grid(), Stops(self.core)
        self.tables: dict[str, Rows] = {}
        self.columns: dict[str, Column] = {}
        self.entries: dict[str, Column] = {}
        """The cells that are typed in."""
        self.empty: dict[str, Column] = {}
        """By input table: the cell that says whether no rows are meant, rather than no table."""
        self.copies: dict[str, dict[str, Column]] = {}
        """By clip: what it shows of its source."""
        self.outgrown: dict[str, str] = {}
        """By table: whether it needs more rows than it has room for."""
        self._names: dict[str, Column | None] = {}
        for key in (key for key in self.program.order if key in self.plan.needed):
            if isinstance(table := self.program.items[key], Table):
                self.rows(key)
                for name in ("top", "bottom") if table.intervals else ():
                    self.column(f"{key}.{name}")
            else:
                self.column(key)
        self.labels = {key: self._labels(self.program.table(key)) for key in list(self.tables)}
        """By table: the columns that say which row each is, with their titles."""

    def _labels(self, table: Table) -> list[tuple[str, Column]]:
        found = []
        if table.table:
            names, parent = self.row_names(table.table), self.rows(table.key).links["parent"]
            shown = (
                self.scope(table, table.key).column("name", f"INDEX({names.whole},{parent.here})") if names else parent
            )
            found.append((say(self.program.items[table.table].about.title, self.lang) or table.table, shown))
        own = None if table.label else self.row_names(table.key)
        return found + ([("", own)] if own else [])

    def scope(self, item: Item, table: str | None = None) -> Scope:
        """In the item's own rows, or in those of a table."""
        if not (table := table or item.table):
            return Scope(self, item, self.grid.root, (ROOT,))
        space = self.rows(table).space
        return Scope(self, item, space, (Row(table, space.no),))

    def rows(self, table: str) -> Rows:
        if table not in self.tables:
            item = self.program.table(table)
            if item.form == "input":
                self.tables[table] = self._entered(item)
            else:
                maker = Maker(self.scope(item), len(self._made(table)))
                self.tables[table], self.outgrown[table] = maker.rows(self.core.nodes[table]), maker.outgrown
        return self.tables[table]

    def _made(self, key: str | None) -> list[runtime.Row]:
        """The table's rows in the case. A sheet makes them all, and `evaluate` only those that it needs."""
        if not self.trace or key is None:
            return [self.trace.root] if self.trace else []
        rows: list[runtime.Row] = []
        for parent in self._made(self.program.items[key].table):
            with suppress(runtime.Stop):
                rows += parent[self.trace.code.slots[key]] or ()
        return rows

    def _entered(self, table: Table) -> Rows:
        """Its rows end with the last in which anything is typed."""
        grid, given = self.grid, self.given.get(table.key, [])
        room = max(len(given) + _SPARE_LAYERS, _LEAST_LAYERS) if table.intervals else len(given) + _SPARE_ROWS
        count = grid.column(grid.root, table, "count")
        space = grid.space(
            grid.root, room if given or table.intervals else 2 * room, table, f"{POSITION}<={count.here}"
        )
        for item in self.program.columns(table.key):
            cells = [row.get(item.name) for row in given] + [None] * (space.size - len(given))
            self.entries[item.key] = grid.column(space, item, "value", cells)
        typed = ",".join(self.entries[item.key].here for item in self.program.columns(table.key))
        used = grid.column(space, table, "number", [Formula(f"IF(COUNTA({typed})>0,{POSITION},0)")])
        meant = self.empty[table.key] = grid.column(grid.root, table, "value", [self.given.get(table.key) == []])
        return Rows(space, grid.fill(count, f"MAX({used.whole})"), given=f"OR({count.here}>0,{meant.here}=TRUE)")

    def column(self, key: str) -> Column:
        if key in self.columns:
            return self.columns[key]
        item = self.program.items[key]
        scope = self.scope(item)
        if isinstance(item, Input):
            self.columns[key] = self._input(item, scope)
            return self.columns[key]
        column = self.columns[key] = self.grid.column(scope.space, item, "value")
        node, table = self.core.nodes[key], self.program.items.get(item.table or "")
        if table and isinstance(node, core.Cells) and is_fixed(outer := self.scope(table), self.core.nodes[table.key]):
            column.cells = fixed_cells(outer, node)
        elif isinstance(item, Check):
            self.grid.fill(column, _judged(scope, node))
        else:
            self.grid.fill(column, scope(node))
        return column

    def _input(self, item: Input, scope: Scope) -> Column:
        if item.table is None:
            self.entries[item.key] = self.grid.column(
                scope.space, item, "value", [self.given.get(item.key, item.default)]
            )
        entry = self.entries[item.key]
        if item.default is None or not (item.table or item.optional):
            return entry
        return scope.column("default", unless_blank(entry.here, entry.here, literal(item.default)))

    def shown_in(self, clip: str, key: str) -> Column:
        copies, item = self.copies.setdefault(clip, {}), self.program.items[key]
        if key not in copies:
            scope = self.scope(item, clip)
            cell = scope.at(self.column(key), scope.follow(scope.frames[0], ["source"]))
            copies[key] = scope.column("value", unless_blank(cell, cell) if item.optional else cell)
        return copies[key]

    def row_names(self, key: str) -> Column | None:
        """What people call each row, if anything, as in `Trace.row_name`."""
        if key not in self._names:
            table = self.program.table(key)
            scope, text = self.scope(table, key), BLANK
            row, links = scope.frames[0], self.rows(key).links

            def of(source: str, otherwise: str) -> str:
                names, index = self.row_names(source), links["source"].here
                return f"INDEX({names.whole},{index})" if names else otherwise

            if table.label:
                text = f"{scope.cell(f'{key}.{table.label}', row)}&{BLANK}"
            elif table.source:
                text = of(table.source, BLANK)
            elif any(part.title for part in table.parts):
                titles = []
                for part in table.parts:
                    pieces = say(part.title, self.lang).split("{}", -1 if part.source else 0)
                    name = of(part.source, links["source"].here) if part.source else ""
                    titles.append(f"&{name}&".join(map(literal, pieces)))
                if "part" not in links:
                    self._names[key] = scope.column("name", *titles)
                    return self._names[key]
                text = scope.by_part(row, titles)
            self._names[key] = None if text == BLANK else scope.column("name", text)
        return self._names[key]


def _judged(scope: Scope, node: core.Node) -> str:
    """A check's cell is blank where the check doesn't apply."""
    if isinstance(node, core.Choose):
        [(condition, required)] = node.branches
        return when(scope(condition), _judged(scope.knowing(condition), required), BLANK)
    return when(scope(node), literal(PASSES), literal(FAILS))
