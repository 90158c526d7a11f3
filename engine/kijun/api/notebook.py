"""A page of Kijun's as a part of a notebook's."""

from __future__ import annotations

import re

_PAGE = re.compile(r"<style>(?P<style>.*?)</style>.*?<body[^>]*>(?P<body>.*)</body>", re.S)
# The page keeps its white paper in a dark theme, and its tables escape the notebook's stripes and alignment.
_WITHIN = (
    "background: #fff; & .report { margin: 0; padding: 1em; } & nav { display: none; } "
    "& table { table-layout: auto; margin: 0; color: inherit; } & tbody tr { background: none !important; }"
)


def embedded(page: str) -> str:
    """Its style is nested so that it can't restyle the notebook, and MathJax is kept off a user's `$`."""
    parts = _PAGE.search(page)
    assert parts
    style = f".kijun.kijun.kijun {{ {parts['style']}\n{_WITHIN} }}"
    return f'<div class="kijun tex2jax_ignore mathjax_ignore"><style>{style}</style>{parts["body"]}</div>'
