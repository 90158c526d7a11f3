"""The steps of a report. A rule for many rows is written once, with one row worked; its table has the rest."""

from __future__ import annotations

from collections.abc import Iterator

from kijun.explain.columns import cases_taken, letters
from kijun.explain.definitions import bounds, definition, empirical, flags, letter, notes, source_of, users, written_at
from kijun.explain.document import (
    PACKED_WIDTH,
    Block,
    Entry,
    Heading,
    Inline,
    Line,
    Paragraph,
    Span,
    anchor_of,
    separated,
    text_of,
)
from kijun.explain.maths import Maths, equation, plain
from kijun.explain.outline import FEW_ROWS, Outline
from kijun.explain.reasons import Fact
from kijun.explain.working import Working, work
from kijun.language.model import Item, Rule, Table, say
from kijun.text import display_width


def steps(outline: Outline) -> Iterator[Block]:
    used_by = users(outline.program)
    yield Paragraph([outline.words["rounding_note"]], quiet=True)
    for section in outline.sections:
        if len(outline.sections) > 1:
            yield Heading(section.title, 2)
        for item in section.items:
            yield _entry(outline, item, used_by.get(item.key, []))


def _fact_line(found: list[Fact]) -> list[Inline]:
    lines: list[Line] = [
        [f.statement, " (", f.numbers, ")"] if f.numbers and not f.is_plain else [f.statement] for f in found
    ]
    return separated(lines, ", ")


def _entry(outline: Outline, item: Item, used_by: list[str]) -> Entry:
    typeset, words = outline.typeset, outline.words
    title: list[Inline] = [Span(typeset.title(item), "strong"), *flags(typeset, item)]
    if item.key in outline.withheld:  # a limit read it before failing
        title += [" ", Span(f"({words['withheld']})", "bad")]
    more: list[Line] = []
    if isinstance(item, Table):
        lines = _table(outline, item)
        title += [" → ", outline.reference(item.key)] if item.key in outline.tables else []
    elif not outline.rows_with(item) and (outline.is_tabulated(item.table) or not outline.absences(item)):
        lines = definition(typeset, item)
    elif outline.is_tabulated(item.table):
        lines = _once(outline, item)
        title += [" → ", outline.reference(item.table or "")]
    else:
        lines = row_by_row(outline, item)
    if isinstance(item, Rule):
        if len(item.cases) > 1:
            more += definition(typeset, item)
        if item.form == "call":
            lines.append([Span(words["calls"].format(item.callee), "quiet")])
    if isinstance(item, Rule) and item.form == "value" and len(lines) == 1 and item.table is None:
        title += [":  ", *lines.pop()]
    if later := [[outline.reference(key)] for key in used_by if key in outline.numbers]:
        more.append([f"{words['used_by']}: ", *separated(later, " ")])
    more.append([f"{words['written_at']}: {written_at(item.about)}", f", {item.key}" * (outline.lang == "en")])
    # An argument of a call has the callee's words, which describe the input and not this formula.
    said = [] if isinstance(item, Rule) and item.form == "argument" else notes(typeset, item.about)
    return Entry(
        anchor_of(item.key),
        f"({outline.numbers[item.key]})",
        title,
        source_of(typeset, item.about),
        _packed(lines),
        said,
        more,
    )


def _packed(lines: list[Line]) -> list[Line]:
    """Short lines side by side: all of them, or all but the first."""
    widths = [display_width(text_of(line)) + 4 for line in lines] if len(lines) > 1 else []
    start = next((start for start in (0, 1) if 0 < sum(widths[start:]) <= PACKED_WIDTH), None)
    return lines if start is None else [*lines[:start], separated(lines[start:], ";   ")]


def _table(outline: Outline, table: Table) -> list[Line]:
    """How its rows are made; then its cells, by row where the rows are few and else by part."""
    typeset, rows, cells = outline.typeset, outline.rows(table.key), outline.cells_shown(table)
    lines = definition(typeset, table)
    if outline.is_tabulated(table.key):
        for part in {row.part for row in rows} if cells else ():
            set_here = ([typeset.defined(c, typeset(cell, c.options))] for c in cells if (cell := c.cells[part]))
            lines[part] = [*lines[part], ": ", *separated(set_here, ";  ")]
        return lines
    for row in rows:
        worked = ((cell, work(outline, cell, row)) for cell in cells if outline.trace.known(cell.key, row))
        if said := separated((_result(outline, cell, working, working.formula) for cell, working in worked), ";  "):
            lines.append([Span(f"{outline.label(row)}: ", "quiet"), *said])
    return lines


