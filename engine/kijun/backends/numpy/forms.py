"""Each form of the core, on arrays. A part's stops count only in the rows where the evaluator would read it."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from kijun.backends.numpy import tables
from kijun.backends.numpy.arithmetic import computed, function
from kijun.backends.numpy.frames import Frame, Groups, Key, Scope
from kijun.backends.numpy.roots import Roots
from kijun.backends.numpy.values import (
    ABSENT,
    DOUBT,
    FALSE,
    FAULT,
    NAN,
    TRUE,
    Array,
    Stops,
    Values,
    both,
    chosen,
    either,
    filler,
    merged,
    needed,
    only,
    spread,
    taken,
)
from kijun.lower import core
from kijun.lower.floats import BEATS, SETTLED_TOTAL
from kijun.lower.items import Core

_ZERO = np.float64(0)
_number = lru_cache(maxsize=4096)(lambda exact: np.float64(float(exact)))


class Numbering(dict[Any, Array]):
    """Gives each new key the next number from 1."""

    def __missing__(self, key: Any) -> Array:
        number = self[key] = np.int32(len(self) + 1)
        return number


@lru_cache(maxsize=16)
def _circles(lowered: Core) -> tuple[dict[str, int], dict[str, str]]:
    """Each running value's step, and for each item of an equation's trial, its unknown."""
    steps = {key: step for key, node in lowered.nodes.items() if (step := core.running_step(node, key))}
    equations = [(key, node) for key, node in lowered.nodes.items() if isinstance(node, core.Solve)]
    return steps, {tried: key for key, node in equations for tried in node.trial}


class Arrays:
    """Computes the items of frames, for one thread."""

    def __init__(self, lowered: Core) -> None:
        self.nodes, self.items = lowered.nodes, lowered.program.items
        self.steps, self.unknowns = _circles(lowered)
        self.words = Numbering()
        """An option or a text is held as its number here."""
        self.refusals = Numbering()
        """The code of each refusal that was met, by its rule's key and its case."""

    def root(self, size: int) -> Frame:
        return Frame(self.compute, None, size, [])

    def compute(self, frame: Frame, key: Key) -> Any:
        if not isinstance(key, str):
            return tables.nearest(frame, *key)
        if unknown := self.unknowns.get(key):  # which is found first, so that no item is half done as it is tried
            holder = frame
            while holder.table != self.items[unknown].table:
                holder = holder.links["parent"][0]
            holder[unknown]
        forms, node = _Forms(self, key), self.nodes.get(key, core.Stop("not given"))
        match node:
            case core.Clip():
                return tables.clipped(forms, node, frame)
            case core.Build():
                return tables.built(forms, node, frame)
            case core.Cells():
                return tables.cells(forms, node, frame, filler(self.items[key].type))
            case core.Solve():
                return forms.solve(node, frame)
        if key in self.steps:
            return tables.running(forms, node, frame, self.steps[key], filler(self.items[key].type))
        return forms.value(node, frame.scope)


