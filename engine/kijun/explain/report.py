"""The report of one result at each level of detail, in the order that a checker reads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from kijun.explain import extras, premises
from kijun.explain.checks import checks, checks_in_brief
from kijun.explain.columns import columns
from kijun.explain.document import Block, Bullets, Document, Grid, Heading, Paragraph, Picture, TitleBlock
from kijun.explain.front import findings, results
from kijun.explain.grids import grids
from kijun.explain.outline import Outline
from kijun.explain.provenance import provenance, provenance_in_brief, subtitle
from kijun.explain.standard import bounds_that_bit, calculation, grounds
from kijun.explain.steps import steps
from kijun.explain.widths import height
from kijun.language.model import Table, say

if TYPE_CHECKING:
    from kijun.evaluate.answer import Answer

_FIRST_PAGE, _LEAST_FIGURE, _MOST_FIGURE = 240, 70, 175
"""In millimetres: what the first page has below its title block, and the heights of a figure."""


def report(
    result: Answer, outline: Outline, added: extras.Extras, detail: str, head: TitleBlock, note: str
) -> Document:
    words, program = outline.words, outline.program
    blocks: list[Block] = [Paragraph([note])] if note else []
    blocks += {"summary": _summary, "standard": _standard, "full": _full}[detail](result, outline, added)
    title = say(program.about.title, outline.lang) or program.id
    below = f"{words[detail]} · {subtitle(program, words)}"
    folded = list(grounds(outline)) if detail == "standard" else []
    return Document(title, below, outline.lang, blocks, words["more"], head, outline.brief, folded)


def section(outline: Outline, key: str, content: Iterable[Block]) -> list[Block]:
    blocks = list(content)
    return [Heading(outline.words[key], anchor=key), *blocks] if blocks else []


def _sensitivity(outline: Outline, added: extras.Extras) -> Iterable[Block]:
    return () if added.sensitivities is None else extras.sensitivity(outline, added.sensitivities)


def _assumed(result: Answer, outline: Outline, added: extras.Extras) -> list[Block]:
    readings = premises.readings(result, outline, added)
    if outline.shared is not None:
        return section(outline, "other_readings", (block for block in readings if isinstance(block, Grid)))
    return section(outline, "assumptions", (*readings, *premises.assumptions(outline)))


def _sources(result: Answer, outline: Outline) -> Iterable[Block]:
    if outline.shared is not None:
        return [Paragraph([outline.words["see_shared"]], quiet=True)]
    return provenance(result.method, outline.typeset, outline.cited, outline.reference, outline.brief)


def _room(above: list[Block], least: float) -> float:
    return max(least, min(_MOST_FIGURE, _FIRST_PAGE - height(above)))


def _summary(result: Answer, outline: Outline, added: extras.Extras) -> Iterator[Block]:
    words = outline.words
    blocks = section(outline, "results", results(result, outline, steps=False))
    blocks += findings(result, outline, in_brief=True)
    if count := len(premises.unprinted(outline)):
        blocks.append(Paragraph([words["unprinted_brief"].format(count)]))
    yield from blocks
    if added.figure:
        yield Picture(added.figure, _room(blocks, _LEAST_FIGURE))
    yield from _sensitivity(outline, added)
    yield provenance_in_brief(result.method, words)


def _standard(result: Answer, outline: Outline, added: extras.Extras) -> Iterator[Block]:
    front = section(outline, "results", (*results(result, outline), *findings(result, outline)))
    inputs = section(outline, "inputs", premises.inputs(outline))
    if added.figure:  # on the first page if there is room, and else after the inputs
        fits = _room(front, 0) >= 2 * _LEAST_FIGURE
        (front if fits else inputs).append(Picture(added.figure, _room(front, 2 * _LEAST_FIGURE)))
    caps = list(bounds_that_bit(outline))
    blocks = [
        *front,
        *inputs,
        *_narrowed(outline),
        *calculation(outline),
        *section(outline, "bounds", [Bullets(caps)] * bool(caps)),
        *section(outline, "checks", checks_in_brief(outline)),
        *_assumed(result, outline, added),
        *_sensitivity(outline, added),
        *_sources(result, outline),
    ]
    counts = [0, 0]
    for block in blocks:
        if isinstance(block, Heading):
            counts = [counts[0] + 1, 0] if block.level == 1 else [counts[0], counts[1] + 1]
            block.text = f"{'.'.join(map(str, counts[: block.level]))}  {block.text}"
            block.anchor = block.anchor or f"section-{counts[0]}" * (block.level == 1)
        yield block


def _narrowed(outline: Outline) -> list[Block]:
    whole = outline.shown.issuperset(outline.reached - outline.outcomes.keys())
    return [] if whole else [Paragraph([outline.words["depth_note"].format(outline.depth)], quiet=True)]


def _full(result: Answer, outline: Outline, added: extras.Extras) -> Iterator[Block]:
    words = outline.words
    figure = [Picture(added.figure)] if added.figure else []
    yield from section(outline, "results", results(result, outline))
    yield from section(outline, "findings", list(findings(result, outline)) or [Paragraph([words["nothing"]])])
    yield from section(outline, "inputs", (*premises.inputs(outline), *figure))
    yield from _assumed(result, outline, added)
    if outline.steps:
        yield from section(outline, "steps", (*_narrowed(outline), *steps(outline)))
    tables = [item for item in outline.steps.values() if isinstance(item, Table) and item.key in outline.tables]
    if derived := [grid for table in tables for grid in grids(outline, table, columns(outline, table))]:
        yield from section(outline, "tables", (Paragraph([words["tables_note"]], quiet=True), *derived))
    yield from section(outline, "checks", checks(outline))
    yield from _sensitivity(outline, added)
    yield from _sources(result, outline)
