"""What an evaluation gives, as the stages below the API see it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from kijun.evaluate.compiled import Compiled
from kijun.evaluate.describe import heading, unit_text
from kijun.evaluate.findings import Finding
from kijun.evaluate.run import STATUS_OF_LEVEL, Evaluation
from kijun.evaluate.trace import Trace
from kijun.language.errors import OutOfRange, Problem, UnknownName, did_you_mean
from kijun.read.quantities import to_pint


class Answer:
    __slots__ = ("_evaluation", "method")

    def __init__(self, method: Compiled, evaluation: Evaluation) -> None:
        self.method, self._evaluation = method, evaluation

    @property
    def status(self) -> str:
        """The worst of `ok`, `caution`, `failed` and `out_of_range`."""
        return STATUS_OF_LEVEL[self.findings[0].level] if self.findings else "ok"

    @property
    def findings(self) -> tuple[Finding, ...]:
        """Worst first."""
        return self._evaluation.findings

    @property
    def readings(self) -> Mapping[str, str]:
        return self._evaluation.readings

    @property
    def values(self) -> Mapping[str, Any]:
        """Each output as a plain value in its declared unit, or a list for rows; None if withheld or absent."""
        return self._evaluation.values

    @property
    def trace(self) -> Trace:
        """For Kijun's own reports: its shape may change between releases."""
        return self._evaluation.trace

    def __getitem__(self, name: str) -> Any:
        if name not in self.values:
            hint = did_you_mean(str(name), self.values) or f"it has {', '.join(self.values)}"
            raise UnknownName(Problem(f"this result has no output {name}", hint=hint))
        value, rule = self.values[name], self.method.program.items[name]
        if reasons := self.trace.withheld.get(name):
            raise OutOfRange(*(f"{name} is withheld. {finding.said}" for finding in reasons))

        def shown(plain: Any) -> Any:
            return to_pint(plain, rule.unit) if rule.type == "number" and plain is not None else plain

        return list(map(shown, value)) if rule.table else shown(value)

    def __iter__(self) -> Iterator[str]:
        return iter(self.values)

    def __contains__(self, name: object) -> bool:
        return name in self.values

    def to_dict(self) -> dict[str, Any]:
        """What `kijun run --format json` prints."""
        items = self.method.program.items
        return {
            **heading(self.method.program),
            "status": self.status,
            "outputs": {name: {"value": value, "unit": unit_text(items[name])} for name, value in self.values.items()},
            "findings": [finding.to_dict() for finding in self.findings],
            "readings": dict(self.readings),
        }


def shared_inputs(results: Iterable[Answer]) -> set[str]:
    """The inputs that every one was given, with the same value and from the same file."""
    first, *others = (result.trace for result in results)
    return {
        key
        for key, value in first.given.items()
        if all(other.given.get(key) == value and other.files.get(key) == first.files.get(key) for other in others)
    }
