"""A sweep drawn in SVG: outputs against the first varied input, with the ranges that can't be used marked."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from itertools import groupby, pairwise
from typing import Any

from kijun.errors import InputError, Problem, display_width
from kijun.evaluate.findings import LANGUAGES, plain_number
from kijun.fast.addresses import Address
from kijun.fast.study import Point, Study
from kijun.parse.model import Item, say

MAX_PANELS = 24
_WIDTH, _LEFT, _RIGHT, _HEIGHT, _LINE = 760, 84, 732, 260, 18
_MAX_REASONS = 8
_INK, _GRID = "#222", "#e2e2e2"
# Colours that stay apart for colour-blind readers, and dashes for print.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#a0439a", "#8a6d00", "#333333")
_DASHES = ("none", "7 3", "2 2", "9 3 2 3")
_SHADES = {
    "failed": ("#fdeccd", "#d99a1e", 0),
    "out_of_range": ("#fbe3e1", "#d0665e", 45),
    "invalid": ("#eee", "#999", 135),
}
_STATUS = {
    "failed": {"en": "NG", "ja": "NG"},
    "out_of_range": {"en": "Outside the method", "ja": "適用範囲外"},
    "invalid": {"en": "Can't be evaluated", "ja": "計算不可"},
}
_MORE = {"en": "and {} more ranges", "ja": "ほか{}区間"}


@dataclass(frozen=True)
class _Axis:
    low: float
    high: float
    start: float
    end: float

    def at(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)


def plot(study: Study, points: Sequence[Point], lang: str) -> str:
    if lang not in LANGUAGES:
        raise InputError(Problem(f"there is no language {lang}", hint=f"use {' or '.join(LANGUAGES)}", field="lang"))
    by_unit: dict[str, list[Item]] = {}
    for item in (study.program.items[name] for name in study.plan.outputs):
        if item.type == "number":
            by_unit.setdefault(item.unit.pretty, []).append(item)
    curves: dict[tuple[Any, ...], list[Point]] = {}
    for point in points:
        curves.setdefault(point.inputs[1:], []).append(point)
    _check_size(study, len(by_unit) * len(curves))
    title = say(study.program.about.title, lang) or study.program.id
    drawing = _Drawing(study.addresses[0], points, lang)
    drawing.line(title, 16, 'font-size="15" font-weight="bold"', 88)
    for others, curve in curves.items():
        curve.sort(key=lambda point: point.inputs[0])
        drawing.y += 8
        if others:
            settings = (
                f"{at.text} = {_value(at, value)}" for at, value in zip(study.addresses[1:], others, strict=True)
            )
            drawing.line(", ".join(settings), _LEFT, 'font-size="13" font-weight="bold"')
        for items in by_unit.values():
            drawing.panel(items, curve)
        drawing.reasons(curve)
    size = f'width="{_WIDTH}" height="{drawing.y:.0f}"'
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {_WIDTH} {drawing.y:.0f}" lang="{lang}" '
            f'font-family="sans-serif" font-size="12" fill="{_INK}" role="img">',
            f"<title>{_safe(title)}</title>",
            f"<defs>{''.join(map(_pattern, _SHADES))}</defs>",
            f'<rect {size} fill="#fff"/>',
            *drawing.parts,
            "</svg>\n",
        ]
    )


def _check_size(study: Study, panels: int) -> None:
    first = study.addresses[0]
    if first.item.type != "number":
        raise InputError(Problem(f"a plot can't run along {first.text}", hint="vary a number first", field=first.text))
    if not panels:
        raise InputError(Problem("no output is a number, so there is nothing to plot", hint="use the table"))
    if panels > MAX_PANELS:
        hint = "give the inputs after the first fewer values, or ask for fewer outputs"
        raise InputError(Problem(f"the plot would have {panels} panels, over the limit of {MAX_PANELS}", hint=hint))


class _Drawing:
    """Drawn from the top down; `y` is where the next thing goes."""

    def __init__(self, varied: Address, points: Sequence[Point], lang: str) -> None:
        self.varied, self.points, self.lang = varied, points, lang
        self.parts: list[str] = []
        self.y = 28.0
        self.x = _Axis(*_spread([point.inputs[0] for point in points]), _LEFT, _RIGHT)

    def line(self, text: str, x: float, style: str = "", room: int = 100) -> None:
        self.parts.append(_text(x, self.y, _fitted(text, room), style))
        self.y += _LINE

    def panel(self, items: Sequence[Item], curve: Sequence[Point]) -> None:
        top, bottom, add = self.y, self.y + _HEIGHT, self.parts.append
        found = [value for point in self.points for item in items if (value := point.values[item.key]) is not None]
        low, high = _spread([0.0, *found])
        ticks = _ticks(low, high)
        y = _Axis(ticks[0], ticks[-1], bottom, top)
        for status, start, end, _ in self.ranges(curve, by_reason=False):
            size = f'width="{max(end - start, 1):.1f}" height="{_HEIGHT}"'
            add(f'<rect class="{status}" x="{start:.1f}" y="{top:.1f}" {size} fill="url(#sweep-{status})"/>')
        for tick in ticks:
            add(f'<path d="M{_LEFT} {y.at(tick):.1f}H{_RIGHT}" stroke="{_GRID}"/>')
            add(_text(_LEFT - 6, y.at(tick) + 4, f"{tick:,.10g}", 'text-anchor="end"'))
        for tick in _ticks(self.x.low, self.x.high, 10):
            if _LEFT - 0.01 <= (at := self.x.at(tick)) <= _RIGHT + 0.01:
                add(f'<path d="M{at:.1f} {top:.1f}V{bottom + 4:.1f}" stroke="{_GRID}"/>')
                add(_text(at, bottom + 17, f"{tick:,.10g}", 'text-anchor="middle"'))
        add(f'<path d="M{_LEFT} {top:.1f}V{bottom:.1f}H{_RIGHT}" fill="none" stroke="{_INK}"/>')
        middle = (top + bottom) / 2
        add(_text(20, middle, items[0].unit.pretty, f'text-anchor="middle" transform="rotate(-90 20 {middle:.1f})"'))
        self.y = bottom + 36
        unit = self.varied.item.unit.pretty
        label = f"{self.varied.text}: {say(self.varied.item.about.title, self.lang)}".rstrip(": ")
        self.line(label + (f" ({unit})" if unit else ""), (_LEFT + _RIGHT) / 2, 'text-anchor="middle"')
        self.y += 4
        for index, item in enumerate(items):
            colour, dash = _COLOURS[index % len(_COLOURS)], _DASHES[index % len(_DASHES)]
            stroke = f'fill="none" stroke="{colour}" stroke-width="1.8" stroke-dasharray="{dash}"'
            self.parts += self.curve(item.key, curve, y, stroke, colour)
            add(f'<path d="M{_LEFT} {self.y - 4:.1f}h28" {stroke}/>')
            self.line(f"{item.name}: {say(item.about.title, self.lang)}".rstrip(": "), _LEFT + 36)

    def curve(self, name: str, points: Sequence[Point], y: _Axis, stroke: str, colour: str) -> Iterator[str]:
        """No line crosses a value that is withheld."""
        for is_withheld, run in groupby(points, key=lambda point: point.values[name] is None):
            if not is_withheld:
                places = [(self.x.at(point.inputs[0]), y.at(point.values[name])) for point in run]
                yield f'<polyline points="{" ".join(f"{a:.1f},{b:.1f}" for a, b in places)}" {stroke}/>'
                if len(points) <= 40 or len(places) == 1:
                    yield from (f'<circle cx="{a:.1f}" cy="{b:.1f}" r="2.5" fill="{colour}"/>' for a, b in places)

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
            box = f'x="{_LEFT}" y="{self.y - 11:.1f}" width="28" height="13"'
            self.parts.append(f'<rect {box} fill="url(#sweep-{status})" stroke="{_SHADES[status][1]}"/>')
            first, last = plain_number(points[0].inputs[0]), _value(self.varied, points[-1].inputs[0])
            span = f"{first}–{last}" if len(points) > 1 else last
            self.line(f"{_STATUS[status][self.lang]}: {span}", _LEFT + 36, 'font-weight="bold"')
            for finding in _worst(points[0])[:3]:
                self.y -= 3
                self.line(say(finding.messages, self.lang) or finding.message, _LEFT + 36, 'font-size="11"', 108)
        if len(ranges) > _MAX_REASONS:
            self.line(_MORE[self.lang].format(len(ranges) - _MAX_REASONS), _LEFT + 36)


def _worst(point: Point) -> list[Any]:
    return [finding for finding in point.findings if finding.level == point.findings[0].level]


def _spread(values: Sequence[float]) -> tuple[float, float]:
    low, high = max(min(values), -1e300), min(max(values), 1e300)
    if high - low > 1e-9 * max(abs(low), abs(high), 1e-290):
        return low, high
    return (low - abs(low) / 10, low + abs(low) / 10) if abs(low) > 1e-290 else (0.0, 1.0)


def _ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Round values that enclose the range."""
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(power * size for size in (1, 2, 5, 10, 20) if (high - low) / (power * size) <= most)
    return [index * step for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def _value(at: Address, value: Any) -> str:
    if at.item.type == "number":
        return f"{plain_number(value)} {at.item.unit.pretty}".strip()
    return str(value).lower() if at.item.type == "boolean" else str(value)


def _pattern(status: str) -> str:
    fill, line, angle = _SHADES[status]
    return (
        f'<pattern id="sweep-{status}" width="7" height="7" patternUnits="userSpaceOnUse" '
        f'patternTransform="rotate({angle})"><rect width="7" height="7" fill="{fill}"/>'
        f'<path d="M1 0V7" stroke="{line}" stroke-width="0.6"/></pattern>'
    )


def _fitted(text: str, room: int) -> str:
    if display_width(text) <= room:
        return text
    text = text[:room]
    while display_width(text) >= room:
        text = text[:-1]
    return text + "…"


def _safe(text: str) -> str:
    return escape("".join(c if c.isprintable() else " " for c in text))


def _text(x: float, y: float, text: str, style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{_safe(text)}</text>'
