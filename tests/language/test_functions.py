import pytest


def rule(method_of, formula, inputs="x: {}"):
    return method_of(f"inputs: {{{inputs}}}\nrules:\n  y: {{formula: '{formula}'}}\noutputs: [y]")


# (e² ∓ 1/e²) / 2, with e² = 7.389056099 and 1/e² = 0.135335283
@pytest.mark.parametrize(("name", "value"), [("sinh", 3.626860408), ("cosh", 3.762195691)])
def test_a_hyperbolic_function_is_evaluated_compiled_and_shown(method_of, name, value):
    method = rule(method_of, f"{name}(x)")
    result = method.evaluate({"x": 2})
    assert (result.values["y"], method.function("y")(x=2.0)) == pytest.approx((value, value))
    assert f"{name}(x)={name}(2)={value:.5}" in "".join(result.explain().split())
