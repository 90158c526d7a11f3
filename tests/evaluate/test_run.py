import json
import pickle

import jsonschema
import pint
import pytest

import kijun
from kijun.read.resources import SCHEMAS

BEAM = """
inputs:
  b: {unit: mm, above: 0 mm, title: Width}
  h: {unit: mm, above: 0 mm, title: Depth}
  M: {unit: kN*m, title: Moment}
  n: {integer: true, default: 1}
  rounding: {options: [down, none], default: down, reading: The lower value.}
rules:
  A: {formula: b * h, unit: cm^2}
  slenderness: {formula: h / b}
  k: {cases: [{when: slenderness <= 4, formula: 1}, {when: 4 < slenderness <= 5, formula: 0.8}]}
  f: {cases: [{when: rounding == 'down', formula: 10 MPa}, {formula: 10.4 MPa}]}
  R: {formula: n * k * f * b * h^2 / 6, unit: kN*m}
  twice: {formula: 2 * R}
checks:
  upright: {require: h >= b, level: error, title: It stands upright, remedy: Swap b and h}
  slender: {require: slenderness <= 5, level: limit, guards: [R], title: At most 5}
  strong: {require: M <= R, level: verify, guards: [R], title: Strong enough, message: The beam is too weak}
  small: {require: h <= 500 mm, level: caution, title: A tested size}
outputs: [A, R, twice]
"""
GIVEN = {"b": "100 mm", "h": "0.3 m", "M": "5 kN*m"}


@pytest.fixture
def beam(method_of):
    return method_of(BEAM)


def test_a_result(beam):
    result = beam.evaluate(GIVEN)
    assert result["R"].to("N*m").magnitude == pytest.approx(15000)
    jsonschema.validate(result.to_dict(), json.loads((SCHEMAS / "result.schema.json").read_text("utf-8")))
    assert result.to_dict() == {
        "format": 1,
        "method": "t",
        "status": "ok",
        "outputs": {
            "A": {"value": pytest.approx(300), "unit": "cm^2"},
            "R": {"value": pytest.approx(15), "unit": "kN*m"},
            "twice": {"value": pytest.approx(30), "unit": "kN*m"},
        },
        "findings": [],
        "readings": {"rounding": "down"},
    }


def test_a_limit_withholds_what_it_guards_and_what_rests_on_that(beam):
    result = beam.evaluate({**GIVEN, "h": "500.04 mm"})
    assert (result.status, result.values) == ("out_of_range", {"A": pytest.approx(500.04), "R": None, "twice": None})
    assert [finding.check for finding in result.findings] == ["slender", "small"]
    assert not result.trace.known("k")
    with pytest.raises(kijun.OutOfRange, match=r"slenderness = 5\.0004"):
        result["twice"]


def test_a_failed_design_shows_its_values(beam):
    result = beam.evaluate({**GIVEN, "M": "16 kN*m"})
    assert (result.status, result.values["R"]) == ("failed", pytest.approx(15))
    assert result.findings[0].message == "The beam is too weak — Moment M = 16 kN·m, R = 15 kN·m"


def test_contradictory_inputs_are_an_error(beam):
    with pytest.raises(kijun.InputError, match=r"It stands upright — h = 50 mm, b = 100 mm\. Swap b and h"):
        beam.evaluate({**GIVEN, "h": "50 mm"})


def test_one_output_needs_only_its_own_inputs_and_checks(beam):
    result = beam.evaluate({"b": "10 mm", "h": "100 mm"}, ["A"])
    assert (result.status, result.values, result.readings) == ("ok", {"A": pytest.approx(10)}, {})


def test_a_reading_can_be_switched(beam):
    result = beam.evaluate({**GIVEN, "rounding": "none"})
    assert (result.values["R"], result.readings) == (pytest.approx(15.6), {"rounding": "none"})


def test_quantities_of_any_registry(beam):
    assert beam.evaluate({**GIVEN, "h": pint.UnitRegistry().Quantity(30, "cm")}).values["R"] == pytest.approx(15)


def test_missing_inputs_are_named_together(beam):
    with pytest.raises(kijun.InputError, match="missing inputs: b, M"):
        beam.evaluate({"h": "1 m"})


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"b": 100}, "b: 100 needs a unit, such as mm"),
        ({"b": "3 kN"}, "is a force, but a length"),
        ({"b": "0 mm"}, "must be more than 0 mm"),
        ({"b": ["1 m"]}, "not a list"),
        ({"n": 1.5}, "isn't a whole number"),
        ({"n": True}, "not true"),
        ({"n": None}, "n is empty"),
        ({"rounding": "dwon"}, "did you mean down?"),
        ({"roundin": "down"}, "did you mean rounding?"),
        ({"k": 1}, "k is computed by a rule"),
    ],
)
def test_a_bad_input_is_named(beam, change, words):
    with pytest.raises(kijun.InputError) as caught:
        beam.evaluate({**GIVEN, **change})
    assert words in str(caught.value)
    assert [problem.field for problem in caught.value.problems] == list(change)


def test_unknown_names_are_kijun_errors(beam, catalogue):
    for look_up in (lambda: beam.evaluate(GIVEN, ["r"]), lambda: beam.evaluate(GIVEN)["r"], lambda: catalogue["me-a1"]):
        with pytest.raises(kijun.InputError, match="did you mean"):
            look_up()
    assert (catalogue.get("nothing"), "nothing" in catalogue, "common/ground" in catalogue) == (None, False, False)


