"""What each equation's unknown rests on, and what must be worked out again for each value that is tried."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from kijun.check.names import Frames, part_frames, reachable
from kijun.language import tree
from kijun.language.errors import Problem
from kijun.language.model import Column, Item, Rule, Table, closure
from kijun.language.tree import Node

Uses = Mapping[str, tuple[str, ...]]


def _equations(items: Mapping[str, Item]) -> list[Rule]:
    return [item for item in items.values() if isinstance(item, Rule) and item.equation]


def _trial(rule: Rule, uses: Uses) -> set[str]:
    return {key for key in closure(uses, (rule.key,)) if rule.key in closure(uses, uses.get(key, ()))}


def without_circles(items: Mapping[str, Item], uses: Uses, problems: list[Problem]) -> Uses:
    """Each unknown as using its range, and what its equation needs that doesn't rest on it."""
    opened = dict(uses)
    for rule in _equations(items):
        trial = _trial(rule, uses)
        in_range = replace(rule, equation=None).named()
        needed = (*in_range, *(used for key in trial for used in uses[key] if used not in trial), rule.table)
        opened[rule.key] = tuple(dict.fromkeys(key for key in needed if key and key in items))
        if other := next((other for other in _equations(items) if other.key in trial - {rule.key}), None):
            hint = "solve for one unknown, and give the other a formula"
            message = f"the equations of {rule.name} and {other.name} need each other's unknown"
            problems.append(Problem(message, rule.about.place, hint))
        elif not trial and all(key in items for key in rule.named()):
            hint = f"use {rule.name} on one of its sides, or in a rule that they use"
            problems.append(Problem(f"this equation doesn't depend on {rule.name}", rule.about.place, hint))
    return opened


def with_trials(
    items: Mapping[str, Item], uses: Uses, order: Sequence[str], problems: list[Problem]
) -> dict[str, Item]:
    found = dict(items)
    for rule in _equations(items):
        trial = _trial(rule, uses)
        found[rule.key] = replace(rule, trial=tuple(key for key in order if key in trial - {rule.key}))
        if rule.table and (stray := next(_from_other_rows(rule, trial, items), None)):
            message = f"the equation of {rule.name} is for one row, but this reads its result in other rows"
            problems.append(Problem(message, stray.place, "solve each row by itself, or solve for one single value"))
    return found


def _from_other_rows(rule: Rule, trial: set[str], items: Mapping[str, Item]) -> Iterator[Node]:
    def is_below(table: str | None) -> bool:
        return table is not None and rule.table in (parent := items[table].table, is_below(parent) and rule.table)

    def visit(node: Node, frames: Frames) -> Iterator[Node]:
        name = node.subject if isinstance(node, tree.Neighbour) else node
        key = node.table if isinstance(node, tree.Aggregate) else getattr(name, "key", "")
        if key in trial and isinstance(name, tree.Name) and items[key].table == rule.table:
            path = dict(reachable(items, frames[name.frame])).get(rule.table, ())
            if name is not node or "source" in path or (name.frame and not is_below(frames[name.frame])):
                yield node
        elif key in trial and not (items[key].table == rule.table or is_below(items[key].table)):
            yield node
        for child in node.children():
            is_inside = isinstance(node, tree.Aggregate) and child is not node.fallback
            yield from visit(child, (*frames, key) if is_inside else frames)

    for item in (items[key] for key in items if key in trial):
        table = items.get(item.table or "") if isinstance(item, Column) else item
        if isinstance(table, Table) and table.parts:
            each = item.cells if isinstance(item, Column) else [part.when for part in table.parts]
            formulas = [(node, part_frames(table, index)) for index, node in enumerate(each) if node]
        else:
            formulas = [(node, (item.table,)) for node in item.formulas()]
        yield from (stray for node, frames in formulas for stray in visit(node, frames))
