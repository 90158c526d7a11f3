"""A formula as a function of a scope. Each part's stops count only in the rows where the evaluator would read it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from kijun.check.names import Frames, reachable
from kijun.language import tree
from kijun.language.model import Program
from kijun.language.tolerance import edge
from kijun.language.tree import Node
from kijun.language.units import Unit
from kijun.studies.arrays.arithmetic import Arithmetic
from kijun.studies.arrays.frames import Groups, Scope
from kijun.studies.arrays.values import (
    ABSENT,
    COMPARE,
    FAULT,
    NAN,
    PLAIN,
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

Formula = Callable[[Scope], Values]
Route = tuple[int, tuple[str, ...], tuple[str, ...]]
"""To a table's rows: the level of scope, the links to an ancestor, and the tables from there down."""

_MIRRORED = str.maketrans("<>", "><")


class Constant:
    def __init__(self, value: Array, stops: Stops = None) -> None:
        self.values = value, stops

    def __call__(self, scope: Scope) -> Values:
        return self.values


class ArrayFormulas:
    def __init__(self, program: Program, options: Mapping[str, int]) -> None:
        """A choice is held as its option's number in `options`."""
        self.program, self.items, self.options = program, program.items, options

    def formula(self, node: Node, frames: Frames, unit: Unit | None = None) -> Formula:
        if node.type == "number":
            return self.arithmetic(node, frames, node.unit if unit is None else unit)
        match node:
            case tree.Truth(value):
                return Constant(np.bool_(value))
            case tree.Word(text):
                return Constant(np.int32(self.options[text]))
            case tree.Group(inner):
                return self.formula(inner, frames)
            case tree.Unary(_, operand):
                return _mapped(np.logical_not, self.formula(operand, frames))
            case tree.Logic(word, operands):
                return _logic(word == "and", [self.formula(operand, frames) for operand in operands])
            case tree.Compare():
                parts = node.balanced.operands
                sides = [self.formula(part, frames, parts[0].unit) for part in parts]
                kinds = [parts[0].type] * len(sides)
                return _logic(True, list(map(_comparison, kinds, sides, node.operators, sides[1:])))
            case tree.Member(subject, options):
                left, *others = (self.formula(part, frames, subject.unit) for part in (subject, *options))
                return _logic(False, [_comparison(subject.type, left, "==", other) for other in others])
            case tree.Given(subject):
                return _given(self.held(subject, frames))
        return self.leaf(node, frames)

    def condition(self, node: Node | None, frames: Frames) -> Formula:
        return self.formula(node, frames) if node else Constant(TRUE)

    def arithmetic(self, node: Node, frames: Frames, unit: Unit) -> Formula:
        compute = Arithmetic(self.program, node, unit)
        if compute.constant is not None:
            return Constant(np.float64(compute.constant))
        leaves = [self.leaf(leaf, frames) for leaf in compute.leaves]
        if compute.is_leaf:
            return leaves[0]

        def run(scope: Scope) -> Values:
            operands, stops = [], None
            for leaf in leaves:
                data, found = leaf(scope)
                operands.append(data)
                stops = merged(stops, found)
            data, faults = compute(operands)
            return data, merged(faults, stops)

        return run

    def path(self, table: str | None, seen_from: str | None) -> tuple[str, ...] | None:
        return next((path for key, path in reachable(self.items, seen_from) if key == table), None)

    def route(self, table: str, frames: Frames) -> Route:
        chain = [table]
        while True:
            parent = self.items[chain[0]].table
            for level in reversed(range(len(frames))):
                if (path := self.path(parent, frames[level])) is not None:
                    return level, path, tuple(chain)
            assert parent is not None
            chain.insert(0, parent)

    def held(self, name: tree.Name, frames: Frames) -> Formula:
        """A name's values, which may be absent."""
        key, level, path = name.key, name.frame, self.path(self.items[name.key].table, frames[name.frame]) or ()
        return lambda scope: scope.read(key, level, path)

    def leaf(self, node: Node, frames: Frames) -> Formula:
        if isinstance(node, tree.Neighbour):
            return self.neighbour(node, frames)
        if isinstance(node, tree.Aggregate):
            return self.aggregate(node, frames)
        assert isinstance(node, tree.Name), node
        held = self.held(node, frames)

        def need(scope: Scope) -> Values:
            data, stops = held(scope)
            return data, needed(stops)

        return need if self.items[node.key].optional else held

    def neighbour(self, node: tree.Neighbour, frames: Frames) -> Formula:
        name, fallback = node.subject, self.formula(node.fallback, frames, node.unit)
        path = self.path(self.items[name.key].table, frames[name.frame]) or ()

        def run(scope: Scope) -> Values:
            frame, index = scope.holder(name.frame, path), scope.rows_in(name.frame, path)
            data, stops = frame[name.key]
            places = spread(TRUE if stops is None else stops != ABSENT, frame.size).nonzero()[0]
            if not len(places):
                return fallback(scope)
            own, parents = np.arange(frame.size) if index is None else index, frame.links["parent"][1]
            nearest = places.searchsorted(own, "right") if node.direction == "next" else places.searchsorted(own) - 1
            place = places.take(nearest, mode="clip")
            found = (nearest >= 0) & (nearest < len(places)) & (taken(parents, place) == taken(parents, own))
            return _otherwise(found, (taken(data, place), only(taken(stops, place), found)), fallback, scope)

        return run

    def aggregate(self, node: tree.Aggregate, frames: Frames) -> Formula:
        route, inside, kind = self.route(node.table, frames), (*frames, node.table), node.function
        one = Constant(np.float64(1))
        condition = self.condition(node.condition, inside)
        body = self.formula(node.body, inside, node.unit) if node.body else one
        weight = self.formula(node.weight, inside) if node.weight else one
        fallback = self.formula(node.fallback, frames, node.unit) if node.fallback else None

        def run(scope: Scope) -> Values:
            inner, groups, unbuilt = scope.within(*route)
            counted, stops = condition(inner)
            (data, missing), (weights, unweighed) = body(inner), weight(inner)
            stops = merged(stops, only(merged(missing, unweighed), counted))
            if kind in ("any", "all", "first", "last"):
                found, data, stops = _decided(kind, groups, counted, data, stops)
            else:
                (found, data), stops = _combined(kind, groups, counted, data, weights), groups.first_stop(stops)
            values = data, merged(unbuilt, stops)
            return _otherwise(found, values, fallback or Constant(filler(node.type), FAULT), scope)

        return run


