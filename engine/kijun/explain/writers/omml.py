"""Maths as Word's own equations."""

from __future__ import annotations

from kijun.explain import maths as m
from kijun.explain.writers.mathml import escaped


def _run(text: str, style: str) -> str:
    return f'<m:r><m:rPr>{style}</m:rPr><m:t xml:space="preserve">{escaped(text)}</m:t></m:r>'


def _text(text: str) -> str:
    return _run(text, "<m:nor/>")


def _indexed(base: str, index: str) -> str:
    return f"<m:sSub><m:e>{base}</m:e><m:sub>{_text(index)}</m:sub></m:sSub>"


def omml(maths: m.Maths, first: bool = False) -> str:
    """`first` if it may begin with an operator, which LibreOffice would mark as an error unless it is text."""
    match maths:
        case m.Token(kind, text):
            if kind == "number" or (kind == "operator" and text not in "^/" and not first):
                return _run(text, '<m:sty m:val="p"/>')
            return _text({"operator": f" {text} "}.get(kind) or m.plain(maths))
        case m.Symbol(base, index, bar):
            letters = _text(base) if maths.is_word or not base.isalpha() else _run(base, '<m:sty m:val="i"/>')
            if bar:
                letters = f'<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>{letters}</m:e></m:bar>'
            return _indexed(letters, index) if index else letters
        case m.Run(items):
            return "".join(omml(item, first and not position) for position, item in enumerate(items))
        case m.Ratio(over, under):
            return f"<m:f><m:num>{omml(over)}</m:num><m:den>{omml(under)}</m:den></m:f>"
        case m.Power(base, exponent):
            return f"<m:sSup><m:e>{omml(base)}</m:e><m:sup>{omml(exponent)}</m:sup></m:sSup>"
        case m.Root(inner):
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{omml(inner)}</m:e></m:rad>'
        case m.Fence(inner, opening, closing):
            if opening == "(" and not m.is_tall(inner):
                return _text(opening) + omml(inner) + _text(closing)
            ends = f'<m:dPr><m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/></m:dPr>'
            return f"<m:d>{ends}<m:e>{omml(inner)}</m:e></m:d>"
    return _indexed(omml(maths.base), maths.index.text)
