"""A penetration test from an ISPT record of AGS4, which may give it in any of several fields. Lengths are in cm."""

from __future__ import annotations

import re
from typing import NamedTuple

from kijun.ground.ags_records import Record
from kijun.ground.conventions import Remarks, conventions, drive_number, mentions
from kijun.ground.fields import size
from kijun.ground.model import PenetrationTest, figure

_SEATING, _MAIN = (1, 2), (3, 4, 5, 6)
_STOPPED = re.compile(r"(?<![0-9.,])([0-9]{1,3})(?: blows)? ?(?:for|/) ?([0-9]{1,4}) ?mm\W*$", re.I)
_REPORTED = re.compile(r"\bN ?= ?([0-9]{1,3})(?![0-9./])")
_INCREMENTS = re.compile(r"\(?\d{1,3},\d{1,3}[/,](\d{1,3}),(\d{1,3}),(\d{1,3}),(\d{1,3})\)?")
# A whole report, without its spaces, that tells of one drive alone: 75/80*, or 0 (25 for 0mm/0 for 0mm).
_ONE_DRIVE = re.compile(
    r"""(?: (?:N[=>]?)? \d{0,3} \*? \( | N= )?
        (?: (?P<first>\d{1,3}) , )? (?P<blows>\d{1,3}) \*? (?:blows)? (?:for|/) (?P<length>\d{1,3}) (?:mm)? \*?
        (?: [/,] [-0,]* (?: (?:for|/) 0? (?:mm)? )? )? \)? \*? (?: N= \d{0,3} \*? )? [^\d/]*""",
    re.I | re.X,
)


class _Drive(NamedTuple):
    blows: float | None
    length: float | None


def penetration_test(record: Record, remarks: Remarks) -> PenetrationTest | None:
    depth = record.metres("ISPT_TOP")
    counts = [record.text(heading) for heading in ("ISPT_NVAL", "ISPT_MAIN", *(f"ISPT_INC{step}" for step in _MAIN))]
    stopped = _stopped_seating(record)
    blows, length = _Drive(stopped.blows, 0.0) if stopped else _main_drive(record)
    if depth is None or depth < 0 or (blows is None and any(count.strip("-") for count in counts)):
        remarks.add("unreadable_test", f"{record.text('ISPT_TOP')[:20] or '?'} m (line {record.place.line})")
        return None
    if record.text("ISPT_TYPE") == "C":
        remarks.add("solid_cone", f"{figure(depth)} m")
    seating = (stopped.length or 0.0) if stopped else _seating_length(record)
    return PenetrationTest(depth, blows, length, _remark(record), seating=seating, stopped_in_seating=bool(stopped))


def _remark(record: Record) -> str:
    return "; ".join(filter(None, (record.text("ISPT_REP"), record.text("ISPT_REM"))))


def _stopped_seating(record: Record) -> _Drive | None:
    """The seating drive, if the ground stopped it and no main drive followed."""
    if _blows(record, _MAIN):
        return None
    seated, main = size(record.text("ISPT_SEAT")) or _blows(record, _SEATING), size(record.text("ISPT_MAIN"))
    blows, length = _only_reported_drive(record) or _only_tabled_drive(record, seated, main)
    if blows is None or length is None or length > drive_number("seating_drive_cm"):
        return None
    # Some files copy the seating blows to ISPT_MAIN. Any other count in either field shows a second drive.
    if any(count and count != blows for count in (seated, main)):
        return None
    hard = blows * drive_number("standard_drive_cm") >= drive_number("refusal_N") * length
    stopped = blows >= drive_number("full_seating_blows") or (hard and blows >= drive_number("least_seating_blows"))
    return _Drive(blows, length) if stopped else None


def _only_reported_drive(record: Record) -> _Drive | None:
    report = (record.text("ISPT_REP") or record.text("ISPT_REM"))[:200].replace(" ", "")
    found = _ONE_DRIVE.fullmatch(report)
    # A bare 25/30 may be the blows of the two drives.
    if not found or not (re.search(r"\*|\dmm|for\d", report, re.I) or float(found["length"]) == 0):
        return None
    blows, length = float(found["blows"]), float(found["length"]) / 10
    if found["first"]:
        return _Drive(float(found["first"]) + blows, drive_number("increment_cm") + length)
    return _Drive(blows, length)


