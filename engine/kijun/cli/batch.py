"""Evaluate each row of a table."""

from __future__ import annotations

import argparse
import io
import json
import os
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, TextIO

from kijun.api.files import writing_whole
from kijun.cli import common
from kijun.evaluate.describe import heading as json_heading
from kijun.evaluate.describe import unit_text
from kijun.language.errors import InputError, Problem
from kijun.read.text import read_bytes
from kijun.sheets.grid import Unusable
from kijun.sheets.write import Columns, CsvWriter, XlsxWriter, heading
from kijun.studies.batch import require_numpy
from kijun.studies.study import STATUSES
from kijun.text.speech import translated

if TYPE_CHECKING:
    from kijun.api.batch_table import TableBatch

_FORMATS = ("csv", "xlsx", "json")


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_case_arguments(parser)
    parser.add_argument("-o", metavar="FILE", dest="file", help="write to a file, whose ending gives the format")
    parser.add_argument("--format", choices=_FORMATS, help="default: csv")
    parser.add_argument("--sheet", metavar="NAME", help="the sheet to read, if TABLE is a workbook")
    parser.usage = "kijun batch CASE|METHOD TABLE [name=value ...] [options]"
    parser.epilog = (
        "TABLE is a CSV or xlsx file, or - for standard input. Its headings name inputs or cells, with units:\n"
        "D (mm), rows[0].top (m). The case and name=value give the other inputs.\n\n"
        "example:\n  kijun batch case.yaml designs.csv -o results.xlsx"
    )


def run(args: argparse.Namespace) -> int:
    require_numpy()
    from kijun.api.batch_table import TableBatch

    name, args.file = _take_table(args), None if args.file == "-" else args.file
    case, counts = common.load_case(args), Counter[str]()
    if common.is_being_read(args.file, case, name, args.case):
        message = f"the results would replace {args.file}, which is being read"
        raise InputError(Problem(message, hint="give -o another name"))
    form = _format(args.file, args.format)
    with ExitStack() as stack:
        table = TableBatch(
            case, _opened(name, stack), translated("standard input") if name == "-" else name, args.sheet
        )
        for setting in args.values:
            if (key := setting.partition("=")[0].strip()) in table.sheet.columns:
                raise InputError(Problem(f"{key} is set by both {setting} and a column", hint="keep one of them"))
        if unread := [table.headings[index] for index in table.unread if table.headings[index]]:
            common.tell(f"note: copied, and not read as inputs: {', '.join(unread)}")
        if rivals := ", ".join(table.sheet.rivals):
            common.tell(f"note: read the sheet {table.sheet.title}, and not {rivals}; --sheet chooses another")
        writer = _writer(table, form, stack.enter_context(writing_whole(args.file)) if args.file else None, stack)
        for columns in _results(
            table, form, counts, progress=sys.stderr.isatty() and not (args.file is None and sys.stdout.isatty())
        ):
            writer.write(columns)
        writer.close()
    summary = ", ".join(f"{counts[status]:,} {translated(status)}" for status in STATUSES if counts[status])
    common.tell(f"{counts.total():,} row{'s' * (counts.total() != 1)}: {summary}")
    return 0 if set(counts) <= {"ok", "caution"} else 1


def _format(file: str | None, asked: str | None) -> str:
    ending = Path(file or "").suffix.lower().removeprefix(".")
    if asked and ending in _FORMATS and asked != ending:
        raise InputError(Problem(f"{file} isn't a name for {asked}", hint=f"end it in .{asked}, or leave --format out"))
    if not asked and ending not in (*_FORMATS, "", "txt", "tsv"):
        raise InputError(Problem(f"results can't be written as .{ending}", hint="end the name in .csv, .xlsx or .json"))
    if asked == "xlsx" and file is None:
        raise InputError(Problem("xlsx can't be printed", hint="name a file with -o"))
    return asked or (ending if ending in _FORMATS else "csv")


def _take_table(args: argparse.Namespace) -> str:
    name = next((text for text in args.values if "=" not in text or os.path.exists(text)), None)
    if name is None:
        raise InputError(Problem("batch needs a table", hint="kijun batch CASE|METHOD TABLE"))
    args.values.remove(name)
    return str(name)


