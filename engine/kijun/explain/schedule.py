"""A project's schedule: a row for each case, with what sets it apart, its results and its verdict."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any, TypeVar

from kijun.evaluate.answer import Answer, shared_inputs
from kijun.evaluate.findings import unmet
from kijun.evaluate.verdict import not_checked, verdict
from kijun.explain.columns import heading
from kijun.explain.document import Block, Bullets, Grid, GridRow, Inline, Line, Paragraph, Span, packed, text_of
from kijun.explain.extras import STATUS_STYLES
from kijun.explain.front import demands
from kijun.explain.outline import Outline
from kijun.explain.provenance import second_hand
from kijun.explain.typeset import unit_text
from kijun.explain.widths import PAGE, natural_width
from kijun.explain.words import Phrases
from kijun.language.model import Item, Table, say
from kijun.text.numbers import AS_TYPED, Rounding

Said = TypeVar("Said")
_WIDEST = 26
"""A column of text wraps beyond this."""
_LISTED_ROWS, _LISTED_COLUMNS = 3, 4
"""A case's own table stands in its cell up to this size."""


@dataclass(slots=True)
class Member:
    """One case of a project."""

    name: str
    anchor: str
    result: Answer
    outline: Outline


@dataclass(slots=True)
class _Column:
    head: Line
    cells: Sequence[Line]
    align: str = "r"
    legend: Line = field(default_factory=list)

    @property
    def width(self) -> float:
        return min(natural_width(self.head, self.cells), _WIDEST)


def gathered(pairs: Iterable[tuple[str, Iterable[Said]]]) -> dict[Said, list[str]]:
    """For each thing, the cases that have it."""
    found: dict[Said, dict[str, None]] = {}
    for name, things in pairs:
        for thing in things:
            found.setdefault(thing, {})[name] = None
    return {thing: list(names) for thing, names in found.items()}


def whose(names: Collection[str], members: Sequence[Member], words: Phrases) -> str:
    """`P1, P4`, `All cases`, or `All cases but P3` where that is much shorter."""
    named = set(names)
    others = [member.name for member in members if member.name not in named]
    if len(names) > 1 and not others:
        return words["all_cases"]
    return words["all_but"].format(", ".join(others)) if len(names) > 2 * len(others) + 6 else ", ".join(names)


def schedule(members: Sequence[Member]) -> Iterator[Block]:
    first, words = members[0].outline, members[0].outline.words
    items, shared = first.program.items, shared_inputs(member.result for member in members)
    verdicts = gathered((member.name, [verdict(member.result)]) for member in members)
    for said in (
        "out_of_range",
        "failed",
        "caution",
        "ok",
        "unloaded_caution",
        "unloaded",
        "uncompared_caution",
        "uncompared",
    ):
        if said in verdicts:
            lead = Span(f"{whose(verdicts[said], members, words)}: ", "strong")
            yield Paragraph([lead, Span(words[f"verdict_{said}"], STATUS_STYLES[said])])
    own = [
        i for i in first.program.inputs if i.key not in shared and any(i.key in m.result.trace.given for m in members)
    ]
    given = [_given(members, item) for item in own]
    results = [_output(members, items[key]) for key in first.outputs if not items[key].table]
    names = _Column([words["case"]], [[Span(member.name, "strong", member.anchor)] for member in members], "w")
    standing = _standing(members)
    groups = [[*given, *results, *standing]]
    if sum(column.width for column in (names, *groups[0])) > PAGE:
        groups = [*_fitting([*standing[::-1], *results], PAGE - names.width), *_fitting(given, PAGE - names.width)]
    for group in groups:
        shown = [names, *group]
        rows = [GridRow(cells) for cells in zip(*(column.cells for column in shown), strict=True)]
        legend = packed(column.legend for column in group)
        yield Grid([column.head for column in shown], "".join(column.align for column in shown), rows, notes=legend)
    left_out = gathered((member.name, not_checked(member.result, words.lang)) for member in members)
    for cases, texts in gathered((text, [tuple(names)]) for text, names in left_out.items()).items():
        some = f" ({whose(cases, members, words)})" * (len(cases) < len(members))
        yield Paragraph([Span(words["not_checked"], "strong"), words["comma"].join(texts), some])
    unseen = gathered((m.name, second_hand(m.outline.typeset, m.outline.cited)) for m in members)
    yield from (Paragraph([Span(text, "warn")]) for text in unseen)


def _fitting(columns: list[_Column], room: float) -> Iterator[list[_Column]]:
    group: list[_Column] = []
    for column in columns:
        if group and sum(one.width for one in (*group, column)) > room:
            yield group
            group = []
        group.append(column)
    yield from [group] * bool(group)


