"""Hatching as plain lines and dots, so that every format shows the same and a grey print still tells them apart."""

from __future__ import annotations

import math
from collections.abc import Iterator

from kijun.draw.shapes import FAINT, PAPER, Box, Circle, Path, Shape, corners

# The classes that the borehole readers give have the look that logs give them.
_OF_CLASS = {
    "gravel": ("F0CFA0", "rings"),
    "sand": ("FAF0BE", "dots"),
    "clay": ("CFE3F0", "dashes"),
    "rock": ("D5CEE3", "slant"),
    "fill": ("E6E4E0", "cross"),
    "other": (PAPER, ""),
}
_TINTS = ("DDE8D5", "F2DCDC", "DCE0F2", "F2EBD3", "E4E4E4")
_PATTERNS = ("slant", "", "cross", "dashes")


def look_of(option: str, index: int) -> tuple[str, str]:
    return _OF_CLASS.get(option) or (_TINTS[index % len(_TINTS)], _PATTERNS[index % len(_PATTERNS)])


def patterned(box: Box, tint: str, pattern: str) -> Iterator[Shape]:
    yield Path(corners(*box), width=0.4, fill=tint)
    if pattern in ("slant", "cross"):
        yield from slanted(box, FAINT, 5)
    if pattern == "cross":
        yield from slanted(box, FAINT, 5, rising=False)
    if pattern in ("rings", "dots", "dashes"):
        for x, y in _staggered(box, *{"rings": (6.5, 4.5), "dots": (4.5, 3.2), "dashes": (8, 3.2)}[pattern]):
            if pattern == "dashes":
                yield Path(((x - 2, y), (x + 2, y)), FAINT, 0.35)
            else:
                yield Circle((x, y), 1.3 if pattern == "rings" else 0.35, filled=pattern == "dots")


def slanted(box: Box, colour: str, spacing: float, rising: bool = True) -> Iterator[Path]:
    left, top, right, bottom = box
    for index in range(math.ceil((left + top) / spacing), math.ceil((right + bottom) / spacing)):
        reach = index * spacing  # x + y along the line
        ends = [(x, reach - x) for x in (max(left, reach - bottom), min(right, reach - top))]
        yield Path(tuple((x if rising else left + right - x, y) for x, y in ends), colour, 0.35)


def _staggered(box: Box, across: float, down: float) -> Iterator[tuple[float, float]]:
    left, top, right, bottom = box
    rows, columns = int((bottom - top) / down), int((right - left) / across)
    for row in range(rows):
        for column in range(columns - row % 2):
            x = left + (right - left) * (column + 0.5 + row % 2 / 2) / columns
            yield x, top + (bottom - top) * (row + 0.5) / rows
