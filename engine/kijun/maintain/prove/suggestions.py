"""Inputs that may bear out a claim, drawn from z3's models and the method's examples."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Any

from kijun.evaluate.inputs import is_required, single_value
from kijun.language.model import Input, Table
from kijun.maintain.prove.cells import AnyRow, Cell
from kijun.maintain.prove.solver import EFFORT, Answer
from kijun.maintain.prove.terms import ZERO, Question, Term, compare, every, exact, negate, text
from kijun.maintain.prove.world import World
from kijun.read.nodes import plain
from kijun.read.quantities import BadValue

_DEEP = 1000
"""The bottom of a table's one made-up row, where nothing fixes it."""

Values = dict[str, Any]
"""Inputs as a case file gives them. In a suggestion, None leaves one out."""


def suggestions(world: World, cell: Cell, claim: Term, examples: Sequence[Mapping[str, Any]]) -> Iterator[Values]:
    for example in examples:
        for suggestion in _nudges(world, cell, claim, example):
            yield _completed(world, plain(example), suggestion)
    for answer in _models(world, cell, claim):
        suggestion = _suggestion(world, cell, answer)
        yield from (_completed(world, plain(base), suggestion) for base in ({}, *examples))


def _nudges(world: World, cell: Cell, claim: Term, example: Mapping[str, Any]) -> Iterator[Values]:
    """An example with one input changed. Its many inputs fit together, as those that z3 makes up seldom do."""
    terms, row = [claim], cell.row
    if row.table and row.source is None:
        limits = (c for c in world.program.checks if c.level in ("error", "limit") and c.table == row.table)
        terms += [row.exists, *(world.trusted(check, row, [cell.item.key]) for check in limits)]
    question = world.theory.question(terms, plausibly=True)
    pins: dict[str, list[str]] = {}
    for found in _inputs(world, question):
        with suppress(BadValue):
            pins.setdefault(found.item.key, []).append(text(_pin(world, found, example)))
    bearing = [found.item.key for found in _inputs(world, world.theory.question([claim], plausibly=True))]
    choices = {key for key in bearing if world.program.items[key].type != "number"}
    singles = [{key} for key in dict.fromkeys(bearing)]
    for free in (*singles, *(one | choices for one in (set[str](), *singles) if one | choices not in singles)):
        fixed = [pin for key, terms in pins.items() if key not in free for pin in terms]
        answer = world.solve([*question.assertions(question.products), *fixed], EFFORT // 10, with_model=True)
        if answer.verdict == "possible":
            yield _suggestion(world, cell, answer, free)


def _inputs(world: World, question: Question) -> list[Cell]:
    cells = (cell for cell in world.encoder.cells.values() if isinstance(cell.item, Input) and cell.item.type != "text")
    return [cell for cell in cells if cell.value in question.variables or cell.given in question.variables]


def _pin(world: World, cell: Cell, example: Mapping[str, Any]) -> Term:
    """That an input is as the example has it; in a table, as its first row has."""
    item = cell.item
    assert isinstance(item, Input)
    rows = example.get(item.table) if item.table else [example]
    if not (isinstance(rows, list) and rows and isinstance(rows[0], dict)):
        return True
    value = item.default if rows[0].get(item.name) is None else single_value(item, rows[0][item.name])
    if value is None:
        return negate(cell.given) if item.optional else True
    code = world.theory.option(value) if isinstance(value, str) else value if isinstance(value, bool) else exact(value)
    return every(cell.given, compare("==", cell.value, code))


def _models(world: World, cell: Cell, claim: Term) -> Iterator[Answer]:
    """First those likeliest to be real: with inputs that aren't zero, and tables of one row."""
    theory = world.theory
    for terms in ([claim, *world.setting(cell, [cell.item.key])], [claim, cell.row.exists]):
        inputs = _inputs(world, theory.question(terms, plausibly=True))
        first: dict[str, Cell] = {}
        pairs = [(found, first.setdefault(found.item.key, found)) for found in inputs]
        alike = every(*(every(compare("==", a.value, b.value), compare("==", a.given, b.given)) for a, b in pairs))
        positive = every(*(compare(">", found.value, ZERO) for found in first.values() if found.item.type == "number"))
        for wishes in ([alike, positive], [alike], []):
            question = theory.question([*terms, *wishes], plausibly=bool(wishes))
            if (answer := world.solve(question.assertions(question.products), with_model=True)).verdict == "possible":
                yield answer


def _suggestion(world: World, cell: Cell, answer: Answer, only: Collection[str] | None = None) -> Values:
    """The inputs that the model fixes; for a table, the cells of one row."""
    lineage = set(cell.row.lineage())
    rows: dict[AnyRow, Values] = {}
    for found in world.encoder.cells.values():
        if only is not None and found.item.key not in only:
            continue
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
        given = answer.value(world.encoder.cell(table.key, world.root).given)
        if given is not None and only is None:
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
