"""The numbers that a result can be differentiated by, and the result with one of them moved."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from dataclasses import dataclass, replace

from kijun.evaluate.answer import Answer
from kijun.evaluate.run import Evaluation
from kijun.language.errors import InputError
from kijun.language.model import Input, Item, Rule, Table

MAX_TABLE_ROWS = 12
"""The cells of a longer table, such as a borehole log, are too many to list."""


@dataclass(frozen=True, eq=False)
class Parameter:
    item: Item
    value: float
    index: int | None = None
    """The row of a cell."""

    @property
    def name(self) -> str:
        return self.item.key if self.index is None else f"{self.item.table}[{self.index}].{self.item.name}"


def parameters_of(result: Answer, used: set[str]) -> Iterator[Parameter]:
    """Those among the keys `used`: inputs, then coefficients."""
    trace, program = result.trace, result.method.program
    for item in program.inputs:
        if not isinstance(item, Table):
            if item.type == "number" and item.key in used and trace.known(item.key):
                yield Parameter(item, trace.value(item.key))
        elif len(rows := trace.rows(item.key)) <= MAX_TABLE_ROWS:
            columns = [column for column in program.columns(item.key) if column.type == "number" and column.key in used]
            cells = ((column, row) for row in rows for column in columns if trace.known(column.key, row))
            yield from (Parameter(column, trace.value(column.key, row), row.index) for column, row in cells)
    for rule in program.rules:
        if rule.form == "value" and rule.type == "number" and rule.key in used:
            values = (trace.value(rule.key, row) for row in trace.rows(rule.table))
            if (value := next((value for value in values if value is not None), None)) is not None:
                yield Parameter(rule, value)


def moved(result: Answer, parameter: Parameter, value: float) -> Evaluation | None:
    """None where that value is impossible. Cautions and design checks withhold nothing, so they aren't run."""
    evaluator, given, item = result.method.evaluator, dict(result.trace.given), parameter.item
    plan = evaluator.plan(result.values)
    if isinstance(item, Rule):
        evaluator = copy.copy(evaluator)
        evaluator.code = evaluator.code.replacing({item.key: lambda row: value})
    elif isinstance(item, Input) and not item.allows(value):
        return None
    elif parameter.index is None or item.table is None:
        given[item.key] = value
    else:
        rows = given[item.table] = list(given[item.table])
        rows[parameter.index] = {**rows[parameter.index], item.name: value}
    try:
        return evaluator.run(given, replace(plan, checks={**plan.checks, "verify": (), "caution": ()}), {})
    except InputError:
        return None
