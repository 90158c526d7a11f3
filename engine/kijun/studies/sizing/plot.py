"""A sweep drawn in SVG: outputs against the first varied input, with the ranges that can't be used marked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import cycle, groupby, pairwise
from typing import Any

from kijun.draw.axes import Axis
from kijun.draw.labels import fitted
from kijun.draw.shapes import GRID, INK, Circle, Hatching, Label, Path, Shade, Shape
from kijun.draw.svg import svg
from kijun.evaluate.findings import plain_number
from kijun.language.errors import InputError, Problem
from kijun.language.model import Item, say
from kijun.studies.addresses import Address
from kijun.studies.study import Point, Study
from kijun.text.speech import LANGUAGES

MAX_PANELS = 24
_WIDTH, _LEFT, _RIGHT, _HEIGHT, _LINE, _SIZE = 760, 84, 732, 260, 18, 12
_MAX_REASONS = 8
# Colours that stay apart for colour-blind readers, and dashes for print.
_COLOURS = ("0072B2", "D55E00", "009E73", "A0439A", "8A6D00", "333333")
_DASHES = ((), (7, 3), (2, 2), (9, 3, 2, 3))
_SHADES = {
    "failed": Hatching("failed", "FDECCD", "D99A1E", 0),
    "out_of_range": Hatching("out_of_range", "FBE3E1", "D0665E", 45),
    "invalid": Hatching("invalid", "EEEEEE", "999999", 135),
}
_STATUS = {
    "failed": {"en": "NG", "ja": "NG"},
    "out_of_range": {"en": "Outside the method", "ja": "適用範囲外"},
    "invalid": {"en": "Can't be evaluated", "ja": "計算不可"},
}
_MORE = {"en": "and {} more ranges", "ja": "ほか{}区間"}


def plot(study: Study, points: Sequence[Point], lang: str) -> str:
    if lang not in LANGUAGES:
        raise InputError(Problem(f"there is no language {lang}", hint=f"use {' or '.join(LANGUAGES)}", field="lang"))
    by_unit: dict[str, list[Item]] = {}
    for item in (study.program.items[name] for name in study.plan.outputs):
        if item.type == "number" and not item.table:
            by_unit.setdefault(item.unit.pretty, []).append(item)
    curves: dict[tuple[Any, ...], list[Point]] = {}
    for point in points:
        curves.setdefault(point.inputs[1:], []).append(point)
    _check_size(study, len(by_unit) * len(curves))
    title = say(study.program.about.title, lang) or study.program.id
    drawing = _Drawing(study.addresses[0], points, lang)
    drawing.line(title, 16, 15, bold=True)
    for others, curve in curves.items():
        curve.sort(key=lambda point: point.inputs[0])
        drawing.y += 8
        if others:
            settings = (
                f"{at.text} = {_value(at, value)}" for at, value in zip(study.addresses[1:], others, strict=True)
            )
            drawing.line(", ".join(settings), _LEFT, 13, bold=True)
        for items in by_unit.values():
            drawing.panel(items, curve)
        drawing.reasons(curve)
    return svg(title, (_WIDTH, drawing.y), drawing.shapes, lang=lang)


def _check_size(study: Study, panels: int) -> None:
    first = study.addresses[0]
    if first.item.type != "number":
        raise InputError(Problem(f"a plot can't run along {first.text}", hint="vary a number first", field=first.text))
    if not panels:
        raise InputError(Problem("no output is a single number, so there is nothing to plot", hint="use the table"))
    if panels > MAX_PANELS:
        hint = "give the inputs after the first fewer values, or ask for fewer outputs"
        raise InputError(Problem(f"the plot would have {panels} panels, over the limit of {MAX_PANELS}", hint=hint))


class _Drawing:
    """Drawn from the top down; `y` is where the next thing goes."""

    def __init__(self, varied: Address, points: Sequence[Point], lang: str) -> None:
        self.varied, self.points, self.lang = varied, points, lang
        self.shapes: list[Shape | Shade] = []
        self.y = 28.0
        self.x = Axis.over(*_spread([point.inputs[0] for point in points]), 10, _LEFT, _RIGHT)

    def line(self, text: str, x: float, size: float = _SIZE, bold: bool = False, anchor: str = "start") -> None:
        room = _RIGHT - _LEFT if anchor == "middle" else _WIDTH - 16 - x
        self.shapes.append(Label((x, self.y), fitted(text, room, size), anchor, size, bold=bold))
        self.y += _LINE

    def panel(self, items: Sequence[Item], curve: Sequence[Point]) -> None:
        found = [value for point in self.points for item in items if (value := point.values[item.key]) is not None]
        y = Axis.around(*_spread([0.0, *found]), 6, self.y + _HEIGHT, self.y)
        for status, start, end, _ in self.ranges(curve, by_reason=False):
            self.shapes.append(Shade((start, y.end, max(end, start + 1), y.start), _SHADES[status]))
        self.shapes += self.frame(y, items[0].unit.pretty)
        self.y = y.start + 36
        unit = self.varied.item.unit.pretty
        label = f"{self.varied.text}: {say(self.varied.item.about.title, self.lang)}".rstrip(": ")
        self.line(label + (f" ({unit})" if unit else ""), (_LEFT + _RIGHT) / 2, anchor="middle")
        self.y += 4
        for item, colour, dashes in zip(items, cycle(_COLOURS), cycle(_DASHES)):
            sample = Path(((_LEFT, self.y - 4), (_LEFT + 28, self.y - 4)), colour, 1.8, dashes=dashes)
            self.shapes += [*self.curve(item.key, curve, y, sample), sample]
            self.line(f"{item.name}: {say(item.about.title, self.lang)}".rstrip(": "), _LEFT + 36)

    def frame(self, y: Axis, unit: str) -> Iterator[Shape]:
        top, bottom = y.end, y.start
        for tick in y.ticks:
            yield Path(((_LEFT, y.at(tick)), (_RIGHT, y.at(tick))), GRID, 1)
            yield Label((_LEFT - 6, y.at(tick) + 4), f"{tick:,.10g}", "end", _SIZE)
        for tick in self.x.ticks:
            yield Path(((self.x.at(tick), top), (self.x.at(tick), bottom + 4)), GRID, 1)
            yield Label((self.x.at(tick), bottom + 17), f"{tick:,.10g}", "middle", _SIZE)
        yield Path(((_LEFT, top), (_LEFT, bottom)), INK, 1)
        yield Path(((_LEFT, bottom), (_RIGHT, bottom)), INK, 1)
        yield Label((20, (top + bottom) / 2), unit, "middle", _SIZE, upward=True)

    def curve(self, name: str, points: Sequence[Point], y: Axis, sample: Path) -> Iterator[Shape]:
        """No line crosses a value that is withheld."""
        for is_withheld, run in groupby(points, key=lambda point: point.values[name] is None):
            if not is_withheld:
                places = tuple((self.x.at(point.inputs[0]), y.at(point.values[name])) for point in run)
                yield replace(sample, points=places)
                if len(points) <= 40 or len(places) == 1:
                    yield from (Circle(place, 2.5, sample.stroke) for place in places)

    def ranges(self, curve: Sequence[Point], by_reason: bool) -> Iterator[tuple[str, float, float, list[Point]]]:
        """Each run of points that can't be used, reaching halfway to the points beside it."""
        places = [self.x.at(point.inputs[0]) for point in curve]
        edges = [_LEFT, *((a + b) / 2 for a, b in pairwise(places)), _RIGHT]

        def kind(index: int) -> tuple[str, list[str]]:
            return curve[index].status, [found.check for found in _worst(curve[index])] if by_reason else []

        for (status, _), run in groupby(range(len(curve)), key=kind):
            if status in _SHADES:
                indices = list(run)
                yield status, edges[indices[0]], edges[indices[-1] + 1], [curve[index] for index in indices]

    def reasons(self, curve: Sequence[Point]) -> None:
        ranges = list(self.ranges(curve, by_reason=True))
        for status, _, _, points in ranges[:_MAX_REASONS]:
            self.shapes.append(Shade((_LEFT, self.y - 11, _LEFT + 28, self.y + 2), _SHADES[status], in_key=True))
            first, last = plain_number(points[0].inputs[0]), _value(self.varied, points[-1].inputs[0])
            span = f"{first}–{last}" if len(points) > 1 else last
            self.line(f"{_STATUS[status][self.lang]}: {span}", _LEFT + 36, bold=True)
            for finding in _worst(points[0])[:3]:
                self.y -= 3
                self.line(say(finding.messages, self.lang) or finding.message, _LEFT + 36, 11)
        if len(ranges) > _MAX_REASONS:
            self.line(_MORE[self.lang].format(len(ranges) - _MAX_REASONS), _LEFT + 36)


def _worst(point: Point) -> list[Any]:
    return [finding for finding in point.findings if finding.level == point.findings[0].level]


def _spread(values: Sequence[float]) -> tuple[float, float]:
    low, high = max(min(values), -1e300), min(max(values), 1e300)
    if high - low > 1e-9 * max(abs(low), abs(high), 1e-290):
        return low, high
    return (low - abs(low) / 10, low + abs(low) / 10) if abs(low) > 1e-290 else (0.0, 1.0)


def _value(at: Address, value: Any) -> str:
    if at.item.type == "number":
        return f"{plain_number(value)} {at.item.unit.pretty}".strip()
    return str(value).lower() if at.item.type == "boolean" else str(value)
