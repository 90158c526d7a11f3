"""One block of evaluations, judged in the evaluator's order: errors, limits, outputs, design checks and cautions."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from kijun.backends.numpy.forms import Arrays
from kijun.backends.numpy.frames import Frame, Groups
from kijun.backends.numpy.values import (
    ABSENT,
    FALSE,
    FAULT,
    NAN,
    TRUE,
    Array,
    Stops,
    Values,
    both,
    either,
    filler,
    merged,
    only,
    taken,
)
from kijun.evaluate.findings import Finding
from kijun.evaluate.run import Planned
from kijun.language.model import Input, Rule, Table
from kijun.language.tolerance import COMPARE
from kijun.lower import core
from kijun.studies.study import Study, brief_failure, brief_refusal


class Inputs:
    """A study's fixed inputs as numpy values, made once for all its blocks."""

    def __init__(self, study: Study) -> None:
        self.study, self.arrays = study, Arrays(study.method.code.core)
        self.singles: dict[str, Values] = {}
        self.tables: dict[str, dict[str, Values]] = {}
        for item in study.program.inputs:
            if isinstance(item, Input):
                data, stops = self.encoded(item, [study.fixed.get(item.key, item.default)])
                self.singles[item.key] = data[0], None if stops is None else stops[0]
            elif item.key in study.plan.needed or item.key in study.ordered:
                rows, columns = study.fixed.get(item.key, ()), study.evaluator.binder.columns[item.key].values()
                self.tables[item.key] = {
                    c.key: self.encoded(c, [r.get(c.name, c.default) for r in rows]) for c in columns
                }
        needed = [study.program.items[key] for key in study.plan.needed]
        self.rows = sum(len(study.fixed.get(key, ())) for key in self.tables)
        self.rows += sum(len(item.parts) for item in needed if isinstance(item, Table) and item.is_data)

    def encoded(self, item: Input, values: Sequence[Any]) -> Values:
        empty, absent = filler(item.type), np.array([value is None for value in values], bool)
        if item.type in ("choice", "text"):
            values = [None if value is None else self.arrays.words[value] for value in values]
        return np.array([empty if value is None else value for value in values], empty.dtype), only(ABSENT, absent)

    def root(self, size: int, varied: Sequence[Values]) -> tuple[Frame, Array]:
        """The block's root frame, and the evaluations in which a varied cell puts a table out of order."""
        root, disordered = self.arrays.root(size), FALSE
        root.update(self.singles)
        pairs = list(zip(self.study.addresses, varied, strict=True))
        root.update({at.item.key: values for at, values in pairs if not at.item.table})
        for key, columns in self.tables.items():
            table, count = self.study.program.table(key), len(self.study.fixed.get(key, ()))
            frame = root.child(key, np.arange(size).repeat(count))
            root[key] = frame, None if key in self.study.fixed else ABSENT
            for column, (data, stops) in columns.items():
                cells = [(at.row, values) for at, values in pairs if at.item.key == column]
                frame[column] = _repeated(data, stops, size, cells)
            if table.intervals:
                bottoms = frame[f"{key}.bottom"][0]
                frame[f"{key}.top"] = (tops := np.roll(bottoms, 1)), None
                tops[:: count or 1] = table.origin
                if key in self.study.ordered:
                    disordered = either(disordered, COMPARE["<="](bottoms, tops).reshape(size, count).any(axis=1))
                else:
                    frame.bottoms = bottoms[:count]
        return root, disordered


def _repeated(data: Array, stops: Stops, size: int, cells: Sequence[tuple[int, Values]]) -> Values:
    data = np.tile(data, (size, 1))
    if stops is None and not cells:
        return data.ravel(), None
    stops = np.tile(np.zeros(data.shape[1], np.int32) if stops is None else stops, (size, 1))
    for row, (varied, absent) in cells:
        data[:, row], stops[:, row] = varied, 0 if absent is None else absent
    return data.ravel(), stops.ravel() if stops.any() else None


