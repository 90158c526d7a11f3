"""Which numbers are never negative. A sum of them can't cancel, so it needs no care at 0."""

from __future__ import annotations

from collections.abc import Container

from kijun.language import tree
from kijun.language.model import Column, Input, Program, Rule
from kijun.language.tree import Node


def unsigned_items(program: Program) -> set[str]:
    found: set[str] = set()
    for item in (program.items[key] for key in program.order):
        if isinstance(item, Input):
            holds = any(sign[0] == ">" and bound >= 0 for sign, bound in item.bounds)
        elif isinstance(item, Column) and not item.cells:
            holds = item.name == "thickness" and program.table(item.table or "").form != "rows"
        else:
            parts = (node for node in item.formulas() if node.type == "number")  # an equation's are its range
            holds = isinstance(item, Rule | Column) and all(is_unsigned(node, found) for node in parts)
        if holds:
            found.add(item.key)
    return found


def is_unsigned(node: Node, items: Container[str]) -> bool:
    match node:
        case tree.Name():
            return node.key in items
        case tree.Number() | tree.Pi():
            return True
        case (
            tree.Group() | tree.Neighbour() | tree.Aggregate() | tree.Binary("+" | "*" | "/") | tree.Call("min" | "max")
        ):
            return all(is_unsigned(child, items) for child in node.children() if child.type == "number")
    return False
