"""Case files: a method and its inputs, or those of a project's cases. Only here does an input name a file."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from kijun.api.catalogue import Catalogue
from kijun.api.frames import column_units
from kijun.api.method import Method
from kijun.api.result import Result
from kijun.api.schedule import Schedule, check_cases, each_case, listed, merged, schedule, unknown_case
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
    project: Mapping[str, Any] = field(default_factory=dict)
    """The title block. Its logo is a `data:` address or, once the case is read from a file, a path."""
    cases: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """In a project, each case's own inputs; `inputs` are then the shared ones."""
    name: str = ""
    """Which case of a project this is."""

    def evaluate(self) -> Result:
        self.alone()
        if self.name:  # so that a fault names it
            return schedule(self.method, self.inputs, {self.name: {}}, self.outputs)[self.name]
        return self.method.evaluate(self.inputs, self.outputs)

    def outcome(self, progress: Callable[[int, int], None] = lambda done, total: None) -> Result | Schedule:
        return schedule(self.method, self.inputs, self.cases, self.outputs, progress) if self.cases else self.evaluate()

    def alone(self, how: str = "--case NAME") -> Case:
        """Itself, for a job that takes one case."""
        if self.cases:
            hint = f"pick one with {how}: {listed(self.cases)}"
            raise InputError(Problem("this is a project, and one of its cases is needed here", hint=hint, field="case"))
        return self

    def picked(self, name: str | None) -> Case:
        if name is None:
            return self
        written = next((key for key in self.cases if key == name), None)
        if written is None:
            raise unknown_case(name, self.cases)
        return replace(self, inputs=merged(self.inputs, written, self.cases[written]), cases={}, name=written)

    def heading(self) -> dict[str, Any]:
        """What `explain` takes for the head of the report. Only now is the logo read."""
        from kijun.read.pictures import logo_bytes

        project = {**self.project, "logo": logo_bytes(self.project.get("logo"))}
        return {"title": " · ".join(filter(None, (self.title, self.name))), "note": self.note, "project": project}


def read_case(
    path: Path,
    catalogue: Catalogue,
    change: Callable[[Program], Mapping[str, Any]] | None = None,
    lab: str | None = None,
    pick: str | None = None,
) -> Case:
    """`change` gives values that replace the inputs, in every case, before any file that those name is read."""
    return case_in(read_yaml(path, InputError), path, catalogue, change, lab, pick)


def case_in(
    root: Any,
    path: Path,
    catalogue: Catalogue,
    change: Callable[[Program], Mapping[str, Any]] | None = None,
    lab: str | None = None,
    pick: str | None = None,
) -> Case:
    """As `read_case`, for a file that is parsed already, and may be unsaved."""
    if isinstance(root, dict) and "method" not in root and "id" in root:
        hint = f"run its method with: {root['id']} --rules {path}"
        raise InputError(Problem(f"{path} is a rule file, not a case file", hint=hint))
    if isinstance(root, dict) and "digests" in root:
        raise InputError(
            Problem(f"{path} is a record, not a case file", hint=f"recompute it with: kijun verify {path}")
        )
    case = parse_case(root, catalogue).picked(pick)
    program = case.method.program
    changes = change(program) if change else {}
    written = (case.inputs, *case.cases.values())
    old = [(name, value) for name in changes for own in written if isinstance(value := own.get(name), dict)]
    dropped = tuple(dict.fromkeys(name for name, value in old if value.get("override")))
    unread = tuple(dict.fromkeys(name for name, value in old if "lab" in value))
    files: dict[Any, Any] = {}

    def read(given: Mapping[str, Any]) -> Map:
        inputs = Map({name: table(name, value) for name, value in given.items() if name not in changes})
        inputs.place = getattr(given, "place", root.place)
        return inputs

    def table(name: str, value: Any) -> Any:
        if isinstance(item := program.items.get(name), Table) and _is_logged(value):
            from kijun.api.logged import read_back

            return read_back(program, item, value["rows"], value["log"])
        return with_file_read(program, name, value, path.parent, lab, files)

    inputs = read(case.inputs)
    inputs.update(changes)
    own = each_case((), case.cases, lambda name: read(case.cases[name]))
    project = dict(case.project)
    if "logo" in project and not project["logo"].startswith("data:"):
        project["logo"] = _beside(path.parent, project["logo"])
    cases = {name: own[name] for name in case.cases}
    return replace(case, inputs=inputs, cases=cases, project=project, overrides_dropped=dropped, labs_dropped=unread)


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
    project = {str(key): str(text) for key, text in (root.get("project") or {}).items() if text}
    if "cases" in root:
        check_cases(root["cases"])
    case = Case(catalogue[reference], root.get("inputs", {}), outputs, "@" in reference, title, note)
    return replace(case, project=project, cases=root.get("cases", {}))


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


def with_file_read(
    program: Program,
    name: str,
    value: Any,
    folder: Path,
    lab: str | Path | None = None,
    files: dict[Any, Any] | None = None,
) -> Any:
    """A table given as `{file: …}` as its rows; any other value as it is. `lab` takes the place of a log's own.

    `files` keeps what was read, for the other cases of a project.
    """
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
    path, hole, files = _path(value, "file", name, folder), value.get("hole"), {} if files is None else files
    if not table.borehole:
        from kijun.sheets import read_table

        if (name, path) not in files:
            files[name, path] = read_table(path, column_units(program, table))
        return files[name, path]
    from kijun.ground import overlay, read_ground

    if lab is None and "lab" in value:
        lab = _path(value, "lab", name, folder)
    if (log := (path, repr(hole), lab)) not in files:
        files[log] = read_ground(path, hole=hole, lab=lab)
    return overlay(files[log], value.get("override") or ())


def _beside(folder: Path, file: str) -> Path:
    if "\\" in file and not os.path.exists(folder / file):  # a case file saved on Windows
        return folder / file.replace("\\", "/")
    return folder / file


def _path(written: Mapping[str, Any], key: str, name: str, folder: Path) -> Path:
    file = written.get(key)
    if not isinstance(file, str) or not file.strip() or "\0" in file:
        place = getattr(written, "place", None)
        raise InputError(Problem(f"{name} needs a file's name", place, f"write {{{key}: NAME}}"))
    path = _beside(folder, file)
    if isinstance(file, Text) and not path.exists():
        hint = "the path is relative to the case file"
        if key == "lab" and file.lower() in ("true", "yes"):
            hint = "name the file with the results, even where that is the log itself"
        raise InputError(Problem(f"there is no file {path}", file.place, hint))
    return path
