"""The calculation from the answer down: a line for each single value, and a table for the values of rows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from kijun.evaluate.trace import Step
from kijun.explain.columns import GridColumn, cases_taken, columns, letters
from kijun.explain.definitions import bounds, definition, empirical, flags, notes, source_of
from kijun.explain.document import (
    OWN_LINE,
    PACKED_WIDTH,
    Block,
    Entry,
    Grid,
    Heading,
    Inline,
    Line,
    Paragraph,
    Span,
    anchor_of,
    packed,
    separated,
    text_of,
)
from kijun.explain.grids import Run, grids, unrepeated
from kijun.explain.maths import bare, plain
from kijun.explain.outline import FEW_ROWS, Outline, formula_of
from kijun.explain.plan import Part, is_constant, plan
from kijun.explain.steps import row_by_row
from kijun.explain.typeset import repeats
from kijun.language import tree
from kijun.language.model import Column, Item, Listing, Rule, Table, say
from kijun.language.tolerance import close

FEW_VALUES, SHORT_FORMULA = 2, 24
MERGED = "merged_note"


def calculation(outline: Outline) -> Iterator[Block]:
    parts, count = plan(outline), len(outline.tables)
    said: set[str] = set()
    for part in parts:
        yield Heading(part.title, part.level)
        if part is parts[0]:
            yield Paragraph([outline.words["steps_note"]], quiet=True, leads=True)
        listings = sorted(part.listings, key=lambda key: _position(outline, part, key))
        own = {key: outline.words["table"].format(number) for number, key in enumerate(listings, count + 1)}
        count += len(own)
        yield from _section(outline.within(part.derived, own), part, said)


def _position(outline: Outline, part: Part, table: str) -> int:
    """A table stands where the outline names it, or its first rule would; else at the end."""
    items = outline.program.items
    own = (at for at, key in enumerate(part.derived) if table in (key, items[key].table) and key != table)
    if part.listings[table].columns or part.derived[0] == table:
        return part.derived.index(table)
    return next(own, part.derived.index(table) if table in part.derived else len(part.derived))


def _section(outline: Outline, part: Part, said: set[str]) -> Iterator[Block]:
    """`said` gathers what has been quoted, which a later section needn't repeat."""
    items = outline.program.items
    tables = {key: _columns(outline, listing) for key, listing in part.listings.items()}
    tabulated = {own.item.key for shown in tables.values() for own in shown if own.item}
    places = {key: _position(outline, part, key) for key in tables}
    brief: list[Line] = []
    defined: list[Item] = []
    for at, key in enumerate([*part.derived, ""]):
        for table in (table for table in tables if places[table] == at):
            yield from _table(outline, part, part.listings[table], tables[table], said)
        if not key or key in tabulated or key in tables or repeats(items[key]):
            continue
        if isinstance(item := items[key], Rule) and len(outline.rows_with(item)) <= (
            1 if item.type == "boolean" else FEW_ROWS
        ):
            yield _entry(outline, item)
        elif isinstance(item, Rule) or (isinstance(item, Table) and (item.source or item.is_data)):
            brief += _defined(outline, item)
            defined += [item] * isinstance(item, Rule)
    spelt = [items[key] for key in part.quoted if _is_spelt_out(outline, items[key])]
    named = {item.key for own in (*outline.steps.values(), *spelt) for item in _printed_names(outline, own)}
    quoted = [items[key] for key in part.quoted if key in named - tabulated - said]
    said.update(tabulated, (item.key for item in quoted))
    for item in quoted:
        if item in spelt:
            brief += _defined(outline, item)
            defined += [item] * (item.key not in outline.program.report.working)
        elif item.type == "number" and not _is_edge(item):
            brief.append(_quoted(outline, item))
        elif isinstance(item, Table) and item.key not in tables and (ranges := _ranges(outline, item)):
            brief.append(_labelled(outline, item, [ranges]))
    yield from (Paragraph(line, quiet=True) for line in packed([*brief, _sources(outline, defined, numbered=True)]))


def _printed_names(outline: Outline, item: Item) -> Iterator[Item]:
    """What the cases that arose name."""
    if isinstance(item, Rule) and item.cases:
        item = replace(item, cases=tuple(item.cases[index] for index in cases_taken(outline, item)))
    return (outline.program.items[key] for key in item.named())


def _is_spelt_out(outline: Outline, item: Item) -> bool:
    """A rule with too many values to quote gives its formula, unless that is working and long."""
    if not isinstance(item, Rule) or item.type != "number" or len(outline.rows_with(item)) <= FEW_VALUES:
        return False
    formulas = [item.cases[index].formula for index in cases_taken(outline, item)] if item.cases else []
    short = len(formulas) == 1 and formulas[0] and len(plain(outline.typeset(formulas[0]))) <= SHORT_FORMULA
    return bool(short) or item.key not in outline.program.report.working


def _ranges(outline: Outline, table: Table) -> str:
    """What a cut of an input table covers, for each of a few parents."""
    if not table.source or outline.program.table(table.source).form != "input":
        return ""
    groups = [list(rows) for _, rows in groupby(outline.rows(table.key), lambda row: row.parent)]
    return ", ".join(map(outline.ranges, groups)) if len(groups) <= FEW_VALUES else ""


