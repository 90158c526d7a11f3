"""Comparisons that hold as on paper: 2.85 / 1.5 is 1.9."""

from collections.abc import Callable
from math import isclose

TOLERANCE = 1e-9


def close(a: float, b: float) -> bool:
    return isclose(a, b, rel_tol=TOLERANCE)


COMPARE: dict[str, Callable[[float, float], bool]] = {
    "<": lambda a, b: a < b and not close(a, b),
    "<=": lambda a, b: a <= b or close(a, b),
    ">": lambda a, b: a > b and not close(a, b),
    ">=": lambda a, b: a >= b or close(a, b),
    "==": close,
    "!=": lambda a, b: not close(a, b),
}
