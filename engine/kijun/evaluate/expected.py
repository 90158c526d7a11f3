"""A number as an example states it."""

from __future__ import annotations

import re
from decimal import Decimal

from kijun.language.model import Item
from kijun.read.quantities import difference_in, magnitude_in, parse_unit, split_exact, split_quantity


def stated_number(rule: Item, expected: str, tolerance: str | None) -> tuple[float, float]:
    """In the rule's unit, and how far a result may be from it. Raises BadValue."""
    target = 0.0 if expected == "0" else magnitude_in(expected, rule.unit)
    allowed = _half_of_last_digit(expected, rule)
    if tolerance is not None and tolerance.strip().endswith("%"):
        allowed = max(allowed, abs(target) * float(split_quantity(tolerance)[0]) / 100)
    elif tolerance is not None:
        allowed = max(allowed, difference_in(tolerance, rule.unit))
    return target, allowed


def _half_of_last_digit(expected: str, rule: Item) -> float:
    digits, unit = split_exact(expected)
    if "/" in expected and ("/" in digits or "/" not in unit):
        return 0.0  # a fraction is exact
    if scientific := re.match(r"\s*[-+]?[0-9.]+[eE][-+]?[0-9]+", expected):
        digits = scientific[0].strip()
    step = 10.0 ** int(Decimal(digits).as_tuple().exponent) / 2
    return step * float(parse_unit(unit).ratio(rule.unit)) if unit or not rule.unit.terms else 0.0
