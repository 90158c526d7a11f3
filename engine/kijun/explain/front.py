"""What every report opens with: the results, the verdict and what it doesn't cover, and the findings."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from kijun.evaluate.findings import unmet
from kijun.evaluate.verdict import inequalities, not_checked, sets_demand, verdict
from kijun.explain.columns import columns
from kijun.explain.document import Block, Bullets, Grid, GridRow, Inline, Line, Paragraph, Span, anchor_of
from kijun.explain.extras import STATUS_STYLES
from kijun.explain.grids import grids, unrepeated
from kijun.explain.maths import plain
from kijun.explain.outline import Outline
from kijun.explain.provenance import second_hand
from kijun.explain.typeset import Typesetter
from kijun.explain.values import as_value, fewest_extra, recomputed
from kijun.language.model import Item, Table, say
from kijun.language.tolerance import close
from kijun.language.tree import Node
from kijun.text.numbers import USUAL, Rounding
from kijun.text.symbols import sign_of

if TYPE_CHECKING:
    from kijun.evaluate.answer import Answer

_RATIO = Rounding(decimals=2, fixed=True)


def results(result: Answer, outline: Outline, steps: bool = True) -> Iterator[Block]:
    words, program = outline.words, outline.program
    typeset = outline.typeset.using(outline.tables, USUAL)
    rows, by_table = [], dict[str, list[Item]]()
    for key, value in result.values.items():
        item = program.items[key]
        if item.table and value is not None:
            by_table.setdefault(item.table, []).append(item)
            continue
        if value is not None:
            shown = Span(plain(typeset.value(item, value)), "strong")
        elif key in outline.withheld:
            shown = Span(words["withheld"], "bad")
        else:
            shown = Span(outline.absences(item).get(outline.trace.root, words["no_value"]))
        cells: list[Line] = [[typeset.title(item)], typeset.beside_title(item), [shown], [outline.reference(key)]]
        rows.append(GridRow(cells[: 3 + steps]))
    if rows:
        head: list[Line] = [[words[word]] for word in ("quantity", "symbol", "value", "step")]
        yield Grid(head[: 3 + steps], "wlrl"[: 3 + steps], rows)
    for key, items in by_table.items():
        yield from _of_rows(outline, program.table(key), items)
    if checked := [row for _, row in demands(outline)]:
        yield Grid([[words[word]] for word in ("verify", "demand", "capacity", "ratio", "outcome")], "wrrrl", checked)
    said = verdict(result)
    yield Paragraph([Span(f"{words['verdict']}: ", "strong"), Span(words[f"verdict_{said}"], STATUS_STYLES[said])])
    if left_out := not_checked(result, outline.lang):
        yield Paragraph([Span(words["not_checked"], "strong"), words["comma"].join(left_out)])
    for text in second_hand(typeset, outline.cited):
        yield Paragraph([Span(text, "warn")])
    if note := say(program.about.note, outline.lang):
        yield Paragraph([note], quiet=True)


def _of_rows(outline: Outline, table: Table, outputs: list[Item]) -> Iterator[Grid]:
    seen = outline.within((), {table.key: ""})
    seen.typeset = seen.typeset.using({}, USUAL)
    shown = columns(seen, table, outputs)
    for grid in grids(seen, table, shown, unrepeated(seen, table, shown, range(len(seen.rows(table.key))))):
        yield replace(grid, anchor="", aliases=[])


def demands(outline: Outline) -> Iterator[tuple[tuple[bool, float], GridRow]]:
    """Each check of a demand, in the row where it is nearest to its capacity; first whether it fails, and its ratio."""
    typeset = outline.typeset.using(outline.tables, USUAL)
    for outcomes in outline.outcomes.values():
        check = outcomes[0].check
        if not sets_demand(outline.program, check):
            continue
        passed, found = all(outcome.passed for outcome in outcomes), []
        for row in (outcome.row for outcome in outcomes if outcome.passed == passed):
            for sides in inequalities(check.require):
                if all(outline.trace.compute(side, row) is not None for side in sides):
                    demand, capacity = (as_value(outline.trace, side, row) for side in sides)
                    ratio = (
                        recomputed(demand) / recomputed(capacity)
                        if recomputed(capacity) > 0 and not capacity.unit.is_point
                        else None
                    )
                    found.append((ratio, row, demand, capacity))
        cells: list[Line] = [[Span(typeset.title(check), link=anchor_of(check.key))], [], [], []]
        ratio = None
        if found:
            ratio, row, demand, capacity = max(found, key=lambda one: float("inf") if one[0] is None else one[0])
            equal, extra = close(recomputed(demand), recomputed(capacity)), _extra_to_order(typeset, demand, capacity)
            cells[1:3] = ([plain(typeset.set(side, extra))] for side in (demand, capacity))
            cells[0] = [*cells[0], Span(f" [{outline.label(row)}]", "quiet")] if check.table else cells[0]
            cells[3] = ["–" if ratio is None else _ratio(ratio, passed or equal)]
        standing = Span(outline.words["ok"], "good") if passed else Span("NG", "bad")
        yield (not passed, ratio or 0), GridRow([*cells, [standing]])


def _extra_to_order(typeset: Typesetter, demand: Node, capacity: Node) -> int:
    """The added digits with which the two print in their true order."""

    def order(shown: Typesetter | None, extra: int = 0) -> int:
        one, other = (recomputed(side, shown, extra) for side in (demand, capacity))
        return 0 if close(one, other) else 1 if one > other else -1

    return fewest_extra(lambda extra: order(typeset, extra) == order(None))


def _ratio(ratio: float, may_be_one: bool) -> str:
    return _RATIO(ratio, fewest_extra(lambda n: may_be_one or _RATIO.rounded(ratio, n) != 1))


def findings(result: Answer, outline: Outline, in_brief: bool = False) -> Iterator[Block]:
    lines: list[Line] = []
    checks = {check.name: check for check in outline.program.checks}
    for finding in sorted(result.findings, key=lambda finding: finding.level == "caution"):
        style = "warn" if finding.level == "caution" else "bad"
        label = Span(outline.words[f"{finding.level}_fails"], style, anchor_of(f"check:{finding.check}"))
        text = say(finding.messages, outline.lang) or finding.message
        check = checks.get(finding.check) if in_brief else None
        text = unmet(check, outline.lang) if check and check.level == finding.level else text
        lines.append([label, ": ", *_with_symbols(outline.typeset, text)])
    if lines:
        yield Bullets(lines)


def _with_symbols(typeset: Typesetter, text: str) -> Line:
    """A finding says `Title symbol = value` in plain text."""
    titled = (item for item in typeset.items.values() if item.about.title and typeset.title(item) in text)
    signs = ((item, sign_of(item.name, item.about.symbol)) for item in titled)
    named = {f"{typeset.title(item)} {sign} = ": item for item, sign in signs if sign}
    line: list[Inline] = []
    for part in re.split(f"({'|'.join(map(re.escape, named))})", text) if named else [text]:
        line += [f"{typeset.title(item)} ", typeset.symbol(item), " = "] if (item := named.get(part)) else [part]
    return line
