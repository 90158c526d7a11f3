"""The `figure` of a rule file."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from kijun.language import tree
from kijun.language.errors import Problem, RuleError
from kijun.language.model import Drawing, Mark
from kijun.parse import fields
from kijun.parse.fields import fault, listed, place_of

_ENDS = {"level": ("at",), "points": ("at",), "threshold": ()}


def parse_figure(written: Mapping[str, Any], problems: list[Problem]) -> Drawing:
    panels, marks = written.get("panels", {}), []
    for panel, contents in panels.items():
        for name, mark in contents.get("marks", {}).items():
            try:
                marks.append(_mark(str(panel), name, mark))
            except RuleError as error:
                problems += error.problems
    titles = {str(name): fields.words(contents.get("title")) for name, contents in panels.items()}
    return Drawing(fields.words(written.get("axis")), titles, tuple(marks))


def _mark(panel: str, name: str, written: Mapping[str, Any]) -> Mark:
    draw, values = str(written["draw"]), listed(written.get("value"))
    ends = _ENDS.get(draw, ("from", "to"))
    for key in written:
        if key in ("at", "from", "to") and key not in ends:
            hint = "a level and points have `at`, a threshold no place, and any other mark `from` and `to`"
            raise fault(f"`{key}` doesn't go with `{draw}`", key, hint)
    for key in ends:
        if key not in written and (key == "at" or "each" not in written):
            raise fault(f"the mark {name} lacks `{key}`", name, "give its place along the axis")
    if not values and draw in ("column", "bars", "points", "threshold", "outline"):
        raise fault(f"the mark {name} lacks `value`", name, f"say what the {draw} should show")
    if len(values) > 1 and draw != "outline":
        raise fault("only an outline takes two values", written["value"], "give one formula")
    of_row = {"from": "top", "to": "bottom"}
    return Mark(
        key=f"{panel}.{name}",
        name=str(name),
        about=fields.about(written, name),
        table=str(written["each"]) if "each" in written else None,
        panel=panel,
        draw=draw,
        when=fields.formula(written.get("when")),
        ends=tuple(fields.formula(written.get(key)) or tree.Name(of_row[key], place=place_of(name)) for key in ends),
        values=tuple(filter(None, map(fields.formula, values))),
    )
