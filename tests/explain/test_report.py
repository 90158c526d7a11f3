import json
import subprocess
import sys

import pytest

import kijun
from explain.samples import LAYERED, SLOPE, WIDE_BELL, layered_inputs, method_of, one_rule
from kijun.language.tables import Remark, TableData


@pytest.fixture
def slope(tmp_path):
    return method_of(tmp_path, SLOPE)


def squeezed(text):
    return " ".join(text.split())


def test_sections_come_in_the_order_that_a_checker_reads(tmp_path):
    lines = method_of(tmp_path, LAYERED).evaluate(layered_inputs()).explain(detail="full").splitlines()
    headings = [lines[i - 1] for i, line in enumerate(lines) if line.startswith("===")]
    assert headings == ["Results", "Findings", "Inputs", "Assumptions and readings", "Steps", "Tables", "Rules used"]


def test_a_step_gives_its_case_cap_source_and_grounds(slope):
    text = squeezed(slope.evaluate(WIDE_BELL).explain(detail="full"))
    assert "ζ₁ = 1 − (ratio − 1.9) = 1 − (2.1 − 1.9) = 0.8 since 1.9 < ratio ≤ 2.2 (1.9 < 2.1 ≤ 2.2)" in text
    assert "N_s = N = 72, capped at 60" in text
    assert "R = λ₀·ζ₁·N_s·A / F = 8 kN/m² × 0.8 × 60 × 10 m² / 3 = 1,280 kN" in text
    assert "Slope coefficient (inferred): λ₀ = 8.0 kN/m² [sheet §4] Why: Model tests." in text
    assert "Erratum: Reduction for wide bells (2): The sheet prints 1.8 once." in text
    assert "Safety factor F 3 default" in text
    assert "2.1 ≤ 2.2 0.1 (4.5 %) OK" in text
    assert "demo/slope (edition 2020)" in text
    assert slope.fingerprint in text


def test_a_changed_coefficient_changes_the_explanation(tmp_path):
    text = method_of(tmp_path, SLOPE.replace("cap: 60", "cap: 45")).evaluate(WIDE_BELL).explain(detail="full")
    assert "capped at 45" in text
    assert "= 960 kN" in text


@pytest.mark.parametrize(("bell", "shown"), [("2.2004 m", "2.2004 > 2.2"), ("2.20000004 m", "2.20000004 > 2.2")])
def test_a_broken_limit_shows_the_digits_that_break_it(slope, bell, shown):
    text = squeezed(slope.evaluate({**WIDE_BELL, "D3": bell}).explain(detail="full"))
    assert shown in text
    assert "Allowable uplift R withheld" in text
    assert "Verdict: Out of range" in text
    assert "λ₀" not in text


def test_a_limit_met_on_paper_has_no_margin(slope):
    check = json.loads(slope.evaluate({**WIDE_BELL, "D1": "1.5 m", "D3": "3.3 m"}).explain(format="json"))["checks"][0]
    assert (check["passed"], check["margin"]["value"], check["because"][0]["values"]) == (True, 0, "2.2 ≤ 2.2")


def test_the_last_case_says_why_the_others_do_not_apply(tmp_path):
    cases = [{"when": "a < 1 or a > 5 and a > 0", "formula": "0"}, {"formula": "2 * a"}]
    assert "since a ≥ 1 (3 ≥ 1), a ≤ 5 (3 ≤ 5)\n" in one_rule(tmp_path, {"cases": cases}, a=3).explain(detail="full")


def test_a_refusal_is_explained(tmp_path):
    cases = [{"when": "a < 1", "formula": "a"}, {"refuse": "not tested"}]
    text = squeezed(one_rule(tmp_path, {"cases": cases}, a=3).explain(detail="full"))
    assert "Out of range: y: not tested — a = 3" in text


