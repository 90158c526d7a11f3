"""What is 0 on paper is 0, in every back end. In floats, 2.2 - 1.2 - 1 is 2e-16 and cos(90°) is 6e-17."""

import pytest

import kijun

VALUES = {"a": 2.2, "b": 1.2, "c": 1.0, "t": 90.0}


@pytest.fixture
def method_with(method_of):
    return lambda formula: method_of(
        "inputs: {a: {}, b: {}, c: {}, t: {unit: deg}}\n"
        f"rules: {{gap: {{formula: a - b - c}}, half: {{formula: gap / 2}}, y: {{formula: '{formula}'}}}}\noutputs: [y]"
    )


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sqrt(c - (a - b))", 0),
        ("(c + b - a - half)^0.5", 0),
        ("sqrt(-half)", 0),
        ("gap <= 0", True),
        ("0 < half < 1", False),
        ("half == 0", True),
        ("cos(t)", 0),
        ("sin(2 * t)", 0),
        ("tan(2 * t)", 0),
        ("cos(t) > 0", False),
    ],
)
def test_zero_on_paper_is_zero(method_with, formula, expected):
    method = method_with(formula)
    result = method.evaluate({**VALUES, "t": "90 deg"})
    assert result.values["y"] == expected
    assert "e-1" not in result.explain().partition("Rules used")[0]
    assert method.function("y")(**VALUES) == expected
    assert list(method.batch({**VALUES, "a": [2.2, 2.2], "t": [90.0, 90.0]})["y"]) == [expected] * 2


@pytest.mark.parametrize("formula", ["1 / (a - b - c)", "1 / half", "gap^-1", "ln(gap)", "1 / cos(t)"])
def test_dividing_by_it_gives_no_number(method_with, formula):
    method = method_with(formula)
    with pytest.raises(kijun.InputError):
        method.evaluate({**VALUES, "t": "90 deg"})
    with pytest.raises(kijun.InputError):
        method.function("y")(**VALUES)
    assert list(method.batch({**VALUES, "a": [2.2, 2.3], "t": [90.0, 60.0]}).status) == ["invalid", "ok"]


@pytest.mark.parametrize(("formula", "expected"), [("1 / gap", 1e6), ("sin(t) / pi", 1e-20 / 180)])
def test_a_small_value_stays(method_with, formula, expected):
    result = method_with(formula).evaluate({**VALUES, "a": 2.200001, "t": "1e-20 deg"})
    assert result.values["y"] == pytest.approx(expected, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (f"1 / (a{' - c' * 96})", 1 / (2.2 - 96)),
        ("sqrt(" + "0 * c - sin(" * 28 + "c - c" + ")" * 29, 0),
        ("1 / " + "(2 * c - " * 28 + "c" + ")" * 28, 1),
        (f"1 / (a{' - b + b' * 48})", 1 / 2.2),
    ],
    ids=["chain", "sines", "brackets", "both signs"],
)
def test_the_longest_formulas_still_compile(method_with, formula, expected):
    method = method_with(formula)
    assert method.evaluate({**VALUES, "t": "90 deg"}).values["y"] == pytest.approx(expected)
    assert method.function("y")(**VALUES) == pytest.approx(expected)
    assert method.batch({**VALUES, "a": [2.2]})["y"][0] == pytest.approx(expected)


def test_within_a_sum_over_rows(method_of):
    method = method_of("""
        inputs: {a: {}, rows: {columns: {b: {}}}}
        rules: {y: {formula: sum(sqrt(1 - (a - b)) over rows where cos((a - b) * 90 deg) >= 0)}}
        outputs: [y]""")
    rows = [{"b": 1.2}, {"b": 2.2}]
    assert method.evaluate({"a": 2.2, "rows": rows}).values["y"] == 1
    assert list(method.batch({"a": [2.2, 2.2], "rows": rows})["y"]) == [1, 1]
