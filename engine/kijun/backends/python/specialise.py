"""One output as a single fast function of the inputs that vary.

What doesn't vary is evaluated once, and the conditions on it are decided as the code is written. The rest is computed
in order, into local variables and lists. An item that stops is left unset, which counts only where it is read. The
function only ever returns a value that the evaluator would: on anything else it calls `slow`, which has the words.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from operator import itemgetter
from typing import Any

from kijun.backends.python.arithmetic import template
from kijun.backends.python.fixed import BOTTOM, INDEX, PARENT, PART, SOURCE, TOP, UNSET, Fixed, relay
from kijun.backends.python.runtime import MAX_ROWS, NAMESPACE, Stop, descend
from kijun.backends.python.statements import Statements
from kijun.language.model import Check, Column, Input, Table
from kijun.language.tolerance import close, edge
from kijun.lower import core

Parameter = tuple[Input, int]
"""An input; or a column, and the number of a row."""
MISSING: Any = type("Missing", (), {"__repr__": lambda self: "<required>"})()
"""The value of a parameter that isn't given, and has no default."""
_LINKS = {"source": SOURCE, "parent": PARENT, "part": PART}
_GIVE_UP = "raise Stop('')"
_MOST_NESTED = 3
"""The rows of a deeper table are listed first, since Python allows 20 blocks within each other."""
_MOST_ADDED = 100
"""Python's compiler recurses into each term of a sum."""


def specialised(
    fixed: Fixed, output: str, parameters: Sequence[Parameter], slow: Callable[..., Any], keywords: bool
) -> Any:
    """Parameter n is `pn`. With `keywords` it takes only those, and any others go to `slow(values, others)`."""
    writer = _Writer(fixed)
    names = "".join(f"p{index}, " for index in range(len(parameters)))
    with writer.block(f"def function({'*, ' if keywords and names else ''}{names}{'**rest' if keywords else ''}):"):
        with writer.block("try:"):
            writer.lines += [f"if rest: {_GIVE_UP}"] if keywords else []
            writer.accept(parameters)
            writer.compute(output)
        writer.write("except Exception: pass")
        writer.write(f"return slow(({names}), {'rest' if keywords else '{}'})")
    space = {**NAMESPACE, **{f"k{index}": value for index, value in enumerate(writer.constants)}}
    space |= {
        f.__name__: f for f in (Exception, type, str, float, int, round, len, enumerate, close, relay, itemgetter)
    }
    space |= {"slow": slow, "number": _number, "UNSET": UNSET, "MISSING": MISSING}
    exec(compile(source := "\n".join(writer.lines), "<compiled rules>", "exec"), space)
    space["function"].source = source
    return space["function"]


def _number(value: Any) -> float:
    """numpy's float64 is a float, but doesn't raise on a division by zero."""
    if not isinstance(value, float):
        raise TypeError
    return float(value)


