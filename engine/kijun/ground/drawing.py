"""A ground table drawn as a borehole log, in SVG."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from itertools import groupby

from kijun.errors import display_width
from kijun.ground.fields import one_line
from kijun.ground.model import Ground, figure, magnitude

_FILLS = {
    "gravel": "#e0a458",
    "sand": "#f3dd8c",
    "clay": "#a9cbe3",
    "rock": "#b3a7c9",
    "fill": "#d5d2cc",
    "other": "#ffffff",
}
# From the left: the depth scale, the column of classes, the names, and the plot of N.
_COLUMN, _NAMES, _PLOT, _PLOT_END, _WIDTH = 64, 128, 440, 740, 764
_TOP, _LINE = 84, 14
_INK, _GRID, _COUNT, _WATER = "#222", "#ddd", "#b3261e", "#1565c0"


@dataclass(frozen=True)
class _Layer:
    top: float
    bottom: float
    soil: str
    label: str


def as_svg(ground: Ground) -> str:
    layers = _layers(ground)
    end = layers[-1].bottom
    scale = max(min(16 * end, 1600), 320, 1.3 * _LINE * len(layers)) / end
    height = _TOP + end * scale + 56
    log = ground.log
    title = one_line(f"{ground.file}   {log.hole}" if log else ground.file)
    body = [
        f'<rect width="{_WIDTH}" height="{height:.0f}" fill="#fff"/>',
        _text(16, 28, _fitted(title, 84), 'font-size="15" font-weight="bold"'),
        *_depth_scale(end, scale),
        *_strata(layers, scale),
        *_counts(ground, end, scale),
        *_water(ground, end, scale),
        _text(_COLUMN, height - 22, _key(ground), 'fill="#555"'),
    ]
    size = f'width="{_WIDTH}" height="{height:.0f}" viewBox="0 0 {_WIDTH} {height:.0f}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="11" role="img">'
    return "\n".join([opening, f"<title>{escape(title)}</title>", *body, "</svg>\n"])


def _layers(ground: Ground) -> list[_Layer]:
    """Neighbouring rows that differ only in N are one layer."""
    layers: list[_Layer] = []
    for _, group in groupby(ground.rows, lambda row: {k: v for k, v in row.items() if k not in ("bottom", "N")}):
        row = list(group)[-1]
        facts = [f"qu {figure(magnitude(row['qu']))} kN/m²"] if "qu" in row else []
        facts += [flag for flag in ("liquefiable", "diluvial") if row.get(flag)]
        suffix = f" ({', '.join(facts)})" if facts else ""
        label = _fitted(str(row.get("name", row["soil"])), 44 - len(suffix)) + suffix
        layers.append(_Layer(layers[-1].bottom if layers else 0.0, magnitude(row["bottom"]), str(row["soil"]), label))
    return layers


def _fitted(text: str, cells: int) -> str:
    if display_width(text) <= cells:
        return text
    text = text[: max(cells, 1)]
    while text and display_width(text) >= cells:
        text = text[:-1]
    return text + "…"


def _text(x: float, y: float, text: str, style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{escape(text)}</text>'


def _line(x1: float, y1: float, x2: float, y2: float, colour: str, style: str = "") -> str:
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" stroke="{colour}" {style}/>'


def _step(extent: float, most_ticks: int) -> float:
    power = 10.0 ** math.floor(math.log10(extent / most_ticks))
    return next(power * factor for factor in (1, 2, 5, 10, 20) if extent / (power * factor) <= most_ticks)


def _depth_scale(end: float, scale: float) -> Iterator[str]:
    yield _text(16, _TOP - 26, "Depth (m)")
    step = _step(end, 16)
    for tick in range(int(end / step + 1e-9) + 1):
        y = _TOP + tick * step * scale
        yield _text(_COLUMN - 22, y + 4, figure(tick * step), 'text-anchor="end"')
        yield _line(_COLUMN - 18, y, _COLUMN - 14, y, _INK)
        yield _line(_PLOT, y, _PLOT_END, y, _GRID)


def _label_heights(layers: list[_Layer], scale: float) -> list[float]:
    """Each label beside its layer, but moved where thin layers would make labels collide."""
    heights: list[float] = []
    for layer in layers:
        middle = _TOP + (layer.top + layer.bottom) / 2 * scale
        heights.append(max(middle, heights[-1] + _LINE) if heights else middle)
    lowest = _TOP + layers[-1].bottom * scale
    for index in reversed(range(len(heights))):
        heights[index] = min(heights[index], lowest)
        lowest = heights[index] - _LINE
    return heights


def _strata(layers: list[_Layer], scale: float) -> Iterator[str]:
    width = _NAMES - _COLUMN - 16
    yield _text(_NAMES, _TOP - 26, "Bottom (m) and soil")
    for layer, y in zip(layers, _label_heights(layers, scale), strict=True):
        top, height = _TOP + layer.top * scale, (layer.bottom - layer.top) * scale
        box = f'x="{_COLUMN}" y="{top:.1f}" width="{width}" height="{height:.1f}"'
        yield f'<rect {box} fill="{_FILLS[layer.soil]}" stroke="{_INK}" stroke-width="0.6"/>'
        if height >= _LINE - 2:
            yield _text(_COLUMN + width / 2, top + height / 2 + 4, layer.soil, 'text-anchor="middle" font-size="10"')
        yield _line(_COLUMN + width, top + height / 2, _NAMES - 2, y, "#888", 'stroke-width="0.6"')
        yield _text(_NAMES + 34, y + 4, f"{layer.bottom:.2f}", 'text-anchor="end" fill="#555"')
        yield _text(_NAMES + 42, y + 4, layer.label)


def _counts(ground: Ground, end: float, scale: float) -> Iterator[str]:
    counts = [count if isinstance(count := row.get("N"), float) else None for row in ground.rows]
    highest = max([50.0, *filter(None, counts)])
    step = _step(highest, 7)
    ticks = math.ceil(highest / step)
    across = (_PLOT_END - _PLOT) / ticks / step
    yield _text(_PLOT, _TOP - 26, "N")
    for tick in range(ticks + 1):
        x = _PLOT + tick * step * across
        yield _line(x, _TOP, x, _TOP + end * scale, _GRID if tick else _INK)
        yield _text(x, _TOP - 8, figure(tick * step), 'text-anchor="middle"')
    top = 0.0
    for row, count in zip(ground.rows, counts, strict=True):
        bottom = magnitude(row["bottom"])
        if count is not None:
            upper, lower, x = _TOP + top * scale, _TOP + bottom * scale, _PLOT + count * across
            box = f'x="{_PLOT}" y="{upper:.1f}" width="{count * across:.1f}" height="{lower - upper:.1f}"'
            yield f'<rect {box} fill="{_COUNT}" fill-opacity="0.12"/>'
            yield _line(x, upper, x, lower, _COUNT, 'stroke-width="1.5"')
        top = bottom
    for test in ground.log.tests if ground.log else ():
        if test.use == "used" and test.N is not None:
            centre = f'cx="{_PLOT + test.N * across:.1f}" cy="{_TOP + test.depth * scale:.1f}"'
            yield f'<circle {centre} r="2.6" fill="{_COUNT}"/>'


def _water(ground: Ground, end: float, scale: float) -> Iterator[str]:
    for depth in sorted({reading.depth for reading in ground.log.water}) if ground.log else ():
        if 0 <= depth <= end:
            yield f'<path d="M{_COLUMN - 7} {_TOP + depth * scale:.1f}l-5 -8h10z" fill="#fff" stroke="{_WATER}"/>'


def _key(ground: Ground) -> str:
    bars = "Bars: the N of each row; a row without N has none."
    return f"{bars}  Dots: tests, at their start depth.  Triangles: water readings." if ground.log else bars
