import pytest

import kijun

LAYERS = """
inputs:
  a: {unit: m}
  b: {unit: cm}
  layers:
    intervals: {from: 0 m}
    label: name
    columns: {bottom: {unit: m}, x: {optional: true}, name: {type: text, optional: true}}
  probes: {optional: true, columns: {z: {unit: m}}}
tables:
  cut: {clip: layers, from: a, to: b, title: The cut}
  near: {each: probes, clip: layers, from: z - 1 m, to: z + 1 m, partial: true}
rules:
  step: {each: layers, formula: "previous(x, -1) * 100 + next(x, -2)"}
  local: {each: probes, formula: sum(thickness over near)}
  y: {formula: "%s"}
checks:
  known: {each: cut, require: given(x), level: caution, title: x is known}
  deep: {each: probes, require: z > 0 m, level: caution, title: Below the surface}
outputs: [y]
"""
ROWS = [
    {"bottom": "2 m", "x": 10},
    {"bottom": "3 m", "name": "peat"},
    {"bottom": "4 m", "name": "mud"},
    {"bottom": "900 cm", "x": 40},
]
GIVEN = {"a": "1 m", "b": "7 m", "layers": ROWS, "probes": [{"z": "0.5 m"}, {"z": "3 m"}]}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum(thickness over cut)", 6),
        ("sum(layers.thickness over cut)", 9),
        ("count(cut where not given(x))", 2),
        ("mean(x over cut where given(x))", 25),
        ("mean(x over cut by thickness where given(x))", 32.5),
        ("mean(x over cut where top > b else 7)", 7),
        ("min(x over cut where given(x)) + max(x over cut where given(x))", 50),
        ("first(bottom over cut) + last(top over cut)", 6),
        ("any(not given(x) over cut) and not all(given(x) over cut)", True),
        ("sum(step over layers)", -60 + 1040 + 1040 + 998),
        ("first(local over probes)", 1.5),
        ("sum(thickness over near)", 3.5),
        ("sum(count(layers where bottom > z) over probes)", 6),
    ],
)
def test_aggregates(method_of, formula, expected):
    result = method_of(LAYERS % formula).evaluate(GIVEN)
    assert result.values["y"] == pytest.approx(expected)
    assert result.trace.compute(result.method.program.items["y"].cases[0].formula) == pytest.approx(expected)


@pytest.fixture
def count(method_of):
    return method_of(LAYERS % "count(cut)")


def test_rows_that_fail_a_check_make_one_finding(count):
    result = count.evaluate({**GIVEN, "probes": None})
    assert [finding.message for finding in result.findings] == ["Not met: x is known — 2–4 m (peat, mud)"]


def test_a_boundary_on_paper_leaves_no_sliver(count):
    assert count.evaluate({**GIVEN, "a": "1.9999999999999 m", "b": "4.0000000000001 m"}).values["y"] == 2
    assert count.evaluate({**GIVEN, "b": "9.0000000000001 m"}).values["y"] == 4
    assert count.evaluate({**GIVEN, "b": "0.5 m"}).values["y"] == 0


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"b": "9.5 m"}, "layers ends at 9 m, but is needed to 9.5 m (The cut)"),
        ({"b": "9.00001 m"}, "needed to 9.00001 m"),
        ({"a": "-1 m"}, "layers has nothing from -1 m to 0 m"),
        ({"layers": []}, "layers has no rows"),
        ({"layers": ROWS[::-1]}, "layers[1].bottom: 4 m isn't beyond the row's top, 9 m"),
        ({"layers": [{"bottom": 9}]}, "layers[0].bottom: 9 needs a unit"),
        ({"layers": [{"botom": "9 m"}]}, "did you mean bottom?"),
        ({"layers": [{"x": 1}]}, "layers[0].bottom is missing"),
        ({"layers": ["9 m"]}, "layers[0] isn't a row"),
        ({"layers": {"file": "layers.csv"}}, "in Python, read it first"),
        ({"layers": [{"bottom": "1 m"}] * 100_001}, "limit of 100000 rows"),
    ],
)
def test_a_bad_table_is_refused(count, change, words):
    with pytest.raises(kijun.InputError) as caught:
        count.evaluate({**GIVEN, **change})
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("sum(x over cut)", r"layers\[1\]\.x isn't given at 2–3 m \(peat\)"),
        ("max(top over cut where top > b)", "no rows"),
    ],
)
def test_a_gap_never_becomes_a_number(method_of, formula, words):
    with pytest.raises(kijun.InputError, match=words):
        method_of(LAYERS % formula).evaluate(GIVEN)


def test_a_table_is_passed_to_a_call(method_of):
    method = method_of(
        """
        inputs: {soil: {intervals: {from: 0 m}, columns: {bottom: {unit: m}, gamma: {unit: kN/m^3}}}}
        rules: {s: {call: stress, with: {layers: soil, z: 3 m}}}
        outputs: [s]""",
        stress="""
        inputs: {z: {unit: m}, layers: {intervals: {from: 0 m}, columns: {bottom: {unit: m}, gamma: {unit: kN/m^3}}}}
        tables: {above: {clip: layers, from: 0 m, to: z}}
        rules: {sigma: {formula: sum(gamma * thickness over above), unit: kPa}}
        outputs: [sigma]""",
    )
    soil = [{"bottom": "2 m", "gamma": "16 kN/m3"}, {"bottom": "9 m", "gamma": "19 kN/m3"}]
    assert method.evaluate({"soil": soil}).values == {"s": pytest.approx(51)}
