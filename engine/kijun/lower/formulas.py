"""One formula as written, lowered to the core. Unit factors, tolerance and guards get their meaning here."""

from __future__ import annotations

import math
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

import sympy

from kijun.check.names import Frames, reachable
from kijun.language import tree
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Item
from kijun.language.units import ONE, RADIAN, Unit
from kijun.lower import core
from kijun.lower.core import Expr, operand
from kijun.lower.floats import settled, tolerant
from kijun.lower.signs import is_unsigned

_X, _Y = operand(0), operand(1)
_NUMBER_ONE = core.Constant(sympy.S.One)


def factor(unit: Unit, wanted: Unit) -> Expr:
    """What a magnitude in `unit` is multiplied by to be in `wanted`."""
    exact = sympy.S.One
    if unit != wanted:
        for atom, exponent in (unit / wanted).terms:
            exact *= (sympy.Rational(atom.size) * sympy.pi**atom.pi_power) ** sympy.Rational(exponent)
    return exact


@dataclass
class _Operands:
    """Those of one `Formula`. Each gets a symbol of its own, so that sympy folds numbers and can't cancel `x / x`."""

    nodes: list[core.Node] = field(default_factory=list)
    guards: list[core.Guard] = field(default_factory=list)

    def symbol(self, node: core.Node) -> Expr:
        self.nodes.append(node)
        return operand(len(self.nodes) - 1)

    def of(self, node: core.Node) -> Expr:
        """A number stands for itself, but for 0, with which sympy would drop what it multiplies."""
        return node.value if isinstance(node, core.Constant) and node.value else self.symbol(node)

    def guard(self, reason: str, condition: Expr, written: tree.Node) -> None:
        if condition != sympy.true:
            self.guards.append(core.Guard(reason, condition, condition, written))

    def formula(self, exact: Expr, floats: Expr = None) -> core.Node:
        numbers = (exact,) if exact.is_number else exact.atoms(sympy.Number)
        if not all(math.isfinite(number) for number in numbers):
            return core.Stop("overflow")
        if not self.nodes:
            return core.Constant(exact)
        if exact == _X and len(self.nodes) == 1 and not self.guards:
            return self.nodes[0]
        return core.Formula(tuple(self.nodes), exact, exact if floats is None else floats, tuple(self.guards))


def scaled(node: core.Node, by: Expr, plus: Expr = 0) -> core.Node:
    if not plus and (by == 1 or (isinstance(node, core.Constant) and not node.value)):
        return node
    operands = _Operands()
    return operands.formula(operands.of(node) * by + plus)


def finite(node: core.Node) -> core.Node:
    """The number, stopping where floats can't hold it."""
    if isinstance(node, core.Formula):
        return replace(node, finite=True)
    may_overflow = isinstance(node, core.Fold) or (
        isinstance(node, core.Nearest) and finite(node.otherwise) != node.otherwise
    )
    return core.Formula((node,), _X, _X, finite=True) if may_overflow else node


def negated(node: core.Node) -> core.Node:
    return core.Formula((node,), ~_X, ~_X)


def joined(operator: str, nodes: Sequence[core.Node]) -> core.Node:
    return nodes[0] if len(nodes) == 1 else core.Logic(operator, tuple(nodes))


def compared(left: core.Node, sign: str, right: core.Node) -> core.Node:
    """Of two numbers."""
    operands, is_fixed = _Operands(), isinstance(right, core.Constant)
    a = left.value if isinstance(left, core.Constant) and not is_fixed else operands.symbol(finite(left))
    b = right.value if isinstance(right, core.Constant) else operands.symbol(finite(right))
    exact = sympy.Rel(a, b, sign, evaluate=False)
    return core.Formula(tuple(operands.nodes), exact, tolerant(exact))


def applied(name: str, arguments: Sequence[core.Node], written: tree.Node | None = None) -> core.Formula:
    exact, floats, domain = _forms(name, len(arguments))
    guards = () if domain is None else (core.Guard("domain", domain, tolerant(domain), written),)
    return core.Formula(tuple(map(finite, arguments)), exact, floats, guards, name)


@lru_cache(maxsize=256)
def _forms(name: str, count: int) -> tuple[Expr, Expr, Expr]:
    function, symbols = FUNCTIONS[name], [operand(index) for index in range(count)]
    exact = function.form(sympy, *symbols)
    floats = function.in_floats(sympy, *symbols) if function.in_floats else exact
    return exact, floats, function.domain(sympy, *symbols) if function.domain else None


