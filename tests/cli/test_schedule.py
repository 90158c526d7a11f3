"""A project of named cases, through every command. A tie carries 0.2 kN for each mm²."""

import csv
import io
import json
import re
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from jsonschema import Draft202012Validator

from explain.test_writers import HOSTILE, Page, needs_poppler, pdf_text, unspaced

ROOT = Path(__file__).parents[2]
LOGO = (ROOT / "examples/north-wing/logo.png").read_bytes()
RULES = """\
format: 2
id: tie
title: Tie
sources: {code: {title: The tie code}}
inputs:
  A: {unit: mm^2, above: 0 mm^2, title: Area}
  f: {unit: N/mm^2, title: Stress}
  T: {unit: kN, title: Tension}
rules:
  k: {value: 1, title: Factor, cite: code §1, basis: assumed, why: No holes are drilled.}
  R: {formula: k * f * A, unit: kN, title: Resistance, cite: code §2}
checks:
  size: {require: A <= 5000 mm^2, level: limit, title: Largest bar}
  holds: {require: T <= R, level: verify, title: The tie holds}
outputs: [R]
"""
HEAD = "format: 1\nmethod: tie\ninputs: {f: 200 N/mm^2, T: 90 kN}\n"
TIES = f"""{HEAD}project: {{name: North wing, job: 026, by: KS, date: 2026-12-21, logo: logo.png}}
cases:
  T1: {{A: 500 mm^2}}
  T2: {{A: 1000 mm^2, T: 250 kN}}
  T3: {{A: 600 mm^2, f: 300 N/mm^2}}
"""


@pytest.fixture
def kijun(command, tmp_path, monkeypatch):
    """Runs a command on `ties.yaml`."""
    monkeypatch.chdir(tmp_path)
    Path("tie.yaml").write_text(RULES, "utf-8")
    Path("logo.png").write_bytes(LOGO)

    def run(name, *arguments, text=TIES):
        Path("ties.yaml").write_text(text, "utf-8")
        return command(name, "ties.yaml", *arguments, "--rules", "tie.yaml")

    return run


def resistances(printed):
    return {name: case["outputs"]["R"]["value"] for name, case in json.loads(printed)["cases"].items()}


def report(kijun, format, *arguments, **text):
    assert kijun("explain", "--format", format, "-o", "report", *arguments, **text)[0] < 2
    return Path("report").read_bytes()


def word_texts(data, part):
    archive = zipfile.ZipFile(io.BytesIO(data))
    names = [name for name in archive.namelist() if name.startswith(f"word/{part}")]
    return ["".join(ElementTree.fromstring(archive.read(name)).itertext()) for name in sorted(names)]


def test_run_gives_a_row_for_each_case_and_the_worst_status(kijun):
    status, out, err = kijun("run")
    assert (status, err) == (1, "")
    rows = [line.split() for line in out.splitlines() if re.match(r"\s+T\d", line)]
    assert rows == [["T1", "100", "OK"], ["T2", "200", "NG"], ["T3", "180", "OK"]]
    printed = json.loads(kijun("run", "--format", "json")[1])
    assert (list(printed), printed["status"]) == (["format", "status", "cases"], "failed")
    assert json.loads(kijun("run", "--case", "T2", "--format", "json")[1]) == printed["cases"]["T2"]
    assert kijun("run", "--case", "T1")[0] == 0
    one, whole = (json.loads((ROOT / f"schemas/{n}.schema.json").read_text("utf-8")) for n in ("result", "schedule"))
    whole["properties"]["cases"]["additionalProperties"] = one
    Draft202012Validator(whole).validate(printed)


def test_a_value_on_the_command_line_holds_in_every_case(kijun):
    assert resistances(kijun("run", "f=100 MPa", "--format", "json")[1]) == {"T1": 50, "T2": 100, "T3": 60}


