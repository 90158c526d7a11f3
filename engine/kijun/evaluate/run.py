"""One evaluation: input errors, then limits, then outputs, then design checks and cautions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from kijun.backends.python.code import Code
from kijun.backends.python.runtime import Intervals, Root, Row, Stop, descend
from kijun.evaluate.findings import Finding, failed_check, refusal
from kijun.evaluate.inputs import Binder, is_required
from kijun.evaluate.stops import stopped
from kijun.evaluate.trace import Outcome, Trace
from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.language.model import Check, Input, Rule
from kijun.language.tables import TableData
from kijun.read.quantities import remember

_GRAVITY = {"limit": 0, "verify": 1, "caution": 2}
STATUS_OF_LEVEL = {"limit": "out_of_range", "verify": "failed", "caution": "caution"}


@dataclass(frozen=True)
class Planned:
    check: Check
    slot: int
    path: tuple[int, ...]
    """The slots of the tables that lead to its rows."""
    guards: frozenset[str]
    reads: frozenset[str]
    """The outputs that it compares."""


@dataclass(frozen=True)
class Plan:
    """What some outputs need."""

    outputs: tuple[str, ...]
    needed: frozenset[str]
    required: tuple[str, ...]
    readings: tuple[Input, ...]
    checks: Mapping[str, tuple[Planned, ...]]
    """By level."""


@dataclass(frozen=True)
class Evaluation:
    values: dict[str, Any]
    findings: tuple[Finding, ...]
    readings: dict[str, str]
    trace: Trace
    withheld_by: Mapping[str, Sequence[Finding]]


class Evaluator:
    def __init__(self, code: Code) -> None:
        self.code, self.program, self.binder = code, code.program, Binder(code.program)
        self.plans: dict[tuple[str, ...], Plan] = {}
        self.unstated: dict[str | None, dict[int, Any]] = {}
        """By table: the defaults, and None for what is optional."""
        for item in (*self.program.inputs, *(c for table in self.binder.columns.values() for c in table.values())):
            remember(item.unit)
            if not is_required(item):
                self.unstated.setdefault(item.table, {})[code.slots[item.key]] = getattr(item, "default", None)

    def plan(self, outputs: Iterable[str] | str | None = None) -> Plan:
        program = self.program
        names = () if outputs is None else (outputs,) if isinstance(outputs, str) else tuple(dict.fromkeys(outputs))
        if plan := self.plans.get(names):
            return plan
        for name in names:
            if name not in program.outputs:
                hint = did_you_mean(str(name), program.outputs) or f"its outputs are {', '.join(program.outputs)}"
                place = getattr(name, "place", None)
                raise InputError(Problem(f"{program.id} has no output {name}", place, hint, field="outputs"))
        wanted = tuple(map(str, names)) or program.outputs
        checks = [self.planned(check, wanted) for check in program.checks if set(check.guards) & set(wanted)]
        needed = frozenset(program.closure(*wanted, *(planned.check.key for planned in checks)))
        inputs = [item for item in program.inputs if item.key in needed]
        self.plans[names] = plan = Plan(
            wanted,
            needed,
            tuple(item.key for item in inputs if is_required(item)),
            tuple(item for item in inputs if isinstance(item, Input) and item.reading),
            {level: tuple(p for p in checks if p.check.level == level) for level in ("error", *_GRAVITY)},
        )
        return plan

    def planned(self, check: Check, wanted: tuple[str, ...]) -> Planned:
        reads = self.program.closure(check.key) & set(self.program.outputs)
        guards = frozenset(check.guards).intersection(wanted)
        return Planned(check, self.code.slots[check.key], self.code.path(check.table), guards, frozenset(reads))

    def root(self, given: Mapping[str, Any]) -> Root:
        """A fresh root that holds the bound inputs, and computes anything else that is read from it."""
        slots, root = self.code.slots, Root(self.code.functions)
        root.update(self.unstated.get(None, ()))
        for key, value in given.items():
            root[slots[key]] = self.rows(key, value, root) if type(value) is list else value
        return root

    def rows(self, key: str, given: Sequence[Mapping[str, Any]], root: Root) -> list[Row]:
        table, slots, unstated = self.program.table(key), self.code.slots, self.unstated.get(key, {})
        columns = {name: slots[column.key] for name, column in self.binder.columns[key].items()}
        rows: list[Row] = Intervals() if table.intervals else []
        for index, cells in enumerate(given):
            row = Row(key, root)
            row.index, row.siblings = index, rows
            row.update(unstated)
            for name, value in cells.items():
                row[columns[name]] = value
            rows.append(row)
        if isinstance(rows, Intervals):
            top, bottom, thickness = (slots[f"{key}.{name}"] for name in ("top", "bottom", "thickness"))
            upper = table.origin
            for row in rows:
                row[top], row[thickness], upper = upper, row[bottom] - upper, row[bottom]
            rows.index_by(top, bottom)
        return rows

    def evaluate(self, inputs: Mapping[str, Any], plan: Plan, kind: type[Run] | None = None) -> Evaluation:
        given = self.binder.bind(inputs, plan.required)
        files = {key: value for key, value in inputs.items() if isinstance(value, TableData)}
        return self.run(given, plan, files, kind)

    def run(
        self, given: Mapping[str, Any], plan: Plan, files: Mapping[str, TableData], kind: type[Run] | None = None
    ) -> Evaluation:
        """As `evaluate`, for inputs that are already bound."""
        trace = Trace(self.code, self.root(given), given, files)
        run = (kind or Run)(trace, plan)
        try:
            values = run.values()
        except RecursionError:
            raise InputError(Problem("the rules nest too deeply to evaluate", hint="shorten their chain")) from None
        findings = run.findings
        if files:
            findings += self.cautions_of(files, plan)
        findings.sort(key=lambda finding: _GRAVITY[finding.level])
        readings = {item.key: given.get(item.key, item.default) for item in plan.readings}
        return Evaluation(values, tuple(findings), readings, trace, run.withheld)

    def cautions_of(self, files: Mapping[str, TableData], plan: Plan) -> list[Finding]:
        remarks = (remark for key, table in files.items() if key in plan.needed for remark in table.remarks)
        return [Finding(r.code, "caution", r.message["en"], r.message) for r in remarks if r.level == "caution"]


class Run:
    failed = staticmethod(failed_check)
    refused = staticmethod(refusal)

    def __init__(self, trace: Trace, plan: Plan) -> None:
        self.trace, self.plan = trace, plan
        self.findings: list[Finding] = []
        self.withheld: dict[str, list[Finding]] = trace.withheld
        self.stops: list[tuple[Stop, frozenset[str]]] = []

    def values(self) -> dict[str, Any]:
        checks, withheld = self.plan.checks, self.withheld
        if checks["error"] and (errors := list(filter(None, map(self.check, checks["error"])))):
            raise self.contradiction(errors)
        for planned in checks["limit"]:
            if finding := self.check(planned):
                self.withhold(finding, planned.guards)
        self.settle()
        values = {}
        for name in self.plan.outputs:
            if name not in withheld:
                try:
                    values[name] = self.trace.evaluated(name)
                except Stop as stop:
                    self.stops.append((stop, frozenset((name,))))
        self.settle()
        for planned in checks["verify"] + checks["caution"]:
            if withheld and (planned.guards.issubset(withheld) or not planned.reads.isdisjoint(withheld)):
                continue
            if finding := self.check(planned):
                self.findings.append(finding)
        self.settle()
        return {name: None if name in withheld else values[name] for name in self.plan.outputs}

    def contradiction(self, errors: Sequence[Finding]) -> InputError:
        return InputError(*(Problem(error.said) for error in errors))

    def check(self, planned: Planned) -> Finding | None:
        """A check that can't be evaluated is set aside, since a limit may yet withhold all that it guards."""
        failed, root = [], self.trace.root
        try:
            rows = descend(root, planned.path)
        except Stop as stop:
            self.stops.append((stop, planned.guards))
            return None
        for row in rows:
            try:
                passed = row[planned.slot]
            except Stop as stop:
                self.stops.append((stop, planned.guards))
                continue
            if passed is not None:
                self.trace.outcomes.append(Outcome(planned.check, row, passed))
                if not passed:
                    failed.append(row)
        return self.failed(self.trace, planned.check, failed) if failed else None

    def withhold(self, finding: Finding, outputs: Iterable[str]) -> None:
        if finding not in self.findings:
            self.findings.append(finding)
        for name in outputs:
            self.withheld.setdefault(name, []).append(finding)

    def settle(self) -> None:
        """A refusal withholds the outputs that it bears on. Any other stop on an output that stands is an error."""
        if not self.stops:
            return
        stops, self.stops = [pair for pair in self.stops if not pair[1].issubset(self.withheld)], []
        for stop, outputs in stops:
            rule = self.trace.code.item(stop.slot)
            if stop.reason == "refused" and isinstance(rule, Rule) and stop.row is not None:
                self.withhold(self.refused(self.trace, rule, stop.row, rule.refusal(stop.details[0])), outputs)
        if faults := [stop for stop, outputs in stops if not outputs.issubset(self.withheld)]:
            raise InputError(*(stopped(self.trace, stop) for stop in faults[:10]))
