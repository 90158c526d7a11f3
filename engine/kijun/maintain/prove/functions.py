"""The language's functions as terms. One that z3 lacks is a free value, with its range and sign."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import reduce

from kijun.compile.runtime import FUNCTIONS
from kijun.language.tolerance import close
from kijun.maintain.prove.solver import Answer
from kijun.maintain.prove.terms import (
    UNITY,
    ZERO,
    Term,
    Theory,
    apply,
    arithmetic,
    choose,
    compare,
    every,
    exact,
    implies,
    some,
)

MAX_EXPANDED_POWER = 8
_RISING = ("exp", "ln", "log10")
_UNDER_HALF_PI, _OVER_HALF_PI = Fraction("1.570796326"), Fraction("1.570796327")


class Functions:
    def __init__(self, theory: Theory) -> None:
        self.theory = theory
        self.free: dict[tuple[Term, ...], str] = {}

    def __call__(self, name: str, arguments: Sequence[Term]) -> Term:
        x = arguments[0]
        if name in ("min", "max"):
            sign = "<=" if name == "min" else ">="
            return reduce(lambda a, b: self.theory.name(choose(compare(sign, a, b), a, b)), arguments)
        if name == "abs":
            return self("max", [x, arithmetic("-", ZERO, x)])
        power = arguments[-1]
        if (
            name == "pow"
            and isinstance(power, Fraction)
            and power.denominator == 1
            and abs(power) <= MAX_EXPANDED_POWER
        ):
            factors: list[Term] = [UNITY, *[x] * abs(int(power))]
            product = reduce(lambda a, b: self.theory.product("*", b, a), factors)
            return product if power >= 0 else self.theory.product("/", UNITY, product)
        if name == "pow" and power == Fraction(1, 2):
            return self("sqrt", [x])
        if not any(isinstance(argument, str) for argument in arguments):
            with suppress(ArithmeticError, ValueError):
                return _value(name, arguments)
        if (name, *arguments) not in self.free:
            self.free[name, *arguments] = y = self.theory.variable()
            self.theory.know(y, _facts(name, x, y, self.theory))
        return self.free[name, *arguments]

    def misjudged(self, answer: Answer, among: Collection[str]) -> Iterator[tuple[Term, Term]]:
        """For each function with a wrong value in the model: that it is taken at that point, and what holds there."""
        for (name, *arguments), y in self.free.items():
            point = [value for argument in arguments if (value := answer.value(argument)) is not None]
            if y not in among or y not in answer.model or len(point) < len(arguments):
                continue
            try:
                right = _value(str(name), point)
            except (ArithmeticError, ValueError):
                continue
            if not close(float(right), float(answer.model[y])):
                here = every(*(compare("==", a, b) for a, b in zip(arguments, point, strict=True)))
                facts = [implies(here, compare("==", y, right))]
                if name in _RISING and right:
                    facts += [implies(compare(s, arguments[0], point[0]), compare(s, y, right)) for s in ("<=", ">=")]
                yield here, every(*facts)


def _value(name: str, arguments: Sequence[Term]) -> Fraction:
    value = FUNCTIONS[name](*map(float, arguments))
    return exact(round(value, 14) if name in ("sin", "cos", "tan") else value)


def outside_domain(name: str, arguments: Sequence[Term]) -> Term:
    """Where evaluation stops."""
    x, power = arguments[0], arguments[-1]
    if name == "pow" and isinstance(power, Fraction) and power.denominator == 1:
        return False
    if name in ("asin", "acos"):
        return some(compare("<", x, -UNITY), compare(">", x, UNITY))
    if name == "sqrt" or (name == "pow" and isinstance(power, Fraction)):
        return compare("<", x, ZERO)
    return compare("<=", x, ZERO) if name in ("ln", "log10") else False


def _facts(name: str, x: Term, y: str, theory: Theory) -> list[Term]:
    def crosses(at_x: Fraction, at_y: Fraction) -> Term:
        return every(*(compare("==", compare(sign, x, at_x), compare(sign, y, at_y)) for sign in "<>"))

    def within(term: Term, size: Fraction) -> Term:
        return every(compare("<=", -size, term), compare("<=", term, size))

    if name in ("floor", "ceil"):
        gap = arithmetic("-", *((x, y) if name == "floor" else (y, x)))
        return [apply("is_int", y), compare(">=", gap, ZERO), compare("<", gap, UNITY)]
    if name == "sqrt":
        return [compare(">=", y, ZERO), implies(compare(">=", x, ZERO), compare("==", theory.product("*", y, y), x))]
    odd, acute = crosses(ZERO, ZERO), within(x, _UNDER_HALF_PI)
    facts: dict[str, list[Term]] = {
        "exp": [compare(">", y, ZERO), crosses(ZERO, UNITY)],
        "ln": [crosses(UNITY, ZERO)],
        "log10": [crosses(UNITY, ZERO)],
        "sin": [within(y, UNITY), implies(within(x, 2 * _UNDER_HALF_PI), odd)],
        "cos": [within(y, UNITY), implies(acute, compare(">", y, ZERO))],
        "tan": [implies(acute, odd)],
        "asin": [within(y, _OVER_HALF_PI), odd],
        "acos": [compare(">=", y, ZERO), compare("<=", y, 2 * _OVER_HALF_PI)],
        "atan": [within(y, _OVER_HALF_PI), odd],
        "tanh": [within(y, UNITY), odd],
        "pow": [implies(compare(">", x, ZERO), compare(">", y, ZERO))],
    }
    return facts[name]