def _is_edge(item: Item) -> bool:
    return isinstance(item, Column) and item.name in ("top", "bottom")


def _entry(outline: Outline, rule: Rule) -> Entry:
    typeset = outline.typeset
    lines = packed(row_by_row(outline, rule) or definition(typeset, rule), PACKED_WIDTH)
    # A bare name adds nothing before a line that starts with it.
    untitled = not (rule.about.title or rule.optional) and len(lines) == 1 and len(text_of(lines[0])) < PACKED_WIDTH
    title: list[Inline] = [typeset.title(rule) * (not untitled), *flags(typeset, rule)]
    if rule.key in outline.withheld:
        title += [" ", Span(f"({outline.words['withheld']})", "bad")]
    number = outline.step(rule).text
    return Entry(anchor_of(rule.key), number, title, source_of(typeset, rule.about), lines, brief=True)


def _labelled(outline: Outline, item: Item, said: Line) -> Line:
    """`Title (12): what is said of it`."""
    typeset, step = outline.typeset, outline.step(item)
    title = [typeset.title(item)] * bool(item.about.title or not said or isinstance(item, Table))
    return separated([[*separated([title, [step] * bool(step.text)], " "), *flags(typeset, item)], said], ": ")


def _quoted(outline: Outline, item: Item) -> Line:
    typeset, rows = outline.typeset, outline.rows_with(item)
    if is_constant(item):
        cited = {cite.source for step in outline.steps.values() for cite in step.about.cites}
        own = [] if cited.issuperset(cite.source for cite in item.about.cites[:1]) else source_of(typeset, item.about)
        return _labelled(outline, item, separated([definition(typeset, item)[0], own], ", "))
    if len(rows) > FEW_VALUES or not rows:
        return _labelled(outline, item, [typeset.symbol(item)])
    values = [[typeset.value(item, value)] for value in dict.fromkeys(outline.trace.value(item.key, r) for r in rows)]
    return _labelled(outline, item, [typeset.symbol(item), " = ", *separated(values, ", ")])


def _defined(outline: Outline, item: Item) -> list[Line]:
    """Its formulas, in the cases that arose. Cases that are too long for one line each have their own."""
    typeset = outline.typeset
    if not isinstance(item, Rule):
        cited = source_of(typeset, item.about) if getattr(item, "is_data", False) else []
        return [_labelled(outline, item, separated([definition(typeset, item)[0], cited], ", "))]
    cases = cases_taken(outline, item)
    if item.cases and len(cases) == 1 and not outline.absences(item) and (formula := item.cases[cases[0]].formula):
        sides: list[Inline] = [typeset.defined(item, bare(typeset(formula, item.options)))]
        sides += [Span(f" ({title})", "quiet")] if (title := say(item.cases[cases[0]].title, outline.lang)) else []
        lines: list[Line] = [sides, bounds(typeset, item), empirical(typeset, item)]
    elif item.form == "lookup" or (len(cases) > FEW_VALUES and item.type != "number"):
        lines = [[typeset.symbol(item)]]  # its column says it in fewer words
    else:
        lettered = item.type == "number" and len(cases) > 1
        lines = definition(typeset, item, cases, letters(outline, item) if lettered else None)
        if len(cases) < len(item.cases):  # “otherwise” would be untrue without all the cases before it
            untrue, true = (Span(outline.words[word], "quiet") for word in ("otherwise", "other_rows"))
            lines = [[true if part == untrue else part for part in line] for line in lines]
    if len(cases) > 1 and len(text_of(separated(lines, ",  "))) > PACKED_WIDTH:
        return [[*_labelled(outline, item, []), ":"], *([OWN_LINE, *line] for line in lines)]
    return [_labelled(outline, item, separated(lines, ",  "))]


def _sources(outline: Outline, rules: Iterable[Item], numbered: bool = False) -> Line:
    """Each citation of these rules once; with their steps, unless it is that of them all. What is assumed has none."""
    steps: dict[str, list[Line]] = {}
    cited: dict[str, Line] = {}
    for rule in (rule for rule in rules if rule.about.basis != "assumed"):
        source = source_of(outline.typeset, rule.about)
        cited[text_of(source)] = source
        steps.setdefault(text_of(source), []).append([outline.step(rule)])
    lines = (
        separated([*steps[key] * (numbered or len(cited) > 1), ["[", *line, "]"]], " ")
        for key, line in cited.items()
        if line
    )
    return [f"{outline.words['source']}: ", *said] if (said := separated(lines, ", ")) else []


def _columns(outline: Outline, listing: Listing) -> list[GridColumn]:
    items = outline.program.items
    return columns(outline, outline.program.table(listing.table), [items[key] for key in listing.columns] or None)


