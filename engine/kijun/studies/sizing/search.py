"""The search for the least value that will do, where results jump and are not monotonic.

The range is scanned, and a gap between two samples is searched again wherever a solution may hide in it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from kijun.studies.sizing.steps import steps
from kijun.studies.study import Point

SAMPLES = 1000
_PARTS = 4
_RESOLUTION = 1e-10
"""Finer than the tolerance of comparisons, so that a solution at a single value is met."""
_SMALLEST = 1e-300
_BUDGET = 4000
"""Evaluations for gaps that only may hold a solution. A gap that ends in one is always searched."""


@dataclass(frozen=True)
class Trial:
    value: float
    point: Point
    margins: dict[str, float]
    """For each target whose output has a value: by what share of the target it is passed; negative if it is missed."""
    obstacles: frozenset[tuple[str, str]]
    """The level and name of each target and check that stands in the way; none for a solution."""


Judge = Callable[[Sequence[float]], list[Trial]]


def scan(low: float, high: float, marks: Iterable[float]) -> list[float]:
    """Round values throughout the range, the `marks` at which something may change, and one between each two marks."""
    if high - low < _SMALLEST:
        return sorted({low, high})
    stride = max(10.0 ** math.floor(math.log10((high - low) / SAMPLES * 3)), 4 * math.ulp(max(abs(low), abs(high))))
    first = float(math.ceil(low / stride) * Decimal(f"{stride:.3g}"))
    inside = sorted({low, high, *(mark for mark in marks if low < mark < high)})
    between = ((a + b) / 2 for a, b in pairwise(inside))
    return sorted(x for x in {*steps(first, high, float(f"{stride:.3g}")), *inside, *between} if low <= x <= high)


def refined(trials: list[Trial], judge: Judge) -> tuple[list[Trial], bool]:
    """The trials, with more in each gap below the first solution where one may lie; and whether all were searched."""
    span, budget = trials[-1].value - trials[0].value, _BUDGET
    while True:
        end = next((index for index, trial in enumerate(trials) if not trial.obstacles), len(trials) - 1)
        gaps = [index for index in range(end) if _is_wide(trials[index], trials[index + 1], span)]
        hopeful = [index for index in gaps if _may_hold_solution(trials, index)]
        taken = [
            index for place, index in enumerate(hopeful) if place * _PARTS < budget or not trials[index + 1].obstacles
        ]
        if not taken:
            return trials, not hopeful
        values = [value for index in taken for value in _inside(trials[index].value, trials[index + 1].value)]
        budget -= len(values)
        trials = sorted([*trials, *judge(values)], key=lambda trial: trial.value)


def tidied(trial: Trial, low: float, high: float, judge: Judge) -> Trial:
    """The value with the fewest digits that is within a millionth of this one, and fares the same."""
    reach = 1e-6 * (abs(trial.value) or high - low)
    candidates = {
        float(f"{trial.value + shift:.{digits}g}"): None for digits in range(1, 9) for shift in (0, reach / 2)
    }
    near = [x for x in (0.0, *candidates) if abs(x - trial.value) <= reach and low <= x <= high]
    return next((found for found in judge(near) if _fares_as(found, trial)), trial)


def _fares_as(found: Trial, trial: Trial) -> bool:
    """A solution is as good as another; a near miss must also be as near, since results jump."""
    return found.obstacles == trial.obstacles and (
        not trial.obstacles or all(found.margins.get(name, -math.inf) > m - 1e-5 for name, m in trial.margins.items())
    )


def _is_wide(left: Trial, right: Trial, span: float) -> bool:
    """Near zero there is no end of digits, so the range sets a floor. A vast range mustn't blunt the answer itself."""
    floor = span * 1e-3 if right.obstacles else min(span, 1.0) * 1e-3
    return right.value - left.value > max(_RESOLUTION * max(abs(left.value), abs(right.value), floor), _SMALLEST)


def _inside(left: float, right: float) -> Iterator[float]:
    return (left + (right - left) * part / _PARTS for part in range(1, _PARTS))


def _may_hold_solution(trials: Sequence[Trial], index: int) -> bool:
    """Unless something stands in the way at both ends, and gives no sign of yielding between them."""
    common = trials[index].obstacles & trials[index + 1].obstacles
    return all(level == "target" and _may_peak(trials, index, name) for level, name in common)


def _may_peak(trials: Sequence[Trial], index: int, name: str) -> bool:
    """Whether a margin, carried on into the gap from either side at twice its slope, would reach its target."""
    width = trials[index + 1].value - trials[index].value
    for outer, inner in ((index - 1, index), (index + 2, index + 1)):
        if not 0 <= outer < len(trials) or any(name not in trials[at].margins for at in (outer, inner)):
            continue
        edge, before = trials[inner], trials[outer]
        slope = (edge.margins[name] - before.margins[name]) / abs(edge.value - before.value)
        if edge.margins[name] + 2 * slope * width >= 0:
            return True
    return False
