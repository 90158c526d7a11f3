"""Ground tables typed by hand, in CSV, xlsx and YAML."""

import datetime
import string

import pytest

from ground.samples import ROOT, cells, read, refusal, said, workbook
from kijun.ground.conventions import conventions

CLEAN = "bottom (m),soil,N,qu (kPa)\n1.5,fill,4,\n8.25,sand,12.5,\n15,clay,6,1400\n"
ROWS = [(1.5, "fill", 4, None), (8.25, "sand", 12.5, None), (15, "clay", 6, "1400 kN/m^2")]
JAPANESE = "下端深度(m),土質,N値,一軸圧縮強さ(kN/㎡)\n1.5,盛土,4,\n8.25,細砂,12.5,\n15,シルト,6,1400\n"
SAME = {
    "clean": CLEAN,
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "cp932": JAPANESE.encode("cp932"),
    "cp1252": CLEAN.replace("kPa", "kN/m²").encode("cp1252"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "thousands": CLEAN.replace("1400", '"1,400"'),
    "full-width": JAPANESE.translate(str.maketrans("0123456789.Nm()", "０１２３４５６７８９．Ｎｍ（）")),
    "upper case": CLEAN.replace("kPa", "kN/m2").upper(),
    "lower case": CLEAN.lower(),
    "titles and empty rows": "Site A, borehole 1,,\n,,,\n\n" + CLEAN.replace("\n", "\n,,,\n"),
    "units in cells": "bottom,soil,N,qu\n150 cm,fill,4,-\n8.25m,sand,12.5,\nGL-15 m,clay,6,1.4 MPa\n",
    "units in a row": CLEAN.replace("bottom (m),soil,N,qu (kPa)", "bottom,soil,N,qu\n(m),,blows,kPa"),
    "thickness": "層厚(m),土質,N値,qu (N/mm2)\n1.5,埋土,4,\n6.75,砂,12.5,\n6.75,粘土,6,1.4\n15,合計,,\n",
    "ranges": "深度(m),土質,N値,qu (kPa)\n0～1.5,盛土,4,\n1.5-8.25,砂,12.5,\n8.25 ~ 15 m,粘土,6,1400\n",
    "page break": CLEAN.replace("15,clay", "bottom (m),soil,N,qu (kPa)\n15,clay"),
    "xlsx": workbook(
        ["Site A"],
        [],
        ["bottom (m)", "soil", "N", "qu (kPa)"],
        [1.5, "fill", 4],
        ["8.25", "sand", 12.5],
        [15, "clay", 6, 1400],
    ),
    "yaml": "ground:\n- {bottom: 1.5 m, soil: fill, N: 4}\n"
    "- {thickness: 6.75 m, soil: 砂, N: 12.5}\n- {bottom: 15 m, soil: clay, N: 6, qu: 1.4 MPa}\n",
}
HEAD = "bottom (m),soil,N\n"


@pytest.mark.parametrize("way", SAME)
def test_a_table_reads_the_same_however_it_was_saved(way):
    ground = read(SAME[way])
    assert cells(ground, "soil", "N", "qu") == ROWS
    assert said(ground, "caution") == {}


@pytest.mark.parametrize(
    ("written", "N"),
    [
        ("50/12", 60),
        ("50/30", 50),
        ("50/270mm", 50 * 30 / 27),
        ("3/45", 2),
        (">50", 50),
        ("50以上", 50),
        ("貫入不能", 60),
        ("自沈", 0),
    ],
)
def test_counts_written_as_on_a_log(written, N):
    ground = read(f"{HEAD}3,sand,{written}")
    assert cells(ground, "N") == [(3, N)]
    assert any(written in note for note in said(ground, "note").values())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("bottom,soil\n3,sand", "the column bottom needs a unit"),
        ("bottom (m),soil,qu\n3,clay,90", "the column qu needs a unit"),
        ("bottom (m),soil,qu (kN/m3)\n3,clay,90", "a pressure"),
        ("soil,N\nsand,3", "no column of bottom depth or thickness"),
        ("bottom (m),N\n3,3", "no column of soil"),
        ("bottom (m),soil,N,N値\n3,sand,3,4", "both give N"),
        (HEAD, "no rows"),
        (HEAD + "3,sand,4\n2,clay,4", "log:3:1: the layer ends at 2 m, but the layer above ends at 3 m"),
        (HEAD + "-3,sand,4", "not levels"),
        (HEAD + ",sand,4", "no bottom depth"),
        (HEAD + "3,5,sand,4\n6,clay,2", "the row has 4 cells"),
        (HEAD + "3,5,4", "the soil is the number 5"),
        (HEAD + '3,"sand,4\n6,clay,2', "never closed"),
        (HEAD + "3,sand,50/120", "cm or mm"),
        (HEAD + "3,sand,12/300", "cm or mm"),
        (HEAD + "3,sand,Dec-50", "into dates"),
        (HEAD + "3,sand,nan", "not a blow count"),
        (HEAD + "3,sand,10-20", "not a blow count"),
        (HEAD + "3,sand,40%", "not a blow count"),
        (HEAD + "3,sand,999", "placeholder"),
        (HEAD + "0~2,sand,4\n3~4,sand,4", "starts at 3 m"),
        ("bottom (m),thickness (m),soil\n3,3,sand\n5,4,clay", "4 m thick, but runs from 3 to 5 m"),
        ("thickness (m),soil\n3,sand\nthickness (m),soil\n5,clay", "whether another hole starts"),
        ("bottom (m),soil,liquefiable\n3,sand,maybe", "neither true nor false"),
        ("format:\nground: [{bottom: 3 m}]", "write format: 1"),
        ("ground: [{bottom: 3, soil: sand}]", "3 needs a unit"),
        ("ground: [{bottom: 3 m, qu: 1e300 MPa}]", "beyond the limit"),
        ("ground: [{botom: 3 m}]", "did you mean bottom?"),
    ],
    ids=range(28),
)
def test_a_faulty_table_is_refused_with_its_cause(text, cause):
    assert cause in refusal(text)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("bottom (m),soil,Nval\n3,sand,4", "unread_column"),
        (HEAD + "3,snad,4", "unknown_soil"),
        (HEAD + '"1,500",sand,4', "thick_first_layer"),
        ("深度(m),土質\n1.15,砂\n2.15,砂\n3.15,粘土", "depth_of_tests"),
    ],
)
def test_what_may_be_a_slip_gets_a_caution(text, code):
    assert list(said(read(text), "caution")) == [code]


