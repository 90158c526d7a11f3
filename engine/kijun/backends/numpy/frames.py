"""Tables for a whole block of evaluations: the rows of all stand end to end, linked to their parents by index."""

from __future__ import annotations

from collections.abc import Callable, Collection
from functools import cached_property
from typing import Any

import numpy as np

from kijun.backends.numpy.values import TRUE, Array, Stops, Values, merged, needed, only, spread, taken
from kijun.lower import core

MAX_PAIRS = 1_000_000
"""Rows that one fold or clip may range over, in one block."""

Key = str | tuple[str, int]
"""An item; or an item and a step, for its value in the nearest row on that side."""
Place = tuple["Frame", Array | None]
"""A frame and an index of its rows, or None for them all."""


class TooBig(Exception):
    """The block must be split."""


class Frame(dict[Key, Any]):
    """Values by key, computed when first read. A table's value is its frame, with a stop for each parent row."""

    def __init__(self, compute: Callable[[Frame, Key], Any], table: str | None, size: int, family: list[Frame]) -> None:
        self.compute, self.table, self.size, self.family = compute, table, size, family
        family.append(self)
        self.links: dict[str, Place] = {"root": (self, None)}
        """Also `parent`, and a clip's `source`."""
        self.parts: list[tuple[int, Array, Scope]] = []
        """For a table of `rows`: each part, the rows that it made, and the scope of their cells."""
        self.bottoms: Array | None = None
        """For an input table of intervals that is the same in every evaluation."""
        self.offsets: Array = None
        """Where each parent's rows start, and the last one's end."""
        self.scope = Scope(size, (self, None))

    def __missing__(self, key: Key) -> Any:
        value = self[key] = self.compute(self, key)
        return value

    def child(self, table: str, parents: Array) -> Frame:
        """A table with a row for each entry of `parents`, which are in order."""
        frame = Frame(self.compute, table, len(parents), self.family)
        frame.links = {"parent": (self, parents), "root": narrowed(self.links["root"], parents)}
        frame.offsets = np.concatenate([[0], np.bincount(parents, minlength=self.size).cumsum()])
        return frame

    @cached_property
    def siblings(self) -> Groups:
        return Groups(self.offsets[:-1], self.offsets[1:])

    def release(self) -> None:
        """Frees the block's arrays now; they refer to each other, and would wait for the garbage collector."""
        for frame in self.family:
            frame.clear()
            vars(frame).clear()

    def forget(self, keys: Collection[str]) -> None:
        """Drops these items from all the block's frames, with the rows of those that are tables."""
        for frame in list(self.family):
            for key in [key for key in frame if (key if isinstance(key, str) else key[0]) in keys]:
                del frame[key]
            for scope in (frame.scope, *(scope for _, _, scope in frame.parts)):
                scope.known.clear()
            if frame.table in keys:
                del frame.scope, frame.parts
        self.family[:] = [frame for frame in self.family if frame.table not in keys]


def narrowed(place: Place, index: Array | None) -> Place:
    return place[0], index if place[1] is None else taken(place[1], index)


class Scope:
    """The rows that a node is evaluated for: each one's place in each of the core's frames."""

    def __init__(self, size: int, *places: Place) -> None:
        self.size, self.places = size, places
        self.known: dict[Any, Any] = {}

    def narrowed(self, index: Array, *more: Place) -> Scope:
        return Scope(len(index), *(narrowed(place, index) for place in self.places), *more)

    def place(self, level: int, path: tuple[str, ...]) -> Place:
        if not path:
            return self.places[level]
        if (level, path) not in self.known:
            frame, index = self.place(level, path[:-1])
            self.known[level, path] = narrowed(frame.links[path[-1]], index)
        return self.known[level, path]  # type: ignore[no-any-return]

    def read(self, key: Key, level: int, path: tuple[str, ...]) -> Values:
        if (found := self.known.get((key, level))) is None:
            frame, index = self.place(level, path)
            data, stops = frame[key]
            data = TRUE if isinstance(data, Frame) else data
            found = self.known[key, level] = taken(data, index), taken(stops, index)
        return found

    def ranges(self, rows: core.Rows) -> tuple[Frame, Array, Array, Stops]:
        """The frame that holds the rows, and the range of them that each row here sees."""
        (frame, index), stops = self.place(rows.frame, rows.path), None
        starts = np.arange(self.size) if index is None else index
        ends = starts + 1
        for key in rows.tables:
            frame, found = frame[key]
            if found is not None:
                parents = Groups(starts, ends)
                stops = merged(stops, parents.first_stop(taken(needed(found), parents.members)))
            starts, ends = frame.offsets.take(starts), frame.offsets.take(ends)
        return frame, starts, ends, stops

    def within(self, rows: core.Rows) -> tuple[Scope, Groups, Stops]:
        """The scope that has each of the rows as one more frame."""
        if (found := self.known.get(rows)) is None:
            frame, starts, ends, stops = self.ranges(rows)
            groups = Groups(starts, ends)
            is_whole = groups.total == frame.size and np.array_equal(starts, groups.starts)
            inner = self.narrowed(groups.owners, (frame, None if is_whole else groups.members))
            found = self.known[rows] = inner, groups, stops
        return found


class Groups:
    """Ranges of a frame's rows, laid end to end. Its methods take an entry for each member."""

    def __init__(self, firsts: Array, lasts: Array) -> None:
        self.firsts, self.counts, self.size = firsts, lasts - firsts, len(firsts)
        self.ends = self.counts.cumsum()
        self.starts = self.ends - self.counts
        self.total = int(self.ends[-1]) if self.size else 0
        if self.total > MAX_PAIRS:
            raise TooBig

    @cached_property
    def owners(self) -> Array:
        return np.arange(self.size).repeat(self.counts)

    @cached_property
    def members(self) -> Array:
        return np.arange(self.total) + (self.firsts - self.starts).repeat(self.counts)

    def sum(self, values: Array) -> Array:
        """Added one by one in row order, as the evaluator does. numpy's other sums pair their terms."""
        return np.bincount(self.owners, spread(values, self.total), self.size).astype(float, copy=False)

    def extreme(self, kind: str, values: Array) -> Array:
        """The `min` or `max` of those that aren't NaN."""
        result, filled = np.full(self.size, np.nan), self.counts.nonzero()[0]
        operation = np.fmin if kind == "min" else np.fmax
        result[filled] = operation.reduceat(spread(values, self.total), self.starts.take(filled))
        return result

    def first(self, where: Array, backwards: bool = False) -> tuple[Array, Array]:
        """Whether each group has a member where this holds, and the place of its first or last, if any has."""
        places = spread(where, self.total).nonzero()[0]
        if not len(places):
            return np.False_, None
        nearest = places.searchsorted(self.ends) - 1 if backwards else places.searchsorted(self.starts)
        place = places.take(nearest, mode="clip")
        return (place >= self.starts) & (place < self.ends), place

    def first_stop(self, stops: Stops) -> Stops:
        if stops is None:
            return None
        found, place = self.first(stops != 0)
        return only(taken(stops, place), found)
