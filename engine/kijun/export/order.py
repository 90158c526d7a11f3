"""What a target is asked to write."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from kijun.evaluate.compiled import Compiled
from kijun.evaluate.run import Plan


@dataclass(frozen=True)
class Order:
    method: Compiled
    name: str
    """Of the main file, with its suffix and no folder."""
    inputs: Mapping[str, Any] | None
    """A case, as `evaluate` takes it."""
    plan: Plan
    """The outputs that are wanted, with their checks and all that they need."""
    lang: str
