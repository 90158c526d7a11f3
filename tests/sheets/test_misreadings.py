"""Ordinary files that are easy to misread in silence, through each reader that can meet them."""

import csv
import datetime as dt
import io
import json
import zipfile
from pathlib import Path

import openpyxl
import pandas as pd
import polars as pl
import pytest

import kijun
from ground.samples import cells, read, refusal, workbook
from kijun.language.errors import InputError
from kijun.read.quantities import parse_unit
from kijun.sheets import parse_table

FAULTS = Path(__file__).parent / "faults"
RULES = FAULTS / "difference.yaml"
COLUMNS = {"a": parse_unit("m"), "b": parse_unit("m"), "pile": None}
SHEET, BOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"
ASKS = '<calcPr calcId="124519" fullCalcOnLoad="1"/>'
EXCEL = '<calcPr calcId="191029"/>'
LIBREOFFICE = '<calcPr iterateCount="100" refMode="A1" iterate="false" iterateDelta="0.001"/>'
BY_HAND = '<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>'


def fault(name):
    return (FAULTS / name).read_bytes()


def changed(data, *changes):
    """A workbook with some of its XML replaced. A change is a part's name, a text in it, and another text."""
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out := io.BytesIO(), "w") as new:
        parts = {name: old.read(name).decode() for name in old.namelist()}
        for name, before, after in changes:
            assert before in parts[name]
            parts[name] = parts[name].replace(before, after)
        for name, part in parts.items():
            new.writestr(name, part)
    return out.getvalue()


def as_csv(rows):
    return "".join(",".join(map(str, row)) + "\n" for row in rows).encode()


def table(data):
    return list(parse_table(data, "t", COLUMNS).rows)


@pytest.fixture
def batch(command, tmp_path):
    def run(data, *arguments):
        (tmp_path / "rows").write_bytes(data)
        return command("batch", "f/tie", tmp_path / "rows", "--rules", RULES, *arguments)

    return run


def column(out, heading="y (m)"):
    return [row[heading] for row in csv.DictReader(io.StringIO(out))]


def with_formula(cell, settings):
    formula = '<c r="B3"><f>1+1</f><v>0</v></c>'
    return changed(fault("uncomputed-batch.xlsx"), (SHEET, formula, cell), (BOOK, ASKS, settings))


def test_an_uncomputed_formula_is_no_blow_count():
    message = refusal(fault("uncomputed-ground.xlsx"))
    assert "never computed" in message
    assert "recalculate and save" in message


@pytest.mark.parametrize(
    ("cell", "settings"),
    [
        ('<c r="B3"><f>1+1</f><v>0</v></c>', ASKS),
        ('<c r="B3"><f>1+1</f><v>7</v></c>', '<calcPr fullCalcOnLoad="true"/>'),
        ('<c r="B3" t="str"><f>1+1</f><v></v></c>', ASKS),
        ("<c><f>1+1</f><v>0</v></c>", ASKS),
        ('<c r="B3"><f t="shared" si="0"/><v>0</v></c>', ASKS),
        ('<c r="B3"><f>1+1</f><v>0</v></c>', '<calcPr calcCompleted="0"/>'),
        ('<c r="B3"><f>1+1</f><v>0</v></c>', BY_HAND),
        ('<c r="B3"><f>1+1</f></c>', EXCEL),
        ('<c r="B3"><f>1+1</f><v/></c>', ""),
        ('<c r="B3" t="str"><f>1+1</f></c>', ""),
    ],
)
def test_an_uncomputed_formula_is_no_value(batch, cell, settings):
    data = with_formula(cell, settings)
    status, out, _ = batch(data)
    assert (status, column(out), column(out, "status")) == (1, ["2", ""], ["ok", "invalid"])
    assert "save the workbook" in column(out, "reason")[1]
    with pytest.raises(InputError, match="never computed"):
        table(data)


def test_a_sheet_may_ask_for_the_calculation_itself(batch):
    data = with_formula('<c r="B3"><f>1+1</f><v>0</v></c>', EXCEL)
    data = changed(data, (SHEET, "</sheetData>", '</sheetData><sheetCalcPr fullCalcOnLoad="true"/>'))
    assert column(batch(data)[1]) == ["2", ""]


