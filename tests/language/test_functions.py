import pytest
import sympy

import kijun


def rule(method_of, formula, inputs="x: {}"):
    return method_of(f"inputs: {{{inputs}}}\nrules:\n  y: {{formula: '{formula}'}}\noutputs: [y]")


# (e² ∓ 1/e²) / 2, with e² = 7.389056099 and 1/e² = 0.135335283
@pytest.mark.parametrize(("name", "value"), [("sinh", 3.626860408), ("cosh", 3.762195691)])
def test_a_hyperbolic_function_is_evaluated_compiled_and_shown(method_of, name, value):
    method = rule(method_of, f"{name}(x)")
    result = method.evaluate({"x": 2})
    assert (result.values["y"], method.function("y")(x=2.0)) == pytest.approx((value, value))
    assert f"{name}(x)={name}(2)={value:.5}" in "".join(result.explain(detail="full").split())


@pytest.mark.parametrize(
    ("formula", "x", "value"),
    [
        ("cot(x * 1 deg)", 30, 3**0.5),
        ("cot(x * 1 deg)", 90, 0),
        ("atan2(x * 1 mm, -1 m)", 1000, 135),
        ("atan2(-x, -1)", 0, 180),
        ("sign(x * 1 kN)", -3, -1),
        ("sign(x - 1.2 - 1)", 2.2, 0),
        ("round(x)", 2.5, 3),
        ("round(x)", -2.5, -3),
        ("round(x)", 2.49, 2),
        ("round(x)", 3e9, 3e9),
        ("round(x, 0.01)", 2.675, 2.68),
        ("round(x, 0.01)", -1.005, -1.01),
        ("ceil(x * 1 m, 25 mm)", 0.13, 0.15),
        ("ceil(x, 0.3)", 2.1, 2.1),
        ("floor(x, 0.1)", 0.3, 0.3),
        ("floor(x, 5)", -1, -5),
    ],
)
def test_a_function_works_as_on_paper(method_of, formula, x, value):
    method = rule(method_of, formula)
    result = method.evaluate({"x": x})
    found = result.values["y"], method.function("y")(x=x), method.batch({"x": [x]})["y"][0]
    expression = method.expression("y")
    found += (float(expression.subs(dict.fromkeys(expression.free_symbols, sympy.Rational(str(x))))),)
    assert found == pytest.approx((value,) * 4, rel=1e-12, abs=0)
    assert f"y = {formula.partition('(')[0]}(" in result.explain()


@pytest.mark.parametrize("formula", ["cot(x * 1 deg)", "atan2(x, x)", "round(5, x)", "ceil(5, x - 1)", "floor(x, 0)"])
def test_outside_its_domain_a_function_stops(method_of, formula):
    with pytest.raises(kijun.InputError, match="y"):
        rule(method_of, formula).evaluate({"x": 0})


@pytest.mark.parametrize(
    ("formula", "hint", "replacement"),
    [
        ("round(x * 1 m)", "round(x * 1 m, 1 m)", None),
        ("log(x)", "ln or log10", None),
        ("asinh(x)", "the functions are", None),
        ("coth(x)", "1 / tanh(x)", None),
        ("sqtr(x)", "sqrt?", "sqrt"),
        ("SQRT(x)", "sqrt?", "sqrt"),
        ("math.cosh(x)", "cosh?", "cosh"),
        ("arctan(x)", "atan?", "atan"),
        ("ROUND(x, 2)", "count of decimals", None),
        ("IF(x > 1, 2, 3)", "`cases`", None),
        ("2 if x > 1 else 3", "`cases`", None),
        ("(x if x > 1 else 3)", "`cases`", None),
        ("PI() * x", "write pi", "pi"),
        ("x = 1", "==", "=="),
        ("=x + 1", "leave out the =", ""),
        ("x <> 1", "!=", "!="),
        ("2x", "2 * x", "2 * x"),
    ],
)
def test_a_habit_gets_its_own_hint(method_of, formula, hint, replacement):
    with pytest.raises(kijun.RuleError) as caught:
        rule(method_of, formula)
    (problem,) = caught.value.problems
    assert (hint in problem.hint, problem.replacement) == (True, replacement)


@pytest.mark.parametrize(
    ("typed", "inches"),
    [
        ("3/4 in", 0.75),
        ("1-1/2 in", 1.5),
        ("1 1/2 in", 1.5),
        ('12"', 12),
        ("5'-6\"", 66),
        ("5' 6-1/2\"", 66.5),
        ("2 in", 2),
        ("5'", 60),
    ],
)
def test_inches_are_read_as_typed_in_inputs_values_and_formulas(method_of, typed, inches):
    rules = f"rules:\n  a:\n    value: {typed}\n  y:\n    formula: x + a + {typed}"
    text = f"inputs: {{x: {{unit: in}}}}\n{rules}\noutputs: [y]"
    assert method_of(text).evaluate({"x": typed}).values["y"] == pytest.approx(3 * inches)


def test_an_input_takes_a_fraction(method_of, command, tmp_path):
    method = rule(method_of, "3 * x")
    assert [method.evaluate({"x": "1/3"}).values["y"], *method.batch({"x": ["1/3", "-2/3"]})["y"]] == [1, 1, -2]
    (tmp_path / "rows.csv").write_text("x\n2/3\n")
    assert "2/3,2" in command("batch", "t", tmp_path / "rows.csv", "--rules", method.files[-1].name)[1]


@pytest.mark.parametrize("typed", ["1/0", "1/2/3", "1-1/2", "1-3/2 in", "5'-13\"", "1/2e3", "1/2,000"])
def test_what_only_looks_like_a_fraction_is_refused(method_of, typed):
    with pytest.raises(kijun.InputError):
        rule(method_of, "x", "x: {unit: in}" if typed[-1] in 'n"' else "x: {}").evaluate({"x": typed})


def test_blows_and_penetration_are_no_fraction(method_of):
    method = method_of("include: common/ground\nrules: {y: {formula: sum(N over ground)}}\noutputs: [y]")
    with pytest.raises(kijun.InputError, match="blows"):
        method.evaluate({"ground": [{"bottom": "2 m", "soil": "sand", "N": "35/30"}]})
