"""Why a condition holds or fails, and by how much."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from kijun.backends.python.runtime import Row
from kijun.evaluate.trace import Trace
from kijun.explain.maths import Maths, equation
from kijun.explain.typeset import Typesetter
from kijun.explain.values import as_value, fewest_extra, recomputed, size
from kijun.language import tree
from kijun.language.model import Rule
from kijun.language.tolerance import COMPARE, OPPOSITE, close
from kijun.language.tree import Node
from kijun.language.units import Unit
from kijun.read.quantities import parse_unit


@dataclass(slots=True)
class Fact:
    """A true statement in symbols, and in numbers where it compares any."""

    statement: Maths
    numbers: Maths | None = None
    is_plain: bool = False
    """The statement has said its numbers, as "D = 6 m" has."""


@dataclass(slots=True)
class Margin:
    """How far a comparison is from failing; negative once it has. `share` is of the limit, unless that is 0."""

    amount: float
    unit: Unit
    share: float | None


def deciding(trace: Trace, node: Node, row: Row, holds: bool) -> Iterator[tuple[Node, bool]]:
    """The simple conditions that settled this one, each with its truth."""
    if isinstance(node, tree.Group):
        yield from deciding(trace, node.inner, row, holds)
    elif isinstance(node, tree.Unary):
        yield from deciding(trace, node.operand, row, not holds)
    elif not isinstance(node, tree.Logic):
        yield node, holds
    elif holds == (node.operator == "and"):
        for operand in node.operands:
            yield from deciding(trace, operand, row, holds)
    else:
        first = next((o for o in node.operands[:-1] if trace.compute(o, row) == holds), node.operands[-1])
        yield from deciding(trace, first, row, holds)


def innermost(trace: Trace, node: Node, row: Row, holds: bool = False) -> Iterator[tuple[Node, Row, bool]]:
    """What settled a condition in a row, followed through the conditions that it names. A row's class is left out,
    since its table shows that."""
    owners = {trace.program.items[part.key].table for part in node.walk() if isinstance(part, tree.Name)}
    if any(isinstance(part, tree.Aggregate) for part in node.walk()) or not all(map(row.reach, owners)):
        return
    node = _in_own_frame(node)
    for part, truth in deciding(trace, node, row, holds):
        step = trace.step(part.key, row) if isinstance(part, tree.Name) else None
        if step and (formula := step.rule.cases[step.case].formula):
            yield from innermost(trace, formula, step.row, truth)
        elif not (isinstance(part, tree.Given) and truth) and not any(_is_class(trace, s) for s in part.children()):
            yield part, row, truth


def _is_class(trace: Trace, node: Node) -> bool:
    """A choice that was given, and not one that a rule made."""
    return isinstance(node, tree.Name) and node.type == "choice" and not isinstance(trace.program.items[node.key], Rule)


def _in_own_frame(node: Node) -> Node:
    return replace(node, frame=0) if isinstance(node, tree.Name) else node.map(_in_own_frame)


def facts(trace: Trace, typeset: Typesetter, node: Node, row: Row, holds: bool) -> list[Fact]:
    found = []
    for part, truth in deciding(trace, node, row, holds):
        if isinstance(part, tree.Compare) and part.operands[0].type == "number":
            found.append(_comparison(trace, typeset, part, row, truth))
        elif isinstance(part, tree.Compare | tree.Member):
            sides = [side for side in part.children() if not isinstance(side, tree.Word | tree.Truth | tree.Number)]
            found += [_state(trace, typeset, side, row) for side in sides if trace.compute(side, row) is not None]
        elif not isinstance(part, tree.Truth):
            found.append(Fact(typeset(part) if truth else typeset.set(tree.Unary("not", part), None)))
    return found


def _state(trace: Trace, typeset: Typesetter, node: Node, row: Row) -> Fact:
    if node.type == "number":
        return Fact(equation(typeset(node), typeset.set(as_value(trace, node, row), 0)))
    value = trace.compute(node, row)
    shown = tree.Truth(value) if isinstance(value, bool) else tree.Word(value)
    return Fact(equation(typeset(node), typeset(shown, typeset.options(node))))


def _links(trace: Trace, node: tree.Compare, row: Row) -> Iterator[tuple[int, Node, Node, bool]]:
    """Each link of a chained comparison, with its two values, up to the first that fails."""
    values = (as_value(trace, operand, row) for operand in node.operands)
    for index, (left, right) in enumerate(pairwise(values)):
        holds = COMPARE[node.operators[index]](recomputed(left), recomputed(right))
        yield index, left, right, holds
        if not holds:
            return


def _comparison(trace: Trace, typeset: Typesetter, node: tree.Compare, row: Row, holds: bool) -> Fact:
    node = node.balanced
    links = list(_links(trace, node, row))
    values = (links[0][1], *(link[2] for link in links))
    if not holds:
        index, values = links[-1][0], values[-2:]
        node = tree.Compare((OPPOSITE[node.operators[index]],), node.operands[index : index + 2])

    def reads_true(extra: int) -> bool:
        pairs = pairwise(recomputed(value, typeset, extra) for value in values)
        return all(COMPARE[sign](*pair) for sign, pair in zip(node.operators, pairs, strict=True))

    numbers = typeset.set(tree.Compare(node.operators, values), fewest_extra(reads_true))
    return Fact(typeset(node), numbers, node.operators == ("==",) and isinstance(node.operands[1], tree.Number))


def margin(trace: Trace, node: Node, row: Row, holds: bool) -> Margin | None:
    """The least margin among the inequalities that settled the condition."""
    found = []
    for part, truth in deciding(trace, node, row, holds):
        if not isinstance(part, tree.Compare) or part.operands[0].type != "number":
            continue
        for index, left, right, link_holds in _links(trace, part.balanced, row):
            if part.operators[index] in ("==", "!=") or link_holds != truth:
                continue
            value, limit = recomputed(left), recomputed(right)
            if index == 0 and (len(part.operands) > 2 or isinstance(left, tree.Number)):
                value, limit, left = limit, value, right
            gap = 0.0 if close(value, limit) else abs(value - limit) * (1 if holds else -1)
            if left.unit.is_point:  # a difference of temperatures, of which a share means nothing
                found.append(Margin(gap, parse_unit("K"), None))
            else:
                found.append(Margin(gap / size(left.unit), left.unit, gap / abs(limit) if limit else None))
    return min(found, key=nearness, default=None)


def nearness(found: Margin | None) -> tuple[bool, float]:
    """A sort key: the least margin first."""
    if found is None:
        return True, float("inf")
    return found.share is None, found.amount if found.share is None else found.share
