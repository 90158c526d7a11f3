"""A range taken in steps, as `sweep` and `solve` take it from Python, the command and the server."""

from __future__ import annotations

import math
from decimal import Decimal
from typing import Any

from kijun.language.errors import InputError, Problem
from kijun.read.foreign import is_bare
from kijun.read.quantities import BadValue, difference_in
from kijun.studies.addresses import Address, magnitude, refused

MAX_POINTS = 100_000


def step_of(at: Address, given: Any, field: str) -> float:
    """In the input's declared unit. A refusal names `field`."""
    try:
        is_difference = at.item.unit.is_point and not is_bare(given)
        step = (difference_in if is_difference else magnitude)(given, at.item.unit)
        if step <= 0:
            raise BadValue("it must be more than zero")
        if at.item.integer and step != round(step):
            raise BadValue(f"it must be a whole number, as {at.text} is")
    except BadValue as bad:
        raise refused(field, bad) from None
    return step


def steps(low: float, high: float, step: float) -> list[float]:
    """From `low` in equal steps, counted in decimal so that 0.1 doesn't drift."""
    check_count((high - low) / step + 1)
    start, stride = Decimal(repr(low)), Decimal(repr(step))
    return [float(start + index * stride) for index in range(math.floor((high - low) / step + 1e-9) + 1)]


def check_count(count: float) -> None:
    if count > MAX_POINTS:
        message = f"{f'{count:,.0f}' if count < 1e12 else 'the'} points are more than the limit of {MAX_POINTS:,}"
        raise InputError(Problem(message, hint="take larger steps, or use batch", field="vary"))
