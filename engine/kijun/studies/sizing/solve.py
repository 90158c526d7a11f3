"""The least value of an input at which outputs reach their targets, within every limit and with no verdict of NG."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from kijun.evaluate.run import Evaluation
from kijun.language import tree
from kijun.language.errors import InputError, Problem
from kijun.read.quantities import BadValue
from kijun.studies.addresses import Address, magnitude, refused
from kijun.studies.points import points
from kijun.studies.sizing import search
from kijun.studies.sizing.search import Trial
from kijun.studies.sizing.solution import Solution, Target
from kijun.studies.sizing.steps import step_of, steps
from kijun.studies.study import Study

if TYPE_CHECKING:
    from kijun.evaluate.compiled import Compiled

_SIGNS = {"≥": ">=", "≧": ">=", "≤": "<=", "≦": "<="}
_SIGNED = re.compile(r"\s*(>=|<=|[≥≧≤≦])(.*)", re.S)


def solve(
    method: Compiled,
    inputs: Mapping[str, Any],
    vary: str,
    between: Sequence[Any],
    targets: Mapping[str, Any],
    step: Any,
    outputs: Iterable[str] | None,
    as_result: Callable[[Evaluation], Any],
) -> Solution:
    if not isinstance(targets, Mapping):
        raise InputError(Problem("the targets must be a mapping from outputs to values", field="targets"))
    if targets:
        method.evaluator.plan(targets)
    if not isinstance(vary, str):
        raise InputError(Problem("solve varies one input or cell", hint="give its name", field="vary"))
    named = [outputs] if isinstance(outputs, str) else list(outputs or ())
    study = Study(method, inputs, [vary], [*named, *targets] if named else None)
    (at,) = study.addresses
    low, high = _range(at, between)
    judge = _Judge(study, tuple(_target(study, name, value) for name, value in targets.items()))
    stride = step_of(at, step, "step") if step is not None else 1.0 if at.item.integer else None
    if stride is None:
        trials, complete = search.refined(judge(search.scan(low, high, _marks(study))), judge)
    else:
        trials, complete = judge(steps(low, high, stride)), True
    found = next((trial for trial in trials if not trial.obstacles), None)
    if found and stride is None:
        found = search.tidied(found, low, high, judge)
    return Solution(study, judge.targets, (low, high), stride, trials, found, complete, judge, as_result)


@dataclass(frozen=True)
class _Judge:
    study: Study
    targets: tuple[Target, ...]

    def __call__(self, values: Sequence[float]) -> list[Trial]:
        trials = []
        for value, point in zip(values, points(self.study, [values]), strict=True):
            known = [(target, found) for target in self.targets if (found := point.values[target.name]) is not None]
            missed = [("target", target.name) for target, found in known if not target.is_reached(found)]
            broken = [(finding.level, finding.check) for finding in point.findings if finding.level != "caution"]
            if point.status not in ("out_of_range", "invalid"):  # so an output without a value is absent
                missed += [("target", target.name) for target in self.targets if point.values[target.name] is None]
            margins = {target.name: target.margin(found) for target, found in known}
            trials.append(Trial(value, point, margins, frozenset(missed + broken)))
        return trials


def _range(at: Address, between: Any) -> tuple[float, float]:
    if at.item.type != "number":
        hint = "sweep can compare its values"
        raise InputError(Problem(f"{at.text} isn't a number, so it has no least value", hint=hint, field=at.text))
    try:
        ends = [] if isinstance(between, str | Mapping) else [at.value(end) for end in at.entries(between)]
    except TypeError:
        ends = []
    if len(ends) != 2 or None in ends:
        raise InputError(Problem(f"the range of {at.text} needs its two ends", field="between"))
    if ends[0] > ends[1] or not math.isfinite(ends[1] - ends[0]):
        fault = "runs backwards" if ends[0] > ends[1] else "is too wide"
        raise InputError(Problem(f"the range of {at.text} {fault}", hint="check its ends", field="between"))
    return ends[0], ends[1]


def _target(study: Study, name: str, value: Any) -> Target:
    item, sign = study.program.items[name], ">="
    if isinstance(value, str) and (signed := _SIGNED.fullmatch(value)):
        sign, value = _SIGNS.get(signed[1], signed[1]), signed[2].strip()
    try:
        if item.type != "number":
            raise BadValue("only a number can have a target", "write what it must be as a `verify` check")
        if item.table:
            hint = "give the target to a rule that takes its `min` or `max`, or write a `verify` check for each row"
            raise BadValue("a value for each row can't have a target", hint)
        return Target(name, sign, magnitude(value, item.unit), item.unit)
    except BadValue as bad:
        raise refused(name, bad) from None


def _marks(study: Study) -> Iterator[float]:
    """The inputs and constants of the varied input's kind: layer boundaries and thresholds, where results jump."""
    program, unit = study.program, study.addresses[0].item.unit
    found = [(program.items[key].unit, value) for key, value in study.fixed.items()]
    for key, rows in study.fixed.items():
        if isinstance(rows, list):
            found += [(program.items[f"{key}.{name}"].unit, cell) for row in rows for name, cell in row.items()]
    nodes = (node for key in study.plan.needed for formula in program.items[key].formulas() for node in formula.walk())
    found += [(node.unit, float(node.value)) for node in nodes if isinstance(node, tree.Number)]
    for own, value in found:
        if isinstance(value, float) and own.dimension == unit.dimension:
            yield value if own == unit else own.convert(value, unit)
