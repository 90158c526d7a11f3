"""Counterexamples. z3 only suggests inputs: one counts when the evaluator, given them, shows the fault."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from kijun.compile.runtime import Row, Stop
from kijun.errors import InputError
from kijun.evaluate.inputs import is_required
from kijun.evaluate.run import Evaluation
from kijun.evaluate.stops import stopped
from kijun.evaluate.trace import Trace
from kijun.maintain.prove.cells import AnyRow, Cell
from kijun.maintain.prove.solver import Answer, solve
from kijun.maintain.prove.terms import ZERO, Term, compare, every
from kijun.maintain.prove.world import World
from kijun.maintain.reach import Bench
from kijun.parse.model import Case, Input, Item, Rule, Table
from kijun.read.nodes import plain

MAX_EXAMPLES_TRIED = 5
_DEEP = 1000
"""The bottom of a table's one made-up row, where nothing fixes it."""

Values = dict[str, Any]
"""Inputs as a case file gives them. In a suggestion, None leaves one out."""


@dataclass(frozen=True)
class Sighting:
    """A row in which the evaluator computed the item, given these inputs."""

    inputs: Values
    item: Item
    row: Row
    trace: Trace
    outcome: Evaluation | InputError

    def ends_in(self, reason: str) -> bool:
        """The item's own stop is what the user is told."""
        slot = self.trace.code.slots[self.item.key]
        try:
            self.row[slot]
        except Stop as stop:
            own = (stop.reason, stop.slot) == (reason, slot)
            return own and isinstance(self.outcome, InputError) and stopped(self.trace, stop) in self.outcome.problems
        return False

    def is_within_limits(self) -> bool:
        """Some output that rests on the item is withheld by nothing but what rests on the item itself."""
        if isinstance(self.outcome, InputError):
            return False
        program, key = self.trace.program, self.item.key
        users = {check.name: program.closure(check.key) for check in program.checks}
        for name in program.outputs:
            needs = program.closure(name, *(check.key for check in program.checks if name in check.guards))
            findings = self.outcome.withheld_by.get(name, ())
            if key in needs and all(key in (users.get(f.check) or program.closure(f.check)) for f in findings):
                return True
        return False

    def alone(self, case: Case) -> tuple[bool, Any]:
        """Whether a case would apply if it stood alone, and its value: None for a refusal."""
        assert isinstance(self.item, Rule)
        code, key = self.trace.code, self.item.key
        program = replace(code.program, items={**code.program.items, key: replace(self.item, cases=(case,))})
        try:
            return True, code.patched(program, [key]).functions[code.slots[key]](self.row)
        except Stop as stop:
            return stop.reason == "refused" and stop.row is None, None
        except (ArithmeticError, ValueError):
            return False, None


def find(world: World, bench: Bench, cell: Cell, claim: Term, shows: Callable[[Sighting], bool]) -> Sighting | None:
    key = cell.item.key
    reaches = sorted((reach for reach in bench.reaches if not reach.faults), key=lambda reach: key not in reach.visits)
    bases: list[Values] = [{}, *(plain(reach.example.inputs) for reach in reaches[:MAX_EXAMPLES_TRIED])]
    for answer in _models(world, cell, claim):
        suggestion = _suggestion(world, cell, answer)
        for base in bases:
            for sighting in _sightings(bench, cell.item, _completed(world, base, suggestion)):
                if shows(sighting):
                    return sighting
    return None


