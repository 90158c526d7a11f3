"""One formula's partial derivatives, from sympy."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import sympy

from kijun.compile.symbolic import Builder, Expr
from kijun.language import tree
from kijun.language.model import Item
from kijun.language.tree import Node
from kijun.language.units import Unit

CORNERED = ("min", "max", "abs", "floor", "ceil")
"""Functions whose slope depends on the branch that was taken."""


class Partials(Builder):
    """The formula as a smooth function of its `leaves`: names, aggregates, neighbours and cornered functions."""

    def __init__(self, items: Mapping[str, Item], node: Node, unit: Unit) -> None:
        self.items = items
        self.leaves: list[Node] = []
        self.symbols: list[Expr] = []
        self.expression = self.into(node, unit)
        self.compiled: dict[int, Callable[..., Any]] = {}

    def leaf(self, node: Node) -> Expr:
        if node not in self.leaves:
            self.symbols.append(sympy.Symbol(f"x{len(self.leaves)}"))
            self.leaves.append(node)
        return self.symbols[self.leaves.index(node)]

    def unit_of(self, name: tree.Name) -> Unit:
        return self.items[name.key].unit

    def call(self, node: tree.Call) -> Expr:
        return self.leaf(node) if node.function in CORNERED else super().call(node)

    def at(self, index: int, values: Sequence[float]) -> float:
        """The derivative by one leaf; NaN where it has none."""
        if index not in self.compiled:
            self.compiled[index] = self._function(self.expression.diff(self.symbols[index]))
        try:
            return float(self.compiled[index](*values))
        except (ArithmeticError, ValueError, TypeError):
            return math.nan

    def _function(self, derivative: Expr) -> Callable[..., Any]:
        if derivative.has(sympy.zoo, sympy.nan):
            return lambda *_: math.nan
        if derivative.is_number:
            constant = derivative.evalf(17)
            return lambda *_: constant
        function: Callable[..., Any] = sympy.lambdify(self.symbols, derivative, "math", docstring_limit=0)
        return function
