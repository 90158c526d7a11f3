import math
import pickle
from pathlib import Path

import numpy as np
import pytest
import sympy

import kijun
from kijun.analysis import sensitivity

a, b, c, x, z = sympy.symbols("a b c x z")


def assert_same(found, expected, where):
    if isinstance(expected, float):
        assert float(found) == pytest.approx(expected, rel=1e-11), where
    elif expected is None:
        assert found is sympy.nan, where
    else:
        assert getattr(found, "name", found) == expected, where


@pytest.fixture
def expression_of(method_of):
    def build(rule, inputs="a: {}, b: {}, c: {}"):
        rule = rule if rule.startswith("{") else f'{{formula: "{rule}"}}'
        return method_of(f"inputs: {{{inputs}}}\nrules: {{y: {rule}}}\noutputs: [y]").expression("y")

    return build


def test_an_expression_is_in_the_inputs_and_their_units(method_of):
    method = method_of("""
        inputs: {E: {unit: MPa}, d: {unit: mm}, N: {}, grade: {options: [low, high]}}
        rules:
          k: {cases: [{when: grade == 'low', formula: 1}, {formula: 2}]}
          n: {formula: N, cap: 60}
          F: {formula: k * n * E * d^2, unit: kN}
        outputs: [F]""")
    expression = method.expression("F")
    assert {str(symbol) for symbol in expression.free_symbols} == {"E", "d", "N", "grade"}
    for grade, expected in (("low", 120), ("high", 240)):
        option = next(s for s in expression.atoms(sympy.Symbol) if s.name == "low").func(grade)
        assert expression.subs({"E": 20, "d": 10, "N": 72, "grade": option}) == expected
    with pytest.raises(kijun.InputError, match="no rule G"):
        method.expression("G")


def test_a_plain_formula_is_plain_sympy(expression_of):
    assert expression_of("min(a, 60) * sin(b * 1 rad) / (a - c)") == sympy.Min(a, 60) * sympy.sin(b) / (a - c)
    stepped = expression_of("{cases: [{when: a <= 1.9, formula: ceil(a / b)}, {formula: 0}]}")
    assert str(stepped) == "Piecewise((ceiling(a/b), a <= 19/10), (0, True))"
    assert stepped.rewrite("plain") == sympy.Piecewise((sympy.ceiling(a / b), a <= sympy.S("19/10")), (0, True))
    assert sympy.latex(stepped) == sympy.latex(stepped.rewrite("plain"))


def test_each_output_of_the_catalogue_names_only_inputs_and_gives_what_evaluate_does(catalogue):
    for method in catalogue.values():
        inputs = method.describe()["inputs"]
        names = {i["name"] for i in inputs} | {f"{i['name']}.{c['name']}" for i in inputs for c in i.get("columns", ())}
        for index, output in enumerate(method.program.outputs):
            expression = method.expression(output)
            symbols = {symbol.name: symbol for symbol in expression.free_symbols}
            row = symbols.pop("row") if "." in output else None
            assert set(symbols) <= names, (method.id, output)
            assert not expression.atoms(sympy.core.function.AppliedUndef)
            examples = [e for e in method.program.examples if e.expect.get(output, "withheld") != "withheld"]
            for example in examples[index::7][:3] or examples[:1]:
                expected = method.evaluate(example.inputs, [output]).values[output]
                case = method.substitutions(example.inputs)
                for place, value in enumerate(expected) if row else [(None, expected)]:
                    found = expression.xreplace(case | ({row: sympy.Integer(place)} if row else {}))
                    assert_same(found, value, (method.id, output, example.name))


@pytest.mark.parametrize(
    ("formula", "case", "expected"),
    [
        ("ceil(a / b)", (2.1, 0.3, 0), 7),
        ("floor(a / b)", (0.3, 0.1, 0), 3),
        ("sqrt(a - b - c)", (0.3, 0.1, 0.2), 0),
        ("2 * ceil(a - b - c)", (2.2, 1.2, 1), 0),
        ("a / b <= 1.9", (2.85, 1.5, 0), True),
        ("a + b == c", (0.1, 0.2, 0.3), True),
        ("not a + b > c", (0.1, 0.2, 0.3), True),
        ("cos(a * 1 deg) > 0", (90.0, 0, 0), False),
        ("{cases: [{when: a > 0 and b / a > 2, formula: 'min(sqrt(c), 1)'}, {formula: 5}]}", (0, 1, -1), 5),
    ],
)
def test_boundaries_hold_as_on_paper(expression_of, formula, case, expected):
    expression = pickle.loads(pickle.dumps(expression_of(formula)))
    assert expression.subs(dict(zip("abc", case, strict=True))) == expected
    for module in ("math", "numpy", "mpmath") if expected != 5 else ():
        assert sympy.lambdify([a, b, c], expression, module)(*case) == expected