def test_an_uncomputed_array_formula_fills_no_cell(batch):
    array = '<c r="B2"><f t="array" ref="B2:B3">{1;2}</f><v>0</v></c>'
    data = changed(with_formula('<c r="B3"><v>0</v></c>', ASKS), (SHEET, '<c r="B2"><v>2</v></c>', array))
    assert column(batch(data)[1], "status") == ["invalid", "invalid"]


def test_an_uncomputed_heading_is_not_passed_over(batch):
    status, _, err = batch(workbook(["a (m)", '="b (m)"'], [3, 1]))
    assert (status, "never computed" in err) == (2, True)


@pytest.mark.parametrize(
    ("formula", "result", "settings"),
    [
        *(("2-2", "0", settings) for settings in (EXCEL, LIBREOFFICE, "<calcPr/>", "", '<calcPr calcMode="manual"/>')),
        ("2-2", "0", '<calcPr calcCompleted="1" fullCalcOnLoad="0" forceFullCalc="1"/>'),
        ("1+2", "3", BY_HAND),
    ],
)
def test_a_computed_formula_is_read(batch, formula, result, settings):
    data = with_formula(f'<c r="B3"><f>{formula}</f><v>{result}</v></c>', settings)
    assert column(batch(data)[1]) == ["2", result]
    assert table(data)[1]["a"] == f"{result} m"


def test_a_formula_may_give_empty_text():
    assert table(with_formula('<c r="B3" t="str"><f>""</f><v></v></c>', EXCEL))[1] == {"pile": "formula"}


@pytest.mark.parametrize("name", ["strict.xlsx", "cr-in-heading.xlsx"])
def test_a_ground_table_however_excel_saved_it(name):
    assert cells(read(fault(name)), "soil", "N") == [(3, "sand", 10), (6, "clay", 4)]


@pytest.mark.parametrize(
    ("saved", "text"),
    [("1_x000D_\n2", "1\n2"), ("1_x0009_2", "1\t2"), ("_x005F_x000D_", "_x000D_"), ("_xd842__xDFB7_", "𠮷")],
)
def test_escapes_in_shared_and_inline_strings(batch, tmp_path, saved, text):
    shared = changed(with_formula('<c r="B3"><v>1</v></c>', EXCEL), ("xl/sharedStrings.xml", "typed", saved))
    for data in (shared, workbook(["pile", "a_x000D_\n(m)"], [saved, 2])):
        assert table(data)[0] == {"pile": text, "a": "2 m"}
        batch(data, "-o", tmp_path / "out.xlsx")
        assert table((tmp_path / "out.xlsx").read_bytes())[0]["pile"] == text


LABELS = {
    "2026-03-04": dt.datetime(2026, 3, 4),
    "2026-03-04 09:30:00": dt.datetime(2026, 3, 4, 9, 30),
    "09:30:00": dt.time(9, 30),
    "30:00:00": dt.timedelta(hours=30),
    "true": True,
    "25%": 0.25,
    "#DIV/0!": "#DIV/0!",
}


@pytest.mark.parametrize("saved", ["usual", "iso", "1904"])
def test_copied_cells_stay_what_they_were(batch, tmp_path, saved):
    def edit(book):
        book.active["B2"].number_format, book.active["B7"].number_format = 'yyyy"年"m"月"d"日"', "0%"
        book.iso_dates = saved == "iso"
        book.epoch = dt.datetime(1904, 1, 1) if saved == "1904" else book.epoch

    data = workbook(["a (m)", "label"], *([1, value] for value in LABELS.values()), edit=edit)
    assert column(batch(data)[1], "label") == list(LABELS)
    assert [row["labels"]["label"] for row in json.loads(batch(data, "--format", "json")[1])["rows"]] == list(LABELS)
    batch(data, "-o", tmp_path / "out.xlsx")
    copied = openpyxl.load_workbook(tmp_path / "out.xlsx").active["B"][1:]
    assert [(cell.value, type(cell.value)) for cell in copied] == [(value, type(value)) for value in LABELS.values()]
    assert copied[0].number_format == 'yyyy"年"m"月"d"日"'


