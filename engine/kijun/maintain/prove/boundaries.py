"""Conditions with their boundaries taken in, to find where two cases meet."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from fractions import Fraction

import sympy

from kijun.language.functions import FUNCTIONS
from kijun.language.model import Input, Rule
from kijun.lower import core
from kijun.lower.items import Core
from kijun.maintain.prove.cells import Scope
from kijun.maintain.prove.items import Edited, Encoder
from kijun.maintain.prove.terms import Term, arithmetic, choose, compare

_CLOSED = {"<": "<=", ">": ">="}
_OPEN = {"<=": "<", ">=": ">"}
_HAIR = Fraction(1, 10**6)


@dataclass(frozen=True)
class Widened(core.Node):
    """A condition with its boundary; or without it, where not `outward`. Whole numbers have no boundary."""

    inner: core.Node
    outward: bool = True


class Bordering(Edited):
    """Also reads `Widened` conditions."""

    def __init__(self, base: Encoder, lowered: Core | None = None, keys: Collection[str] = ()) -> None:
        super().__init__(base, lowered or base.core, keys)
        self.stepped: dict[str, bool] = {}

    def term(self, node: core.Node, scope: Scope) -> Term | None:
        if not isinstance(node, Widened):
            return super().term(node, scope)
        match inner := node.inner:
            case core.Logic(_, parts):
                inner = replace(inner, operands=tuple(Widened(part, node.outward) for part in parts))
            case core.Formula((part,), sympy.Not()):
                inner = replace(inner, operands=(Widened(part, not node.outward),))
            case core.Formula(_, test) if test.is_Relational and not self.is_stepped(inner):
                inner = _with_sign(inner, (_CLOSED if node.outward else _OPEN).get(test.rel_op, test.rel_op))
            case core.Read(key) if self.is_condition(key):
                there = replace(scope, frames=(scope.row(inner),))
                return self.term(Widened(self.core.nodes[key], node.outward), there)
        return self.term(inner, scope)

    def is_condition(self, key: str) -> bool:
        """The item only gives a name to one."""
        item, node = self.items[key], self.core.nodes.get(key)
        is_plain = isinstance(node, core.Formula | core.Logic | core.Read) and isinstance(item, Rule)
        return is_plain and item.type == "boolean" and not any(isinstance(n, core.Fold) for n in node.walk())  # type: ignore[union-attr]

    def is_stepped(self, node: core.Node) -> bool:
        """It doesn't vary smoothly: a constant, a count, a whole number or an option."""
        match node:
            case core.Read(key):
                if key not in self.stepped:
                    item = self.items[key]
                    self.stepped[key] = item.type != "number" or (isinstance(item, Input) and item.integer)
                    if isinstance(item, Rule) and item.type == "number":
                        self.stepped[key] = self.is_stepped(self.core.nodes[key])
                return self.stepped[key]
            case core.Choose(branches, otherwise):
                return all(map(self.is_stepped, (otherwise, *(value for _, value in branches))))
            case core.Solve():
                return False
            case core.Fold(kind):
                return kind != "mean" and self.is_stepped(node.value) and self.is_stepped(node.otherwise)
            case core.Formula(function=name) if name and FUNCTIONS[name].steps:
                return True
        return all(map(self.is_stepped, node.children()))


class Beside(Bordering):
    """Conditions at a point a hair away, which tells the cases that are neighbours from those with a third between."""

    def __init__(self, base: Encoder) -> None:
        super().__init__(base)
        self.moved: dict[str, str] = {}

    def term(self, node: core.Node, scope: Scope) -> Term | None:
        if isinstance(node, core.Formula) and node.exact.is_Relational:
            # Only a comparison whose sides are equal can come out otherwise a hair away.
            level = self.base.named(_with_sign(node, "=="), scope)
            return choose(level, self.formula(node, scope), self.base.formula(node, scope))
        if isinstance(node, core.Read) and self.is_condition(node.key):
            return self.term(self.core.nodes[node.key], replace(scope, frames=(scope.row(node),)))
        if not isinstance(node, core.Read | core.Fold | core.Nearest):
            return super().term(node, scope)
        value = self.base.named(node, scope)
        if not isinstance(value, str) or self.is_stepped(node):
            return value
        if value not in self.moved:
            self.moved[value] = moved = self.theory.variable()
            size = self.shared.arithmetic.size
            reach = arithmetic("*", arithmetic("+", size(value), _HAIR), _HAIR)
            self.theory.know(moved, [compare("<=", size(arithmetic("-", moved, value)), reach)])
        return self.moved[value]


def _with_sign(comparison: core.Formula, sign: str) -> core.Formula:
    return replace(comparison, exact=sympy.Rel(*comparison.exact.args, sign, evaluate=False))