def governing(outline: Outline) -> tuple[str, str]:
    """The check of a demand that fails, or comes nearest to it, and its ratio. Empty where none was made."""
    _, row = max(demands(outline), key=lambda pair: pair[0], default=(0, None))
    return (text_of(row.cells[0]), text_of(row.cells[3])) if row else ("", "")


def _standing(members: Sequence[Member]) -> list[_Column]:
    words, worst = members[0].outline.words, [governing(member.outline) for member in members]
    checks, ratios = ([list[Inline]([pair[side] or "–"]) for pair in worst] for side in (0, 1))
    said = (verdict(member.result) for member in members)
    found = [_Column([words["verdict"]], [[Span(words[f"brief_{key}"], STATUS_STYLES[key])] for key in said], "w")]
    if any(check for check, _ in worst):
        found[:0] = _Column([words["governing"]], checks, "w"), _Column([words["ratio"]], ratios)
    return found


def _column(outline: Outline, item: Item, values: list[Any], rounding: Rounding, blanks: Iterable[Line]) -> _Column:
    typeset, is_number = outline.typeset, item.type == "number"
    texts = rounding.column(values) if is_number else ["" if v is None else typeset.word(item, v) for v in values]
    cells = [blank if value is None else [text] for value, text, blank in zip(values, texts, blanks, strict=True)]
    if typeset.letters(item).is_word:
        return _Column(heading(typeset.title(item), item.unit), cells, "r" if is_number else "w")
    legend: Line = [typeset.symbol(item), f": {typeset.title(item)}"]
    return _Column(heading(typeset.symbol(item), item.unit), cells, "r" if is_number else "w", legend)


def _output(members: Sequence[Member], item: Item) -> _Column:
    outline = members[0].outline
    withheld: Line = [Span(outline.words["withheld"], "bad")]
    blanks = (withheld if item.key in member.outline.withheld else ["–"] for member in members)
    return _column(outline, item, [member.result.values[item.key] for member in members], item.about.rounding(), blanks)


def _given(members: Sequence[Member], item: Item) -> _Column:
    outline, traces = members[0].outline, [member.result.trace for member in members]
    if not isinstance(item, Table):
        values = [trace.given.get(item.key, getattr(item, "default", None)) for trace in traces]
        return _column(outline, item, values, Rounding(4, 0, AS_TYPED), [["–"]] * len(values))

    typeset, typed = outline.typeset, Rounding(4, 0, AS_TYPED)
    short = [rows for trace in traces if len(rows := trace.given.get(item.key) or ()) <= _LISTED_ROWS]
    shown = [c for c in outline.program.columns(item.key) if any(c.name in row for rows in short for row in rows)]
    legend: Line = []

    def text(column: Item, value: Any) -> str:
        return "–" if value is None else typed(value) if column.type == "number" else typeset.word(column, value)

    def cell(member: Member) -> Line:
        nonlocal legend
        rows, file = member.result.trace.given.get(item.key), member.result.trace.files.get(item.key)
        if label := (member.outline.shared or {}).get(item.key):
            return [label]
        if file and file.file:
            return [PurePath(file.file).name]
        if rows and len(rows) <= _LISTED_ROWS and len(shown) <= _LISTED_COLUMNS:
            names = (typeset.title(c) + f" [{unit_text(c.unit)}]" * bool(c.unit.terms) for c in shown)
            legend = [f"{typeset.title(item)}: {' / '.join(names)}"]
            return [
                "; ".join(
                    " / ".join(text(column, row.get(column.name, column.default)) for column in shown) for row in rows
                )
            ]
        return [outline.words["one_row" if len(rows) == 1 else "some_rows"].format(len(rows)) if rows else "–"]

    cells = list(map(cell, members))
    return _Column([typeset.title(item)], cells, "w", legend)


def findings(members: Sequence[Member]) -> Iterator[Block]:
    """Each once, with the cases in which it arose. Their own pages give the values."""
    words = members[0].outline.words
    checks: Mapping[str, Any] = {check.name: check for check in members[0].outline.program.checks}

    def said(result: Answer) -> Iterator[tuple[str, str]]:
        for finding in result.findings:
            check = checks.get(finding.check)
            own = say(finding.messages, words.lang) or finding.message
            yield finding.level, unmet(check, words.lang) if check and check.level == finding.level else own

    found = gathered((member.name, said(member.result)) for member in members)
    lines: list[Line] = [
        [
            Span(words[f"{level}_fails"], "warn" if level == "caution" else "bad"),
            f": {text} — ",
            Span(whose(names, members, words), "strong"),
        ]
        for wanted in ("limit", "verify", "caution")
        for (level, text), names in found.items()
        if level == wanted
    ]
    yield from [Bullets(lines)] * bool(lines)
