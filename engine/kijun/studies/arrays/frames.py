"""Tables for a whole block of evaluations: the rows of all stand end to end, linked to their parents by index."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from kijun.studies.arrays.values import FAULT, Array, Stops, Values, merged, needed, only, spread, taken

MAX_PAIRS = 1_000_000
"""Rows that one aggregate or clip may range over, in one block."""


class TooBig(Exception):
    """The block must be split."""


class Frame(dict[str, Any]):
    """Values by key, computed when first read. A table's value is its frame, with a stop for each parent row."""

    def __init__(self, kernels: Mapping[str, Callable[[Frame], Any]], size: int) -> None:
        self.kernels, self.size = kernels, size
        self.family = [self]
        """Every frame of the block, the root first."""
        self.links: dict[str, tuple[Frame, Array | None]] = {}
        """`parent`, and a clip's `source`: that frame, and each row's index in it."""
        self.parts: list[tuple[int, Array, Scope]] = []
        """For a table of `rows`: each part, the rows that it made, and the scope of their cells."""
        self.bottoms: Array | None = None
        """For an input table of intervals that is the same in every evaluation."""
        self.offsets: Array = None
        """Where each parent's rows start, and the last one's end."""
        self.scope = Scope(self, None, size)

    def __missing__(self, key: str) -> Any:
        value = self[key] = self.kernels[key](self)
        return value

    def child(self, parents: Array) -> Frame:
        """A table with a row for each entry of `parents`, which are in order."""
        frame = Frame(self.kernels, len(parents))
        frame.family, frame.links["parent"] = self.family, (self, parents)
        frame.offsets = parents.searchsorted(np.arange(self.size + 1))
        self.family.append(frame)
        return frame

    def release(self) -> None:
        """Frees the block's arrays now; they refer to each other, and would wait for the garbage collector."""
        for frame in self.family:
            frame.clear()
            vars(frame.scope).clear()
            vars(frame).clear()


class Scope:
    """The rows that a formula is evaluated for. Within an aggregate, `groups` gives each one's row of `outer`."""

    def __init__(
        self, frame: Frame, index: Array | None, size: int, outer: Scope | None = None, groups: Array | None = None
    ) -> None:
        self.frame, self.index, self.size, self.groups = frame, index, size, groups
        # The outer scope's parts, not itself: it holds this one, and a cycle would keep the arrays alive.
        self.around: tuple[tuple[Frame, Array | None, Array | None], ...] = (
            (*outer.around, (outer.frame, outer.index, groups)) if outer else ()
        )
        self.known: dict[Any, Any] = {}

    def holder(self, level: int, path: Sequence[str]) -> Frame:
        frame = self.around[level][0] if level < len(self.around) else self.frame
        for link in path:
            frame = frame.family[0] if link == "root" else frame.links[link][0]
        return frame

    def rows_in(self, level: int, path: tuple[str, ...]) -> Array | None:
        """Each row's index in the holder."""
        if (level, path) not in self.known:
            frame, index = self.frame, self.index
            if level < len(self.around):
                frame, index, _ = self.around[level]
                for _, _, groups in self.around[level:]:
                    index = groups if index is None else taken(index, groups)
            for link in path:
                for step in ("parent",) * _depth(frame) if link == "root" else (link,):
                    frame, onward = frame.links[step]
                    index = index if onward is None else taken(onward, index)
            self.known[level, path] = index
        return self.known[level, path]

    def read(self, key: str, level: int, path: tuple[str, ...]) -> Values:
        if (found := self.known.get((key, level))) is None:
            data, stops = found = self.holder(level, path)[key]
            data = np.True_ if isinstance(data, Frame) else data
            if data.ndim or (stops is not None and stops.ndim):
                index = self.rows_in(level, path)
                found = taken(data, index), taken(stops, index)
            self.known[key, level] = found
        return found

    def ranges(self, level: int, path: tuple[str, ...], chain: Sequence[str]) -> tuple[Frame, Array, Array, Stops]:
        """The frame that a chain of tables leads to, and the range of its rows that each row here sees."""
        frame, index, stops = self.holder(level, path), self.rows_in(level, path), None
        starts = np.arange(self.size) if index is None else index
        ends = starts + 1
        for key in chain:
            size, (frame, found) = frame.size, frame[key]
            if found is not None:
                stops = merged(stops, Groups(starts, ends).first_stop_of(spread(needed(found), size)))
            starts, ends = frame.offsets.take(starts), frame.offsets.take(ends)
        return frame, starts, ends, stops

    def within(self, level: int, path: tuple[str, ...], chain: tuple[str, ...]) -> tuple[Scope, Groups, Stops]:
        """The scope of an aggregate over the last table of the chain."""
        if (found := self.known.get((level, path, chain))) is None:
            frame, starts, ends, stops = self.ranges(level, path, chain)
            groups = Groups(starts, ends)
            is_whole = groups.total == frame.size and np.array_equal(starts, groups.starts)
            inner = Scope(frame, None if is_whole else groups.members, groups.total, self, groups.owners)
            found = self.known[level, path, chain] = inner, groups, stops
        return found


def _depth(frame: Frame) -> int:
    return 1 + _depth(frame.links["parent"][0]) if frame.links else 0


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

    @cached_property
    def _filled(self) -> tuple[Array, Array]:
        filled = self.counts.nonzero()[0]
        return filled, self.starts.take(filled)

    @cached_property
    def _longest(self) -> int:
        return int(self.counts.max(initial=0))

    def reduced(self, operation: Any, values: Array, empty: Any) -> Array:
        filled, starts = self._filled
        result = np.full(self.size, empty)
        if len(filled):
            result[filled] = operation.reduceat(spread(values, self.total), starts)
        return result

    def sum(self, values: Array) -> Array:
        """Rounded once, like `math.fsum`: the high parts add exactly, and the low parts are too small to matter."""
        values = spread(values, self.total)
        if self._longest <= 2:
            return self.reduced(np.add, values, 0.0)
        pivot = np.ldexp(4.0, np.frexp(self.reduced(np.add, abs(values), 0.0))[1]).repeat(self.counts)
        high = values + pivot - pivot
        return self.reduced(np.add, high, 0.0) + self.reduced(np.add, values - high, 0.0)

    def first(self, where: Array, backwards: bool = False) -> tuple[Array, Array]:
        """Whether each group has a member where this holds, and the place of its first, or its last."""
        places = spread(where, self.total).nonzero()[0]
        if not len(places):
            return np.zeros(self.size, bool), None
        nearest = places.searchsorted(self.ends) - 1 if backwards else places.searchsorted(self.starts)
        place = places.take(nearest, mode="clip")
        return (place >= self.starts) & (place < self.ends), place

    def first_stop(self, stops: Stops) -> Stops:
        if stops is None:
            return None
        found, place = self.first(stops != 0)
        return None if place is None else only(taken(stops, place), found)

    def first_stop_of(self, stops: Array) -> Stops:
        """As `first_stop`, given an entry for each row of the frame."""
        return self.first_stop(stops.take(self.members))

    def sole_stop(self, stops: Stops) -> Stops:
        """A fault where a group's members stop for different reasons."""
        if (first := self.first_stop(stops)) is None:
            return None
        differs = (stops != 0) & (stops != taken(first, self.owners))
        return merged(only(FAULT, self.first(differs)[0]), first)
