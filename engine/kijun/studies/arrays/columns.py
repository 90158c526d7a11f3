"""What a caller gives for one address, as an array in the declared unit, with its bad entries set apart."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from kijun.backends.numpy.values import ABSENT, FALSE, NAN, Array, Values, filler, only
from kijun.language.errors import InputError, Problem
from kijun.language.tolerance import COMPARE
from kijun.language.units import ONE
from kijun.read.foreign import entries, is_bare, unwrapped
from kijun.read.quantities import BadValue, factor_in, magnitude_in
from kijun.studies.addresses import Address, refused


@dataclass(frozen=True)
class Column:
    """`data` holds numbers or truths; or, for a choice or a text, each entry's index in `words`."""

    at: Address
    data: Array
    words: Sequence[str] = ()
    absent: Array | None = None
    errors: dict[int, InputError] = field(default_factory=dict)
    """By row, for the entries that couldn't be read."""

    def value(self, row: int) -> Any:
        if self.absent is not None and self.absent[row]:
            return None
        return self.words[self.data[row]] if self.words else self.data[row].item()

    def block(self, rows: slice, numbers: dict[str, Array]) -> tuple[Values, Array]:
        """The values of some rows, and which of them aren't possible."""
        data, absent = self.data[rows], None if self.absent is None else self.absent[rows]
        bad = FALSE
        if self.words:
            data = np.array([numbers[word] for word in self.words], np.int32).take(data)
        elif self.at.item.type == "number":
            data = data.astype(float, copy=False)
            if (bad := self._impossible(data)).ndim:
                data = np.where(bad, NAN, data)
                bad = bad if absent is None else bad & ~absent
        return (data, None if absent is None else only(ABSENT, absent)), bad

    def _impossible(self, data: Array) -> Array:
        item = self.at.item
        if not item.integer or self.data.dtype.kind != "f":
            ends = float(np.minimum.reduce(data)), float(np.maximum.reduce(data))
            if math.isfinite(ends[1] - ends[0]) and (not item.bounds or all(map(item.allows, ends))):
                return FALSE
        with np.errstate(all="ignore"):
            possible = np.isfinite(data)
            for sign, bound in item.bounds:
                possible &= COMPARE[sign](data, bound)
            if item.integer and self.data.dtype.kind == "f":
                possible &= COMPARE["=="](data, np.rint(data))
        return FALSE if possible.all() else ~possible


def is_many(value: Any) -> bool:
    if hasattr(type(value), "to_root_units"):
        value = value.magnitude
    return hasattr(value, "__len__") and not isinstance(value, str | bytes | dict) and getattr(value, "ndim", 1) > 0


def column(at: Address, given: Any, scale: float | None = None) -> Column:
    """`scale` takes bare numbers to the declared unit."""
    given, scale = _without_unit(at, given, scale)
    array, scale = _without_unit(at, _array(at, given), scale)  # polars' durations show themselves only here
    if array.dtype.kind in "fiu" and at.item.type == "number":
        return Column(at, array if scale is None else scaled(array.astype(float), scale))
    if array.dtype.kind == "b" and at.item.type == "boolean":
        return Column(at, array)
    if array.dtype.kind in "mM":  # which numpy would hand over as counts of nanoseconds
        hint = "give numbers, or quantities with their unit"
        raise InputError(Problem(f"{at.text} holds dates or time spans", hint=hint, field=at.text))
    return read_each(at, array.tolist(), at.value if scale is None else partial(_scaled_entry, at, scale))


def _scaled_entry(at: Address, scale: float, entry: Any) -> Any:
    """One bad cell makes a data frame's whole column texts. An entry may still bring its own unit."""
    with suppress(BadValue):
        if is_bare(entry) or isinstance(entry, str):
            entry = float(scaled(np.float64(magnitude_in(entry, ONE)), scale))
    return at.value(entry)


def _without_unit(at: Address, given: Any, scale: float | None) -> tuple[Any, float | None]:
    """A column's own unit outranks its heading's."""
    try:
        if at.item.type == "number" and (quantity := unwrapped(given)):
            factor = factor_in(replace(quantity, magnitude=1.0), at.item.unit)
            return (quantity.magnitude, factor) if factor else (entries(given), None)
    except BadValue as bad:
        raise refused(at.text, bad) from None
    return given, scale


def scaled(numbers: Array, factor: float) -> Array:
    """By a division where that is exact, so that 700 mm is 0.7 m."""
    with np.errstate(all="ignore"):
        is_reciprocal = 1e-15 < factor < 1 and 1 / round(1 / factor) == factor
        return numbers / round(1 / factor) if is_reciprocal else numbers * factor


def _array(at: Address, given: Any) -> Array:
    # numpy would drop a mask or the units of pint-pandas, and turn a list of numbers and texts into texts.
    marked = hasattr(getattr(given, "dtype", None), "units")
    if isinstance(given, np.ma.MaskedArray) and given.ndim == 1:
        given = given.tolist()
    elif at.item.optional and not marked and (nulls := _nulls(given)) is not None:
        given = [None if is_null else entry for entry, is_null in zip(given, nulls, strict=True)]
    if isinstance(given, set | frozenset):
        raise InputError(Problem(f"{at.text} is a set, which has no order", hint="give a list", field=at.text))
    if marked or (isinstance(given, list | tuple) and not set(map(type, given)) <= {float, np.float64}):
        if set(map(type, given)) <= {float, int} and all(abs(number) < 1e300 for number in given):
            return np.array(given, float)
        return np.fromiter(given, object, len(given))
    if (array := np.asarray(given)).ndim != 1:
        hint = "give one value for each row, as with .ravel()"
        raise InputError(Problem(f"{at.text} has {array.ndim} dimensions", hint=hint, field=at.text))
    return array


def _nulls(given: Any) -> Any:
    """Where a polars or a nullable pandas column has no value, if anywhere. numpy would make those NaN."""
    if hasattr(given, "is_null"):
        nulls = given.is_null()
    elif hasattr(given, "isna") and not isinstance(getattr(given.dtype, "na_value", math.nan), float):
        nulls = given.isna()
    else:
        return None
    return nulls if (nulls := np.asarray(nulls)).any() else None


def read_each(at: Address, entries: Sequence[Any], read: Callable[[Any], Any]) -> Column:
    """The slow way, for texts and mixed entries. `read` gives a value or None, or raises InputError."""
    known: dict[str, Any] = {}
    values, errors, words = [], {}, {"": 0}
    for row, entry in enumerate(entries):
        if type(entry) is str and entry in known:
            value = known[entry]
        else:
            try:
                value = read(entry)
            except InputError as error:
                value = InputError(*error.problems)  # without its traceback, which holds on to much
            if type(entry) is str:
                known[entry] = value
        if isinstance(value, InputError):
            errors[row], value = value, None
        values.append(value)
    absent = np.array([value is None for value in values], bool)
    if at.item.type in ("choice", "text"):
        data = np.array([words.setdefault(value or "", len(words)) for value in values], np.intp)
        return Column(at, data, list(words), absent, errors)
    empty = filler(at.item.type)
    return Column(at, np.array([empty if v is None else v for v in values], empty.dtype), (), absent, errors)
