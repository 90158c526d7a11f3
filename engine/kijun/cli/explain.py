"""Print a case's derivation, or write it as a report."""

from __future__ import annotations

import argparse
import json
import sys
from contextlib import nullcontext, suppress
from dataclasses import replace
from pathlib import Path

from kijun.api.cases import Case
from kijun.api.catalogue import Catalogue, keeping
from kijun.api.files import write_whole
from kijun.cli import common
from kijun.cli.formats import format_of
from kijun.explain import DETAILS, FORMATS, explain
from kijun.language.errors import InputError, KijunError, Problem
from kijun.read.limits import MAX_RECORD_BYTES
from kijun.read.text import decode, read_bytes


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_case_arguments(parser)
    parser.epilog = "A record may stand for the case file. It is explained from its own rules and inputs."
    parser.add_argument("--format", choices=FORMATS, help="default: by the name after -o, or text")
    parser.add_argument("--detail", choices=DETAILS, help="default: standard, or with --depth full")
    parser.add_argument("--depth", metavar="N", type=int, help="only the steps within N of the outputs; 1 is their own")
    parser.add_argument("--sensitivity", action="store_true", help="add each output's derivatives and elasticities")
    parser.add_argument(
        "--readings", action="store_true", help="add the outputs under each other reading to text and json too"
    )
    parser.add_argument("-o", dest="out", metavar="FILE", type=Path, help="write to this file")


def run(args: argparse.Namespace) -> int:
    if args.format in ("pdf", "docx") and not args.out and sys.stdout.isatty():
        raise InputError(Problem(f"a terminal can't show {args.format}", hint=f"add -o report.{args.format}"))
    catalogue, recorded = common.load_catalogue(args), _is_record(Path(args.case))
    case = _recorded(args, catalogue) if recorded else common.load_project(args, catalogue)
    with common.progress("evaluating") as progress:
        result = case.outcome(progress)
    if common.is_being_read(args.out, case, args.case):
        raise InputError(Problem(f"{args.out} is one of the files being read", hint="write to another name"))
    options = {name: getattr(args, name) for name in ("lang", "detail", "depth", "sensitivity", "readings")}
    format = args.format or (format_of(args.out, FORMATS) if args.out and args.out.suffix else "text")
    with nullcontext() if recorded else keeping(catalogue, case.method), common.progress("explaining") as progress:
        report = explain(result, format=format, progress=progress, **case.heading(), **options)
    if args.out:
        write_whole(args.out, report.encode("utf-8", "replace") if isinstance(report, str) else report)
        if common.exit_status(result):
            common.tell(f"{args.out} is written; the result is {result.status}")
    elif isinstance(report, str):
        sys.stdout.write(report)
    else:
        sys.stdout.buffer.write(report)
    return common.exit_status(result)


def _is_record(path: Path) -> bool:
    with suppress(KijunError, OSError, ValueError, RecursionError):
        # A pipe can be read only once.
        found = path.is_file() and json.loads(decode(read_bytes(path, MAX_RECORD_BYTES), str(path)))
        return isinstance(found, dict) and "digests" in found
    return False


def _recorded(args: argparse.Namespace, catalogue: Catalogue) -> Case:
    from kijun.record import read_record, verify  # which most reports have no need to load
    from kijun.record.contents import case_of

    if args.values or args.ground or args.hole or args.lab:
        raise InputError(Problem("a record's inputs can't be changed", hint="to try other values, use its case file"))
    record = read_record(Path(args.case))
    outcome = verify(record, catalogue)
    if any(difference.kind != "installed" for difference in outcome.differences):
        raise InputError(Problem(f"{args.case} doesn't verify", hint=f"see why with: kijun verify {args.case}"))
    if outcome.installed != "same":
        common.tell("note: this report follows the record's own rules, which are not the installed ones")
    case = case_of(record).picked(args.pick)
    return replace(case, outputs=tuple(args.output) if args.output else case.outputs)
