"""A formula's sympy expression as the text of a Python one, by sympy's own printer."""

from __future__ import annotations

from functools import lru_cache, reduce
from typing import Any

import sympy
from sympy.printing.pycode import PythonCodePrinter

from kijun.lower.core import Expr


class InFloats:
    """For any of sympy's code printers: operand n is `{n}`, and exact numbers are folded to floats.

    The back ends that share it do their arithmetic in the same order, and so round alike.
    """

    def _print(self, expr: Any, **options: Any) -> str:
        if isinstance(expr, sympy.Expr) and expr.is_number:
            return repr(float(expr))
        return str(super()._print(expr, **options))  # type: ignore[misc]

    def _print_Symbol(self, symbol: Expr) -> str:
        return f"{{{int(symbol.name[1:])}}}"

    def _print_Mul(self, product: Expr) -> str:
        scale, rest = product.as_independent(sympy.Symbol, as_Add=False)
        sign, scale = ("-", -scale) if scale < 0 else ("", scale)
        text = super()._print_Mul(rest)  # type: ignore[misc]
        if scale == 1:
            return f"{sign}{text}"
        # By a division where that is exact, so that 700 mm is 0.7 m.
        if scale.is_Rational and scale.p == 1 and scale.q < 2**53:
            return f"{sign}{text}/{scale.q}.0"
        return f"{sign}{self._print(scale)}*{text}"

    def _print_Pow(self, power: Expr) -> str:
        if power.exp == 2 and power.base.is_Symbol:
            return f"({self._print(power.base)}*{self._print(power.base)})"
        return str(super()._print_Pow(power))  # type: ignore[misc]


class _Printer(InFloats, PythonCodePrinter):  # type: ignore[misc]
    def _print_Min(self, least: Expr) -> str:
        return self._extreme(least, "min", "<")

    def _print_Max(self, greatest: Expr) -> str:
        return self._extreme(greatest, "max", ">")

    def _extreme(self, expr: Expr, name: str, sign: str) -> str:
        """A comparison costs a fifth of the call."""
        texts = list(map(self._print, expr.args))
        if len(texts) > 2 or not all(argument.is_Atom for argument in expr.args):
            return f"{name}({', '.join(texts)})"
        return reduce(lambda a, b: f"({b} if {b} {sign} {a} else {a})", texts)


@lru_cache(maxsize=4096)
def template(expression: Expr) -> str:
    """Raises sympy's PrintMethodNotImplementedError for what Python has no form of."""
    settings = {"fully_qualified_modules": False, "strict": True, "order": "none"}
    return str(_Printer(settings).doprint(expression))
