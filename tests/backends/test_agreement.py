"""Every back end, on random rule files, against each other and against exact arithmetic."""

import os
from fractions import Fraction

import pytest
import sympy

import exact
import kijun
from exported import assert_passes, each_target, order_of
from kijun.analysis import sensitivity
from kijun.export.code.examples import trial
from kijun.language.functions import FUNCTIONS
from kijun.lower import core
from random_rules import METRES, sample

FIRST, LAST = map(int, os.environ.get("KIJUN_SEEDS", "0-16").split("-"))
SEEDS = range(FIRST, LAST)


def sample_of(seed):
    return sample(seed, tables=seed % 4 > 0)


def near(expected, unit="", error=1e-11):
    """The numbers of a case are about 1, in metres."""
    if isinstance(expected, list):
        return [near(each, unit, error) for each in expected]
    if isinstance(expected, float | Fraction):
        return pytest.approx(float(expected), rel=error, abs=error / METRES[unit])
    return expected


def evaluated(method, inputs, output):
    try:
        result = method.evaluate(inputs, [output])
    except kijun.InputError:
        return None, "invalid"
    return result.values[output], result.status


def called(function, arguments):
    try:
        return function(**arguments), "ok"
    except (kijun.InputError, kijun.OutOfRange) as error:
        return None, "invalid" if isinstance(error, kijun.InputError) else "out_of_range"


def substituted(expression, case):
    found = expression.xreplace(case)
    if found is sympy.nan:
        return None
    return float(found) if getattr(found, "is_number", False) else getattr(found, "name", found)


def by_every_back_end(method, rules, cases, output):
    """For cases that share their tables: each one's value and status, by back end."""
    tables = rules.with_units({name: value for name, value in cases[0].items() if isinstance(value, list)})
    singles = [{name: value for name, value in case.items() if name not in tables} for case in cases]
    batch = method.batch({name: [case[name] for case in singles] for name in singles[0]}, [output], fixed=tables)
    function = method.function(output, tables)
    for index, (case, arguments) in enumerate(zip(cases, singles, strict=True)):
        value = batch[output].tolist()[index]
        yield {
            "evaluate": evaluated(method, rules.with_units(case), output),
            "function": called(function, arguments),
            "batch": (None if value != value else value, batch.status[index]),
        }


@pytest.mark.parametrize("seed", SEEDS)
def test_the_back_ends_agree_with_exact_arithmetic(seed, tmp_path):
    rules = sample_of(seed)
    method = rules.load(tmp_path)
    for output in rules.outputs:
        expression, unit = method.expression(output), rules.units[output]
        for cases in (rules.cases[:4], rules.cases[4:]):
            for case, answers in zip(cases, by_every_back_end(method, rules, cases, output), strict=True):
                value, status = answers["evaluate"]
                where = f"{output} of {tmp_path} in {case}"
                assert answers == dict.fromkeys(answers, (near(value, unit), status)), where
                try:
                    assert value == near(rules.exact(case, output), unit), where
                except exact.TooClose:
                    continue
                if value is not None and case in (
                    cases[:2] if not isinstance(value, list) else cases[: len(value) < 6]
                ):
                    at = method.substitutions(rules.with_units(case))
                    for row, each in list(enumerate(value))[-1:] if isinstance(value, list) else [(0, value)]:
                        at[sympy.Symbol("row")] = sympy.Integer(row)
                        assert substituted(expression, at) == near(each, unit), where


@each_target
@pytest.mark.parametrize("seed", SEEDS if "KIJUN_SEEDS" in os.environ else SEEDS[1::2])
def test_exported_code_agrees_with_evaluate(seed, to, tmp_path):
    rules = sample_of(seed)
    order, trials = order_of(rules.load(tmp_path), to), []
    for index, case in enumerate(rules.cases):
        given = without_none(case)
        for outputs in ([], *([output] for output in rules.outputs)):
            trials.append(found := trial(order, f"case {index} {outputs}", given, outputs))
            found.expect = [each._replace(within=1e-11 / METRES[rules.units[each.output]]) for each in found.expect]
    assert_passes(order, to, trials, tmp_path)


def without_none(case):
    return {k: list(map(without_none, v)) if isinstance(v, list) else v for k, v in case.items() if v is not None}


