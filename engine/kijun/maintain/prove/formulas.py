"""The core's nodes as terms. A fold or a neighbour is a free value, held only to what some row must show."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import reduce
from typing import Any

from kijun.lower import core
from kijun.lower.items import Core
from kijun.maintain.prove.arithmetic import Arithmetic
from kijun.maintain.prove.cells import AnyRow, Cell, Guarded, Scope
from kijun.maintain.prove.terms import (
    UNITY,
    ZERO,
    Term,
    Theory,
    choose,
    compare,
    every,
    implies,
    is_truth,
    is_whole,
    negate,
    some,
)


@dataclass
class Shared:
    """What a program and its mutants have in common."""

    theory: Theory
    arithmetic: Arithmetic
    running: dict[str, dict[str, list[Term]]]
    """For each item that rests on its own value in another row: those values, each with what is known of it."""
    signs: dict[str, str] = field(default_factory=dict)
    """How such an item compares with 0 in every row, where that is proved."""
    free: dict[Any, tuple[str, ...]] = field(default_factory=dict)
    rows: dict[Any, AnyRow] = field(default_factory=dict)
    folds: dict[str, tuple[core.Fold, Scope, str]] = field(default_factory=dict)
    """By its value: each fold, where it stands, and whether any row counts."""
    ends: dict[str, tuple[Cell, Term]] = field(default_factory=dict)
    """By its value: each equation's unknown, and whether it is at an end of its range."""


