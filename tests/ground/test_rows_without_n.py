"""Ground that no test reaches gives a pile no more than ground of no known class would."""

import random

import pytest

from ground.samples import boring, read

PILE = {"head": "1 m", "tip": "24 m"}
BELL = PILE | {"D1": "1 m", "D3": "1.8 m", "bell_rise": "0.3 m", "clay_strength": "from_N"}
NODE = {"nodes": [{"top": "10 m", "D2": "1.8 m", "rise": "0.5 m"}]}
CASES = [
    *(("me-a-1", BELL | NODE | {"averaging": reading}) for reading in ("each", "mean")),
    *(("me-a-2", BELL | {"averaging": reading}) for reading in ("each", "mean")),
    ("st/capacity", PILE | {"Dc": "0.8 m"}),
    ("screw-in/capacity", PILE | {"D": "0.2 m", "wings": [{"depth": "24 m", "Dw": "0.5 m"}]}),
    ("screwed-pile", {"tip": "24 m", "d_0": "0.4 m", "d_w": "0.8 m"}),
]


def sparse_rows(seed):
    """Dense ground, tested so seldom that the gaps fall along every part of the pile."""
    r = random.Random(seed)
    depths = [r.uniform(0, 4)]
    while depths[-1] < 30:
        depths.append(depths[-1] + r.uniform(3, 5.5))
    tests = [(f"{depth:.2f}", r.choice([35, 50]), 30) for depth in depths]
    return [dict(row) for row in read(boring([(6, "粘土"), (30, "砂")], tests)).rows]


@pytest.mark.parametrize(("method", "inputs"), CASES)
def test_a_row_without_n_earns_nothing(catalogue, method, inputs):
    compared = 0
    for seed in range(40):
        rows = sparse_rows(seed)
        unknown = [row if "N" in row else row | {"soil": "other"} for row in rows]
        got, bound = (catalogue[method].evaluate(inputs | {"ground": ground}) for ground in (rows, unknown))
        for name, value in got.values.items():
            if value is not None:
                assert bound.values.get(name) is not None and value <= bound.values[name] * (1 + 1e-9), (seed, name)
                compared += 1
        assert got.status == bound.status, seed
    assert compared >= 20
