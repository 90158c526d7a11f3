"""Each diagnostic of `kijun check`: the bad file, and exactly what is said about it."""

import json
import shlex
import textwrap
from dataclasses import replace
from pathlib import Path

import pytest

from kijun.language.functions import FUNCTIONS, Function
from kijun.maintain.prove.solver import Answer
from kijun.read.resources import RULES

LAYERS = "{intervals: {from: 0 m}, columns: {bottom: {unit: m}, N: {min: 0}, soil: {options: [sand, clay]}}}"


def method(*cases, inputs="x: {unit: m, min: 0 m}", rules="", checks="", keys=""):
    """A method whose rule y has these cases, from line 9 on."""
    listed = "".join(f"\n      - {{{case}}}" for case in cases)
    y = f"y:\n    basis: assumed\n    cases:{listed}\n    {keys}"
    return f"inputs: {{{inputs}}}\noutputs: [y]\nrules:\n  {y}\n  {rules}\nchecks: {{{checks}}}"


def said(text):
    return textwrap.dedent(text).lstrip("\n")


@pytest.fixture
def found(write, as_json):
    """The messages for a file, by section, without those about citations."""

    def check(body, *paths):
        write(body)
        data = as_json("check", *(paths or ["."]))
        lists = {
            key: [f"{p['line']}: {p['message']}" for p in data[key] if p["code"] != "citation"]
            for key in list(data)[1:]
        }
        return {key: messages for key, messages in lists.items() if messages}

    return check


def test_a_gap(write, command):
    write(method("when: x < 2 m, formula: 1", "when: x > 2000 mm, formula: 1"))
    assert command("check", "t.yaml")[:2] == (1, said("""
        t.yaml:6:3: no case of y applies, where x = 2 m
            y:
            ^
          hint: add a case for it, with `refuse` if the source gives no value; or a limit that rules it out
          as in: kijun run t 'x=2 m' --rules t.yaml
        1 file: 1 fault, 0 warnings, 0 not proved
    """))  # fmt: skip


def test_an_overlap(write, command):
    write(method("when: x <= 2 m, formula: 1 kN", "when: x >= 2 m, formula: 800 N"))
    assert command("check", "t.yaml")[:2] == (1, said("""
        t.yaml:10:9: case 1 and case 2 of y both apply, giving 1 kN against 0.8 kN, where x = 2 m
            - {when: x >= 2 m, formula: 800 N}
              ^
          hint: narrow one of the two conditions
          as in: kijun run t 'x=2 m' --rules t.yaml
        1 file: 1 fault, 0 warnings, 0 not proved
    """))  # fmt: skip


def test_a_dead_case(write, command):
    write(method("when: x < 0 m, formula: 1", "formula: 2"))
    assert command("check", "t.yaml")[:2] == (1, said("""
        t.yaml:9:9: case 1 of y can never apply
            - {when: x < 0 m, formula: 1}
              ^
          hint: earlier cases, the inputs' bounds or a limit leave it nothing: correct it, or remove it
        1 file: 1 fault, 0 warnings, 0 not proved
    """))  # fmt: skip


def test_a_hole_in_a_decision_table(write, command):
    write("""
        inputs: {grade: {options: [a, b]}, wet: {type: boolean}}
        rules:
          f:
            basis: assumed
            lookup: {by: [grade, wet], rows: [[a, any, 1], [b, false, 2]]}
        outputs: [f]
    """)
    assert command("check", "t.yaml")[:2] == (1, said("""
        t.yaml:5:3: no row of f applies, where grade = b, wet = true
            f:
            ^
          hint: add a row for it, with `none` if the source gives no value; or a limit that rules it out
          as in: kijun run t grade=b wet=true --rules t.yaml
        1 file: 1 fault, 0 warnings, 0 not proved
    """))  # fmt: skip


def test_a_jump_is_a_warning(write, command):
    write(method("when: x <= 2 m, formula: 1", "formula: x / (2.5 m)"))
    assert command("check", "t.yaml")[:2] == (0, said("""
        t.yaml:10:9: warning: y jumps from 1 to 0.8 between cases 1 and 2, at x = 2 m
            - {formula: x / (2.5 m)}
              ^
          hint: check the numbers; if the source means it, say why under `jump`
        1 file: 0 faults, 1 warning, 0 not proved
    """))  # fmt: skip


