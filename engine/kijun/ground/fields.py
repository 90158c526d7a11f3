"""The text fields of a log file, read as numbers and names."""

from __future__ import annotations

import re
import unicodedata

from kijun.ground.conventions import Remarks, conventions, mentions
from kijun.ground.model import DEEPEST, WaterReading
from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.text import printable

_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,12}(?:\.[0-9]{0,20})?|\.[0-9]{1,20})")
_MOST_HOLES_LISTED = 200


def one_line(text: str) -> str:
    """Text without line breaks, or control characters that a terminal would obey."""
    return re.sub(" +", " ", printable(text)).strip()


def number(text: str) -> float | None:
    """A plain decimal number, padded or full-width as it may be; None for anything else."""
    text = unicodedata.normalize("NFKC", text).strip().replace("−", "-")
    return round(float(text), 6) + 0.0 if _NUMBER.fullmatch(text) else None


def size(text: str) -> float | None:
    """A depth, a length or a count: a number that is neither negative nor absurd."""
    value = number(text)
    return value if value is not None and 0 <= value < DEEPEST else None


def water_reading(text: str, date: str, remarks: Remarks, *, code: str = "", remark: str = "") -> list[WaterReading]:
    water = conventions("log")["water"]
    depth = number(text)
    words = unicodedata.normalize("NFKC", f"{remark} {text if depth is None else ''}").casefold().strip(" .。()")
    # Beside a real level, a longer remark may tell of another time or depth at which the hole was dry.
    dry = words in water["dry_words"] if depth else mentions(words, water["dry_words"])
    if dry or number(code) in [number(each) for each in water["dry_codes"]]:
        remarks.add("dry_hole", " ".join(filter(None, (date[:20], text[:20], f"({(remark or code or text)[:40]})"))))
        return []
    placeholders = map(float, water["placeholders"])
    if depth is not None and abs(depth) < float(water["likely_within_m"]) and depth not in placeholders:
        return [WaterReading(depth, date)]
    if text:
        remarks.add("water_placeholder", text[:20])
    return []


def chosen_hole(holes: list[str], hole: str | None, file: str) -> str:
    """The hole asked for, or the only one."""
    if hole is None and len(holes) == 1:
        return holes[0]
    if hole is not None and hole.strip() in holes:
        return hole.strip()
    listed = ", ".join(name or "(unnamed)" for name in holes[:_MOST_HOLES_LISTED])
    listed += ", …" * (len(holes) > _MOST_HOLES_LISTED)
    if hole is None:
        hint = "choose one with --hole, or with `hole:` beside `file:` in a case file"
        raise InputError(Problem(f"{file} has {len(holes)} holes: {listed}", hint=hint))
    raise InputError(Problem(f"{file} has no hole {hole}; it has {listed}", hint=did_you_mean(hole, holes)))
