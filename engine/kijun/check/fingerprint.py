"""A hash of what a program computes. Comments, layout, wording, citations, examples and the figure don't enter it."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from dataclasses import MISSING, fields, is_dataclass
from typing import Any

from kijun.language import tree
from kijun.language.model import Program
from kijun.language.units import Unit

_WORDING = {"about", "place", "title", "message", "remedy", "label"}


def fingerprint(program: Program) -> str:
    meaning = {"items": meanings(program), "outputs": sorted(program.outputs)}
    return hashlib.sha256(json.dumps(meaning, sort_keys=True).encode()).hexdigest()


def meanings(program: Program) -> dict[str, Any]:
    """Each item that can bear on a result, as plain data."""
    effective = program.effective
    return {key: _meaning(item) for key, item in program.items.items() if key in effective}


def _meaning(value: Any) -> Any:
    if isinstance(value, tree.Group):
        return _meaning(value.inner)
    if isinstance(value, tree.Number):
        return [str(value.value), value.unit.text]
    if isinstance(value, Unit):
        return value.text
    if is_dataclass(value):
        # A field at its default is left out, so that a later construct leaves older fingerprints as they are.
        held = ((field.name, getattr(value, field.name), field.default) for field in fields(value))
        kept = {
            name: part
            for name, part, default in held
            if name not in _WORDING and (default is MISSING or part != default)
        }
        for name in ("options", "guards"):
            if name in kept and not isinstance(value, tree.Node):
                kept[name] = sorted(kept[name])
        return [type(value).__name__, _meaning({name: part for name, part in kept.items() if part not in ({}, [])})]
    if isinstance(value, Mapping):
        return {str(key): _meaning(part) for key, part in value.items()}
    if isinstance(value, tuple | list):
        return [_meaning(part) for part in value]
    return value
