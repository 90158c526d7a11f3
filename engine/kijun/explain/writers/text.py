"""Plain text, for a terminal. A formula is never broken, so that it can be pasted into a calculator."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import zip_longest

from kijun.errors import display_width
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

WIDTH = 120
_BREAKABLE = re.compile(r"[\u2e80-\uffef][、。）」，]*\s*|[^\s\u2e80-\uffef]+\s*|\s+")


def write(document: Document) -> str:
    lines = [printable(document.title), printable(document.subtitle)]
    for block in document.blocks:
        lines += ["", *_block(block)]
    return "\n".join(line.rstrip() for line in lines) + "\n"


def _block(block: Block) -> Iterator[str]:
    if isinstance(block, Heading):
        text = printable(block.text)
        yield from (text, "=-"[block.level - 1] * _width(text))
    elif isinstance(block, Paragraph):
        yield from _wrapped(text_of(block.line), WIDTH)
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
    heads = [list(cells) for cells in zip_longest(*map(stacked, grid.head), fillvalue="")]
    body = [(row.kind, [text_of(cell) for cell in row.cells]) for row in grid.rows]
    widths = [
        max(map(_width, cells)) for cells in zip(*heads, *(c for kind, c in body if kind != "group"), strict=True)
    ]
    wrapping = [index for index, align in enumerate(grid.align) if align == "w"]
    while wrapping and (over := sum(widths) + 2 * (len(widths) - 1) - WIDTH) > 0:
        widest = max(wrapping, key=widths.__getitem__)
        if widths[widest] <= 24:
            break
        widths[widest] -= 1 + over // 10 if widths[widest] > 24 + over // 10 else 1

    def lines(cells: list[str]) -> Iterator[str]:
        wrapped = [_wrapped(cell, width) for cell, width in zip(cells, widths, strict=True)]
        for index in range(max(map(len, wrapped))):
            parts = (cell[index] if index < len(cell) else "" for cell in wrapped)
            yield "  ".join(map(_padded, parts, widths, grid.align))

    if grid.caption:
        yield printable(grid.caption)
    yield from (*(line for head in heads for line in lines(head)), "  ".join("─" * width for width in widths))
    for kind, cells in body:
        yield from cells if kind == "group" else lines(cells)
    for note in grid.notes:
        yield from _hanging(text_of(note), "", "  ")


def _width(text: str) -> int:
    return len(text) if text.isascii() else display_width(text)


def _padded(text: str, width: int, align: str) -> str:
    space = " " * (width - _width(text))
    return space + text if align == "r" else text + space


def _hanging(text: str, first: str, later: str) -> Iterator[str]:
    for index, line in enumerate(_wrapped(text, WIDTH - max(len(first), len(later)))):
        yield (later if index else first) + line


def _wrapped(text: str, width: int) -> list[str]:
    """textwrap counts characters, not cells, and doesn't break Japanese."""
    if _width(text) <= width:
        return [text]
    lines, used = [""], 0
    for word in _BREAKABLE.findall(text):
        if used and used + _width(word.rstrip()) > width:
            lines.append("")
            used = 0
        lines[-1] += word
        used += _width(word)
    return [line.rstrip() for line in lines]
