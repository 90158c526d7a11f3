"""A finished figure, and its SVG, TikZ and PNG."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from kijun.draw.shapes import RING, Circle, Label, Path, Point, Shape
from kijun.draw.svg import JAPANESE_FONTS, short, svg
from kijun.language.errors import InputError, Problem
from kijun.text import display_width

_PIXELS_PER_INCH = 220
_TEX = {
    **{c: f"\\{c}" for c in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "|": r"\textbar{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "−": "$-$",
    "×": r"$\times$",
    "≤": r"$\le$",
    "≥": r"$\ge$",
    **{digit: f"\\textsuperscript{{{index}}}" for index, digit in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
}


@dataclass(frozen=True)
class Figure:
    """`width` and `height` are in points. It fits within the margins of an A4 page."""

    title: str
    width: float
    height: float
    shapes: tuple[Shape, ...] = field(repr=False)

    def svg(self) -> str:
        return svg(self.title, (self.width, self.height), self.shapes, "pt")

    def tikz(self) -> str:
        """A `tikzpicture`, which needs only the package tikz; and for Japanese, a document that can set it."""
        used = {getattr(shape, name, "") for shape in self.shapes for name in ("stroke", "fill", "colour")}
        return "\n".join(
            [
                r"\begin{tikzpicture}[x=1bp, y=-1bp, line join=round, inner sep=0pt]",
                *(rf"\definecolor{{k{colour}}}{{HTML}}{{{colour}}}" for colour in sorted(used - {""})),
                rf"\useasboundingbox (0,0) rectangle {_pair((self.width, self.height))};",
                *map(_tikz, self.shapes),
                "\\end{tikzpicture}\n",
            ]
        )

    def png(self) -> bytes:
        try:
            import typst
        except ImportError:
            raise InputError(Problem("a figure as a picture needs typst", hint="install kijun[report]")) from None
        fonts = typst.Fonts()
        installed = set(fonts.families())
        texts = "".join(shape.text for shape in self.shapes if isinstance(shape, Label))
        if any(display_width(c) == 2 for c in set(texts)) and installed.isdisjoint(JAPANESE_FONTS):
            hint = "install one, such as Noto Sans CJK JP (on Debian and Ubuntu, the package fonts-noto-cjk)"
            raise InputError(Problem("the figure has Japanese text, but no Japanese font is installed", hint=hint))
        # typst carries a serif font of its own, for a machine that has none of the others.
        source = self.svg().replace(', sans-serif"', ", 'Libertinus Serif'\"", 1)
        page = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
        picture = typst.compile(page, font_paths=fonts, format="png", ppi=_PIXELS_PER_INCH, sys_inputs={"svg": source})
        assert isinstance(picture, bytes)
        return picture


def _pair(point: Point) -> str:
    return f"({short(point[0])},{short(point[1])})"


def _tikz(shape: Shape) -> str:
    if isinstance(shape, Label):
        anchor = {"start": "base west", "middle": "base", "end": "base east"}[shape.anchor]
        anchor += ", rotate=90" * shape.upward
        font = rf"\sffamily\fontsize{{{shape.size:g}}}{{{shape.size:g}}}\selectfont" + r"\bfseries" * shape.bold
        text = re.sub(r"-(?=-)", "-{}", "".join(_TEX.get(c, c) for c in shape.text))
        return rf"\node[anchor={anchor}, text=k{shape.colour}, font={font}] at {_pair(shape.at)} {{{text}}};"
    if isinstance(shape, Circle):
        paint = f"fill=k{shape.colour}" if shape.filled else f"draw=k{shape.colour}, line width={RING}bp"
        return rf"\path[{paint}] {_pair(shape.centre)} circle[radius={shape.radius:g}bp];"
    return rf"\path[{_tikz_paint(shape)}] {' -- '.join(map(_pair, shape.points))}{' -- cycle' * bool(shape.fill)};"


def _tikz_paint(path: Path) -> str:
    options = [f"draw=k{path.stroke}", f"line width={path.width:g}bp"] if path.stroke else []
    options += [f"fill=k{path.fill}"] if path.fill else []
    options += [f"fill opacity={path.opacity:g}"] if path.opacity < 1 else []
    if path.dashes:
        pattern = " ".join(f"{'off' if i % 2 else 'on'} {length:g}bp" for i, length in enumerate(path.dashes))
        options.append(f"dash pattern={pattern}")
    return ", ".join(options)
