"""Recompute a record."""

from __future__ import annotations

import argparse
from pathlib import Path

from kijun.cli import common
from kijun.record import read_record, verify
from kijun.text import printable
from kijun.text.speech import translated

_INSTALLED = {
    "same": "The installed rules have the same meaning.",
    "absent": "The method isn't installed, so nothing shows that these are its rules. Name them with --rules.",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("record", metavar="RECORD", help="a file written by `kijun run --record`")
    common.add_rules_option(parser)
    common.add_format_option(parser)
    parser.epilog = "example:\n  kijun run case.yaml --record record.json\n  kijun verify record.json"


def run(args: argparse.Namespace) -> int:
    record = read_record(Path(args.record))
    outcome = verify(record, common.load_catalogue(args))
    if args.format == "json":
        common.print_json(outcome.to_dict())
        return 1 if outcome.differences else 0
    lines = [f"{translated(difference.kind)}: {translated(difference.message)}" for difference in outcome.differences]
    if not any(difference.kind != "installed" for difference in outcome.differences):
        what = "result of each case; the worst" if "cases" in record else "result, whose"
        same = f"The recorded inputs and rules give the recorded {what} status is {record['status']}."
        lines.insert(0, translated(same))
    print(printable(f"{outcome.method}: {translated('NOT verified' if outcome.differences else 'verified')}"))
    for line in filter(None, (*lines, translated(_INSTALLED.get(outcome.installed, "")))):
        print(f"  {printable(line)}")
    return 1 if outcome.differences else 0
