"""Column widths for the formats that don't lay a table out by themselves."""

from __future__ import annotations

from collections.abc import Sequence

from kijun.explain.document import Block, Bullets, Grid, Line, Paragraph, Span, stacked, text_of
from kijun.explain.maths import CELL_WIDTH, pieces, plain
from kijun.text import display_width

PAGE = 136
"""About how many letters of a table's type fit across a page."""
PADDING = 2.5
NARROWEST_TEXT = 19


def natural_width(head: Line, cells: Sequence[Line]) -> float:
    """The width at which the cells don't wrap. The heading may: between words, and anywhere in Japanese."""
    words = (word for line in stacked(head) for word in line.split())
    heading = (min(_width(word), 7) if word >= "\u2e80" else 1.15 * _width(word) for word in words)
    return PADDING + max([0, *heading, *map(_width, set(map(text_of, cells)))])


def _width(text: str) -> float:
    """A Japanese character is more than two average letters wide, and an m more than one."""
    width = len(text) + 0.7 * text.count("m")
    return width if text.isascii() else width + 1.3 * (display_width(text) - len(text))


def _unbreakable(cell: Line) -> float:
    maths = (part for part in cell if not isinstance(part, str | Span))
    return PADDING + max((_width(plain(piece)) for part in maths for piece in pieces(part, CELL_WIDTH)), default=0)


def shares(grid: Grid) -> list[float]:
    """Each column's share of the page's width; together at most 1."""
    columns = list(zip(grid.head, *(row.cells for row in grid.rows if row.kind != "group"), strict=True))
    least = [natural_width(head, cells) for head, *cells in columns]
    if sum(least) <= PAGE:  # what is left goes to the headings
        most = [PADDING + 1.15 * max(map(_width, stacked(head))) for head in grid.head]
        weights = [1.0] * len(least)
    else:  # text wraps, and a column with much of it gets more room
        most = least
        narrowest = (max([NARROWEST_TEXT, *map(_unbreakable, cells)]) for cells in columns)
        least = [
            min(width, at) if align == "w" else width
            for width, at, align in zip(most, narrowest, grid.align, strict=True)
        ]
        weights = [(1 + sum(_width(text_of(cell)) for cell in cells)) ** 0.75 for cells in columns]
    widths = list(least)
    while (growing := [i for i, width in enumerate(widths) if width < most[i]]) and (spare := PAGE - sum(widths)) > 0.1:
        total = sum(weights[index] for index in growing)
        for index in growing:
            widths[index] = min(most[index], widths[index] + spare * weights[index] / total)
    return [width / max(PAGE, 1.005 * sum(widths)) for width in widths]


def height(blocks: Sequence[Block]) -> float:
    """About how many millimetres of a page headings, paragraphs, lists and plain tables take."""
    lines = 0.0
    for block in blocks:
        texts = [block.line] if isinstance(block, Paragraph) else block.lines if isinstance(block, Bullets) else []
        lines += 0.5 + sum(1 + _width(text_of(line)) // (0.8 * PAGE) for line in texts)
        lines += 1.5 + 1.2 * len(block.rows) if isinstance(block, Grid) else 0 if texts else 2
    return 4.6 * lines
