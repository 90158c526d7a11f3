"""A method evaluated for every combination of the values of some inputs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import TYPE_CHECKING, Any

from kijun.evaluate.describe import heading, unit_text
from kijun.language.errors import InputError, Problem
from kijun.studies.addresses import Address
from kijun.studies.points import points
from kijun.studies.sizing.steps import check_count
from kijun.studies.study import Point, Study

if TYPE_CHECKING:
    from kijun.evaluate.compiled import Compiled


@dataclass(frozen=True, eq=False, repr=False)
class Sweep:
    """Made by `Method.sweep`. `sweep[name]` lists an output, or a varied input, with one entry for each point."""

    _study: Study
    _points: Sequence[Point]

    @property
    def status(self) -> list[str]:
        return [point.status for point in self._points]

    __iter__ = None  # or Python would take sweep[0], sweep[1] and so on

    def __len__(self) -> int:
        return len(self._points)

    def __contains__(self, name: object) -> bool:
        return name in (*(at.text for at in self._study.addresses), *self._study.plan.outputs)

    def __getitem__(self, name: str) -> list[Any]:
        """In the declared unit; None where an output is withheld."""
        varied = [at.text for at in self._study.addresses]
        if name in varied:
            return [point.inputs[varied.index(name)] for point in self._points]
        self._study.require_output(name)
        return [point.values[name] for point in self._points]

    def to_dict(self) -> dict[str, Any]:
        """What `kijun sweep --format json` prints."""
        study = self._study
        varied = [at.text for at in study.addresses]
        return {
            **heading(study.program),
            "vary": [{"name": at.text, "unit": unit_text(at.item)} for at in study.addresses],
            "outputs": [{"name": name, "unit": unit_text(study.program.items[name])} for name in study.plan.outputs],
            "points": [
                {
                    "inputs": dict(zip(varied, point.inputs, strict=True)),
                    "status": point.status,
                    "outputs": dict(point.values),
                    "findings": [finding.to_dict() for finding in point.findings],
                }
                for point in self._points
            ],
            "readings": study.readings(),
        }

    def svg(self, lang: str = "en") -> str:
        """The outputs against the first varied input, with a panel for each combination of the others."""
        from kijun.studies.sizing.plot import plot

        return plot(self._study, self._points, lang)

    def to_frame(self, library: str = "pandas") -> Any:
        """The varied inputs, the outputs, `status` and `reason` as a data frame, with units in the headings."""
        from kijun.sheets.frames import as_frame

        study = self._study
        items = {at.text: at.item for at in study.addresses} | {n: study.program.items[n] for n in study.plan.outputs}
        columns = [(name, item.unit if item.type == "number" else None, self[name]) for name, item in items.items()]
        reasons = ["; ".join(finding.said for finding in point.findings) for point in self._points]
        return as_frame([*columns, ("status", None, self.status), ("reason", None, reasons)], library)

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg()
        except InputError:  # it has no plot, so a notebook falls back on the text
            return None

    def __repr__(self) -> str:
        return f"<Sweep of {self._study.program.id}: {len(self)} points>"


def sweep(
    method: Compiled, inputs: Mapping[str, Any], vary: Mapping[str, Iterable[Any]], outputs: Iterable[str] | None
) -> Sweep:
    if not isinstance(vary, Mapping) or not vary:
        raise InputError(Problem("a sweep needs an input to vary", hint="map its name to its values", field="vary"))
    study = Study(method, inputs, vary, outputs)
    values = [_values(at, vary[at.text]) for at in study.addresses]
    check_count(math.prod(map(len, values)))
    # The first input changes fastest, so that each curve's points stand together.
    columns = list(zip(*product(*values[::-1]), strict=True))[::-1]
    return Sweep(study, points(study, columns))


def _values(at: Address, given: Any) -> list[Any]:
    try:
        count = 0 if isinstance(given, str | bytes | Mapping) else len(given)
    except TypeError:
        count = 0
    if not count:
        raise InputError(Problem(f"{at.text} needs a list of values to take", field=at.text))
    check_count(count)
    given = at.entries(given)
    if at.item.optional and any(value is None for value in given):
        raise InputError(Problem(f"{at.text} has an empty value", hint="give each value", field=at.text))
    return [at.value(value) for value in given]
