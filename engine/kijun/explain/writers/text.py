"""Plain text, for a terminal. A formula is never broken, so that it can be pasted into a calculator."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, zip_longest

from kijun.explain.document import (
    OWN_LINE,
    Block,
    Bullets,
    Document,
    Entry,
    Grid,
    Heading,
    Paragraph,
    printable,
    separated,
    stacked,
    text_of,
)
from kijun.text import aligned, column_widths, display_width, wrapped

WIDTH, NARROWEST = 120, 24
FEW_BULLETS = 8
INDENT = "  "


def write(document: Document) -> str:
    lines = [printable(document.title), printable(document.subtitle)]
    lines += (printable("   ".join(f"{label}: {text}" for label, text in row)) for row in document.head.rows)
    for block in _run_in(document.blocks) if document.dense else document.blocks:
        if not document.dense:
            lines += ["", *_block(block)]
        elif isinstance(block, Heading):
            lines += [""] * (block.level == 1) + [printable(block.text)]
        else:
            lines += _dense_grid(block) if isinstance(block, Grid) else _block(block)
    parts = (f"\n{'═' * WIDTH}\n{write(part)}" for part in document.parts.values())
    return "\n".join(line.rstrip() for line in lines) + "\n" + "".join(parts)


def _run_in(blocks: list[Block]) -> list[Block]:
    """Small print flows as one paragraph."""
    found: list[Block] = []
    running = False  # once one list runs on, so do the headed ones after it
    for block in blocks:
        last = found[-1] if found else None
        flows = isinstance(block, Paragraph) and block.quiet and not block.apart
        if isinstance(block, Bullets) and block.small and (len(block.lines) > FEW_BULLETS or (running and block.lead)):
            running = True
            found.append(Paragraph(separated([[block.lead] * bool(block.lead), *block.lines], " • ")))
        elif isinstance(block, Entry) and block.brief and isinstance(last, Heading) and last.level > 1:
            title = [] if last.text.endswith(text_of(block.title)) else block.title
            found[-1] = replace(block, number=f"{last.text} — {block.number}", title=title)
        elif isinstance(block, Paragraph) and flows and isinstance(last, Grid) and last.notes:
            found[-1] = replace(last, notes=[*last.notes, block.line])
        elif isinstance(block, Paragraph) and flows and isinstance(last, Paragraph) and last.quiet:
            found[-1] = Paragraph([*last.line, ";  ", *block.line], quiet=True)
        else:
            found.append(block)
    return found


def _block(block: Block) -> Iterator[str]:
    if isinstance(block, Heading):
        text = printable(block.text)
        yield from (text, "=-"[block.level - 1] * display_width(text))
    elif isinstance(block, Paragraph):
        yield from wrapped(text_of(block.line).replace(";   ", ";  "), WIDTH)
    elif isinstance(block, Bullets):
        yield from [printable(block.lead)] * bool(block.lead)
        for line in block.lines:
            yield from _hanging(text_of(line), "- ", "  ")
    elif isinstance(block, Entry):
        source = f"  [{text_of(block.source)}]" if block.source else ""
        if block.brief and len(block.lines) == 1:
            title = text_of(block.title).strip()
            whole = f"{printable(block.number)}  {title}{':  ' * bool(title)}{text_of(block.lines[0])}{source}"
            if display_width(whole) <= WIDTH:
                yield whole
                return
        yield from _hanging((text_of(block.title) + source).lstrip(), f"{printable(block.number)}  ", "    ")
        yield from (f"    {text_of(line)}" for line in block.lines)
        for note in block.notes:
            yield from _hanging(text_of(note), "    ", "      ")
    elif isinstance(block, Grid):
        yield from _grid(block)


def _grid(grid: Grid) -> Iterator[str]:
    heads = list(zip_longest(*map(stacked, grid.head), fillvalue=""))
    body = [(row.kind, [text_of(cell) for cell in row.cells]) for row in grid.rows]
    widths = _fitted(column_widths([*heads, *(cells for kind, cells in body if kind != "group")]), grid.align)
    if grid.caption:
        yield printable(grid.caption)
    yield from aligned([*heads, ["─" * width for width in widths]], grid.right, widths=widths)
    for kind, cells in body:
        yield from cells if kind == "group" else aligned([cells], grid.right, widths=widths)
    for note in grid.notes:
        yield from _hanging(text_of(note), "", "  ")


def _dense_grid(grid: Grid) -> Iterator[str]:
    """Indented under its caption, with a heading of one line, and short names of groups beside their rows."""
    groups = [text_of(row.cells[0]) for row in grid.rows if row.kind == "group"]
    beside = 0 < len(groups) < len(grid.rows) and max(map(display_width, groups)) <= NARROWEST
    rows, name = [[""] * beside + list(map(text_of, grid.head))], ""
    across: dict[int, str] = {}
    for row in grid.rows:
        if row.kind != "group":
            rows.append([name] * beside + list(map(text_of, row.cells)))
        elif not beside:
            across[len(rows)] = text_of(row.cells[0])
        name = text_of(row.cells[0]) if row.kind == "group" else ""
    align = "l" * beside + grid.align
    widths = _fitted(column_widths(rows), align, len(INDENT))
    yield from [printable(grid.caption)] * bool(grid.caption)
    for index in range(len(rows) + 1):
        yield from [INDENT + across[index]] if index in across else ()
        right = [at for at, side in enumerate(align) if side == "r"]
        yield from (INDENT + line for line in aligned(rows[index : index + 1], right, widths=widths))
    for apart, notes in groupby(grid.notes, lambda note: note[0] == OWN_LINE):
        texts = [text_of(note).strip() for note in notes]
        indent = INDENT * (1 + apart)
        for text in texts if apart else [";  ".join(texts)]:
            yield from _hanging(text.replace("   ", "  ").replace(".;", "."), indent, indent + INDENT * apart)


def _fitted(widths: list[int], align: str, taken: int = 0) -> list[int]:
    wrapping = [index for index, side in enumerate(align) if side == "w"]
    while wrapping and (over := taken + sum(widths) + 2 * (len(widths) - 1) - WIDTH) > 0:
        widest = max(wrapping, key=widths.__getitem__)
        if widths[widest] <= NARROWEST:
            break
        widths[widest] -= 1 + over // 10 if widths[widest] > NARROWEST + over // 10 else 1
    return widths


def _hanging(text: str, first: str, later: str) -> Iterator[str]:
    for index, line in enumerate(wrapped(text, WIDTH - max(len(first), len(later)))):
        yield (later if index else first) + line