def test_a_date_is_a_label_and_never_a_number(batch):
    dated = fault("date-label.xlsx")
    # Format 56 is 3月4日 in Japanese Excel, and no file spells it out.
    japanese = changed(dated, ("xl/styles.xml", '<xf numFmtId="164"', '<xf numFmtId="56"'))
    for data in (dated, japanese):
        assert column(batch(data)[1], "cast on") == ["2026-03-04"]
        assert "holds the date" in batch(changed(data, (SHEET, "cast on", "b (m)")))[1]


@pytest.mark.parametrize(("saved", "text"), [("2026-03-04", "2026-03-04"), ("09:59:59.99999999999680", "10:00:00")])
def test_strict_dates(batch, saved, text):
    data = changed(
        fault("strict.xlsx"),
        (SHEET, "&#19979;&#31471;&#28145;&#24230;", "a"),
        (SHEET, '<c r="C2" t="n"><v>10</v>', f'<c r="C2" t="d"><v>{saved}</v>'),
    )
    assert column(batch(data)[1], "N値") == [text, "4"]


@pytest.mark.parametrize("save", [as_csv, lambda rows: workbook(*rows)], ids=["csv", "xlsx"])
class TestSecondHeading:
    @pytest.mark.parametrize(
        "second",
        [
            [["pile", "a (mm)", "b (m)"]],
            [["No.", "a_mm", "b_m"]],
            [["pile", "b (m)", "a (m)"]],
            [["a (m)", "pile", "b (m)"]],
            [["pile", "length (mm)", "offset (mm)"]],
            [["pile", "a", "b"], ["", "mm", "mm"]],
            [["", "mm", ""]],
            [["unit", "[mm]", "[m]"]],
        ],
    )
    def test_one_that_differs_is_refused(self, batch, save, second):
        data = save([["pile", "a (m)", "b (m)"], ["P1", 10, 1], *second, ["P2", 9000, 1]])
        status, out, err = batch(data)
        assert (status, out, ":3" in err, "differ from those" in err) == (2, "", True, True), err
        with pytest.raises(InputError, match="differ from those"):
            table(data)

    def test_the_same_headings_over_other_units_are_refused(self, batch, save):
        assert "units differ" in batch(save([["a"], ["m"], [10], ["a"], ["mm"], [9000]]))[2]

    def test_rows_above_a_fuller_one_are_not_taken_for_a_title(self, batch, save):
        assert "headings differ" in batch(save([["a (m)"], [10], ["a (mm)", "b (mm)"], [9000, 1]]))[2]

    @pytest.mark.parametrize(
        ("first", "second"),
        [
            ([["pile", "a (m)"]], [["Pile", "a [m]"]]),
            ([["pile", "a (m)"]], [["", "m"]]),
            ([["pile", "a"], ["unit", "m"]], [["pile", "a"], ["unit", "m"]]),
            ([["pile", "a"], ["", "m"]], [["pile", "a"], ["", "m"]]),
            ([["pile", "a (m)"]], [["Pile", "a (m)"]]),
        ],
    )
    def test_one_that_means_the_same_is_passed_over(self, batch, save, first, second):
        data = save([*first, ["P1", 10], *second, ["P2", 9]])
        assert column(batch(data)[1]) == ["10", "9"]
        assert [row["a"] for row in table(data)] == ["10 m", "9 m"]

    def test_a_bad_row_is_no_heading(self, batch, save):
        rows = [["P1", 10], ["a", ""], ["b", "tbd"], ["P4", "N/A"], ["P5", "s"], ["P6", "m"], ["P7", "about 3 (m)"]]
        assert column(batch(save([["pile", "a (m)"], *rows]))[1], "status") == ["ok", *["invalid"] * 6]

    @pytest.mark.parametrize("second", [["bottom (m)", "soil", "qu (MPa)"], ["", "", "MPa"], ["下端深度(cm)", "土質"]])
    def test_in_a_ground_table(self, save, second):
        rows = [["bottom (m)", "soil", "qu (kPa)"], [2, "clay", 50], second, [400, "clay", 0.1]]
        assert "differ from those" in refusal(save(rows))


