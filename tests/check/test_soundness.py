"""Format 2 refuses what would give a number that nobody meant; format 1 keeps the number, and warns."""

import json
import math
import re
from pathlib import Path

import pytest

import kijun

FAULTS = Path(__file__).parent / "faults"
INPUTS = """inputs:
  Fc: {unit: "%", default: 40 %}
  w: {unit: "%", default: 25 %}
  eps: {unit: ‰, default: 2 ‰}
  x: {default: 20}
  k: {default: 2}
  phi: {unit: deg, default: 30 deg}
  r: {unit: m, default: 2 m}
  M: {unit: kN*m, default: 1 kN*m}
  n: {unit: rpm, default: 60 rpm}
  omega: {unit: rad/s, default: 2 rad/s}
  f: {unit: Hz, default: 1 Hz}
"""
TAN_30, TAN_35 = 0.577350269, 0.700207538


def body(rule, *others):
    return f"{INPUTS}rules:\n" + "".join(f"  {line}\n" for line in (*others, f"y: {{{rule}}}")) + "outputs: [y]"


def refusal(method_of, text, **others):
    with pytest.raises(kijun.RuleError) as caught:
        method_of(text, format=2, **others)
    return caught.value.problems


def mended(text, problems):
    lines = text.split("\n")
    for problem in sorted(problems, key=lambda p: -p.place.column):
        at = problem.place
        line = lines[at.line - 3]  # after `format` and `id`
        lines[at.line - 3] = line[: at.column - 1] + problem.replacement + line[at.column - 1 + at.length :]
    return "\n".join(lines)


MENDED = [
    (["formula: Fc <= 35"], False),
    (["formula: 35 >= 2 * w"], False),
    (["formula: 1 - Fc <= 35"], False),
    (["formula: Fc^2 / 100, unit: '%'"], 16),
    (["formula: 0.009 * (Fc - 10)"], 0.27),
    (["formula: (1 - Fc) * (1 + w / 100)"], 0.75),
    (["formula: exp(-0.01 * Fc)"], math.exp(-0.4)),
    (["formula: 4 * x, empirical: {}, unit: '%', cap: 50"], 50),
    (["formula: a, unit: '%'", "a: {formula: 100 * k / x + 5}"], 15),
    (["formula: tan(2 * phi * pi / 360)"], TAN_30),
    (["formula: eps < 1.5"], False),
    (["formula: 'Fc in (40, 50)'"], True),
    (["formula: (Fc - 10) / 18"], 30 / 18),
    (["formula: Fc - 10, unit: '%'"], 30),
    (["formula: 'max(Fc, 50)', unit: '%'"], 50),
    (["formula: 2 * Fc, unit: '%', cap: 50"], 50),
    (["formula: Fc / 10, unit: '%', floor: 5"], 5),
    (["lookup: {by: [Fc], rows: [[<= 35, 1], ['> 35', 2]]}"], 2),
    (["lookup: {by: [x], rows: [[<= 5, 3], ['> 5', 7]]}, unit: '%'"], 7),
    (["interpolate: {by: Fc, points: [[0, 1], [50, 2]]}"], 1.8),
    (["interpolate: {by: x, points: [[0, 0], [40, 50]]}, unit: '%'"], 25),
    (["cases: [{when: x < 5, formula: w}, {formula: 10}], unit: '%'"], 10),
    (["value: 5, unit: '%'"], 5),
    (["formula: 1 - Fc / 100"], 0.6),
    (["formula: 1 - 0.01 * Fc"], 0.6),
    (["formula: r * eps / 1000, unit: mm"], 4),
    (["formula: k / x * 100, unit: '%'"], 10),
    (["formula: 100 * k / x <= w"], True),
    (["formula: 'floor(Fc / 3)', unit: '%'"], 13),
    (["formula: a <= 35", "a: {formula: 2 * w}"], False),
    (["formula: Fc <= most", "most: {value: 35}"], False),
    (["formula: a, unit: '%'", "a: {formula: 100 * k / x}"], 10),
    (["formula: tan(phi * pi / 180)"], TAN_30),
    (["formula: tan(pi / 180 * phi)"], TAN_30),
    (["formula: atan(x / 20) * 180 / pi, unit: deg"], 45),
    (["formula: atan(x / 20) * 57.3, unit: deg"], 45),
    (["formula: 2 * pi * n * M, unit: kW"], 2 * math.pi),
    (["formula: pi * r * n, unit: m/s"], 2 * math.pi),
    (["formula: n, unit: Hz"], 1),
    (["formula: f, unit: rpm"], 60),
    (["formula: n > 2 * f"], False),
    (["formula: 1000 * k / x, unit: ‰"], 100),
    (["interpolate: {by: [x, Fc], columns: [0, 50], points: [[0, 1, 2], [40, 3, 4]]}"], 2.8),
    (["equation: 2 * y == Fc, between: [0, 100], unit: '%'"], 20),
]


