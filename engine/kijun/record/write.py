"""A result as a record. It holds no time, folder or machine name, so equal runs give equal bytes."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Mapping
from typing import Any

from kijun.api.files import write_whole
from kijun.api.result import Result
from kijun.api.schedule import Schedule
from kijun.evaluate.answer import shared_inputs
from kijun.evaluate.describe import heading
from kijun.language.errors import InputError, Problem
from kijun.language.model import Item, Program, Table
from kijun.language.tables import TableData
from kijun.language.version import VERSION
from kijun.read.library import RuleFile
from kijun.record.digests import digests
from kijun.sheets.delimited import decode_table
from kijun.text.speech import speaking

_OF_A_CASE = ("status", "outputs", "findings", "readings")
_NOT_RECORDS = (".yaml", ".yml", ".xml", ".ags", ".csv", ".tsv", ".xlsx")


def write_record(result: Result | Schedule, path: str) -> None:
    if not path:
        raise InputError(Problem("the record needs a file's name", hint="write --record record.json"))
    if os.path.isfile(path) and _holds_input(path):
        raise InputError(Problem(f"the record would overwrite {path}", hint="name another file, such as record.json"))
    write_whole(path, record_bytes(result))


def _holds_input(path: str) -> bool:
    """As after `--record case.yaml`, where the record's own name was forgotten."""
    with open(path, "rb") as file:
        start = file.read(2**20)
    is_record = b'"fingerprint"' in start
    return not is_record and (path.lower().endswith(_NOT_RECORDS) or (b'"method"' in start and b'"inputs"' in start))


@speaking("en")  # a record is the same in whichever language it is asked for
def record_bytes(result: Result | Schedule) -> bytes:
    if isinstance(result, Schedule):
        method = next(iter(result.values())).method
        outcome, given = {**heading(method.program), "status": result.status}, _of_cases(result)
    else:
        method, outcome, given = result.method, result.to_dict(), _given(result)
    record = {
        **outcome,
        "format": 1,
        "engine": VERSION,
        "fingerprint": method.fingerprint,
        **given,
        "rules": {file.reference: file.text.split("\n") for file in method.files},
    }
    if data := {file.reference: _data(file) for file in method.files if file.data}:
        record["data"] = data
    text = json.dumps({**record, "digests": digests(record)}, ensure_ascii=False, indent=1, allow_nan=False)
    return f"{text}\n".encode(errors="backslashreplace")


def _given(result: Result) -> dict[str, dict[str, Any]]:
    program, trace = result.method.program, result.trace
    given = [item for item in program.inputs if item.key in trace.given]
    return {
        "inputs": {item.key: _input(program, item, trace.given[item.key]) for item in given},
        "files": {item.key: _file(trace.files[item.key]) for item in given if item.key in trace.files},
    }


def _of_cases(schedule: Schedule) -> dict[str, Any]:
    """What all the cases were given stands once, as the rules do."""
    common = shared_inputs(schedule.values())

    def part(result: Result, shared: bool) -> dict[str, Any]:
        return {kind: {k: v for k, v in of.items() if (k in common) == shared} for kind, of in _given(result).items()}

    cases = {
        name: {**{key: value for key, value in result.to_dict().items() if key in _OF_A_CASE}, **part(result, False)}
        for name, result in schedule.items()
    }
    return {**part(next(iter(schedule.values())), True), "cases": cases}


def _data(file: RuleFile) -> dict[str, list[str]]:
    return {name: decode_table(data, name).split("\n") for name, data in file.data.items() if isinstance(data, bytes)}


def _input(program: Program, item: Item, value: Any) -> Any:
    if isinstance(item, Table):
        columns = program.columns(item.key)
        return [{c.name: _input(program, c, row[c.name]) for c in columns if c.name in row} for row in value]
    return {"value": value, "unit": item.unit.text} if item.type == "number" and item.unit.terms else value


def _file(table: TableData) -> Mapping[str, Any]:
    remarks = [{"code": r.code, "level": r.level, "message": dict(r.message)} for r in table.remarks]
    return {"name": re.split(r"[\\/]", table.file)[-1], "sha256": table.sha256, "remarks": remarks}
