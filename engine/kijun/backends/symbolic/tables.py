"""The sympy nodes of tables. One that binds symbols gives its value as soon as no other symbol is left in it."""

# mypy: disable-error-code="misc"
from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import product
from typing import Any

import sympy
from sympy.core.symbol import Str

from kijun.backends.symbolic.values import Piecewise, Shown, Value, plain
from kijun.language.tolerance import is_rounding
from kijun.lower.core import Expr

Bound = Mapping[Expr, Expr]
"""The values of bound symbols."""
_DEFINITIONS = sympy.Dummy("definitions")
"""Free in every `Named`, until a `Where` says what the names mean."""


class Cell(Shown, Value):
    """`Cell(column, row)`. A column is substituted by a tuple, whose rows count from 0."""

    def __new__(cls, column: Expr, row: Expr) -> Expr:
        if isinstance(column, sympy.Tuple) and row.is_number:
            return column[int(row)] if row.is_Integer and 0 <= row < len(column) else sympy.nan
        return super().__new__(cls, column, row)

    def shown(self) -> Expr:
        return sympy.Indexed(sympy.Symbol(str(self.args[0])), self.args[1])

    def _eval_derivative(self, x: Expr) -> Expr:
        column, row = self.args
        if isinstance(column, sympy.Tuple):
            return Cell(sympy.Tuple(*(cell.diff(x) for cell in column)), row)
        if column.has(x):
            raise ValueError(f"to differentiate by a cell of {x}, substitute a tuple of symbols for the column")
        return sympy.S.Zero


class Named(Shown, Value):
    """`Named(name, *row)`: a value that the enclosing `Where` defines."""

    @property
    def free_symbols(self) -> set[Expr]:
        return {_DEFINITIONS}.union(*(index.free_symbols for index in self.args[1:]))

    def shown(self) -> Expr:
        name, *row = self.args
        return sympy.Function(name.name)(*row) if row else sympy.Symbol(name.name)


class Binder(Value):
    def __new__(cls, *arguments: Any, **_: Any) -> Expr:
        node = sympy.Basic.__new__(cls, *map(sympy.S, arguments))
        return node if node.free_symbols else node.computed(Computation(), {})

    @property
    def bound_symbols(self) -> list[Expr]:
        return [limit[0] for limit in self.args if isinstance(limit, sympy.Tuple)]

    @cached_property
    def _free(self) -> set[Expr]:
        return set().union(*(argument.free_symbols for argument in self.args)) - set(self.bound_symbols)

    @property
    def free_symbols(self) -> set[Expr]:
        return set(self._free)

    def _eval_subs(self, old: Expr, new: Expr) -> Expr:
        return self if old.is_Symbol and old not in self._free and not old.name.startswith("given(") else None

    def computed(self, value: Computation, bound: Bound) -> Expr:
        raise NotImplementedError


class Computation:
    """Gives the value of an expression without free symbols, reading only the cases that apply."""

    def __init__(self, definitions: Sequence[Expr] = ()) -> None:
        self.definitions = {named.args[0]: (named.args[1:], body) for named, body in definitions}
        self.known: dict[Expr, Expr] = {}

    def __call__(self, node: Expr, bound: Bound) -> Expr:
        if not node.args or isinstance(node, sympy.Tuple):
            return bound.get(node, node)
        if isinstance(node, Binder):
            return node.computed(self, bound)
        if isinstance(node, Piecewise):
            for result, when in node.args:
                if (holds := self(when, bound)) is not sympy.false:
                    return self(result, bound) if holds is sympy.true else sympy.nan
            return sympy.nan
        node = node.func(*(self(argument, bound) for argument in node.args))
        if isinstance(node, Named):
            if node not in self.known:
                indices, body = self.definitions[node.args[0]]
                self.known[node] = self(body, dict(zip(indices, node.args[1:], strict=True)))
            return self.known[node]
        # Or else sums of such numbers as tan(12°) would grow with every rule.
        return node.evalf() if self.definitions and node.args and getattr(node, "is_number", False) else node

    def rows(self, limits: Sequence[Expr], bound: Bound) -> Iterator[Bound]:
        """An absent table has none."""
        lasts = (self(last, bound) for _, _, last in limits)
        for row in product(*(range(0 if last is sympy.nan else int(last) + 1) for last in lasts)):
            yield {**bound, **{limit[0]: sympy.Integer(index) for limit, index in zip(limits, row, strict=True)}}


