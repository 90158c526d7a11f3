"""Print a case's derivation, or write it as a report."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from kijun.api.catalogue import keeping
from kijun.api.files import write_whole
from kijun.cli import common
from kijun.cli.formats import format_of
from kijun.explain import DETAILS, FORMATS, explain
from kijun.language.errors import InputError, Problem


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_case_arguments(parser)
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
    case = common.load_project(args, catalogue := common.load_catalogue(args))
    with common.progress("evaluating") as progress:
        result = case.outcome(progress)
    if common.is_being_read(args.out, case, args.case):
        raise InputError(Problem(f"{args.out} is one of the files being read", hint="write to another name"))
    options = {name: getattr(args, name) for name in ("lang", "detail", "depth", "sensitivity", "readings")}
    format = args.format or (format_of(args.out, FORMATS) if args.out and args.out.suffix else "text")
    with keeping(catalogue, case.method), common.progress("explaining") as progress:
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
