"""One offline HTML file, with no script."""

from __future__ import annotations

import re
from functools import cache
from importlib.resources import files
from itertools import starmap, zip_longest

from kijun.explain.document import Block, Bullets, Document, Entry, Grid, Heading, Line, Paragraph, Span, printable
from kijun.explain.maths import CELL_WIDTH, UNBROKEN_WIDTH, pieces
from kijun.explain.writers.mathml import escaped, mathml

_REFERENCE = re.compile(r"""( id="| href="#| fill="url\(#)([^"<>]*)(?="[^<>]*>)""")
"""Within a tag: in a text, < and > are always escaped."""


@cache
def _style() -> str:
    return (files("kijun.explain.writers") / "report.css").read_text(encoding="utf-8")


def write(document: Document) -> str:
    shared = document.anchors().difference(document.parts)
    parts = "".join(_part(shared, anchor, part) for anchor, part in document.parts.items())
    body, style = _Page(document).body(document) + parts, _style() + _margins(document)
    style += "".join(_margins(part, anchor) for anchor, part in document.parts.items())
    logo = f'<img class="logo" alt="" src="{document.head.logo.uri}">' if document.head.logo else ""
    boxes = "".join(f'<div class="boxes">{"".join(starmap(_box, row))}</div>' for row in document.head.rows)
    return (
        f'<!DOCTYPE html>\n<html lang="{document.lang}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escaped(document.title)}</title>\n<style>\n{style}</style>\n</head>\n"
        f'<body>\n<main class="report{" dense" * document.dense}">\n<header>{logo}<h1>{escaped(document.title)}</h1>'
        f'<p class="quiet">{escaped(document.subtitle)}</p>{boxes}{_contents(document)}</header>\n'
        f"{body}\n</main>\n</body>\n</html>\n"
    )


def _contents(document: Document) -> str:
    named = [(block.anchor, block.text) for block in document.blocks if isinstance(block, Heading) and block.anchor]
    return "<nav>" + " ".join(f'<a href="#{anchor}">{escaped(text)}</a>' for anchor, text in named) + "</nav>"


def _part(shared: set[str], anchor: str, part: Document) -> str:
    """Every case has the same anchors, so each gets its part's before it."""
    page, own = _Page(part), part.anchors()
    page.anchors = own | shared

    def renamed(found: re.Match[str]) -> str:
        is_own = found[2] in own or "href" not in found[1]
        return f"{found[1]}{anchor}-{found[2]}" if is_own else found[0]

    head = (
        f'<header><h1>{escaped(part.title)}</h1><p class="quiet">{escaped(part.subtitle)}</p>{_contents(part)}</header>'
    )
    body = _REFERENCE.sub(renamed, head + page.body(part))
    return f'\n<section class="part" id="{anchor}" style="page: {anchor}">{body}</section>'


def _box(label: str, text: str) -> str:
    return f'<p><span class="note">{escaped(label)}</span> {escaped(text)}</p>'


def _margins(document: Document, page: str = "") -> str:
    """What each printed page says at its foot."""

    def quoted(text: str) -> str:
        return '"' + "".join(c if c.isalnum() else f"\\{ord(c):06x} " for c in printable(text)) + '"'

    before, between, after = map(quoted, document.page_words)
    left, right = quoted(document.footer), f"{before} counter(page) {between} counter(pages) {after}"
    return f"@page {page} {{ @bottom-left {{ content: {left}; }} @bottom-right {{ content: {right}; }} }}\n"


def _id(anchor: str) -> str:
    return f' id="{escaped(anchor)}"' if anchor else ""


