"""The chain rule over a trace. It follows the cases, caps and rows that the evaluation took."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any

from kijun.analysis.parameters import Parameter
from kijun.backends.python.code import Code
from kijun.backends.python.runtime import Row
from kijun.backends.symbolic.partials import slope
from kijun.evaluate.trace import Trace, held
from kijun.language.tolerance import COMPARE, is_rounding
from kijun.lower import core

Gradient = dict[Parameter, float]
"""Derivatives that aren't zero."""
Frames = tuple[Row, ...]


def gradients(code: Code, trace: Trace, parameters: Sequence[Parameter], outputs: Iterable[str]) -> dict[str, Gradient]:
    """`code` is the method's own, by which what is compiled here is kept."""
    chain, program, outputs = _Chain(code, trace, parameters), trace.program, tuple(outputs)
    needed = program.closure(*outputs)
    for key in program.order:  # each after all that it uses, so that a long chain doesn't recurse
        item = program.items[key]
        if key in needed and key in chain.moving and item.type == "number":
            backwards = key in chain.nodes and item.table and core.running_step(chain.nodes[key], key) > 0
            for row in trace.rows(item.table)[:: -1 if backwards else 1]:
                if row.get(code.slots[key]) is not None:
                    chain.item(key, row)
    return {key: chain.item(key, trace.root) for key in outputs}


def _combined(terms: Iterable[tuple[float, Gradient]]) -> Gradient:
    total: Gradient = {}
    for weight, gradient in terms:
        for parameter, derivative in gradient.items() if weight else ():
            total[parameter] = total.get(parameter, 0.0) + weight * derivative
    return {parameter: derivative for parameter, derivative in total.items() if derivative}


def _holder(read: core.Read, frames: Frames) -> Row:
    row = frames[read.frame]
    for link in read.path:
        row = getattr(row, link)
    return row


class _Chain:
    def __init__(self, code: Code, trace: Trace, parameters: Sequence[Parameter]) -> None:
        self.code, self.nodes, program = code, code.core.nodes, trace.program
        self.seeds = {(parameter.item.key, parameter.index): parameter for parameter in parameters}
        self.done: dict[tuple[str, Row], Gradient] = {}
        self.moving = {key for key, _ in self.seeds}
        while fresh := {key for key, uses in program.uses.items() if not self.moving.isdisjoint(uses)} - self.moving:
            self.moving |= fresh

    def item(self, key: str, row: Row) -> Gradient:
        if key not in self.moving:
            return {}
        if (key, row) not in self.done:
            if seed := self.seeds.get((key, None)) or self.seeds.get((key, row.index)):
                self.done[key, row] = {seed: 1.0}
            elif isinstance(node := self.nodes.get(key), core.Solve):
                self.done[key, row] = self.implicit(key, node, row)
            else:
                self.done[key, row] = self.gradient(node, (row,)) if node else {}
        return self.done[key, row]

    def implicit(self, key: str, node: core.Solve, row: Row) -> Gradient:
        """The unknown moves so that the sides stay equal. The trace holds what they read as it is at the root."""
        unknown, known = Parameter(self.code.program.items[key], 0.0), len(self.done)
        self.done[key, row] = {unknown: 1.0}
        gap = _combined([(1.0, self.gradient(node.left, (row,))), (-1.0, self.gradient(node.right, (row,)))])
        for tried in list(islice(reversed(self.done), len(self.done) - known)):
            if unknown in self.done[tried]:
                del self.done[tried]
        by_unknown = gap.pop(unknown, 0.0)
        return _combined([(-1 / by_unknown if by_unknown else math.nan, gap)])

    def value(self, node: core.Node, frames: Frames) -> Any:
        if isinstance(node, core.Read):
            return held(_holder(node, frames), self.code.slots[node.key])
        return self.code.probe_of_core(node, len(frames))(held, *frames)

    def gradient(self, node: core.Node, frames: Frames) -> Gradient:
        match node:
            case core.Constant():
                return {}
            case core.Read(key):
                return self.item(key, _holder(node, frames))
            case core.Formula(operands, exact):
                inner = [self.gradient(operand, frames) for operand in operands]
                values = [self.value(operand, frames) for operand in operands] if any(inner) else []
                return _combined((slope(exact, n, values), gradient) for n, gradient in enumerate(inner) if gradient)
            case core.Choose(branches, otherwise):
                return self.gradient(next((v for when, v in branches if self.value(when, frames)), otherwise), frames)
            case core.Noted(value):
                return self.gradient(value, frames)
            case core.Fold():
                return self.fold(node, frames)
            case core.Nearest(read, step, otherwise):
                row, slot = _holder(read, frames), self.code.slots[read.key]
                others = map(
                    row.siblings.__getitem__, range(row.index + step, len(row.siblings) if step > 0 else -1, step)
                )
                found = next((other for other in others if held(other, slot) is not None), None)
                return self.gradient(otherwise, frames) if found is None else self.item(read.key, found)
            case core.Cells(cells):
                row = frames[0]
                return self.gradient(cells[max(row.part, 0)], (row.parent, row.source) if row.source else (row.parent,))
        raise NotImplementedError(node)

    def fold(self, node: core.Fold, frames: Frames) -> Gradient:
        rows = self.value(node.rows, frames)[:: -1 if node.kind == "last" else 1]
        counted = ((*frames, row) for row in rows if self.value(node.where, (*frames, row)))
        if node.kind == "sum":
            return _combined((1.0, self.gradient(node.value, inside)) for inside in counted)
        if node.kind == "mean":
            return self.mean(node, list(counted), frames)
        if node.kind in ("first", "last"):
            taken = next(counted, None)
        elif node.by:
            taken, best, beats = None, 0.0, COMPARE["<" if node.kind == "min" else ">"]
            for inside, by in ((inside, self.value(node.by, inside)) for inside in counted):
                taken, best = (inside, by) if taken is None or beats(by, best) else (taken, best)
        else:
            extreme = min if node.kind == "min" else max
            taken = extreme(counted, key=lambda inside: self.value(node.value, inside), default=None)
        return self.gradient(node.value, taken) if taken else self.gradient(node.otherwise, frames)

    def mean(self, node: core.Fold, counted: Sequence[Frames], frames: Frames) -> Gradient:
        assert node.by is not None
        weights = [self.value(node.by, inside) for inside in counted]
        total = math.fsum(weights)
        if not total or is_rounding(total, sum(weight for weight in weights if weight < 0)):
            return self.gradient(node.otherwise, frames)
        mean, terms = self.value(node, frames), []
        for inside, weight in zip(counted, weights, strict=True):
            terms.append((weight / total, self.gradient(node.value, inside)))
            terms.append(((self.value(node.value, inside) - mean) / total, self.gradient(node.by, inside)))
        return _combined(terms)
