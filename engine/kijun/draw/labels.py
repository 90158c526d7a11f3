"""Fitting words and numbers into a drawing, without a font at hand."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Sequence
from functools import cache
from itertools import accumulate

from kijun.text import display_width, printable

SIZE, LINE = 7.0, 8.6


def one_line(text: str) -> str:
    return " ".join(printable(text).split())


def width_of(text: str, size: float = SIZE) -> float:
    """A little more than the usual sans-serif fonts take."""
    return size * sum(map(_ems, text))


@cache
def _ems(character: str) -> float:
    if (cells := display_width(character)) != 1:
        return cells / 2
    if character in " .,:;'()ijlftrI":
        return 0.33
    return 0.92 if character in "mwMW…×" else 0.7 if character.isupper() else 0.58


def fitted(text: str, width: float, size: float = SIZE) -> str:
    if width_of(text := one_line(text[:400]), size) <= width:
        return text
    kept = bisect_right(list(accumulate(map(_ems, text))), width / size - _ems("…"))
    return f"{text[:kept].rstrip()}…"


def wrapped(text: str, width: float, most: int = 3, size: float = SIZE) -> list[str]:
    """Japanese breaks anywhere but within short brackets or before closing punctuation."""
    lines = [""]
    for word in re.findall(
        r" ?(?:[^ \u3000-\u9fff\uff00-\uffef]+|（[^（）]{1,6}）|（?.[、。）]?)", one_line(text[:400])
    ):
        if lines[-1] and len(lines) < most and width_of(lines[-1] + word, size) > width:
            lines.append("")
        lines[-1] += word
    return [fitted(line, width, size) for line in lines if line]


def number(value: float, digits: int = 4) -> str:
    if 1000 <= abs(value) < 1e9:
        return f"{value:,.0f}"
    return f"{value + 0.0:.{digits}g}".replace("-", "−")


def spread(wanted: Sequence[float], heights: Sequence[float], top: float, bottom: float) -> list[float]:
    """The tops of blocks, in order, each as near to its wanted top as the others and the limits allow."""
    runs: list[tuple[float, list[float], float]] = []  # touching blocks: their top, the tops they want for it, height
    for wish, height in zip(wanted, heights, strict=True):
        wishes = [wish]
        while True:
            start = max(top, min(sum(wishes) / len(wishes), bottom - height))
            if not runs or runs[-1][0] + runs[-1][2] <= start:
                break
            _, earlier, above = runs.pop()
            wishes, height = [*earlier, *(each - above for each in wishes)], above + height
        runs.append((start, wishes, height))
    tops: list[float] = []
    for start, wishes, _ in runs:
        for _ in wishes:
            tops.append(start)
            start += heights[len(tops) - 1]
    return tops
