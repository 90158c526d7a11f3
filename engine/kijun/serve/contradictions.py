"""Evaluation for the form: where inputs contradict each other, it says so at a field."""

from __future__ import annotations

from collections.abc import Sequence

from kijun.api.cases import Case
from kijun.api.result import Result
from kijun.evaluate.findings import Finding
from kijun.evaluate.run import Run
from kijun.language import tree
from kijun.language.errors import InputError, Problem
from kijun.language.model import Program


def evaluated(case: Case) -> Result:
    evaluator, program = case.method.evaluator, case.method.program

    class Worded(Run):
        def contradiction(self, errors: Sequence[Finding]) -> InputError:
            return InputError(*(Problem(e.said, field=_field(program, e.check)) for e in errors))

    return Result(case.method, evaluator.evaluate(case.inputs, evaluator.plan(case.outputs), Worded))


def _field(program: Program, name: str) -> str:
    """The first input that the check itself names."""
    inputs = {item.key for item in program.inputs}
    nodes = (node for check in program.checks if check.name == name for node in check.require.walk())
    return next((node.key for node in nodes if isinstance(node, tree.Name) and node.key in inputs), "")
