"""Evaluate a case."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Mapping
from typing import Any

from kijun.api.result import Result
from kijun.cli import common
from kijun.evaluate.tabulated import Columns, single, tabulated
from kijun.evaluate.verdict import not_checked, verdict
from kijun.language.errors import InputError, Problem
from kijun.language.model import Item, say
from kijun.text import printable
from kijun.text.numbers import USUAL, Rounding

_VERDICTS = {
    "ok": "OK",
    "caution": "OK, with cautions",
    "unloaded": "within the method's range; no load was given",
    "unloaded_caution": "within the method's range, with cautions; no load was given",
    "failed": "NG",
    "out_of_range": "outside the method's limits",
}
_LEVELS = {"limit": "limit", "verify": "NG", "caution": "caution", "error": "error"}


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_case_arguments(parser)
    common.add_format_option(parser, ("text", "json", "csv"))
    parser.add_argument("--record", metavar="FILE", help="also write a record, which `kijun verify` can recompute")
    parser.epilog = "examples:\n  kijun run case.yaml\n  kijun run case.yaml tip=42m --ground boring.xml --format json"


def run(args: argparse.Namespace) -> int:
    result = common.load_case(args).evaluate()
    if args.record is not None:
        from kijun.record import write_record

        write_record(result, args.record)
    if args.format == "json":
        common.print_json(result.to_dict())
    elif args.format == "csv":
        _print_csv(result)
    else:
        print_result(result)
    return common.exit_status(result)


def print_result(result: Result) -> None:
    method = result.method
    print(f"{method.id}{f' (edition {method.edition})' if method.edition else ''}: {_VERDICTS[verdict(result)]}")
    tables, withheld = tabulated(result), result.trace.withheld
    outputs = [method.program.items[name] for name in result.values]
    listed = (item for item in outputs if not item.table or item.key in withheld)
    common.print_table([_line(item, result) for item in listed], right=[1], indent="  ")
    for key, columns in tables.items():
        if any(item.table == key and item.key not in withheld for item in outputs):
            _print_rows(method.program.items[key], [column for column in columns if column[0].key not in withheld])
    for finding in result.findings:
        print(finding_line(finding.level, finding.message))
    if left_out := not_checked(result, "en"):
        print(printable(f"not checked: {'; '.join(left_out)}"))
    print_readings(result.readings)


def finding_line(level: str, message: str) -> str:
    return printable(f"{_LEVELS[level]}: {message}")


def print_readings(readings: Mapping[str, str]) -> None:
    if readings:
        print("readings: " + ", ".join(f"{name} = {option}" for name, option in readings.items()))


def output_text(value: Any, rounding: Rounding = USUAL) -> str:
    if isinstance(value, float):
        return rounding(value).replace("−", "-")
    return str(value).lower() if isinstance(value, bool) else str(value)


def _line(item: Item, result: Result) -> tuple[str, ...]:
    if (value := result.values[item.key]) is None:
        return item.key, "withheld" if item.key in result.trace.withheld else "absent", "", say(item.about.title)
    return item.key, output_text(value, item.about.rounding()), item.unit.pretty, say(item.about.title)


def _print_rows(table: Item, columns: Columns) -> None:
    from kijun.sheets.write import heading

    def texts(item: Item, values: list[Any]) -> list[str]:
        shown = item.about.rounding().column(values) if item.type == "number" else map(output_text, values)
        cells = ("-" if value is None else text.replace("−", "-") for value, text in zip(values, shown, strict=True))
        return [heading(item.name, item.unit.pretty), *cells]

    numbers = ["#", *(str(index + 1) for index in range(len(columns[0][1])))]
    right = [0, *(index + 1 for index, (item, _) in enumerate(columns) if item.type == "number")]
    print(printable(f"  {say(table.about.title) or table.name}:"))
    common.print_table(list(zip(numbers, *(texts(*column) for column in columns), strict=True)), right, "    ")


def _print_csv(result: Result) -> None:
    """The table of row outputs, with the single outputs and the status in every row."""
    from kijun.sheets.write import CsvWriter, heading

    if len(tables := tabulated(result)) > 1:
        hint = "choose the outputs of one with --output, or use --format json"
        raise InputError(Problem(f"CSV holds one table, but there are results for {', '.join(tables)}", hint=hint))
    rows = next(iter(tables.values()), [])
    size = max(1, len(rows[0][1])) if rows else 1
    columns = [(item.name, item, values or [None]) for item, values in rows]
    columns += [(item.key, item, values * size) for item, values in single(result)]
    headings = [heading(name, item.unit.text if item.unit.terms else "") for name, item, _ in columns]
    CsvWriter(sys.stdout, [*headings, "status"]).write([*(values for *_, values in columns), [result.status] * size])
    for finding in result.findings:
        print(finding_line(finding.level, finding.message), file=sys.stderr)
