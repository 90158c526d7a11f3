"""The core's forms as formulas. Every cell is always computed, and its error value counts only where it is read."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

from kijun.export.xlsx.arithmetic import bracketed, filled, literal, template
from kijun.export.xlsx.grid import (
    BLANK,
    NO_VALUE,
    OUT_OF_DOMAIN,
    REFERENCE,
    REFUSED,
    Column,
    Grid,
    Space,
    length,
    refusal,
    unless_blank,
    when,
)
from kijun.export.xlsx.stops import Stops
from kijun.language.model import Item
from kijun.lower import core
from kijun.lower.items import Core

_REPEATABLE = 100
"""An operand that is longer than this, and is used twice, gets a cell."""


@dataclass(frozen=True)
class Row:
    table: str | None
    index: str = ""
    """A formula for its number in the table."""
    piece: Row | None = None
    """The row of a clip through which it is seen, which shows what is read."""
    links: tuple[Row, Row] | None = None
    """The parent and source of a piece that is cut anew for each value that an equation tries."""


ROOT = Row(None)


@dataclass
class Rows:
    """A table's place. Its rows stand together from the top, in the order of their parents."""

    space: Space
    count: Column
    """For each parent row: how many rows it has, or why they can't be made."""
    links: dict[str, Column] = field(default_factory=dict)
    """The number of each row's `parent`, `source` and `part`."""
    given: str = "TRUE"
    """Of an input table, which may also be given with no rows."""


class Book(Protocol):
    grid: Grid
    stops: Stops

    def rows(self, table: str) -> Rows: ...
    def column(self, key: str) -> Column: ...
    def shown_in(self, clip: str, key: str) -> Column: ...
    def fold(self, scope: Scope, node: core.Fold) -> str: ...
    def solve(self, scope: Scope, node: core.Solve) -> str: ...

    core: Core


