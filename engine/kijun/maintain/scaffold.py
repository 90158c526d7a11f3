"""A first rule file, with the schema that gives an editor completion and hover help."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path

from kijun.api.files import write_whole
from kijun.language.errors import InputError, Problem
from kijun.read.library import SUFFIXES, builtin_files
from kijun.read.resources import SCHEMAS

SCHEMA = ".kijun/rule.schema.json"
"""Beside the rule files, so that it holds on every machine that they are copied to, and with no network."""

_ID = re.compile(r"\w[\w.-]*(/[\w.-]+)*")
_TEMPLATE = Path(__file__).with_name("template.yaml")


def write_rule_file(path: Path, method: str | None = None) -> tuple[Path, str]:
    """The file written, and its method's id."""
    if path.name in ("", ".."):
        raise InputError(Problem(f"{path} is a folder", hint="name the file, such as my-rules/tie.yaml"))
    path = path if path.name.lower().endswith(SUFFIXES) else path.with_name(f"{path.name}.yaml")
    method = re.sub(r"[^\w.-]+", "-", path.stem).strip(".-") if method is None else method
    if not _ID.fullmatch(method):
        raise InputError(Problem(f"{method!r} can't be an id", hint="give one such as steel/tie with --id"))
    if any(file.id == method for file in builtin_files()):
        raise InputError(Problem(f"the catalogue already has {method}", hint="give another id with --id"))
    if os.path.lexists(path):
        raise InputError(Problem(f"{path} already exists", hint="give another name; nothing was written"))
    write_schema(path.parent)
    quoted = method if re.match(r"[^\W\d]", method) and "/" in method else json.dumps(method, ensure_ascii=False)
    text = _TEMPLATE.read_text(encoding="utf-8").replace("id: my/method", f"id: {quoted}")
    write_whole(path, f"# yaml-language-server: $schema={SCHEMA}\n{text}".encode())
    return path, method


def write_schema(folder: Path) -> Path:
    target = folder / SCHEMA
    target.parent.mkdir(parents=True, exist_ok=True)
    write_whole(target, (SCHEMAS / target.name).read_bytes())
    return target
