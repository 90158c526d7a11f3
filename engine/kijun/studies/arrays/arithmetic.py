"""Arithmetic on arrays, in the same order as the evaluator's, so that both round alike."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from kijun.compile.formulas import Formulas
from kijun.language.model import Program
from kijun.language.tree import Node
from kijun.language.units import Unit
from kijun.studies.arrays.values import FAULT, NAN, Array, Values, close, only


class Arithmetic:
    """A formula down to its `leaves`: the names, aggregates and neighbours in it, in the order that they are read."""

    def __init__(self, program: Program, node: Node, unit: Unit) -> None:
        writer = _Writer(program, {}, [])
        source = writer.value(node, unit)
        names = list(dict.fromkeys(re.findall(r"\bx[0-9]+", source)))
        self.leaves = [writer.leaves[int(name[1:])] for name in names]
        self.is_leaf = names == [source]
        self.constant = float(source) if re.fullmatch(r"-?[0-9][0-9.e+-]*(?<![+-])", source) else None
        self._function = eval(f"lambda {', '.join(names)}: {source}", _NAMESPACE)

    def __call__(self, operands: Sequence[Array]) -> Values:
        """numpy must be set to raise on a floating-point fault."""
        try:
            value = self._function(*operands)
            return value if operands else np.float64(value), None
        except FloatingPointError:
            return self._with_faults_marked(operands) if operands else (NAN, FAULT)
        except ArithmeticError:
            return NAN, FAULT

    def _with_faults_marked(self, operands: Sequence[Array]) -> Values:
        faults: list[Array] = []
        try:
            with np.errstate(all="ignore"):
                value = self._function(*(_Watched.of(operand, faults) for operand in operands)).view(np.ndarray)
        except ArithmeticError:
            return NAN, FAULT
        # Nothing is marked where the fault lies among the constants, which holds for every row.
        faulty = reduce(np.logical_or, faults) if faults else np.True_
        return np.where(faulty, NAN, value)[()], only(FAULT, faulty)


class _Writer(Formulas):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.leaves: list[Node] = []

    def read(self, node: Node) -> str:
        self.leaves.append(node)
        return f"x{len(self.leaves) - 1}"


class _Watched(np.ndarray):
    """Notes each entry at which an operation makes something that isn't finite out of what was."""

    faults: list[Array]

    @classmethod
    def of(cls, array: Array, faults: list[Array]) -> _Watched:
        watched = np.asarray(array).view(cls)
        watched.faults = faults
        return watched

    def __array_ufunc__(self, ufunc: Any, method: Any, *inputs: Any, **options: Any) -> Any:
        plain = [np.asarray(operand) for operand in inputs]
        result = ufunc(*plain)
        sound = reduce(np.logical_and, map(np.isfinite, plain))
        constants = [operand for operand in inputs if not isinstance(operand, _Watched)]
        if (faulty := (sound & ~np.isfinite(result)) | (not np.isfinite(constants).all())).any():
            self.faults.append(faulty)
        return self.of(result, self.faults)


def _whole(rounding: Callable[[Array], Array]) -> Callable[[Array], Array]:
    return lambda x: rounding(x) + (np.rint(x) - rounding(x)) * close(x, np.rint(x))


def _within_one(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    return lambda x: function(x - (x - np.copysign(1.0, x)) * close(abs(x), 1.0))


def _overflow(reason: str) -> None:
    raise OverflowError(reason)


_NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    **{name: getattr(np, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "tanh")},
    "ln": np.log,
    "pow": np.power,
    "abs": np.abs,
    "tan": lambda x: np.tan(x) / (abs(np.cos(x)) >= 1e-12),  # a right angle divides by zero
    "asin": _within_one(np.arcsin),
    "acos": _within_one(np.arccos),
    "atan": np.arctan,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "floor": _whole(np.floor),
    "ceil": _whole(np.ceil),
    "stop": _overflow,
}