class _Writer(Statements):
    def __init__(self, fixed: Fixed) -> None:
        super().__init__(fixed.items, [])
        self.fixed, self.nodes = fixed, fixed.code.core.nodes
        self.ranks = {key: rank for rank, key in enumerate(fixed.items)}
        self.variables = {key: f"v{rank}" for key, rank in self.ranks.items()}
        self.literals: dict[str, Any] = {}
        self.tables: dict[str, str] = {}
        """The table of each variable that holds a row."""
        self.wanted: set[str] = set()
        """The varying items that the code so far reads from a variable or a slot."""
        self.wide: set[str] = set()
        """The tables of which it reads more than a piece holds."""
        self.numbered: set[str] = set()
        self.tried = {k for key, node in self.nodes.items() if isinstance(node, core.Solve) for k in (key, *node.trial)}
        self.start = ""
        """The row under which items are computed: the root, or that of the equation at hand."""
        self.certain: set[str] = set()
        """The items that every call reads, so that their stops needn't be put off."""
        self.outermost: list[str] | None = None
        """The lines at hand, if every call runs them."""

    def accept(self, parameters: Sequence[Parameter]) -> None:
        for key in sorted(self.fixed.copied):
            rows = self.fixed.values[key]
            self.write(f"{self.variables[key]} = {'None' if rows is None else f'[r[:] for r in {self.literal(rows)}]'}")
        numbers = []
        for index, (item, row) in enumerate(parameters):
            name, may_lack = f"p{index}", item.optional or item.key not in self.items
            test = f"if {name} is not {'None' if item.optional else 'MISSING'}:"
            with self.block(test) if may_lack else nullcontext():
                self.checked(item, name)
                if item.type == "number" and may_lack:
                    self.finite([name])
            numbers += [name] if item.type == "number" and not may_lack else []
            if item.table is None:
                self.variables[item.key] = name
            else:
                self.write(f"{self.variables[item.table]}[{row}][{self.fixed.slots[item.key]}] = {name}")
        self.finite(numbers)
        for key in sorted(self.fixed.copied):
            if (table := self.fixed.code.program.table(key)).intervals and f"{key}.bottom" in self.fixed.varying:
                self.write(f"relay({self.variables[key]}, {table.origin!r})")

    def checked(self, item: Input, name: str) -> None:
        if item.type == "boolean":
            self.write(f"if {name} is not True and {name} is not False: {_GIVE_UP}")
        elif item.type == "text":
            self.write(f"if type({name}) is not str: {_GIVE_UP}")
        elif item.type == "choice":
            self.write(f"if {name} not in {self.literal(tuple(item.options))}: {_GIVE_UP}")
        else:
            with self.block(f"if type({name}) is not float:"):
                self.write(f"{name} = {name} + 0.0 if type({name}) is int else number({name})")
            tests = [f"{name} {sign} {edge(sign, bound)!r}" for sign, bound in item.bounds]
            tests += [f"close({name}, round({name}))"] if item.integer else []
            self.lines += [f"if not ({' and '.join(tests)}): {_GIVE_UP}"] if tests else []

    def finite(self, names: Sequence[str]) -> None:
        """Numbers are all finite if their sum is, which is quicker to test."""
        for start in range(0, len(names), _MOST_ADDED):
            total = self.held(" + ".join(names[start : start + _MOST_ADDED]))
            self.write(f"if not ({total} < 1e999 and {total} > -1e999): {_GIVE_UP}")

    def compute(self, output: str) -> None:
        """Each item is written after all that read it, so that it is known what they need of it."""
        with self.apart(certain=True) as ending:
            for check in (item for item in self.items.values() if isinstance(item, Check)):
                self.check(check)
            self.write(f"return {self.output(output)}")
        written: dict[str, list[str]] = {}
        while waiting := self.wanted - written.keys():
            key = max(waiting, key=self.ranks.__getitem__)
            with self.apart(key in self.certain) as written[key]:
                if key in self.nodes and not self.is_set_by_table(key):
                    self.item(key)
        self.lines += ["built = 0"] if any(isinstance(self.items[key], Table) for key in written) else []
        self.lines += [line for key in sorted(written, key=self.ranks.__getitem__) for line in written[key]] + ending

    def output(self, key: str) -> str:
        if (table := self.items[key].table) is None:
            return self.fetch("", key)
        values = self.held("[]")
        with self.everywhere(table, lenient=False) as row:
            self.write(f"{values}.append({self.fetch(row, key)})")
        return values

    @contextmanager
    def apart(self, certain: bool = False) -> Iterator[list[str]]:
        outer, known, self.lines, self.known = self.lines, self.known, [], {}
        self.outermost = self.lines if certain else None
        yield self.lines
        self.lines, self.known = outer, known

    @contextmanager
    def attempt(self, otherwise: str = "pass") -> Iterator[None]:
        with self.block("try:"):
            yield
        self.write(f"except Exception: {otherwise}")

    @contextmanager
    def everywhere(self, table: str | None, lenient: bool, backwards: bool = False) -> Iterator[str]:
        """Loops over all of a table's rows. If `lenient`, it passes over a parent whose rows can't be had."""
        if table is None or table == self.tables.get(self.start):
            with self.seeing(self.start):
                yield self.start
            return
        above = self.items[table].table
        parents = self.everywhere(above, lenient)
        if above and len(self.fixed.code.path(table)) > _MOST_NESTED:
            found = self.held("[]")
            with parents as parent:
                self.write(f"{found}.append({parent})")
            parents = self.loop(found, above, None)
        with parents as parent, self.attempt() if lenient else nullcontext():
            rows = f"({self.fetch(parent, table)} or ())"
            with self.loop(f"reversed({rows})" if backwards else rows, table, parent) as row, self.seeing(row):
                yield row

    @contextmanager
    def loop(self, rows: str, table: str, parent: str | None) -> Iterator[str]:
        with self.block(f"for {(row := self.row_variable(table))} in {rows}:"):
            if parent is not None:
                self.known[row, "<parent>"] = parent
            yield row

    def row_variable(self, table: str) -> str:
        self.tables[row := self.variable()] = table
        return row

    def check(self, check: Check) -> None:
        """A design check or a caution withholds nothing, but a stop within it does."""
        withholds = check.level in ("error", "limit")
        if check.key in self.fixed.varying:
            with self.everywhere(check.table, lenient=False):
                holds = self.value(self.nodes[check.key])
                fails = f"{self.held(holds)} == False" if check.when else f"not ({holds})"
                self.write(f"if {fails}: {_GIVE_UP}" if withholds else holds)
            return
        code = self.fixed.code
        with suppress(Stop, RecursionError):
            answers = [row[code.slots[check.key]] for row in descend(self.fixed.root, code.path(check.table))]
            if not (withholds and False in answers):
                return
        self.write(_GIVE_UP)

    def item(self, key: str) -> None:
        item, node = self.items[key], self.nodes[key]
        with self.everywhere(item.table, lenient=True, backwards=core.running_step(node, key) > 0) as row:
            target = self.target(row, key)
            # A row may hold what an equation's earlier trial left there.
            otherwise = f"{target} = UNSET" if row and key in self.tried else "pass"
            with nullcontext() if key in self.certain - self.tried else self.attempt(otherwise):
                if isinstance(node, core.Solve):
                    self.write(f"{target} = {self.solve(key, node, row)}")
                else:
                    self.write(
                        f"{target} = {self.table(item, node, row) if isinstance(item, Table) else self.value(node)}"
                    )

    def target(self, row: str, key: str) -> str:
        if row:
            self.wide.add(self.tables[row])
        return f"{row}[{self.fixed.slots[key]}]" if row else self.variables[key]

    def solve(self, key: str, node: core.Solve, row: str) -> str:
        """The sides are a function of their own, whose variables hide those of the same names outside it."""
        low, high = (self.held(self.value(end)) for end in (node.low, node.high))
        wanted, self.wanted, self.start = self.wanted, set(), row
        with self.block(f"def {(sides := self.variable())}(x):"):
            with self.apart() as lines:
                self.write(f"return {self.held(self.value(node.left))}, {self.held(self.value(node.right))}")
            for tried in reversed(node.trial):
                with self.apart() as earlier:
                    if tried in self.wanted and not self.is_set_by_table(tried):
                        self.item(tried)
                lines = earlier + lines
            self.lines += [f"built, {self.target(row, key)} = 0, x", *lines]
        self.wanted, self.start = wanted | (self.wanted - set(node.trial)), ""
        return f"solve({sides}, {low}, {high})"

    def is_set_by_table(self, key: str) -> bool:
        """A row gets its ends as it is made, and each cell that needs nothing later."""
        item = self.items[key]
        if not isinstance(item, Column) or not item.table:
            return False
        if self.fixed.is_end(key):
            return True
        uses = self.fixed.code.program.uses[key]
        return bool(item.cells) and all(self.ranks[used] <= self.ranks[item.table] for used in uses)

    def table(self, table: Table, node: core.Node, parent: str) -> str:
        assert isinstance(node, core.Clip | core.Build)
        rows = self.held("[]")
        with nullcontext() if core.is_true(node.when) else self.block(f"if {self.value(node.when)}:"):
            if isinstance(node, core.Build):
                self.build(table.key, node, rows, parent)
            else:
                source, start, end = (self.held(self.value(part)) for part in (node.source, node.start, node.end))
                self.write(f"{rows} = cut({source}, {TOP}, {BOTTOM}, {start}, {end}, {node.partial})")
                if table.key in self.wide:
                    rest = ", UNSET" * (self.fixed.widths[table.key] - PART)
                    self.write(f"{rows} = [[*r, {parent or None}{rest}] for r in {rows}]")
            self.write(f"if (built := built + len({rows})) > {MAX_ROWS}: {_GIVE_UP}")
            if table.key in self.numbered:
                self.write(f"for i, r in enumerate({rows}): r[{INDEX}] = i")
        return rows

    def build(self, table: str, node: core.Build, rows: str, parent: str) -> None:
        sure = {*node.shown, *filter(None, [node.order_by])}
        cells = [key for key in self.items if key in sure | self.wanted and self.items[key].table == table]
        cells = [key for key in cells if key in sure or self.is_set_by_table(key)]
        for index, (source, when) in enumerate(node.parts):
            with self.each(source, when) if source else self.block(f"if {self.value(when)}:") as made_from:
                values = ["UNSET"] * self.fixed.widths[table]
                values[SOURCE], values[PARENT], values[PART] = made_from or "None", parent or "None", str(index)
                for key in cells:
                    values[self.fixed.slots[key]] = name = self.variable()
                    with nullcontext() if key in sure else self.attempt(f"{name} = UNSET"):
                        self.set(name, self.nodes[key].cells[index])  # type: ignore[attr-defined]
                self.write(f"{rows}.append([{', '.join(values)}])")
        if node.order_by:
            self.write(f"{rows}.sort(key=itemgetter({self.fixed.slots[node.order_by]}))")

    @contextmanager
    def each(self, rows: core.Rows, where: core.Node, backwards: bool = False, flat: bool = False) -> Iterator[str]:
        """In loops within loops, which know each row's parent; in one if it must be `flat`."""
        with self.within(rows, backwards, flat) as row, self.seeing(*self.frames, row):
            self.skip_unless(where)
            yield row

    @contextmanager
    def within(self, rows: core.Rows, backwards: bool, flat: bool) -> Iterator[str]:
        *above, table = rows.tables
        if above and (flat or len(rows.tables) > _MOST_NESTED):
            found = self.rows(rows)
            with self.loop(f"reversed({found})" if backwards else found, table, None) as row:
                yield row
            return
        outer = core.Rows(tuple(above), rows.frame, rows.path)
        with self.within(outer, False, False) if above else nullcontext(self.row(rows.frame, rows.path)) as parent:
            found = self.needed(parent, table)
            with self.loop(f"reversed({found})" if backwards else found, table, parent) as row:
                yield row

    def linked(self, row: str, link: str) -> str:
        table = self.items[self.tables[row]] if row and link != "root" else None
        if not isinstance(table, Table) or (link == "parent" and table.table is None):
            return ""
        self.wide |= {table.key} if link != "source" else set()
        self.write(f"{(found := self.variable())} = {row}[{_LINKS[link]}]")
        self.tables[found] = (table.table if link == "parent" else table.source) or ""
        return found

    def made_from(self, row: str, table: str) -> str:
        self.tables[source := super().made_from(row, table)] = table
        return source

    def fetch(self, row: str, key: str) -> str:
        fixed, item = self.fixed, self.items[key]
        varies = key in fixed.varying or key in fixed.copied
        if item.table is None and not varies:
            self.lines += [_GIVE_UP] if key in fixed.gaps else []
            return self.literal(None if key in fixed.gaps else fixed.values[key])
        if item.table and fixed.is_inlined(key):
            with self.seeing(row):
                return self.value(self.nodes[key])
        self.wanted |= {key} if varies else set()
        if item.table is None:
            self.certain |= {key} if self.lines is self.outermost else set()
            return self.variables[key]
        value = self.held(f"{row}[{fixed.slots[key]}]")
        if not fixed.is_end(key) and not isinstance(item, Input):
            self.wide.add(item.table)
            self.lines += [f"if {value} is UNSET: {_GIVE_UP}"] if varies or key in fixed.gaps else []
        return value

    def nearest(self, row: str, key: str, step: int) -> str:
        table = self.tables[row]
        self.wide.add(table)
        self.numbered.add(table)
        rows = self.needed(parent := self.row_of(row, "parent"), table)
        found, index, other = self.variable(), self.variable(), self.variable()
        self.write(f"{found}, {index} = None, {row}[{INDEX}] + {step}")
        with self.block(f"while {found} is None and 0 <= {index} < len({rows}):"):
            self.tables[other], self.known[other, "<parent>"] = table, parent
            self.write(f"{other} = {rows}[{index}]; {index} += {step}")
            self.write(f"{found} = {self.fetch(other, key)}")
        return found

    def absent(self, row: str, key: str) -> str:
        return _GIVE_UP

    def literal(self, value: object) -> str:
        if isinstance(value, list | tuple):
            self.constants.append(value)
            return f"k{len(self.constants) - 1}"
        text = super().literal(value)
        self.literals[text] = value if value is None or isinstance(value, str | bool) else float(text.strip("()"))
        return text

    def applied(self, node: core.Formula, operands: Sequence[str]) -> str:
        if all(operand in self.literals for operand in operands):
            names = {f"x{index}": self.literals[operand] for index, operand in enumerate(operands)}
            with suppress(ArithmeticError, ValueError, TypeError):
                forms = (*(guard.floats for guard in node.guards), node.floats)
                *guards, value = (eval(template(form).format(*names), NAMESPACE, names) for form in forms)
                if all(guards) and math.isfinite(value):
                    return self.literal(value)
        # An operand that the expression drops is still read, since reading a variable that is unset must raise.
        self.lines += [name for index, name in enumerate(operands) if f"{{{index}}}" not in template(node.floats)]
        return super().applied(node, operands)
