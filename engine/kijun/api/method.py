"""A checked, compiled method."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from kijun.api.frames import with_frames_read
from kijun.api.result import Result
from kijun.api.schedule import Schedule, schedule
from kijun.evaluate.compiled import Compiled
from kijun.evaluate.describe import describe, input_schema
from kijun.language.errors import Problem, UnknownName, did_you_mean
from kijun.language.model import Table

if TYPE_CHECKING:
    from kijun.studies.batch import Batch
    from kijun.studies.sizing.solution import Solution
    from kijun.studies.sizing.sweep import Sweep


class Method(Compiled):
    """Made by `kijun.load`. `code`, `program`, `files` and `evaluator` are Kijun's own, and may change."""

    def evaluate(self, inputs: Mapping[str, Any], outputs: Iterable[str] | None = None) -> Result:
        """A quantity is a text with its unit, or a library's quantity. Naming `outputs` needs only their inputs."""
        evaluator = self.evaluator
        return Result(self, evaluator.evaluate(self._read(inputs), evaluator.plan(outputs)))

    def schedule(
        self, inputs: Mapping[str, Any], cases: Mapping[str, Mapping[str, Any]], outputs: Iterable[str] | None = None
    ) -> Schedule:
        """Evaluates named cases, each of whose inputs replace the shared `inputs` of the same name."""
        return schedule(self, self._read(inputs), cases, outputs)

    def expression(self, name: str) -> Any:
        """A rule as sympy, in terms of the inputs, with magnitudes in the declared units."""
        from kijun.backends.symbolic.expression import expression

        rules = [*(rule.key for rule in self.program.rules), *self.program.outputs]
        if name not in rules:
            raise UnknownName(Problem(f"{self.id} has no rule {name}", hint=did_you_mean(str(name), rules)))
        return expression(self.code.core, name)

    def substitutions(self, inputs: Mapping[str, Any]) -> dict[Any, Any]:
        """A case, as `evaluate` takes it, for an expression's `subs`. It holds the defaults too."""
        from kijun.backends.symbolic.expression import substitutions

        return substitutions(self.program, self.evaluator.binder.bind(self._read(inputs), ()))

    def function(self, output: str, fixed: Mapping[str, Any] | None = None) -> Callable[..., Any]:
        """One output as a function of keyword arguments in the declared units. It raises OutOfRange beyond a limit."""
        from kijun.studies.function import function

        return function(self, output, {} if fixed is None else self._read(fixed))

    def batch(
        self, inputs: Any, outputs: Iterable[str] | None = None, *, fixed: Mapping[str, Any] | None = None
    ) -> Batch:
        """Evaluates each row of a data frame, or of a mapping of arrays and single values, in the declared units."""
        from kijun.studies.batch import batch

        return batch(self, self._read(inputs), outputs, self._read(fixed))

    def describe(self) -> dict[str, Any]:
        """Its inputs, outputs and checks, as JSON has them. Numbers are in the declared units."""
        return describe(self.evaluator)

    def input_schema(self) -> dict[str, Any]:
        """A JSON Schema of the inputs to `evaluate`."""
        return input_schema(self.evaluator)

    def sweep(
        self, inputs: Mapping[str, Any], vary: Mapping[str, Iterable[Any]], outputs: Iterable[str] | None = None
    ) -> Sweep:
        """Evaluates every combination of the values in `vary`, whose keys are inputs or cells: `nodes[0].top`."""
        from kijun.studies.sizing.sweep import sweep

        return sweep(self, self._read(inputs), vary, outputs)

    def solve(
        self,
        inputs: Mapping[str, Any],
        vary: str,
        between: Sequence[Any],
        targets: Mapping[str, Any],
        *,
        step: Any = None,
        outputs: Iterable[str] | None = None,
    ) -> Solution:
        """The least value of `vary` at which outputs reach `targets`, within every limit and with no verdict of NG."""
        from kijun.studies.sizing.solve import solve

        return solve(self, self._read(inputs), vary, between, targets, step, outputs, partial(Result, self))

    def export(
        self,
        to: str,
        path: str | os.PathLike[str] | None = None,
        *,
        inputs: Mapping[str, Any] | None = None,
        outputs: Iterable[str] | None = None,
        lang: str = "en",
    ) -> dict[str, bytes]:
        """The method as files that run without Kijun, by name. With a `path` for the first, they are also written."""
        from kijun.api.files import write_whole
        from kijun.export import export

        folder, name = (None, None) if path is None else os.path.split(path)
        files = export(self, to, name, None if inputs is None else self._read(inputs), outputs, lang)
        if folder is not None:
            for name, content in files.items():
                write_whole(os.path.join(folder, name), content)
        return files

    def _read(self, inputs: Any) -> Any:
        return with_frames_read(self.program, inputs) if self._has_tables else inputs

    @cached_property
    def _has_tables(self) -> bool:
        return any(isinstance(item, Table) for item in self.program.inputs)

    def _repr_html_(self) -> str:
        from kijun.api.notebook import embedded
        from kijun.explain import show

        return embedded(show(self, format="html"))

    def __deepcopy__(self, memo: object) -> Method:
        return self  # it is immutable

    def __reduce__(self) -> tuple[Any, ...]:
        return Method, (self.code, self.files)

    def __repr__(self) -> str:
        return f"<Method {self.id}{f'@{self.edition}' if self.edition else ''}>"
