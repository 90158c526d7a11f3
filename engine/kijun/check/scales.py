"""Whether a formula gives the same for 40 % whether it is read as 40 or as 0.4.

It does where it would pass the check of units if % were a dimension. The *scale* of a part is the power of ten between
its two readings: 2 for a percentage, 4 for its square, and 0 for the ratio of two.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from kijun.check.factors import factors_of, unsigned
from kijun.check.formulas import Typer
from kijun.language import tree
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Column, Item, Rule
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit


def scale_of(unit: Unit | None) -> float:
    return round(-math.log10(unit.ratio(ONE))) if unit and unit.is_parts else 0


@dataclass(frozen=True)
class Stray:
    """A part whose scale is lost, so that its reading matters."""

    node: Node
    within: Node | None
    """The sum, function or the like that loses it; None for the result of a rule."""
    root: Node | None
    """The comparison that it stands in; None in a result."""


@dataclass
class Scales:
    typer: Typer
    own: Callable[[Node], float]
    """The scale of a name or a number; for any other node, what is added to that of its parts."""
    strays: list[Stray] = field(default_factory=list)
    roots: dict[int, Node | None] = field(default_factory=dict)
    found: dict[int, float] = field(default_factory=dict)
    """Like `roots`, by the id of each node."""

    def read(self, item: Item, wanted: float) -> None:
        """A result in % may also be a plain fraction, if all its cases and bounds are."""
        values = [*results_of(item), *bounds_of(item)]
        if isinstance(item, Rule) and item.empirical is not None:  # its bounds keep their units
            values, wanted = results_of(item), 0
        if (scale := self.alike(values, None, None)) and scale != wanted:
            self.strays += (Stray(node, None, None) for node in values if self.found[id(node)])
        for formula in item.formulas():
            if formula.type == "boolean":
                self.of(formula, formula)

    def of(self, node: Node, root: Node | None) -> float:
        root = node if isinstance(node, tree.Compare | tree.Member) else root
        self.roots[id(node)] = root
        self.found[id(node)] = scale = round(self.of_parts(node, root) + self.own(node), 9)
        return scale

    def of_parts(self, node: Node, root: Node | None) -> float:
        match node:
            case tree.Binary("*" | "/"):
                return sum(self.of(part.node, root) * part.power for part in factors_of(node))
            case tree.Binary("^", left, right):
                self.lose(right, node, root)
                power = self.typer.constant(right)
                return self.lose(left, node, root) if power is None else self.of(left, root) * power
            case tree.Call(name, (first, *_)):
                function = FUNCTIONS[name]
                if function.takes_with(len(node.arguments)) != "alike" and not self.own(node):
                    return self.lose(first, node, root)
                scale = self.alike(node.arguments, node, root) - self.own(node) * (function.gives == "same")
                return {"same": scale, "root": scale / 2}.get(function.gives, 0)
            case tree.Aggregate(_, _, body, weight, condition, fallback):
                for part in filter(None, (weight, condition)):
                    self.of(part, part)
                return self.alike([part for part in (body, fallback) if part], node, root)
        scale = self.alike(list(node.children()), node, root)
        return scale if node.type == "number" else 0

    def lose(self, node: Node, within: Node, root: Node | None) -> float:
        if self.of(node, root):
            self.strays.append(Stray(node, within, root))
        return 0

    def alike(self, nodes: Sequence[Node], within: Node | None, root: Node | None) -> float:
        scales = [(node, self.of(node, root)) for node in nodes]
        telling = {scale for node, scale in scales if getattr(unsigned(node)[0], "value", 1)}  # 0 fits any
        if len(telling) > 1:
            self.strays += (Stray(node, within, root) for node, scale in scales if scale)
        return telling.pop() if len(telling) == 1 else 0


def results_of(item: Item) -> list[Node]:
    """The formulas that give its value; of an interpolation, the values between which it interpolates."""
    cases = [case.formula for case in item.cases] if isinstance(item, Rule) else []
    results = [cell for cell in (item.cells if isinstance(item, Column) else cases) if cell and cell.type == "number"]
    if not (isinstance(item, Rule) and item.form == "interpolate"):
        return results
    cells = {cell.place for point in item.about.written["interpolate"]["points"] for cell in point[1:]}
    found: dict[object, Node] = {}
    for node in (node for result in results for node in result.walk()):
        if node.place in cells and not isinstance(node, tree.Group) and getattr(node, "operator", "") != "-":
            found.setdefault(node.place, node)
    return list(found.values())


def bounds_of(item: Item) -> list[Node]:
    return list(filter(None, (item.cap, item.floor, *item.between))) if isinstance(item, Rule) else []


def how_to_read(item: Item, root: Node | None, unit_of: Callable[[tree.Name], Unit | None]) -> str:
    """The hint for a formula whose author must say how the source reads its percentages."""
    nodes: Iterable[Node] = [root] if root else results_of(item)
    names = [part for node in nodes for part in node.walk() if isinstance(part, tree.Name) and not part.read_in]
    units = {name.name: unit.text for name in names if (unit := unit_of(name))}
    name, sign = next(iter(units.items()), ("", item.unit.text or "%"))
    is_rule = isinstance(item, Rule) and item.form in ("formula", "cases", "lookup") and not root
    if not is_rule or any(part.unit.dimension for part in names):
        if not name:
            return f"multiply a number of {sign} by 1 {sign}, and a fraction by 100 %"
        return f"write ({name} / 1 {sign}) where the source means the number of {sign}, or else ({name} / 100 %)"
    if not name:
        return (
            f"if the formula gives the number of {sign}, give {item.name} `empirical: {{}}`; a fraction needs `* 100 %`"
        )
    entry = ", ".join(f'{name.removeprefix("this.")}: "{sign}"' for name, sign in units.items())
    return f'copy the formula as printed, and give {item.name} `empirical: {{{entry}}}`; write "1" there for a fraction'
