"""A method evaluated for many rows at once."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from kijun.errors import InputError, Problem, did_you_mean
from kijun.fast.addresses import CELL, address, refused
from kijun.fast.study import STATUSES, Study, with_units
from kijun.parse.model import Table
from kijun.read.quantities import BadValue, magnitude_in, parse_unit, to_pint

if TYPE_CHECKING:
    from kijun.fast.arrays.rows import Rows
    from kijun.method import Method

_WITH_UNIT = re.compile(r"(.+?)\s*[(\[]([^\[\]]+)[)\]]")


class Batch:
    """Made by `Method.batch`. `batch[name]` is an output's array, in its declared unit: NaN or None where withheld."""

    def __init__(self, rows: Rows) -> None:
        self._rows = rows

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
        return _texts(["; ".join(finding.message for finding in findings) for findings in sets], index)

    def columns(self) -> dict[str, Any]:
        """The outputs, `status` and `reason`, from which a data frame can be made."""
        columns = dict(self._rows.values)
        for name, array in (("status", self.status), ("reason", self.reason)):
            columns[f"row {name}" if name in columns else name] = array
        return columns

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


def batch(method: Method, inputs: Any, outputs: Iterable[str] | None, fixed: Mapping[str, Any] | None) -> Batch:
    require_numpy()
    from kijun.fast.arrays.columns import column, is_many
    from kijun.fast.arrays.rows import Rows

    binder, is_frame = method.evaluator.binder, not isinstance(inputs, Mapping) and hasattr(inputs, "columns")
    if not (is_frame or isinstance(inputs, Mapping)) or not isinstance(fixed or {}, Mapping):
        raise InputError(Problem("the inputs must be a data frame, or a mapping from names to arrays or values"))
    given = _frame_columns(method, inputs, fixed or {}) if is_frame else inputs
    varied: dict[str, Any] = {}
    same = dict(fixed or {})
    for name, value in given.items():
        is_table = isinstance(binder.inputs.get(name), Table)
        (varied if is_many(value) and not is_table else same)[name] = value
    study = Study(method, with_units(method.evaluator, same), varied, outputs)
    columns = [column(at, varied[at.text]) for at in study.addresses]
    sizes = {column.at.text: len(column.data) for column in columns}
    if len(set(sizes.values())) > 1:
        lengths = ", ".join(f"{name} has {size}" for name, size in sizes.items())
        raise InputError(Problem(f"the arrays differ in length: {lengths}", hint="give each a value for every row"))
    return Batch(Rows(study, columns, next(iter(sizes.values()), len(inputs) if is_frame else 1)))


def _frame_columns(method: Method, frame: Any, fixed: Mapping[str, Any]) -> dict[str, Any]:
    """The columns named as an input or a cell, perhaps with a unit in brackets. Others are passed over."""
    if any(hasattr(type(frame), name) for name in ("collect", "compute")):
        raise InputError(Problem("the data frame is lazy", hint="collect it first, or map batch over its partitions"))
    binder, headings = method.evaluator.binder, list(frame.columns)
    found: dict[str, Any] = {}
    others = []
    for heading in headings:
        text = str(heading).strip()
        split = None if CELL.fullmatch(text) else _WITH_UNIT.fullmatch(text)
        name, unit = split.groups() if split else (text, "")
        if name not in binder.inputs and not CELL.fullmatch(name):
            others.append(name)
            continue
        if name in found or headings.count(heading) > 1:
            raise InputError(Problem(f"two columns give {name}", hint="drop one of them", field=name))
        at = address(binder, name)
        found[name] = frame[heading]
        if unit.strip(" -"):
            try:
                magnitude_in(f"1 {unit}", at.item.unit)
                found[name] = to_pint(found[name].to_numpy(), parse_unit(unit))
            except BadValue as bad:
                raise refused(text, bad) from None
    unset = [name for name in binder.inputs if name not in found and name not in fixed]
    for name in others:
        if hint := misspelt(name, unset):
            raise InputError(
                Problem(f"{method.id} has no input {name}", hint=f"{hint} If not, drop the column", field=name)
            )
    return found


def misspelt(heading: str, unset: Iterable[str]) -> str:
    """A hint if the heading is nearly the name of an input that nothing gives, whose default would pass unnoticed."""
    from difflib import SequenceMatcher

    near = [name for name in unset if SequenceMatcher(None, heading.casefold(), name.casefold()).ratio() >= 0.8]
    return did_you_mean(heading, near)
