"""Find faults in rule files, and prove their cases sound."""

from __future__ import annotations

import argparse

from kijun.cli import common
from kijun.maintain.diagnostics import Diagnostic, counted, in_order, of_severity
from kijun.maintain.lint import lint
from kijun.maintain.proofs import proofs
from kijun.maintain.review import Review
from kijun.text.speech import translated


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", help="rule files or folders; default: the catalogue")
    common.add_rules_option(parser)
    common.add_format_option(parser)


def run(args: argparse.Namespace) -> int:
    review = Review.open(args.paths, args.rules)
    found = [Diagnostic("fault", "load", problem) for problem in review.faults]
    # Warnings about a file that doesn't load would only bury its faults.
    with common.status_line() as show:
        found = in_order(found or [*lint(review), *proofs(review, lambda what: show(f"proving {what}"))])
    faults, warnings, unproved = (of_severity(found, severity) for severity in ("fault", "warning", "not_proved"))
    if args.format == "json":
        common.print_json({"format": 1, "problems": faults, "warnings": warnings, "not_proved": unproved})
    else:
        tally = f"{counted(len(faults), 'fault')}, {counted(len(warnings), 'warning')}, {len(unproved)} not proved"
        files = f"{translated(counted(len(review.files), 'file'))}: " if review.files else ""
        print(*found, files + translated(tally), sep="\n")
    return 1 if faults else 0
