"""Each input, rule, column, table and check of a program as a cell."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from fractions import Fraction
from typing import Any

from kijun.language.model import Check, Input, Table
from kijun.lower import core
from kijun.lower.items import Core
from kijun.maintain.prove.cells import AnyRow, Cell, Scope
from kijun.maintain.prove.formulas import Formulas, Shared
from kijun.maintain.prove.terms import ZERO, Term, arithmetic, compare, every, exact, implies, is_whole, negate, some

MAX_CELLS = 100_000


class TooLarge(Exception):
    """The program has more cells than are worth asking about."""


class Encoder(Formulas):
    def __init__(self, lowered: Core, shared: Shared) -> None:
        super().__init__(lowered, shared)
        self.cells: dict[tuple[str, AnyRow], Cell] = {}

    def cell(self, key: str, row: AnyRow) -> Cell:
        if (key, row) not in self.cells:
            if len(self.cells) > MAX_CELLS:
                raise TooLarge
            item, node, table = self.items[key], self.core.nodes.get(key), self.items.get(row.table or "")
            cell = Cell(item, row, False if item.type == "boolean" else ZERO)
            if node is None:
                self.input(cell)
            elif isinstance(node, core.Solve):
                self.unknown(node, Scope(cell, (row,)))
            elif isinstance(node, core.Clip | core.Build):
                self.table(node, Scope(cell, (row,)))
            elif isinstance(table, Table) and table.form == "input" and table.intervals and key == f"{table.key}.top":
                cell.value = top = self.theory.variable()  # some row's bottom, which is below that row's top, and so on
                self.theory.know(top, [compare(">=", top, exact(table.origin))])
                self.theory.plausible[top] = compare("==", top, exact(table.origin))
            elif isinstance(table, Table) and table.is_data and isinstance(node, core.Cells):
                self.data(node, Scope(cell, (row,)))
            elif (value := self.term(node, Scope(cell, (row,)))) is not None:
                cell.value = value
            if isinstance(item, Check):  # one that doesn't apply passes
                cell.value, cell.given = implies(cell.given, cell.value), True
            terms = cell.value, cell.given, cell.stops, cell.refuses
            cell.value, cell.given, cell.stops, cell.refuses = map(self.theory.name, terms)
            self.cells[key, row] = cell
        return self.cells[key, row]

    def input(self, cell: Cell) -> None:
        item = cell.item
        cell.given = self.theory.variable(True) if item.optional else True
        if not isinstance(item, Input):
            return
        cell.value = value = self.theory.variable(item.type == "boolean")
        facts = [compare(sign, value, exact(bound)) for sign, bound in item.bounds]
        facts += [is_whole(value)] if item.integer else []
        facts += [some(*(compare("==", value, self.theory.option(o)) for o in item.options))] if item.options else []
        table = self.items.get(item.table or "")
        if isinstance(table, Table) and table.intervals and item.name == "bottom":
            facts.append(compare(">", value, self.cell(f"{table.key}.top", cell.row).value))
        self.theory.know(value, facts)

    def data(self, node: core.Cells, scope: Scope) -> None:
        """A fact for each row, under a flag of its own, which z3 takes far better than one long choice."""
        cell = scope.cell
        cell.value = variable = self.theory.variable(cell.item.type == "boolean")
        ways = zip(node.cells, cell.row.parts, strict=True)
        values = [(made, self.term(constant, scope.where(made))) for constant, (made, _) in ways]
        self.theory.know(variable, [implies(made, compare("==", variable, x)) for made, x in values if x is not None])

    def unknown(self, node: core.Solve, scope: Scope) -> None:
        """Any value that may be tried, and not only the root: what the equation needs must be sound at each."""
        cell, low, high = scope.cell, self.named(node.low, scope), self.named(node.high, scope)
        scope.settles("range", low, high)
        is_new, (x, stops, refuses) = self.free((cell.item.key, cell.row), False, True, True)
        cell.value = x
        scope.stop(stops)
        scope.refuse(refuses)
        at_an_end = every(compare("<", low, high), some(compare("==", x, low), compare("==", x, high)))

        def facts() -> Iterator[Term]:
            yield implies(compare("<=", low, high), every(compare("<=", low, x), compare("<=", x, high)))
            yield implies(at_an_end, negate(self.sides(cell.item.key, cell.row).stops))  # or it tries just beside it

        if is_new:
            self.shared.ends[x] = cell, at_an_end
            self.theory.know(x, facts)

    def sides(self, key: str, row: AnyRow) -> Cell:
        if (place := (f"sides of {key}", row)) not in self.cells:
            node, scope = self.core.nodes[key], Scope(cell := Cell(self.items[key], row, is_sides=True), (row,))
            assert isinstance(node, core.Solve)
            cell.value = arithmetic("-", self.named(node.left, scope), self.named(node.right, scope))
            self.cells[place] = cell
        return self.cells[place]

    def table(self, node: core.Clip | core.Build, scope: Scope) -> None:
        """Its cell holds what is evaluated as its rows are made."""
        scope.settles("when", applies := self.named(node.when, scope))
        scope = scope.where(applies)
        if isinstance(node, core.Clip):
            scope.settles("range", self.named(node.start, scope), self.named(node.end, scope))
            self.any_row(node.source, scope, "source")
            return
        for index, (source, when) in enumerate(node.parts):
            inside = scope.inside(self.any_row(source, scope, ("part", index))) if source else scope
            inside.settles(index, self.named(when, inside))
        row = self.row_at(scope.cell.item.key, scope.cell.row, "own")
        made = scope.where(row.exists)
        made.settles("order", *(self.read(key, row, made).value for key in (node.order_by, *node.shown) if key))

    def new_row(self, table: str, parent: AnyRow) -> AnyRow:
        node, row = self.core.nodes.get(table), AnyRow(table, parent)
        scope = Scope(Cell(self.items[table], parent), (parent,))
        conditions: list[Term] = [parent.exists, self.theory.variable(True)]
        if isinstance(node, core.Clip):
            row.source = self.any_row(node.source, scope)
            row.parts.append((True, row.source))
            thickness = self.cell(f"{table}.thickness", row).value
            conditions += [self.named(node.when, scope), row.source.exists, compare(">", thickness, ZERO)]
        elif isinstance(node, core.Build):
            which, makers, is_data = self.theory.variable(), [], self.core.program.table(table).is_data
            for index, (rows, when) in enumerate(node.parts):
                source = self.any_row(rows, scope) if rows else None
                made = self.theory.variable(True) if is_data else compare("==", which, Fraction(index))
                row.parts.append((made, source))
                holds = self.named(when, scope.inside(source) if source else scope)
                makers.append(every(made, source.exists if source else True, holds))
            conditions += [self.named(node.when, scope), some(*makers)]
        else:
            conditions.append(self.cell(table, parent).given)
        row.exists = self.theory.name(every(*conditions))
        return row


class Edited(Encoder):
    """The same program with some items edited. Its inputs, rows and free values are those of the original."""

    def __init__(self, base: Encoder, lowered: Core, keys: Collection[str]) -> None:
        super().__init__(lowered, base.shared)
        self.base, self.keys = base, keys
        self.originals: dict[int, core.Fold] = {}
        for key in (key for key in keys if lowered.nodes.get(key) is not base.core.nodes.get(key)):
            was = {_place(fold): fold for fold in base.core.nodes[key].walk() if isinstance(fold, core.Fold)}
            now = (fold for fold in lowered.nodes[key].walk() if isinstance(fold, core.Fold))
            self.originals |= {id(fold): was[_place(fold)] for fold in now if _place(fold) in was}

    def cell(self, key: str, row: AnyRow) -> Cell:
        return super().cell(key, row) if key in self.keys else self.base.cell(key, row)

    def counterpart(self, cell: Cell) -> Cell:
        return (self.sides if cell.is_sides else self.cell)(cell.item.key, cell.row)

    def new_row(self, table: str, parent: AnyRow) -> AnyRow:
        return self.base.new_row(table, parent)

    def site(self, node: core.Fold) -> Any:
        return super().site(self.originals.get(id(node), node))


def _place(fold: core.Fold) -> Any:
    return (fold.written.place, fold.rows.tables) if fold.written else fold