def test_rows_go_in_a_table_with_their_cases_caps_and_totals(tmp_path):
    text = squeezed(method_of(tmp_path, LAYERED).evaluate(layered_inputs()).explain(detail="full"))
    # upper: 2 × 3 × (5 × 0.5 + 10 + 15 + 20 + 30) = 465; lower: 2 × 2 × 3 × 30 = 360
    assert "4.0–5.0 1.0 clay 25 0 b" in text
    assert "6.0–7.0 1.0 sand 35 35 → 30 120 a 1.0 35.0" in text
    assert "Subtotal 465 4.5 77.5" in text
    assert "Total 825 7.5 197.5" in text
    assert "= 197.5 m / 7.5 m = 26.333" in text
    assert "Left out: 4–5 m; 9–10 m; since soil ≠ sand" in text
    assert "b) Clay gives nothing" in text


def test_more_rows_add_no_steps(tmp_path):
    method = method_of(tmp_path, LAYERED)
    texts = [method.evaluate(layered_inputs(count)).explain(detail="full") for count in (10, 200)]
    few, many = (text[text.index("\nSteps") : text.index("\nTables")].count("\n") for text in texts)
    assert many <= few + 1


def test_small_numbers_in_a_column_keep_their_digits(tmp_path):
    rules = {"y": {"formula": "sum(x over t)"}}
    method = method_of(tmp_path, {"inputs": {"t": {"columns": {"x": {}}}}, "rules": rules, "outputs": ["y"]})
    for small, shown in ((0.0002, "0.0002"), (2e-9, "2e-9")):
        assert f"2 {shown} " in squeezed(method.evaluate({"t": [{"x": 5000}, {"x": small}]}).explain(detail="full"))


def test_depth_and_outputs_narrow_it(slope, tmp_path):
    def keys(result, **options):
        return [step["key"] for step in json.loads(result.explain(format="json", **options))["steps"]]

    result = slope.evaluate(WIDE_BELL)
    assert keys(result, depth=1) == ["R"]
    assert keys(result, depth=2) == ["zeta_1", "lambda_0", "N_s", "R"]
    assert keys(result) == ["ratio", "zeta_1", "lambda_0", "N_s", "R"]
    assert keys(method_of(tmp_path, LAYERED).evaluate(layered_inputs(), ["N_mean"])) == ["slices", "N_mean"]


def test_a_files_hash_and_remarks_are_shown(tmp_path):
    inputs = layered_inputs()
    remarks = (Remark("split", "note", {"en": "Split at tests.", "ja": "試験位置で分割"}),)
    inputs["layers"] = TableData(tuple(inputs["layers"]), "/somewhere/log.xml", "ab12", remarks)
    result = method_of(tmp_path, LAYERED).evaluate(inputs)
    assert "Read from log.xml (SHA-256 ab12)\nNote: Split at tests." in result.explain(detail="full")
    assert "試験位置で分割" in result.explain(lang="ja")


def test_other_readings_and_sensitivity(tmp_path):
    result = method_of(tmp_path, LAYERED).evaluate(layered_inputs(), ["R"])
    # literal: 465 + 2 × 2 × (35 + 40 + 45) = 945
    assert "How N is capped: literal 945 (+14.5 %)" in squeezed(result.explain(detail="full", readings=True))
    assert "945" in result.explain(format="html")
    assert "945" not in result.explain(detail="full")
    assert "upper: Perimeter p [1] 3 m 155 kN/m 0.5636" in squeezed(result.explain(sensitivity=True))
    data = json.loads(result.explain(format="json", readings=True, sensitivity=True))
    assert data["alternatives"][0]["values"] == {"R": pytest.approx(945)}
    assert any(entry["parameter"] == "spans[0].p" for entry in data["sensitivity"])


