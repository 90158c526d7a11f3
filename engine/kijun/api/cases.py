"""Case files: a method and its inputs. Only here does an input name a file."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from kijun.api.catalogue import Catalogue
from kijun.api.frames import column_units
from kijun.api.method import Method
from kijun.api.result import Result
from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.language.model import Program, Table
from kijun.language.tables import TableData
from kijun.read.documents import Map, Text, read_yaml

FILE_KEYS = ("file", "hole", "override")


@dataclass(frozen=True)
class Case:
    method: Method
    inputs: Mapping[str, Any]
    outputs: tuple[str, ...] | None = None
    pinned: bool = False
    """The case names its edition."""
    title: str = ""
    note: str = ""
    overrides_dropped: tuple[str, ...] = ()
    """The tables that were replaced, and with them the engineer's judgement on their logs."""

    def evaluate(self) -> Result:
        return self.method.evaluate(self.inputs, self.outputs)


def read_case(path: Path, catalogue: Catalogue, change: Callable[[Program], Mapping[str, Any]] | None = None) -> Case:
    """`change` gives values that replace the file's inputs before any file that those name is read."""
    root = read_yaml(path, InputError)
    if isinstance(root, dict) and "method" not in root and "id" in root:
        hint = f"run its method with: {root['id']} --rules {path}"
        raise InputError(Problem(f"{path} is a rule file, not a case file", hint=hint))
    if isinstance(root, dict) and "digests" in root:
        raise InputError(
            Problem(f"{path} is a record, not a case file", hint=f"recompute it with: kijun verify {path}")
        )
    case = parse_case(root, catalogue)
    program = case.method.program
    changes = change(program) if change else {}
    replaced = ((name, case.inputs.get(name)) for name in changes)
    dropped = tuple(name for name, old in replaced if isinstance(old, dict) and old.get("override"))
    inputs = Map({**case.inputs, **changes})
    inputs.place = root["inputs"].place
    for name, value in inputs.items():
        table = program.items.get(name)
        if isinstance(table, Table) and name not in changes and _is_logged(value):
            from kijun.api.logged import read_back

            inputs[name] = read_back(program, table, value["rows"], value["log"])
        elif name not in changes:
            inputs[name] = with_file_read(program, name, value, path.parent)
    return replace(case, inputs=inputs, overrides_dropped=dropped)


def parse_case(root: Any, catalogue: Catalogue) -> Case:
    """A case from its YAML or JSON. It reads no file."""
    if not _is_plainly_valid(root):
        from kijun.read.schema import validate

        if problems := validate(root, "case"):
            raise InputError(*problems)
    reference = root["method"]
    if "edition" in root:
        reference = Text(f"{reference}@{root['edition']}")
        if isinstance(root["edition"], Text):
            reference.place = root["edition"].place
    outputs = tuple(root["outputs"]) if "outputs" in root else None
    title, note = (str(root.get(key) or "") for key in ("title", "note"))
    return Case(catalogue[reference], root["inputs"], outputs, "@" in reference, title, note)


def _is_plainly_valid(root: Any) -> bool:
    """The usual shape, which spares a run the import of jsonschema."""
    return (
        isinstance(root, dict)
        and set(root) == {"format", "method", "inputs"}
        and isinstance(root["format"], Text)
        and (root["format"], root["format"].quoted) == ("1", False)
        and isinstance(root["method"], str)
        and isinstance(root["inputs"], dict)
        and not any(map(_is_logged, root["inputs"].values()))
    )


def _is_logged(value: Any) -> bool:
    return isinstance(value, dict) and "rows" in value


def with_file_read(program: Program, name: str, value: Any, folder: Path) -> Any:
    """A table given as `{file: …}` as its rows; any other value as it is."""
    table = program.items.get(name)
    if not (isinstance(table, Table) and table.form == "input" and isinstance(value, dict)):
        return value
    if not any(did_you_mean(str(key), FILE_KEYS) for key in value):
        return value
    keys = FILE_KEYS if table.borehole else FILE_KEYS[:1]
    for key in value:
        if key not in keys:
            hint = did_you_mean(str(key), keys) or f"the keys here are {', '.join(keys)}"
            raise InputError(Problem(f"unknown key {key} in {name}", getattr(key, "place", None), hint))
    file = value.get("file")
    if not isinstance(file, str) or not file.strip() or "\0" in file:
        raise InputError(Problem(f"{name} needs a file's name", getattr(value, "place", None), "write {file: NAME}"))
    path = folder / file
    if "\\" in file and not path.exists():  # a case file saved on Windows
        path = folder / file.replace("\\", "/")
    if isinstance(file, Text) and not path.exists():
        raise InputError(Problem(f"there is no file {path}", file.place, "the path is relative to the case file"))
    return _table(program, table, path, value)


def _table(program: Program, table: Table, path: Path, written: Mapping[str, Any]) -> TableData:
    if table.borehole:
        from kijun.ground import overlay, read_ground

        return overlay(read_ground(path, hole=written.get("hole")), written.get("override") or ())
    from kijun.sheets import read_table

    return read_table(path, column_units(program, table))
