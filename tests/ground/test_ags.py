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
        ({"NVAL": 0, "REM": "Refusal"}, 60),
        ({"MAIN": 0, "NPEN": 40, "REM": "Refusal"}, 60),
        ({"NVAL": 0, "MAIN": 50, "NPEN": 430}, 50 * 30 / 28),
        ({"NVAL": 0, "REP": "N=0 (9,9/50 for 270mm)"}, 50 * 30 / 27),
        ({"NVAL": 0, "SEAT": 0, "MAIN": 0, "NPEN": 450}, 0),
        ({"INC3": 4, "INC4": 5, "INC5": 5, "INC6": 6}, 20),
        ({"INC1": 9, "INC2": 9, "INC3": 10, "INC4": 12, "INC5": 14, "INC6": 14, "PEN6": 60}, 50 * 30 / 28.5),
        ({"INC3": 20, "INC4": 30, "INC5": "-", "PEN3": 75, "PEN4": 20}, 60),
        ({"INC3": 4, "INC4": "x"}, None),
        ({"INC1": 2, "INC2": 3}, None),
        ({"REP": "2,3/4,5,5,6"}, 20),
        # The seating drive ended early, but a main drive followed.
        ({"NVAL": 38, "REP": "N=38 (25 for 100mm/10,9,9,10)"}, 38),
        ({"SEAT": 25, "NVAL": 38, "PEN1": 75, "PEN2": 25}, 38),
        ({"SEAT": 25, "MAIN": 38, "REP": "25 for 100mm"}, 38),
        ({"SEAT": 25, "PEN1": 75, "PEN2": 25, "REP": "N=50 (25 for 100mm/50 for 290mm)"}, 50 * 30 / 29),
        ({"SEAT": 4, "REP": "25 for 140mm"}, 25),
        ({"SEAT": 25, "MAIN": 0, "NPEN": 450}, 0),
        # Nothing shows that the ground stopped these.
        ({"SEAT": 12, "NVAL": 20, "NPEN": 45}, 20),
        ({"NVAL": 30, "REP": "25/30"}, 30),
        ({"SEAT": 2, "MAIN": 0, "NPEN": 80}, 0),
        ({"NVAL": 0, "REP": "0 (0 for 0mm/0 for 0mm)"}, 0),
        ({"REP": "1/450mm"}, 30 / 45),
    ],
)
def test_a_blank_n_is_a_refusal_or_zero_as_the_other_fields_say(fields, N):
    headings = " ".join(["LOCA_ID ISPT_TOP", *(f"ISPT_{key}" for key in fields)])
    assert cells(read(SAND + group("ISPT", headings, ("A", 1, *fields.values()))), "N") == [(3, N)]


@pytest.mark.parametrize("stated", ["", 0, 25, 50])
@pytest.mark.parametrize(
    "fields",
    [
        *({"REP": text} for text in ("75/80*", "25*/40", "25 for 0mm", "25 blows for 140 mm", "25/0", "10 for 0mm")),
        *({"REP": text} for text in ("N=25 (25 for 30mm)", "(10,15 for 30mm/,,,)", "25 for 10mm/0 for 0mm")),
        {"REP": "25/20mm - hammer bouncing"},
        {"SEAT": 25, "NPEN": 60},
        {"SEAT": 25, "MAIN": 25, "REP": "25 for 60mm"},
        {"SEAT": 25, "MAIN": 0, "NPEN": 150},
        {"INC1": 10, "INC2": 15, "INC3": 0, "PEN1": 75, "PEN2": 10, "PEN3": 0, "MAIN": 0},
    ],
    ids=str,
)
def test_a_test_that_stopped_in_its_seating_drive_is_a_refusal(fields, stated):
    headings = " ".join(["LOCA_ID ISPT_TOP ISPT_NVAL", *(f"ISPT_{key}" for key in fields)])
    ground = read(SAND + group("ISPT", headings, ("A", 1, stated, *fields.values())))
    assert cells(ground, "N") == [(3, 60)]
    assert "1 m" in said(ground, "caution")["seating_refusal"]


def test_the_seating_drive_counts_in_passing_a_boundary():
    text = strata(("A", 0, 3.4, "CLAY"), ("A", 3.4, 5, "GRAVEL"))
    ground = read(text + group("ISPT", "LOCA_ID ISPT_TOP ISPT_NVAL", ("A", 2, 5), ("A", 3, 30)))
    assert "3 m" in said(ground, "caution")["boundary_test"]


@pytest.mark.parametrize(
    ("heading", "code", "meaning", "soil"),
    [
        ("GEOL_LEG", "102", "", "fill"),
        ("GEOL_LEG", "403+102", "", "fill"),
        ("GEOL_LEG", "101", "", "fill"),
        ("GEOL_GEOL", "Made Ground", "", "fill"),
        ("GEOL_GEOL", "MG", "", "fill"),
        ("GEOL_GEOL", "X1", 'Made ground, 6" lifts', "fill"),
        ("GEOL_FORM", "FILL", "", "fill"),
        ("GEOL_GEOL", "MG", "Marine gravel", "sand"),
        ("GEOL_GEOL", "102", "", "sand"),
        ("GEOL_LEG", "403", "Silty SAND", "sand"),
    ],
)
def test_made_ground_may_be_marked_by_a_code_alone(heading, code, meaning, soil):
    text = group("GEOL", f"LOCA_ID GEOL_TOP GEOL_BASE GEOL_DESC {heading}", ("A", 0, 3, "Grey SAND", code))
    ground = read(text + group("ABBR", "ABBR_HDNG ABBR_CODE ABBR_DESC", (heading, code, meaning)))
    assert cells(ground, "soil") == [(3, soil)]
    assert (code in said(ground, "note").get("coded_fill", "")) == (soil == "fill")


@pytest.mark.parametrize(("angle", "cautioned"), [(65, True), (0, True), ("90.0", False), ("", False)])
def test_an_inclined_section_of_the_chosen_hole_gets_a_caution(angle, cautioned):
    ground = read(SAND + group("HORN", "LOCA_ID HORN_INCL", ("A", 90), ("A", angle), ("B", 45)))
    assert ("inclined" in said(ground, "caution")) == cautioned


def test_a_dry_hole_is_no_water_strike():
    strikes = [("A", "0.00", "No groundwater encountered"), ("A", 2, "Seepage; dry on completion"), ("A", 10, "")]
    ground = read(SAND + group("WSTG", "LOCA_ID WSTG_DPTH WSTG_REM", *strikes))
    assert [reading.depth for reading in ground.log.water] == [2, 10]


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
