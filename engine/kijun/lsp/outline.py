"""A file's outline, and the units of its rules."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from kijun.language.errors import Place
from kijun.language.model import Rule, say
from kijun.lsp.workspace import File, Snapshot
from kijun.read.documents import Map, Text

_KINDS = {
    "sources": "File",
    "inputs": "Variable",
    "tables": "Struct",
    "calls": "Method",
    "rules": "Function",
    "checks": "Boolean",
    "outputs": "Constant",
    "examples": "Event",
    "cases": "Event",
    "columns": "Field",
    "sections": "Module",
    "panels": "Module",
    "marks": "Object",
}


@dataclass(frozen=True)
class Heading:
    name: Text
    kind: str
    """The name of one of the protocol's kinds of symbol."""
    title: str
    start: Place
    end: Place
    below: list[Heading]


def outline(file: File, lang: str = "en") -> list[Heading]:
    def heading(name: Text, kind: str, node: Any, below: Iterator[Heading]) -> Heading:
        title = node.get("title") if isinstance(node, dict) else None
        title = say(title, lang) if isinstance(title, dict) else title
        start = node.place if isinstance(node, Map) and node.get("name") is name else name.place
        parts = [part for part in below if _order(part.start) >= _order(start)]  # an alias leads back up the file
        end = max((*_ends(name), *_ends(node)), key=_order)
        return Heading(name, kind, title if isinstance(title, str) else "", start, end, parts)

    def entries(section: str, node: Any) -> Iterator[Heading]:
        if isinstance(node, list):
            pairs = [(entry.get("name") if isinstance(entry, dict) else entry, entry) for entry in node]
        else:
            pairs = list(node.items()) if isinstance(node, dict) else []
        for name, entry in pairs:
            if isinstance(name, Text) and name.strip():
                yield heading(name, _KINDS[section], entry, within(entry))

    def within(node: Any) -> Iterator[Heading]:
        for key in ("columns", "sections", "panels", "marks"):
            yield from entries(key, node[key]) if isinstance(node, dict) and key in node else ()

    return [
        heading(key, "Namespace", node, entries(key, node) if key in _KINDS else within(node))
        for key, node in file.readable.items()
        if isinstance(key, Text) and key in (*_KINDS, "report", "figure")
    ]


def inferred_units(now: Snapshot, file: File) -> Iterator[tuple[Place, str]]:
    """The name of each rule that declares no unit, with the one that it has."""
    for rule in now.context(file).typed.values() if file.kind == "rule" else ():
        place, is_number = rule.about.place, isinstance(rule, Rule) and rule.type == "number"
        if is_number and place and place.file == file.name and "unit" not in rule.about.written:
            yield place, rule.unit.pretty if rule.unit.terms else "–"


def texts_in(node: Any) -> Iterator[Text]:
    if isinstance(node, Text):
        yield node
    for part in (*node, *node.values()) if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from texts_in(part)


def _ends(node: Any) -> Iterator[Place]:
    """The end of the last line of each text."""
    for origin in filter(None, (text.origin for text in texts_in(node))):
        source, _, _, line, column, _ = origin
        line = min(line - (not column), len(source.lines) - 1)
        yield source.place(line, len(source.lines[line]))


def _order(place: Place) -> tuple[int, int]:
    return place.line, place.column