def test_a_method_can_be_pickled(beam):
    assert pickle.loads(pickle.dumps(beam)).evaluate(GIVEN).values["R"] == pytest.approx(15)


CASES = """
inputs: {x: {}}
rules:
  y:
    cases:
      - {when: x == 0, formula: 0}
      - {when: 0 < x <= 1, formula: 1 / x}
      - {when: x > 9, refuse: The source stops at 9}
  z: {formula: x + 1}
outputs: [y, z]
"""


def test_cases(method_of):
    method = method_of(CASES)
    assert [method.evaluate({"x": x}).values["y"] for x in (0, 0.25)] == [0, 4]
    refused = method.evaluate({"x": 10})
    assert (refused.status, refused.values) == ("out_of_range", {"y": None, "z": 11})
    assert refused.findings[0].message == "y: The source stops at 9 — x = 10"
    with pytest.raises(kijun.InputError, match="y has no case that applies, with x = 2"):
        method.evaluate({"x": 2})


def test_caps_and_floors_show_in_the_trace(method_of):
    method = method_of("inputs: {x: {unit: m}}\nrules: {y: {formula: x, cap: 200 cm, floor: 1 m}}\noutputs: [y]")
    steps = [method.evaluate({"x": f"{x} m"}).trace.step("y") for x in (0.5, 2, 3)]
    assert [(s.uncapped, s.value, s.bound) for s in steps] == [(0.5, 1, "floor"), (2, 2, ""), (3, 2, "cap")]


def test_an_empirical_formula_is_right_in_any_unit(method_of):
    method = method_of("""
        inputs: {qu: {unit: MPa}}
        rules: {tau: {formula: 3 * sqrt(qu), empirical: {qu: kN/m^2}, unit: kN/m^2, cap: 0.1 MPa}}
        outputs: [tau]""")
    values = [method.evaluate({"qu": qu}).values["tau"] for qu in ("400 kPa", "0.4 N/mm2", "9 MPa")]
    assert values == pytest.approx([60, 60, 100])


def test_lookup_and_interpolation(method_of):
    method = method_of("""
        inputs: {z: {unit: m}, answer: {options: [no, on, 1]}}
        rules:
          k:
            lookup:
              by: [answer, z]
              rows: [[no, <= 10 m, 1/3], [no, "> 10 m and <= 2000 cm", 2/3], [no, "> 20 m", none],
                     [1, any, 7], [any, any, 1]]
          f: {interpolate: {by: z, points: [[5 m, 1 kN], [15 m, 3000 N]]}}
          g: {interpolate: {by: z, points: [[5 m, 1], [15 m, -3]], outside: hold}}
        outputs: [k, f, g]""")
    asked = [("no", 10), ("no", 20), ("no", 21), ("on", 0), (1, 5)]
    found = [list(method.evaluate({"answer": a, "z": f"{z} m"}).values.values()) for a, z in asked]
    assert found == [
        pytest.approx(row) for row in ([1 / 3, 2, -1], [2 / 3, None, -3], [None, None, -3], [1, None, 1], [7, 1, 1])
    ]


def test_an_optional_input_is_never_assumed(method_of):
    method = method_of("""
        inputs: {x: {optional: true, title: Extra}, use: {type: boolean}}
        rules: {y: {cases: [{when: use, formula: x}, {formula: 1}]}}
        outputs: [y]""")
    assert method.evaluate({"use": "false"}).values == {"y": 1}
    with pytest.raises(kijun.InputError, match="x isn't given, but y needs it"):
        method.evaluate({"use": True})


CIRCLE = """
inputs: {d: {unit: mm, above: 0 mm}, hole: {unit: mm, optional: true}, k: {default: 2}}
rules:
  A: {cases: [{when: given(hole), formula: k * (d^2 - hole^2)}, {formula: k * d^2}]}
checks: {size: {require: d <= 1 m, level: limit, title: At most 1 m}}
outputs: [A]
"""


def test_a_call_converts_units_and_brings_its_checks(method_of):
    method = method_of(
        """
        inputs: {D: {unit: m}, h: {unit: cm, optional: true}, bars: {columns: {size: {unit: cm}}}}
        rules:
          A: {call: circle, with: {d: D, hole: h}, unit: m^2}
          a: {each: bars, call: circle, with: {d: size, k: 1}}
          total: {formula: sum(a over bars), unit: cm^2}
        outputs: [A, total]""",
        circle=CIRCLE,
    )
    bars = [{"size": "2 cm"}, {"size": "3 cm"}]
    assert method.evaluate({"D": "0.5 m", "bars": bars}).values == pytest.approx({"A": 0.5, "total": 13})
    assert method.evaluate({"D": "0.5 m", "h": "30 cm", "bars": []}).values == pytest.approx({"A": 0.32, "total": 0})
    result = method.evaluate({"D": "2 m", "bars": bars})
    assert (result.values, result.findings[0].check) == ({"A": None, "total": pytest.approx(13)}, "A.size")
    with pytest.raises(kijun.InputError, match="d is a value that circle takes"):
        method.evaluate({"D": "-1 m", "bars": bars})
