"""What a calculation starts from: its inputs, its readings of the sources, and what it assumes."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest
from pathlib import PurePath
from typing import TYPE_CHECKING

from kijun.explain import extras
from kijun.explain.columns import columns
from kijun.explain.definitions import flags, is_replaced, notes, source_of
from kijun.explain.document import (
    Block,
    Bullets,
    Grid,
    GridRow,
    Line,
    Paragraph,
    Span,
    anchor_of,
    separated,
    table_anchor,
)
from kijun.explain.grids import grids
from kijun.explain.maths import plain
from kijun.explain.outline import Outline
from kijun.explain.standard import merged
from kijun.language.model import Input, Item, Rule, Table, say

if TYPE_CHECKING:
    from kijun.evaluate.answer import Answer


def inputs(outline: Outline) -> Iterator[Block]:
    words, typeset, trace = outline.words, outline.typeset, outline.trace
    rows = []
    for item in outline.inputs:
        if isinstance(item, Input) and not item.reading:
            value = trace.value(item.key)
            if value is None:
                value = trace.given.get(item.key)
            if value is None and outline.brief:
                continue
            shown = Span(words["not_given"], "quiet") if value is None else plain(typeset.value(item, value))
            remarks: list[Line] = []
            if value is not None and item.key not in trace.given:
                remarks = [[words["default"], *flags(typeset, item)]]
                remarks += [] if outline.brief else [source_of(typeset, item.about), *notes(typeset, item.about)]
            cells: list[Line] = [[typeset.title(item)], typeset.beside_title(item), [shown], separated(remarks, "; ")]
            rows.append(GridRow(cells, anchor=anchor_of(item.key)))
    if rows:
        yield _side_by_side(outline, rows) if outline.brief else _listed(outline, rows)
    for table in outline.inputs:
        if isinstance(table, Table):
            yield from _elsewhere(outline, table) if table.key in (outline.shared or ()) else _table(outline, table)


def _elsewhere(outline: Outline, table: Table) -> Iterator[Block]:
    """Where a project's shared table stands; and in the full report, what this case computes in its rows."""
    assert outline.shared
    name = f"{outline.tables[table.key]}  {outline.typeset.title(table)}: "
    before, after = outline.words["given_in"].split("{}")
    computed = [] if outline.brief else [own for own in columns(outline, table) if isinstance(own.item, Rule)]
    yield Bullets([[name, before, outline.shared[table.key], after]], [] if computed else [table_anchor(table.key)])
    yield from grids(outline, table, computed) if computed else ()


def _listed(outline: Outline, rows: list[GridRow]) -> Grid:
    return Grid([[outline.words[word]] for word in ("quantity", "symbol", "value", "remark")], "wlrw", rows)


def _side_by_side(outline: Outline, rows: list[GridRow]) -> Grid:
    """In two halves. A default says so after its title."""
    default = [Span(f" ({outline.words['default']})", "warn")]
    halves: list[list[Line]] = [
        [[*title, *default * bool(remark)], symbol, value] for title, symbol, value, remark in (r.cells for r in rows)
    ]
    head: list[Line] = [[outline.words[word]] for word in ("quantity", "symbol", "value")]
    if len(rows) < 6:
        return Grid(head, "wlr", list(map(GridRow, halves)))
    count = (len(rows) + 1) // 2
    pairs = zip_longest(halves[:count], halves[count:], fillvalue=list[Line]([[], [], []]))
    return Grid([*head, [], *head], "wlrlwlr", [GridRow([*left, [], *right]) for left, right in pairs])


