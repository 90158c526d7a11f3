"""The values of the parts of a formula, for showing. They come from what rows already hold, and add nothing to it."""

from __future__ import annotations

import math
import operator
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from kijun.backends.python.runtime import Row
from kijun.compile.runtime import ANGLE_TOLERANCE, FUNCTIONS, mean, settled
from kijun.language import tree
from kijun.language.model import Program
from kijun.language.tolerance import COMPARE
from kijun.language.tree import Node
from kijun.language.units import ONE, RADIAN, Unit

Rows = tuple[Row, ...]
Term = tuple[Row, bool, Any, float | None]
"""A row, whether it counted, its value and its weight."""

_UNKNOWN = (LookupError, ArithmeticError, ValueError)


class Peek:
    def __init__(self, program: Program, slots: Mapping[str, int]) -> None:
        self.items, self.slots = program.items, slots

    def known(self, node: Node, frames: Rows) -> Any:
        with suppress(*_UNKNOWN):
            return self.value(node, frames)
        return None

    def known_terms(self, node: tree.Aggregate, frames: Rows) -> list[Term]:
        terms = []
        with suppress(*_UNKNOWN):
            for term in self.terms(node, frames):
                terms.append(term)
        return terms[::-1] if node.function == "last" else terms

    def held(self, row: Row | None, key: str) -> Any:
        if row is None or self.slots[key] not in row:
            raise LookupError(key)
        return row[self.slots[key]]

    def holder(self, name: tree.Name, frames: Rows) -> Row | None:
        return frames[name.frame].reach(self.items[name.key].table)

    def into(self, node: Node, unit: Unit, frames: Rows) -> Any:
        value = self.value(node, frames)
        return node.unit.convert(value, unit) if node.type == "number" and node.unit != unit else value

    def value(self, node: Node, frames: Rows) -> Any:
        match node:
            case tree.Number(value):
                return float(value)
            case tree.Pi():
                return math.pi
            case tree.Truth(plain) | tree.Word(plain):
                return plain
            case tree.Name():
                if (found := self.held(self.holder(node, frames), node.key)) is None:
                    raise LookupError(node.key)
                return found if node.read_in is None else self.items[node.key].unit.convert(found, node.read_in)
            case tree.Group(inner):
                return self.value(inner, frames)
            case tree.Unary(sign, operand):
                return -self.value(operand, frames) if sign == "-" else not self.value(operand, frames)
            case tree.Logic(word, operands):
                return (all if word == "and" else any)(self.value(operand, frames) for operand in operands)
            case tree.Compare():
                parts = node.balanced.operands
                return all(map(self.holds, parts, node.operators, parts[1:], [frames] * len(parts)))
            case tree.Member(subject, options):
                return any(self.holds(subject, "==", option, frames) for option in options)
            case tree.Given(subject):
                return self.held(self.holder(subject, frames), subject.key) is not None
            case tree.Neighbour():
                return self.neighbour(node, frames)
            case tree.Binary():
                return self.binary(node, frames)
            case tree.Call():
                return self.call(node, frames)
        assert isinstance(node, tree.Aggregate)
        return self.aggregate(node, frames)

    def holds(self, left: Node, sign: str, right: Node, frames: Rows) -> bool:
        a, b = self.value(left, frames), self.into(right, left.unit, frames)
        return COMPARE[sign](a, b) if left.type == "number" else bool((a == b) == (sign == "=="))

    def neighbour(self, node: tree.Neighbour, frames: Rows) -> Any:
        row = self.holder(node.subject, frames)
        assert row is not None
        others = row.siblings[row.index + 1 :] if node.direction == "next" else row.siblings[: row.index][::-1]
        found = next((value for other in others if (value := self.held(other, node.subject.key)) is not None), None)
        return self.into(node.fallback, node.unit, frames) if found is None else found

    def binary(self, node: tree.Binary, frames: Rows) -> Any:
        left, right = node.left, node.right
        if node.operator in "+-":
            a, b = self.into(left, node.unit, frames), self.into(right, node.unit, frames)
            total = a + b if node.operator == "+" else a - b
            return settled(total, a) if node.may_cancel else total
        if node.operator == "^":
            base = self.into(left, left.unit if left.unit.dimension else ONE, frames)
            return math.pow(base, self.into(right, ONE, frames))
        apply = operator.mul if node.operator == "*" else operator.truediv
        return apply(left.unit, right.unit).convert(
            apply(self.value(left, frames), self.value(right, frames)), node.unit
        )

    def call(self, node: tree.Call, frames: Rows) -> float:
        unit = node.argument_unit
        arguments = [self.into(argument, unit, frames) for argument in node.arguments]
        value = FUNCTIONS[node.function](*arguments)
        if node.function in ("sin", "cos", "tan"):
            return settled(value, arguments[0], ANGLE_TOLERANCE)
        return RADIAN.convert(value, node.unit) if node.function in ("asin", "acos", "atan") else value

    def rows(self, table: str, frames: Rows) -> list[Row]:
        parent = self.items[table].table
        seen = next(filter(None, (frame.reach(parent) for frame in reversed(frames))), None)
        parents = [seen] if seen is not None else self.rows(parent or "", frames)
        return [row for holder in parents for row in self.held(holder, table) or ()]

    def terms(self, node: tree.Aggregate, frames: Rows) -> Iterator[Term]:
        for row in self.rows(node.table, frames)[:: -1 if node.function == "last" else 1]:
            inside = (*frames, row)
            if node.condition and not self.value(node.condition, inside):
                yield row, False, None, None
            else:
                value = self.into(node.body, node.unit, inside) if node.body else 1.0
                yield row, True, value, self.value(node.weight, inside) if node.weight else None

    def aggregate(self, node: tree.Aggregate, frames: Rows) -> Any:
        pairs = ((value, 1.0 if weight is None else weight) for _, on, value, weight in self.terms(node, frames) if on)
        values = (value for value, _ in pairs)
        if node.function in ("any", "all"):
            return (any if node.function == "any" else all)(values)
        if node.function in ("sum", "count"):
            return math.fsum(values)
        if node.function == "mean":
            found = mean(list(pairs))
        elif node.function in ("min", "max"):
            found = (min if node.function == "min" else max)(values, default=None)
        else:
            found = next(values, None)
        if found is None and node.fallback is None:
            raise LookupError(node.table)
        return self.into(node.fallback, node.unit, frames) if found is None and node.fallback else found
