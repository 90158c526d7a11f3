"""A whole LaTeX document, for LuaLaTeX: names in logs and titles need Unicode."""

from __future__ import annotations

import re
from collections.abc import Iterator

from kijun.explain import maths as m
from kijun.explain.document import (
    Block,
    Bullets,
    Document,
    Entry,
    Grid,
    Heading,
    Line,
    Paragraph,
    Span,
    printable,
)
from kijun.explain.widths import shares
from kijun.text.symbols import GREEK

_SPECIAL = {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "[": "{[}", "]": "{]}"}
_SPECIAL |= {character: f"\\{character}" for character in "&%$#_{}"}
_SIGNS = {
    "−": "-", "×": r"\times ", "·": r"\cdot ", "≤": r"\le ", "≥": r"\ge ", "≠": r"\ne ", "∈": r"\in ", "√": r"\surd ",
    "{": r"\{", "}": r"\}", "^": r"\mathbin{\hat{}}", "→": r"\to ", "≈": r"\approx ",
    "←": r"\leftarrow ", "∉": r"\notin ", "⇔": r"\Leftrightarrow ",
}  # fmt: skip
_AS_LATIN = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))
_LETTERS = {letter: _AS_LATIN.get(letter) or f"\\{name} " for name, letter in GREEK.items()}
# The text font has neither Greek letters nor mathematical signs.
_IN_TEXT = {**_LETTERS, **{sign: _SIGNS[sign] for sign in "−≤≥≠∈∉⇔√→←≈"}}
_IN_TEXT |= {raised: f"^{digit}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
_IN_TEXT |= {lowered: f"_{digit}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")}
_ESCAPES = str.maketrans({**_SPECIAL, **{sign: f"\\ensuremath{{{{}}{code}{{}}}}" for sign, code in _IN_TEXT.items()}})
_STYLES = {
    "strong": r"\textbf{%s}", "quiet": r"\textcolor{quiet}{%s}", "mark": r"\textsuperscript{\,%s}", "": "%s",
    "under": r"\par\leavevmode\textcolor{quiet}{%s}",
    **{name: r"\textcolor{" + name + "}{%s}" for name in ("good", "warn", "bad")},
}  # fmt: skip
_PREAMBLE = r"""% Typeset with lualatex, twice for the count of pages.
\documentclass[a4paper,10pt]{article}
\usepackage[margin=14mm,bottom=18mm,footskip=8mm]{geometry}
\usepackage{lmodern,fontspec,amsmath,array,booktabs,longtable,tikz}
\definecolor{quiet}{HTML}{555555}\definecolor{good}{HTML}{1A6B38}
\definecolor{warn}{HTML}{8A5200}\definecolor{bad}{HTML}{B3261E}
\setlength{\parindent}{0pt}\setlength{\parskip}{2pt}\setlength{\tabcolsep}{3pt}\setlength{\lineskip}{2pt}
\setlength{\LTleft}{0pt}\setlength{\LTpre}{3pt}\setlength{\LTpost}{3pt}
\newcommand{\smaller}{\fontsize{7.5}{8.8}\selectfont}
\makeatletter\newcommand{\footline}[1]{\def\@oddfoot{\smaller\color{quiet}#1}}\makeatother
\newcommand{\stepline}[1]{{\leftskip=2em\parskip=0pt\hangindent=2em #1\par}}"""
_BEGIN = r"\begin{document}\fontsize{8.5}{10}\selectfont\raggedright\lineskiplimit=1pt\lineskip=2.5pt"


def write(document: Document) -> str:
    body = "\n\\clearpage\n".join(map(_body, (document, *document.parts.values())))
    japanese = "\\usepackage{luatexja}\n" if re.search("[\u2e80-\uffef]", body) else ""
    return "\n".join([_PREAMBLE, japanese + _BEGIN, body, "\\label{last}\\end{document}\n"])


def _body(document: Document) -> str:
    lines = [rf"{{\LARGE {escaped(document.title)}\par}}", rf"\textcolor{{quiet}}{{{escaped(document.subtitle)}}}\par"]
    for row in document.head.rows:
        width = rf"\dimexpr{1 / len(row):.3f}\linewidth-2\fboxsep-2\fboxrule"
        boxes = (rf"\textcolor{{quiet}}{{{escaped(label)}}}\quad\strut {escaped(text)}" for label, text in row)
        lines.append("".join(rf"\fbox{{\parbox{{{width}}}{{{box}}}}}" for box in boxes) + r"\par")
    before, between, after = map(escaped, document.page_words)
    page = rf"{before}\thepage{{}}{between}\pageref{{last}}{after}"
    lines.append(rf"\footline{{{escaped(document.footer)}\hfill {page}}}")
    return "\n".join([*lines, *(line for block in document.blocks for line in _block(block))])


def escaped(text: str) -> str:
    return printable(text).translate(_ESCAPES)


