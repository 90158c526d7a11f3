"""A table of the method as a grid: what each row reads, what it gives, and the totals that the steps use."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from math import ceil, fsum

from kijun.compile.runtime import Row
from kijun.explain.definitions import letter
from kijun.explain.document import Grid, GridRow, Inline, Line, Span, anchor_of, separated
from kijun.explain.maths import equation, plain
from kijun.explain.numbers import column, digits
from kijun.explain.outline import Outline
from kijun.explain.typeset import symbol, unit_text
from kijun.explain.values import is_column_total
from kijun.parse import tree
from kijun.parse.model import Column, Input, Item, Rule, Table, say

MOST_COLUMNS = 10
"""A wider table is printed in parts, each with the rows' names."""


def grids(outline: Outline, table: Table) -> Iterator[Grid]:
    rows = outline.rows(table.key)
    items = _columns(outline, table, rows)
    each = ceil(len(items) / ceil(len(items) / MOST_COLUMNS)) if items else 1
    parts = [items[start : start + each] for start in range(0, len(items), each)] or [[]]
    for number, part in enumerate(parts, 1):
        grid = _grid(outline, table, rows, part)
        grid.caption = f"{outline.tables[table.key]}  {outline.typeset.title(table)}"
        grid.caption += f" ({number}/{len(parts)})" if len(parts) > 1 else ""
        if number == 1:
            own = (
                item.key
                for item in outline.program.items.values()
                if isinstance(item, Input | Column) and item.table == table.key
            )
            grid.anchor = f"table-{table.key}"
            grid.aliases = [anchor_of(key) for key in (table.key, *own) if key not in outline.steps]
        yield grid


def _columns(outline: Outline, table: Table, rows: Sequence[Row]) -> list[Item]:
    """Its own columns, those of the rows it is cut from that its rules read, then its rules."""
    program = outline.program
    own = [item for item in program.items.values() if item.table == table.key and isinstance(item, Input | Column)]
    rules = [item for item in outline.steps.values() if isinstance(item, Rule) and item.table == table.key]
    rules = rules if outline.is_tabulated(table.key) else []
    read = _read(outline, table, rules)
    sources, source = [], table.source
    while source:
        sources.append(source)
        source = program.table(source).source
    borrowed = [item for item in program.items.values() if item.key in read and item.table in sources]
    named = {"top", "bottom"} if table.intervals else set()
    own = [item for item in own if item.name not in {*named, table.label}]
    own = [item for item in own if table.form != "input" or item.name != "thickness" or item.key in read]
    found = [item for item in (*own, *borrowed, *rules) if not isinstance(item, Table)]
    return [item for item in found if any(outline.trace.known(item.key, row) for row in rows)]


def _read(outline: Outline, table: Table, rules: Sequence[Rule]) -> set[str]:
    formulas = [formula for rule in rules for formula in rule.formulas()]
    for item in (*outline.steps.values(), *(found[0].check for found in outline.outcomes.values())):
        parts = (part for formula in item.formulas() for part in formula.walk())
        formulas += [part for part in parts if isinstance(part, tree.Aggregate) and part.table == table.key]
    return {part.key for formula in formulas for part in formula.walk() if isinstance(part, tree.Name)}


def _totalled(outline: Outline, table: Table) -> set[str]:
    parts = (part for item in outline.steps.values() for formula in item.formulas() for part in formula.walk())
    sums = (part for part in parts if isinstance(part, tree.Aggregate) and is_column_total(part))
    return {part.body.key for part in sums if part.table == table.key and isinstance(part.body, tree.Name)}


def _grid(outline: Outline, table: Table, rows: list[Row], items: list[Item]) -> Grid:
    words, totalled = outline.words, _totalled(outline, table)
    groups = [list(group) for _, group in groupby(rows, lambda row: id(row.parent))]
    footed = any(item.key in totalled for item in items)
    sums = [*([group for group in groups if len(groups) > 1 and len(group) > 1]), rows] if footed else []
    head, align, leads = _leads(outline, table, rows)
    columns = [_cells(outline, item, rows, sums if item.key in totalled else []) for item in items]
    body: list[GridRow] = []
    index, foot = 0, len(rows)

    def total(word: str, at: int) -> GridRow:
        blank: list[Line] = [[]] * (len(head) - 1)
        return GridRow([[words[word]], *blank, *(cells[at] if at < len(cells) else [] for cells in columns)], "total")

    for group in groups:
        if table.table:
            body.append(GridRow([_parent_line(outline, table, group[0].parent, items)], "group"))
        for _ in group:
            body.append(GridRow([*leads[index], *(cells[index] for cells in columns)]))
            index += 1
        if footed and len(groups) > 1 and len(group) > 1:
            body.append(total("subtotal", foot))
            foot += 1
    if footed:
        body.append(total("total", foot))
    if not rows:
        body.append(GridRow([[words["no_rows"]]], "group"))
    head_all: list[Line] = [*head, *(heading_of(item) for item in items)]
    align += "".join("r" if item.type == "number" else "w" for item in items)
    return Grid(head_all, align, body, notes=_legend(outline, items))


