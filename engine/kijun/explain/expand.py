"""A rule in terms of the inputs, by putting each formula, as written, in place of its name."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from kijun.explain.outline import is_step
from kijun.language import tree
from kijun.language.model import Item, Program, Rule
from kijun.language.tree import Node

MOST_NODES = 120
MOST_DEPTH = 30
"""A formula that is larger or deeper keeps its name, so that the result can't grow without bound."""


def expanded(program: Program, key: str) -> list[Item]:
    """The item, then each that kept its name in it: one with cases, an empirical one, or a table and its columns."""
    needed = program.closure(key)
    inline: dict[str, Node] = {}
    done: dict[str, Item] = {}
    for item in (program.items[used] for used in program.order if used in needed):
        done[item.key] = whole = item.map(lambda node, table=item.table: _put_in(program, inline, node, table))  # type: ignore[misc]
        if isinstance(whole, Rule) and (formula := _one_formula(whole)):
            inline[item.key] = formula
    keys = [key]
    for kept in keys:
        item = done[kept]
        parts = [part for formula in item.formulas() for part in formula.walk()]
        named = [part.key for part in parts if isinstance(part, tree.Name)]
        named += [part.table for part in parts if isinstance(part, tree.Aggregate)]
        named += [used for used in program.uses.get(kept, ()) if program.items[used].type == "table"]
        keys += [used for used in dict.fromkeys(named) if used not in keys and used in done]
    return [done[kept] for kept in keys if kept == key or is_step(done[kept])]


def _one_formula(rule: Rule) -> Node | None:
    if len(rule.cases) != 1 or rule.cases[0].when or rule.empirical is not None or rule.type == "choice":
        return None
    formula = rule.cases[0].formula
    for function, limit in (("max", rule.floor), ("min", rule.cap)):
        if formula and limit:
            formula = tree.Call(function, (formula, limit), unit=rule.unit)
    if formula is None or sum(1 for _ in formula.walk()) > MOST_NODES or _depth(formula) > MOST_DEPTH:
        return None
    return formula


def _depth(node: Node) -> int:
    return 1 + max(map(_depth, node.children()), default=0)


def _put_in(program: Program, inline: dict[str, Node], node: Node, table: str | None) -> Node:
    """`table` is that of the innermost row in view."""
    if isinstance(node, tree.Given):
        return node
    if isinstance(node, tree.Neighbour):
        return replace(node, fallback=_put_in(program, inline, node.fallback, table))
    if isinstance(node, tree.Aggregate):
        inside = replace(node, fallback=None).map(lambda child: _put_in(program, inline, child, node.table))
        assert isinstance(inside, tree.Aggregate)
        return replace(inside, fallback=node.fallback and _put_in(program, inline, node.fallback, table))
    if not isinstance(node, tree.Name):
        return node.map(lambda child: _put_in(program, inline, child, table))
    formula, owner = inline.get(node.key), program.items[node.key].table
    if formula is None:
        return node
    if owner != table:
        # Moved into another row, a sum would run over other rows, and a column's name could mean another's.
        if any(isinstance(part, tree.Aggregate | tree.Neighbour) for part in formula.walk()):
            return node
        formula = _qualified(program, formula, table)
    return tree.Binary("/", formula, tree.Number(Fraction(1), "1", unit=node.read_in)) if node.read_in else formula


def _qualified(program: Program, node: Node, table: str | None) -> Node:
    if isinstance(node, tree.Name):
        item = program.items[node.key]
        hidden = item.table and item.table != table and f"{table}.{item.name}" in program.items
        return replace(node, name=f"{item.table}.{item.name}") if hidden else node
    return node.map(lambda child: _qualified(program, child, table))
