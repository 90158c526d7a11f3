"""Each rule, column, table and check, lowered to the core. Cases, caps and refusals get their meaning here."""

from __future__ import annotations

import copy
from collections.abc import Iterable
from dataclasses import dataclass, fields, replace
from typing import Any

import sympy

from kijun.check.names import Frames, part_frames
from kijun.language import tree
from kijun.language.model import Case, Check, Column, Item, Program, Rule, Table
from kijun.language.units import ONE, Unit
from kijun.lower import core
from kijun.lower.core import operand
from kijun.lower.floats import tolerant
from kijun.lower.formulas import Lowering, applied, finite
from kijun.lower.signs import unsigned_items

_VALUE, _CAP, _FLOOR = map(operand, range(3))
_BOUNDED = sympy.Max(sympy.Min(_VALUE, _CAP, evaluate=False), _FLOOR, evaluate=False)
_UNCROSSED = core.Guard("crossed", _FLOOR <= _CAP, tolerant(_FLOOR <= _CAP))
_DIFFERENCE = operand(0) - operand(1)


@dataclass(frozen=True)
class _Remembering(Lowering):
    """So that each of many edits to a long table costs only its own row."""

    known: dict[tuple[Any, ...], tuple[tree.Node | None, core.Node]]

    def __call__(self, node: tree.Node | None, unit: Unit | None = None, watched: bool = False) -> core.Node:
        if (key := (id(node), unit, watched, self.frames)) not in self.known:
            self.known[key] = node, super().__call__(node, unit, watched)
        return self.known[key][1]