def _once(outline: Outline, item: Item) -> list[Line]:
    if not isinstance(item, Rule):
        return definition(outline.typeset, item, {row.part for row in outline.rows_with(item)})
    taken, cases = outline.taken(item), cases_taken(outline, item)
    # “Otherwise” means nothing without the cases before it.
    whole = bool(item.cases) and item.cases[cases[-1]].when is None and len(item.cases) <= FEW_ROWS
    whole |= bool(outline.absences(item))
    lines = definition(
        outline.typeset, item, None if whole else cases, letters(outline, item) if len(cases) > 1 else None
    )
    if whole and len(cases) == 1 < len(item.cases) and not outline.absences(item):
        lines[cases[0]] = [*lines[cases[0]], Span(f" ← {outline.words['every_row']}", "quiet")]
    if item.type != "number":
        return lines
    few = len(taken) <= FEW_ROWS
    for step in taken if few else [max(taken, key=lambda step: abs(step.value))]:
        working = work(outline, item, step.row)
        if working.sides or (working.values and plain(working.values) != plain(working.result)):
            label = outline.label(step.row) if few else outline.words["example"].format(outline.label(step.row))
            label += f" ({letter(step.case)})" if len(cases) > 1 else ""
            lines.append([Span(f"{label}: ", "quiet"), *_result(outline, item, working)])
    return lines


def row_by_row(outline: Outline, item: Item) -> list[Line]:
    workings = [work(outline, item, row) for row in outline.rows_with(item)]
    alike = len(workings) > 1 and len({plain(working.formula) for working in workings}) == 1
    shared = alike and all(plain(working.formula) != plain(working.result) for working in workings)
    lines: list[Line] = [[outline.typeset.defined(item, workings[0].formula)]] if shared else []
    if workings and workings[0].sides:
        lines = definition(outline.typeset, item)[:1]
    for working in workings:
        line: list[Inline] = [Span(f"{outline.label(working.row)}: ", "quiet")] if item.table else []
        # The values of an interpolation say all that its formula does.
        said_once = shared or (outline.brief and getattr(item, "form", "") == "interpolate")
        line += _result(outline, item, working, None if said_once else working.formula)
        if isinstance(item, Rule):
            if unreached := bounds(outline.typeset, item, working.bound):
                line += ["   (", *unreached, ")"]
            # That a value isn't absent needs no reason.
            idle = all(case.absent for index, case in enumerate(item.cases) if index != working.case)
            if working.because and (not outline.brief or (not idle and any(f.numbers for f in working.because))):
                line += ["   ", Span(outline.words["since"], "quiet"), *_fact_line(working.because)]
            if item.cases and (title := say(item.cases[working.case].title, outline.lang)):
                line.append(Span(f" ({title})", "quiet"))
        lines.append(line)
        for row, value in working.governing:
            lines.append([Span(f"{outline.words['governs']}: {outline.label(row)}, ", "quiet"), value])
        for rows, condition in working.left_out:
            said = f"{outline.words['left_out']}: {outline.labels(rows)}"
            if not outline.brief:
                lines.append([Span(f"{said}; {outline.words['since']}", "quiet"), condition])
            elif rows[0].table not in outline.tables or not outline.program.table(rows[0].table or "").source:
                lines.append([Span(said, "quiet")])  # a table that is cut from another has a remark for each row
    for row, text in outline.absences(item).items():
        lines.append([*([Span(f"{outline.label(row)}: ", "quiet")] if item.table else []), text])
    if isinstance(item, Rule) and item.empirical is not None:
        lines.append(empirical(outline.typeset, item))
    return lines


def _result(outline: Outline, item: Item, working: Working, formula: Maths | None = None) -> list[Inline]:
    if item.type == "boolean" and formula and plain(formula) != plain(working.result):
        return [outline.typeset.defined(item, formula), ": ", working.result]
    line: list[Inline] = [equation(outline.typeset.symbol(item), formula, working.values, working.result)]
    if working.sides:
        line = [equation(outline.typeset.symbol(item), working.result), Span(outline.words["at_root"], "quiet")]
        line += separated(([side] for side in working.sides), ",   ")
    if working.limit:
        line += [Span(outline.words["capped" if working.bound == "cap" else "raised"], "warn"), working.limit]
    return line