class Formulas(ABC):
    def __init__(self, lowered: Core, shared: Shared) -> None:
        self.core, self.items, self.shared, self.theory = lowered, lowered.program.items, shared, shared.theory

    @abstractmethod
    def cell(self, key: str, row: AnyRow) -> Cell: ...

    @abstractmethod
    def new_row(self, table: str, parent: AnyRow) -> AnyRow: ...

    def site(self, node: core.Fold) -> Any:
        """Equal for folds that have one value, wherever they stand."""
        return replace(node.written, fallback=None) if node.written else node  # type: ignore[call-arg]

    def read(self, key: str, row: AnyRow, scope: Scope, needed: bool = True) -> Cell:
        cell = self.cell(key, row)
        scope.cell.reads.append((cell, scope.path))
        scope.stop(some(cell.stops, negate(cell.given)) if needed and cell.given is not True else cell.stops)
        scope.refuse(cell.refuses)
        return cell

    def any_row(self, rows: core.Rows, scope: Scope, site: Any = None) -> AnyRow:
        """One of the rows: the same for the same `site`, and with none a new one."""
        row = scope.row(rows)
        for table in rows.tables:
            self.read(table, row, scope.where(row.exists))
            row = self.row_at(table, row, site and (scope.cell.item.key, site))
        return row

    def row_at(self, table: str, parent: AnyRow, site: Any) -> AnyRow:
        if site is None:
            return self.new_row(table, parent)
        if (key := (site, table, parent)) not in self.shared.rows:
            self.shared.rows[key] = self.new_row(table, parent)
        return self.shared.rows[key]

    def named(self, node: core.Node, scope: Scope) -> Term:
        value = self.term(node, scope)
        return ZERO if value is None else self.theory.name(value)

    def term(self, node: core.Node, scope: Scope) -> Term | None:
        """None where it never has a value."""
        match node:
            case core.Constant(None):
                scope.cell.given = every(scope.cell.given, negate(scope.path))
                return None
            case core.Constant(bool(truth)):
                return truth
            case core.Constant(value):
                return self.theory.option(value) if isinstance(value, str) else self.shared.arithmetic.of(value)
            case core.Read(key):
                return self.read(key, scope.row(node), scope).value
            case core.Given(read):
                return self.read(read.key, scope.row(read), scope, needed=False).given
            case core.Formula():
                return self.formula(node, scope)
            case core.Logic(word, operands):
                parts = []
                for operand in operands:
                    parts.append(self.named(operand, scope))
                    scope = scope.where(parts[-1] if word == "and" else negate(parts[-1]))
                return (every if word == "and" else some)(*parts)
            case core.Choose():
                return self.choice(node, scope)
            case core.Stop(reason):
                (scope.refuse if reason == "refused" else scope.stop)(True)
                scope.cell.ended = some(scope.cell.ended, scope.path)
                return None
            case core.Noted(inner):
                return self.term(inner, scope)
            case core.Nearest():
                return self.nearest(node, scope)
            case core.Fold():
                return self.fold(node, scope)
            case core.Cells(cells):
                row = scope.frames[0]
                above, ways = replace(scope, frames=(row.linked("parent"),)), zip(cells, row.parts, strict=True)
                inside = ((cell, made, above.inside(source) if source else above) for cell, (made, source) in ways)
                return _first([(made, self.term(cell, there.where(made))) for cell, made, there in inside])
        raise NotImplementedError(node)

    def formula(self, node: core.Formula, scope: Scope) -> Term:
        operands = []
        for operand in node.operands:
            before = scope.cell.ended
            operands.append(self.named(operand, scope))
            if scope.cell.ended is not before:  # as a cap isn't read once its case has refused
                scope = scope.where(negate(self.theory.name(scope.cell.ended)))
        for guard in node.guards:
            if (fails := negate(self.shared.arithmetic.of(guard.exact, operands))) is not False:
                reached = every(scope.path, negate(scope.cell.stops), negate(scope.cell.refuses))
                scope.cell.guards.append(Guarded(node, guard, every(reached, fails), len(scope.frames)))
                scope.stop(fails)
        return self.shared.arithmetic.of(node.exact, operands, node.function)

    def choice(self, node: core.Choose, scope: Scope) -> Term | None:
        untaken: Term = True
        ways = []
        for when, value in (*node.branches, (core.TRUE, node.otherwise)):
            holds = self.named(when, scope.where(untaken))
            taken, untaken = (self.theory.name(every(untaken, term)) for term in (holds, negate(holds)))
            ways.append((taken, self.term(value, scope.where(taken))))
        return _first(ways)

    def unless(self, found: Term, value: Term, otherwise: core.Node, scope: Scope) -> Term | None:
        return _first([(found, value), (True, self.term(otherwise, scope.where(negate(found))))])

    def free(self, site: Any, *truths: bool) -> tuple[bool, tuple[str, ...]]:
        """Whether the site is new, and its variables."""
        if is_new := site not in self.shared.free:
            self.shared.free[site] = tuple(map(self.theory.variable, truths))
        return is_new, self.shared.free[site]

    def nearest(self, node: core.Nearest, scope: Scope) -> Term | None:
        key, row = node.read.key, scope.row(node.read)
        site, table, parent = (node.step, key, row), row.table or "", row.linked("parent")
        is_new, (value, found, stops, refuses) = self.free(site, self.items[key].type == "boolean", True, True, True)
        self.theory.plausible[found] = negate(found)
        self.read(table, parent, scope.where(parent.exists))
        if key in self.shared.running:  # to follow it from row to row would never end
            if is_new:
                known = [compare(self.shared.signs[key], value, ZERO)] if key in self.shared.signs else []
                self.theory.know(value, self.shared.running[key].setdefault(value, known))
            scope.stop(stops)
            scope.refuse(refuses)
            return self.unless(found, value, node.otherwise, scope)
        other = self.row_at(table, parent, (scope.cell.item.key, site))
        cell = self.read(key, other, scope.where(other.exists), needed=False)
        scope.where(other.exists).settles(site, cell.given, cell.value)

        def facts() -> list[Term]:
            witness = self.cell(key, self.new_row(table, parent))
            return [implies(found, every(witness.row.exists, witness.given, compare("==", value, witness.value)))]

        if is_new:
            self.theory.know(value, facts)
        return self.unless(found, value, node.otherwise, scope)

    def fold(self, node: core.Fold, scope: Scope) -> Term | None:
        site = self.site(node), scope.frames
        row = self.folded_row(node, scope, site)
        counts, body, by = self.in_row(node, inside := scope.inside(row))
        bearing = {"sum": (body,), "mean": (body, by)}.get(node.kind, (body, by, UNITY))
        inside.settles(site, *(every(counts, x) if is_truth(x) else choose(counts, x, ZERO) for x in bearing))
        is_new, (value, found) = self.free(site, is_truth(body), True)
        if is_new:
            self.shared.folds[value] = node, scope, found
            self.theory.know(value, lambda: self.witnessed(node, scope.aside(), value, found))
            counted = compare("==", found, counts) if is_truth(body) else every(found, counts)
            self.theory.plausible[value] = every(row.exists, counted, compare("==", value, body))
        return value if node.kind == "sum" else self.unless(found, value, node.otherwise, scope)

    def folded_row(self, node: core.Fold, scope: Scope, site: Any) -> AnyRow:
        return self.any_row(node.rows, scope, site)

    def in_row(self, node: core.Fold, scope: Scope) -> tuple[Term, Term, Term]:
        """Whether the innermost row counts, its value, and what it is weighted or ranked by."""
        scope = scope.where(counts := self.named(node.where, scope))
        return counts, self.named(node.value, scope), self.named(node.by, scope) if node.by else UNITY

    def witnessed(self, node: core.Fold, scope: Scope, value: str, found: str) -> Iterator[Term]:
        """What some row must show, for the fold to have this value."""
        for sign in {"sum": "<>", "mean": ("<=", ">=")}.get(node.kind, ("==",)):
            # Cells that are looked up by one key are in one row.
            site = (node.kind, node.where, scope.frames) if node.kind in ("first", "last") else None
            row = reduce(lambda parent, table: self.row_at(table, parent, site), node.rows.tables, scope.row(node.rows))
            counts, body, by = self.in_row(node, scope.inside(row))
            if node.kind == "sum":
                yield implies(compare(sign, value, ZERO), every(row.exists, counts, compare(sign, body, ZERO)))
                yield is_whole(value) if isinstance(body, Fraction) and body.denominator == 1 else True
            else:
                shows = some(compare(sign, body, value), node.kind == "mean" and compare("<", by, ZERO))
                yield implies(found, every(row.exists, counts, shows))


def _first(ways: Sequence[tuple[Term, Term | None]]) -> Term | None:
    """The value of the first way that is taken, among those that have one."""
    result = None
    for taken, value in reversed(ways):
        if value is not None:
            result = value if result is None else choose(taken, value, result)
    return result
