"""One panel: its marks, its own scale and its notes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from kijun.draw import labels
from kijun.draw.axes import Axis, round_step
from kijun.draw.labels import LINE
from kijun.draw.shapes import FAINT, GRID, INK, PAPER, Box, Circle, Label, Path, Point, Shape, corners
from kijun.figure import patterns
from kijun.figure.pieces import Piece, Series
from kijun.language import tree
from kijun.language.model import Mark, Program, say
from kijun.language.tolerance import close
from kijun.language.units import Unit

STRIP = 20.0
"""The width of a column."""
_BODY, _BODY_SHARE, _THINNEST_BODY = "D4D4D4", 0.36, 16.0
_ORDER = ("column", "bars", "band", "hatch", "outline", "level", "threshold", "points")
_DOT, _DASHES = 1.7, (4, 2)


@dataclass(frozen=True)
class Depths(Axis):
    """The axis that all panels share, which runs down the page."""

    unit: Unit

    def y(self, place: float) -> float:
        return self.at(min(place, self.high))


@dataclass(frozen=True)
class Note:
    """Words about the height `y`, with a leader from `x` if it has one. The least weighty give way in a crowd."""

    y: float
    lines: list[str]
    colour: str = INK
    x: float | None = None
    weight: float = math.inf


@dataclass
class Panel:
    program: Program
    lang: str
    series: list[Series]
    colours: Mapping[str, str]
    axis: Depths
    left: float
    right: float
    notes: list[Note] = field(default_factory=list)

    def of(self, draw: str) -> list[Series]:
        return [series for series in self.series if series.mark.draw == draw]

    @property
    def scaled(self) -> list[Series]:
        return [series for series in self.series if series.mark.is_scaled]

    @property
    def stretch(self) -> float:
        """By how much an outline's widths are drawn larger than its lengths: 1 unless it would be a mere line."""
        widest = max((abs(v) for s in self.of("outline") for piece in s.pieces for v in piece.values), default=0)
        drawn, room = widest * self.axis.scale, _BODY_SHARE * (self.right - self.left)
        if drawn < 1e-9 or _THINNEST_BODY <= drawn <= room:
            return 1.0
        return 1 / round_step(drawn, room) if drawn > room else round_step(_THINNEST_BODY / drawn, 1)

    @property
    def bar_axis(self) -> Axis:
        values = [piece.values[0] for series in self.scaled for piece in self.in_bar_unit(series)]
        low, high = min(0, *values), max(0, *values)
        high = high if high - low > 1e-100 else 1.0
        longest = max(labels.width_of(labels.number(value)) for value in (low, round(high)))
        most = max(2, min(4, (self.right - self.left) / (longest + 8)))
        return Axis.around(low, high, most, self.left, self.right - 4)

    def in_bar_unit(self, series: Series) -> list[Piece]:
        ratio = float(series.mark.values[0].unit.ratio(self.scaled[0].mark.values[0].unit))
        return [Piece(piece.top, piece.bottom, (piece.values[0] * ratio,)) for piece in series.pieces]

    def shapes(self) -> Iterator[Shape]:
        axis = self.axis
        if not self.of("column"):
            yield from (self.across(axis.y(tick), GRID, 0.3) for tick in axis.ticks)
        if self.scaled:
            yield from self.scale()
        for series in sorted(self.series, key=lambda series: _ORDER.index(series.mark.draw)):
            yield from getattr(self, series.mark.draw, self.range)(series)
        yield from self.placed_notes()

    def across(self, y: float, colour: str, width: float, dashes: tuple[float, ...] = ()) -> Path:
        return Path(((self.left, y), (self.right, y)), colour, width, dashes=dashes)

    def scale(self) -> Iterator[Shape]:
        across, taken = self.bar_axis, self.right + LINE
        for tick in reversed(across.ticks):
            x = across.at(tick)
            yield Path(((x, self.axis.start), (x, self.axis.end)), GRID, 0.3)
            yield Path(((x, self.axis.start), (x, self.axis.start - 2)), width=0.4)
            anchor, shift = {across.low: ("start", 1.5), across.high: ("end", 2)}.get(tick, ("middle", 0))
            width = labels.width_of(text := labels.number(tick), 6)
            left = x + shift - width * ("start", "middle", "end").index(anchor) / 2
            if left + width <= taken:  # long numbers would touch
                taken = left
                yield Label((x + shift, self.axis.start - 4), text, anchor, 6)

    def column(self, series: Series) -> Iterator[Shape]:
        choice = series.mark.values[0]
        assert isinstance(choice, tree.Name)
        options = self.program.items[choice.key].options
        left = self.left + STRIP * self.of("column").index(series)
        for piece in series.pieces:
            option, top, bottom = piece.values[0], self.axis.y(piece.top), self.axis.y(piece.bottom)
            look = patterns.look_of(option, list(options).index(option))
            yield from patterns.patterned((left, top, left + STRIP, bottom), *look)
            if series is self.of("column")[-1]:
                name = piece.name or say(options[option], self.lang) or option
                words = f"{piece.top:.5g}–{piece.bottom:.5g} {name}"
                lines = labels.wrapped(words, self.right - left - STRIP - 10, 2 if bottom - top > 2 * LINE else 1)
                self.notes.append(Note((top + bottom) / 2, lines, x=left + STRIP, weight=bottom - top))

    def bars(self, series: Series) -> Iterator[Shape]:
        across, colour = self.bar_axis, self.colours[series.mark.key]
        zero = across.at(0)
        for run in _runs(self.in_bar_unit(series)):
            edge = [(across.at(p.values[0]), self.axis.y(place)) for p in run for place in (p.top, p.bottom)]
            points = ((zero, edge[0][1]), *edge, (zero, edge[-1][1]))
            yield Path(points, "", fill=colour, opacity=0.16)
            yield Path(points, colour, 0.8)

    def points(self, series: Series) -> Iterator[Shape]:
        across = self.bar_axis
        for piece in self.in_bar_unit(series):
            yield Circle((across.at(piece.values[0]), self.axis.y(piece.top)), _DOT, self.colours[series.mark.key])

    def threshold(self, series: Series) -> Iterator[Shape]:
        for piece in self.in_bar_unit(series):
            x = self.bar_axis.at(piece.values[0])
            yield Path(((x, self.axis.start), (x, self.axis.end)), INK, 0.8, dashes=_DASHES)

    def outline(self, series: Series) -> Iterator[Shape]:
        half = self.axis.scale * self.stretch / 2
        centre = self.left + 8 + _BODY_SHARE * (self.right - self.left) / 2
        for run in _runs(series.pieces):
            side: list[Point] = []
            for piece in run:
                upper, lower = (abs(piece.values[end]) * half for end in (0, -1))
                side += [(upper, self.axis.y(piece.top)), (lower, self.axis.y(piece.bottom))]
            points = (*((centre + x, y) for x, y in side), *((centre - x, y) for x, y in reversed(side)))
            yield Path(points, width=0.8, fill=_BODY)
            yield Path(((centre, side[0][1] - 4), (centre, side[-1][1] + 4)), FAINT, 0.3, dashes=(7, 1.5, 1, 1.5))
        for piece in series.pieces:
            if close(width := piece.values[0], piece.values[-1]):
                top, bottom = self.axis.y(piece.top), self.axis.y(piece.bottom)
                lines = [_quantity(width, self.axis.unit)]
                self.notes.append(Note((top + bottom) / 2, lines, x=centre + abs(width) * half, weight=bottom - top))

    def range(self, series: Series) -> Iterator[Shape]:
        mark = series.mark
        for piece in series.pieces:
            box = (self.left, self.axis.y(piece.top), self.right, self.axis.y(piece.bottom))
            yield from swatch(mark, self.colours[mark.key], box)
            if piece.values:
                lines = [_quantity(piece.values[0], mark.values[0].unit)]
                self.notes.append(Note((box[1] + box[3]) / 2, lines, self.colours[mark.key]))

    def level(self, series: Series) -> Iterator[Shape]:
        mark, room = series.mark, (self.right - self.left) * (1 - _BODY_SHARE if self.of("outline") else 1) - 2
        for piece in series.pieces:
            y = self.axis.y(piece.top)
            yield self.across(y, INK, 0.5, (3, 1.5))
            value = (piece.values[0], mark.values[0].unit) if piece.values else (piece.top, self.axis.unit)
            title, amount = labels.one_line(say(mark.about.title, self.lang)), _quantity(*value)
            together = f"{title} {amount}".strip()
            lines = [together] if labels.width_of(together) <= room else [*labels.wrapped(title, room, 2), amount]
            self.notes.append(Note(y + len(lines) * LINE / 2 + 0.8, lines))

    def placed_notes(self) -> Iterator[Shape]:
        axis, kept, room = self.axis, [], 0.9 * (self.axis.end - self.axis.start)
        for note in sorted(self.notes, key=lambda note: -note.weight):
            if (room := room - len(note.lines) * LINE) >= 0:
                kept.append(note)
        kept.sort(key=lambda note: note.y)
        heights = [len(note.lines) * LINE for note in kept]
        wanted = [note.y - height / 2 for note, height in zip(kept, heights, strict=True)]
        tops = labels.spread(wanted, heights, axis.start + 1, axis.end - 1)
        for note, top, height in zip(kept, tops, heights, strict=True):
            at, anchor = self.right - 3, "end"
            start = at - max(map(labels.width_of, note.lines))
            if note.x is not None and self.of("column"):
                at, anchor = note.x + 8, "start"
                start = at
            else:
                yield Path(corners(start - 1, top + 0.4, at + 1, top + height - 0.4), "", fill=PAPER, opacity=0.85)
            if note.x is not None:
                yield Path(((note.x, note.y), (start - 1.5, top + height / 2)), FAINT, 0.3)
            for index, line in enumerate(note.lines):
                yield Label((at, top + index * LINE + 6.8), line, anchor, colour=note.colour)


