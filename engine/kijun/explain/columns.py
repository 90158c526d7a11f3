"""The columns of a table's grid: what each row reads, what it gives, and its term in each sum."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from kijun.backends.python.runtime import Row
from kijun.explain.definitions import letter
from kijun.explain.document import Inline, Line, Span, text_of
from kijun.explain.maths import Maths, Symbol, bare, plain
from kijun.explain.outline import Outline, formula_of, is_passed_on
from kijun.explain.reasons import facts, innermost
from kijun.explain.typeset import unit_text
from kijun.explain.values import is_footed, outermost, tidier
from kijun.language import tree
from kijun.language.model import Column, Input, Item, Rule, Table, say
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit

LONGEST_HEAD = 40
_ADDING = ("sum", "mean")


@dataclass(slots=True)
class GridColumn:
    head: Line
    legend: Line
    values: list[Any]
    item: Item | None = None
    """None for the terms of a sum."""
    totalled: bool = False
    whole: bool = False
    """A sum runs over all its rows, and not over those of each parent."""
    summed_elsewhere: bool = False
    is_remark: bool = False
    cases: list[Line] = field(default_factory=list)
    """The lines that follow its legend."""

    @property
    def is_numeric(self) -> bool:
        return not self.is_remark and (self.item is None or self.item.type == "number")

    @property
    def adds_up(self) -> bool:
        """Whether merged rows show its sum, and not its mean."""
        return (
            self.totalled or self.summed_elsewhere or (isinstance(self.item, Column) and self.item.name == "thickness")
        )


def heading(name: Maths | str, unit: Unit) -> list[Inline]:
    name = plain(name) if isinstance(name, Symbol) and name.is_word and not name.index else name  # text can wrap
    return [name, Span(f"[{unit_text(unit)}]", "under")] if unit.terms else [name]


def columns(outline: Outline, table: Table, chosen: list[Item] | None = None) -> list[GridColumn]:
    rows, found = outline.rows(table.key), []
    uncounted = _uncounted(outline, table) if outline.brief else {}
    for item in chosen or _items(outline, table):
        values = [outline.trace.value(item.key, row) for row in rows]
        if any(value is not None for value in values):
            if table.is_data and isinstance(item, Column) and item.cells:  # a printed table is shown whole
                cells = (item.cells[row.part] for row in rows)
                values = [cell and outline.trace.compute(cell, unit=item.unit) for cell in cells]
            hidden = item.table != table.key and f"{table.key}.{item.name}" in outline.program.items
            name = outline.typeset.name(tree.Name(item.key if hidden else item.name, item.key))
            found.append(GridColumn(heading(name, item.unit), _legend(outline, table, item, name), values, item))
    if table.key in outline.long_tables and not chosen:  # the blanks among a sum's terms show where its condition fails
        sums = outline.aggregates.get(table.key, ())
        told = {n.condition.key for n in sums if isinstance(n.condition, tree.Name) and n.function in _ADDING}
        found = [own for own in found if own.item and (own.item.table == table.key or own.item.key not in told)]
    for rule, terms in _terms(outline, table, rows):
        same = next((c for c in found if c.values == terms.values and _content(c) == _content(terms)), None)
        if same and not (terms.whole or rule.key in outline.steps):
            same.summed_elsewhere = True
        elif same:
            same.totalled, same.whole = True, same.whole or terms.whole
        elif rule.key in outline.steps and table.key in outline.long_tables and (terms.whole or not chosen):
            found.append(terms)
    absences = [outline.absences(item) for item in chosen or _items(outline, table) if item.table == table.key]
    said = (dict.fromkeys(absent[row] for absent in absences if row in absent) for row in rows)
    remarks = [
        outline.words["comma"].join(texts) or uncounted.get(row, "") for row, texts in zip(rows, said, strict=True)
    ]
    return found + [GridColumn([outline.words["remark"]], [], remarks, is_remark=True)] * any(remarks)


def _content(column: GridColumn) -> str:
    """What the column holds, whatever rows it leaves out."""
    return text_of(column.head[:1])


def _items(outline: Outline, table: Table) -> list[Item]:
    """Its own columns, those of the rows that it is cut from which are read here, then its rules."""
    program = outline.program
    own = [item for item in program.items.values() if item.table == table.key and isinstance(item, Input | Column)]
    rules = [item for item in outline.steps.values() if isinstance(item, Rule) and item.table == table.key]
    rules = rules if outline.is_tabulated(table.key) else []
    formulas = [*(formula for rule in rules for formula in rule.formulas()), *outline.aggregates.get(table.key, ())]
    read = {part.key for formula in formulas for part in formula.walk() if isinstance(part, tree.Name)}
    sources, source = [], table.source
    while source:
        sources.append(source)
        source = program.table(source).source
    # A row's class says at a glance why it was left out.
    classes = (item for item in program.items.values() if isinstance(item, Input) and item.type == "choice")
    wanted = read | {item.key for item in classes if item.key in outline.reached}
    wanted -= {f"{key}.{program.table(key).label}" for key in sources}  # each row has its name already
    borrowed = [item for item in program.items.values() if item.key in wanted and item.table in sources]
    named = {"top", "bottom", table.label} if table.intervals else {table.label, table.key_column}
    own = [item for item in own if item.name not in named]
    own = [item for item in own if table.form != "input" or isinstance(item, Input) or item.key in read]
    if outline.brief and rules:  # from the left, each after what it uses
        rules = [rule for rule in rules if rule.type != "boolean" or rule.key in outline.outputs]
        rules = sorted(
            (rule for rule in rules if not is_passed_on(rule)), key=lambda rule: program.order.index(rule.key)
        )
        own = [item for item in own if item.key in read]
    return [item for item in (*own, *borrowed, *rules) if not isinstance(item, Table)]


def cases_taken(outline: Outline, rule: Rule) -> list[int]:
    return sorted({step.case for step in outline.taken(rule)})


def letters(outline: Outline, rule: Rule) -> dict[int, str]:
    """By case. The standard report prints only the cases that arose, and letters those from a."""
    if not outline.brief:
        return {index: letter(index) for index in range(len(rule.cases))}
    return {index: letter(position) for position, index in enumerate(cases_taken(outline, rule))}


def _legend(outline: Outline, table: Table, item: Item, name: Maths) -> Line:
    title = outline.typeset.title(item)
    entry: list[Inline] = [name] if title.lower() in (plain(name).lower(), item.name.lower()) else [name, f": {title}"]
    if item.key in outline.numbers:
        entry += [" ", outline.reference(item.key)]
    if (
        isinstance(item, Rule)
        and item.table == table.key
        and item.key in outline.steps
        and len(taken := cases_taken(outline, item)) > 1
    ):
        titles = ((letters(outline, item)[index], say(item.cases[index].title, outline.lang)) for index in taken)
        entry += [f", {mark}) {title}" for mark, title in titles if title]
    return entry if len(entry) > 1 else []


def _terms(outline: Outline, table: Table, rows: Sequence[Row]) -> Iterator[tuple[Rule, GridColumn]]:
    """A column for each sum over the table in any section, and two for each weighted mean."""
    trace = outline.trace
    for rule in (outline.all_steps if outline.steps else {}).values():
        if not isinstance(rule, Rule) or table.key not in outline.program.uses[rule.key]:
            continue
        sums: dict[tree.Aggregate, dict[Row, Any]] = {}
        for step in outline.taken(rule):
            for node in outermost(formula_of(step)):
                if node.table == table.key and is_footed(trace, node, rule.table):
                    counted = (term for term in trace.terms(node, step.row) if term.counted)
                    sums.setdefault(node, {}).update({term.row: term for term in counted})
        for node, by_row in sums.items():
            assert node.body is not None
            terms = [by_row.get(row) for row in rows]
            if by_row and node.weight:
                yield rule, _term_column(outline, rule, node, node.weight, [term and term.weight for term in terms])
                product = tree.Binary("*", node.body, node.weight, unit=node.unit * node.weight.unit)
                yield (
                    rule,
                    _term_column(outline, rule, node, product, [term and term.value * term.weight for term in terms]),
                )
            elif by_row:
                yield rule, _term_column(outline, rule, node, node.body, [term and term.value for term in terms])


def _term_column(outline: Outline, rule: Rule, node: tree.Aggregate, term: Node, values: list[Any]) -> GridColumn:
    typeset = outline.typeset
    formula = bare(typeset(term))
    where: Line = (
        [Span(f"{outline.words['where']} ", "under"), *heading(typeset(node.condition), ONE)] if node.condition else []
    )
    unit = tidier(term.unit, rule.unit)
    values = values if unit is term.unit else [value and value * float(term.unit.ratio(unit)) for value in values]
    head = [*heading(formula, unit), *where]
    if len(text_of([formula, *where])) <= LONGEST_HEAD or isinstance(term, tree.Name):
        return GridColumn(head, [], values, totalled=True, whole=rule.table is None)
    name = outline.words["term_of"].format(outline.reference(rule.key).text)
    return GridColumn(
        heading(name, unit),
        [f"{name}: ", formula, *([f", {outline.words['where']} ", *where[1:]] if where else [])],
        values,
        totalled=True,
        whole=rule.table is None,
    )


def _uncounted(outline: Outline, table: Table) -> dict[Row, str]:
    """The rows that no sum counts, and why."""
    trace, conditions, counted = outline.trace, dict[Row, list[Node]](), set[Row]()
    rules = (item for item in outline.steps.values() if table.key in outline.program.uses.get(item.key, ()))
    for step in (step for rule in rules if isinstance(rule, Rule) for step in outline.taken(rule)):
        for node in outermost(formula_of(step)):
            for term in trace.terms(node, step.row) if node.table == table.key and node.function in _ADDING else ():
                counted.update([term.row] * term.counted)
                conditions.setdefault(term.row, []).extend(filter(None, [node.condition]))
    found = {}
    for row in conditions.keys() - counted:
        cause = next((cause for condition in conditions[row] for cause in innermost(trace, condition, row)), None)
        found[row] = outline.words["not_counted"] + (f": {_cause(outline, *cause)}" if cause else "")
    return found


def _cause(outline: Outline, node: Node, row: Row, holds: bool) -> str:
    if isinstance(node, tree.Given) and not holds:
        return outline.words["lacks"].format(plain(outline.typeset(node.subject)).replace("_", ""))
    chosen = [part for part in node.children() if isinstance(part, tree.Name) and part.type == "choice"]
    if chosen and not (item := outline.program.items[chosen[0].key]).about.symbol and item.about.title:
        return f"{outline.typeset.title(item)} = {outline.typeset.word(item, outline.trace.value(item.key, row))}"
    return ", ".join(plain(fact.statement) for fact in facts(outline.trace, outline.typeset, node, row, holds))