def _leads(outline: Outline, table: Table, rows: list[Row]) -> tuple[list[Line], str, list[list[Line]]]:
    """The columns that say which row it is."""
    head: list[Line] = []
    columns: list[list[str]] = []
    if table.intervals:
        unit = unit_text(outline.program.items[f"{table.key}.bottom"].unit)
        ends = column([end for row in rows for end in outline.trace.span(row) or (None, None)])
        head.append([outline.words["extent"], Span(f" [{unit}]" if unit else "", "quiet")])
        columns.append([f"{top}–{bottom}" for top, bottom in zip(ends[::2], ends[1::2], strict=True)])
    names = [outline.row_name(row) for row in rows]
    if any(names) or not head:
        head.append([outline.words["name" if head else "row"]])
        columns.append(names)
    align = "r" * table.intervals + "w" * (len(head) - table.intervals)
    return head, align, [[[cell] for cell in cells] for cells in zip(*columns, strict=True)]


def heading_of(item: Item) -> Line:
    return [symbol(item), Span(f" [{unit_text(item.unit)}]", "quiet")] if item.unit.terms else [symbol(item)]


def _cells(outline: Outline, item: Item, rows: list[Row], sums: list[list[Row]]) -> list[Line]:
    """A cell for each row, then one for each sum."""
    trace = outline.trace
    values = [trace.value(item.key, row) for row in rows]
    if item.type == "number":
        texts = column(values + [fsum(trace.value(item.key, row) or 0 for row in group) for group in sums])
    else:
        texts = ["" if value is None else outline.typeset.word(item, value) for value in values]
    cells: list[list[Inline]] = [[text] for text in texts]
    if isinstance(item, Rule) and (len(item.cases) > 1 or item.cap or item.floor):
        for cell, row in zip(cells, rows, strict=False):
            if (step := trace.step(item.key, row)) and step.bound:
                cell.insert(0, Span(f"{digits(step.uncapped)} → ", "warn"))
            if step and len(item.cases) > 1:
                cell.append(Span(letter(step.case), "mark", anchor_of(item.key)))
    return list(cells)


def _parent_line(outline: Outline, table: Table, parent: Row, items: list[Item]) -> Line:
    """The parent's name, and those of its values that the rows below read."""
    used = dict.fromkeys(key for item in items if item.table == table.key for key in outline.program.uses[item.key])
    lines: list[Line] = [[Span(outline.label(parent), "strong")]]
    for item in (outline.program.items[key] for key in used):
        if item.table and item.type != "table" and parent.reach(item.table) is not None:
            if (value := outline.trace.value(item.key, parent)) is not None:
                lines.append([equation(symbol(item), outline.typeset.value(item, value))])
    return separated(lines, ",  ")


def _legend(outline: Outline, items: list[Item]) -> list[Line]:
    entries: list[Line] = []
    for item in items:
        title = outline.typeset.title(item)
        if title.lower() == plain(symbol(item)).lower() and item.key not in outline.numbers:
            continue
        entry: list[Inline] = [symbol(item), f": {title}"]
        if item.key in outline.numbers:
            entry += [" ", outline.reference(item.key)]
        if isinstance(item, Rule) and len(item.cases) > 1:
            taken = {step.case for row in outline.rows(item.table) if (step := outline.trace.step(item.key, row))}
            titles = ((letter(index), say(item.cases[index].title, outline.lang)) for index in sorted(taken))
            if said := ", ".join(f"{mark}) {title}" for mark, title in titles if title):
                entry.append(f", {said}")
        entries.append(entry)
    return [separated(entries, ";  ")] if entries else []
