import math

import pytest

import kijun
from me_a_longhand import PILE, capacity, with_units
from slope import slope

TARGETS = {"Ra_long": "12000 kN", "Rt_long": "4000 kN"}


@pytest.fixture
def curve(method_of):
    def load(rule, checks=""):
        return method_of(f"inputs: {{x: {{}}}}\nrules: {{y: {rule}}}\nchecks: {{{checks}}}\noutputs: [y]")

    return load


def will_do(tip):
    found = capacity(PILE | {"tip": tip})
    return (found["Ra_long"] or 0) >= 12000 and (found["Rt_long"] or 0) >= 4000


def test_the_shortest_pile(catalogue):
    shortest = next(tip / 100 for tip in range(2200, 4700) if will_do(tip / 100))
    solution = catalogue["me-a-1"].solve(with_units(PILE), "tip", ("20 m", "50 m"), TARGETS)
    assert shortest - 0.01 < solution.value <= shortest
    assert will_do(solution.value)
    assert not will_do(solution.value - 1e-4)
    assert solution.result.status == "caution"
    assert [finding.check for finding in solution.stopped_by] == ["Ra_long"]
    stepped = catalogue["me-a-1"].solve(with_units(PILE), "tip", (20, 50), TARGETS, step="1 cm")
    assert stepped.value == shortest


def test_with_no_solution_it_says_what_came_nearest_and_what_stopped_it(catalogue):
    solution = catalogue["me-a-1"].solve(with_units(PILE), "tip", (20, 50), {"Ra_long": "90 MN"})
    assert (solution.solved, bool(solution), solution.value) == (False, False, None)
    assert solution.nearest == 47.4  # the window at the tip reaches the end of the log
    assert [finding.level for finding in solution.stopped_by] == ["target", "error"]
    assert solution.to_dict()["result"]["outputs"]["Ra_long"]["value"] == pytest.approx(
        capacity(PILE | {"tip": 47.4})["Ra_long"]
    )


@pytest.mark.parametrize(
    ("rule", "checks", "least"),
    [
        ("{formula: x}", "", 5),
        ("{cases: [{when: x >= 2 * pi, formula: 9}, {formula: 0}]}", "", 6.283185),
        ("{formula: 5 * sin(x * 1 rad) + 2.5}", "", math.pi / 6),
        # It is reached only over a ten-thousandth, just before a drop; and again much later.
        ("{cases: [{when: x * x < 11.1119, formula: 1.5 * x}, {formula: x / 10}]}", "", 10 / 3),
        ("{formula: 5.0001 - 20 * abs(x - pi)}", "", 3.141588),
        ("{cases: [{when: 1.23456 <= x <= 1.23457, formula: 9}, {formula: x}]}", "", 1.23456),
        ("{formula: x * 1.5}", "c: {require: x * x <= 11.1119, level: limit}", 10 / 3),
        ("{formula: x}", "c: {require: x * x >= 49, level: verify}", 7),
        ("{formula: x}", "c: {require: x >= 7, level: caution}", 5),
        ("{formula: 5 + sqrt(x - 8)}", "", 8),
        ("{formula: 6}", "", 0),
    ],
)
def test_the_least_value_whatever_the_shape(curve, rule, checks, least):
    solution = curve(rule, checks).solve({}, "x", (0, 100), {"y": 5})
    assert solution.value == pytest.approx(least, rel=2e-6)
    assert solution.result.values["y"] >= 5 * (1 - 1e-9)


def test_a_round_answer_is_round(curve):
    assert curve("{formula: x / 3}").solve({}, "x", (0, 97.3), {"y": 4.1}).value == 12.3


def test_a_target_may_be_a_most_or_left_out(curve):
    assert curve("{formula: 10 / x}").solve({}, "x", (0, 100), {"y": "<= 4"}).value == 2.5
    assert curve("{formula: x}", "c: {require: y >= 3, level: verify}").solve({}, "x", (0, 9), {}).value == 3


def test_a_limit_that_stops_it_is_named():
    solution = slope().solve({"D3": "2 m", "A": "3 m^2", "N": 10}, "D1", (0.5, 0.9), {"R": 1})
    assert (solution.value, [finding.check for finding in solution.stopped_by]) == (None, ["ratio_limit"])


def test_a_whole_number_stays_whole(method_of):
    method = method_of("inputs: {n: {integer: true}}\nrules: {y: {formula: 3 * n}}\noutputs: [y]")
    assert method.solve({}, "n", (1, 50), {"y": 10}).value == 4


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"vary": "averaging"}, "isn't a number"),
        ({"between": (50, 20)}, "runs backwards"),
        ({"between": (20,)}, "two ends"),
        ({"targets": {"Ra": 1}}, "no output Ra"),
        ({"targets": {"Ra_long": "1 m"}}, "is a length"),
        ({"step": 0}, "more than zero"),
        ({"step": 1e-6}, "more than the limit"),
    ],
)
def test_bad_requests(catalogue, change, message):
    with pytest.raises(kijun.InputError, match=message):
        catalogue["me-a-1"].solve(with_units(PILE), **{"vary": "tip", "between": (20, 50), "targets": {}} | change)


@pytest.mark.parametrize("between", [(0, 1e12), (-1e300, 1e300), (8, 9)])
def test_the_answer_is_as_sharp_however_wide_the_range(curve, between):
    assert curve("{formula: 3 * x}").solve({}, "x", between, {"y": 25}).value == pytest.approx(25 / 3, rel=1e-6)


@pytest.mark.parametrize("high", [5e-324, 1e-310, 1e-299])
def test_a_range_of_almost_nothing(curve, high):
    assert not curve("{formula: 3 * x}").solve({}, "x", (0, high), {"y": 25}).solved
