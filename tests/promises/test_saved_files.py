"""Rule files, case files, ground tables and records saved with an earlier release open whole."""

import hashlib
import json
from pathlib import Path

import pytest

import kijun
from promises.surface import SAVED, released, run

RESULTS = released("results")


def answer(line):
    status, out, err = run(f"{line} --format json")
    assert status != 2, err
    return json.loads(out)


def assert_same_result(now, then):
    assert (now["method"], now.get("edition")) == (then["method"], then.get("edition"))
    for name, output in then["outputs"].items():
        assert now["outputs"][name]["unit"] == output["unit"], name
        value = output["value"]
        assert now["outputs"][name]["value"] == (pytest.approx(value, rel=1e-9) if type(value) is float else value), (
            name
        )
    assert then["readings"].items() <= now["readings"].items()
    old, new = ({(finding["check"], finding["level"]) for finding in side["findings"]} for side in (then, now))
    assert old <= new
    assert {level for _, level in new - old} <= {"caution"}
    assert now["status"] == ("caution" if new and then["status"] == "ok" else then["status"])


@pytest.mark.parametrize("folder", ["rules", "on-catalogue"])
def test_rule_files_pass_their_examples(folder):
    """The answers in the examples are worked by hand."""
    status, out, err = run(f"test {folder}")
    assert status == 0, out + err


def test_rule_files_are_still_sound():
    assert answer("check rules")["problems"] == []


def test_rule_files_keep_their_fingerprints():
    catalogue = kijun.load("rules")
    assert {name: catalogue[name].fingerprint for name in RESULTS["fingerprints"]} == RESULTS["fingerprints"]


@pytest.mark.parametrize("case", RESULTS["cases"])
def test_a_case_gives_its_result(case):
    assert_same_result(answer(f"run {case} --rules rules"), RESULTS["cases"][case])


def test_a_report_keeps_the_words_and_the_figure():
    status, page, _ = run("explain cases/files.yaml --rules rules --format html")
    words = ["An invented code", "We use one factor.", "Table 2 prints 3.", "The lower bound of invented tests."]
    words += ["Loose sand", "Quick", "Holding", "Ours"]
    assert (status, [text for text in words if text not in page]) == (1, [])
    assert "Anchor A1" in run("explain cases/typed.yaml --rules rules")[1]


def test_a_log_saved_in_a_case_keeps_its_hash():
    run("run cases/logged.yaml --rules rules --record new.json")
    digest = hashlib.sha256(Path("examples/boring.xml").read_bytes()).hexdigest()
    assert json.loads(Path("new.json").read_text("utf-8"))["files"]["ground"]["sha256"] == digest


@pytest.mark.parametrize("file", ["ground.csv", "ground.yaml"])
def test_a_ground_table_gives_its_rows(file):
    for now, then in zip(answer(f"ground {file}")["ground"], released("ground-rows"), strict=True):
        assert then.items() <= now.items()


@pytest.mark.parametrize("case", sorted(path.name for path in (SAVED / "examples").glob("*.yaml")))
def test_a_case_of_a_built_in_method_runs(case):
    """Its values are not held, since a wrong one may be corrected."""
    assert answer(f"run examples/{case}")["outputs"]


def test_an_overlay_still_reaches_into_a_built_in_method():
    case = Path("examples/me-a-1.yaml")
    built_in = answer(f"run {case} N_tip=50")["outputs"]["Ra_long"]["value"]
    case.write_text(case.read_text("utf-8").replace("method: me-a-1", "method: saved/me-a"), "utf-8")
    own = answer(f"run {case} N_tip=50 --rules on-catalogue")["outputs"]["Ra_long"]["value"]
    # (150 − 100) kN/m² · 50 · π · (3 m)² / 4 / 3
    assert built_in - own == pytest.approx(5890.49, abs=0.01)


@pytest.mark.parametrize(("rules", "installed"), [("--rules rules", "same"), ("", "absent")])
def test_a_record_of_own_rules_verifies(rules, installed):
    found = answer(f"verify records/own.json {rules}")
    assert (found["verified"], found["installed"], found["differences"]) == (True, installed, [])


def test_a_record_of_a_built_in_method_differs_only_as_installed():
    found = answer("verify records/me-a-1.json")
    assert [difference for difference in found["differences"] if difference["kind"] != "installed"] == []
    # Me-A's anchorage of a lower slope has been corrected since.
    assert (found["installed"], "Ls_l" in [each["part"] for each in found["differences"]]) == ("different", True)


def test_an_altered_record_is_still_found_out():
    found = {(each["kind"], each["part"]) for each in answer("verify records/altered.json")["differences"]}
    assert found == {("altered", "inputs.d"), ("recomputed", "outputs.R")}
