"""Write a method as a workbook or as code, to run without Kijun."""

from __future__ import annotations

import argparse
from pathlib import Path

from kijun.api.files import write_whole
from kijun.cli.common import add_case_arguments, is_being_read, load_case
from kijun.export import TARGETS, export
from kijun.language.errors import InputError, Problem
from kijun.text import printable


def configure(parser: argparse.ArgumentParser) -> None:
    add_case_arguments(parser)
    parser.add_argument("--to", choices=TARGETS, help="default: by the name after -o")
    parser.add_argument(
        "-o", dest="out", metavar="FILE", type=Path, required=True, help="the main file; any others go beside it"
    )


def run(args: argparse.Namespace) -> int:
    named = (name for name, target in TARGETS.items() if args.out.suffix.lower() in target.suffixes)
    if (to := args.to or next(named, None)) is None:
        raise InputError(
            Problem(f"the name {args.out} doesn't tell what to write", hint=f"add --to {'|'.join(TARGETS)}")
        )
    case = load_case(args)
    files = export(case.method, to, args.out.name, case.inputs, case.outputs, args.lang)
    paths = {args.out.with_name(name): content for name, content in files.items()}
    for path in paths:
        if is_being_read(path, case, args.case):
            raise InputError(Problem(f"{path} is one of the files being read", hint="write to another name"))
    for path, content in paths.items():
        write_whole(path, content)
        print(printable(str(path)))
    return 0
