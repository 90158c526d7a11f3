"""The smallest case of each kind of log that is easily misread."""

from pathlib import Path

import pytest

from ground.samples import cells, said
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
