"""The constructs for whole procedures, through `evaluate` and `function`. Expected values are worked by hand."""

import json
import math
import textwrap

import pytest

import kijun
from kijun.api.examples import run_example
from kijun.record import read_record, verify, write_record

LAYERS = """
inputs:
  z: {unit: m, default: 0 m}
  layers:
    intervals: {from: 0 m}
    columns: {bottom: {unit: m}, gamma: {unit: kN/m^3}, name: {type: text, optional: true}}
"""
THREE = [
    {"bottom": "2 m", "gamma": "16 kN/m^3", "name": "fill"},
    {"bottom": "5 m", "gamma": "19 kN/m^3", "name": "sand"},
    {"bottom": "6 m", "gamma": "19 kN/m^3", "name": "clay"},
]


def both(method, output, fixed=None, **varied):
    """The value, which generated code must give too."""
    units = {name: method.program.items[name].unit.text for name in varied}
    typed = {name: f"{value!r} {units[name]}" if units[name] else value for name, value in varied.items()}
    value = method.evaluate({**(fixed or {}), **typed}, [output]).values[output]
    function = method.function(output, fixed or {})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("kijun.evaluate.run.Evaluator.run", None)
        assert function(**varied) == value
    return value


def refusal(method_of, body):
    with pytest.raises(kijun.RuleError) as error:
        method_of(body)
    assert all(problem.place for problem in error.value.problems)
    return str(error.value)


def written(folder, **files):
    for name, body in files.items():
        (folder / f"{name}.yaml").write_text(f"format: 2\nid: {name}\n{textwrap.dedent(body)}")
    return kijun.load(folder)


ROWS = (
    LAYERS
    + """
rules:
  w:
    each: layers
    unit: kPa
    cap: 50 kPa
    cases: [{when: top >= z, formula: gamma * thickness}, {absent: Above the depth}]
  again: {each: layers, formula: w}
  total: {formula: sum(w over layers where given(w))}
  deep: {cases: [{when: z > 3 m, formula: z}, {absent: Shallow}]}
outputs: [total, layers.w, layers.again, layers.bottom, deep]
examples:
  - name: one
    inputs: {z: 1 m, layers: [{bottom: 2 m, gamma: 16 kN/m^3}, {bottom: 3 m, gamma: 19 kN/m^3}]}
    expect: {layers.w: [null, 19 kPa], layers.again: [absent, 20 kPa], deep: absent}
"""
)


def test_row_outputs_and_absent_values(method_of):
    method = method_of(ROWS)
    result = method.evaluate({"z": "1 m", "layers": THREE})
    assert (result.status, result.values["total"], result["deep"]) == ("ok", 69, None)
    assert result.to_dict()["outputs"]["layers.w"] == {"value": [None, 50, 19], "unit": "kPa"}
    assert [value and value.m_as("Pa") for value in result["layers.w"]] == [None, 50000, 19000]
    assert both(method, "layers.again", {"layers": THREE}, z=1.0) == [None, 50, 19]
    assert both(method, "layers.bottom", {"layers": THREE}, z=1.0) == [2, 5, 6]
    assert (both(method, "deep", z=1.0), both(method, "deep", z=4.0)) == (None, 4)
    assert run_example(method, method.program.examples[0]) == ["layers.again in row 2 is 19 kPa, expected 20 kPa"]


def test_a_row_output_is_named_with_its_table(method_of):
    assert "write layers.w" in refusal(method_of, ROWS.replace("layers.w,", "w,"))


def test_this_is_the_row_that_the_rule_is_for(method_of):
    rule = '{each: layers, unit: kPa, formula: "sum(gamma * thickness over layers where bottom <= this.bottom + z)"}'
    method = method_of(LAYERS + f"rules: {{s: {rule}}}\noutputs: [layers.s]")
    assert both(method, "layers.s", {"layers": THREE}, z=0.0) == [32, 89, 108]
    assert "give the rule `each`" in refusal(method_of, LAYERS + "rules: {s: {formula: this.bottom}}\noutputs: [s]")


