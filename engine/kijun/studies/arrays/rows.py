"""All the rows of a study: split into blocks, with those that a block can't settle given to the evaluator."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from kijun.backends.numpy.frames import TooBig
from kijun.backends.numpy.values import NAN, Array, all_ones, either, spread
from kijun.evaluate.findings import Finding
from kijun.language.errors import InputError
from kijun.studies.arrays.block import Block, Inputs
from kijun.studies.arrays.columns import Column
from kijun.studies.study import RANK_OF_LEVEL, Point, Study, error_findings

BLOCK = 131_072
"""Long enough to spread the cost of each call, and short enough to stay in the processor's cache."""
_INVALID = RANK_OF_LEVEL["error"]

Findings = tuple[Finding, ...]


class Rows:
    """`ranks` index STATUSES. A number that is missing is NaN, and any other None. A row output's values are lists."""

    def __init__(self, study: Study, columns: Sequence[Column], size: int) -> None:
        self.study, self.columns, self.size = study, columns, size
        self.inputs = Inputs(study)
        outputs = {name: study.program.items[name] for name in study.plan.outputs}
        kinds = {name: float if item.type == "number" and not item.table else object for name, item in outputs.items()}
        self.values: dict[str, Array] = {name: np.empty(size, kind) for name, kind in kinds.items()}
        self.ranks = np.full(size, RANK_OF_LEVEL["caution"] if study.remarks else 0, np.int8)
        self._found: list[tuple[slice, list[tuple[Finding, Array]]]] = []
        self._impossible: list[tuple[Column, Array]] = []
        self._settled: dict[int, Findings] = {}
        start, self._longest = 0, max(1, BLOCK // (3 * self.inputs.rows + 1))
        while start < size:
            self._block(slice(start, start := min(start + self._longest, size)))
        for column in columns:
            self._void(np.fromiter(column.errors, np.intp))
        self._unread = [column.errors for column in columns]
        del self.columns, self.inputs

    def _block(self, rows: slice) -> None:
        size, words = rows.stop - rows.start, self.inputs.arrays.words
        read = [column.block(rows, words) for column in self.columns]
        try:
            block = Block(self.inputs, size, [values for values, _ in read])
        except (TooBig, ArithmeticError, RecursionError) as fault:  # a clip's ends overflow, or rules nest deeply
            self._longest = size // 2 + 1 if isinstance(fault, TooBig) else self._longest
            middle = (rows.start + rows.stop) // 2
            for half in (slice(rows.start, middle), slice(middle, rows.stop)) if size > 1 else ():
                self._block(half)
            return self._evaluate(rows.start) if size == 1 else None
        for name, (data, absent, groups) in block.values.items():
            values, withheld = self.values[name][rows], block.withheld[name]
            if values.dtype == float:  # a float with every bit set is NaN, so this copies and withholds in one pass
                np.bitwise_or(data.view(np.int64), all_ones(either(withheld, absent)), out=values.view(np.int64))
                continue
            is_word = data is not NAN and self.study.program.items[name].type in ("choice", "text")
            data = spread(data, groups.total if groups else size)
            plain = np.array([None, *words], object).take(data, mode="clip") if is_word else data.astype(object)
            plain[spread(absent, len(plain))] = None
            values[:] = np.fromiter(map(list, np.split(plain, groups.starts[1:])), object) if groups else plain
            values[spread(withheld, size)] = None
        ranks = self.ranks[rows]
        for finding, where in block.findings:
            np.maximum(ranks, where.view(np.int8) * np.int8(RANK_OF_LEVEL[finding.level]), out=ranks)
        self._found.append((rows, block.findings))
        in_doubt = block.in_doubt
        for column, (_, bad) in zip(self.columns, read, strict=True):
            if bad.ndim:
                index, in_doubt = bad.nonzero()[0] + rows.start, in_doubt & ~bad
                self._impossible.append((Column(column.at, column.data[index]), index))
                self._void(index)
        for row in (spread(in_doubt, size).nonzero()[0] + rows.start).tolist() if in_doubt.any() else ():
            self._evaluate(row)
        return None

    def _void(self, index: Array) -> None:
        self.ranks[index] = _INVALID
        for values in self.values.values():
            values[index] = None

    def _evaluate(self, row: int) -> None:
        if not any(row in column.errors for column in self.columns):
            point = self.study.point([column.value(row) for column in self.columns])
            self.ranks[row] = RANK_OF_LEVEL[point.findings[0].level] if point.findings else 0
            self._settled[row] = point.findings
            for name, value in point.values.items():
                self.values[name][row] = value

    def findings(self) -> tuple[list[Findings], Array]:
        """The different sets of findings, and each row's index among them."""
        sets: dict[Findings, int] = {}
        index = np.zeros(self.size, np.intp)
        for rows, found in self._found:
            combinations, local = _combinations(found, rows.stop - rows.start)
            numbers = [sets.setdefault(self._ordered(combination), len(sets)) for combination in combinations]
            index[rows] = np.array(numbers).take(local)
        errors: dict[int, Findings] = {}
        for row, error in self._errors():
            errors[row] = errors.get(row, ()) + error
        for row, findings in (self._settled | errors).items():
            index[row] = sets.setdefault(findings, len(sets))
        return list(sets), index

    def _ordered(self, findings: Findings) -> Findings:
        errors = [finding for finding in findings if finding.level == "error"]
        kept = dict.fromkeys(errors or (*findings, *self.study.remarks))
        return tuple(sorted(kept, key=lambda finding: -RANK_OF_LEVEL[finding.level]))

    def _errors(self) -> Iterator[tuple[int, Findings]]:
        for errors in self._unread:
            yield from ((row, error_findings(error)) for row, error in errors.items())
        for column, index in self._impossible:
            distinct, which = np.unique(column.data, return_inverse=True)
            reasons = [_refusal(column, value) for value in distinct.tolist()]
            yield from zip(index.tolist(), map(reasons.__getitem__, which.tolist()), strict=True)

    def points(self, inputs: Sequence[Sequence[Any]]) -> list[Point]:
        sets, index = self.findings()
        outputs = [[None if value != value else value for value in values.tolist()] for values in self.values.values()]
        return [
            Point(given, dict(zip(self.values, values, strict=True)), sets[number])
            for given, values, number in zip(
                zip(*inputs, strict=True), zip(*outputs, strict=True), index.tolist(), strict=True
            )
        ]


def _refusal(column: Column, value: float) -> Findings:
    try:
        column.at.value(value)
    except InputError as error:
        return error_findings(error)
    return (Finding(column.at.text, "error", f"{column.at.text}: {value!r} isn't possible"),)


def _combinations(found: Sequence[tuple[Finding, Array]], size: int) -> tuple[list[Findings], Array]:
    combinations: list[Findings] = [()]
    index = np.zeros(size, np.intp)
    for finding, where in found:
        index = 2 * index + where
        present = np.bincount(index) > 0
        combinations = [combinations[n // 2] + (finding,) * (n % 2) for n in present.nonzero()[0].tolist()]
        index = (present.cumsum() - 1).take(index)
    return combinations, index