class _Forms:
    """Those within the item of one key."""

    def __init__(self, arrays: Arrays, key: str) -> None:
        self.arrays, self.key = arrays, key

    def value(self, node: core.Node, scope: Scope) -> Values:
        return _FORMS[type(node)](self, node, scope)

    def test(self, node: core.Node, scope: Scope) -> Values:
        holds, stops = self.value(node, scope)
        return FALSE if holds is NAN else holds, stops

    def constant(self, node: core.Constant, scope: Scope) -> Values:
        if node.value is None:
            return NAN, ABSENT
        if isinstance(node.value, str):
            return self.arrays.words[node.value], None
        return np.bool_(node.value) if isinstance(node.value, bool) else _number(node.value), None

    def read(self, node: core.Read, scope: Scope) -> Values:
        data, stops = scope.read(node.key, node.frame, node.path)
        return data, needed(stops) if self.arrays.items[node.key].optional else stops

    def given(self, node: core.Given, scope: Scope) -> Values:
        stops = scope.read(node.read.key, node.read.frame, node.read.path)[1]
        return (TRUE, None) if stops is None else (present := stops != ABSENT, only(stops, present))

    def formula(self, node: core.Formula, scope: Scope) -> Values:
        operands, stops = [], None
        for operand in node.operands:
            data, found = self.value(operand, scope)
            operands.append(data)
            stops = merged(stops, found)
        data, faults = computed(node.floats, operands, node.guards)
        return data, merged(stops, faults)

    def logic(self, node: core.Logic, scope: Scope) -> Values:
        is_and = node.operator == "and"
        answer, stops = self.test(node.operands[0], scope)
        for operand in node.operands[1:]:
            if not answer.ndim and answer != is_and:
                break
            holds, found = self.test(operand, scope)
            if found is not None:
                stops = merged(stops, only(found, answer if is_and else ~answer))
            answer = both(answer, holds) if is_and else either(answer, holds)
        return answer, stops

    def choose(self, node: core.Choose, scope: Scope) -> Values:
        waiting, data, stops = TRUE, NAN, None
        for when, result in (*node.branches, (core.TRUE, node.otherwise)):
            holds, found = self.test(when, scope)
            stops, takers = merged(stops, only(found, waiting)), both(waiting, holds)
            if np.count_nonzero(takers):
                value, found = self.value(result, scope)
                data, stops = chosen(takers, value, data), merged(stops, only(found, takers))
                if not np.count_nonzero(waiting := both(waiting, ~holds)):
                    break
        return data, stops

    def stop(self, node: core.Stop, scope: Scope) -> Values:
        return NAN, self.arrays.refusals[self.key, node.case] if node.reason == "refused" else FAULT

    def noted(self, node: core.Noted, scope: Scope) -> Values:
        return self.value(node.inner, scope)

    def unless(self, found: Array, values: Values, otherwise: core.Node, scope: Scope) -> Values:
        if found.all():
            return values
        data, stops = self.value(otherwise, scope)
        return chosen(found, values[0], data), merged(values[1], only(stops, ~found))

    def nearest(self, node: core.Nearest, scope: Scope) -> Values:
        data, stops = scope.read((node.read.key, node.step), node.read.frame, node.read.path)
        found = TRUE if stops is None else stops != ABSENT
        return self.unless(found, (data, only(stops, found)), node.otherwise, scope)

    def fold(self, node: core.Fold, scope: Scope) -> Values:
        if node.by and node.kind != "mean":
            return self.governing(node, node.by, scope)
        inner, groups, unbuilt = scope.within(node.rows)
        counted, stops = self.test(node.where, inner)
        data, missing = self.value(node.value, inner)
        by, unweighed = self.value(node.by, inner) if node.by else (None, None)
        stops = merged(stops, only(merged(missing, unweighed), counted))
        if node.kind in ("first", "last"):  # which read no further than the row that gives the answer
            found, place = groups.first(counted if stops is None else either(counted, stops != 0), node.kind == "last")
            data, stops = taken(data, place), only(taken(stops, place), found)
        elif node.kind in ("min", "max"):
            data, stops = groups.extreme(node.kind, np.where(counted, data, NAN)), groups.first_stop(stops)
            found = groups.first(counted)[0]
        else:
            found, (data, faults) = _total(node, groups, counted, data, by)
            stops = merged(groups.first_stop(stops), faults)
        return self.unless(found, (data, merged(unbuilt, stops)), node.otherwise, scope)

    def governing(self, node: core.Fold, by: core.Node, scope: Scope) -> Values:
        inner, groups, unbuilt = scope.within(node.rows)
        (counted, stops), (rank, unranked) = self.test(node.where, inner), self.value(by, inner)
        stops = merged(unbuilt, groups.first_stop(merged(stops, only(unranked, counted))))

        def first_not_beaten(best: Array) -> tuple[Array, Array]:
            return groups.first(both(counted, ~function(BEATS[node.kind], 2)(taken(best, groups.owners), rank)))

        found, place = first_not_beaten(groups.extreme(node.kind, np.where(counted, rank, NAN)))
        if place is None:
            return self.unless(found, (NAN, stops), node.otherwise, scope)
        # In a chain of rows, each within the tolerance of the next, the answer depends on their order.
        chained = first_not_beaten(taken(rank, place))[1] != place
        data, missing = self.value(node.value, inner)
        stops = merged(stops, only(merged(only(DOUBT, chained), taken(missing, place)), found))
        return self.unless(found, (taken(data, place), stops), node.otherwise, scope)

    def solve(self, node: core.Solve, frame: Frame) -> Values:
        def sides(x: Array) -> tuple[Array, Array, Stops]:
            frame.forget({self.key, *node.trial})
            frame[self.key] = x, None
            with np.errstate(all="raise", under="ignore"):
                (left, first), (right, second) = (self.value(side, frame.scope) for side in (node.left, node.right))
            return left, right, merged(first, second)

        (low, first), (high, second) = (self.value(end, frame.scope) for end in (node.low, node.high))
        low, high, stops = spread(low, frame.size), spread(high, frame.size), merged(first, second)
        with np.errstate(all="ignore"):
            roots = Roots(sides, low, high)
            stops = merged(stops, only(DOUBT, roots.in_doubt | ~np.isfinite(high - low)))
            if roots.nowhere.any():
                stops = merged(stops, only(sides((low + high) / 2)[2], roots.nowhere))
        for case in np.unique(roots.unsolved[roots.unsolved >= 0]).tolist():
            stops = merged(stops, only(self.arrays.refusals[self.key, case], roots.unsolved == case))
        frame.forget({self.key, *node.trial})
        return roots.found, stops


def _total(node: core.Fold, groups: Groups, counted: Array, data: Array, by: Array | None) -> tuple[Array, Values]:
    """Where a sum or a mean has a value, and that value."""

    def added(terms: Array) -> Array:
        terms = terms if counted is TRUE else np.where(counted, terms, _ZERO)
        total = groups.sum(terms)
        return computed(SETTLED_TOTAL, (total, groups.sum(np.minimum(terms, _ZERO))))[0] if node.cancels else total

    with np.errstate(all="ignore"):
        weight = np.float64(1) if by is None else added(by)
        total, found = added(data) if by is None else added(data * by) / weight, weight != 0
    faulty = both(found, ~(np.isfinite(total) & np.isfinite(weight)))
    return found, (total, only(DOUBT, faulty))


_FORMS: dict[type, Callable[[_Forms, Any, Scope], Values]] = {
    core.Constant: _Forms.constant,
    core.Read: _Forms.read,
    core.Given: _Forms.given,
    core.Formula: _Forms.formula,
    core.Logic: _Forms.logic,
    core.Choose: _Forms.choose,
    core.Stop: _Forms.stop,
    core.Noted: _Forms.noted,
    core.Nearest: _Forms.nearest,
    core.Fold: _Forms.fold,
}
