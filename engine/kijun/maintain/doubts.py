"""Formulas that load, and may well be right, but look like a known way to a wrong number."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import permutations

from kijun.check.factors import constants, factors_of, products, unsigned
from kijun.check.formulas import Typer
from kijun.check.hints import written
from kijun.check.scales import Scales, Stray, how_to_read, results_of
from kijun.language import tree
from kijun.language.errors import Problem
from kijun.language.model import Item, Rule
from kijun.language.tree import Node
from kijun.language.units import Atom, Unit
from kijun.read.atoms import named_unit

_USUAL = "mm cm m km, in ft, g kg t, s min h d yr, N kN MN, lbf kip, Pa kPa MPa GPa, psf psi ksf ksi, J kJ MJ, W kW MW"
_COMMON = (10, 12, 100)
"""Also everyday coefficients, so they count only where the formula holds both units."""


def fitted(item: Item, items: Mapping[str, Item]) -> Iterator[Problem]:
    """A percentage is read as a fraction where the source is likely to put in its number."""

    def parts(node: Node) -> Unit | None:
        return node.unit if isinstance(node, tree.Name | tree.Number) and node.unit.is_parts else None

    if not any(parts(node) for formula in item.formulas() for node in formula.walk()):
        return
    scales = Scales(Typer(items), lambda node: bool(parts(node)))
    scales.read(item, item.unit.is_parts)
    for stray in scales.strays:
        beside = (node for node in (stray.within or stray.node).walk() if isinstance(node, tree.Name))
        if isinstance(stray.node, tree.Number) and any(name.read_in and name.read_in.is_parts for name in beside):
            message = "this counts as a fraction, but `empirical` reads the percentage beside it as a bare number"
            yield Problem(message, stray.node.place, "copy the formula as printed, with a bare number here")
        elif problem := _doubt(stray, scales, items):
            yield Problem(problem, stray.node.place, how_to_read(item, stray.root, parts))


def _doubt(stray: Stray, scales: Scales, items: Mapping[str, Item]) -> str:
    scaled = [node for node in stray.node.walk() if scales.found.get(id(node))]
    name = next((node.name for node in scaled if isinstance(node, tree.Name)), "")
    if not name:  # 100 % - 10^x
        is_sum = isinstance(stray.within, tree.Binary) and stray.within.operator in "+-"
        others = [node for node in stray.within.children() if node is not stray.node] if stray.within and is_sum else []
        has_number = any(
            size != 1 for other in others for node in other.walk() for size, _ in constants(node, 1, items)
        )
        return "this is added to a formula whose 1 counts as 100 %" if has_number else ""
    is_curved = getattr(stray.within, "function", "") in ("ln", "log10") or any(scales.found[id(n)] % 1 for n in scaled)
    if is_curved or (isinstance(stray.within, tree.Binary) and stray.within.operator == "^"):
        return f"{name} is read as a fraction in this logarithm or power, so 40 % counts as 0.4"
    if any(size != 1 for node in scaled for size, _ in constants(node, 1, items)):
        return f"{name} is read as a fraction beside this coefficient, so 40 % counts as 0.4"
    return ""


def converted(item: Item) -> Iterator[Problem]:
    """A bare factor is the ratio of two units."""
    if not isinstance(item, Rule) or item.empirical is not None or item.form == "interpolate":
        return
    declared = item.declared.terms if item.declared else ()
    for product in (product for result in results_of(item) for product in products(result)):
        leaves = [node for node in product.walk() if isinstance(node, tree.Name | tree.Number)]
        at_hand = dict.fromkeys((*declared, *(term for leaf in leaves for term in leaf.unit.terms)))
        for part in factors_of(product):
            number = unsigned(part.node)[0]
            if any(isinstance(node, tree.Name) or node.unit.terms for node in number.walk()):
                continue
            if not (size := abs(Typer({}).constant(number) or 0)) or (size := max(size, 1 / size)) < 2:
                continue
            pairs = [(a, b, n) for (a, n), (b, _) in permutations(at_hand, 2) if a.dimension == b.dimension != ()]
            if product.unit.dimension and size not in _COMMON:
                pairs += [(atom, other, n) for atom, n in declared for other in _usual(atom)]
            for a, b, power in pairs:
                one, other = Unit(((a, abs(power)),)), Unit(((b, abs(power)),))
                if math.isclose(size, max(one.ratio(other), other.ratio(one)), rel_tol=1e-3):  # 365 counts
                    text = written(part.node)
                    message = (
                        f"{text} looks like a conversion between {other.pretty} and {one.pretty}, which is done anyway"
                    )
                    hint = (
                        "leave it out; or, if it is a coefficient of the source, give it a rule of its own with `value`"
                    )
                    yield Problem(message, part.node.place, hint)
                    break


def _usual(atom: Atom) -> list[Atom]:
    family = next((symbols.split() for symbols in _USUAL.split(",") if atom.symbol in symbols.split()), [])
    return [named_unit(symbol).terms[0][0] for symbol in family]
