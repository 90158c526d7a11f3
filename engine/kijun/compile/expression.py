"""A rule as one sympy expression of the inputs, for people and programs to work on."""

from __future__ import annotations

from itertools import count
from math import prod
from typing import Any

import sympy

from kijun.check.names import reachable
from kijun.compile.symbolic import Builder, Expr
from kijun.language import tree
from kijun.language.model import Program, Rule
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit

MAX_CASES_COMPARED = 100
"""Where a comparison would split into more, the rules with cases in it keep their names."""
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}


class Option(sympy.Symbol):  # type: ignore[misc]
    """An option of a choice: a constant that equals a symbol of its name and no other option."""

    @property
    def free_symbols(self) -> set[Any]:
        return set()

    def _eval_Eq(self, other: Any) -> Any:
        if isinstance(other, Option) or getattr(other, "name", None) == self.name:
            return sympy.true if other.name == self.name else sympy.false
        return None


def expression(program: Program, key: str) -> Expr:
    table = program.items[key].table
    return _Expander(program).item(key, sympy.Symbol("row") if table else None)


def _case_by_case(sign: str, left: Expr, right: Expr) -> Expr:
    """A comparison with the cases in its sides multiplied out. sympy's own way fails on a gap or a refusal."""
    sides = sympy.Tuple(left, right)
    cases = next((part for part in sympy.preorder_traversal(sides) if isinstance(part, sympy.Piecewise)), None)
    if cases is None:
        if sides.has(sympy.zoo) or sympy.nan in sides or any(s.is_number and not s.is_real for s in sides):
            return sympy.false
        return _RELATIONS[sign](left, right, evaluate=bool(left.is_number and right.is_number))
    value = sympy.false
    for result, when in reversed(cases.args):
        holds = sympy.false if result is sympy.nan else _case_by_case(sign, *sides.xreplace({cases: result}))
        value = holds if when == sympy.true else sympy.ITE(when, holds, value)
    return value


