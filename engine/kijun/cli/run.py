"""Evaluate a case, or each case of a project."""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from collections.abc import Mapping
from typing import Any

from kijun.api.result import Result
from kijun.api.schedule import Schedule
from kijun.cli import common
from kijun.evaluate.describe import unit_text
from kijun.evaluate.tabulated import Columns, single, tabulated
from kijun.evaluate.verdict import not_checked, verdict
from kijun.language.errors import InputError, Problem
from kijun.language.model import Item, Program, say
from kijun.language.tables import Words
from kijun.text import printable
from kijun.text.numbers import USUAL, Rounding
from kijun.text.speech import language, translated

_VERDICTS = {
    "ok": "OK",
    "caution": "OK, with cautions",
    "unloaded": "within the method's range; no load was given",
    "unloaded_caution": "within the method's range, with cautions; no load was given",
    "uncompared": "within the method's range; no load was checked against a capacity",
    "uncompared_caution": "within the method's range, with cautions; no load was checked against a capacity",
    "failed": "NG",
    "out_of_range": "outside the method's limits",
}
_BRIEF = {
    "out_of_range": "outside the limits",
    "failed": "NG",
    "caution": "OK, with cautions",
    "ok": "OK",
    "unloaded_caution": "no load given, with cautions",
    "unloaded": "no load given",
    "uncompared_caution": "no capacity checked, with cautions",
    "uncompared": "no capacity checked",
}
_LEVELS = {"limit": "limit", "verify": "NG", "caution": "caution", "error": "error"}


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_case_arguments(parser)
    common.add_format_option(parser, ("text", "json", "csv"))
    parser.add_argument("--record", metavar="FILE", help="also write a record, which `kijun verify` can recompute")
    parser.epilog = "examples:\n  kijun run case.yaml\n  kijun run case.yaml tip=42m --ground boring.xml --format json"


def run(args: argparse.Namespace) -> int:
    case = common.load_project(args)
    with common.progress("evaluating") as progress:
        result = case.outcome(progress)
    if args.record is not None:
        from kijun.record import write_record

        write_record(result, args.record)
    if args.format == "json":
        common.print_json(result.to_dict())
    elif isinstance(result, Schedule):
        (_print_schedule_csv if args.format == "csv" else _print_schedule)(result)
    elif args.format == "csv":
        _print_csv(result)
    else:
        print_result(result)
    return common.exit_status(result)


def _named(result: Result) -> str:
    method = result.method
    return method.id + (translated(f" (edition {method.edition})") if method.edition else "")


def print_result(result: Result) -> None:
    method = result.method
    print(f"{_named(result)}: {translated(_VERDICTS[verdict(result)])}")
    tables, withheld = tabulated(result), result.trace.withheld
    outputs = [method.program.items[name] for name in result.values]
    listed = (item for item in outputs if not item.table or item.key in withheld)
    common.print_table([_line(item, result) for item in listed], right=[1], indent="  ")
    for key, columns in tables.items():
        if any(item.table == key and item.key not in withheld for item in outputs):
            _print_rows(method.program.items[key], [column for column in columns if column[0].key not in withheld])
    for finding in result.findings:
        print(finding_line(finding.level, finding.said))
    if left_out := _not_checked(result):
        print(printable(left_out))
    print_readings(method.program, result.readings)


def _print_schedule(schedule: Schedule) -> None:
    """A row for each case. What several cases have to say is said once, with their names."""
    first = next(iter(schedule.values()))
    method, counts = first.method, Counter(map(verdict, schedule.values()))
    tally = "; ".join(f"{counts[key]} {translated(said)}" for key, said in _BRIEF.items() if counts[key])
    cases = translated(f"{len(schedule)} case{'s' * (len(schedule) > 1)}")
    print(f"{_named(first)}, {cases}: {tally}")
    items = [item for name in first.values if not (item := method.program.items[name]).table]
    columns = [[translated("case"), "", *schedule], *(_column(item, schedule) for item in items)]
    columns.append([translated("verdict"), "", *(translated(_BRIEF[verdict(result)]) for result in schedule.values())])
    common.print_table([row for row in zip(*columns, strict=True) if any(row)], range(1, len(items) + 1), "  ")
    if left := [name for name in first.values if method.program.items[name].table]:
        print(translated(f"a value for each row, which --case NAME shows: {', '.join(left)}"))
    said: dict[tuple[int, str], list[str]] = {}
    for name, result in schedule.items():
        lines = [(list(_LEVELS).index(f.level), finding_line(f.level, f.said)) for f in result.findings]
        lines += [(len(_LEVELS), left_out)] if (left_out := _not_checked(result)) else []
        lines += [(len(_LEVELS) + 1, _readings(method.program, result.readings))] if result.readings else []
        for line in lines:
            said.setdefault(line, []).append(name)
    for (_, text), names in sorted(said.items(), key=lambda pair: pair[0][0]):
        whose = translated("all cases") if len(names) == len(schedule) > 1 else ", ".join(names)
        print(printable(f"{whose}: {text}"))


