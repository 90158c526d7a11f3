"""What several commands share: their options, and the way from arguments to a case."""

from __future__ import annotations

import argparse
import copy
import json
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from kijun.api.cases import Case, read_case, with_file_read
from kijun.api.catalogue import Catalogue, open_catalogue
from kijun.api.result import Result
from kijun.api.schedule import Schedule, each_case
from kijun.language.errors import InputError, Problem
from kijun.language.model import Program, Table
from kijun.language.tables import TableData
from kijun.read.documents import parse_yaml
from kijun.text import aligned, printable
from kijun.text.speech import translated

_CELL = re.compile(r"(\w+)\[([0-9]{1,9})\]\.(\w+)")


def add_rules_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rules", metavar="PATH", action="append", default=[], help="add a rule file or folder of your own; repeatable"
    )


def add_format_option(parser: argparse.ArgumentParser, formats: Sequence[str] = ("text", "json")) -> None:
    parser.add_argument("--format", choices=formats, default="text", help="default: text")


def add_case_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE|METHOD", help="a case file, or a method's id")
    parser.add_argument(
        "values",
        metavar="name=value",
        nargs="*",
        default=[],  # or argparse calls it required
        help="set an input or a cell: D=1.5m, 'E=200 GPa', 'rows[0].top=16 m', or a table's file",
    )
    parser.add_argument(
        "--output", metavar="NAME", action="append", help="only this output, needing only its inputs; repeatable"
    )
    parser.add_argument("--case", dest="pick", metavar="NAME", help="only this case of a project")
    parser.add_argument("--ground", metavar="FILE", help="a borehole log or table for the method's ground input")
    parser.add_argument("--hole", metavar="ID", help="the hole to read, where the --ground file has several")
    parser.add_argument("--lab", metavar="FILE", help="add laboratory results to the log: a soil test list, or AGS4")
    add_rules_option(parser)


def load_catalogue(args: argparse.Namespace) -> Catalogue:
    return open_catalogue(args.rules, cached=True)


def load_case(args: argparse.Namespace, catalogue: Catalogue | None = None) -> Case:
    return load_project(args, catalogue).alone()


def load_project(args: argparse.Namespace, catalogue: Catalogue | None = None) -> Case:
    """One case, or a whole project."""
    catalogue, settings = load_catalogue(args) if catalogue is None else catalogue, _settings(args.values)

    def changes(program: Program) -> dict[str, Any]:
        whole = {name: text for name, text in settings.items() if not _CELL.fullmatch(name)}
        return {name: _typed(program, name, text, args.lab) for name, text in whole.items()} | _ground(program, args)

    is_file = os.path.exists(args.case) or args.case.lower().endswith((".yaml", ".yml", ".json"))
    if is_file and args.case not in catalogue:
        case = read_case(Path(args.case), catalogue, changes, args.lab, args.pick)
    else:
        method = catalogue[args.case]
        case = Case(method, changes(method.program)).picked(args.pick)
    named = [] if case.pinned or ("@" in args.case and args.case in catalogue) else [case.method.id]
    for name in dict.fromkeys([*named, *(name for used in case.method.program.documents for name in used.references)]):
        if len(editions := catalogue.library.editions.get(name, [])) > 1:
            tell(f"note: {name} has several editions; using the newest, {editions[-1].edition}")
    for name in case.overrides_dropped:
        tell(f"note: {name} is replaced, so the case's `override` entries for it are not applied")
    _check_lab(case, args.lab)
    case = replace(case, outputs=tuple(args.output) if args.output else case.outputs)
    cells = {name: text for name, text in settings.items() if _CELL.fullmatch(name)}
    if not case.cases:
        return replace(case, inputs=_with_cells(case.inputs, cells))
    tables = {key: value for key, value in case.inputs.items() if any(cell.startswith(f"{key}[") for cell in cells)}
    own = each_case((), case.cases, lambda name: _with_cells({**tables, **case.cases[name]}, cells))
    return replace(case, cases={name: own[name] for name in case.cases})


def _tables(case: Case) -> list[tuple[str, TableData]]:
    every = (pair for inputs in (case.inputs, *case.cases.values()) for pair in inputs.items())
    return [(name, value) for name, value in every if isinstance(value, TableData)]


def _check_lab(case: Case, lab: str | None) -> None:
    with_lab = {(name, table.file) for name, table in _tables(case) if table.also_read}
    if lab is not None and len(with_lab) != 1:
        hint = "in a case with several logs, write {file: …, lab: …}" if with_lab else "name the log with --ground"
        raise InputError(Problem("--lab goes with one borehole log that is read from its file", hint=hint))
    for name in case.labs_dropped:
        if name not in dict(with_lab):
            tell(f"note: {name} is replaced, so the case's `lab` for it is not read")


