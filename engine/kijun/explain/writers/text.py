"""Plain text, for a terminal. A formula is never broken, so that it can be pasted into a calculator."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest

from kijun.explain.document import (
    Block,
    Bullets,
    Document,
    Entry,
    Grid,
    Heading,
    Paragraph,
    printable,
    stacked,
    text_of,
)
from kijun.text import aligned, column_widths, display_width, wrapped

WIDTH = 120


def write(document: Document) -> str:
    lines = [printable(document.title), printable(document.subtitle)]
    for block in document.blocks:
        lines += ["", *_block(block)]
    return "\n".join(line.rstrip() for line in lines) + "\n"


def _block(block: Block) -> Iterator[str]:
    if isinstance(block, Heading):
        text = printable(block.text)
        yield from (text, "=-"[block.level - 1] * display_width(text))
    elif isinstance(block, Paragraph):
        yield from wrapped(text_of(block.line), WIDTH)
    elif isinstance(block, Bullets):
        for line in block.lines:
            yield from _hanging(text_of(line), "- ", "  ")
    elif isinstance(block, Entry):
        source = f"  [{text_of(block.source)}]" if block.source else ""
        yield from _hanging(text_of(block.title) + source, f"{printable(block.number)}  ", "    ")
        yield from (f"    {text_of(line)}" for line in block.lines)
        for note in block.notes:
            yield from _hanging(text_of(note), "    ", "      ")
    elif isinstance(block, Grid):
        yield from _grid(block)


def _grid(grid: Grid) -> Iterator[str]:
    heads = list(zip_longest(*map(stacked, grid.head), fillvalue=""))
    body = [(row.kind, [text_of(cell) for cell in row.cells]) for row in grid.rows]
    widths = column_widths([*heads, *(cells for kind, cells in body if kind != "group")])
    wrapping = [index for index, align in enumerate(grid.align) if align == "w"]
    while wrapping and (over := sum(widths) + 2 * (len(widths) - 1) - WIDTH) > 0:
        widest = max(wrapping, key=widths.__getitem__)
        if widths[widest] <= 24:
            break
        widths[widest] -= 1 + over // 10 if widths[widest] > 24 + over // 10 else 1
    if grid.caption:
        yield printable(grid.caption)
    yield from aligned([*heads, ["─" * width for width in widths]], grid.right, widths=widths)
    for kind, cells in body:
        yield from cells if kind == "group" else aligned([cells], grid.right, widths=widths)
    for note in grid.notes:
        yield from _hanging(text_of(note), "", "  ")


def _hanging(text: str, first: str, later: str) -> Iterator[str]:
    for index, line in enumerate(wrapped(text, WIDTH - max(len(first), len(later)))):
        yield (later if index else first) + line
