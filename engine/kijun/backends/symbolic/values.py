"""The sympy nodes of single values. Each gives its value as soon as its arguments have theirs.

sympy's own raise an error at a value that doesn't exist, even in a case that doesn't apply, and they multiply out the
cases within a condition, which never ends for a large rule. Here a value that doesn't exist is `nan`.
"""

# mypy: disable-error-code="misc"
from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import sympy
from sympy.core.symbol import Str
from sympy.functions.elementary.piecewise import ExprCondPair
from sympy.logic.boolalg import Boolean, BooleanAtom
from sympy.printing.precedence import precedence

from kijun.backends.symbolic.partials import partial
from kijun.lower.core import Expr, operand

X, Y = operand(0), operand(1)


class Option(sympy.Symbol):
    """An option of a choice, or a text: a constant."""

    is_number = False

    @property
    def free_symbols(self) -> set[Any]:
        return set()

    def _pythoncode(self, printer: Any) -> str:
        return repr(self.name)

    _sympystr = _lambdacode = _mpmathcode = _numpycode = _pythoncode


class _Undecided(Boolean, sympy.Atom):
    """A condition on a value that doesn't exist."""

    def _sympystr(self, printer: Any) -> str:
        return "undecided"


UNDECIDED = _Undecided()


def plain(value: Expr) -> float | bool | str | None:
    """As Python has it, with NaN for what is no real number; None while it isn't known."""
    if isinstance(value, Option):
        return str(value.name)
    if isinstance(value, BooleanAtom):
        return bool(value)
    if isinstance(value, _Undecided) or getattr(value, "is_number", False):
        try:
            return float(value)
        except (TypeError, OverflowError):
            return math.nan
    return None


def derivative(value: Expr, x: Expr) -> Expr:
    """A truth has none."""
    return value.diff(x) if isinstance(value, sympy.Expr) else sympy.S.Zero


class Shown:
    """A node that is printed as another expression is."""

    def shown(self) -> Expr:
        raise NotImplementedError

    def _sympystr(self, printer: Any) -> Any:
        return printer._print(self.shown())

    _latex = _pretty = _ccode = _fcode = _octave = _javascript = _sympystr
    _pythoncode = _lambdacode = _mpmathcode = _numpycode = _sympystr

    @property
    def precedence(self) -> int:
        return int(precedence(self.shown()))


class Value(sympy.Expr):
    is_commutative, is_number = True, False


class Choice(Shown, Value):
    """`Choice(input, name, *options)`. It takes any symbol with an option's name for that option; a text takes any."""

    def __new__(cls, given: Expr, name: Str, *options: Option) -> Expr:
        if isinstance(given, sympy.Tuple):
            return sympy.Tuple(*(cls(cell, name, *options) for cell in given))
        if given is sympy.nan or isinstance(given, Option):
            return given
        if given.is_Atom and str(given) != name.name and (not options or Option(str(given)) in options):
            return Option(str(given))
        return super().__new__(cls, given, name, *options)

    def shown(self) -> Expr:
        return self.args[0]


class Given(Boolean):
    def __new__(cls, value: Expr) -> Expr:
        known = plain(value)
        return super().__new__(cls, value) if known is None else sympy.S(known == known)

    def _eval_subs(self, old: Expr, new: Expr) -> Expr:
        return new if old.is_Symbol and old.name.startswith("given(") and old.name == str(self) else None

    def _sympystr(self, printer: Any) -> str:
        return f"given({printer._print(self.args[0])})"

    def _pythoncode(self, printer: Any) -> str:
        return f"(lambda x: x == x)({printer._print(self.args[0])})"

    _lambdacode = _mpmathcode = _numpycode = _pythoncode


class Form(sympy.Atom):
    """A core formula's two expressions, hidden from substitution."""

    exact: Expr
    floats: Expr

    def __new__(cls, exact: Expr, floats: Expr = None) -> Form:
        form: Form = super().__new__(cls)
        form.exact, form.floats = exact, exact if floats is None else floats
        return form

    def __getnewargs__(self) -> tuple[Expr, Expr]:
        return self.exact, self.floats

    _hashable_content = __getnewargs__

    def _sympystr(self, printer: Any) -> str:
        return f"Form({self.exact}, {self.floats})"


@lru_cache(maxsize=4096)
def _compiled(floats: Expr, count: int) -> Callable[..., Any]:
    function: Callable[..., Any] = sympy.lambdify([*map(operand, range(count))], floats, "math", docstring_limit=0)
    return function


class _OnPaper(Shown):
    """`(form, *operands)`. It is printed and differentiated as on paper, and computed with the tolerance."""

    args: tuple[Expr, ...]
    lacking: Expr

    def __new__(cls, form: Form, *operands: Expr) -> Expr:
        values = [plain(each) for each in operands]
        if any(value != value for value in values):
            return cls.lacking
        if None in values:
            return sympy.Basic.__new__(cls, form, *operands)
        try:
            value = _compiled(form.floats, len(values))(*values)
        except (ArithmeticError, ValueError):
            return cls.lacking
        if isinstance(value, bool):
            return sympy.S(value)
        exact = filled(form.exact, operands)
        return exact if math.isclose(plain(exact), value, rel_tol=1e-14) else sympy.S(value)  # type: ignore[arg-type]

    def shown(self) -> Expr:
        exact, operands = self.args[0].exact, self.args[1:]
        if exact.is_Relational:
            return sympy.Basic.__new__(exact.func, *(filled(side, operands) for side in exact.args))
        return filled(exact, operands)

    def _pythoncode(self, printer: Any) -> str:
        form, *operands = self.args
        names = ", ".join(str(operand(index)) for index in range(len(operands)))
        return f"(lambda {names}: {printer._print(form.floats)})({', '.join(map(printer._print, operands))})"

    _lambdacode = _mpmathcode = _numpycode = _pythoncode

    def _eval_rewrite_as_plain(self, form: Form, *operands: Expr, **_: Any) -> Expr:
        return form.exact.xreplace({operand(index): each for index, each in enumerate(operands)})


