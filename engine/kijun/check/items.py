"""The type and unit of every rule, column, table and check."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from kijun.check.angles import typer_for
from kijun.check.formulas import Skipped, Typer, expect, fail, fit, is_zero, kind
from kijun.language import tree
from kijun.language.errors import Problem, RuleError, did_you_mean
from kijun.language.model import Check, Column, Item, Rule, Table
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit
from kijun.parse.fields import fault

Valued = TypeVar("Valued", Rule, Column)
_UNKNOWN = tree.Word("", type="text")
"""Stands for a formula that is faulty."""


def type_items(items: Mapping[str, Item], order: Sequence[str], problems: list[Problem]) -> dict[str, Item]:
    typed: dict[str, Item] = {}
    for key in order:
        item = items[key]
        try:
            typed[key] = _typed(item, typed, items)
        except (RuleError, Skipped) as error:
            problems += error.problems if isinstance(error, RuleError) else ()
            if isinstance(item, Rule | Column) and item.declared:
                typed[key] = replace(item.map(lambda _: _UNKNOWN), unit=item.declared)  # its users are still checked
    # An equation's sides use what rests on its unknown.
    for rule in [item for item in typed.values() if isinstance(item, Rule) and item.equation]:
        try:
            with suppress(Skipped):
                typed[rule.key] = replace(rule, equation=_equation(rule, typed))
        except RuleError as error:
            problems += error.problems
            typed[rule.key] = replace(rule, equation=_UNKNOWN)
    return typed


def _typed(item: Item, typed: Mapping[str, Item], items: Mapping[str, Item]) -> Item:
    typer = typer_for(item, typed)
    if isinstance(item, Rule):
        return (_unknown if item.equation else _running if item.own_neighbours else _rule)(item, typed)
    if isinstance(item, Column):
        return _column(item, typed)
    if isinstance(item, Check):
        return _all_of(item, lambda node: expect(typer(node), "boolean"))
    if not isinstance(item, Table):
        return item
    ends = [node for node in (item.start, item.end) if node]
    if item.source:
        source = items[item.source]
        if not (isinstance(source, Table) and source.intervals):
            hint = "give it `intervals`, or columns named top and bottom"
            raise fault(f"{item.source} has no intervals to clip", item.about.written.get("clip"), hint)
    if item.order_by and not all(items[f"{item.key}.{item.order_by}"].cells):  # type: ignore[attr-defined]
        raise fault(f"every row must set {item.order_by}", item.about.written.get("order_by"), "set it in each part")

    def each(node: Node) -> Node:
        if not any(node is end for end in ends):
            return expect(typer(node), "boolean")
        return fit(typer(node), _unit_of(typed, f"{item.source}.bottom"), "the range must be {}, not {}", "the table")

    return _all_of(item, each)


def _all_of(item: Item, change: Callable[[Node], Node]) -> Item:
    """`item.map(change)`, reporting the faults of all its formulas together."""
    problems: list[Problem] = []
    for node in item.formulas():
        try:
            with suppress(Skipped):
                change(node)
        except RuleError as error:
            problems += error.problems
    if problems:
        raise RuleError(*problems)
    return item.map(change)


def _unit_of(typed: Mapping[str, Item], key: str) -> Unit:
    if key not in typed:
        raise Skipped
    return typed[key].unit


def _unknown(rule: Rule, typed: Mapping[str, Item]) -> Rule:
    typer = typer_for(rule, typed)
    ends = typer.alike([expect(typer.result(end, rule), "number") for end in rule.between], "can't range from {} to {}")
    unit = rule.declared or ends[0].unit
    message = f"{rule.name} is declared as {{}}, but its range is {{}}"
    return replace(rule, unit=unit, between=tuple(fit(end, unit, message, "the declared unit") for end in ends))


def _equation(rule: Rule, typed: Mapping[str, Item]) -> Node:
    assert rule.equation
    equation = typer_for(rule, typed)(rule.equation)
    for side in equation.children():
        expect(side, "number")
    return equation


def _running(rule: Rule, typed: Mapping[str, Item]) -> Rule:
    """Its formula needs its own type and unit: those declared, or else those of its starting value."""
    first, *others = rule.own_neighbours
    if turned := next((other for other in others if other.direction != first.direction), None):
        fail(f"{rule.name} reads both its previous and its next value", turned, "a running value goes one way")
    start, is_absent = typer_for(rule, typed)(first.fallback), any(case.absent for case in rule.cases)
    kind_ = "choice" if rule.options else "number" if rule.declared else start.type
    assumed = replace(rule, type=kind_, unit=rule.declared or start.unit, optional=is_absent)
    try:
        return _rule(replace(rule, declared=assumed.unit) if kind_ == "number" else rule, {**typed, rule.key: assumed})
    except RuleError as error:
        if rule.declared or not is_zero(start):
            raise
        hint = f"{rule.name} reads itself, so give it a `unit`"
        raise RuleError(*(replace(problem, hint=hint) for problem in error.problems)) from None


def _rule(rule: Rule, typed: Mapping[str, Item]) -> Rule:
    if rule.form == "argument" and not rule.cases:
        return rule
    plain, empirical = typer_for(rule, typed), typer_for(rule, typed, rule.empirical)
    results = [case.formula for case in rule.cases if case.formula]
    names = {
        node.name.removeprefix("this.") for result in results for node in result.walk() if isinstance(node, tree.Name)
    }
    for symbol in rule.empirical or ():
        if symbol not in names:
            hint = did_you_mean(symbol, names) or "remove it from `empirical`"
            raise fault(f"the formula doesn't use {symbol}", symbol, hint)
    if not results:
        raise fault(f"{rule.name} never has a value", rule.about, "give at least one case a formula")
    conditions = {id(case.when) for case in rule.cases if case.when}

    def each(node: Node) -> Node:
        if id(node) in conditions:
            return expect(plain(node), "boolean")
        return empirical.result(node, rule) if any(node is result for result in results) else plain(node)

    checked = _all_of(rule, each)
    assert isinstance(checked, Rule)
    rule, formulas = _settle(checked, [case.formula for case in checked.cases], plain)
    rule = replace(rule, cases=tuple(replace(c, formula=f) for c, f in zip(rule.cases, formulas, strict=True)))
    if any(case.absent for case in rule.cases) or _hands_on_absence(rule, typed):
        rule = replace(rule, optional=True)
    if rule.type != "number" and (bound := rule.cap or rule.floor):
        fail(f"{rule.name} isn't a number, so it can't be bounded", bound, "remove the cap or floor")
    cap = rule.cap and fit(plain.towards(rule.cap, rule.unit), rule.unit, "can't cap {} at {}", rule.name)
    floor = rule.floor and fit(plain.towards(rule.floor, rule.unit), rule.unit, "can't floor {} at {}", rule.name)
    return replace(rule, cap=cap, floor=floor)


def _hands_on_absence(rule: Rule, typed: Mapping[str, Item]) -> bool:
    """Whether it is only another name for a rule that can be absent."""
    only = rule.cases[0].formula if rule.form in ("formula", "call") and not (rule.cap or rule.floor) else None
    other = typed[only.key] if isinstance(only, tree.Name) else None
    return isinstance(other, Rule) and other.optional and other.form != "argument"


def _column(column: Column, typed: Mapping[str, Item]) -> Column:
    table = typed.get(column.table or "")
    if not isinstance(table, Table):
        raise Skipped
    if not column.cells:
        return replace(column, unit=_unit_of(typed, f"{table.source or table.key}.bottom"))
    if table.intervals and column.name == "top":
        column = replace(column, declared=_unit_of(typed, f"{table.key}.bottom"))
    if table.is_data and column.type == "text":
        return column
    typer = typer_for(column, typed)
    checked = _all_of(column, typer)
    assert isinstance(checked, Column)
    column, cells = _settle(checked, checked.cells, typer)
    absent = any(cell is None or (isinstance(cell, tree.Name) and typed[cell.key].optional) for cell in cells)
    if column.name == table.order_by or (table.intervals and column.name in ("top", "bottom")):
        if not all(cells) or column.type != "number":
            raise fault(f"every row must set {column.name} to a number", column.about, "set it in each part")
        absent = False
    return replace(column, cells=tuple(cells), optional=absent)


def _settle(item: Valued, results: Sequence[Node | None], typer: Typer) -> tuple[Valued, list[Node | None]]:
    """Give the item the one type and unit that all its results must share."""
    given = [result for result in results if result]
    first = next((result for result in given if not is_zero(result)), given[0])
    is_argument = isinstance(item, Rule) and item.form == "argument"
    gives_text = not item.options and not item.declared and not is_argument and any(r.type == "text" for r in given)
    if gives_text or item.type == "text":
        texts = [result and typer.text(result) for result in results]
        return replace(item, type="text", options=typer.texts([text for text in texts if text])), texts
    if item.options or first.type == "choice":
        options = item.options or {key: title for result in given for key, title in typer.options(result).items()}
        if not options:
            fail(f"{item.name} gives a choice, but lists no options", first, "list them under `options`")
        for result in given:
            if extra := set(typer.options(result)) - set(options):
                fail(f"{item.name} has no option {min(extra)}", result, f"its options are {', '.join(options)}")
        return replace(item, type="choice", options=options), [r and typer.option(r, options) for r in results]
    wanted = item.type if is_argument else "number" if item.declared else first.type
    if wanted == "boolean":
        return replace(item, type=wanted), [result and expect(result, wanted) for result in results]
    if isinstance(item, Rule) and item.empirical is not None:
        for result in given:
            if expect(result, "number").unit.dimension:
                hint = "say under `empirical` in which unit each symbol is read"
                fail(f"an empirical formula works on pure numbers, but this is {kind(result)}", result, hint)
        return replace(item, unit=item.declared or ONE), list(results)
    unit = item.declared or first.unit
    message, other = "this case is {1}, but another is {0}", "the other"
    if item.declared:
        message, other = f"{item.name} is declared as {{}}, but its formula gives {{}}", "the declared unit"
    if isinstance(item, Rule) and is_argument:
        message, other = f"{item.name} of {item.callee} is {{}}, but is given {{}}", item.name
    return replace(item, unit=unit), [result and fit(result, unit, message, other) for result in results]
