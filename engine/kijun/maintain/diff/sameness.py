"""Whether two lists of cases agree everywhere, though they are ordered or cut differently."""

from __future__ import annotations

from typing import Any

import sympy

from kijun.maintain.diff.forms import Cases, Form, Meaning, Symbols, bounds, is_condition
from kijun.maintain.prove.arithmetic import Arithmetic
from kijun.maintain.prove.solver import has_solver, solve
from kijun.maintain.prove.terms import ZERO, Term, Theory, compare, every, negate, some

ALWAYS = Meaning(True)
_FAULT = "no value", "fault"


def same_cases(old: Cases, new: Cases, symbols: Symbols) -> bool:
    """False where it can't be proved."""
    if old == new or not has_solver():
        return old == new
    logic = _Logic(symbols)
    before, after = logic.outcomes(old), logic.outcomes(new)
    return logic.never(some(*(every(here, there, logic.disagree(a, b)) for here, a in before for there, b in after)))


def fails_alone(one: Meaning, other: Meaning, symbols: Symbols) -> list[Form]:
    """The faults of one that aren't proved to be among the other's."""
    logic = _Logic(symbols)
    sound = negate(logic.fails(other))
    lone = (fault for fault in one.guards if fault not in other.faults)
    return [fault for fault in lone if not (has_solver() and logic.never(every(logic.truth(fault), sound)))]


class _Logic:
    def __init__(self, symbols: Symbols) -> None:
        self.symbols, self.theory = symbols, Theory()
        self.arithmetic = Arithmetic(self.theory)
        self.free: dict[tuple[Any, bool], str] = {}

    def never(self, claim: Term) -> bool:
        question = self.theory.question([claim])
        return solve(question.assertions(question.products)).verdict == "impossible"

    def outcomes(self, cases: Cases) -> list[tuple[Term, Form]]:
        """Where each value is the answer; last, where there is none."""
        found: list[tuple[Term, Form]] = []
        untaken: Term = True
        for when, value in cases:
            decided, holds = every(untaken, negate(self.fails(when))), self.theory.name(self.truth(when.form))
            found.append((self.theory.name(every(decided, holds, negate(self.fails(value)))), value.form))
            untaken = self.theory.name(every(decided, negate(holds)))
        return [*found, (self.theory.name(negate(some(*(where for where, _ in found)))), _FAULT)]

    def fails(self, meaning: Meaning) -> Term:
        return some(*map(self.truth, sorted(meaning.faults, key=str)))

    def disagree(self, a: Form, b: Form) -> Term:
        if is_condition(a) and is_condition(b):
            return compare("!=", self.truth(a), self.truth(b))
        if isinstance(a, sympy.Expr | str) and isinstance(b, sympy.Expr | str):
            return compare("!=", self.number(a), self.number(b))
        return bool(a != b)

    def variable(self, symbol: Any, boolean: bool = False) -> str:
        if (symbol, boolean) not in self.free:
            self.free[symbol, boolean] = variable = self.theory.variable(boolean)
            if items := self.symbols.items.get(symbol):
                facts = [compare(sign, variable, self.number(bound)) for sign, bound in bounds(items)]
                options = sorted({option for item in items for option in item.options})
                facts += [some(*(compare("==", variable, self.number(o)) for o in options))] if options else []
                self.theory.know(variable, facts)
        return self.free[symbol, boolean]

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
        return self.theory.option(form) if isinstance(form, str) else self.arithmetic.term(form, self.variable)