@dataclass(frozen=True)
class Scope:
    """Where a formula stands: for `owner`, in each row of `space`."""

    book: Book
    owner: Item
    space: Space
    frames: tuple[Row, ...]
    given: frozenset[str] = frozenset()
    """The cells that are known not to be blank here."""
    unknown: str = ""
    """While the owner's equation is being solved: the value that is tried."""
    trial: tuple[str, ...] = ()

    def __call__(self, node: core.Node) -> str:
        return self.book.grid.fitted(self.space, self.owner, self._form(node))

    def _form(self, node: core.Node) -> str:
        match node:
            case core.Constant(value):
                return literal(value)
            case core.Read(key):
                cell = self.read(node)
                is_sure = not self.item(key).optional or cell in self.given
                return cell if is_sure else unless_blank(cell, cell, NO_VALUE)
            case core.Given(read) if self.item(read.key).type == "table":
                return self.book.rows(read.key).given
            case core.Given(read):
                return f"{self._blankable(read)}<>{BLANK}"
            case core.Formula():
                return self._formula(node)
            case core.Logic():
                return self._logic(node)
            case core.Choose(branches, otherwise):
                return self.chain(
                    [(self(test), self.knowing(test)(value)) for test, value in branches], self(otherwise)
                )
            case core.Stop(reason):
                return {"refused": REFUSED, "overflow": OUT_OF_DOMAIN}.get(reason, NO_VALUE)
            case core.Noted(inner):
                return self(inner)
            case core.Nearest():
                return self._nearest(node)
            case core.Cells():
                return self._cells(node)
            case core.Fold():
                return self.book.fold(self, node)
            case core.Solve():
                return self.book.solve(self, node)
        raise NotImplementedError(node)

    def item(self, key: str) -> Item:
        return self.book.core.program.items[key]

    def seeing(self, *frames: Row) -> Scope:
        return replace(self, frames=frames)

    def knowing(self, test: core.Node) -> Scope:
        parts = test.operands if isinstance(test, core.Logic) and test.operator == "and" else (test,)
        return replace(
            self, given=self.given | {self.read(part.read) for part in parts if isinstance(part, core.Given)}
        )

    def column(self, role: str, *formulas: str) -> Column:
        return self.book.grid.held(self.space, self.owner, role, *formulas)

    def held(self, formula: str, role: str = "part") -> str:
        return formula if REFERENCE.fullmatch(formula) else self.column(role, formula).here

    def brief(self, formula: str) -> str:
        """To be used more than once."""
        return bracketed(formula) if length(formula) < _REPEATABLE else self.held(formula)

    def chain(self, branches: Sequence[tuple[str, str]], otherwise: str) -> str:
        return self.book.grid.chain(self.space, self.owner, branches, otherwise)

    def own_row(self, table: str | None) -> Row:
        return Row(table, self.book.rows(table).space.no) if table else ROOT

    def at(self, column: Column, row: Row) -> str:
        is_direct = row.table is None or row.index == column.space.no
        return str(column.here) if is_direct else f"INDEX({column.whole},{row.index})"

    def follow(self, row: Row, path: Sequence[str]) -> Row:
        for link in path:
            table = self.book.core.program.table(row.table) if row.table and link != "root" else None
            target = table and (table.source if link == "source" else table.table)
            if not table or not target:
                row = ROOT
            elif row.links:
                row = row.links[link == "source"]
            else:
                index = self.at(self.book.rows(table.key).links[link], row)
                row = Row(target, index, row if link == "source" else None)
        return row

    def row(self, node: core.Read | core.Rows) -> Row:
        return ROOT if "root" in node.path else self.follow(self.frames[node.frame], node.path)

    def read(self, node: core.Read) -> str:
        return self.cell(node.key, self.row(node))

    def cell(self, key: str, row: Row) -> str:
        """An item's value in a row; blank if it is absent."""
        if self.unknown and key == self.owner.key:
            return self.unknown
        if key in self.trial or row.links:
            return self.held(self.seeing(row)(self.book.core.nodes[key]))
        if self.item(key).type == "table":
            return self.at(self.book.rows(key).count, row)
        if row.piece and row.piece.table and not row.piece.links and key.rpartition(".")[2] not in ("top", "bottom"):
            return self.at(self.book.shown_in(row.piece.table, key), row.piece)
        return self.at(self.book.column(key), row)

    def _blankable(self, read: core.Read) -> str:
        nodes = self.book.core.nodes
        if self.item(read.key).type == "text" and read.key in nodes:
            behind = (nodes[key] for key in self.book.core.program.closure(read.key) if key in nodes)
            if any(part == core.Constant("") for node in behind for part in node.walk()):
                raise refusal(self.owner, "a cell can't tell an empty text from an absent one")
        return self.read(read)

    def _formula(self, node: core.Formula) -> str:
        is_text = any(self._is_text(operand) for operand in node.operands)
        try:
            text = template(node.floats)
            # Excel's = is blind to case. It finds a division by zero by itself.
            text = {"{0}={1}": "EXACT({0},{1})", "{0}<>{1}": "NOT(EXACT({0},{1}))"}[text] if is_text else text
            for guard in (guard for guard in reversed(node.guards) if guard.reason != "division"):
                text = when(template(guard.floats), text, OUT_OF_DOMAIN)
        except NotImplementedError as missing:
            raise refusal(self.owner, f"Excel has no function {missing}") from None
        return self.applied(text, node.operands, bool(node.guards))

    def applied(self, text: str, nodes: Sequence[core.Node], may_fail: bool = False) -> str:
        """Which error comes first tells a refusal from a fault, and spreadsheets don't agree on it."""
        kinds = [self.book.stops(node) for node in nodes]
        fallible = [n for n, kind in enumerate(kinds) if kind]
        if "refused" in (met := set[str]().union(*kinds)) and (may_fail or "fault" in met):
            for n in reversed(fallible if may_fail else fallible[:-1]):
                text = f"IF(ISERROR({{{n}}}),{{{n}}},{text})"
        operands = [self(node) for node in nodes]
        is_long = length("".join(operands)) > 30 * _REPEATABLE
        for n, operand in enumerate(operands):
            if length(operand) >= _REPEATABLE and (is_long or text.count(f"{{{n}}}") > 1):
                operands[n] = self.held(operand)
        return filled(text, operands)

    def _is_text(self, node: core.Node) -> bool:
        match node:
            case core.Constant(value):
                return isinstance(value, str)
            case core.Read(key) | core.Nearest(core.Read(key)):
                return self.item(key).type in ("choice", "text")
        return isinstance(node, core.Fold) and self._is_text(node.value)

    def _logic(self, node: core.Logic) -> str:
        """Excel's AND and OR evaluate all their parts, so they serve only where no later part can stop."""
        if not any(map(self.book.stops, node.operands[1:])):
            return self.book.grid.joined(self.space, self.owner, node.operator.upper(), map(self, node.operands))
        scope, tests = self, []
        for operand in node.operands:
            tests.append(scope(operand))
            scope = scope.knowing(operand) if node.operator == "and" else scope
        text = tests.pop()
        for test in reversed(tests):
            text = when(test, text, "FALSE") if node.operator == "and" else when(test, "TRUE", text)
            text = self.book.grid.fitted(self.space, self.owner, text)
        return text

    def running(self, role: str, group: Column | None, step: int, formula: Callable[[str], str]) -> Column:
        """A column whose formula is made from its value in the row before, which is blank at a group's edge."""
        column = self.book.grid.column(self.space, self.owner, role)
        before = column.above if step < 0 else column.below
        text = formula(before)
        if group:
            text = when(f"{group.above if step < 0 else group.below}={group.here}", text, formula(BLANK))
        return self.book.grid.fill(column, text)

    def _nearest(self, node: core.Nearest) -> str:
        row, key = self.row(node.read), node.read.key
        if row.links or key in self.trial:
            raise refusal(self.owner, "its equation reads the previous or next row of what rests on the unknown")
        self._blankable(node.read)
        rows, column = self.book.rows(row.table or ""), self.book.column(key)
        other = column.above if node.step < 0 else column.below
        carried = replace(self, space=rows.space).running(
            "previous" if node.step < 0 else "next",
            rows.links.get("parent"),
            node.step,
            lambda before: before if before == BLANK else unless_blank(other, other, before),
        )
        return unless_blank(found := self.at(carried, row), found, self(node.otherwise))

    def _cells(self, node: core.Cells) -> str:
        row = self.frames[0]
        parent, cells = self.follow(row, ["parent"]), []
        for cell, source in zip(node.cells, node.sources, strict=True):
            if source and not row.links:
                made_from = Row(source, self.at(self.book.rows(row.table or "").links["source"], row))
            else:
                made_from = row.links[1] if row.links else ROOT
            cells.append(self.seeing(parent, *[made_from] * bool(source))(cell))
        return self.by_part(row, cells)

    def by_part(self, row: Row, cells: Sequence[str]) -> str:
        if len(set(cells)) == 1:
            return cells[0]
        part = self.at(self.book.rows(row.table or "").links["part"], row)
        if len(cells) <= 50 and length("".join(cells)) < 30 * _REPEATABLE:
            return f"CHOOSE({part},{','.join(cells)})"
        return self.chain([(f"{part}={n}", cell) for n, cell in enumerate(cells[:-1], 1)], cells[-1])
