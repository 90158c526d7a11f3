"""The parts of /openapi.json that the routes' signatures don't give."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

from pydantic import BaseModel

from kijun.read.resources import SCHEMAS
from kijun.serve import limits

Responses = dict[int | str, dict[str, Any]]

DESCRIPTION = f"""\
Engineering design standards, run from YAML. The server has no log-in, keeps nothing between requests, and reads no \
file or address that a request names.

Limits: {limits.BODY_BYTES // 2**20} MiB a body, {limits.TABLE_ROWS:,} rows an input table, {limits.CASES} cases \
a project, {limits.BATCH_ROWS:,} rows or {limits.BATCH_CELLS:,} cells a batch, {limits.SWEEP_POINTS:,} points a sweep, \
and {limits.SECONDS} s a heavy request."""

_PROBLEM = {
    "message": {"type": "string", "description": "What is wrong."},
    "field": {"type": ["string", "null"], "description": "The input or key at fault, such as nodes[0].D2."},
    "hint": {"type": ["string", "null"], "description": "What to do."},
    "file": {"type": ["string", "null"], "description": "The upload or rule file at fault."},
    "line": {"type": ["integer", "null"], "description": "The line in that file, from 1."},
    "column": {"type": ["integer", "null"], "description": "The column in that line, from 1."},
}
_PROBLEMS = {
    "title": "Problems",
    "type": "object",
    "required": ["format", "problems"],
    "properties": {
        "format": {"const": 1},
        "problems": {"type": "array", "items": {"type": "object", "required": [*_PROBLEM], "properties": _PROBLEM}},
    },
}


def _json(schema: dict[str, Any]) -> dict[str, Any]:
    return {"content": {"application/json": {"schema": schema}}}


def _refusals(reasons: dict[int, str]) -> Responses:
    return {status: {"description": reason, **_json(_PROBLEMS)} for status, reason in reasons.items()}


REFUSALS = _refusals(
    {
        400: "The Host header doesn't name this server.",
        403: "The request came from a page of another site.",
        409: "One of the server's rule files is faulty.",
        413: "The body is too large.",
        422: "Bad input.",
        429: "Too many heavy requests are waiting.",
    }
)
NOT_FOUND = _refusals({404: "There is no such method."})
_BYTES = {"schema": {"type": "string", "format": "binary"}}
_FILES = ["file", "lab"]
_FORM = {"schema": {"type": "object", "required": _FILES, "properties": dict.fromkeys(_FILES, _BYTES["schema"])}}
_UPLOADS = {"application/octet-stream": _BYTES, "multipart/form-data": _FORM}
UPLOAD = {"requestBody": {"required": True, "content": _UPLOADS}}


def takes(shape: type[BaseModel]) -> dict[str, Any]:
    return {"requestBody": {"required": True, **_json(shape.model_json_schema())}}


def gives(name: str, several: str) -> Responses:
    """A result, or a project's. A reference from one file to another would lead nowhere here."""
    one, project = (json.loads((SCHEMAS / f"{n}.schema.json").read_text(encoding="utf-8")) for n in (name, several))
    del one["$schema"], project["$schema"]
    project["properties"]["cases"]["additionalProperties"] = one
    return {200: _json({"anyOf": [one, project]})}


def files(media_types: Iterable[str]) -> Responses:
    return {200: {"content": {media_type: {} for media_type in media_types}}}
