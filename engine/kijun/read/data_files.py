"""The data files that a rule file names. They are read only from within its own folder."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from kijun.language.errors import Problem, RuleError
from kijun.read import limits
from kijun.read.text import read_bytes

_SUFFIXES = (".csv", ".tsv")
_KEEP_BESIDE = "keep it beside the rule file, or in a folder below, and name it as in data/sections.csv"


def data_files(root: Any, beside: Callable[[str], bytes] | None) -> dict[str, bytes | RuleError]:
    found: dict[str, bytes | RuleError] = {}
    tables = root.get("tables") if isinstance(root, dict) else None
    for table in tables.values() if isinstance(tables, dict) else ():
        data = table.get("data") if isinstance(table, dict) else None
        if isinstance(data, dict) and isinstance(name := data.get("file"), str):
            try:
                found[str(name)] = _read(name, beside)
            except RuleError as error:
                found[str(name)] = RuleError(*(replace(p, place=getattr(name, "place", None)) for p in error.problems))
    return found


def _read(name: str, beside: Callable[[str], bytes] | None) -> bytes:
    if re.search(r"^[/\\]|:|\0|(^|[/\\])\.\.([/\\]|$)", name):
        raise _outside(name)
    if not name.lower().endswith(_SUFFIXES):
        raise RuleError(Problem(f"{name} isn't a CSV file", hint="save the table as CSV, so that changes can be read"))
    if beside is None:
        raise RuleError(Problem(f"{name} isn't at hand", hint="write its rows under `data`"))
    return beside(name.replace("\\", "/"))


def read_beside(folder: Path, name: str) -> bytes:
    path = Path(os.path.realpath(folder / name))
    if not path.is_relative_to(os.path.realpath(folder)):
        raise _outside(name)
    if not os.path.isfile(path):
        raise RuleError(Problem(f"there is no data file {name}", hint=_KEEP_BESIDE))
    return read_bytes(path, limits.MAX_DATA_BYTES, RuleError)


def _outside(name: str) -> RuleError:
    return RuleError(Problem(f"{name} is outside the rule file's folder", hint=_KEEP_BESIDE))