RUNNING = (
    LAYERS
    + """
rules:
  down: {each: layers, formula: "previous(down, 0) + gamma * (thickness + z)", unit: kPa}
  up: {each: layers, formula: "next(up, z) + thickness"}
  broken: {each: layers, formula: "previous(broken, 0) + 1 m / (bottom - 1 m)"}
  end: {formula: last(down over layers)}
  start: {formula: first(up over layers)}
  stopped: {formula: last(broken over layers)}
outputs: [layers.down, layers.up, end, start, stopped]
"""
)


def test_running_values(method_of):
    method = method_of(RUNNING)
    assert both(method, "layers.down", {"layers": THREE}, z=0.0) == [32, 89, 108]
    assert both(method, "layers.up", {"layers": THREE}, z=1.0) == [7, 5, 2]


def test_a_long_run_needs_no_recursion_also_past_a_fault(method_of):
    method = method_of(RUNNING)
    layers = {"layers": [{"bottom": f"{n} m", "gamma": "2 kN/m^3"} for n in range(1, 20_001)]}
    assert method.evaluate(layers, ["end", "start"]).values == {"end": 40_000, "start": 20_000}
    with pytest.raises(kijun.InputError, match="divides by zero at 0–1 m"):
        method.evaluate(layers, ["stopped"])


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("previous(s, 0) + thickness", "give it a `unit`"),
        ("previous(s, 0) + next(s, 0)", "goes one way"),
        ("previous(s, 0) + s", "cycle"),
    ],
)
def test_unsound_running_values(method_of, formula, message):
    assert message in refusal(
        method_of, LAYERS + f'rules: {{s: {{each: layers, formula: "{formula}"}}}}\noutputs: [layers.s]'
    )


def test_the_row_that_governs(method_of):
    method = method_of(
        LAYERS
        + """
rules:
  heaviest: {formula: "argmax(name over layers by gamma where bottom > z else 'none')"}
  thinnest: {formula: "argmin(1 m / top over layers by thickness + z)"}
  is_sand: {formula: heaviest == 'sand'}
outputs: [heaviest, thinnest, is_sand]
"""
    )
    assert [both(method, "heaviest", {"layers": THREE}, z=z) for z in (0.0, 5.0, 6.0)] == ["sand", "clay", "none"]
    assert both(method, "thinnest", {"layers": THREE}, z=0.0) == 0.2  # the first row's 1 / 0 isn't asked for
    assert both(method, "is_sand", {"layers": THREE}, z=0.0) is True


SECTIONS = """
inputs:
  name: {options: {from: ipe}, default: IPE 200}
  M_Ed: {unit: kN*m}
tables:
  ipe:
    key: name
    columns: {name: {type: text}, W_pl: {unit: cm^3}, note: {optional: true}}
    data: DATA
rules:
  M: {formula: "ipe[name].W_pl * 200 MPa", unit: kN*m}
  lightest: {formula: "argmin(name over ipe by W_pl where W_pl * 200 MPa >= M_Ed else 'none')"}
  W: {formula: "ipe[lightest].W_pl"}
outputs: [M, lightest, W]
"""
INLINE = "[{name: IPE 220, W_pl: 285.4 cm^3, note: 1}, {name: IPE 200, W_pl: 220600 mm^3}]"
CSV = "name,mass,W_pl (cm^3),note\nIPE 220,26.2,285.4,1\nIPE 200,22.4,220.6,\n"


@pytest.mark.parametrize("data", [INLINE, "{file: ipe.csv}"])
def test_a_table_of_data(tmp_path, data):
    (tmp_path / "ipe.csv").write_text(CSV.replace("IPE ", "IPE\xa0"), encoding="utf-16")
    method = written(tmp_path, beam=SECTIONS.replace("DATA", data))["beam"]
    assert [both(method, "M", name=name) for name in ("IPE 200", "IPE 220")] == pytest.approx([44.12, 57.08])
    assert [both(method, "lightest", M_Ed=M) for M in (44.12, 44.13, 58.0)] == ["IPE 200", "IPE 220", "none"]
    with pytest.raises(kijun.InputError, match="finds no row with this key"):
        method.evaluate({"M_Ed": "58 kN*m"})


