"""A block of a method without tables, recorded once as a list of numpy calls, and replayed for each block.

Replaying skips the interpreter, repeats no operation and reuses its arrays. The recording takes every shortcut that
depends on the data as closed, so it holds for any block that raises no floating-point fault.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from kijun.studies.arrays.block import Block, Inputs, Verdicts
from kijun.studies.arrays.values import Array, all_ones


class _Recorded(NDArrayOperatorsMixin):
    """Stands for an array: an input, or what `function` makes of `operands`."""

    ndim = 1

    def __init__(
        self, made: dict[Any, _Recorded], dtype: Any, function: Any = None, operands: Sequence[Any] = ()
    ) -> None:
        self.made, self.dtype, self.function, self.operands = made, np.dtype(dtype), function, operands

    def __array_ufunc__(self, ufunc: Any, method: Any, *operands: Any, **options: Any) -> Any:
        if ufunc is np.power and type(operands[1]) is int and operands[1] == 2:
            return self._after(np.square, operands[:1])
        return self._after(ufunc, operands) if method == "__call__" and not options else NotImplemented

    def __array_function__(self, function: Any, types: Any, operands: Sequence[Any], options: Any) -> Any:
        if function is not np.where:
            return NotImplemented
        return self._after(_selected if operands[1].dtype == operands[2].dtype == float else function, operands)

    def __bool__(self) -> bool:
        raise TypeError("a recording can't depend on the data")

    def any(self) -> bool:
        return True

    def view(self, dtype: Any) -> _Recorded:
        return self._after(_as_small_numbers, (self,))

    def _after(self, function: Any, operands: Sequence[Any]) -> _Recorded:
        key = (function, *(id(x) if isinstance(x, _Recorded) else (type(x), repr(x)) for x in operands))
        if key not in self.made:
            empty = function(*(np.empty(0, x.dtype) if isinstance(x, _Recorded) else x for x in operands))
            self.made[key] = _Recorded(self.made, empty.dtype, function, operands)
        return self.made[key]


def _as_small_numbers(truths: Array) -> Array:
    return truths.view(np.int8)


def _selected(where: Array, value: Array, otherwise: Array, out: Array = None) -> Array:
    """As `np.where`, by the bits: on mixed data its mispredicted branches cost more than all the arithmetic."""
    base = otherwise.view(np.int64)
    bits = np.bitwise_xor(
        value.view(np.int64), base, out=np.empty(len(where), np.int64) if out is None else out.view(np.int64)
    )
    bits &= all_ones(where)
    bits ^= base
    return bits.view(float)


class Tape:
    """For one thread, and blocks of one size. Raises TypeError if the block can't be recorded."""

    def __init__(self, inputs: Inputs, size: int, dtypes: Sequence[Any]) -> None:
        made: dict[Any, _Recorded] = {}
        sources = [_Recorded(made, dtype) for dtype in dtypes]
        self.size, self._recorded = size, Block(inputs, size, [(source, None) for source in sources]).verdicts
        results = [x for x in self._recorded.arrays() if isinstance(x, _Recorded)]
        last_use: dict[int, _Recorded | None] = {id(result): None for result in results}
        for step in reversed(made.values()):
            if id(step) in last_use:
                for operand in step.operands:
                    last_use.setdefault(id(operand), step)
        self._slots: list[Any] = [None] * len(sources)
        self._slot_of = {id(source): slot for slot, source in enumerate(sources)}
        self._steps: list[tuple[Callable[..., Array], list[int], int]] = []
        self._plan([step for step in made.values() if id(step) in last_use], last_use)

    def _plan(self, steps: Sequence[_Recorded], last_use: dict[int, _Recorded | None]) -> None:
        """Gives each step a slot, and if it can, an array to write to that no later step reads."""
        spare: dict[Any, list[Array]] = {}
        buffers: dict[int, Array] = {}
        for step in steps:
            function, operands = step.function, step.operands
            slots = [self._slot_of[id(x)] if isinstance(x, _Recorded) else self._constant(step, x) for x in operands]
            if function is _selected:  # it reads its operands after it has begun to write
                buffers[id(step)] = self._buffer(spare, step)
            for operand in operands:
                if function is _as_small_numbers:  # a view, which keeps the array in use
                    buffers.pop(id(operand), None)
                elif last_use[id(operand)] is step and id(operand) in buffers:
                    spare.setdefault(operand.dtype, []).append(buffers.pop(id(operand)))
            # A result that is no number is kept beyond the block, so it is made anew each time.
            if isinstance(function, np.ufunc) and (step.dtype == float or last_use[id(step)] is not None):
                buffers[id(step)] = self._buffer(spare, step)
            if id(step) in buffers:
                function = partial(function, out=buffers[id(step)])
            self._slot_of[id(step)] = self._slot(None)
            self._steps.append((function, slots, self._slot_of[id(step)]))

    def _buffer(self, spare: dict[Any, list[Array]], step: _Recorded) -> Array:
        free = spare.get(step.dtype)
        return free.pop() if free else np.empty(self.size, step.dtype)

    def _constant(self, step: _Recorded, value: Any) -> int:
        # numpy's vector instructions for these two need both operands to be arrays.
        return self._slot(np.full(self.size, value, step.dtype) if step.function in (np.minimum, np.maximum) else value)

    def _slot(self, value: Any) -> int:
        self._slots.append(value)
        return len(self._slots) - 1

    def play(self, columns: Sequence[Array]) -> Verdicts:
        """Its numbers last until the next block. Raises FloatingPointError."""
        slots = [*columns, *self._slots[len(columns) :]]
        with np.errstate(all="raise", under="ignore"):
            for function, operands, result in self._steps:
                slots[result] = function(*map(slots.__getitem__, operands))
        return self._recorded.mapped(lambda x: slots[self._slot_of[id(x)]] if type(x) is _Recorded else x)
