"""Comparisons that hold as on paper: 2.85 / 1.5 is 1.9."""

from collections.abc import Callable
from math import isclose
from sys import float_info

TOLERANCE = 1e-9
ANGLE_TOLERANCE = 1e-14
"""A sine, cosine or tangent this small beside its angle is 0: cos(90°) is 6e-17 to a machine."""


def close(a: float, b: float) -> bool:
    return isclose(a, b, rel_tol=TOLERANCE)


def settled(value: float, scale: float, tolerance: float = TOLERANCE) -> float:
    """The value, or 0 where it is only the rounding of something as large as `scale`."""
    return 0.0 if abs(value) <= tolerance * abs(scale) else value


def band(value: float) -> tuple[float, float]:
    """The least and the greatest number that are close to the value."""
    nearer, farther = value * (1 - TOLERANCE), value / (1 - TOLERANCE)
    return max(min(nearer, farther), -float_info.max), min(max(nearer, farther), float_info.max)


def edge(sign: str, bound: float) -> float:
    """The number with which a plain `<`, `<=`, `>` or `>=` compares as COMPARE does with the bound."""
    return band(bound)[sign in ("<=", ">")]


COMPARE: dict[str, Callable[[float, float], bool]] = {
    "<": lambda a, b: a < b and not close(a, b),
    "<=": lambda a, b: a <= b or close(a, b),
    ">": lambda a, b: a > b and not close(a, b),
    ">=": lambda a, b: a >= b or close(a, b),
    "==": close,
    "!=": lambda a, b: not close(a, b),
}
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