def test_dittos_and_signs():
    ground = read("下端深度(m),土質,液状化\n2,細砂,○\n3,〃,×\n4,同上,\n")
    assert cells(ground, "soil", "liquefiable") == [(2, "sand", True), (3, "sand", False), (4, "sand", None)]
    assert "液状化 × → false" in said(ground, "note")["flag_sign"]


def test_holes_in_a_column_or_on_sheets():
    text = "hole,bottom (m),soil\nB-1,2,sand\n,4,clay\nB-2,3,gravel\n"
    assert cells(read(text, hole="B-1")) == [(2,), (4,)]
    assert "2 holes: B-1, B-2" in refusal(text)
    book = workbook(
        ["bottom (m)", "soil"], [2, "sand"], edit=lambda book: book.copy_worksheet(book.active).append([7, "clay"])
    )
    assert cells(read(book, hole="Sheet Copy")) == [(2,), (7,)]
    assert "2 holes" in refusal(book)


def test_a_merged_soil_continues_but_a_merged_depth_is_refused():
    rows = (["bottom (m)", "soil", "N"], [2, "sand", 5], [4, None, 9])
    assert cells(read(workbook(*rows, edit=lambda book: book.active.merge_cells("B2:B3"))), "soil")[1] == (4, "sand")
    assert "merged" in refusal(workbook(*rows, edit=lambda book: book.active.merge_cells("A2:A3")))


