"""The small formula of the benchmarks, for the tests of embedding and sizing."""

from functools import cache
from pathlib import Path

import kijun

RULES = Path(__file__).parents[1] / "benchmarks" / "rules"
ID = "demo/slope-uplift"


@cache
def slope():
    return kijun.load(RULES)[ID]
