"""A method's interface as plain data, and as a JSON Schema of its inputs."""

from __future__ import annotations

from typing import Any

from kijun.evaluate.inputs import BOUND_WORDS, MAX_INPUT_ROWS, is_required
from kijun.evaluate.run import Evaluator
from kijun.language.model import Input, Item, Program, Table, say
from kijun.language.tables import FURTHER_COLUMNS

_BOUND_KEYS = {">=": "min", "<=": "max", ">": "above", "<": "below"}
_SCHEMA_BOUNDS = {">=": "minimum", "<=": "maximum", ">": "exclusiveMinimum", "<": "exclusiveMaximum"}


def describe(evaluator: Evaluator) -> dict[str, Any]:
    program = evaluator.program
    return {
        "format": 1,
        "id": program.id,
        "edition": program.edition or None,
        "title": dict(program.about.title),
        "note": dict(program.about.note),
        "inputs": [_input(program, item) for item in program.inputs],
        "outputs": [
            {
                **_item(program.items[name]),
                "name": name,
                **({"each": program.items[name].table} if program.items[name].table else {}),
                "needs": [item.key for item in program.inputs if item.key in evaluator.plan([name]).needed],
            }
            for name in program.outputs
        ],
        "checks": [
            {
                "name": check.name,
                "title": dict(check.about.title),
                "level": check.level,
                "guards": list(check.guards),
                "remedy": dict(check.remedy),
            }
            for check in program.checks
        ],
    }


def heading(program: Program) -> dict[str, Any]:
    """How a result in JSON begins."""
    return {"format": 1, "method": program.id, **({"edition": program.edition} if program.edition else {})}


def unit_text(item: Item) -> str | None:
    """As JSON has it: empty for a pure number, and null for what is no number."""
    return item.unit.text if item.type == "number" else None


def _item(item: Item) -> dict[str, Any]:
    described: dict[str, Any] = {
        "name": item.name,
        "title": dict(item.about.title),
        "note": dict(item.about.note),
        "type": item.type,
        "unit": unit_text(item),
    }
    if item.type == "choice":
        described["options"] = [{"name": name, "title": dict(title)} for name, title in item.options.items()]
    return described


def _input(program: Program, item: Input | Table) -> dict[str, Any]:
    described = {**_item(item), "required": is_required(item)}
    if isinstance(item, Table):
        return described | {
            "columns": [_input(program, column) for column in program.columns(item.key)],
            "intervals": {"from": item.origin} if item.intervals else None,
            "borehole": item.borehole,
        }
    described["default"] = item.default
    if item.type == "number":
        described |= {"range": {_BOUND_KEYS[sign]: bound for sign, bound in item.bounds}, "integer": item.integer}
    if item.type == "choice":
        described["reading"] = dict(item.about.reason) if item.reading else None
    return described


def input_schema(evaluator: Evaluator) -> dict[str, Any]:
    program = evaluator.program
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": say(program.about.title) or program.id,
        "description": f"The inputs of {program.id}, for all its outputs.",
        "type": "object",
        "properties": {item.key: _schema(program, item) for item in program.inputs},
        "required": list(evaluator.plan().required),
        "additionalProperties": False,
    }


def _schema(program: Program, item: Input | Table) -> dict[str, Any]:
    title = say(item.about.title) or item.name
    schema: dict[str, Any] = {"title": title, "description": say(item.about.note) or title}
    if isinstance(item, Table):
        columns = program.columns(item.key)
        row = {
            "type": "object",
            "properties": {column.name: _schema(program, column) for column in columns},
            "required": [column.name for column in columns if is_required(column)],
            "additionalProperties": False,
        }
        if item.borehole:
            row["patternProperties"] = {f"^({'|'.join(FURTHER_COLUMNS)})$": {}}
        schema |= {"type": ["array"], "items": row, "maxItems": MAX_INPUT_ROWS}
    elif item.type == "number":
        schema |= _number(item, schema["description"])
    elif item.type == "choice":
        schema |= {"type": ["string"], "enum": [*item.options, *([None] if item.optional else [])]}
    else:
        schema["type"] = ["boolean" if item.type == "boolean" else "string"]
    if isinstance(item, Input) and item.default is not None:
        schema["default"] = f"{item.default:.15g} {item.unit.text}" if item.unit.terms else item.default
    kinds = schema["type"] + ["null"] * item.optional
    return schema | {"type": kinds[0] if len(kinds) == 1 else kinds}


def _number(item: Input, description: str) -> dict[str, Any]:
    if not item.unit.terms:
        return {"type": ["integer" if item.integer else "number"], **{_SCHEMA_BOUNDS[s]: b for s, b in item.bounds}}
    # A schema can't compare quantities in different units, so their range is given in words.
    unit = item.unit.text
    limits = "".join(f", {BOUND_WORDS[sign]} {bound:.15g} {unit}" for sign, bound in item.bounds)
    return {
        "description": f"{description.rstrip('.')}. A quantity with its unit, such as {unit}{limits}.",
        "type": ["string", "object"],
        "pattern": r"[0-9０-９].*[^0-9０-９\s.,]",
        "properties": {"value": {"type": "number"}, "unit": {"type": "string"}},
        "required": ["value", "unit"],
        "additionalProperties": False,
        "x-unit": unit,
    }
