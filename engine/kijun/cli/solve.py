"""Find the least value of an input that meets targets."""

from __future__ import annotations

import argparse
import re

from kijun.cli import common, vary
from kijun.cli.run import print_result
from kijun.evaluate.findings import plain_number
from kijun.language.errors import InputError, Problem
from kijun.studies.sizing.solution import Solution
from kijun.text import printable
from kijun.text.speech import translated

_TARGET = re.compile(r"\s*([^<>=≥≤≧≦\s]+)\s*(>=|<=|[=≥≤≧≦])([^<>=].*)", re.S)
_TARGET_HINT = "write OUTPUT=VALUE for the least that it may be, or 'OUTPUT<=VALUE' for the most, with the unit"
_MAX_RANGES = 12


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_case_arguments(parser)
    parser.add_argument(
        "--vary",
        metavar="NAME=FROM:TO[:STEP]",
        action="append",
        required=True,
        help="the input or cell to find, and where to look; with a step, only FROM and whole steps from it count",
    )
    parser.add_argument(
        "--target",
        metavar="OUTPUT=VALUE",
        action="append",
        default=[],
        help="the least that an output may be, or 'OUTPUT<=VALUE' for the most; repeatable",
    )
    common.add_format_option(parser)
    parser.epilog = "example:\n  kijun solve case.yaml --vary length=20m:45m:0.1m --target capacity=12000kN"


def run(args: argparse.Namespace) -> int:
    if len(args.vary) > 1:
        raise InputError(Problem("solve varies one input", hint="set the others with name=value, or use sweep"))
    case, targets = common.load_case(args), {}
    for argument in args.target:
        if not (found := _TARGET.fullmatch(argument)):
            raise InputError(Problem(f"--target {argument} isn't a target", hint=_TARGET_HINT))
        if found[1] in targets:
            raise InputError(Problem(f"{found[1]} has two targets", hint="keep one of them", field=found[1]))
        targets[found[1]] = found[3].strip() if found[2] == "=" else found[2] + found[3]
    at, text = vary.split(case.method, args.vary[0], args.values)
    low, high, step = vary.span(at, text)
    solution = case.method.solve(case.inputs, at.text, (low, high), targets, step=step, outputs=case.outputs)
    if args.format == "json":
        common.print_json(solution.to_dict())
    else:
        _print(solution, at.text, at.item.unit.pretty)
    return 0 if solution.solved else 1


def _print(solution: Solution, name: str, unit: str) -> None:
    def written(value: float, digits: int = 6) -> str:
        return f"{plain_number(value, digits)} {unit}".strip()

    data = solution.to_dict()
    if solution.value is not None:
        print(f"{name} = {written(solution.value, 15)}")
    else:
        low, high = map(written, data["vary"]["between"])
        print(translated(f"no solution for {name} from {low} to {high}"))
        if solution.nearest is not None:
            print(translated(f"nearest: {name} = {written(solution.nearest, 10)}"))
    for finding in solution.stopped_by:
        print(printable(f"  {translated('any less' if solution.solved else 'stopped by')}: {finding.said}"))
    if not data["complete"]:
        print(translated("  the search left some very narrow ranges unexamined; narrow the range, or give a step"))
    if solution.result:
        print()
        print_result(solution.result)
    if ranges := data["ruled_out"]:
        print("", translated("ruled out:"), sep="\n")
        to = translated(" to ")
        rows = [
            (to.join(dict.fromkeys((written(r["from"]), written(r["to"])))) if not index else "", by["message"])
            for r in ranges[-_MAX_RANGES:]
            for index, by in enumerate(r["by"])
        ]
        earlier = [("…", translated(f"and {len(ranges) - _MAX_RANGES} ranges before these"))]
        common.print_table(earlier * (len(ranges) > _MAX_RANGES) + rows, indent="  ")
