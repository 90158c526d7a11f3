import math
import random

import pint
import pytest
import sympy

import kijun


@pytest.fixture
def value_of(method_of):
    def compute(formula, unit="", **inputs):
        declared = "".join(
            f"  {name}: {{{f'unit: {v.split()[1]}' if isinstance(v, str) else ''}}}\n" for name, v in inputs.items()
        )
        rule = f'rules:\n  y: {{formula: "{formula}"{f", unit: {unit}" if unit else ""}}}\noutputs: [y]'
        return method_of((f"inputs:\n{declared}" if inputs else "") + rule).evaluate(inputs).values["y"]

    return compute


@pytest.mark.parametrize(
    ("formula", "inputs", "expected"),
    [
        ("E * A", {"E": 1, "A": 2}, 2),
        ("lambda + beta * gamma + N / S - I", {"lambda": 1, "beta": 2, "gamma": 3, "N": 8, "S": 4, "I": 5}, 4),
        ("λ * 2 + min + __import__", {"λ": 4, "min": 1, "__import__": 1}, 10),
        ("a / b + 2", {"a": "1 m", "b": "10 cm"}, 12),
        ("F / (a * E)", {"F": "430 kN/m", "a": "13 cm^2/m", "E": "210 GPa"}, 430e3 / (13e-4 * 210e9)),
        ("-x^2", {"x": 3}, -9),
        ("2^3^2", {}, 512),
        ("2 ** -1 - -1", {}, 1.5),
        ("a - (b - c) / -(a + b) * 2", {"a": 1, "b": 3, "c": 1}, 2),
        ("sqrt(a * b)", {"a": "4 m", "b": "2500 mm"}, math.sqrt(10)),
        ("a + b", {"a": "1 m", "b": "250 mm"}, 1.25),
        ("min(a, b, 90 cm)", {"a": "1 m", "b": "950 mm"}, 0.9),
        ("sin(t) + cos(60 deg)", {"t": "30 deg"}, 1),
        ("atan(a / b)", {"a": "1 m", "b": "100 cm"}, 45),
        ("r * t", {"r": "2 m", "t": "90 deg"}, math.pi),
        ("ln(exp(2)) + log10(1000) + abs(-1) + tanh(0)", {}, 6),
        ("floor(a / b) + ceil(c / b)", {"a": 0.3, "b": 0.1, "c": 1.1}, 14),
        ("(a / b)^0.5", {"a": "4 m", "b": "1 cm"}, 20),
        ("10 % * x", {"x": 50}, 5),
    ],
)
def test_arithmetic(value_of, formula, inputs, expected):
    assert value_of(formula, **inputs) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("formula", "inputs", "expected"),
    [
        ("D3 / D1 <= 1.9", {"D3": "2.85 m", "D1": "1.5 m"}, True),
        ("D3 / D1 > 1.9", {"D3": "2.85 m", "D1": "1.5 m"}, False),
        ("1.9 < D3 / D1", {"D3": "2.85 m", "D1": "1.5 m"}, False),
        ("L / ((D2 - D1) / 2) >= 4", {"L": "2.0 m", "D2": "2.2 m", "D1": "1.2 m"}, True),
        ("a <= 0.7 m", {"a": "700 mm"}, True),
        ("a == b", {"a": "700 mm", "b": "0.7 m"}, True),
        ("a - b - c >= 0", {"a": 0.3, "b": 0.1, "c": 0.2}, True),
        ("0 > (a - b) - c", {"a": 0.3, "b": 0.1, "c": 0.2}, False),
        ("a <= 1.9", {"a": 1.90000001}, False),
        ("a >= -1.9", {"a": -1.9000000001}, True),
        ("1 < a <= 2 < b", {"a": 2, "b": 3}, True),
        ("a in (1, 0.1 + 0.2)", {"a": 0.3}, True),
        ("not a > 1 and (a < 0 or true)", {"a": 1}, True),
        ("a != 0 and 1 / a > 2", {"a": 0}, False),
    ],
)
def test_comparisons_hold_as_on_paper(value_of, formula, inputs, expected):
    assert value_of(formula, **inputs) is expected


