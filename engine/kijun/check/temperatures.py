"""A temperature in °C or °F is a point on a scale. It can be compared, subtracted, and moved by a difference in K.

A change of scale is written into the formula, so later stages need only the ratios of units.
"""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from kijun.check.hints import corrected
from kijun.language import tree
from kijun.language.errors import Problem, RuleError
from kijun.language.tree import Node
from kijun.language.units import KELVIN, Unit

_FREEZING = Fraction("273.15")


def no_point(node: Node, use: str) -> Node:
    """The node, unless it is a point, which can't be put to this `use`."""
    if not node.unit.is_point:
        return node
    name = next((part.name for part in node.walk() if isinstance(part, tree.Name) and part.unit.is_point), "")
    hint = f"for a formula that is printed so, give the rule `empirical: {{{name}: {node.unit.text}}}`; " * bool(name)
    message = f"a temperature in {node.unit.pretty} is a point on a scale, so it can't be {use}"
    raise RuleError(Problem(message, node.place, f"{hint}a difference of temperatures is written in K"))


def on_scale(node: Node, unit: Unit) -> Node:
    """A temperature that stands where one in `unit` is wanted."""
    if node.unit.is_point != unit.is_point:
        point, difference = "a point on a scale", "a difference"
        found, wanted = (point, difference) if node.unit.is_point else (difference, point)
        message = f"this temperature in {node.unit.pretty} is {found}, but one in {unit.pretty} is {wanted}"
        hint = "write a point in °C or °F, and a difference in K; `empirical: {T: K}` reads a point in kelvins"
        raise RuleError(Problem(message, node.place, hint))
    if not unit.is_point or node.unit == unit:
        return node
    at = node.place
    above = tree.Group(tree.Binary("-", node, _freezing(node.unit), unit=KELVIN, place=at), unit=KELVIN, place=at)
    return tree.Group(tree.Binary("+", _freezing(unit), above, unit=unit, place=at), unit=unit, place=at)


def _freezing(unit: Unit) -> Node:
    value = (_FREEZING - unit.zero) / Fraction(unit.ratio(KELVIN))
    return tree.Number(value, str(value), unit=unit)


def refuse_bare_zero(node: Node, unit: Unit) -> None:
    if unit.is_point:
        raise RuleError(corrected("0 is another temperature on each scale", node, f"0 {unit.pretty}"))


def moved(node: tree.Binary) -> Node:
    """A sum or difference of temperatures, of which one or both are points."""
    left, right = node.left, node.right
    if node.operator == "-" and left.unit.is_point and right.unit.is_point:
        return replace(node, right=on_scale(right, left.unit), unit=KELVIN)
    if left.unit.is_point and right.unit.is_point and isinstance(right, tree.Number):
        rise = float(right.value * right.unit.ratio(KELVIN))
        raise RuleError(corrected("two points on a scale can't be added", right, f"{rise:.6g} K"))
    if left.unit.is_point or node.operator == "-":
        no_point(right, "added to another" if node.operator == "+" else "taken from a difference")
    return replace(node, unit=left.unit if left.unit.is_point else right.unit)
