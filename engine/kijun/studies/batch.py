"""A method evaluated for many rows at once."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from kijun.language.errors import InputError, Problem
from kijun.language.model import Table
from kijun.studies.study import STATUSES, Study, with_units

if TYPE_CHECKING:
    from kijun.evaluate.compiled import Compiled
    from kijun.studies.arrays.rows import Rows


class Batch:
    """Made by `Method.batch`. `batch[name]` is an output's array, in its declared unit: NaN or None where withheld."""

    def __init__(self, rows: Rows, index: Any = None) -> None:
        self._rows, self._index = rows, index

    __iter__ = None  # or Python would take batch[0], batch[1] and so on

    def __len__(self) -> int:
        return self._rows.size

    def __getitem__(self, name: str) -> Any:
        self._rows.study.require_output(name)
        return self._rows.values[name]

    def __contains__(self, name: object) -> bool:
        return name in self._rows.values

    @property
    def rank(self) -> Any:
        """Each row's status as a number, from 0 for `ok` to 4 for `invalid`."""
        return self._rows.ranks

    @cached_property
    def status(self) -> Any:
        """Each row's `ok`, `caution`, `failed`, `out_of_range` or `invalid`."""
        return _texts(STATUSES, self._rows.ranks)

    @cached_property
    def reason(self) -> Any:
        """Each row's findings in words, worst first; empty where it has none."""
        sets, index = self._rows.findings()
        return _texts(["; ".join(finding.said for finding in findings) for findings in sets], index)

    def columns(self) -> dict[str, Any]:
        """The outputs, `status` and `reason`, from which a data frame can be made."""
        columns = dict(self._rows.values)
        for name, array in (("status", self.status), ("reason", self.reason)):
            columns[f"row {name}" if name in columns else name] = array
        return columns

    def to_frame(self, library: str = "pandas") -> Any:
        """`columns()` as a pandas or polars frame, with units in the headings and the inputs' pandas index."""
        from kijun.sheets.frames import as_frame

        items, outputs = self._rows.study.program.items, self._rows.values
        units = {name: items[name].unit for name in outputs if items[name].type == "number"}
        return as_frame([(name, units.get(name), data) for name, data in self.columns().items()], library, self._index)

    def __repr__(self) -> str:
        return f"<Batch of {self._rows.study.program.id}: {len(self)} rows>"


def _texts(texts: Iterable[str], index: Any) -> Any:
    import numpy as np

    return np.array(list(texts), object)[index]


def require_numpy() -> None:
    try:
        import numpy  # noqa: F401
    except ImportError:
        raise InputError(Problem("batch needs the package numpy", hint="pip install 'kijun[batch]'")) from None


def batch(method: Compiled, inputs: Any, outputs: Iterable[str] | None, fixed: Mapping[str, Any] | None) -> Batch:
    require_numpy()
    from kijun.studies.arrays.columns import column, is_many
    from kijun.studies.arrays.rows import Rows
    from kijun.studies.frame import input_columns, shared_index

    if fixed is not None and not isinstance(fixed, Mapping):
        raise InputError(Problem("`fixed` must be a mapping from names to values"))
    binder, same, is_frame = method.evaluator.binder, dict(fixed or {}), not isinstance(inputs, Mapping)
    given, units = input_columns(method, inputs, same) if is_frame else (inputs, {})
    varied: dict[str, Any] = {}
    for name, value in given.items():
        is_table = isinstance(binder.inputs.get(name), Table)
        (varied if is_many(value) and not is_table else same)[name] = value
    study = Study(method, with_units(method.evaluator, same), varied, outputs)
    columns = [column(at, varied[at.text], units.get(at.text)) for at in study.addresses]
    sizes = {column.at.text: len(column.data) for column in columns}
    if len(set(sizes.values())) > 1:
        lengths = ", ".join(f"{name} has {size}" for name, size in sizes.items())
        raise InputError(Problem(f"the arrays differ in length: {lengths}", hint="give each a value for every row"))
    index = shared_index({"the frame": inputs} if is_frame else varied)
    return Batch(Rows(study, columns, next(iter(sizes.values()), len(inputs) if is_frame else 1)), index)