def _table(outline: Outline, part: Part, listing: Listing, shown: list[GridColumn], said: set[str]) -> Iterator[Grid]:
    table, rows = outline.program.table(listing.table), outline.rows(listing.table)
    derived = set(part.derived) - set(outline.program.report.working)
    defined = []
    for own in shown:
        if isinstance(own.item, Rule) and own.item.key in derived and not repeats(own.item):
            own.legend, *own.cases = _defined(outline, own.item)
            defined.append(own.item)
    ruled = [own for own in shown if own.totalled] or [own for own in shown if isinstance(own.item, Rule)]
    wanted = [
        at for at in range(len(rows)) if table.source or not ruled or any(o.values[at] is not None for o in ruled)
    ]
    absent = {row for own in shown if own.item for row in outline.absences(own.item)}
    wanted = sorted({*wanted, *(at for at, row in enumerate(rows) if row in absent)})
    shown = [own for own in shown if not own.is_remark or any(own.values[at] for at in wanted)]
    runs = (
        merged(outline, table, shown, listing.merge, wanted)
        if listing.merge
        else unrepeated(outline, table, shown, wanted)
    )
    parts = list(grids(outline, table, shown, runs))
    for number, grid in enumerate(parts):
        grid.caption += f" {outline.step(table).text}".rstrip()
        if not number and table.start and table.end:
            ends: Line = [
                f"{outline.words['extent']}: ",
                outline.typeset(table.start),
                " … ",
                outline.typeset(table.end),
            ]
            grid.notes = packed([*grid.notes, ends])
        if table.form != "input" and any(len(run) > 1 for run in runs) and MERGED not in said:
            said.add(MERGED)
            grid.notes = packed([*grid.notes, [outline.words[MERGED]]])
        if grid is parts[-1]:
            grid.notes = packed([*grid.notes, _sources(outline, defined)])
        yield grid


def merged(
    outline: Outline, table: Table, shown: list[GridColumn], alike: Sequence[str], wanted: Sequence[int]
) -> list[Run]:
    """Rows never merge across a parent, a gap, a word that is shown or the edge of what a sum counts, or by a blank."""
    rows, trace = outline.rows(table.key), outline.trace
    if not alike or not table.intervals:
        return [[at] for at in wanted]
    listed = table.form == "input" and all(not own.totalled for own in shown)

    # What grows with a row's size has no mean by thickness.
    sizes = {f"{table.key}.{name}" for name in ("top", "bottom", "thickness")}
    averaged = (own.item for own in shown if own.item and own.is_numeric and not own.adds_up)
    if any(item.table == table.key and sizes & outline.program.closure(item.key) for item in averaged):
        return [[at] for at in wanted]

    def sameness(at: int) -> tuple[object, ...]:
        kinds = (own.values[at] if not own.is_numeric else listed or own.values[at] is None for own in shown)
        named = [trace.value(key, rows[at]) for key in alike]
        return (at,) if None in named else (rows[at].parent, *named, *kinds)

    runs: list[Run] = []
    for _, group in groupby(wanted, sameness):
        for position, at in enumerate(group):
            if position and (trace.span(rows[runs[-1][-1]]) or (0, 0))[1] == (trace.span(rows[at]) or (0, 0))[0]:
                runs[-1].append(at)
            else:
                runs.append([at])
    return runs


def _with_written_bound(outline: Outline, step: Step) -> Step:
    """A rule that is `min(x, a constant)` has a cap in all but name, and with `max` a floor."""
    formula, items = formula_of(step), outline.program.items
    if step.bound or not (isinstance(formula, tree.Call) and formula.function in ("min", "max")):
        return step
    varying = [
        node
        for node in formula.arguments
        if not isinstance(node, tree.Number | tree.Name)
        or (isinstance(node, tree.Name) and not is_constant(items[node.key]))
    ]
    if len(varying) != 1 or step.rule.empirical is not None:
        return step
    before = outline.trace.compute(varying[0], step.row, unit=step.rule.unit)
    if before is None or close(before, step.value):
        return step
    return replace(step, uncapped=before, bound="cap" if formula.function == "min" else "floor")


def bounds_that_bit(outline: Outline) -> Iterator[Line]:
    """Every cap and floor that took effect, wherever its rule is shown, and even if it isn't."""
    typeset, words = outline.typeset, outline.words
    for rule in outline.steps.values():
        if not isinstance(rule, Rule):
            continue
        taken = [_with_written_bound(outline, step) for step in outline.taken(rule)]
        for kind, furthest in (("cap", max), ("floor", min)):
            if steps := [step for step in taken if step.bound == kind]:
                step = furthest(steps, key=lambda step: step.uncapped - step.value)
                before, after = (plain(typeset.value(rule, value)) for value in (step.uncapped, step.value))
                said = words[f"{kind}_bit" + "_rows" * (len(steps) > 1)].format(before, after)
                where = outline.labels([step.row for step in steps], most=len(steps)) if rule.table else ""
                yield _labelled(
                    outline,
                    rule,
                    [
                        *([] if rule.about.title else [typeset.symbol(rule), ": "]),
                        said,
                        *([" — ", where] if where else []),
                    ],
                )


def grounds(outline: Outline) -> Iterator[Line]:
    """What the rule files say of each step, for where a reader can unfold it."""
    for item in outline.cited:
        if said := notes(outline.typeset, item.about):
            yield _labelled(outline, item, separated([*said, source_of(outline.typeset, item.about)], " "))
