"""What can vary from one evaluation to the next: an input, or one cell of an input table."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from kijun.evaluate.inputs import Binder, checked_number, single_value
from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.language.model import Input, Table
from kijun.language.units import ONE, Unit
from kijun.read.foreign import entries, is_bare
from kijun.read.quantities import BadValue, magnitude_in

CELL = re.compile(r"(\w+)\[(0|[1-9][0-9]{0,8})\]\.(\w+)")


@dataclass(frozen=True)
class Address:
    """`tip`, or `nodes[0].top`. `row` counts only where the item is a column."""

    text: str
    item: Input
    row: int = 0

    def value(self, given: Any) -> Any:
        """As `evaluate` reads it, except that a bare number is in the declared unit. Raises InputError."""
        try:
            if given is None and self.item.optional:
                return None
            if given is None:
                raise BadValue("the value is missing", "give it: a missing one is never assumed")
            if self.item.type == "number":
                return checked_number(self.item, magnitude(given, self.item.unit))
            return single_value(self.item, given)
        except BadValue as bad:
            raise refused(self.text, bad) from None

    def entries(self, given: Any) -> list[Any]:
        """Those of a list or an array, each fit for `value`. Raises InputError."""
        try:
            return entries(given)
        except BadValue as bad:
            raise refused(self.text, bad) from None


def magnitude(value: Any, unit: Unit) -> float:
    """A quantity's magnitude in `unit`; a bare number is in it already. Raises BadValue."""
    return magnitude_in(value, ONE if is_bare(value) else unit)


def refused(field: str, bad: BadValue) -> InputError:
    return InputError(Problem(f"{field}: {bad.message}", hint=bad.hint, field=field))


def address(binder: Binder, text: Any) -> Address:
    cell = CELL.fullmatch(text) if isinstance(text, str) else None
    name = cell[1] if cell else text
    item = binder.inputs.get(name) if isinstance(name, str) else None
    if item is None:
        raise InputError(binder.unknown(name))
    if isinstance(item, Input):
        if cell:
            raise InputError(Problem(f"{name} isn't a table", hint=f"write {name} alone", field=text))
        return Address(str(text), item)
    assert isinstance(item, Table)
    columns = binder.columns[item.key]
    if not cell:
        hint = f"name one of its cells, such as {name}[0].{next(iter(columns))}"
        raise InputError(Problem(f"{name} is a table, which is given once", hint=hint, field=text))
    if cell[3] not in columns:
        hint = did_you_mean(cell[3], columns) or f"the columns are {', '.join(columns)}"
        raise InputError(Problem(f"{name} has no column {cell[3]}", hint=hint, field=text))
    return Address(str(text), columns[cell[3]], int(cell[2]))
