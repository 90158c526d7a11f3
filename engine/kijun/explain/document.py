"""A report as blocks, free of any format. Every `str` in it is text, which each writer escapes."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from kijun.explain.maths import Maths, plain
from kijun.explain.words import phrases
from kijun.text import display_width

PACKED_WIDTH, SMALL_PRINT_WIDTH = 108, 140
OWN_LINE = "   "
"""It indents a note that shares its line with no other."""
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+")


@dataclass(slots=True)
class Span:
    text: str
    style: str = ""
    """`strong`, `quiet`, `mark` (a raised letter), `under` (quiet, on a new line of a heading),
    or a standing: `good`, `warn` or `bad`."""
    link: str = ""
    """An anchor in the same document."""


Inline = str | Span | Maths
Line = Sequence[Inline]


@dataclass(slots=True)
class Heading:
    text: str
    level: int = 1
    anchor: str = ""


@dataclass(slots=True)
class Paragraph:
    line: Line
    quiet: bool = False
    apart: bool = False
    """It never runs on from the small print before it."""
    leads: bool = False
    """It stays on the page of what follows."""


@dataclass(slots=True)
class Bullets:
    lines: Sequence[Line]
    anchors: Sequence[str] = ()
    small: bool = False
    lead: str = ""
    """A few words that head it."""


@dataclass(slots=True)
class Entry:
    """One step or definition. `notes` are secondary; `more` is shown only where a reader can unfold it."""

    anchor: str
    number: str
    title: Line
    source: Line
    lines: list[Line]
    notes: list[Line] = field(default_factory=list)
    more: list[Line] = field(default_factory=list)
    brief: bool = False
    """Its lines may stand beside its title."""


@dataclass(slots=True)
class GridRow:
    cells: Sequence[Line]
    kind: str = ""
    """`total`, or `group` for one cell across the table that heads the rows below."""
    anchor: str = ""


@dataclass(slots=True)
class Grid:
    head: Sequence[Line]
    align: str
    """A letter a column: `l` or `r`, or `w` for text that may wrap."""
    rows: list[GridRow]
    caption: str = ""
    anchor: str = ""
    notes: list[Line] = field(default_factory=list)
    aliases: list[str] = field(default_factory=list)
    """More anchors: those of the columns that have no step of their own."""

    @property
    def right(self) -> list[int]:
        return [index for index, align in enumerate(self.align) if align == "r"]


class Drawing(Protocol):
    def svg(self) -> str: ...
    def png(self) -> bytes: ...
    def tikz(self) -> str: ...


@dataclass(slots=True)
class Picture:
    drawing: Drawing
    height: float = 165
    """The most that it may take on paper, in millimetres."""


@dataclass(slots=True)
class Logo:
    data: bytes
    kind: str
    """`png` or `jpeg`."""

    @property
    def uri(self) -> str:
        return f"data:image/{self.kind};base64,{b64encode(self.data).decode()}"


@dataclass(slots=True)
class TitleBlock:
    rows: list[list[tuple[str, str]]] = field(default_factory=list)
    """Boxes, each with its label and its text."""
    running: str = ""
    """What every page says besides its number: the job and the case."""
    logo: Logo | None = None


Block = Heading | Paragraph | Bullets | Entry | Grid | Picture


@dataclass(slots=True)
class Document:
    title: str
    subtitle: str
    lang: str
    blocks: list[Block]
    more: str = ""
    """What a folded part is called."""
    head: TitleBlock = field(default_factory=TitleBlock)
    dense: bool = False
    """As text, it has blank lines only between sections."""
    folded: Sequence[Line] = ()
    """Shown at the end, where a reader can unfold it."""
    parts: dict[str, Document] = field(default_factory=dict)
    """A project's cases, by their anchors. Each starts a page, and has its own footer and its own anchors."""

    @property
    def footer(self) -> str:
        return " · ".join(filter(None, (self.head.running, self.subtitle)))

    @property
    def page_words(self) -> list[str]:
        """What stands before, between and after a page's number and the count of pages."""
        return phrases(self.lang)["page"].split("{}")

    def __post_init__(self) -> None:
        """A table may be shown in several sections; links lead to the first."""
        seen: set[str] = set()
        for grid in (block for block in self.blocks if isinstance(block, Grid)):
            grid.anchor, grid.aliases = ("", []) if grid.anchor in seen else (grid.anchor, grid.aliases)
            seen.add(grid.anchor)

    def anchors(self) -> set[str]:
        """A link to anything else is written as plain text."""
        found = {block.anchor for block in self.blocks if isinstance(block, Heading | Entry | Grid)}
        for grid in (block for block in self.blocks if isinstance(block, Grid)):
            found.update((row.anchor for row in grid.rows), grid.aliases)
        found.update(anchor for block in self.blocks if isinstance(block, Bullets) for anchor in block.anchors)
        return found.union(self.parts) - {""}


def anchor_of(key: str) -> str:
    return f"step-{key}"


def table_anchor(key: str) -> str:
    return f"table-{key}"


def printable(text: str) -> str:
    """The text on one line, without the control characters that a terminal would obey or XML refuse."""
    return text if text.isprintable() else _UNPRINTABLE.sub(" ", text)


def text_of(line: Line) -> str:
    parts = (
        part if isinstance(part, str) else _span_text(part) if isinstance(part, Span) else plain(part) for part in line
    )
    return printable("".join(parts))


def _span_text(span: Span) -> str:
    return f" {span.text}" if span.style in ("mark", "under") else span.text


def stacked(head: Line) -> list[str]:
    """The lines of a column's heading."""
    lines: list[list[Inline]] = [[]]
    for part in head:
        lines += [[]] * (isinstance(part, Span) and part.style == "under")
        lines[-1].append(part)
    return [text_of(line).strip() for line in lines]


def separated(lines: Iterable[Line], between: str) -> list[Inline]:
    return [part for line in lines if line for part in (between, *line)][1:]


def packed(lines: Iterable[Line], width: int = SMALL_PRINT_WIDTH) -> list[Line]:
    """Short lines side by side, as many as fit."""
    found: list[Line] = []
    for line in filter(None, lines):
        apart = not found or OWN_LINE in (line[0], found[-1][0])
        if not apart and display_width(text_of(joined := [*found[-1], ";   ", *line])) <= width:
            found[-1] = joined
        else:
            found.append(line)
    return found
