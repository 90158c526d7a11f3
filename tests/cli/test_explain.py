import json

import pytest

from explain.samples import SLOPE

VALUES = ["D1=1m", "D3=2.1m", "A=10m^2", "N=72"]


@pytest.fixture
def explain(tmp_path, command):
    (tmp_path / "slope.yaml").write_text(SLOPE, encoding="utf-8")

    def run(*arguments, case="demo/slope"):
        return command("explain", case, "--rules", tmp_path / "slope.yaml", *arguments)

    return run


def test_text_by_default(explain):
    status, out, err = explain(*VALUES)
    assert (status, err) == (0, "")
    assert "= 1,280 kN" in out


def test_json_extends_that_of_run(explain):
    data = json.loads(explain(*VALUES, "--format", "json", "--depth", "1", "--sensitivity")[1])
    assert (data["format"], data["status"], data["outputs"]["R"]["value"]) == (1, "ok", pytest.approx(1280))
    assert [step["key"] for step in data["steps"]] == ["R"]
    assert next(entry["left"] for entry in data["sensitivity"] if entry["parameter"] == "A") == pytest.approx(128)


@pytest.mark.parametrize(
    ("name", "start"),
    [("r.html", b"<!DOCTYPE"), ("r.PDF", b"%PDF"), ("r.docx", b"PK"), ("r.md", b"# "), ("r.tex", b"%")],
)
def test_the_name_after_o_gives_the_format(explain, tmp_path, name, start):
    assert explain(*VALUES, "-o", tmp_path / name) == (0, "", "")
    assert (tmp_path / name).read_bytes().startswith(start)


def test_a_broken_limit_is_still_explained(explain, tmp_path):
    status, _, err = explain("D1=1m", "D3=3m", *VALUES[2:], "--lang", "ja", "-o", tmp_path / "r.txt")
    assert status == 1
    assert "適用範囲外" in err
    assert "適用範囲外" in (tmp_path / "r.txt").read_text(encoding="utf-8")


def test_it_never_writes_over_what_it_reads(explain, tmp_path):
    case = tmp_path / "case.json"
    case.write_text(text := json.dumps({"format": 1, "method": "demo/slope"} | {"inputs": {"N": 1}}))
    for target in (case, tmp_path / "slope.yaml"):
        status, _, err = explain(*VALUES, "-o", target, case=case)
        assert (status, "being read" in err) == (2, True)
    assert case.read_text() == text


@pytest.mark.parametrize("arguments", [VALUES[:2], [*VALUES, "--depth", "0"], [*VALUES, "-o", "no/such/folder/r.html"]])
def test_bad_usage(explain, arguments):
    status, out, err = explain(*arguments)
    assert (status, out) == (2, "")
    assert "hint" in err


def test_a_name_that_tells_no_format_needs_one(explain, tmp_path):
    status, _, err = explain(*VALUES, "-o", tmp_path / "r.doc")
    assert (status, ".docx" in err, (tmp_path / "r.doc").exists()) == (2, True, False)
    assert explain(*VALUES, "-o", tmp_path / "r.doc", "--format", "text")[0] == 0


def test_a_record_given_as_a_case_is_named_as_one(command, explain, tmp_path):
    command("run", "demo/slope", "--rules", tmp_path / "slope.yaml", *VALUES, "--record", tmp_path / "r.json")
    status, _, err = command("run", tmp_path / "r.json")
    assert (status, "kijun verify" in err) == (2, True)


def test_only_the_case_is_called_required(command):
    assert command("explain")[2].endswith("required: CASE|METHOD\n")