def test_a_divisor_that_can_be_zero(write, command):
    write("inputs: {x: {min: 0}}\nrules:\n  y: {formula: 1 / (x - 3), basis: assumed}\noutputs: [y]")
    assert command("check", "t.yaml")[:2] == (0, said("""
        t.yaml:5:20: warning: this divisor in y can be zero, where x = 3
            y: {formula: 1 / (x - 3), basis: assumed}
                             ^^^^^^^
          hint: bound the inputs with `above` or `min`, or add a limit
          as in: kijun run t x=3 --rules t.yaml
        1 file: 0 faults, 1 warning, 0 not proved
    """))  # fmt: skip


def test_a_root_that_can_go_negative(write, command):
    write("inputs: {x: {min: 2, integer: true}}\nrules:\n  y: {formula: sqrt(x - 3), basis: assumed}\noutputs: [y]")
    assert command("check", "t.yaml")[:2] == (0, said("""
        t.yaml:5:21: warning: this argument of sqrt in y can be negative, where x = 2
            y: {formula: sqrt(x - 3), basis: assumed}
                              ^^^^^
          hint: bound the inputs with `above` or `min`, or add a limit
          as in: kijun run t x=2 --rules t.yaml
        1 file: 0 faults, 1 warning, 0 not proved
    """))  # fmt: skip


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("formula: ln(x)", "this argument of ln in y can be zero or negative, where x = 0"),
        ("formula: sqrt(x) + log10(4 - x)", "this argument of log10 in y can be zero or negative, where x = 4"),
        ("formula: (3 - x)^0.3", "this base of a power in y can be negative, where x = 4"),
        ("formula: asin(x / 3)", "this argument of asin in y can be out of range, where x = 4"),
        ("formula: 1, floor: x, cap: 3", "the floor of y can be above its cap, where x = 4"),
        ("formula: sqrt(x) + ln(x + 1) + sin(asin(x / 4)) + x^0.3 + 2^x + tan(x * 1 deg), floor: x, cap: 4", None),
        ("formula: sqrt((x - 2)^2 + sqrt(x))", None),
        ("cases: [{when: x <= 3, formula: sqrt(3 - x)}, {refuse: Too long}], floor: x, cap: 3", None),
    ],
)
def test_each_guard_is_proved_or_broken(found, rule, message):
    body = f"inputs: {{x: {{min: 0, max: 4, integer: true}}}}\nrules: {{y: {{{rule}}}}}\noutputs: [y]"
    assert found(body) == ({"warnings": [f"4: {message}"]} if message else {})


@pytest.mark.parametrize(
    "at_most",
    [
        "(a - b) / 2 <= 0",
        "2 * (a - b) + 0 <= 0",
        "a / b - 1 <= 0",
        "d <= 0",
        "max(a - b, 0) <= 0",
        "tanh(a - b) <= 0",
        "ln(a / b) <= 0",
        "log10(a / b) <= 0",
    ],
)
def test_cases_that_are_proved_complete_leave_no_gap_to_rounding(found, command, at_most):
    body = method(
        f"when: '{at_most}', formula: 1",
        "when: a > b, formula: 2",
        inputs="p: {above: 0}, q: {above: 0}, b: {above: 0}",
        rules="a: {formula: p + q}\n  d: {formula: (a - b) / 2}",
        keys="jump: A step",
    ).replace("[y]", "[y, d]")
    assert found(body) == {}
    status, out, _ = command("run", "t", "p=0.1", "q=0.2", "b=0.3", "--rules", "t.yaml", "--format", "json")
    assert (status, json.loads(out)["outputs"]["y"]["value"]) == (0, 1)


def test_a_new_function_needs_only_its_entry(found, monkeypatch):
    body = method("when: softsign(x) < 1, formula: 1", inputs="x: {}")
    entry = Function(lambda s, x: s.tanh(x) / 2, facts=lambda s, y, x: abs(y) < 1)
    monkeypatch.setitem(FUNCTIONS, "softsign", entry)
    assert found(body) == {}
    monkeypatch.setitem(FUNCTIONS, "softsign", replace(entry, facts=None))
    assert found(body + " ") == {"not_proved": ["6: some case of y always applies"]}


