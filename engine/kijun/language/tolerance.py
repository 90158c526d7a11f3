"""Comparisons that hold as on paper: 2.85 / 1.5 is 1.9.

Each is written with operators alone, so that one definition serves floats, numpy's arrays and sympy's expressions.
"""

from collections.abc import Callable
from math import isclose
from typing import Any

PARTS = 10**9
"""Values that differ by one part in this many are equal."""
TOLERANCE = 1 / PARTS

COMPARE: dict[str, Callable[[Any, Any], Any]] = {
    "<": lambda a, b: b - a > abs(a) / PARTS,
    "<=": lambda a, b: a - b <= abs(b) / PARTS,
    ">": lambda a, b: a - b > abs(b) / PARTS,
    ">=": lambda a, b: b - a <= abs(a) / PARTS,
    "==": lambda a, b: abs(a - b) <= abs(b) / PARTS,
    "!=": lambda a, b: abs(a - b) > abs(b) / PARTS,
}
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def close(a: float, b: float) -> bool:
    return isclose(a, b, rel_tol=TOLERANCE)


def edge(sign: str, bound: Any) -> Any:
    """The number with which a plain `<`, `<=`, `>` or `>=` compares as COMPARE does with the bound."""
    return bound + abs(bound) / PARTS if sign in ("<=", ">") else bound - abs(bound) / PARTS


def is_rounding(value: Any, scale: Any, parts: int = PARTS) -> Any:
    """Whether the value is only the rounding of something as large as `scale`: 2.2 - 1.2 - 1 is 2e-16 in floats."""
    return abs(value) < abs(scale) / parts
