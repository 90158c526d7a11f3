"""One formula as a term. An aggregate or a neighbour is a free value, held only to what some row must show."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from kijun.language import tree
from kijun.language.model import Item
from kijun.language.tree import Node
from kijun.language.units import ONE, RADIAN, Unit
from kijun.maintain.prove.cells import AnyRow, Cell, Scope
from kijun.maintain.prove.functions import Functions, outside_domain
from kijun.maintain.prove.terms import (
    UNITY,
    ZERO,
    Term,
    Theory,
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


@dataclass
class Shared:
    """What a program and its mutants have in common."""

    theory: Theory
    functions: Functions
    free: dict[Any, tuple[str, str]] = field(default_factory=dict)
    """For each aggregate or neighbour: its value, and whether any row gave one."""
    rows: dict[Any, AnyRow] = field(default_factory=dict)


class Formulas(ABC):
    def __init__(self, items: Mapping[str, Item], shared: Shared) -> None:
        self.items, self.shared, self.theory = items, shared, shared.theory

    @abstractmethod
    def cell(self, key: str, row: AnyRow) -> Cell: ...

    @abstractmethod
    def new_row(self, table: str, parent: AnyRow) -> AnyRow: ...

    def original(self, node: tree.Aggregate) -> tree.Aggregate:
        """In a mutant, the aggregate before the edit."""
        return node

    def read(self, key: str, row: AnyRow, scope: Scope, needed: bool = True) -> Cell:
        holder = row.reach(self.items[key].table)
        assert holder is not None, key
        cell = self.cell(key, holder)
        scope.cell.reads.append((cell, scope.path))
        scope.stop(some(cell.stops, needed and negate(cell.given)))
        scope.refuse(cell.refuses)
        return cell

    def any_row(self, table: str, scope: Scope, site: Any = None) -> AnyRow:
        """One of the rows that the scope sees: the same for the same `site`, and with none a new one."""
        above = self.items[table].table
        parent = next(filter(None, (frame.reach(above) for frame in reversed(scope.frames))), None)
        if parent is None:
            assert above is not None
            parent = self.any_row(above, scope, site)
        if scope.cell.item.key != table:
            self.read(table, parent, scope.where(parent.exists))
        if site is None:
            return self.new_row(table, parent)
        key = scope.cell.item.key, site, table, parent
        if key not in self.shared.rows:
            self.shared.rows[key] = self.new_row(table, parent)
        return self.shared.rows[key]

    def named(self, node: Node, scope: Scope, unit: Unit | None = None) -> Term:
        value = self.term(node, scope)
        if node.type == "number" and unit is not None:
            value = _scaled(value, node.unit, unit)
        return self.theory.name(value, node.type == "boolean")

    def term(self, node: Node, scope: Scope) -> Term:
        match node:
            case tree.Number(value) | tree.Truth(value):
                return value
            case tree.Pi():
                return exact(math.pi)
            case tree.Word(word):
                return self.theory.option(word)
            case tree.Name():
                found = self.read(node.key, scope.frames[node.frame], scope).value
                return found if node.read_in is None else _scaled(found, self.items[node.key].unit, node.read_in)
            case tree.Given(subject):
                return self.read(subject.key, scope.frames[subject.frame], scope, needed=False).given
            case tree.Group(inner):
                return self.term(inner, scope)
            case tree.Unary(sign, operand):
                value_of = self.term(operand, scope)
                return negate(value_of) if sign == "not" else arithmetic("-", ZERO, value_of)
            case tree.Logic(word, operands):
                parts = []
                for operand in operands:
                    parts.append(self.named(operand, scope))
                    scope = scope.where(parts[-1] if word == "and" else negate(parts[-1]))
                return (every if word == "and" else some)(*parts)
            case tree.Compare(signs, operands):
                parts, left = [], self.named(operands[0], scope)
                for sign, operand in zip(signs, operands[1:], strict=True):
                    right = self.named(operand, scope.where(*parts), operands[0].unit)
                    parts, left = [*parts, compare(sign, left, right)], right
                return every(*parts)
            case tree.Member(subject, options):
                left = self.named(subject, scope)
                return some(*(compare("==", left, self.named(option, scope, subject.unit)) for option in options))
            case tree.Binary():
                return self.binary(node, scope)
            case tree.Call():
                return self.call(node, scope)
            case tree.Neighbour():
                return self.neighbour(node, scope)
        assert isinstance(node, tree.Aggregate)
        return self.aggregate(node, scope)

    def binary(self, node: tree.Binary, scope: Scope) -> Term:
        left, sign, right = node.left, node.operator, node.right
        if sign in "+-":
            a, b = (_scaled(self.term(side, scope), side.unit, node.unit) for side in (left, right))
            return arithmetic(sign, a, b)
        if sign == "^":
            a, b = self.named(left, scope, left.unit if left.unit.dimension else ONE), self.named(right, scope, ONE)
            if isinstance(b, Fraction) and b < 0:
                self.divide(left, a, scope)
            scope.stop(outside_domain("pow", (a, b)))
            return self.shared.functions("pow", (a, b))
        a, b = self.term(left, scope), self.named(right, scope)
        if sign == "/":
            self.divide(right, b, scope)
        unit = left.unit * right.unit if sign == "*" else left.unit / right.unit
        return _scaled(self.theory.product(sign, a, b), unit, node.unit)

    def divide(self, divisor: Node, value: Term, scope: Scope) -> None:
        if (is_zero := compare("==", value, ZERO)) is not False:
            scope.cell.divisors.append((divisor, scope.path, value))
            scope.stop(is_zero)

    def call(self, node: tree.Call, scope: Scope) -> Term:
        unit = node.argument_unit
        arguments = [self.named(argument, scope, unit) for argument in node.arguments]
        scope.stop(outside_domain(node.function, arguments))
        value = self.shared.functions(node.function, arguments)
        return _scaled(value, RADIAN, node.unit) if node.function in ("asin", "acos", "atan") else value

    def neighbour(self, node: tree.Neighbour, scope: Scope) -> Term:
        key = node.subject.key
        row = scope.frames[node.subject.frame].reach(self.items[key].table)
        assert row is not None and row.table and row.parent
        site, among = (node.direction, key, row), replace(scope, frames=(row.parent,))
        table, other = row.table, self.any_row(row.table, among, site)
        cell = self.read(key, other, scope.where(other.exists), needed=False)
        scope.where(other.exists).settles(site, cell.given, cell.value)
        if site not in self.shared.free:
            value, found = self.shared.free[site] = (
                self.theory.variable(node.type == "boolean"),
                self.theory.variable(True),
            )

            def facts() -> list[Term]:
                witness = self.cell(key, self.any_row(table, among.aside()))
                return [implies(found, every(witness.row.exists, witness.given, compare("==", value, witness.value)))]

            self.theory.know(value, facts)
            self.theory.plausible[found] = negate(found)
        value, found = self.shared.free[site]
        return choose(found, value, self.named(node.fallback, scope.where(negate(found)), node.unit))

    def aggregate(self, node: tree.Aggregate, scope: Scope) -> Term:
        site = replace(self.original(node), fallback=None), scope.frames
        inside = scope.inside(self.any_row(node.table, scope, site))
        counts, body, weight = self.in_row(node, inside)
        idle: Term = node.function == "all" if node.type == "boolean" else ZERO
        weighs = choose(counts, ZERO if node.function in ("sum", "count", "any", "all") else weight, ZERO)
        inside.settles(site, choose(counts, body, idle), weighs)
        if site not in self.shared.free:
            value, found = self.shared.free[site] = (
                self.theory.variable(node.type == "boolean"),
                self.theory.variable(True),
            )
            self.theory.know(value, lambda: self.witnessed(node, scope.aside(), value, found))
            self.theory.plausible[value] = every(inside.frames[-1].exists, counts, found, compare("==", value, body))
        value, found = self.shared.free[site]
        if node.function in ("sum", "count", "any", "all"):
            return value
        if node.fallback is None:
            scope.stop(negate(found))
            return value
        return choose(found, value, self.named(node.fallback, scope.where(negate(found)), node.unit))

    def in_row(self, node: tree.Aggregate, scope: Scope) -> tuple[Term, Term, Term]:
        """Whether the innermost row counts, its value and its weight."""
        counts = self.named(node.condition, scope) if node.condition else True
        scope = scope.where(counts)
        body = self.named(node.body, scope, node.unit) if node.body else UNITY
        return counts, body, self.named(node.weight, scope) if node.weight else UNITY

    def witnessed(self, node: tree.Aggregate, scope: Scope, value: str, found: str) -> Iterator[Term]:
        """What some row must show, for the aggregate to have this value."""

        def a_row(sign: str, bound: Term) -> Term:
            row = self.any_row(node.table, scope)
            counts, body, weight = self.in_row(node, scope.inside(row))
            return every(row.exists, counts, some(compare(sign, body, bound), compare("<", weight, ZERO)))

        if node.function in ("any", "all"):
            telling = node.function == "any"
            yield implies(compare("==", value, telling), a_row("==", telling))
        elif node.function in ("sum", "count"):
            yield from (implies(compare(sign, value, ZERO), a_row(sign, ZERO)) for sign in "<>")
            yield apply("is_int", value) if node.function == "count" else True
        else:
            yield from (
                implies(found, a_row(sign, value)) for sign in (("<=", ">=") if node.function == "mean" else ("==",))
            )


def _scaled(value: Term, unit: Unit, wanted: Unit) -> Term:
    return value if unit == wanted else arithmetic("*", value, exact(unit.ratio(wanted)))