def test_what_is_unused_uncited_or_untranslated(write, command):
    write("""
        sources: {code: {title: A code}}
        rules:
          y: {value: 1, title: {en: Load, ja: 荷重}}
          k: {value: 2, cite: code §1, title: Factor, why: Tests}
          j: {value: 2, basis: assumed, title: {ja: 係数}}
        checks:
          c: {require: j > 0, level: error}
        outputs: [y]
    """)
    status, out, _ = command("check", "t.yaml")
    assert (status, [line for line in out.splitlines() if not line.startswith("    ")]) == (0, [
        "t.yaml:5:3: warning: y cites no source",
        "  hint: give its clause under `cite`; or write `basis: assumed` if no source has it",
        "t.yaml:6:3: warning: no output or check uses k",
        "  hint: use it, or remove it",
        "t.yaml:6:3: warning: k has no Japanese for `title`, `why`",
        "  hint: write each text as {en: …, ja: …}",
        "t.yaml:7:3: warning: j has no English for `title`",
        "  hint: write each text as {en: …, ja: …}",
        "1 file: 0 faults, 4 warnings, 0 not proved",
    ])  # fmt: skip


def test_without_z3_nothing_is_claimed(write, command, without_z3):
    write(method("when: x < 2 m, formula: 1"))
    assert command("check", "t.yaml")[:2] == (0, said("""
        t.yaml:2:5: not proved: the cases and divisors of t: proofs need z3
            id: t
                ^
          hint: install z3 with: pip install 'kijun[prove]'
        1 file: 0 faults, 0 warnings, 1 not proved
    """))  # fmt: skip


def test_what_z3_cannot_decide_is_not_proved(found, monkeypatch):
    monkeypatch.setattr("kijun.maintain.prove.solver._solved", lambda *_: Answer("unknown"))
    assert found(method("when: x < 2, formula: 1", "when: x >= 2, formula: 2 / x", inputs="x: {}")) == {
        "not_proved": [
            "6: some case of y always applies",
            "9: case 1 of y can apply",
            "10: case 2 of y overlaps no earlier one",
            "10: y has no jump between cases 1 and 2",
            "10: case 2 of y can apply",
            "10: this divisor in y is never zero",
        ]
    }


def test_a_method_too_large_is_not_proved(found, monkeypatch):
    monkeypatch.setattr("kijun.maintain.prove.items.MAX_CELLS", 0)
    body = method("when: x < 2 m, formula: z", rules="z: {formula: x}")
    assert found(body) == {"not_proved": ["2: the cases and divisors of t: it is too large to prove"]}


def test_a_fault_at_load_is_a_finding_with_its_place(write, as_json):
    write("rules: {y: {formula: z}}\noutputs: [y]")
    problem = {"code": "load", "message": "unknown name z", "file": "t.yaml", "line": 3, "column": 22, "field": None}
    assert as_json("check", "t.yaml") == {
        "format": 1,
        "problems": [{**problem, "hint": "define it under `inputs` or `rules`"}],
        "warnings": [],
        "not_proved": [],
    }


TWO = "a: {unit: m, above: 0 m}, b: {unit: m, above: 0 m}"
SOUND = {
    "units and exact decimals": method("when: x <= 0.7 m, formula: 0.1 + 0.2", "when: x > 700 mm, formula: 0.3"),
    "an overlap with one value": method("when: x <= 2 m, formula: x", "when: x >= 2 m, formula: 2 m"),
    "a cap that joins two cases": method("when: x <= 2 m, formula: 5", "when: x >= 2 m, formula: 6", keys="cap: 4"),
    "whole numbers": method("when: n <= 2, formula: 1", "when: n >= 3, formula: 2", inputs="n: {integer: true}"),
    "a declared jump": method("when: x < 2 m, formula: 1", "formula: 2", keys="jump: The source's step"),
    "a limit on a ratio": method(
        "when: a / b <= 2.2, formula: 1", inputs=TWO, checks="c: {require: a <= 2.2 * b, level: limit}"
    ),
    "a guarded divisor": method("when: x > 0 m, formula: x / x", "formula: 1"),
    "a divisor guarded by its user": method("when: x > 1 m, formula: z", "formula: 1", rules="z: {formula: 1 m / x}"),
    "an optional input": method(
        "when: given(q), formula: q", "when: not given(q), formula: 1", inputs="q: {optional: true}"
    ),
    "a refusal upstream": method(
        "when: z <= 2 m, formula: 1", rules="z: {cases: [{when: x <= 2 m, formula: x}, {refuse: Too long}]}"
    ),
    "degrees": method("when: t <= 30 deg, formula: sin(30 deg)", "formula: 0.5", inputs="t: {unit: deg}"),
    "a mean of capped values": method(
        "when: 0 <= z <= 30, formula: 1",
        inputs=f"g: {LAYERS}",
        rules="z: {formula: mean(n over g by thickness)}\n  n: {each: g, formula: N, cap: 30}",
    ),
    "rows that an aggregate leaves out": method(
        "formula: sum(f over g where soil == 'sand')",
        inputs=f"g: {LAYERS}",
        rules="f: {each: g, cases: [{when: soil == 'sand', formula: N * 1 m / thickness}]}",
    ),
    "a limit on each row": method(
        "formula: sum(f over g)",
        inputs=f"g: {LAYERS}",
        rules="f: {each: g, cases: [{when: N <= 50, formula: N}]}",
        checks="c: {each: g, require: N <= 50, level: limit}",
    ),
}


