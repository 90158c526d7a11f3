"""The whole drawing: the axis, the panels under their headings, and the key."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import cycle, pairwise

from kijun.draw import labels
from kijun.draw.axes import round_step
from kijun.draw.labels import LINE
from kijun.draw.shapes import FAINT, Box, Label, Path, Shape, corners
from kijun.figure import patterns
from kijun.figure.formats import Figure
from kijun.figure.panel import Depths, Panel, swatch
from kijun.figure.pieces import Piece, Series
from kijun.language import tree
from kijun.language.model import Drawing, Mark, Program, Table, say

_WIDEST, _MARGIN, _AXIS, _PANEL = 470.0, 1.0, 30.0, 105.0
_COLOURS = ("B8690F", "1F5FA8", "2B7A3D", "7A3E9D", "A3244F", "0E7C86", "7A6A00")
_BARS, _HATCH = "37474F", ("B3261E", "666666", "7A3E9D")
_WIDTHS = {"en": "widths ×{}", "ja": "幅は{}倍"}
Entry = tuple[str, Callable[[Box], Iterable[Shape]]]


def lay_out(program: Program, drawing: Drawing, found: list[Series], lang: str) -> Figure:
    axis = _axis(program, drawing, [series for series in found if series.mark.ends])
    shown = [Series(s.mark, [p for p in s.pieces if _is_within(p, s.mark, axis)]) for s in found]
    groups = {name: [s for s in shown if s.mark.panel == name and s.pieces] for name in drawing.panels}
    groups = {name: group for name, group in groups.items() if group}
    shares = [1.4 if any(s.mark.draw == "column" for s in group) else 1.0 for group in groups.values()]
    width = min(_WIDEST, _AXIS + _PANEL * sum(shares))
    edges = [_AXIS + (width - _MARGIN - _AXIS) * sum(shares[:i]) / sum(shares) for i in range(len(shares) + 1)]
    crowd = max(len(series.pieces) for series in shown)
    axis = replace(axis, end=min(470.0, max(330.0, 2.2 * LINE * crowd, 90.0 * len(groups))))
    colours = _colours(drawing, lang)
    panels = [
        Panel(program, lang, group, colours, axis, *ends)
        for group, ends in zip(groups.values(), pairwise(edges), strict=True)
    ]
    headings = [_heading(panel, say(drawing.panels[name], lang)) for name, panel in zip(groups, panels, strict=True)]
    headings.insert(0, _titled(say(drawing.axis, lang), axis.unit.pretty, _AXIS - 2))
    top = _MARGIN + 16 + LINE * max(map(len, headings))
    axis = replace(axis, start=top, end=top + axis.end)
    shapes = [shape for panel in panels for shape in replace(panel, axis=axis).shapes()]
    shapes += _frame(axis, [_MARGIN, *edges], headings)
    key, height = _key(_entries(program, shown, colours, lang), axis.end + 8, width)
    return Figure(labels.one_line(say(program.about.title, lang)) or program.id, width, height, (*shapes, *key))


def _is_within(piece: Piece, mark: Mark, axis: Depths) -> bool:
    return piece.top < axis.high or mark.draw == "level" or piece.top == piece.bottom == axis.high


def _axis(program: Program, drawing: Drawing, found: list[Series]) -> Depths:
    """A table that was given, such as a deep log, is cut off a little beyond all that the method makes of it."""

    def is_given(mark: Mark) -> bool:
        table = program.items.get(mark.table or "")
        return isinstance(table, Table) and table.form == "input" and table.intervals

    start = min(piece.top for series in found for piece in series.pieces)
    whole = max(piece.bottom for series in found for piece in series.pieces)
    used = max((piece.bottom for s in found if not is_given(s.mark) for piece in s.pieces), default=whole)
    extent = used - start if used - start > 1e-6 * abs(used) + 1e-100 else max(whole - start, abs(used), 1.0)
    step = round_step(extent, 12)
    end = start + 1.06 * extent
    end = end if whole <= end else min(whole, math.ceil(end / step) * step)
    return Depths(math.floor(start / step + 1e-9) * step, end, step, 0.0, 1.0, drawing.unit)


def _colours(drawing: Drawing, lang: str) -> dict[str, str]:
    """By the marks as declared, so that a colour means the same in every case. Marks of one title share theirs."""
    fresh, hatches, by_title, colours = cycle(_COLOURS), cycle(_HATCH), {}, {}
    for mark in drawing.marks:
        look = (mark.draw, say(mark.about.title, lang) or mark.key)
        first = next(other for other in drawing.marks if (other.panel, other.draw) == (mark.panel, mark.draw))
        if look not in by_title:
            plain = mark.draw not in ("bars", "points", "band") or (
                mark.is_scaled and mark is first and not mark.about.title
            )
            by_title[look] = next(hatches) if mark.draw == "hatch" else _BARS if plain else next(fresh)
        colours[mark.key] = by_title[look]
    return colours


def _heading(panel: Panel, title: str) -> list[tuple[str, bool]]:
    remarks = [series.mark.values[0].unit.pretty for series in panel.scaled[:1]]
    if panel.stretch != 1:
        remarks.append(say(_WIDTHS, panel.lang).format(labels.number(panel.stretch)))
    return _titled(title, ", ".join(filter(None, remarks)), panel.right - panel.left - 6)


def _titled(title: str, remark: str, width: float) -> list[tuple[str, bool]]:
    """Lines, and whether each is bold."""
    lines = [(line, True) for line in labels.wrapped(title, width, size=labels.SIZE * 1.04)]
    return lines + [(labels.fitted(f"({remark})", width), False)] * bool(remark)


def _frame(axis: Depths, edges: list[float], headings: list[list[tuple[str, bool]]]) -> Iterator[Shape]:
    for (left, right), lines in zip(pairwise(edges), headings, strict=True):
        for index, (line, bold) in enumerate(lines):
            yield Label(((left + right) / 2, _MARGIN + 10 + index * LINE), line, "middle", bold=bold)
        yield Path(((left, _MARGIN), (left, axis.end)))
    yield Path(((edges[0], axis.start), (edges[-1], axis.start)), width=0.8)
    frame = corners(edges[0], _MARGIN, edges[-1], axis.end)
    yield Path((*frame, frame[0]), width=0.8)
    for tick in axis.ticks:
        y = axis.y(tick)
        yield Path(((_AXIS - 4, y), (_AXIS, y)))
        yield Label((_AXIS - 6, min(max(y + 2.5, axis.start + 7.5), axis.end - 2)), labels.number(tick, 6), "end")
    for tick in replace(axis, step=axis.step / 5 if f"{axis.step:e}"[0] == "5" else axis.step / 2).ticks:
        yield Path(((_AXIS - 2, axis.y(tick)), (_AXIS, axis.y(tick))), FAINT, 0.3)


def _entries(program: Program, shown: list[Series], colours: dict[str, str], lang: str) -> list[list[Entry]]:
    """The options of the columns, then the marks that have a title."""
    options: dict[str, Entry] = {}
    marks: dict[tuple[str, str], Entry] = {}
    for series in shown:
        mark = series.mark
        if mark.draw == "column" and isinstance(choice := mark.values[0], tree.Name):
            used = {piece.values[0] for piece in series.pieces}
            for index, (option, title) in enumerate(program.items[choice.key].options.items()):
                tint, pattern = patterns.look_of(option, index)
                if option in used:
                    options[option] = (
                        say(title, lang) or option,
                        partial(patterns.patterned, tint=tint, pattern=pattern),
                    )
        elif mark.draw != "level" and (name := say(mark.about.title, lang)):
            marks[mark.draw, name] = name, partial(swatch, mark, colours[mark.key])
    return [list(group.values()) for group in (options, marks) if group]


def _key(groups: list[list[Entry]], y: float, width: float) -> tuple[list[Shape], float]:
    shapes: list[Shape] = []
    for entries in groups:
        x = _MARGIN
        for title, sample in entries:
            name = labels.fitted(title, width - 26)
            if x > _MARGIN and x + 22 + labels.width_of(name) > width:
                x, y = _MARGIN, y + 13
            shapes += [*sample((x, y, x + 18, y + 9.5)), Label((x + 22, y + 7.3), name)]
            x += 32 + labels.width_of(name)
        y += 13
    return shapes, y
