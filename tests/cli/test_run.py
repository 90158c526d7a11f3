import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from kijun.cli import COMMANDS

EXAMPLES = Path(__file__).parents[2] / "examples"
BELL = EXAMPLES / "me-a-2.yaml"


def outputs(text):
    return {name: output["value"] for name, output in json.loads(text)["outputs"].items()}


def test_text_and_json(command):
    status, out, err = command("run", BELL)
    assert (status, err, "3,262  kN" in out) == (0, "", True)
    status, out, _ = command("run", BELL, "--format", "json", "--output", "Rt_short")
    assert (status, outputs(out)) == (0, {"Rt_short": pytest.approx(6205.18, abs=0.006)})


def test_a_broken_limit_exits_1(command):
    status, out, _ = command("run", BELL, "--format", "json", "D3=2300mm")
    assert (status, outputs(out)) == (1, {"Rt_long": None, "Rt_short": None})


def test_a_method_with_values_and_a_ground_file(command, tmp_path):
    table = "bottom (m),soil,N,qu (kPa),diluvial\n12,sand,15,,\n22,clay,,400,true\n30,clay,,1400,true\n"
    (tmp_path / "g.csv").write_text(table)
    values = ["head=1m", "tip=24 m", "D1=1000mm", "D3=2.1m", "bell_rise=0.5m", "--format", "json"]
    for ground in (["--ground", tmp_path / "g.csv"], [f"ground={tmp_path / 'g.csv'}"]):
        assert outputs(command("run", "me-a-2", *ground, *values)[1])["Rt_long"] == pytest.approx(3262.04, abs=0.006)


def test_a_cell_can_be_set(command):
    status, out, _ = command("run", EXAMPLES / "me-a-1.yaml", "nodes[0].D2=3.4m")
    assert (status, "node 1: Enlargement ratio to the shaft above = 2.267" in out) == (1, True)


def test_ground_replaces_a_file_that_is_not_there(command, tmp_path):
    (tmp_path / "case.yaml").write_bytes((EXAMPLES / "me-a-1.yaml").read_bytes())
    status, _, err = command("run", tmp_path / "case.yaml")
    assert (status, "relative to the case file" in err) == (2, True)
    status, _, err = command("run", tmp_path / "case.yaml", "--ground", EXAMPLES / "boring.xml")
    assert (status, "`override` entries for it are not applied" in err) == (0, True)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("D1: 1 m", "D1: 1", "case.yaml:7:7: D1: 1 needs a unit, such as m"),
        ("D1: 1 m", "d1: 1 m", "did you mean D1?"),
        ("D1: 1 m", "D1:", "missing input: D1"),
        ("D1: 1 m", "D1: 1 m\n  D1: 2 m", "lines 7 and 8"),
        ("soil: sand", "soil: snad", "case.yaml:11:28: ground[0].soil"),
        ("bottom: 12 m", "bottom: 12,000 mm", "quotes"),
        ("inputs:", "input:", "did you mean inputs?"),
        ("me-a-2", "me-a2", "did you mean me-a-2?"),
        ("format: 1", "format: 2", "upgrade Kijun"),
        ("format: 1\n", "", "needs the key format"),
        ("format: 1", "format: 1\nedition: 2020", "has no edition 2020"),
    ],
)
def test_a_bad_case_file_exits_2_with_its_place(command, tmp_path, old, new, words):
    (tmp_path / "case.yaml").write_text(BELL.read_text("utf-8").replace(old, new, 1), "utf-8")
    status, out, err = command("run", tmp_path / "case.yaml")
    assert (status, out) == (2, "")
    assert words in err
    assert "case.yaml:" in err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["run", "absent.yaml"], "absent.yaml"),
        (["run", "me-a-3"], "did you mean"),
        (["run", BELL, "tip"], "write name=value"),
        (["run", BELL, "tip=1m", "tip=2m"], "set twice"),
        (["run", BELL, "ground[9].N=3"], "ground has 3 rows"),
        (["run", BELL, "--output", "Ra"], "has no output Ra"),
        (["run", BELL, "--rules", "absent"], "no file or folder absent"),
        (["run", BELL, "--hole", "B1"], "--hole goes with --ground"),
        (["run", EXAMPLES], "folder"),
        (["rnu"], "did you mean run?"),
        ([], "commands:"),
    ],
)
def test_bad_usage_exits_2(command, arguments, words):
    status, out, err = command(*arguments)
    assert (status, out) == (2, "")
    assert words in err


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_help(command, name):
    status, out, _ = command(name, "--help")
    assert (status, out.startswith(f"usage: kijun {name}")) == (0, True)


