"""Scales with round ticks."""

from __future__ import annotations

import math
from dataclasses import dataclass


def round_step(extent: float, most: float) -> float:
    """The smallest of 1, 2 and 5 times a power of ten that divides the extent into at most so many parts."""
    power = 10.0 ** math.floor(math.log10(extent / most))
    return next(power * factor for factor in (1, 2, 5, 10, 20) if extent / (power * factor) <= most * (1 + 1e-9))


@dataclass(frozen=True)
class Axis:
    """The values from `low` to `high`, drawn from the coordinate `start` to `end`, with a tick at every `step`."""

    low: float
    high: float
    step: float
    start: float
    end: float

    @staticmethod
    def over(low: float, high: float, most: float, start: float, end: float) -> Axis:
        """Just this range, in at most so many steps."""
        return Axis(low, high, round_step(high - low, most), start, end)

    @staticmethod
    def around(low: float, high: float, most: float, start: float, end: float) -> Axis:
        """Likewise, but widened to a tick at each end."""
        step = round_step(high - low, most)
        return Axis(math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step, step, start, end)

    @property
    def scale(self) -> float:
        return (self.end - self.start) / (self.high - self.low)

    @property
    def ticks(self) -> list[float]:
        first, last = math.ceil(self.low / self.step - 1e-6), math.floor(self.high / self.step + 1e-6)
        return [index * self.step for index in range(first, last + 1)]

    def at(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)
