"""The core as Python statements. No text from a file enters them: a name is a slot, and an option a constant."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count

from kijun.backends.python.arithmetic import template
from kijun.language.model import Item
from kijun.lower import core
from kijun.lower.floats import SETTLED_TOTAL

_ATOM = re.compile(r"\w+|[0-9.]+(e[-+][0-9]+)?|\(-[0-9.e+-]+\)")
_MOST_LOOPS = 12
"""Python refuses more than 20 loops within each other, so a deeper fold gets a function of its own."""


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
        self.loops = 0 if head.startswith("def") else loops + head.startswith(("for", "while"))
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
            row = self.remembered(row, f"<{link}>", self.linked)
        return row

    def remembered(self, row: str, key: str, find: Callable[[str, str], str]) -> str:
        if (row, key) not in self.known:
            found = self.held(find(row, key.strip("<>")))
            self.known[row, key] = found
        return self.known[row, key]

    def needed(self, row: str, key: str) -> str:
        value = self.remembered(row, key, self.fetch)
        if self.items[key].optional and (row, f"given {key}") not in self.known:
            self.write(f"if {value} is None: {self.absent(row, key)}")
            self.known[row, f"given {key}"] = value
        return value

    def value(self, node: core.Node) -> str:
        match node:
            case core.Constant(value):
                return self.literal(value)
            case core.Read(key, frame, path):
                return self.needed(self.row(frame, path), key)
            case core.Given(read):
                return f"({self.remembered(self.row(read.frame, read.path), read.key, self.fetch)} is not None)"
            case core.Formula():
                return self.formula(node)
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
            case core.Cells(cells):
                return self.cells(cells)
        raise NotImplementedError(node)

    def formula(self, node: core.Formula) -> str:
        operands = [self.held(self.value(operand)) for operand in node.operands]
        for guard in node.guards:
            if guard.reason != "division":  # which Python raises by itself
                self.write(f"if not ({template(guard.floats).format(*operands)}): raise Stop({guard.reason!r})")
        text = template(node.floats).format(*operands)
        if node.finite and node.function not in ("min", "max", "abs"):
            text = self.held(text)
            self.write(f"if {text} - {text} != 0.0: raise Stop('overflow')")
        return text

    def set(self, name: str, node: core.Node) -> None:
        value = self.value(node)
        self.write(f"{name} = {value}")

    def logic(self, node: core.Logic) -> str:
        answer = self.variable()
        self.set(answer, node.operands[0])
        for operand in node.operands[1:]:
            with self.block(f"if {answer}:" if node.operator == "and" else f"if not {answer}:"):
                self.set(answer, operand)
        return answer

    def choose(self, branches: tuple[tuple[core.Node, core.Node], ...], otherwise: core.Node) -> str:
        result = self.variable()
        # A loop that runs once, so that a long table of cases doesn't nest.
        with self.block("while True:"):
            for when, value in branches:
                with self.block(f"if {self.value(when)}:"):
                    self.set(result, value)
                    self.write("break")
            self.set(result, otherwise)
            self.write("break")
        return result

    def unless(self, test: str, name: str, otherwise: core.Node) -> str:
        with self.block(f"if {test}:"):
            self.set(name, otherwise)
        return name

    def cells(self, cells: tuple[core.Node, ...]) -> str:
        row, result = self.frames[0], self.variable()
        part = self.held(self.linked(row, "part"))
        with self.seeing(self.row(0, ("parent",)), self.row(0, ("source",))), self.block("while True:"):
            for index, cell in enumerate(cells):
                with self.block(f"if {part} == {index}:" if index + 1 < len(cells) else "if True:"):
                    self.set(result, cell)
                    self.write("break")
        return result

    def rows(self, node: core.Rows) -> str:
        rows = self.needed(self.row(node.frame, node.path), node.tables[0])
        for table in node.tables[1:]:
            parents, rows, parent = rows, self.held("[]"), self.variable()
            with self.block(f"for {parent} in {parents}:"):
                self.write(f"{rows} += {self.needed(parent, table)}")
        return rows

    @contextmanager
    def each(self, rows: str, where: core.Node) -> Iterator[str]:
        """A loop over the rows in which the condition holds, each as one more frame."""
        row = self.variable()
        with self.block(f"for {row} in {rows}:"), self.seeing(*self.frames, row):
            if not core.is_true(where):
                self.write(f"if not ({self.value(where)}): continue")
            yield row

    def fold(self, node: core.Fold) -> str:
        if self.loops >= _MOST_LOOPS:
            with self.block(f"def {(name := self.variable())}():"):
                self.write(f"return {self.fold(node)}")
            return f"{name}()"
        rows, found = self.held(self.rows(node.rows)), self.variable()
        if node.kind in ("sum", "mean"):
            return self.total(node, rows, found)
        self.write(f"{found} = None")
        with self.each(f"reversed({rows})" if node.kind == "last" else rows, node.where):
            value = self.held(self.value(node.value))
            if node.kind in ("first", "last"):
                self.write(f"{found} = {value}; break")
            else:
                self.write(
                    f"if {found} is None or {value} {'<' if node.kind == 'min' else '>'} {found}: {found} = {value}"
                )
        return self.unless(f"{found} is None", found, node.otherwise)

    def total(self, node: core.Fold, rows: str, found: str) -> str:
        totals = [found, self.variable()] if node.by else [found]
        negatives = [self.variable() for _ in totals] if node.cancels else []
        self.write(f"{' = '.join(totals + negatives)} = 0.0")
        with self.each(rows, node.where):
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
