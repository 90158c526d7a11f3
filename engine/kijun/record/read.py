"""A record from its file, checked against its schema."""

from __future__ import annotations

import json
import math
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

from kijun.language.errors import InputError, Place, Problem
from kijun.read.limits import MAX_RECORD_BYTES
from kijun.read.numbers import shown
from kijun.read.text import decode, read_bytes

_MAX_DEPTH = 16
_MAKE_ONE = "a record is the JSON file that `kijun run --record FILE` writes"


def read_record(path: Path) -> dict[str, Any]:
    from kijun.read.schema import validate

    text = decode(read_bytes(path, MAX_RECORD_BYTES), str(path))
    try:
        record = json.loads(
            text, object_pairs_hook=_mapping, parse_float=_number, parse_int=_whole, parse_constant=_number
        )
        _refuse_depth(record, 0)
    except json.JSONDecodeError as fault:
        place = Place(str(path), fault.lineno, fault.colno)
        raise InputError(Problem(f"this isn't JSON, or it is cut short: {fault.msg}", place, _MAKE_ONE)) from None
    except (ValueError, RecursionError) as fault:
        reason = fault if isinstance(fault, ValueError) else "it nests too deeply"
        raise InputError(Problem(f"{path} isn't a record: {reason}", hint=_MAKE_ONE)) from None
    if not isinstance(record, dict) or not {"digests", "fingerprint", "engine"} & set(record):
        raise InputError(Problem(f"{path} isn't a record", hint=_MAKE_ONE))
    if problems := validate(record, "record"):
        raise InputError(*(replace(problem, message=f"{path}: {problem.message}") for problem in problems))
    return record


def _mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """With a key twice, a person would read one value and the program the other."""
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        raise ValueError(f"it has the key {shown(Counter(key for key, _ in pairs).most_common(1)[0][0])} twice")
    return mapping


def _number(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{shown(text)} isn't a finite number")
    return number


def _whole(text: str) -> float:
    return int(text) if len(text) < 16 else _number(text)


def _refuse_depth(value: Any, depth: int) -> None:
    if depth > _MAX_DEPTH:
        raise RecursionError
    for part in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        _refuse_depth(part, depth + 1)
