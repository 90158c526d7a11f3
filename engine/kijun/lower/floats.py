"""What keeps floats to the answer on paper: the tolerance, put into sympy's expressions."""

from __future__ import annotations

import operator
from functools import lru_cache

import sympy
from sympy.core.relational import Relational

from kijun.language.tolerance import COMPARE, edge, is_rounding
from kijun.lower.core import Expr, operand

_PLAIN = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


@lru_cache(maxsize=4096)
def tolerant(condition: Expr) -> Expr:
    """The condition with each comparison of numbers made to hold as on paper."""
    return condition.xreplace({test: _tolerant(test) for test in condition.atoms(Relational)})


def _tolerant(test: Relational) -> Expr:
    test = test.reversed if test.lhs.is_number else test
    if test.rhs == 0:
        return test
    if test.rhs.is_number and test.rel_op in _PLAIN:
        return _PLAIN[test.rel_op](test.lhs, edge(test.rel_op, test.rhs))
    return COMPARE[test.rel_op](test.lhs, test.rhs)


@lru_cache(maxsize=4096)
def settled(total: Expr, scale: Expr) -> Expr:
    """A sum that is exactly 0 where its terms cancel on paper."""
    return sympy.Piecewise((0, is_rounding(total, scale)), (total, True), evaluate=False)


SETTLED_TOTAL = settled(operand(0), operand(1))
"""For a `Fold` that `cancels`: of a total, and the total of its negative terms."""
BEATS = {"min": tolerant(operand(0) < operand(1)), "max": tolerant(operand(0) > operand(1))}
"""For a `Fold` with `by`: whether a row's, operand 0, takes the place of the best so far, operand 1."""
