"""What a workbook holds as it is saved, read back with openpyxl. No spreadsheet program is needed."""

import io
import re
import zipfile

import openpyxl
import pytest
from openpyxl.formula import Tokenizer

import kijun
from kijun.export.xlsx import grid
from me_a_longhand import PILE, capacity, with_units

# All of these were in Excel 2007, so none needs the prefix _xlfn.
OLD_FUNCTIONS = """ABS ACOS ACOSH AND ASIN ASINH ATAN ATAN2 ATANH CHAR CHOOSE COS COSH COUNT COUNTA COUNTIF ERROR.TYPE
EXACT EXP IF IFERROR INDEX INT ISERR ISERROR ISNA ISNUMBER LN MATCH MAX MIN N NA NOT OR PI ROW ROWS SIGN SIN SINH SQRT
SUM SUMIF SUMIFS SUMPRODUCT TAN TANH"""
TIE = """
inputs:
  A: {unit: mm^2, title: Area, min: 10 mm^2}
  a: {default: 2}
  grade: {type: choice, options: [mild, high], default: mild}
rules:
  R: {formula: A * 235 MPa / a, unit: kN, title: Resistance, cite: code §6.2}
  r: {cases: [{when: grade == "high", formula: 2 * R}, {formula: R}], unit: kN}
  D1: {formula: r / 2, unit: kN}
checks:
  small: {require: A <= 1000 mm^2, level: limit}
sources:
  code: {title: The code}
outputs: [R, D1]
"""


def exported(method, **options):
    [content] = method.export("xlsx", **options).values()
    return content


def opened(content, saved=False):
    return openpyxl.load_workbook(io.BytesIO(content), data_only=saved)


def named(book, name):
    [(sheet, address)] = book.defined_names[name].destinations
    return book[sheet][address]


def cells(book):
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value is not None]


def assert_excel_takes(content):
    book = opened(content)
    assert not [name for name in zipfile.ZipFile(io.BytesIO(content)).namelist() if re.search("vba|metadata", name)]
    names = [name.casefold() for name in book.defined_names]
    assert len(set(names)) == len(names)
    assert not [name for name in names if re.fullmatch(r"[a-z]{1,3}\d+|r\d*|c\d*|r\d*c\d*", name)]
    assert all(len(sheet.title) <= 31 for sheet in book)
    formulas = [cell.value for cell in cells(book) if cell.data_type == "f"]
    assert formulas and all(isinstance(formula, str) and len(formula) <= 8192 for formula in formulas)
    for formula in {re.sub(r"(?<=[A-Z])\d+", "1", formula) for formula in formulas}:
        level = 0
        for token in Tokenizer(formula).items:
            if token.type == "FUNC":
                level += 1 if token.subtype == "OPEN" else -1
                assert level <= 64 and token.value[:-1] in ["", *OLD_FUNCTIONS.split()]
            assert token.subtype != "TEXT" or len(token.value[1:-1].replace('""', '"').encode("utf-16-le")) <= 510


def test_me_a_is_saved_with_the_longhands_values_in_formulas_that_excel_takes(catalogue):
    content = exported(catalogue["me-a-1"], inputs=with_units(PILE))
    assert_excel_takes(content)
    saved, expected = opened(content, saved=True), capacity(PILE)
    for name in catalogue["me-a-1"].program.outputs:
        assert named(saved, f"out_{name}").value == pytest.approx(expected[name], rel=1e-9)


def test_a_rule_has_a_row_and_a_name_and_an_input_its_unit_and_validation(method_of):
    content = exported(method_of(TIE, 2), inputs={"A": "5 cm^2"})
    book, saved = opened(content), opened(content, saved=True)
    row = [cell.value for cell in saved["Calculation"][named(saved, "_R").row]]
    assert row[:4] == ["R", "Resistance", 58.75, "kN"] and "§6.2" in row[5] and row[6] == "_R"
    assert "in_A" in named(book, "_R").value
    assert [named(saved, name).value for name in ("in_A", "in_a_2", "_r_2", "out_D1", "status")] == [
        500,
        2,
        58.75,
        29.375,
        "ok",
    ]
    area = named(book, "in_A")
    assert area.offset(0, 1).value == "mm²" and area.fill.fgColor.rgb == "FFFFF9DB"
    rules = {str(rule.sqref): rule for rule in area.parent.data_validations.dataValidation}
    assert rules[area.coordinate].formula1.startswith(f"AND(ISNUMBER({area.coordinate}),")
    assert [cell.value for [cell] in named(book, rules[named(book, "in_grade").coordinate].formula1)] == [
        "mild",
        "high",
    ]


@pytest.mark.parametrize(("inputs", "status"), [({"A": "1001 mm^2"}, "out_of_range"), (None, "invalid")])
def test_a_result_that_does_not_stand_is_saved_as_not_available(method_of, inputs, status):
    saved = opened(exported(method_of(TIE, 2), inputs=inputs), saved=True)
    assert named(saved, "status").value == status
    assert [(cell.data_type, cell.value) for cell in (named(saved, "out_R"), named(saved, "_R"))] == [("e", "#N/A")] * 2


def test_the_command_writes_the_same_bytes_each_time_and_speaks_japanese(command, tmp_path):
    for name in ("a.xlsx", "b.xlsx"):
        assert command("export", "hmp/spring", "--to", "xlsx", "--lang", "ja", "-o", tmp_path / name)[0] == 0
    assert (tmp_path / "a.xlsx").read_bytes() == (tmp_path / "b.xlsx").read_bytes()
    assert openpyxl.load_workbook(tmp_path / "a.xlsx").sheetnames[0] == "概要"


def test_long_rules_are_parted_to_fit_excel(method_of):
    cases = ", ".join(f"{{when: x < {n}, formula: {n} * x}}" for n in range(1, 150))
    total = " + ".join(f"sqrt(x + {n})" for n in range(60))
    method = method_of(
        f"inputs: {{x: {{}}}}\nrules:\n  y: {{cases: [{cases}]}}\n  z: {{formula: {total}}}\noutputs: [y, z]", 2
    )
    assert_excel_takes(content := exported(method, inputs={"x": 140.5}))
    saved = opened(content, saved=True)
    assert named(saved, "out_y").value == 141 * 140.5
    assert named(saved, "out_z").value == pytest.approx(sum((140.5 + n) ** 0.5 for n in range(60)), rel=1e-12)


def test_what_a_workbook_cannot_hold_is_refused_by_name(catalogue, monkeypatch):
    monkeypatch.setattr(grid, "MOST_CELLS", 50)
    with pytest.raises(
        kijun.InputError, match=r"a workbook can't hold .*: its rows take the workbook past 50 cells"
    ) as caught:
        exported(catalogue["me-a-2"])
    assert "rules/" in str(caught.value).replace("\\", "/") and "js, c or python" in str(caught.value)
