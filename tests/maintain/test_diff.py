"""`kijun diff`."""

import shutil
import subprocess
import textwrap
from pathlib import Path

import pytest

RULES = """\
sources: {code: {title: A code}}
inputs:
  a: {unit: m, above: 0 m}
  b: {unit: m, default: 1 m}
  grade: {options: [low, high], default: low}
  q: {optional: true}
  g: {optional: true, intervals: {from: 0 m}, columns: {bottom: {unit: m}, N: {}}}
tables:
  cut: {clip: g, from: 0 m, to: a, when: given(g)}
  pair: {columns: {v: {}}, rows: [{set: {v: a}}, {when: b > 1 m, set: {v: b}}]}
rules:
  f: {value: 0.5 MPa, title: Strength, cite: code §1}
  k: {lookup: {by: grade, rows: [[low, 1], [high, 2]]}}
  z:
    cases:
      - {when: a <= 2 m, formula: 1}
      - {when: a > 2 m, formula: 2 m / a}
  i: {interpolate: {by: a, points: [[0 m, 1], [9 m, 2]]}}
  e: {formula: sqrt(f), empirical: {f: MPa}, unit: kN}
  n: {formula: sum(N * thickness over cut where N > 0), cap: 60 m}
  R: {formula: k * z * f * a * (a + b), unit: kN}
  S: {formula: i * e * n / sum(v over pair), unit: kN}
checks:
  size: {require: a <= 8 m, level: limit, guards: R}
  some: {require: given(q) and q > 0 or R > 0, level: caution}
outputs: [R, S]
"""


@pytest.fixture
def edit(write):
    def edit(*replacements):
        text = RULES
        for old, new in zip(replacements[::2], replacements[1::2], strict=True):
            assert text.count(old) == 1, old
            text = text.replace(old, new)
        return write(RULES, "old/t.yaml"), write(text, "new/t.yaml")

    return edit


SAME = [
    ("0.5 MPa", "500 kN/m^2"),
    ("a * (a + b)", "(a^2 + b * a)"),
    ("2 m / a", "1 / (a / (2000 mm))"),
    ("a <= 8 m", "not 8000 mm < a"),
    ("{when: a > 2 m, formula", "{formula"),
    ("[[low, 1], [high, 2]]", "[[high, 2], [any, 1]]"),
    (
        "{lookup: {by: grade, rows: [[low, 1], [high, 2]]}}",
        "{cases: [{when: grade != 'low', formula: 2}, {formula: 1}]}",
    ),
    (
        "{formula: sum(N * thickness over cut where N > 0), cap: 60 m}",
        "{formula: 'min(60 m, sum(thickness * N over cut where 0 < N))'}",
    ),
    ("default: 1 m", "default: 100 cm"),
    ("[9 m, 2]", "[9000 mm, 2.0]"),
    ("f * a * (a + b), unit: kN}", "f * A, unit: kN}\n  A: {formula: a * (a + b), unit: mm^2}"),
    (
        "sum(N * thickness over cut where N > 0), cap: 60 m}",
        "sum(w over cut where N > 0), cap: 60 m}\n  w: {each: cut, formula: N * thickness}",
    ),
    ("  z:\n", "  zeta:\n", "k * z", "k * zeta"),
]


@pytest.mark.parametrize("replacements", SAME, ids=lambda pair: pair[1][:30])
def test_a_rewriting_is_no_change_of_meaning(edit, as_json, replacements):
    data = as_json("diff", *edit(*replacements))
    assert (data["changed"], data["changes"], bool(data["wording"])) == (False, [], True)


