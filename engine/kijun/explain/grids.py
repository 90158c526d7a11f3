"""A table of the method as a grid, with a heading for each parent row and the totals that the steps use."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from math import ceil, fsum

from kijun.backends.python.runtime import Row
from kijun.explain.columns import GridColumn, cases_taken, columns, heading
from kijun.explain.definitions import letter
from kijun.explain.document import Grid, GridRow, Inline, Line, Span, anchor_of, separated, table_anchor
from kijun.explain.maths import equation
from kijun.explain.numbers import column, digits
from kijun.explain.outline import Outline
from kijun.explain.values import extra_to_tell
from kijun.explain.widths import PAGE, natural_width
from kijun.language.model import Column, Input, Rule, Table

Filled = tuple[GridColumn, list[Line]]
"""A column with its cells: one for each row, then each subtotal and the total."""


def grids(outline: Outline, table: Table) -> Iterator[Grid]:
    """One grid; or several, each with the rows' names, where it is too wide for a page."""
    rows = outline.rows(table.key)
    groups = [list(group) for _, group in groupby(range(len(rows)), lambda index: rows[index].parent)]
    leads = _leads(outline, table, rows)
    filled = [(own, _cells(outline, table, own, groups)) for own in columns(outline, table)]
    room = max(PAGE * 1.1 - sum(min(natural_width(own.head, cells), 24) for own, cells in leads), PAGE / 2)
    widths = [min(natural_width(own.head, cells), 24) for own, cells in filled]
    each = ceil(len(filled) / ceil(sum(widths) / room)) if filled else 1
    parts = [filled[start : start + each] for start in range(0, len(filled), each)] or [[]]
    for number, part in enumerate(parts, 1):
        grid = _grid(outline, table, groups, leads, part)
        grid.caption = f"{outline.tables[table.key]}  {outline.typeset.title(table)}"
        grid.caption += f" ({number}/{len(parts)})" if len(parts) > 1 else ""
        if number == 1:
            items = outline.program.items.values()
            own_keys = [item.key for item in items if isinstance(item, Input | Column) and item.table == table.key]
            grid.anchor = table_anchor(table.key)
            grid.aliases = [anchor_of(key) for key in (table.key, *own_keys) if key not in outline.steps]
        yield grid


def _grid(outline: Outline, table: Table, groups: list[list[int]], leads: list[Filled], part: list[Filled]) -> Grid:
    words, rows, both = outline.words, outline.rows(table.key), [*leads, *part]
    footed = any(own.totalled for own, _ in part)

    def total(word: str, at: int) -> GridRow:
        return GridRow([[words[word]], *(cells[at] if own.totalled else [] for own, cells in both[1:])], "total")

    body: list[GridRow] = []
    for number, group in enumerate(groups):
        if table.table:
            body.append(GridRow([_parent_line(outline, table, rows[group[0]].parent, part)], "group"))
        body += (GridRow([cells[index] for _, cells in both]) for index in group)
        if footed and len(groups) > 1 and len(group) > 1:
            body.append(total("subtotal", len(rows) + number))
    body += [total("total", -1)] if footed else [] if rows else [GridRow([[words["no_rows"]]], "group")]
    align = "r" * table.intervals + "w" * (len(leads) - table.intervals)
    align += "".join("w" if own.item and own.item.type != "number" else "r" for own, _ in part)
    legend = separated((own.legend for own, _ in part), ";  ")
    return Grid([own.head for own, _ in both], align, body, notes=[legend] if legend else [])


def _leads(outline: Outline, table: Table, rows: list[Row]) -> list[Filled]:
    """The columns that say which row it is."""
    found: list[tuple[Line, list[str]]] = []
    if table.intervals:
        ends = column([end for row in rows for end in outline.trace.span(row) or (None, None)])
        spans = [f"{top}–{bottom}" for top, bottom in zip(ends[::2], ends[1::2], strict=True)]
        found.append((heading(outline.words["extent"], outline.program.items[f"{table.key}.bottom"].unit), spans))
    names = [outline.trace.row_name(row, outline.lang) for row in rows]
    if any(names):
        found.append(([outline.words["name"]], names))
    elif not found:
        found.append(([outline.words["row"]], [str(row.index + 1) for row in rows]))
    return [(GridColumn(head, [], texts), [[text] for text in texts]) for head, texts in found]


def _cells(outline: Outline, table: Table, own: GridColumn, groups: list[list[int]]) -> list[Line]:
    item, values, rows = own.item, own.values, outline.rows(table.key)
    if item and item.type != "number":
        marks = {None: "", True: outline.words["ticked"], False: outline.words["unticked"]}
        texts = [marks[value] if value in marks else outline.typeset.word(item, value) for value in values]
    else:
        sums = [*groups, range(len(rows))] if own.totalled else []
        given = isinstance(item, Input)
        texts = column(values + [fsum(values[index] or 0 for index in group) for group in sums], as_given=given)
    cells: list[list[Inline]] = [[text] for text in texts]
    if isinstance(item, Rule) and item.table == table.key:
        lettered = len(cases_taken(outline, item)) > 1
        for cell, row in zip(cells, rows, strict=False) if lettered or item.cap or item.floor else ():
            if (step := outline.trace.step(item.key, row)) and step.bound:
                cell.insert(0, Span(f"{digits(step.uncapped, extra_to_tell(step))} → ", "warn"))
            if step and lettered:
                cell.append(Span(letter(step.case), "mark", anchor_of(item.key)))
    return list(cells)


def _parent_line(outline: Outline, table: Table, parent: Row, part: list[Filled]) -> Line:
    """The parent's name, and those of its values that the rows below read."""
    program, typeset = outline.program, outline.typeset
    rules = (own.item for own, _ in part if own.item and own.item.table == table.key)
    lines: list[Line] = [[Span(outline.label(parent), "strong")]]
    for item in (program.items[key] for key in dict.fromkeys(key for rule in rules for key in program.uses[rule.key])):
        if item.table and item.type != "table" and parent.reach(item.table) and outline.trace.known(item.key, parent):
            lines.append([equation(typeset.symbol(item), typeset.value(item, outline.trace.value(item.key, parent)))])
    return separated(lines, ",  ")
