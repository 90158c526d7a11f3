"""A table of any length, read a piece at a time. A workbook is read whole, within its limits."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import chain, dropwhile, islice, repeat
from typing import BinaryIO, TextIO

from kijun.language.errors import InputError, Problem
from kijun.language.units import Unit
from kijun.read.text import likely_encodings
from kijun.sheets.decimals import DecimalMark
from kijun.sheets.delimited import decode_table, split_rows
from kijun.sheets.find import find_sheet
from kijun.sheets.grid import MAX_BYTES, RawCell, Row
from kijun.sheets.headers import NUMBER_START, Headings
from kijun.sheets.sheet import Sheet
from kijun.sheets.workbook import is_workbook

_PIECE = 2**19
"""Characters read at once, and the most in one line."""
_HEAD_LINES = 200
_NO_NUMBER = re.compile(f"\n(?!{NUMBER_START.pattern})")
_QUOTED_COMMA = re.compile(r'"[^"]*?[0-9０-９][,，][0-9０-９]|[０-９]|，')


@dataclass
class Piece:
    """Some rows, by column."""

    columns: list[Sequence[RawCell]]
    too_wide: dict[int, int] = field(default_factory=dict)
    """The rows with more cells than there are headings, and how many they have. Their last column holds the rest."""


class Stream(Sheet):
    """`source` must be seekable: the encoding and the decimal mark are decided for the whole file before any row."""

    def __init__(
        self,
        source: BinaryIO,
        file: str,
        headings: Headings,
        numeric: Mapping[str, Unit],
        expected: str,
        title: str | None = None,
    ) -> None:
        self._source, self.file, self.size = source, file, source.seek(0, io.SEEK_END)
        source.seek(0)
        self.encoding = "" if is_workbook(source.read(8)) else self._encoding()
        if self.encoding:
            with self._text() as text:
                head = "".join(islice(text, _HEAD_LINES)).encode()
        else:
            source.seek(0)
            head = source.read(MAX_BYTES + 1)
        vars(self).update(vars(find_sheet(head, file, headings, expected, title, "choose one with --sheet")))
        self.records = list(islice(self._body(numeric), 2 if self.encoding else None))
        self.raise_problems()
        self.width = max(len(row.cells) for row in (self.header, *(() if self.encoding else self.records)))
        if not any(self.pieces()):
            raise InputError(self._no_rows())
        if self.encoding:
            self._decimal_mark = self._decided_mark()

    @property
    def separator(self) -> str:
        return self._separator or ","

    @property
    def mark(self) -> DecimalMark:
        return self._decimal_mark

    @property
    def progress(self) -> float:
        return self._source.tell() / (self.size or 1)

    def pieces(self) -> Iterator[Piece]:
        if not self.encoding:
            yield from self._gathered(self.records)
            return
        with self._text() as text:
            passed = last_heading = self.head[-1].line
            lines = list(islice(text, passed))
            if not lines[-1].count('"') % 2:
                # Without quotes a line is a row, and a piece can be split in one go.
                while (lines := text.readlines(_PIECE)) and '"' not in (joined := "".join(lines)):
                    yield from self._plain(lines, joined, passed)
                    passed += len(lines)
            else:
                passed = 0
            rows = split_rows(chain(lines, text), self._separator, self.file, passed)
            yield from self._gathered(dropwhile(lambda row: row.line <= last_heading, rows))

    def _plain(self, lines: list[str], joined: str, passed: int) -> Iterator[Piece]:
        separator = self._separator
        is_even = set(map(str.count, lines, repeat(separator))) == {self.width - 1}
        if is_even and not any(sign in joined for sign in ("# ", "※", "\x1a", "\u200b", "\ufeff")):
            cells = list(map(str.strip, joined.removesuffix("\n").replace("\n", separator).split(separator)))
            columns = [cells[index :: self.width] for index in range(self.width)]
            # Where a column is all numbers, no row is blank or a heading.
            numbers = (columns[self.columns[name].index] for name in self._numeric)
            if any(not _NO_NUMBER.search("\n" + "\n".join(column)) for column in numbers):
                yield Piece(list(columns))
                return
        yield from self._gathered(split_rows(lines, separator, self.file, passed))

    def _gathered(self, rows: Iterable[Row]) -> Iterator[Piece]:
        cells: list[tuple[RawCell, ...]] = []
        too_wide, size, width = {}, 0, self.width
        for row in filter(self._holds_values, rows):
            if any(row.cells[width:]):
                too_wide[len(cells)] = len(row.cells)
                cells.append((*row.cells[: width - 1], " | ".join(map(str, row.cells[width - 1 :]))))
            else:
                cells.append(row.cells[:width] + ("",) * (width - len(row.cells)))
            size += 4 * width + (sum(map(len, row.cells)) if self.encoding else 0)  # type: ignore[arg-type]
            if size > _PIECE:
                yield Piece(list(zip(*cells, strict=True)), too_wide)
                cells, too_wide, size = [], {}, 0
        if cells:
            yield Piece(list(zip(*cells, strict=True)), too_wide)

    def _decided_mark(self) -> DecimalMark:
        if self._separator == ",":
            with self._text() as text:
                # Between commas, only a quoted cell can hold a decimal comma.
                pieces = iter(lambda: "".join(text.readlines(_PIECE)), "")
                if not any(('"' in piece or not piece.isascii()) and _QUOTED_COMMA.search(piece) for piece in pieces):
                    return DecimalMark(",", frozenset())
        shown: frozenset[str] = frozenset()
        for piece in self.pieces():
            for name in self._numeric:
                cells = set(map(str, piece.columns[self.columns[name].index]))
                signs = [sign for sign in ".," if sign not in shown]
                telling = (cell for cell in cells if not cell.isascii() or any(map(cell.__contains__, signs)))
                shown |= DecimalMark.of(telling, self._separator).shown
        return DecimalMark(self._separator, shown)

    def _encoding(self) -> str:
        """That of the other readers, judged on the lines that aren't ASCII."""
        self._source.seek(0)
        if len(marked := likely_encodings(self._source.read(4096))) == 1:
            return "utf-8-sig" if marked[0] == "utf-8" else marked[0]
        self._source.seek(0)
        sample, rest = b"", b""
        for block in chain(iter(lambda: self._source.read(_PIECE), b""), [b"\n"]):
            block = rest + block
            end = max(block.rfind(b"\n"), block.rfind(b"\r")) + 1
            block, rest = block[:end], block[end:]
            if len(rest) > _PIECE:
                raise InputError(Problem(f"{self.file} has a line longer than the limit of {_PIECE:,} bytes"))
            if len(sample) < _PIECE and (not block.isascii() or b"\0" in block):
                sample += block
        try:
            text = decode_table(sample, self.file)
        except InputError as error:  # the sample's lines aren't the file's
            raise InputError(
                *(Problem(f"{self.file}: {p.message}", hint=p.hint) if p.place else p for p in error.problems)
            ) from None
        for encoding in ("utf-8", "cp932"):
            if re.sub("\r\n?", "\n", sample.decode(encoding, "replace")) == text:
                return encoding
        return "cp1252"

    @contextmanager
    def _text(self) -> Iterator[TextIO]:
        self._source.seek(0)
        text = io.TextIOWrapper(self._source, self.encoding)
        try:
            yield text
        except UnicodeError:
            message = f"{self.file} is damaged, or isn't all in {self.encoding}"
            raise InputError(Problem(message, hint="save it as CSV in UTF-8")) from None
        finally:
            if not self._source.closed:
                text.detach()