class Sum(Binder, sympy.Sum):
    """Its terms cancel as they do on paper."""

    def computed(self, value: Computation, bound: Bound) -> Expr:
        terms = [value(self.function, row) for row in value.rows(self.limits, bound)]
        numbers: list[Any] = [plain(term) for term in terms]
        cancels = None not in numbers and is_rounding(sum(numbers), sum(number for number in numbers if number < 0))
        return sympy.S.Zero if cancels else sympy.Add(*terms)

    def doit(self, **hints: Any) -> Expr:
        if not all(last.is_number for _, _, last in self.limits):
            return self
        return sympy.Add(*(self.function.xreplace(row).doit(**hints) for row in Computation().rows(self.limits, {})))

    def _eval_derivative(self, x: Expr) -> Expr:
        return Sum(self.function.diff(x), *self.limits)

    def _eval_evalf(self, precision: int) -> None:
        return None

    def _eval_is_zero(self) -> None:
        """sympy's own would search the terms for minutes."""

    _eval_is_positive = _eval_is_negative = _eval_is_finite = _eval_is_zero


class AtLeast(Binder):
    """`AtLeast(value, by, where, otherwise, *limits)`: the value in the first row whose `by` is least."""

    def computed(self, value: Computation, bound: Bound) -> Expr:
        result, by, where, otherwise, *limits = self.args
        rows = ((row, value(where, row)) for row in value.rows(limits, bound))
        ranked: list[Any] = [(plain(value(by, row)), row, counts) for row, counts in rows if counts is not sympy.false]
        if not ranked:
            return value(otherwise, bound)
        _, row, counts = min(ranked, key=lambda entry: entry[0])
        return value(result, row) if counts is sympy.true and all(rank == rank for rank, *_ in ranked) else sympy.nan

    def _eval_derivative(self, x: Expr) -> Expr:
        result, by, where, otherwise, *limits = self.args
        return AtLeast(result.diff(x), by, where, otherwise.diff(x), *limits)


class Where(Binder):
    """`Where(formula, *definitions)`, each of which pairs a `Named` with its formula."""

    @property
    def bound_symbols(self) -> list[Expr]:
        return [_DEFINITIONS, *(index for named, _ in self.args[1:] for index in named.args[1:])]

    def computed(self, value: Computation, bound: Bound) -> Expr:
        return Computation(self.args[1:])(self.args[0], bound)

    def _eval_derivative(self, x: Expr) -> Expr:
        """Each definition gains one for its derivative."""
        step = sympy.Dummy()

        def primed(named: Named) -> Named:
            return Named(Str(f"d({named.args[0].name})/d({x})"), *named.args[1:])

        def derivative(body: Expr) -> Expr:
            moved = {named: named + step * primed(named) for named in body.atoms(Named)} | {x: x + step}
            body = body.xreplace(moved) if isinstance(body, sympy.Expr) else sympy.S.Zero
            return body.diff(step).xreplace({step: sympy.S.Zero})

        slopes = {primed(named): derivative(body) for named, body in self.args[1:]}
        return Where(derivative(self.args[0]), *(dict(pair.args for pair in self.args[1:]) | slopes).items())

    def _sympystr(self, printer: Any) -> str:
        lines = (f"\n  where {printer._print(named)} = {printer._print(body)}" for named, body in self.args[1:])
        return f"({printer._print(self.args[0])}{''.join(lines)})"
