"""How much each output moves with each input and coefficient.

The chain rule gives the derivative along the branches that the evaluation took. A small step to either side shows
whether those branches hold there. Where they don't, the result lies on a cap or a boundary, and that side's derivative
is the limit of the chain rule along its own branches.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from kijun.analysis.parameters import Parameter, moved, parameters_of
from kijun.evaluate.answer import Answer
from kijun.evaluate.run import Evaluation
from kijun.language.model import Rule

STEP = 1e-6
"""Relative, and well beyond the tolerance of comparisons. A boundary nearer than this counts as reached."""
_ROUNDING, _LEAST_JUMP = 1e-14, 1e-8
"""Relative to the size of an output's terms."""


@dataclass(frozen=True)
class Sensitivity:
    """One output's derivative by one parameter, as that falls (`left`) and as it rises (`right`).

    A side is None where the output jumps, is withheld or has no finite slope, or the input is impossible.
    An elasticity is the output's relative change for the parameter's; None where the output is zero, or
    either is in °C, of which a share means nothing.
    """

    output: str
    parameter: str
    """An input, a cell such as `layers[0].bottom`, or a rule with a `value`."""
    kind: str
    """`input` or `coefficient`."""
    value: float
    unit: str
    left: float | None
    right: float | None
    derivative_unit: str
    elasticity_left: float | None
    elasticity_right: float | None
    numeric: bool
    """A side's derivative is a limit taken numerically, from the exact derivatives just beside the boundary."""


def sensitivity(result: Answer) -> list[Sensitivity]:
    """By output, then inputs and coefficients as they are written. Withheld outputs, choices and lists have none."""
    from kijun.analysis.chain import gradients

    program = result.method.program
    outputs = [key for key, value in result.values.items() if isinstance(value, float)]
    uses = {output: program.closure(output) for output in outputs}
    parameters = list(parameters_of(result, program.closure(*outputs)))
    slopes = gradients(result.method.code, result.trace, parameters, outputs)
    sizes = {
        key: max([abs(result.values[key]), *(abs(s * p.value) for p, s in slopes[key].items() if math.isfinite(s))])
        for key in outputs
    }
    found: dict[str, list[Sensitivity]] = {output: [] for output in outputs}
    for parameter in parameters:
        bearing = [output for output in outputs if parameter.item.key in uses[output]]
        sides = [_Side(result, parameter, sign, bearing) for sign in (-1, 1)]
        for output in bearing:
            left, right = (side.slope(output, slopes[output].get(parameter, 0.0), sizes[output]) for side in sides)
            found[output].append(_entry(result, output, parameter, left[0], right[0], left[1] or right[1]))
    return [entry for entries in found.values() for entry in entries]


class _Side:
    def __init__(self, result: Answer, parameter: Parameter, sign: int, outputs: list[str]) -> None:
        self.result, self.parameter, self.outputs = result, parameter, outputs
        beside = parameter.value + sign * STEP * (abs(parameter.value) or 1.0)
        self.step, self.near = beside - parameter.value, moved(result, parameter, beside)

    @cached_property
    def slopes_beside(self) -> list[dict[str, float]]:
        """One step away, and two."""
        far = moved(self.result, self.parameter, self.parameter.value + 2 * self.step)
        return [self.slopes_in(evaluation) for evaluation in (self.near, far)]

    def slopes_in(self, evaluation: Evaluation | None) -> dict[str, float]:
        from kijun.analysis.chain import gradients

        if evaluation is None:
            return {}
        standing = [output for output in self.outputs if evaluation.values[output] is not None]
        found = gradients(self.result.method.code, evaluation.trace, [self.parameter], standing)
        return {output: gradient.get(self.parameter, 0.0) for output, gradient in found.items()}

    def slope(self, output: str, taken: float, size: float) -> tuple[float | None, bool]:
        """The derivative on this side, given that along the branches `taken`, and whether it is a numeric limit."""
        if self.near is None or self.near.values[output] is None:
            return None, False
        change, step = self.near.values[output] - self.result.values[output], self.step
        if math.isfinite(taken) and abs(change - taken * step) <= 10 * STEP * abs(change) + _ROUNDING * size:
            return taken, False
        near = self.slopes_beside[0][output]
        far = self.slopes_beside[1].get(output, near)
        drift, limit = abs(far - near), 2 * near - far
        jumps = abs(change - near * step) > (3 * drift + 1e-3 * abs(near)) * abs(step) + _LEAST_JUMP * size
        if jumps or not math.isfinite(limit):
            return None, False
        if abs(taken - limit) <= 0.1 * drift + 1e-12 * abs(near):  # the same branches, strongly curved
            return taken, False
        if drift <= 1e-13 * abs(near):
            return near, False
        if abs(near) > 1.02 * abs(far):  # it steepens without end, as a root does towards zero
            return None, False
        if abs(near) < 0.9 * abs(far):  # it flattens, as a power does
            return 0.0, taken != 0
        return limit, True


def _entry(
    result: Answer, output: str, parameter: Parameter, left: float | None, right: float | None, numeric: bool
) -> Sensitivity:
    item, value = parameter.item, result.values[output]
    has_shares = value and not item.unit.is_point and not result.method.program.items[output].unit.is_point

    def elasticity(slope: float | None) -> float | None:
        ratio = slope * parameter.value / value + 0.0 if slope is not None and has_shares else math.nan
        return ratio if math.isfinite(ratio) else None

    return Sensitivity(
        output=output,
        parameter=parameter.name,
        kind="coefficient" if isinstance(item, Rule) else "input",
        value=parameter.value,
        unit=item.unit.text,
        left=left,
        right=right,
        derivative_unit=(result.method.program.items[output].unit / item.unit).text,
        elasticity_left=elasticity(left),
        elasticity_right=elasticity(right),
        numeric=numeric,
    )
