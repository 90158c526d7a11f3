"""A table of the method as a grid, with a heading for each parent row and the totals that the steps use."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import groupby
from math import ceil, fsum
from typing import Any

from kijun.backends.python.runtime import Row
from kijun.explain.columns import GridColumn, cases_taken, heading, letters
from kijun.explain.document import Grid, GridRow, Inline, Line, Span, anchor_of, packed, separated, table_anchor
from kijun.explain.maths import equation
from kijun.explain.outline import Outline
from kijun.explain.values import extra_to_tell
from kijun.explain.widths import PAGE, natural_width
from kijun.language.model import Column, Input, Rule, Table

Run = list[int]
"""The rows that are printed as one, by their index."""
Filled = tuple[GridColumn, list[Line]]
"""A column with its cells: one for each run, then each subtotal and the total."""


def grids(outline: Outline, table: Table, shown: list[GridColumn], runs: list[Run] | None = None) -> Iterator[Grid]:
    """One grid; or several, each with the rows' names, where it is too wide for a page."""
    rows = outline.rows(table.key)
    runs = [[index] for index in range(len(rows))] if runs is None else runs
    groups = [list(group) for _, group in groupby(runs, lambda run: rows[run[0]].parent)]
    leads = _leads(outline, table, [[rows[index] for index in run] for run in runs])
    filled = [(own, _cells(outline, table, own, groups)) for own in shown]
    room = max(PAGE * 1.1 - sum(min(natural_width(own.head, cells), 24) for own, cells in leads), PAGE / 2)
    widths = [min(natural_width(own.head, cells), 24) for own, cells in filled]
    each = ceil(len(filled) / ceil(sum(widths) / room)) if filled else 1
    parts = [filled[start : start + each] for start in range(0, len(filled), each)] or [[]]
    for number, part in enumerate(parts, 1):
        grid = _grid(outline, table, groups, leads, part)
        grid.caption = f"{outline.tables[table.key]}  {outline.typeset.title(table)}".strip()
        grid.caption += f" ({number}/{len(parts)})" if len(parts) > 1 else ""
        if number == 1:
            items = outline.program.items.values()
            own_keys = [item.key for item in items if isinstance(item, Input | Column) and item.table == table.key]
            grid.anchor = table_anchor(table.key)
            grid.aliases = [anchor_of(key) for key in (table.key, *own_keys) if key not in outline.numbers]
        yield grid


def unrepeated(outline: Outline, table: Table, shown: list[GridColumn], wanted: Iterable[int]) -> list[Run]:
    """Neighbouring intervals of an input table that would print alike, and add nothing to a sum, are one row."""
    rows, runs, last = outline.rows(table.key), list[Run](), None
    for at in wanted:
        printed = [outline.trace.row_name(rows[at], outline.lang), *(own.values[at] for own in shown)]
        is_idle = table.form == "input" and table.intervals and not any(own.adds_up and own.values[at] for own in shown)
        if is_idle and printed == last and runs[-1][-1] == at - 1:
            runs[-1].append(at)
        else:
            runs.append([at])
        last = printed
    return runs


def _grid(outline: Outline, table: Table, groups: list[list[Run]], leads: list[Filled], part: list[Filled]) -> Grid:
    words, rows, both = outline.words, outline.rows(table.key), [*leads, *part]
    footed, count = any(own.totalled for own, _ in part), sum(map(len, groups))

    def total(word: str, at: int) -> GridRow:
        return GridRow([[words[word]], *(cells[at] if own.totalled else [] for own, cells in both[1:])], "total")

    body: list[GridRow] = []
    printed = iter(range(count))
    for number, group in enumerate(groups):
        if table.table:
            body.append(GridRow([_parent_line(outline, table, rows[group[0][0]].parent, part)], "group"))
        body += (GridRow([cells[at] for _, cells in both]) for _, at in zip(group, printed, strict=False))
        if len(groups) > 1 and len(group) > 1 and any(_has_subtotals(outline, own) for own, _ in part):
            body.append(total("subtotal", count + number))
    if not count:
        body.append(GridRow([[words["no_rows"]]], "group"))
    elif footed and (not outline.brief or (count > 1 and (len(groups) == 1 or any(own.whole for own, _ in part)))):
        body.append(total("total", -1))
    align = "r" * table.intervals + "w" * (len(leads) - table.intervals)
    align += "".join("r" if own.is_numeric and not _lists(table, own, groups) else "w" for own, _ in part)
    # The formula of what is summed comes first.
    ordered = sorted((own for own, _ in part), key=lambda own: outline.brief and not own.totalled)
    legends = [line for own in ordered for line in (own.legend, *own.cases)]
    if any(own.is_numeric and _lists(table, own, groups) for own, _ in part):
        legends.append([words["listed_note"]])
    notes = packed(legends if outline.brief else [separated(legends, ";  ")])
    return Grid([own.head for own, _ in both], align, body, notes=notes)


def _has_subtotals(outline: Outline, own: GridColumn) -> bool:
    return own.totalled and not (outline.brief and own.whole)


