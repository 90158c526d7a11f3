import io
import sys
import zipfile

import pytest

from ground.samples import workbook
from kijun.language.errors import InputError
from kijun.language.units import ONE
from kijun.read.quantities import parse_unit
from kijun.sheets import parse_table, read_table
from kijun.sheets.grid import MAX_BYTES, MAX_COLUMNS, MAX_ROWS

COLUMNS = {"D": parse_unit("m"), "d": parse_unit("m"), "count": ONE, "kind": None}


def rows(content):
    return list(parse_table(content.encode() if isinstance(content, str) else content, "t", COLUMNS).rows)


def refusal(content):
    with pytest.raises(InputError) as caught:
        rows(content)
    return str(caught.value)


def test_cells_are_typed_as_in_a_case_file(tmp_path):
    path = tmp_path / "bars.csv"
    path.write_text("Bars\nD [mm],d_cm,COUNT,Kind,colour\n1200,3 mm,4,TRUE,red\n\n900,2,,plain,\n")
    table = read_table(path, COLUMNS)
    assert table.rows == (
        {"D": "1200 mm", "d": "3 mm", "count": 4, "kind": "true"},
        {"D": "900 mm", "d": "2 cm", "kind": "plain"},
    )
    assert (table.file, [place.line for place in table.places]) == ("bars.csv", [3, 5])
    assert "'colour'" in table.remarks[0].message["en"]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ('D (mm),count\n"1,200",2', "1200 mm"),
        ("D (mm);count\n1,200;2", "1.200 mm"),
        ("D (mm);count\n1,200;2.5", "1200 mm"),
        ("D (mm)\tcount\n1,200\t2,5", "1.200 mm"),
        ("D (mm)\tcount\n1.200\t2", "1.200 mm"),
        ("D (mm);count\n1.200,5;2", "1200.5 mm"),
        ("D (mm);count\n1 200;2", "1200 mm"),
    ],
)
def test_the_decimal_mark_is_decided_once_for_the_file(text, first):
    assert rows(text)[0]["D"] == first


@pytest.mark.parametrize("text", ["D (mm)\tcount\n1,200\t2", "D (mm);count\n1.200;2", "D (mm);count\n1,200;2,5\n3;2.5"])
def test_a_mark_that_the_file_does_not_settle_is_refused(text):
    assert "decimals or thousands" in refusal(text)


def test_a_column_with_no_unit_is_refused_once():
    assert refusal("D,count\n1,2\n3,4").count("needs a unit") == 1


def test_a_percentage_in_a_workbook_is_its_fraction():
    def as_percentage(book):
        book.active["A2"].number_format = "0%"

    assert rows(workbook(["count"], [0.25], edit=as_percentage)) == [{"count": 0.25}]


def test_hidden_sheets_are_left_and_rival_sheets_refused():
    def hidden_copy(book):
        book.copy_worksheet(book.active).sheet_state = "hidden"

    assert rows(workbook(["count"], [1], edit=hidden_copy)) == [{"count": 1}]
    assert "several sheets" in refusal(workbook(["count"], [1], edit=lambda book: book.copy_worksheet(book.active)))


def with_part(name, content):
    out = io.BytesIO(workbook(["count"], [1]))
    with zipfile.ZipFile(out, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return out.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: "", "is empty"),
        (lambda: "a,b\n1,2", "needs a heading row"),
        (lambda: b" " * (MAX_BYTES + 1), "larger than the limit"),
        (lambda: "count\n" + "1\n" * (MAX_ROWS + 1), "limit of 20,000 rows"),
        (lambda: "count" + ",x" * MAX_COLUMNS, "limit of 256 columns"),
        (lambda: workbook(["count"], [1])[:900], "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(99), "old xls"),
        (lambda: with_part("big.xml", bytes(33 * 2**20)), "unpacks to more than the limit"),
        (lambda: with_part("x.xml", "<c/>" * 10**6), "limit of 1,000,000 cells"),
        (lambda: with_part("x.xml", "<!DOCTYPE x>"), "DTD"),
    ],
)
def test_a_file_that_is_no_table_or_too_large_is_refused(make, cause):
    assert cause in refusal(make())


def test_a_missing_package_gets_its_remedy(monkeypatch):
    book = workbook(["count"], [1])
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    assert "pip install 'kijun[formats]'" in refusal(book)
