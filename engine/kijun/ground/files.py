"""Tells a ground file's format from its content, and hands it to that format's reader.

A reader that few runs need is imported where it is used, so that a command starts sooner.
"""

from __future__ import annotations

import hashlib
import os
import re
from dataclasses import replace
from pathlib import Path

from kijun.ground.ags import looks_like_ags, read_ags
from kijun.ground.boring_xml import read_boring_xml
from kijun.ground.conventions import Remarks
from kijun.ground.fields import one_line
from kijun.ground.layering import ground_from
from kijun.ground.model import LAB_COLUMNS, Ground, Lab, Log
from kijun.ground.xml_tree import as_declared
from kijun.language.errors import InputError, Problem
from kijun.read.text import read_bytes, too_large
from kijun.sheets.delimited import decode_table
from kijun.sheets.grid import MAX_BYTES
from kijun.sheets.workbook import is_workbook

_YAML = re.compile(r"\A\s*[{]|^(?:format|ground) *:|^ *- +(?:\{|\w+: )", re.M)


def read_ground(
    path: str | os.PathLike[str], *, hole: str | None = None, lab: str | os.PathLike[str] | None = None
) -> Ground:
    """The ground table of a boring exchange XML, AGS4, CSV, TSV, xlsx, YAML or JSON file.

    `hole` chooses among the holes of a file that has several. `lab` adds that hole's laboratory results, from a soil
    test list or an AGS4 file, which may be the log itself.
    """
    data = read_bytes(Path(path), MAX_BYTES)
    if lab is None:
        return parse_ground(data, os.fspath(path), hole=hole)
    if not os.fspath(lab).strip():
        raise InputError(Problem("lab needs a file's name", hint="name the laboratory's file, or leave it out"))
    ground = parse_ground(data, os.fspath(path), hole=hole, lab=(read_bytes(Path(lab), MAX_BYTES), os.fspath(lab)))
    return replace(ground, also_read=(os.fspath(lab),))


def parse_ground(data: bytes, name: str, *, hole: str | None = None, lab: tuple[bytes, str] | None = None) -> Ground:
    """As `read_ground`, for a file's content. `name` only labels it, and `lab` is another content and its label."""
    remarks = Remarks()
    read = _parsed(_within_limit(data, name), name, None if hole is None else str(hole), remarks)
    if isinstance(read, Log):
        read = ground_from(replace(read, lab=parse_lab(*lab, read, remarks)) if lab else read, remarks)
    elif lab:
        message = f"laboratory results go with a borehole log, and {name} is a typed table"
        raise InputError(Problem(message, hint=f"add them to it as the columns {', '.join(LAB_COLUMNS)}"))
    return replace(read, file=_base(name), sha256=hashlib.sha256(data).hexdigest())


def parse_lab(data: bytes, name: str, log: Log, remarks: Remarks) -> Lab:
    from kijun.ground.lab_ags import read_lab_ags
    from kijun.ground.lab_xml import read_lab_xml

    if not _within_limit(data, name).strip():
        raise _empty(name)
    text = "" if is_workbook(data) else decode_table(as_declared(data), name)
    if text.lstrip().startswith("<"):
        lab = read_lab_xml(text, name, log, remarks)
    elif looks_like_ags(text.lstrip()):
        lab = read_lab_ags(text, name, log, remarks)
    else:
        hint = "laboratory results of any other form go in the case's `override`, or in a typed ground table"
        raise InputError(Problem(f"{name} is neither a soil test list (SOILTESTLIST) nor an AGS4 file", hint=hint))
    lab = replace(lab, file=_base(name), sha256=hashlib.sha256(data).hexdigest())
    # As a remark, the file's name and hash travel with the rows into reports, records and saved cases.
    remarks.add("lab_file", f"{one_line(lab.file)} (SHA-256 {lab.sha256})")
    remarks.add("lab_values" if lab.samples else "no_lab_values")
    return lab


def _within_limit(data: bytes, name: str) -> bytes:
    if len(data) > MAX_BYTES:
        raise InputError(too_large(name, MAX_BYTES))
    return data


def _empty(name: str) -> InputError:
    return InputError(Problem(f"{name} is empty", hint="check that it was saved or downloaded whole"))


def _base(name: str) -> str:
    return re.split(r"[\\/]", name)[-1]


def _parsed(data: bytes, name: str, hole: str | None, remarks: Remarks) -> Ground | Log:
    if is_workbook(data):
        return _from_sheet(data, name, hole)
    text = decode_table(as_declared(data), name)
    start, suffix = text.lstrip()[:4096], name.rpartition(".")[2].lower()
    if not start:
        raise _empty(name)
    if re.match(r"<[?!]|<ボーリング情報|<SOILTESTLIST", start) or (start.startswith("<") and suffix == "xml"):
        return read_boring_xml(text, name, hole, remarks)
    if looks_like_ags(start):
        return read_ags(text, name, hole, remarks)
    if suffix in ("yaml", "yml", "json") or (suffix not in ("csv", "tsv") and _YAML.search(start)):
        if hole is not None:
            raise InputError(Problem(f"{name} holds one table and names no hole", hint="leave the hole out"))
        from kijun.ground.from_yaml import ground_from_yaml

        return ground_from_yaml(text, name)
    if suffix in ("xml", "ags"):
        raise InputError(Problem(f"{name} doesn't start as an {suffix.upper()} file does", hint="check its first line"))
    return _from_sheet(data, name, hole)


def _from_sheet(data: bytes, name: str, hole: str | None) -> Ground:
    from kijun.ground.from_sheet import ground_from_sheet

    return ground_from_sheet(data, name, hole)
