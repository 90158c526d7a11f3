"""What a figure is made of, whatever its format. Lengths are in points, from the top left corner."""

from __future__ import annotations

from dataclasses import dataclass

Point = tuple[float, float]
INK, FAINT, GRID, PAPER = "1A1A1A", "666666", "DDDDDD", "FFFFFF"


@dataclass(frozen=True)
class Path:
    """A filled path is closed. Colours are six hexadecimal digits, or empty for none."""

    points: tuple[Point, ...]
    stroke: str = INK
    width: float = 0.5
    fill: str = ""
    opacity: float = 1.0
    """Of the fill."""
    dashes: tuple[float, ...] = ()


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    filled: bool


@dataclass(frozen=True)
class Label:
    """One line of text, whose baseline starts, is centred or ends `at` a point."""

    at: Point
    text: str
    anchor: str = "start"
    size: float = 7.0
    colour: str = INK
    bold: bool = False


Shape = Path | Circle | Label


def corners(left: float, top: float, right: float, bottom: float) -> tuple[Point, ...]:
    return (left, top), (right, top), (right, bottom), (left, bottom)
