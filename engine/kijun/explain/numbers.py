"""How many digits a number is shown with."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache

SIGNIFICANT = 5
DECIMALS = 2
SHORT = 7
"""A number that ends within this many digits is shown whole."""
MOST_EXTRA = 11


def places(value: float, extra: int = 0) -> int:
    """The decimal places to round to: five significant digits, and two decimals below a million."""
    if not value:
        return DECIMALS
    magnitude = math.floor(math.log10(abs(value)))
    usual = max(SIGNIFICANT - 1 - magnitude, DECIMALS if magnitude < 6 else 0 if magnitude < 12 else -400) + extra
    if _is_short(value):
        written = len(f"{abs(value):.{SHORT - 1}e}".partition("e")[0].rstrip("0")) - 2
        usual = max(usual, written - magnitude)
    return min(usual, 15 - magnitude)


def _is_short(value: float) -> bool:
    return abs(float(f"{value:.{SHORT}g}") - value) <= 1e-13 * abs(value)


def rounded(value: float, extra: int = 0) -> float:
    return round(value, places(value, extra))


@lru_cache(maxsize=4096)
def digits(value: float, extra: int = 0) -> str:
    """`1,400`, `0.0002`, `−5.3093` or `1.25e-9`."""
    decimals = places(value, extra)
    size = abs(round(value, decimals))
    if size and not 1e-6 <= size < 1e12:
        mantissa, _, exponent = f"{size:.{max(0, decimals + math.floor(math.log10(size)))}e}".partition("e")
        text = f"{_trimmed(mantissa)}e{int(exponent)}"
    else:
        text = _trimmed(f"{size:,.{max(decimals, 0)}f}")
    return f"−{text}" if value < 0 else text


def column(values: Sequence[float | None], as_given: bool = False) -> list[str]:
    """The numbers with one count of decimals, unless their sizes are too far apart for that.

    With `as_given`, a number that someone typed keeps all its digits.
    """
    sizes = {abs(value) for value in values if value}
    decimals = 0
    if sizes:
        for_smallest = 2 - math.floor(math.log10(min(sizes)))
        decimals = max(places(max(sizes) * (1 + 1e-11)), for_smallest)
        if as_given:
            decimals = max([decimals, *(places(size, -SIGNIFICANT) for size in sizes if _is_short(size))])
        if for_smallest > 6 or max(sizes) >= 1e12:
            return ["" if value is None else digits(value) for value in values]
        decimals = max(len(_trimmed(f"{size:.{decimals}f}").partition(".")[2]) for size in sizes)
    return ["" if value is None else f"{value + 0.0:,.{decimals}f}".replace("-", "−") for value in values]


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text