def _combined(kind: str, groups: Groups, counted: Array, data: Array, weights: Array) -> tuple[Array, Array]:
    """Whether each group has a value, and that value."""
    zero = np.float64(0)
    if kind in ("sum", "count"):
        return TRUE, groups.sum(chosen(counted, data, zero))
    if kind == "mean":
        weights = chosen(counted, weights, zero)
        total = groups.sum(weights)
        found = total != 0
        return found, groups.sum(chosen(counted, data, zero) * weights) / np.where(found, total, NAN)
    operation = np.fmin if kind == "min" else np.fmax
    return groups.first(counted)[0], groups.reduced(operation, chosen(counted, data, NAN), NAN)


def _decided(kind: str, groups: Groups, counted: Array, data: Array, stops: Stops) -> tuple[Array, Array, Stops]:
    """The evaluator reads no further than the row that gives the answer."""
    deciding = both(counted, data if kind == "any" else ~data) if kind in ("any", "all") else counted
    found, place = groups.first(deciding if stops is None else either(deciding, stops != 0), kind == "last")
    stops = None if place is None else only(taken(stops, place), found)
    if kind in ("any", "all"):
        return TRUE, found if kind == "any" else ~found, stops
    return found, np.zeros(groups.size, data.dtype) if place is None else taken(data, place), stops


def _otherwise(found: Array, values: Values, fallback: Formula, scope: Scope) -> Values:
    if found.all():
        return values
    data, stops = fallback(scope)
    return chosen(found, values[0], data), merged(values[1], only(stops, ~found))


def _mapped(function: Callable[[Array], Array], formula: Formula) -> Formula:
    def run(scope: Scope) -> Values:
        data, stops = formula(scope)
        return function(data), stops

    return run


def _given(held: Formula) -> Formula:
    def run(scope: Scope) -> Values:
        stops = held(scope)[1]
        return (TRUE, None) if stops is None else (present := stops != ABSENT, only(stops, present))

    return run


def _logic(is_and: bool, operands: Sequence[Formula]) -> Formula:
    def run(scope: Scope) -> Values:
        answer, stops = operands[0](scope)
        for operand in operands[1:]:
            if not answer.ndim and answer != is_and:
                break
            data, found = operand(scope)
            if found is not None:
                stops = merged(stops, only(found, answer if is_and else ~answer))
            answer = both(answer, data) if is_and else either(answer, data)
        return answer, stops

    return run if len(operands) > 1 else operands[0]


def _comparison(kind: str, left: Formula, sign: str, right: Formula) -> Formula:
    """Against a number, the tolerance is folded into the number."""
    for side, other, operator in ((left, right, sign), (right, left, sign.translate(_MIRRORED))):
        if isinstance(other, Constant) and operator in PLAIN:
            return _against(side, PLAIN[operator], edge(operator, float(other.values[0])))
    test: Any = COMPARE[sign] if kind == "number" else np.equal if sign == "==" else np.not_equal

    def run(scope: Scope) -> Values:
        (a, first), (b, second) = left(scope), right(scope)
        return test(a, b), merged(first, second)

    return run


def _against(side: Formula, test: Any, bound: float) -> Formula:
    return _mapped(lambda data: test(data, bound), side)
