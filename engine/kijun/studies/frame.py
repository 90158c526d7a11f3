"""Which columns of a data frame are inputs, and in which units."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from difflib import SequenceMatcher
from typing import TYPE_CHECKING, Any

from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.language.model import Item
from kijun.read.foreign import is_bare
from kijun.read.quantities import BadValue, factor_in, magnitude_in
from kijun.sheets.frames import frame_columns, is_frame, is_pandas
from kijun.sheets.headers import Headings, split_header
from kijun.studies.addresses import CELL, address, refused

if TYPE_CHECKING:
    from kijun.evaluate.compiled import Compiled

_SYMBOL_LETTERS = 2


class InputHeadings(Headings):
    """A subscript is a unit only if it suits the input: `D_mm` gives `D`, and `N_s` is another symbol."""

    def __init__(self, items: Mapping[str, Item]) -> None:
        super().__init__(dict.fromkeys(items, ()))
        self._items = items

    def match(self, heading: str) -> tuple[str, str] | None:
        found = super().match(heading)
        if found and found[1] and re.search(r"_\w+$", heading.strip()):
            try:
                magnitude_in(f"1 {found[1]}", self._items[found[0]].unit)
            except BadValue:
                return None
        return found


def input_columns(method: Compiled, frame: Any, fixed: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, float]]:
    """The columns named as an input or a cell, and the factor from each unit in a heading. Others are passed over."""
    if not is_frame(frame):
        raise InputError(Problem("the inputs must be a pandas or polars frame, or a mapping from names to values"))
    binder, columns = method.evaluator.binder, frame_columns(frame)
    cells = [name for heading, _ in columns for name, _ in split_header(heading) if CELL.fullmatch(name)]
    # `nodes[0].top_mm` reads both as a cell and as a cell with a unit; one that reads as neither is an error below.
    real = [name for name in cells if (cell := CELL.findall(name)[0])[2] in binder.columns.get(cell[0], ())]
    known = InputHeadings({**binder.inputs, **{name: address(binder, name).item for name in real}})
    found: dict[str, Any] = {}
    headings: dict[str, str] = {}
    factors, others = {}, []
    for heading, column in columns:
        if not (match := known.match(heading)):
            others.append(heading)
            continue
        name, unit = match
        if name in found:
            message = f"two columns give {name}: {headings[name]} and {heading}"
            raise InputError(Problem(message, hint="drop one of them", field=name))
        if hint := other_symbol(heading, name):
            raise _unknown(method, heading, hint)
        at, found[name], headings[name] = address(binder, name), column, heading
        if unit and at.item.type == "number":
            try:
                if factor := factor_in(f"1 {unit}", at.item.unit):
                    factors[name] = factor
                else:
                    found[name] = [f"{cell} {unit}" if is_bare(cell) else cell for cell in found[name]]
            except BadValue as bad:
                raise refused(heading, bad) from None
    unset = [name for name in binder.inputs if name not in found and name not in fixed]
    for heading in others:
        for name, _ in split_header(heading):
            if name in cells and name not in real:
                address(binder, name)
            if hint := misspelt(name, unset):
                raise _unknown(method, heading, hint)
    return found, factors


def shared_index(columns: Mapping[str, Any]) -> Any:
    """The index of the pandas Series among them. Rows are paired by position, so all must have the same."""
    indexes = [(name, column.index) for name, column in columns.items() if is_pandas(column)]
    for name, index in indexes[1:]:
        if not index.equals(indexes[0][1]):
            message = f"the indexes of {indexes[0][0]} and {name} differ, in their labels or their order"
            hint = "give pandas.DataFrame(inputs) to pair them by index, or each .to_numpy() to pair them by position"
            raise InputError(Problem(message, hint=hint, field=name))
    return indexes[0][1] if indexes else None


def _unknown(method: Compiled, heading: str, hint: str) -> InputError:
    message = f"{method.id} has no input {heading}"
    return InputError(Problem(message, hint=f"{hint} If not, drop the column", field=heading))


def misspelt(heading: str, unset: Iterable[str]) -> str:
    """A hint if the heading is nearly the name of an input that nothing gives, whose default would pass unnoticed."""
    near = [name for name in unset if SequenceMatcher(None, heading.casefold(), name.casefold()).ratio() >= 0.8]
    return did_you_mean(heading, near)


def other_symbol(heading: str, name: str) -> str:
    """A hint if the heading has a short name's letters in another case: `n` may number the rows, and isn't `N`."""
    letters = [c for c in name if c.isalpha()]
    written = [c for c in next(split_header(heading))[0] if c.isalpha()][: len(letters)]
    is_symbol = len(letters) <= _SYMBOL_LETTERS
    return f"did you mean {name}?" if is_symbol and written != letters and not heading.startswith(name) else ""
