"""The form as a case file, and back. The rows of a log are written out, so that the file stands alone."""

from __future__ import annotations

import json
import re
from typing import Any

from kijun.cases import parse_case
from kijun.catalogue import Catalogue
from kijun.errors import InputError, Problem, did_you_mean
from kijun.parse.model import Program, Table
from kijun.read.documents import parse_yaml, plain
from kijun.read.text import decode
from kijun.serve.bodies import shaped
from kijun.serve.forms import as_typed
from kijun.serve.shapes import CaseBody, Log

_LOG_MARK = "#| "
_LOG_HEADING = "# What the reader of the log remarked. The workbench shows this with the results; `kijun run` doesn't."
_FILE_KEYS = {"file", "hole", "override"}
_BARE = ("format", "method")
_PLAIN = re.compile(r"(?!(?:null|Null|NULL)\Z)-?\w(?:[\w./^*+ -]*\w)?")


def written(program: Program, case: CaseBody) -> str:
    head = {"format": 1, "method": program.id, "edition": program.edition, "title": case.title, "note": case.note}
    lines = [f"{key}: {_flow(value) if key in _BARE else _quoted(value)}" for key, value in head.items() if value]
    lines.append("inputs:" + " {}" * (not case.inputs))
    logs = {}
    for name, value in case.inputs.items():
        if isinstance(value, dict) and isinstance(value.get("rows"), list) and "log" in value:
            logs[name], columns = shaped(value["log"], Log), {column.name for column in program.columns(name)}
            value = [{k: v for k, v in row.items() if k in columns} for row in value["rows"] if isinstance(row, dict)]
        if isinstance(value, list) and value:
            lines += [f"  {_flow(name)}:", *(f"    - {_flow(row)}" for row in value)]
        else:
            lines.append(f"  {_flow(name)}: {_flow(value)}")
    if case.outputs:
        lines.append(f"outputs: {_flow(case.outputs)}")
    if logs:
        lines += ["", _LOG_HEADING, *(_LOG_MARK + line for name, log in logs.items() for line in _log_lines(name, log))]
    return "\n".join(lines) + "\n"


def opened(catalogue: Catalogue, data: bytes, name: str) -> dict[str, Any]:
    """A table that the case takes from a file is listed in `wanted`: only the user can hand that file over."""
    text = decode(data, name, InputError)
    root = parse_yaml(text, name)
    case = parse_case(root, catalogue)
    method, inputs, wanted = case.method, as_typed(case.inputs), {}
    binder = method.evaluator.binder
    for key, value in case.inputs.items():
        item = binder.inputs.get(key)
        if item is None:
            raise InputError(binder.unknown(key))
        if isinstance(item, Table) and isinstance(value, dict) and "file" in value:
            wanted[key] = inputs.pop(key)
            for name in sorted(value.keys() - _FILE_KEYS):
                raise InputError(Problem(f"unknown key {name} in {key}", hint=did_you_mean(name, _FILE_KEYS)))
        elif value is None or not _fits_form(method.program, item.key, inputs[key]):
            binder.bind({key: value}, ())  # names the fault, where a default would hide it
    marked = "\n".join(line.removeprefix(_LOG_MARK) for line in text.splitlines() if line.startswith(_LOG_MARK))
    logs = plain(parse_yaml(marked, f"the #| lines of {name}")) or {}
    if not isinstance(logs, dict):
        raise InputError(Problem(f"the #| lines of {name} are damaged", hint="delete them"))
    for key, log in logs.items():
        if isinstance(inputs.get(key), list):
            inputs[key] = {"rows": inputs[key], "log": shaped(log, Log, (key,)).model_dump()}
    newest = catalogue[method.id].edition == method.edition
    return {
        "method": method.id if newest else f"{method.id}@{method.edition}",
        **{key: str(root.get(key) or "") for key in ("title", "note")},
        "inputs": inputs,
        "outputs": case.outputs,
        "wanted": wanted,
    }


def _fits_form(program: Program, key: str, value: Any) -> bool:
    """Whether the form has a place for each part. What is wrong in such a place is marked there."""
    if not isinstance(program.items[key], Table):
        return isinstance(value, str)
    columns = {column.name for column in program.columns(key)}
    return isinstance(value, list) and all(
        isinstance(row, dict) and row.keys() <= columns and all(isinstance(cell, str) for cell in row.values())
        for row in value
    )


def _log_lines(key: str, log: Log) -> list[str]:
    facts = [f"  {name}: {_quoted(getattr(log, name))}" for name in ("name", "sha256", "rows_sha256")]
    remarks = [f"    - {_quoted(remark.model_dump(exclude_none=True))}" for remark in log.remarks]
    return [f"{_flow(key)}:", *facts, "  remarks:" + " []" * (not remarks), *remarks]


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
