"""What a document is made of: text, mappings and lists that know where they were written."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from kijun.language.errors import Place

_NOWHERE = Place("<text>", 1)
_DECIMAL = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_ANCHOR = re.compile(r"&[\w-]+\s*")
_CHARACTERS = {
    "'": re.compile(r"''|\S"),
    '"': re.compile(r"\\u[dD][89abAB]..\\u[dD][c-fC-F]..|\\(?:x..|u....|U.{8}|.|$)|\S"),
}
_BLANK_ESCAPES = frozenset(("", " ", "\t", *"tnvfrN_LP"))


@dataclass(frozen=True, eq=False)
class Source:
    """A file's lines. Here lines and columns count from 0, as the YAML parser's do."""

    file: str
    lines: list[str]

    def place(self, line: int, column: int, length: int = 1) -> Place:
        if line >= len(self.lines):
            line, column = len(self.lines) - 1, len(self.lines[-1])
        return Place(self.file, line + 1, column + 1, max(length, 1), self.lines[line])


class Text(str):
    """A scalar exactly as written. `quoted` holds for quotes and for `|` and `>` blocks."""

    # The source, first line and column, last line and column, and the opening quote or block sign.
    origin: tuple[Source, int, int, int, int, str] | None = None
    quoted: bool = False

    @cached_property
    def place(self) -> Place:
        return self.at(0, len(self))

    def at(self, offset: int, length: int) -> Place:
        """The place of `self[offset : offset + length]`, or of its first line."""
        if self.origin is None:
            whole: Place | None = self.__dict__.get("place")
            if whole and whole.text == self:  # a piece of a longer text
                return replace(whole, column=whole.column + offset, length=max(min(length, len(self) - offset), 1))
            return whole or Place(_NOWHERE.file, 1, offset + 1, max(length, 1), str(self))
        source, line, column, last_line, last_column, _ = self.origin
        if line == last_line and last_column - column == len(self) and not self.quoted:
            return source.place(line, column + min(offset, len(self)), min(length, len(self) - offset))
        # Folding changes only white space, so the other characters pair off with those of the file.
        skipped = sum(not c.isspace() for c in self[:offset])
        wanted = sum(not c.isspace() for c in self[offset : offset + length])
        start = None
        end = column
        for index, (row, left, right) in enumerate(self._characters(*self.origin)):
            if index >= skipped + wanted or (start is not None and row != line):
                break
            if index == skipped:
                start = left
            line, end = row, right
        return source.place(line, end) if start is None else source.place(line, start, end - start)

    @staticmethod
    def _characters(
        source: Source, line: int, column: int, last_line: int, last_column: int, style: str
    ) -> Iterator[tuple[int, int, int]]:
        """The line and columns of each character that is not white space."""
        pattern = _CHARACTERS.get(style) or re.compile(r"\S")
        opened = False
        for row in range(line, min(last_line + 1, len(source.lines))):
            text = source.lines[row]
            left, right = column if row == line else 0, last_column if row == last_line else len(text)
            if not opened:
                anchor = _ANCHOR.match(text, left) if row == line else None
                left = anchor.end() if anchor else len(text) - len(text[left:].lstrip())
                if text[left : left + 1] in ("", "#"):
                    continue
                opened = True
                if style in ("|", ">"):
                    continue
                left += len(style)
            for found in pattern.finditer(text, left, right):
                if style != '"' or not _is_blank_escape(found[0]):
                    yield row, found.start(), found.end()


class Map(dict[str, Any]):
    """A mapping whose keys are `Text`."""

    place: Place = _NOWHERE


class Seq(list[Any]):
    """A list."""

    place: Place = _NOWHERE


def plain(node: Any) -> Any:
    """JSON data: unquoted decimal numbers become numbers, and true and false booleans."""
    if isinstance(node, dict):
        return {str(key): plain(value) for key, value in node.items()}
    if isinstance(node, list):
        return [plain(item) for item in node]
    if not isinstance(node, Text):
        return node
    if not node.quoted and len(node) < 300:
        if node.lower() in ("true", "false"):
            return node.lower() == "true"
        if _DECIMAL.fullmatch(node) and math.isfinite(float(node)):
            return int(node) if node.lstrip("+-").isdigit() else float(node)
    return str(node)


def _is_blank_escape(written: str) -> bool:
    if written[0] != "\\":
        return False
    code = written[2:]
    if re.fullmatch(r"[0-9a-fA-F]+", code):
        return int(code, 16) <= 0xFFFF and chr(int(code, 16)).isspace()
    return written[1:] in _BLANK_ESCAPES
