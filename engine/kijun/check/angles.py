"""A rule with `angles`, in which a pure number and an angle in that unit stand for each other.

Each conversion is written into the formula as `* 1 deg` or `/ 1 deg`, so the derivation shows it.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from kijun.check.formulas import Typer, fail, is_zero
from kijun.check.hints import corrected, factor
from kijun.language import tree
from kijun.language.errors import Problem, RuleError
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Item, Rule
from kijun.language.tree import Node
from kijun.language.units import ANGLE, DEGREE, ONE, RADIAN, Unit

RATE = (("time", Fraction(-1)),)


def typer_for(item: Item, items: Mapping[str, Item], empirical: Mapping[str, Unit] | None = None) -> Typer:
    if isinstance(item, Rule) and item.angles:
        return AngleTyper(items, empirical, item.angles)
    return Typer(items, empirical, keeps_angles=item.about.format > 1)


def is_conversion(node: Node) -> bool:
    """The `1 deg` that `angles` has put in."""
    return isinstance(node, tree.Number) and node.place is None and node.value == 1 and bool(node.unit.angle_power)


class AngleTyper(Typer):
    def __init__(self, items: Mapping[str, Item], empirical: Mapping[str, Unit] | None, angle: Unit) -> None:
        super().__init__(items, empirical, keeps_angles=True)
        self.angle = angle

    def result(self, node: Node, rule: Rule) -> Node:
        typed = self(node)
        if rule.empirical is None:
            return self.towards(typed, rule.declared or (typed.unit if typed.unit.dimension == RATE else ONE))
        if rule.declared and rule.declared.dimension == ANGLE and rule.declared != self.angle:
            message = f"this gives a number of {self.angle.text}, but the rule's unit is {rule.declared.text}"
            fail(message, node, "give `unit` and `angles` the same unit")
        return self.towards(typed, ONE)

    def towards(self, node: Node, unit: Unit) -> Node:
        power = unit.angle_power
        if node.type != "number" or is_zero(node) or node.unit.angle_power == power:
            return node
        counts_turns = node.unit.has("rpm", "turn") or node.unit.has("Hz") or unit.has("Hz")
        is_period = node.unit.dimension == (("time", Fraction(1)),) and node.unit.has("rpm") and not _has_pi(node)
        if is_period or (node.unit.dimension == RATE == unit.dimension and counts_turns):
            raise RuleError(turns_problem(node, node.unit.angle_power - power))
        return self.converted(node, power)

    def converted(self, node: Node, power: Fraction) -> Node:
        lacking = power - node.unit.angle_power
        if not lacking or is_zero(node):
            return node
        match node:
            case tree.Group(inner):
                inner = self.converted(inner, power)
                return replace(node, inner=inner, unit=inner.unit)
            case tree.Binary("+" | "-", left, right):
                return self.binary(replace(node, left=self.converted(left, power), right=self.converted(right, power)))
            case tree.Binary(_, left, right) if is_conversion(right):
                return self.converted(left, power)
            case tree.Number() if {node.unit, node.unit * self.angle**lacking} == {ONE, self.angle}:
                return replace(node, unit=node.unit * self.angle**lacking)
        if lacking > 0 and self.angle == DEGREE and _has_pi(node):
            hint = "leave out pi/180, and write 180 for pi; or, if the formula is in radians, write `angles: rad`"
            fail("`angles: deg` reads this as degrees, but pi shows that it isn't", node, hint)
        one = tree.Number(Fraction(1), "1", unit=self.angle ** abs(lacking))
        return self.binary(tree.Binary("*" if lacking > 0 else "/", node, one, place=node.place))

    def alike(self, nodes: Sequence[Node], message: str) -> tuple[Node, ...]:
        numbers = [node for node in nodes if node.type == "number" and not is_zero(node)]
        if len({node.unit.angle_power for node in numbers}) > 1:
            computed = [node for node in numbers if not isinstance(node, tree.Number) or node.unit.terms]
            unit = min(computed, key=lambda node: abs(node.unit.angle_power)).unit
            nodes = [self.towards(node, unit) for node in nodes]
        return super().alike(nodes, message)

    def binary(self, node: tree.Binary) -> Node:
        if node.operator == "^":
            base = self.towards(node.left, ONE) if node.left.unit.dimension == ANGLE else node.left
            node = replace(node, left=base, right=self.towards(node.right, ONE))
        return super().binary(node)

    def call(self, node: tree.Call) -> Node:
        takes, first = FUNCTIONS[node.function].takes_with(len(node.arguments)), node.arguments[0]
        if takes == "angle" and not first.unit.angle_power and not _has_pi(first):
            for name, unit in _angles_read(first):
                if unit != self.angle:
                    message = f"`empirical` reads {name.name} in {unit.text}, but `angles` is {self.angle.text}"
                    fail(message, name, "give them the same unit")
        if takes != "alike":
            node = replace(node, arguments=(self.towards(first, RADIAN if takes == "angle" else ONE),))
        return super().call(node)


def turns_problem(node: Node, excess: Fraction) -> Problem:
    message = "a speed of rotation counts radians, and a frequency counts turns"
    if any(isinstance(part, tree.Pi) for part in node.walk()):
        return Problem(message, node.place, "write 1 turn in place of 2 * pi")
    more = ""
    if not any(part.unit.angle_power or part.unit.has("Hz") for part in node.walk()):
        more = "or 1 rad, if this counts radians"
    elif any(isinstance(part, tree.Number) and part.value in (30, 60) and not part.unit.terms for part in node.walk()):
        more = "and leave out what turns minutes into seconds, or mm into m"
    return corrected(message, node, f"{factor(node)} {'/' if excess > 0 else '*'} 1 turn", more, not more)


def _outside_calls(node: Node) -> list[Node]:
    inner = () if isinstance(node, tree.Call) and FUNCTIONS[node.function].gives != "same" else node.children()
    return [node, *(part for child in inner for part in _outside_calls(child))]


def _has_pi(node: Node) -> bool:
    """As a factor: a number that is divided by pi has been turned from radians into degrees."""
    parts = _outside_calls(node)
    divisors = (part.right for part in parts if isinstance(part, tree.Binary) and part.operator == "/")
    below = {id(part) for divisor in divisors for part in divisor.walk()}
    return any(isinstance(part, tree.Pi) and id(part) not in below for part in parts)


def _angles_read(node: Node) -> list[tuple[tree.Name, Unit]]:
    names = (part for part in _outside_calls(node) if isinstance(part, tree.Name))
    return [(name, name.read_in) for name in names if name.read_in and name.read_in.dimension == ANGLE]