CHANGED = [
    (("0.5 MPa", "0.6 MPa"), "f coefficient: 0.5 MPa → 0.6 MPa", "R S"),
    (("0.5 MPa", "600 kPa"), "f coefficient: 0.5 MPa → 600 kPa", "R S"),
    (("0.5 MPa", "0.5 kPa"), "f unit: 0.5 MPa → 0.5 kPa", "R S"),
    (("{f: MPa}", "{f: kPa}"), "e unit: {f: MPa} → {f: kPa}", "S"),
    (("{f: MPa}, unit: kN", "{f: MPa}, unit: N"), "e unit: kN → N", "S"),
    (("b), unit: kN", "b), unit: MN"), "R unit: kN → MN", "R"),
    (("b: {unit: m,", "b: {unit: mm,"), "b unit: m → mm", "R S"),
    (("cap: 60 m", "cap: 50 m"), "n cap: 60 m → 50 m", "S"),
    (("cap: 60 m", "cap: 60 m, floor: 0"), "n floor: None → 0", "S"),
    (("a <= 8 m", "a < 8 m"), "size range: a <= 8 m → a < 8 m", "R"),
    (("above: 0 m", "above: 1 m"), "a range: 0 m → 1 m", "R S"),
    (("a > 2 m", "a > 3 m"), "z range: a > 2 m → a > 3 m", "R"),
    (("[high, 2]", "[high, 3]"), "k coefficient: 2 → 3", "R"),
    (("[high, 2]", "[high, none]"), "k case: 2 → none", "R"),
    ((", [high, 2]", ""), "k case: grade high: 2 → None", "R"),
    (("[9 m, 2]", "[9 m, 3]"), "i coefficient: [9 m, 2] → [9 m, 3]", "S"),
    (("2]]}}\n  e", "2]], outside: hold}}\n  e"), "i range: refuse → hold", "S"),
    (("(a + b)", "(a - b)"), "R formula: k * z * f * a * (a + b) → k * z * f * a * (a - b)", "R"),
    (("sum(v", "max(v"), "S formula: i * e * n / sum(v over pair) → i * e * n / max(v over pair)", "S"),
    (("default: low", "default: high"), "grade default: low → high", "R"),
    (("level: limit", "level: verify"), "size level: limit → verify", "R"),
    ((", guards: R", ""), "size guards: [R] → [R, S]", "R S"),
    (("to: a", "to: b"), "cut formula: a → b", "S"),
    (("{v: b}", "{v: 2 * b}"), "pair.v formula: b → 2 * b", "S"),
    (("b > 1 m", "b > 2 m"), "pair range: b > 1 m → b > 2 m", "S"),
    (
        ("given(q) and q > 0", "q > 0 and given(q)"),
        "some range: given(q) and q > 0 or R > 0 → q > 0 and given(q) or R > 0",
        "R S",
    ),
    (("[R, S]", "[R, S, z]"), "z added: None → an output", "R z"),
    (
        ("  size: {require: a <= 8 m, level: limit, guards: R}\n", ""),
        "size removed: check {require: a <= 8 m, level: limit} → None",
        "R",
    ),
]


@pytest.mark.parametrize(("replacements", "said", "outputs"), CHANGED, ids=[said for _, said, _ in CHANGED])
def test_a_change_of_meaning_is_named_with_the_outputs_that_it_reaches(edit, as_json, replacements, said, outputs):
    (change,) = as_json("diff", *edit(*replacements))["changes"]
    assert "{name} {kind}: {old} → {new}".format(**change) == said
    assert change["reaches"][0]["outputs"] == outputs.split()


def test_without_z3_algebra_still_holds_and_doubt_counts_as_change(edit, command, without_z3):
    assert command("diff", *edit(*SAME[0], *SAME[1], *SAME[3]))[0] == 0
    assert command("diff", *edit(*SAME[4]))[0] == 1


def one_formula(write, as_json, old, new, x="{}"):
    body = "inputs: {x: %s, z: {}}\nrules: {r: {formula: 1 / z}, y: {formula: '%s'}}\noutputs: [y, r]"
    return as_json("diff", write(body % (x, old), "old/t.yaml"), write(body % (x, new), "new/t.yaml"))["changes"]


@pytest.mark.parametrize(
    ("old", "new", "where"),
    [
        ("x", "sqrt(x)^2", "no value now where x < 0"),
        ("x", "x^2 / x", "no value now where x = 0"),
        ("x", "exp(ln(x))", "no value now where x <= 0"),
        ("x", "(x^(1/3))^3", "no value now where x < 0"),
        ("(x^2 - 1) / (x - 1)", "x + 1", "a value now where (x - 1) = 0"),
        ("x / z", "x^2 / (x * z)", "no value now where (x * z) = 0"),
        ("x", "x + 0 * sin(asin(z))", "no value now where z is out of range"),
        ("x", "x + r - r", None),
        ("z != 0 and r > 1", "r > 1 and z != 0", None),
        ("z != 0 and 1 / z > 1", "1 / z > 1 and z != 0", "no value now where z = 0"),
    ],
)
def test_a_formula_that_has_a_value_elsewhere_is_a_change(write, as_json, old, new, where):
    assert [(c["name"], c["kind"], c["where"]) for c in one_formula(write, as_json, old, new)] == [
        ("y", "formula", where)
    ]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("x", "sqrt(x)^2"),
        ("x", "x^2 / x"),
        ("1 / z + 1 / x", "(x + z) / (x * z)"),
        ("z > 0 and ln(x) > 1", "ln(x) > 1 and z > 0"),
        ("sqrt(4 * x + 4)", "2 * sqrt(x + 1)"),
        ("min(2 * x, 2 * min(z, 3))", "2 * min(3, z, x)"),
    ],
)
def test_but_not_where_the_inputs_cannot_go(write, as_json, old, new):
    assert one_formula(write, as_json, old, new, x="{above: 0}") == []


