import pytest

from ground.samples import boring, cells, read, said
from kijun.ground import overlay
from kijun.language.errors import InputError

LOG = read(boring([(4, "砂"), (10, "粘土")], [(1, 8, 30), (5, 3, 30)]))


def test_rows_are_split_and_say_what_the_engineer_set():
    judged = overlay(
        LOG,
        [
            {"top": "1 m", "bottom": "400 cm", "liquefiable": "true", "reason": "FL < 1"},
            {"top": "3 m", "bottom": "6 m", "N": "2", "qu": "0.1 MPa", "soil": "clay", "diluvial": False},
        ],
    )
    assert cells(judged, "soil", "N", "qu", "liquefiable", "name", "origin") == [
        (1, "sand", 8, None, None, "砂", None),
        (3, "sand", 8, None, True, "砂", "engineer: liquefiable"),
        (4, "clay", 2, "100 kN/m^2", True, "砂", "engineer: soil, N, qu, liquefiable, not diluvial"),
        (6, "clay", 2, "100 kN/m^2", None, "粘土", "engineer: soil, N, qu, not diluvial"),
        (7, "clay", 3, None, None, "粘土", None),
        (10, "clay", None, None, None, "粘土", None),
    ]
    assert "1–4 m: liquefiable = true (FL < 1)" in judged.remarks[-2].message["en"]
    assert (judged.sha256, len(judged.places), "judgement" in said(LOG, "note")) == (LOG.sha256, 6, False)


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ({"top": "1 m"}, "must be a list"),
        (["x"], "a mapping is needed"),
        ([{"top": 1, "bottom": "2 m", "N": 3}], "needs a unit"),
        ([{"bottom": "2 m", "N": 3}], "both needed"),
        ([{"top": "1 m", "bottom": "2 m"}], "nothing is set"),
        ([{"top": "2 m", "bottom": "1 m", "N": 3}], "is empty"),
        ([{"top": "1 m", "bottom": "11 m", "N": 3}], "reaches 11 m, and the log ends at 10 m"),
        ([{"top": "1 m", "bottom": "2 m", "class": "sand"}], "did you mean soil?"),
        ([{"top": "1 m", "bottom": "2 m", "soil": "snad"}], "did you mean sand?"),
        ([{"top": "1 m", "bottom": "2 m", "N": float("nan")}], "not a finite number"),
        ([{"top": "1 m", "bottom": "3 m", "N": 3}, {"top": "2 m", "bottom": "4 m", "N": 4}], "values at 2–3 m"),
    ],
)
def test_a_faulty_judgement_is_refused(entries, cause):
    with pytest.raises(InputError) as caught:
        overlay(LOG, entries)
    assert cause in str(caught.value)
