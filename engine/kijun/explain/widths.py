"""Column widths for the formats that don't lay a table out by themselves."""

from __future__ import annotations

from collections.abc import Sequence

from kijun.errors import display_width
from kijun.explain.document import Grid, Line, Span, text_of

PAGE = 125
"""About how many characters of a table's type fit across a page."""
PADDING = 3


def natural_width(head: Line, cells: Sequence[Line]) -> float:
    """The width at which only the heading wraps."""
    words = (text_of([part]).split() if isinstance(part, str | Span) else [text_of([part])] for part in head)
    heading = max(
        (display_width(word) if word < "\u2e80" else min(display_width(word), 8) for part in words for word in part),
        default=0,
    )
    return PADDING + max([heading, *map(display_width, set(map(text_of, cells)))])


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
