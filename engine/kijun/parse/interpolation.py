"""A table that is interpolated by one key or two, as cases."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import pairwise, product
from typing import Any, NamedTuple

from kijun.language import tree
from kijun.language.errors import Place
from kijun.language.model import Case
from kijun.language.tree import Node
from kijun.language.units import ONE
from kijun.parse import fields
from kijun.parse.fields import fault, place_of
from kijun.parse.formula import parse_formula
from kijun.read.limits import MAX_GRID_POINTS

NO_CELL = {"en": "the source gives no value here", "ja": "出典に該当する値がない"}
_OUTSIDE = {"en": "outside the tabulated range", "ja": "表の範囲外"}


class _Span(NamedTuple):
    """A stretch of one key: between two tabulated values, or beyond an end, where it has one."""

    test: Node
    key: Node
    ends: Mapping[int, Node]
    """The tabulated values, by their number."""


def interpolation(written: Mapping[str, Any]) -> tuple[Case, ...]:
    keys, points, at = fields.listed(written["by"]), written["points"], place_of(written["by"])
    if len(keys) != 1 + ("columns" in written):
        hint = "write `by: x` alone; or `by: [x, y]`, with the values of y under `columns`"
        raise fault("`by` and `columns` don't fit together", written["by"], hint)
    width = len(written.get("columns", [None]))
    for point in points:
        if len(point) != width + 1:
            hint = f"write the value of {keys[0]}, then " + ("a result for each column" if width > 1 else "the result")
            raise fault(f"this row has {len(point)} cells, not {width + 1}", point, hint)
    if width > 1 and width * len(points) > MAX_GRID_POINTS:
        raise fault(f"this table is over the limit of {MAX_GRID_POINTS} values", points, "split it by `cases`")
    holds, axes = written.get("outside") == "hold", ([point[0] for point in points], written.get("columns", ()))
    spans = [list(_spans(parse_formula(key), axis, holds)) for key, axis in zip(keys, axes, strict=False)]
    grid = [[None if cell == "none" else fields.constant(cell) for cell in point[1:]] for point in points]
    cases = (
        _case(cell, grid, at if len(cell[0].ends) == 1 else points[max(cell[0].ends)].place) for cell in product(*spans)
    )
    return (*cases, *([] if holds else [Case(None, None, _OUTSIDE, at)]))


def _spans(key: Node, axis: Sequence[str], holds: bool) -> Iterator[_Span]:
    values = list(map(fields.constant, axis))
    _require_rising(values)
    term, last = key if isinstance(key, tree.Name) else tree.Group(key, place=key.place), len(values) - 1
    if holds:
        yield _Span(tree.Compare(("<",), (key, values[0]), place=key.place), term, {0: values[0]})
    for index, (low, high) in enumerate(pairwise(values)):
        test = tree.Compare(("<" if index else "<=", "<="), (low, key, high), place=high.place)
        yield _Span(test, term, {index: low, index + 1: high})
    if holds:
        yield _Span(tree.Compare((">",), (key, values[last]), place=key.place), term, {last: values[last]})


def _case(spans: Sequence[_Span], grid: Sequence[Sequence[Node | None]], at: Place | None) -> Case:
    when = spans[0].test if len(spans) == 1 else tree.Logic("and", tuple(span.test for span in spans), place=at)
    found = [grid[row][column] for row in spans[0].ends for column in (spans[1].ends if spans[1:] else [0])]
    if len(corners := [corner for corner in found if corner]) < len(found):
        return Case(when, None, NO_CELL, at)
    sloping = [span for span in spans if len(span.ends) == 2]
    formula = corners[0] if not sloping else (_line if len(sloping) == 1 else _surface)(sloping, corners, at)
    return Case(when, formula, place=at)


def _line(spans: Sequence[_Span], corners: Sequence[Node], at: Place | None) -> Node:
    (x0, x1), (y0, y1) = spans[0].ends.values(), corners
    rise = tree.Binary("*", _difference(y1, y0), _difference(spans[0].key, x0), place=at)
    return tree.Binary("+", y0, tree.Binary("/", rise, _difference(x1, x0), place=at), place=at)


def _surface(spans: Sequence[_Span], corners: Sequence[Node], at: Place | None) -> Node:
    """Each corner counts by the area of the rectangle opposite it."""

    def chain(operator: str, nodes: Sequence[Node]) -> Node:
        return reduce(lambda left, right: tree.Binary(operator, left, right, place=at), nodes)

    ranges = [(span.key, *span.ends.values()) for span in spans]
    shares = product(*((_difference(high, key), _difference(key, low)) for key, low, high in ranges))
    total = chain("+", [chain("*", [_bracketed(z), *sides]) for z, sides in zip(corners, shares, strict=True)])
    area = chain("*", [_difference(high, low) for _, low, high in ranges])
    return tree.Binary("/", tree.Group(total, place=at), tree.Group(area, place=at), place=at)


def _bracketed(node: Node) -> Node:
    return node if isinstance(node, tree.Number | tree.Name | tree.Group) else tree.Group(node, place=node.place)


def _difference(left: Node, right: Node) -> Node:
    return tree.Group(tree.Binary("-", left, _bracketed(right), place=left.place), place=left.place)


def _require_rising(nodes: Sequence[Node]) -> None:
    sizes = []
    for node in nodes:
        number = node.operand if isinstance(node, tree.Unary) else node
        if not isinstance(number, tree.Number):
            raise fault("a point's first cell must be a number", node, "write the tabulated value, with its unit")
        sizes.append((number.value if number is node else -number.value) * number.unit.ratio(ONE) + number.unit.zero)
    for node, (before, after) in zip(nodes[1:], pairwise(sizes), strict=True):
        if after <= before:
            raise fault("the points must rise", node, "sort them from the least to the greatest, and give each once")
