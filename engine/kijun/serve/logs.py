"""A log's rows on their way out to a client and back, with what its reader remarked."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from typing import Any

from kijun.errors import InputError, Problem, did_you_mean
from kijun.ground.model import COLUMNS
from kijun.parse.model import Program, Table
from kijun.serve import limits
from kijun.serve.bodies import shaped
from kijun.serve.shapes import LoggedTable
from kijun.tables import Remark, TableData

_EDITED = {
    "en": "The rows were edited after they were read from {}.",
    "ja": "{} から読み込んだ後に表を編集している。",
}


def as_text(cell: Any) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    return repr(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)


def as_input(table: TableData) -> dict[str, Any]:
    """A value for a table input."""
    check_rows(table.rows, "", table.file)
    remarks = [{"code": r.code, "level": r.level, "message": dict(r.message)} for r in table.remarks]
    log = {"name": table.file, "sha256": table.sha256, "rows_sha256": _digest(table.rows), "remarks": remarks}
    return {"rows": [dict(row) for row in table.rows], "log": log}


def table_value(program: Program, table: Table, value: Any) -> Any:
    """What a request gave for a table, as `evaluate` takes it."""
    key = table.key
    if isinstance(value, str) or (isinstance(value, dict) and "file" in value):
        hint = "send the rows; POST /v1/ground turns a log into them"
        raise InputError(Problem(f"{key}: the server reads no file and fetches no address", hint=hint, field=key))
    if not isinstance(value, dict) or "rows" not in value:
        check_rows(value if isinstance(value, list) else (), key, key)
        return value
    logged = shaped(value, LoggedTable, (key,))
    check_rows(logged.rows, key, key)
    # A reader's table may have columns that the method lacks, so evaluation would pass over a misspelt one.
    known = {*(column.name for column in program.columns(key)), *(COLUMNS if table.borehole else ())}
    for index, row in enumerate(logged.rows):
        for name in sorted(row.keys() - known):
            field = f"{key}[{index}].{name}"
            raise InputError(Problem(f"{field}: there is no such column", hint=did_you_mean(name, known), field=field))
    log = logged.log
    remarks = tuple(Remark(r.code, r.level, r.message.model_dump(exclude_none=True)) for r in log.remarks)
    if _digest(logged.rows) == log.rows_sha256:
        return TableData(tuple(logged.rows), log.name, log.sha256, remarks)
    edited = Remark("edited", "note", {lang: text.format(log.name) for lang, text in _EDITED.items()})
    return TableData(tuple(logged.rows), log.name, "", (*remarks, edited))


def check_rows(rows: Sequence[Any], field: str, name: str) -> None:
    if len(rows) > limits.TABLE_ROWS:
        message = f"{name} has more than the server's limit of {limits.TABLE_ROWS:,} rows"
        raise InputError(Problem(message, hint="join rows that are alike, or use `kijun run`", field=field))


def _digest(rows: Sequence[Mapping[str, Any]]) -> str:
    """The same whether a cell comes back as a number or as its text."""
    texts = [{name: as_text(cell) for name, cell in row.items() if cell not in (None, "")} for row in rows]
    return hashlib.sha256(json.dumps(texts, sort_keys=True).encode()).hexdigest()
