"""What the back ends that still read the tree run on."""

import math
from collections.abc import Callable, Sequence

from kijun.language.tolerance import TOLERANCE, close

ANGLE_TOLERANCE = 1e-14


def settled(value: float, scale: float, tolerance: float = TOLERANCE) -> float:
    return 0.0 if abs(value) <= tolerance * abs(scale) else value


def mean(pairs: Sequence[tuple[float, float]]) -> float | None:
    weight = math.fsum([weight for _, weight in pairs])
    return math.fsum([value * weight for value, weight in pairs]) / weight if weight else None


def _whole(rounding: Callable[[float], int]) -> Callable[[float], float]:
    return lambda x: float(round(x) if close(x, round(x)) else rounding(x))


def _tan(x: float) -> float:
    if abs(math.cos(x)) < 1e-12:  # a right angle on paper
        raise ValueError
    return math.tan(x)


def _within_one(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: function(math.copysign(1, x) if close(abs(x), 1) else x)


FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "atan", "tanh", "pow")},
    "ln": math.log,
    "tan": _tan,
    "asin": _within_one(math.asin),
    "acos": _within_one(math.acos),
    "abs": abs,
    "min": min,
    "max": max,
    "floor": _whole(math.floor),
    "ceil": _whole(math.ceil),
}
COMPARISONS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}