@pytest.mark.parametrize("name", SOUND)
def test_sound_rules_are_proved(found, name):
    assert found(SOUND[name]) == {}


GAPS = {
    "a caution rules nothing out": method(
        "when: x <= 2 m, formula: 1", checks="c: {require: x <= 2 m, level: caution}"
    ),
    "a limit wider than the cases": method(
        "when: a / b <= 2.2, formula: 1", inputs=TWO, checks="c: {require: a <= 2.3 * b, level: limit}"
    ),
    "a limit on another output": method(
        "when: x <= 2 m, formula: 1", rules="z: {value: 1}", checks="c: {require: x <= 2 m, level: limit, guards: z}"
    ).replace("[y]", "[y, z]"),
    "a limit that needs the rule": method("when: x <= 2 m, formula: x", checks="c: {require: y <= 2 m, level: limit}"),
    "an absent input": method("when: given(q) and q > 0, formula: q", inputs="q: {optional: true, above: 0}"),
    "a mean": method(
        "when: z < 30, formula: 1",
        "when: z > 30, formula: 1",
        inputs=f"g: {LAYERS}",
        rules="z: {formula: mean(N over g)}",
    ),
    "one row": method(
        "formula: sum(f over g)",
        inputs=f"g: {LAYERS}",
        rules="f: {each: g, cases: [{when: soil == 'sand', formula: 1}, {when: soil == 'clay' and N > 2, formula: 2}]}",
    ),
    "a clipped row": method(
        "formula: sum(f over cut)",
        inputs=f"g: {LAYERS}, x: {{unit: m, above: 0 m}}",
        rules="f: {each: cut, cases: [{when: thickness < 4 m, formula: N}]}\n"
        "tables: {cut: {clip: g, from: 0 m, to: x}}",
    ),
    "a neighbour": method(
        "formula: sum(f over g)",
        inputs=f"g: {LAYERS}",
        rules="f: {each: g, cases: [{when: 'N >= previous(N, 5)', formula: 1}]}",
    ),
    "a built row": method(
        "formula: sum(f over r)",
        rules="f: {each: r, cases: [{when: v != 7 m, formula: 1}]}\n"
        "tables: {r: {columns: {v: {}}, rows: [{set: {v: 1 m}}, {when: x > 3 m, set: {v: x}}]}}",
    ),
}


@pytest.mark.parametrize("name", GAPS)
def test_a_counterexample_is_a_case_that_really_fails(write, command, as_json, name):
    write(GAPS[name])
    (problem,) = as_json("check", "t.yaml")["problems"]
    Path("case.json").write_text(json.dumps({"format": 1, **problem["counterexample"]}))
    typed = next(line for line in command("check", "t.yaml")[1].splitlines() if "as in:" in line)
    for arguments in (["run", "case.json", "--rules", "t.yaml"], shlex.split(typed)[3:]):
        status, _, err = command(*arguments)
        assert (problem["code"], status, "has no case that applies" in err) == ("gap", 2, True)


def test_a_gap_that_only_free_values_allow_is_no_fault(found):
    """The least of some rows is never over their greatest, which the proof can't see."""
    body = method("when: min(N over g) <= max(N over g), formula: 1", inputs=f"g: {LAYERS}")
    assert found(body) == {"not_proved": ["6: some case of y always applies"]}


def test_a_case_beyond_the_limits_is_dead(found):
    body = method("when: x <= 2 m, formula: 1", "formula: 1", checks="c: {require: x <= 2 m, level: limit}")
    assert found(body) == {"problems": ["10: case 2 of y can never apply"]}


def test_a_refusal_overlaps_a_value(found):
    body = method("when: x >= 2 m, refuse: Too long", "when: x <= 2 m, formula: 1")
    assert found(body) == {
        "problems": ["10: case 1 and case 2 of y both apply, giving no value against 1, where x = 2 m"]
    }


def test_a_jump_is_seen_through_a_named_condition(found):
    body = method("when: long, formula: 1", "formula: 2", rules="long: {formula: x > 2 m}")
    assert found(body) == {"warnings": ["10: y jumps from 1 to 2 between cases 1 and 2"]}


