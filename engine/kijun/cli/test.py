"""Run the examples in rule files, and measure how much they would notice."""

from __future__ import annotations

import argparse
import sys
from typing import Any

from kijun.cli import common
from kijun.language.errors import Problem, RuleError
from kijun.maintain.coverage import coverage
from kijun.maintain.diagnostics import Diagnostic, counted, in_order, of_severity
from kijun.maintain.mutation import mutate
from kijun.maintain.review import Review
from kijun.text import display_width
from kijun.text.speech import translated


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", help="rule files or folders; default: the catalogue")
    parser.add_argument(
        "--coverage", action="store_true", help="list the cases, caps, table cells and checks that no example reaches"
    )
    parser.add_argument(
        "--mutate", action="store_true", help="alter each number and comparison, and list what no example notices"
    )
    common.add_rules_option(parser)
    common.add_format_option(parser)


def run(args: argparse.Namespace) -> int:
    review = Review.open(args.paths, args.rules)
    if review.faults:
        raise RuleError(*review.faults)
    reaches = [(bench.program, reach) for bench in review.benches for reach in bench.reaches]
    found = [
        Diagnostic("fault", "example", Problem(f"{program.id}, {r.example.name}: {fault}", r.example.about.place))
        for program, r in reaches
        for fault in r.faults
    ]
    failing = sum(bool(reach.faults) for _, reach in reaches)
    data: dict[str, Any] = {"format": 1, "examples": len(reaches)}
    lines = [f"{counted(len(reaches), 'example')}, {failing} failing"]
    if failing and (args.coverage or args.mutate):
        lines.append("An example that fails counts for nothing below.")
    for part in review.unused_parts if args.coverage or args.mutate else ():
        hint = "name a method that includes it too, as another PATH or with --rules"
        found.append(
            Diagnostic("fault", "unreached", Problem(f"no method at hand uses {part.id}", part.about.place, hint))
        )
    if args.coverage:
        covered = coverage(review)
        found += covered.diagnostics
        waived = len(of_severity(covered.diagnostics, "waived"))
        data["coverage"] = {"targets": covered.targets, "reached": covered.reached, "waived": waived}
        lines.append(f"coverage: {covered.reached} of {covered.targets} reached" + f", {waived} waived" * bool(waived))
    if args.mutate:
        mutation = mutate(review, _show_progress)
        found += mutation.diagnostics
        data["mutants"] = mutation.counts
        lines.append(
            "mutants: " + ", ".join(f"{count} {translated(outcome)}" for outcome, count in mutation.counts.items())
        )
    found = in_order(found)
    problems = of_severity(found, "fault")
    if args.format == "json":
        warnings, waivers = of_severity(found, "warning"), of_severity(found, "waived")
        common.print_json({**data, "problems": problems, "warnings": warnings, "waived": waivers})
    else:
        print(
            *(diagnostic for diagnostic in found if diagnostic.severity != "waived"), *map(translated, lines), sep="\n"
        )
    return 1 if problems else 0


def _show_progress(done: int, total: int) -> None:
    """One line that a terminal rewrites; in a log, a line for each tenth."""
    text = translated(f"mutating: {done} of {total}")
    if sys.stderr.isatty():
        print(f"\r{text if done < total else ' ' * display_width(text)}\r", end="", file=sys.stderr, flush=True)
    elif done == total or done % max(total // 10, 50) == 0:
        print(text, file=sys.stderr, flush=True)