def _column(item: Item, schedule: Schedule) -> list[str]:
    values = [result.values[item.key] for result in schedule.values()]
    texts = item.about.rounding().column(values) if item.type == "number" else [_shown(item, v) for v in values]
    blanks = (translated("withheld") if item.key in result.trace.withheld else "-" for result in schedule.values())
    cells = (blank if v is None else text for v, text, blank in zip(values, texts, blanks, strict=True))
    return [item.name, item.unit.pretty, *(cell.replace("−", "-") if item.type == "number" else cell for cell in cells)]


def _print_schedule_csv(results: Schedule) -> None:
    from kijun.sheets.write import CsvWriter, heading

    rows = list(results.values())
    items = [rows[0].method.program.items[name] for name in rows[0].values]
    headings = ["case", *(heading(item.key, unit_text(item)) for item in items), "status", "findings"]
    values = [common.in_cells([row.values[item.key] for row in rows]) for item in items]
    findings = [" | ".join(finding_line(f.level, f.said) for f in row.findings) for row in rows]
    names = [printable(str(name)) for name in results]
    CsvWriter(sys.stdout, headings).write([names, *values, [row.status for row in rows], findings])


def finding_line(level: str, message: str) -> str:
    return printable(f"{translated(_LEVELS[level])}: {message}")


def print_readings(program: Program, readings: Mapping[str, str]) -> None:
    if readings:
        print(printable(_readings(program, readings)))


def _not_checked(result: Result) -> str:
    left_out = not_checked(result, language())
    return f"{translated('not checked')}: {'; '.join(left_out)}" if left_out else ""


def _readings(program: Program, readings: Mapping[str, str]) -> str:
    chosen = ((program.items[name], option) for name, option in readings.items())
    pairs = (f"{_in_words(item.key, item.about.title)} = {_shown(item, option)}" for item, option in chosen)
    return translated("readings: ") + translated(", ").join(pairs)


def _in_words(name: str, title: Words) -> str:
    """Names are English words, so in another language a title stands in for one."""
    return name if language() == "en" else title.get(language(), name)


def _shown(item: Item, value: Any) -> str:
    if isinstance(value, str):
        return _in_words(value, item.options.get(value, {}))
    return translated(output_text(value)) if isinstance(value, bool) else output_text(value, item.about.rounding())


def output_text(value: Any, rounding: Rounding = USUAL) -> str:
    if isinstance(value, float):
        return rounding(value).replace("−", "-")
    return str(value).lower() if isinstance(value, bool) else str(value)


def _line(item: Item, result: Result) -> tuple[str, ...]:
    title = say(item.about.title, language())
    if (value := result.values[item.key]) is None:
        return item.key, translated("withheld" if item.key in result.trace.withheld else "absent"), "", title
    return item.key, _shown(item, value), item.unit.pretty, title


def _print_rows(table: Item, columns: Columns) -> None:
    from kijun.sheets.write import heading

    def texts(item: Item, values: list[Any]) -> list[str]:
        shown = item.about.rounding().column(values) if item.type == "number" else [_shown(item, v) for v in values]
        cells = ("-" if value is None else text.replace("−", "-") for value, text in zip(values, shown, strict=True))
        return [heading(item.name, item.unit.pretty), *cells]

    numbers = ["#", *(str(index + 1) for index in range(len(columns[0][1])))]
    right = [0, *(index + 1 for index, (item, _) in enumerate(columns) if item.type == "number")]
    print(printable(f"  {say(table.about.title, language()) or table.name}:"))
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
        print(finding_line(finding.level, finding.said), file=sys.stderr)
