"""Which columns of a data frame are inputs, and in which units."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from difflib import SequenceMatcher
from typing import TYPE_CHECKING, Any

from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.language.model import Item
from kijun.read.quantities import BadValue, magnitude_in
from kijun.sheets.headers import Headings, split_header
from kijun.studies.addresses import CELL, address, refused

if TYPE_CHECKING:
    from kijun.evaluate.compiled import Compiled

_SYMBOL_LETTERS = 2
_RENAMED = re.compile(r"(.*)(?:\.[0-9]+|_duplicated_[0-9]+)", re.S)
"""What pandas and polars make of a heading that a file has twice."""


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


def frame_columns(method: Compiled, frame: Any, fixed: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, float]]:
    """The columns named as an input or a cell, and the factor from each unit in a heading. Others are passed over."""
    if any(hasattr(type(frame), name) for name in ("collect", "compute")):
        raise InputError(Problem("the data frame is lazy", hint="collect it first, or map batch over its partitions"))
    if not hasattr(frame, "columns") or hasattr(frame, "column_names"):
        raise InputError(Problem("the inputs must be a pandas or polars frame, or a mapping from names to values"))
    binder, headings = method.evaluator.binder, list(frame.columns)
    cells = [name for heading in headings for name, _ in split_header(str(heading)) if CELL.fullmatch(name)]
    # `nodes[0].top_mm` reads both as a cell and as a cell with a unit; one that reads as neither is an error below.
    real = [name for name in cells if (cell := CELL.findall(name)[0])[2] in binder.columns.get(cell[0], ())]
    known = InputHeadings({**binder.inputs, **{name: address(binder, name).item for name in real}})
    found: dict[str, Any] = {}
    factors, others = {}, []
    for heading in headings:
        renamed = _RENAMED.fullmatch(str(heading))
        if renamed and renamed[1] in headings and (match := known.match(renamed[1])):
            raise _twice(match[0], renamed[1], heading)
        if not (match := known.match(str(heading))):
            others.append(str(heading))
            continue
        name, unit = match
        if name in found or headings.count(heading) > 1:
            raise _twice(name, getattr(found.get(name), "name", heading), heading)
        if hint := other_symbol(str(heading), name):
            raise _unknown(method, str(heading), hint)
        at, found[name] = address(binder, name), frame[heading]
        if unit and at.item.type == "number":
            try:
                factors[name] = magnitude_in(f"1 {unit}", at.item.unit)
            except BadValue as bad:
                raise refused(str(heading), bad) from None
    unset = [name for name in binder.inputs if name not in found and name not in fixed]
    for heading in others:
        for name, _ in split_header(heading):
            if name in cells and name not in real:
                address(binder, name)
            if hint := misspelt(name, unset):
                raise _unknown(method, heading, hint)
    return found, factors


def _twice(name: str, first: object, second: object) -> InputError:
    return InputError(Problem(f"two columns give {name}: {first} and {second}", hint="drop one of them", field=name))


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
