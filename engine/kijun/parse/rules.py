"""The `rules` of a rule file. A look-up becomes cases here."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

from kijun.language import tree
from kijun.language.errors import RuleError
from kijun.language.model import Case, Rule
from kijun.language.tree import Node
from kijun.parse import fields
from kijun.parse.fields import fault, place_of
from kijun.parse.formula import parse_formula
from kijun.parse.interpolation import NO_CELL, interpolation
from kijun.read.documents import Text

FORMS = ("value", "formula", "cases", "lookup", "interpolate", "equation", "call")
_RANGE_SIDE = re.compile(r"\s*(<=|>=|<|>|≤|≥)\s*(.+?)\s*(?:\band\b|$)")
_BELONGS = {"with": "call", "output": "call", "between": "equation"}


def parse_rule(name: str, written: Mapping[str, Any]) -> Rule:
    forms = [key for key in written if key in FORMS]
    if len(forms) != 1:
        message = f"{name} has both `{forms[0]}` and `{forms[1]}`" if forms else f"{name} has no formula"
        raise fault(message, forms[1] if forms else name, f"give it exactly one of {', '.join(FORMS)}")
    form = str(forms[0])
    for key in written:
        if key == "when" and form != "call":
            raise fault("only a call has a `when` of its own", key, "write `cases`, each with its `when`")
        if _BELONGS.get(key, form) != form:
            raise fault(f"`{key}` belongs to `{_BELONGS[key]}`", key, f"remove it, or give the rule `{_BELONGS[key]}`")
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
        angles=fields.unit(written["angles"]) if "angles" in written else None,
        callee=written.get("call", ""),
        arguments=_arguments(written),
        when=fields.formula(written.get("when")),
        equation=_equation(name, written) if form == "equation" else None,
        between=tuple(_cell(end, {}) for end in written.get("between", ())),
    )


def parse_call(name: str, written: Mapping[str, Any]) -> Rule:
    """An entry of `calls`."""
    return Rule(
        key=str(name),
        name=fields.identifier(name),
        about=fields.about(written, name),
        table=str(written["each"]) if "each" in written else None,
        form="calls",
        cases=(),
        callee=written["method"],
        arguments=_arguments(written),
        when=fields.formula(written.get("when")),
    )


def _arguments(written: Mapping[str, Any]) -> dict[str, Node]:
    return {key: _cell(text, {}) for key, text in written.get("with", {}).items()}


def _equation(name: str, written: Mapping[str, Any]) -> Node:
    node = parse_formula(written["equation"])
    if not isinstance(node, tree.Compare) or node.operators != ("==",):
        raise fault("an equation has two sides, with == between them", node, "write it as left == right")
    if "between" not in written:
        raise fault(f"the equation of {name} has no range", name, "add `between: [least, greatest]`")
    for key in written:
        if key in ("cap", "floor", "empirical", "options"):
            raise fault(f"`{key}` doesn't go with `equation`", key, "move it to a rule of its own")
    return node


def _cases(form: str, body: Any, options: Mapping[str, object]) -> tuple[Case, ...]:
    if form in ("call", "equation"):
        return ()
    if form == "lookup":
        return _lookup(body, options)
    if form == "interpolate":
        return interpolation(body)
    if form == "cases":
        return tuple(_case(case, options, last=case is body[-1]) for case in body)
    if body in options:
        return (Case(None, _cell(body, options), place=place_of(body)),)
    return (Case(None, fields.constant(body) if form == "value" else parse_formula(body), place=place_of(body)),)


def _case(written: Mapping[str, Any], options: Mapping[str, object], last: bool) -> Case:
    if sum(key in written for key in ("formula", "refuse", "absent")) != 1:
        raise fault("a case has either `formula` or `refuse` or `absent`", written, "give it exactly one of them")
    if "when" not in written and not last:
        raise fault("only the last case may omit `when`", written, "add its condition, or move it to the end")
    title = fields.words(written.get("refuse") or written.get("absent") or written.get("title"))
    when, formula = fields.formula(written.get("when")), result(written.get("formula"), options)
    return Case(when, formula, title, place_of(written), "absent" in written)


def result(text: Any, options: Mapping[str, object]) -> Node | None:
    return _cell(text, options) if text in options else fields.formula(text)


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
        tests = tuple(_entry(key, cell) for key, cell in zip(keys, row, strict=False) if cell != "any")
        when = tree.Logic("and", tests, place=place_of(row)) if len(tests) > 1 else next(iter(tests), None)
        if when is None and row is not written["rows"][-1]:
            raise fault("only the last row may be `any` throughout", row, "move it to the end")
        refused = row[-1] == "none" and "none" not in options
        cases.append(Case(when, None if refused else _cell(row[-1], options), NO_CELL if refused else {}, row.place))
    return tuple(cases)


def _entry(key: Node, cell: Text) -> Node:
    try:
        return tree.Entry(str(cell), key, _test(key, cell), place=cell.place)
    except RuleError as error:
        return tree.Entry(str(cell), key, None, tuple(error.problems), place=cell.place)


def _test(key: Node, cell: Text) -> Node:
    sides, at = [], 0
    while at < len(cell) and (match := _RANGE_SIDE.match(cell, at)):
        operator = {"≤": "<=", "≥": ">="}.get(match[1], match[1])
        sides.append((operator, _cell(_piece(cell, *match.span(2)), {})))
        at = match.end()
    if not sides:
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
