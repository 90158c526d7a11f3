"""From a log's strata and tests to rows. The expected rows are worked by hand from the conventions."""

import pytest

from ground.samples import boring, cells, read, said


def test_a_test_reaches_2_m_up_and_down_and_the_rest_has_no_n():
    ground = read(boring([(20, "砂")], [(3.15, 10, 30), (7.15, 20, 30), (12.15, 30, 30)]))
    assert cells(ground, "N") == [(1.15, None), (5.15, 10), (9.15, 20), (10.15, None), (14.15, 30), (20, None)]
    assert said(ground, "note")["beyond_reach"].endswith(": 0–1.15 m 砂; 9.15–10.15 m 砂; 14.15–20 m 砂.")
    assert "no further than 2 m" in said(ground, "note")["test_rows"]


def test_a_reach_that_just_meets_leaves_no_sliver():
    for start in range(1, 200):
        z = start / 100
        ground = read(boring([(f"{z + 6:.2f}", "砂")], [(z, 10, 30), (f"{z + 4:.2f}", 20, 30)]))
        assert [row.get("N") for row in ground.rows] == [10, 20], z


@pytest.mark.parametrize(
    ("start", "blows", "penetration", "rows"),
    [
        (3.04, 9, 30, [9, None]),
        (3.05, 9, 30, [None, 9]),
        (3.15, 50, 9, [60, None]),
        (3.15, 50, 10, [None, 60]),
        (3.15, 50, "", [60, None]),
        (3.2, 50, 0, [None, 60]),
        (3.0, 3, 90, [1, None]),
    ],
)
@pytest.mark.parametrize(("version", "per_cm"), [("3.00", 1), ("4.00", 10)])
def test_a_test_belongs_where_the_middle_of_its_drive_is(start, blows, penetration, rows, version, per_cm):
    log = boring([(2, "盛土"), (3.2, "シルト"), (5, "砂")], [(start, blows, penetration * per_cm)], version=version)
    assert [row.get("N") for row in read(log).rows] == [None, *rows]


def test_of_two_tests_at_one_depth_only_the_lower_is_placed():
    tests = [(3.15, 50, 0), (3.15, 9, 30)]
    for order in (tests, tests[::-1]):
        assert cells(read(boring([(3.2, "シルト"), (5, "砂")], order)), "N") == [(3.2, None), (5, 9)]


@pytest.mark.parametrize(
    ("tests", "doubted"),
    [
        ([(2, 3, 30), (3, 10, 30)], "3 m (N = 10 ↔ 3)"),
        ([(3.1, 10, 30), (4, 3, 30)], "3.1 m (N = 10 ↔ 3)"),
        ([(4, 3, 30), (5.2, 10, 30)], "5.2 m (N = 10 ↔ 3)"),
        ([(2, 3, 30), (3, 9, 30)], None),
        ([(2, 3, 30), (2.9, 10, 30)], None),
        ([(2, 10, 30), (3, 3, 30)], None),
        ([(2, 3, 30), (3.1, 10, 30)], None),
    ],
)
def test_a_jump_in_n_across_a_boundary_gets_a_caution(tests, doubted):
    caution = said(read(boring([(3.2, "シルト"), (5, "砂")], tests)), "caution").get("boundary_test")
    assert (caution and caution.partition("check them: ")[2][:-1]) == doubted


@pytest.mark.parametrize(("start", "N"), [(2.95, 40), (3.05, 40), (3.55, 40), (3.56, None)])
def test_a_test_just_below_the_log_belongs_to_the_last_stratum(start, N):
    ground = read(boring([(2, "粘土"), (3.05, "砂礫"), (3.05, "岩")], [(1, 3, 30), (start, 40, 30)]))
    assert cells(ground, "N") == [(2, 3), (3.05, N)]
    assert f"{start} m" in said(ground, "note")["test_at_end" if N else "test_outside"]


def test_a_test_in_a_stratum_with_no_bottom_is_not_given_to_the_one_above():
    ground = read(boring([(3, "粘土"), ("", "砂礫")], [(1, 3, 30), (3.15, 50, 10)]))
    assert cells(ground, "N") == [(3, 3)]
    assert "3.15 m" in said(ground, "note")["test_in_open_stratum"]


@pytest.mark.parametrize(
    ("soil", "remark", "N", "cautions"),
    [
        ("砂礫", "", 0, ["no_blows"]),
        ("花崗岩", "", 0, ["no_blows"]),
        ("粘土", "", 0, []),
        ("花崗岩", "貫入不能", 60, []),
    ],
)
def test_no_blows_in_hard_ground_gets_a_caution(soil, remark, N, cautions):
    ground = read(boring([(3, soil)], [(1, 0, 0, remark)]))
    assert (cells(ground, "N"), list(said(ground, "caution"))) == ([(3, N)], cautions)
