"""A log's rows written out as `{rows, log}`, so that they travel without the file and keep what its reader remarked."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from typing import Any

from kijun.ground.model import COLUMNS
from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.language.model import Program, Table
from kijun.language.tables import Remark, TableData

_EDITED = {
    "en": "The rows were edited after they were read from {}.",
    "ja": "{} から読み込んだ後に表を編集している。",
}


def as_text(cell: Any) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    return repr(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)


def written_out(table: TableData) -> dict[str, Any]:
    remarks = [{"code": r.code, "level": r.level, "message": dict(r.message)} for r in table.remarks]
    log = {"name": table.file, "sha256": table.sha256, "rows_sha256": _digest(table.rows), "remarks": remarks}
    return {"rows": [dict(row) for row in table.rows], "log": log}


def logged_columns(program: Program, key: str) -> set[str]:
    """The method's columns, and those that only a log's reader gives."""
    is_log = getattr(program.items.get(key), "borehole", False)
    return {*(column.name for column in program.columns(key)), *(COLUMNS if is_log else ())}


def read_back(program: Program, table: Table, rows: Sequence[Mapping[str, Any]], log: Mapping[str, Any]) -> TableData:
    """The inverse of `written_out`, for a value whose shape has been validated."""
    # A reader's table may have columns that the method lacks, so evaluation would pass over a misspelt one.
    known = logged_columns(program, table.key)
    for index, row in enumerate(rows):
        for name in (name for name in row if name not in known):
            field, place = f"{table.key}[{index}].{name}", getattr(name, "place", None)
            raise InputError(
                Problem(f"{field}: there is no such column", place, did_you_mean(name, known), field=field)
            )
    name, digest = str(log["name"]), str(log["sha256"])
    remarks = [
        Remark(str(r["code"]), str(r["level"]), {str(lang): str(text) for lang, text in r["message"].items()})
        for r in log["remarks"]
    ]
    if _digest(rows) != log["rows_sha256"]:
        remarks.append(Remark("edited", "note", {lang: text.format(name) for lang, text in _EDITED.items()}))
        digest = ""
    return TableData(tuple(rows), name, digest, tuple(remarks))


def _digest(rows: Sequence[Mapping[str, Any]]) -> str:
    """The same whether a cell comes back as a number or as its text."""
    texts = [{name: as_text(cell) for name, cell in row.items() if cell not in (None, "")} for row in rows]
    return hashlib.sha256(json.dumps(texts, sort_keys=True).encode()).hexdigest()
