"""A figure's marks, worked out for one case."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from operator import getitem
from typing import Any

from kijun.backends.python.runtime import Row
from kijun.evaluate.run import Evaluator
from kijun.evaluate.trace import NO_VALUE, Trace
from kijun.language.model import Mark, Rule, Table
from kijun.language.tolerance import close
from kijun.language.tree import Node
from kijun.language.units import Unit

_LARGEST = 1e100


@dataclass(frozen=True)
class Piece:
    """A mark in one row, or in a run of rows that look alike. An outline's values are in the unit of the axis.

    A threshold has no place on the axis: it starts and ends at minus infinity.
    """

    top: float
    bottom: float
    values: tuple[Any, ...]
    name: str = ""


@dataclass(frozen=True)
class Series:
    mark: Mark
    pieces: list[Piece]


def series_of(trace: Trace, lang: str) -> list[Series]:
    """The marks that have something to show. They are computed on rows of their own, so the trace stays as it is."""
    program = trace.program
    if program.figure is None:
        return []
    scratch = Trace(trace.code, Evaluator(trace.code).root(trace.given), trace.given, trace.files)
    unfounded, found = _unfounded(trace), []
    for mark in program.figure.marks:
        # The ground and the body are drawn in any case: they show why a limit is broken.
        if mark.draw in ("column", "outline") or unfounded.isdisjoint(program.closure(*mark.uses)):
            pieces = sorted(_pieces(scratch, mark, program.figure.unit, lang), key=lambda piece: piece.top)
            found.append(Series(mark, _joined(pieces, mark)))
    found = [series for series in found if series.pieces]
    return found if any(series.mark.ends for series in found) else []


def _unfounded(trace: Trace) -> set[str]:
    """What is computed only for outputs that are withheld or weren't asked for."""
    program = trace.program
    broken = [outcome.check for outcome in trace.outcomes if outcome.check.level == "limit" and not outcome.passed]
    known = [key for key in program.outputs if any(trace.known(key, r) for r in trace.rows(program.items[key].table))]
    standing = [key for key in known if not any(key in check.guards for check in broken)]
    idle = (program.items[key] for key in program.closure(*program.outputs) - program.closure(*standing))
    return {item.key for item in idle if isinstance(item, Rule) or (isinstance(item, Table) and item.form != "input")}


def _pieces(scratch: Trace, mark: Mark, axis: Unit, lang: str) -> Iterator[Piece]:
    def computed(part: Node | str, row: Row, unit: Unit | None = None) -> Any:
        return scratch.code.probe(part, unit, (row,))(getitem, row)

    try:
        within = computed(mark.table, scratch.root) if mark.table else [scratch.root]
    except NO_VALUE:
        return
    for row in within:
        with suppress(*NO_VALUE):
            if mark.when and not computed(mark.when, row):
                continue
            ends = [computed(end, row, axis) for end in mark.ends]
            values = [computed(node, row, axis if mark.draw == "outline" else None) for node in mark.values]
            sound = all(math.fabs(x) < _LARGEST for x in (*ends, *values) if not isinstance(x, str))
            if sound and not ends:
                yield Piece(-math.inf, -math.inf, tuple(values))
            elif sound and (len(ends) == 1 or (ends[0] < ends[1] and not close(*ends))):
                yield Piece(ends[0], ends[-1], tuple(values), scratch.row_name(row, lang) * (mark.draw == "column"))


def _joined(pieces: list[Piece], mark: Mark) -> list[Piece]:
    runs: list[Piece] = []
    for piece in pieces:
        last = runs[-1] if runs else None
        alike = last and (last.values, last.name) == (piece.values, piece.name) and len(set(piece.values)) < 2
        if last and alike and (close(last.bottom, piece.top) or (piece.top < last.bottom and mark.draw != "column")):
            runs[-1] = replace(last, bottom=max(last.bottom, piece.bottom))
        else:
            runs.append(piece)
    return runs