@pytest.mark.parametrize(
    ("cell", "cause"), [(datetime.date(1950, 12, 1), "date"), ("#DIV/0!", "error #DIV/0!"), ("=1+2", "no saved result")]
)
def test_a_spreadsheet_cell_with_no_value_is_never_read_as_empty(cell, cause):
    assert cause in refusal(workbook(["bottom (m)", "soil", "N"], [2, "sand", cell]))


def test_each_remark_has_both_languages_and_is_used():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "engine/kijun/ground").glob("*.py"))
    numbers = conventions("log")["penetration_test"] | conventions("laboratory")
    for code, remark in conventions("remarks")["remarks"].items():
        english, japanese = ({part[1] for part in string.Formatter().parse(remark[key])} for key in ("en", "ja"))
        assert english == japanese <= {None, "items", *numbers}, code
        assert remark["level"] in ("note", "caution")
        assert f'"{code}"' in source or code.endswith("_soil")


@pytest.mark.parametrize(
    "table",
    [
        "深度(m),,土質,N値\n上端,下端,,\n0,2,砂,10\n2,5,粘土,4",
        "深度,,土質,N値\n上端(m),下端(m),,\n0,2,砂,10\n2,5,粘土,4",
        "下端,土質,平均\n深度,区分,N値\n(m),,\n2,砂,10\n5,粘土,4",
        "層厚,土質,N値\nH,,N\n(m),,\n2,砂,10\n3,粘土,4",
        "層厚 Li (m),土層名,N値(平均)\n2,砂,10回\n3,粘土,4\n5,Σ,",
        "下端深度(m),地層名,土質,N値\n2,第1砂層,砂,10\n5,沖積砂層,粘土,4",
        "下端深度(m),土質,土質名,N値\n2,As,細砂,10\n5,Ac,シルト,4",
    ],
)
def test_headings_as_reports_print_them(table):
    ground = read(table, "g.csv")
    assert (cells(ground, "soil", "N"), said(ground, "caution")) == ([(2, "sand", 10), (5, "clay", 4)], {})


def test_a_first_row_of_words_is_not_taken_for_headings():
    assert cells(read("深度(m),土質,備考\nGL-2,砂,m\nGL-5,粘土,", "g.csv"), "soil") == [(2, "sand"), (5, "clay")]


def test_headings_merged_across_and_down():
    def merge(book):
        for cells_merged in ("A1:B1", "C1:C2"):
            book.active.merge_cells(cells_merged)

    book = workbook(["深度(m)", None, "土質"], ["上端", "下端"], [0, 2, "砂"], edit=merge)
    assert cells(read(book), "soil") == [(2, "sand")]


@pytest.mark.parametrize(
    ("count", "words"),
    [("10～15", "write one number"), ("16497", "into dates"), ("Mar-45", "into dates"), ("1月30日", "into dates")],
)
def test_what_is_no_blow_count_is_explained(count, words):
    assert words in refusal(f"下端深度(m),土質,N値\n2,砂,{count}", "g.csv")


def test_thicknesses_are_not_summed_silently_across_a_break():
    assert "a sum stands among the layers" in refusal("層厚(m),土質\n2,砂\n4,砂\n6,小計\n3,粘土", "g.csv")
    assert "has 2 holes: A, B" in refusal("地点,層厚(m),土質\nA,2,砂\nB,3,粘土", "g.csv")
    two = read("層,層厚(m),土質\nNo.1孔\n1,2,砂\nNo.2孔\n1,3,粘土", "g.csv")
    assert said(two, "caution")["row_between"].endswith(": No.2孔.")


def test_depths_of_tests_are_suspected_though_one_is_missing():
    assert "depth_of_tests" in said(read("深度(m),土質\n1.15,砂\n2.15,砂\n3.15,砂\n5.15,砂", "g.csv"), "caution")
