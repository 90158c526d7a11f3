"""Conditions with their boundaries taken in, to find where two cases meet."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from kijun.parse import tree
from kijun.parse.model import Input, Item, Rule
from kijun.parse.tree import Node

_CLOSED = {"<": "<=", ">": ">="}
_OPEN = {"<=": "<", ">=": ">"}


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