def test_a_name_is_kept_as_it_is_written(kijun):
    names = ["10", "1", "01", "1.0", "1.10", "NO", "no", "true", "null", "2026-12-21", "杭Ａ－１", "P1", "Ｐ１"]
    text = HEAD + "cases:\n" + "".join(f"  {name}: {{A: {n * 5} mm^2}}\n" for n, name in enumerate(names, 1))
    found = resistances(kijun("run", "--format", "json", text=text)[1])
    assert (list(found), list(found.values())) == (names, pytest.approx(list(range(1, len(names) + 1))))
    for n, name in enumerate(names, 1):
        picked = json.loads(kijun("run", "--case", name, "--format", "json", text=text)[1])
        assert picked["outputs"]["R"]["value"] == pytest.approx(n)


@pytest.mark.parametrize(
    ("cases", "said"),
    [
        ("{a: {A: 5 mm^2}, b: {A: 5 kN}}", "case b: A"),
        ("{a: {A: 5 mm^2}, b: {}}", "case b: "),
        ("{a: {A: 5 mm^2}, b: {A: 5 mm^2, TT: 1 kN}}", "case b: .*TT"),
        ("{a: {}, b: {}, c: {A: 5 mm^2}}", "cases a, b: "),
        ("{a: {A: 5 mm^2}, a: {A: 6 mm^2}}", "twice"),
        ("{1: {A: 5 mm^2}, '1': {A: 6 mm^2}}", "twice"),
        ("{a: {A: 5 mm^2}, 'a ': {A: 6 mm^2}}", "both print as a"),
        ("{'': {A: 5 mm^2}}", "not empty"),
        ("{a: 5 mm^2}", "cases.a"),
        ("[{A: 5 mm^2}]", "cases"),
        ("{}", "cases"),
    ],
)
def test_a_bad_case_names_itself_and_its_line(kijun, cases, said):
    status, out, err = kijun("run", text=f"{HEAD}cases: {cases}\n")
    assert (status, out) == (2, "")
    assert re.match(rf"ties.yaml:\d:\d+: .*{said}", err), err


@pytest.mark.parametrize(
    "arguments",
    [
        ("sweep", "--vary", "T=10kN:20kN:10kN"),
        ("solve", "--vary", "A=100mm^2:900mm^2", "--target", "R=100kN"),
    ],
)
def test_a_command_for_one_case_asks_which(kijun, arguments):
    status, _, err = kijun(*arguments)
    assert (status, "--case NAME: T1, T2, T3" in err) == (2, True), err
    assert kijun(*arguments, "--case", "T1")[0] == 0
    assert "there is no case T9" in kijun(*arguments, "--case", "T9")[2]


def test_the_report_has_the_schedule_then_what_is_shared_then_each_case(kijun):
    text = report(kijun, "text").decode()
    places = [text.index(words) for words in ("Schedule", "No holes are drilled", "Case T1", "Case T2", "Case T3")]
    assert (places, text.count("No holes are drilled")) == (sorted(places), 1)
    assert re.search(r"T2 .* 200 .* 1\.25 +NG", text)  # 250 kN on 200 kN
    page = Page(report(kijun, "html").decode())
    assert len(page.ids) == len(set(page.ids))
    assert {link[1:] for link in page.links if link.startswith("#")} <= set(page.ids)


@needs_poppler
def test_every_page_has_the_job_the_case_and_its_number(kijun):
    pages = pdf_text(report(kijun, "pdf")).split("\f")[:-1]
    feet = [f"North wing · Job 026 · {part}" for part in ("Schedule", "Case T1", "Case T2", "Case T3")]
    for number, (page, foot) in enumerate(zip(pages, feet, strict=True), 1):
        assert foot in page
        assert f"page {number}/4" in page
    word = report(kijun, "docx")
    assert [foot in footer for foot, footer in zip(feet, word_texts(word, "footer"), strict=True)] == [True] * 4
    assert LOGO in map((archive := zipfile.ZipFile(io.BytesIO(word))).read, archive.namelist())


