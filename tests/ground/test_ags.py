import sys

import pytest

from ground.samples import cells, read, refusal, said


def group(name, headings, *rows, units=()):
    lines = [("GROUP", name), ("HEADING", *headings.split())]
    lines += [("UNIT", *units)] * bool(units) + [("DATA", *row) for row in rows]
    return "".join(",".join(f'"{cell}"' for cell in line) + "\r\n" for line in lines) + "\r\n"


def strata(*rows, **options):
    return group("GEOL", "LOCA_ID GEOL_TOP GEOL_BASE GEOL_DESC", *rows, **options)


SAND = strata(("A", 0, 3, "Dense SAND"))


def test_a_hole_is_chosen_or_they_are_listed():
    text = strata(("A", 2, 5, "Stiff CLAY"), ("B", 0, 3, "SAND"), ("A", 0, 2, "MADE GROUND"))
    text += group("ISPT", "LOCA_ID ISPT_TOP ISPT_NVAL", ("A", 3, 14), ("B", 1, 40))
    ground = read(text, hole="A")
    assert cells(ground, "soil", "N") == [(2, "fill", None), (5, "clay", 14)]
    assert "hammer_energy" in said(ground, "caution")
    assert "has 2 holes: A, B" in refusal(text)
    assert "no hole C; it has A, B" in refusal(text, hole="C")


@pytest.mark.parametrize(
    ("fields", "N"),
    [
        ({"NVAL": 23, "NPEN": 450}, 23),
        ({"NVAL": 95}, 60),
        ({"NVAL": "", "MAIN": 50, "REP": "N=50 (9,9/50 for 270mm)"}, 50 * 30 / 27),
        ({"NVAL": 50, "REP": "N=50 (9,9/50 for 270mm)"}, 50 * 30 / 27),
        ({"NVAL": 54, "MAIN": 50, "REP": "50 for 280mm"}, 54),
        ({"MAIN": 50, "NPEN": 430}, 50 * 30 / 28),
        ({"MAIN": 50, "NPEN": 380, "PEN1": 75, "PEN2": 25}, 50 * 30 / 28),
        ({"MAIN": 50}, 50),
        ({"NVAL": "", "REP": "N = 17"}, 17),
        ({"NVAL": "", "REM": "Rods sank"}, 0),
        ({"NVAL": "", "REM": "Refusal"}, 60),
        ({"NVAL": ""}, None),
    ],
)
def test_a_blank_n_is_a_refusal_or_zero_as_the_other_fields_say(fields, N):
    headings = " ".join(["LOCA_ID ISPT_TOP", *(f"ISPT_{key}" for key in fields)])
    assert cells(read(SAND + group("ISPT", headings, ("A", 1, *fields.values()))), "N") == [(3, N)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_line_breaks_in_a_field_and_other_encodings_are_read(encoding):
    text = strata(("A", 0, 5, "Firm CLAY,\r\nfissured at 45°"), ("A", 5, 6, "SAND"))
    assert cells(read(text.encode(encoding)), "name") == [(5, "Firm CLAY, fissured at 45°"), (6, "SAND")]


def test_depths_follow_the_unit_row():
    assert cells(read(strata(("A", 0, 10, "SAND"), units=("", "ft", "ft", "")))) == [(3.048,)]


def test_a_gap_is_other_with_a_caution():
    ground = read(strata(("A", 0, 1, "SAND"), ("A", 2, 3, "SAND")))
    assert cells(ground, "soil") == [(1, "sand"), (2, "other"), (3, "sand")]
    assert "1–2 m" in said(ground, "caution")["gap"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (SAND.replace("GEOL_DESC", "GEOL_TOP"), "the heading GEOL_TOP twice"),
        ('"**PROJ"\n"*PROJ_ID"\n"1"\n', "AGS3"),
        (SAND.replace("GEOL_BASE", "GEOL_END"), "lacks the heading GEOL_BASE"),
        (strata(("A", 0, 5, "SAND"), ("A", 4, 6, "CLAY")), "overlaps"),
        (strata(("A", 0, "x", "SAND")), "can't run from 0 to x"),
        (strata(("A", 0, 5)), "line 3"),
        (group("PROJ", "PROJ_ID", (1,)), "no GEOL group"),
    ],
    ids=range(7),
)
def test_a_faulty_file_gets_one_message_with_its_cause(text, cause, capsys):
    assert cause in refusal(text)
    assert capsys.readouterr() == ("", "")


def test_a_missing_package_gets_its_remedy(monkeypatch):
    monkeypatch.setitem(sys.modules, "python_ags4", None)
    assert "pip install 'kijun[formats]'" in refusal(SAND)
