"""The jobs that evaluate a case many times: sweep, solve and batch."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from kijun.api.cases import Case
from kijun.api.catalogue import Catalogue
from kijun.draw.axes import round_step
from kijun.evaluate.describe import heading, unit_text
from kijun.evaluate.inputs import single_value
from kijun.language.errors import InputError, Problem
from kijun.serve import limits
from kijun.serve.api import case_of
from kijun.serve.bodies import read_json, shaped
from kijun.serve.messages import Call, Reply, json_reply
from kijun.serve.shapes import BatchBody, SolveBody, Span, SweepBody
from kijun.studies.addresses import Address, address
from kijun.studies.sizing.solution import Solution
from kijun.studies.sizing.steps import step_of, steps
from kijun.studies.sizing.sweep import Sweep

_USUAL_STEPS = 200


def sweep(catalogue: Catalogue, call: Call) -> Reply:
    body = read_json(call.body, SweepBody)
    found = swept(case_of(catalogue, body), body)
    if call.options["format"] == "svg":
        return Reply(found.svg(call.options["lang"]).encode(), "image/svg+xml")
    return json_reply(found.to_dict())


def solve(catalogue: Catalogue, call: Call) -> Reply:
    body = read_json(call.body, SolveBody)
    return json_reply(solved(case_of(catalogue, body), body).to_dict())


def batch(catalogue: Catalogue, call: Call) -> Reply:
    body = read_json(call.body, BatchBody)
    case, names = case_of(catalogue, body), list(dict.fromkeys(name for row in body.rows for name in row))
    if len(body.rows) > limits.BATCH_ROWS or len(body.rows) * len(names) > limits.BATCH_CELLS:
        most = f"{limits.BATCH_ROWS:,} rows or {limits.BATCH_CELLS:,} cells"
        message = f"the batch has more than the server's limit of {most}"
        raise InputError(Problem(message, hint="send it in parts, or use `kijun batch`", field="rows"))
    if not names:
        raise InputError(Problem("the rows are all empty", hint="give each the inputs that vary", field="rows"))
    method, program = case.method, case.method.program
    # This also refuses a whole table, which batch would take as given once.
    addresses = [address(method.evaluator.binder, name) for name in names]
    done = method.batch({name: [row.get(name) for row in body.rows] for name in names}, case.outputs, fixed=case.inputs)
    outputs = {name: done[name].tolist() for name in case.outputs or program.outputs}
    rows = [
        {"status": status, "outputs": dict(zip(outputs, map(_known, values), strict=True)), "reason": reason}
        for status, reason, *values in zip(done.status, done.reason, *outputs.values(), strict=True)
    ]
    for at in addresses:
        if at.item.optional and (at.item.table or case.inputs.get(at.text) is not None):
            # It could mean the case's value, or none.
            reason = f"{at.text} is in other rows, and not in this one: give it, or null to leave it out"
            for answer in (answer for answer, row in zip(rows, body.rows, strict=True) if at.text not in row):
                answer.update(status="invalid", outputs=dict.fromkeys(outputs), reason=reason)
    units = [{"name": name, "unit": unit_text(program.items[name])} for name in outputs]
    shared = (item for item in method.evaluator.plan(case.outputs).readings if item.key not in names)
    readings = {item.key: single_value(item, case.inputs.get(item.key) or item.default) for item in shared}
    return json_reply({**heading(program), "outputs": units, "readings": readings, "rows": rows})


def _known(value: Any) -> Any:
    return None if isinstance(value, float) and math.isnan(value) else value


def swept(case: Case, body: SweepBody) -> Sweep:
    vary = {
        name: _spanned(address(case.method.evaluator.binder, name), given) if isinstance(given, dict) else given
        for name, given in body.vary.items()
    }
    _check_points(math.prod(len(values) for values in vary.values() if isinstance(values, list | tuple)))
    return case.method.sweep(case.inputs, vary, case.outputs)


def solved(case: Case, body: SolveBody) -> Solution:
    return case.method.solve(case.inputs, body.vary, body.between, body.targets, step=body.step, outputs=case.outputs)


def _spanned(at: Address, given: dict[str, Any]) -> Sequence[float]:
    span, field = shaped(given, Span, ("vary", at.text)), f"vary.{at.text}"
    if at.item.type != "number":
        raise InputError(Problem(f"{at.text} isn't a number", hint="list its values", field=field))
    low, high = at.value(span.start), at.value(span.to)
    if low is None or high is None or not 1e-100 < high - low < math.inf:
        raise InputError(Problem(f"the range of {at.text} is empty", hint="`from` must be less than `to`", field=field))
    step = round_step(high - low, _USUAL_STEPS) if span.step is None else step_of(at, span.step, f"{field}.step")
    if at.item.integer and span.step is None:
        step = math.ceil(step)
    _check_points((high - low) / step)
    return steps(low, high, step)


def _check_points(count: float) -> None:
    if count > limits.SWEEP_POINTS:
        message = f"the sweep has more than the server's limit of {limits.SWEEP_POINTS:,} points"
        raise InputError(Problem(message, hint="take larger steps, or use `kijun sweep`", field="vary"))
