import csv
import io
import json
import sys

import openpyxl
import pytest
import yaml

from me_a_longhand import PILE, with_units
from slope import ID, RULES

CLEAN = "id,D1 (mm),D3 (m),A (m²),N\nP1,1000,2.000,10,72\nP2,1500,2.85,3,10\nP3,1000,2.5,1,30\n"
ANSWERS = [("ok", pytest.approx(1440)), ("ok", pytest.approx(80)), ("out_of_range", None)]


@pytest.fixture
def batch(command, tmp_path):
    def run(table, *arguments):
        (tmp_path / "rows").write_bytes(table.encode() if isinstance(table, str) else table)
        return command("batch", ID, tmp_path / "rows", "--rules", RULES, *arguments)

    return run


def answers(out):
    return [(row["status"], row["outputs"]["R"]) for row in json.loads(out)["rows"]]


def test_the_table_comes_back_with_its_results(batch):
    assert batch(CLEAN) == (
        1,
        "id,D1 (mm),D3 (m),A (m²),N,R (kN),status,reason\nP1,1000,2.000,10,72,1440,ok,\nP2,1500,2.85,3,10,80,ok,\n"
        "P3,1000,2.5,1,30,,out_of_range,Not met: Enlargement ratio at most 2.2\n",
        "note: copied, and not read as inputs: id\n3 rows: 2 ok, 1 out_of_range\n",
    )
    assert batch("D3 (m)\n2\n", "D1=1 m", "A=10 m2", "N=72")[:2] == (0, "D3 (m),R (kN),status,reason\n2,1440,ok,\n")


@pytest.mark.parametrize(
    "table",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("m²", "㎡").replace("P", "杭").encode("cp932"),
        CLEAN.replace("\n", "\r\n") + ",,,,\r\n\x1a",
        CLEAN.replace("\n", "\r").rstrip(),
        CLEAN.replace(",", "\t"),
        CLEAN.replace("id", "N_s").replace("D1 (mm)", "D1_mm"),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", " , ").replace("\n", "\n\n"),
        CLEAN.replace("1500", '"1,500"').replace("2.85", "285 cm").replace("72", "７２"),
        CLEAN.replace("P2", '"P\n2"').replace("D1 (mm)", '"D1\n(mm)"'),
        "Piles of block A\n\n" + CLEAN.replace("P3", "# checked\n" + CLEAN.split("\n")[0] + "\nP3"),
        "id,D1,D3,A,N\n,mm,m,m2,-\n" + CLEAN.split("\n", 1)[1],
    ],
)
@pytest.mark.parametrize("piece", [64, 2**19])
def test_however_it_was_saved(batch, monkeypatch, table, piece):
    monkeypatch.setattr("kijun.sheets.stream._PIECE", piece)
    assert answers(batch(table, "--format", "json")[1]) == ANSWERS


def test_the_decimal_mark_is_decided_by_the_whole_file(batch, monkeypatch):
    monkeypatch.setattr("kijun.sheets.stream._PIECE", 64)
    table = "D1 (m)\tD3 (m)\tA (m2)\tN\n" + "1\t1\t1,500\t30\n" * 20
    assert answers(batch(table + "1\t1,5\t1\t30\n", "--format", "json")[1])[0] == ("ok", 120)
    assert answers(batch(table + "1\t1.5\t1\t30\n", "--format", "json")[1])[0] == ("ok", 120_000)
    assert "may mark decimals or thousands" in batch(table)[1]


def test_bad_rows_get_reasons(batch):
    cells = ["1000,2,10,", "1000,2,10,nan", "1000,2 kN,10,5", "-1,2,10,5", "0,2,10,5", "1000,2,5,10,5", "1000,2"]
    reasons = [
        "N: the value is missing",
        "not a number",
        "is a force",
        "isn't possible",
        "by zero",
        "6 cells",
        "missing",
    ]
    out = batch(CLEAN + "".join(f"P,{row}\n" for row in cells))[1]
    for row, reason in zip(list(csv.DictReader(io.StringIO(out)))[3:], reasons, strict=True):
        assert (row["R (kN)"], row["status"], reason in row["reason"]) == ("", "invalid", True), row


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("", "is empty"),
        (CLEAN.split("\n")[0], "no rows"),
        (CLEAN.replace(" (mm)", ""), "the column D1 needs a unit"),
        (CLEAN.replace("mm", "kN"), "is a force"),
        (CLEAN.replace(",N", ",blows"), "missing input: N"),
        (CLEAN.replace("id", "D3 (mm)"), "both give D3"),
        (CLEAN.replace(",N", ",n"), "did you mean N"),
        (CLEAN + '"P4,1\nP5,1\n', "never closed"),
        (b"\x89PNG\r\n\0\0\0", "not a text file"),
    ],
)
def test_a_bad_table_leaves_an_older_result_whole(batch, tmp_path, table, message):
    (tmp_path / "out.csv").write_text("older")
    status, out, err = batch(table, "-o", tmp_path / "out.csv")
    assert (status, out, message in err) == (2, "", True), err
    assert {path.name: path.stat().st_size for path in tmp_path.glob("*out*")} == {"out.csv": 5}


