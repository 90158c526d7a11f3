"""An item's core as one expression of the inputs."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, islice
from math import prod
from typing import Any

import sympy
from sympy.core.symbol import Str

from kijun.backends.symbolic.relations import relation
from kijun.backends.symbolic.tables import ArgMin, AtRoot, Cell, First, Named, Sum, Where
from kijun.backends.symbolic.values import (
    And,
    Choice,
    Form,
    Given,
    Max,
    Min,
    Option,
    Piecewise,
    Test,
    Tolerant,
    Value,
    compare,
    filled,
    truth,
)
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Input, Item, Program
from kijun.language.tolerance import PARTS
from kijun.lower import core
from kijun.lower.core import Expr, operand
from kijun.lower.items import Core

MAX_INLINED = 100
"""A formula on a table that has more nodes keeps its name. Written out in full, a pile's capacity has millions."""
_TOP, _BOTTOM, _START, _END = map(operand, range(4))
_THICK = Form(_BOTTOM > _TOP, (_BOTTOM - _TOP > _END / PARTS) & (_BOTTOM - _TOP > -_START / PARTS))


@dataclass(frozen=True)
class Row:
    """One of the rows that a table can have: an index for each of its ancestors, then its own."""

    table: str | None = None
    indices: tuple[Expr, ...] = ()


Frames = tuple[Row, ...]


def expression(lowered: Core, key: str) -> Expr:
    """For an item of each row, the free symbol `row` counts the rows of its table from 0."""
    writer, table = _Writer(lowered, key), lowered.program.items[key].table
    formula = writer.in_row(key, table, sympy.Symbol("row")) if table else writer.formula_of(key, Row(), False)
    return Where(formula, *writer.definitions.items()) if writer.definitions else formula


def substitutions(program: Program, given: Mapping[str, Any]) -> dict[Expr, Expr]:
    """From inputs that are bound."""

    def value(item: Item, among: Mapping[str, Any]) -> Expr:
        found = among.get(item.name, getattr(item, "default", None))
        return _constant(len(found) if isinstance(found, list) else found)

    values = {item.key: value(item, given) for item in program.inputs}
    for column in (column for table in program.inputs for column in program.columns(table.key)):
        values[column.key] = sympy.Tuple(*(value(column, row) for row in given.get(column.table or "", ())))
    return {sympy.Symbol(key): found for key, found in values.items()}


def _constant(value: Any) -> Expr:
    return sympy.nan if value is None else Option(str(value)) if isinstance(value, str) else sympy.S(value)


