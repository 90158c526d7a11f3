"""Markdown with tables and `$…$` maths, as GitHub, pandoc and most editors read it."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Iterator

from kijun.explain import maths as m
from kijun.explain.document import Block, Bullets, Document, Entry, Grid, Heading, Line, Paragraph, Span, printable
from kijun.explain.writers.latex import tex
from kijun.text import piped

_SPECIAL = re.compile(r"[\\`*_\[\]<>&|$~#!@]|:(?=//)|(?<=www)\.")
_LIST_MARK = re.compile(r"^(\d*)([-+.)=])(?= |$)")
# Markdown reads what is between the dollar signs too, so text with any of these is written outside them.
_UNSAFE_IN_MATHS = re.compile(r"[\\`*\[\]<>&|$~#%{}!^_]")


def write(document: Document) -> str:
    parts = [f"# {_escaped(document.title)}", _start(_escaped(document.subtitle))]
    parts += [f"![]({document.head.logo.uri})"] if document.head.logo else []
    if boxes := [box for row in document.head.rows for box in row]:
        labels, texts = ([_escaped(text) for text in side] for side in zip(*boxes, strict=True))
        parts.append("\n".join(piped(labels, [texts], [])))
    parts += ("\n".join(_block(block)) for block in document.blocks)
    return "\n".join(["\n\n".join(parts) + "\n", *map(write, document.parts.values())])


def _escaped(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", printable(text))


def _start(text: str) -> str:
    return _LIST_MARK.sub(r"\1\\\2", text.lstrip())


def _texts(maths: m.Maths) -> Iterator[str]:
    if isinstance(maths, m.Token):
        yield maths.text if maths.kind == "word" else ""
    elif isinstance(maths, m.Symbol):
        yield maths.base.replace("_", "") + maths.index.replace("_", "")
    else:
        for field in maths.__slots__:
            part = getattr(maths, field)
            for inner in part if isinstance(part, tuple) else [part]:
                yield from _texts(inner) if isinstance(inner, m.Maths) else ()


def _maths(maths: m.Maths) -> str:
    if any(map(_UNSAFE_IN_MATHS.search, _texts(maths))):
        return _escaped(m.plain(maths))
    code = tex(maths).replace(r"\,", r"\thinspace ").replace(r"\;", r"\ ").replace("<", r"\lt ").replace(">", r"\gt ")
    code = code.replace(r"\{", r"\lbrace ").replace(r"\}", r"\rbrace ").replace(r"\_", r"\ ")
    return f"${code}{'{}' * code.endswith(' ')}$"


def _line(line: Line) -> str:
    parts = []
    for part in line:
        if isinstance(part, str):
            parts.append(_escaped(part))
        elif not isinstance(part, Span):
            parts.append(_maths(part))
        elif part.style in ("strong", "bad") and part.text.strip():
            parts.append(f"**{_escaped(part.text.strip())}**" + " " * part.text.endswith(" "))
        else:
            parts.append(" " * (part.style in ("mark", "under")) + _escaped(part.text))
    return _start("".join(parts))


def _block(block: Block) -> Iterator[str]:
    if isinstance(block, Heading):
        yield f"{'#' * (block.level + 1)} {_escaped(block.text)}"
    elif isinstance(block, Paragraph):
        yield _line(block.line)
    elif isinstance(block, Bullets):
        yield from (_line([Span(block.lead, "strong")]), "") if block.lead else ()
        yield from (f"- {_line(line)}" for line in block.lines)
    elif isinstance(block, Entry):
        yield _line([block.number, " ", *block.title, *([" [", *block.source, "]"] if block.source else [])])
        yield from ("",) * bool(block.lines or block.notes)
        yield from (f"- {_line(line)}" for line in (*block.lines, *block.notes))
    elif isinstance(block, Grid):
        yield from _grid(block)
    else:
        yield f"![](data:image/svg+xml;base64,{b64encode(block.drawing.svg().encode()).decode()})"


def _grid(grid: Grid) -> Iterator[str]:
    if grid.caption:
        yield from (_line([Span(grid.caption, "strong")]), "")
    yield from piped(list(map(_line, grid.head)), [list(map(_line, row.cells)) for row in grid.rows], grid.right)
    for note in grid.notes:
        yield from ("", _line(note))
