"""The type and unit of every node of a formula."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NoReturn

from kijun.check.hints import written
from kijun.check.temperatures import moved, no_point, on_scale, refuse_bare_zero
from kijun.language import tree
from kijun.language.errors import Problem, RuleError, did_you_mean
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Item, Rule
from kijun.language.tables import Words
from kijun.language.tree import Node
from kijun.language.units import ANGLE, DEGREE, KELVIN, ONE, Unit
from kijun.read.quantities import describe, has_name

MAX_UNIT_POWER = 24
TYPE_NAMES = {"boolean": "a condition", "choice": "a choice", "text": "a text", "table": "a table"}
_ANGLES = "if no tan or the like is missing, say in which unit: give the rule `angles: deg` or `angles: rad`"


class Skipped(Exception):
    """The formula uses something whose fault is already reported."""


def fail(message: str, node: Node, hint: str, note: str = "") -> NoReturn:
    raise RuleError(Problem(message, node.place, hint, note))


def kind(node: Node) -> str:
    return TYPE_NAMES.get(node.type) or describe(node.unit)


def is_zero(node: Node) -> bool:
    return isinstance(node, tree.Number) and not node.value and not node.unit.terms


def expect(node: Node, wanted: str) -> Node:
    if node.type != wanted:
        hint = "compare it with something" if wanted == "boolean" else "use `cases` to turn it into a number"
        if node.type == "table":
            hint = "write sum(value over table) or the like"
        fail(f"expected {TYPE_NAMES.get(wanted, 'a number')}, but this is {kind(node)}", node, hint)
    return node


def fit(node: Node, unit: Unit, message: str, other: str) -> Node:
    """The number, if it has the dimension of `unit`. `message` has places for the wanted kind and the one found."""
    if is_zero(node):
        refuse_bare_zero(node, unit)
        return replace(node, unit=unit)
    if expect(node, "number").unit.dimension != unit.dimension:
        this = node.name if isinstance(node, tree.Name) else "this"
        note = f"{this} is {_in(node.unit)}, {other} {_in(unit).removeprefix('is ')}"
        lacking = (unit / node.unit).tidied()
        hint = f"{this} times {describe(lacking)} would be {describe(unit)}"
        divisor = lacking ** Fraction(-1)
        if all(power < 0 for _, power in lacking.terms) or (has_name(divisor) and not has_name(lacking)):
            hint = f"{this} divided by {describe(divisor)} would be {describe(unit)}"
        if isinstance(node, tree.Number) and not node.unit.terms:
            hint = f"give the number its unit: {node.text} {unit.text}"
        elif {unit.dimension, node.unit.dimension} == {(), ANGLE}:
            hint = _ANGLES
        text = f"{node.text} {unit.text}" if isinstance(node, tree.Number) and not node.unit.terms else None
        message = message.format(describe(unit), describe(node.unit))
        raise RuleError(Problem(message, node.place, hint, note, replacement=text))
    return on_scale(node, unit)


def _in(unit: Unit) -> str:
    return f"in {unit.pretty}" if unit.terms else "a pure number"


class Typer:
    """Types formulas, given the items typed so far."""

    def __init__(
        self, items: Mapping[str, Item], empirical: Mapping[str, Unit] | None = None, keeps_angles: bool = False
    ) -> None:
        self.items, self.empirical, self.keeps_angles = items, empirical or {}, keeps_angles

    def result(self, node: Node, rule: Rule) -> Node:
        """The typed formula of one of the rule's cases."""
        return self(node)

    def towards(self, node: Node, unit: Unit) -> Node:
        """The typed node, where one in `unit` is wanted."""
        return node

    def __call__(self, node: Node) -> Node:
        if isinstance(node, tree.Name):
            return self.name(node)
        typed = node.map(self)
        match typed:
            case tree.Group(inner):
                return replace(typed, type=inner.type, unit=inner.unit)
            case tree.Unary(operator, operand):
                expect(operand, "boolean" if operator == "not" else "number")
                if not isinstance(operand, tree.Number):
                    no_point(operand, "negated")
                return replace(typed, type=operand.type, unit=operand.unit)
            case tree.Logic(_, operands):
                return replace(typed, type="boolean", operands=tuple(expect(o, "boolean") for o in operands))
            case tree.Compare(operators, operands):
                if set(operators) - {"==", "!="}:
                    operands = tuple(expect(operand, "number") for operand in operands)
                return replace(typed, type="boolean", operands=self.compared(operands))
            case tree.Member(subject, options):
                subject, *rest = self.compared((subject, *options))
                return replace(typed, type="boolean", subject=subject, options=tuple(rest))
            case tree.Given(subject):
                self.require_name(subject)
                return replace(typed, type="boolean")
            case tree.Neighbour():
                return self.neighbour(typed)
            case tree.Binary():
                return self.binary(typed)
            case tree.Call():
                return self.call(typed)
            case tree.Aggregate():
                return self.aggregate(typed)
        return typed

    def name(self, node: tree.Name) -> Node:
        if node.key not in self.items:
            raise Skipped
        item = self.items[node.key]
        typed = replace(node, type=item.type, unit=item.unit, read_in=None)
        if (unit := self.empirical.get(node.name.removeprefix("this."))) is None:
            return typed
        if not (typed.unit.is_point and unit == KELVIN):
            fit(typed, unit, "`empirical` reads this as {}, but it is {}", "`empirical`")
        return replace(typed, unit=ONE, read_in=unit)

    def require_name(self, node: Node) -> None:
        if not isinstance(node, tree.Name):
            fail("expected the name of an input, a column or a rule", node, "check the spelling")

    def options(self, node: Node) -> Mapping[str, Words]:
        match node:
            case tree.Name():
                return self.items[node.key].options
            case tree.Word(text) if node.type == "text":
                return {text: {}}
            case tree.Group(inner):
                return self.options(inner)
            case tree.Neighbour(_, inner, other) | tree.Aggregate(_, _, Node() as inner, fallback=other):
                return self.texts([inner, other]) if other and node.type == "text" else self.options(inner)
        return {}

    def texts(self, nodes: Sequence[Node]) -> Mapping[str, Words]:
        """All that these texts can be; none if one of them can be anything."""
        each = [self.options(node) for node in nodes]
        return {text: title for options in each for text, title in options.items()} if all(each) else {}

    def text(self, node: Node) -> Node:
        if isinstance(node, tree.Word | tree.Number) and not node.unit.terms:
            return tree.Word(node.text, type="text", place=node.place)
        return node if node.type == "choice" else expect(node, "text")

    def compared(self, nodes: Sequence[Node]) -> tuple[Node, ...]:
        """A text that could never match is surely misspelt."""
        nodes = self.alike(nodes, "can't compare {} with {}")
        if nodes[0].type == "text" and (known := self.options(nodes[0])) and not isinstance(nodes[0], tree.Word):
            for node in nodes[1:]:
                if (other := list(self.options(node))) and known.keys().isdisjoint(other):
                    hint = did_you_mean(other[0], known) or f"use one such as {next(iter(known))}"
                    fail(f"{other[0]} isn't in the table", node, hint)
        return nodes

    def option(self, node: Node, options: Mapping[str, object]) -> Node:
        """The node as a choice among `options`. A bare number or name stands for the option spelt so."""
        text = getattr(node, "text", None) if not node.unit.terms else None
        if isinstance(node, tree.Name) and node.type != "choice" and node.name in options:
            text = node.name
        if isinstance(node, tree.Truth):
            text = str(node.value).lower()
        if text is None:
            return node if node.type == "text" and self.options(node) else expect(node, "choice")
        if options and text not in options:
            fail(
                f"{text} isn't an option here", node, did_you_mean(text, options) or f"use one of {', '.join(options)}"
            )
        return tree.Word(text, type="choice", place=node.place)

    def alike(self, nodes: Sequence[Node], message: str) -> tuple[Node, ...]:
        """The nodes, if all are of one type and dimension."""
        if any(node.type == "text" for node in nodes):
            return tuple(map(self.text, nodes))
        if any(node.type == "choice" for node in nodes):
            if not (options := next(filter(None, map(self.options, nodes)), {})):
                word = next(node for node in nodes if node.type == "choice")
                fail("this is an option of a choice, but the other side isn't a choice", word, "check the name")
            return tuple(self.option(node, options) for node in nodes)
        if nodes[0].type == "boolean":
            return tuple(expect(node, "boolean") for node in nodes)
        first = expect(next((node for node in nodes if not is_zero(node)), nodes[0]), "number")
        if isinstance(first, tree.Number) and not first.unit.terms:
            first = next((node for node in nodes if not isinstance(node, tree.Number)), first)
        other = first.name if isinstance(first, tree.Name) else "the other side"
        return tuple(fit(node, first.unit, message, other) for node in nodes)

    def binary(self, node: tree.Binary) -> Node:
        left, right = expect(node.left, "number"), expect(node.right, "number")
        if node.operator in "+-":
            message = "can't add {} and {}" if node.operator == "+" else "can't subtract {1} from {0}"
            if left.unit.is_point or right.unit.is_point:
                other = right if left.unit.is_point else left
                if other.unit.dimension != KELVIN.dimension:
                    no_point(left if other is right else right, f"added to {kind(other)}")
                return moved(node)
            left, right = self.alike((left, right), message)
            return replace(node, left=left, right=right, unit=left.unit)
        for side in (left, right):
            no_point(side, "raised to a power" if node.operator == "^" else "multiplied or divided")
        if node.operator != "^":
            unit = left.unit * right.unit if node.operator == "*" else left.unit / right.unit
            return self.sized(replace(node, unit=unit.tidied(self.keeps_angles)))
        fit(right, ONE, "an exponent must be {}, but this is {}", "an exponent")
        power = self.constant(right)
        self.constant(node)
        if not left.unit.dimension:
            return replace(node, unit=ONE)
        exact = None if power is None else Fraction(power).limit_denominator(1000)
        if exact is None or power is None or not math.isclose(exact, power):
            hint = "use a fixed exponent; or, for an empirical formula, say under `empirical` how it is read"
            fail(f"can't raise {kind(left)} to this power", right, hint)
        return self.sized(replace(node, unit=left.unit**exact))

    def sized(self, node: Node) -> Node:
        if any(abs(power) > MAX_UNIT_POWER for _, power in node.unit.terms):
            fail(f"this unit's power is over the limit of {MAX_UNIT_POWER}", node, "check the exponents")
        return node

    def constant(self, node: Node) -> float | None:
        """The size of a formula of numbers alone."""
        match node:
            case tree.Number(value):
                return float(value * node.unit.ratio(ONE))
            case tree.Group(inner):
                return self.constant(inner)
            case tree.Unary("-", operand):
                return None if (size := self.constant(operand)) is None else -size
            case tree.Name():
                rule = self.items[node.key]
                plain = isinstance(rule, Rule) and rule.form == "value" and not (rule.cap or rule.floor)
                written = rule.cases[0].formula if isinstance(rule, Rule) and plain else None
                return self.constant(written) if written and not isinstance(written, tree.Name) else None
            case tree.Binary(operator, left, right):
                a, b = self.constant(left), self.constant(right)
                if a is None or b is None:
                    return None
                try:
                    size = math.pow(a, b) if operator == "^" else a / b if operator == "/" else a * b
                    size = {"+": a + b, "-": a - b}.get(operator, size)
                except OverflowError:
                    size = math.inf
                except (ValueError, ZeroDivisionError):
                    return None
                if not math.isfinite(size):
                    fail("this number is over the limit of 1e308", node, "check the exponents")
                return size
        return None

    def call(self, node: tree.Call) -> Node:
        name, function = node.function, FUNCTIONS[node.function]
        arguments = tuple(expect(argument, "number") for argument in node.arguments)
        takes = function.takes_with(len(arguments))
        if name not in ("min", "max"):
            arguments = tuple(no_point(argument, f"given to {name}") for argument in arguments)
        if takes == "alike":
            arguments = self.alike(arguments, f"can't take the {name} of {{}} and {{}}")
        first = arguments[0]
        # In format 1 a pure number is in radians, but a bare literal other than 0 is surely degrees.
        if takes == "angle" and (first.unit.dimension or isinstance(first, tree.Number)):
            fit(first, DEGREE, name + " takes {}, but this is {}", "an angle")
        if takes == "pure" and first.unit.dimension:
            hint = "divide it by a reference value; or, for an empirical formula, say under `empirical` how it is read"
            if function.takes == "stepped":
                hint = f"give it a step: {name}({written(first) or '…'}, 1 {first.unit.text})"
            elif first.unit.dimension == ANGLE:
                hint = _ANGLES
            fail(f"{name} takes a pure number, but this is {kind(first)}", first, hint)
        root = first.unit.tidied(self.keeps_angles) ** Fraction(1, 2)
        units = {"pure": ONE, "angle": DEGREE, "same": ONE if takes == "pure" else first.unit, "root": root}
        return replace(node, arguments=arguments, unit=units[function.gives])

    def neighbour(self, node: tree.Neighbour) -> Node:
        self.require_name(node.subject)
        if self.items[node.subject.key].table is None or node.subject.type == "table":
            fail(
                f"{node.subject.name} has no rows",
                node.subject,
                f"{node.direction} takes a column, or a rule with `each`",
            )
        subject, fallback = self.alike((node.subject, node.fallback), "this is {1}, but the rows hold {0}")
        return replace(node, fallback=fallback, type=subject.type, unit=subject.unit)

    def aggregate(self, node: tree.Aggregate) -> Node:
        if node.table not in self.items:
            raise Skipped
        if node.condition:
            expect(node.condition, "boolean")
        if node.weight:
            expect(node.weight, "number")
        if node.body is None:
            return node
        if node.function == "sum":
            no_point(node.body, "summed")
        if node.function == "mean" and node.weight:
            no_point(node.weight, "a weight")
        if node.function not in ("first", "last", "argmin", "argmax") or node.body.type == "table":
            expect(node.body, "boolean" if node.function in ("any", "all") else "number")
        body, fallback = node.body, node.fallback
        if fallback:
            body, fallback = self.alike((body, fallback), "`else` is {1}, but the rows hold {0}")
        return replace(node, body=body, fallback=fallback, type=body.type, unit=body.unit)
