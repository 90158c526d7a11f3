"""Stored cases, run under the old rules and the new."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from kijun.api.cases import Case, read_case
from kijun.api.catalogue import Catalogue
from kijun.api.method import Method
from kijun.api.result import Result
from kijun.language.errors import InputError, KijunError, Problem
from kijun.language.tolerance import close
from kijun.language.units import Unit
from kijun.maintain.diff.sides import Pair
from kijun.read.documents import read_yaml
from kijun.read.library import SUFFIXES, yaml_files
from kijun.text.speech import language


@dataclass(frozen=True)
class Shift:
    """One output of one case. Both values are in `unit`; None is withheld or absent."""

    output: str
    old: Any
    new: Any
    unit: str | None
    rows: tuple[Shift, ...] = ()
    """Of a row output, whose values are lists: each row's own shift, named as people know the row."""

    @property
    def are_numbers(self) -> bool:
        return isinstance(self.old, float) and isinstance(self.new, float)

    @property
    def changed(self) -> bool:
        if self.rows:
            return any(row.changed for row in self.rows) or len(self.old or ()) != len(self.new or ())
        return not close(self.old, self.new) if self.are_numbers else bool(self.old != self.new)

    @property
    def falls(self) -> bool:
        return any(row.falls for row in self.rows) or (self.are_numbers and self.changed and self.new < self.old)

    @property
    def percent(self) -> float | None:
        if not self.are_numbers or not self.changed:
            return 0.0 if self.are_numbers else None
        return float(100 * (self.new - self.old) / abs(self.old)) if self.old else None

    def to_dict(self) -> dict[str, Any]:
        found = {"old": self.old, "new": self.new, "unit": self.unit, "percent": self.percent, "falls": self.falls}
        changed = [{"row": row.output, **row.to_dict()} for row in self.rows if row.changed]
        return found | ({"changed_rows": changed} if self.rows else {})


@dataclass(frozen=True)
class Impact:
    case: str
    statuses: tuple[str, str]
    """Old and new; `invalid` where the case is refused."""
    findings: tuple[list[str], list[str]]
    errors: tuple[str | None, str | None]
    shifts: list[Shift]

    @property
    def changed(self) -> bool:
        return any(old != new for old, new in (self.statuses, self.findings)) or any(s.changed for s in self.shifts)

    def to_dict(self) -> dict[str, Any]:
        sides = zip(("old", "new"), self.statuses, self.findings, self.errors, strict=True)
        return {
            "case": self.case,
            **{side: {"status": status, "findings": found, "error": error} for side, status, found, error in sides},
            "status_changed": self.statuses[0] != self.statuses[1],
            "outputs": {shift.output: shift.to_dict() for shift in self.shifts},
        }


class _Side(Catalogue):
    """A case for either of two methods that are compared runs under this side's."""

    def __init__(self, catalogue: Catalogue, pairs: Sequence[Pair], side: int) -> None:
        super().__init__(catalogue.library)
        self.catalogue = catalogue
        self.renamed = {
            name: method
            for pair in pairs
            if pair[0] and pair[1] and pair[0].files[-1].reference != pair[1].files[-1].reference
            for method, named in ((pair[side], named) for named in pair)
            if method and named
            for name in (named.id, named.files[-1].reference)
        }

    def __getitem__(self, reference: str) -> Method:
        return self.renamed.get(reference) or self.catalogue[reference]


def impacts(folder: Path, old: Catalogue, new: Catalogue, pairs: Sequence[Pair]) -> list[Impact]:
    ids = sorted({method.id for pair in pairs for method in pair if method})
    sides = _Side(old, pairs, 0), _Side(new, pairs, 1)
    found = []
    for path in _case_files(folder, ids):
        before, after = (_outcomes(path, side) for side in sides)
        # Where one side refuses a whole project, it refuses each of its cases.
        for name in [name for name in {**before, **after} if name] or [""]:
            pair = (outcomes.get(name) or outcomes[""] for outcomes in (before, after))
            found.append(_impact(f"{path}: {name}" if name else str(path), *pair))
    if not found:
        hint = f"a case file is YAML with `method`, here one of {', '.join(ids)}"
        raise InputError(Problem(f"{folder} holds no case for these methods", hint=hint))
    return found


def _case_files(folder: Path, ids: Sequence[str]) -> Iterator[Path]:
    if not folder.exists():
        raise InputError(Problem(f"there is no file or folder {folder}", hint="check the path after --cases"))
    for path in sorted(yaml_files(folder, (*SUFFIXES, ".json"))):
        if path.is_file():
            try:
                root = read_yaml(path, InputError)
            except KijunError:
                yield path  # it may be a case, so it is shown as refused and not passed over
                continue
            if (
                isinstance(root, dict)
                and root.keys() & {"inputs", "cases"}
                and str(root.get("method")).partition("@")[0] in ids
            ):
                yield path


def _outcomes(path: Path, catalogue: Catalogue) -> dict[str, Result | str]:
    """By the name of each case of a project; any other has no name."""
    try:
        case = read_case(path, catalogue)
    except KijunError as error:
        return {"": error.problems[0].said()[0]}
    return {name: _outcome(case.picked(name)) for name in case.cases} or {"": _outcome(case)}


def _outcome(case: Case) -> Result | str:
    try:
        return case.evaluate()
    except KijunError as error:
        return error.problems[0].said()[0]


def _impact(case: str, old: Result | str, new: Result | str) -> Impact:
    results = [outcome for outcome in (old, new) if isinstance(outcome, Result)]
    items = {name: result.method.program.items[name] for result in results for name in result.values}

    def value(outcome: Result | str, name: str) -> Any:
        if isinstance(outcome, str) or (found := outcome.values.get(name)) is None:
            return None
        unit, wanted = outcome.method.program.items[name].unit, items[name].unit
        if unit.dimension != wanted.dimension:
            return found
        return [_in(cell, unit, wanted) for cell in found] if isinstance(found, list) else _in(found, unit, wanted)

    def shift(name: str, unit: str | None) -> Shift:
        values = value(old, name), value(new, name)
        was, now = (
            dict(zip(_row_names(outcome, name), cells, strict=True)) if isinstance(cells, list) else {}
            for outcome, cells in zip((old, new), values, strict=True)
        )
        rows = tuple(Shift(row, was.get(row), now.get(row), unit) for row in {**was, **now})
        return Shift(name, *values, unit, rows)

    def described(outcome: Result | str) -> tuple[str, list[str], str | None]:
        if isinstance(outcome, str):
            return "invalid", [], outcome
        return outcome.status, sorted({finding.check for finding in outcome.findings}), None

    shifts = [shift(name, item.unit.text if item.type == "number" else None) for name, item in items.items()]
    before, after = described(old), described(new)
    return Impact(case, (before[0], after[0]), (before[1], after[1]), (before[2], after[2]), shifts)


def _in(value: Any, unit: Unit, wanted: Unit) -> Any:
    return unit.convert(value, wanted) if isinstance(value, float) else value


def _row_names(result: Result | str, output: str) -> list[str]:
    """By their labels where those tell them apart, so that a row which is added shifts no other; else by number."""
    assert isinstance(result, Result)
    rows = result.trace.rows(result.method.program.items[output].table or "")
    labels = [result.trace.row_name(row, language()) for row in rows]
    return labels if len(set(labels) - {""}) == len(rows) else [f"#{number + 1}" for number in range(len(rows))]
