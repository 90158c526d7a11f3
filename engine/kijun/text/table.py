"""The one printer of tables as text."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from itertools import zip_longest

from kijun.text.cells import display_width, wrapped

Rows = Sequence[Sequence[str]]


def column_widths(rows: Rows) -> list[int]:
    return [max(map(display_width, column)) for column in zip(*rows, strict=True)]


def aligned(rows: Rows, right: Container[int] = (), indent: str = "", widths: Sequence[int] = ()) -> Iterator[str]:
    """The lines of a table, with the columns in `right` set to the right. Cells wrap to `widths`, if it is given."""
    widths = widths or column_widths(rows)
    for row in rows:
        for line in zip_longest(*map(wrapped, row, widths), fillvalue=""):
            cells = (_padded(cell, widths[index], index in right) for index, cell in enumerate(line))
            yield (indent + "  ".join(cells)).rstrip()


def piped(head: Sequence[str], rows: Rows, right: Container[int] = ()) -> Iterator[str]:
    """The lines of a Markdown table, from cells that are escaped already. A short row is filled with empty cells."""
    rule = ["--:" if index in right else "---" for index in range(len(head))]
    for row in (head, rule, *rows):
        yield f"| {' | '.join(row)} |" + " |" * (len(head) - len(row))


def _padded(text: str, width: int, to_right: bool) -> str:
    space = " " * (width - display_width(text))
    return space + text if to_right else text + space
