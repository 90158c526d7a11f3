"""What a program is made of as logic: rows that stand for any row, and each item's value in one of them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

from kijun.language.model import Item
from kijun.lower import core
from kijun.maintain.prove.terms import ZERO, Term, every, some


@dataclass(eq=False)
class AnyRow:
    """Any one row of a table, if `exists` holds. The root has no table."""

    table: str | None = None
    parent: AnyRow | None = None
    source: AnyRow | None = None
    """The row that it was clipped from."""
    parts: list[tuple[Term, AnyRow | None]] = field(default_factory=list)
    """For each part of a derived table: whether it made this row, and from which row."""
    exists: Term = True

    def linked(self, link: str) -> AnyRow:
        if link == "root":
            return self.parent.linked(link) if self.parent else self
        return getattr(self, link)  # type: ignore[no-any-return]

    def lineage(self) -> Iterator[AnyRow]:
        yield self
        for row in (*(source for _, source in self.parts), self.parent):
            yield from row.lineage() if row else ()


@dataclass(frozen=True)
class Guarded:
    """One use of a guard, which `fails` where it is reached and doesn't hold. It sees `depth` frames."""

    formula: core.Formula
    guard: core.Guard
    fails: Term
    depth: int


@dataclass(eq=False)
class Cell:
    item: Item
    row: AnyRow
    value: Term = ZERO
    given: Term = True
    stops: Term = False
    """Evaluating it ends in an error."""
    refuses: Term = False
    ended: Term = False
    """It comes to a `Stop` of its own."""
    reads: list[tuple[Cell, Term]] = field(default_factory=list)
    """Each cell that it reads, and when."""
    guards: list[Guarded] = field(default_factory=list)
    is_sides: bool = False
    """It is no item's value, but the difference between the sides of its equation."""
    inner: dict[Any, tuple[Term, tuple[Term, ...]]] = field(default_factory=dict)
    """For each free value in it: when that is read, and the terms in any one row that settle it."""


@dataclass(frozen=True)
class Scope:
    """Where a part of a formula stands: in which cell, seeing which rows, and evaluated under what condition."""

    cell: Cell
    frames: tuple[AnyRow, ...]
    path: Term = True

    def row(self, of: core.Read | core.Rows) -> AnyRow:
        return reduce(AnyRow.linked, of.path, self.frames[of.frame])

    def where(self, *conditions: Term) -> Scope:
        return Scope(self.cell, self.frames, every(self.path, *conditions))

    def inside(self, row: AnyRow) -> Scope:
        return Scope(self.cell, (*self.frames, row), every(self.path, row.exists))

    def aside(self) -> Scope:
        """For a formula that is only spoken of, and not evaluated."""
        return Scope(Cell(self.cell.item, self.cell.row), self.frames)

    def stop(self, condition: Term) -> None:
        if condition is not False:
            self.cell.stops = some(self.cell.stops, every(self.path, condition))

    def refuse(self, condition: Term) -> None:
        if condition is not False:
            self.cell.refuses = some(self.cell.refuses, every(self.path, condition))

    def settles(self, site: Any, *terms: Term) -> None:
        self.cell.inner[site] = some(self.cell.inner.get(site, (False,))[0], self.path), terms


def ancestry(items: Mapping[str, Item], table: str | None) -> list[str]:
    """The table's ancestors, outermost first, then itself."""
    return [*ancestry(items, items[table].table), table] if table else []
