"""A method with most of its inputs bound once, evaluated for values of the rest."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from kijun.backends.python.runtime import Row
from kijun.evaluate.findings import Finding, plain_number, unmet
from kijun.evaluate.run import STATUS_OF_LEVEL, Evaluation, Evaluator, Run
from kijun.evaluate.trace import Trace
from kijun.language.errors import InputError, Problem, UnknownName, did_you_mean
from kijun.language.model import Check, Input, Item, say
from kijun.language.tables import TableData, Words
from kijun.language.tolerance import COMPARE
from kijun.read.foreign import is_bare
from kijun.studies.addresses import CELL, Address, address
from kijun.text.speech import LANGUAGES

if TYPE_CHECKING:
    from kijun.evaluate.compiled import Compiled

STATUSES = ("ok", "caution", "failed", "out_of_range", "invalid")
"""From best to worst."""
RANK_OF_LEVEL = {level: STATUSES.index(status) for level, status in {**STATUS_OF_LEVEL, "error": "invalid"}.items()}


@dataclass(frozen=True, slots=True)
class Point:
    """One evaluation without its trace. A finding says which check failed, and not with which values."""

    inputs: tuple[Any, ...]
    values: Mapping[str, Any]
    findings: tuple[Finding, ...]
    """Worst first. Inputs that can't be evaluated have findings of the level `error` alone."""

    @property
    def status(self) -> str:
        return STATUSES[RANK_OF_LEVEL[self.findings[0].level]] if self.findings else "ok"


class Study:
    def __init__(
        self,
        method: Compiled,
        inputs: Mapping[str, Any],
        varied: Iterable[str],
        outputs: Iterable[str] | None,
        whole: bool = True,
    ) -> None:
        """Unless they are `whole`, the inputs may leave out some that are required."""
        if not isinstance(inputs, Mapping):
            raise InputError(Problem("the inputs must be a mapping from names to values"))
        self.method, evaluator = method, method.evaluator
        self.evaluator, self.program, self.plan = evaluator, evaluator.program, evaluator.plan(outputs)
        self.addresses = tuple(address(evaluator.binder, text) for text in varied)
        self.files = {key: value for key, value in inputs.items() if isinstance(value, TableData)}
        self.fixed = self._bound(inputs, self.plan.required if whole else ())
        self.remarks = tuple(evaluator.cautions_of(self.files, self.plan))
        self.ordered = self._ordered()

    def _ordered(self) -> list[str]:
        """The tables of intervals whose rows a varied cell may put out of order."""
        tables = dict.fromkeys(at.item.table for at in self.addresses if at.item.table)
        return [key for key in tables if self.program.table(key).intervals]

    def varying(self, addresses: Sequence[Address]) -> Study:
        """The same inputs with others varied, which must make them whole."""
        study, varied = copy.copy(self), {at.text for at in addresses}
        study.addresses = tuple(addresses)
        study.ordered = study._ordered()
        if missing := [key for key in self.plan.required if key not in self.fixed and key not in varied]:
            raise InputError(*self.evaluator.binder.missing(missing, {}))
        _check_rows(addresses, self.fixed)
        return study

    def _bound(self, inputs: Mapping[str, Any], required: Iterable[str]) -> dict[str, Any]:
        binder, varied = self.evaluator.binder, {at.text for at in self.addresses}
        cells = [address(binder, name) for name in inputs if CELL.fullmatch(str(name)) and name not in varied]
        addresses = (*self.addresses, *cells)
        varied, tables = {at.text for at in addresses}, {at.item.table for at in addresses if at.item.table}
        rest = {name: value for name, value in inputs.items() if name not in varied and name not in tables}
        fixed = binder.bind(rest, [key for key in required if key not in varied and key not in tables])
        problems: list[Problem] = []
        for key in sorted(tables):
            fixed[key] = binder.table(self.program.table(key), inputs.get(key) or [], problems, None)
        if problems := [problem for problem in problems if problem.field not in varied]:
            raise InputError(*problems)
        _check_rows(addresses, fixed)
        for at in cells:
            place(fixed, at, at.value(inputs[at.text]))
        for key in {at.item.table for at in cells if at.item.table} - {at.item.table for at in self.addresses}:
            if self.program.table(key).intervals:
                check_order(self.evaluator, key, fixed[key])
        return fixed

    def readings(self) -> dict[str, Any]:
        """Those that are the same at every point."""
        varied = {at.text for at in self.addresses}
        return {i.key: self.fixed.get(i.key, i.default) for i in self.plan.readings if i.key not in varied}

    def require_output(self, name: str) -> None:
        if name not in self.plan.outputs:
            hint = did_you_mean(str(name), self.plan.outputs) or f"it has {', '.join(self.plan.outputs)}"
            raise UnknownName(Problem(f"this result has no output {name}", hint=hint))

    def given(self, values: Sequence[Any]) -> dict[str, Any]:
        """All the inputs, with a value for each address. Raises InputError."""
        given = dict(self.fixed)
        for at, written in zip(self.addresses, values, strict=True):
            place(given, at, at.value(written))
        for key in self.ordered:
            check_order(self.evaluator, key, given[key])
        return given

    def evaluation(self, values: Sequence[Any]) -> Evaluation:
        """With the trace, and findings in full."""
        return self.evaluator.run(self.given(values), self.plan, self.files)

    def point(self, values: Sequence[Any]) -> Point:
        try:
            done = self.evaluator.run(self.given(values), self.plan, self.files, BriefRun)
        except InputError as error:
            return Point(tuple(values), dict.fromkeys(self.plan.outputs), error_findings(error))
        return Point(tuple(values), done.values, done.findings)


