"""What every report opens with: the results, the verdict and what it doesn't cover, and the findings."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from kijun.evaluate.findings import unmet
from kijun.evaluate.verdict import inequalities, not_checked, sets_demand, verdict
from kijun.explain.document import Block, Bullets, Grid, GridRow, Line, Paragraph, Span, anchor_of
from kijun.explain.extras import STATUS_STYLES
from kijun.explain.maths import plain
from kijun.explain.outline import Outline
from kijun.explain.provenance import second_hand
from kijun.explain.typeset import Typesetter
from kijun.explain.values import as_value, fewest_extra, recomputed
from kijun.language.model import say
from kijun.language.tolerance import close
from kijun.text.numbers import USUAL, Rounding

if TYPE_CHECKING:
    from kijun.evaluate.answer import Answer

_RATIO = Rounding(decimals=2, fixed=True)


def results(result: Answer, outline: Outline, steps: bool = True) -> Iterator[Block]:
    words, program = outline.words, outline.program
    typeset = Typesetter(program, words, outline.tables, USUAL)
    rows = []
    for key, value in result.values.items():
        item = program.items[key]
        shown = Span(words["withheld"], "bad") if value is None else Span(plain(typeset.value(item, value)), "strong")
        cells: list[Line] = [[typeset.title(item)], [typeset.symbol(item)], [shown], [outline.reference(key)]]
        rows.append(GridRow(cells[: 3 + steps]))
    yield Grid(
        [[words[word]] for word in ("quantity", "symbol", "value", "step")[: 3 + steps]], "wlrl"[: 3 + steps], rows
    )
    if demands := list(_demands(outline, typeset)):
        yield Grid([[words[word]] for word in ("verify", "demand", "capacity", "ratio", "outcome")], "wrrrl", demands)
    said = verdict(result)
    yield Paragraph([Span(f"{words['verdict']}: ", "strong"), Span(words[f"verdict_{said}"], STATUS_STYLES[said])])
    if left_out := not_checked(result, outline.lang):
        yield Paragraph([Span(words["not_checked"], "strong"), words["comma"].join(left_out)])
    for text in second_hand(typeset, outline.cited):
        yield Paragraph([Span(text, "warn")])
    if note := say(program.about.note, outline.lang):
        yield Paragraph([note], quiet=True)


def _demands(outline: Outline, typeset: Typesetter) -> Iterator[GridRow]:
    """Each check of a demand, in the row where it is nearest to its capacity."""
    for outcomes in outline.outcomes.values():
        check = outcomes[0].check
        if not sets_demand(outline.program, check):
            continue
        passed, found = all(outcome.passed for outcome in outcomes), []
        for row in (outcome.row for outcome in outcomes if outcome.passed == passed):
            for sides in inequalities(check.require):
                if all(outline.trace.compute(side, row) is not None for side in sides):
                    demand, capacity = (as_value(outline.trace, side, row) for side in sides)
                    ratio = recomputed(demand) / recomputed(capacity) if recomputed(capacity) > 0 else None
                    found.append((ratio, row, demand, capacity))
        cells: list[Line] = [[Span(typeset.title(check), link=anchor_of(check.key))], [], [], []]
        if found:
            ratio, row, demand, capacity = max(found, key=lambda one: float("inf") if one[0] is None else one[0])
            equal = close(recomputed(demand), recomputed(capacity))
            # A demand just over its capacity mustn't print as equal to it.
            extra = fewest_extra(lambda n: equal or recomputed(demand, typeset, n) != recomputed(capacity, typeset, n))  # noqa: B023
            cells[1:3] = ([plain(typeset.set(side, extra))] for side in (demand, capacity))
            cells[0] = [*cells[0], Span(f" [{outline.label(row)}]", "quiet")] if check.table else cells[0]
            cells[3] = ["–" if ratio is None else _ratio(ratio, passed or equal)]
        yield GridRow([*cells, [Span(outline.words["ok"], "good") if passed else Span("NG", "bad")]])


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
        lines.append([label, ": ", unmet(check, outline.lang) if check and check.level == finding.level else text])
    if lines:
        yield Bullets(lines)
