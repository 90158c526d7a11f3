"""A formula's sympy expression on arrays, by sympy's own printer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache, reduce

import numpy as np
from sympy.printing.numpy import NumPyPrinter

from kijun.backends.numpy.values import DOUBT, FAULT, NAN, Array, Values, either, merged, only
from kijun.backends.python.arithmetic import InFloats
from kijun.lower.core import Expr, Guard

_NAMESPACE = {**vars(np), "reduce": reduce, "__builtins__": {}}


class _Printer(InFloats, NumPyPrinter):  # type: ignore[misc]
    """sympy's own forms of these stack their operands, which is slow, and fails where one is a scalar."""

    def _print_And(self, both: Expr) -> str:
        return f"reduce(logical_and, [{', '.join(map(self._print, both.args))}])"

    def _print_Or(self, either: Expr) -> str:
        return f"reduce(logical_or, [{', '.join(map(self._print, either.args))}])"

    def _print_Piecewise(self, pieces: Expr) -> str:
        *rest, last = (tuple(map(self._print, piece.args)) for piece in pieces.args)
        return reduce(lambda otherwise, piece: f"where({piece[1]}, {piece[0]}, {otherwise})[()]", rest[::-1], last[0])


@lru_cache(maxsize=4096)
def function(expression: Expr, operands: int) -> Callable[..., Array]:
    """Raises sympy's PrintMethodNotImplementedError for what numpy has no form of."""
    text = _Printer({"fully_qualified_modules": False, "strict": True, "order": "none"}).doprint(expression)
    names = [f"x{index}" for index in range(operands)]
    text = text.format(*names) if expression.free_symbols else f"array({text})[()]"
    return eval(f"lambda {', '.join(names)}: {text}", _NAMESPACE)  # type: ignore[no-any-return]


def computed(expression: Expr, operands: Sequence[Array], guards: Sequence[Guard] = ()) -> Values:
    """Each number is finite, or has a stop.

    numpy must be set to raise on a floating-point fault, which spares most blocks the search for one.
    """
    compute = function(expression, len(operands))
    try:
        return compute(*operands), only(FAULT, _broken([g for g in guards if g.reason != "division"], operands))
    except FloatingPointError:
        with np.errstate(all="ignore"):
            data, faults = compute(*operands), only(FAULT, _broken(guards, operands))
        unsound = ~np.isfinite(data)
        data = np.where(unsound, NAN, data)[()] if data.dtype == float else data
        return data, merged(faults, only(DOUBT, unsound))


def _broken(guards: Sequence[Guard], operands: Sequence[Array]) -> Array:
    broken = np.False_
    for guard in guards:
        broken = either(broken, ~function(guard.floats, len(operands))(*operands))
    return broken