@pytest.mark.parametrize(("rules", "meant"), MENDED, ids=[rules[0] for rules, _ in MENDED])
def test_a_slip_is_refused_and_its_correction_gives_what_was_meant(method_of, rules, meant):
    text = body(*rules)
    problems = refusal(method_of, text)
    assert all(problem.replacement in problem.hint for problem in problems)
    result = method_of(mended(text, problems), format=2).evaluate({})
    assert (result.values["y"], result.status) == (pytest.approx(meant), "ok")
    assert method_of(text).evaluate({}).status == "caution"


@pytest.mark.parametrize(
    ("rules", "hint"),
    [
        (["formula: w <= 0.35"], "or 35 %"),
        (["formula: w <= 1"], "or 100 %"),
        (["formula: k * w <= 35"], "k * w <= 35 %} — or (k * w) / 100 %"),
        (["formula: 0.5 + w"], "or w / 100 %"),
        (["formula: (Fc - 10) / Fc > 2"], "(Fc / 1 %) where"),
        (["formula: 2 * x, unit: '%', cap: 50"], "cap: 50 %} — if the formula gives the number of %"),
        (["formula: 0.5 * phi * r, unit: m"], "or deg"),
        (["formula: x * 180 / pi, angles: deg, unit: deg"], "use `angles: rad`"),
        (["formula: 2 * atan(k) * 180 / pi, angles: rad"], "use `angles: deg`"),
        (["formula: 1 m/s / r, unit: rpm"], "or 1 rad"),
        (["formula: n / 60, unit: Hz"], "minutes into seconds"),
        (["formula: (100 * w * x)^(1/3)"], "w * x / 1 %"),
        (["formula: Fc / all", "all: {value: 100}"], "formula: Fc}"),
        (["formula: 2 * Fc * r, empirical: {r: m}, unit: '%'"], "is read in %"),
        (["formula: tan(sqrt(20 * x) + 15)"], "angles: deg}"),
        (["formula: cot(x)"], "angles: deg}"),
        (["formula: sin(pi / 6)"], "angles: rad}"),
        (["formula: tan(phi), empirical: {phi: deg}"], "angles: deg}"),
        (["formula: sqrt(20 * x) + 15, unit: deg"], "angles: deg"),
        (["formula: r * phi, unit: m"], "angles: rad}"),
        (["formula: r + a", "a: {formula: r * phi}"], "angles: rad"),
        (["formula: M / r, unit: kN/rad"], "angles: rad"),
        (["formula: exp(r * phi / r)"], "angles: rad"),
        (["formula: 1 / n, unit: s"], "(n / 1 turn)"),
        (["formula: n, empirical: {n: Hz}"], "1 turn"),
        (["formula: tan(phi * to_rad)", "to_rad: {value: pi / 180}"], "tan(phi)"),
        (["formula: tan(phi * pi / 180), angles: rad"], "tan(phi)"),
        (["formula: tan(x * pi / 180), angles: deg"], "leave out pi/180"),
        (["formula: x * 180 / pi, angles: deg"], "formula: x,"),
        (["formula: k * 180 / pi, angles: rad, unit: deg"], "formula: k,"),
        (["formula: pi * r * phi / 180, angles: deg"], "angles: rad"),
        (["formula: tan(pi / 4 + phi / 2), angles: deg"], "angles: rad"),
        (["formula: tan(phi), empirical: {phi: deg}, angles: rad"], "the same unit"),
        (["formula: atan(r), empirical: {r: m}, angles: rad, unit: deg"], "the same unit"),
        (["formula: 2 * pi * n * M, angles: rad, unit: kW"], "(n / 1 turn)"),
        (["formula: n, angles: rad, unit: Hz"], "n / 1 turn"),
        (["formula: omega, angles: rad, unit: Hz"], "omega / 1 turn"),
        (["formula: omega / (2 * pi), angles: rad, unit: Hz"], "1 turn in place of 2 * pi"),
        (["formula: 2 * pi * n / 60, unit: rad/s"], "minutes into seconds"),
        (["formula: 1 / n, angles: rad, unit: s"], "(1 / n) * 1 turn"),
        (["formula: f, angles: rad, unit: rpm"], "f * 1 turn"),
        (["formula: a, unit: Hz", "a: {formula: 2 * omega, angles: rad}"], "a / 1 turn"),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_where_the_author_must_choose_the_hint_says_how(method_of, rules, hint):
    assert hint in refusal(method_of, body(*rules))[0].hint


@pytest.mark.parametrize(
    ("rule", "printed"),
    [
        ("formula: 100 - 10^((1.781 - 0.01 * x) / 0.933), unit: '%'", 100 - 10 ** (1.581 / 0.933)),
        ("formula: 15 + 0.5 * x, unit: '%'", 25),
        ("formula: 'min(3 * x, 70)', unit: '%'", 60),
        ("formula: 100 * k / x + k, unit: '%'", 12),
        ("cases: [{when: x < 5, formula: 10}, {formula: 2 * x}], unit: '%'", 40),
        ("formula: (Fc - 10)^2, unit: '%'", 900),
        ("formula: (Fc - 10) / Fc", 0.75),
        ("formula: (Fc - 10) / 18 + 0.1 * w", 30 / 18 + 2.5),
        ("formula: '0.02 * min(Fc, 35)'", 0.7),
        ("formula: Fc^2 / 100", 16),
        ("formula: w * Fc / 100", 10),
        ("formula: eps / 100", 0.02),
        ("formula: floor(Fc / 3)", 13),
    ],
)
def test_a_fitted_formula_is_offered_empirical_and_no_quick_fix(method_of, rule, printed):
    problems = refusal(method_of, body(rule))
    assert [problem.replacement for problem in problems] == [None] * len(problems)
    (offered,) = {re.search("`(empirical: .*?)`", problem.hint)[1] for problem in problems}
    assert method_of(body(f"{rule}, {offered}"), format=2).evaluate({}).values["y"] == pytest.approx(printed)


def warnings(method_of, command, rules):
    file = method_of(body(*rules), format=2).files[-1].name
    found = json.loads(command("check", file, "--format", "json")[1])["warnings"]
    return [warning["code"] for warning in found if warning["code"] in ("percentage", "conversion")]


@pytest.mark.parametrize(
    ("code", "rules"),
    [
        ("percentage", ["formula: 0.009 * (Fc - 10 %)"]),
        ("percentage", ["formula: 1.781 - 0.933 * log10(100 % - Fc)"]),
        ("percentage", ["formula: 0.0115 * w"]),
        ("percentage", ["formula: c * w", "c: {value: 0.0115}"]),
        ("percentage", ["formula: 1 + 0.02 * Fc"]),
        ("percentage", ["formula: 0.0037 * Fc * M"]),
        ("percentage", ["formula: sqrt(Fc), unit: '%'"]),
        ("percentage", ["formula: Fc^0.7"]),
        ("percentage", ["formula: ln(Fc) > 3"]),
        ("percentage", ["formula: 100 % - 10^((1.781 - k) / 0.933), unit: '%'"]),
        ("percentage", ["formula: 0.009 * (Fc - 10 %), empirical: {Fc: '%'}"]),
        ("conversion", ["formula: k * r / (1 + x) * 1000, unit: mm"]),
        ("conversion", ["formula: r * 10^3 + 5 mm, unit: mm"]),
        ("conversion", ["formula: 0.001 * M / r, unit: kN"]),
        ("conversion", ["formula: r^2 * 1e6, unit: mm^2"]),
        ("conversion", ["formula: r * 100, unit: cm"]),
        ("conversion", ["formula: k * r^2 / (3 m^2/yr) / 365, unit: day"]),
        ("conversion", ["formula: 3 m^2/yr * 40 day / 365 / r^2"]),
        (None, ["formula: 0.0115 * w, empirical: {w: '%'}"]),
        (None, ["formula: 0.0115 * w, empirical: {w: '1'}"]),
        (None, ["formula: 0.5 * (eps / 100 %) * M"]),
        (None, ["formula: 0.73 * (Fc - 20 %), unit: '%'"]),
        (None, ["formula: 2 * w <= Fc"]),
        (None, ["formula: 0.8 * log10(Fc / w)"]),
        (None, ["formula: 0.5 * M / (1 + w)"]),
        (None, ["formula: eps * M"]),
        (None, ["formula: 10 * r, unit: m"]),
        (None, ["formula: r / c, unit: mm", "c: {value: 1000}"]),
        (None, ["formula: 1000 * r, empirical: {r: m}, unit: mm"]),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_check_warns_of_what_load_cannot_refuse(method_of, command, monkeypatch, code, rules):
    monkeypatch.setattr("kijun.maintain.prove.solver.find_spec", lambda name: None)
    assert warnings(method_of, command, rules) == ([code] if code else [])


def test_empirical_with_the_pure_unit_reads_the_fraction(method_of):
    result = method_of(body("formula: 2 * w, empirical: {w: '1'}"), format=2).evaluate({})
    assert result.values["y"] == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("formula", "meant"),
    [("e^(k - 1)", math.e), ("3 * e^-k", 3 / math.e**2), ("(k + 1)(x + 1)", 63), ("3 * tan^2((phi))", 1)],
)
def test_what_is_written_as_on_paper_is_corrected(method_of, formula, meant):
    text = body(f"formula: {formula}")
    assert method_of(mended(text, refusal(method_of, text)), format=2).evaluate({}).values["y"] == pytest.approx(meant)


@pytest.mark.parametrize(("formula", "hint"), [("x / (k + 1)(x + 1)", "whole divisor"), ("tan^-1(k)", "atan(x)")])
def test_but_not_where_paper_means_something_else(method_of, formula, hint):
    (problem,) = refusal(method_of, body(f"formula: {formula}"))
    assert (hint in problem.hint, problem.replacement) == (True, None)


@pytest.mark.parametrize(
    ("given", "hint"), [({"Fc": 0.9}, "90 % if it is a fraction, or 0.9 %"), ({"t": "6 months"}, "no fixed length")]
)
def test_an_inputs_hint(method_of, given, hint):
    with pytest.raises(kijun.InputError, match=hint):
        method_of(body("formula: Fc * t").replace("inputs:", "inputs:\n  t: {unit: d, default: 1 d}")).evaluate(given)


@pytest.mark.parametrize(
    ("rule", "value", "unit"),
    [
        ("formula: Fc <= 35 % or Fc < 0", False, None),
        ("formula: 2 * (1 + w) + 3", 5.5, ""),
        ("formula: (1 - Fc) / k + 2", 2.3, ""),
        ("formula: (Fc - w) / Fc <= 0.5", True, None),
        ("formula: k * w <= 0.8", True, None),
        ("formula: 1 - eps <= 1.05", True, None),
        ("formula: 100 * w^2 / Fc^2", 39.0625, ""),
        ("formula: eps * r / 1 mm <= 5", True, None),
        ("formula: 100 * w / Fc", 62.5, ""),
        ("formula: 1 - k / x, unit: '%'", 90, "%"),
        ("formula: (Fc - 10) / 18, empirical: {Fc: '%'}", 30 / 18, ""),
        ("formula: 100 * r, empirical: {r: m}, unit: '%'", 200, "%"),
        ("interpolate: {by: Fc, points: [[0, 100], [50 %, 200]]}", 180, ""),
        ("interpolate: {by: x, points: [[0, 0], [100, 50 %]]}, unit: '%'", 10, "%"),
        ("formula: exp(pi * tan(phi)) * tan(45 deg + phi / 2)^2", 18.4011222, ""),
        ("formula: sqrt(20 * x) + 15, angles: deg, unit: deg", 35, "deg"),
        ("formula: tan(sqrt(20 * x) + 15), angles: deg", TAN_35, ""),
        ("formula: tan(phi), empirical: {phi: deg}, angles: deg", TAN_30, ""),
        ("formula: tan(phi * pi / 180), empirical: {phi: deg}, angles: rad", TAN_30, ""),
        ("formula: tan(45 + phi / 2), angles: deg", 3**0.5, ""),
        ("formula: (1 - phi / 90)^2, angles: deg", 4 / 9, ""),
        ("formula: phi + 20, angles: deg, unit: rad, cap: 45", math.pi / 4, "rad"),
        ("cases: [{when: phi <= 35, formula: 1}, {formula: 2}], angles: deg", 1, ""),
        ("interpolate: {by: phi, points: [[20, 1], [40, 3]]}, angles: deg", 2, ""),
        ("formula: r * phi, angles: rad", math.pi / 3, "m"),
        ("formula: r * phi / 1 rad, unit: m", math.pi / 3, "m"),
        ("formula: r^2 / 2 * (phi - sin(phi)), angles: rad", math.pi / 3 - 1, "m^2"),
        ("formula: phi / 360 * pi * r^2, angles: deg", math.pi / 3, "m^2"),
        ("formula: sin(pi / 6), angles: rad", 0.5, ""),
        ("formula: M / phi", 1 / 30, "kN*m/deg"),
        ("formula: M / phi, unit: kN*m/rad", 6 / math.pi, "kN*m/rad"),
        ("formula: sqrt(omega^2), unit: rpm", 60 / math.pi, "rpm"),
        ("formula: n * M, angles: rad, unit: kW", 2 * math.pi, "kW"),
        ("formula: 2 * pi / omega, angles: rad, unit: s", math.pi, "s"),
        ("formula: 1 turn / n, unit: s", 1, "s"),
        ("formula: n / 1 turn * 1 min * 100 mm, unit: m", 6, "m"),
        ("formula: f * phi, unit: deg/s", 30, "deg/s"),
    ],
)
def test_a_sound_formula_loads(method_of, rule, value, unit):
    method = method_of(body(rule), format=2)
    result = method.evaluate({})
    assert result.to_dict()["outputs"]["y"] == {"value": pytest.approx(value), "unit": unit}
    assert (method.function("y")(), result.status) == (pytest.approx(value), "ok")
    caller = method_of("rules: {z: {call: callee}}\noutputs: [z]", callee=f"format: 2\n{body(rule)}").evaluate({})
    assert (caller.values["z"], caller.status) == (pytest.approx(value), "ok")


def test_the_derivation_shows_what_angles_converts(method_of):
    report = method_of(body("formula: r * tan(45 + phi / 2) * phi, angles: deg"), format=2).evaluate({}).explain()
    assert "tan(45° + φ/2)" in report.replace(" / ", "/")
    assert "/1°" in report.replace(" / ", "/")


@pytest.mark.parametrize("key", ["default", "max"])
def test_an_inputs_percentage_needs_its_sign(method_of, key):
    assert "35 %" in refusal(method_of, f"inputs: {{Fc: {{unit: '%', {key}: 35}}}}")[0].hint


@pytest.mark.parametrize("file", sorted(FAULTS.iterdir()), ids=lambda file: file.stem)
def test_a_faulty_file_is_warned_of_wherever_format_2_refuses_it(command, tmp_path, file):
    (tmp_path / file.name).write_text(file.read_text("utf-8").replace("format: 1", "format: 2"), "utf-8")
    old, new = (command("check", path, "--format", "json")[1] for path in (file, tmp_path))
    warned = [(w["line"], w["column"]) for w in json.loads(old)["warnings"] if w["code"] == "unsound"]
    assert warned
    assert warned == [(problem["line"], problem["column"]) for problem in json.loads(new)["problems"]]


CHECKED = """
inputs: {Fc: {unit: "%"}}
rules: {a: {formula: Fc - 10}, b: {formula: 2 * a}, c: {formula: 2 * Fc}, d: {formula: 3 * Fc}}
checks: {fines: {require: Fc <= 35, level: limit, guards: [d]}}
outputs: [b, c, d]
examples: [{name: old, inputs: {Fc: 40 %}, expect: {b: -19.2}, status: ok, findings: []}]
"""


@pytest.mark.parametrize(("output", "status"), [("b", "caution"), ("c", "ok"), ("d", "caution")])
def test_only_what_rests_on_a_slip_has_the_caution(method_of, output, status):
    method = method_of(CHECKED)
    assert method.evaluate({"Fc": "40 %"}, [output]).status == method.batch({"Fc": [40]}, [output]).status[0] == status


def test_a_format_1_file_keeps_its_value_and_passes_its_examples(method_of, command):
    method = method_of(CHECKED)
    assert method.evaluate({"Fc": "40 %"}).values["b"] == pytest.approx(-19.2)
    assert command("test", method.files[-1].name)[0] == 0


def test_a_record_verifies_with_the_caution_and_from_before_it(command, tmp_path):
    rules, record = FAULTS / "percent-humidity.yaml", tmp_path / "new.json"
    command("run", "percent-humidity", "RH=80%", "h_0=125mm", "--rules", rules, "--record", record)
    new, old = (json.loads(path.read_text("utf-8")) for path in (record, FAULTS.parent / "humidity-0.1.0.json"))
    assert (new["status"], old["status"], new["fingerprint"]) == ("caution", "ok", old["fingerprint"])
    assert [
        command("verify", path, "--rules", rules)[0] for path in (record, FAULTS.parent / "humidity-0.1.0.json")
    ] == [0, 0]


SLIP = 'inputs: {Fc: {unit: "%"}}\nrules: {a: {formula: Fc - 10}}\n'


@pytest.mark.parametrize(
    "user",
    [
        "include: old\nrules: {y: {formula: a}}\noutputs: [y]",
        "extends: old\nrules: {y: {formula: a}}\noutputs: [y]",
        'inputs: {Fc: {unit: "%"}}\nrules: {y: {call: old, with: {Fc: Fc}}}\noutputs: [y]',
    ],
)
def test_each_file_is_held_to_its_own_format(method_of, user):
    result = method_of(user, format=2, old=f"format: 1\n{SLIP}outputs: [a]").evaluate({"Fc": "40 %"})
    assert (result.values["y"], result.status) == (pytest.approx(-960), "caution")
    assert refusal(method_of, f"format: 1\n{user}", old=f"{SLIP}outputs: [a]")[0].place.file.endswith("old.yaml")


def test_an_old_overlay_loads_on_a_method_that_has_moved_to_format_2(method_of):
    base = "format: 2\ninputs: {x: {}}\nrules: {a: {formula: x}, y: {formula: a <= 35}}\noutputs: [y]"
    overlay = "extends: base\nrules: {a: {value: 40 %, reason: Ours.}}"
    assert method_of(overlay, base=base).evaluate({"x": 1}).status == "caution"
    assert "35 %" in refusal(method_of, overlay, base=base)[0].hint


def test_a_percentage_is_followed_into_a_call(method_of):
    def calling(argument):
        return body(f"call: callee, with: {{p: {argument}}}")

    def callee(spec, formula):
        return f"inputs: {{p: {spec}}}\nrules: {{q: {{formula: {formula}}}}}\noutputs: [q]"

    assert refusal(method_of, calling("40"), callee=callee("{unit: '%'}", "p"))[0].replacement == "40 %"
    assert refusal(method_of, calling("Fc"), callee=callee("{}", "p <= 35"))[0].replacement == "Fc / 1 %"
    assert method_of(calling("Fc"), format=2, callee=callee("{}", "p <= 0.5")).evaluate({}).values["y"] is True
    assert method_of(calling("Fc"), format=2, callee=callee("{}", "100 * p")).evaluate({}).values["y"] == 40


LAYERS = "inputs: {L: {columns: {p: {unit: '%'}, h: {unit: m}}}}\noutputs: [y]\nrules:\n"


@pytest.mark.parametrize(
    "formula", ["mean(p over L by h) > 35", "sum(p * h over L) / sum(h over L) > 35", "max(p over L else 35)"]
)
def test_a_percentage_is_followed_through_a_table(method_of, formula):
    assert refusal(method_of, f"{LAYERS}  y: {{formula: {formula}}}")[0].replacement == "35 %"


def test_a_sum_over_a_rules_own_table_names_the_row_at_hand(method_of):
    text = (FAULTS / "self-sum-shadow.yaml").read_text("utf-8").partition("\ntitle")[2].partition("\n")[2]
    assert "this.z" in refusal(method_of, text)[0].hint
    method = method_of(text.replace("<= z", "<= this.z"), format=2)
    assert method.evaluate(method.program.examples[0].inputs).values["a"] == pytest.approx(2 * 16)