def _leads(outline: Outline, table: Table, runs: list[list[Row]]) -> list[Filled]:
    """The columns that say which row it is."""
    trace = outline.trace
    found: list[tuple[Line, list[str]]] = []
    if table.intervals:
        top, bottom = (f"{table.key}.{end}" for end in ("top", "bottom"))
        depths = [depth for run in runs for depth in (trace.value(top, run[0]), trace.value(bottom, run[-1]))]
        ends = outline.typeset.rounding(bottom).column(depths)
        spans = [f"{top}–{bottom}" for top, bottom in zip(ends[::2], ends[1::2], strict=True)]
        found.append((heading(outline.words["extent"], outline.program.items[bottom].unit), spans))
    name = outline.row_name if table.key_column else partial(trace.row_name, lang=outline.lang)
    names = [", ".join(filter(None, dict.fromkeys(map(name, run)))) for run in runs]
    if any(names):
        found.append(([outline.words["name"]], names))
    elif not found:
        found.append(([outline.words["row"]], [str(run[0].index + 1) for run in runs]))
    return [(GridColumn(head, [], texts), [[text] for text in texts]) for head, texts in found]


def _lists(table: Table, own: GridColumn, groups: list[list[Run]]) -> bool:
    """Merging loses nothing of an input table: a cell lists its rows' values, each with the bottom of its row."""
    runs = (run for group in groups for run in group)
    return table.form == "input" and any(len({own.values[index] for index in run}) > 1 for run in runs)


def _cells(outline: Outline, table: Table, own: GridColumn, groups: list[list[Run]]) -> list[Line]:
    item, values, rows = own.item, own.values, outline.rows(table.key)
    runs = [run for group in groups for run in group]
    if not own.is_numeric:
        texts = [_worded(outline, own, values[run[0]], rows[run[0]]) for run in runs]
    elif _lists(table, own, groups):
        return [_listed(outline, table, own, run) for run in runs]
    else:
        summed = [[index for run in group for index in run] for group in (*groups, runs)] if own.totalled else []
        numbers = [_merged(outline, table, own, run) for run in runs]
        numbers += [fsum(values[index] or 0 for index in indexes) for indexes in summed]
        texts = outline.typeset.rounding(item.key if item else "").column(numbers)
    cells: list[list[Inline]] = [[text] for text in texts]
    if isinstance(item, Rule) and (item.table == table.key or outline.brief):
        lettered = len(cases_taken(outline, item)) > 1 and (
            (own.is_numeric and item.form != "lookup") or not outline.brief
        )
        lettered &= item.key in outline.steps  # or no formula is there to say what a letter means
        letter = letters(outline, item) if lettered else {}
        for cell, run in zip(cells, runs, strict=False):
            steps = [step for index in run if (step := outline.trace.step(item.key, rows[index]))]
            if (bound := [step for step in steps if step.bound]) and len(run) > 1:
                cell.insert(0, Span(f"{outline.words['some_' + bound[0].bound]} ", "warn"))
            elif bound:
                before = outline.typeset.rounding(item.key)(bound[0].uncapped, extra_to_tell(outline.typeset, bound[0]))
                cell.insert(0, Span(f"{before} → ", "warn"))
            if steps and lettered:
                marks = ",".join(letter[case] for case in sorted({step.case for step in steps}))
                cell.append(Span(marks, "mark", anchor_of(item.key)))
    return list(cells)


def _worded(outline: Outline, own: GridColumn, value: Any, row: Row) -> str:
    if value is None or own.item is None:
        return value or ""
    if isinstance(value, bool):
        return outline.words["ticked" if value else "unticked"]
    if own.item.name == "origin" and own.item.type == "text":
        from kijun.ground.judgement import origin_in  # the readers of logs are slow to import

        beside = outline.program.columns(own.item.table or "")
        return origin_in(value, outline.lang, [c.name for c in beside if outline.trace.value(c.key, row) is False])
    return outline.typeset.word(own.item, value)


def _merged(outline: Outline, table: Table, own: GridColumn, run: Run) -> Any:
    values = [own.values[index] for index in run]
    if len(run) == 1 or values[0] is None:
        return values[0]
    if own.adds_up:
        return fsum(values)
    rows = outline.rows(table.key)
    weights = [bottom - top for top, bottom in (outline.trace.span(rows[index]) or (0, 1) for index in run)]
    return fsum(value * weight for value, weight in zip(values, weights, strict=True)) / (fsum(weights) or 1)


def _listed(outline: Outline, table: Table, own: GridColumn, run: Run) -> Line:
    rows, bottom, usual = outline.rows(table.key), f"{table.key}.bottom", outline.typeset.usual
    rounding = own.item.about.rounding(usual) if own.item else usual
    alike = [(value, list(indexes)[-1]) for value, indexes in groupby(run, own.values.__getitem__)]
    parts: list[Line] = []
    for value, last in alike:
        depth = outline.typeset.rounding(bottom)(outline.trace.value(bottom, rows[last]))
        until = [Span(f"({depth})", "quiet")] if last != run[-1] else []
        parts.append(["–" if value is None else rounding(value), *until])
    return separated(parts, ", ") if any(value is not None for value, _ in alike) else []


def _parent_line(outline: Outline, table: Table, parent: Row, part: list[Filled]) -> Line:
    """The parent's name, and those of its values that the rows below read."""
    program, typeset = outline.program, outline.typeset
    rules = (own.item for own, _ in part if own.item and own.item.table == table.key and isinstance(own.item, Rule))
    lines: list[Line] = [[Span(outline.label(parent), "strong")]]
    for item in (program.items[key] for key in dict.fromkeys(key for rule in rules for key in program.uses[rule.key])):
        if item.table and item.type != "table" and parent.reach(item.table) and outline.trace.known(item.key, parent):
            lines.append([equation(typeset.symbol(item), typeset.value(item, outline.trace.value(item.key, parent)))])
    return separated(lines, ",  ")