def test_it_is_differentiated_and_compiled_through_cases_caps_and_steps(expression_of):
    y = expression_of("{cases: [{when: a < 1, formula: a * ceil(a)}, {formula: sqrt(a - b)}], cap: 3}")
    assert [y.diff(a).subs({a: at, b: 1}) for at in (-1.5, 5, 17)] == [-1, sympy.S("1/4"), 0]
    with np.errstate(invalid="ignore"):
        assert list(sympy.lambdify([a, b], y, "numpy")(np.array([-1.5, 5, 17]), 1)) == [1.5, 2, 3]
    assert sympy.lambdify([a, b], y.diff(a), "math")(5, 1) == 0.25


@pytest.mark.parametrize(
    ("x", "grade", "expected"), [(1.5, "a", 0), (2.5, "a", 1), (1.5, "b", 1), (1.5, "c", sympy.nan)]
)
def test_it_may_compare_what_was_looked_up_or_interpolated(method_of, x, grade, expected):
    method = method_of("""
        inputs: {x: {}, grade: {options: [a, b, c]}}
        rules:
          f: {lookup: {by: [grade, x], rows: [[a, <= 5, 10], [b, <= 5, 20], [c, any, none]]}}
          k: {interpolate: {by: x, points: [[1, 1], [3, 2]]}}
          y: {cases: [{when: "min(f * k, 100) > 15", formula: 1}, {formula: 0}]}
        outputs: [y]""")
    y = method.expression("y")
    assert y.subs({"x": x, "grade": grade}) == expected
    assert sympy.Symbol("grade") not in y.subs("grade", grade).free_symbols
    assert not y.subs({"x": x, "grade": "misspelt"}).is_number


def test_a_comparison_of_many_cases_is_not_multiplied_out(method_of):
    factors = "".join(f"  k{i}: {{cases: [{{when: x > {i}, formula: 2}}, {{formula: 1}}]}}\n" for i in range(30))
    compared = f"  y: {{cases: [{{when: {' * '.join(f'k{i}' for i in range(30))} > 9, formula: 1}}, {{formula: 0}}]}}"
    y = method_of(f"inputs: {{x: {{}}}}\nrules:\n{factors}{compared}\noutputs: [y]").expression("y")
    assert (y.free_symbols, y.subs(x, 3), y.subs(x, 3.5)) == ({x}, 0, 1)


def test_an_absent_input_is_nan(expression_of):
    rule = "{cases: [{when: given(a) and a > 1, formula: 'min(a, 3)'}, {formula: 7}]}"
    y = expression_of(rule, "a: {optional: true}")
    assert (y.free_symbols, y.subs(a, 2), y.subs(a, math.nan), y.subs("given(a)", False)) == ({a}, 2, 7, 7)
    assert [sympy.lambdify(a, y, "math")(at) for at in (2, math.nan)] == [2, 7]


def test_rows_that_cancel_on_paper_sum_to_0(method_of):
    method = method_of("inputs: {t: {columns: {v: {}}}}\nrules: {y: {formula: sum(v over t)}}\noutputs: [y]")
    y, case = method.expression("y"), {"t": [{"v": 2.2}, {"v": -1.2}, {"v": -1}]}
    assert isinstance(y, sympy.Sum)
    assert float(y.subs({"t": 3, "t.v": (2.2, -1.2, -1)})) == method.evaluate(case).values["y"] == 0
    assert method.function("y", case)() == method.batch(case)["y"][0] == 0
    assert y.subs({"t": 2, "t.v": (a, b)}).doit() == a + b


