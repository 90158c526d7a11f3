"""PDF, set by Typst. All text reaches Typst as string literals, never as markup."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

from kijun.explain import maths as m
from kijun.explain.document import Block, Bullets, Document, Entry, Grid, Heading, Line, Paragraph, Span, printable
from kijun.explain.widths import shares
from kijun.explain.writers import needed
from kijun.language.errors import InputError, Problem

_LONG_WORD = re.compile(r"[!-~]{24}")
_FONT_HINT = (
    "install a font that has it, such as Noto Sans CJK JP for Japanese (on Debian or Ubuntu: "
    "apt install fonts-noto-cjk), or use --format html"
)


def write(document: Document) -> bytes:
    typst = needed("typst", "PDF")
    # PDF/A refuses a character that no font has, where plain PDF would print an empty box.
    with TemporaryDirectory() as root:
        if logo := document.head.logo:
            Path(root, f"logo.{logo.kind}").write_bytes(logo.data)
        try:
            return bytes(typst.compile(source(document).encode(), root=root, pdf_standards=["a-2b"]))
        except typst.TypstError as error:
            if document.head.logo and "decode image" in str(error):
                raise InputError(Problem("the logo can't be read", hint="save it again, as PNG or JPEG")) from None
            lacking = "could not be displayed" in str(error)
            raise InputError(
                Problem(f"the PDF can't be set: {error}", hint=_FONT_HINT if lacking else "use --format html")
            ) from None


def source(document: Document) -> str:
    page = _Page(document)
    style = (files("kijun.explain.writers") / "report.typ").read_text(encoding="utf-8")
    head = document.head
    rows = "".join(_array(f"({_string(label)}, {_text(text)})" for label, text in row) + ", " for row in head.rows)
    logo = f'"/logo.{head.logo.kind}"' if head.logo else "none"
    texts = ", ".join(map(_string, (document.title, document.subtitle, document.footer, document.lang)))
    start = f"#show: report.with({texts}, {_array(map(_string, document.page_words))}, ({rows}), {logo})"
    lines = [style, start, *(line for block in document.blocks for line in page.block(block))]
    shared = {anchor: anchor for anchor in page.anchors if anchor not in document.parts}
    for anchor, part in document.parts.items():
        page = _Page(part, f"{anchor}-", shared)
        texts = ", ".join((_text(part.title), *map(_string, (part.subtitle, part.footer, anchor))))
        lines.append(f"#part({texts}, {_array(map(_string, part.page_words))})[")
        lines += (*(line for block in part.blocks for line in page.block(block)), "]")
    return "\n".join(lines)


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def _text(text: str) -> str:
    """Typst never breaks a word, so a long one would run over the next cells or off the page."""
    return f"loose({_string(text)})" if _LONG_WORD.search(text) else _string(text)


def _maths(maths: m.Maths, first: bool = False) -> str:
    """`first` if it may begin with an operator, which Typst would take for a sign."""
    match maths:
        case m.Token(kind, text):
            if kind in ("operator", "sign", "comma") and not (first and kind == "operator"):
                return f"\\{text}"
            opens = first and kind in ("operator", "keyword")
            return f"upright({_string(text + chr(0xA0) if opens else m.spaced(maths))})"
        case m.Symbol(base, index, bar):
            letters = f"upright({_string(base)})" if maths.is_word else "".join(f"italic({_string(c)})" for c in base)
            letters = f"overline({letters})" if bar else letters
            return f"attach({letters}, br: upright({_string(index)}))" if index else letters
        case m.Run(items):
            return "".join(_maths(item, first and not position) for position, item in enumerate(items))
        case m.Ratio(over, under):
            return f"frac({_maths(over)}, {_maths(under)})"
        case m.Power(base, exponent):
            return f"attach({_maths(base)}, tr: {_maths(exponent)})"
        case m.Root(inner):
            return f"sqrt({_maths(inner)})"
        case m.Fence(inner, opening, closing):
            return f"lr(\\{opening}{_maths(inner)}\\{closing})"
    return f"attach({_maths(maths.base)}, br: {_maths(maths.index)})"


class _Page:
    def __init__(self, document: Document, prefix: str = "", shared: Mapping[str, str] = {}) -> None:
        self.anchors = {**shared, **{anchor: prefix + anchor for anchor in document.anchors()}}
        self.dense = document.dense
        self.placed: set[str] = set()

    def marks(self, *anchors: str) -> str:
        fresh = [anchor for anchor in anchors if anchor and anchor not in self.placed]
        self.placed.update(fresh)
        return "".join(f"#mark({_string(self.anchors[anchor])});" for anchor in fresh)

    def line(self, line: Line, width: int = m.UNBROKEN_WIDTH) -> str:
        parts = []
        for part in line:
            if isinstance(part, str):
                parts.append(f"#{_text(part.replace('   ', chr(0x2003)))};")
            elif isinstance(part, Span):
                text = _text(part.text)
                text = f"link(label({_string(self.anchors[part.link])}), {text})" if part.link in self.anchors else text
                parts.append(f"#styled({_string(part.style)}, {text});")
            else:
                parts.append(" ".join(f"#piece($display({_maths(piece, True)})$);" for piece in m.pieces(part, width)))
        return f"[{''.join(parts)}]"

    def lines(self, lines: list[Line]) -> str:
        return _array(map(self.line, lines))

    def block(self, block: Block) -> Iterator[str]:
        if isinstance(block, Heading):
            yield f"#heading(level: {block.level}, {_string(block.text)}){self.marks(block.anchor)}"
        elif isinstance(block, Paragraph):
            sticky = str(block.leads or not self.dense).lower()
            yield f"#{'note' if block.quiet else 'block'}({self.line(block.line)}, sticky: {sticky})"
        elif isinstance(block, Bullets):
            lead, small = _string(block.lead), str(block.small).lower()
            yield f"{self.marks(*block.anchors)}#bullets({lead}, {small}, {self.lines(list(block.lines))})"
        elif isinstance(block, Entry):
            title = f"[{self.marks(block.anchor)}#{self.line(block.title)}]"
            parts = (
                _string(block.number),
                title,
                self.line(block.source),
                self.lines(block.lines),
                self.lines(block.notes),
            )
            yield f"#{'brief' if block.brief else 'step'}({', '.join(parts)})"
        elif isinstance(block, Grid):
            yield from self.grid(block)
        else:
            yield f"#picture({_string(block.drawing.svg())}, {block.height:.0f}mm)"

    def grid(self, grid: Grid) -> Iterator[str]:
        widths = "".join(f"{100 * share:.1f}%, " for share in shares(grid))
        marks, caption = self.marks(grid.anchor, *grid.aliases), _string(grid.caption) if grid.caption else "none"
        head, notes = self.lines(list(grid.head)), self.lines(grid.notes)
        yield f"#sheet([{marks}], {caption}, ({widths}), {_string(grid.align)}, {head}, {notes},"
        for row in grid.rows:
            cells = [self.line(cell, m.CELL_WIDTH) for cell in row.cells]
            cells[0] = f"[{self.marks(row.anchor)}#{cells[0]}]"
            yield f"  ({_string(row.kind)}, {', '.join(cells)}),"
        yield ")"
