"""A formula with its values put in, shown with enough digits that a calculator gives the printed result."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Container, Iterator
from functools import lru_cache, reduce

from kijun.backends.python.runtime import Row
from kijun.evaluate.trace import Step, Term, Trace
from kijun.explain.typeset import Series, Typesetter, Value
from kijun.language import tree
from kijun.language.functions import FUNCTIONS
from kijun.language.tolerance import is_rounding
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit
from kijun.text.numbers import MOST_EXTRA

TERMS_WORKED = 8
"""Up to this many terms are shown with the values within each."""
TERMS_LISTED = 80

_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
}  # fmt: skip


def filled(trace: Trace, node: Node, frames: tuple[Row, ...], long_tables: Container[str] = ()) -> Node:
    """A numeric formula that was evaluated, with a `Value` for each name and its sums written out.

    `frames` are the formula's own row, then the row of each sum that it stands in. A sum over one of `long_tables`
    isn't written out, since the table's grid has its terms and their total.
    """
    if isinstance(node, tree.Aggregate):
        return _written_out(trace, node, frames, long_tables)
    if isinstance(node, tree.Name | tree.Neighbour):
        key = node.key if isinstance(node, tree.Name) else node.subject.key
        return Value(trace.compute(node, *frames), key, unit=node.unit)
    return node.map(lambda child: filled(trace, child, frames, long_tables))


def tidier(unit: Unit, wanted: Unit) -> Unit:
    """A total in MPa·mm³ is better read in the kN·m of its rule."""
    return wanted if len(unit.terms) > 1 and unit.dimension == wanted.dimension and unit != wanted else unit


def with_tidy_totals(trace: Trace, node: Node, wanted: Unit) -> Node:
    if not isinstance(node, Value):
        return node.map(lambda child: with_tidy_totals(trace, child, wanted))
    is_total = node.key and trace.program.items[node.key].type == "table"
    unit = tidier(node.unit, wanted) if is_total else node.unit
    return node if unit is node.unit else Value(node.value * float(node.unit.ratio(unit)), node.key, unit=unit)


def outermost(node: Node | None) -> Iterator[tree.Aggregate]:
    if isinstance(node, tree.Aggregate):
        yield node
    elif node:
        for child in node.children():
            yield from outermost(child)


def is_footed(trace: Trace, node: tree.Aggregate, owner: str | None) -> bool:
    """Whether a sum or mean, in a rule for each row of `owner`, is the total or a subtotal of its table."""
    summed = node.function == "sum" or (node.function == "mean" and node.weight is not None)
    return summed and owner in (None, trace.program.items[node.table].table)


def _written_out(trace: Trace, node: tree.Aggregate, frames: tuple[Row, ...], long_tables: Container[str]) -> Node:
    terms = [term for term in trace.terms(node, *frames) if term.counted]
    weight = math.fsum(term.weight or 0 for term in terms)
    if node.fallback and (not terms or (node.function == "mean" and node.weight and not weight)):
        return filled(trace, node.fallback, frames)
    cell = node.body.key if node.keyed and isinstance(node.body, tree.Name) else ""
    whole = Value(trace.compute(node, *frames), cell or node.table, unit=node.unit)
    if node.body is None or node.function in ("first", "last", "argmin", "argmax") or not terms:
        return whole
    if node.table in long_tables and len(terms) > 1 and is_footed(trace, node, frames[0].table):
        if node.weight is None:
            return whole
        above = Value(whole.value * weight, node.table, unit=node.unit * node.weight.unit)
        return tree.Binary("/", above, Value(weight, node.table, unit=node.weight.unit))
    in_grid = node.function in ("min", "max") and isinstance(node.body, tree.Name)
    if len(terms) > (TERMS_WORKED if in_grid else TERMS_LISTED):
        return whole

    def each(part: Node, term: Term, value: float) -> Node:
        if len(terms) <= TERMS_WORKED and len(frames) <= 2:
            return filled(trace, part, (*frames, term.row))
        return Value(value, part.key if isinstance(part, tree.Name) else "", unit=part.unit)

    bodies = tuple(each(node.body, term, term.value) for term in terms)
    if len(bodies) == 1:
        return bodies[0]
    if node.function != "mean":
        return Series(bodies) if node.function == "sum" else tree.Call(node.function, bodies)
    if node.weight is None:
        return tree.Binary("/", Series(bodies), Value(len(bodies)))
    weights = tuple(each(node.weight, term, term.weight or 0.0) for term in terms)
    products = tuple(tree.Binary("*", *pair) for pair in zip(bodies, weights, strict=True))
    return tree.Binary("/", Series(products), Series(weights))


@lru_cache(maxsize=1024)
def _size(unit: Unit) -> float:
    return float(unit.ratio(ONE))


def size(unit: Unit) -> float:
    """The unit in SI base units."""
    return _size(unit) if unit.terms else 1.0


def recomputed(node: Node, typeset: Typesetter | None = None, extra: int = 0) -> float:
    """What a calculator gives, in SI base units, from the digits printed or else from all; NaN for an error."""
    try:
        return _calculated(node, lambda at: typeset.rounding(at.key).rounded(at.value, extra) if typeset else at.value)
    except (ArithmeticError, ValueError):
        return math.nan


def _calculated(node: Node, shown: Callable[[Value], float]) -> float:
    match node:
        case Value():
            return shown(node) * size(node.unit)
        case tree.Number(written):
            return float(written) * size(node.unit)
        case tree.Binary(sign, left, right):
            value = _OPERATORS[sign](first := _calculated(left, shown), _calculated(right, shown))
            return 0.0 if sign in "+-" and is_rounding(value, first) else value
        case tree.Group(inner):
            return _calculated(inner, shown)
        case tree.Unary(_, operand):
            return -_calculated(operand, shown)
        case Series(terms):
            return reduce(operator.add, (_calculated(term, shown) for term in terms))
        case tree.Call(name, arguments):
            return FUNCTIONS[name](*(_calculated(argument, shown) for argument in arguments))
    assert isinstance(node, tree.Pi)
    return math.pi


def fewest_extra(enough: Callable[[int], bool]) -> int:
    return next((extra for extra in range(MOST_EXTRA) if enough(extra)), MOST_EXTRA)


def extra_to_tell(typeset: Typesetter, step: Step) -> int:
    """The added digits that keep a value just over its cap from printing as the cap."""
    rounded = typeset.rounding(step.rule.key).rounded
    return fewest_extra(lambda n: rounded(step.uncapped, n) != rounded(step.value, n)) if step.bound else 0


def extra_for(typeset: Typesetter, node: Node, key: str, result: float, unit: Unit, result_extra: int) -> int:
    """The digits that the values need beyond the usual, for the line to round to the printed result."""
    rounding = typeset.rounding(key)
    printed, half = rounding.rounded(result, result_extra), 0.5 * 10.0 ** -rounding.places(result, result_extra)
    if isinstance(node, Value):
        return result_extra
    return fewest_extra(lambda n: abs(recomputed(node, typeset, n) / size(unit) - printed) <= half * (1 + 1e-6))


def as_value(trace: Trace, node: Node, row: Row) -> Node:
    """One side of a comparison: a number as written, or else what it came to."""
    number = node.operand if isinstance(node, tree.Unary) else node
    if isinstance(number, tree.Number):
        return node
    return Value(trace.compute(node, row), node.key if isinstance(node, tree.Name) else "", unit=node.unit)
