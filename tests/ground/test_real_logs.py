"""The public logs, against a second and much plainer reading of their raw text."""

import csv
import re

import pytest

from ground.samples import SHARED, cells, needs_shared, said
from kijun.ground import read_ground

pytestmark = needs_shared


def raw_fields(text, tag):
    for body in re.findall(f"<{tag}>(.*?)</{tag}>", text, re.S):
        yield {key: value.strip() for key, value in re.findall(f"<{tag}_([^>/ ]+) *>([^<]*)</", body)}


def raw_count(test, per_cm):
    blows, length = test.get("合計打撃回数"), float(test.get("合計貫入量") or 0) / per_cm
    if not length and (float(blows or 0) >= 50 or "貫入不能" in test.get("備考", "")):
        return 60
    if not blows:
        return None
    return min(60, float(blows) * (30 / length if float(blows) >= 50 or length > 30 else 1))


def assert_every_depth(ground, strata, tests):
    """A stratum is its bottom and name; a test its start depth, penetration in cm, and N. Worked in whole 0.01 mm."""
    bottoms = sorted({round(float(bottom) * 1e5) for bottom, _ in strata} - {0})
    lowest = {}
    for z, length, N in sorted((test for test in tests if test[2] is not None), key=lambda test: -test[2]):
        lowest[round(z * 1e5)] = (round(z * 1e5 + min(length, 30) * 500), N)
    placed = [(z, min(middle, bottoms[-1] - 1), N) for z, (middle, N) in lowest.items() if z <= bottoms[-1] + 50_000]
    rows = cells(ground, "name", "N")
    assert round(rows[-1][0] * 1e5) == bottoms[-1]
    for depth in range(200, bottoms[-1], 1000):
        top = max([0, *(bottom for bottom in bottoms if bottom < depth)])
        bottom, name = next((round(float(z) * 1e5), name) for z, name in strata if float(z) * 1e5 > depth)
        near = [(abs(z - depth), N) for z, middle, N in placed if top <= middle < bottom and abs(z - depth) <= 200_000]
        N = min(near)[1] if near else None
        assert next(row[1:] for row in rows if row[0] * 1e5 > depth) == (name or None, pytest.approx(N)), depth


XML_LOGS = sorted([*SHARED.glob("boring-xml/*.xml"), *SHARED.glob("lab/*-log.xml")])


@pytest.mark.parametrize("path", XML_LOGS, ids=lambda path: path.stem)
def test_every_depth_of_a_boring_log(path):
    try:
        text = path.read_text(encoding="utf-8")
    except UnicodeDecodeError:
        text = path.read_text(encoding="cp932")
    tags = ("地質区分", "土質岩種区分", "岩石土区分", "工学的地質区分名現場土質名")
    strata = [list(fields.values())[:2] for tag in tags for fields in raw_fields(text, tag)]
    per_cm = 10 if 'DTD_version="4' in text else 1
    tests = [
        (float(test["開始深度"]), float(test.get("合計貫入量") or 0) / per_cm, raw_count(test, per_cm))
        for test in raw_fields(text, "標準貫入試験")
    ]
    assert_every_depth(read_ground(path), strata, tests)


def raw_groups(path):
    groups = {}
    for kind, *values in filter(None, csv.reader(path.read_text(encoding="latin-1").splitlines())):
        if kind == "GROUP":
            records = groups[values[0]] = []
        elif kind == "HEADING":
            headings = values
        elif kind == "DATA":
            records.append(dict(zip(headings, values, strict=True)))
    return groups


@pytest.mark.parametrize("path", sorted(SHARED.glob("ags4/*.ags")), ids=lambda path: path.stem)
def test_every_stratum_and_test_of_an_ags_file(path):
    groups = raw_groups(path)
    for hole in {record["LOCA_ID"] for record in groups["GEOL"]}:
        ground = read_ground(path, hole=hole)
        strata = sorted((r for r in groups["GEOL"] if r["LOCA_ID"] == hole), key=lambda r: float(r["GEOL_BASE"]))
        assert [stratum.bottom for stratum in ground.log.strata] == [float(r["GEOL_BASE"]) for r in strata]
        for stratum, record in zip(ground.log.strata, strata, strict=True):
            made = record["GEOL_LEG"] in ("101", "102", "103", "104") or re.search(r"\bfill\b", stratum.name)
            assert (stratum.soil == "fill") == bool(made), stratum
        tests = []
        for test in groups["ISPT"]:
            if test["LOCA_ID"] == hole and test["ISPT_TOP"]:
                steps = [float(test.get(f"ISPT_PEN{step}") or 0) for step in range(1, 7)]
                drive = sum(steps[2:])
                count = test["ISPT_NVAL"] or (float(test["ISPT_MAIN"]) * 300 / drive if drive else 0)
                tests.append((float(test["ISPT_TOP"]), sum(steps) / 10 or 45, min(60, float(count))))
        assert {test.depth: test.N for test in ground.log.tests} == pytest.approx({z: N for z, _, N in tests})
        assert_every_depth(ground, [(r["GEOL_BASE"], " ".join(r["GEOL_DESC"].split())) for r in strata], tests)
        assert "inclined" not in said(ground, "caution")


def test_strength_age_and_water():
    specimen = read_ground(SHARED / "boring-xml" / "v110-specimen.xml")
    assert {row["qu"] for row in specimen.rows if "qu" in row} == {"71 kN/m^2", "96 kN/m^2"}
    assert "15°" in said(specimen, "caution")["inclined"]
    coded = cells(read_ground(SHARED / "boring-xml" / "v210-pile-site-37m.xml"), "diluvial")
    assert all(diluvial == (None if z <= 1.7 else z > 30) for z, diluvial in coded)
    assert read_ground(SHARED / "boring-xml" / "v300-water-9999.xml").log.water == ()
