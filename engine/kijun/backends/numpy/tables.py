"""The forms of the core that make a table's rows, or go along them."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from kijun.backends.numpy.frames import Frame, Groups, Scope, TooBig, narrowed
from kijun.backends.numpy.values import (
    ABSENT,
    DOUBT,
    NAN,
    TRUE,
    Array,
    Stops,
    Values,
    both,
    merged,
    needed,
    only,
    spread,
    taken,
)
from kijun.backends.python.runtime import MAX_ROWS
from kijun.language.tolerance import TOLERANCE
from kijun.lower import core


class Forms(Protocol):
    key: str

    def value(self, node: core.Node, scope: Scope) -> Values: ...

    def test(self, node: core.Node, scope: Scope) -> Values: ...


def nearest(frame: Frame, key: str, step: int) -> Values:
    """The item in the nearest row on one side that has it. Where none does, it is absent."""
    (data, stops), own, siblings = frame[key], np.arange(frame.size), frame.siblings
    place = own + step
    if stops is not None:
        places = np.concatenate([[-1], spread(stops != ABSENT, frame.size).nonzero()[0], [frame.size]])
        place = places.take(places.searchsorted(own, "right") if step > 0 else places.searchsorted(own) - 1)
    edge = (siblings.ends if step > 0 else siblings.starts).repeat(siblings.counts)
    lacking = place >= edge if step > 0 else place < edge
    place = np.where(lacking, own, place)
    return taken(data, place), merged(only(ABSENT, lacking), taken(stops, place))


def running(forms: Forms, node: core.Node, frame: Frame, step: int, empty: Array) -> Values:
    """The first row under every parent, then the second, and so on; or from the last, if it reads the next."""
    data, stops = np.full(frame.size, empty), np.zeros(frame.size, np.int32)
    near, lacking = frame[forms.key, step] = data.copy(), np.full(frame.size, ABSENT, np.int32)
    groups = frame.siblings
    for position in range(groups.counts.max(initial=0)):
        rows = (groups.starts + position if step < 0 else groups.ends - 1 - position)[groups.counts > position]
        if position:
            has = stops[before := rows + step] != ABSENT
            near[rows] = np.where(has, data[before], near[before])
            lacking[rows] = np.where(has, stops[before], lacking[before])
        _put(data, stops, rows, forms.value(node, frame.scope.narrowed(rows)))
    return data, stops if stops.any() else None


def _put(data: Array, stops: Array, rows: Array, values: Values) -> None:
    if values[0] is not NAN:
        data[rows] = values[0]
    if values[1] is not None:
        stops[rows] = values[1]


def clipped(forms: Forms, node: core.Clip, parent: Frame) -> tuple[Frame, Stops]:
    wanted, stops = forms.test(node.when, parent.scope)
    source, firsts, lasts, unbuilt = parent.scope.ranges(node.source)
    (start, first), (end, second) = forms.value(node.start, parent.scope), forms.value(node.end, parent.scope)
    stops = merged(stops, only(merged(unbuilt, merged(first, second)), wanted))
    start, end = spread(start, parent.size), spread(end, parent.size)
    slack = TOLERANCE * np.maximum(end, -start)
    wanted = both(wanted, end - start > slack)
    if source.bottoms is not None:
        lasts = np.minimum(lasts, firsts + source.bottoms.searchsorted(end, "right") + 1)
        firsts = np.minimum(lasts, firsts + source.bottoms.searchsorted(start, "right"))
    near = Groups(firsts, np.where(wanted, lasts, firsts))
    owners, members = near.owners, near.members
    tops, bottoms = (spread(source[f"{node.source.tables[-1]}.{end}"][0], source.size) for end in ("top", "bottom"))
    if source.bottoms is None:
        members = members.take(np.lexsort((tops.take(members), owners)))
    upper = np.maximum(tops.take(members), start.take(owners))
    lower = np.minimum(bottoms.take(members), end.take(owners))
    if not (kept := lower - upper > slack.take(owners)).all():
        owners, members, upper, lower = (array[kept] for array in (owners, members, upper, lower))
    frame = _counted(parent.child(forms.key, owners))
    frame.links["source"] = source, members
    frame[f"{forms.key}.top"], frame[f"{forms.key}.bottom"] = (upper, None), (lower, None)
    if not node.partial:
        stops = merged(stops, only(DOUBT, both(wanted, _uncovered(frame, upper, lower, start, end, slack))))
    return frame, stops


def _uncovered(frame: Frame, upper: Array, lower: Array, start: Array, end: Array, slack: Array) -> Array:
    """The parents whose rows may leave a gap. The evaluator then decides, so this may say so too often."""
    firsts, lasts, owners = frame.offsets[:-1], frame.offsets[1:], frame.links["parent"][1]
    doubtful = firsts == lasts
    if frame.size and owners is not None:
        doubtful |= upper.take(firsts, mode="clip") - start > slack
        doubtful |= end - lower.take(lasts - 1, mode="clip") > slack
        apart = (upper[1:] > lower[:-1]) & (owners[1:] == owners[:-1])
        if apart.any():
            doubtful[owners[1:][apart & (upper[1:] - lower[:-1] > slack.take(owners[1:]))]] = True
    return doubtful


def built(forms: Forms, node: core.Build, parent: Frame) -> tuple[Frame, Stops]:
    wanted, stops = forms.test(node.when, parent.scope)
    made: list[tuple[Array, Scope]] = []
    if node.is_plain and wanted is TRUE and stops is None and not node.order_by:
        count = len(node.parts)
        frame = parent.child(forms.key, np.arange(parent.size).repeat(count))
        frame.parts = [(part, slice(part, None, count), parent.scope) for part in range(count)]
        return _finished(node, frame, None)
    for source, when in node.parts:
        inner, groups, unbuilt = parent.scope.within(source) if source else (parent.scope, None, None)
        holds, found = forms.test(when, inner)
        kept = spread(both(taken(wanted, groups.owners) if groups else wanted, holds), inner.size).nonzero()[0]
        made.append((narrowed(inner.places[0], kept)[1], inner.narrowed(kept)))
        stops = merged(stops, only(merged(unbuilt, groups.first_stop(found)) if groups else found, wanted))
    frame = _assembled(forms.key, parent, made)
    if node.order_by:
        keys, found = frame[node.order_by]
        stops = merged(stops, frame.siblings.first_stop(needed(found)))
        frame = _assembled(forms.key, parent, made, spread(keys, frame.size))
    return _finished(node, frame, stops)


def _finished(node: core.Build, frame: Frame, stops: Stops) -> tuple[Frame, Stops]:
    for key in node.shown:
        if (found := frame[key][1]) is not None:
            stops = merged(stops, frame.siblings.first_stop(only(found, found != ABSENT)))
    return _counted(frame), stops


def _assembled(table: str, parent: Frame, made: list[tuple[Array, Scope]], keys: Array | None = None) -> Frame:
    """The parts' rows, parent by parent; within a parent as written, or by the `keys` of the rows as written."""
    owners = np.concatenate([rows for rows, _ in made] or [np.empty(0, np.intp)])
    order = owners.argsort(kind="stable")
    if keys is not None:
        order = order.take(np.lexsort((keys, owners.take(order))))
    frame, places, start = parent.child(table, owners.take(order)), np.empty(len(order), np.intp), 0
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


def cells(forms: Forms, node: core.Cells, frame: Frame, empty: Array) -> Values:
    data, stops = np.full(frame.size, empty), np.zeros(frame.size, np.int32)
    for part, rows, scope in frame.parts:
        _put(data, stops, rows, forms.value(node.cells[part], scope))
    return data, stops if stops.any() else None