def test_a_data_file_enters_the_fingerprint_and_the_record(tmp_path):
    (tmp_path / "ipe.csv").write_text(CSV)
    method = written(tmp_path, beam=SECTIONS.replace("DATA", "{file: ipe.csv}"))["beam"]
    write_record(method.evaluate({"M_Ed": "50 kN*m"}), str(record := tmp_path / "record.json"))
    assert verify(read_record(record), kijun.load(tmp_path)).differences == ()
    (tmp_path / "ipe.csv").write_text(CSV.replace("285.4", "258.4"))
    assert kijun.load(tmp_path)["beam"].fingerprint != method.fingerprint
    assert [(d.kind, d.part) for d in verify(read_record(record), kijun.load(tmp_path)).differences] == [
        ("installed", "ipe.W_pl")
    ]
    record.write_text(json.dumps(json.loads(record.read_text().replace("285.4,1", "295.4,1"))))
    assert {"altered", "recomputed"} <= {d.kind for d in verify(read_record(record), kijun.load()).differences}


@pytest.mark.parametrize(
    ("data", "csv", "message"),
    [
        ("{file: ../ipe.csv}", CSV, "outside the rule file's folder"),
        ("{file: /ipe.csv}", CSV, "outside the rule file's folder"),
        ("{file: link.csv}", CSV, "outside the rule file's folder"),
        ("{file: other.csv}", CSV, "no data file other.csv"),
        ("{file: ipe.csv}", CSV.replace("220.6", "many"), "ipe.csv:3"),
        ("{file: ipe.csv}", CSV.replace("220.6", ""), "this row has no W_pl"),
        ("{file: ipe.csv}", CSV.replace("IPE 220", "IPE 200"), "already at"),
        ("{file: ipe.csv}", CSV + "".join(f"S{n},1,1,1\n" for n in range(2000)), "over the limit"),
        ("{file: ipe.csv}", CSV + "Total,48.6,506,\n", "would be read as data"),
        (INLINE.replace("285.4 cm^3", "285.4"), "", "unit"),
        (INLINE.replace("IPE 200", "IPE 240"), "", "can't be the default"),
    ],
    ids=range(11),
)
def test_faulty_data(tmp_path, data, csv, message):
    (folder := tmp_path / "rules").mkdir()
    for path in (tmp_path, folder):
        (path / "ipe.csv").write_text(csv)
    (folder / "link.csv").symlink_to(tmp_path / "ipe.csv")
    with pytest.raises(kijun.RuleError, match=message) as error:
        written(folder, beam=SECTIONS.replace("DATA", data))
    assert len(error.value.problems) == 1


def test_a_misspelt_key_is_found_at_load(method_of):
    body = SECTIONS.replace("DATA", INLINE).replace("ipe[name]", "ipe['IPE200']")
    assert "IPE 200" in refusal(method_of, body)


def test_an_option_is_any_text(method_of):
    options = ["C25/30", "S 235", "2012", "> 50 years", "16 mm", "-1", "A+", "(b)"]
    rows = [[option, index] for index, option in enumerate(options)]
    body = f"inputs: {{g: {{options: {options}}}}}\nrules: {{y: {{lookup: {{by: g, rows: {rows}}}}}}}\noutputs: [y]"
    assert [both(method_of(body), "y", g=option) for option in options] == list(range(len(options)))
    assert "C25/3 isn't an option" in refusal(method_of, body.replace("['C25/30', 0]", "['C25/3', 0]"))


GRID = """
inputs: {x: {}, y: {unit: m}}
rules:
  k:
    interpolate:
      by: [x, y]
      columns: [10 m, 20 m]
      points: [[0.5, 1.0, 1.2], [1.0, 1.4, 1.9], [2.0, 1.5, none]]
      outside: OUTSIDE
outputs: [k]
"""


def test_interpolation_by_two_keys(method_of):
    refusing, holding = (method_of(GRID.replace("OUTSIDE", word)) for word in ("refuse", "hold"))
    found = [both(refusing, "k", x=x, y=y) for x, y in ((0.5, 10.0), (1.0, 20.0), (0.6, 12.5))]
    assert found == pytest.approx([1.0, 1.9, 1.05 + 0.2 * (1.525 - 1.05)])
    assert [both(holding, "k", x=x, y=y) for x, y in ((0.1, 15.0), (0.75, 99.0), (0.0, 0.0))] == pytest.approx(
        [1.1, 1.55, 1]
    )
    assert {refusing.evaluate({"x": x, "y": "15 m"}).status for x in (0.4, 1.5)} == {"out_of_range"}
    assert "has 2 cells, not 3" in refusal(method_of, GRID.replace(", none", "").replace("OUTSIDE", "hold"))


