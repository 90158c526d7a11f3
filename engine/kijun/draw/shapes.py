"""What a drawing is made of, whatever its format. Lengths run from the top left corner."""

from __future__ import annotations

from dataclasses import dataclass

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""
INK, FAINT, GRID, PAPER = "1A1A1A", "666666", "DDDDDD", "FFFFFF"
RING = 0.35
"""The width of an open circle's line."""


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
    colour: str = FAINT
    filled: bool = True


@dataclass(frozen=True)
class Label:
    """One line of text, whose baseline starts, is centred or ends `at` a point."""

    at: Point
    text: str
    anchor: str = "start"
    size: float = 7.0
    colour: str = INK
    bold: bool = False
    upward: bool = False


Shape = Path | Circle | Label


@dataclass(frozen=True)
class Hatching:
    name: str
    tint: str
    colour: str
    angle: int


@dataclass(frozen=True)
class Shade:
    """A hatched box, which costs one element however large it is. Only SVG has it."""

    box: Box
    hatching: Hatching
    in_key: bool = False
    """A sample in the key has a frame; any other shade has its hatching's name as its class."""


def corners(left: float, top: float, right: float, bottom: float) -> tuple[Point, ...]:
    return (left, top), (right, top), (right, bottom), (left, bottom)
