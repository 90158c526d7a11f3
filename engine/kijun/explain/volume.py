"""A project as one document: the schedule, what its cases have in common, and then a part for each case."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy

from kijun.evaluate.answer import shared_inputs
from kijun.explain import premises
from kijun.explain.document import Block, Bullets, Document, Grid, Heading, Line, Paragraph, Span, TitleBlock
from kijun.explain.outline import FEW_ROWS, Outline
from kijun.explain.provenance import provenance, provenance_in_brief, subtitle
from kijun.explain.report import section
from kijun.explain.schedule import Member, findings, gathered, schedule, whose
from kijun.language.model import Input, Table, say

__all__ = ["Member", "volume"]


def volume(members: Sequence[Member], detail: str, head: TitleBlock, note: str) -> Document:
    """It has no parts yet. Each case's outline is told what stands here, so that its part leaves that out."""
    first, method = members[0].outline, members[0].result.method
    words, program = first.words, first.program
    blocks: list[Block] = [Paragraph([note])] if note else []
    inputs = section(first, "shared_inputs", _inputs(members))  # first, since the schedule names its tables
    blocks += (*section(first, "schedule", (*schedule(members), *findings(members))), *inputs)
    if detail == "summary":
        blocks.append(provenance_in_brief(method, words))
    else:
        blocks += section(first, "assumptions", (*_readings(members), *_assumptions(members)))
        reached = set().union(*(member.outline.reached for member in members))
        cited = [item for key, item in program.items.items() if key in reached]
        blocks += provenance(method, first.typeset, cited, lambda key: Span(""), first.brief)
    head.running = " · ".join(filter(None, (head.running, words["schedule"])))
    title = say(program.about.title, words.lang) or program.id
    return Document(title, f"{words[detail]} · {subtitle(program, words)}", words.lang, blocks, "", head, first.brief)


def _as_given(outline: Outline, inputs: Sequence[Input | Table], tables: dict[str, str]) -> list[Block]:
    """These inputs, with nothing that the case computes from them."""
    seen = outline.within((), tables)
    seen.inputs, seen.shared, seen.numbers = list(inputs), None, {}
    return list(premises.inputs(seen))


def _inputs(members: Sequence[Member]) -> Iterator[Block]:
    """Single values are short, so each case repeats them; a long table stands only here."""
    first, words = members[0].outline, members[0].outline.words
    shared, by_name = shared_inputs(member.result for member in members), {member.name: member for member in members}
    yield from _as_given(first, [item for item in first.inputs if isinstance(item, Input) and item.key in shared], {})
    for member in members:
        member.outline.shared = {}
    count = 0
    for table in (item for item in first.program.inputs if isinstance(item, Table)):
        traces = ((member.name, member.result.trace) for member in members if member.result.trace.given.get(table.key))
        alike = gathered(
            (name, [_content(trace.given[table.key], trace.files.get(table.key))]) for name, trace in traces
        )
        for names in alike.values():
            outline = by_name[names[0]].outline
            is_long = table.borehole or len(outline.trace.given[table.key]) > FEW_ROWS
            if not (table.key in shared or (is_long and len(names) > 1)):
                continue
            count += 1
            label = Span(words["shared_table"].format(count), link=f"shared-{count}")
            grids = [grid for grid in _as_given(outline, [table], {table.key: label.text}) if isinstance(grid, Grid)]
            grids[0].anchor, grids[0].aliases = label.link, []
            if table.key not in shared:
                grids[-1].notes.insert(0, [words["used_for"].format(whose(names, members, words))])
            yield from grids
            for own in (by_name[name].outline for name in names if is_long):
                own.shared = {**(own.shared or {}), table.key: label}


def _content(rows: object, file: object) -> str:
    return repr([rows, *(getattr(file, name, None) for name in ("file", "sha256", "remarks"))])


def _readings(members: Sequence[Member]) -> Iterator[Block]:
    outline = members[0].outline
    words, typeset = outline.words, outline.typeset
    lines: list[Line] = []
    for (key, option), names in sorted(gathered((m.name, m.result.readings.items()) for m in members).items()):
        item = outline.program.items[key]
        assert isinstance(item, Input)
        some = f" ({whose(names, members, words)})" * (len(names) < len(members))
        default = words["default_is"].format(typeset.word(item, str(item.default))) * (option != item.default)
        chosen, reason = Span(typeset.word(item, option), "strong"), say(item.about.reason, words.lang)
        lines.append([f"{typeset.title(item)}: ", chosen, some, words["stop"], default, reason])
    yield from [Bullets(lines)] * bool(lines)


def _assumptions(members: Sequence[Member]) -> Iterator[Block]:
    """Those of every case, then those that only some rest on. Each case numbers its own steps, so none is named."""
    outline = copy(members[0].outline)
    outline.numbers, words = {}, outline.words
    users = gathered((member.name, (item.key for item in premises.unprinted(member.outline))) for member in members)
    groups = gathered((key, [tuple(names)]) for key, names in users.items())
    for index, (names, keys) in enumerate(sorted(groups.items(), key=lambda pair: -len(pair[0]))):
        if len(names) < len(members):
            yield Heading(words["only_for"].format(whose(names, members, words)), 2)
        blocks = premises.assumptions(outline, [outline.program.items[key] for key in keys])
        yield from (block for block in blocks if not (index and isinstance(block, Paragraph)))