def swatch(mark: Mark, colour: str, box: Box) -> Iterator[Shape]:
    """A range as the panel and the key show it."""
    left, top, right, bottom = box
    if mark.draw == "hatch":
        yield from patterns.slanted(box, colour, 3.5)
    elif mark.draw == "points":
        yield Circle(((left + right) / 2, (top + bottom) / 2), _DOT, colour)
    elif mark.draw == "threshold":
        yield Path((((left + right) / 2, top), ((left + right) / 2, bottom)), INK, 0.8, dashes=_DASHES)
    elif mark.draw == "outline":
        yield Path(corners(*box), fill=_BODY)
    else:
        yield Path(
            corners(*box), colour if mark.draw == "bars" else "", 0.8, colour, 0.16 if mark.draw == "bars" else 0.25
        )
    if mark.draw in ("band", "hatch"):
        yield from (Path(((left, y), (right, y)), colour, 0.4) for y in (top, bottom))


def _quantity(value: float, unit: Unit) -> str:
    return f"{labels.number(value)} {unit.pretty}".strip()


def _runs(pieces: list[Piece]) -> list[list[Piece]]:
    runs: list[list[Piece]] = []
    for piece in pieces:
        if runs and close(runs[-1][-1].bottom, piece.top):
            runs[-1].append(piece)
        else:
            runs.append([piece])
    return runs