def equation(method_of, text, between="[0, 10]", rules=""):
    return method_of(
        f'inputs: {{a: {{}}}}\nrules:\n  x: {{equation: "{text}", between: {between}}}\n{rules}\noutputs: [x]'
    )


@pytest.mark.parametrize(
    ("text", "a", "expected"),
    [
        ("x^2 == a", 2.0, math.sqrt(2)),
        ("x^2 - a == 0", 100.0, 10),
        ("x == a", 0.0, 0),
        ("1 / x == a", 1000.0, 0.001),
        ("sqrt(x - 3) == a", 2.0, 7),
        ("exp(x) == a", 5.0, math.log(5)),
    ],
)
def test_an_equation_is_solved(method_of, text, a, expected):
    assert both(equation(method_of, text), "x", a=a) == pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("x^2 == 200 * a", "no root"),
        ("(x - 2) * (x - 3.33) == a - 1", "several roots"),
        ("0 * x == a - 1", "several roots"),
        ("floor(x + 0.03) == 2.5 * a", "jump"),
        ("1 / (x - 3.33) == a - 1", "jump"),
    ],
)
def test_an_equation_without_one_root_withholds(method_of, text, reason):
    method = equation(method_of, text)
    result = method.evaluate({"a": 1})
    assert (result.status, result.values) == ("out_of_range", {"x": None})
    assert reason in result.findings[0].message
    with pytest.raises(kijun.OutOfRange, match=reason):
        method.function("x")(a=1.0)


def test_rules_and_tables_rest_on_the_unknown(method_of):
    method = method_of(
        LAYERS
        + """
  q: {unit: kPa}
tables:
  above: {clip: layers, from: 0 m, to: depth}
  part: {each: layers, clip: layers, from: 0 m, to: local}
rules:
  w: {each: above, formula: gamma * thickness}
  sigma: {formula: sum(w over above), unit: kPa}
  depth: {equation: sigma == q, between: [0 m, max(bottom over layers)], unit: mm}
  own: {each: layers, formula: sum(gamma * thickness over part), unit: kPa}
  local: {each: layers, equation: own == q * bottom / (6 m), between: [0 m, 6 m]}
outputs: [sigma, depth, above.w, layers.local]
"""
    )
    assert both(method, "depth", {"layers": THREE}, q=51.0) == pytest.approx(3000, rel=1e-12)
    assert both(method, "sigma", {"layers": THREE}, q=51.0) == pytest.approx(51, rel=1e-12)
    assert both(method, "above.w", {"layers": THREE}, q=51.0) == pytest.approx([32, 19])
    assert both(method, "layers.local", {"layers": THREE}, q=51.0) == pytest.approx([17 / 16, 2 + 10.5 / 19, 3])


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("x: {equation: z == 1 m, between: [0, 1]}", "doesn't depend on x"),
        ("x: {equation: x <= 1, between: [0, 1]}", "two sides"),
        ("x: {equation: x == 1}", "no range"),
        ("x: {equation: x == z, between: [0, 1]}", "can't compare"),
        ("x: {equation: x == 1, between: [0, 1 m], unit: kN}", "its range"),
        ("x: {equation: x == 1, between: [0, 2 * x]}", "cycle"),
        ("x: {equation: x == y, between: [0, 1]}\n  y: {equation: y == 1 - x, between: [0, 1]}", "each other's"),
        (
            "x: {formula: sum(y over layers)}\n  y: {each: layers, equation: y == 1 - x, between: [0, 1]}",
            "in other rows",
        ),
    ],
)
def test_unsound_equations(method_of, rules, message):
    assert message in refusal(method_of, f"{LAYERS}rules:\n  {rules}\noutputs: [x]")


