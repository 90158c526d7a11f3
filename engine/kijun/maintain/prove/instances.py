"""What is so of every row of a table, said of the row that a question is about."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Any

from kijun.lower import core
from kijun.maintain.prove.cells import AnyRow, Scope
from kijun.maintain.prove.items import Edited, Encoder
from kijun.maintain.prove.terms import ZERO, Term, compare, every, implies, negate, some


def instances(encoder: Encoder, row: AnyRow, among: Collection[str]) -> Iterator[Term]:
    """For the folds and the unknowns whose variables are `among` those of the question."""
    rows, shared = list(row.lineage()), encoder.shared
    for value, (node, scope, found) in list(shared.folds.items()):
        if value in among and (own := _own_row(node, scope, rows)):
            yield from _of_fold(encoder, node, scope, own, value, found)
    for x, (unknown, at_an_end) in list(shared.ends.items()):
        if x in among:
            sides = _InRows(encoder, unknown.item.key, rows).sides(unknown.item.key, unknown.row)
            yield implies(at_an_end, negate(sides.stops))


def _own_row(node: core.Fold, scope: Scope, rows: Collection[AnyRow]) -> AnyRow | None:
    return next((row for row in rows if node.rows.tables == (row.table,) and row.parent is scope.row(node.rows)), None)


def _of_fold(encoder: Encoder, node: core.Fold, scope: Scope, row: AnyRow, value: str, found: str) -> Iterator[Term]:
    counts, body, _ = encoder.in_row(node, scope.aside().inside(row))
    counts = every(row.exists, counts)
    if node.kind == "sum":  # it has the sign of this row's term, unless some row's has the other
        for sign, opposite in ("<>", "><"):
            other = encoder.any_row(node.rows, scope.aside())
            also, term, _ = encoder.in_row(node, scope.aside().inside(other))
            offset = every(other.exists, also, compare(opposite, term, ZERO))
            yield implies(every(counts, compare(sign, body, ZERO)), some(compare(sign, value, ZERO), offset))
    elif node.kind != "mean":
        sign = {"min": "<=", "max": ">="}.get(node.kind, "") if node.by is None else ""
        yield implies(counts, every(found, compare(sign, value, body) if sign else True))


class _InRows(Edited):
    """An equation's sides, where each fold that reads every row is seen to read these."""

    def __init__(self, base: Encoder, key: str, rows: Collection[AnyRow]) -> None:
        node = base.core.nodes[key]
        assert isinstance(node, core.Solve)
        super().__init__(base, base.core, node.trial)
        self.rows = rows

    def folded_row(self, node: core.Fold, scope: Scope, site: Any) -> AnyRow:
        reads_all = node.kind in ("sum", "mean") or (node.kind in ("min", "max") and node.by is None)
        return (_own_row(node, scope, self.rows) if reads_all else None) or super().folded_row(node, scope, site)
