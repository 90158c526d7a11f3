import json

import pytest

import kijun
from explain.samples import LAYERED, SLOPE, method_of
from kijun.explain import show


def test_a_rule_with_its_cases_range_source_and_neighbours(tmp_path):
    text = show(method_of(tmp_path, SLOPE), "zeta_1")
    for piece in ("ζ₁ = 1 − (ratio − 1.9)   if 1.9 < ratio ≤ 2.2", "[sheet §3]", "The sheet prints 1.8 once."):
        assert piece in text
    assert "    ratio ≤ 2.2\n" in text[text.index("Range of validity") :]
    assert "Enlargement ratio" in text[text.index("Depends on") : text.index("Used by")]
    assert "Allowable uplift" in text[text.index("Used by") :]


def test_a_method_lists_what_it_takes(tmp_path):
    text = show(method_of(tmp_path, SLOPE))
    assert all(piece in text for piece in ("D₁: ≥ 0 m", "F: default 3", "cap 60", "Why: Model tests."))
    assert "way: safe | literal; default safe; reading" in show(method_of(tmp_path, LAYERED))


def test_json_and_latex(tmp_path):
    method = method_of(tmp_path, SLOPE)
    rule = json.loads(show(method, "ratio", format="json"))["rule"]
    assert rule["cases"][0]["formula"] == {"text": "D₃ / D₁", "latex": r"\dfrac{D_{3}}{D_{1}}"}
    assert (set(rule["uses"]), set(rule["used_by"])) == ({"D1", "D3"}, {"zeta_1", "check:ratio_limit"})
    assert rule["written_at"].endswith("rules.yaml:15")
    assert r"\dfrac{D_{3}}{D_{1}}" in show(method, "ratio", format="latex")


def expansion(method, rule):
    entries = json.loads(show(method, rule, format="json", expand=True))["expanded"][rule]
    return [" ".join(line.split()) for entry in entries for line in entry["definition"]]


def test_expanded_in_terms_of_the_inputs(tmp_path):
    assert expansion(method_of(tmp_path, SLOPE), "R") == [
        "R = 8.0 kN/m² × ζ₁ × min(N, 60) × A / F",
        "ζ₁ = 1 if D₃ / D₁ ≤ 1.9",
        "ζ₁ = 1 − (D₃ / D₁ − 1.9) if 1.9 < D₃ / D₁ ≤ 2.2",
    ]


def test_sums_stay_sums(tmp_path):
    lines = expansion(method_of(tmp_path, LAYERED), "R")
    assert lines[:2] == ["R = Σ[slices](r)", "r = 2 kN/m² × min(N, most) × p × thickness if soil = sand"]


def test_what_is_put_in_gets_its_brackets(tmp_path):
    rules = {"s": {"formula": "a - b"}, "q": {"formula": "a / b"}, "y": {"formula": "1 - s + s^2 / q - q * -s"}}
    method = method_of(tmp_path, {"inputs": {"a": {}, "b": {}}, "rules": rules, "outputs": ["y"]})
    assert expansion(method, "y") == ["y = 1 − (a − b) + (a − b)² / (a / b) − a / b × (−(a − b))"]


def test_doubling_rules_do_not_explode(tmp_path):
    rules = {"y0": {"formula": "a"}} | {f"y{i}": {"formula": f"y{i - 1} * y{i - 1}"} for i in range(1, 100)}
    method = method_of(tmp_path, {"inputs": {"a": {}}, "rules": rules, "outputs": ["y99"]})
    assert sum(map(len, expansion(method, "y99"))) < 10_000


def test_an_unknown_rule(tmp_path):
    with pytest.raises(kijun.KijunError, match="did you mean zeta_1"):
        show(method_of(tmp_path, SLOPE), "zeta_l")


def test_everything_in_the_catalogue_can_be_shown(catalogue):
    for method in catalogue.values():
        for key in list(method.program.items)[::13]:
            assert json.loads(show(method, key, format="json"))["rule"]["key"] == key
            assert key.removeprefix("check:") in show(method, key, lang="ja")
