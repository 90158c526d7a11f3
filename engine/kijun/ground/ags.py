"""AGS4 files: strata from GEOL, penetration tests from ISPT, water strikes from WSTG, inclination from HORN."""

from __future__ import annotations

import re

from kijun.ground.ags_drives import penetration_test
from kijun.ground.ags_records import Record, abbreviations, read_groups
from kijun.ground.conventions import Remarks, conventions
from kijun.ground.fields import chosen_hole, number, water_reading
from kijun.ground.model import CLASSES, DEEPEST, Log, Site, Stratum, figure, span
from kijun.ground.names import classify, soil_kind
from kijun.language.errors import InputError, Problem

_VERTICAL = 90  # HORN_INCL is measured down from the horizontal


def looks_like_ags(text: str) -> bool:
    return bool(re.search(r'^\s?"?(?:GROUP"? ?[,;\t] ?"?[A-Z]{4}\b|\*\*[A-Z?]{4})', text[:4096], re.M))


def read_ags(text: str, file: str, hole: str | None, remarks: Remarks) -> Log:
    groups = read_groups(text, file)
    holes = list(dict.fromkeys(record.text("LOCA_ID") for record in groups["GEOL"]))
    if not holes:
        raise InputError(Problem(f"{file} has no strata: it has no GEOL group with data"))
    name = chosen_hole(holes, hole, file)
    own = {group: [r for r in records if r.text("LOCA_ID") == name] for group, records in groups.items()}
    tests = tuple(test for record in own["ISPT"] if (test := penetration_test(record, remarks)))
    if tests:
        remarks.add("hammer_energy")
    water = []
    for record in own["WSTG"]:
        depth = record.metres("WSTG_DPTH")
        level = "" if depth is None else f"{depth:f}".rstrip("0").rstrip(".")
        water += water_reading(level, record.text("WSTG_DTIM")[:10], remarks, remark=record.text("WSTG_REM"))
    for record in own["HORN"]:
        angle = record.text("HORN_INCL").rstrip("° ")
        if angle and number(angle) != _VERTICAL:
            remarks.add("inclined", f"HORN_INCL = {angle[:20]}°")
    strata = _strata(own["GEOL"], abbreviations(text), remarks)
    return Log("AGS4", name, strata, tests, tuple(water), site=site_of(own["LOCA"]))


def site_of(locations: list[Record]) -> Site:
    if not locations:
        return Site()
    east, north = (number(locations[0].text(heading)) for heading in ("LOCA_NATE", "LOCA_NATN"))
    return Site("", (east, north) if east and north else (), "national grid", locations[0].metres("LOCA_GL"))


def _strata(records: list[Record], meanings: dict[tuple[str, str], str], remarks: Remarks) -> tuple[Stratum, ...]:
    logged = []
    for record in records:
        top, bottom, name = record.metres("GEOL_TOP"), record.metres("GEOL_BASE"), record.text("GEOL_DESC")
        if top is not None and not record.text("GEOL_BASE"):
            bottom = top
        if top is None or bottom is None or not 0 <= top <= bottom < DEEPEST:
            depths = f"{record.text('GEOL_TOP')[:20] or '?'} to {record.text('GEOL_BASE')[:20] or '?'}"
            raise InputError(Problem(f"a stratum can't run from {depths}", record.place, "check both depths"))
        logged.append((top, bottom, name, record.place, _fill_mark(record, meanings)))

    strata: list[Stratum] = []
    for top, bottom, name, place, mark in sorted(logged, key=lambda stratum: stratum[:2]):
        reached = strata[-1].bottom if strata else 0.0
        if bottom == top:
            remarks.add("thin_stratum", f"{figure(top)} m {name[:60]}".rstrip())
            continue
        if top < reached:
            message = f"the stratum at {span(top, bottom)} overlaps the one that ends at {figure(reached)} m"
            raise InputError(Problem(message, place, "mend the depths, or remove one of the two"))
        if top > reached:
            remarks.add("gap", span(reached, top))
            strata.append(Stratum(reached, top, "", "other", place))
        if mark and soil_kind(name) != "fill":
            remarks.add("coded_fill", span(top, bottom, f"({mark})"))
            soil = "fill"
        else:
            soil = classify(name, top, bottom, remarks)
        strata.append(Stratum(top, bottom, name, soil, place))
    if not strata:
        raise InputError(Problem("no stratum of this hole has a thickness", records[0].place))
    return tuple(strata)


def _fill_mark(record: Record, meanings: dict[tuple[str, str], str]) -> str:
    """The code or the formation that marks a stratum as made ground, if one does."""
    for heading, fill_codes in conventions("soil-names")["ags_fill_codes"].items():
        for code in filter(None, map(str.strip, record.text(heading).casefold().split("+"))):
            code = code.removesuffix(".0")  # as a data frame writes a column of codes with gaps
            kind = soil_kind(meanings.get((heading, code)) or code)
            # A file may give a usual code to a natural soil of its own.
            if kind == "fill" or (code in fill_codes and kind not in CLASSES):
                return f"{heading} = {record.text(heading)[:30]}"
    return ""
