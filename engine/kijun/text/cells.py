"""Text as a terminal shows it: in cells, of which a Japanese character takes two."""

from __future__ import annotations

import re
from functools import lru_cache
from unicodedata import category, east_asian_width

_BREAKABLE = re.compile(r"[\u2e80-\uffef][、。）」，]*\s*|[^\s\u2e80-\uffef]+\s*|\s+")
_UNPRINTABLE = ("Cc", "Cf", "Cs", "Cn", "Zl", "Zp")
_WITHOUT_WIDTH = ("Mn", "Me")


def printable(text: str) -> str:
    """A space for each character that could move a terminal's cursor or start a line, or that XML would refuse."""
    return text if text.isprintable() else "".join(" " if category(c) in _UNPRINTABLE else c for c in text)


def display_width(text: str) -> int:
    return len(text) if text.isascii() else sum(map(_cells, text))


@lru_cache(maxsize=4096)
def _cells(character: str) -> int:
    return 0 if category(character) in _WITHOUT_WIDTH else 2 if east_asian_width(character) in "WF" else 1


def wrapped(text: str, width: int) -> list[str]:
    """textwrap counts characters, not cells, and doesn't break Japanese."""
    if display_width(text) <= width:
        return [text]
    lines, used = [""], 0
    for word in _BREAKABLE.findall(text):
        if used and used + display_width(word.rstrip()) > width:
            lines.append("")
            used = 0
        lines[-1] += word
        used += display_width(word)
    return [line.rstrip() for line in lines]
