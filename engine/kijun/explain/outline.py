"""Which steps and tables a report shows, in what order, and under which numbers."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping
from copy import copy
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from kijun.backends.python.runtime import CASE, Row
from kijun.evaluate.findings import touching
from kijun.evaluate.trace import Outcome, Step, Trace
from kijun.explain.document import Span, anchor_of, table_anchor
from kijun.explain.typeset import Typesetter, unit_text
from kijun.explain.values import TERMS_WORKED
from kijun.explain.words import Phrases
from kijun.language import tree
from kijun.language.model import Check, Column, Document, Input, Item, Program, Rule, Table, say
from kijun.text.numbers import AUDIT, USUAL

FEW_ROWS = 4
"""Up to this many rows are worked one by one; more go in a table."""
SPANS_NAMED = 12


@dataclass(slots=True)
class Section:
    title: str
    items: list[Item]


def formula_of(step: Step) -> tree.Node:
    formula = step.rule.equation or step.rule.cases[step.case].formula
    assert formula is not None
    return formula


def is_passed_on(item: Item) -> bool:
    """An argument of a call that only names a value of the caller's."""
    return (
        isinstance(item, Rule) and item.form == "argument" and any(isinstance(c.formula, tree.Name) for c in item.cases)
    )


def is_step(item: Item) -> bool:
    if isinstance(item, Table):
        return item.form != "input"
    return isinstance(item, Rule) or (isinstance(item, Column) and bool(item.cells))


def sections(program: Program, keys: Container[str], lang: str) -> list[Section]:
    """The steps by the file that they are written in, and as written there, but each after all that it uses."""
    waiting = {key: item for key, item in program.items.items() if key in keys and is_step(item)}
    position = {key: index for index, key in enumerate(waiting)}
    home = {item.key: file for file in reversed(_own_documents(program)) for item in file.items}
    seen: set[str] = set()

    def visit(key: str) -> Iterator[Item]:
        if key in seen:
            return
        seen.add(key)
        for used in sorted(program.uses.get(key, ()), key=lambda used: position.get(used, -1)):
            yield from visit(used)
        if key in waiting:
            yield waiting[key]

    found = []
    for file, group in groupby(
        waiting.values(), lambda item: home.get(item.key) or home.get(item.key.partition(".")[0])
    ):
        rules_first = sorted(group, key=lambda item: not isinstance(item, Rule))
        if items := [item for member in rules_first for item in visit(member.key)]:
            found.append(Section((say(file.about.title, lang) or file.id) if file else "", items))
    return found


def _own_documents(program: Program) -> list[Document]:
    """The method's file and those merged into it, without those that it calls."""
    wanted, found = {program.id}, []
    for file in reversed(program.documents):
        if file.id in wanted:
            found.append(file)
            wanted |= {reference.partition("@")[0] for reference in (file.extends, *file.includes)}
    return found[::-1]


def _is_plain_column(item: Item) -> bool:
    """Whether the step of its table says all that there is to say of it."""
    about = item.about
    return (
        isinstance(item, Column)
        and about.basis == "printed"
        and not (about.cites or about.why or about.note or about.errata)
    )