def test_a_shared_part_is_proved_in_each_method_that_uses_it(write, found):
    part = "rules: {k: {cases: [{when: x <= 2, formula: 1}, {when: 2 < x < 5, formula: 1}]}}"
    assert found(part) == {"not_proved": ["2: the cases and divisors of t: no method at hand uses it"]}
    user = "include: t\ninputs: {x: {max: %d}}\nrules: {y: {formula: k}}\noutputs: [y]"
    write(user % 2, "a.yaml")
    assert found(part) == {"problems": ["3: case 2 of k can never apply"]}
    write(user % 4, "b.yaml")
    assert found(part) == {}
    write(user % 5, "c.yaml")
    assert found(part, "t.yaml", "--rules", ".") == {"problems": ["3: no case of k applies, where x = 5"]}


def test_an_overlay_that_widens_a_limit_opens_a_gap_in_its_base(write, found):
    write(method("when: x < 2 m, formula: 1", checks="c: {require: x < 2 m, level: limit}"), "base.yaml")
    overlay = "extends: base\nchecks: {c: {require: x <= 2 m, level: limit, reason: Tested}}"
    assert found(overlay, "t.yaml", "--rules", "base.yaml") == {"problems": ["6: no case of y applies, where x = 2 m"]}


def test_a_gap_deep_in_a_real_method_is_found_by_changing_an_example(write, as_json):
    text = (RULES / "me-a/uplift.yaml").read_text("utf-8")
    Path("uplift.yaml").write_text(text.replace("r_above <= 1.9", "r_above < 1.9"), "utf-8")
    (problem,) = as_json("check", "uplift.yaml")["problems"]
    assert problem["message"] == "no case of zeta_1 applies, where r_above = 1.9"


SMOOTH = {
    "a ramp between two levels": [("x <= 1", "1"), ("1 < x <= 2", "x"), ("", "2")],
    "a ramp written from its far end": [("1 < x <= 2", "x"), ("x <= 1", "1"), ("", "2")],
    "four quarters": [
        ("x <= 1 and z <= 1", "x+z"),
        ("x > 1 and z <= 1", "1+z"),
        ("x <= 1 and z > 1", "x+1"),
        ("", "2"),
    ],
    "a logarithm": [("x < 10", "z * log10(x)"), ("", "z")],
    "a logarithm that shares its boundary": [("x <= 10", "log10(x)"), ("x >= 10", "1")],
    "a root": [("x < 8", "x^(1/3)"), ("", "2")],
    "a tangent": [("x < 45", "tan(x * 1 deg)"), ("", "1")],
    "one function of two arguments": [("x < 2", "ln(x)"), ("", "ln(2*x - 2)")],
}


def piecewise(cases):
    written = (f"when: {when}, " * bool(when) + f"formula: {formula}" for when, formula in cases)
    return method(*written, inputs="x: {above: 0}" + ", z: {}" * ("z" in str(cases)))


@pytest.mark.parametrize("name", SMOOTH)
def test_a_continuous_rule_raises_no_alarm(found, name):
    assert found(piecewise(SMOOTH[name])) == {}


def test_a_jump_is_between_neighbours_and_has_true_values(found):
    steps = [("x <= 1", "1"), ("1 < x <= 2", "x"), ("", "3")]
    assert found(piecewise(steps)) == {"warnings": ["11: y jumps from 2 to 3 between cases 2 and 3, at x = 2"]}
    curve = [("x < 100", "log10(x)"), ("", "3")]
    assert found(piecewise(curve)) == {"warnings": ["10: y jumps from 2 to 3 between cases 1 and 2, at x = 100"]}


def test_a_gap_behind_a_logarithm_is_found(write, as_json):
    write(piecewise([("ln(x) < 1", "1"), ("x > 3", "1")]))
    (gap,) = as_json("check", "t.yaml")["problems"]
    assert gap["code"] == "gap" and 2.718 < float(gap["counterexample"]["inputs"]["x"]) <= 3


def test_many_missing_translations_make_one_warning(command, tmp_path):
    rules = "".join(f"  {name}: {{value: 1, title: One, basis: assumed}}\n" for name in "abcd")
    text = f"format: 1\nid: t\ntitle: {{en: T, ja: ティー}}\nrules:\n{rules}outputs: [a, b, c, d]\n"
    (tmp_path / "t.yaml").write_text(text, "utf-8")
    status, out, _ = command("check", tmp_path / "t.yaml")
    assert (status, out.count("warning:"), "texts of a, b, c, d have no Japanese" in out) == (0, 1, True)