def exact_slope(rules, case, output, name):
    """None unless the output is smooth in that input."""
    step = Fraction(1, 10**6) / METRES[rules.units[name]]
    try:
        values = [rules.exact(case | {name: float(Fraction(str(case[name])) + n * step)}, output) for n in range(-2, 3)]
    except exact.TooClose:
        return None
    if None in values:
        return None
    slopes = [(values[n + 1] - values[n]) / step for n in range(4)]
    return (slopes[1] + slopes[2]) / 2 if max(slopes) - min(slopes) <= abs(slopes[1]) / 10**4 else None


@pytest.mark.parametrize("seed", SEEDS[::2])
def test_derivatives_agree_with_exact_differences(seed, tmp_path):
    rules = sample_of(seed)
    method = rules.load(tmp_path)
    # Off the boundaries, where most outputs are smooth.
    shifts = {"a": 0.013, "b": 0.029, "c": -0.017, "h": 0.031, "z": -0.023}
    for case in rules.cases[::4]:
        case |= {name: round(case[name] + shift / METRES[rules.units[name]], 6) for name, shift in shifts.items()}
        inputs = rules.with_units(case)
        for output in (name for name in rules.outputs if isinstance(evaluated(method, inputs, name)[0], float)):
            entries = [entry for entry in sensitivity(method.evaluate(inputs, [output])) if entry.parameter in shifts]
            for index, entry in enumerate(entries):
                if (expected := exact_slope(rules, case, output, entry.parameter)) is None:
                    continue
                expected, where = (
                    near(expected, rules.units[output], 1e-7),
                    f"{output} of {tmp_path} by {entry.parameter} in {case}",
                )
                assert (entry.left, entry.right, entry.numeric) == (expected, expected, False), where
                if index == 0:
                    derivative = method.expression(output).diff(sympy.Symbol(entry.parameter))
                    assert substituted(derivative, method.substitutions(inputs)) == expected, where


def test_the_samples_use_every_form_of_the_core(tmp_path):
    """So a back end that lacks one fails the tests above."""
    used = set()
    for seed in SEEDS:
        method = sample_of(seed).load(tmp_path)
        keys = method.program.closure(*method.program.outputs) & set(method.code.core.nodes)
        used |= {(type(n), getattr(n, "kind", "")) for key in keys for n in method.code.core.nodes[key].walk()}
    assert {form for form, _ in used} == {
        form for form in core.Node.__subclasses__() if form.__module__ == core.__name__
    }
    assert {kind for _, kind in used} == {"", "sum", "mean", "min", "max", "first", "last"}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_back_end_has_each_function(name, method_of):
    function, point = FUNCTIONS[name], {"a": 0.7, "b": 0.3}
    names = list(point)[: function.arguments[0]]
    arguments = ", ".join(f"{each} * 1 rad" if function.takes == "angle" else each for each in names)
    formula = f"{name}({arguments})" + (" / (1 rad)" if function.gives == "angle" else "")
    method = method_of(f'inputs: {{a: {{}}, b: {{}}}}\nrules: {{y: {{formula: "{formula}"}}}}\noutputs: [y]')

    def value(step=0):
        return exact.call(name, Fraction("0.7") + step, *[Fraction("0.3")][: len(names) - 1])

    expression, result, (a, b) = method.expression("y"), method.evaluate(point), sympy.symbols("a b")
    values = [
        result.values["y"],
        method.function("y")(**point),
        method.batch({"a": [0.7, 0.7], "b": 0.3})["y"][1],
        float(expression.subs(point)),
        sympy.lambdify([a, b], expression)(0.7, 0.3),
    ]
    assert values == [near(value())] * 5
    slope = near((value(Fraction("1e-6")) - value(Fraction("-1e-6"))) / Fraction("2e-6"), error=1e-9)
    entry = sensitivity(result)[0]
    assert (entry.left, entry.right, entry.numeric) == (slope, slope, False)
    assert float(expression.diff(a).subs(point)) == slope


def test_a_root_that_is_0_on_paper_is_0(method_of):
    method = method_of("""
        inputs: {a: {}}
        rules: {x: {equation: x + x^3 == a, between: [-1, 2]}, y: {formula: x >= 0 and x <= 0}}
        outputs: [y]""")
    found = method.evaluate({"a": 0})["y"], method.function("y")(a=0), method.expression("y").subs("a", 0)
    assert all(found)
    assert list(method.batch({"a": [0, 1e-9]})["y"]) == [True, False]
