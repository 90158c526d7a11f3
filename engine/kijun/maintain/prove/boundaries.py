"""Conditions with their boundaries taken in, to find where two cases meet."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from kijun.language import tree
from kijun.language.model import Input, Item, Rule
from kijun.language.tree import Node
from kijun.maintain.prove.cells import Scope
from kijun.maintain.prove.items import Edited, Encoder
from kijun.maintain.prove.terms import Term, arithmetic, choose, compare, every, negate

_CLOSED = {"<": "<=", ">": ">="}
_OPEN = {"<=": "<", ">=": ">"}
_HAIR = Fraction(1, 10**6)


class Beside(Edited):
    """Conditions at a point a hair away, which tells the cases that are neighbours from those with a third between."""

    def __init__(self, base: Encoder) -> None:
        super().__init__(base, base.items, ())
        self.moved: dict[str, str] = {}

    def takes(self, rule: Rule, index: int, scope: Scope) -> Term:
        *earlier, own = (self.term(case.when, scope) if case.when else True for case in rule.cases[: index + 1])
        return every(own, *map(negate, earlier))

    def term(self, node: Node, scope: Scope) -> Term:
        if isinstance(node, tree.Compare) and node.operands[0].type == "number":
            links = zip(node.operators, pairwise(node.operands), strict=True)
            return every(*(self.compared(replace(node, operators=(s,), operands=pair), scope) for s, pair in links))
        if not isinstance(node, tree.Name | tree.Aggregate | tree.Neighbour):
            return super().term(node, scope)
        formula = _plain_formula(self.items[node.key]) if isinstance(node, tree.Name) else None
        if formula is not None and node.type == "boolean":
            return self.term(formula, scope)
        value = self.base.term(node, scope)
        if node.type != "number" or not isinstance(value, str) or _is_stepped(node, self.items):
            return value
        if value not in self.moved:
            self.moved[value] = moved = self.theory.variable()
            size = self.shared.functions
            reach = arithmetic("*", arithmetic("+", size("abs", [value]), _HAIR), _HAIR)
            self.theory.know(moved, [compare("<=", size("abs", [arithmetic("-", moved, value)]), reach)])
        return self.moved[value]

    def compared(self, node: tree.Compare, scope: Scope) -> Term:
        """Only a comparison whose sides are equal can come out otherwise a hair away."""
        level = self.base.term(replace(node, operators=("==",)), scope)
        return choose(level, super().term(node, scope), self.base.term(node, scope))


def widened(node: Node, items: Mapping[str, Item], outward: bool = True) -> Node:
    """The condition with its boundary; or without it, where not `outward`. Whole numbers have no boundary."""
    match node:
        case tree.Unary("not", operand):
            return replace(node, operand=widened(operand, items, not outward))
        case tree.Group() | tree.Logic():
            return node.map(lambda part: widened(part, items, outward))
        case tree.Compare(signs, operands) if not all(_is_stepped(operand, items) for operand in operands):
            return replace(node, operators=tuple((_CLOSED if outward else _OPEN).get(sign, sign) for sign in signs))
        case tree.Name() if (formula := _plain_formula(items[node.key])) is not None:
            return widened(formula, items, outward)
    return node


def _plain_formula(item: Item) -> Node | None:
    """A rule's one formula, if it means the same wherever the rule's name stands."""
    formula = item.cases[0].formula if isinstance(item, Rule) and item.form == "formula" else None
    return None if formula is None or any(isinstance(node, tree.Aggregate) for node in formula.walk()) else formula


def _is_stepped(node: Node, items: Mapping[str, Item]) -> bool:
    """It doesn't vary smoothly: a constant, a count or a whole number."""
    match node:
        case tree.Name():
            item = items[node.key]
            if isinstance(item, Rule) and item.cases:
                return all(case.formula is None or _is_stepped(case.formula, items) for case in item.cases)
            return isinstance(item, Input) and item.integer
        case tree.Aggregate(function):
            return function == "count"
        case tree.Call("floor" | "ceil"):
            return True
    return all(_is_stepped(child, items) for child in node.children())