@pytest.mark.parametrize(
    "format", ["text", "markdown", "latex", "html", "docx", pytest.param("pdf", marks=needs_poppler)]
)
def test_a_name_and_the_title_block_stay_text(kijun, format):
    project = dict.fromkeys(("name", "job", "by", "checked", "date"), f"</style>{HOSTILE}")
    text = HEAD + yaml.safe_dump({"project": project, "cases": {HOSTILE: {"A": "5 mm^2"}, "b": {"A": "9000 mm^2"}}})
    written = report(kijun, format, text=text)
    if format == "latex":
        assert (rb"\input" in written, written.count(rb"\textbackslash{}input\{x\} \#read") >= 7) == (False, True)
        return
    if format == "markdown":
        written = pytest.importorskip("markdown_it").MarkdownIt().enable("table").render(written.decode()).encode()
    if format in ("markdown", "html"):
        page = Page(written.decode())
        assert not page.tags & {"script", "em"}
        read = page.text
    else:
        read = {"text": bytes.decode, "pdf": pdf_text, "docx": lambda data: word_texts(data, "doc")[0]}[format](written)
    assert unspaced(read).count(unspaced(HOSTILE.partition("\x1b")[0])) >= 7
    assert "\x1b" not in read


def test_a_name_is_no_formula_in_a_spreadsheet(kijun):
    text = HEAD + yaml.safe_dump({"cases": {name: {"A": "500 mm^2"} for name in ("=1+1", "@a", 'b,"c"')}})
    rows = list(csv.reader(io.StringIO(kijun("run", "--format", "csv", text=text)[1])))
    assert [(row[0], float(row[1])) for row in rows[1:]] == [("'=1+1", 100), ("'@a", 100), ('b,"c"', 100)]


@pytest.mark.parametrize(
    ("data", "said"),
    [(None, "there is no logo"), (b"<svg/>", "isn't a PNG or JPEG"), (LOGO[:-40], "cut short")],
    ids=repr,
)
def test_a_bad_logo_stops_the_report_and_not_the_run(kijun, data, said):
    Path("logo.png").write_bytes(data) if data else Path("logo.png").unlink()
    status, _, err = kijun("explain", "-o", "report.html")
    assert (status, said in err, Path("report.html").exists()) == (2, True, False)
    assert kijun("run")[0] == 1


def test_progress_is_shown_on_a_terminal_only(kijun, monkeypatch):
    assert kijun("explain")[2] == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    shown = kijun("explain")[2]
    assert ("explaining case 2 of 3" in shown, shown.endswith("\r\x1b[K")) == (True, True)
    assert "計算書を作成中: ケース 2/3" in kijun("explain", "--lang", "ja")[2]


def test_a_record_holds_every_case_and_names_the_one_that_was_edited(kijun, command):
    kijun("run", "--record", "record.json")
    record = json.loads(Path("record.json").read_text("utf-8"))
    Draft202012Validator(json.loads((ROOT / "schemas/record.schema.json").read_text("utf-8"))).validate(record)
    assert command("verify", "record.json", "--rules", "tie.yaml")[0] == 0
    record["cases"]["T3"]["outputs"]["R"]["value"] = 190
    Path("record.json").write_text(json.dumps(record), "utf-8")
    status, out, _ = command("verify", "record.json", "--format", "json")
    found = [(difference["kind"], difference["part"]) for difference in json.loads(out)["differences"]]
    assert (status, found) == (1, [("altered", "cases.T3"), ("recomputed", "cases.T3.outputs.R")])


def test_diff_reruns_each_case(command, kijun):
    Path("cases").mkdir()
    Path("cases/ties.yaml").write_text(TIES + "  T4: {A: 5 kN}\n", "utf-8")
    Path("new.yaml").write_text(RULES.replace("value: 1,", "value: 0.5,"), "utf-8")
    found = json.loads(command("diff", "tie.yaml", "new.yaml", "--cases", "cases", "--format", "json")[1])["cases"]
    assert [case["case"].rpartition(": ")[2] for case in found] == ["T1", "T2", "T3", "T4"]
    assert [case["outputs"]["R"]["new"] for case in found[:3]] == [50, 100, 90]
    assert [case["status_changed"] for case in found] == [True, False, False, False]
    assert found[3]["new"]["error"].startswith("case T4: ")


def test_the_schedule_shows_the_small_table_that_sets_a_case_apart(command):
    text = command("explain", ROOT / "examples/north-wing/project.yaml", "--detail", "summary")[1]
    assert re.search(r"P1 .* 17 / 2\.6 / 0\.5 .*\n.*\n.*P3 .* 17 / 3(\.0)? / 0\.5 ", text)
