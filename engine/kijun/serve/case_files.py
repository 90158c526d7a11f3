"""The form as a case file, and back. The rows of a log are written out, so that the file stands alone."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import Any

from kijun.api.cases import FILE_KEYS, parse_case
from kijun.api.catalogue import Catalogue
from kijun.api.logged import logged_columns
from kijun.api.method import Method
from kijun.api.schedule import each_case
from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.language.model import Program, Table
from kijun.read.documents import parse_yaml
from kijun.read.text import decode
from kijun.serve.bodies import shaped
from kijun.serve.forms import as_typed
from kijun.serve.shapes import CaseBody, Log

_BARE = ("format", "method")
_PLAIN = re.compile(r"(?!(?:null|Null|NULL)\Z)-?\w(?:[\w./^*+ -]*\w)?")


def written(program: Program, case: CaseBody) -> str:
    head = {"format": 1, "method": program.id, "edition": program.edition, "title": case.title, "note": case.note}
    lines = [f"{key}: {_flow(value) if key in _BARE else _quoted(value)}" for key, value in head.items() if value]
    if project := case.title_block:
        lines += ["project:", *(f"  {_flow(key)}: {_quoted(text)}" for key, text in project.items())]
    lines += _inputs(program, "inputs", case.inputs)
    if case.cases:
        lines += ["cases:", *(f"  {line}" for name, own in case.cases.items() for line in _inputs(program, name, own))]
    if case.outputs:
        lines.append(f"outputs: {_flow(case.outputs)}")
    return "\n".join(lines) + "\n"


def _inputs(program: Program, key: str, inputs: Mapping[str, Any]) -> list[str]:
    lines = [f"{_flow(key)}:" + " {}" * (not inputs)]
    for name, value in inputs.items():
        if isinstance(value, dict) and isinstance(value.get("rows"), list) and "log" in value:
            columns = logged_columns(program, name) if name in program.items else ()
            rows = [{k: v for k, v in row.items() if k in columns} for row in value["rows"] if isinstance(row, dict)]
            inner = [*_lines("rows", rows), *_log_lines(shaped(value["log"], Log))]
            lines += [f"  {_flow(name)}:", *(f"    {line}" for line in inner)]
        else:
            lines += [f"  {line}" for line in _lines(name, value)]
    return lines


def opened(catalogue: Catalogue, data: bytes, name: str) -> dict[str, Any]:
    """The cases are a list, since a script would put names such as 2 and 10 in an order of its own."""
    case = parse_case(parse_yaml(decode(data, name, InputError), name), catalogue)
    method, shared = case.method, _typed(case.method, case.inputs)
    own = each_case((), case.cases, lambda name: _typed(method, case.cases[name]))
    for key, typed in own.items():  # an empty value takes the shared one away
        typed["inputs"] |= {name: "" for name, value in case.cases[key].items() if value is None}
    newest = catalogue[method.id].edition == method.edition
    return {
        "method": method.id if newest else f"{method.id}@{method.edition}",
        "title": case.title,
        "note": case.note,
        "project": case.project,
        **shared,
        "cases": [{"name": key, **typed} for key, typed in own.items()],
        "outputs": case.outputs,
    }


def _typed(method: Method, given: Mapping[str, Any]) -> dict[str, Any]:
    """A table that the case takes from a file is listed in `wanted`: only the user can hand that file over."""
    inputs, wanted, binder = as_typed(given), {}, method.evaluator.binder
    for key, value in given.items():
        item = binder.inputs.get(key)
        if item is None:
            raise InputError(binder.unknown(key))
        if isinstance(item, Table) and isinstance(value, dict) and "file" in value:
            wanted[key] = inputs.pop(key)
            for name in sorted(value.keys() - FILE_KEYS):
                raise InputError(Problem(f"unknown key {name} in {key}", hint=did_you_mean(name, FILE_KEYS)))
        elif isinstance(item, Table) and isinstance(value, dict) and "rows" in value:
            if not _fits_form(method.program, item.key, inputs[key]["rows"]):
                binder.bind({key: value["rows"]}, ())
        elif value is None or not _fits_form(method.program, item.key, inputs[key]):
            binder.bind({key: value}, ())  # names the fault, where a default would hide it
    return {"inputs": inputs, "wanted": wanted}


def _fits_form(program: Program, key: str, value: Any) -> bool:
    """Whether the form has a place for each part. What is wrong in such a place is marked there."""
    if not isinstance(program.items[key], Table):
        return isinstance(value, str)
    columns = {column.name for column in program.columns(key)}
    return isinstance(value, list) and all(
        isinstance(row, dict) and row.keys() <= columns and all(isinstance(cell, str) for cell in row.values())
        for row in value
    )


def _lines(key: str, value: Any) -> list[str]:
    if isinstance(value, list) and value:
        return [f"{_flow(key)}:", *(f"  - {_flow(row)}" for row in value)]
    return [f"{_flow(key)}: {_flow(value)}"]


def _log_lines(log: Log) -> list[str]:
    facts = [f"  {name}: {_quoted(getattr(log, name))}" for name in ("name", "sha256", "rows_sha256")]
    remarks = [f"    - {_quoted(remark.model_dump(exclude_none=True))}" for remark in log.remarks]
    return ["log:", *facts, "  remarks:" + " []" * (not remarks), *remarks]


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(cell)}" for key, cell in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return value if isinstance(value, str) and _PLAIN.fullmatch(value) else _quoted(value)


def _quoted(value: Any) -> str:
    """As JSON, with YAML's escape for the characters that it would refuse or take for line breaks."""
    text = json.dumps(value, ensure_ascii=False)
    return "".join(c if c.isprintable() or c == "\u3000" else f"\\U{ord(c):08x}" for c in text)