def test_a_pile_is_differentiated_through_its_definitions(catalogue):
    method = catalogue["me-a-2"]
    case = method.substitutions(inputs := method.program.examples[0].inputs)
    D1, step = float(case[sympy.Symbol("D1")]), 1e-5
    below, above = (method.evaluate({**inputs, "D1": f"{D1 + h} m"}).values["Rt_long"] for h in (-step, step))
    slope = method.expression("Rt_long").diff(sympy.Symbol("D1")).xreplace(case)
    assert float(slope) == pytest.approx((above - below) / (2 * step), rel=1e-6)


def test_a_running_value_over_a_long_table(method_of):
    method = method_of("""
        inputs: {t: {columns: {v: {}}}}
        rules: {s: {each: t, formula: "v + previous(s, 0)"}, y: {formula: last(s over t)}}
        outputs: [y, t.s]""")
    case = method.substitutions({"t": [{"v": n} for n in range(1, 401)]})
    assert float(method.expression("y").xreplace(case)) == 400 * 401 / 2
    assert float(method.expression("t.s").subs("row", 3).xreplace(case)) == 1 + 2 + 3 + 4


def test_an_equation_is_differentiated_by_the_implicit_function_rule(method_of):
    method = method_of("""
        inputs: {a: {}}
        rules: {cube: {formula: x^3}, x: {equation: cube == a, between: [0, 10]}, y: {formula: x + cube}}
        outputs: [y]""")
    y, slope = method.expression("y"), pytest.approx(1 / 12 + 1, rel=1e-12)  # of a^(1/3) + a, at 8
    assert (y.free_symbols, float(y.subs(a, 8)), y.subs(a, -1)) == ({a}, pytest.approx(10), sympy.nan)
    (entry,) = sensitivity(method.evaluate({"a": 8}))
    assert (float(y.diff(a).subs(a, 8)), entry.left, entry.right, entry.numeric) == (slope, slope, slope, False)


@pytest.mark.parametrize("folder", ["concrete-section", "steel-column", "storey-shears"])
def test_whole_procedures(folder):
    catalogue = kijun.load(Path(__file__).parents[2] / "examples" / folder)
    methods = [catalogue[name] for name in set(catalogue) - set(kijun.load()) if catalogue[name].program.examples]
    assert methods
    for method in methods:
        inputs = method.program.examples[0].inputs
        case = method.substitutions(inputs) | {sympy.Symbol("row"): sympy.S.Zero}
        for output in method.program.examples[0].expect.keys() & method.program.outputs:
            expected, found = method.evaluate(inputs, [output]).values[output], method.expression(output).xreplace(case)
            expected = expected[0] if isinstance(expected, list) else expected
            assert_same(found, expected, output)


def test_a_clip_may_end_at_an_aggregate(method_of):
    method = method_of("""
        inputs: {a: {}, t: {intervals: {from: 0}, columns: {bottom: {}}}, marks: {columns: {at: {}}}}
        tables: {upper: {clip: t, from: 0, to: max(a * at over marks)}}
        rules: {y: {formula: sum(thickness over upper)}}
        outputs: [y]""")
    case = {"a": 2, "t": [{"bottom": 1}, {"bottom": 9}], "marks": [{"at": 3}, {"at": 2}]}
    assert float(method.expression("y").subs(method.substitutions(case))) == 6
    assert sensitivity(method.evaluate(case))[0].left == 3


def test_sympy_s_own_tools_take_plain_cases(method_of):
    cases = "[{when: a / b <= 7, formula: 1}, {when: 7 < a / b <= 9, formula: a - 6}]"
    y = method_of(f"inputs: {{a: {{}}, b: {{}}}}\nrules: {{y: {{cases: {cases}}}}}\noutputs: [y]").expression("y")
    a, b = sympy.symbols("a b")
    assert y.subs({a: 2.1, b: 0.3}) == sympy.lambdify([a, b], y, "math")(2.1, 0.3) == 1  # 7.000000000000001 in floats
    assert sympy.integrate(y.subs(b, 1), (a, 0, 9)) == 7 + 4
    assert sympy.solve(y.subs(b, 1) - 2, a) == [8]
    assert sympy.limit(y.subs(b, 1), a, 8) == 2
    assert sympy.simplify(y - sympy.Piecewise((1, a / b <= 7), (a - 6, a / b <= 9))) == 0
    test = y.args[0].cond
    assert [each.subs({a: 2.1, b: 0.3}) for each in (test.reversed, test.reversedsign, ~test)] == [True, True, False]
