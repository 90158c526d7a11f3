"""A ground table drawn as a borehole log, in SVG."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import groupby

from kijun.draw.axes import Axis
from kijun.draw.labels import fitted, spread, width_of
from kijun.draw.shapes import FAINT, GRID, INK, PAPER, Circle, Label, Path, Shape, corners
from kijun.draw.svg import svg
from kijun.ground.fields import one_line
from kijun.ground.model import Ground, figure, magnitude
from kijun.text.speech import translated

_OF_A_TEST = ("bottom", "N", "test_depth")
_FILLS = {"gravel": "E0A458", "sand": "F3DD8C", "clay": "A9CBE3", "rock": "B3A7C9", "fill": "D5D2CC", "other": PAPER}
# From the left: the depth scale, the column of classes, the names, and the plot of N.
_COLUMN, _NAMES, _PLOT, _PLOT_END, _WIDTH = 64, 128, 440, 740, 764
_TOP, _LINE, _SIZE = 84, 14, 11
_COUNT, _WATER = "B3261E", "1565C0"
_label = partial(Label, size=_SIZE)


@dataclass(frozen=True)
class _Layer:
    top: float
    bottom: float
    soil: str
    label: str


def as_svg(ground: Ground) -> str:
    layers = _layers(ground)
    end = layers[-1].bottom
    depths = Axis.over(0, end, 16, _TOP, _TOP + max(min(16 * end, 1600), 320, 1.3 * _LINE * len(layers)))
    height = round(depths.end + 56)
    title = one_line(f"{ground.file} {ground.log.hole}" if ground.log else ground.file)
    shapes = [
        Label((16, 28), fitted(title, _PLOT_END - 40, 15), size=15, bold=True),
        *_depth_scale(depths),
        *_strata(layers, depths),
        *_counts(ground, depths),
        *_water(ground, depths),
        _label((_COLUMN, height - 22), _key(ground), colour=FAINT),
    ]
    return svg(title, (_WIDTH, height), shapes)


def _layers(ground: Ground) -> list[_Layer]:
    """Neighbouring rows that differ only in their test are one layer."""
    layers: list[_Layer] = []
    for _, group in groupby(ground.rows, lambda row: {k: v for k, v in row.items() if k not in _OF_A_TEST}):
        row = list(group)[-1]
        facts = [f"qu {figure(magnitude(row['qu']))} kN/m²"] if "qu" in row else []
        facts += [translated(flag) for flag in ("liquefiable", "diluvial") if row.get(flag)]
        suffix = f" ({', '.join(facts)})" if facts else ""
        room = _PLOT - _NAMES - 44 - width_of(suffix, _SIZE)
        label = fitted(str(row.get("name", translated(str(row["soil"])))), room, _SIZE) + suffix
        layers.append(_Layer(layers[-1].bottom if layers else 0.0, magnitude(row["bottom"]), str(row["soil"]), label))
    return layers


def _depth_scale(depths: Axis) -> Iterator[Shape]:
    yield _label((16, _TOP - 26), translated("Depth (m)"))
    for tick in depths.ticks:
        y = depths.at(tick)
        yield _label((_COLUMN - 22, y + 4), figure(tick), "end")
        yield Path(((_COLUMN - 18, y), (_COLUMN - 14, y)), INK, 1)
        yield Path(((_PLOT, y), (_PLOT_END, y)), GRID, 1)


def _strata(layers: list[_Layer], depths: Axis) -> Iterator[Shape]:
    right = _NAMES - 16
    middles = [depths.at((layer.top + layer.bottom) / 2) for layer in layers]
    heights = spread(middles, [_LINE] * len(layers), depths.start, depths.end + _LINE)
    yield _label((_NAMES, _TOP - 26), translated("Bottom (m) and soil"))
    for layer, middle, y in zip(layers, middles, heights, strict=True):
        top, bottom = depths.at(layer.top), depths.at(layer.bottom)
        yield Path(corners(_COLUMN, top, right, bottom), INK, 0.6, _FILLS[layer.soil])
        if bottom - top >= _LINE - 2:
            yield Label(((_COLUMN + right) / 2, middle + 4), translated(layer.soil), "middle", 10)
        yield Path(((right, middle), (_NAMES - 2, y)), FAINT)
        yield _label((_NAMES + 34, y + 4), f"{layer.bottom:.2f}", "end", colour=FAINT)
        yield _label((_NAMES + 42, y + 4), layer.label)


def _counts(ground: Ground, depths: Axis) -> Iterator[Shape]:
    counts = [count if isinstance(count := row.get("N"), float) else None for row in ground.rows]
    across = Axis.around(0, max([50.0, *filter(None, counts)]), 7, _PLOT, _PLOT_END)
    yield _label((_PLOT, _TOP - 26), "N")
    for tick in across.ticks:
        x = across.at(tick)
        yield Path(((x, depths.start), (x, depths.end)), GRID if tick else INK, 1)
        yield _label((x, _TOP - 8), figure(tick), "middle")
    top = depths.start
    for row, count in zip(ground.rows, counts, strict=True):
        bottom = depths.at(magnitude(row["bottom"]))
        if count is not None:
            x = across.at(count)
            yield Path(corners(_PLOT, top, x, bottom), "", fill=_COUNT, opacity=0.12)
            yield Path(((x, top), (x, bottom)), _COUNT, 1.5)
        top = bottom
    for test in ground.log.tests if ground.log else ():
        if test.use == "used" and test.N is not None:
            yield Circle((across.at(test.N), depths.at(test.depth)), 2.6, _COUNT)


def _water(ground: Ground, depths: Axis) -> Iterator[Shape]:
    for depth in sorted({reading.depth for reading in ground.log.water}) if ground.log else ():
        if 0 <= depth <= depths.high:
            x, y = _COLUMN - 7, depths.at(depth)
            yield Path(((x, y), (x - 5, y - 8), (x + 5, y - 8)), _WATER, 1, PAPER)


def _key(ground: Ground) -> str:
    bars = "Bars: the N of each row; a row without N has none."
    marks = "Dots: tests, at their start depth.  Triangles: water readings."
    return f"{translated(bars)}  {translated(marks)}" if ground.log else translated(bars)
