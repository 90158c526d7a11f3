"""What `Method.evaluate` gives."""

from __future__ import annotations

from typing import Any

from kijun.api.frames import result_frame
from kijun.evaluate.answer import Answer
from kijun.evaluate.compiled import Compiled


class Result(Answer):
    """Outputs, findings and readings. `result[name]` is an output as a pint quantity, or a choice or condition."""

    __slots__ = ()

    def explain(self, format: str = "text", **options: Any) -> Any:
        """The derivation: text, or bytes for `pdf` and `docx`. The options are those of `kijun explain`."""
        from kijun.explain import explain

        return explain(self, format=format, **options)

    def to_frame(self, table: str | None = None, library: str = "pandas") -> Any:
        """A table's row outputs as a data frame, with units in the headings; else the outputs as one row."""
        return result_frame(self, table, library)

    def _repr_html_(self) -> str:
        from kijun.api.notebook import embedded

        return embedded(self.explain("html", detail="summary"))

    def __reduce__(self) -> tuple[Any, ...]:
        # The trace holds generated code, and evaluating again gives the same one.
        return _evaluated, (self.method, self.trace.given, tuple(self.values), self.trace.files)

    def __repr__(self) -> str:
        return f"<Result of {self.method.id}: {self.status}, {dict(self.values)}>"


def _evaluated(method: Compiled, given: Any, outputs: tuple[str, ...], files: Any) -> Result:
    return Result(method, method.evaluator.run(given, method.evaluator.plan(outputs), files))
