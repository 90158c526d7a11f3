import math
from decimal import Decimal

import numpy as np
import pint
import pytest

import kijun
from me_a_longhand import PILE, with_units
from slope import slope

GOOD = {"D1": 1.0, "D3": 2.0, "A": 10.0, "N": 72}


def test_it_gives_the_value_in_the_declared_unit():
    f = slope().function("R")
    assert f(**GOOD) == pytest.approx(8 * 0.9 * 60 * 10 / 3)
    assert f(**GOOD, F=2) == pytest.approx(2160)
    assert slope().function("R", {"F": 2, "A": "100000 cm^2", "D1": 1})(D3=2.0, N=72) == pytest.approx(2160)


@pytest.mark.parametrize(
    "two", [2, np.float64(2), np.float32(2), np.int64(2), Decimal(2), "2000 mm", pint.Quantity(2, "m")]
)
def test_any_kind_of_number_gives_a_float(two):
    value = slope().function("R")(**GOOD | {"D3": two})
    assert (type(value), value) == (float, pytest.approx(1440, rel=1e-12))


def test_limits_hold_as_on_paper():
    f = slope().function("R")
    assert f(D1=1.5, D3=2.85, A=3.0, N=10) == 80
    assert f(D1=1.5, D3=1.5 * 2.2, A=3.0, N=10) == pytest.approx(56)
    with pytest.raises(kijun.OutOfRange, match=r"at most 2\.2 — Enlargement ratio = 2\.2004"):
        f(D1=1.0, D3=2.2004, A=3.0, N=10)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"N": math.nan}, "N: nan is not a finite number"),
        ({"N": math.inf}, "N: inf is not a finite number"),
        ({"N": None}, "N: the value is missing"),
        ({"N": True}, "not true"),
        ({"N": 10**400}, "too large"),
        ({"N": np.array([1.0])}, "ndarray"),
        ({"D1": -1.0}, "isn't possible"),
        ({"D1": 0.0}, "divides by zero"),
        ({"D1": np.float64(0)}, "divides by zero"),
        ({"A": 1e307}, "too large"),
        ({"f": 2.0}, "did you mean F"),
    ],
)
def test_bad_input_is_an_input_error(change, message):
    with pytest.raises(kijun.InputError, match=message):
        slope().function("R")(**GOOD | change)


def test_a_missing_input_or_output_is_named():
    with pytest.raises(kijun.InputError, match="missing inputs: A, N"):
        slope().function("R")(D1=1.0, D3=2.0)
    with pytest.raises(kijun.InputError, match="no output Q"):
        slope().function("Q")


def test_any_name_can_be_a_parameter(method_of):
    names = ("lambda", "λ", "others", "rest", "v", "v0", "slow", "type")
    inputs = ", ".join(f"{name}: {{}}" for name in names)
    f = method_of(f"inputs: {{{inputs}}}\nrules: {{y: {{formula: {' + '.join(names)}}}}}\noutputs: [y]").function("y")
    assert f(**{name: 2.0**power for power, name in enumerate(names)}) == 255


def test_tables_are_bound_once_and_their_cells_addressed(catalogue):
    moved = PILE | {"tip": 33.0, "nodes": [{"top": 11.0, "D2": 2.0, "rise": 0.5}]}
    f = catalogue["me-a-1"].function("Ra_long", with_units(moved))
    assert f(tip=40.0, **{"nodes[0].top": 16.0, "nodes[0].D2": 2.4}) == pytest.approx(21731.24, abs=0.005)
    with pytest.raises(kijun.InputError, match="nodes has 1 row"):
        f(**{"nodes[1].top": 16.0})
