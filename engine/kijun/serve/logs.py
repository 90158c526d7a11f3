"""A log's rows on their way out to a client and back, with what its reader remarked."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from kijun.api.logged import read_back, written_out
from kijun.language.errors import InputError, Problem
from kijun.language.model import Program, Table
from kijun.language.tables import TableData
from kijun.serve import limits
from kijun.serve.bodies import shaped
from kijun.serve.shapes import LoggedTable


def as_input(table: TableData) -> dict[str, Any]:
    """A value for a table input."""
    check_rows(table.rows, "", table.file)
    return written_out(table)


def table_value(program: Program, table: Table, value: Any) -> Any:
    """What a request gave for a table, as `evaluate` takes it."""
    key = table.key
    if isinstance(value, str) or (isinstance(value, dict) and value.keys() & {"file", "lab"}):
        hint = "send the rows; POST /v1/ground turns a log into them"
        raise InputError(Problem(f"{key}: the server reads no file and fetches no address", hint=hint, field=key))
    if not isinstance(value, dict) or "rows" not in value:
        check_rows(value if isinstance(value, list) else (), key, key)
        return value
    logged = shaped(value, LoggedTable, (key,))
    check_rows(logged.rows, key, key)
    return read_back(program, table, logged.rows, logged.log.model_dump(exclude_none=True))


def check_rows(rows: Sequence[Any], field: str, name: str) -> None:
    if len(rows) > limits.TABLE_ROWS:
        message = f"{name} has more than the server's limit of {limits.TABLE_ROWS:,} rows"
        raise InputError(Problem(message, hint="join rows that are alike, or use `kijun run`", field=field))
