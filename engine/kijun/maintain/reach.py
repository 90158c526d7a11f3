"""Running a method's examples many times over, and seeing what each of them reaches."""

from __future__ import annotations

import copy
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from kijun.api.examples import run_example
from kijun.api.method import Method
from kijun.backends.python.code import Code
from kijun.backends.python.runtime import Row
from kijun.evaluate.findings import Finding
from kijun.evaluate.inputs import Binder
from kijun.evaluate.run import Evaluator, Run
from kijun.evaluate.trace import Trace
from kijun.language.model import Check, Example, Program
from kijun.studies.study import BriefRun

Visits = dict[str, list[Row]]
"""By item: the rows in which it was computed, even where that ended in a refusal or an error."""


@dataclass(frozen=True)
class Reach:
    example: Example
    faults: list[str]
    visits: Visits


class _RememberingBinder(Binder):
    """Reads each example's inputs once."""

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self.bound: dict[int, dict[str, Any]] = {}
        self.lasting = {id(example.inputs) for example in program.examples}

    def bind(self, inputs: Mapping[str, Any], required: Collection[str]) -> dict[str, Any]:
        given = self.bound.get(id(inputs))
        if given is None or not all(key in given for key in required):
            given = super().bind(inputs, required)
            if id(inputs) in self.lasting:
                self.bound[id(inputs)] = given
        return given


class _Terse(BriefRun):
    """An example names findings by their check, and quotes only errors."""

    contradiction = Run.contradiction

    @staticmethod
    def failed(trace: Trace, check: Check, rows: Sequence[Row]) -> Finding:
        return (Run if check.level == "error" else BriefRun).failed(trace, check, rows)


class Bench:
    """A method, with variants of it that share its plans and bound inputs."""

    def __init__(self, method: Method) -> None:
        self.method, self.program = method, method.program
        self._evaluator = Evaluator(method.code)
        self._evaluator.binder = _RememberingBinder(method.program)

    def variant(self, code: Code, terse: bool = False) -> Method:
        """The method with code whose items use the same names as its own."""
        evaluator, method = copy.copy(self._evaluator), Method(code, self.method.files)
        evaluator.code, evaluator.program = code, code.program
        if terse:
            vars(evaluator)["evaluate"] = partial(evaluator.evaluate, kind=_Terse)
        vars(method)["evaluator"] = evaluator
        return method

    def watched(self) -> tuple[Method, Visits]:
        """A variant that notes down all that it computes."""
        visits: Visits = {}

        def noting(key: str, function: Callable[[Row], Any]) -> Callable[[Row], Any]:
            def compute(row: Row) -> Any:
                visits.setdefault(key, []).append(row)
                return function(row)

            return compute

        code = self.method.code
        functions = {key: noting(key, code.functions[slot]) for key, slot in code.slots.items()}
        return self.variant(code.replacing(functions)), visits

    @cached_property
    def reaches(self) -> list[Reach]:
        found = []
        for example in self.program.examples:
            method, visits = self.watched()
            found.append(Reach(example, run_example(method, example), visits))
        return found

    def rows(self, key: str) -> list[Row]:
        """Where the examples that pass computed an item."""
        return [row for reach in self.reaches if not reach.faults for row in reach.visits.get(key, ())]
