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
from kijun.read.documents import Map, Text, read_yaml

FILE_KEYS = ("file", "hole", "lab", "override")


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
    labs_dropped: tuple[str, ...] = ()

    def evaluate(self) -> Result:
        return self.method.evaluate(self.inputs, self.outputs)


def read_case(
    path: Path,
    catalogue: Catalogue,
    change: Callable[[Program], Mapping[str, Any]] | None = None,
    lab: str | None = None,
) -> Case:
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
    unread = tuple(name for name in changes if isinstance(old := case.inputs.get(name), dict) and "lab" in old)
    inputs = Map({**case.inputs, **changes})
    inputs.place = root["inputs"].place
    for name, value in inputs.items():
        table = program.items.get(name)
        if isinstance(table, Table) and name not in changes and _is_logged(value):
            from kijun.api.logged import read_back

            inputs[name] = read_back(program, table, value["rows"], value["log"])
        elif name not in changes:
            inputs[name] = with_file_read(program, name, value, path.parent, lab)
    return replace(case, inputs=inputs, overrides_dropped=dropped, labs_dropped=unread)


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


def with_file_read(program: Program, name: str, value: Any, folder: Path, lab: str | Path | None = None) -> Any:
    """A table given as `{file: …}` as its rows; any other value as it is. `lab` takes the place of a log's own."""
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
    path = _path(value, "file", name, folder)
    if table.borehole:
        from kijun.ground import overlay, read_ground

        if lab is None and "lab" in value:
            lab = _path(value, "lab", name, folder)
        return overlay(read_ground(path, hole=value.get("hole"), lab=lab), value.get("override") or ())
    from kijun.sheets import read_table

    return read_table(path, column_units(program, table))


def _path(written: Mapping[str, Any], key: str, name: str, folder: Path) -> Path:
    file = written.get(key)
    if not isinstance(file, str) or not file.strip() or "\0" in file:
        place = getattr(written, "place", None)
        raise InputError(Problem(f"{name} needs a file's name", place, f"write {{{key}: NAME}}"))
    path = folder / file
    if "\\" in file and not path.exists():  # a case file saved on Windows
        path = folder / file.replace("\\", "/")
    if isinstance(file, Text) and not path.exists():
        hint = "the path is relative to the case file"
        if key == "lab" and file.lower() in ("true", "yes"):
            hint = "name the file with the results, even where that is the log itself"
        raise InputError(Problem(f"there is no file {path}", file.place, hint))
    return path
