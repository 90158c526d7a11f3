"""AGS4 files: strata from GEOL, penetration tests from ISPT, water strikes from WSTG."""

from __future__ import annotations

import csv
import io
import logging
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from kijun.errors import InputError, Place, Problem
from kijun.ground.conventions import Remarks, conventions, drive_number, mentions
from kijun.ground.fields import chosen_hole, number, one_line, size, water_reading
from kijun.ground.model import DEEPEST, Log, PenetrationTest, Stratum, figure, span
from kijun.ground.names import classify

MOST_LINES = 200_000

_NEEDED = {
    "GEOL": ("LOCA_ID", "GEOL_TOP", "GEOL_BASE"),
    "ISPT": ("LOCA_ID", "ISPT_TOP"),
    "WSTG": ("LOCA_ID",),
    "LOCA": ("LOCA_ID",),
}
_RECORD_START = re.compile(r'\s*("?)(GROUP|HEADING|UNIT|TYPE|DATA)\1\s*,', re.I)
_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
_STOPPED = re.compile(r"(?<![0-9.,])([0-9]{1,3})(?: blows)? ?(?:for|/) ?([0-9]{1,4}) ?mm\W*$", re.I)
_REPORTED = re.compile(r"\bN ?= ?([0-9]{1,3})(?![0-9./])")


@dataclass(frozen=True)
class _Record:
    fields: dict[str, str]
    units: dict[str, str]
    place: Place

    def text(self, heading: str) -> str:
        return one_line(self.fields.get(heading, ""))

    def metres(self, heading: str, usual_unit: str = "m") -> float | None:
        value = number(self.text(heading))
        if value is None:
            return None
        unit = self.units.get(heading, "").strip() or usual_unit
        if unit not in _METRES:
            raise InputError(Problem(f"{heading} is in {unit[:20]}, which is no known length", self.place))
        return round(value * _METRES[unit], 6)


def looks_like_ags(text: str) -> bool:
    return bool(re.search(r'^\s?"?(?:GROUP"? ?[,;\t] ?"?[A-Z]{4}\b|\*\*[A-Z?]{4})', text[:4096], re.M))


def read_ags(text: str, file: str, hole: str | None, remarks: Remarks) -> Log:
    groups = _groups(text, file)
    holes = list(dict.fromkeys(record.text("LOCA_ID") for record in groups["GEOL"]))
    if not holes:
        raise InputError(Problem(f"{file} has no strata: it has no GEOL group with data"))
    name = chosen_hole(holes, hole, file)
    own = {group: [r for r in records if r.text("LOCA_ID") == name] for group, records in groups.items()}
    tests = tuple(test for record in own["ISPT"] if (test := _test(record, remarks)))
    if tests:
        remarks.add("hammer_energy")
    water = []
    for record in own["WSTG"]:
        depth = record.metres("WSTG_DPTH")
        water += water_reading("" if depth is None else f"{depth:f}", record.text("WSTG_DTIM")[:10], remarks)
    elevation = own["LOCA"][0].metres("LOCA_GL") if own["LOCA"] else None
    return Log("AGS4", name, _strata(own["GEOL"], remarks), tests, tuple(water), elevation=elevation)


def _records(text: str) -> Iterator[tuple[int, str]]:
    """Each record on one line, since python-ags4 can't read a line break inside a field."""
    start = 0
    pieces: list[str] = []
    for line, piece in enumerate(text.split("\n"), start=1):
        if opening := _RECORD_START.match(piece):
            if pieces:
                yield start, " ".join(pieces)
            start, pieces = line, [f'"{opening[2].upper()}",{piece[opening.end() :].strip()}']
        elif pieces and piece.strip(" \t,\x1a"):
            pieces.append(piece.strip())
    if pieces:
        yield start, " ".join(pieces)


def _needed_records(text: str, file: str) -> Iterator[tuple[int, str]]:
    group = ""
    for line, record in _records(text):
        if record.startswith(('"GROUP"', '"HEADING"')):
            names = [name.strip() for name in next(csv.reader([record[:100_000]]))[1:]]
            if record.startswith('"GROUP"'):
                group = names[0] if names else ""
            elif twice := [name for name, times in Counter(names).items() if times > 1]:
                message = f"the group {group[:20]} has the heading {twice[0][:40] or '(empty)'} twice (a duplicate)"
                raise InputError(Problem(message, Place(file, line), "remove one of the two columns"))
            elif lacking := [heading for heading in _NEEDED.get(group, ()) if heading not in names]:
                raise InputError(Problem(f"the group {group} lacks the heading {lacking[0]}", Place(file, line)))
        if group in _NEEDED:
            yield line, record


