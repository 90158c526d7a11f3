"""The chain rule over a trace. It follows the cases, caps and rows that the evaluation took."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from weakref import WeakKeyDictionary

from kijun.analysis.parameters import Parameter
from kijun.analysis.partials import Partials
from kijun.backends.python.code import Code
from kijun.backends.python.runtime import CASE, UNCAPPED, Row
from kijun.compile.peek import Peek, Rows
from kijun.evaluate.trace import Trace
from kijun.language import tree
from kijun.language.model import Column, Rule
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit

Gradient = dict[Parameter, float]
"""Derivatives that aren't zero."""

_PARTIALS: WeakKeyDictionary[Code, dict[tuple[int, str], Partials]] = WeakKeyDictionary()


def gradients(code: Code, trace: Trace, parameters: Sequence[Parameter], outputs: Iterable[str]) -> dict[str, Gradient]:
    """`code` is the method's own, by which the formulas' derivatives are kept."""
    chain, program, outputs = _Chain(code, trace, parameters), trace.program, tuple(outputs)
    needed = program.closure(*outputs)
    for key in program.order:  # each after all that it uses, so that a long chain doesn't recurse
        item = program.items[key]
        if key in needed and key in chain.moving and item.type == "number":
            for row in trace.rows(item.table):
                if row.get(code.slots[key]) is not None:
                    chain.item(key, row)
    return {key: chain.item(key, trace.root) for key in outputs}


def _combined(terms: Iterable[tuple[float, Gradient]]) -> Gradient:
    total: Gradient = {}
    for weight, gradient in terms:
        for parameter, slope in gradient.items():
            total[parameter] = total.get(parameter, 0.0) + weight * slope
    return {parameter: slope for parameter, slope in total.items() if slope}


class _Chain:
    def __init__(self, code: Code, trace: Trace, parameters: Sequence[Parameter]) -> None:
        self.program, self.slots, self.peek = trace.program, code.slots, Peek(trace.program, code.slots)
        self.partials = _PARTIALS.setdefault(code, {})
        self.seeds = {(parameter.item.key, parameter.index): parameter for parameter in parameters}
        self.done: dict[tuple[str, Row], Gradient] = {}
        self.moving = {key for key, _ in self.seeds}
        for key in self.program.order:
            if not self.moving.isdisjoint(self.program.uses[key]):
                self.moving.add(key)

    def item(self, key: str, row: Row) -> Gradient:
        if key not in self.moving:
            return {}
        if (key, row) not in self.done:
            item = self.program.items[key]
            if seed := self.seeds.get((key, None)) or self.seeds.get((key, row.index)):
                self.done[key, row] = {seed: 1.0}
            elif isinstance(item, Rule):
                self.done[key, row] = self.rule(item, row)
            else:
                self.done[key, row] = self.column(item, row) if isinstance(item, Column) else {}
        return self.done[key, row]

    def rule(self, rule: Rule, row: Row) -> Gradient:
        slot = self.slots[rule.key]
        value, uncapped = row[slot], row.get(slot + UNCAPPED, row[slot])
        if bound := rule.cap if uncapped > value else rule.floor if uncapped < value else None:
            return self.formula(bound, rule.unit, (row,))
        formula = rule.cases[row.get(slot + CASE, 0)].formula
        assert formula is not None
        return self.formula(formula, rule.unit if rule.empirical is None else ONE, (row,))

    def column(self, column: Column, row: Row) -> Gradient:
        table, source = self.program.table(row.table or ""), row.source
        if column.cells and (cell := column.cells[row.part]):
            return self.formula(cell, column.unit, (row.parent,) if source is None else (row.parent, source))
        top, bottom = f"{table.key}.top", f"{table.key}.bottom"
        if column.name == "thickness":
            return _combined([(1, self.item(bottom, row)), (-1, self.item(top, row))])
        if source is None:
            return self.item(bottom, row.siblings[row.index - 1]) if row.index else {}
        # A clipped row's end is its source's, or else the cut's.
        inherited, cut = f"{table.source}.{column.name}", table.start if column.name == "top" else table.end
        if source[self.slots[inherited]] == row[self.slots[column.key]] or cut is None:
            return self.item(inherited, source)
        return self.formula(cut, column.unit, (row.parent,))

    def formula(self, node: Node, unit: Unit, frames: Rows) -> Gradient:
        if isinstance(node, tree.Number):
            return {}
        if isinstance(node, tree.Name) and node.read_in is None and node.unit == unit:
            return self.leaf(node, frames)
        if (partials := self.partials.get((id(node), unit.text))) is None:
            partials = self.partials[id(node), unit.text] = Partials(self.program.items, node, unit)
        inner = [self.leaf(leaf, frames) for leaf in partials.leaves]
        values = [self.value(leaf, frames) for leaf in partials.leaves] if any(inner) else []
        return _combined((partials.at(index, values), gradient) for index, gradient in enumerate(inner) if gradient)

    def value(self, leaf: Node, frames: Rows) -> float:
        if isinstance(leaf, tree.Name):
            return float(self.peek.held(self.peek.holder(leaf, frames), leaf.key))
        return float(self.peek.value(leaf, frames))

    def leaf(self, node: Node, frames: Rows) -> Gradient:
        if isinstance(node, tree.Call):
            return self.corner(node, frames)
        if isinstance(node, tree.Aggregate):
            return self.aggregate(node, frames)
        name = node.subject if isinstance(node, tree.Neighbour) else node
        assert isinstance(name, tree.Name)
        row = self.peek.holder(name, frames)
        assert row is not None
        if not isinstance(node, tree.Neighbour):
            return self.item(name.key, row)
        others = row.siblings[row.index + 1 :] if node.direction == "next" else row.siblings[: row.index][::-1]
        found = next((other for other in others if other[self.slots[name.key]] is not None), None)
        return self.formula(node.fallback, node.unit, frames) if found is None else self.item(name.key, found)

    def corner(self, call: tree.Call, frames: Rows) -> Gradient:
        if call.function in ("floor", "ceil"):
            return {}
        values = [self.peek.into(argument, call.unit, frames) for argument in call.arguments]
        taken = values.index(max(values) if call.function == "max" else min(values))
        sign = math.copysign(1, values[0]) if call.function == "abs" else 1
        return _combined([(sign, self.formula(call.arguments[taken], call.unit, frames))])

    def aggregate(self, node: tree.Aggregate, frames: Rows) -> Gradient:
        if node.body is None:
            return {}
        terms = []
        for row, counted, value, weight in self.peek.terms(node, frames):
            if counted:
                terms.append(((*frames, row), value, 1.0 if weight is None else weight))
                if node.function in ("first", "last"):
                    break
        if node.function in ("min", "max") and terms:
            terms = [(min if node.function == "min" else max)(terms, key=lambda term: term[1])]
        total = math.fsum(weight for _, _, weight in terms)
        if not total and node.fallback:
            return self.formula(node.fallback, node.unit, frames)
        share = 1 / total if node.function == "mean" else 1
        parts = [(weight * share, self.formula(node.body, node.unit, inside)) for inside, _, weight in terms]
        if node.weight:
            mean = math.fsum(value * weight for _, value, weight in terms) / total
            parts += [
                ((value - mean) / total, self.formula(node.weight, node.weight.unit, inside))
                for inside, value, _ in terms
            ]
        return _combined(parts)
