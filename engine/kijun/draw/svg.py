"""Shapes as SVG."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from html import escape

from kijun.draw.shapes import PAPER, RING, Circle, Hatching, Label, Point, Shade, Shape
from kijun.text import printable

JAPANESE_FONTS = (
    *("Noto Sans CJK JP", "Noto Sans JP", "Source Han Sans JP", "Hiragino Sans", "Hiragino Kaku Gothic ProN"),
    *("Yu Gothic", "Meiryo", "MS Gothic", "IPAexGothic", "IPAGothic", "TakaoGothic", "Noto Serif CJK JP"),
)
_FONTS = ", ".join(f"'{name}'" for name in ("Arial", "Helvetica", "Liberation Sans", "Noto Sans", *JAPANESE_FONTS))


def svg(title: str, size: Point, shapes: Sequence[Shape | Shade], unit: str = "", lang: str = "") -> str:
    """One element, with no styles or links, so that it can stand inside a page. Only a shade brings an id."""
    width, height = map(short, size)
    language = f' lang="{lang}"' if lang else ""
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}{unit}" height="{height}{unit}"{language} '
            f'viewBox="0 0 {width} {height}" font-family="{_FONTS}, sans-serif" stroke-linejoin="round" role="img">',
            f"<title>{_escaped(title)}</title>",
            *map(_pattern, dict.fromkeys(shape.hatching for shape in shapes if isinstance(shape, Shade))),
            f'<rect width="{width}" height="{height}" fill="#{PAPER}"/>',
            *map(_element, shapes),
            "</svg>\n",
        ]
    )


@lru_cache(maxsize=4096)  # most coordinates recur
def short(number: float) -> str:
    return f"{round(number, 2) + 0.0:g}"


def _escaped(text: str) -> str:
    return escape(printable(text))


def _pattern(hatching: Hatching) -> str:
    return (
        f'<defs><pattern id="shade-{hatching.name}" width="7" height="7" patternUnits="userSpaceOnUse" '
        f'patternTransform="rotate({hatching.angle})"><rect width="7" height="7" fill="#{hatching.tint}"/>'
        f'<path d="M1 0V7" stroke="#{hatching.colour}" stroke-width="0.6"/></pattern></defs>'
    )


def _element(shape: Shape | Shade) -> str:
    if isinstance(shape, Label):
        x, y = map(short, shape.at)
        style = f'text-anchor="{shape.anchor}" font-size="{shape.size:g}" fill="#{shape.colour}"'
        style += ' font-weight="bold"' if shape.bold else ""
        style += f' transform="rotate(-90 {x} {y})"' if shape.upward else ""
        return f'<text x="{x}" y="{y}" {style}>{_escaped(shape.text)}</text>'
    if isinstance(shape, Circle):
        colour = f'"#{shape.colour}"'
        paint = f"fill={colour}" if shape.filled else f'fill="none" stroke={colour} stroke-width="{RING}"'
        return f'<circle cx="{short(shape.centre[0])}" cy="{short(shape.centre[1])}" r="{shape.radius:g}" {paint}/>'
    if isinstance(shape, Shade):
        (left, top, right, bottom), name = shape.box, shape.hatching.name
        box = f'x="{short(left)}" y="{short(top)}" width="{short(right - left)}" height="{short(bottom - top)}"'
        role = f'stroke="#{shape.hatching.colour}"' if shape.in_key else f'class="{name}"'
        return f'<rect {role} {box} fill="url(#shade-{name})"/>'
    paint = f'fill="#{shape.fill}"' if shape.fill else 'fill="none"'
    paint += f' fill-opacity="{shape.opacity:g}"' if shape.opacity < 1 else ""
    paint += f' stroke="#{shape.stroke}" stroke-width="{shape.width:g}"' if shape.stroke else ""
    paint += f' stroke-dasharray="{" ".join(map(short, shape.dashes))}"' if shape.dashes else ""
    if len(shape.points) == 2:
        x1, y1, x2, y2 = map(short, (*shape.points[0], *shape.points[1]))
        return f'<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" {paint}/>'
    points = " ".join(f"{short(x)},{short(y)}" for x, y in shape.points)
    return f'<{"polygon" if shape.fill else "polyline"} points="{points}" {paint}/>'
