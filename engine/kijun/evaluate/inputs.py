"""Inputs as people give them, checked and turned into plain values in the declared units."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from kijun.evaluate.findings import plain_number
from kijun.language.errors import InputError, Place, Problem, did_you_mean
from kijun.language.model import Input, Program, Table, say
from kijun.language.tables import FURTHER_COLUMNS, TableData
from kijun.language.tolerance import COMPARE, close
from kijun.read.limits import MAX_PROBLEMS
from kijun.read.numbers import shown
from kijun.read.quantities import BadValue, magnitude_in
from kijun.text.speech import language

MAX_INPUT_ROWS = 100_000
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
BOUND_WORDS = {">=": "at least", ">": "more than", "<=": "at most", "<": "less than"}


def single_value(item: Input, value: Any) -> Any:
    """Raises BadValue."""
    if item.type == "number":
        return checked_number(item, magnitude_in(value, item.unit))
    if isinstance(value, Mapping | list | tuple) or value is None:
        raise BadValue("one value is needed here", _how_to_write(item))
    text = f"{value:g}" if isinstance(value, float) else str(value)
    if item.type == "text" or text in item.options:
        return text
    known: Mapping[str, Any] = _TRUTHS if item.type == "boolean" else {name.casefold(): name for name in item.options}
    if (folded := text.strip().casefold()) in known and len(known) >= len(item.options):
        return known[folded]
    raise BadValue(f"{shown(text)} isn't an option", did_you_mean(text, item.options) or _how_to_write(item))


def checked_number(item: Input, number: float) -> float:
    for sign, bound in item.bounds:
        if not COMPARE[sign](number, bound):
            found, wanted = (f"{plain_number(x, 10)} {item.unit.pretty}".strip() for x in (number, bound))
            raise BadValue(f"{found} isn't possible", f"it must be {BOUND_WORDS[sign]} {wanted}")
    if item.integer and not close(number, round(number)):
        raise BadValue(f"{plain_number(number, 10)} isn't a whole number", "give a whole number")
    return number


def _how_to_write(item: Input | Table) -> str:
    if isinstance(item, Table):
        return "give a list of rows"
    if item.type == "number":
        return f"give it in {item.unit.text}" if item.unit.terms else "give a number"
    return {"boolean": "use true or false", "text": "give a text"}.get(
        item.type, f"use one of {', '.join(item.options)}"
    )


def is_required(item: Input | Table) -> bool:
    return not item.optional and getattr(item, "default", None) is None


class Binder:
    """Made once for a program."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.inputs = {item.key: item for item in program.inputs}
        self.columns = {key: {c.name: c for c in program.columns(key)} for key in self.inputs}

    def bind(self, inputs: Mapping[str, Any], required: Collection[str]) -> dict[str, Any]:
        """The given values; a table as a list of dicts. Raises one InputError for all the faults."""
        if not isinstance(inputs, dict | Mapping):
            raise InputError(Problem("the inputs must be a mapping from names to values"))
        given: dict[str, Any] = {}
        problems: list[Problem] = []
        for name, value in inputs.items():
            item = self.inputs.get(name)
            if item is None:
                problems.append(self.unknown(name))
            elif value is None:
                if not item.optional and name not in required:
                    problems.append(_problem(name, "is empty", "give its value, or leave it out", name))
            elif isinstance(item, Table):
                given[item.key] = self.table(item, value, problems, _place(name))
            else:
                try:
                    given[item.key] = single_value(item, value)
                except BadValue as bad:
                    problems.append(_problem(name, bad.message, bad.hint, value, name))
        if missing := [key for key in required if inputs.get(key) is None]:
            problems += self.missing(missing, inputs)
        if problems:
            raise InputError(*problems[:MAX_PROBLEMS])
        return given

    def unknown(self, name: object) -> Problem:
        hint = did_you_mean(str(name), self.inputs) or f"its inputs are {', '.join(self.inputs)}"
        if name in self.program.items:
            hint = f"{name} is computed by a rule, and can't be given"
        return Problem(f"{self.program.id} has no input {shown(str(name))}", _place(name), hint, field=str(name))

    def missing(self, keys: Sequence[str], inputs: Mapping[str, Any]) -> list[Problem]:
        meant = {did_you_mean(str(name), self.inputs) for name in inputs if name not in self.inputs}
        items = [self.inputs[key] for key in keys if did_you_mean(key, [key]) not in meant]
        if not items:
            return []
        lines = [
            f"{item.key} ({say(item.about.title, language()) or 'no title'}): {_how_to_write(item)}" for item in items
        ]
        message = f"missing input{'s' if len(items) > 1 else ''}: {', '.join(item.key for item in items)}"
        place = _place(inputs)
        at = place and Place(place.file, place.line, place.column)
        return [Problem(message, at, "\n        ".join(lines), field=items[0].key)]

    def table(self, table: Table, value: Any, problems: list[Problem], place: Place | None) -> list[dict[str, Any]]:
        from_reader = isinstance(value, TableData)
        rows = value.rows if from_reader else value
        if not isinstance(rows, list | tuple):
            hint = f"write each row like {{{', '.join(f'{name}: …' for name in list(self.columns[table.key])[:3])}}}"
            if isinstance(rows, str) or (isinstance(rows, Mapping) and "file" in rows):
                hint = "a case file names a file as {file: NAME}; in Python, read it first, as with kijun.read_ground"
            problems.append(_problem(table.key, "a list of rows is needed", hint, value, place))
            return []
        if len(rows) > MAX_INPUT_ROWS:
            problems.append(_problem(table.key, f"has more than the limit of {MAX_INPUT_ROWS} rows", "", place))
            return []
        bound, known = [], len(problems)
        if from_reader:
            problems += value.faults_in(self.columns[table.key])
        places = value.places if from_reader and value.places else [_place(row) or place for row in rows]
        for index, row in enumerate(rows):
            if len(problems) < MAX_PROBLEMS:
                bound.append(self.row(table.key, index, row, from_reader, problems, places[index]))
        if table.intervals and len(problems) == known:
            top, unit = table.origin, self.columns[table.key]["bottom"].unit.pretty
            for index, row in enumerate(bound):
                if COMPARE["<="](row["bottom"], top):
                    message = (
                        f"{plain_number(row['bottom'])} {unit} isn't beyond the row's top, {plain_number(top)} {unit}"
                    )
                    hint = "list the rows in order, each with its bottom and not its thickness"
                    problems.append(
                        _problem(f"{table.key}[{index}].bottom", message, hint, rows[index]["bottom"], places[index])
                    )
                top = max(top, row["bottom"])
        return bound

    def row(
        self, table: str, index: int, row: Any, from_reader: bool, problems: list[Problem], place: Place | None
    ) -> dict[str, Any]:
        columns, cells = self.columns[table], {}
        if not isinstance(row, dict | Mapping):
            problems.append(_problem(f"{table}[{index}]", "isn't a row", f"give its {', '.join(columns)}", place))
            return {}
        for name, value in row.items():
            if name in columns:
                try:
                    if isinstance(value, str) and "/" in value and self.counts_blows(columns[name]):
                        raise BadValue(f"{shown(value)} may be blows and a penetration", "give one number")
                    if value is not None:
                        cells[str(name)] = single_value(columns[name], value)
                except BadValue as bad:
                    problems.append(_problem(f"{table}[{index}].{name}", bad.message, bad.hint, value, place))
            elif not from_reader and not (name in FURTHER_COLUMNS and getattr(self.inputs[table], "borehole", False)):
                hint = did_you_mean(str(name), columns) or f"the columns are {', '.join(columns)}"
                problems.append(_problem(f"{table}[{index}].{name}", "there is no such column", hint, name, place))
        for name, column in columns.items():
            if name not in cells and is_required(column) and row.get(name) is None:
                problems.append(_problem(f"{table}[{index}].{name}", "is missing", _how_to_write(column), place))
        return cells

    def counts_blows(self, column: Input) -> bool:
        """In a borehole's table, 50/12 is no fraction."""
        return column.type == "number" and not column.unit.terms and self.program.table(column.table or "").borehole


def _place(node: object) -> Place | None:
    place = (
        node
        if isinstance(node, Place)
        else getattr(node, "place", None)
        if isinstance(node, str | dict | list)
        else None
    )
    return place if isinstance(place, Place) else None


def _problem(field: str, message: str, hint: str, *where: object) -> Problem:
    joint = " " if message.startswith(("is ", "isn't", "has ")) else ": "
    return Problem(f"{field}{joint}{message}", next(filter(None, map(_place, where)), None), hint, field=str(field))
