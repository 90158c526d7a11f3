"""A ground table in YAML or JSON, as `kijun ground` writes it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from kijun.ground import values
from kijun.ground.conventions import Remarks
from kijun.ground.fields import one_line
from kijun.ground.model import MEASURES, Ground
from kijun.ground.typed import TypedLayer, typed_ground
from kijun.language.errors import InputError, Place, Problem, did_you_mean
from kijun.read.documents import Map, Seq, has_more_dashes, parse_yaml
from kijun.read.foreign import unpaired
from kijun.read.limits import MAX_PROBLEMS
from kijun.read.numbers import BadValue, shown
from kijun.sheets.grid import MAX_ROWS, too_many_rows

_EXAMPLE = "write `ground:` and then one row a layer, such as `- {bottom: 3 m, soil: sand, N: 12}`"
# The JSON that `kijun ground` prints also reports these, which aren't read back.
_KEYS = ("format", "ground", "file", "sha256", "findings", "log")


def ground_from_yaml(text: str, file: str) -> Ground:
    if text.count("bottom") > 2 * MAX_ROWS or has_more_dashes(text, MAX_ROWS):
        raise too_many_rows(file)
    rows = _rows(parse_yaml(text, file), file)
    remarks = Remarks()

    def count(value: str) -> float:
        from_log = values.field_count(value, remarks)
        return values.count(value) if from_log is None else from_log

    readers: dict[str, Callable[[str], Any]] = {
        **dict.fromkeys(("bottom", "top", "thickness"), values.depth),
        **dict.fromkeys(("soil", "name", "origin"), one_line),
        **dict.fromkeys(("liquefiable", "diluvial"), values.flag),
        "N": count,
        **{column: partial(values.measure, column) for column in MEASURES},
    }
    problems: list[Problem] = []
    layers = []
    for row in rows:
        cells = _cells(row, readers, problems)
        measures = {column: cells.pop(column) for column in MEASURES if column in cells}
        layers.append(TypedLayer(row.place, measures=measures, **cells))
    if problems:
        raise InputError(*problems[:MAX_PROBLEMS])
    return typed_ground(layers, remarks)


def _rows(document: Any, file: str) -> list[Map]:
    rows = document
    if isinstance(document, Map):
        if document.get("format", "1") != "1":
            message = "this version of Kijun reads ground tables in format 1"
            hint = "write format: 1, or upgrade Kijun if a later version wrote the file"
            raise InputError(Problem(message, _place(document["format"], document), hint))
        for key in document:
            if key not in _KEYS:
                hint = did_you_mean(key, _KEYS) or _EXAMPLE
                raise InputError(Problem(f"unknown key {shown(key)} in a ground file", _place(key, document), hint))
        rows = document.get("ground")
    if not isinstance(rows, Seq) or not rows:
        raise InputError(Problem(f"{file} holds no ground table", hint=_EXAMPLE))
    if len(rows) > MAX_ROWS:
        raise too_many_rows(file)
    for row in rows:
        if not isinstance(row, Map):
            raise InputError(Problem("a row must be a mapping", _place(row, rows), _EXAMPLE))
    return rows


def _place(node: object, parent: Map | Seq) -> Place:
    return getattr(node, "place", parent.place)


def _cells(row: Map, readers: dict[str, Callable[[str], Any]], problems: list[Problem]) -> dict[str, Any]:
    cells = {}
    for key, value in row.items():
        if len(problems) >= MAX_PROBLEMS:
            break
        if key not in readers:
            hint = did_you_mean(key, readers) or f"the keys are {', '.join(readers)}"
            problems.append(Problem(f"unknown key {shown(key)}", _place(key, row), hint))
        elif value is not None:
            try:
                cells[str(key)] = readers[key](_text(value))
            except BadValue as fault:
                problems.append(Problem(f"{key}: {fault.message}", _place(value, row), fault.hint))
    return cells


def _text(value: object) -> str:
    if not isinstance(value := unpaired(value), str):
        raise BadValue("one value is needed here")
    return str(value)
