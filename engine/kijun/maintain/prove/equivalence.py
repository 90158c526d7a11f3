"""Whether an edit can alter any result."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace

from kijun.language.errors import Place
from kijun.language.model import Check, Input, Item, Program, Rule
from kijun.maintain.prove.boundaries import widened
from kijun.maintain.prove.cells import Cell
from kijun.maintain.prove.items import Edited
from kijun.maintain.prove.solver import solve
from kijun.maintain.prove.terms import Term, compare, differ, every, negate, some
from kijun.maintain.prove.world import World


def is_harmless(world: World, edited: Program, keys: Collection[str], boundary: Place | None = None) -> bool:
    """True only where proved. `boundary` is the comparison, if the edit only moves its boundary across."""
    items = {**edited.items, **{key: _mended(edited.items[key], edited, boundary) for key in keys}}
    local = Edited(world.encoder, items, keys)
    if all(_agrees(world, cell, local, keys) for key in keys for cell in world.cells.get(key, ())):
        return True
    # The items themselves differ somewhere, but what uses them may not mind.
    reached = {key for key, item in items.items() if not (isinstance(item, Input) or world.uses(key).isdisjoint(keys))}
    whole = Edited(world.encoder, items, reached)
    results = (cell for cell in world.results if cell.item.key in reached)
    inner = (
        claim
        for key in items
        for cell in (world.cells.get(key, ()) if key in reached else ())
        for claim in _inner_differences(cell, whole.cell(key, cell.row))
    )
    return all(
        claim is False or solve(world.theory.question([claim]).assertions(())).verdict == "impossible"
        for claim in inner
    ) and all(
        _agrees(world, cell, whole, keys if isinstance(cell.item, Check) else [cell.item.key]) for cell in results
    )


def _mended(item: Item, program: Program, boundary: Place | None) -> Item:
    """A boundary that one case gives up goes to its neighbour: `kijun check` would find the gap that is left."""
    if boundary is None or not isinstance(item, Rule):
        return item
    neighbours = tuple(
        replace(case, when=widened(case.when, program.items))
        for case in item.cases
        if case.when and not any(node.place == boundary for node in case.when.walk())
    )
    return replace(item, cases=item.cases + neighbours)


def _agrees(world: World, old: Cell, edited: Edited, doubted: Collection[str]) -> bool:
    new = edited.cell(old.item.key, old.row)
    sound = every(negate(old.stops), negate(old.refuses), old.given)
    claim = some(
        differ((old.stops, old.refuses, old.given), (new.stops, new.refuses, new.given)),
        every(sound, compare("!=", old.value, new.value)),
        *_inner_differences(old, new),
    )
    return world.ask(claim, old, doubted, within_limits=False).verdict == "impossible"


def _inner_differences(old: Cell, new: Cell) -> Iterator[Term]:
    """The two share their free values, which is right only if every row gives both the same."""
    for site, (read, terms) in old.inner.items():
        read_now, terms_now = new.inner[site]
        yield every(some(read, read_now), differ(terms, terms_now))
