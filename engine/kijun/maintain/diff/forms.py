"""What a node of the core means, as a value that is equal for nodes that mean the same.

A number is sympy, of symbols in SI units, multiplied out. A condition is a tuple: `("<", x)` for x < 0,
`("is", choice, option)`, `("flag", symbol)`, `("not", …)`, `("and", parts)` or `("or", parts)`. An option is its text.
Multiplying out loses where a formula has no value, as `x^2 / x` has none at 0, so that is kept beside it.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, reduce
from typing import Any

import sympy

from kijun.language.model import Item, Program, Rule
from kijun.language.tolerance import OPPOSITE
from kijun.language.units import ONE
from kijun.lower import core
from kijun.lower.core import Expr
from kijun.lower.formulas import factor
from kijun.lower.items import Core
from kijun.maintain.cases import cases_of, keys_read, running

Form = Any
MAX_TERMS = 2000
REFUSED, ABSENT = ("no value", "refused"), ("no value", "absent")


@dataclass(frozen=True)
class Meaning:
    form: Form
    faults: frozenset[Form] = frozenset()
    """The conditions under which it can't be evaluated."""
    guards: dict[Form, core.Guard] = field(default_factory=dict, compare=False)
    """The guard behind each of those that has one."""


Cases = tuple[tuple[Meaning, Meaning], ...]
"""Each case's condition and value."""


@dataclass
class Symbols:
    """One symbol for each name, fold or rule that isn't written out; shared by the two sides."""

    known: dict[Hashable, Expr] = field(default_factory=dict)
    items: dict[Expr, list[Item]] = field(default_factory=dict)
    """What a name stands for, on either side."""

    def of(self, *meaning: Hashable) -> Expr:
        if meaning not in self.known:
            self.known[meaning] = sympy.Symbol(f"s{len(self.known)}")
        return self.known[meaning]


@dataclass(frozen=True)
class _Scope:
    frames: tuple[int, ...]
    """A number for each row in view. Those below `depth` are taken."""
    depth: int
    faults: dict[Form, core.Guard | None]
    path: Form = True

    def where(self, condition: Form) -> _Scope:
        return replace(self, path=joined("and", (self.path, condition)))

    def fail(self, condition: Form, guard: core.Guard | None = None) -> None:
        if (fault := joined("and", (self.path, condition))) is not False:
            self.faults[fault] = self.faults.get(fault) or guard


