"""sympy's own comparisons, with the tolerance once both sides are numbers.

They are subclasses with the same names, so that `solve`, `integrate` and every printer take them.
"""

from __future__ import annotations

from typing import Any

import sympy
from sympy.core.relational import Relational

from kijun.language.tolerance import COMPARE
from kijun.lower.core import Expr, operand
from kijun.lower.floats import tolerant


class _Tolerant:
    plain: Any
    rel_op: str
    args: tuple[Expr, Expr]

    def __new__(cls, left: Expr, right: Expr, **_: Any) -> Any:
        left, right = sympy.S(left), sympy.S(right)
        if not (left.is_number and right.is_number):
            return sympy.Basic.__new__(cls, left, right)
        if not (left.is_extended_real and right.is_extended_real):
            return sympy.false
        if not (left.is_finite and right.is_finite):
            return cls.plain(left, right)
        return sympy.S(COMPARE[cls.rel_op](float(left), float(right)))

    def __eq__(self, other: object) -> bool:
        """So that the expression cancels against the same one written by hand."""
        return isinstance(other, self.plain) and self.args == other.args

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = sympy.Basic.__hash__

    def __reduce_ex__(self, protocol: Any) -> Any:
        return relation, (self.args[0], self.rel_op, self.args[1])

    def _pythoncode(self, printer: Any) -> str:
        test = tolerant(self.plain(operand(0), operand(1), evaluate=False))
        sides = ", ".join(map(printer._print, self.args))
        return f"(lambda {operand(0)}, {operand(1)}: {printer._print(test)})({sides})"

    _lambdacode = _mpmathcode = _numpycode = _pythoncode

    def _eval_rewrite_as_plain(self, *sides: Expr, **_: Any) -> Expr:
        return self.plain(*sides)


def _turned(name: str) -> property:
    """sympy finds these by the class, so it would turn a subclass's sides and not its sign."""

    def get(self: _Tolerant) -> Expr:
        found = getattr(Relational.__new__(self.plain, *self.args), name)
        return relation(found.lhs, found.rel_op, found.rhs)

    return property(get)


_TURNS = {name: _turned(name) for name in ("reversed", "reversedsign", "negated", "strict", "weak")}
_CLASSES = {
    plain.rel_op: type(plain.__name__, (_Tolerant, plain), {"plain": plain, **_TURNS})
    for plain in (sympy.Lt, sympy.Le, sympy.Gt, sympy.Ge, sympy.Eq, sympy.Ne)
}


def relation(left: Expr, sign: str, right: Expr) -> Expr:
    return _CLASSES[sign](left, right)
