"""From a log's strata and tests to the rows of a ground table."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from kijun.errors import Place
from kijun.ground.conventions import Remarks, conventions, drive_number, mentions
from kijun.ground.model import Ground, Log, PenetrationTest, Stratum, cell, figure, span
from kijun.tables import Cell

_Readings = dict[float, float]
"""Values by depth."""


def is_refusal(blows: float | None, penetration: float | None, remark: str = "") -> bool:
    marked = mentions(remark, conventions("log")["penetration_test"]["refusal_words"])
    return not penetration and (marked or (blows or 0) >= drive_number("full_blows"))


def blow_count(blows: float | None, penetration: float | None, remark: str = "") -> float | None:
    """The N of a test whose penetration is in cm, or None if it is no test."""
    if is_refusal(blows, penetration, remark):
        return drive_number("refusal_N")
    if blows is None:
        return None
    standard = drive_number("standard_drive_cm")
    if penetration and (blows >= drive_number("full_blows") or penetration > standard):
        blows = blows * standard / penetration
    return min(blows, drive_number("highest_N"))


def ground_from(log: Log, remarks: Remarks) -> Ground:
    bottoms = [stratum.bottom for stratum in log.strata]
    tests = _converted(log.tests, bottoms[-1], remarks)
    counts = _by_stratum({t.depth: t.N for t in tests if t.use == "used" and t.N is not None}, bottoms)
    strengths = _by_stratum(_strengths(log, remarks), bottoms)
    age_edges = sorted({edge for age in log.ages for edge in (age.top, age.bottom)})
    if counts:
        remarks.add("blow_count")
        remarks.add("test_rows")
    else:
        remarks.add("no_tests")

    rows: list[dict[str, Cell]] = []
    places: list[Place | None] = []
    for index, stratum in enumerate(log.strata):
        if counts and index not in counts:
            remarks.add("untested_stratum", span(stratum.top, stratum.bottom, stratum.name))
        parts = _rows_of(stratum, _Nearest(counts.get(index, {})), _Nearest(strengths.get(index, {})), age_edges, log)
        rows += parts
        places += [stratum.place] * len(parts)
    return Ground(tuple(rows), remarks=remarks.worded(), places=tuple(places), log=replace(log, tests=tests))


class _Nearest:
    """Readings within one stratum, each standing for the depths nearest to it."""

    def __init__(self, readings: _Readings) -> None:
        depths = sorted(readings)
        self.values = [readings[depth] for depth in depths]
        self.edges = [round((upper + lower) / 2, 6) for upper, lower in pairwise(depths)]

    def at(self, depth: float) -> float | None:
        return self.values[bisect_right(self.edges, depth)] if self.values else None


def _rows_of(
    stratum: Stratum, counts: _Nearest, strengths: _Nearest, age_edges: list[float], log: Log
) -> list[dict[str, Cell]]:
    inner = {edge for edge in counts.edges + strengths.edges + age_edges if stratum.top < edge < stratum.bottom}
    rows: list[dict[str, Cell]] = []
    for top, bottom in pairwise([stratum.top, *sorted(inner), stratum.bottom]):
        strength = strengths.at(top)
        ages = {age.diluvial for age in log.ages if age.top <= top < age.bottom}
        row: dict[str, Cell] = {
            "bottom": cell("bottom", bottom),
            "soil": stratum.soil,
            "N": counts.at(top),
            "qu": None if strength is None else cell("qu", strength),
            "diluvial": ages.pop() if len(ages) == 1 else None,
            "name": stratum.name or None,
        }
        rows.append({column: value for column, value in row.items() if value is not None})
    return rows


def _by_stratum(readings: _Readings, bottoms: list[float]) -> dict[int, _Readings]:
    grouped: dict[int, _Readings] = defaultdict(dict)
    for depth, value in readings.items():
        grouped[bisect_right(bottoms, depth)][depth] = value
    return grouped


def _strengths(log: Log, remarks: Remarks) -> _Readings:
    lowest: _Readings = {}
    for sample in log.samples:
        if sample.depth >= log.strata[-1].bottom:
            remarks.add("unused_strength", f"{figure(sample.depth)} m")
            continue
        lowest[sample.depth] = min(*sample.strengths, lowest.get(sample.depth, sample.strengths[0]))
        remarks.add("strength", f"{figure(sample.depth)} m ({', '.join(map(figure, sample.strengths))} kN/m²)")
    return lowest


def _converted(tests: tuple[PenetrationTest, ...], end: float, remarks: Remarks) -> tuple[PenetrationTest, ...]:
    counted = [replace(test, N=blow_count(test.blows, test.penetration, test.remark)) for test in tests]
    counted.sort(key=lambda test: (test.depth, test.N is None, test.N))
    converted: list[PenetrationTest] = []
    for test in counted:
        if test.depth >= end:
            use, code = "below the log", "test_outside"
        elif test.N is None:
            use, code = "no blow count", "empty_test"
        elif converted and converted[-1].depth == test.depth:
            use, code = "repeated", "repeated_test"
        else:
            use, code = "used", _oddity(test)
        if code:
            remarks.add(code, f"{figure(test.depth)} m")
        converted.append(replace(test, use=use))
    return tuple(converted)


def _oddity(test: PenetrationTest) -> str:
    if is_refusal(test.blows, test.penetration, test.remark):
        return "refusal"
    if not test.blows:
        return ""
    if test.penetration is None:
        return "unknown_drive"
    if test.penetration > drive_number("longest_likely_drive_cm"):
        return "long_drive"
    stopped_early = test.blows < drive_number("full_blows") and test.penetration < drive_number("standard_drive_cm")
    return "short_drive" if stopped_early else ""
