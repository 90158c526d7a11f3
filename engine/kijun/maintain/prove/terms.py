"""Terms of SMT-LIB, with constants folded exactly. No text from a file enters one: variables are numbered."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

Term = str | Fraction | bool
ZERO, UNITY = Fraction(0), Fraction(1)
VARIABLE = re.compile(r"[rb][0-9]+")
"""`r` for a real, `b` for a boolean."""

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq}
_TRUTH = re.compile(r"b|\((and|or|not|is_int|[<>=]+) ")


def is_truth(term: Term) -> bool:
    return bool(_TRUTH.match(term)) if isinstance(term, str) else isinstance(term, bool)


def text(term: Term) -> str:
    if isinstance(term, str):
        return term
    if isinstance(term, bool):
        return "true" if term else "false"
    size = f"{abs(term.numerator)}.0" if term.denominator == 1 else f"(/ {abs(term.numerator)}.0 {term.denominator}.0)"
    return f"(- {size})" if term < 0 else size


def exact(number: float | Fraction) -> Fraction:
    """The decimal that a float stands for: sin 30° is one half."""
    return number if isinstance(number, Fraction) else Fraction(f"{number:.14g}")


def apply(name: str, *terms: Term) -> str:
    return f"({name} {' '.join(map(text, terms))})"


def arithmetic(sign: str, a: Term, b: Term) -> Term:
    if isinstance(a, Fraction) and isinstance(b, Fraction) and (b or sign != "/"):
        folded: Fraction = _ARITHMETIC[sign](a, b)
        return folded if folded.numerator.bit_length() + folded.denominator.bit_length() < 4000 else apply(sign, a, b)
    return a if b == (1 if sign in "*/" else 0) else apply(sign, a, b)


def compare(sign: str, a: Term, b: Term) -> Term:
    if sign == "!=":
        return negate(compare("==", a, b))
    if a == b or not (isinstance(a, str) or isinstance(b, str)):
        return bool(_ORDER[sign](a, b))
    return apply("=" if sign == "==" else sign, a, b)


def is_whole(variable: str) -> Term:
    return apply("is_int", variable)


def negate(term: Term) -> Term:
    return apply("not", term) if isinstance(term, str) else not term


def _joined(word: str, deciding: bool, terms: Iterable[Term]) -> Term:
    kept = [term for term in dict.fromkeys(terms) if term is not (not deciding)]
    if any(term is deciding for term in kept):
        return deciding
    return apply(word, *kept) if len(kept) > 1 else kept[0] if kept else not deciding


def every(*terms: Term) -> Term:
    return _joined("and", False, terms)


def some(*terms: Term) -> Term:
    return _joined("or", True, terms)


def implies(premise: Term, conclusion: Term) -> Term:
    return some(negate(premise), conclusion)


def choose(condition: Term, then: Term, otherwise: Term) -> Term:
    if isinstance(condition, str) and then != otherwise:
        if is_truth(then):
            return every(implies(condition, then), some(condition, otherwise))
        return apply("ite", condition, then, otherwise)
    return then if condition else otherwise


def differ(these: Sequence[Term], those: Sequence[Term]) -> Term:
    return some(*(compare("!=", a, b) for a, b in zip(these, those, strict=True)))


@dataclass(frozen=True)
class Question:
    linear: list[str]
    variables: Collection[str]
    products: dict[str, str]
    """The definition of each product of variables."""

    def assertions(self, exact_for: Collection[str]) -> list[str]:
        return self.linear + [definition for name, definition in self.products.items() if name in exact_for]


class Theory:
    """Variables, and what is known of each. A question takes along only the facts of the variables that it names."""

    def __init__(self) -> None:
        self._facts: dict[str, list[Term] | Callable[[], Iterable[Term]]] = {}
        self._named: dict[str, str] = {}
        self._hard: dict[str, str] = {}
        self._options: dict[str, Fraction] = {}
        self.plausible: dict[str, Term] = {}
        """What would hold of a free value if each table had one row: no fact, but a guide to real counterexamples."""

    def variable(self, boolean: bool = False) -> str:
        name = f"{'b' if boolean else 'r'}{len(self._facts)}"
        self._facts[name] = []
        return name

    def know(self, variable: str, facts: list[Term] | Callable[[], Iterable[Term]]) -> None:
        """A function is called when the facts are first needed."""
        self._facts[variable] = facts

    def name(self, term: Term) -> Term:
        """A variable equal to the term, so that using it many times costs little."""
        if not isinstance(term, str) or term[0] != "(":
            return term
        if term not in self._named:
            self._named[term] = variable = self.variable(is_truth(term))
            self.know(variable, [apply("=", variable, term)])
        return self._named[term]

    def option(self, word: str) -> Fraction:
        return self._options.setdefault(word, Fraction(len(self._options)))

    def word(self, code: Any) -> str:
        return next((word for word, number in self._options.items() if number == code), "")

    def product(self, sign: str, a: Term, b: Term) -> Term:
        """`a * b` or `a / b`. With two variables it is hard for z3, so a large question knows only its sign."""
        if not isinstance(b, str) or (sign == "*" and not isinstance(a, str)):
            return arithmetic(sign, a, b)
        a, b = self.name(a), self.name(b)
        term = apply(sign, a, b)
        if term not in self._named:
            self._named[term] = value = self.variable()
            self._hard[value] = apply("=", value, term)
            (a_up, a_down), (b_up, b_down) = ((compare(">", x, ZERO), compare("<", x, ZERO)) for x in (a, b))
            rises = compare("==", compare(">", value, ZERO), some(every(a_up, b_up), every(a_down, b_down)))
            falls = compare("==", compare("<", value, ZERO), some(every(a_up, b_down), every(a_down, b_up)))
            self.know(value, [implies(sign == "*" or compare("!=", b, ZERO), every(rises, falls))])
        return self._named[term]

    def question(self, terms: Iterable[Term], depth: int | None = None, plausibly: bool = False) -> Question:
        """The terms, with the facts of their variables, of those facts' variables, and so on to `depth`."""
        found = level = [text(term) for term in terms]
        seen: dict[str, None] = {}
        while level and depth != 0:
            fresh = [name for name in dict.fromkeys(VARIABLE.findall(" ".join(level))) if name not in seen]
            seen.update(dict.fromkeys(fresh))
            facts = [fact for name in fresh for fact in self._of(name)]
            facts += [self.plausible.get(name, True) for name in fresh] if plausibly else []
            level = [text(fact) for fact in facts if fact is not True]
            found, depth = found + level, None if depth is None else depth - 1
        return Question(found, seen, {name: self._hard[name] for name in seen if name in self._hard})

    def _of(self, variable: str) -> list[Term]:
        facts = self._facts[variable]
        if callable(facts):
            self._facts[variable] = facts = list(facts())
        return facts
