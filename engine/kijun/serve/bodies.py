"""A request's JSON, read strictly and checked against its shape."""

from __future__ import annotations

import json
import math
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.read.limits import MAX_PROBLEMS
from kijun.read.numbers import shown
from kijun.serve import limits

Shape = TypeVar("Shape", bound=BaseModel)
_TOO_DEEP = f"the JSON is nested deeper than the limit of {limits.JSON_DEPTH} levels"


def read_json(body: bytes, shape: type[Shape]) -> Shape:
    try:
        data = json.loads(body, object_pairs_hook=_mapping)
    except json.JSONDecodeError as fault:
        message = f"the body isn't JSON: {fault.msg.lower()} at line {fault.lineno}, column {fault.colno}"
        raise InputError(Problem(message, hint="send one JSON object; /openapi.json gives its keys")) from None
    except RecursionError:
        raise InputError(_TOO_DEEP) from None
    except ValueError:
        raise InputError(Problem("the body isn't UTF-8, or holds a number too long to read")) from None
    _check_values(data, ())
    return shaped(data, shape)


def shaped(data: Any, shape: type[Shape], within: tuple[str, ...] = ()) -> Shape:
    try:
        return shape.model_validate(data)
    except ValidationError as error:
        raise InputError(*problems_of(error.errors(), shape.model_fields, within)) from None


def problems_of(
    errors: Iterable[Mapping[str, Any]], keys: Iterable[str] = (), within: tuple[str, ...] = ()
) -> list[Problem]:
    """pydantic's errors in our words."""
    problems = []
    for error in list(errors)[:MAX_PROBLEMS]:
        field, hint = _address((*within, *error["loc"])), ""
        if error["type"] == "missing":
            message = f"{field} is missing"
        elif error["type"] == "extra_forbidden":
            message = f"unknown key {shown(field)}"
            hint = did_you_mean(str(error["loc"][-1]), keys) or "/openapi.json gives the keys"
        elif error["type"] in ("model_type", "dict_type"):
            message = f"{field or 'the body'} must be a JSON object"
        elif error["type"] in ("too_short", "too_long"):
            side, key = ("least", "min_length") if error["type"] == "too_short" else ("most", "max_length")
            count = error["ctx"][key]
            message = f"{field} must have at {side} {count:,} {'entry' if count == 1 else 'entries'}"
        else:
            message = f"{field}: {error['msg'].replace('Input should', 'it must')}"
        problems.append(Problem(message, hint=hint, field=field))
    return problems


def _address(path: Iterable[str | int]) -> str:
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).removeprefix(".")


def _mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise InputError(Problem(f"the key {shown(key)} is given twice", hint="remove one", field=key))
    return mapping


def _check_values(node: Any, path: tuple[str | int, ...]) -> None:
    """Python's reader lets through what no later stage can write: NaN, and half a character."""
    if isinstance(node, dict | list):
        if len(path) >= limits.JSON_DEPTH:
            raise InputError(_TOO_DEEP)
        for key, value in node.items() if isinstance(node, dict) else enumerate(node):
            _check_values(key, path)
            _check_values(value, (*path, key))
        return
    if isinstance(node, float) and not math.isfinite(node):
        fault = "isn't a finite number"
    elif isinstance(node, str) and not node.isascii() and any("\ud800" <= c <= "\udfff" for c in node):
        fault = "holds half a character"
    else:
        return
    field = _address(path[1:] if path[:1] == ("inputs",) else path)
    raise InputError(Problem(f"{field or 'the body'} {fault}", field=field))