def _opened(name: str, stack: ExitStack) -> BinaryIO:
    if name != "-" and (os.path.isdir(name) or not os.access(name, os.R_OK)):
        read_bytes(Path(name), 0)  # for its message
    source = sys.stdin.buffer if name == "-" else stack.enter_context(open(name, "rb"))  # noqa: SIM115
    if source.seekable():
        return source
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
    shutil.copyfileobj(source, copy)
    return copy


def _results(table: TableBatch, form: str, counts: Counter[str], progress: bool) -> Iterator[Columns]:
    """For each piece of the table: its own columns, the outputs, the status and the reason."""
    try:
        for piece, batch in table:
            own: list[Sequence[Any]] = list(piece.columns)
            if not table.sheet.encoding:
                own = [[cell.text if isinstance(cell, Unusable) else cell for cell in cells] for cells in own]
            elif form == "xlsx":
                for column in map(table.sheet.columns.__getitem__, table.factors):
                    own[column.index] = [_number(table, cell) for cell in own[column.index]]
            outputs = [[None if v != v else v for v in batch[name].tolist()] for name in table.study.plan.outputs]
            outputs = outputs if form == "json" else list(map(common.in_cells, outputs))
            counts.update(statuses := batch.status.tolist())
            yield [*own, *outputs, statuses, batch.reason.tolist()]
            if progress:
                done = translated(f"{counts.total():,} rows")
                print(f"\r{table.sheet.progress:4.0%}  {done}", end="", file=sys.stderr, flush=True)
    finally:
        if progress:
            print("\r\x1b[K", end="", file=sys.stderr)


def _number(table: TableBatch, cell: str) -> Any:
    numbers = table.plain_numbers([cell])
    return cell if numbers is None or not abs(numbers[0]) < 1e308 else float(numbers[0])


def _writer(table: TableBatch, form: str, file: BinaryIO | None, stack: ExitStack) -> Any:
    outputs = [table.study.program.items[name] for name in table.study.plan.outputs]
    results = [*(heading(item.key, unit_text(item)) for item in outputs), "status", "reason"]
    headings = [*_distinct(table, results), *results]
    if form == "xlsx" and file:
        return XlsxWriter(file, headings)
    text = sys.stdout
    if file:
        # Spreadsheets misread UTF-8 that has no byte order mark, which a table from one shows by not being so.
        is_marked = form == "csv" and table.sheet.encoding != "utf-8"
        text = wrapper = io.TextIOWrapper(file, "utf-8-sig" if is_marked else "utf-8", "replace", newline="")
        stack.callback(wrapper.detach)
    if form == "json":
        return _JsonWriter(text, table, headings)
    is_comma = table.decimal_mark == "," and table.sheet.separator != ","
    return CsvWriter(text, headings, table.sheet.separator, "," if is_comma else ".")


def _distinct(table: TableBatch, results: list[str]) -> list[str]:
    """The table's headings. A copied column can't pass for a result, as it would when results are run again."""
    headings = list(table.headings)
    taken = {*results, *(text for index, text in enumerate(headings) if index not in table.unread)}
    for index in table.unread:
        while headings[index] and headings[index] in taken:
            headings[index] = f"copied {headings[index]}"
        taken.add(headings[index])
    return headings


class _JsonWriter:
    """One row a line."""

    def __init__(self, stream: TextIO, table: TableBatch, headings: list[str]) -> None:
        self.labels = {headings[index]: index for index in table.unread if headings[index]}
        self.stream, self.table, self.rows, study = stream, table, 0, table.study
        outputs = [{"name": name, "unit": unit_text(study.program.items[name])} for name in study.plan.outputs]
        opening = {**json_heading(study.program), "outputs": outputs, "readings": study.readings(), "rows": []}
        stream.write(json.dumps(opening, ensure_ascii=False).removesuffix("]}"))

    def write(self, columns: Columns) -> None:
        table = self.table
        for *cells, status, reason in zip(*columns, strict=True):
            self.rows += 1
            row = {
                "row": self.rows,
                "labels": {label: cells[index] for label, index in self.labels.items()},
                "status": status,
                "outputs": dict(zip(table.study.plan.outputs, cells[table.sheet.width :], strict=True)),
                "reason": reason,
            }
            self.stream.write(("\n" if self.rows == 1 else ",\n") + json.dumps(row, ensure_ascii=False))

    def close(self) -> None:
        self.stream.write("\n]}\n")
        self.stream.flush()