class _Page:
    def __init__(self, document: Document) -> None:
        self.anchors, self.more = document.anchors(), document.more

    def body(self, document: Document) -> str:
        body = "\n".join(map(self.block, document.blocks))
        if document.folded:
            folded = "".join(f"<p>{self.line(line)}</p>" for line in document.folded)
            body += f"<details><summary>{document.more}</summary>{folded}</details>"
        return body

    def line(self, line: Line, width: int = UNBROKEN_WIDTH) -> str:
        parts = []
        for part in line:
            if isinstance(part, str):
                parts.append(escaped(part).replace("   ", "\u2003 "))
            elif isinstance(part, Span):
                parts.append(self.span(part))
            else:
                maths = (
                    f'<math displaystyle="true">{mathml(piece, self.anchors)}</math>' for piece in pieces(part, width)
                )
                parts.append("<wbr>".join(maths))
        return "".join(parts)

    def span(self, span: Span) -> str:
        text = escaped(span.text)
        if span.link in self.anchors:
            text = f'<a href="#{escaped(span.link)}">{text}</a>'
        if span.style == "under":
            return f'<br><span class="quiet">{text}</span>'
        if span.style in ("strong", "mark"):
            return f"<strong>{text}</strong>" if span.style == "strong" else f"<sup>{text}</sup>"
        return f'<span class="{span.style}">{text}</span>' if span.style else text

    def block(self, block: Block) -> str:
        if isinstance(block, Entry):
            return self.entry(block)
        if isinstance(block, Heading):
            return f"<h{block.level + 1}{_id(block.anchor)}>{escaped(block.text)}</h{block.level + 1}>"
        if isinstance(block, Paragraph):
            return ('<p class="note">' if block.quiet else "<p>") + f"{self.line(block.line)}</p>"
        if isinstance(block, Bullets):
            return self.bullets(block)
        if isinstance(block, Grid):
            return self.grid(block)
        return f'<figure style="--height: {block.height:.0f}mm">{block.drawing.svg()}</figure>'

    def bullets(self, bullets: Bullets) -> str:
        pairs = zip_longest(bullets.lines, bullets.anchors, fillvalue="")
        items = "".join(f"<li{_id(str(anchor))}>{self.line(line)}</li>" for line, anchor in pairs)
        lead = f'<p class="caption">{escaped(bullets.lead)}</p>' if bullets.lead else ""
        return lead + ('<ul class="small">' if bullets.small else "<ul>") + f"{items}</ul>"

    def entry(self, entry: Entry) -> str:
        source = f"<cite>{self.line(entry.source)}</cite>" if entry.source else ""
        parts = [
            f'<p class="title">{source}<span class="number">{escaped(entry.number)}</span> {self.line(entry.title)}</p>'
        ]
        parts += (f'<p class="line">{self.line(line)}</p>' for line in entry.lines)
        parts += (f'<p class="note">{self.line(line)}</p>' for line in entry.notes)
        if entry.more:
            folded = "".join(f"<p>{self.line(line)}</p>" for line in entry.more)
            parts.append(f"<details><summary>{self.more}</summary>{folded}</details>")
        return f'<section class="step"{_id(entry.anchor)}>{"".join(parts)}</section>'

    def grid(self, grid: Grid) -> str:
        def cells(tag: str, lines: list[Line]) -> str:
            pairs = zip(lines, grid.align, strict=True)
            return "".join(f'<{tag} class="{align}">{self.line(line, CELL_WIDTH)}</{tag}>' for line, align in pairs)

        rows = []
        for row in grid.rows:
            kind = f' class="{row.kind}"' if row.kind else ""
            if row.kind == "group":
                rows.append(f'<tr{kind}><td colspan="{len(grid.head)}">{self.line(row.cells[0])}</td></tr>')
            else:
                rows.append(f"<tr{kind}{_id(row.anchor)}>{cells('td', list(row.cells))}</tr>")
        caption = f'<p class="caption">{escaped(grid.caption)}</p>' if grid.caption else ""
        table = f"<table><thead><tr>{cells('th', list(grid.head))}</tr></thead><tbody>{''.join(rows)}</tbody></table>"
        notes = "".join(f'<p class="note">{self.line(note)}</p>' for note in grid.notes)
        aliases = "".join(f"<span{_id(alias)}></span>" for alias in grid.aliases)
        return f'<div class="grid"{_id(grid.anchor)}>{aliases}{caption}<div class="scroll">{table}</div>{notes}</div>'
