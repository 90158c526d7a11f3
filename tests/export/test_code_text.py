"""Whatever a rule file calls things, its export is sound code, and always the same."""

import os
import re
import subprocess
import sys

import pytest
import yaml

import kijun
from exported import TOOLS, assert_passes, each_target, order_of
from kijun.export.code.examples import trial
from kijun.parse.formula import KEYWORDS
from slope import slope

TEXTS = [
    "*/ exit(3); /* \\",
    'a" + \'b\' """ `${c}` %s %n {0} ??/',
    "line\nraise SystemExit(3)\r\u2028throw 3\u202e",
    "</script><!-- coding: utf-7 @PARTS@ ${prefix} \\u000a \\N{x} 杭 😀 //: clip",
    "return x; " + "long, " * 60 + "\\",
]
AWKWARD = """gamma y0 y1 j1 index I E NULL errno double int static signal main new this let var function await Math
Object NaN undefined constructor toString __proto__ prototype length name lambda class None self math print float len λ
杭径 x_λ x_lambda ϕ φ a__b a_b _a row root parent source entry Case QTRow kijun_number KIJUN_OK M_PI INT_MAX"""
NO_NAMES = {*KEYWORDS, "true", "false", "pi", "top", "bottom", "thickness"}
EVERY_HELPER = """
    inputs: {a: {integer: true}, t: {intervals: {from: 0 m}, columns: {bottom: {unit: m}, k: {options: [p, q]}}}}
    tables: {c: {clip: t, from: 0 m, to: 1 m}}
    rules:
      x: {equation: x^2 + ln(x) == a - floor(a / 3), between: [0, 5]}
      r: {each: c, formula: "previous(r, 0) + x"}
      m: {formula: "mean(r - a over c) + max(r over c)"}
    outputs: [m, c.r]
"""


def loaded(folder, **file):
    (folder / "t.yaml").write_text(yaml.safe_dump({"format": 2, "id": "t"} | file, sort_keys=False), "utf-8")
    return kijun.load(folder / "t.yaml")["t"]


def main_file(method, to):
    return next(iter(method.export(to).values())).decode()


@each_target
def test_no_text_leaves_its_comment_or_string(to, tmp_path):
    rules, checks = {}, {}
    for n, text in enumerate(TEXTS):
        cases = [{"when": "a > 1", "formula": "a", "title": text}, {"formula": "2 * a"}]
        rules[f"y{n}"] = {"cases": cases, "title": text, "cite": f"sheet {text}"}
        checks[f"c{n}"] = {"require": f"a != {n + 5}", "level": "error", "title": text}
    method = loaded(
        tmp_path,
        title=TEXTS[2],
        edition=TEXTS[1] + TEXTS[3],
        sources={"sheet": {"title": TEXTS[0]}},
        inputs={"a": {"title": TEXTS[0]}, "note": {"type": "text", "default": TEXTS[0] + TEXTS[2]}},
        tables={"words": {"columns": {"word": {"type": "text"}}, "data": [{"word": text} for text in TEXTS]}},
        rules=rules | {"said": {"each": "words", "formula": "word"}, "echo": {"formula": "note"}},
        checks=checks,
        outputs=[*rules, "words.said", "echo"],
    )
    order = order_of(method, to)
    trials = [trial(order, text, {"a": float(n + 1), "note": text}) for n, text in enumerate(TEXTS)]
    assert [each.status for each in trials] == ["ok"] * 4 + ["bad_input"]
    assert_passes(order, to, [*trials, trial(order, "defaults", {"a": 1.0})], tmp_path)
    assert to != "js" or not re.search("</script|<!--", (tmp_path / "m.js").read_text("utf-8"))


@each_target
@pytest.mark.parametrize("place", ["rules", "constants", "inputs", "columns"])
def test_any_name_is_the_authors_to_use(to, place, method_of, tmp_path):
    """Also each word that the generated code has for itself, or takes from its language."""
    code = main_file(method_of(EVERY_HELPER, format=2), to)
    ours = re.findall(r"\b[A-Za-z_]\w*", re.sub(r'/\*.*?\*/|""".*?"""|"[^"\n]*"|# [^\n]*', " ", code, flags=re.S))
    names = [name for name in dict.fromkeys([*AWKWARD.split(), *ours]) if name not in NO_NAMES]
    values = {name: float(number) for number, name in enumerate(names, 1)}
    inputs, columns, case, layer = {"Q": {}}, {"bottom": {"unit": "m"}}, {"Q": 2.0}, {"bottom": 2.0}
    rules = {"QX": {"equation": "QX^2 + ln(QX) == Q", "between": [0, 5]}}
    if place in ("inputs", "columns"):
        (inputs if place == "inputs" else columns).update({name: {} for name in names})
        (case if place == "inputs" else layer).update(values)
    else:
        rules |= {name: {"formula": f"Q * {n}"} if place == "rules" else {"value": n} for name, n in values.items()}
    sums = {f"QS{n}": " + ".join(f"{values[name]} * {name}" for name in names[n::12]) for n in range(12)}
    method = loaded(
        tmp_path,
        inputs=inputs | {"QT": {"intervals": {"from": "0 m"}, "columns": columns}},
        tables={"QC": {"clip": "QT", "from": "0 m", "to": "1 m"}},
        rules=rules | {key: {"formula": f"mean({total} - QX over QC)"} for key, total in sums.items()},
        outputs=[*sums, *names * (place == "rules")],
    )
    found = trial(order := order_of(method, to), "names", case | {"QT": [layer]})
    assert found.status == "ok"
    assert_passes(order, to, [found], tmp_path)


@pytest.mark.parametrize("to", TOOLS)
def test_a_formula_whose_numbers_are_multiplied_out_is_quoted(to, method_of):
    method = method_of("inputs: {a: {}}\nrules: {y: {formula: a / 1.7}, z: {formula: 1.7 * a}}\noutputs: [y, z]")
    assert re.findall(r"As written: (\S+ \S+ \S+)", main_file(method, to)) == ["a / 1.7"]


def test_the_same_rules_give_the_same_bytes():
    script = f"import kijun; method = kijun.load()['me-a-1']; print([method.export(to) for to in {[*TOOLS]}])"
    first, second = (
        subprocess.check_output([sys.executable, "-c", script], env=os.environ | {"PYTHONHASHSEED": seed})
        for seed in "12"
    )
    assert first == second


@pytest.mark.parametrize(
    ("to", "formula"),
    [("js", "1 - (this.ratio - 1.9)"), ("c", "1.0 - (ratio(row) - 1.9)"), ("python", "1.0 - (self.ratio - 1.9)")],
)
def test_a_rule_reads_as_in_the_standard(to, formula):
    head, rule = main_file(slope(), to).split("Reduction for wide bells — sheet §3")
    assert re.search(rf"zeta_1.*{re.escape(formula)}", rule.split("\n\n")[0], re.S)
    assert f"Method: {slope().id}" in head
    assert f"Fingerprint: {slope().fingerprint}" in head
