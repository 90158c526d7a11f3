"""A sample's results as a laboratory writes them, in the units of the ground table."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from kijun.ground.conventions import Remarks, conventions
from kijun.ground.model import Sample, figure
from kijun.language.errors import InputError, Problem

MOST_SAMPLES = 2_000

_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,12}(?:\.[0-9]{0,20})?|\.[0-9]{1,20})(?:e[+-]?[0-9]{1,2})?")


def lab_number(name: str) -> float:
    return float(conventions("laboratory")[name])


def likely_range(column: str) -> tuple[float, float]:
    ends = conventions("laboratory")["likely"][column]
    return float(ends["least"]), float(ends["most"])


def is_non_plastic(text: str) -> bool:
    return _folded(text) in conventions("laboratory")["non_plastic"]


def check_count(samples: int, file: str) -> None:
    if samples > MOST_SAMPLES:
        raise InputError(Problem(f"{file} has more than the limit of {MOST_SAMPLES:,} samples for one hole"))


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip().casefold().replace("−", "-")


class Results:
    """Gathers one sample's values. What is written but can't be used gets a caution."""

    def __init__(self, top: float, bottom: float | None, remarks: Remarks) -> None:
        self.depth = round((top + max(top, bottom or top)) / 2, 6)
        self._remarks = remarks
        self._values: dict[str, list[float]] = {}

    def samples(self) -> list[Sample]:
        """The sample, if it has a value."""
        values = {column: tuple(found) for column, found in self._values.items()}
        return [Sample(self.depth, values)] if values else []

    def remark(self, code: str, detail: str = "") -> None:
        self._remarks.add(code, f"{figure(self.depth)} m" + (f" ({detail})" if detail else ""))

    def number(self, label: str, text: str) -> float | None:
        """An empty field, a dash and a negative number all mean that no test was made."""
        words, folded = conventions("laboratory"), _folded(text)
        if not folded.strip("-‐–—―ー*/ ") or folded in words["nothing"]:
            return None
        if not _NUMBER.fullmatch(folded) or figure(float(folded)) in words["placeholders"]:
            self.remark("unused_result", f"{label} = {text[:20]}")
            return None
        return float(folded) + 0.0 if float(folded) >= 0 else None

    def add(self, column: str, value: float | None, factor: float = 1.0) -> bool:
        least, most = likely_range(column)
        if value is None or (value == 0 and least > 0):  # a blank that a program filled with 0
            return False
        value = round(value * factor, 6)
        if not least <= value <= most:
            self.remark("unused_result", f"{column} = {figure(value)}")
            return False
        self._values.setdefault(column, []).append(value)
        return True

    def add_plasticity(self, index: str, liquid: str, plastic: str) -> None:
        given = 0.0 if is_non_plastic(index) else self.number("Ip", index)
        if given is None and (is_non_plastic(liquid) or is_non_plastic(plastic)):
            given = 0.0
        elif given is None and (upper := self.number("wL", liquid)) and (lower := self.number("wP", plastic)):
            given = upper - lower
        self.add("Ip", given)

    def add_fines(self, fractions: Iterable[float | None]) -> bool:
        """From the percentages of stones, gravel, sand, silt and clay."""
        stones, gravel, sand, silt, clay = parts = list(fractions)
        if not any(parts):
            return False
        within, soil = lab_number("fractions_within_percent"), sum(part or 0 for part in parts[1:])
        # Stones may be counted within the 100 %, or beside it.
        adds_up = min(abs(soil - 100), abs(soil + (stones or 0) - 100)) <= within
        summed = None if silt is None or clay is None else silt + clay
        rest = 100 - (stones or 0) - (gravel or 0) - (sand or 0)
        if not (adds_up or (gravel is not None and sand is not None)):
            found = [] if summed is None else [summed]
        elif summed is None or adds_up:
            found = [rest if summed is None else summed]
        else:
            found = [summed, rest]
        if len(found) != 1 or not -within <= min(found) <= 100 + within:
            self.remark("doubtful_fractions", ", ".join("–" if part is None else figure(part) for part in parts))
        usable = found and -within <= min(found) <= 100 + within
        return self.add("fines", min(max(min(found), 0.0), 100.0) if usable else None)
