"""Kijun runs engineering design standards from YAML."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from kijun.language.errors import InputError, KijunError, OutOfRange, RuleError
from kijun.language.version import VERSION
from kijun.text.speech import speaking

if TYPE_CHECKING:
    from kijun.api.catalogue import Catalogue, load
    from kijun.api.method import Method
    from kijun.api.result import Result
    from kijun.api.schedule import Schedule
    from kijun.evaluate.findings import Finding
    from kijun.ground import read_ground
    from kijun.studies.batch import Batch
    from kijun.studies.sizing.solution import Solution
    from kijun.studies.sizing.sweep import Sweep

__version__ = VERSION
__all__ = [
    "Batch",
    "Catalogue",
    "Finding",
    "InputError",
    "KijunError",
    "Method",
    "OutOfRange",
    "Result",
    "RuleError",
    "Schedule",
    "Solution",
    "Sweep",
    "load",
    "read_ground",
    "speaking",
]

# Imported on first use, so that a command pays only for what it needs.
_HOMES = {
    "Catalogue": "api.catalogue",
    "load": "api.catalogue",
    "Finding": "evaluate.findings",
    "read_ground": "ground",
    "Method": "api.method",
    "Result": "api.result",
    "Schedule": "api.schedule",
    "Batch": "studies.batch",
    "Sweep": "studies.sizing.sweep",
    "Solution": "studies.sizing.solution",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'kijun' has no attribute {name!r}")
        return getattr(import_module(f"kijun.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted(__all__)