class _Expander(Builder):
    """A cell is a function of its row, such as `layers.gamma(i_1)`; a row's parent is `table(i_1)`."""

    def __init__(self, program: Program) -> None:
        self.items = program.items
        self.frames: tuple[tuple[str | None, Expr], ...] = ()
        self.done: dict[tuple[str, Expr], Expr] = {}
        self.indices = count(1)
        self.in_condition = self.by_name = False

    def item(self, key: str, row: Expr) -> Expr:
        item = self.items[key]
        if not isinstance(item, Rule) or not item.cases:
            return self.named(key, row)
        if (key, row) not in self.done:
            outer = self.frames, self.in_condition
            self.frames, self.in_condition = ((item.table, row),), False
            self.done[key, row] = self.rule(item)
            self.frames, self.in_condition = outer
        return self.done[key, row]

    def named(self, key: str, row: Expr) -> Expr:
        return sympy.Symbol(key) if row is None else sympy.Function(key)(row)

    def rule(self, rule: Rule) -> Expr:
        unit = rule.unit if rule.empirical is None else ONE
        cases = [
            (self.value(case.formula, unit), self.condition(case.when) if case.when else sympy.true)
            if case.formula
            else (
                sympy.false if rule.type == "boolean" else sympy.nan,
                self.condition(case.when) if case.when else True,
            )
            for case in rule.cases
        ]
        if rule.type == "boolean":
            value = sympy.false
            for result, when in reversed(cases):
                value = result if when == sympy.true else sympy.ITE(when, result, value)
            return value
        value = sympy.Piecewise(*cases, evaluate=False) if cases[0][1] != sympy.true else cases[0][0]
        for bound, function in ((rule.cap, "min"), (rule.floor, "max")):
            if bound:
                value = self.function(function, value, self.into(bound, rule.unit))
        return value

    def function(self, name: str, *arguments: Expr) -> Expr:
        if name in ("min", "max") and not all(argument.is_number for argument in arguments):
            # sympy's search for a redundant argument takes minutes on a large expression.
            return (sympy.Min if name == "min" else sympy.Max)(*arguments, evaluate=False)
        return super().function(name, *arguments)

    def condition(self, node: Node) -> Expr:
        outer, self.in_condition = self.in_condition, True
        value = self.value(node)
        self.in_condition = outer
        return value

    def value(self, node: Node, unit: Unit | None = None) -> Expr:
        if node.type == "number":
            return self.into(node, node.unit if unit is None else unit)
        match node:
            case tree.Truth(value):
                return sympy.true if value else sympy.false
            case tree.Word(text):
                return Option(text)
            case tree.Group(inner):
                return self.value(inner)
            case tree.Unary(_, operand):
                return sympy.Not(self.condition(operand))
            case tree.Logic(word, operands):
                return (sympy.And if word == "and" else sympy.Or)(*map(self.condition, operands))
            case tree.Compare(signs, operands):
                return sympy.And(*map(self.relation, operands, signs, operands[1:]))
            case tree.Member(subject, options):
                return sympy.Or(*(self.relation(subject, "==", option) for option in options))
            case tree.Given(subject):
                row = self.row(subject)
                if row is None:
                    return sympy.Symbol(f"given({subject.key})")
                return sympy.Eq(sympy.Function("given")(self.named(subject.key, row)), 1)
        found = self.leaf(node)
        is_cell = node.type == "boolean" and isinstance(found, sympy.core.function.AppliedUndef)
        return sympy.Eq(found, 1) if is_cell else found

    def relation(self, left: Node, sign: str, right: Node) -> Expr:
        outer, self.in_condition = self.in_condition, True
        a, b = self.value(left), self.value(right, left.unit)
        self.in_condition = outer
        if left.type == "boolean":
            return sympy.Equivalent(a, b) if sign == "==" else sympy.Xor(a, b)
        if prod(len(cases.args) for cases in sympy.Tuple(a, b).atoms(sympy.Piecewise)) > MAX_CASES_COMPARED:
            outer, self.by_name = self.by_name, True
            a, b = self.value(left), self.value(right, left.unit)
            self.by_name = outer
        return _case_by_case(sign, a, b)

    def row(self, name: tree.Name) -> Expr:
        (own, row), table = self.frames[name.frame], self.items[name.key].table
        if table is None or table == own:
            return None if table is None else row
        assert any(key == table for key, _ in reachable(self.items, own))
        return sympy.Function(table)(row)

    def unit_of(self, name: tree.Name) -> Unit:
        return self.items[name.key].unit

    def leaf(self, node: Node) -> Expr:
        if isinstance(node, tree.Name):
            row = self.row(node)
            value = self.item(node.key, row)
            # sympy multiplies out the cases within a condition, which never ends for a table's.
            tabular = row is not None or value.has(sympy.Sum)
            keeps_name = self.by_name or (self.in_condition and tabular)
            return self.named(node.key, row) if keeps_name and value.has(sympy.Piecewise) else value
        if isinstance(node, tree.Neighbour):
            subject = self.named(node.subject.key, self.row(node.subject))
            return sympy.Function(node.direction)(subject, self.value(node.fallback, node.unit))
        assert isinstance(node, tree.Aggregate)
        return self.aggregate(node)

    def aggregate(self, node: tree.Aggregate) -> Expr:
        index, outer = sympy.Symbol(f"i_{next(self.indices)}", integer=True), self.frames
        parent = next((row for table, row in outer[::-1] if table and table == self.items[node.table].table), None)
        rows = (index, 1, self.named(f"count({node.table})", parent))
        if self.in_condition and (node.condition or node.function != "sum"):
            return self.named(f"{node.function}_{index.name[2:]}({node.table})", parent)
        self.frames = (*outer, (node.table, index))
        where = self.condition(node.condition) if node.condition else sympy.true
        body = self.value(node.body, node.unit) if node.body else sympy.S.One
        weight = self.value(node.weight) if node.weight else sympy.S.One
        self.frames = outer

        def total(term: Expr) -> Expr:
            term = term if where == sympy.true else sympy.Piecewise((term, where), (0, True), evaluate=False)
            return sympy.Sum(term, rows)

        if node.function in ("sum", "count"):
            return total(body)
        fallback = [self.value(node.fallback, node.unit)] if node.fallback else []
        if node.function == "mean":
            value = total(body * weight) / total(weight)
            return sympy.Function("else")(value, *fallback) if fallback else value
        return sympy.Function(node.function)(sympy.Lambda(index, sympy.Tuple(body, where)), rows[2], *fallback)
