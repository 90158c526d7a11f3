"""Each form of the core, on arrays. A part's stops count only in the rows where the evaluator would read it."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from kijun.backends.numpy import tables
from kijun.backends.numpy.arithmetic import computed
from kijun.backends.numpy.frames import Frame, Groups, Key, Scope
from kijun.backends.numpy.values import (
    ABSENT,
    FALSE,
    FAULT,
    NAN,
    TRUE,
    Array,
    Values,
    both,
    chosen,
    either,
    filler,
    merged,
    needed,
    only,
    taken,
)
from kijun.lower import core
from kijun.lower.floats import SETTLED_TOTAL
from kijun.lower.items import Core

_ZERO = np.float64(0)
_number = lru_cache(maxsize=4096)(lambda exact: np.float64(float(exact)))


class Numbering(dict[Any, Array]):
    """Gives each new key the next number from 1."""

    def __missing__(self, key: Any) -> Array:
        number = self[key] = np.int32(len(self) + 1)
        return number


class Arrays:
    """Computes the items of frames, for one thread."""

    def __init__(self, lowered: Core) -> None:
        self.nodes, self.items = lowered.nodes, lowered.program.items
        self.words = Numbering()
        """An option or a text is held as its number here."""
        self.refusals = Numbering()
        """The code of each refusal that was met, by its rule's key and its case."""

    def root(self, size: int) -> Frame:
        return Frame(self.compute, size, [])

    def compute(self, frame: Frame, key: Key) -> Any:
        if not isinstance(key, str):
            return tables.nearest(frame, *key)
        forms, node = _Forms(self, key), self.nodes.get(key, core.Stop("not given"))
        match node:
            case core.Clip():
                return tables.clipped(forms, node, frame)
            case core.Build():
                return tables.built(forms, node, frame)
            case core.Cells():
                return tables.cells(forms, node, frame, filler(self.items[key].type))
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
    return found, (total, only(FAULT, faulty))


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
