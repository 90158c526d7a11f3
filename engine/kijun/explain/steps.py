"""The steps of a report. A rule for many rows is written once, with one row worked; its table has the rest."""

from __future__ import annotations

from collections.abc import Iterator

from kijun.explain.definitions import bounds, definition, empirical, flags, notes, source_of, users, written_at
from kijun.explain.document import Block, Entry, Heading, Inline, Line, Paragraph, Span, anchor_of, separated
from kijun.explain.maths import Maths, equation, plain
from kijun.explain.outline import Outline
from kijun.explain.reasons import Fact
from kijun.explain.typeset import symbol
from kijun.explain.working import Working, work
from kijun.parse.model import Item, Rule, Table, say


def steps(outline: Outline) -> Iterator[Block]:
    used_by = users(outline.program)
    yield Paragraph([outline.words["rounding_note"]], quiet=True)
    for section in outline.sections:
        if len(outline.sections) > 1:
            yield Heading(section.title, 2)
        for item in section.items:
            yield _entry(outline, item, used_by.get(item.key, []))


def fact_line(found: list[Fact]) -> list[Inline]:
    lines: list[Line] = [[f.statement, " (", f.numbers, ")"] if f.numbers else [f.statement] for f in found]
    return separated(lines, ", ")


def _entry(outline: Outline, item: Item, used_by: list[str]) -> Entry:
    typeset, words = outline.typeset, outline.words
    title: list[Inline] = [Span(typeset.title(item), "strong"), *flags(typeset, item)]
    more: list[Line] = []
    if isinstance(item, Table):
        lines = definition(typeset, item)
        title += [" → ", outline.reference(item.key)]
    elif outline.is_tabulated(item.table):
        lines = _once(outline, item)
        title += [" → ", outline.reference(item.table or "")]
    else:
        lines = _row_by_row(outline, item)
    if isinstance(item, Rule):
        if len(item.cases) > 1:
            more += definition(typeset, item)
        if item.form == "call":
            lines.append([Span(words["calls"].format(item.callee), "quiet")])
    if later := [[outline.reference(key)] for key in used_by if key in outline.numbers]:
        more.append([f"{words['used_by']}: ", *separated(later, " ")])
    more.append([f"{words['written_at']}: {written_at(item.about)}, {item.key}"])
    # An argument of a call has the callee's words, which describe the input and not this formula.
    said = [] if isinstance(item, Rule) and item.form == "argument" else notes(typeset, item.about)
    return Entry(anchor_of(item.key), f"({outline.numbers[item.key]})", title, source_of(item.about), lines, said, more)


def _once(outline: Outline, item: Item) -> list[Line]:
    rows = outline.rows_with(item)
    if not isinstance(item, Rule):
        return definition(outline.typeset, item, {row.part for row in rows})
    taken = [step for row in rows if (step := outline.trace.step(item.key, row))]
    lines = definition(outline.typeset, item, {step.case for step in taken}, lettered=True)
    if item.type == "number":
        example = work(outline, item, max(taken, key=lambda step: abs(step.value)).row)
        if example.values and plain(example.values) != plain(example.result):
            label = Span(outline.words["example"].format(outline.label(example.row)) + ": ", "quiet")
            lines.append([label, *_result(outline, example, symbol(item))])
    return lines


def _row_by_row(outline: Outline, item: Item) -> list[Line]:
    workings = [work(outline, item, row) for row in outline.rows_with(item)]
    shared = len(workings) > 1 and all(w.values and plain(w.formula) == plain(workings[0].formula) for w in workings)
    lines: list[Line] = [[equation(symbol(item), workings[0].formula)]] if shared else []
    for working in workings:
        line: list[Inline] = [Span(f"{outline.label(working.row)}: ", "quiet")] if item.table else []
        line += _result(outline, working, symbol(item), None if shared else working.formula)
        if isinstance(item, Rule):
            if unreached := bounds(outline.typeset, item, working.bound):
                line += ["   (", *unreached, ")"]
            if working.because:
                line += ["   ", Span(outline.words["since"], "quiet"), *fact_line(working.because)]
            if title := say(item.cases[working.case].title, outline.lang):
                line.append(Span(f" — {title}", "quiet"))
        lines.append(line)
        for rows, condition in working.left_out:
            said = f"{outline.words['left_out']}: {outline.labels(rows)}"
            lines.append([Span(said + " — ", "quiet"), condition])
    if isinstance(item, Rule) and item.empirical is not None:
        lines.append(empirical(outline.typeset, item))
    return lines


def _result(outline: Outline, working: Working, *start: Maths | None) -> list[Inline]:
    line: list[Inline] = [equation(*start, working.values, working.result)]
    if working.limit:
        line += [Span(outline.words["capped" if working.bound == "cap" else "raised"], "warn"), working.limit]
    return line
