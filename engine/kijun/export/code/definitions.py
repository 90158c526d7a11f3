"""Each item as a function, each input as the lines that read it, and the helpers that hold the tolerance."""

from __future__ import annotations

import re
from collections.abc import Iterator

import sympy

from kijun.evaluate.inputs import BOUND_WORDS, is_required
from kijun.evaluate.stops import REASONS
from kijun.export.code.arithmetic import COMPARISONS, filled
from kijun.export.code.dialect import Dialect, Function
from kijun.export.code.layout import folded
from kijun.export.code.printer import Printer
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Check, Input, Item, Table, say
from kijun.language.tolerance import COMPARE
from kijun.lower import core
from kijun.lower.core import operand
from kijun.lower.floats import SETTLED_TOTAL
from kijun.lower.formulas import applied

_NUMBER = re.compile(r"(?<![\w.])\d+\.?\d*(?:e[-+]?\d+)?", re.ASCII)


class Definitions:
    """All that a dialect puts together into its files."""

    def __init__(self, dialect: Dialect) -> None:
        self.d, self.outline = dialect, dialect.outline
        self.constants: list[str] = []
        self.functions: list[Function] = []
        for key, item in list(self.outline.items.items()):
            if self.outline.is_constant(key):
                value = Printer(dialect, item).value(self.outline.nodes[key])
                self.constant(self.outline.caption(item), dialect.names[key], "number", value)
            elif self.outline.is_computed(key):
                self.functions += _ItemPrinter(dialect, item).functions(self)
        tables = [None, *(table.key for table in self.outline.tables if table.form == "input")]
        self.readers = {key: [line for item in self.outline.inputs(key) for line in self._read(item)] for key in tables}

    def constant(self, caption: str, name: str, type: str, value: str | list[str]) -> str:
        self.constants += [*self.d.comment(caption), self.d.constant(name, type, value)]
        return name

    def _read(self, item: Input | Table) -> Iterator[str]:
        d, field, key = self.d, self.d.field(item), self.d.string(item.key)

        def demand(broken: str, reason: str) -> list[str]:
            return d.when(broken, [d.stop("invalid", key, d.string(reason)) + d.END])

        yield from d.comment(self.outline.caption(item))
        if isinstance(item, Table):
            rows = d.read_rows(item)
            rows = (
                d.call("stacked", rows, d.number(item.origin), d.string(f"{item.key}.bottom"))
                if item.intervals
                else rows
            )
            yield f"{field} = {d.call('linked', rows) if item.key in self.outline.linked else rows}{d.END}"
        else:
            arguments = [d.given(item), key, d.literal(item.default, item.type)]
            if item.type == "choice":
                name, options = d.scope.take(f"{item.key}_options"), [*map(d.string, item.options)]
                arguments.append(self.constant(f"The options of {item.key}", name, "text", options))
            yield f"{field} = {d.call(f'read_{item.type}', *arguments)}{d.END}"
        needing = self.outline.outputs if item.table else self.outline.needing(item.key)
        if is_required(item) and needing:
            wanted = (
                ""
                if len(needing) == len(self.outline.outputs)
                else f" {d.AND} any_wanted({d.THIS}, {d.outputs(needing)})"
            )
            yield from demand(d.is_given(field, item.type, False) + wanted, "is missing")
        if isinstance(item, Input):
            is_there = item.default is not None or (is_required(item) and len(needing) == len(self.outline.outputs))
            given = "" if is_there else f"{d.is_given(field, item.type)} {d.AND} "
            for sign, bound in item.bounds:
                holds = d.template(sympy.Rel(operand(0), sympy.Rational(repr(bound)), sign), tolerant=True)
                reason = f"must be {BOUND_WORDS[sign]} {bound:.10g} {item.unit.text}".strip()
                yield from demand(given + d.negated(filled(holds, [field])), reason)
            if item.integer:
                yield from demand(given + d.negated(d.call("is_whole", field)), "must be a whole number")

    def _helpers(self) -> Iterator[tuple[set[str], str]]:
        d, letters = self.d, "abcdefgh"
        d.current = ""

        def helper(name: str, caption: str, count: int, expr: core.Expr, *guards: core.Guard) -> tuple[set[str], str]:
            lines = []
            for guard in guards:
                test = d.negated(filled(d.template(guard.floats), letters))
                lines += d.when(test, [d.stop("fault", d.string(REASONS[guard.reason])) + d.END])
            text = filled(d.template(expr), letters)
            lines.append(f"return {text[1:-1] if isinstance(expr, sympy.Piecewise) else text}{d.END}")
            type = "number" if isinstance(expr, sympy.Expr) else "boolean"
            return {name}, "\n".join([*d.comment(caption), *d.helper(name, letters[:count], type, lines, bool(guards))])

        for sign, name in COMPARISONS.items():
            caption = f"a {sign} b as on paper: values that differ by one part in 10^9 are equal."
            yield helper(name, caption, 2, COMPARE[sign](operand(0), operand(1)))
        yield helper(
            "settled", "The sum a, or 0 where it is only the rounding of a term as large as b.", 2, SETTLED_TOTAL
        )
        for name, function in FUNCTIONS.items():
            node = applied(name, [core.TRUE] * function.arguments[0])
            if node.guards or node.floats != node.exact:
                caption = f"{name} as on paper" + (", which stops outside its domain." if node.guards else ".")
                yield helper(f"{name}_of", caption, len(node.operands), node.floats, *node.guards)

    def laid_out(self, lines: list[str]) -> str:
        return "\n".join(piece for line in lines for piece in folded(line, self.d.INDENT, bool(self.d.END)))

    def helpers(self, code: str) -> list[str]:
        return self.d.RUNTIME.needed_by(code, list(self._helpers()))


