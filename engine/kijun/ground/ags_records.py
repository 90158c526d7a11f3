"""The records of an AGS4 file, by group."""

from __future__ import annotations

import csv
import io
import logging
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from kijun.ground.fields import number, one_line
from kijun.language.errors import InputError, Place, Problem

MOST_LINES = 200_000

_Needed = Mapping[str, tuple[str, ...]]
"""The groups to read, each with the headings that it must have."""
_OF_A_LOG: _Needed = {
    "GEOL": ("LOCA_ID", "GEOL_TOP", "GEOL_BASE"),
    "ISPT": ("LOCA_ID", "ISPT_TOP"),
    "WSTG": ("LOCA_ID",),
    "LOCA": ("LOCA_ID",),
    "HORN": ("LOCA_ID",),
}
_RECORD_START = re.compile(r'\s*("?)(GROUP|HEADING|UNIT|TYPE|DATA)\1\s*,', re.I)
_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}


@dataclass(frozen=True)
class Record:
    fields: dict[str, str]
    units: dict[str, str]
    place: Place

    def text(self, heading: str) -> str:
        return one_line(self.fields.get(heading, ""))

    def metres(self, heading: str, usual_unit: str = "m") -> float | None:
        value = number(self.text(heading))
        if value is None:
            return None
        unit = self.units.get(heading, "").strip() or usual_unit
        if unit not in _METRES:
            raise InputError(Problem(f"{heading} is in {unit[:20]}, which is no known length", self.place))
        return round(value * _METRES[unit], 6)


def _records(text: str) -> Iterator[tuple[int, str]]:
    """Each record on one line, since python-ags4 can't read a line break inside a field."""
    start = 0
    pieces: list[str] = []
    for line, piece in enumerate(text.split("\n"), start=1):
        if opening := _RECORD_START.match(piece):
            if pieces:
                yield start, " ".join(pieces)
            start, pieces = line, [f'"{opening[2].upper()}",{piece[opening.end() :].strip()}']
        elif pieces and piece.strip(" \t,\x1a"):
            pieces.append(piece.strip())
    if pieces:
        yield start, " ".join(pieces)


def _needed_records(text: str, file: str, needed: _Needed) -> Iterator[tuple[int, str]]:
    group = ""
    for line, record in _records(text):
        if record.startswith(('"GROUP"', '"HEADING"')):
            names = _cells(record)
            if record.startswith('"GROUP"'):
                group = names[0] if names else ""
            elif twice := [name for name, times in Counter(names).items() if times > 1]:
                message = f"the group {group[:20]} has the heading {twice[0][:40] or '(empty)'} twice (a duplicate)"
                raise InputError(Problem(message, Place(file, line), "remove one of the two columns"))
            elif lacking := [heading for heading in needed.get(group, ()) if heading not in names]:
                raise InputError(Problem(f"the group {group} lacks the heading {lacking[0]}", Place(file, line)))
        if group in needed:
            yield line, record


def read_groups(text: str, file: str, needed: _Needed = _OF_A_LOG) -> dict[str, list[Record]]:
    if re.search(r'^"?\*\*[A-Z?]{4}', text[:4096], re.M):
        raise InputError(Problem(f"{file} is an AGS3 file, and only AGS4 can be read", hint="convert it to AGS4"))
    if text.count("\n") > MOST_LINES:
        raise InputError(Problem(f"{file} has more than the limit of {MOST_LINES:,} lines", hint="export fewer holes"))
    try:
        from python_ags4 import AGS4
    except ImportError:
        hint = "pip install 'kijun[formats]'"
        raise InputError(Problem(f"reading {file} needs the package python-ags4", hint=hint)) from None
    logger = logging.getLogger(AGS4.__name__)
    if not logger.handlers:
        logger.addHandler(logging.NullHandler())  # or it prints each error that it raises

    kept = dict(_needed_records(text, file, needed))
    lines = [0, *kept]
    try:
        tables = AGS4.AGS4_to_dict(io.StringIO("\n".join(kept.values())), get_line_numbers=True)[0]
    except AGS4.AGS4Error as error:
        message = re.sub(r"Line ([0-9]+)", lambda found: f"line {lines[int(found[1])]}", str(error))
        raise InputError(Problem(f"{file}: {message}", hint="check that line's quotation marks and commas")) from None
    except (LookupError, ValueError, csv.Error):
        hint = "each group needs a GROUP row, then one HEADING row, then its data"
        raise InputError(Problem(f"{file} is not laid out as AGS4", hint=hint)) from None
    return {group: list(_data(tables.get(group, {}), file, lines)) for group in needed}


def _data(table: dict[str, list[str]], file: str, lines: list[int]) -> Iterator[Record]:
    if len({len(column) for column in table.values()}) > 1:
        raise InputError(Problem(f"{file} has a group with two HEADING rows", hint="give each group one"))
    units: dict[str, str] = {}
    for cells in zip(*table.values(), strict=True):
        fields = {heading.strip(): cell for heading, cell in zip(table, cells, strict=True)}
        if cells[0] == "UNIT":
            units = fields
        elif cells[0] == "DATA":
            yield Record(fields, units, Place(file, lines[int(fields["line_number"])]))


def abbreviations(text: str) -> dict[tuple[str, str], str]:
    """What the file says its codes mean, by heading and code in lower case. A faulty row only explains nothing."""
    meanings: dict[tuple[str, str], str] = {}
    inside = False
    headings: list[str] = []
    for _, record in _records(text):
        if record.startswith('"GROUP"'):
            inside = _cells(record)[:1] == ["ABBR"]
        elif inside and record.startswith('"HEADING"'):
            headings = _cells(record)
        elif inside and record.startswith('"DATA"'):
            row = dict(zip(headings, _cells(record), strict=False))
            meanings[row.get("ABBR_HDNG", ""), row.get("ABBR_CODE", "").casefold()] = row.get("ABBR_DESC", "")
    return meanings


def _cells(record: str) -> list[str]:
    return [cell.strip() for cell in next(csv.reader([one_line(record[:100_000])]))[1:]]
