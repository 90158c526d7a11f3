"""A Word file with real equations. python-docx holds the package; paragraphs go in as XML, which equations need."""

from __future__ import annotations

from collections.abc import Iterator
from io import BytesIO
from itertools import count
from typing import Any

from kijun.explain import maths as m
from kijun.explain.document import Bullets, Document, Entry, Grid, Heading, Line, Paragraph, Picture, Span, printable
from kijun.explain.widths import shares
from kijun.explain.writers import needed
from kijun.explain.writers.mathml import escaped
from kijun.explain.writers.omml import omml
from kijun.language.errors import InputError, Problem

_TEXT_WIDTH = 10205
"""180 mm, in twentieths of a point."""
_UNBROKEN_ROWS = 10
_RUN_STYLES = {
    "": "", "italic": "<w:i/>", "index": '<w:vertAlign w:val="subscript"/>', "under": '<w:color w:val="555555"/>',
    "strong": "<w:b/>", "mark": '<w:vertAlign w:val="superscript"/>', "quiet": '<w:color w:val="555555"/>',
    "good": '<w:color w:val="1A6B38"/>', "warn": '<w:color w:val="8A5200"/>', "bad": '<w:b/><w:color w:val="B3261E"/>',
}  # fmt: skip
# Name: size in points, space before and after, indent in millimetres.
_STYLES = {
    "Normal": (9, 0, 2, 0), "Title": (16, 0, 2, 0), "Heading 1": (11.5, 9, 3, 0), "Heading 2": (10, 6, 1, 0),
    "Step": (9, 3, 0, 0), "Working": (9, 0, 0, 8), "Remark": (8, 0, 0, 8), "Note": (8, 1, 1, 0), "Cell": (8, 0, 0, 0),
    "Caption": (9, 6, 2, 0), "Box": (9, 3, 3, 0),
}  # fmt: skip


def write(document: Document) -> bytes:
    docx = needed("docx", "Word")
    file, body = _blank(docx, document), _Body(document)
    namespaces, elements = docx.oxml.ns.nsdecls("w", "m"), list[Any]()

    def add(xml: str = "") -> None:
        """The body is put together last, since python-docx searches all of it for each picture and section."""
        for element in file.element.body[:-1]:
            file.element.body.remove(element)
            elements.append(element)
        elements.extend(docx.oxml.parse_xml(f"<w:body {namespaces}>{xml}</w:body>"))

    def picture(data: bytes, width: float, height: float, side: str) -> None:
        added = file.add_picture(BytesIO(data))
        scale = min(docx.shared.Mm(width) / added.width, docx.shared.Mm(height) / added.height)
        file.paragraphs[-1].paragraph_format.line_spacing = 1
        file.paragraphs[-1].alignment = docx.enum.text.WD_ALIGN_PARAGRAPH[side]
        added.width, added.height = int(added.width * scale), int(added.height * scale)
        added._inline.docPr.id = len(elements) + 1
        add()

    if document.head.logo:
        try:
            picture(document.head.logo.data, 40, 11, "RIGHT")
        except Exception as error:  # python-docx has no one error for a damaged picture
            raise InputError(Problem("the logo can't be read", hint="save it again, as PNG or JPEG")) from error
    for anchor, part in {"": document, **document.parts}.items():
        if anchor:
            file.add_section()
            body.enter(part)
        _footer(docx, file, part)
        add(body.paragraph([part.title], "Title", body.marks(anchor)) + body.paragraph([Span(part.subtitle, "quiet")]))
        add(_boxes(part.head.rows))
        for block in part.blocks:
            if isinstance(block, Picture):
                picture(block.drawing.png(), 180, block.height, "CENTER")
            else:
                add("".join(body.block(block)))
    file.element.body[:0] = elements
    stream = BytesIO()
    file.save(stream)
    return stream.getvalue()


