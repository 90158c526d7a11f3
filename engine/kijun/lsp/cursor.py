"""Where the cursor is in a document, told from the text before it, which needn't be finished."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import takewhile

import yaml

from kijun.language.errors import Place
from kijun.lsp.mending import indent, is_blank
from kijun.lsp.workspace import File
from kijun.read.documents import LOADER

_MARK = "\ue000"
_ENDINGS = ("", ": x", '"', "'", '": x')


@dataclass(frozen=True)
class Cursor:
    path: tuple[str | int, ...]
    """The keys and list indices that lead to the value that it is in, or to the mapping whose key it is in."""
    is_key: bool
    before: str
    """The key or value up to the cursor."""
    place: Place
    lines: Sequence[str]
    starts: tuple[tuple[int, int], ...]
    """The line and column, from 0, at which the mapping or list of each step starts."""

    def matches(self, pattern: str) -> bool:
        """The path is written with slashes, and `*` stands for one step."""
        steps = "/".join(str(step).replace("/", "_") for step in self.path)
        return bool(re.fullmatch(pattern.replace("*", "[^/]+"), steps))

    def near(self, key: str, depth: int) -> str:
        """What a key holds in the mapping so many steps down the path, even if it is written after the cursor."""
        if depth >= len(self.starts):
            return ""
        row, column = self.starts[depth]
        first = self.lines[row][column:]
        least = indent(self.lines[row]) + 1 if first.startswith("{") else 2 * column
        block = "\n".join((first, *takewhile(lambda n: is_blank(n) or indent(n) >= least, self.lines[row + 1 :])))
        found = re.search(rf"""(?<![\w.]){key}: *(\[[^\]]*|["']?[\w./@-]+)""", block)
        return found[1].strip("[\"'") if found else ""


def cursor_at(file: File, place: Place) -> Cursor | None:
    """None in a comment. YAML's own parser is run up to a mark that is put at the cursor."""
    above, line = file.lines[: place.line - 1], place.source[: place.column - 1] + _MARK
    for lines in (above, _ancestors(above, line)):
        for ending in _ENDINGS:
            with suppress(yaml.YAMLError, ValueError, OverflowError):
                return next(_marked("\n".join((*lines, line + ending)), place, file.lines), None)
    return None


def _ancestors(above: Sequence[str], line: str) -> list[str]:
    """Only the lines that this one is indented under, for when another line above it isn't YAML."""
    kept, depth = [""] * len(above), indent(line)
    for index in reversed(range(len(above))):
        if not is_blank(above[index]) and indent(above[index]) < depth:
            kept[index], depth = above[index], indent(above[index])
            if kept[index].lstrip().startswith("- ") and not kept[index].endswith(":"):
                kept[index] = kept[index].partition(":")[0] + ":"
    return kept


def _marked(text: str, place: Place, lines: Sequence[str]) -> Iterator[Cursor]:
    steps: list[str | int | None] = []  # None in a mapping that waits for a key
    starts: list[tuple[int, int]] = []
    opened: list[int | None] = []  # the line of each bracket
    for event in yaml.parse(text, LOADER):
        value = getattr(event, "value", "")
        if _MARK in value and event.end_mark and event.end_mark.line >= place.line - 1:
            above = (lines[row] for row in opened if row is not None and row < place.line - 1)
            if any(indent(line) >= indent(place.source) for line in above):
                raise ValueError("a bracket above was never closed")
            path = tuple(step for step in steps if step is not None)
            yield Cursor(path, steps[-1:] == [None], value.rpartition(_MARK)[0], place, lines, tuple(starts))
        if isinstance(event, yaml.CollectionStartEvent) and event.start_mark:
            opened.append(event.start_mark.line if event.flow_style else None)
            steps.append(None if isinstance(event, yaml.MappingStartEvent) else 0)
            starts.append((event.start_mark.line, event.start_mark.column))
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            del steps[-1], starts[-1], opened[-1]
        if steps and isinstance(event, yaml.NodeEvent | yaml.CollectionEndEvent):
            last = steps[-1]
            steps[-1] = last + 1 if isinstance(last, int) else value if last is None else None
