"""The `rules` of a rule file. Look-up and interpolation tables become cases here."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from kijun.language import tree
from kijun.language.model import Case, Rule
from kijun.language.tree import Node
from kijun.language.units import ONE
from kijun.parse import fields
from kijun.parse.fields import fault, place_of
from kijun.parse.formula import parse_formula
from kijun.read.documents import Text

FORMS = ("value", "formula", "cases", "lookup", "interpolate", "call")
_RANGE_SIDE = re.compile(r"\s*(<=|>=|<|>|≤|≥)\s*(.+?)\s*(?:\band\b|$)")
_NO_CELL = {"en": "the source gives no value here", "ja": "出典に該当する値がない"}
_OUTSIDE = {"en": "outside the tabulated range", "ja": "表の範囲外"}


def parse_rule(name: str, written: Mapping[str, Any]) -> Rule:
    forms = [key for key in written if key in FORMS]
    if len(forms) != 1:
        message = f"{name} has both `{forms[0]}` and `{forms[1]}`" if forms else f"{name} has no formula"
        raise fault(message, forms[1] if forms else name, f"give it exactly one of {', '.join(FORMS)}")
    form = str(forms[0])
    for key in written:
        if key in ("with", "output") and form != "call":
            raise fault(f"`{key}` belongs to a `call`", key, "remove it, or name the method to call")
    empirical = written.get("empirical")
    options = fields.options(written.get("options"))
    return Rule(
        key=str(name),
        name=fields.identifier(name),
        about=fields.about(written, name),
        table=str(written["each"]) if "each" in written else None,
        options=options,
        form=form,
        cases=_cases(form, written[form], options),
        cap=fields.limit(written.get("cap")),
        floor=fields.limit(written.get("floor")),
        declared=fields.unit(written["unit"]) if "unit" in written else None,
        empirical=None if empirical is None else {symbol: fields.unit(unit) for symbol, unit in empirical.items()},
        callee=str(written.get("call", "")),
        arguments={key: _cell(text, {}) for key, text in written.get("with", {}).items()},
    )


def _cases(form: str, body: Any, options: Mapping[str, object]) -> tuple[Case, ...]:
    if form == "call":
        return ()
    if form == "lookup":
        return _lookup(body, options)
    if form == "interpolate":
        return _interpolation(body)
    if form == "cases":
        return tuple(_case(case, options, last=case is body[-1]) for case in body)
    if body in options:
        return (Case(None, _cell(body, options), place=place_of(body)),)
    return (Case(None, fields.constant(body) if form == "value" else parse_formula(body), place=place_of(body)),)


def _case(written: Mapping[str, Any], options: Mapping[str, object], last: bool) -> Case:
    if ("formula" in written) == ("refuse" in written):
        raise fault("a case has either `formula` or `refuse`", written, "give it exactly one of them")
    if "when" not in written and not last:
        raise fault("only the last case may omit `when`", written, "add its condition, or move it to the end")
    text = written.get("formula")
    result = _cell(text, options) if text in options else fields.formula(text)
    title = fields.words(written.get("refuse") or written.get("title"))
    return Case(fields.formula(written.get("when")), result, title, place_of(written))


def _cell(text: Any, options: Mapping[str, object]) -> Node:
    if text in options:
        return tree.Word(str(text), type="choice", place=place_of(text))
    node = fields.limit(text)
    assert node is not None
    return node


def _lookup(written: Mapping[str, Any], options: Mapping[str, object]) -> tuple[Case, ...]:
    keys = [parse_formula(key) for key in fields.listed(written["by"])]
    cases = []
    for row in written["rows"]:
        if len(row) != len(keys) + 1:
            hint = f"write a cell for each of the {len(keys)} keys in `by`, then the result"
            raise fault(f"this row has {len(row)} cells, not {len(keys) + 1}", row, hint)
        tests = tuple(_test(key, cell) for key, cell in zip(keys, row, strict=False) if cell != "any")
        when = tree.Logic("and", tests, place=place_of(row)) if len(tests) > 1 else next(iter(tests), None)
        if when is None and row is not written["rows"][-1]:
            raise fault("only the last row may be `any` throughout", row, "move it to the end")
        refused = row[-1] == "none" and "none" not in options
        cases.append(Case(when, None if refused else _cell(row[-1], options), _NO_CELL if refused else {}, row.place))
    return tuple(cases)


def _test(key: Node, cell: Text) -> Node:
    sides, at = [], 0
    while at < len(cell) and (match := _RANGE_SIDE.match(cell, at)):
        operator = {"≤": "<=", "≥": ">="}.get(match[1], match[1])
        sides.append((operator, _cell(_piece(cell, *match.span(2)), {})))
        at = match.end()
    if not sides:
        if re.fullmatch(r"[^\W\d][\w ]*(-[\w ]+)+|[^\W\d]\w*( \w+)+", cell):
            return tree.Compare(("==",), (key, _cell(cell, {cell: None})), place=cell.place)
        return tree.Compare(("==",), (key, _cell(cell, {})), place=cell.place)
    signs = [operator[0] for operator, _ in sides]
    if at < len(cell) or signs not in ([">"], ["<"], [">", "<"]):
        raise fault("this isn't a range", cell, 'write it as <= 10 m, or as "> 10 m and <= 20 m"')
    if len(sides) == 1:
        return tree.Compare((sides[0][0],), (key, sides[0][1]), place=cell.place)
    (low_sign, low), (high_sign, high) = sides
    return tree.Compare((low_sign.replace(">", "<"), high_sign), (low, key, high), place=cell.place)


def _piece(cell: Text, start: int, end: int) -> Text:
    piece = Text(cell[start:end])
    piece.place = cell.at(start, end - start)
    return piece


def _interpolation(written: Mapping[str, Any]) -> tuple[Case, ...]:
    x = parse_formula(written["by"])
    term = x if isinstance(x, tree.Name) else tree.Group(x, place=x.place)
    points = [(fields.constant(point[0]), fields.constant(point[1])) for point in written["points"]]
    _require_rising([point[0] for point in points])
    cases = []
    for index, ((x0, y0), (x1, y1)) in enumerate(pairwise(points)):
        at = written["points"][index + 1].place
        rise = tree.Binary("*", _difference(y1, y0), _difference(term, x0), place=at)
        line = tree.Binary("+", y0, tree.Binary("/", rise, _difference(x1, x0), place=at), place=at)
        cases.append(Case(tree.Compare(("<" if index else "<=", "<="), (x0, x, x1), place=at), line, place=at))
    at = place_of(written["by"])
    if written.get("outside") != "hold":
        return (*cases, Case(None, None, _OUTSIDE, at))
    before = Case(tree.Compare(("<",), (x, points[0][0]), place=at), points[0][1], place=at)
    return (before, *cases, Case(tree.Compare((">",), (x, points[-1][0]), place=at), points[-1][1], place=at))


def _difference(left: Node, right: Node) -> Node:
    subtrahend = right if isinstance(right, tree.Number) else tree.Group(right, place=right.place)
    return tree.Group(tree.Binary("-", left, subtrahend, place=left.place), place=left.place)


def _require_rising(nodes: Sequence[Node]) -> None:
    sizes = []
    for node in nodes:
        number = node.operand if isinstance(node, tree.Unary) else node
        if not isinstance(number, tree.Number):
            raise fault("a point's first cell must be a number", node, "write the tabulated value, with its unit")
        sizes.append((number.value if number is node else -number.value) * number.unit.ratio(ONE))
    for node, (before, after) in zip(nodes[1:], pairwise(sizes), strict=True):
        if after <= before:
            raise fault("the points must rise", node, "sort them by their first cell, and give each once")