@pytest.mark.parametrize(
    ("formula", "x", "words"),
    [
        ("1 / x", 0, "divides by zero, with x = 0"),
        ("x / x", 0, "divides by zero"),
        ("0 * (1 / x)", 0, "divides by zero"),
        ("x / (1 - 1)", 2, "divides by zero"),
        ("sqrt(x)", -1, "no real value"),
        ("sqrt(x)^2", -1, "no real value"),
        ("ln(x)", 0, "no real value"),
        ("x^(1/3)", -8, "no real value"),
        ("tan(x * 90 deg)", 1, "no real value"),
        ("exp(x)", 1000, "too large"),
        ("x * x", 1e200, "too large"),
        ("min(x, 60)", math.nan, "not a finite number"),
        ("min(x, 60)", math.inf, "not a finite number"),
    ],
)
def test_no_number_beats_a_wrong_number(value_of, formula, x, words):
    with pytest.raises(kijun.InputError, match=words):
        value_of(formula, x=x)


def random_formula(r, depth):
    """The same formula for Kijun and for sympy."""
    if depth == 0 or r.random() < 0.15:
        text = r.choice(["a", "b", "c", "a", "b", "2", "0.25", "3", "pi"])
        return text, sympy.Symbol(text) if text in "abc" else sympy.pi if text == "pi" else sympy.Rational(text)
    (x, p), (y, q) = random_formula(r, depth - 1), random_formula(r, depth - 1)
    forms = [
        (f"({x} + {y})", lambda: p + q),
        (f"({x} - {y})", lambda: p - q),
        (f"({x} * -{y})", lambda: -p * q),
        (f"({x} / (1 + {y}^2))", lambda: p / (1 + q**2)),
        (f"(2 * {x} / 3 - {y} / 7 * 0.5 + 1)", lambda: 2 * p / 3 - q / 14 + 1),
        (f"(1 / (2 + abs({x})) / 4 * {y})", lambda: q / (2 + abs(p)) / 4),
        (f"(-{x}^2)", lambda: -(p**2)),
        (f"sqrt(1 + abs({x}))", lambda: sympy.sqrt(1 + abs(p))),
        (f"max({x}, {y})", lambda: (p + q + abs(p - q)) / 2),
        (f"((2 + tanh({x}))^tanh({y}))", lambda: (2 + sympy.tanh(p)) ** sympy.tanh(q)),
    ]
    text, make = r.choice(forms)
    return text, make()


def test_compiled_code_agrees_with_sympy(method_of):
    r = random.Random(7)
    formulas = {f"y{n}": random_formula(r, 3) for n in range(60)}
    rules = "".join(f'  {name}: {{formula: "{text}"}}\n' for name, (text, _) in formulas.items())
    method = method_of(f"inputs: {{a: {{}}, b: {{}}, c: {{}}}}\nrules:\n{rules}outputs: [{', '.join(formulas)}]")
    point = {name: r.uniform(-3, 3) for name in "abc"}
    result, at = method.evaluate(point), {sympy.Symbol(name): sympy.Float(v, 30) for name, v in point.items()}
    for name, (text, expression) in formulas.items():
        expected = pytest.approx(float(expression.xreplace(at)), rel=1e-10, abs=1e-12)
        assert result.values[name] == expected, text
        assert float(method.expression(name).xreplace(at)) == expected, text
        assert result.trace.compute(method.program.items[name].cases[0].formula) == expected, text


def test_units_agree_with_pint(value_of):
    r, units = random.Random(3), pint.UnitRegistry()
    for _ in range(12):
        a, b = (f"{r.uniform(1, 9):.3f} {r.choice(['m', 'mm', 'ft'])}" for _ in "ab")
        p, f = f"{r.randint(1, 9)} {r.choice(['MPa', 'kgf/cm^2', 'psi'])}", f"3 {r.choice(['kN', 'lbf'])}"
        qa, qb, qp, qf = map(units.Quantity, (a, b, p, f))
        expected = (qp * (qa + qb) ** 2 * (1 + qa / qb) + qf * (qa * qb) ** 0.5 / qb).to("kN").magnitude
        formula = "p * (a + b)^2 * (1 + a / b) + f * sqrt(a * b) / b"
        assert value_of(formula, "kN", a=a, b=b, p=p, f=f) == pytest.approx(expected, rel=1e-12)


def test_no_text_of_the_file_enters_the_code(method_of):
    method = method_of("""
        inputs: {secret: {options: ["a') or boom('", plain]}}
        rules: {hidden: {formula: "secret == \\"a') or boom('\\""}}
        outputs: [hidden]""")
    assert method.evaluate({"secret": "a') or boom('"})["hidden"] is True
    assert [word for word in ("boom", "secret", "hidden") if word in method.code.source] == []
