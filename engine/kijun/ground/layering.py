"""From a log's strata and tests to the rows of a ground table."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from kijun.ground.conventions import Remarks, conventions, drive_number, mentions
from kijun.ground.model import LAB_COLUMNS, Ground, Log, PenetrationTest, Stratum, cell, figure, span
from kijun.language.errors import Place
from kijun.language.tables import Cell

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
    tests = _converted(log, remarks)
    used: dict[int, list[PenetrationTest]] = defaultdict(list)
    for test in tests:
        if test.use == "used":
            used[min(bisect_right(bottoms, _middle(test)), len(bottoms) - 1)].append(test)
    measured = {column: _by_stratum(found, bottoms) for column, found in _measured(log, remarks).items()}
    age_edges = sorted({edge for age in log.ages for edge in (age.top, age.bottom)})
    for code in ("blow_count", "test_rows") if used else ("no_tests",):
        remarks.add(code)

    rows: list[dict[str, Cell]] = []
    places: list[Place | None] = []
    for index, stratum in enumerate(log.strata):
        own = used.get(index, [])
        reach = drive_number("reach_m")
        counts = _Nearest({test.depth: test.N for test in own if test.N is not None}, reach)
        columns = {
            "N": counts,
            **{column: _Nearest(found.get(index, {})) for column, found in measured.items()},
            "test_depth": _Nearest({test.depth: min(_middle(test), stratum.bottom) for test in own}, reach),
        }
        if own:
            _report_tests(stratum, own, counts, remarks)
        elif used:
            remarks.add("untested_stratum", span(stratum.top, stratum.bottom, stratum.name))
        parts = _rows_of(stratum, columns, age_edges, log)
        rows += parts
        places += [stratum.place] * len(parts)
    return Ground(tuple(rows), remarks=remarks.worded(), places=tuple(places), log=replace(log, tests=tests))


class _Nearest:
    """Readings within one stratum, each standing for the depths nearest to it and within its reach."""

    def __init__(self, readings: _Readings, reach: float = math.inf) -> None:
        self.edges: list[float] = []
        self.values: list[float | None] = [None]  # above the first edge, then below each
        depths = sorted(readings)
        halfway = [-math.inf, *((upper + lower) / 2 for upper, lower in pairwise(depths)), math.inf]
        for depth, (above, below) in zip(depths, pairwise(halfway), strict=False):
            self.edges += [round(max(above, depth - reach), 6), round(min(below, depth + reach), 6)]
            self.values += [readings[depth], None]

    def at(self, depth: float) -> float | None:
        return self.values[bisect_right(self.edges, depth)]


def _parts(stratum: Stratum, edges: list[float]) -> list[tuple[float, float]]:
    inner = {edge for edge in edges if stratum.top < edge < stratum.bottom}
    return list(pairwise([stratum.top, *sorted(inner), stratum.bottom]))


def _middle(test: PenetrationTest) -> float:
    drive = test.seating + (test.penetration or 0)
    return round(test.depth + min(drive, drive_number("standard_drive_cm")) / 100 / 2, 6)


def _report_tests(stratum: Stratum, tests: list[PenetrationTest], counts: _Nearest, remarks: Remarks) -> None:
    for top, bottom in _parts(stratum, counts.edges):
        if counts.at(top) is None:
            remarks.add("beyond_reach", span(top, bottom, stratum.name))
    doubtful_soils = conventions("log")["penetration_test"]["seldom_soft"]
    for index, test in enumerate(tests):
        count, at = test.N or 0, f"{figure(test.depth)} m"
        if count == 0 and stratum.soil in doubtful_soils:
            remarks.add("no_blows", at)
        if _middle(test) >= stratum.bottom:
            remarks.add("test_at_end", at)
        end = round(test.depth + (test.seating + (test.penetration or 0)) / 100, 6)
        lowest = min(other.N or 0 for other in tests[max(index - 1, 0) : index + 2])
        jumps = round(count - drive_number("boundary_ratio") * lowest, 6) > 0
        if jumps and (test.depth < stratum.top or end > stratum.bottom):
            remarks.add("boundary_test", f"{at} (N = {count:.4g} ↔ {lowest:.4g})")


def _rows_of(stratum: Stratum, columns: dict[str, _Nearest], age_edges: list[float], log: Log) -> list[dict[str, Cell]]:
    rows: list[dict[str, Cell]] = []
    for top, bottom in _parts(stratum, [edge for each in columns.values() for edge in each.edges] + age_edges):
        ages = {age.diluvial for age in log.ages if age.top <= top < age.bottom}
        row: dict[str, Cell] = {
            "bottom": cell("bottom", bottom),
            "soil": stratum.soil,
            **{name: cell(name, value) for name, each in columns.items() if (value := each.at(top)) is not None},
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


def _measured(log: Log, remarks: Remarks) -> dict[str, _Readings]:
    """For each column, the lowest value at each sample's depth."""
    lowest: dict[str, _Readings] = {column: {} for column in LAB_COLUMNS}
    for samples, outside in ((log.samples, "unused_strength"), (log.lab.samples if log.lab else (), "unplaced_sample")):
        for sample in samples:
            at = f"{figure(sample.depth)} m"
            if sample.depth >= log.strata[-1].bottom:
                remarks.add(outside, at)
                continue
            for column, values in sample.values.items():
                lowest[column][sample.depth] = min(*values, lowest[column].get(sample.depth, math.inf))
            if strengths := sample.values.get("qu"):
                remarks.add("strength", f"{at} ({', '.join(map(figure, strengths))} kN/m²)")
    return lowest


def _converted(log: Log, remarks: Remarks) -> tuple[PenetrationTest, ...]:
    counted = [replace(test, N=_count(test)) for test in log.tests]
    counted.sort(key=lambda test: (test.depth, test.N is None, test.N, -_middle(test)))
    end = log.strata[-1].bottom
    deepest = round(end + drive_number("below_end_m"), 6)
    converted: list[PenetrationTest] = []
    for test in counted:
        if test.depth > deepest or (log.open_ended and _middle(test) >= end):
            use, code = "below the log", "test_in_open_stratum" if log.open_ended else "test_outside"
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


def _count(test: PenetrationTest) -> float | None:
    if test.stopped_in_seating:
        return drive_number("refusal_N")
    return blow_count(test.blows, test.penetration, test.remark)


def _oddity(test: PenetrationTest) -> str:
    if test.stopped_in_seating:
        return "seating_refusal"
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