def _table(outline: Outline, table: Table) -> list[Grid]:
    if not outline.brief:
        parts = list(grids(outline, table, columns(outline, table)))
    else:
        outline = outline.within((), {table.key: outline.tables[table.key]})
        shown = columns(outline, table)
        alike = [f"{table.key}.{table.label}"] * bool(table.label)
        parts = list(
            grids(outline, table, shown, merged(outline, table, shown, alike, range(len(outline.rows(table.key)))))
        )
    if data := outline.trace.files.get(table.key):
        said: list[Line] = []
        if data.file:
            digest = f" (SHA-256 {data.sha256})" if data.sha256 else ""
            said.append([outline.words["file"].format(PurePath(data.file).name), digest])
        remarks = [say(remark.message, outline.lang) for remark in data.remarks if remark.level != "caution"]
        if outline.brief:
            parts[-1].notes += filter(
                None, [separated([*said, [" ".join(remarks)] * bool(remarks)], outline.words["stop"])]
            )
        else:
            parts[-1].notes += [*said, *([f"{outline.words['note']}: {text}"] for text in remarks)]
    return parts


def readings(result: Answer, outline: Outline, added: extras.Extras) -> Iterator[Block]:
    """One that changes nothing takes one line."""
    words, typeset = outline.words, outline.typeset
    changing = [other for other in added.alternatives or () if extras.differs(result, other)]
    lines: list[Line] = []
    for item in outline.program.inputs:
        if isinstance(item, Input) and (option := result.readings.get(item.key)):
            line: Line = [f"{typeset.title(item)}: ", Span(typeset.word(item, option), "strong")]
            if outline.lang == "en" and not outline.brief:
                line = [*line, Span(f" ({item.key}={option})", "quiet")]
            if any(other.reading == item.key for other in changing):
                default = words["default_is"].format(typeset.word(item, str(item.default))) * (option != item.default)
                lines.append(
                    [*line, words["stop"], default, say(item.about.reason, outline.lang) * (not outline.brief)]
                )
            else:
                lines.append([*line, words["stop"], words["no_change"]])
    if lines:
        yield Bullets(lines, [anchor_of(key) for key in result.readings])
    if changing and added.compares_readings:
        yield extras.alternatives(outline, result, changing)


def unprinted(outline: Outline) -> list[Item]:
    """What the result rests on, and the sources don't print. An input's basis is that of its default."""

    def counts(item: Item) -> bool:
        if isinstance(item, Input) and (item.reading or item.key in outline.trace.given or item.default is None):
            return is_replaced(outline.program, item)
        if outline.brief and getattr(item, "level", "") == "caution" and not (item.about.why or item.about.note):
            return is_replaced(outline.program, item)  # a warning of the rules' own, on which no value rests
        return item.about.basis != "printed" or is_replaced(outline.program, item)

    last = len(outline.program.items)
    found = filter(counts, outline.cited)
    return sorted(found, key=lambda item: (not is_replaced(outline.program, item), outline.numbers.get(item.key, last)))


def assumptions(outline: Outline, items: list[Item] | None = None) -> Iterator[Block]:
    words, typeset = outline.words, outline.typeset
    groups: dict[tuple[str, str], dict[str, Line]] = {}
    for item in unprinted(outline) if items is None else items:
        about, replaced = item.about, is_replaced(outline.program, item)
        grounds = say(about.reason if replaced else about.why or about.note or about.reason, outline.lang)
        number = f" ({outline.numbers[item.key]})" if item.key in outline.numbers else ""
        named = groups.setdefault(("replaced" if replaced else about.basis, grounds), {})
        named.setdefault(typeset.title(item), [Span(typeset.title(item), link=anchor_of(item.key)), number])
    if not groups:
        return
    if not outline.brief:
        rows = [
            GridRow([separated(named.values(), "; "), [Span(words[basis], "warn")], [grounds]])
            for (basis, grounds), named in groups.items()
        ]
        yield Paragraph([words["basis_note"]], quiet=True)
        yield Grid([[words[word]] for word in ("quantity", "basis", "grounds")], "wlw", rows)
        return
    for wanted in ("replaced", "assumed", "inferred"):
        lines: list[Line] = [
            separated([separated(named.values(), words["comma"]), [Span(grounds, "quiet")] * bool(grounds)], ": ")
            for (basis, grounds), named in groups.items()
            if basis == wanted
        ]
        if lines:
            yield Bullets(lines, small=True, lead=words[f"{wanted}_points"])