class Test(_OnPaper, Boolean):
    """A comparison."""

    lacking = UNDECIDED


class Tolerant(_OnPaper, Value):
    """A step, or what must be exactly on an edge where it is so on paper."""

    lacking = sympy.nan

    def _eval_derivative(self, x: Expr) -> Expr:
        exact, operands = self.args[0].exact, self.args[1:]
        return sympy.Add(*(filled(partial(exact, n), operands) * each.diff(x) for n, each in enumerate(operands)))


def compare(left: Expr, sign: str, right: Expr) -> Expr:
    """With no tolerance: of counts, places in an order, options and truths."""
    return Test(_relation(sign), sympy.S(left), sympy.S(right))


@lru_cache
def _relation(sign: str) -> Form:
    return Form(sympy.Rel(X, Y, sign, evaluate=False))


def truth(value: Expr) -> Expr:
    """What sympy's `And` takes, from a value that is a truth if it exists."""
    return value if isinstance(value, Boolean) and not value.is_Symbol else Test(Form(X), value)


class And(Shown, Boolean):
    """It keeps its order, so that what guards a condition is read before it."""

    def __new__(cls, *tests: Expr) -> Expr:
        kept = [test for test in map(sympy.S, tests) if test is not sympy.true]
        if sympy.false in kept[1:] and kept[0] != UNDECIDED:
            return sympy.false
        if len(kept) < 2 or kept[0] in (sympy.false, UNDECIDED):
            return kept[0] if kept else sympy.true
        return super().__new__(cls, *kept)

    def shown(self) -> Expr:
        return sympy.And(*self.args)

    def _eval_rewrite_as_plain(self, *tests: Expr, **_: Any) -> Expr:
        return sympy.And(*tests)


class _Pair(ExprCondPair):
    def __new__(cls, value: Expr, when: Expr) -> Expr:
        return sympy.Tuple.__new__(cls, value, when)


class Piecewise(sympy.Piecewise):
    is_commutative, is_number = True, False

    def __new__(cls, *cases: Any, **_: Any) -> Expr:
        kept = []
        for value, when in (map(sympy.S, case) for case in cases):
            if isinstance(when, _Undecided) or when == ~UNDECIDED:
                value, when = sympy.nan, sympy.true
            if when is not sympy.false:
                kept.append(_Pair(value, when))
            if when is sympy.true:
                break
        if not kept or kept[0].cond is sympy.true:
            return kept[0].expr if kept else sympy.nan
        return sympy.Basic.__new__(cls, *kept)

    def _eval_derivative(self, x: Expr) -> Expr:
        return self.func(*((derivative(value, x), when) for value, when in self.args))

    def _eval_rewrite_as_plain(self, *cases: Expr, **_: Any) -> Expr:
        return sympy.Piecewise(*(case.args for case in cases))

    def _eval_simplify(self, **options: Any) -> Expr:
        return self.func(*((value.simplify(**options), when) for value, when in self.args))


class _Extreme:
    args: tuple[Expr, ...]
    sympys: Any
    sign: str

    def __new__(cls, *arguments: Expr, **_: Any) -> Expr:
        values: list[Any] = [plain(each) for each in arguments]
        if any(value != value for value in values):
            return sympy.nan
        if None not in values:
            return arguments[values.index((min if cls.sign == "<=" else max)(values))]
        extreme = sympy.Basic.__new__(cls, *arguments)
        extreme._argset = frozenset(arguments)
        return extreme

    def _eval_derivative(self, x: Expr) -> Expr:
        """That of the first argument that is taken."""
        rivals = ((each, self.args[index + 1 :]) for index, each in enumerate(self.args))
        return Piecewise(*((a.diff(x), sympy.And(*(compare(a, self.sign, b) for b in later))) for a, later in rivals))

    def _eval_rewrite_as_plain(self, *arguments: Expr, **_: Any) -> Expr:
        return self.sympys(*arguments)


class Min(_Extreme, sympy.Min):
    sympys, sign = sympy.Min, "<="


class Max(_Extreme, sympy.Max):
    sympys, sign = sympy.Max, ">="


class Abs(sympy.Abs):
    """Of a real number, which sympy can't know of an input."""

    @classmethod
    def eval(cls, argument: Expr) -> Expr:
        return abs(argument) if getattr(argument, "is_number", False) else None

    def _eval_derivative(self, x: Expr) -> Expr:
        return Piecewise((1, compare(self.args[0], ">=", 0)), (-1, True)) * self.args[0].diff(x)

    def _eval_rewrite_as_plain(self, argument: Expr, **_: Any) -> Expr:
        return sympy.Abs(argument)


def filled(template: Expr, operands: Any) -> Expr:
    """A core formula's expression, with these for its operands."""
    if template.is_Symbol:
        return operands[int(template.name[1:])]
    if not template.args:
        return template
    arguments = [filled(argument, operands) for argument in template.args]
    if template.is_Relational:
        return compare(arguments[0], template.rel_op, arguments[1])
    value = _OWN.get(template.func, template.func)(*arguments)
    is_surd = template.is_Function and all(each.is_number for each in arguments) and value.is_number
    # sympy would write tan(12°) as a line of nested roots.
    return template.func(*arguments, evaluate=False) if is_surd and value.count_ops() > 8 else value


_OWN = {sympy.Abs: Abs, sympy.Min: Min, sympy.Max: Max, sympy.Piecewise: Piecewise, ExprCondPair: _Pair}