def test_a_huge_power_is_not_multiplied_out(edit, command):
    assert command("diff", *edit("formula: 1}", "formula: ((a + b + 1 m) / a + k + i)^90}"))[0] == 1


def cases():
    Path("cases").mkdir()
    for name, inputs in (("a", "a: 1 m"), ("b", "a: 7 m, grade: high"), ("c", "a: -1 m")):
        Path(f"cases/{name}.yaml").write_text(f"format: 1\nmethod: t\ninputs: {{{inputs}}}\noutputs: [R]\n")
    Path("cases/other.yaml").write_text("format: 1\nmethod: other\ninputs: {}\n")


EDITS = "0.5 MPa", "0.45 MPa", "a <= 8 m", "a <= 6 m", "§1", "§2", "title: Strength", "title: 'a|b <i>`x`'"


def test_the_text(edit, command):
    edit(*EDITS)
    cases()
    # a: 1 · 1 · 500 kN/m² · 1 m · 2 m.  b: 2 · 2/7 · 500 kN/m² · 7 m · 8 m.
    assert command("diff", "old", "new", "--cases", "cases") == (1, textwrap.dedent("""\
        Changes that alter no result:
        new/t.yaml:14:51: f, cite: citation
          - code §1
          + code §2
        new/t.yaml:14:32: f, title: wording
          - Strength
          + a|b <i>`x`

        Changes of meaning:
        new/t.yaml:14:14: f: coefficient
          - 0.5 MPa
          + 0.45 MPa
          reaches t: R, S (check some)
        new/t.yaml:26:19: size: range
          - a <= 8 m
          + a <= 6 m
          reaches t: R

        Case          Output    Old  New  Unit    Change  Note
        cases/a.yaml  R        1000  900  kN    -10.00 %  FALLS
        cases/b.yaml  R       16000    –  kN              STATUS ok → out_of_range; now fails size
        cases/c.yaml                                      invalid; a: -1 m isn't possible

        2 changes of meaning; 2 other changes; 2 of 3 cases affected, 1 with a value that falls, 1 with another status.
    """), "")  # fmt: skip


def test_the_markdown_keeps_text_as_text(edit, command):
    edit(*EDITS)
    cases()
    lines = command("diff", "old", "new", "--cases", "cases", "--format", "markdown")[1].splitlines()
    assert "| f | coefficient | `0.5 MPa` | `0.45 MPa` | `new/t.yaml:14` | t: R, S (check some) |" in lines
    assert "| cases/a.yaml | R | 1000 | 900 | kN | -10.00 % | **FALLS** |" in lines
    assert "| f, title | wording | `Strength` | `` a\\|b <i>`x` `` | `new/t.yaml:14` |" in lines


def test_the_json_of_a_case_compares_in_one_unit(edit, as_json):
    edit("0.5 MPa", "0.6 MPa", "b), unit: kN", "b), unit: MN")
    cases()
    side = {"status": "ok", "findings": [], "error": None}
    shift = {"old": 1.0, "new": pytest.approx(1.2), "unit": "MN", "percent": pytest.approx(20), "falls": False}
    assert as_json("diff", "old", "new", "--cases", "cases")["cases"][0] == {
        "case": "cases/a.yaml", "old": side, "new": side, "status_changed": False, "outputs": {"R": shift}
    }  # fmt: skip


def test_cases_run_under_an_overlay_or_another_edition(write, as_json):
    write(f"edition: 1\n{RULES}", "r/t.yaml")
    write("extends: t@1\nrules: {f: {value: 0.4 MPa, reason: Ours}}", "r/firm.yaml")
    write(f"edition: 2\n{RULES.replace('0.5 MPa', '0.4 MPa')}", "r/t2.yaml", id="t")
    cases()
    for new in ("firm", "t@2"):
        data = as_json("diff", "t@1", new, "--rules", "r", "--cases", "cases")
        assert ([c["name"] for c in data["changes"]], data["cases"][0]["outputs"]["R"]["percent"]) == (["f"], -20)


def test_a_shared_or_called_file_is_one_change_reaching_each_method(write, as_json, command):
    for folder, k in (("old", 2), ("new", 3)):
        write(f"rules: {{k: {{value: {k}}}}}", f"{folder}/part.yaml")
    assert "no method at hand uses it" in command("diff", "old", "new")[1]
    write("include: part\ninputs: {x: {}}\nrules: {y: {formula: k * x}}\noutputs: [y]", "users/a.yaml")
    write("rules: {u: {call: a, with: {x: 5}}, v: {value: 1}}\noutputs: [u, v]", "users/b.yaml")
    (change,) = as_json("diff", "old/part.yaml", "new/part.yaml", "--rules", "users")["changes"]
    assert [(reach["method"], reach["outputs"]) for reach in change["reaches"]] == [("a", ["y"]), ("b", ["u"])]


