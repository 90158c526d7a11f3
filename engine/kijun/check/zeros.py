"""Which sums must come to exactly 0 where they do on paper: 2.2 - 1.2 - 1 is 2e-16 to a machine.

It matters only to what divides by the sum, takes its root or logarithm, or compares it with 0. The rest stay plain.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from kijun.language import tree
from kijun.language.model import Input, Item
from kijun.language.tree import Node

_FAILS_AT_ZERO = ("sqrt", "ln", "log10")
_NOT_ZERO_AT_ZERO = ("exp", "cos", "acos")


def with_exact_zeros(items: Mapping[str, Item], order: Sequence[str]) -> dict[str, Item]:
    """The typed items, with `may_cancel` set on those sums."""
    marked, watched = dict(items), set[str]()
    for key in reversed([key for key in order if key in items]):
        found = [part for formula in items[key].formulas() for part in _watched(formula, key in watched)]
        watched |= {part.key for part in found if isinstance(part, tree.Name)}
        if sums := {id(part) for part in found if isinstance(part, tree.Binary) and not _is_exact(part, items)}:
            marked[key] = _marked(items[key], sums)
    return marked


def _watched(node: Node, matters: bool) -> Iterator[Node]:
    """The sums and names within a formula whose being 0 matters."""
    matters = matters and node.type == "number"
    children = [(child, matters) for child in node.children()]
    match node:
        case tree.Name() | tree.Binary("+" | "-") if matters:
            yield node
        case tree.Binary("/", left, right):
            children = [(left, matters), (right, True)]
        case tree.Binary("^", left, right):
            whole = isinstance(right, tree.Number) and right.value.denominator == 1
            children = [(left, matters or not whole), (right, False)]
        case tree.Call(name, arguments):
            inside = name in _FAILS_AT_ZERO or (matters and name not in _NOT_ZERO_AT_ZERO)
            children = [(argument, inside) for argument in arguments]
        case tree.Compare():
            sides = node.balanced.operands
            with_zero = any(isinstance(side, tree.Number) and not side.value for side in sides)
            children = [(side, with_zero) for side in sides]
    for child, inside in children:
        yield from _watched(child, inside)


def _is_exact(node: tree.Binary, items: Mapping[str, Item]) -> bool:
    """Numbers alone are folded exactly, and two equal numbers as typed are the same float."""

    def as_typed(side: Node) -> bool:
        given = isinstance(side, tree.Name) and side.read_in is None and isinstance(items.get(side.key), Input)
        return side.unit == node.unit and (given or isinstance(side, tree.Number))

    return all(map(as_typed, node.children())) or not any(isinstance(p, tree.Name | tree.Call) for p in node.walk())


def _marked(item: Item, sums: set[int]) -> Item:
    def mark(node: Node) -> Node:
        rebuilt = node.map(mark)
        return replace(rebuilt, may_cancel=True) if id(node) in sums and isinstance(rebuilt, tree.Binary) else rebuilt

    return item.map(mark)
