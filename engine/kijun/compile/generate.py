"""Each item of a program as the source of one Python function of its row."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from kijun.check.names import part_frames
from kijun.compile.formulas import Formulas
from kijun.compile.slots import CASE, UNCAPPED
from kijun.language import tree
from kijun.language.model import Check, Column, Item, Program, Rule, Table
from kijun.language.tree import Node
from kijun.language.units import ONE


def generate(program: Program, slots: Mapping[str, int], constants: list[str], keys: Iterable[str]) -> str:
    """The function of slot n is `fn`. Texts that the code needs are added to `constants`, the nth as `kn`."""
    writer, lines = _Writer(program, slots, Formulas(program, slots, constants)), []
    for key in keys:
        if body := list(writer.body(program.items[key])):
            lines += [f"def f{slots[key]}(r0):", *(f"    {line}" for line in body)]
    return "\n".join(lines)


class _Writer:
    def __init__(self, program: Program, slots: Mapping[str, int], formulas: Formulas) -> None:
        self.program, self.slots, self.formulas = program, slots, formulas
        self.python = formulas.python

    def body(self, item: Item) -> Iterator[str]:
        if isinstance(item, Rule):
            yield from self.rule(item)
        elif isinstance(item, Column):
            yield from self.column(item)
        elif isinstance(item, Check):
            if item.when:
                yield f"if not {self.python(item.when, (item.table,))}: return None"
            yield f"return {self.python(item.require, (item.table,))}"
        elif isinstance(item, Table) and item.form != "input":
            if item.when:
                yield f"if not {self.python(item.when, (item.table,))}: return []"
            yield from self.clipped(item) if item.source else self.built(item)

    def passed_on(self, node: Node, item: Item, frames: tuple[str | None, ...]) -> str:
        """An optional value stays absent where it is only handed on."""
        value = self.python(node, frames, item.unit)
        if item.optional and isinstance(node, tree.Name) and self.program.items[node.key].optional:
            return f"{value} if {self.python(tree.Given(node, type='boolean'), frames)} else None"
        return value

    def rule(self, rule: Rule) -> Iterator[str]:
        frames, slot = (rule.table,), self.slots[rule.key]
        if rule.form == "argument":
            formula = rule.cases[0].formula if rule.cases else None
            yield f"return {self.passed_on(formula, rule, frames) if formula else None}"
            return
        results = [
            self.python(case.formula, frames, rule.unit if rule.empirical is None else ONE)
            if case.formula
            else f"stop('refused', {index})"
            for index, case in enumerate(rule.cases)
        ]
        if len(results) == 1 and not rule.cases[0].when:
            yield f"v = {results[0]}"
        else:
            # A loop that runs once, because Python's compiler recurses on each `elif`.
            yield "while True:"
            for index, (case, result) in enumerate(zip(rule.cases, results, strict=True)):
                test = self.python(case.when, frames) if case.when else "True"
                yield f"    if {test}: r0[{slot + CASE}] = {index}; v = {result}; break"
            yield "    stop('no case')"
        if rule.type == "number":
            yield "if v - v: stop('overflow')"
        if rule.cap or rule.floor:
            yield f"r0[{slot + UNCAPPED}] = v"
        if rule.cap:
            yield f"cap = {self.python(rule.cap, frames, rule.unit)}"
            yield "if v > cap: v = cap"
        if rule.floor:
            yield f"least = {self.python(rule.floor, frames, rule.unit)}"
            yield from ["if gt(least, cap): stop('crossed')"] if rule.cap else []
            yield "if v < least: v = least"
        yield "return v"

    def column(self, column: Column) -> Iterator[str]:
        table = self.program.table(column.table or "")
        if table.form != "rows":
            return
        if not column.cells:
            yield f"return r0[{self.slots[f'{table.key}.bottom']}] - r0[{self.slots[f'{table.key}.top']}]"
            return
        yield "part, r1, r0 = r0.part, r0.source, r0.parent"
        for index, cell in enumerate(column.cells):
            if cell:
                yield f"if part == {index}: return {self.passed_on(cell, column, part_frames(table, index))}"

    def clipped(self, table: Table) -> Iterator[str]:
        assert table.source and table.start and table.end
        frames, unit = (table.table,), self.program.items[f"{table.key}.bottom"].unit
        keys = [f"{table.source}.top", f"{table.source}.bottom"]
        keys += [f"{table.key}.{name}" for name in ("top", "bottom", "thickness")]
        yield (
            f"return clip({self.formulas.constant(table.key)}, r0, {self.formulas.rows(table.source, frames)}, "
            f"{self.python(table.start, frames, unit)}, {self.python(table.end, frames, unit)}, "
            f"{tuple(self.slots[key] for key in keys)}, {table.partial})"
        )

    def built(self, table: Table) -> Iterator[str]:
        name = self.formulas.constant(table.key)
        yield "rows = []"
        for index, part in enumerate(table.parts):
            test = self.python(part.when, part_frames(table, index)) if part.when else "True"
            if part.source:
                source = self.formulas.rows(part.source, (table.table,))
                yield f"rows += [Row({name}, r0, r1, {index}) for r1 in {source} if {test}]"
            else:
                yield f"if {test}: rows.append(Row({name}, r0, None, {index}))"
        shown = [table.label, *(("top", "bottom") if table.intervals else ())]
        order_by = self.slots.get(f"{table.key}.{table.order_by}")
        yield f"return finish(rows, {order_by}, {[self.slots[f'{table.key}.{name}'] for name in shown if name]})"
