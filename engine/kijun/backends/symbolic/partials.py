"""A core formula's partial derivatives, from sympy's `diff`."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import sympy

from kijun.lower.core import Expr, operand

_STEPS = (sympy.floor, sympy.ceiling, sympy.sign)


@lru_cache(maxsize=4096)
def partial(exact: Expr, index: int) -> Expr:
    """By one operand. A step has no slope, and at a corner it is that of the first argument that is taken."""
    real = {symbol: sympy.Symbol(symbol.name, real=True) for symbol in (*exact.free_symbols, operand(index))}
    steps = {step: sympy.Dummy(real=True) for step in exact.atoms(*_STEPS)}
    slope = _by_cases(exact.xreplace(steps), real).diff(real[operand(index)])
    return slope.xreplace({new: old for old, new in (real | steps).items()})


def _by_cases(expression: Expr, real: dict[Expr, Expr]) -> Expr:
    if not expression.args:
        return real.get(expression, expression)
    if not isinstance(expression, sympy.Min | sympy.Max | sympy.Abs):
        return expression.func(*(_by_cases(argument, real) for argument in expression.args))
    written = sorted(expression.args, key=lambda argument: min(map(str, argument.free_symbols), default="~"))
    rivals = [_by_cases(argument, real) for argument in written]
    rivals += [-rivals[0]] if isinstance(expression, sympy.Abs) else []
    beats = sympy.Le if isinstance(expression, sympy.Min) else sympy.Ge
    cases = ((a, sympy.And(*(beats(a, b, evaluate=False) for b in rivals[n + 1 :]))) for n, a in enumerate(rivals))
    return sympy.Piecewise(*cases, evaluate=False)


def slope(exact: Expr, index: int, values: Sequence[float]) -> float:
    """The partial derivative at these operands; NaN where it has none."""
    try:
        return float(_compiled(exact, index, len(values))(*values))
    except (ArithmeticError, ValueError, TypeError):
        return math.nan


@lru_cache(maxsize=4096)
def _compiled(exact: Expr, index: int, count: int) -> Callable[..., Any]:
    derivative = partial(exact, index)
    if derivative.is_number or derivative.has(sympy.zoo):
        constant = float(derivative) if derivative.is_number and derivative.is_real else math.nan
        return lambda *_: constant
    function: Callable[..., Any] = sympy.lambdify([*map(operand, range(count))], derivative, "math", docstring_limit=0)
    return function
