"""Derived tables for a block: intervals clipped to a range, and rows built from parts."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from kijun.backends.python.runtime import MAX_ROWS
from kijun.check.names import part_frames
from kijun.language.model import Table
from kijun.studies.arrays.formulas import ArrayFormulas
from kijun.studies.arrays.frames import Frame, Groups, Scope, TooBig
from kijun.studies.arrays.values import ABSENT, FAULT, Array, Stops, both, merged, needed, only, slack, spread, taken

Builder = Callable[[Frame], tuple[Frame, Stops]]


def clipped(table: Table, formulas: ArrayFormulas) -> Builder:
    assert table.source and table.start and table.end
    frames, unit = (table.table,), formulas.items[f"{table.key}.bottom"].unit
    when, route = formulas.condition(table.when, frames), formulas.route(table.source, frames)
    start_of, end_of = (formulas.formula(node, frames, unit) for node in (table.start, table.end))

    def build(parent: Frame) -> tuple[Frame, Stops]:
        wanted, stops = when(parent.scope)
        source, firsts, lasts, unbuilt = parent.scope.ranges(*route)
        (start, first), (end, second) = start_of(parent.scope), end_of(parent.scope)
        stops = merged(stops, only(merged(unbuilt, merged(first, second)), wanted))
        start, end = spread(start, parent.size), spread(end, parent.size)
        margin = slack(start, end)
        wanted = spread(both(wanted, end - start > margin), parent.size)
        if source.bottoms is not None:
            lasts = np.minimum(lasts, firsts + source.bottoms.searchsorted(end, "right") + 1)
            firsts = np.minimum(lasts, firsts + source.bottoms.searchsorted(start, "right"))
        near = Groups(firsts, np.where(wanted, lasts, firsts))
        owners, members = near.owners, near.members
        tops, bottoms = (spread(source[f"{table.source}.{name}"][0], source.size) for name in ("top", "bottom"))
        if source.bottoms is None:
            members = members.take(np.lexsort((tops.take(members), owners)))
        upper = np.maximum(tops.take(members), start.take(owners))
        lower = np.minimum(bottoms.take(members), end.take(owners))
        if not (kept := lower - upper > margin.take(owners)).all():
            owners, members, upper, lower = (array[kept] for array in (owners, members, upper, lower))
        frame = _counted(parent.child(owners))
        frame.links["source"] = source, members
        for name, data in (("top", upper), ("bottom", lower), ("thickness", lower - upper)):
            frame[f"{table.key}.{name}"] = data, None
        if not table.partial:
            stops = merged(stops, only(FAULT, wanted & _uncovered(frame, upper, lower, start, end, margin)))
        return frame, stops

    return build


def _uncovered(frame: Frame, upper: Array, lower: Array, start: Array, end: Array, margin: Array) -> Array:
    """The parents whose rows may leave a gap. The evaluator then decides, so this may say so too often."""
    firsts, lasts, owners = frame.offsets[:-1], frame.offsets[1:], frame.links["parent"][1]
    doubtful = firsts == lasts
    if frame.size and owners is not None:
        doubtful |= upper.take(firsts, mode="clip") - start > margin
        doubtful |= end - lower.take(lasts - 1, mode="clip") > margin
        apart = (upper[1:] > lower[:-1]) & (owners[1:] == owners[:-1])
        if apart.any():
            doubtful[owners[1:][apart & (upper[1:] - lower[:-1] > margin.take(owners[1:]))]] = True
    return doubtful


def built(table: Table, formulas: ArrayFormulas) -> Builder:
    when = formulas.condition(table.when, (table.table,))
    tests = [formulas.condition(part.when, part_frames(table, index)) for index, part in enumerate(table.parts)]
    routes = [formulas.route(part.source, (table.table,)) if part.source else None for part in table.parts]
    shown = [name for name in (table.label, *(("top", "bottom") if table.intervals else ())) if name]

    def build(parent: Frame) -> tuple[Frame, Stops]:
        wanted, stops = when(parent.scope)
        made: list[tuple[Array, Scope]] = []
        for test, route in zip(tests, routes, strict=True):
            if route is None:
                holds, found = test(parent.scope)
                owners = spread(both(wanted, holds), parent.size).nonzero()[0]
                made.append((owners, Scope(parent, owners, len(owners))))
            else:
                inner, groups, unbuilt = parent.scope.within(*route)
                holds, found = test(inner)
                kept = spread(both(taken(wanted, groups.owners), holds), groups.total)
                owners, found = groups.owners[kept], merged(unbuilt, groups.first_stop(found))
                made.append((owners, Scope(inner.frame, groups.members[kept], len(owners), parent.scope, owners)))
            stops = merged(stops, only(found, wanted))
        frame = _assembled(parent, made)
        groups = Groups(frame.offsets[:-1], frame.offsets[1:])
        if table.order_by:
            keys, found = frame[f"{table.key}.{table.order_by}"]
            stops = merged(stops, groups.first_stop(needed(found)))
            frame = _assembled(parent, made, frame, spread(keys, frame.size))
        for name in shown:
            if (found := frame[f"{table.key}.{name}"][1]) is not None:
                stops = merged(stops, groups.first_stop(only(found, found != ABSENT)))
        return _counted(frame), stops

    return build


def _assembled(
    parent: Frame, made: list[tuple[Array, Scope]], unsorted: Frame | None = None, keys: Any = None
) -> Frame:
    """The parts' rows, parent by parent; within a parent as written, or by the `keys` of an `unsorted` frame."""
    owners = np.concatenate([rows for rows, _ in made])
    order = owners.argsort(kind="stable")
    if unsorted is not None:
        order = order.take(np.lexsort((keys, owners.take(order))))
    frame, places, start = parent.child(owners.take(order)), np.empty(len(order), np.intp), 0
    places[order] = np.arange(len(order))
    for part, (rows, scope) in enumerate(made):
        if len(rows):
            frame.parts.append((part, places[start : start + len(rows)], scope))
        start += len(rows)
    return frame


def _counted(frame: Frame) -> Frame:
    """While a block is within the limit on derived rows, so is each of its evaluations."""
    if sum(other.size for other in frame.family if other.parts or "source" in other.links) + frame.size > MAX_ROWS:
        raise TooBig
    return frame