def test_an_overlay_and_a_call_are_shown_as_such(tmp_path):
    (tmp_path / "base.yaml").write_text(SLOPE, encoding="utf-8")
    (tmp_path / "office.yaml").write_text(
        "format: 1\nid: demo/office\nextends: demo/slope\nrules:\n"
        "  lambda_0: {value: 6 kN/m^2, title: Slope coefficient, reason: Our own tests gave less.}\n"
    )
    (tmp_path / "pair.yaml").write_text(
        "format: 1\nid: demo/pair\ninputs: {D: {unit: m}}\noutputs: [total]\nrules:\n"
        "  one: {call: demo/office, with: {D1: D, D3: 2 * D, A: 10 m^2, N: 20}}\n  total: {formula: 2 * one}\n"
    )
    text = squeezed(kijun.load(tmp_path)["demo/pair"].evaluate({"D": "1 m"}).explain(detail="full"))
    assert "replaced Our own tests gave less." in text
    assert "D₃ = 2·D = 2 × 1 m = 2 m" in text
    assert "one = R = 360 kN; By the method demo/office" in text
    assert "2 ≤ 2.2" in text


def test_japanese(slope):
    text = slope.evaluate({**WIDE_BELL, "D3": "2.3 m"}).explain(lang="ja")
    assert all(word in text for word in ("計算結果", "算定不可", "拡径比が2.2以下", "適用範囲外"))
    assert not any(word in text for word in ("Results", "Enlargement", "Not met", "since"))


@pytest.mark.parametrize("options", [{"format": "rtf"}, {"lang": "fr"}, {"depth": 0}, {"depth": "2"}])
def test_bad_options_are_refused(slope, options):
    with pytest.raises(kijun.InputError, match="hint"):
        slope.evaluate(WIDE_BELL).explain(**options)


def test_text_needs_nothing_heavy(tmp_path):
    (tmp_path / "slope.yaml").write_text(SLOPE, encoding="utf-8")
    script = (
        f"import sys, kijun; result = kijun.load({str(tmp_path)!r})['demo/slope'].evaluate({WIDE_BELL})\n"
        "heavy = ('sympy', 'pint', 'numpy', 'typst', 'docx')\n"
        "sys.modules.update(dict.fromkeys(heavy))\n"
        "print('1,280 kN' in result.explain(), '1,280' in result.explain(format='html'))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "True True\n"


def test_a_value_that_its_own_limit_withholds_is_marked(tmp_path):
    checks = {"most": {"require": "y <= 5", "level": "limit"}}
    keys = {"inputs": {"a": {}}, "rules": {"y": {"formula": "2 * a"}}, "checks": checks, "outputs": ["y"]}
    assert "(1)  y (withheld)" in method_of(tmp_path, keys).evaluate({"a": 3}).explain(detail="full")


def test_a_condition_names_only_the_values_that_it_came_to(tmp_path):
    rules = {"b": {"formula": "1 / (a - 3)"}, "y": {"cases": [{"when": "a in (3, b) or b > 0", "formula": "1"}]}}
    result = method_of(tmp_path, {"inputs": {"a": {}}, "rules": rules, "outputs": ["y"]}).evaluate({"a": 3})
    assert "y = 1   since a = 3\n" in result.explain(detail="full")


def test_the_longest_formula_in_the_deepest_chain(tmp_path):
    rules = {"y0": {"formula": " - ".join(["a"] * 99)}} | {f"y{i}": {"formula": f"y{i - 1} + 1"} for i in range(1, 145)}
    result = method_of(tmp_path, {"inputs": {"a": {}}, "rules": rules, "outputs": ["y144"]}).evaluate({"a": 1})
    assert "= 46 + 1 = 47" in result.explain(detail="full")
    assert all("47" in result.explain(format=format) for format in ("html", "latex", "markdown", "json"))


def test_a_finding_numbers_a_row_as_its_table_does_and_no_table_is_empty(tmp_path):
    text = """format: 1
id: braces
inputs: {bs: {title: Braces, columns: {l: {unit: m}}}}
rules: {n: {formula: ceil(sum(l over bs) / 4 m)}}
checks: {short: {each: bs, require: l <= 5 m, level: caution, title: Short}}
outputs: [n]"""
    report = method_of(tmp_path, text).evaluate({"bs": [{"l": "1 m"}, {"l": "6 m"}]}).explain(sensitivity=True)
    assert "Braces 2: l = 6 m" in report
    assert "No effect here" in report
    assert "Derivative" not in report