class _ItemPrinter(Printer):
    """Adds the forms that are always an item's whole node."""

    def functions(self, definitions: Definitions) -> list[Function]:
        item, node, kind = self.item, self.outline.nodes.get(self.item.key), "kept"
        match node:
            case None:
                self.gathered(self.outline.gathered[item.key])
            case core.Clip() | core.Build():
                self.table(node)
            case core.Cells(cells) if len(cells) > 1 and all(isinstance(cell, core.Constant) for cell in cells):
                name, values = self.d.scope.take(f"{item.key}_cells"), [*map(self.value, cells)]
                definitions.constant(self.outline.caption(item), name, item.type, values)
                self.write(f"return {name}[{self.d.link(self.d.THIS, 'entry')}]")
                kind = "afresh"
            case core.Cells():
                self.cells(node)
            case core.Solve():
                self.solve(node)
            case _:
                self.give(node)
                step = core.running_step(node, item.key)
                kind = "afresh" if isinstance(item, Check) else {-1: "previous", 0: "kept", 1: "next"}[step]
        self.lines[:0] = self.as_written()
        whole = Function(item, self.d.names[item.key], self.outline.caption(item), self.lines, item.type, kind)
        return [whole, *self.parts]

    def as_written(self) -> Iterator[str]:
        """Each formula with a number that the code has multiplied into another, so that a reader can still find it."""
        written = self.item.about.written
        code = "\n".join([*self.lines, *(line for part in self.parts for line in part.lines)])
        printed = set(map(float, _NUMBER.findall(code)))
        for case in written.get("cases") or [written]:
            formula = str(case.get("formula", ""))
            if set(map(float, _NUMBER.findall(formula))) - printed - {1, 2}:
                yield from self.d.comment(f"As written: {formula}")

    def part_title(self, table: str, index: int) -> None:
        if title := say(self.outline.program.table(table).parts[index].title, self.outline.lang):
            self.lines += self.d.comment(title.replace("{}", "…"))

    def cells(self, node: core.Cells) -> None:
        d = self.d
        self.frames, last = (d.link(d.THIS, "parent"),), len(node.cells) - 1
        for index, (cell, source) in enumerate(zip(node.cells, node.sources, strict=True)):
            self.part_title(self.item.table or "", index)
            with self.aside(*[d.link(d.THIS, "source")] * bool(source)) as lines:
                self.give(cell)
            self.lines += lines if index == last else d.when(f"{d.link(d.THIS, 'entry')} {d.SAME} {index}", lines)

    def gathered(self, tables: tuple[str, ...]) -> None:
        rows = self.variable("rows", "table", self.d.call("no_rows"))

        def descend(row: str, table: str, *inner: str) -> None:
            found = self.fetch(row, table)
            with self.loop(f"or_none({found})" if self.items[table].optional else found, table) as child:
                descend(child, *inner) if inner else self.write(self.d.add(rows, child))

        descend(self.d.THIS, *tables)
        self.write(f"return {rows}")

    def table(self, node: core.Clip | core.Build) -> None:
        d, key = self.d, self.item.key
        if not core.is_true(node.when):
            test = d.negated(self.value(node.when))
            self.lines += d.when(test, [f"return no_rows(){d.END}"])
            self.learn(node.when)
        if isinstance(node, core.Clip):
            source = self.outline.program.table(node.source.tables[-1])
            how = [d.string(source.key), *(d.literal(is_so, "") for is_so in (source.form == "input", node.partial))]
            rows = d.clip(self.variable, key, *self.values([node.source, node.start, node.end]), *how)
        else:
            rows = self.build(node)
        self.write(f"return {d.call('linked', rows) if key in self.outline.linked else rows}")

    def build(self, node: core.Build) -> str:
        d, key = self.d, self.item.key
        is_data = node.is_plain and len(node.parts) > 3
        made = d.call("plain_rows", d.classes[key], d.THIS, str(len(node.parts))) if is_data else "no_rows()"
        rows = self.variable("rows", "table", made)
        for index, (source, when) in enumerate(() if is_data else node.parts):
            self.part_title(key, index)
            with self.each(source, when) if source else self.only_if(when) as row:
                self.write(d.add(rows, d.new_row(key, row or d.NO_ROW, str(index))))
        if node.order_by:
            self.write(d.sort(rows, self.items[node.order_by]))
        for column in (self.items[name] for name in node.shown):
            with self.loop(rows, key) as row:
                self.lines.append(d.discard(self.fetch(row, column.key), row, column))
        return rows

    def solve(self, node: core.Solve) -> None:
        d, item, name = self.d, self.item, self.d.names[self.item.key]
        self.part("left", f"The left side of the equation for {item.name}", node.left)
        self.part("right", f"The right side of the equation for {item.name}", node.right)

        def forget(row: str, tried: Item, path: list[Item]) -> None:
            if not path:
                return self.write(d.forget(row, tried))
            with self.loop(d.known_rows(row, path[0]), path[0].key) as inner:
                forget(inner, tried, path[1:])

        with self.aside() as lines:
            for tried in (*self.outline.trial(item.key, node), item):
                forget(d.THIS, tried, self.outline.path(tried, item.table))
            self.lines += d.when(d.is_given("guess", "number"), [d.assume(item, "guess") + d.END])
        caption = f"Forgets all that rests on {item.name}, and takes any guess as its value"
        self.parts.append(Function(item, f"{name}__assume", caption, lines, "none", "part", "guess"))
        self.write(f"return {d.solve(name, *self.values([node.low, node.high]), d.string(item.key))}")