@dataclass(frozen=True)
class Lowering:
    """Lowers the formulas that see the rows of `frames`.

    A sum is settled to exactly 0 only where it is `watched`: where something divides by it, compares it, or takes a
    root or a step of it. Elsewhere the rounding stays as small as it is, and the arithmetic plain.
    """

    items: Mapping[str, Item]
    unsigned: Container[str]
    watched: set[str]
    """Gains the key of each item that is read where it is watched."""
    frames: Frames

    def __call__(self, node: tree.Node | None, unit: Unit | None = None, watched: bool = False) -> core.Node:
        """A number is in `unit`, by default its own. With no formula, it is a condition that holds."""
        if node is None:
            return core.TRUE
        if node.type != "number":
            return self.condition(node)
        ratio = factor(node.unit, node.unit if unit is None else unit)
        if ratio != 1 and _is_sum(node):
            return scaled(self(node, watched=watched), ratio)
        if isinstance(node, tree.Group):
            return self(node.inner, unit, watched)
        operands = _Operands()
        return operands.formula(self.arithmetic(node, operands, watched) * ratio)

    def arithmetic(self, node: tree.Node, operands: _Operands, watched: bool) -> Expr:
        """The node's magnitude in its own unit. What isn't plain arithmetic becomes an operand."""

        def multiplied(part: tree.Node) -> Expr:
            # sympy would multiply a sum out, which rounds otherwise than the formula does.
            return operands.of(self(part, None, watched)) if _is_sum(part) else self.arithmetic(part, operands, watched)

        match node:
            case tree.Number(value):
                return operands.of(core.Constant(sympy.Rational(value)))
            case tree.Pi():
                return sympy.pi
            case tree.Group(inner):
                return multiplied(inner)
            case tree.Unary(_, inner):
                return -multiplied(inner)
            case tree.Binary("*", left, right):
                return multiplied(left) * multiplied(right) * factor(left.unit * right.unit, node.unit)
            case tree.Binary("/", left, right):
                above, below = multiplied(left), operands.of(self(right, None, True))
                operands.guard("division", sympy.Ne(below, 0, evaluate=below.is_number), right)
                return above / below * factor(left.unit / right.unit, node.unit)
            case tree.Binary("^"):
                return operands.of(self.power(node, watched))
            case tree.Binary() if watched and not is_unsigned(node, self.unsigned):
                return operands.of(self.settled_sum(node))
            case tree.Binary(sign, left, right):
                a = self.arithmetic(left, operands, watched) * factor(left.unit, node.unit)
                b = multiplied(right) * factor(right.unit, node.unit)
                return a + b if sign == "+" else a - b
            case tree.Call():
                radians = FUNCTIONS[node.function].gives == "angle"
                return operands.symbol(self.call(node, watched)) * factor(RADIAN if radians else node.unit, node.unit)
            case tree.Name(read_in=Unit() as unit):
                own = self.items[node.key].unit
                read = operands.symbol(self.value(node, watched)) * factor(own, unit)
                return read + sympy.Rational(own.shift(unit))
        return operands.symbol(self.value(node, watched))

    def settled_sum(self, node: tree.Binary) -> core.Node:
        operands = _Operands()
        a, b = (operands.of(self(side, node.unit, True)) for side in (node.left, node.right))
        total = a + b if node.operator == "+" else a - b
        return operands.formula(total, None if total.is_number else settled(total, b if b.is_number else a))

    def power(self, node: tree.Binary, watched: bool) -> core.Node:
        operands, exponent = _Operands(), self(node.right, ONE)
        fixed: Expr = exponent.value if isinstance(exponent, core.Constant) else None
        is_whole = fixed is not None and fixed.is_Integer
        unit = node.left.unit if node.left.unit.dimension else ONE
        x = operands.symbol(self(node.left, unit, watched or not is_whole or fixed < 0))
        y = operands.of(exponent) if fixed is not None and abs(fixed) < 100 else operands.symbol(exponent)
        if not is_whole:
            real = x >= 0 if fixed is not None else (x >= 0) | sympy.Eq(y, sympy.floor(y))
            operands.guard("domain", real, node.left)
        operands.guard("division", sympy.Ne(x, 0) | (y >= 0 if fixed is None else fixed >= 0), node.left)
        return operands.formula(x**y)

    def call(self, node: tree.Call, watched: bool) -> core.Node:
        function = FUNCTIONS[node.function]
        watched = watched or function.steps or function.domain is not None
        arguments = [self(argument, node.argument_unit, watched) for argument in node.arguments]
        if function.takes == "stepped" and len(arguments) == 2:
            return _in_steps(node, *arguments)
        return applied(node.function, arguments, node.arguments[0])

    def condition(self, node: tree.Node) -> core.Node:
        """Or an option, or a text."""
        match node:
            case tree.Truth(plain) | tree.Word(plain):
                return core.Constant(plain)
            case tree.Group(inner):
                return self(inner)
            case tree.Unary(_, inner):
                return negated(self(inner))
            case tree.Logic(operator, parts):
                return joined(operator, [self(part) for part in parts])
            case tree.Compare(signs):
                sides = node.balanced.operands
                return joined("and", [self.link(*link) for link in zip(sides, signs, sides[1:], strict=False)])
            case tree.Member(subject, options):
                return joined("or", [self.link(subject, "==", option) for option in options])
            case tree.Given(subject):
                return core.Given(self.read(subject.key, subject.frame))
        return self.value(node, False)

    def link(self, left: tree.Node, sign: str, right: tree.Node) -> core.Node:
        if left.type != "number":
            same = sympy.Rel(_X, _Y, sign, evaluate=False)
            return core.Formula((self(left), self(right)), same, same)
        # Beside a number other than 0, the comparison's own tolerance covers any rounding.
        watched = not any(isinstance(side, tree.Number) and side.value for side in (left, right))
        unit = right.unit if isinstance(left, tree.Number) else left.unit
        return compared(self(left, unit, watched), sign, self(right, unit, watched))

    def value(self, node: tree.Node, watched: bool) -> core.Node:
        """Of a name, a neighbour or an aggregate."""
        if isinstance(node, tree.Aggregate):
            return self.fold(node, watched)
        name = node.subject if isinstance(node, tree.Neighbour) else node
        assert isinstance(name, tree.Name), node
        read = self.read(name.key, name.frame)
        if watched:
            self.watched.add(name.key)
        if isinstance(node, tree.Neighbour):
            return self.neighbour(node, read, watched)
        return read

    def neighbour(self, node: tree.Neighbour, read: core.Read, watched: bool) -> core.Node:
        ratio = factor(self.items[read.key].unit, node.subject.read_in or node.unit)
        shift = sympy.Rational(self.items[read.key].unit.shift(node.subject.read_in or node.unit))
        otherwise = scaled(self(node.fallback, node.unit, watched), 1 / ratio, -shift / ratio)
        return scaled(core.Nearest(read, 1 if node.direction == "next" else -1, otherwise), ratio, shift)

    def fold(self, node: tree.Aggregate, watched: bool) -> core.Node:
        inside, kind = replace(self, frames=(*self.frames, node.table)), node.function
        where, by = inside(node.condition), None
        value = inside(node.body, node.unit, watched) if node.body else _NUMBER_ONE
        otherwise = (
            self(node.fallback, node.unit, watched) if node.fallback else core.Stop("no key" if node.keyed else "empty")
        )
        if kind in ("any", "all"):
            tests = [*([where] if node.condition else []), value if kind == "any" else negated(value)]
            where, value, otherwise = joined("and", tests), core.Constant(kind == "any"), core.Constant(kind == "all")
        elif kind == "mean":
            by = inside(node.weight, None, True) if node.weight else _NUMBER_ONE
        elif kind in ("min", "max"):
            value = finite(value)
        elif node.weight:
            by = finite(inside(node.weight, None, True))
        kind = {"any": "first", "all": "first", "count": "sum"}.get(kind, kind.removeprefix("arg"))
        terms = filter(None, (node.body, node.weight))
        cancels = kind in ("sum", "mean") and not all(is_unsigned(term, self.unsigned) for term in terms)
        otherwise = core.Constant(sympy.S.Zero) if kind == "sum" else otherwise
        return core.Fold(kind, self.rows(node.table), where, value, by, otherwise, cancels, node)

    def path(self, table: str | None, frame: int) -> tuple[str, ...] | None:
        if table == self.frames[frame]:
            return ()
        return next((path for key, path in reachable(self.items, self.frames[frame]) if key == table), None)

    def read(self, key: str, frame: int = 0) -> core.Read:
        path = self.path(self.items[key].table, frame)
        assert path is not None, key
        return core.Read(key, frame, path)

    def rows(self, table: str) -> core.Rows:
        """Those under the nearest of the table's ancestors that a frame sees."""
        tables = [table]
        while True:
            parent = self.items[tables[0]].table
            for frame in reversed(range(len(self.frames) if parent else 1)):
                if (path := self.path(parent, frame)) is not None:
                    return core.Rows(tuple(tables), frame, path)
            assert parent is not None
            tables.insert(0, parent)


def _in_steps(node: tree.Call, value: core.Node, step: core.Node) -> core.Node:
    divided, multiplied = _Operands(), _Operands()
    above, below = divided.symbol(value), divided.of(step)
    divided.guard("domain", below > 0, node.arguments[1])
    count = applied(node.function, [divided.formula(above / below)])
    return multiplied.formula(multiplied.symbol(count) * multiplied.of(step))


def _is_sum(node: tree.Node) -> bool:
    return isinstance(node, tree.Binary) and node.operator in "+-"