def _blank(docx: Any, document: Document) -> Any:
    file, mm, points, ns = docx.Document(), docx.shared.Mm, docx.shared.Pt, docx.oxml.ns
    properties = file.core_properties
    properties.title, properties.author, properties.comments = printable(document.title)[:255], "", ""
    page = file.sections[0]
    page.page_width, page.page_height, page.footer_distance = mm(210), mm(297), mm(8)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = mm(15), mm(15), mm(12), mm(14)
    for name, (size, before, after, indent) in _STYLES.items():
        if name not in file.styles:
            file.styles.add_style(name, docx.enum.style.WD_STYLE_TYPE.PARAGRAPH).base_style = file.styles["Normal"]
        style = file.styles[name]
        style.font.size, style.font.name = points(size), "Times New Roman"
        style.font.color.rgb = docx.shared.RGBColor.from_string("333333" if name in ("Remark", "Note") else "000000")
        fonts = style.element.rPr.rFonts
        for theme in [attribute for attribute in fonts.attrib if attribute.endswith("Theme")]:
            del fonts.attrib[theme]
        fonts.set(ns.qn("w:eastAsia"), "MS Mincho")
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.left_indent = points(before), points(after), mm(indent)
        layout.line_spacing, layout.keep_with_next = (
            points(1.25 * size),
            name in ("Heading 1", "Heading 2", "Step", "Caption"),
        )
    file.styles["Step"].paragraph_format.tab_stops.add_tab_stop(mm(180), docx.enum.text.WD_TAB_ALIGNMENT.RIGHT)
    file.styles["Normal"].element.rPr.append(docx.oxml.parse_xml(f'<w:lang {ns.nsdecls("w")} w:eastAsia="ja-JP"/>'))
    return file


def _footer(docx: Any, file: Any, document: Document) -> None:
    """That of the last section."""
    mm, ns = docx.shared.Mm, docx.oxml.ns
    file.sections[-1].footer.is_linked_to_previous = False
    footer = file.sections[-1].footer.paragraphs[0]
    footer.style = file.styles["Note"]
    footer.paragraph_format.tab_stops.add_tab_stop(mm(180), docx.enum.text.WD_TAB_ALIGNMENT.RIGHT)
    opening, between, closing = map(_run, document.page_words)
    number, total = (f'<w:fldSimple w:instr="{name}">{_run("1")}</w:fldSimple>' for name in ("PAGE", "NUMPAGES"))
    runs = f"{_run(document.footer)}<w:r><w:tab/></w:r>{opening}{number}{between}{total}{closing}"
    footer._p.extend(docx.oxml.parse_xml(f"<w:p {ns.nsdecls('w')}>{runs}</w:p>"))


def _boxes(rows: list[list[tuple[str, str]]]) -> str:
    """A row has one to three boxes, on a grid of six columns."""

    def box(label: str, text: str, span: int) -> str:
        content = _paragraph("Box", _run(f"{label}   ", "quiet") + _run(text))
        return f'<w:tc><w:tcPr><w:gridSpan w:val="{span}"/></w:tcPr>{content}</w:tc>'

    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="000000"/>' for side in sides)
    body = "".join(f"<w:tr>{''.join(box(*said, 6 // len(row)) for said in row)}</w:tr>" for row in rows)
    columns = f'<w:gridCol w:w="{_TEXT_WIDTH // 6}"/>' * 6
    return body and (
        f'<w:tbl><w:tblPr><w:tblW w:w="{_TEXT_WIDTH}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{body}</w:tbl>'
    )


def _run(text: str, style: str = "") -> str:
    before = "<w:br/>" * (style == "under")
    return f'<w:r><w:rPr>{_RUN_STYLES[style]}</w:rPr>{before}<w:t xml:space="preserve">{escaped(text)}</w:t></w:r>'


def _calculates(maths: m.Maths) -> bool:
    if isinstance(maths, m.Run):
        return any(map(_calculates, maths.items))
    if isinstance(maths, m.Token):
        return maths.kind == "function" or (maths.kind == "operator" and maths.text in "+−×·")
    return _calculates(maths.inner) if isinstance(maths, m.Fence) else not isinstance(maths, m.Symbol)


def _paragraph(style: str, runs: str, layout: str = "") -> str:
    """The styles fix the line height, which Japanese fonts would swell; an equation needs its own."""
    free = '<w:spacing w:line="240" w:lineRule="auto"/>' if "<m:oMath>" in runs else ""
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{free}{layout}</w:pPr>{runs}</w:p>'


def _as_runs(maths: m.Maths) -> str:
    """Maths as formatted text, for cells and conditions: LibreOffice sets every equation in 12 points."""
    if isinstance(maths, m.Symbol):
        return _run(maths.base + "\u0304" * maths.bar, "" if maths.is_word else "italic") + _run(maths.index, "index")
    if isinstance(maths, m.Run):
        return "".join(map(_as_runs, maths.items))
    if isinstance(maths, m.Ratio):
        return _as_runs(m.on_one_line(maths))
    if isinstance(maths, m.Fence):
        return _run(maths.opening) + _as_runs(maths.inner) + _run(maths.closing)
    if isinstance(maths, m.Indexed):
        return _run(maths.base.text) + _run(maths.index.text, "index")
    return _run(m.plain(maths)) if isinstance(maths, m.Token) else f"<m:oMath>{omml(maths)}</m:oMath>"


