"""Row outputs, absent values and equations in batch, sweep and solve. Expected values are worked by hand."""

import json

import pytest

RULES = """
format: 2
id: t
inputs: {a: {}}
tables: {parts: {columns: {v: {}}, data: [{v: 1}, {v: 2}]}}
rules:
  w: {each: parts, cases: [{when: a * v > 1, formula: a * v}, {absent: Too small}]}
  x: {equation: x^2 == a, between: [0, 10]}
  late: {cases: [{when: a >= 3, formula: a}, {absent: Too early}]}
checks:
  enough: {each: parts, require: a * v >= 2, level: verify, guards: [parts.w]}
outputs: [x, late, parts.w]
"""


@pytest.fixture
def run(command, tmp_path):
    (rules := tmp_path / "t.yaml").write_text(RULES)
    return lambda verb, *arguments: command(verb, "t", *arguments, "--rules", rules)


def test_batch(run, tmp_path):
    (rows := tmp_path / "rows.csv").write_text("a\n1\n4\n")
    lines = run("batch", rows)[1].splitlines()
    assert lines[0] == "a,x,late,parts.w,status,reason"
    assert lines[1].startswith('1,1,,"[null, 2.0]",failed,') and lines[2] == '4,2,4,"[4.0, 8.0]",ok,'
    assert json.loads(run("batch", rows, "--format", "json")[1])["rows"][0]["outputs"]["parts.w"] == [None, 2]


@pytest.mark.parametrize("values", ["1,4", "1:4:0.01"])
def test_sweep(run, tmp_path, values):
    status, out, _ = run("sweep", "--vary", f"a={values}", "--plot", tmp_path / "plot.svg")
    assert (status, out.splitlines()[1].split()[:6]) == (0, ["1", "1", "–", "[–;", "2]", "failed"])
    assert run("sweep", "--vary", f"a={values}", "--format", "csv")[1].splitlines()[-1] == '4,2,4,"[4.0, 8.0]",ok,'


def test_solve(run):
    def solved(*targets):
        return run("solve", "--vary", "a=0:9", *(word for target in targets for word in ("--target", target)))

    assert solved()[1].startswith("a = 2\n")  # by the check that guards only the row output
    assert solved("x>=1.5")[1].startswith("a = 2.25\n")
    assert solved("late>=1")[1].startswith("a = 3\n  any less: late has no value")
    assert "a value for each row can't have a target" in solved("parts.w>=1")[2]
