"""Each input, rule, column, table and check of a program as a cell."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

from kijun.language import tree
from kijun.language.model import Check, Column, Input, Item, Rule, Table
from kijun.language.tree import Node
from kijun.language.units import ONE
from kijun.maintain.prove.cells import AnyRow, Branch, Cell, Scope
from kijun.maintain.prove.formulas import Formulas, Shared
from kijun.maintain.prove.terms import (
    ZERO,
    Term,
    apply,
    arithmetic,
    choose,
    compare,
    every,
    exact,
    implies,
    negate,
    some,
)

MAX_CELLS = 100_000


class TooLarge(Exception):
    """The program has more cells than are worth asking about."""


class Encoder(Formulas):
    def __init__(self, items: Mapping[str, Item], shared: Shared) -> None:
        super().__init__(items, shared)
        self.cells: dict[tuple[str, AnyRow], Cell] = {}

    def cell(self, key: str, row: AnyRow) -> Cell:
        if (key, row) not in self.cells:
            if len(self.cells) > MAX_CELLS:
                raise TooLarge
            item = self.items[key]
            cell = Cell(item, row)
            scope = Scope(cell, (row,))
            if isinstance(item, Input):
                self.input(item, cell)
            elif isinstance(item, Rule):
                self.rule(item, scope)
            elif isinstance(item, Column):
                self.column(item, scope)
            elif isinstance(item, Table):
                self.table(item, scope)
            elif isinstance(item, Check):
                applies = self.named(item.when, scope) if item.when else True
                cell.value = implies(applies, self.term(item.require, scope.where(applies)))
            name = self.theory.name
            cell.value = name(cell.value, item.type == "boolean")
            cell.given, cell.stops, cell.refuses = (name(term, True) for term in (cell.given, cell.stops, cell.refuses))
            self.cells[key, row] = cell
        return self.cells[key, row]

    def input(self, item: Input, cell: Cell) -> None:
        cell.given = self.theory.variable(True) if item.optional else True
        if item.type == "text":
            return
        cell.value = value = self.theory.variable(item.type == "boolean")
        facts = [compare(sign, value, exact(bound)) for sign, bound in item.bounds]
        facts += [apply("is_int", value)] if item.integer else []
        facts += [some(*(compare("==", value, self.theory.option(o)) for o in item.options))] if item.options else []
        table = self.items.get(item.table or "")
        if isinstance(table, Table) and table.intervals and item.name == "bottom":
            facts.append(compare(">", value, self.cell(f"{table.key}.top", cell.row).value))
        self.theory.know(value, facts)

    def passed_on(self, node: Node | None, scope: Scope) -> tuple[Term, Term]:
        """The value, and whether it is given: an optional one stays absent where it is only handed on."""
        item = scope.cell.item
        if node is None:
            return False if item.type == "boolean" else ZERO, False
        given = self.term(tree.Given(node), scope) if item.optional and isinstance(node, tree.Name) else True
        return self.named(node, scope.where(given), item.unit), given

    def rule(self, rule: Rule, scope: Scope) -> None:
        cell = scope.cell
        if rule.form == "argument":
            cell.value, cell.given = self.passed_on(rule.cases[0].formula if rule.cases else None, scope)
            return
        untaken: Term = True
        undecided: Term = False
        for case in rule.cases:
            holds = self.named(case.when, scope.where(untaken)) if case.when else True
            if case.when:
                apart = scope.aside()
                self.term(case.when, apart)
                undecided = self.theory.name(some(undecided, apart.cell.stops, apart.cell.refuses), True)
            taken, untaken = (self.theory.name(every(untaken, term), True) for term in (holds, negate(holds)))
            unit = rule.unit if rule.empirical is None else ONE
            value = self.named(case.formula, scope.where(taken), unit) if case.formula else None
            scope.refuse(value is None and taken)
            cell.branches.append(Branch(holds, taken, value, undecided))
        scope.stop(untaken)
        valued = scope.where(*(negate(branch.taken) for branch in cell.branches if branch.value is None))
        bounds = {name: self.named(n, valued, rule.unit) for name, n in (("min", rule.cap), ("max", rule.floor)) if n}
        valued.stop(len(bounds) == 2 and compare("<", bounds["min"], bounds["max"]))
        for name, bound in bounds.items():
            cell.branches = [
                branch
                if branch.value is None
                else replace(branch, value=self.shared.functions(name, (branch.value, bound)))
                for branch in cell.branches
            ]
        *earlier, (_, cell.value) = [(b.taken, b.value) for b in cell.branches if b.value is not None]
        for taken, result in reversed(earlier):
            cell.value = choose(taken, result, cell.value)

    def column(self, column: Column, scope: Scope) -> None:
        cell, row, table = scope.cell, scope.cell.row, self.items[column.table or ""]
        assert isinstance(table, Table) and row.parent
        above = replace(scope, frames=(row.parent,))
        if column.cells:
            cell.value, cell.given = self.passed_on(None, scope)
            for node, (made, source) in zip(column.cells, row.parts, strict=True):
                value, given = self.passed_on(node, (above.inside(source) if source else above).where(made))
                cell.value, cell.given = choose(made, value, cell.value), choose(made, given, cell.given)
        elif column.name == "thickness":
            ends = (self.read(f"{table.key}.{name}", row, scope).value for name in ("bottom", "top"))
            cell.value = arithmetic("-", *ends)
        elif row.source is None:
            cell.value = top = self.theory.variable()
            self.theory.know(top, [compare(">=", top, exact(table.origin))])
            self.theory.plausible[top] = compare("==", top, exact(table.origin))
        else:
            function, node = ("max", table.start) if column.name == "top" else ("min", table.end)
            assert node is not None
            whole = self.cell(f"{table.source}.{column.name}", row.source).value
            cell.value = self.shared.functions(function, (whole, self.named(node, above.aside(), column.unit)))

    def table(self, table: Table, scope: Scope) -> None:
        """Its cell holds what is evaluated as its rows are made."""
        if table.form == "input":
            scope.cell.given = self.theory.variable(True) if table.optional else True
            return
        applies = self.named(table.when, scope) if table.when else True
        scope.settles("when", applies)
        scope = scope.where(applies)
        if table.source and table.start and table.end:
            scope.settles("range", self.named(table.start, scope), self.named(table.end, scope))
            self.any_row(table.source, scope, "source")
            return
        for index, part in enumerate(table.parts):
            inside = scope.inside(self.any_row(part.source, scope, index)) if part.source else scope
            inside.settles(index, self.named(part.when, inside) if part.when else True)
        row = self.any_row(table.key, scope, "own")
        names = filter(None, (table.order_by, *(("top", "bottom") if table.intervals else ())))
        made = scope.where(row.exists)
        made.settles("order", *(self.read(f"{table.key}.{name}", row, made).value for name in names))

    def new_row(self, table: str, parent: AnyRow) -> AnyRow:
        item, row = self.items[table], AnyRow(table, parent)
        assert isinstance(item, Table)
        scope = Scope(Cell(item, parent), (parent,))
        conditions = [parent.exists, self.theory.variable(True), self.named(item.when, scope) if item.when else True]
        if item.form == "input":
            conditions.append(self.cell(table, parent).given)
        elif item.source:
            row.source = self.any_row(item.source, scope)
            conditions += [row.source.exists, compare(">", self.cell(f"{table}.thickness", row).value, ZERO)]
        else:
            which, makers = self.theory.variable(), []
            for index, part in enumerate(item.parts):
                source = self.any_row(part.source, scope) if part.source else None
                row.parts.append((compare("==", which, exact(index)), source))
                holds = self.named(part.when, scope.inside(source) if source else scope) if part.when else True
                makers.append(every(row.parts[-1][0], source.exists if source else True, holds))
            conditions.append(some(*makers))
        row.exists = self.theory.name(every(*conditions), True)
        return row


class Edited(Encoder):
    """The same program with some items edited. Its inputs, rows and free values are those of the original."""

    def __init__(self, base: Encoder, items: Mapping[str, Item], keys: Collection[str]) -> None:
        super().__init__(items, base.shared)
        self.base, self.keys = base, keys
        nodes = (node for key in keys for formula in base.items[key].formulas() for node in formula.walk())
        self.aggregates = {(node.place, node.table): node for node in nodes if isinstance(node, tree.Aggregate)}

    def cell(self, key: str, row: AnyRow) -> Cell:
        return super().cell(key, row) if key in self.keys else self.base.cell(key, row)

    def new_row(self, table: str, parent: AnyRow) -> AnyRow:
        return self.base.new_row(table, parent)

    def original(self, node: tree.Aggregate) -> tree.Aggregate:
        return self.aggregates[node.place, node.table]