def _models(world: World, cell: Cell, claim: Term) -> Iterator[Answer]:
    """First those likeliest to be real: with inputs that aren't zero, and tables of one row."""
    theory = world.theory
    for terms in ([claim, *world.setting(cell, [cell.item.key])], [claim, cell.row.exists]):
        named = theory.question(terms, plausibly=True).variables
        inputs = [
            found for found in world.encoder.cells.values() if isinstance(found.item, Input) and found.value in named
        ]
        first: dict[str, Cell] = {}
        pairs = [(found, first.setdefault(found.item.key, found)) for found in inputs]
        alike = every(*(every(compare("==", a.value, b.value), compare("==", a.given, b.given)) for a, b in pairs))
        positive = every(*(compare(">", found.value, ZERO) for found in first.values() if found.item.type == "number"))
        for wishes in ([alike, positive], [alike], []):
            question = theory.question([*terms, *wishes], plausibly=bool(wishes))
            if (answer := solve(question.assertions(question.products), with_model=True)).verdict == "possible":
                yield answer


def _suggestion(world: World, cell: Cell, answer: Answer) -> Values:
    """The inputs that the model fixes; for a table, the cells of one row."""
    lineage = set(cell.row.lineage())
    rows: dict[AnyRow, Values] = {}
    for found in world.encoder.cells.values():
        item, value, given = found.item, answer.value(found.value), answer.value(found.given)
        if isinstance(item, Input) and item.type != "text" and (value is not None or isinstance(found.given, str)):
            if given is False:
                rows.setdefault(found.row, {})[item.name] = None
            elif value is not None or given:
                rows.setdefault(found.row, {})[item.name] = (
                    _filler(item) if value is None else _written(world, item, value)
                )
    values = rows.pop(world.root, {})
    for row in sorted(rows, key=lambda row: (row in lineage, answer.value(row.exists) is True)):
        values[row.table or ""] = {**values.get(row.table or "", {}), **rows[row]}
    for table in (item for item in world.program.inputs if isinstance(item, Table) and item.optional):
        if (given := answer.value(world.encoder.cell(table.key, world.root).given)) is not None:
            values[table.key] = values.get(table.key, {}) if given else None
    return values


def _written(world: World, item: Input, value: Fraction | bool) -> Any:
    if item.type == "number":
        return _quantity(item, float(value))
    return value if item.type == "boolean" else world.theory.word(value)


def _quantity(item: Input, size: float) -> str:
    return f"{size:.12g} {item.unit.text}".strip()


def _filler(item: Input) -> Any:
    """A possible value, for an input that doesn't bear on the question."""
    if item.type != "number":
        return next(iter(item.options), False if item.type == "boolean" else item.name)
    ends = [bound for _, bound in item.bounds]
    tries = [_DEEP if item.name == "bottom" else 1, *(end + step for end in ends for step in (1, -1, 0))]
    return _quantity(item, next(filter(item.allows, tries), sum(ends) / max(len(ends), 1)))


def _completed(world: World, base: Mapping[str, Any], suggestion: Values) -> Values:
    def filled(values: Mapping[str, Any], items: list[Input]) -> Values:
        every_one = {item.name: values.get(item.name, _filler(item) if is_required(item) else None) for item in items}
        return {name: value for name, value in every_one.items() if value is not None}

    program = world.program
    inputs = filled({**base, **suggestion}, [item for item in program.inputs if isinstance(item, Input)])
    for table in (item for item in program.inputs if isinstance(item, Table)):
        rows, cells = base.get(table.key), suggestion.get(table.key, {})
        if cells is None or (rows is None and table.optional and table.key not in suggestion):
            continue
        if isinstance(rows, list) and table.intervals:
            cells = {name: value for name, value in cells.items() if name != "bottom"}
        rows = rows if isinstance(rows, list) else [{}]
        inputs[table.key] = [
            filled({**row, **cells}, program.columns(table.key)) for row in rows if isinstance(row, dict)
        ]
    return inputs


def _sightings(bench: Bench, item: Item, inputs: Values) -> list[Sighting]:
    method, visits = bench.watched()
    outcome: Evaluation | InputError
    try:
        outcome = method.evaluator.evaluate(inputs, method.evaluator.plan())
    except InputError as error:
        outcome = error
    rows = dict.fromkeys(visits.get(item.key, ()))
    return [Sighting(inputs, item, row, Trace(method.code, row.root, {}, {}), outcome) for row in rows]