MATERIALS = "inputs: {f: {unit: MPa}}\nrules: {gamma: {value: 1.5}, f_d: {formula: f / gamma}}"
TIE = """
include: materials
inputs: {A: {unit: mm^2, above: 0 mm^2}, L: {unit: m}}
rules: {R: {formula: f_d * A, unit: kN}, twice: {formula: 2 * R}, V: {formula: A * L}}
checks: {size: {require: A <= 1000 mm^2, level: limit, guards: R}}
outputs: [R, twice, V]
"""
FRAME = """
inputs: {A_1: {unit: mm^2}, bars: {columns: {area: {unit: mm^2}}}}
calls:
  bar: {method: tie, with: {A: A_1, f: 300 MPa}}
  each_bar: {method: tie, each: bars, with: {A: area, f: 300 MPa}}
rules:
  total: {formula: bar.R + bar.twice}
  all_bars: {formula: sum(each_bar.R over bars)}
outputs: [total, all_bars, bar.R]
"""


def test_a_call_with_several_results(tmp_path):
    method = written(tmp_path, materials=MATERIALS, tie=TIE, frame=FRAME)["frame"]
    bars = {"bars": [{"area": "100 mm^2"}, {"area": "50 mm^2"}]}
    assert method.evaluate({"A_1": "100 mm^2", **bars}).values == pytest.approx(
        {"total": 60, "all_bars": 30, "bar.R": 20}
    )
    assert both(method, "total", A_1=100.0) == pytest.approx(60)
    over = method.evaluate({"A_1": "2000 mm^2", **bars})
    assert (over.values["total"], over.values["all_bars"]) == (None, pytest.approx(30))
    assert [finding.check for finding in over.findings] == ["bar.size"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("bar.twice", "bar.V", "lacks L"), ("bar.twice", "bar", "is a call"), ("bar.twice", "bar.twise", "bar.twice")],
)
def test_faulty_calls(tmp_path, old, new, message):
    with pytest.raises(kijun.RuleError, match=message):
        written(tmp_path, materials=MATERIALS, tie=TIE, frame=FRAME.replace(old, new))


def test_a_call_gives_values_for_rows(tmp_path):
    inner = (
        LAYERS
        + """
tables: {below: {clip: layers, from: z, to: 6 m}}
rules:
  w: {each: layers, cases: [{when: top >= z, formula: gamma * thickness}, {absent: Above}]}
  h: {each: below, formula: thickness / 2}
outputs: [layers.w, below.h]
"""
    )
    outer = (
        LAYERS
        + """
calls: {c: {method: inner, with: {layers: layers, z: z}}}
rules:
  w: {each: layers, formula: c.w}
  total: {formula: sum(h * gamma over c.below), unit: kPa}
outputs: [layers.w, total]
"""
    )
    method = written(tmp_path, inner=inner, outer=outer)["outer"]
    assert both(method, "layers.w", {"layers": THREE}, z=1.0) == [None, 57, 19]
    assert both(method, "total", {"layers": THREE}, z=1.0) == 46


ANNEX = "extends: materials\nrules: {gamma: {value: 1.2, reason: The annex.}}"


def test_a_national_annex_reaches_into_calls_and_includes(tmp_path):
    files = {"materials": MATERIALS, "tie": TIE, "frame": FRAME, "annex": ANNEX}
    catalogue = written(tmp_path, **files, ours="extends: frame\nreplace: {materials: annex}", further="extends: ours")
    totals = [both(catalogue[name], "total", A_1=100.0) for name in ("frame", "ours", "further")]
    assert totals == pytest.approx([60, 75, 75])
    assert "annex" not in list(catalogue)
    write_record(catalogue["ours"].evaluate({"A_1": "1 mm^2"}, ["total"]), str(record := tmp_path / "record.json"))
    assert verify(read_record(record), catalogue).differences == ()


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("extends: frame\nreplace: {tie: annex}", "annex doesn't extend tie"),
        ("extends: other\nreplace: {materials: annex}", "other doesn't use materials"),
        ("replace: {materials: annex}\nrules: {y: {value: 1}}\noutputs: [y]", "add `extends`"),
    ],
)
def test_faulty_replacements(tmp_path, body, message):
    files = {"materials": MATERIALS, "tie": TIE, "frame": FRAME, "annex": ANNEX}
    with pytest.raises(kijun.RuleError, match=message):
        written(tmp_path, **files, other="rules: {y: {value: 1}}\noutputs: [y]", ours=body)


def test_a_bound_or_an_argument_may_start_with_a_number(method_of):
    method = method_of("inputs: {a: {}}\nrules: {y: {formula: a, cap: 1 / a}}\noutputs: [y]")
    assert both(method, "y", a=4.0) == 0.25
