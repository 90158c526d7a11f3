"""Every printed line, typed into a calculator that shares no code with the report, gives the printed result."""

import json
import math
import operator
import random
import re
from decimal import Decimal
from functools import cache

import pint
import pytest

import kijun
from explain.samples import LAYERED, layered_inputs, method_of, one_rule
from kijun.api.examples import evaluate_example
from kijun.language import tree

NUMBER = r"\d+(?:,\d{3})*(?:\.\d*)?(?:e[-+]?\d+)?"
ATOM = r"(?:[^\W\d⁰¹²³⁴-⁹]|%)+[⁰¹²³⁴-⁹]*"
UNIT = rf"(?:°| (?:{ATOM}(?:·{ATOM})*|1(?=/))(?:/(?:{ATOM}|\({ATOM}(?:·{ATOM})+\)))?)"
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
KEYS = {name: getattr(math, name) for name in "sqrt exp log10 sin cos tan asin acos atan tanh pi".split()}  # noqa: SIM905
KEYS |= {"ln": math.log, "floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9)}
SIGNS = {"<": operator.lt, ">": operator.gt, "≤": operator.le, "≥": operator.ge, "=": operator.eq, "≠": operator.ne}


@cache
def registry():
    units = pint.UnitRegistry()
    units.define("JPY = [money] = yen")
    return units


@cache
def in_si(unit):
    spelt = unit.strip().replace("°", "deg").replace("tf", "metric_ton_force")
    return registry().Quantity(1.0, spelt).to_base_units().magnitude


def calculate(line):
    def quantity(match):
        return f"({(float(match[1].replace(',', '')) if match[1] else 1) * in_si(match[2] or '')!r})"

    line = re.sub(rf"\((\d+) / (\d+)\)({UNIT})", r"(\1 / \2 × 1\3)", line)
    typed = re.sub(rf"(?<![a-z\d])({NUMBER})({UNIT})?", quantity, line)
    typed = re.sub("[⁰¹²³⁴-⁹]+", lambda match: "**" + match[0].translate(RAISED), typed)
    for sign, key in {"×": "*", "·": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi"}.items():
        typed = typed.replace(sign, key)
    return eval(typed, dict(KEYS))


def assert_reproduces(values, result, empirical=False, rounded=False):
    sign, number, unit = re.fullmatch(rf"(−?)({NUMBER})(.*)", result).groups()
    printed = Decimal(number.replace(",", "")) * (-1 if sign else 1)
    # Trailing zeros aren't printed, but five digits are promised unless the rule sets its own.
    last_digit = 10.0 ** printed.as_tuple().exponent
    last_digit = last_digit if rounded else min(last_digit, 10.0 ** (printed.adjusted() - 4))
    got = calculate(values) / (1 if empirical else in_si(unit))
    assert abs(got - float(printed)) <= 0.5001 * last_digit, f"{values} = {got}, not {result}"


def assert_true(comparison):
    parts = re.split(" ([<>≤≥=≠]) ", comparison)
    numbers = [float(f"{calculate(part):.11g}") for part in parts[::2]]
    assert all(SIGNS[s](a, b) for a, s, b in zip(numbers, parts[1::2], numbers[1:], strict=False)), comparison


def lines_checked(result):
    data, count = json.loads(result.explain(format="json")), 0
    for step in data["steps"]:
        item = result.method.program.items[step["key"]]
        empirical = getattr(item, "empirical", None) is not None
        rounded = (item.about.digits, item.about.decimals) != (None, None)
        for row in step["rows"] if step["type"] != "table" else ():
            if row["values"]:
                assert_reproduces(row["values"], row["result"], empirical, rounded)
                count += 1
            if step["type"] == "number":
                before = row["bound"]["before"] if row["bound"] else row["value"]
                if rounded:
                    assert_reproduces(f"{before * in_si(step['unit']):.15f}", row["result"], rounded=True)
                else:
                    assert calculate(row["result"]) == pytest.approx(before * in_si(step["unit"]), rel=5.1e-5)
    reasons = [row for step in data["steps"] for row in step["rows"]] + data["checks"]
    for fact in (fact for row in reasons for fact in row.get("because", ()) if fact["values"]):
        assert_true(fact["values"])
    return count


def test_the_calculator_can_fail():
    assert_reproduces("(2 m)² × 50 cm / 3", "0.66667 m³")
    for values in ("2 m × 50 cm / 3", "(2.0001 m)² × 50 cm / 3", "−(2 m)² × 50 cm / 3"):
        with pytest.raises(AssertionError):
            assert_reproduces(values, "0.66667 m³")
    with pytest.raises(AssertionError):
        assert_true("2.2 > 2.2")


@pytest.mark.parametrize("name", list(kijun.load()))
def test_every_example_of_the_catalogue(catalogue, name):
    method = catalogue[name]
    results = [evaluate_example(method, e) for e in method.program.examples if "error" not in e.about.written]
    counts = [lines_checked(result) for result in results]
    parts = (
        part for rule in method.program.rules for case in rule.cases if case.formula for part in case.formula.walk()
    )
    assert any(counts) or not any(isinstance(part, tree.Binary) for part in parts)


def test_sums_and_means_over_rows(tmp_path):
    method = method_of(tmp_path, LAYERED)
    assert all(lines_checked(method.evaluate(layered_inputs(count))) > count for count in (7, 10, 50))


def random_formula(rng, depth):
    if not depth:
        return rng.choice(["a", "b", "c", "a", "b", "c", "(p / q)", "2", "0.025", "pi"])
    x, y = random_formula(rng, depth - 1), random_formula(rng, rng.randrange(depth))
    return rng.choice(
        [f"{x} + {y}", f"{x} - {y}", f"{x} * {y}", f"{x} / {y}", f"({x}) * ({y})", f"{x} / ({y})", f"{x} - ({y})",
         f"-{x}", f"({x})^2", f"{x} * b^2", f"{x} * c^-3", f"2^(a / 1000) * {x}", f"sqrt(abs({x}))", f"min({x}, {y})",
         f"tan(t) * {x}", f"ln(1 + abs({x}))"]
    )  # fmt: skip


@pytest.mark.parametrize("seed", range(4))
def test_random_formulas(tmp_path, seed):
    rng = random.Random(seed)
    rules = {f"y{i}": {"formula": random_formula(rng, 1 + i % 4)} for i in range(40)}
    inputs = {"a": {}, "b": {}, "c": {}, "p": {"unit": "m"}, "q": {"unit": "mm"}, "t": {"unit": "deg"}}
    method, checked = method_of(tmp_path, {"inputs": inputs, "rules": rules, "outputs": list(rules)}), 0
    for name in [*rules] * 3:
        values = {key: rng.uniform(-1, 1) * 10 ** rng.randint(-4, 3) for key in "abc"}
        values |= {key: f"{rng.uniform(-80, 80)} {inputs[key]['unit']}" for key in "pqt"}
        try:
            result = method.evaluate(values, [name])
        except kijun.InputError:  # a division by zero
            continue
        checked += lines_checked(result)
    assert checked > 90


@pytest.mark.parametrize(
    ("formula", "values", "line"),
    [
        ("k * 2", {"k": 0.0001}, "y = k × 2 = 0.0001 × 2 = 0.0002"),
        ("1 / 2 * (a + b)", {"a": 1, "b": -4}, "y = 1 / 2 × (a + b) = 1 / 2 × (1 + (−4)) = −1.5"),
        ("a - b", {"a": -1, "b": -4}, "y = a − b = −1 − (−4) = 3"),
        ("a^2", {"a": -3}, "y = a² = (−3)² = 9"),
        ("-a^2", {"a": 3}, "y = −a² = −3² = −9"),
        ("a^b^2", {"a": 2, "b": 3}, "y = a^(b²) = 2^(3²) = 512"),
        ("1 - 0.025*(12 - r)", {"r": 10}, "y = 1 − 0.025·(12 − r) = 1 − 0.025 × (12 − 10) = 0.95"),
        ("a - b", {"a": 1.000000123, "b": 1}, "y = a − b = 1.000000123 − 1 = 1.23e-7"),
        ({"formula": "a", "cap": "60"}, {"a": 60.000001}, "y = a = 60.000001, capped at 60"),
        ({"formula": "a", "floor": "1"}, {"a": 0.5}, "y = a = 0.5, raised to the floor of 1"),
    ],
)
def test_lines_as_an_engineer_writes_them(tmp_path, formula, values, line):
    assert f"    {line}\n" in one_rule(tmp_path, formula, **values).explain(detail="full")


def test_an_empirical_formula_shows_the_numbers_as_read(tmp_path):
    rule = {"formula": "2 * sqrt(q)", "empirical": {"q": "kN/m^2"}, "unit": "kN/m^2"}
    text = one_rule(tmp_path, rule, {"q": "MPa"}, q="0.1 MPa").explain(detail="full")
    assert "y = 2·√(q) = 2 × √(100) = 20 kN/m²" in text
    assert "q is read in kN/m²" in text
