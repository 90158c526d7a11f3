"""What a program is made of as logic: rows that stand for any row, and each item's value in one of them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from kijun.language.model import Item
from kijun.language.tree import Node
from kijun.maintain.prove.terms import ZERO, Term, every, some


@dataclass(eq=False)
class AnyRow:
    """Any one row of a table, if `exists` holds. The root has no table."""

    table: str | None = None
    parent: AnyRow | None = None
    source: AnyRow | None = None
    """The row that it was clipped from."""
    parts: list[tuple[Term, AnyRow | None]] = field(default_factory=list)
    """For each entry under `rows`: whether it made this row, and from which row."""
    exists: Term = True

    def reach(self, table: str | None) -> AnyRow | None:
        if self.table == table:
            return self
        return (self.source and self.source.reach(table)) or (self.parent and self.parent.reach(table))

    def lineage(self) -> Iterator[AnyRow]:
        yield self
        for row in (self.source, *(source for _, source in self.parts), self.parent):
            yield from row.lineage() if row else ()


@dataclass(frozen=True)
class Branch:
    """One case of a rule. It is `taken` where its own condition `holds` and no earlier one does."""

    holds: Term
    taken: Term
    value: Term | None
    """After any cap and floor; None for a refusal."""
    undecided: Term
    """This or an earlier condition can't be evaluated."""


@dataclass(eq=False)
class Cell:
    item: Item
    row: AnyRow
    value: Term = ZERO
    given: Term = True
    stops: Term = False
    """Evaluating it ends in an error."""
    refuses: Term = False
    branches: list[Branch] = field(default_factory=list)
    reads: list[tuple[Cell, Term]] = field(default_factory=list)
    """Each cell that it reads, and when."""
    divisors: list[tuple[Node, Term, Term]] = field(default_factory=list)
    """Each divisor as written, when it is used, and its value."""
    inner: dict[Any, tuple[Term, tuple[Term, ...]]] = field(default_factory=dict)
    """For each free value in it: when that is read, and the terms in any one row that settle it."""


@dataclass(frozen=True)
class Scope:
    """Where a part of a formula stands: in which cell, seeing which rows, and evaluated under what condition."""

    cell: Cell
    frames: tuple[AnyRow, ...]
    path: Term = True

    def where(self, *conditions: Term) -> Scope:
        return replace(self, path=every(self.path, *conditions))

    def inside(self, row: AnyRow) -> Scope:
        return Scope(self.cell, (*self.frames, row), every(self.path, row.exists))

    def aside(self) -> Scope:
        """For a formula that is only spoken of, and not evaluated."""
        return Scope(Cell(self.cell.item, self.cell.row), self.frames)

    def stop(self, condition: Term) -> None:
        self.cell.stops = some(self.cell.stops, every(self.path, condition))

    def refuse(self, condition: Term) -> None:
        self.cell.refuses = some(self.cell.refuses, every(self.path, condition))

    def settles(self, site: Any, *terms: Term) -> None:
        self.cell.inner[site] = some(self.cell.inner.get(site, (False,))[0], self.path), terms


def ancestry(items: Mapping[str, Item], table: str | None) -> list[str]:
    """The table's ancestors, outermost first, then itself."""
    return [*ancestry(items, items[table].table), table] if table else []
