"""Column widths for the formats that don't lay a table out by themselves."""

from __future__ import annotations

from kijun.errors import display_width
from kijun.explain.document import Grid, text_of

PAGE = 125
"""About how many characters of a table's type fit across a page."""
PADDING = 3


def shares(grid: Grid) -> list[float]:
    """Each column's share of the page's width; together at most 1."""
    rows = [row.cells for row in grid.rows if row.kind != "group"]
    widths = []
    for head, *cells in zip(grid.head, *rows, strict=True):
        heading = max(map(display_width, text_of(head).split()), default=0)
        widths.append(PADDING + max([1.15 * heading, *(display_width(text_of(cell)) for cell in cells)]))
    fixed = sum(width for width, align in zip(widths, grid.align, strict=True) if align != "w")
    wrapping = sorted((width, index) for index, width in enumerate(widths) if grid.align[index] == "w")
    room = max(PAGE - fixed, 12.0 * len(wrapping))
    for left, (width, index) in zip(range(len(wrapping), 0, -1), wrapping, strict=True):
        widths[index] = min(width, room / left)
        room -= widths[index]
    return [width / max(PAGE, sum(widths)) for width in widths]
