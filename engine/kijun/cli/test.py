"""Run the examples in rule files."""

from __future__ import annotations

import argparse

from kijun.catalogue import under_review
from kijun.cli import common
from kijun.errors import Problem, RuleError
from kijun.examples import run_example


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", help="rule files or folders; default: the catalogue")
    common.add_rules_option(parser)
    common.add_format_option(parser)


def run(args: argparse.Namespace) -> int:
    problems: list[Problem] = []
    catalogue, files = under_review([*args.paths, *args.rules], problems)
    if problems := problems + catalogue.faults(files):
        raise RuleError(*problems)
    count = 0
    for method in (catalogue[file.reference] for file in files if file.is_method):
        for example in method.program.examples:
            count += 1
            for fault in run_example(method, example):
                problems.append(Problem(f"{method.id}, {example.name}: {fault}", example.about.place))
    if args.format == "json":
        common.print_json({"format": 1, "examples": count, "problems": [problem.to_dict() for problem in problems]})
    else:
        print(*problems, f"{count} examples, {len(problems)} faults", sep="\n")
    return 1 if problems else 0
