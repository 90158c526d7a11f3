"""The figures of a method's files as one, with names resolved and units proved."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace

from kijun.check.formulas import Skipped, Typer, expect, fit, is_zero
from kijun.check.names import Resolver
from kijun.language import tree
from kijun.language.errors import Problem, RuleError
from kijun.language.model import Drawing, Item, Mark
from kijun.language.tables import Words
from kijun.language.units import ONE, Unit
from kijun.parse.fields import fault


def link_figure(
    drawings: Iterable[Drawing | None], resolver: Resolver, typed: Mapping[str, Item], problems: list[Problem]
) -> Drawing | None:
    """A later file adds panels and marks, and replaces a mark of the same panel and name."""
    axis: Words = {}
    panels: dict[str, Words] = {}
    written: dict[tuple[str, str], Mark] = {}
    for drawing in filter(None, drawings):
        axis = drawing.axis or axis
        panels |= {name: title or panels.get(name, {}) for name, title in drawing.panels.items()}
        written |= {(mark.panel, mark.name): mark for mark in drawing.marks}
    marks: list[Mark] = []
    for mark in written.values():
        try:
            with suppress(Skipped):
                marks.append(_fitted(_typed(mark, resolver, Typer(typed)), marks))
        except RuleError as error:
            problems += error.problems
    return Drawing(axis, panels, tuple(marks), _axis_unit(marks) or ONE) if marks else None


def _typed(mark: Mark, resolver: Resolver, typer: Typer) -> Mark:
    implied = len(mark.ends) == 2 and not {"from", "to"} <= set(mark.about.written)
    if implied and mark.table in resolver.items and not resolver.find("top", (mark.table,)):
        raise fault(f"{mark.table} has no top and bottom to draw between", mark.about, "give the mark `from` and `to`")
    resolved = resolver.resolve(mark)
    if resolved is None:
        raise Skipped
    typed = resolved.map(typer)
    assert isinstance(typed, Mark)
    if typed.when:
        expect(typed.when, "boolean")
    for node in typed.ends:
        expect(node, "number")
    for node in typed.values:
        expect(node, "choice" if mark.draw == "column" else "number")
    if mark.draw == "column" and not isinstance(typed.values[0], tree.Name):
        raise fault("a column shows a choice by its name", typed.values[0], "make this a rule, and name it here")
    return typed


def _axis_unit(marks: Iterable[Mark]) -> Unit | None:
    return next((end.unit for mark in marks for end in mark.ends if not is_zero(end)), None)


def _fitted(mark: Mark, earlier: list[Mark]) -> Mark:
    """All marks share the axis, and the bars, points and thresholds of a panel one scale."""
    unit, values = _axis_unit([*earlier, mark]) or ONE, mark.values
    ends = tuple(fit(end, unit, "the figure's axis is {}, but this is {}", "the axis") for end in mark.ends)
    if mark.draw == "outline":
        values = tuple(fit(value, unit, "an outline's width must be {}, not {}", "the axis") for value in values)
    bars = next((other for other in earlier if other.panel == mark.panel and other.is_scaled), None)
    if mark.is_scaled and bars:
        values = (fit(values[0], bars.values[0].unit, "this panel's bars show {}, but this is {}", bars.name),)
    return replace(mark, ends=ends, values=values)
