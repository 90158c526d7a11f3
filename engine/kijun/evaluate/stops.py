"""Why a value couldn't be had, in words: the rule, its row and the values that it read."""

from __future__ import annotations

from kijun.backends.python.runtime import MAX_ROWS, Row, Stop
from kijun.evaluate.findings import plain_number, values_read
from kijun.evaluate.trace import Trace
from kijun.language.errors import Problem
from kijun.language.model import Column, Input, Item, Rule, Table, say
from kijun.text.speech import language

_CHECK_INPUTS = "check the inputs; if they are right, the rule needs a limit or another case"
REASONS = {
    "division": "divides by zero",
    "domain": "has no real value: a root, power, logarithm or angle is outside its range",
    "overflow": "is too large to compute",
    "no case": "has no case that applies",
    "empty": "takes a value over no rows",
    "no key": "finds no row with this key",
    "crossed": "has its floor above its cap",
}


def stopped(trace: Trace, stop: Stop) -> Problem:
    item, row = trace.code.item(stop.slot), stop.row or trace.root
    if stop.reason == "not given":
        return Problem(f"missing input: {item.key}", hint="give its value", field=item.key)
    if stop.reason == "absent":
        return _absent(trace, item, stop.details[0], trace.code.item(stop.details[1]))
    if stop.reason == "rows":
        return Problem(f"the derived tables pass the limit of {MAX_ROWS} rows at {item.name}", hint="give fewer rows")
    if isinstance(item, Table) and stop.reason in ("short", "gap"):
        return _uncovered(trace, item, row, stop)
    label = trace.label(row, language()) if not isinstance(item, Column) else ""
    values = "" if isinstance(item, Column) else values_read(trace, item.formulas(), row)
    message = f"{_named(item)} {REASONS[stop.reason]}" + (f" at {label}" if label else "")
    return Problem(message + (f", with {values}" if values else ""), item.about.place, _CHECK_INPUTS)


def _named(item: Item) -> str:
    title = say(item.about.title, language())
    return f"{item.name} ({title})" if title else item.name


def _absent(trace: Trace, user: Item, row: Row, absent: Item) -> Problem:
    row = row.reach(absent.table) or row
    field = absent.key if absent.table is None else f"{absent.table}[{row.index}].{absent.name}"
    label = trace.label(row, language())
    where = f" at {label}" if label and not field.startswith(label) else ""
    is_input = isinstance(absent, Input | Table) or (isinstance(absent, Rule) and absent.form == "argument")
    hint = f"give {_named(absent)}" if is_input else f"the rule should test given({absent.name})"
    return Problem(f"{field} isn't given{where}, but {_named(user)} needs it", hint=hint, field=field)


def _uncovered(trace: Trace, table: Table, row: Row, stop: Stop) -> Problem:
    unit = trace.program.items[f"{table.key}.bottom"].unit.pretty
    source, label = table.source or "", trace.label(row, language())
    digits = next((n for n in range(5, 12) if len({plain_number(x or 0, n) for x in stop.details}) > 1), 12)
    first, second = (None if x is None else f"{plain_number(x, digits)} {unit}".strip() for x in stop.details)
    use = (say(table.about.title, language()) or table.name) + (f", {label}" if label else "")
    if stop.reason == "gap":
        message = f"{source} has nothing from {first} to {second}, where it is needed ({use})"
    else:
        message = f"{source} {f'ends at {second}' if second else 'has no rows'}, but is needed to {first} ({use})"
    file = trace.files[source].file if source in trace.files else ""
    hint = f"give {file or source} rows that cover this range, or change the inputs so that less is needed"
    return Problem(message, hint=hint, field=source)
