"""A workbook's XML: held to the limits, put as openpyxl expects it, and searched for what openpyxl doesn't report."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from xml.etree import ElementTree

from kijun.language.errors import InputError, Problem
from kijun.sheets.grid import MAX_COLUMNS, MAX_ROWS, too_many_rows

MAX_UNPACKED_BYTES = 32 * 2**20
MAX_ELEMENTS = 1_000_000
SAVE_AGAIN = "open it in a spreadsheet program, and save it again as xlsx or CSV"

Cells = dict[int, set[int]]
"""For each line, some of its columns, counted from 0."""
_Block = tuple[int, int, int, int]
"""The first column and line, and the last, counted from 1."""

_FILLED_ROW = re.compile(rb"</(?:\w+:)?c>\s*(?:<(?:\w+:)?c [^<>]*/>\s*)*</(?:\w+:)?row>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGE = re.compile(rb'mergeCell ref="([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})"')
_STRICT = re.compile(rb"""(=["']http://)purl\.oclc\.org/ooxml/(\w+)/""")
_EAST_ASIAN_DATE = re.compile(rb'(xf [^<>]{0,200}?numFmtId=)"(2[7-9]|3[0-6]|5[0-8])"')
_CALCULATION = re.compile(rb"<(?:\w+:)?(?:calcPr|sheetCalcPr)\s[^<>]*")
_AWAITS_CALCULATION = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)|calcCompleted=["'](?:0|false)""")
_NOT_ON_SAVING = re.compile(rb"""(?=.*calcMode=["']manual).*calcOnSave=["'](?:0|false)""", re.S)


def checked_parts(data: bytes, file: str) -> dict[str, bytes]:
    """The files in the archive, held to the limits before anything parses them."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            message = f"{file} unpacks to more than the limit of {MAX_UNPACKED_BYTES // 2**20} MiB"
            raise InputError(Problem(message, hint="save the one sheet as CSV"))
        parts = {}
        for entry in archive.infolist():
            with archive.open(entry) as stream:
                parts[entry.filename] = stream.read(entry.file_size)
    documents = [part for name, part in parts.items() if name.lower().endswith((".xml", ".rels"))]
    if sum(part.count(b"<") - part.count(b"</") for part in documents) > MAX_ELEMENTS:
        message = f"{file} holds more than the limit of {MAX_ELEMENTS:,} cells, values and formats"
        raise InputError(Problem(message, hint="save the one sheet as CSV"))
    for part in documents:
        if b"<!DOCTYPE" in part:
            raise InputError(Problem(f"{file} holds an XML DTD, which is never loaded", hint=SAVE_AGAIN))
        if part.count(b"row>") > MAX_ROWS and next(islice(_FILLED_ROW.finditer(part), MAX_ROWS, None), None):
            raise too_many_rows(file)
    return parts


def for_openpyxl(parts: Mapping[str, bytes]) -> io.BytesIO:
    """The workbook again, without three things that openpyxl misreads."""
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, part in parts.items():
            # Strict Open XML differs in its namespaces.
            part = _STRICT.sub(rb"\1schemas.openxmlformats.org/\2/2006/", part)
            # It would undo this one escape, and only in shared strings, so that the others couldn't be undone rightly.
            part = part.replace(b"_x005F_", b"_x005f_")
            archive.writestr(name, _with_known_dates(part) if name.endswith("styles.xml") else part)
    return packed


def _with_known_dates(styles: bytes) -> bytes:
    """Formats such as 3月4日 are built into Japanese Excel, and would pass for plain numbers."""
    own = set(re.findall(rb'numFmt [^<>]{0,200}?numFmtId="([0-9]+)"', styles))

    def known(found: re.Match[bytes]) -> bytes:
        return found[0] if found[2] in own else found[1] + (b'"21"' if found[2] in (b"32", b"33") else b'"14"')

    return _EAST_ASIAN_DATE.sub(known, styles)


def merged_cells(sheet: bytes, file: str) -> Cells:
    """The cells that continue a merged cell from the row above."""
    blocks = (_block(text.decode()) for text in _MERGE.findall(sheet))
    return _cells(((left, top + 1, left, bottom) for left, top, _, bottom in blocks), 10 * MAX_ROWS, f"{file} merges")


def uncomputed_cells(sheet: bytes, book: bytes, file: str) -> Cells:
    """The cells of formulas whose saved result is missing, or isn't known to have been computed."""
    return _cells(_uncomputed(sheet, book) if _FORMULA.search(sheet) else (), MAX_ELEMENTS, f"{file} has formulas for")


def _uncomputed(sheet: bytes, book: bytes) -> Iterator[_Block]:
    # A program that writes formulas and can't compute them saves 0, or an older result, and asks for a calculation.
    settings = b" ".join(_CALCULATION.findall(book)[:1] + _CALCULATION.findall(sheet)[:1])
    is_stale, doubts_zero = _AWAITS_CALCULATION.search(settings), _NOT_ON_SAVING.match(settings)
    line = 0
    for row in ElementTree.fromstring(sheet).iterfind("{*}sheetData/{*}row"):
        line, column = int(float(row.get("r", line + 1))), 0
        for cell in row:
            column = _block(cell.attrib["r"])[0] if cell.get("r") else column + 1
            held = {child.tag.rpartition("}")[2]: child for child in cell}
            if (formula := held.get("f")) is None:
                continue
            result = held["v"].text if "v" in held else None
            is_saved = result or "is" in held or ("v" in held and cell.get("t") == "str")  # text may be empty
            if is_stale or not is_saved or (doubts_zero and result == "0"):
                fills = formula.get("ref") if formula.get("t") in ("array", "dataTable") else None
                yield _block(fills) if fills else (column, line, column, line)


def _block(reference: str) -> _Block:
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = range_boundaries(reference)
    return left, top, right, bottom


def _cells(blocks: Iterable[_Block], limit: int, subject: str) -> Cells:
    cells: Cells = {}
    count = 0
    for left, top, right, bottom in blocks:
        columns, lines = range(left - 1, min(right, MAX_COLUMNS)), range(top, bottom + 1)
        count += max(len(columns), 1) * len(lines)
        if count > limit:
            raise InputError(Problem(f"{subject} more than the limit of {limit:,} cells"))
        for line in lines:
            cells.setdefault(line, set()).update(columns)
    return cells
