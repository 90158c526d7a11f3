"""What one evaluation computed. Every report is drawn from this and the tree as written."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from kijun.backends.python.code import Code
from kijun.backends.python.runtime import CASE, UNCAPPED, Row, Stop, descend
from kijun.language.model import Check, Program, Rule, say
from kijun.language.tables import TableData
from kijun.language.tolerance import close
from kijun.language.tree import Aggregate, Node
from kijun.language.units import Unit

NO_VALUE = (Stop, LookupError, ArithmeticError, ValueError)
"""What a probe raises."""


def held(row: Row, slot: int) -> Any:
    if slot not in row:
        raise LookupError(slot)
    return row[slot]


@dataclass(frozen=True)
class Step:
    """One rule's value in one row, in the rule's unit."""

    rule: Rule
    row: Row
    value: Any
    case: int
    """The index of the case that applied."""
    uncapped: Any
    """The value before the cap or floor."""
    bound: str
    """`cap` or `floor` if one bit, else empty."""


@dataclass(frozen=True)
class Outcome:
    """One check in one row, where its `when` held."""

    check: Check
    row: Row
    passed: bool


@dataclass(frozen=True)
class Term:
    """One row of an aggregate. `value` and `weight` are None where its `where` left the row out."""

    row: Row
    counted: bool
    value: Any
    weight: float | None


@dataclass
class Trace:
    """Evaluation is lazy, so what is `known` is exactly what the result rests on, with the inputs.

    Reading a trace never adds to it: `compute` and `terms` are for formulas that were evaluated.
    """

    code: Code
    root: Row
    given: Mapping[str, Any]
    """The inputs that the case gave, in their declared units; a table as a list of dicts."""
    files: Mapping[str, TableData]
    """The input tables that came from a reader, with its remarks."""
    outcomes: list[Outcome] = field(default_factory=list)
    withheld: dict[str, list[Any]] = field(default_factory=dict)
    """The findings that withhold each output. Any other output without a value is absent, which is no fault."""

    @property
    def program(self) -> Program:
        return self.code.program

    def evaluated(self, key: str) -> Any:
        """An item's value, or a list with one for each of its rows. Unlike all else here, it computes, and may stop."""
        slot, table = self.code.slots[key], self.program.items[key].table
        return self.root[slot] if table is None else [row[slot] for row in descend(self.root, self.code.path(table))]

    def rows(self, table: str | None, within: Row | None = None) -> list[Row]:
        """The rows of a table that were built: all, or those under a row of an ancestor. None is the root."""
        if within is not None and within.table == table:
            return [within]
        if table is None:
            return [self.root]
        slot = self.code.slots[table]
        parents = self.rows(self.program.items[table].table, within)
        return [row for parent in parents for row in parent.get(slot) or ()]

    def owner(self, key: str, row: Row | None = None) -> Row:
        """The row that holds `key`, as seen from `row`: itself, the row it was clipped from, or an ancestor."""
        found = (self.root if row is None else row).reach(self.program.items[key].table)
        if found is None:
            raise KeyError(key)
        return found

    def known(self, key: str, row: Row | None = None) -> bool:
        return self.value(key, row) is not None

    def value(self, key: str, row: Row | None = None) -> Any:
        """The value in the item's unit; None if it is absent or wasn't needed."""
        return self.owner(key, row).get(self.code.slots[key])

    def step(self, key: str, row: Row | None = None) -> Step | None:
        rule, holder, slot = self.program.items[key], self.owner(key, row), self.code.slots[key]
        value = holder.get(slot)
        if value is None or not isinstance(rule, Rule):
            return None
        uncapped = holder.get(slot + UNCAPPED, value)
        bound = "" if uncapped == value or close(uncapped, value) else "cap" if uncapped > value else "floor"
        return Step(rule, holder, value, holder.get(slot + CASE, 0), uncapped, bound)

    def compute(self, node: Node, *frames: Row, unit: Unit | None = None) -> Any:
        """The value of a part of a formula, by default in `node.unit`; None if it wasn't reached.

        `frames` are the formula's own row, by default the root, then the row of each aggregate that it stands in.
        """
        frames = frames or (self.root,)
        try:
            return self.code.probe(node, unit, frames)(held, *frames)
        except NO_VALUE:
            return None

    def terms(self, aggregate: Aggregate, *frames: Row) -> list[Term]:
        """The rows that the aggregate read."""
        frames, terms = frames or (self.root,), []
        direction, probe = -1 if aggregate.function == "last" else 1, self.code.probe

        def part(node: Node | None, row: Row, unit: Unit | None = None, otherwise: Any = None) -> Any:
            return probe(node, unit, (*frames, row))(held, *frames, row) if node else otherwise

        with suppress(*NO_VALUE):
            for row in probe(aggregate.table, None, frames)(held, *frames)[::direction]:
                if part(aggregate.condition, row, otherwise=True):
                    # Only the row that governs has been asked for its value.
                    if aggregate.function.startswith("arg") and aggregate.body:
                        value = self.compute(aggregate.body, *frames, row, unit=aggregate.unit)
                    else:
                        value = part(aggregate.body, row, aggregate.unit, 1.0)
                    terms.append(Term(row, True, value, part(aggregate.weight, row)))
                else:
                    terms.append(Term(row, False, None, None))
        return terms[::direction]

    def span(self, row: Row) -> tuple[float, float] | None:
        """The top and bottom of a row of intervals."""
        if row.table is None or not self.program.table(row.table).intervals:
            return None
        return self.value(f"{row.table}.top", row), self.value(f"{row.table}.bottom", row)

    def row_name(self, row: Row, lang: str = "en") -> str:
        """The row's own label, or its part's title and number; else empty."""
        if row.table is None:
            return ""
        table = self.program.table(row.table)
        if table.label:
            column = self.program.items[f"{table.key}.{table.label}"]
            name = str(self.value(column.key, row) or "")
            return say(column.options.get(name, {}), lang) or name
        if table.form == "clip" and row.source is not None:
            return self.row_name(row.source, lang)
        if table.form == "rows" and (title := say(table.parts[row.part].title, lang)):
            if table.parts[row.part].source is None or row.source is None:
                return title
            of = self.row_name(row.source, lang)
            return title.replace("{}", of or str(row.source.index + 1))
        return ""

    def label(self, row: Row, lang: str = "en", addressed: bool = True) -> str:
        """How people know a row: `8–15 m (silt)`, `node 2`, or `Nodes 2 (nodes[1])`."""
        if row.table is None:
            return ""
        name, span = self.row_name(row, lang), self.span(row)
        if span is None:
            # Reports count rows from 1 and addresses from 0, so either alone could be taken for the row beside it.
            title = say(self.program.items[row.table].about.title, lang) or row.table
            return name or f"{title} {row.index + 1}" + f" ({row.table}[{row.index}])" * addressed
        unit = self.program.items[f"{row.table}.bottom"].unit.pretty
        return f"{round(span[0], 3):g}–{round(span[1], 3):g} {unit}".strip() + (f" ({name})" if name else "")
