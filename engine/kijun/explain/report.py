"""The report of one result, in the order that a checker reads."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import PurePath
from typing import TYPE_CHECKING

from kijun.explain import extras
from kijun.explain.checks import checks
from kijun.explain.definitions import flags, is_replaced, notes, source_of
from kijun.explain.document import (
    Block,
    Bullets,
    Document,
    Grid,
    GridRow,
    Heading,
    Line,
    Paragraph,
    Picture,
    Span,
    anchor_of,
    separated,
)
from kijun.explain.grids import grids
from kijun.explain.maths import plain
from kijun.explain.numbers import MOST_EXTRA
from kijun.explain.outline import Outline
from kijun.explain.provenance import provenance, subtitle
from kijun.explain.steps import steps
from kijun.language.model import Input, Item, Table, say

if TYPE_CHECKING:
    from kijun.evaluate.answer import Answer

AS_GIVEN = MOST_EXTRA - 4
"""Extra digits for an input: all that anyone types, without the noise of a converted unit."""


def report(result: Answer, outline: Outline, added: extras.Extras, depth: int | None, name: str, note: str) -> Document:
    words, program = outline.words, outline.program
    blocks: list[Block] = [Paragraph([note])] if note else []

    def section(key: str, *content: Block) -> None:
        if content:
            blocks.extend((Heading(words[key], anchor=key), *content))

    section("results", *_results(result, outline))
    section("findings", _findings(result, outline))
    section("inputs", *_inputs(outline, added))
    section("assumptions", *_assumptions(result, outline, added))
    narrowed = (
        [Paragraph([words["depth_note"].format(depth)], quiet=True)]
        if not outline.shown.issuperset(outline.reached - outline.outcomes.keys())
        else []
    )
    if outline.steps:
        section("steps", *narrowed, *steps(outline))
    derived = [grid for table in _derived_tables(outline) for grid in grids(outline, table)]
    if derived:
        section("tables", Paragraph([words["tables_note"]], quiet=True), *derived)
    section("checks", *checks(outline))
    if added.sensitivities is not None:
        blocks += extras.sensitivity(outline, added.sensitivities)
    cited = [program.items[key] for key in program.items if key in outline.reached]
    blocks += provenance(result.method, outline.typeset, cited, outline.reference)
    if added.on_paper:
        blocks.append(Paragraph(["   ".join(f"{words[word]}: {'_' * 20}" for word in ("prepared", "checked", "date"))]))
    title = say(program.about.title, outline.lang) or program.id
    below = " · ".join(filter(None, (name, words["report"], subtitle(program, words))))
    return Document(title, below, outline.lang, blocks, words["more"])


def _derived_tables(outline: Outline) -> list[Table]:
    return [item for item in outline.steps.values() if isinstance(item, Table) and item.key in outline.tables]


def _results(result: Answer, outline: Outline) -> Iterator[Block]:
    words, typeset = outline.words, outline.typeset
    rows = []
    for key, value in result.values.items():
        item = outline.program.items[key]
        shown = Span(words["withheld"], "bad") if value is None else Span(plain(typeset.value(item, value)), "strong")
        rows.append(GridRow([[typeset.title(item)], [typeset.symbol(item)], [shown], [outline.reference(key)]]))
    yield Grid([[words[word]] for word in ("quantity", "symbol", "value", "step")], "wlrl", rows)
    verdict = words["status_caution" if result.status == "caution" else result.status]
    yield Paragraph([Span(f"{words['verdict']}: ", "strong"), Span(verdict, extras.STATUS_STYLES[result.status])])
    if note := say(outline.program.about.note, outline.lang):
        yield Paragraph([note], quiet=True)


def _findings(result: Answer, outline: Outline) -> Block:
    lines: list[Line] = []
    for finding in sorted(result.findings, key=lambda finding: finding.level == "caution"):
        style = "warn" if finding.level == "caution" else "bad"
        label = Span(outline.words[f"{finding.level}_fails"], style, anchor_of(f"check:{finding.check}"))
        lines.append([label, ": ", say(finding.messages, outline.lang) or finding.message])
    return Bullets(lines) if lines else Paragraph([outline.words["nothing"]])


def _inputs(outline: Outline, added: extras.Extras) -> Iterator[Block]:
    words, typeset, trace = outline.words, outline.typeset, outline.trace
    rows = []
    for item in outline.inputs:
        if isinstance(item, Input) and not item.reading:
            value = trace.value(item.key)
            if value is None:
                value = trace.given.get(item.key)
            shown = Span(words["not_given"], "quiet") if value is None else plain(typeset.value(item, value, AS_GIVEN))
            remarks: list[Line] = []
            if value is not None and item.key not in trace.given:
                remarks = [
                    [words["default"], *flags(typeset, item)],
                    source_of(item.about, outline.lang),
                    *notes(typeset, item.about),
                ]
            cells: list[Line] = [[typeset.title(item)], [typeset.symbol(item)], [shown], separated(remarks, "; ")]
            rows.append(GridRow(cells, anchor=anchor_of(item.key)))
    if rows:
        yield Grid([[words[word]] for word in ("quantity", "symbol", "value", "remark")], "wlrw", rows)
    for table in outline.inputs:
        if isinstance(table, Table):
            parts = list(grids(outline, table))
            parts[-1].notes += _origin(outline, table)
            yield from parts
    if added.figure:
        yield Picture(added.figure)


def _origin(outline: Outline, table: Table) -> Iterator[Line]:
    """The file that an input table came from, and what its reader assumed."""
    if data := outline.trace.files.get(table.key):
        if data.file:
            digest = f" (SHA-256 {data.sha256})" if data.sha256 else ""
            yield [outline.words["file"].format(PurePath(data.file).name), digest]
        notes_only = (remark for remark in data.remarks if remark.level != "caution")
        yield from ([f"{outline.words['note']}: {say(remark.message, outline.lang)}"] for remark in notes_only)


def _assumptions(result: Answer, outline: Outline, added: extras.Extras) -> Iterator[Block]:
    words, typeset, items = outline.words, outline.typeset, outline.program.items
    rows = []
    for item in outline.program.inputs:
        if isinstance(item, Input) and (option := result.readings.get(item.key)):
            default = typeset.word(item, str(item.default))
            other = "" if option == item.default else words["default_is"].format(default)
            chosen: Line = [Span(typeset.word(item, option), "strong"), Span(f" ({item.key}={option})", "quiet")]
            cells: list[Line] = [[typeset.title(item)], chosen, [other, say(item.about.reason, outline.lang)]]
            rows.append(GridRow(cells, anchor=anchor_of(item.key)))
    if rows:
        yield Grid([[words[word]] for word in ("reading", "used", "reason")], "www", rows)
    if added.alternatives:
        yield extras.alternatives(outline, result, added.alternatives)
    unprinted = [item for key, item in items.items() if key in outline.reached and _is_unprinted(outline, item)]
    unprinted.sort(key=lambda item: (not is_replaced(item), outline.numbers.get(item.key, len(items))))
    if unprinted:
        yield Paragraph([words["basis_note"]], quiet=True)
        head: list[Line] = [[words[word]] for word in ("quantity", "basis", "grounds")]
        groups: dict[tuple[str, str], list[Item]] = {}
        for point in unprinted:
            grounds = say(point.about.reason or point.about.why or point.about.note, outline.lang)
            groups.setdefault(("replaced" if is_replaced(point) else point.about.basis, grounds), []).append(point)
        yield Grid(head, "wlw", [_unprinted(outline, alike, *said) for said, alike in groups.items()])


def _is_unprinted(outline: Outline, item: Item) -> bool:
    """An input's basis is that of its default."""
    if isinstance(item, Input) and (item.reading or item.key in outline.trace.given or item.default is None):
        return is_replaced(item)
    return item.about.basis != "printed" or is_replaced(item)


def _unprinted(outline: Outline, items: list[Item], basis: str, grounds: str) -> GridRow:
    def named(item: Item) -> Line:
        title = Span(outline.typeset.title(item), link=anchor_of(item.key))
        return [title, f" ({outline.numbers[item.key]})"] if item.key in outline.numbers else [title]

    return GridRow([separated(map(named, items), "; "), [Span(outline.words[basis], "warn")], [grounds]])