class Forms:
    """A rule that only this side has is written out, so that naming or renaming a step changes nothing."""

    def __init__(self, lowered: Core, other: Program, symbols: Symbols) -> None:
        self.core, self.program, self.other, self.symbols = lowered, lowered.program, other, symbols
        lone = {rule.key for rule in self.program.rules if rule.key not in other.items and not rule.optional}
        self.own = {key for key in lone if not isinstance(lowered.nodes[key], core.Solve)} - running(lowered.nodes)
        self.written_out, self.stops_itself = cache(self._written_out), cache(self._stops_itself)

    def meaning(self, node: core.Node, scale: Expr = 1, frames: Sequence[int] = (0,), depth: int = 0) -> Meaning:
        """A number is multiplied by `scale`."""
        scope = _Scope(tuple(frames), max(depth, len(frames)), {})
        form = _times(self.form(node, scope), scale)
        return Meaning(form, frozenset(scope.faults), {fault: guard for fault, guard in scope.faults.items() if guard})

    def cases(self, rule: Rule, bounded: bool = True) -> Cases:
        cases = cases_of(self.core.nodes[rule.key], bounded)
        return tuple((self.meaning(when), self.meaning(value, size(rule))) for when, value in cases)

    def form(self, node: core.Node, scope: _Scope) -> Form:
        match node:
            case core.Constant(value):
                return ABSENT if value is None else value
            case core.Stop(reason):
                scope.fail(reason != "refused")
                return REFUSED
            case core.Noted(inner):
                return self.form(inner, scope)
            case core.Read():
                return self.read(node, scope)
            case core.Given(read):
                return self.given(read, scope)
            case core.Formula():
                operands = [self.form(operand, scope) for operand in node.operands]
                if any(operand is REFUSED for operand in operands):
                    return REFUSED
                for guard in node.guards:
                    scope.fail(negated(self.built(guard.exact, operands)), guard)
                return self.built(node.exact, operands)
            case core.Logic(word, parts):
                forms = []
                for part in parts:
                    forms.append(self.form(part, scope))
                    scope = scope.where(forms[-1] if word == "and" else negated(forms[-1]))
                return joined(word, forms)
            case core.Choose(branches, otherwise):
                whens, values = [], []
                for when, value in branches:
                    whens.append(self.form(when, scope))
                    values.append(self.form(value, scope.where(whens[-1])))
                    scope = scope.where(negated(whens[-1]))
                return self.scaled(("choose", *whens), [*values, self.form(otherwise, scope)])
            case core.Nearest(read, step, otherwise):
                there = self.meaning(core.Given(read), 1, scope.frames, scope.depth)
                value = self.meaning(read, 1, scope.frames, scope.depth).form
                key = step, self.program.items[read.key].table, scope.frames[read.frame], there.form
                scope.fail(bool(there.faults) and ("flag", self.symbols.of(key, there.faults)))
                other = self.form(otherwise, scope.where(("flag", self.symbols.of("none", key))))
                return self.scaled(key, [value, other])
            case core.Fold():
                return self.fold(node, scope)
            case core.Solve(low, high, left, right):
                holds = self.comparison(self.form(left, scope), "==", self.form(right, scope))
                return self.scaled(("root", holds), [self.form(low, scope), self.form(high, scope)])
        raise NotImplementedError(node)

    def frame(self, key: str, frame: int, scope: _Scope) -> int:
        return scope.frames[frame] if self.program.items[key].table else 0

    def read(self, node: core.Read, scope: _Scope) -> Form:
        item, frame = self.program.items[node.key], self.frame(node.key, node.frame, scope)
        if node.key in self.own:
            meaning = self.written_out(node.key, frame, scope.depth)
            scope.fail(meaning.form is REFUSED)
            for fault in meaning.faults:
                scope.fail(fault, meaning.guards.get(fault))
            return meaning.form
        scope.fail(negated(self.given(node, scope)))
        symbol = self.symbols.of(node.key, frame)
        self.symbols.items[symbol] = [item, self.other.items.get(node.key, item)]
        return ("flag", symbol) if item.type == "boolean" else symbol / size(item)

    def given(self, node: core.Read, scope: _Scope) -> Form:
        frame = self.frame(node.key, node.frame, scope)
        if node.key in self.own:
            self.read(node, scope)
        elif any(map(self.stops_itself, self.program.closure(node.key))):
            scope.fail(("flag", self.symbols.of("stops", node.key, frame)))
        return not self.program.items[node.key].optional or ("flag", self.symbols.of("given", node.key, frame))

    def _stops_itself(self, key: str) -> bool:
        node = self.core.nodes.get(key, core.TRUE)
        if any(self.program.items[read].optional for read in keys_read(node)):
            return True
        safe = core.Constant | core.Read | core.Given | core.Logic | core.Choose | core.Noted | core.Fold | core.Rows
        parts = (part for part in node.walk() if not isinstance(part, safe | core.Nearest | core.Cells | core.Build))
        return any(not isinstance(part, core.Formula) or part.guards for part in parts)

    def _written_out(self, key: str, frame: int, depth: int) -> Meaning:
        node = self.core.nodes[key]
        meaning = self.meaning(node, 1, (frame,), depth)
        if any(isinstance(part, core.Stop) and part.reason == "refused" for part in node.walk()):
            refuses = "flag", self.symbols.of("refuses", _times(meaning.form, size(self.program.items[key])))
            return replace(meaning, faults=meaning.faults | {refuses})
        return meaning

    def fold(self, node: core.Fold, scope: _Scope) -> Form:
        inside = _Scope((*scope.frames, scope.depth), scope.depth + 1, {})
        first = node.rows.tables[0]
        where = self.form(node.where, inside)
        value, by = (part and self.form(part, inside.where(where)) for part in (node.value, node.by))
        rows = node.rows.tables, self.frame(first, node.rows.frame, scope), scope.depth
        scope.fail(negated(self.given(core.Read(first, node.rows.frame, node.rows.path), scope)))
        if inside.faults:
            how = node.kind if node.kind in ("first", "last") else "", frozenset(inside.faults)
            guard = next(filter(None, reversed(inside.faults.values())), None)
            scope.fail(("flag", self.symbols.of("stops", rows, how, how[0] and where)), guard)
        by = _in_lowest_terms([by])[1][0]
        empty = "flag", self.symbols.of("none", rows, where, by if node.kind == "mean" else None)
        return self.scaled((node.kind, rows, where, by), [value, self.form(node.otherwise, scope.where(empty))])

    def scaled(self, key: Hashable, parts: Sequence[Form]) -> Form:
        """One of the parts, or a sum or a mean of them: so a unit's factor can be taken outside."""
        scale, parts = _in_lowest_terms(parts)
        symbol = self.symbols.of(key, *parts)
        return ("flag", symbol) if any(map(is_condition, parts)) else scale * symbol

    def built(self, expr: Expr, operands: Sequence[Form]) -> Form:
        if expr.is_Symbol:
            return operands[int(expr.name[1:])]
        if not expr.args:
            return bool(expr) if expr in (sympy.true, sympy.false) else expr
        head, parts = type(expr).__name__, [self.built(part, operands) for part in expr.args]
        if expr.is_Relational:
            return self.comparison(parts[0], expr.rel_op, parts[1])
        if head in ("And", "Or", "Not"):
            return negated(parts[0]) if head == "Not" else joined(head.lower(), parts)
        if head in ("Add", "Mul"):
            return expr.func(*parts)
        if not all(isinstance(part, sympy.Expr) for part in parts) or head == "Piecewise":
            return self.symbols.of(head, *(_times(part, 1) for part in parts))
        if head in ("Min", "Max", "Abs"):  # sympy's own are slow, and refuse what may not be real
            own = sympy.Function(head)
            flat = (part for whole in parts for part in _arguments(whole, own))
            scale, parts = _in_lowest_terms(list(flat))
            if all(part.is_number for part in parts):
                return scale * expr.func(*parts)
            return scale * own(*sympy.ordered(set(parts)))
        parts = list(map(multiplied_out, parts))
        if head != "Pow" or not parts[1].is_number:
            return expr.func(*parts)
        if not (parts[1].is_finite and abs(parts[1]) <= 100):
            return sympy.Function("Pow")(*parts)
        scale, (base,) = _in_lowest_terms(parts[:1])
        return scale ** parts[1] * base ** parts[1]

    def comparison(self, a: Form, sign: str, b: Form) -> Form:
        if is_condition(a) or isinstance(a, str) or isinstance(b, str):
            a, b = (b, a) if isinstance(a, str) else (a, b)
            same = a == b if isinstance(a, str) else ("is", a, b)
            if is_condition(a):
                same = joined("or", [joined("and", (a, b)), joined("and", (negated(a), negated(b)))])
            return same if sign == "==" else negated(same)
        difference = multiplied_out(b - a if sign[0] == ">" else a - b).as_content_primitive()[1]
        if sign in ("==", "!=") and difference.could_extract_minus_sign():
            difference = -difference
        if difference.is_Rational:
            return bool(sympy.Rel(difference, 0, sign.replace(">", "<")))
        return sign.replace(">", "<"), difference