class _Writer:
    """A derived table is written as all the rows that it could have, with a condition for those that it has.

    The tolerance is written only where it is `sharp`: where rounding could decide a comparison, a step or a root.
    A rule of a `tabular` formula may keep its name, and so is written once, with the tolerance, for all its uses.
    """

    def __init__(self, lowered: Core, key: str) -> None:
        self.items, self.nodes = lowered.program.items, lowered.nodes
        self.written: dict[str, tuple[Row, Expr]] = {}
        self.smooth: dict[str, Expr] = {}
        self.definitions: dict[Expr, Expr] = {}
        self.tabular = any(self.items[used].table for used in lowered.program.closure(key))
        self.solving: dict[str, tuple[Expr, tuple[str, ...]]] = {}
        """By the key of the equation at hand: its unknown, and the items that are evaluated anew for each value."""
        self.numbers = count(1)

    def index(self) -> Expr:
        return sympy.Symbol(f"i_{next(self.numbers)}", integer=True)

    def shared(self, key: str, row: Row, write: Callable[[Row], Expr], aspect: str = "") -> Expr:
        """What `write` gives for the row, written once for all rows; and once more as an equation tries it."""
        # A trial lists a table, but not the ends that its rows are made with.
        own = (key, self.items[key].table)
        unknowns = [unknown for unknown, trial in self.solving.values() if any(name in trial for name in own)]
        name = f"{key}{aspect}" + "".join(f" by {unknown}" for unknown in unknowns)
        if name not in self.written:
            any_row = Row(row.table, tuple(self.index() for _ in row.indices))
            named = Named(Str(name), *any_row.indices, *unknowns)
            self.written[name] = any_row, named  # for a running value, which reads itself
            outer, self.solving = self.solving, self.solving if unknowns else {}
            formula, self.solving = write(any_row), outer
            is_large = any(True for _ in islice(sympy.preorder_traversal(formula), MAX_INLINED, None))
            # An equation keeps its name so that it is solved once.
            if formula.has(named.args[0]) or (self.tabular and (is_large or isinstance(formula, AtRoot))):
                self.definitions[named] = formula
            else:
                self.written[name] = any_row, formula
        any_row, formula = self.written[name]
        return formula.xreplace(dict(zip(any_row.indices, row.indices, strict=True)))

    def in_row(self, key: str, table: str, number: Expr) -> Expr:
        if table not in self.nodes:
            return self.item(key, Row(table, (number,)))
        tables = [table]
        while parent := self.items[tables[0]].table:
            tables.insert(0, parent)
        (rows, limits), (others, theirs) = (self.every(core.Rows(tuple(tables), 0, ()), (Row(),)) for _ in range(2))
        is_before = compare(self.place_among(others), "<", self.place_among(rows))
        before = Sum(Piecewise((1, self.if_there(others, is_before)), (0, True)), *theirs)
        where = self.if_there(rows, compare(before, "==", number))
        return First(self.item(key, rows[-1]), 0, where, sympy.nan, *limits)

    def item(self, key: str, row: Row, sharp: bool = True) -> Expr:
        item = self.items[key]
        if key in self.solving:
            return self.solving[key][0]
        if key in self.nodes and not sharp and not self.tabular:
            if key not in self.smooth:
                self.smooth[key] = self.formula_of(key, row, False)
            return self.smooth[key]
        if key in self.nodes:
            return self.shared(key, row, lambda any_row: self.formula_of(key, any_row, True))
        value = sympy.Symbol(key)
        if item.type in ("choice", "text"):
            value = Choice(value, Str(key), *(Option(str(option)) for option in item.options))
        return Cell(value, *row.indices) if row.indices else value

    def formula_of(self, key: str, row: Row, sharp: bool) -> Expr:
        node = self.nodes.get(key)
        if not isinstance(node, core.Solve):
            return self.value(node, (row,), sharp) if node else self.item(key, row)
        unknown, ends = sympy.Symbol(key, real=True), [self.value(end, (row,), True) for end in (node.low, node.high)]
        outer, self.solving = self.solving, {key: (unknown, node.trial)}
        sides, self.solving = [self.value(side, (row,), True) for side in (node.left, node.right)], outer
        return AtRoot(unknown, *sides, (unknown, *ends))

    def holds(self, node: core.Node, frames: Frames) -> Expr:
        value = self.value(node, frames, True)
        return value if value.is_Symbol and not self.items[value.name].optional else truth(value)

    def value(self, node: core.Node, frames: Frames, sharp: bool) -> Expr:
        match node:
            case core.Constant(value):
                return _constant(value)
            case core.Read(key, frame, path):
                return self.item(key, self.reach(frames[frame], path), sharp)
            case core.Given(read):
                return Given(self.value(read, frames, sharp))
            case core.Formula():
                return self.formula(node, frames, sharp)
            case core.Logic(operator, operands):
                tests = [self.holds(each, frames) for each in operands]
                return (sympy.Or if operator == "or" else sympy.And if all(map(self.is_plain, tests)) else And)(*tests)
            case core.Choose(branches, otherwise):
                pairs = (*branches, (core.TRUE, otherwise))
                cases = [(self.value(value, frames, sharp), self.holds(when, frames)) for when, value in pairs]
                if all(isinstance(value, sympy.Expr) and self.is_plain(when) for value, when in cases):
                    return sympy.Piecewise(*(cases[:-1] if cases[-1][0] is sympy.nan else cases))
                return Piecewise(*cases)
            case core.Stop():
                return sympy.nan
            case core.Noted(inner):
                return self.value(inner, frames, sharp)
            case core.Fold():
                return self.fold(node, frames, sharp)
            case core.Nearest():
                return self.nearest(node, frames, sharp)
            case core.Cells(cells) if self.is_data(frames[0]):
                return Cell(sympy.Tuple(*(self.value(cell, (), sharp) for cell in cells)), frames[0].indices[-1])
            case core.Cells(cells):
                return self.by_part(frames[0], lambda part, seen, _: self.value(cells[part], seen, sharp))
        raise NotImplementedError(node)

    def formula(self, node: core.Formula, frames: Frames, sharp: bool) -> Expr:
        if isinstance(node.exact, sympy.Not):
            return ~self.holds(node.operands[0], frames)
        domains = (guard.exact for guard in node.guards if guard.reason == "domain")
        has_edge = any(each.has(sympy.Ge, sympy.Le) or len(each.free_symbols) > 1 for each in domains)
        is_test = not isinstance(node.exact, sympy.Expr)
        steps = node.function in FUNCTIONS and FUNCTIONS[node.function].steps
        sharp = sharp or is_test or has_edge or steps
        operands = [self.value(each, frames, sharp) for each in node.operands]
        if node.exact.is_Relational and all(isinstance(each, sympy.Expr) and self.is_plain(each) for each in operands):
            return relation(filled(node.exact.lhs, operands), node.exact.rel_op, filled(node.exact.rhs, operands))
        if is_test or steps or (sharp and node.floats != node.exact):
            return (Test if is_test else Tolerant)(Form(node.exact, node.floats), *operands)
        value = filled(node.exact, operands)
        return value.rewrite("plain") if isinstance(value, Min | Max) and all(map(self.exists, operands)) else value

    def is_plain(self, value: Expr) -> bool:
        """Whether it is arithmetic on single numbers that are always given, or a test of such: sympy's own will do."""
        if value.is_Symbol:
            return self.exists(value) and self.items[value.name].type == "number"
        is_own = isinstance(value, Value | Piecewise | sympy.Piecewise | Given | Test | And) or value is sympy.nan
        return not self.tabular and not is_own and all(map(self.is_plain, value.args))

    def exists(self, value: Expr) -> bool:
        """Whether it is so simple that it has a value in every case, and sympy's own `Min` will do."""
        if value.is_Symbol:
            return isinstance(item := self.items.get(value.name), Input) and not item.optional
        is_plain = value.is_Add or value.is_Mul or (value.is_Pow and value.exp.is_Integer and value.exp > 0)
        return bool(value.is_Rational or value is sympy.pi or (is_plain and all(map(self.exists, value.args))))

    def fold(self, node: core.Fold, frames: Frames, sharp: bool) -> Expr:
        rows, limits = self.every(node.rows, frames)
        inside = (*frames, rows[-1])
        where = self.if_there(rows, self.holds(node.where, inside))
        value, otherwise = self.value(node.value, inside, sharp), self.value(node.otherwise, frames, sharp)

        def total(term: Expr) -> Expr:
            return Sum(Piecewise((term, where), (0, True)), *limits)

        if node.kind == "sum":
            return total(value)
        if node.kind == "mean" and node.by:
            weight = self.value(node.by, inside, True)
            mean = total(value * weight) / total(weight)
            has_rows = compare(total(weight), "!=", 0)
            return mean if otherwise is sympy.nan else Piecewise((mean, has_rows), (otherwise, True))
        sign = 1 if node.kind in ("min", "first") else -1
        if node.by:
            by = sign * self.value(node.by, inside, True)
            return ArgMin(value, self.place_among(rows), where, otherwise, by, *limits)
        order = value if node.kind in ("min", "max") else self.place_among(rows)
        return First(value, sign * order, where, otherwise, *limits)

    def nearest(self, node: core.Nearest, frames: Frames, sharp: bool) -> Expr:
        row, key = self.reach(frames[node.read.frame], node.read.path), node.read.key
        assert row.table is not None
        otherwise, last = self.value(node.otherwise, frames, sharp), self.size(row.table) - 1
        if row.table not in self.nodes and not self.items[key].optional:
            beside = self.item(key, Row(row.table, (row.indices[0] + node.step,)), sharp)
            return Piecewise((otherwise, compare(row.indices[0], "==", last if node.step > 0 else 0)), (beside, True))
        other = Row(row.table, (*row.indices[:-1], self.index()))
        value, distance = self.item(key, other, sharp), node.step * (self.place(other) - self.place(row))
        has_it = Given(value) if self.items[key].optional else sympy.true
        where = self.if_there([other], compare(distance, ">", 0), has_it)
        return First(value, distance, where, otherwise, (other.indices[-1], 0, last))

    def parent(self, row: Row) -> Row:
        return Row(self.items[row.table or ""].table, row.indices[:-1])

    def reach(self, row: Row, path: Sequence[str]) -> Row:
        for link in path:
            if link == "source":
                ((source, _),) = self.parts(row.table or "")
                row = self.sources(source, row, row.indices[-1])[-1]
            else:
                row = self.parent(row) if link == "parent" else Row()
        return row

    def along(self, rows: core.Rows, frames: Frames, indices: Sequence[Expr]) -> list[Row]:
        """A row of each of the tables."""
        above = self.reach(frames[rows.frame], rows.path).indices
        return [Row(table, (*above, *indices[: n + 1])) for n, table in enumerate(rows.tables)]

    def every(self, rows: core.Rows, frames: Frames) -> tuple[list[Row], list[tuple[Expr, int, Expr]]]:
        """Any row of each of the tables, and the limits of their indices."""
        limits = [(self.index(), 0, self.size(table) - 1) for table in rows.tables]
        return self.along(rows, frames, [index for index, _, _ in limits]), limits

    def is_data(self, row: Row) -> bool:
        return bool(getattr(self.items[row.table or ""], "is_data", False))

    def parts(self, table: str) -> Sequence[tuple[core.Rows | None, core.Node]]:
        node = self.nodes[table]
        assert isinstance(node, core.Clip | core.Build)
        return node.parts if isinstance(node, core.Build) else [(node.source, core.TRUE)]

    def size(self, table: str) -> Expr:
        """How many rows it could have under one row of its parent."""
        if table in self.nodes:
            return sympy.Add(*(self.part_size(source) for source, _ in self.parts(table)))
        rows = sympy.Symbol(table)
        return Piecewise((rows, Given(rows)), (0, True)) if self.items[table].optional else rows

    def part_size(self, source: core.Rows | None) -> Expr:
        return prod(map(self.size, source.tables if source else ()))

    def sources(self, source: core.Rows | None, row: Row, index: Expr) -> list[Row]:
        """The row that a part makes its row of this index from, after those that lead to it."""
        if source is None:
            return []
        indices = [index]
        for size in map(self.size, source.tables[:0:-1]):
            whole = sympy.floor(indices[0] / size)
            indices[:1] = whole, indices[0] - whole * size
        return self.along(source, (self.parent(row),), indices)

    def by_part(self, row: Row, write: Callable[[int, Frames, list[Row]], Expr]) -> Expr:
        """What `write` gives for the part that makes the row, the frames that it sees, and its `sources`."""
        cases, start, parts = [], sympy.S.Zero, self.parts(row.table or "")
        for part, (source, _) in enumerate(parts):
            sources = self.sources(source, row, row.indices[-1] - start)
            start += self.part_size(source)
            is_its = part == len(parts) - 1 or compare(row.indices[-1], "<", start)
            cases.append((write(part, (self.parent(row), *sources[-1:]), sources), is_its))
        return Piecewise(*cases)

    def if_there(self, rows: Sequence[Row], *tests: Expr) -> Expr:
        return And(*map(self.is_there, rows), *tests)

    def is_there(self, row: Row) -> Expr:
        node = self.nodes.get(table := row.table or "")
        if not isinstance(node, core.Clip | core.Build) or self.is_data(row):
            return sympy.true

        def made(part: int, frames: Frames, sources: list[Row]) -> Expr:
            return self.if_there(sources, self.holds(self.parts(table)[part][1], frames))

        def write(row: Row) -> Expr:
            frames = (self.parent(row),)
            tests = [self.holds(node.when, frames), truth(self.by_part(row, made))]
            if isinstance(node, core.Clip):
                ends = (self.item(f"{table}.{name}", row) for name in ("top", "bottom"))
                tests.append(Test(_THICK, *ends, *(self.value(end, frames, True) for end in (node.start, node.end))))
            return And(*tests)

        return truth(self.shared(table, row, write, " has row"))

    def place(self, row: Row) -> Expr:
        """A whole number, less than the table's size, that puts its rows in order."""
        node = self.nodes.get(table := row.table or "")
        if not isinstance(node, core.Clip | core.Build):
            return row.indices[-1]

        def as_made(row: Row) -> Expr:
            def placed(part: int, frames: Frames, sources: list[Row]) -> Expr:
                return sum(self.part_size(source) for source, _ in self.parts(table)[:part]) + self.place_among(sources)

            is_plain = all(t not in self.nodes for source, _ in self.parts(table) if source for t in source.tables)
            return row.indices[-1] if is_plain else self.by_part(row, placed)

        def key(row: Row) -> Expr:
            if isinstance(node, core.Build):
                return self.item(node.order_by or "", row)
            return self.item(f"{node.source.tables[-1]}.top", self.reach(row, ("source",)))

        def rank(row: Row) -> Expr:
            other = Row(table, (*row.indices[:-1], self.index()))
            is_tied = compare(key(other), "==", key(row)) & compare(as_made(other), "<", as_made(row))
            is_before = self.if_there([other], compare(key(other), "<", key(row)) | is_tied)
            return Sum(Piecewise((1, is_before), (0, True)), (other.indices[-1], 0, self.size(table) - 1))

        is_sorted = node.order_by if isinstance(node, core.Build) else node.source.tables[-1] in self.nodes
        return self.shared(table, row, rank if is_sorted else as_made, " place of row")

    def place_among(self, rows: Sequence[Row]) -> Expr:
        """Of the last, among all that are under the parent of the first."""
        place = sympy.S.Zero
        for row in rows:
            place = place * self.size(row.table or "") + self.place(row)
        return place
