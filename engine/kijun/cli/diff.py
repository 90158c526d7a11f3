"""Show what changed in meaning between two versions of some rules."""

from __future__ import annotations

import argparse
from pathlib import Path

from kijun.cli import common
from kijun.maintain.diff import render
from kijun.maintain.diff.changes import Change
from kijun.maintain.diff.compare import Diff, compare
from kijun.text import printable
from kijun.text.speech import translated


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="a file, a folder, REV:PATH in git, or a method's id")
    parser.add_argument("new", metavar="NEW", help="likewise")
    parser.add_argument("--cases", metavar="DIR", type=Path, help="rerun the case files here under both")
    common.add_rules_option(parser)
    common.add_format_option(parser, ("text", "markdown", "json"))
    parser.epilog = "examples:\n  kijun diff HEAD:rules rules --cases cases\n  kijun diff old.yaml new.yaml"


def run(args: argparse.Namespace) -> int:
    diff = compare(args.old, args.new, args.rules, args.cases)
    if args.format == "json":
        common.print_json(diff.to_dict())
    elif args.format == "markdown":
        print(*map(printable, render.markdown(diff).split("\n")), sep="\n")
    else:
        _print_text(diff)
    return 1 if diff.changed else 0


def _print_text(diff: Diff) -> None:
    _print_changes("Changes that alter no result", diff.wording)
    _print_changes("Changes of meaning", diff.changes)
    if diff.cases:
        common.print_table([render.headings(render.CASE_HEADINGS), *render.case_rows(diff.cases)], right=[2, 3, 5])
        print()
    print(render.verdict(diff))


def _print_changes(heading: str, changes: list[Change]) -> None:
    if changes:
        print(f"{translated(heading)}:", *(printable(line) for c in changes for line in render.lines(c)), "", sep="\n")
