"""Evaluate a case."""

from __future__ import annotations

import argparse
from collections.abc import Mapping
from typing import Any

from kijun.api.result import Result
from kijun.cli import common
from kijun.evaluate.verdict import not_checked, verdict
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
    common.add_format_option(parser)
    parser.add_argument("--record", metavar="FILE", help="also write a record, which `kijun verify` can recompute")
    parser.epilog = "examples:\n  kijun run case.yaml\n  kijun run case.yaml tip=42m --ground boring.xml --format json"


def run(args: argparse.Namespace) -> int:
    result = common.load_case(args).evaluate()
    if args.record is not None:
        from kijun.record import write_record

        write_record(result, args.record)
    if args.format == "json":
        common.print_json(result.to_dict())
    else:
        print_result(result)
    return common.exit_status(result)


def print_result(result: Result) -> None:
    method = result.method
    print(f"{method.id}{f' (edition {method.edition})' if method.edition else ''}: {_VERDICTS[verdict(result)]}")
    outputs = [(method.program.items[name], value) for name, value in result.values.items()]
    rows = [(item.name, *_cells(item, value), say(item.about.title)) for item, value in outputs]
    common.print_table(rows, right=[1], indent="  ")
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


def _cells(item: Item, value: Any) -> tuple[str, str]:
    return ("withheld", "") if value is None else (output_text(value, item.about.rounding()), item.unit.pretty)