def _groups(text: str, file: str) -> dict[str, list[_Record]]:
    if re.search(r'^"?\*\*[A-Z?]{4}', text[:4096], re.M):
        raise InputError(Problem(f"{file} is an AGS3 file, and only AGS4 can be read", hint="convert it to AGS4"))
    if text.count("\n") > MOST_LINES:
        raise InputError(Problem(f"{file} has more than the limit of {MOST_LINES:,} lines", hint="export fewer holes"))
    try:
        from python_ags4 import AGS4
    except ImportError:
        hint = "pip install 'kijun[formats]'"
        raise InputError(Problem(f"reading {file} needs the package python-ags4", hint=hint)) from None
    logger = logging.getLogger(AGS4.__name__)
    if not logger.handlers:
        logger.addHandler(logging.NullHandler())  # or it prints each error that it raises

    kept = dict(_needed_records(text, file))
    lines = [0, *kept]
    try:
        tables = AGS4.AGS4_to_dict(io.StringIO("\n".join(kept.values())), get_line_numbers=True)[0]
    except AGS4.AGS4Error as error:
        message = re.sub(r"Line ([0-9]+)", lambda found: f"line {lines[int(found[1])]}", str(error))
        raise InputError(Problem(f"{file}: {message}", hint="check that line's quotation marks and commas")) from None
    except (LookupError, ValueError, csv.Error):
        hint = "each group needs a GROUP row, then one HEADING row, then its data"
        raise InputError(Problem(f"{file} is not laid out as AGS4", hint=hint)) from None
    return {group: list(_data(tables.get(group, {}), file, lines)) for group in _NEEDED}


def _data(table: dict[str, list[str]], file: str, lines: list[int]) -> Iterator[_Record]:
    if len({len(column) for column in table.values()}) > 1:
        raise InputError(Problem(f"{file} has a group with two HEADING rows", hint="give each group one"))
    units: dict[str, str] = {}
    for cells in zip(*table.values(), strict=True):
        fields = {heading.strip(): cell for heading, cell in zip(table, cells, strict=True)}
        if cells[0] == "UNIT":
            units = fields
        elif cells[0] == "DATA":
            yield _Record(fields, units, Place(file, lines[int(fields["line_number"])]))


def _strata(records: list[_Record], remarks: Remarks) -> tuple[Stratum, ...]:
    logged = []
    for record in records:
        top, bottom, name = record.metres("GEOL_TOP"), record.metres("GEOL_BASE"), record.text("GEOL_DESC")
        if top is not None and not record.text("GEOL_BASE"):
            bottom = top
        if top is None or bottom is None or not 0 <= top <= bottom < DEEPEST:
            depths = f"{record.text('GEOL_TOP')[:20] or '?'} to {record.text('GEOL_BASE')[:20] or '?'}"
            raise InputError(Problem(f"a stratum can't run from {depths}", record.place, "check both depths"))
        logged.append((top, bottom, name, record.place))

    strata: list[Stratum] = []
    for top, bottom, name, place in sorted(logged, key=lambda stratum: stratum[:2]):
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
        strata.append(Stratum(top, bottom, name, classify(name, top, bottom, remarks), place))
    if not strata:
        raise InputError(Problem("no stratum of this hole has a thickness", records[0].place))
    return tuple(strata)


def _test(record: _Record, remarks: Remarks) -> PenetrationTest | None:
    depth = record.metres("ISPT_TOP")
    counts = [record.text(heading) for heading in ("ISPT_NVAL", "ISPT_MAIN")]
    blows, penetration = _main_drive(record)
    if depth is None or depth < 0 or (blows is None and any(counts)):
        remarks.add("unreadable_test", f"{record.text('ISPT_TOP')[:20] or '?'} m (line {record.place.line})")
        return None
    if record.text("ISPT_TYPE") == "C":
        remarks.add("solid_cone", f"{figure(depth)} m")
    remark = "; ".join(filter(None, (record.text("ISPT_REP"), record.text("ISPT_REM"))))
    return PenetrationTest(depth, blows, penetration, remark)


def _main_drive(record: _Record) -> tuple[float | None, float | None]:
    """The blows and the penetration in cm after the seating drive."""
    report, standard = record.text("ISPT_REP"), drive_number("standard_drive_cm")
    stated, blows = size(record.text("ISPT_NVAL")), size(record.text("ISPT_MAIN"))
    stopped = _STOPPED.search(report)
    if stopped and (blows if stated is None else stated) in (None, float(stopped[1])):
        return float(stopped[1]), float(stopped[2]) / 10
    # Any other stated N is used as it stands: it may be scaled already, and ISPT_NPEN is often wrong beside it.
    if stated is not None:
        return stated, standard
    if blows is not None:
        length = _main_length(record)
        # With no length given, a full count is no more than a count; it isn't a refusal.
        return blows, standard if length is None else length
    if reported := _REPORTED.search(report):
        return float(reported[1]), standard
    sinking_words = conventions("log")["penetration_test"]["sinking_words"]
    return (0.0 if mentions(f"{report} {record.text('ISPT_REM')}", sinking_words) else None), None


def _main_length(record: _Record) -> float | None:
    steps = [record.metres(f"ISPT_PEN{step}", "mm") for step in range(1, 7)]
    if any(step is not None for step in steps[2:]):
        length = 100 * sum(step or 0 for step in steps[2:])
    elif (total := record.metres("ISPT_NPEN", "mm")) is not None:
        seating = 100 * sum(step or 0 for step in steps[:2]) or drive_number("seating_drive_cm")
        length = 100 * total - seating
        if length <= 0:  # the seating drive was short, by an unknown amount
            length = 100 * total
    else:
        return None
    return round(length, 6) if length >= 0 else None
