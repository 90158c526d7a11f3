"""Maths as MathML."""

from __future__ import annotations

from collections.abc import Container
from functools import lru_cache
from html import escape

from kijun.explain import maths as m
from kijun.explain.document import anchor_of, printable, table_anchor


@lru_cache(maxsize=1024)
def escaped(text: str) -> str:
    return escape(printable(text))


def mathml(maths: m.Maths, anchors: Container[str] = ()) -> str:
    """One element. What stands for an item with an anchor becomes a link, for use within HTML."""
    match maths:
        case m.Token():
            return _linked(_token(maths), maths.link, anchors)
        case m.Symbol(base, index, bar, link):
            found = _upright(base) if maths.is_word else f"<mi>{escaped(base)}</mi>"
            found = f'<mover accent="true">{found}<mo stretchy="false">‾</mo></mover>' if bar else found
            return _linked(f"<msub>{found}{_upright(index)}</msub>" if index else found, link, anchors)
        case m.Run(items):
            return f"<mrow>{''.join([mathml(item, anchors) for item in items])}</mrow>"
        case m.Ratio(over, under):
            return f"<mfrac>{mathml(over, anchors)}{mathml(under, anchors)}</mfrac>"
        case m.Power(base, exponent):
            return f"<msup>{mathml(base, anchors)}{mathml(exponent, anchors)}</msup>"
        case m.Root(inner):
            return f"<msqrt>{mathml(inner, anchors)}</msqrt>"
        case m.Fence(inner, opening, closing):
            tag = "<mo>" if m.is_tall(inner) else '<mo stretchy="false">'
            return f"<mrow>{tag}{opening}</mo>{mathml(inner, anchors)}{tag}{closing}</mo></mrow>"
    return f"<msub>{_token(maths.base)}{mathml(maths.index, anchors)}</msub>"


def _upright(text: str) -> str:
    # Not mtext, which counts as space: an operator beside it would lose its own.
    return f'<mi mathvariant="normal">{escaped(text)}</mi>'


def _token(token: m.Token) -> str:
    if token.text in (")", "}") and token.kind == "sign":
        return f'<mo form="postfix" stretchy="false">{token.text}</mo>'
    if token.kind == "number":
        return f"<mn>{escaped(token.text)}</mn>"
    if token.kind == "operator":
        return f'<mo form="infix">{escaped(token.text)}</mo>'
    if token.kind == "comma":
        return '<mo form="infix">,</mo>'
    if token.kind == "sign":
        return f'<mo form="prefix" stretchy="false">{token.text}</mo>'
    return _upright(m.spaced(token))


def _linked(element: str, key: str, anchors: Container[str]) -> str:
    # Chromium follows no link in MathML itself, but a token may hold HTML.
    if not key:
        return element
    anchor = table_anchor(key) if table_anchor(key) in anchors else anchor_of(key)
    return f'<mn><a href="#{escape(anchor)}"><math>{element}</math></a></mn>' if anchor in anchors else element
