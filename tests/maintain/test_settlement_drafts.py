"""What `check`, `diff` and overlays make of variants of the footing example."""

import re
import sys
from pathlib import Path

import pytest

import kijun

FOLDER = Path(__file__).parents[2] / "examples" / "footing-settlement"
TEXT = (FOLDER / "settlement.yaml").read_text("utf-8")
UNBOUNDED = re.sub(r"  stressed:\n(    .*\n)+", "", TEXT)


@pytest.fixture
def draft(tmp_path):
    def write(text):
        (tmp_path / "draft.yaml").write_text(text, "utf-8")
        return tmp_path / "draft.yaml"

    return write


@pytest.mark.parametrize(("slip", "codes"), [("", []), ("1.1 * ", ["jump"])])
def test_cases_that_meet_in_logarithms_jump_only_if_mistyped(draft, as_json, slip, codes):
    cases = f"""\
      - when: soil == 'clay' and given(sigma_p) and sigma_1 <= sigma_p
        formula: {slip}C_r * thickness / (1 + e_0) * log10(sigma_1 / sigma_0)
      - when: soil == 'clay' and given(sigma_p) and sigma_1 > sigma_p
        formula: thickness / (1 + e_0) * (C_r * log10(sigma_p / sigma_0) + C_c * log10(sigma_1 / sigma_p))
"""
    found = as_json("check", draft(re.sub(r"      - when: soil == 'clay' and given.*\n.*\n.*\n", cases, TEXT)))
    assert [each["code"] for each in (*found["warnings"], *found["not_proved"])] == codes


def test_the_value_that_needs_a_bound_is_named(draft, as_json):
    hints = [each["hint"] for each in as_json("check", draft(UNBOUNDED))["warnings"] if each["code"] == "divisor"]
    assert hints
    assert all("`sigma_0 > 0`" in hint for hint in hints)


def test_the_work_on_a_method_is_bounded_and_shown(draft, command, monkeypatch):
    monkeypatch.setattr("kijun.maintain.proofs.BUDGET", 100_000)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    first, second = (command("check", draft(UNBOUNDED)) for _ in range(2))
    assert first == second
    assert "the search reached its limit of work" in first[1]
    assert "not proved: this divisor in S_i is never zero" in first[1]
    assert "\rproving footing-settlement: S_i" in first[2]


def test_diff_has_a_line_for_each_row_that_changes(draft, command, as_json):
    arguments = FOLDER / "settlement.yaml", draft(TEXT.replace("value: 9.81", "value: 10")), "--cases", FOLDER
    out = command("diff", *arguments)[1]
    # At 4.5 m: 4 × 18 + 0.5 × 17 = 80.5 kPa in all, less 2.5 m of water.
    assert re.search(r"below.sigma_0 \(Firm clay\) +55.975 +55.5 +kPa +-0.85 % +FALLS", out)
    assert re.search(r"below.Delta_sigma +6 rows +6 rows", out)
    assert "1 with a value that falls" in out
    # Five stresses and three settlements change. The firm clay's falls too, as more of its load only recompresses it.
    assert "values in rows: 8 changed, of which 6 fell" in out
    stress = as_json("diff", *arguments)["cases"][0]["outputs"]["below.sigma_0"]
    assert (stress["falls"], [row["falls"] for row in stress["changed_rows"]]) == (True, [True] * 5)


def test_rows_in_another_unit_have_not_changed(draft, command):
    text = TEXT.replace("each: below\n    unit: mm", "each: below\n    unit: m")
    assert text != TEXT
    assert "0 of 1 case affected" in command("diff", FOLDER / "settlement.yaml", draft(text), "--cases", FOLDER)[1]


@pytest.mark.parametrize(
    ("keys", "basis"), [("", "assumed"), (", cite: notes", "printed"), (", basis: inferred", "inferred")]
)
def test_what_replaces_an_assumption_does_not_pass_as_printed(draft, keys, basis):
    overlay = (
        f"format: 2\nid: ours\nextends: footing-settlement\nrules: {{theta: {{value: 30 deg, reason: Ours{keys}}}}}"
    )
    assert kijun.load(FOLDER, draft(overlay))["ours"].program.items["theta"].about.basis == basis
