"""Hints that give the corrected line."""

from __future__ import annotations

import re

from kijun.language import tree
from kijun.language.errors import Problem
from kijun.language.model import Item, Rule
from kijun.language.tree import Node

_LONGEST_LINE = 100


def written(node: Node) -> str:
    """The node's text in its file; nothing where that isn't known, or runs over several lines."""
    at = node.place
    if at is None or any(part.place and part.place.line != at.line for part in node.walk()):
        return ""
    text = at.source[at.column - 1 :][: at.length]
    return text if text.count("(") == text.count(")") else ""


def factor(node: Node) -> str:
    """The node's text, safe to multiply or divide."""
    text = written(node) or "…"
    is_loose = isinstance(node, tree.Binary) or (isinstance(node, tree.Number) and not text.replace(".", "").isdigit())
    return f"({text})" if is_loose else text


def corrected(message: str, node: Node, text: str, more: str = "", is_sure: bool = True) -> Problem:
    """The problem whose remedy is to write `text` in the node's place."""
    at, line = node.place, text
    is_known = at is not None and bool(written(node)) and "…" not in text
    if at and "," in text and re.search(r"[{\[][^'\"]*$", at.source[: at.column - 1]):
        return Problem(message, at, f"write {text}, and put the formula in quotes")
    if at and is_known:
        whole = f"{at.source[: at.column - 1]}{text}{at.source[at.column - 1 + at.length :]}".strip()
        line = whole if len(whole) <= _LONGEST_LINE else f"{text} in place of {written(node)}"
    hint = f"write {line}" + (f" — {more}" if more else "")
    return Problem(message, at, hint, replacement=text if is_known and is_sure else None)


def with_key(item: Item, entry: str) -> str:
    """How to give a rule one more key; nothing where the item takes none."""
    if not isinstance(item, Rule) or item.form in ("argument", "call") or not item.about.place:
        return ""
    line = item.about.place.source.strip()
    if re.fullmatch(r"\S+: *\{.*\}", line) and len(line) <= _LONGEST_LINE and entry.partition(" ")[0] not in line:
        return f"write {line[:-1].rstrip()}, {entry}}}"
    return f"give {item.name} `{entry}`"