class Outline:
    """`brief` is for the summary and the standard report, which keep the step numbers of the full one."""

    def __init__(
        self, trace: Trace, outputs: Mapping[str, Any], words: Phrases, depth: int | None, brief: bool = False
    ) -> None:
        self.depth, self.brief = depth, brief
        self.shared: Mapping[str, Span] | None = None
        """For a case of a project, whose assumptions and sources stand before it: the tables that do so too."""
        self.trace, self.program, self.words, self.lang = trace, trace.program, words, words.lang
        self.outputs = list(outputs)
        self.withheld = {key for key in outputs if key in trace.withheld}
        self.outcomes: dict[str, list[Outcome]] = {}
        for outcome in trace.outcomes:
            self.outcomes.setdefault(outcome.check.key, []).append(outcome)
        self._rows: dict[str | None, list[Row]] = {}
        self._labels: dict[Row, str] = {}
        self._taken: dict[str, list[Step]] = {}
        self.reached = self._within(None)
        """All that the outputs and the checks on the design rest on."""
        self.shown = self.reached if depth is None else self._within(depth)
        items = self.program.items
        own_steps = {key for key in self.shown if not _is_plain_column(items[key])}
        self.sections = sections(self.program, own_steps | self._constants_named(), self.lang)
        self.steps = {item.key: item for section in self.sections for item in section.items}
        self.numbers = {key: number for number, key in enumerate(self.steps, 1)}
        self.inputs = [
            item
            for item in self.program.inputs
            if item.key in trace.given or (isinstance(item, Input) and item.key in self.reached)
        ]
        self.all_steps = self.steps
        self.cited = [item for key, item in items.items() if key in self.reached]
        self.aggregates = self._aggregates(key for key in items if key in self.shown)
        """By table: the sums and the like over it."""
        tables = [item for item in (*self.inputs, *(() if brief else self.steps.values())) if isinstance(item, Table)]
        tables = list(filter(self._has_grid, tables))
        self.tables = {table.key: words["table"].format(number) for number, table in enumerate(tables, 1)}
        self.long_tables = {key for key in self.tables if len(self.rows(key)) > TERMS_WORKED}
        self.typeset = Typesetter(self.program, words, self.tables, USUAL if brief else AUDIT)

    def within(self, keys: Iterable[str], tables: dict[str, str]) -> Outline:
        """As one section sees it: these steps and its own tables. Any other derived table goes by its step."""
        seen, items = copy(self), self.program.items
        seen.steps = {key: items[key] for key in keys}
        seen.aggregates, seen.tables = self._aggregates(seen.steps), tables
        totalled = (key for key in (*tables, *self.program.report.working) if isinstance(items.get(key), Table))
        seen.long_tables = {key for key in totalled if len(self.rows(key)) > 1}
        steps = {key: self.step(item).text for key, item in self.steps.items() if isinstance(item, Table)}
        seen.typeset = self.typeset.using(steps | self.tables | tables, self.typeset.usual)
        return seen

    def _aggregates(self, keys: Iterable[str]) -> dict[str, list[tree.Aggregate]]:
        found: dict[str, list[tree.Aggregate]] = {}
        for formula in (formula for key in keys for formula in self.program.items[key].formulas()):
            for part in formula.walk():
                if isinstance(part, tree.Aggregate):
                    found.setdefault(part.table, []).append(part)
        return found

    def _has_grid(self, table: Table) -> bool:
        """A cut of another table that only checks look at would just repeat its rows."""
        return (
            table.form != "clip"
            or table.key in self.aggregates
            or any(i.table == table.key for i in self.steps.values())
        )

    def _constants_named(self) -> set[str]:
        """Those in the formulas shown, even where a condition was settled before it came to them."""
        items, found = self.program.items, set()
        for rule in (items[key] for key in self.shown) if self.shown is self.reached else ():
            if (
                isinstance(rule, Rule)
                and rule.cases
                and not all(used in self.shown for used in self.program.uses[rule.key])
            ):
                cases = (rule.cases[index] for index in {step.case for step in self.taken(rule)})
                parts = (part for case in cases for node in (case.when, case.formula) if node for part in node.walk())
                found |= {part.key for part in parts if isinstance(part, tree.Name)}
        return {key for key in found if getattr(items[key], "form", "") == "value"}

    def _within(self, depth: int | None) -> set[str]:
        checks = [key for key, found in self.outcomes.items() if found[0].check.level != "error"]
        found, fresh, level = set[str](), {*self.outputs, *(checks if depth is None else ())}, 1
        while fresh and (depth is None or level <= depth):
            found |= fresh
            fresh = {used for key in fresh for used in self.program.uses.get(key, ())} - found
            level += 1
        found |= {self.program.items[key].table or key for key in found}
        return {key for key in found if self._was_needed(self.program.items[key])}

    def _was_needed(self, item: Item) -> bool:
        if isinstance(item, Check | Input):
            return True
        return any(self.trace.known(item.key, row) for row in self.rows(item.table)) or bool(self.absences(item))

    def absences(self, item: Item) -> dict[Row, str]:
        """The rows in which a rule rightly has no value, each with the text that says why."""
        if not (isinstance(item, Rule) and item.optional and item.form != "argument"):
            return {}
        slot = self.trace.code.slots[item.key]
        cases = {row: item.cases[row.get(slot + CASE, 0)] for row in self.rows(item.table) if row.get(slot, 0) is None}
        return {row: say(case.title, self.lang) * case.absent or self.words["no_value"] for row, case in cases.items()}

    def rows(self, table: str | None) -> list[Row]:
        if table not in self._rows:
            self._rows[table] = self.trace.rows(table)
        return self._rows[table]

    def rows_with(self, item: Item) -> list[Row]:
        return [row for row in self.rows(item.table) if self.trace.known(item.key, row)]

    def taken(self, rule: Rule) -> list[Step]:
        if rule.key not in self._taken:
            self._taken[rule.key] = [step for row in self.rows(rule.table) if (step := self.trace.step(rule.key, row))]
        return self._taken[rule.key]

    def cells_shown(self, table: Table) -> list[Column]:
        """The columns whose formulas are shown with their table, not as steps of their own."""
        columns = (item for item in self.program.items.values() if isinstance(item, Column) and item.cells)
        if table.is_data:
            return []
        return [c for c in columns if c.table == table.key and c.key not in self.steps and self._was_needed(c)]

    def is_tabulated(self, table: str | None) -> bool:
        """Whether the table's rules show their values in its grid, and not row by row."""
        if table is None or self.brief:
            return table in self.tables
        found = self.program.table(table)
        return (found.intervals and found.form != "rows") or found.is_data or len(self.rows(table)) > FEW_ROWS

    def reference(self, key: str) -> Span:
        """`(12)` or `Table 3`, linked; empty for what isn't shown."""
        if key in self.tables:
            return Span(self.tables[key], link=table_anchor(key))
        return Span(f"({self.numbers[key]})" if key in self.numbers else "", link=anchor_of(key))

    def step(self, item: Item) -> Span:
        """`(12)`: its own step, or for a derived column that of its table."""
        own = item.key if item.key in self.numbers or not is_step(item) else item.table or ""
        return Span(f"({self.numbers[own]})" if own in self.numbers else "", link=anchor_of(own))

    def row_name(self, row: Row) -> str:
        table = self.program.table(row.table or "")
        if name := self.trace.row_name(row, self.lang):
            return name
        if table.key_column:
            return str(self.trace.value(f"{table.key}.{table.key_column}", row))
        return "" if table.intervals else f"{self.typeset.title(table)} {row.index + 1}"

    def label(self, row: Row) -> str:
        """How a reader finds the row: by its parents, its range and its name."""
        if row not in self._labels:
            self._labels[row] = self._label(row) if row.table else ""
        return self._labels[row]

    def _label(self, row: Row) -> str:
        name, span = self.row_name(row), self.trace.span(row)
        if span and (not name or self.program.table(row.table or "").form != "rows"):
            name = self._range(row, *span) + (f" ({name})" if name else "")
        return ", ".join(filter(None, (self.label(row.parent), name)))

    def labels(self, rows: list[Row], most: int = SPANS_NAMED) -> str:
        """Several rows in few words: ranges that touch are joined."""
        if len(rows) == 1 or self.trace.span(rows[0]) is None or self.program.table(rows[0].table or "").form == "rows":
            named = [self.label(row) for row in rows[:most]]
            count = len(rows)
        else:
            runs = touching(self.trace, rows)
            named, count = [self._range(rows[0], top, bottom) for top, bottom, _ in runs[:most]], len(runs)
        return "; ".join(named + [self.words["and_more"].format(count - len(named))] * (count > len(named)))

    def ranges(self, rows: list[Row]) -> str:
        return "; ".join(self._range(rows[0], top, bottom) for top, bottom, _ in touching(self.trace, rows))

    def _range(self, row: Row, top: float, bottom: float) -> str:
        unit = unit_text(self.program.items[f"{row.table}.bottom"].unit)
        digits = self.typeset.usual
        return f"{digits(top)}–{digits(bottom)} {unit}".rstrip()
