"""What a formula means, as a value that is equal for formulas that mean the same.

A number is sympy in SI units, multiplied out. A condition is a tuple: `("<", x)` for x < 0, `("is", choice, option)`,
`("flag", symbol)`, `("not", …)`, `("and", parts)` or `("or", parts)`. An option is its text.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any

import sympy

from kijun.compile.symbolic import Builder, Expr, factor
from kijun.language import tree
from kijun.language.model import Program, Rule
from kijun.language.tolerance import OPPOSITE
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit

Form = Any
Cases = tuple[tuple[Form, Form], ...]
"""Each case's condition, and its value or None."""

MAX_TERMS = 2000


@dataclass
class Symbols:
    """One symbol for each name, aggregate or rule that isn't written out; shared by the two sides."""

    known: dict[Hashable, Expr] = field(default_factory=dict)
    options: dict[Expr, set[str]] = field(default_factory=dict)

    def of(self, meaning: Hashable, options: Iterable[str] = ()) -> Expr:
        symbol = self.known.setdefault(meaning, sympy.Symbol(f"s{len(self.known)}"))
        self.options.setdefault(symbol, set()).update(options)
        return symbol


class Forms(Builder):
    """A rule that only this side has is written out, so that naming or renaming a step changes nothing."""

    def __init__(self, program: Program, other: Program, symbols: Symbols) -> None:
        self.items, self.symbols = program.items, symbols
        self.own = {rule.key for rule in program.rules if rule.key not in other.items and not rule.optional}
        self.frames: tuple[int, ...] = (0,)
        self.table: str | None = None
        self._meanings: dict[Hashable, Form] = {}

    def at(self, table: str | None, depth: int = 1) -> Forms:
        """For the formulas of an item of this table."""
        self.table, self.frames = table, tuple(range(depth))
        return self

    def form(self, node: Node | None, unit: Unit = ONE) -> Form:
        """`unit` is that of an empirical formula's result."""
        if node is None or node.type == "boolean":
            return node and self.condition(node, True)
        if node.type == "number":
            return multiplied_out(self.build(node) * factor(node.unit * unit, ONE))
        if isinstance(node, tree.Group):
            return self.form(node.inner)
        return node.text if isinstance(node, tree.Word) else self.meaning(node)

    def cases(self, rule: Rule, bounded: bool = True) -> Cases:
        found = []
        for case in rule.cases:
            value = self.form(case.formula, ONE if rule.empirical is None else rule.unit)
            for name, bound in (("min", rule.cap), ("max", rule.floor)):
                if bounded and bound and value is not None:
                    value = self.function(name, value, self.form(bound))
            found.append((self.form(case.when) if case.when else True, value))
        return tuple(found)

    def leaf(self, node: Node) -> Expr:
        return self.meaning(node) / factor(self.unit_of(node) if isinstance(node, tree.Name) else node.unit, ONE)

    def unit_of(self, name: tree.Name) -> Unit:
        return self.items[name.key].unit

    def call(self, node: tree.Call) -> Expr:
        if node.function not in ("min", "max", "abs", "sqrt"):
            return super().call(node)
        return self.function(node.function, *map(self.form, node.arguments)) / factor(node.unit, ONE)

    def function(self, name: str, *arguments: Expr) -> Expr:
        arguments = tuple(map(multiplied_out, arguments))
        if name in ("min", "max"):  # sympy's own are slow, and refuse what may not be real
            head = sympy.Function(f"{name}_of")
            flat = {part for one in arguments for part in (one.args if one.func == head else (one,))}
            return head(*sympy.ordered(flat))
        if name == "pow" and arguments[1].is_number and not (arguments[1].is_finite and abs(arguments[1]) <= 100):
            return sympy.Function("power_of")(*arguments)
        return super().function(name, *arguments)

    def meaning(self, node: Node) -> Form:
        if isinstance(node, tree.Name):
            item = self.items[node.key]
            frame = self.frames[node.frame] if item.table else 0
            if not (isinstance(item, Rule) and item.key in self.own):
                return self.symbols.of((node.key, frame), item.options)
            if (place := (item.key, frame, self.table, self.frames)) not in self._meanings:
                self._meanings[place] = self.written_out(item, frame)
            return self._meanings[place]
        if isinstance(node, tree.Neighbour):
            return self.symbols.of((node.direction, self.meaning(node.subject), self.form(node.fallback)))
        assert isinstance(node, tree.Aggregate), node
        outer, self.frames = self.frames, (*self.frames, max(self.frames) + 1)
        inner = tuple(map(self.form, (node.body, node.weight, node.condition)))
        self.frames = outer
        return self.symbols.of((node.function, node.table, outer, inner, self.form(node.fallback)))

    def written_out(self, rule: Rule, frame: int) -> Form:
        # An aggregate sees other rows from another table or from inside another aggregate.
        aggregates = any(isinstance(node, tree.Aggregate) for formula in rule.formulas() for node in formula.walk())
        movable = not aggregates or (rule.table == self.table and len(self.frames) == 1)
        outer = self.table, self.frames
        self.table, self.frames = (self.table if len(self.frames) == 1 else "", (frame,))
        cases = self.cases(rule)
        self.table, self.frames = outer
        if movable and len(cases) == 1 and cases[0][0] is True:
            return cases[0][1]
        return self.symbols.of((rule.table, frame, cases), rule.options)

    def condition(self, node: Node, holds: bool) -> Form:
        match node:
            case tree.Truth(value):
                return value == holds
            case tree.Group(inner):
                return self.condition(inner, holds)
            case tree.Unary(_, operand):
                return self.condition(operand, not holds)
            case tree.Logic(word, operands):
                parts = [self.condition(operand, holds) for operand in operands]
                return _joined("and" if (word == "and") == holds else "or", parts, any(map(_guards, node.walk())))
            case tree.Compare(signs, operands):
                parts = [self.comparison(*test, holds) for test in zip(operands, signs, operands[1:], strict=False)]
                return _joined("and" if holds else "or", parts)
            case tree.Member(subject, options):
                return _joined("or" if holds else "and", [self.comparison(subject, "==", o, holds) for o in options])
            case tree.Given(subject):
                found = "flag", self.symbols.of(("given", self.meaning(subject)))
            case _:
                found = self.meaning(node)
                found = ("flag", found) if isinstance(found, sympy.Symbol) else found
        return found if holds else ("not", found)

    def comparison(self, left: Node, sign: str, right: Node, holds: bool) -> Form:
        sign, a, b = sign if holds else OPPOSITE[sign], self.form(left), self.form(right)
        if left.type != "number":
            a, b = (b, a) if isinstance(a, str) else (a, b)
            same = ("is", a, b) if isinstance(b, str) else ("flag", self.symbols.of(frozenset((a, b))))
            return same if sign == "==" else ("not", same)
        difference = multiplied_out(b - a if sign[0] == ">" else a - b).as_content_primitive()[1]
        if sign in ("==", "!=") and difference.could_extract_minus_sign():
            difference = -difference
        return sign.replace(">", "<"), difference


def _guards(node: Node) -> bool:
    """The order of conditions matters where an earlier one may keep a later one from being evaluated."""
    divides = isinstance(node, tree.Binary) and node.operator in "/^" and not isinstance(node.right, tree.Number)
    return divides or isinstance(node, tree.Given | tree.Call)


def _joined(word: str, parts: list[Form], ordered: bool = False) -> Form:
    nested = (part[1] if isinstance(part, tuple) and part[0] == word else (part,) for part in parts)
    flat = [inner for group in nested for inner in (group if isinstance(group, tuple) else sorted(group, key=str))]
    return flat[0] if len(flat) == 1 else (word, tuple(flat) if ordered else frozenset(flat))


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