class Block:
    """`findings` pairs each finding with the evaluations that have it. The evaluator must decide those `in_doubt`."""

    def __init__(self, inputs: Inputs, size: int, varied: Sequence[Values]) -> None:
        self.study, self.refusals = inputs.study, inputs.arrays.refusals
        self.findings: list[tuple[Finding, Array]] = []
        self.withheld: dict[str, Array] = dict.fromkeys(self.study.plan.outputs, FALSE)
        self.values: dict[str, tuple[Array, Array, Groups | None]] = {}
        """Each output's values and where they are absent; for a row output, with each evaluation's rows."""
        self.stops: list[tuple[Stops, Iterable[str]]] = []
        with np.errstate(all="raise", under="ignore"):
            self.root, self.in_doubt = inputs.root(size, varied)
            try:
                self.judge()
            finally:
                self.root.release()

    def judge(self) -> None:
        checks, withheld = self.study.plan.checks, self.withheld
        disordered, contradicted = self.in_doubt, reduce(either, map(self.check, checks["error"]), FALSE)
        for planned in checks["limit"]:
            self.withhold(self.check(planned), planned.guards)
        self.settle()
        for name in self.study.plan.outputs:
            stops = self.output(name)
            self.stops.append((stops, (name,)))
        self.settle()
        for planned in checks["verify"] + checks["caution"]:
            read = (withheld.get(name, FALSE) for name in planned.reads)
            self.check(planned, ~reduce(either, read, self.all_withheld(planned.guards)))
        self.settle()
        self.withhold(contradicted, list(withheld))
        self.in_doubt = either(disordered, both(self.in_doubt, ~contradicted))

    def output(self, key: str) -> Stops:
        table, groups, unbuilt = self.study.program.items[key].table, None, None
        if table is None:
            data, stops = self.root[key]
        else:
            inner, groups, unbuilt = self.root.scope.within(self.rows_of(table))
            data, stops = inner.read(key, 1, ())
        absent = FALSE if stops is None or not self.study.program.items[key].optional else stops == ABSENT
        self.values[key], stops = (data, absent, groups), only(stops, ~absent)
        return merged(unbuilt, groups.first_stop(stops)) if groups else stops

    def rows_of(self, table: str) -> core.Rows:
        code = self.study.method.code
        return core.Rows(tuple(code.item(slot).key for slot in code.path(table)), 0, ())

    def check(self, planned: Planned, counts: Array = TRUE) -> Array:
        check = planned.check
        if check.table is None:
            failed, stops = _failed(self.root[check.key])
        else:
            rows = self.rows_of(check.table)
            if self.root[rows.tables[0]][1] is ABSENT:
                return FALSE
            inner, groups, unbuilt = self.root.scope.within(rows)
            failed, stops = _failed(inner.read(check.key, 1, ()))
            failed, stops = groups.first(failed)[0], merged(unbuilt, _sole(groups, stops))
            failed = failed if unbuilt is None else failed & (unbuilt == 0)
        if stops is not None and check.level == "error":
            self.in_doubt = either(self.in_doubt, stops < 0)
        self.stops.append((only(stops, counts), planned.guards))
        if not (failed := both(failed, counts)).any():
            return FALSE
        self.findings.append((brief_failure(check), failed))
        return failed

    def all_withheld(self, outputs: Iterable[str]) -> Array:
        return reduce(both, (self.withheld[name] for name in outputs))

    def withhold(self, where: Array, outputs: Iterable[str]) -> None:
        for name in outputs:
            self.withheld[name] = either(self.withheld[name], where)

    def settle(self) -> None:
        live = [(only(stops, ~self.all_withheld(names)), names) for stops, names in self.stops if stops is not None]
        self.stops = []
        for stops, names in live:
            if stops is not None:
                self.in_doubt = either(self.in_doubt, stops < 0)
            if stops is not None and self.refusals:
                for (key, case), code in self.refusals.items():
                    rule = self.study.program.items[key]
                    if isinstance(rule, Rule) and (where := stops == code).any():
                        self.findings.append((brief_refusal(rule, rule.refusal(case)), where))
                self.withhold(stops > 0, names)


def _failed(check: Values) -> Values:
    """A check that doesn't apply is absent."""
    passed, stops = check
    failed = FALSE if passed is NAN else ~passed
    return (failed, None) if stops is None else (both(failed, stops == 0), only(stops, stops != ABSENT))


def _sole(groups: Groups, stops: Stops) -> Stops:
    """Each group's stop, or a fault where its members stop for different reasons."""
    if (first := groups.first_stop(stops)) is None:
        return None
    differs = (stops != 0) & (stops != taken(first, groups.owners))
    return merged(only(FAULT, groups.first(differs)[0]), first)
