import copy
import math
import random
import re

import pytest

from kijun import InputError
from kijun.analysis import sensitivity
from kijun.api.examples import evaluate_example


def by_name(result, output="y"):
    return {entry.parameter: entry for entry in sensitivity(result) if entry.output == output}


def difference(result, entry, sign):
    """A one-sided difference of second order, from three whole evaluations; None where one has no value."""
    evaluator, step = result.method.evaluator, sign * 1e-5 * (abs(entry.value) or 1)
    cell, values = re.fullmatch(r"(\w+)\[(\d+)\]\.(\w+)", entry.parameter), [result.values[entry.output]]
    for steps in (1, 2):
        given = copy.deepcopy(dict(result.trace.given))
        holder, key = (given[cell[1]][int(cell[2])], cell[3]) if cell else (given, entry.parameter)
        holder[key] = entry.value + steps * step
        try:
            values.append(evaluator.run(given, evaluator.plan(result.values), {}).values[entry.output])
        except InputError:
            return None
    return None if None in values else (4 * values[1] - 3 * values[0] - values[2]) / (2 * step)


def assert_agrees_with_differences(result, entries):
    items = result.method.program.items
    for entry in entries:
        item = items[re.sub(r"\[\d+\]", "", entry.parameter)]
        scale = (abs(result.values[entry.output]) or 1) / (abs(entry.value) or 1)
        for sign, slope in ((-1, entry.left), (1, entry.right)) if entry.kind == "input" or not item.table else ():
            measured = difference(result, entry, sign)
            if slope is not None:
                assert measured == pytest.approx(slope, rel=1e-4, abs=1e-7 * scale), (entry, sign)
            elif entry.kind == "coefficient" or item.allows(entry.value + sign * 1e-6 * (abs(entry.value) or 1)):
                # Across a jump, the difference grows as the step shrinks.
                assert measured is None or abs(difference(result, entry, sign / 10)) > 3 * abs(measured), (entry, sign)


def test_the_catalogue_agrees_with_finite_differences(catalogue):
    compared, chance = [], random.Random(4)
    for method in catalogue.values():
        for example in method.program.examples:
            if "error" not in example.about.written:
                result = evaluate_example(method, example)
                entries = sensitivity(result)
                cornered = [entry for entry in entries if entry.left != entry.right]
                entries = [entry for group in (entries, cornered) for entry in chance.sample(group, min(len(group), 8))]
                assert_agrees_with_differences(result, entries)
                compared += entries
    assert len(compared) > 500
    assert sum(None not in (e.left, e.right) and e.left != e.right for e in compared) > 20


def random_formula(chance, depth):
    if not depth:
        return chance.choice(["a", "b", "c", "k", "(u / v)", "1.5", "2"])
    x, y = random_formula(chance, depth - 1), random_formula(chance, chance.randrange(depth))
    return chance.choice(
        [
            *(f"({x} {sign} {y})" for sign in "+-*"),
            *(f"{name}({x}, {y})" for name in ("min", "max")),
            *(f"{name}({x} - a)" for name in ("abs", "tanh")),
            *(f"{name}(1 + ({x})^2)" for name in ("sqrt", "ln", "log10")),
            *(f"{name}({x} * 10 deg)" for name in ("sin", "cos")),
            f"({x} / (1 + ({y})^2))",
            f"((1 + ({x})^2) ^ tanh({y}))",
            f"exp(tanh({x}))",
            f"(atan({x}) / 45 deg)",
            f"(asin(tanh({x}) / 2) / 45 deg)",
        ]
    )


@pytest.mark.parametrize("seed", range(3))
def test_random_formulas_agree_with_finite_differences(method_of, seed):
    chance = random.Random(seed)
    rules = "".join(f'  y{i}: {{formula: "1 + {random_formula(chance, 3)}", cap: c + 3}}\n' for i in range(15))
    method = method_of(
        f"inputs: {{a: , b: , c: , u: {{unit: mm}}, v: {{unit: m}}}}\nrules:\n  k: {{value: 2}}\n{rules}"
        f"outputs: [{', '.join(f'y{i}' for i in range(15))}]"
    )
    for a, b, c in ((2, 2, 1.5), [chance.uniform(0.5, 3) for _ in range(3)]):  # the first has ties
        result = method.evaluate({"a": a, "b": b, "c": c, "u": "700 mm", "v": "0.9 m"})
        entries = sensitivity(result)
        assert len(entries) >= 15 and all(None not in (entry.left, entry.right) for entry in entries)
        assert_agrees_with_differences(result, entries)


def test_derivatives_are_exact_and_carry_units(method_of):
    method = method_of("""
        inputs: {d: {unit: mm}, unused: {default: 1}}
        rules:
          f: {value: 235 N/mm^2}
          y: {formula: f * pi * d^2 / 4, unit: kN}
        outputs: [y]
    """)
    d, f = sensitivity(method.evaluate({"d": "0.02 m"}))
    assert (d.parameter, d.kind, d.value, d.unit, d.derivative_unit) == ("d", "input", 20, "mm", "kN/mm")
    assert d.left == d.right == pytest.approx(0.235 * math.pi * 10, rel=1e-14)
    assert (d.elasticity_left, d.elasticity_right, d.numeric) == (pytest.approx(2), pytest.approx(2), False)
    assert (f.kind, f.value, f.elasticity_right) == ("coefficient", 235, pytest.approx(1))


