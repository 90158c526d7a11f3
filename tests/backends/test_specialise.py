"""`function` is generated code: where there is a value, it gives it without the evaluator."""

import pytest

import kijun
from kijun.evaluate.run import Evaluator


@pytest.fixture
def unaided(monkeypatch):
    def call(function, **values):
        with monkeypatch.context() as patch:
            patch.setattr(Evaluator, "run", lambda *_: pytest.fail(f"{function.__name__} ran the evaluator"))
            return function(**values)

    return call


@pytest.mark.parametrize("name", list(kijun.load()))
def test_no_method_of_the_catalogue_falls_back(catalogue, name, unaided):
    method, waiting = catalogue[name], set(catalogue[name].program.outputs)
    for example in method.program.examples:
        for output in sorted(waiting.intersection(example.expect)) if "error" not in example.about.written else ():
            if (expected := method.evaluate(example.inputs, [output]).values[output]) is not None:
                given = method.evaluator.binder.bind(example.inputs, ())
                singles = {key: value for key, value in given.items() if not isinstance(value, list)}
                tables = {key: example.inputs[key] for key in given.keys() - singles.keys()}
                assert unaided(method.function(output, tables), **singles) == expected, (example.name, output)
                waiting.remove(output)
    assert waiting != set(method.program.outputs)


@pytest.mark.parametrize("depth", [3, 8, 12, 24])
def test_tables_within_tables(method_of, unaided, depth):
    """Python allows 20 blocks within each other."""
    lines = ["inputs: {x: {}}", "tables:", "  t0: {columns: {c0: {}}, rows: [{set: {c0: x}}, {set: {c0: 2 * x}}]}"]
    lines += [
        f"  t{n}: {{each: t{n - 1}, columns: {{c{n}: {{}}}}, rows: [{{set: {{c{n}: c{n - 1} + 1}}}}]}}"
        for n in range(1, depth)
    ]
    last = depth - 1
    lines += [
        "rules:",
        f"  v: {{each: t{last}, formula: 'c{last} + previous(c{last}, 0)'}}",
        f"  y: {{formula: sum(v over t{last})}}",
        f"checks: {{low: {{each: t{last}, require: v < 100, level: limit}}}}",
        "outputs: [y]",
    ]
    function = method_of("\n".join(lines)).function("y")
    assert unaided(function, x=1.5) == 1.5 + 3 + 2 * last
    with pytest.raises(kijun.OutOfRange):
        function(x=60.0)


def test_sums_within_sums(method_of, unaided):
    formula = "sum(" * 22 + "x" + " over t)" * 22
    method = method_of(
        f"inputs: {{x: {{}}, t: {{columns: {{c: {{}}}}}}}}\nrules: {{y: {{formula: {formula}}}}}\noutputs: [y]"
    )
    assert unaided(method.function("y", {"t": [{"c": 1}]}), x=1.5) == 1.5


@pytest.mark.parametrize("formula", ["x * 2", "x + x", "1 - x * 2", "1 - (x + x)"])
def test_an_overflow_is_an_error(method_of, formula):
    method = method_of(f"inputs: {{x: {{}}}}\nrules: {{y: {{formula: {formula}}}}}\noutputs: [y]")
    with pytest.raises(kijun.InputError):
        method.function("y")(x=1.5e308)
