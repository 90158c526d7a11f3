"""Whether a laboratory's file is of the log's hole. A name alone doesn't tell: most sites have a No.1."""

from __future__ import annotations

import math
import re
import unicodedata

from kijun.ground.conventions import Remarks, conventions
from kijun.ground.model import Log, Site, figure
from kijun.language.errors import InputError, Problem

_HINT = "take the laboratory's file of this hole; if it is this one, mend its name or coordinates in a copy"


def _parts(name: str) -> list[str]:
    filler = "|".join(conventions("laboratory")["hole"]["filler_words"])
    text = re.sub(f"(?:{filler})(?![a-z])", " ", unicodedata.normalize("NFKC", name).casefold())
    # The long vowel mark is often typed for a hyphen.
    parts = re.findall(r"[0-9]+|[^\W0-9_ー]+|['′+]", text)
    return [f"#{part.lstrip('0')}" if part.isdigit() else part for part in parts]


def is_same_name(one: str, other: str) -> bool:
    """`Bor.No.01` and `no 1` are the same; `H24-1` and `H2-41` aren't."""
    return "".join(_parts(one)) == "".join(_parts(other))


def check_same_hole(log: Log, hole: str, site: Site, file: str, remarks: Remarks) -> None:
    """Refuses another hole's file, and gives a caution where the two files leave it open."""
    within = {key: float(value) for key, value in conventions("laboratory")["hole"].items() if key.endswith("_m")}
    ours, theirs = log.site.position, site.position
    apart = math.dist(ours, theirs) if ours and theirs and log.site.frame == site.frame else None
    short, long = sorted((_parts(log.hole), _parts(hole)), key=len)
    named_alike = is_same_name(log.hole, hole)
    names = f"{hole[:60] or '?'} ↔ {log.hole[:60] or '?'}"
    levels = [level for level in (site.elevation, log.elevation) if level]

    same_place = apart is not None and apart <= within["same_place_m"]
    if short and not named_alike and not (same_place and long[-len(short) :] == short):
        raise InputError(Problem(f"{file} is of the hole {hole[:60]}, but the log is of {log.hole[:60]}", hint=_HINT))
    if apart is not None and apart > within["other_place_m"]:
        if not (short and site.survey and is_same_name(site.survey, log.site.survey)):
            message = f"{file} is of another hole: its {hole[:60] or 'hole'} lies {apart:,.0f} m from the log's"
            raise InputError(Problem(message, hint=_HINT))
        remarks.add("doubtful_hole", f"{names}, {apart:,.0f} m")
    elif not (short and named_alike):
        remarks.add("doubtful_hole", names)
    elif not same_place and len(levels) == 2 and abs(levels[0] - levels[1]) > within["same_level_m"]:
        remarks.add("doubtful_hole", f"{names}, GL {figure(levels[0])} m ↔ {figure(levels[1])} m")
