"""What each item uses, and an order in which each follows all that it uses."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter

from kijun.language.errors import Problem
from kijun.language.model import Column, Item, Rule, Table
from kijun.language.tree import Neighbour

MAX_CHAIN = 150


def dependencies(items: Mapping[str, Item]) -> dict[str, tuple[str, ...]]:
    return {key: tuple(use for use in dict.fromkeys(_uses(item, items)) if use in items) for key, item in items.items()}


def _uses(item: Item, items: Mapping[str, Item]) -> Iterator[str]:
    yield item.table or ""
    # A running value's earlier rows are no circle.
    named = Counter(item.named()) - Counter([item.key] * len(item.own_neighbours) if isinstance(item, Rule) else [])
    yield from named
    table = items.get(item.table or "")
    if isinstance(item, Table):
        yield from (part.source or "" for part in item.parts)
        if item.source:
            yield from (item.source, f"{item.source}.top", f"{item.source}.bottom")
        # These cells are computed as the rows are built.
        for name in (item.order_by, item.label, *(("top", "bottom") if item.intervals else ())):
            if column := items.get(f"{item.key}.{name}"):
                yield from column.named()
    elif isinstance(item, Column) and isinstance(table, Table) and table.intervals and not table.source:
        if item.name in ("top", "thickness"):
            yield f"{table.key}.bottom"
        if item.name == "thickness":
            yield f"{table.key}.top"


def ordered(items: Mapping[str, Item], uses: Mapping[str, tuple[str, ...]], problems: list[Problem]) -> list[str]:
    """Items on a cycle are reported and left out."""
    graph = dict(uses)
    while True:
        try:
            order = [key for key in TopologicalSorter(graph).static_order() if key in graph]
            break
        except CycleError as error:
            cycle = error.args[1][::-1]
            names = cycle if len(cycle) < 12 else [*cycle[:10], "…", cycle[-1]]
            hint = "a rule can't use itself, directly or through others; to iterate, give one of these an `equation`"
            if any(isinstance(n, Neighbour) for key in cycle for f in items[key].formulas() for n in f.walk()):
                hint = "a running value reads only its own previous or next value: write these as one rule"
            problems.append(Problem(f"these form a cycle: {' → '.join(names)}", items[cycle[0]].about.place, hint))
            graph = {key: used for key, used in graph.items() if key not in cycle}
    depth: dict[str, int] = {}
    for key in order:
        depth[key] = 1 + max((depth.get(use, 0) for use in uses[key]), default=0)
        if depth[key] == MAX_CHAIN + 1:
            message = f"{key} rests on a chain of rules longer than the limit of {MAX_CHAIN}"
            problems.append(Problem(message, items[key].about.place, "use a table with `each` for repeated steps"))
    return order