@pytest.mark.parametrize(
    ("rule", "x", "left", "right"),
    [
        ("{formula: 3 * x, cap: 180}", 60, 3, 0),
        ("{formula: 3 * x, cap: 180}", 72, 0, 0),
        ("{formula: 3 * x, cap: 180}", 59.99, 3, 3),
        ("{formula: x^2, floor: 4}", 2, 0, 4),
        ("{formula: x^2, cap: 4}", 2, 4, 0),
        ("{formula: abs(x)}", 0, -1, 1),
        ("{formula: sqrt(x^2)}", 0, -1, 1),
        ("{formula: x^2}", 0, 0, 0),
        ("{formula: x^1.5}", 0, None, 0),
        ("{formula: sqrt(x)}", 0, None, None),
        ("{formula: 'sqrt(max(0, x))'}", 0, 0, None),
        ("{formula: floor(x)}", 2, None, 0),
        ("{formula: 1 / (x - 1)}", 1.001, -1e6, -1e6),
        ("{cases: [{when: x / 1.5 <= 1.9, formula: 1}, {formula: 1 - (x / 1.5 - 1.9)}]}", 2.85, 0, -1 / 1.5),
        ("{cases: [{when: x < 30, formula: 0}, {formula: 2 * x}]}", 30, None, 2),
        ("{interpolate: {by: x, points: [[0, 0], [1, 2], [3, 3]]}}", 1, 2, 0.5),
        ("{interpolate: {by: x, points: [[0, 0], [1, 2], [3, 3]]}}", 3, 0.5, None),
    ],
)
def test_each_side_of_a_corner(method_of, rule, x, left, right):
    entry = by_name(method_of(f"inputs: {{x: }}\nrules:\n  y: {rule}\noutputs: [y]").evaluate({"x": x}))["x"]
    assert [entry.left, entry.right] == [side and pytest.approx(side, rel=1e-9) for side in (left, right)]


def test_a_limit_and_an_inputs_range_end_a_side(method_of):
    method = method_of("""
        inputs: {x: , w: {min: 0}}
        rules: {y: {formula: 2 * x + w - 4}, z: {formula: x}, big: {formula: x > 1}}
        checks: {most: {require: x <= 2, level: limit, guards: y}}
        outputs: [y, z, big]
    """)
    result = method.evaluate({"x": 2, "w": 0})
    x, w = by_name(result).values()
    assert (x.left, x.right, w.left, w.right) == (2, None, None, 1)
    assert x.elasticity_left is None  # y is zero
    assert by_name(result, "z")["x"].right == 1
    assert [entry.output for entry in sensitivity(method.evaluate({"x": 3, "w": 0}))] == ["z"]


LAYERS = """
    inputs:
      z: {unit: m}
      layers: {intervals: {from: 0 m}, columns: {bottom: {unit: m}, gamma: {unit: kN/m^3}}}
    tables: {above: {clip: layers, from: 0 m, to: z}}
    rules:
      k: {each: above, value: 1}
      y: {formula: sum(k * gamma * thickness over above)}
      average: {formula: mean(gamma over above by thickness)}
    outputs: [y, average]
"""


def test_a_depth_integral_at_a_layer_boundary(method_of):
    layers = [{"bottom": f"{z} m", "gamma": f"{g} kN/m^3"} for z, g in ((2, 16), (5, 19), (9, 21))]
    result = method_of(LAYERS).evaluate({"z": "5 m", "layers": layers})
    before = dict(result.trace.root)
    found = {name: (entry.left, entry.right) for name, entry in by_name(result).items()}
    assert found["z"] == (19, 21) and found["layers[0].bottom"] == (-3, -3) and found["layers[1].bottom"] == (-2, 0)
    assert found["layers[1].gamma"] == (3, 3) and found["k"] == (89, 89)
    average = by_name(result, "average")["z"]
    assert (average.left, average.right) == pytest.approx(((19 - 17.8) / 5, (21 - 17.8) / 5), rel=1e-9)
    assert average.numeric and not by_name(result)["z"].numeric
    assert dict(result.trace.root) == before


def test_a_long_table_gives_no_cells(method_of):
    layers = [{"bottom": f"{z} m", "gamma": "18 kN/m^3"} for z in range(1, 40)]
    assert list(by_name(method_of(LAYERS).evaluate({"z": "5.5 m", "layers": layers}))) == ["z", "k"]


def test_through_a_call_and_an_empirical_formula(method_of):
    method = method_of(
        "inputs: {p: {unit: MPa}}\nrules: {y: {call: inner, with: {q: p}}}\noutputs: [y]",
        inner="""
            inputs: {q: {unit: Pa}}
            rules: {k: {value: 3}, r: {formula: k * sqrt(q), empirical: {q: kPa}, unit: kN}}
            outputs: [r]
        """,
    )
    found = by_name(method.evaluate({"p": "0.4 MPa"}))
    assert (found["p"].right, found["y.k"].right) == pytest.approx((3 / 2 / 20 * 1000, 20))


def test_the_longest_chain(method_of):
    chain = "".join(f"  r{i + 1}: {{formula: r{i} + r0}}\n" for i in range(145))
    method = method_of(f"inputs: {{r0: }}\nrules:\n{chain}outputs: [r145]")
    assert sensitivity(method.evaluate({"r0": 1}))[0].right == 146


def test_a_temperature_on_a_scale_has_no_elasticity(method_of):
    method = method_of(
        "format: 2\ninputs: {T: {unit: degC}, L: {unit: m}}\n"
        "rules: {y: {formula: L * (T - 20 degC) / (1000 K), unit: m}}\noutputs: [y]\n"
    )
    entries = by_name(method.evaluate({"T": "30 degC", "L": "2 m"}))
    assert (entries["T"].right, entries["T"].elasticity_right) == (pytest.approx(0.002), None)
    assert entries["L"].elasticity_right == pytest.approx(1)