class Core:
    """A program's `nodes`, by key. An input has none. A check gives whether it passes, or None if it doesn't apply."""

    def __init__(self, program: Program) -> None:
        self.program, self.unsigned, self.watched = program, unsigned_items(program), set[str]()
        self.nodes: dict[str, core.Node] = {}
        self._known: dict[tuple[Any, ...], tuple[tree.Node | None, core.Node]] = {}
        self._lower(reversed(program.order))  # each before all that it uses, which it may make watched

    def patched(self, program: Program, keys: Iterable[str]) -> Core:
        """The core of a program that differs from this one only in the formulas of `keys`."""
        other = copy.copy(self)
        other.program, other.nodes, other.watched = program, dict(self.nodes), set(self.watched)
        other._lower(keys)
        return other

    def at(self, *frames: str | None) -> Lowering:
        """Lowers a part of a formula, or one of a figure's, that sees rows of these tables."""
        return Lowering(self.program.items, self.unsigned, set(), frames)

    def _at(self, frames: Frames) -> Lowering:
        return _Remembering(self.program.items, self.unsigned, self.watched, frames, self._known)

    def _lower(self, keys: Iterable[str]) -> None:
        for item in (self.program.items[key] for key in keys):
            lower = self._at((item.table,))
            if isinstance(item, Rule):
                self.nodes[item.key] = self._rule(item, lower)
            elif isinstance(item, Column):
                self.nodes[item.key] = self._column(item, lower)
            elif isinstance(item, Check):
                require = lower(item.require)
                self.nodes[item.key] = (
                    core.Choose(((lower(item.when), require),), core.ABSENT) if item.when else require
                )
            elif isinstance(item, Table) and item.form != "input":
                self.nodes[item.key] = self._table(item, lower)

    def _rule(self, rule: Rule, lower: Lowering) -> core.Node:
        if rule.equation:
            return self._equation(rule, lower)
        if rule.form == "argument" or (rule.optional and not any(case.absent for case in rule.cases)):
            return self._handed_on(rule.cases[0].formula if rule.cases else None, rule, lower)
        watched, unit = rule.key in self.watched, rule.unit if rule.empirical is None else ONE
        bounds = [finite(lower(bound, rule.unit, watched)) for bound in (rule.cap, rule.floor) if bound]

        def bounded(value: core.Node) -> core.Node:
            if len(bounds) == 2:
                return core.Formula((core.Noted(value), *bounds), _BOUNDED, _BOUNDED, (_UNCROSSED,))
            return applied("min" if rule.cap else "max", (core.Noted(value), *bounds)) if bounds else value

        def result(index: int, case: Case) -> core.Node:
            if case.formula is None:
                return core.ABSENT if case.absent else core.Stop("refused", index)
            value = _sound(lower(case.formula, unit, watched), rule)
            return bounded(value) if rule.optional else value  # what is absent has no bounds

        results = [result(index, case) for index, case in enumerate(rule.cases)]
        value = results[0]
        if len(results) > 1 or rule.cases[0].when:
            branches = [(lower(case.when), core.Noted(results[n], n)) for n, case in enumerate(rule.cases)]
            otherwise = core.Stop("no case") if rule.cases[-1].when else branches.pop()[1]
            value = core.Choose(tuple(branches), otherwise)
        return value if rule.optional else bounded(value)

    def _equation(self, rule: Rule, lower: Lowering) -> core.Node:
        assert isinstance(rule.equation, tree.Compare)
        sides = rule.equation.balanced.operands
        low, high = (finite(lower(end, rule.unit)) for end in rule.between)
        left, right = (finite(lower(side, sides[0].unit)) for side in sides)
        return core.Solve(low, high, left, right, rule.trial)

    def _handed_on(self, node: tree.Node | None, item: Item, lower: Lowering) -> core.Node:
        """An optional value stays absent where it is only handed on."""
        if node is None:
            return core.ABSENT
        value = _sound(lower(node, item.unit, item.key in self.watched), item)
        if item.optional and isinstance(node, tree.Name) and self.program.items[node.key].optional:
            return core.Choose(((lower(tree.Given(node, type="boolean")), value),), core.ABSENT)
        return value

    def _column(self, column: Column, lower: Lowering) -> core.Node:
        table = self.program.table(column.table or "")
        if column.cells:
            cells = (self._handed_on(c, column, self._at(part_frames(table, n))) for n, c in enumerate(column.cells))
            return core.Cells(tuple(cells), tuple(part.source for part in table.parts))
        top, bottom = (lower.read(f"{table.key}.{name}") for name in ("top", "bottom"))
        if column.name == "thickness":
            return core.Formula((bottom, top), _DIFFERENCE, _DIFFERENCE)
        if table.source is None:
            return core.Nearest(bottom, -1, core.Constant(sympy.Rational(repr(table.origin))))
        whole = self.at(table.table, table.source).read(f"{table.source}.{column.name}", 1)
        cut = self._at((table.table,))(table.start if column.name == "top" else table.end, column.unit)
        return core.Cells(
            (applied("max" if column.name == "top" else "min", (whole, _past_source(cut))),), (table.source,)
        )

    def _table(self, table: Table, lower: Lowering) -> core.Node:
        if table.source:
            unit = self.program.items[f"{table.key}.bottom"].unit
            start, end = (finite(lower(node, unit)) for node in (table.start, table.end))
            return core.Clip(lower(table.when), lower.rows(table.source), start, end, table.partial)
        parts = tuple(
            (lower.rows(part.source) if part.source else None, self._at(part_frames(table, index))(part.when))
            for index, part in enumerate(table.parts)
        )
        shown = filter(None, (table.label, *(("top", "bottom") if table.intervals else ())))
        order_by = f"{table.key}.{table.order_by}" if table.order_by else None
        return core.Build(lower(table.when), parts, order_by, tuple(f"{table.key}.{name}" for name in shown))


def _past_source(part: Any) -> Any:
    """A clip's end as a cell: frame 1 is then the source's row, so the rows of its folds come one later."""
    if isinstance(part, tuple):
        return tuple(map(_past_source, part))
    if not isinstance(part, core.Node):
        return part
    moved = {each.name: _past_source(getattr(part, each.name)) for each in fields(part)}
    return replace(part, **moved | ({"frame": moved["frame"] + 1} if moved.get("frame") else {}))


def _sound(node: core.Node, item: Item) -> core.Node:
    return finite(node) if item.type == "number" else node
