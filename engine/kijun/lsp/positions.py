"""The checker's places and the protocol's positions, which count lines and columns differently."""

from __future__ import annotations

import re
from bisect import bisect_right
from functools import lru_cache

from lsprotocol import types
from pygls.workspace import PositionCodec

from kijun.language.errors import Place
from kijun.lsp.workspace import File

_EDITOR_BREAK = re.compile("\r\n|[\r\n]")
_YAML_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")


class Positions:
    """For one text. YAML knows more line breaks than an editor does, and doesn't count a byte order mark."""

    def __init__(self, file: str, text: str, codec: PositionCodec) -> None:
        self.file, self.text, self.width = file, text, codec.client_num_units
        self.editor_lines = [0, *(found.end() for found in _EDITOR_BREAK.finditer(text))]
        self.yaml_lines = [len(text) - len(text.lstrip("\ufeff")), *(f.end() for f in _YAML_BREAK.finditer(text))]

    def range(self, place: Place, end: Place | None = None) -> types.Range:
        end = end or place
        return types.Range(self.position(place.line, place.column), self.position(end.line, end.column + end.length))

    def position(self, line: int, column: int) -> types.Position:
        start = self.yaml_lines[min(line, len(self.yaml_lines)) - 1]
        offset = min(start + column - 1, self._end(_YAML_BREAK, start))
        row = bisect_right(self.editor_lines, offset) - 1
        return types.Position(row, self.width(self.text[self.editor_lines[row] : offset]))

    def place(self, position: types.Position) -> Place:
        """A place of no length, before the character at the position."""
        offset = self.editor_lines[position.line] if position.line < len(self.editor_lines) else len(self.text)
        end, left = self._end(_EDITOR_BREAK, offset), position.character
        while offset < end and (left := left - self.width(self.text[offset])) >= 0:
            offset += 1
        line = max(bisect_right(self.yaml_lines, offset), 1)
        start = self.yaml_lines[line - 1]
        return Place(self.file, line, max(offset - start, 0) + 1, 0, self.text[start : self._end(_YAML_BREAK, start)])

    def _end(self, breaks: re.Pattern[str], start: int) -> int:
        found = breaks.search(self.text, start)
        return found.start() if found else len(self.text)


@lru_cache(maxsize=16)
def positions_in(file: File, codec: PositionCodec) -> Positions:
    return Positions(file.name, file.text, codec)
