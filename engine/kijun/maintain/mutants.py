"""The slips that a rule file could hold: each number off by one in its last digit, and each comparison mistyped."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from operator import is_

from kijun.language import tree
from kijun.language.errors import Place
from kijun.language.model import Column, Input, Item, Program, Rule, Table
from kijun.language.tree import Node
from kijun.maintain.review import call_of
from kijun.parse.fields import constant, place_of

SIGNIFICANT_DIGITS = 4
"""A longer number is changed in this digit, since no source prints its answers finely enough to notice the last."""

_SLIPS = {"<": ("<=", ">"), "<=": ("<", ">="), ">": (">=", "<"), ">=": (">", "<="), "==": ("!=",), "!=": ("==",)}
_SIGN = r"[<>=!＜＞＝！][=＝]|[<>≤≥≠＜＞]"
_MIRROR = str.maketrans("<>", "><")


@dataclass(frozen=True)
class Mutant:
    """One edit to a file. It holds wherever that text is used: in each method, each call and each alias."""

    place: Place
    """The number or the sign."""
    new: str
    old: str = field(compare=False)
    label: str = field(compare=False)
    """The edited text with its surroundings, by which `waive` names it."""
    owner: Item = field(compare=False)
    node: Node | None = field(compare=False, default=None)
    """The number or comparison as edited; None for an input's number."""
    operator: int = field(compare=False, default=0)
    """Which sign of a chained comparison."""
    shift: float = field(compare=False, default=0.0)
    """What is added to an input's number, in its unit."""
    strictness: bool = field(compare=False, default=False)
    """It only moves the boundary itself from one side to the other."""
    cells: tuple[Node | None, ...] = field(compare=False, default=())
    """A whole column of data, as edited."""

    @property
    def is_of_input(self) -> bool:
        return self.node is None and not self.cells

    def applied(self, item: Item) -> Item:
        if self.cells and isinstance(item, Column):
            return replace(item, cells=self.cells)
        if self.node is not None:
            return item.map(self._edited)
        if isinstance(item, Table):
            return replace(item, origin=item.origin + self.shift)
        assert isinstance(item, Input) and isinstance(item.default, float)
        return replace(item, default=item.default + self.shift)

    def _edited(self, node: Node) -> Node:
        if self.node is None or type(node) is not type(self.node) or node.place != self.node.place:
            edited = node.map(self._edited)  # what is left as it was needn't be lowered again
            return node if all(map(is_, node.children(), edited.children())) else edited
        if isinstance(node, tree.Compare) and isinstance(self.node, tree.Compare):
            return replace(node, operators=self.node.operators)
        assert isinstance(node, tree.Number) and isinstance(self.node, tree.Number)
        return replace(node, value=self.node.value, text=self.node.text)


def mutants_of(program: Program) -> dict[Mutant, list[str]]:
    """Each mutant, with the keys of the items that it changes."""
    found: dict[Mutant, list[str]] = {}
    for key, item in program.items.items():
        owner = call_of(item, program) if isinstance(item, Rule) and item.form == "argument" else item
        tests, ranges = _table_tests(item), item.between if isinstance(item, Rule) else ()
        roots = (root for root in item.formulas() if not any(root is end for end in ranges))
        in_formulas: Iterable[Mutant] = (mutant for root in roots for mutant in _in_node(root, None, owner, tests))
        if isinstance(item, Column) and program.table(item.table or "").is_data:
            in_formulas = _in_data(item)
        for mutant in dict.fromkeys((*in_formulas, *_in_input(item, program))):
            found.setdefault(mutant, []).append(key)
    return found


def _table_tests(item: Item) -> set[int]:
    """The comparisons that stand for a table's cells or an equation, and weren't written as conditions."""
    if not isinstance(item, Rule) or item.form not in ("lookup", "interpolate", "equation"):
        return set()
    if item.equation:
        return {id(item.equation)}
    conditions = (case.when for case in item.cases if case.when)
    return {id(test) for when in conditions for test in (when.operands if isinstance(when, tree.Logic) else (when,))}


def _in_node(node: Node, parent: Node | None, owner: Item, tests: set[int]) -> Iterator[Mutant]:
    interpolates = isinstance(owner, Rule) and owner.form == "interpolate"
    if isinstance(node, tree.Number) and node.place:
        around = parent.place if parent and not interpolates else None
        for text, value in _near(node):
            mutant = _mutant(node.place, node.text, text, around, owner, replace(node, value=value, text=text))
            # A bare 0 has the unit of what it stands beside.
            yield replace(mutant, new=f"{text} {node.unit.text}".strip()) if mutant.old == "0" else mutant
    elif isinstance(node, tree.Compare) and node.place and not (interpolates and id(node) in tests):
        yield from _in_comparison(node, node.place, owner, is_cell=id(node) in tests)
    # Another power of a quantity has another unit, which is refused when the file is loaded.
    fixed = isinstance(node, tree.Binary) and node.operator == "^" and node.left.unit.dimension
    if isinstance(node, tree.Aggregate) and node.keyed and node.condition:  # its `==` wasn't written
        tests = tests | {id(node.condition)}
    for child in list(node.children())[: 1 if fixed else None]:
        yield from _in_node(child, node, owner, tests)