def _settings(arguments: Iterable[str]) -> dict[str, str]:
    settings: dict[str, str] = {}
    for argument in arguments:
        name, equals, text = (part.strip() for part in argument.partition("="))
        if not (name and equals):
            hint = "write name=value, in quotes if it has a space: 'D=1.5 m'"
            raise InputError(Problem(f"{argument!r} doesn't set an input", hint=hint))
        if name in settings:
            raise InputError(Problem(f"{name} is set twice", hint="keep one of them", field=name))
        settings[name] = text
    return settings


def _typed(program: Program, name: str, text: str, lab: str | None) -> Any:
    if not text or not isinstance(program.items.get(name), Table):
        return text or None
    value = parse_yaml(text, name) if text.startswith(("[", "{")) else {"file": text}
    return with_file_read(program, name, value, Path(), lab)


def _ground(program: Program, args: argparse.Namespace) -> dict[str, Any]:
    if args.ground is None:
        if args.hole is not None:
            raise InputError(Problem("--hole goes with --ground", hint="in a case file, write {file: …, hole: …}"))
        return {}
    tables = [item.key for item in program.inputs if isinstance(item, Table) and item.borehole]
    if len(tables) != 1:
        message = f"{program.id} has {'several ground inputs' if tables else 'no ground input'}"
        raise InputError(Problem(message, hint=f"write {tables[0]}=FILE" if tables else "leave --ground out"))
    return {tables[0]: with_file_read(program, tables[0], {"file": args.ground, "hole": args.hole}, Path(), args.lab)}


def _with_cells(inputs: Mapping[str, Any], cells: Mapping[str, str]) -> Mapping[str, Any]:
    changed: Any = copy.copy(inputs)
    for address, text in cells.items():
        table, index, column = _CELL.findall(address)[0]
        value = changed.get(table)
        rows = list(value.rows if isinstance(value, TableData) else value if isinstance(value, list) else ())
        if isinstance(value, TableData):
            hint = "edit the file, or use `override` in a case file"
            raise InputError(Problem(f"{address} is a cell of the file {value.file}", hint=hint, field=address))
        if int(index) > len(rows):
            message = f"{address}: {table} has {len(rows)} row{'s' * (len(rows) != 1)}"
            raise InputError(Problem(message, hint="rows count from 0", field=address))
        row = rows[int(index)] if int(index) < len(rows) else {}
        rows[int(index) : int(index) + 1] = [{**row, column: text or None} if isinstance(row, dict) else row]
        changed.pop(table, None)  # with its key goes its line in the file, which didn't write this cell
        changed[table] = rows
    return changed  # type: ignore[no-any-return]


def is_being_read(file: str | Path | None, case: Case, *others: str) -> bool:
    """Whether writing to `file` would replace one of the case's logs or rule files, or one of `others`."""
    tables = [table for _, table in _tables(case)]
    places = [at for table in tables for at in table.places[:1]]
    places += [document.about.place for document in case.method.program.documents]
    read = [*others, *(at.file for at in places if at), *(path for table in tables for path in table.also_read)]
    read += [str(logo)] if isinstance(logo := case.project.get("logo"), Path) else []
    return bool(file and os.path.isfile(file) and any(os.path.isfile(p) and os.path.samefile(file, p) for p in read))


@contextmanager
def status_line() -> Iterator[Callable[[str], None]]:
    """A line that a terminal rewrites, and that is gone at the end. A file or a pipe gets nothing."""
    shown = False

    def show(said: str) -> None:
        nonlocal shown
        if sys.stderr.isatty():
            print(f"\r{printable(translated(said))}\x1b[K", end="", file=sys.stderr, flush=True)
            shown = True

    try:
        yield show
    finally:
        print("\r\x1b[K" * shown, end="", file=sys.stderr, flush=True)


@contextmanager
def progress(doing: str) -> Iterator[Callable[[int, int], None]]:
    with status_line() as show:
        yield lambda done, total: show(
            f"{doing} case {done + 1:,} of {total:,}" if done < total else "setting the pages"
        )


def exit_status(result: Result | Schedule) -> int:
    return 1 if result.status in ("failed", "out_of_range") else 0


def tell(message: str) -> None:
    """Prints a remark beside the output, in the user's language."""
    print(printable(translated(message)), file=sys.stderr)


def print_json(data: Any) -> None:
    print(json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False))


def print_table(rows: Sequence[Sequence[str]], right: Sequence[int] = (), indent: str = "") -> None:
    """Aligned columns; those in `right` to the right."""
    for line in aligned([list(map(printable, row)) for row in rows], right, indent):
        print(line)


def in_cells(values: Sequence[Any]) -> list[Any]:
    """An output's column for a sheet. A row output's list is written as in JSON."""
    return [json.dumps(value, ensure_ascii=False) if type(value) is list else value for value in values]