def _only_tabled_drive(record: Record, seated: float | None, main: float | None) -> _Drive:
    total, stated = _cm(record, "ISPT_NPEN"), size(record.text("ISPT_NVAL"))
    length = total if total is not None else _length(record, _SEATING)
    # ISPT_NPEN is often wrong beside a stated N, so it doesn't overturn an ordinary one.
    is_short = total is not None and total < drive_number("seating_drive_cm")
    copied = stated == seated and (stated or 0) >= drive_number("full_seating_blows")
    counted = main is None and stated and not (is_short and (copied or stated >= drive_number("full_blows")))
    reported = _reported_drive(record)
    return _Drive(None, None) if counted or (reported and reported.blows) else _Drive(seated, length)


def _main_drive(record: Record) -> _Drive:
    """The blows and the penetration after the seating drive."""
    standard, words = drive_number("standard_drive_cm"), conventions("log")["penetration_test"]
    stated, blows = size(record.text("ISPT_NVAL")), size(record.text("ISPT_MAIN"))
    blows = _blows(record, _MAIN) if blows is None else blows
    reported, length = _reported_drive(record), _main_length(record)
    # Beside a full count, an N of 0 only says that the drive wasn't finished.
    if stated == 0 and (blows or (reported and reported.blows) or 0) >= drive_number("full_blows"):
        stated = None
    count = blows if stated is None else stated
    if not count and mentions(_remark(record), words["refusal_words"]) and not (reported and reported.blows):
        total = _cm(record, "ISPT_NPEN")
        if not length or (total is not None and total <= drive_number("seating_drive_cm")):
            return _Drive(count, None)
    if reported and count in (None, reported.blows) and (count is None or reported.length != standard):
        return reported
    # Any other stated N is used as it stands: it may be scaled already, and ISPT_NPEN is often wrong beside it.
    if stated is not None:
        return _Drive(stated, standard)
    if blows is not None:
        # With no length given, a full count is no more than a count; it isn't a refusal.
        return _Drive(blows, standard if length is None else length)
    return _Drive(0.0 if mentions(_remark(record), words["sinking_words"]) else None, None)


def _reported_drive(record: Record) -> _Drive | None:
    report, standard = record.text("ISPT_REP"), drive_number("standard_drive_cm")
    if stopped := _STOPPED.search(report):
        return _Drive(float(stopped[1]), float(stopped[2]) / 10)
    if reported := _REPORTED.search(report):
        return _Drive(float(reported[1]), standard)
    if increments := _INCREMENTS.fullmatch(report.replace(" ", "")):
        return _Drive(sum(map(float, increments.groups())), standard)
    return None


def _main_length(record: Record) -> float | None:
    length = _length(record, _MAIN)
    if length is None and (total := _cm(record, "ISPT_NPEN")) is not None:
        length = round(total - _seating_length(record), 6)
        if length <= 0:  # the seating drive was short, by an unknown amount
            length = total
    return length if length is not None and length >= 0 else None


def _seating_length(record: Record) -> float:
    return _length(record, _SEATING) or drive_number("seating_drive_cm")


def _blows(record: Record, steps: tuple[int, ...]) -> float | None:
    """The sum of some increments; None if there are none, or one can't be read."""
    counts = [size(text) for step in steps if (text := record.text(f"ISPT_INC{step}").strip("*")).strip("-")]
    return None if not counts or None in counts else sum(count or 0.0 for count in counts)


def _length(record: Record, steps: tuple[int, ...]) -> float | None:
    """The length of some increments. A file may give only the one that fell short, so a blank one is whole."""
    given = {step: length for step in steps if (length := _cm(record, f"ISPT_PEN{step}")) is not None}
    if not given:
        return None
    last = max((step for step in steps if given.get(step) or _blows(record, (step,))), default=0)
    return round(sum(given.get(step, drive_number("increment_cm")) for step in steps if step <= last), 6)


def _cm(record: Record, heading: str) -> float | None:
    metres = record.metres(heading, "mm")
    return None if metres is None or metres < 0 else round(100 * metres, 6)
