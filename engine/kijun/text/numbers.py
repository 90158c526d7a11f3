"""How many digits a number is shown with. Halves go away from zero, as on paper."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

MOST_EXTRA = 12
_EXACT = Context(prec=800, rounding=ROUND_HALF_UP)
_ANY = -400


@dataclass(frozen=True)
class Rounding:
    """The finer of `significant` digits and `decimals`. Each method's `extra` adds digits."""

    significant: int = _ANY
    decimals: int = _ANY
    short: int = 0
    """A number that ends within this many digits is shown whole."""
    fixed: bool = False
    """The author asked for these digits, so zeros at the end stay."""

    @lru_cache(maxsize=4096)  # noqa: B019  (there are few roundings, and they are small)
    def places(self, value: float, extra: int = 0) -> int:
        if not value:
            return max(self.decimals, 0)
        magnitude = _magnitude(value)
        least = self.decimals if self.fixed or magnitude < 6 else 0 if magnitude < 12 else _ANY
        usual = max(self.significant - 1 - magnitude, least) + extra
        if self.short and abs(float(f"{value:.{self.short}g}") - value) <= 1e-13 * abs(value):
            usual = max(usual, -int(Decimal(f"{value:.{self.short}g}").normalize().as_tuple().exponent))
        return min(usual, 15 - magnitude)

    def rounded(self, value: float, extra: int = 0) -> float:
        return float(_on_paper(value, self.places(value, extra)))

    @lru_cache(maxsize=4096)  # noqa: B019
    def __call__(self, value: float, extra: int = 0) -> str:
        """`1,400`, `0.0002`, `−5.309` or `1.25e-9`."""
        number = _on_paper(value, self.places(value, extra))
        if self.fixed:  # 9.996 to three digits is 10.0
            number = _on_paper(float(number), self.places(float(number) or value, extra))
        else:
            number = number.normalize(_EXACT)
        return _written(number) if not number or -6 <= number.adjusted() < 12 else _written(number, "e")

    def column(self, values: Sequence[float | None]) -> list[str]:
        """The numbers with one count of decimals, unless their sizes are too far apart for that."""
        sizes, decimals = {abs(value) for value in values if value}, max(self.decimals, 0) * self.fixed
        if sizes and not (self.fixed and self.significant == _ANY):
            for_smallest = self.significant - 3 - _magnitude(min(sizes))
            if self.fixed or for_smallest > 6 or max(sizes) >= 1e12:
                return ["" if value is None else self(value) for value in values]
            decimals = max(self.places(max(sizes) * (1 + 1e-11)), for_smallest, 0)
            if self.short == AS_TYPED:
                decimals = max(decimals, *(Rounding(short=7).places(size) for size in sizes))
            decimals = max(0, *(-int(_on_paper(size, decimals).normalize().as_tuple().exponent) for size in sizes))
        return ["" if value is None else _written(_on_paper(value, decimals)) for value in values]


AS_TYPED = 10
"""A `short` that keeps all that anyone types, without the noise of a converted unit."""
USUAL = Rounding(4, 0)
AUDIT = Rounding(5, 2, short=7)


def _magnitude(value: float) -> int:
    return math.floor(math.log10(abs(value)))


@lru_cache(maxsize=4096)
def _on_paper(value: float, places: int) -> Decimal:
    """2.675 is a half, though its nearest float lies below it; and so is a sum that just misses it."""
    kept = 12 if not value or _magnitude(value) + places < 10 else 16
    return Decimal(f"{value:.{kept}g}").quantize(Decimal(1).scaleb(-places), context=_EXACT)


def _written(number: Decimal, form: str = ",f") -> str:
    return "−" * (number < 0) + format(number.copy_abs(), form).replace("e+", "e")
