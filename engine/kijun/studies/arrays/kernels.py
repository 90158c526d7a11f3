"""Each item of a program as a function of its frame, compiled when it is first needed."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from kijun.backends.python.code import Code
from kijun.check.names import Frames, part_frames
from kijun.evaluate.findings import Finding
from kijun.language import tree
from kijun.language.model import Check, Column, Item, Program, Rule, Table
from kijun.language.tree import Node
from kijun.language.units import ONE
from kijun.studies.arrays.formulas import ArrayFormulas, Constant, Formula
from kijun.studies.arrays.frames import Frame, Scope
from kijun.studies.arrays.tables import built, clipped
from kijun.studies.arrays.values import (
    ABSENT,
    COMPARE,
    FAULT,
    TRUE,
    Values,
    both,
    chosen,
    filler,
    merged,
    only,
)
from kijun.studies.study import brief_refusal

Kernel = Callable[[Frame], Any]


class Kernels(dict[str, Kernel]):
    """By key. They hold no state, so threads may share them."""

    def __init__(self, program: Program) -> None:
        self.program, items = program, program.items.values()
        nodes = (node for item in items for formula in item.formulas() for node in formula.walk())
        words = {node.text for node in nodes if isinstance(node, tree.Word)}
        self.options = sorted({str(word) for word in words.union(*(item.options for item in items))})
        self.numbers = {option: number for number, option in enumerate(self.options)}
        self.formulas = ArrayFormulas(program, self.numbers)
        refusing = [(rule, i) for rule in program.rules for i, case in enumerate(rule.cases) if not case.formula]
        self.codes = {(rule.key, index): np.int32(code) for code, (rule, index) in enumerate(refusing, 1)}
        self.refusals: dict[int, Finding] = {
            code: brief_refusal(rule, rule.cases[index].title) for code, (rule, index) in enumerate(refusing, 1)
        }

    def __missing__(self, key: str) -> Kernel:
        item = self.program.items[key]
        kernel: Kernel
        if isinstance(item, Rule):
            kernel = self.rule(item)
        elif isinstance(item, Check):
            kernel = self.check(item)
        elif isinstance(item, Column):
            kernel = self.column(item)
        elif isinstance(item, Table) and item.form != "input":
            kernel = (clipped if item.source else built)(item, self.formulas)
        else:
            kernel = _in_scope(Constant(filler(item.type), FAULT))
        self[key] = kernel
        return kernel

    def passed_on(self, node: Node | None, item: Item, frames: Frames) -> Formula:
        """An optional value stays absent where it is only handed on."""
        if node is None:
            return Constant(filler(item.type), ABSENT)
        formula = self.formulas.formula(node, frames, item.unit)
        if not (item.optional and isinstance(node, tree.Name) and self.program.items[node.key].optional):
            return formula
        held = self.formulas.held(node, frames)

        def run(scope: Scope) -> Values:
            data, stops = formula(scope)
            return data, merged(held(scope)[1], stops)

        return run

    def rule(self, rule: Rule) -> Kernel:
        frames, formula = (rule.table,), self.formulas.formula
        if rule.form == "argument":
            return _in_scope(self.passed_on(rule.cases[0].formula if rule.cases else None, rule, frames))
        unit, empty = rule.unit if rule.empirical is None else ONE, filler(rule.type)
        cases = [
            (
                self.formulas.condition(case.when, frames),
                formula(case.formula, frames, unit) if case.formula else Constant(empty, self.codes[rule.key, index]),
            )
            for index, case in enumerate(rule.cases)
        ]
        value = cases[0][1] if len(cases) == 1 and not rule.cases[0].when else _by_cases(cases, empty)
        if not (rule.cap or rule.floor):
            return _in_scope(value)
        cap, floor = (bound and formula(bound, frames, rule.unit) for bound in (rule.cap, rule.floor))

        def bounded(frame: Frame) -> Values:
            data, stops = value(frame.scope)
            if cap:
                most, found = cap(frame.scope)
                data, stops = np.minimum(data, most), merged(stops, found)
            if floor:
                least, found = floor(frame.scope)
                data, stops = np.maximum(data, least), merged(stops, found)
            return data, merged(stops, only(FAULT, COMPARE[">"](least, most))) if cap and floor else stops

        return bounded

    def check(self, check: Check) -> Kernel:
        """Its value is whether it failed."""
        when, require = (self.formulas.condition(node, (check.table,)) for node in (check.when, check.require))

        def run(frame: Frame) -> Values:
            applies, stops = when(frame.scope)
            if not applies.any():
                return applies, stops
            holds, found = require(frame.scope)
            stops, failed = merged(stops, only(found, applies)), both(applies, ~holds)
            return failed if stops is None else both(failed, stops == 0), stops

        return run

    def column(self, column: Column) -> Kernel:
        table, empty = self.program.table(column.table or ""), filler(column.type)
        cells = [self.passed_on(cell, column, part_frames(table, index)) for index, cell in enumerate(column.cells)]

        def thickness(frame: Frame) -> Values:
            (bottom, first), (top, second) = frame[f"{table.key}.bottom"], frame[f"{table.key}.top"]
            return bottom - top, merged(first, second)

        def run(frame: Frame) -> Values:
            data, stops = np.full(frame.size, empty), np.zeros(frame.size, np.int32)
            for part, rows, scope in frame.parts:
                data[rows], found = cells[part](scope)
                if found is not None:
                    stops[rows] = found
            return data, stops if stops.any() else None

        return run if cells else thickness


def _in_scope(formula: Formula) -> Kernel:
    return lambda frame: formula(frame.scope)


def _by_cases(cases: list[tuple[Formula, Formula]], empty: Any) -> Formula:
    def run(scope: Scope) -> Values:
        waiting, data, stops = TRUE, None, None
        for when, formula in cases:
            holds, found = when(scope)
            stops, taken = merged(stops, only(found, waiting)), both(waiting, holds)
            if taken.any():
                value, found = formula(scope)
                data = value if data is None else chosen(taken, value, data)
                stops, waiting = merged(stops, only(found, taken)), both(waiting, ~holds)
                if not waiting.any():
                    return data, stops
        return empty if data is None else data, merged(stops, only(FAULT, waiting))

    return run


_KEPT: WeakKeyDictionary[Code, Kernels] = WeakKeyDictionary()


def kernels_of(code: Code) -> Kernels:
    if code not in _KEPT:
        _KEPT[code] = Kernels(code.program)
    return _KEPT[code]