@pytest.mark.parametrize("second", ["pile,a (mm)", "P,mm", '"pile","a (mm)"'])
def test_a_second_heading_far_down_a_long_file(batch, tmp_path, monkeypatch, second):
    monkeypatch.setattr("kijun.sheets.stream._PIECE", 256)
    data = ("pile,a (m)\n" + "P,10\n" * 500 + f"{second}\n" + "P,9000\n" * 500).encode()
    status, _, err = batch(data, "-o", tmp_path / "out.csv")
    assert (status, "rows:502:" in err, (tmp_path / "out.csv").exists()) == (2, True, False)


def test_the_smallest_second_heading(batch):
    assert batch(fault("second-heading.csv"))[:2] == (2, "")


def test_a_heading_of_two_rows_is_no_row_of_a_batch(batch):
    assert column(batch(b"pile,a\nname,(mm)\nP1,9000\n")[1]) == ["9"]


@pytest.mark.parametrize("headings", ["a (m),a (m)", "a (m),a (mm)", "a_mm,a [m]"])
def test_two_headings_for_one_input(batch, headings):
    data, method = f"{headings}\n1,2\n".encode(), kijun.load(RULES)["f/tie"]
    assert "both give a" in batch(data)[2]
    assert "both give a" in batch(workbook(headings.split(","), [1, 2]))[2]
    built = pd.DataFrame([[1, 2]], columns=headings.split(","))
    for frame in (built, pd.read_csv(io.BytesIO(data)), pl.read_csv(data)):
        with pytest.raises(InputError, match="two columns give a"):
            method.batch(frame)


def test_a_line_break_that_pandas_left_in_a_heading():
    frame = pd.DataFrame({"a (m)": [3.0], "b_x000D_\n(mm)": [1000.0]})
    assert kijun.load(RULES)["f/tie"].batch(frame)["y"].tolist() == [2]


def two_sheets(*rows):
    def edit(book):
        second = book.create_sheet("Block B")
        for row in rows:
            second.append(row)

    return workbook(["pile", "a (m)", "b (m)"], ["P1", 3, 1], edit=edit)


def test_a_sheet_is_chosen_by_name(batch):
    data = two_sheets(["a (m)", "b (m)"], [9, 1])
    assert "several sheets: Sheet, Block B" in batch(data)[2]
    assert "--sheet" in batch(data)[2]
    assert [column(batch(data, "--sheet", name)[1]) for name in ("Sheet", "block b")] == [["2"], ["8"]]
    assert "its sheets are Sheet, Block B" in batch(data, "--sheet", "C")[2]
    assert "not a workbook" in batch(b"a (m)\n1\n", "--sheet", "Sheet")[2]
    assert "the sheet Block B of" in batch(two_sheets(), "--sheet", "Block B")[2]


def test_the_fullest_sheet_is_read_and_a_near_rival_named():
    found = parse_table(two_sheets(["pile", "a (m)"], ["P2", 9]), "t", COLUMNS)
    assert found.rows == ({"pile": "P1", "a": "3 m", "b": "1 m"},)
    assert [(remark.level, "Block B" in remark.message["en"]) for remark in found.remarks] == [("caution", True)]


@pytest.mark.parametrize("note", ["(depths in ft)", "Units: mm", "（単位：mm）", "lengths in MM."])
def test_a_line_of_text_that_changes_the_unit(note):
    rows = [["no", "a (m)", "bottom (m)", "soil"], [1, 2, 2, "sand"], [note, "", "", ""], [2, 90, 90, "sand"]]
    assert "units differ" in refusal(as_csv(rows))
    with pytest.raises(InputError, match="units differ"):
        table(as_csv(rows))


@pytest.mark.parametrize("note", ["Units: m", "Piles in block B", "loads in kN"])
def test_a_line_of_text_that_changes_no_unit(note):
    assert table(as_csv([["no", "a (m)"], [1, 2], [note, ""], [2, 9]])) == [{"a": "2 m"}, {"a": "9 m"}]
