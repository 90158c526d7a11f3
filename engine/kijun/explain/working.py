"""The working of one step in one row: symbol = formula = values = result, and why."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from kijun.backends.python.runtime import Row
from kijun.explain.maths import Maths, bare, equation, plain
from kijun.explain.outline import Outline, formula_of
from kijun.explain.reasons import Fact, facts
from kijun.explain.typeset import Value
from kijun.explain.values import extra_for, extra_to_tell, filled, outermost, with_tidy_totals
from kijun.language import tree
from kijun.language.model import Column, Item, Rule
from kijun.language.tolerance import close
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit


@dataclass(slots=True)
class Working:
    row: Row
    value: Any
    case: int
    """The index of the rule's case, or of the table's part for a column."""
    formula: Maths
    values: Maths | None
    result: Maths
    """What the formula gives, before any cap or floor."""
    bound: str = ""
    limit: Maths | None = None
    """The cap or floor that replaced the result."""
    because: list[Fact] = field(default_factory=list)
    left_out: list[tuple[list[Row], Maths]] = field(default_factory=list)
    """For each sum or the like: the rows that didn't count, and what is true of them."""
    governing: list[tuple[Row, Maths]] = field(default_factory=list)
    """For each `argmin` and `argmax`: the row that governs, and the value by which it does."""
    sides: list[Maths] = field(default_factory=list)
    """Of an equation, each worked at the root."""


def work(outline: Outline, item: Item, row: Row) -> Working:
    if isinstance(item, Column):
        return _cell(outline, item, row)
    trace, typeset = outline.trace, outline.typeset
    step = trace.step(item.key, row)
    assert step is not None
    rule = step.rule
    formula = formula_of(step)
    extra = extra_to_tell(typeset, step)
    result, asked = typeset.value(rule, step.uncapped, extra), typeset.rounding(rule.key).fixed
    if isinstance(formula, tree.Number) and formula.unit == rule.unit and "/" not in formula.text and not asked:
        result = typeset(formula)
    found = Working(row, step.value, step.case, bare(typeset(formula, rule.options)), None, result, step.bound)
    found.governing = list(_governing(outline, formula, row))
    if rule.equation:
        unit = min((side.unit for side in rule.equation.children()), key=lambda unit: len(unit.terms) or math.inf)
        found.sides = [_side(outline, side, row, unit) for side in rule.equation.children()]
    elif rule.type == "number":
        put = filled(trace, formula, (row,), outline.long_tables)
        put = with_tidy_totals(trace, put, rule.unit) if outline.long_tables else put
        found.values = _values(outline, rule, formula, put, step.uncapped, extra)
        found.left_out = _left_out(outline, formula, row)
    if limit := rule.cap if step.bound == "cap" else rule.floor if step.bound else None:
        values = _values(outline, rule, limit, filled(trace, limit, (row,)), step.value, extra)
        found.limit = equation(typeset(limit), values, typeset.value(rule, step.value, extra))
    found.because = _because(outline, rule, step.case, row) if rule.cases else []
    if rule.type == "boolean":
        found.because += facts(trace, typeset, formula, row, step.value)
    found.because = list({plain(fact.statement): fact for fact in found.because}.values())
    return found


def _values(outline: Outline, item: Item, formula: Node, put: Node, result: float, extra: int = 0) -> Maths | None:
    if not any(isinstance(part, tree.Name | tree.Aggregate) for part in formula.walk()):
        return None
    empirical = isinstance(item, Rule) and item.empirical is not None and formula not in (item.cap, item.floor)
    if isinstance(put, Value) and put.unit == item.unit:
        return outline.typeset.value(item, result, extra)
    needed = extra_for(outline.typeset, put, item.key, result, ONE if empirical else item.unit, extra)
    return bare(outline.typeset.set(put, needed))


def _side(outline: Outline, node: Node, row: Row, unit: Unit) -> Maths:
    """Both sides come out in one `unit`, so that they can be seen to agree."""
    trace, typeset = outline.trace, outline.typeset
    value = trace.compute(node, row, unit=unit)
    if isinstance(node, tree.Number) or value is None:
        return typeset(node)
    put = filled(trace, node, (row,), outline.long_tables)
    values = None if isinstance(put, Value) else typeset.set(put, extra_for(typeset, put, "", value, unit, 0))
    return equation(typeset(node), values, typeset.set(Value(value, unit=unit), 0))


def _governing(outline: Outline, formula: Node, row: Row) -> Iterator[tuple[Row, Maths]]:
    for node in outermost(formula):
        terms = outline.trace.terms(node, row) if node.function.startswith("arg") else []
        if node.weight and (weights := {term.row: term.weight or 0.0 for term in terms if term.counted}):
            best = (min if node.function == "argmin" else max)(weights.values())
            value = outline.typeset.set(Value(best, unit=node.weight.unit), 0)
            yield (
                next(row for row in weights if close(weights[row], best)),
                equation(outline.typeset(node.weight), value),
            )


def _because(outline: Outline, rule: Rule, index: int, row: Row) -> list[Fact]:
    if when := rule.cases[index].when:
        return facts(outline.trace, outline.typeset, when, row, True)
    missed = (case.when for case in rule.cases[:index] if case.when)
    return [fact for when in missed for fact in facts(outline.trace, outline.typeset, when, row, False)]


def _left_out(outline: Outline, node: Node, row: Row) -> list[tuple[list[Row], Maths]]:
    if not isinstance(node, tree.Aggregate):
        return [found for child in node.children() for found in _left_out(outline, child, row)]
    if node.condition is None or node.function in ("first", "last", "count", "argmin", "argmax"):
        return []
    rows = [term.row for term in outline.trace.terms(node, row) if not term.counted]
    return [(rows, outline.typeset.set(tree.Unary("not", node.condition), None))] if rows else []


def _cell(outline: Outline, column: Column, row: Row) -> Working:
    trace, typeset = outline.trace, outline.typeset
    formula, value = column.cells[row.part], trace.value(column.key, row)
    assert formula is not None
    found = Working(row, value, row.part, bare(typeset(formula, column.options)), None, typeset.value(column, value))
    if column.type == "number":
        put = filled(trace, formula, tuple(filter(None, (row.parent, row.source))))
        found.values = _values(outline, column, formula, put, value)
    return found
