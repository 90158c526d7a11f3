"""Column widths for the formats that don't lay a table out by themselves."""

from __future__ import annotations

from collections.abc import Sequence

from kijun.errors import display_width
from kijun.explain.document import Grid, Line, stacked, text_of

PAGE = 136
"""About how many characters of a table's type fit across a page."""
PADDING = 2.5


def natural_width(head: Line, cells: Sequence[Line]) -> float:
    """The width at which the cells don't wrap. A long heading may, between words."""
    widest = max(map(_width, set(map(text_of, cells))), default=0)
    lines = stacked(head)
    words = (min(_width(word), 11) if word >= "\u2e80" else _width(word) for line in lines for word in line.split())
    return PADDING + max(widest, 1.15 * max([*words, *(min(_width(line), 11) for line in lines)]))


def _width(text: str) -> float:
    """A Japanese character is more than two average letters wide."""
    return len(text) if text.isascii() else len(text) + 1.3 * (display_width(text) - len(text))


def shares(grid: Grid) -> list[float]:
    """Each column's share of the page's width; together at most 1."""
    rows = [row.cells for row in grid.rows if row.kind != "group"]
    widths = [natural_width(head, cells) for head, *cells in zip(grid.head, *rows, strict=True)]
    fixed = sum(width for width, align in zip(widths, grid.align, strict=True) if align != "w")
    wrapping = sorted((width, index) for index, width in enumerate(widths) if grid.align[index] == "w")
    room = max(PAGE - fixed, 12.0 * len(wrapping))
    for left, (width, index) in zip(range(len(wrapping), 0, -1), wrapping, strict=True):
        widths[index] = min(width, room / left)
        room -= widths[index]
    return [width / max(PAGE, sum(widths)) for width in widths]
