"""Arithmetic as written, as sympy with exact rationals. Unit conversions become plain factors."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

import sympy

from kijun.language import tree
from kijun.language.tree import Node
from kijun.language.units import ONE, RADIAN, Unit

Expr = Any

_FUNCTIONS = {
    **{name: getattr(sympy, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan", "tanh")},
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x, 10),
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
    "pow": sympy.Pow,
}


def factor(unit: Unit, wanted: Unit) -> Expr:
    """What a magnitude in `unit` is multiplied by to be in `wanted`."""
    exact = sympy.S.One
    if unit != wanted:
        for atom, exponent in (unit / wanted).terms:
            exact *= (sympy.Rational(atom.size) * sympy.pi**atom.pi_power) ** sympy.Rational(exponent)
    return exact


class Builder(ABC):
    """Gives a node's magnitude in the node's own unit. A subclass says what names and aggregates are."""

    @abstractmethod
    def leaf(self, node: Node) -> Expr:
        """A name's value in its item's unit, or the value of an aggregate or a neighbour."""

    @abstractmethod
    def unit_of(self, name: tree.Name) -> Unit: ...

    def number(self, node: tree.Number) -> Expr:
        return sympy.Rational(node.value)

    def group(self, inner: Expr) -> Expr:
        return inner

    def function(self, name: str, *arguments: Expr) -> Expr:
        return _FUNCTIONS[name](*arguments)

    def into(self, node: Node, unit: Unit) -> Expr:
        return self.scaled(self.build(node), node.unit, unit)

    def scaled(self, value: Expr, unit: Unit, wanted: Unit) -> Expr:
        ratio = factor(unit, wanted)
        return value if ratio == 1 else self.group(value) * ratio

    def build(self, node: Node) -> Expr:
        match node:
            case tree.Number():
                return self.number(node)
            case tree.Pi():
                return sympy.pi
            case tree.Group(inner):
                return self.group(self.build(inner))
            case tree.Unary(_, operand):
                return -self.build(operand)
            case tree.Binary():
                return self.binary(node)
            case tree.Call():
                return self.call(node)
            case tree.Name(read_in=Unit() as unit):
                return self.scaled(self.leaf(node), self.unit_of(node), unit)
        return self.leaf(node)

    def binary(self, node: tree.Binary) -> Expr:
        left, right = node.left, node.right
        if node.operator in "+-":
            a, b = self.into(left, node.unit), self.into(right, node.unit)
            return a + b if node.operator == "+" else a - b
        if node.operator == "^":
            return self.function(
                "pow", self.into(left, left.unit if left.unit.dimension else ONE), self.into(right, ONE)
            )
        a, b = self.build(left), self.build(right)
        if node.operator == "*":
            return a * b * factor(left.unit * right.unit, node.unit)
        return a / b * factor(left.unit / right.unit, node.unit)

    def call(self, node: tree.Call) -> Expr:
        unit = node.argument_unit
        value = self.function(node.function, *(self.into(argument, unit) for argument in node.arguments))
        return value * factor(RADIAN, node.unit) if node.function in ("asin", "acos", "atan") else value