def _in_data(column: Column) -> Iterator[Mutant]:
    """Examples can't be asked to reach every row of a section table, so a column slips as a whole."""

    def slipped(node: Node, way: int) -> Node:
        if not isinstance(node, tree.Number):
            return node.map(lambda part: slipped(part, way))
        text, value = list(_near(node))[:2][way]
        return replace(node, text=text, value=value)

    if column.type != "number" or column.about.place is None:
        return
    for way, word in ((0, "more"), (-1, "less")):
        cells = tuple(cell and slipped(cell, way) for cell in column.cells)
        yield Mutant(column.about.place, f"one {word} in the last digit", "each cell", word, column, cells=cells)


def _near(number: tree.Number) -> Iterator[tuple[str, Fraction]]:
    if "/" in number.text:
        above, below = number.text.split("/")
        pairs = [*((near, below) for near in _steps(above)), *((above, near) for near in _steps(below))]
        yield from ((f"{a}/{b}", Fraction(a) / Fraction(b)) for a, b in pairs if Fraction(b))
    else:
        yield from ((text, Fraction(text)) for text in _steps(number.text))


def _steps(digits: str) -> list[str]:
    number = Decimal(digits)
    step = Decimal(1).scaleb(max(int(number.as_tuple().exponent), number.adjusted() + 1 - SIGNIFICANT_DIGITS))
    style = "e" if "e" in digits.lower() else "f"
    return [format(near, style).replace("e+", "e") for near in (number + step, number - step) if near >= 0]


def _in_comparison(node: tree.Compare, place: Place, owner: Item, is_cell: bool) -> Iterator[Mutant]:
    for index, operator in enumerate(node.operators):
        if is_cell and operator == "==":
            continue
        mirrored = is_cell and len(node.operators) == 2 and index == 0  # the cell `> 1 and <= 2` is `1 < key <= 2`
        at = _sign_place(node, index, place, is_cell)
        for slip in _SLIPS[operator]:
            edited = replace(node, operators=(*node.operators[:index], slip, *node.operators[index + 1 :]))
            mutant = _mutant(at, _text(at), slip.translate(_MIRROR) if mirrored else slip, place, owner, edited)
            yield replace(mutant, operator=index, strictness=slip[0] == operator[0])


def _sign_place(node: tree.Compare, index: int, whole: Place, is_cell: bool) -> Place:
    left, right = (operand.place or whole for operand in node.operands[index : index + 2])
    if is_cell:
        signs = list(re.compile(_SIGN).finditer(whole.source, whole.column - 1))
        line, match = whole, signs[index] if index < len(signs) else None
    else:
        line, match = right, re.search(rf"(?:{_SIGN})(?=[\s+]*$)", right.source[: right.column - 1])
        if match is None:  # the line is broken after the sign
            line, match = left, re.search(rf"(?:{_SIGN})(?=\s*$)", left.source)
    return replace(line, column=match.start() + 1, length=len(match[0])) if match else right


def _in_input(item: Item, program: Program) -> Iterator[Mutant]:
    """A default, or the start of a table of intervals. Bounds change no number, and are left alone."""
    written, unit = item.about.written, item.unit
    if isinstance(item, Input) and item.type == "number" and "default" in written:
        text = written["default"]
    elif isinstance(item, Table) and item.form == "input" and item.intervals:
        text, unit = written["intervals"]["from"], program.items[f"{item.key}.bottom"].unit
    else:
        return
    node, place = constant(text), place_of(text)
    number = node.operand if isinstance(node, tree.Unary) else node
    if place is None or not isinstance(number, tree.Number):
        return
    for digits, value in _near(number):
        shift = float(value - number.value) * (1 if number is node else -1)
        shift = shift * float(number.unit.ratio(unit)) if number.unit.terms else shift
        mutant = replace(_mutant(place, number.text, digits, None, item, None), shift=shift)
        edited = mutant.applied(item)
        # A default outside its bounds is refused when the file is loaded.
        if not (isinstance(edited, Input) and isinstance(edited.default, float)) or edited.allows(edited.default):
            yield mutant


def _text(place: Place) -> str:
    return place.source[place.column - 1 : place.column - 1 + place.length]


def _mutant(place: Place, was: str, now: str, around: Place | None, owner: Item, node: Node | None) -> Mutant:
    old = _text(place)
    new = old.replace(was, now, 1) if was in old else re.sub(r"\d[\d.,/ ]*\d|\d|^.*$", now, old, count=1)
    label = new
    if around and (around.file, around.line) == (place.file, place.line):
        offset = place.column - around.column
        if 0 <= offset <= around.length - place.length:
            label = _text(around)[:offset] + new + _text(around)[offset + place.length :]
    return Mutant(place, new, old, label, owner, node)
