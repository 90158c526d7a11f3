"""sympy's expressions as terms. A function that z3 lacks is a free value, with the `facts` of its entry."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cache, reduce
from itertools import combinations
from typing import Any

import sympy

from kijun.language.functions import FUNCTIONS, Function
from kijun.language.tolerance import close
from kijun.lower.core import Expr, operand
from kijun.maintain.prove import terms
from kijun.maintain.prove.solver import Answer
from kijun.maintain.prove.terms import UNITY, ZERO, Term, Theory, arithmetic, choose, compare, every, exact, implies

MAX_EXPANDED_POWER = 8
_PI = Fraction(repr(math.pi))
_NO_VALUE = ArithmeticError, ValueError, TypeError
_POWER = Function(
    lambda s, x, p: x**p, facts=lambda s, y, x, p: s.Implies(x > 0, y > 0) & s.Implies(x >= 0, y >= 0), arguments=(2, 2)
)
_LOGIC: dict[str, Callable[..., Term]] = {
    "And": every,
    "Or": terms.some,
    "Not": terms.negate,
    "Implies": implies,
    "Equivalent": lambda a, b: compare("==", a, b),
    "ITE": choose,
    "BooleanTrue": lambda: True,
    "BooleanFalse": lambda: False,
}


class Arithmetic:
    def __init__(self, theory: Theory) -> None:
        self.theory = theory
        self.free: dict[tuple[Function, tuple[Term, ...]], str] = {}
        self._floors: dict[Term, str] = {}

    def of(self, expr: Expr, operands: Sequence[Term] = (), function: str = "") -> Term:
        """An expression of the core's operands, which may be that of a `function` in the language's table."""
        entry = FUNCTIONS.get(function)
        if entry and (entry.facts or entry.rises or (entry.steps and not any(isinstance(x, str) for x in operands))):
            return self.applied(entry, operands)
        return self.term(expr, lambda symbol: operands[int(symbol.name[1:])])

    def term(self, expr: Expr, leaf: Callable[[Expr], Term]) -> Term:
        if expr.is_Symbol:
            return leaf(expr)
        if expr.is_Rational:
            return Fraction(expr.p, expr.q)
        if expr.is_NumberSymbol or expr.is_Float:
            return _PI if expr is sympy.pi else exact(float(expr))
        if expr.is_Mul:
            return self.product(expr, leaf)
        if expr.is_Piecewise:
            result = self.term(expr.args[-1].expr, leaf)
            for value, when in reversed(expr.args[:-1]):
                result = choose(self.term(when, leaf), self.term(value, leaf), result)
            return result
        head, parts = type(expr).__name__, [self.term(part, leaf) for part in expr.args]
        if expr.is_Add:
            return reduce(lambda a, b: arithmetic("+", a, b), parts)
        if expr.is_Relational:
            return compare(expr.rel_op, *parts)
        if head in _LOGIC:
            return _LOGIC[head](*parts)
        x, *more = parts = [self.theory.name(part) for part in parts] or [self.theory.variable()]
        match head:
            case "Min" | "Max":
                sign = "<=" if head == "Min" else ">="
                return reduce(lambda a, b: self.theory.name(choose(compare(sign, a, b), a, b)), parts)
            case "Abs":
                return self.size(x)
            case "sign":
                return choose(compare(">", x, ZERO), UNITY, choose(compare("<", x, ZERO), -UNITY, ZERO))
            case "floor":
                return self.floor(x)
            case "ceiling":
                return arithmetic("-", ZERO, self.floor(arithmetic("-", ZERO, x)))
            case "Pow":
                return self.power(x, *more)
        return self.applied(_unknown(expr.func), parts)

    def size(self, x: Term) -> Term:
        return self.theory.name(choose(compare(">=", x, ZERO), x, arithmetic("-", ZERO, x)))

    def floor(self, x: Term) -> Term:
        if not isinstance(x, str):
            return Fraction(math.floor(x))
        if x not in self._floors:
            self._floors[x] = y = self.theory.variable()
            self.theory.know(y, [terms.is_whole(y), compare("<=", y, x), compare("<", x, arithmetic("+", y, UNITY))])
        return self._floors[x]

    def product(self, expr: Expr, leaf: Callable[[Expr], Term]) -> Term:
        """Its constants stay outside, so that products which differ only in those share their hard part."""
        scale: Term = UNITY
        rest: Term = UNITY
        signed = [("/", 1 / x) if x.is_Pow and x.exp.is_Number and x.exp < 0 else ("*", x) for x in expr.args]
        for sign, part in sorted(signed, key=lambda pair: pair[0]):
            if isinstance(factor := self.term(part, leaf), str):
                rest = factor if (sign, rest) == ("*", UNITY) else self.theory.product(sign, rest, factor)
            else:
                scale = arithmetic(sign, scale, factor)
        return arithmetic("*", rest, scale)

    def power(self, x: Term, exponent: Term) -> Term:
        if exponent == Fraction(1, 2):
            return self.applied(FUNCTIONS["sqrt"], (x,))
        if not isinstance(exponent, Fraction) or exponent.denominator > 1 or abs(exponent) > MAX_EXPANDED_POWER:
            return self.applied(_POWER, (x, exponent))
        product: Term = UNITY
        for _ in range(abs(exponent.numerator)):
            product = self.theory.product("*", x, product)
        return product if exponent >= 0 else self.theory.product("/", UNITY, product)

    def applied(self, function: Function, arguments: Sequence[Term]) -> Term:
        if not any(isinstance(argument, str) for argument in arguments):
            with suppress(*_NO_VALUE):
                return exact(function(*map(float, arguments)))
        if (key := (function, tuple(arguments))) not in self.free:
            self.free[key] = y = self.theory.variable()
            self.theory.know(y, lambda: [self.of(_facts(function, len(arguments)), (y, *arguments))])
        return self.free[key]

    def alike(self, among: Collection[str]) -> Iterator[Term]:
        """That a function has one value wherever its arguments are equal."""
        uses = [(function, xs, y) for (function, xs), y in self.free.items() if y in among]
        for (f, xs, y), (g, others, z) in combinations(uses, 2):
            if f is g:
                yield terms.some(terms.differ(xs, others), compare("==", y, z))

    def misjudged(self, answer: Answer, among: Collection[str]) -> Iterator[tuple[Term, Term]]:
        """For each function with a wrong value in the model: that it is taken at that point, and what holds there."""
        for (function, arguments), y in list(self.free.items()):
            point = [value for argument in arguments if (value := answer.value(argument)) is not None]
            if y not in among or y not in answer.model or len(point) < len(arguments):
                continue
            try:
                right = exact(function(*map(float, point)))
            except _NO_VALUE:
                continue
            if not close(float(right), float(answer.model[y])):
                here = every(*(compare("==", a, b) for a, b in zip(arguments, point, strict=True)))
                facts = [implies(here, compare("==", y, right))]
                if function.rises and right:
                    facts += [implies(compare(s, arguments[0], point[0]), compare(s, y, right)) for s in ("<=", ">=")]
                yield here, every(*facts)


@cache
def _facts(function: Function, count: int) -> Expr:
    """Of the value, as operand 0, and the arguments."""
    return function.facts(sympy, *map(operand, range(count + 1))) if function.facts else sympy.true


@cache
def _unknown(head: Any) -> Function:
    """One of sympy's functions, of which nothing is assumed."""
    return Function(lambda s, *xs: head(*xs))