def _check_rows(addresses: Iterable[Address], given: Mapping[str, Any]) -> None:
    for at in addresses:
        if at.item.table and at.row >= (count := len(given.get(at.item.table, ()))):
            message = f"{at.text}: {at.item.table} has {count} row{'s' * (count != 1)}"
            raise InputError(Problem(message, hint="rows count from 0", field=at.text))


def with_units(evaluator: Evaluator, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """The inputs with each bare number marked as being in its declared unit."""
    marked = dict(inputs)
    for name, value in inputs.items():
        item = evaluator.binder.inputs.get(name)
        if isinstance(item, Input) and item.unit.terms and is_bare(value):
            marked[name] = f"{Address(name, item).value(value)!r} {item.unit.text}"
    return marked


def place(given: dict[str, Any], at: Address, value: Any) -> None:
    """Sets a value, or removes it if it is None. A table's rows are copied first, since they are shared."""
    holder = given
    if at.item.table:
        rows = given[at.item.table] = list(given[at.item.table])
        holder = rows[at.row] = dict(rows[at.row])
    if value is None:
        holder.pop(at.item.name, None)
    else:
        holder[at.item.name] = value


def check_order(evaluator: Evaluator, key: str, rows: Sequence[Mapping[str, Any]]) -> None:
    top, unit = evaluator.program.table(key).origin, evaluator.binder.columns[key]["bottom"].unit.pretty
    for index, row in enumerate(rows):
        if COMPARE["<="](row["bottom"], top):
            field = f"{key}[{index}].bottom"
            raise InputError(Problem(f"{field} isn't beyond the row's top, {plain_number(top)} {unit}", field=field))
        top = row["bottom"]


def brief_failure(check: Check) -> Finding:
    messages = {lang: unmet(check, lang) for lang in LANGUAGES}
    return Finding(check.name, check.level, messages["en"], messages)


def brief_refusal(rule: Item, reason: Words) -> Finding:
    messages = {lang: f"{say(rule.about.title, lang) or rule.name}: {say(reason, lang)}" for lang in LANGUAGES}
    return Finding(rule.key, "limit", messages["en"], messages)


class BriefRun(Run):
    """Its findings don't depend on the values, so that many evaluations share them."""

    @staticmethod
    def failed(trace: Trace, check: Check, rows: Sequence[Row]) -> Finding:
        return brief_failure(check)

    @staticmethod
    def refused(trace: Trace, rule: Item, row: Row, reason: Words) -> Finding:
        return brief_refusal(rule, reason)

    def contradiction(self, errors: Sequence[Finding]) -> InputError:
        return _Contradiction(errors)


class _Contradiction(InputError):
    def __init__(self, findings: Sequence[Finding]) -> None:
        super().__init__(*(finding.said for finding in findings))
        self.findings = tuple(dict.fromkeys(findings))

    def __reduce__(self) -> tuple[Any, ...]:
        return _Contradiction, (self.findings,)


def error_findings(error: InputError) -> tuple[Finding, ...]:
    if isinstance(error, _Contradiction):
        return error.findings
    return tuple(Finding(problem.field or "inputs", "error", problem.said()[0]) for problem in error.problems)
