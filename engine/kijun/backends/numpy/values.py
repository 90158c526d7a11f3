"""Arrays of values, each beside the reason why some of its entries can't be had."""

from __future__ import annotations

from typing import Any

import numpy as np

Array = Any
"""A numpy array with an entry for each row, or one numpy scalar for them all."""
Stops = Any
"""None if every row has its value; else an Array holding 0, DOUBT, FAULT, ABSENT, or a refusal's positive code.

numpy computes branches that the evaluator would skip, so a stop is carried as data, and counts only where it is read.
"""
Values = tuple[Array, Stops]

DOUBT, FAULT, ABSENT = np.int8(-1), np.int8(-2), np.int8(-3)
"""At a FAULT the evaluator stops too. At a DOUBT it may: it lets a number overflow on the way to a finite one."""
TRUE, FALSE, NAN = np.True_, np.False_, np.float64("nan")
"""NAN itself also stands for a value of any type that no row has."""
_MANY = 4096


def filler(kind: str) -> Array:
    """What stands where a value of this type is missing. NaN passes through arithmetic without raising a flag."""
    return NAN if kind == "number" else FALSE if kind == "boolean" else np.int32(-1)


def merged(first: Stops, second: Stops) -> Stops:
    """The first stop met, as in the evaluator."""
    if first is None or second is None:
        return second if first is None else first
    return first + second * (first == 0)


def only(stops: Stops, where: Array) -> Stops:
    if stops is None:
        return None
    if not where.ndim:
        return stops if where else None
    if not stops.ndim:
        return stops * where.view(np.int8) if np.count_nonzero(where) else None
    kept = stops * where.view(np.int8)
    return kept if np.count_nonzero(kept) else None


def needed(stops: Stops) -> Stops:
    """An absent value is a fault where it is needed."""
    return None if stops is None else np.maximum(stops, FAULT)


def taken(array: Array, index: Array | None) -> Array:
    """`index` is None where the rows are the same."""
    return array if array is None or index is None or not array.ndim else array.take(index)


def spread(array: Array, size: int) -> Array:
    return array if array.ndim else np.full(size, array)


def both(a: Array, b: Array) -> Array:
    """As `a & b`, which numpy does slowly when one is a scalar."""
    if a.ndim and b.ndim:
        return a & b
    single, other = (b, a) if a.ndim else (a, b)
    return other if single else FALSE


def either(a: Array, b: Array) -> Array:
    if a.ndim and b.ndim:
        return a | b
    single, other = (b, a) if a.ndim else (a, b)
    return TRUE if single else other


def chosen(where: Array, value: Array, otherwise: Array) -> Array:
    if not where.ndim:
        return value if where else otherwise
    if value is NAN or otherwise is NAN:
        return otherwise if value is NAN else value
    if len(where) < _MANY or value.dtype != float:
        return np.where(where, value, otherwise)
    # By the bits: on mixed data, the branches that `np.where` mispredicts cost more than all the arithmetic.
    bits = spread(value.view(np.int64) ^ otherwise.view(np.int64), len(where))
    bits &= all_ones(where)
    bits ^= otherwise.view(np.int64)
    return bits.view(float)


def all_ones(where: Array) -> Array:
    """Whole numbers with every bit set where it holds, and none elsewhere."""
    return -where.view(np.int8)
