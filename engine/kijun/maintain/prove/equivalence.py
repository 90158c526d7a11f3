"""Whether an edit can alter any result."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from kijun.language.model import Check, Input
from kijun.lower import core
from kijun.lower.items import Core
from kijun.maintain.cases import cases_of
from kijun.maintain.prove.boundaries import Bordering, Widened
from kijun.maintain.prove.cells import Cell
from kijun.maintain.prove.items import Edited
from kijun.maintain.prove.solver import solve
from kijun.maintain.prove.terms import Term, compare, differ, every, negate, some
from kijun.maintain.prove.world import World


def is_harmless(world: World, edited: Core, keys: Collection[str], moves_boundary: bool = False) -> bool:
    """True only where proved. `edited` is this call's own to change."""
    items = edited.program.items
    for key in keys if moves_boundary else ():
        edited.nodes[key] = _mended(edited.nodes[key], [when for when, _ in cases_of(world.encoder.core.nodes[key])])
    local = Bordering(world.encoder, edited, keys)
    if all(_agrees(world, cell, local, keys) for key in keys for cell in world.cells.get(key, ())):
        return True
    # The items themselves differ somewhere, but what uses them may not mind.
    reached = {key for key, item in items.items() if not (isinstance(item, Input) or world.uses(key).isdisjoint(keys))}
    whole = Bordering(world.encoder, edited, reached)
    results = (cell for cell in world.results if cell.item.key in reached)
    inner = (
        claim
        for key in items
        for cell in (world.cells.get(key, ()) if key in reached else ())
        for claim in _inner_differences(cell, whole.counterpart(cell))
    )
    return all(
        claim is False or solve(world.theory.question([claim]).assertions(())).verdict == "impossible"
        for claim in inner
    ) and all(
        _agrees(world, cell, whole, keys if isinstance(cell.item, Check) else [cell.item.key]) for cell in results
    )


def _mended(node: core.Node, conditions: Collection[core.Node]) -> core.Node:
    """A boundary that one case gives up goes to its neighbour: `kijun check` would find the gap that is left."""
    cases = cases_of(node)
    if core.is_true(cases[-1][0]):
        return node
    neighbours = [(Widened(when), value) for when, value in cases if when in conditions]
    return core.Choose((*cases, *neighbours), core.Stop("no case"))


def _agrees(world: World, old: Cell, edited: Edited, doubted: Collection[str]) -> bool:
    new = edited.counterpart(old)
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
        read_now, terms_now = new.inner.get(site, (False, terms))
        yield every(some(read, read_now), differ(terms, terms_now))