def test_methods_that_come_and_go(edit, write, as_json):
    edit()
    write(RULES, "old/gone.yaml")
    write(RULES, "new/come.yaml")
    assert [(c["name"], c["kind"]) for c in as_json("diff", "old", "new")["changes"]] == [
        ("gone", "removed"),
        ("come", "added"),
    ]


@pytest.mark.skipif(not shutil.which("git"), reason="git isn't installed")
def test_git_revisions(write, command, monkeypatch):
    write(RULES, "規準/rules/t.yaml")
    cases()
    for arguments in (
        "init -q",
        "add .",
        "-c user.name=t -c user.email=t@example.org commit -q --no-gpg-sign -m First",
    ):
        subprocess.run(["git", *arguments.split()], check=True)
    assert command("diff", "HEAD:", ".")[:2] == (0, "No change of meaning.\n")
    write(RULES.replace("0.5 MPa", "0.6 MPa"), "規準/rules/t.yaml")
    assert "HEAD:規準/rules/t.yaml:14:14: f: coefficient" in command("diff", "規準", "HEAD:規準")[1]
    monkeypatch.chdir("規準")
    for old in ("HEAD:規準/rules", "HEAD:rules/", "HEAD:./rules/t.yaml"):
        status, out, _ = command("diff", old, "rules")
        assert (status, "  - 0.5 MPa\n  + 0.6 MPa\n" in out) == (1, True)
    status, _, err = command("diff", "nowhere:rules", "rules")
    assert (status, err.startswith("nowhere:rules can't be read from git: ")) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["old", "nwe"], "there is no file, folder or method nwe"),
        (["old", "bad.yaml"], "bad.yaml:3:22: unknown name z"),
        (["old", "new", "--cases", "none"], "there is no file or folder none"),
        (["old", "new", "--cases", "old"], "old holds no case for these methods"),
    ],
)
def test_bad_input(edit, write, command, arguments, message):
    edit()
    write("rules: {y: {formula: z}}\noutputs: [y]", "bad.yaml")
    status, out, err = command("diff", *arguments)
    assert (status, out, err.splitlines()[0]) == (2, "", message)


def listed(changes):
    return [(c["name"], c["kind"], c["where"], c["old"], c["new"]) for c in changes]


def test_an_edited_convention_is_a_change_of_meaning(edit, as_json, command):
    edit()
    for side, text in (("old", "60, words: [a, b], en: One"), ("new", "50, words: [c, b, a], en: Two")):
        Path(side, "log.yaml").write_text(f"format: 1\nkind: conventions\ntest: {{highest: {text}}}\n")
    for sides in (("old", "new"), ("old/log.yaml", "new/log.yaml")):
        data = as_json("diff", *sides)
        assert listed(data["changes"]) == [
            ("log", "convention", "test.highest", "60", "50"),
            ("log", "convention", "test.words", None, "[c]"),
        ]
        assert listed(data["wording"]) == [("log", "wording", "test.en", "One", "Two")]
    assert command("diff", "old", "new", "--format", "markdown")[0] == 1


def test_an_added_edition_is_compared_with_the_one_before(write, as_json):
    body = "edition: %d\nrules: {y: {value: %d}}\noutputs: [y]"
    for name, year, value in (("old/a", 2010, 8), ("new/a", 2010, 8), ("new/b", 2020, 7), ("new/c", 2000, 9)):
        write(body % (year, value), f"{name}.yaml", id="t")
    assert listed(as_json("diff", "old", "new")["changes"]) == [
        ("t@2020", "added", None, None, "method"),
        ("t@2000", "added", None, None, "method"),
        ("y", "coefficient", None, "8", "7"),
    ]


def test_an_overlay_does_not_lose_the_words_that_it_inherits(write, as_json):
    write("title: Base\nrules: {y: {value: 1, title: Load}}\noutputs: [y]", "base.yaml")
    write("extends: base\nrules: {y: {value: 2, reason: Ours}}", "ours.yaml")
    data = as_json("diff", "base.yaml", "ours.yaml", "--rules", "base.yaml")
    assert [change["where"] for change in data["wording"]] == ["reason", "id"]


def test_a_shared_part_that_is_gone_is_listed(edit, write, as_json):
    edit()
    write("rules: {k: {value: 1}}", "old/part.yaml")
    for side in ("old", "new"):
        write(RULES, f"{side}/other.yaml")
    assert listed(as_json("diff", "old", "new")["wording"]) == [("part", "removed", None, "shared part", None)]