def test_list(command):
    assert {"me-a-1", "me-a-2", "screwed-pile"} <= {
        m["id"] for m in json.loads(command("list", "--format", "json")[1])["methods"]
    }
    assert "中間拡径部" in command("list", "--lang", "ja")[1]


def test_a_faulty_rule_file_exits_2(command, tmp_path):
    (tmp_path / "r.yaml").write_text("format: 1\nid: r\nrules: {y: {formula: x}}\noutputs: [y]\n")
    status, _, err = command("list", "--rules", tmp_path)
    assert (status, "r.yaml:3:22: unknown name x" in err) == (2, True)


def test_japanese_survives_an_ascii_locale():
    environment = {**os.environ, "LC_ALL": "C", "PYTHONIOENCODING": "ascii", "PYTHONUTF8": "0"}
    done = subprocess.run([sys.executable, "-m", "kijun", "list", "--lang", "ja"], env=environment, capture_output=True)
    assert (done.returncode, "拡底部" in done.stdout.decode("utf-8")) == (0, True)


LOGGED = """\
  ground:
    rows: [{bottom: 30 m, soil: sand, N: 40, liquefiable: false}]
    log:
      name: site.xml
      sha256: abc
      rows_sha256: def
      remarks: [{code: odd, level: caution, message: {en: A doubtful layer}}]
"""


def test_a_log_written_into_a_case_keeps_its_cautions(command, tmp_path):
    head, case = BELL.read_text("utf-8").partition("  ground:")[0], tmp_path / "case.yaml"
    case.write_text(head + LOGGED, "utf-8")
    assert "caution: A doubtful layer" in command("run", case)[1]
    assert "edited after they were read from site.xml" in command("explain", case)[1]
    for old, new, words in (("N: 40", "n: 40", "did you mean N?"), ("level: caution", "level: bad", "caution")):
        case.write_text(head + LOGGED.replace(old, new), "utf-8")
        status, _, err = command("run", case)
        assert (status, words in err, "case.yaml:" in err) == (2, True, True)


def test_a_case_names_itself_in_its_report(command, tmp_path):
    (tmp_path / "case.yaml").write_text(BELL.read_text("utf-8") + "title: Pier <P7>\nnote: Checked on site\n", "utf-8")
    page = command("explain", tmp_path / "case.yaml", "--format", "html")[1]
    assert ("Pier &lt;P7&gt;" in page, "Checked on site" in page) == (True, True)


def test_a_report_never_replaces_the_log_that_it_read(command, tmp_path):
    for name in ("me-a-1.yaml", "boring.xml"):
        (tmp_path / name).write_bytes((EXAMPLES / name).read_bytes())
    assert command("explain", tmp_path / "me-a-1.yaml", "-o", tmp_path / "boring.xml")[0] == 2
    assert (tmp_path / "boring.xml").read_bytes() == (EXAMPLES / "boring.xml").read_bytes()


ROW_OUTPUTS = """
format: 2
id: t
inputs: {k: {}, bolts: {label: name, columns: {name: {type: text}, F: {unit: kN}}}}
rules:
  use: {each: bolts, unit: kN, cases: [{when: F > 0, formula: k * F}, {absent: Slack}]}
  rare: {cases: [{when: k > 5, formula: k}, {absent: Usual}]}
checks: {small: {require: k < 9, level: limit, guards: bolts.use}}
outputs: [rare, bolts.use]
"""


def test_row_outputs_as_text_and_csv(command, tmp_path):
    (tmp_path / "t.yaml").write_text(ROW_OUTPUTS)
    words = ("run", "t", "bolts=[{name: =A1, F: 3 kN}, {name: b, F: -1 kN}]", "--rules", tmp_path / "t.yaml")
    lines = [line.split() for line in command(*words, "k=2")[1].splitlines()]
    assert lines[1:] == [
        ["rare", "absent"],
        ["bolts:"],
        ["#", "name", "use", "(kN)"],
        ["1", "=A1", "6"],
        ["2", "b", "-"],
    ]
    assert command(*words, "k=2", "--format", "csv")[1] == "name,use (kN),rare,status\n'=A1,6,,ok\nb,,,ok\n"
    status, out, _ = command(*words, "k=10")
    assert (status, out.splitlines()[2].split()) == (1, ["bolts.use", "withheld"])


@pytest.mark.parametrize("setting", ["tip=4x", "nodes[0].top=4x"])
def test_a_bad_value_on_the_command_line_isnt_blamed_on_the_file(command, setting):
    status, _, said = command("run", EXAMPLES / "me-a-1.yaml", setting)
    assert (status, said.splitlines()[0]) == (2, f"{setting.split('=')[0]}: 'x' is not a known unit")
