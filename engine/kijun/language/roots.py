"""How an equation's root is found. Every back end takes these steps, so that all find the same root, or none."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from kijun.language.tolerance import COMPARE, PARTS

STEPS = 100
"""The range is scanned in this many equal steps. Two roots within one step aren't seen."""
HALVINGS = 100
"""The most for one step; floats allow about 46."""
COARSE = 20
"""After this many halvings the gap is noted. At a jump it then stops shrinking."""
SHRINKS = 100
EXACT = 10**14
"""Sides that differ by one part in this many are equal."""
NONE, SEVERAL, JUMP = range(3)

Sides = Callable[[float], tuple[float, float] | None]
"""Both sides at a value of the unknown; None where they can't be had."""


class Unsolved(Exception):
    """Its argument is NONE, SEVERAL or JUMP; or None if the sides can't be had anywhere in the range."""


def root(sides: Sides, low: float, high: float) -> float:
    if COMPARE[">"](low, high):
        raise Unsolved(NONE)
    steps, scan = STEPS if COMPARE["<"](low, high) else 0, []
    for index in range(steps + 1):
        x = high if index == steps else low + (high - low) * index / steps
        if (gap := _gap(sides, x)) is None and index in (0, steps):  # as at a depth of 0, which divides
            gap = _gap(sides, x := x + (high - low) / (-PARTS if index else PARTS))
        if gap is not None:
            scan.append((x, gap))
    if not scan:
        raise Unsolved(None)
    roots, jumps = [x for x, gap in scan if gap == 0], False
    for (a, at_a), (b, at_b) in pairwise(scan):
        if len(roots) < 2 and (at_a < 0 < at_b or at_b < 0 < at_a):
            found = _bisected(sides, a, at_a, b, at_b)
            roots, jumps = roots + ([] if found is None else [found]), jumps or found is None
    if len(roots) != 1 or jumps:
        raise Unsolved(SEVERAL if len(roots) > 1 else JUMP if jumps else NONE)
    return 0.0 if is_zero(roots[0], low, high) else roots[0]


def is_zero(found: Any, low: Any, high: Any) -> Any:
    """Whether a root is 0 but for rounding. Halving never reaches 0, and a comparison with 0 has no tolerance."""
    return (low < 0) & (high > 0) & (abs(found) <= (high - low) / EXACT)


def _gap(sides: Sides, x: float) -> float | None:
    if (found := sides(x)) is None:
        return None
    left, right = found
    return 0.0 if abs(left - right) <= abs(right) / EXACT else left - right


def _bisected(sides: Sides, a: float, at_a: float, b: float, at_b: float) -> float | None:
    """None at a jump, a pole, or a stretch where the sides can't be had."""
    coarse = abs(at_b - at_a)
    for count in range(HALVINGS):
        if (x := (a + b) / 2) in (a, b):
            break
        if not (gap := _gap(sides, x)):
            return None if gap is None else x
        a, at_a, b, at_b = (x, gap, b, at_b) if (gap < 0) == (at_a < 0) else (a, at_a, x, gap)
        coarse = abs(at_b - at_a) if count < COARSE else coarse
    found = sides(a)
    return a if abs(at_b - at_a) <= coarse / SHRINKS or (found and COMPARE["=="](*found)) else None