def size(item: Item) -> Expr:
    """Of the item's unit, in SI."""
    return factor(item.unit, ONE) if item.type == "number" else sympy.S.One


def bounds(items: Iterable[Item]) -> list[tuple[str, Expr]]:
    """The bounds, in SI, that an input has on both sides."""
    old, new = (
        {(sign, sympy.Rational(repr(bound)) * size(item)) for sign, bound in getattr(item, "bounds", ())}
        for item in items
    )
    return sorted(old & new, key=str)


def is_condition(form: Form) -> bool:
    return isinstance(form, bool) or (isinstance(form, tuple) and form[0] != "no value")


def negated(form: Form) -> Form:
    match form:
        case bool():
            return not form
        case ("and" | "or" as word, parts):
            return joined("or" if word == "and" else "and", map(negated, parts))
        case ("not", inner):
            return inner
        case ("==" | "!=" as sign, x):
            return OPPOSITE[sign], x
        case ("<" | "<=" as sign, x):
            return OPPOSITE[sign].replace(">", "<"), multiplied_out(-x)
    return "not", form


def joined(word: str, forms: Iterable[Form]) -> Form:
    deciding = word == "or"
    nested = (form[1] if isinstance(form, tuple) and form[0] == word else (form,) for form in forms)
    parts = frozenset(part for group in nested for part in group) - {not deciding}
    if deciding in parts or any(negated(part) in parts for part in parts if part[0] == "not"):
        return deciding
    return (word, parts) if len(parts) > 1 else next(iter(parts), not deciding)


def _arguments(form: Expr, head: Any) -> Iterable[Expr]:
    """Those of a least within a least, or a greatest within a greatest; else the form itself."""
    scale, rest = form.as_coeff_Mul()
    return (scale * part for part in rest.args) if rest.func == head and scale > 0 else (form,)


def _times(form: Form, scale: Expr) -> Form:
    return multiplied_out(form * scale) if isinstance(form, sympy.Expr) else form


def _in_lowest_terms(forms: Sequence[Form]) -> tuple[Expr, list[Form]]:
    """The positive factor that the numbers among them share, and the forms without it."""
    forms = [_times(form, 1) for form in forms]
    numbers = (form.as_content_primitive()[0] for form in forms if isinstance(form, sympy.Expr) and form != 0)
    scale = reduce(sympy.gcd, numbers, sympy.S.Zero) or sympy.S.One
    return scale, [_times(form, 1 / scale) for form in forms]


def multiplied_out(expression: Expr) -> Expr:
    if expression.is_Atom or expression.has(sympy.zoo, sympy.nan) or _terms(expression) > MAX_TERMS:
        return expression
    return sympy.cancel(expression)


def _terms(expression: Expr) -> float:
    """At most how many terms multiplying out would give."""
    if expression.is_Pow and expression.exp.is_Rational:
        return float(min(_terms(expression.base), MAX_TERMS + 1) ** min(math.ceil(abs(expression.exp)), 20))
    sizes = [_terms(part) for part in expression.args]
    return sum(sizes) + sum(part.is_Mul for part in expression.args) if expression.is_Add else math.prod(sizes)
