"""A hash of each part of a record, so that a change can be named. Stored records rely on every detail here."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Mapping
from typing import Any

_BY_NAME = ("inputs", "files", "outputs", "readings", "rules", "cases")


def digests(record: Mapping[str, Any]) -> dict[str, str]:
    return {part: _digest(value) for part, value in _parts(record)}


def _parts(record: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in record.items():
        if key in _BY_NAME:
            yield from ((f"{key}.{name}", part) for name, part in value.items())
        elif key != "digests":
            yield key, value


def _digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(_canonical(value), sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _canonical(value: Any) -> Any:
    """A program that saves 2.0 as 2 has changed nothing."""
    if isinstance(value, dict):
        return {key: _canonical(part) for key, part in value.items()}
    if isinstance(value, list):
        return [_canonical(part) for part in value]
    return value + 0.0 if isinstance(value, int | float) and not isinstance(value, bool) else value
