"""Tells a ground file's format from its content, and hands it to that format's reader."""

from __future__ import annotations

import hashlib
import os
import re
from dataclasses import replace
from pathlib import Path

from kijun.ground.ags import looks_like_ags, read_ags
from kijun.ground.boring_xml import read_boring_xml
from kijun.ground.conventions import Remarks
from kijun.ground.from_sheet import ground_from_sheet
from kijun.ground.from_yaml import ground_from_yaml
from kijun.ground.layering import ground_from
from kijun.ground.model import Ground
from kijun.ground.xml_tree import as_declared
from kijun.language.errors import InputError, Problem
from kijun.read.text import read_bytes, too_large
from kijun.sheets.delimited import decode_table
from kijun.sheets.grid import MAX_BYTES
from kijun.sheets.workbook import is_workbook

_YAML = re.compile(r"\A\s*[{]|^(?:format|ground) *:|^ *- +(?:\{|\w+: )", re.M)


def read_ground(path: str | os.PathLike[str], *, hole: str | None = None) -> Ground:
    """The ground table of a boring exchange XML, AGS4, CSV, TSV, xlsx, YAML or JSON file.

    `hole` chooses among the holes of a file that has several.
    """
    return parse_ground(read_bytes(Path(path), MAX_BYTES), os.fspath(path), hole=hole)


def parse_ground(data: bytes, name: str, *, hole: str | None = None) -> Ground:
    """As `read_ground`, for a file's content. `name` only labels it."""
    if len(data) > MAX_BYTES:
        raise InputError(too_large(name, MAX_BYTES))
    ground = _parsed(data, name, None if hole is None else str(hole))
    return replace(ground, file=re.split(r"[\\/]", name)[-1], sha256=hashlib.sha256(data).hexdigest())


def _parsed(data: bytes, name: str, hole: str | None) -> Ground:
    if is_workbook(data):
        return ground_from_sheet(data, name, hole)
    text, remarks = decode_table(as_declared(data), name), Remarks()
    start, suffix = text.lstrip()[:4096], name.rpartition(".")[2].lower()
    if not start:
        raise InputError(Problem(f"{name} is empty", hint="check that it was saved or downloaded whole"))
    if re.match(r"<[?!]|<ボーリング情報", start) or (start.startswith("<") and suffix == "xml"):
        return ground_from(read_boring_xml(text, name, hole, remarks), remarks)
    if looks_like_ags(start):
        return ground_from(read_ags(text, name, hole, remarks), remarks)
    if suffix in ("yaml", "yml", "json") or (suffix not in ("csv", "tsv") and _YAML.search(start)):
        if hole is not None:
            raise InputError(Problem(f"{name} holds one table and names no hole", hint="leave the hole out"))
        return ground_from_yaml(text, name)
    if suffix in ("xml", "ags"):
        raise InputError(Problem(f"{name} doesn't start as an {suffix.upper()} file does", hint="check its first line"))
    return ground_from_sheet(data, name, hole)