def tex(maths: m.Maths) -> str:
    """The maths for LaTeX or KaTeX, without dollar signs."""
    match maths:
        case m.Token():
            return _token(maths)
        case m.Symbol(base, index, bar):
            letters = _name(base, upright=maths.is_word)
            letters = rf"\overline{{{letters}}}" if bar else letters
            return letters + (f"_{{{_name(index, upright=True)}}}" if index else "")
        case m.Run(items):
            return "".join(map(tex, items))
        case m.Ratio(over, under):
            return rf"\dfrac{{{tex(over)}}}{{{tex(under)}}}"
        case m.Power(base, exponent):
            return f"{{{tex(base)}}}^{{{tex(exponent)}}}".replace(r"\dfrac", r"\frac")
        case m.Root(inner):
            return rf"\sqrt{{{tex(inner)}}}"
        case m.Fence(inner, opening, closing):
            return rf"\left{_SIGNS.get(opening, opening)}{tex(inner)}\right{_SIGNS.get(closing, closing)}"
    sign = r"\sum\nolimits" if maths.base.text == "Σ" else tex(maths.base)
    return f"{sign}_{{{tex(maths.index)}}}"


def _name(text: str, upright: bool) -> str:
    if all(letter in _LETTERS or (letter.isascii() and letter.isalnum()) or letter == "," for letter in text):
        letters = "".join(_LETTERS.get(letter, letter) for letter in text)
        return letters if len(text) == 1 else rf"\math{'rm' if upright else 'it'}{{{letters}}}"
    return rf"\text{{{escaped(text)}}}"


def _token(token: m.Token) -> str:
    if token.kind == "number":
        return rf"\text{{{token.text}}}" if "e" in token.text.lower() else token.text.replace(",", "{,}")
    if token.kind in ("operator", "sign", "comma"):
        return _SIGNS.get(token.text, token.text)
    if token.kind == "unit":
        parts = re.split("([⁰¹²³⁴⁵⁶⁷⁸⁹]+)", token.text)
        powers = ("".join(_IN_TEXT[digit][1] for digit in part) for part in parts[1::2])
        texts = (
            rf"\text{{{escaped(part)}}}" + (f"^{{{n}}}" if (n := next(powers, "")) else "")
            for part in parts[::2]
            if part
        )
        return r"^\circ" if token.text == "°" else r"\," + "".join(texts)
    text = rf"\text{{{escaped(token.text)}}}"
    return rf"\;{text}\;" if token.kind == "keyword" else text


def _line(line: Line, width: int = m.UNBROKEN_WIDTH) -> str:
    parts = []
    for part in line:
        if isinstance(part, str):
            parts.append(escaped(part).replace("   ", r"\quad "))
        elif isinstance(part, Span):
            parts.append(_STYLES[part.style] % escaped(part.text))
        else:
            parts.append(r"\allowbreak".join(f"${{}}{tex(piece)}$" for piece in m.pieces(part, width)))
    return "".join(parts)


def _block(block: Block) -> Iterator[str]:
    if isinstance(block, Heading):
        yield rf"\{'sub' * (block.level - 1)}section*{{{escaped(block.text)}}}"
    elif isinstance(block, Paragraph):
        yield (r"{\smaller\color{quiet}" if block.quiet else "{") + _line(block.line) + r"\par}"
    elif isinstance(block, Bullets):
        yield from [rf"\textbf{{{escaped(block.lead)}}}\par\nopagebreak"] * bool(block.lead)
        yield from (rf"{{\hangindent=1em\makebox[1em][l]{{\textbullet}}{_line(line)}\par}}" for line in block.lines)
    elif isinstance(block, Entry):
        source = rf"\quad\textcolor{{quiet}}{{[{_line(block.source)}]}}" if block.source else ""
        yield rf"{escaped(block.number)}\enspace{{}}{_line(block.title)}{source}\par\nopagebreak"
        yield from (rf"\stepline{{{_line(line)}}}" for line in block.lines)
        yield from (rf"\stepline{{\smaller\textcolor{{quiet}}{{{_line(note)}}}}}" for note in block.notes)
    elif isinstance(block, Grid):
        yield from _grid(block)
    else:
        yield from (r"\begin{center}", block.drawing.tikz(), r"\end{center}")


def _grid(grid: Grid) -> Iterator[str]:
    count, widths = len(grid.head), shares(grid)
    columns = "".join(
        rf">{{\ragged{'left' if align == 'r' else 'right'}\arraybackslash}}p{{\dimexpr{share:.3f}\linewidth-6pt}}"
        for align, share in zip(grid.align, widths, strict=True)
    )
    across = rf"\multicolumn{{{count}}}{{p{{\dimexpr{sum(widths):.3f}\linewidth-6pt}}}}"
    yield rf"{{\smaller\begin{{longtable}}{{{columns}}}"
    if grid.caption:
        yield rf"\multicolumn{{{count}}}{{l}}{{\textbf{{{escaped(grid.caption)}}}}}\\"
    yield r"\toprule " + " & ".join(map(_line, grid.head)) + r"\\\midrule\endhead"
    for row in grid.rows:
        texts = (_line(cell, m.CELL_WIDTH) for cell in row.cells)
        boxes = (rf"\makebox[\linewidth][{a}]" if a != "w" and not row.kind else "" for a in grid.align)
        cells = " & ".join(rf"\leavevmode{box}{{{text}}}" for box, text in zip(boxes, texts, strict=False))
        yield (
            rf"{across}{{{cells}}}\\*" if row.kind == "group" else r"\midrule " * (row.kind == "total") + cells + r"\\"
        )
    yield r"\bottomrule\end{longtable}"
    yield from (rf"\textcolor{{quiet}}{{{_line(note)}}}\par" for note in grid.notes)
    yield "}"
