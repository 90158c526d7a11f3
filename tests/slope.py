"""The small formula of the benchmarks, and a Me-A pile, for the tests of embedding and sizing."""

from functools import cache
from pathlib import Path

import kijun

RULES = Path(__file__).parents[1] / "benchmarks" / "rules"
ID = "demo/slope-uplift"
PILE = {
    "head": 2.0,
    "tip": 40.0,
    "D1": 1.5,
    "nodes": [{"top": 16.0, "D2": 2.4, "rise": 0.5}],
    "D3": 2.6,
    "bell_rise": 0.3,
    "water_depth": 4.0,
    "ground": [
        {"bottom": 3.0, "soil": "fill", "N": 4},
        {"bottom": 8.0, "soil": "sand", "N": 9, "liquefiable": True},
        {"bottom": 15.0, "soil": "clay", "N": 6, "qu": 90.0},
        {"bottom": 17.0, "soil": "sand", "N": 22},
        {"bottom": 23.0, "soil": "sand", "N": 45},
        {"bottom": 30.0, "soil": "clay", "N": 20, "qu": 320.0, "diluvial": True},
        {"bottom": 36.0, "soil": "sand", "N": 52},
        {"bottom": 50.0, "soil": "gravel", "N": 75},
    ],
}


@cache
def slope():
    return kijun.load(RULES)[ID]
