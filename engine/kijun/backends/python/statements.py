"""The core as Python statements. No text from a file enters them: a name is a slot, and an option a constant."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import count

from kijun.backends.python.arithmetic import template
from kijun.language.model import Item
from kijun.lower import core
from kijun.lower.floats import BEATS, SETTLED_TOTAL

_ATOM = re.compile(r"\w*|[0-9.]+(e[-+][0-9]+)?|\(-[0-9.e+-]+\)")
_MOST_LOOPS = 12
"""Python refuses more than 20 loops within each other, so a deeper fold gets a function of its own."""


def _is_given(atom: str) -> str:
    is_literal = not atom[0].isalpha() or atom[0] in "kTFN"
    return str(atom != "None") if is_literal else f"({atom} is not None)"


def _only_shifts(node: core.Formula) -> bool:
    """Whether it only moves a finite number a little, or shrinks it, which can't overflow."""
    (offset, term), inner = node.floats.as_coeff_Add(), node.operands[0]
    scale, symbol = term.as_coeff_Mul()
    is_finite = isinstance(inner, core.Read) or (isinstance(inner, core.Formula) and _only_shifts(inner))
    return bool(symbol == core.operand(0) and abs(scale) <= 1 and abs(offset) < 10**200 and is_finite)


class Statements(ABC):
    """`value` writes what must run first to `lines`, and gives an expression. A subclass says how rows are held."""

    def __init__(self, items: Mapping[str, Item], constants: list[object]) -> None:
        """Constant n is the variable `kn`."""
        self.items, self.constants = items, constants
        self.lines: list[str] = []
        self.frames: tuple[str, ...] = ("r0",)
        """The variable that holds each frame's row."""
        self.known: dict[tuple[str, str], str] = {}
        """By row and key: the variable that holds a value, on every way to the line at hand."""
        self.opposites: dict[str, str] = {}
        """For the text of a comparison, that of the one that holds where it fails."""
        self.numbers, self.loops = count(), 0

    @abstractmethod
    def linked(self, row: str, link: str) -> str:
        """The row's `parent`, `source` or `root`; or its `part`."""

    @abstractmethod
    def fetch(self, row: str, key: str) -> str:
        """An item's value in a row, computed if need be; None if it is absent."""

    @abstractmethod
    def nearest(self, row: str, key: str, step: int) -> str: ...

    @abstractmethod
    def absent(self, row: str, key: str) -> str:
        """The statement that stops for an absent value."""

    def noted(self, node: core.Noted) -> str:
        return self.value(node.inner)

    def write(self, line: str) -> None:
        self.lines.append(line)

    @contextmanager
    def block(self, head: str) -> Iterator[None]:
        outer, known, loops = self.lines, self.known, self.loops
        self.lines, self.known = [], dict(known)
        self.loops = 0 if head.startswith("def") else loops + head.startswith(("for", "while", "try"))
        yield
        outer += [head, *(f" {line}" for line in self.lines or ["pass"])]
        self.lines, self.known, self.loops = outer, known, loops

    @contextmanager
    def seeing(self, *frames: str) -> Iterator[None]:
        outer, self.frames = self.frames, frames
        yield
        self.frames = outer

    def variable(self) -> str:
        return f"t{next(self.numbers)}"

    def row_variable(self, table: str) -> str:
        return self.variable()

    def held(self, text: str) -> str:
        """A variable or a literal with this value."""
        if _ATOM.fullmatch(text):
            return text
        self.write(f"{(name := self.variable())} = {text}")
        return name

    def literal(self, value: object) -> str:
        if value is None or isinstance(value, bool):
            return repr(value)
        if not isinstance(value, str):
            return repr(size) if (size := float(value) + 0.0) >= 0 else f"({size!r})"  # type: ignore[arg-type]
        if value not in self.constants:
            self.constants.append(str(value))
        return f"k{self.constants.index(value)}"

    def row(self, frame: int, path: tuple[str, ...]) -> str:
        row = self.frames[frame]
        for link in path:
            row = self.row_of(row, link)
        return row

    def row_of(self, row: str, link: str) -> str:
        return self.remembered(row, f"<{link}>", self.linked)

    def remembered(self, row: str, key: str, find: Callable[[str, str], str]) -> str:
        if (row, key) not in self.known:
            found = self.held(find(row, key.strip("<>")))
            self.known[row, key] = found
        return self.known[row, key]

    def needed(self, row: str, key: str) -> str:
        value = self.remembered(row, key, self.fetch)
        if self.items[key].optional and (row, f"given {key}") not in self.known and _is_given(value) != "True":
            self.write(f"if not {_is_given(value)}: {self.absent(row, key)}")
            self.known[row, f"given {key}"] = value
        return value

    def value(self, node: core.Node) -> str:
        match node:
            case core.Constant(value):
                return self.literal(value)
            case core.Read(key, frame, path):
                return self.needed(self.row(frame, path), key)
            case core.Given(read):
                return _is_given(self.remembered(self.row(read.frame, read.path), read.key, self.fetch))
            case core.Formula(operands):
                return self.applied(node, [self.held(self.value(operand)) for operand in operands])
            case core.Logic():
                return self.logic(node)
            case core.Choose(branches, otherwise):
                return self.choose(branches, otherwise)
            case core.Stop(reason, case):
                self.write(f"raise Stop({reason!r}, {case})")
                return "None"
            case core.Noted():
                return self.noted(node)
            case core.Rows():
                return self.rows(node)
            case core.Fold():
                return self.fold(node)
            case core.Nearest(read, step, otherwise):
                self.write(
                    f"{(found := self.variable())} = {self.nearest(self.row(read.frame, read.path), read.key, step)}"
                )
                return self.unless(f"{found} is None", found, otherwise)
            case core.Cells():
                return self.cells(node)
        raise NotImplementedError(node)

    def applied(self, node: core.Formula, operands: Sequence[str]) -> str:
        for guard in node.guards:
            if guard.reason != "division":  # which Python raises by itself
                self.write(f"if not ({template(guard.floats).format(*operands)}): raise Stop({guard.reason!r})")
        text = template(node.floats).format(*operands)
        if node.floats.is_Relational:
            self.opposites[text] = template(node.floats.negated).format(*operands)
            return self.known.get(("", text), text)
        if node.finite and node.function not in ("min", "max", "abs") and not _only_shifts(node):
            text = self.held(text)
            self.write(f"if not ({text} < 1e999 and {text} > -1e999): raise Stop('overflow')")
        return text

    def set(self, name: str, node: core.Node) -> None:
        value = self.value(node)
        self.write(f"{name} = {value}")

    def logic(self, node: core.Logic) -> str:
        decisive, operands = str(node.operator == "or"), list(node.operands)
        first = self.value(operands.pop(0))
        while operands and first in ("True", "False") and first != decisive:
            first = self.value(operands.pop(0))
        if first == decisive or not operands:
            return first
        start, tests = len(self.lines), [first]
        self.write(f"{(answer := self.variable())} = {first}")
        for operand in operands:
            with self.block(f"if {answer}:" if node.operator == "and" else f"if not {answer}:"):
                tests.append(self.value(operand))
                self.write(f"{answer} = {tests[-1]}")
        if len(self.lines) - start > 1 + 2 * len(operands):
            return answer
        # No operand needed a statement, and Python tests one expression faster than it stores each truth.
        del self.lines[start:]
        return f"({f' {node.operator} '.join(f'({test})' for test in tests)})"

    def choose(self, branches: tuple[tuple[core.Node, core.Node], ...], otherwise: core.Node) -> str:
        """A condition that is known as the code is written is decided then."""
        rest = iter(branches)
        for when, value in rest:  # noqa: B007
            if (test := self.value(when)) != "False":
                break
        else:
            return self.value(otherwise)
        if test == "True":
            return self.value(value)
        result = self.variable()
        # A loop that runs once, so that a long table of cases doesn't nest.
        with self.block("while True:"):
            while test != "True":
                if test != "False":
                    with self.block(f"if {test}:"):
                        self.set(result, value)
                        self.write("break")
                    if test in self.opposites:  # after x <= 1, the case 1 < x <= 2 has only one end left to test
                        self.known["", self.opposites[test]] = "True"
                when, value = next(rest, (core.TRUE, otherwise))
                test = self.value(when)
            self.set(result, value)
            self.write("break")
        return result

    def unless(self, test: str, name: str, otherwise: core.Node) -> str:
        with self.block(f"if {test}:"):
            self.set(name, otherwise)
        return name

    def cells(self, node: core.Cells) -> str:
        row, result = self.frames[0], self.variable()
        parent, part = self.row(0, ("parent",)), self.held(self.linked(row, "part"))
        if values := self.data(node.cells):
            return f"{values}[{part}]"
        for index, (cell, source) in enumerate(zip(node.cells, node.sources, strict=True)):
            with self.block(f"if {part} == {index}:" if len(node.cells) > 1 else "if True:"):
                frames = (parent, self.made_from(row, source)) if source else (parent,)
                with self.seeing(*frames):
                    self.set(result, cell)
        return result

    def data(self, cells: Sequence[core.Node]) -> str:
        """The cells as one constant, if each is one."""
        values = [cell.value for cell in cells if isinstance(cell, core.Constant)]
        if len(values) < len(cells):
            return ""
        self.constants.append(tuple(v if v is None or isinstance(v, bool | str) else float(v) for v in values))
        return f"k{len(self.constants) - 1}"

    def made_from(self, row: str, table: str) -> str:
        return self.held(self.linked(row, "source"))

    def rows(self, node: core.Rows) -> str:
        rows = self.needed(self.row(node.frame, node.path), node.tables[0])
        for table in node.tables[1:]:
            parents, rows, parent = rows, self.held("[]"), self.variable()
            with self.block(f"for {parent} in {parents}:"):
                self.write(f"{rows} += {self.needed(parent, table)}")
        return rows

    @contextmanager
    def each(self, rows: core.Rows, where: core.Node, backwards: bool = False, flat: bool = False) -> Iterator[str]:
        """A loop over the rows in which the condition holds, each as one more frame. `break` leaves a `flat` one."""
        row, found = self.variable(), self.rows(rows)
        found = f"reversed({found})" if backwards else found
        with self.block(f"for {row} in {found}:"), self.seeing(*self.frames, row):
            self.skip_unless(where)
            yield row

    def skip_unless(self, where: core.Node) -> None:
        if (test := self.value(where)) != "True":
            self.write(f"if not ({test}): continue")

    def fold(self, node: core.Fold) -> str:
        if self.loops >= _MOST_LOOPS:
            with self.block(f"def {(name := self.variable())}():"):
                self.write(f"return {self.fold(node)}")
            return f"{name}()"
        found = self.variable()
        if node.kind in ("sum", "mean"):
            return self.total(node, found)
        if node.by:
            return self.governing(node, node.by, found)
        self.write(f"{found} = None")
        with self.each(node.rows, node.where, node.kind == "last", flat=node.kind in ("first", "last")):
            value = self.held(self.value(node.value))
            if node.kind in ("first", "last"):
                self.write(f"{found} = {value}; break")
            else:
                self.write(
                    f"if {found} is None or {value} {'<' if node.kind == 'min' else '>'} {found}: {found} = {value}"
                )
        return self.unless(f"{found} is None", found, node.otherwise)

    def governing(self, node: core.Fold, by: core.Node, found: str) -> str:
        winner, best = self.row_variable(node.rows.tables[-1]), self.variable()
        self.write(f"{winner} = None")
        with self.each(node.rows, node.where) as row:
            rank = self.held(self.value(by))
            beats = template(BEATS[node.kind]).format(rank, best)
            self.write(f"if {winner} is None or {beats}: {winner}, {best} = {row}, {rank}")
        with self.block(f"if {winner} is not None:"), self.seeing(*self.frames, winner):
            self.set(found, node.value)
        return self.unless(f"{winner} is None", found, node.otherwise)

    def total(self, node: core.Fold, found: str) -> str:
        totals = [found, self.variable()] if node.by else [found]
        negatives = [self.variable() for _ in totals] if node.cancels else []
        self.write(f"{' = '.join(totals + negatives)} = 0.0")
        with self.each(node.rows, node.where):
            terms = [self.held(self.value(part)) for part in (node.value, node.by) if part]
            terms[0] = self.held(" * ".join(terms))
            self.lines += [f"{total} += {term}" for total, term in zip(totals, terms, strict=True)]
            self.lines += [f"if {term} < 0.0: {sum} += {term}" for sum, term in zip(negatives, terms, strict=False)]
        for total, negative in zip(totals, negatives, strict=False):
            self.write(f"if {negative}: {total} = {template(SETTLED_TOTAL).format(total, negative)}")
        if node.by is None:
            return found
        self.write(f"if {totals[1]}: {found} /= {totals[1]}")
        return self.unless(f"not {totals[1]}", found, node.otherwise)
