"""Every check that was made, and how near it came to failing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from kijun.evaluate.trace import Outcome
from kijun.explain.definitions import flags, notes, source_of
from kijun.explain.document import Block, Grid, GridRow, Inline, Line, Paragraph, Span, anchor_of, separated
from kijun.explain.maths import plain
from kijun.explain.outline import Outline
from kijun.explain.reasons import Fact, Margin, facts, margin, nearness
from kijun.explain.typeset import quantity
from kijun.language.model import Check
from kijun.text.numbers import AUDIT

LEVELS = ("limit", "verify", "caution", "error")


@dataclass(slots=True)
class Standing:
    """A check over all its rows, told by the row that is nearest to failing, or fails by most."""

    check: Check
    outcomes: list[Outcome]
    worst: Outcome
    margin: Margin | None
    facts: list[Fact]


def standings(outline: Outline) -> list[Standing]:
    trace, found = outline.trace, []
    for outcomes in outline.outcomes.values():
        check = outcomes[0].check
        candidates = [outcome for outcome in outcomes if not outcome.passed] or outcomes
        margins = [(outcome, margin(trace, check.require, outcome.row, outcome.passed)) for outcome in candidates]
        worst, least = min(margins, key=lambda pair: nearness(pair[1]))
        because = facts(trace, outline.typeset, check.require, worst.row, worst.passed)
        found.append(Standing(check, outcomes, worst, least, because))
    return sorted(found, key=lambda standing: LEVELS.index(standing.check.level))


def checks(outline: Outline) -> Iterator[Block]:
    words, typeset = outline.words, outline.typeset
    rows: list[GridRow] = []
    said: list[Line] = []
    level, agreed = "", []
    for standing in standings(outline):
        check = standing.check
        if check.level == "error":
            agreed.append(typeset.title(check))
            continue
        if check.level != level:
            level = check.level
            rows.append(GridRow([[Span(words[level], "strong")]], "group"))
        title: list[Inline] = [typeset.title(check), *flags(typeset, check)]
        title += [" [", *source_of(typeset, check.about), "]"] if check.about.cites else []
        outcome = Span(words["ok"], "good") if standing.worst.passed else _failure(outline, level)
        when: Line = [Span(f"; {words['only_if']}", "quiet"), typeset(check.when)] if check.when else []
        cells: list[Line] = [
            title,
            [typeset(check.require), *when],
            _values(outline, standing),
            _margin(standing.margin),
        ]
        rows.append(GridRow([*cells, [outcome]], anchor=anchor_of(check.key)))
        said += [[f"{typeset.title(check)} — ", *note] for note in notes(typeset, check.about)]
    if rows:
        yield Grid(
            [[words[w]] for w in ("check", "condition", "value", "margin", "outcome")], "wwwrl", rows, notes=said
        )
    if agreed:
        yield Paragraph([words["inputs_agree"], "; ".join(dict.fromkeys(agreed))], quiet=True)


def checks_in_brief(outline: Outline) -> Iterator[Block]:
    """The limits and design checks. A caution that arose is among the findings."""
    words, typeset, items = outline.words, outline.typeset, outline.program.items
    rows, quiet = [], 0
    for standing in standings(outline):
        check, passed = standing.check, standing.worst.passed
        quiet += check.level == "caution" and passed
        if check.level in ("limit", "verify"):
            named = dict.fromkeys(replace(check, when=None).named())
            steps = ([step] for key in named if items[key].type != "table" and (step := outline.step(items[key])).text)
            where = [Span(f" [{outline.label(standing.worst.row)}]", "quiet")] if check.table else []
            numbers = separated(([fact.numbers] for fact in standing.facts if fact.numbers), ", ")
            value = [*numbers, *where] if numbers or not passed else []
            outcome = Span(words["met"], "good") if passed else _failure(outline, check.level)
            title: Line = [typeset.title(check) if check.about.title else typeset(check.require)]
            rows.append(GridRow([title, value, separated(steps, " "), [outcome]], anchor=anchor_of(check.key)))
    if rows:
        yield Grid([[words[word]] for word in ("check", "value", "step", "outcome")], "wwll", rows)
    if quiet:
        yield Paragraph([words["not_raised"].format(quiet)], quiet=True)


def _failure(outline: Outline, level: str) -> Span:
    return Span(outline.words[f"{level}_fails"], "warn" if level == "caution" else "bad")


def _values(outline: Outline, standing: Standing) -> Line:
    words, count = outline.words, len(standing.outcomes)
    line = separated(([fact.numbers or fact.statement] for fact in standing.facts), ", ")
    if standing.check.table is None:
        return line
    where = outline.label(standing.worst.row)
    if count > 1 and standing.worst.passed and standing.margin is None:
        return [Span(words["rows_hold"].format(count), "quiet")]
    if count > 1:
        failing = sum(not outcome.passed for outcome in standing.outcomes)
        where += "; " + (words["rows_fail"].format(failing, count) if failing else words["nearest"].format(count))
    return [*line, Span(f" [{where}]", "quiet")]


def _margin(found: Margin | None) -> Line:
    if found is None:
        return []
    amount = plain(quantity(AUDIT(found.amount), found.unit))
    if found.share is None:
        return [amount]
    percent = float(f"{100 * found.share:.2g}") if abs(found.share) < 0.1 else round(100 * found.share)
    return [amount, Span(f" ({AUDIT(percent)} %)", "quiet")]