def test_text_stays_text_in_spreadsheets(batch, tmp_path):
    table = CLEAN.replace("P1", "=1+1").replace("P2", "-5").replace("P3", "#N/A").replace("id", "@id")
    assert [row[0] for row in csv.reader(io.StringIO(batch(table)[1]))] == ["'@id", "'=1+1", "-5", "#N/A"]
    batch(table, "-o", tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [
        (text, "s") for text in ("@id", "=1+1", "-5", "#N/A")
    ]
    assert [cell.value for cell in sheet[3]][1:7] == [1500, 2.85, 3, 10, 80, "ok"]
    assert answers(batch((tmp_path / "out.xlsx").read_bytes(), "--format", "json")[1]) == ANSWERS


def test_the_results_never_replace_the_table(batch, tmp_path):
    assert batch(CLEAN, "-o", tmp_path / "rows")[0] == 2
    assert (tmp_path / "rows").read_text("utf-8") == CLEAN


def test_the_results_never_replace_the_case_or_its_log(command, tmp_path):
    files = {
        "case.json": json.dumps(
            {"format": 1, "method": "me-a-1", "inputs": with_units(PILE) | {"ground": {"file": "log.csv"}}}
        ),
        "log.csv": "bottom (m),soil,N\n60,sand,50\n",
        "rows.csv": "tip (m)\n40\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    for name, text in files.items():
        status, _, err = command("batch", tmp_path / "case.json", tmp_path / "rows.csv", "-o", tmp_path / name)
        assert (status, "is being read" in err, (tmp_path / name).read_text()) == (2, True, text)


def test_a_files_name_never_belies_its_format(batch, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "can't be written as .xls" in batch(CLEAN, "-o", "out.xls")[2]
    assert "isn't a name for csv" in batch(CLEAN, "-o", "out.xlsx", "--format", "csv")[2]
    assert batch(CLEAN, "-o", "-") == batch(CLEAN)
    assert not [*tmp_path.glob("out*"), *tmp_path.glob("-")]


def test_older_results_in_the_table_cannot_pass_for_the_new_ones(batch):
    again = batch(batch(CLEAN)[1], "F=6")[1]
    assert again.splitlines()[0].endswith("N,copied R (kN),copied status,copied reason,R (kN),status,reason")
    assert next(csv.DictReader(io.StringIO(again)))["R (kN)"] == "720"
    out = batch("x,x,N\na,b,1\n", "D1=1m", "D3=2m", "A=1m2", "--format", "json")[1]
    assert json.loads(out)["rows"][0]["labels"] == {"x": "a", "copied x": "b"}


def test_progress_is_shown_on_a_terminal(batch, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "\r100%  3 rows" in batch(CLEAN)[2]


def test_columns_replace_inputs_and_cells_of_a_case(command, tmp_path):
    case = {"format": 1, "method": "me-a-1", "inputs": with_units(PILE | {"tip": 30.0})}
    case["inputs"]["nodes"][0]["top"] = "9 m"
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(case))
    (tmp_path / "rows.csv").write_text("tip (m),nodes[0].top (cm),averaging,N_tip\n40,1600,each,\n40,1600,Mean,\n")
    status, out, _ = command("batch", tmp_path / "case.yaml", tmp_path / "rows.csv", "--format", "json")
    found = [row["outputs"]["Ra_long"] for row in json.loads(out)["rows"]]
    assert (status, found) == (0, pytest.approx([21731.24, 22377.88], abs=0.005))
    for heading, message in (("nodes[1].top (m)", "nodes has 1 row"), ("N_tipp", "did you mean N_tip")):
        (tmp_path / "rows.csv").write_text(f"tip (m),{heading}\n40,16\n")
        assert message in command("batch", tmp_path / "case.yaml", tmp_path / "rows.csv")[2]
