"""Vary inputs, and show what the outputs do."""

from __future__ import annotations

import argparse
import sys
from typing import Any

from kijun.api.files import write_whole
from kijun.cli import common, vary
from kijun.cli.run import finding_line, output_text, print_readings
from kijun.evaluate.findings import plain_number
from kijun.language.errors import InputError, Problem
from kijun.sheets.write import CsvWriter, heading
from kijun.text.speech import translated

_USABLE = ("ok", "caution")


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_case_arguments(parser)
    parser.add_argument(
        "--vary",
        metavar="NAME=VALUES",
        action="append",
        required=True,
        help="an input or a cell, with FROM:TO, FROM:TO:STEP or a list A,B,C; repeat it for every combination",
    )
    parser.add_argument("--plot", metavar="FILE", help="also draw the outputs against the first --vary, as SVG")
    common.add_format_option(parser, ("text", "csv", "json"))
    parser.epilog = (
        "examples:\n  kijun sweep case.yaml --vary length=25m:45m:0.5m --plot capacity.svg\n"
        "  kijun sweep case.yaml --vary 'rows[0].top=12m:24m' --vary D=2.4m,2.8m --format csv"
    )


def run(args: argparse.Namespace) -> int:
    if args.plot is not None and not args.plot.lower().endswith(".svg"):
        raise InputError(Problem(f"a plot is written as SVG, not as {args.plot}", hint="end its name in .svg"))
    case, varied = common.load_case(args), {}
    for argument in args.vary:
        at, text = vary.split(case.method, argument, args.values)
        if at.text in varied:
            raise InputError(Problem(f"{at.text} is varied twice", hint="keep one of them", field=at.text))
        varied[at.text] = vary.values(at, text)
    sweep = case.method.sweep(case.inputs, varied, case.outputs)
    if args.plot is not None:
        write_whole(args.plot, sweep.svg(args.lang).encode())
    data = sweep.to_dict()
    headings = [heading(column["name"], column["unit"]) for column in (*data["vary"], *data["outputs"])]
    if args.format == "json":
        common.print_json(data)
    elif args.format == "csv":
        columns = [common.in_cells(sweep[column["name"]]) for column in (*data["vary"], *data["outputs"])]
        reasons = ["; ".join(finding["message"] for finding in point["findings"]) for point in data["points"]]
        CsvWriter(sys.stdout, [*headings, "status", "reason"]).write([*columns, sweep.status, reasons])
    else:
        _print(data, headings)
        print_readings(case.method.program, data["readings"])
    return 0 if any(status in _USABLE for status in sweep.status) else 1


def _print(data: dict[str, Any], headings: list[str]) -> None:
    """Each finding is spelt out once, below the table, which gives its number."""
    numbers: dict[tuple[str, str], int] = {}
    rows = [[*headings, translated("status"), translated("findings")]]
    for point in data["points"]:
        notes = (numbers.setdefault((f["level"], f["message"]), len(numbers) + 1) for f in point["findings"])
        cells = [*map(_input, point["inputs"].values()), *map(_output, point["outputs"].values())]
        rows.append([*cells, translated(point["status"]), " ".join(map(str, notes))])
    common.print_table(rows, right=range(len(headings)))
    if numbers:
        print()
    for (level, message), number in numbers.items():
        print(f"{number}. {finding_line(level, message)}")


def _output(value: Any) -> str:
    if isinstance(value, list):
        return f"[{'; '.join(map(_output, value))}]"
    return "–" if value is None else output_text(value)


def _input(value: Any) -> str:
    return plain_number(value, 10) if isinstance(value, float) else _output(value)