class _Body:
    def __init__(self, document: Document) -> None:
        # A bookmark's name is short, and holds only letters, digits and _.
        self.numbers = count()
        self.shared = self.bookmarks = dict(zip(sorted(document.anchors()), self.numbers, strict=False))
        self.placed: set[int] = set()

    def enter(self, part: Document) -> None:
        self.bookmarks = self.shared | dict(zip(sorted(part.anchors()), self.numbers, strict=False))

    def marks(self, *anchors: str) -> str:
        numbers = sorted({self.bookmarks[anchor] for anchor in anchors if anchor} - self.placed)
        self.placed.update(numbers)
        return "".join(f'<w:bookmarkStart w:id="{n}" w:name="_k{n}"/><w:bookmarkEnd w:id="{n}"/>' for n in numbers)

    def runs(self, line: Line, equations: bool = False, style: str = "") -> str:
        parts = []
        for part in line:
            if isinstance(part, str):
                parts.append(_run(part, style))
            elif isinstance(part, Span):
                run, target = _run(part.text, part.style), self.bookmarks.get(part.link)
                parts.append(run if target is None else f'<w:hyperlink w:anchor="_k{target}">{run}</w:hyperlink>')
            elif not (equations and _calculates(part)):
                parts.append(_as_runs(part))
            else:
                # Without text beside it, Word centres an equation on a line of its own.
                parts += (f"<m:oMath>{omml(piece, True)}</m:oMath>{_run(chr(0x200B))}" for piece in m.pieces(part))
        return "".join(parts)

    def paragraph(self, line: Line, style: str = "Normal", before: str = "", after: str = "") -> str:
        return _paragraph(style, before + self.runs(line, style in ("Step", "Working")) + after)

    def block(self, block: Heading | Paragraph | Bullets | Entry | Grid) -> Iterator[str]:
        if isinstance(block, Heading):
            yield self.paragraph([block.text], f"Heading{block.level}", self.marks(block.anchor))
        elif isinstance(block, Paragraph):
            yield _paragraph("Note" if block.quiet else "Normal", self.runs(block.line), "<w:keepNext/>" * block.leads)
        elif isinstance(block, Bullets):
            yield self.paragraph([block.lead], "Caption") if block.lead else ""
            yield from (self.paragraph(line, "ListBullet", self.marks(*block.anchors)) for line in block.lines)
        elif isinstance(block, Entry):
            source = f"<w:r><w:tab/></w:r>{self.runs(block.source)}" if block.source else ""
            yield self.paragraph(
                [Span(f"{block.number}  ", "quiet"), *block.title], "Step", self.marks(block.anchor), source
            )
            yield from (self.paragraph(line, "Working") for line in block.lines)
            yield from (self.paragraph(line, "Remark") for line in block.notes)
        else:
            if block.caption:
                yield self.paragraph([block.caption], "Caption", self.marks(block.anchor, *block.aliases))
            yield self.table(block)
            yield from (self.paragraph(line, "Note") for line in block.notes or [[]])

    def table(self, grid: Grid) -> str:
        widths = [round(_TEXT_WIDTH * share) for share in shares(grid)]

        def cell(runs: str, width: int, align: str, heads: bool, more: str = "") -> str:
            content = _paragraph("Cell", runs, "<w:keepNext/>" * heads + '<w:jc w:val="right"/>' * (align == "r"))
            return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{more}</w:tcPr>{content}</w:tc>'

        def row(lines: list[Line], kind: str, anchor: str = "", kept: bool = True) -> str:
            runs = [self.runs(line, False, "strong" if kind in ("total", "head") else "") for line in lines]
            runs[0] = self.marks(anchor) + runs[0]
            if kind == "group":
                across = f'<w:gridSpan w:val="{len(widths)}"/><w:shd w:val="clear" w:color="auto" w:fill="F1F3F6"/>'
                cells = cell(runs[0], sum(widths), "l", True, across)
            else:
                cells = "".join(map(cell, runs, widths, grid.align, [kind == "head" or kept] * len(runs)))
            return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * (kind == 'head')}</w:trPr>{cells}</w:tr>"

        short = len(grid.rows) <= _UNBROKEN_ROWS
        rules = (("top", "000000"), ("bottom", "000000"), ("insideH", "DDDDDD"))
        borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="{colour}"/>' for side, colour in rules)
        margins = "".join(f'<w:{side} w:w="50" w:type="dxa"/>' for side in ("left", "right"))
        columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        rows = row(list(grid.head), "head") + "".join(
            row(list(r.cells), r.kind, r.anchor, short and r is not grid.rows[-1]) for r in grid.rows
        )
        return (
            f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
            f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
            f"<w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>"
        )
