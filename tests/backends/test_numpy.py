"""The numpy back end: a form for all of the core, and the evaluator's rounding."""

import itertools
import math

import numpy as np
import pytest

from kijun.backends.numpy.arithmetic import computed
from kijun.backends.numpy.forms import _FORMS
from kijun.language.functions import FUNCTIONS
from kijun.lower import core
from kijun.lower.formulas import applied


def test_every_form_of_the_core_has_one_in_numpy():
    of_frames = {core.Rows, core.Clip, core.Build, core.Cells, core.Solve}
    assert {form for form in core.Node.__subclasses__() if form.__module__ == core.__name__} == {*_FORMS, *of_frames}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_function_gives_what_it_does_for_floats(name):
    function, samples = FUNCTIONS[name], [-2.5, -1.0, 0.0, 0.3, 2.1 / 0.3, 1.0, math.pi, 800.0]
    rows = list(itertools.product(samples, repeat=function.arguments[0]))
    node = applied(name, [core.Read("x", 0, ())] * function.arguments[0])
    with np.errstate(all="raise", under="ignore"):
        data, stops = computed(node.floats, list(np.array(rows).T), node.guards)
    sound = [row for row in range(len(rows)) if stops is None or not stops[row]]
    assert len(sound) >= 4
    assert data[sound].tolist() == pytest.approx([function(*rows[row]) for row in sound], rel=1e-14, abs=0)


def test_a_sum_is_added_in_row_order_and_is_0_where_it_cancels(method_of):
    method = method_of("inputs: {t: {columns: {v: {}}}}\nrules: {s: {formula: sum(v over t)}}\noutputs: [s]")
    assert method.batch({"t": [{"v": 2.2}, {"v": -1.2}, {"v": -1}], "t[2].v": [-1.0, -0.5]})["s"].tolist() == [
        0,
        2.2 - 1.2 - 0.5,
    ]
    terms = [1e16, *[1.0] * 40]
    assert method.batch({"t": [{"v": term} for term in terms], "t[1].v": [1.0, 1.0]})["s"].tolist() == [1e16, 1e16]


@pytest.mark.parametrize("fault", ["1 / 0", "sqrt(-1)", "x / 0", "1e300 * 1e300", "0^-1"])
def test_a_literal_fault_stops_only_the_rows_that_meet_it(method_of, fault):
    cases = f"[{{when: x < 0, formula: {fault}}}, {{when: x > 5, refuse: too great}}, {{formula: 2 * x}}]"
    method = method_of(f"inputs: {{x: {{}}}}\nrules: {{y: {{cases: {cases}}}}}\noutputs: [y]")
    expected = {-1.0: "invalid", 1.0: "ok", 6.0: "out_of_range"}
    for size in (1, 2, 3):
        for values in itertools.permutations(expected, size):
            assert list(method.batch({"x": list(values)}).status) == [expected[x] for x in values]
