"""Find faults in rule files."""

from __future__ import annotations

import argparse

from kijun.catalogue import under_review
from kijun.cli import common
from kijun.errors import Problem, RuleError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", help="rule files or folders; default: the catalogue")
    common.add_rules_option(parser)
    common.add_format_option(parser)


def run(args: argparse.Namespace) -> int:
    problems: list[Problem] = []
    count = 0
    try:
        catalogue, files = under_review([*args.paths, *args.rules], problems)
        problems += catalogue.faults(files)
        count = len(files)
    except RuleError as error:
        problems += error.problems
    if args.format == "json":
        common.print_json({"format": 1, "problems": [problem.to_dict() for problem in problems]})
    else:
        print(*problems, f"{len(problems)} faults in {count} files", sep="\n")
    return 1 if problems else 0
