"""The smallest case of each kind of log that is easily misread."""

from pathlib import Path

import pytest

from ground.samples import cells, read, said
from kijun.ground import read_ground

FAULTS = Path(__file__).parent / "faults"
EXPECTED = {
    "one-test-for-20m.xml": ([(3.15, "gravel", 60), (22, "gravel", None)], []),
    "boundary-test.xml": ([(1.65, "clay", 3), (3.2, "clay", 3), (3.65, "gravel", 60), (5, "gravel", 60)], []),
    "last-test-dropped.xml": ([(2, "clay", 3), (3, "gravel", 60)], []),
    "dry-hole.xml": ([(3, "sand", 10)], []),
    "dtd-5.00.xml": ([(3, "sand", 10)], ["second_hand_version"]),
    "seating-refusal.ags": ([(2, "gravel", 60), (5, "gravel", 60)], ["seating_refusal", "hammer_energy"]),
    "increments-only.ags": ([(3, "gravel", 20), (5, "gravel", None)], ["hammer_energy"]),
    "made-ground-by-code.ags": ([(3, "fill", 20), (5, "fill", None)], ["hammer_energy"]),
    "inclined.ags": ([(3, "gravel", 20), (5, "gravel", None)], ["inclined", "hammer_energy"]),
}


@pytest.mark.parametrize("name", EXPECTED)
def test_rows_and_cautions(name):
    ground = read_ground(FAULTS / name)
    assert (cells(ground, "soil", "N"), list(said(ground, "caution"))) == EXPECTED[name]
    assert ground.log.water == ()


@pytest.mark.parametrize(
    ("table", "soils", "cautions"),
    [
        ("stratum,soil\n2,Made Ground,sand\n3,Alluvium,sand", ["fill", "sand"], []),
        ("地層名,土質\n2,盛土,砂\n3,〃,粘土\n4,沖積層,砂", ["fill", "fill", "sand"], []),
        ("soil,description\n2,silty SAND,MADE GROUND", ["fill"], []),
        ("soil,description\n2,sand,MADE GROUND", ["sand"], ["named_fill"]),
        ("soil,name,origin\n2,sand,盛土,engineer: soil", ["sand"], []),
    ],
)
def test_made_ground_marked_beside_the_soil_of_a_typed_table(table, soils, cautions):
    ground = read(f"bottom (m),{table}\n".encode())
    assert ([row["soil"] for row in ground.rows], list(said(ground, "caution"))) == (soils, cautions)


def test_a_seating_refusal_told_only_in_the_remark():
    log = (FAULTS / "seating-refusal.ags").read_bytes().replace(b"ISPT_REP", b"ISPT_REM")
    assert cells(read(log), "N") == [(2, 60), (5, 60)]


def test_a_legend_code_saved_as_a_decimal():
    log = (FAULTS / "made-ground-by-code.ags").read_bytes().replace(b'"102","Made Ground"', b'"102.0",""')
    assert cells(read(log), "soil") == [(3, "fill"), (5, "fill")]
