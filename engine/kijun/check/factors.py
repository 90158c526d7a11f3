"""A product as a flat list of factors, and the bare numbers among them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from kijun.language import tree
from kijun.language.model import Item, Rule
from kijun.language.tree import Node


@dataclass(frozen=True)
class Factor:
    node: Node
    power: int
    """1, or -1 for a divisor."""


def factors_of(node: Node, power: int = 1) -> Iterator[Factor]:
    inner = node.inner if isinstance(node, tree.Group) else node
    if isinstance(inner, tree.Binary) and inner.operator in "*/":
        yield from factors_of(inner.left, power)
        yield from factors_of(inner.right, power if inner.operator == "*" else -power)
    else:
        yield Factor(node, power)


def products(node: Node) -> Iterator[Node]:
    """Each whole product in a formula."""
    parts = [part.node for part in factors_of(node)]
    yield from [node] if len(parts) > 1 else ()
    yield from (found for part in (parts if len(parts) > 1 else node.children()) for found in products(part))


def constants(node: Node, power: int, items: Mapping[str, Item]) -> Iterator[tuple[float, int]]:
    """The sizes of the bare numbers and pi among a factor, also where one of the `items` names them."""
    for part in factors_of(node, power):
        inner = unsigned(part.node)[0]
        named = items.get(inner.key) if isinstance(inner, tree.Name) else None
        if isinstance(inner, tree.Pi):
            yield math.pi, part.power
        elif isinstance(inner, tree.Number) and not inner.unit.terms and inner.value:
            yield float(inner.value), part.power
        elif isinstance(named, Rule) and (formula := _fixed(named)):
            yield from constants(formula, part.power, items)


def unsigned(node: Node) -> tuple[Node, int]:
    """The node without its brackets and minus signs, and the sign that those give it."""
    if not isinstance(node, tree.Group | tree.Unary):
        return node, 1
    inner, sign = unsigned(next(node.children()))
    return inner, -sign if isinstance(node, tree.Unary) else sign


def _fixed(rule: Rule) -> Node | None:
    """The formula of a rule that only names some bare numbers."""
    formula = rule.cases[0].formula if len(rule.cases) == 1 and not rule.unit.terms else None
    is_fixed = formula and not any(isinstance(part, tree.Name) or part.unit.terms for part in formula.walk())
    return formula if is_fixed and rule.form != "argument" else None
