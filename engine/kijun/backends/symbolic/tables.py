"""The sympy nodes of tables and equations. One that binds symbols gives its value once no other is left in it."""

# mypy: disable-error-code="misc"
from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import product
from typing import Any

import sympy
from sympy.core.symbol import Str

from kijun.backends.symbolic.values import And, Piecewise, Shown, Value, derivative, plain
from kijun.language.roots import Unsolved, root
from kijun.language.tolerance import COMPARE, is_rounding
from kijun.lower.core import Expr

Bound = Mapping[Expr, Expr]
"""The values of bound symbols."""
_DEFINITIONS = sympy.Dummy("definitions")
"""Free in every `Named`, until a `Where` says what the names mean."""
_MOST_DEPTH = 10
"""Of definitions within each other. A running value would go as deep as its table is long."""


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
            return Cell(sympy.Tuple(*(derivative(cell, x) for cell in column)), row)
        if column.has(x):
            raise ValueError(f"to differentiate by a cell of {x}, substitute a tuple of symbols for the column")
        return sympy.S.Zero


class Named(Shown, Value):
    """`Named(name, *row)`: a value that the enclosing `Where` defines. An equation's unknown may follow the row."""

    def primed(self, x: Expr) -> Named:
        return Named(Str(f"d({self.args[0].name})/d({x})"), *self.args[1:])

    def _eval_derivative(self, x: Expr) -> Expr:
        return self.primed(x) if x in self.args[1:] else sympy.S.Zero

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


class _TooDeep(Exception):
    """Its argument is the `Named` to compute first."""


class Computation:
    """Gives the value of an expression without free symbols, reading only the cases that apply."""

    def __init__(self, definitions: Sequence[Expr] = ()) -> None:
        self.definitions = {named.args[0]: (named.args[1:], body) for named, body in definitions}
        self.known: dict[Any, Expr] = {}
        self.depth = 0

    def __call__(self, node: Expr, bound: Bound) -> Expr:
        if not node.args or isinstance(node, sympy.Tuple):
            return bound.get(node, node)
        if isinstance(node, Binder):
            key = node, frozenset(pair for pair in bound.items() if pair[0] in node._free)
            if key not in self.known:
                self.known[key] = node.computed(self, bound)
            return self.known[key]
        if isinstance(node, And):
            return next((test for test in (self(each, bound) for each in node.args) if test != sympy.true), sympy.true)
        if isinstance(node, Piecewise):
            for result, when in node.args:
                if (holds := self(when, bound)) is not sympy.false:
                    return self(result, bound) if holds is sympy.true else sympy.nan
            return sympy.nan
        node = node.func(*(self(argument, bound) for argument in node.args))
        if isinstance(node, Named):
            return self.known[node] if node in self.known else self.defined(node)
        # Or else sums of such numbers as tan(12°) would grow with every rule.
        return node.evalf() if self.definitions and node.args and getattr(node, "is_number", False) else node

    def defined(self, named: Named) -> Expr:
        depth, waiting = self.depth, [named]
        if depth >= _MOST_DEPTH:
            raise _TooDeep(named)
        while waiting:
            self.depth, (name, *arguments) = depth + 1, waiting[-1].args
            parameters, body = self.definitions[name]
            try:
                self.known[waiting[-1]] = self(body, dict(zip(parameters, arguments, strict=True)))
                waiting.pop()
            except _TooDeep as deeper:
                if depth:
                    raise
                waiting.append(deeper.args[0])
        self.depth = depth
        return self.known[named]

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


class First(Binder):
    """`First(value, order, where, otherwise, *limits)`: the value in the row that counts whose `order` is least."""

    def computed(self, value: Computation, bound: Bound) -> Expr:
        result, order, where, otherwise = self.args[:4]
        limits = [limit for limit in self.args if isinstance(limit, sympy.Tuple)]
        rows = ((row, value(where, row)) for row in value.rows(limits, bound))
        ranked: list[Any] = [(plain(value(order, row)), row, counts) for row, counts in rows if counts != sympy.false]
        if not ranked:
            return value(otherwise, bound)
        _, row, counts = self.taken(value, sorted(ranked, key=lambda entry: entry[0]))
        return value(result, row) if counts is sympy.true and all(rank == rank for rank, *_ in ranked) else sympy.nan

    def taken(self, value: Computation, ranked: Sequence[Any]) -> Any:
        return ranked[0]

    def _eval_derivative(self, x: Expr) -> Expr:
        result, order, where, otherwise, *rest = self.args
        return self.func(derivative(result, x), order, where, derivative(otherwise, x), *rest)


class ArgMin(First):
    """`ArgMin(value, order, where, otherwise, by, *limits)`: the first of the rows whose `by` is least on paper."""

    def taken(self, value: Computation, ranked: Sequence[Any]) -> Any:
        best, least = ranked[0], plain(value(self.args[4], ranked[0][1]))
        for entry in ranked:
            if (by := plain(value(self.args[4], entry[1]))) != by:
                return None, None, None
            best, least = (entry, by) if COMPARE["<"](by, least) else (best, least)
        return best


class AtRoot(Binder):
    """`AtRoot(value, left, right, (unknown, low, high))`: the value at the one root of `left = right`."""

    def computed(self, value: Computation, bound: Bound) -> Expr:
        result, left, right, (unknown, *ends) = self.args

        def sides(x: float) -> Any:
            found = tuple(plain(value(side, {**bound, unknown: sympy.Float(x)})) for side in (left, right))
            return found if all(side == side for side in found) else None

        low, high = (float(value(end, bound)) for end in ends)
        try:
            return value(result, {**bound, unknown: sympy.Float(root(sides, low, high))})
        except Unsolved:
            return sympy.nan

    def _eval_derivative(self, x: Expr) -> Expr:
        """By the implicit function rule."""
        result, left, right, (unknown, _, _) = self.args
        moves = -(left - right).diff(x) / (left - right).diff(unknown)
        return AtRoot(result.diff(x) + result.diff(unknown) * moves, *self.args[1:])


class Where(Binder):
    """`Where(formula, *definitions)`, each of which pairs a `Named` with its formula."""

    @property
    def bound_symbols(self) -> list[Expr]:
        return [_DEFINITIONS, *(index for named, _ in self.args[1:] for index in named.args[1:])]

    def computed(self, value: Computation, bound: Bound) -> Expr:
        return Computation(self.args[1:])(self.args[0], bound)

    def _eval_derivative(self, x: Expr) -> Expr:
        """Each definition gains one for its derivative, and one for that by an equation's unknown."""
        step, definitions = sympy.Dummy(), dict(pair.args for pair in self.args[1:])

        def slope(body: Expr) -> Expr:
            moved = {named: named + step * named.primed(x) for named in body.atoms(Named)} | {x: x + step}
            return derivative(body.xreplace(moved), step).xreplace({step: sympy.S.Zero})

        for named, body in self.args[1:]:
            unknowns = (parameter for parameter in named.args[1:] if not parameter.is_integer)
            definitions |= {named.primed(unknown): derivative(body, unknown) for unknown in unknowns}
            definitions[named.primed(x)] = slope(body)
        return Where(slope(self.args[0]), *definitions.items())

    def _sympystr(self, printer: Any) -> str:
        lines = (f"\n  where {printer._print(named)} = {printer._print(body)}" for named, body in self.args[1:])
        return f"({printer._print(self.args[0])}{''.join(lines)})"
