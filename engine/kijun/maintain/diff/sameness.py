"""Whether two lists of cases agree everywhere, though they are ordered or cut differently."""

from __future__ import annotations

from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from kijun.maintain.diff.forms import Cases, Form, Symbols
from kijun.maintain.prove.functions import Functions
from kijun.maintain.prove.solver import has_solver, solve
from kijun.maintain.prove.terms import ZERO, Term, Theory, arithmetic, compare, every, negate, some


def same_cases(old: Cases, new: Cases, symbols: Symbols) -> bool:
    """False where it can't be proved."""
    if old == new:
        return True
    if not has_solver() or _guarded(old) != _guarded(new):
        return False
    logic = _Logic(symbols)
    before, after = logic.outcomes(old), logic.outcomes(new)
    claim = some(*(every(here, there, logic.disagree(a, b)) for here, a in before for there, b in after))
    question = logic.theory.question([claim])
    return solve(question.assertions(question.products)).verdict == "impossible"


def _guarded(form: Form) -> set[Form]:
    """The conditions whose order matters, which logic alone doesn't see."""
    if not isinstance(form, tuple | frozenset):
        return set()
    ordered = isinstance(form, tuple) and len(form) == 2 and form[0] in ("and", "or") and isinstance(form[1], tuple)
    return {form} if ordered else set().union(*map(_guarded, form))


class _Logic:
    def __init__(self, symbols: Symbols) -> None:
        self.symbols, self.theory = symbols, Theory()
        self.functions = Functions(self.theory)
        self.free: dict[tuple[Any, bool], str] = {}

    def outcomes(self, cases: Cases) -> list[tuple[Term, Form]]:
        """Where each value is the answer; last, where there is none."""
        found: list[tuple[Term, Form]] = []
        untaken: Term = True
        for when, value in cases:
            holds = self.theory.name(self.truth(when), True)
            found.append((every(untaken, holds), value))
            untaken = self.theory.name(every(untaken, negate(holds)), True)
        return [*found, (untaken, ...)]

    def disagree(self, a: Form, b: Form) -> Term:
        if isinstance(a, tuple | bool) and isinstance(b, tuple | bool):
            return compare("!=", self.truth(a), self.truth(b))
        if isinstance(a, sympy.Expr | str) and isinstance(b, sympy.Expr | str):
            return compare("!=", self.number(a), self.number(b))
        return a is not b

    def variable(self, meaning: Any, boolean: bool = False) -> str:
        if (meaning, boolean) not in self.free:
            self.free[meaning, boolean] = variable = self.theory.variable(boolean)
            if options := sorted(self.symbols.options.get(meaning, ())):
                self.theory.know(variable, [some(*(compare("==", variable, self.number(o)) for o in options))])
        return self.free[meaning, boolean]

    def truth(self, form: Form) -> Term:
        match form:
            case bool():
                return form
            case ("and" | "or" as word, parts):
                return (every if word == "and" else some)(*map(self.truth, parts))
            case ("not", inner):
                return negate(self.truth(inner))
            case ("flag", symbol):
                return self.variable(symbol, boolean=True)
            case ("is", choice, option):
                return compare("==", self.number(choice), self.number(option))
        return compare(form[0], self.number(form[1]), ZERO)

    def number(self, form: Form) -> Term:
        if isinstance(form, str):
            return self.theory.option(form)
        if form.is_Rational:
            return Fraction(form.p, form.q)
        if form.is_Add:
            return reduce(lambda a, b: arithmetic("+", a, b), map(self.number, form.args))
        if form.is_Mul:
            return reduce(lambda a, b: self.theory.product("*", a, b), map(self.number, form.args))
        name = {"min_of": "min", "max_of": "max", "Abs": "abs"}.get(form.func.__name__)
        if name or (form.is_Pow and form.exp.is_Integer and not form.base.is_number):
            return self.functions(name or "pow", [self.theory.name(self.number(part)) for part in form.args])
        return self.variable(form)
