"""The cases that an export is tested on: what each example states, and all that Kijun gives for it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from kijun.evaluate.expected import stated_number
from kijun.evaluate.inputs import single_value
from kijun.evaluate.run import STATUS_OF_LEVEL
from kijun.export.order import Order
from kijun.language.errors import InputError
from kijun.language.model import Example, Input, Item
from kijun.language.tables import FURTHER_COLUMNS
from kijun.read.quantities import BadValue, magnitude_in

EXPLANATION = (
    "Each example is held to the values that its rule file states, within their own precision, "
    "and to all that Kijun gave for it, within one part in 10^9."
)


class Expected(NamedTuple):
    output: str
    row: int | None
    """With None, the value of a row output is a list."""
    value: Any
    within: float


@dataclass
class Trial:
    name: str
    inputs: Mapping[str, Any]
    """In the declared units."""
    outputs: Sequence[str]
    status: str = "bad_input"
    findings: list[str] = field(default_factory=list)
    expect: list[Expected] = field(default_factory=list)


def trials(order: Order) -> Iterator[Trial]:
    method, exported = order.method, order.plan.outputs
    if order.inputs is not None:
        method.evaluator.evaluate(order.inputs, order.plan)  # says what is wrong with it
        yield trial(order, "the exported case", method.evaluator.binder.bind(order.inputs, ()))
    for example in method.program.examples:
        named = [name for name in example.expect if name in method.program.outputs]
        outputs = [name for name in named if name in exported]
        # An example of a wrong unit or name can't be written in plain numbers.
        with suppress(BadValue, KeyError, TypeError, AttributeError):
            if outputs or not named:
                found = trial(order, example.name[:200], _plain(order, example.inputs), outputs)
                _add_stated(
                    order, example, found, is_whole=outputs == named if named else exported == method.program.outputs
                )
                yield found


def trial(order: Order, name: str, inputs: Mapping[str, Any], outputs: Sequence[str] = ()) -> Trial:
    """With what Kijun gives for these inputs, which are in the declared units."""
    evaluator, found = order.method.evaluator, Trial(name, inputs, outputs)
    with suppress(InputError):
        result = evaluator.evaluate(_with_units(order, inputs), evaluator.plan(outputs or order.plan.outputs))
        found.status = STATUS_OF_LEVEL[result.findings[0].level] if result.findings else "ok"
        found.findings = list(dict.fromkeys(finding.check for finding in result.findings))
        found.expect = [Expected(output, None, _rounded(value), 0.0) for output, value in result.values.items()]
    return found


def _rounded(value: Any) -> Any:
    """The last digits differ between machines, and the file mustn't."""
    if isinstance(value, list):
        return list(map(_rounded, value))
    return float(f"{value:.12g}") + 0.0 if isinstance(value, float) else value


def _converted(order: Order, inputs: Mapping[str, Any], convert: Any, table: str | None = None) -> dict[str, Any]:
    binder = order.method.evaluator.binder
    items: Mapping[str, Item] = binder.columns[table] if table else binder.inputs
    return {
        str(name): convert(item, value)
        if isinstance(item := items[name], Input)
        else [_converted(order, row, convert, item.key) for row in value]
        for name, value in inputs.items()
        if value is not None and (name in items or not table or name not in FURTHER_COLUMNS)
    }


def _plain(order: Order, inputs: Mapping[str, Any]) -> dict[str, Any]:
    def convert(item: Input, value: Any) -> Any:
        return magnitude_in(value, item.unit) if item.type == "number" else single_value(item, value)

    return _converted(order, inputs, convert)


def _with_units(order: Order, inputs: Mapping[str, Any]) -> dict[str, Any]:
    def convert(item: Input, value: Any) -> Any:
        return f"{value!r} {item.unit.text}" if item.type == "number" and item.unit.terms else value

    return _converted(order, inputs, convert)


def _add_stated(order: Order, example: Example, found: Trial, is_whole: bool) -> None:
    written = example.about.written
    if is_whole and ("error" in written or "status" in written):
        found.status = "bad_input" if "error" in written else str(written["status"])
    for name in found.outputs:
        item, stated = order.method.program.items[name], example.expect[name]
        for row, text in enumerate(stated) if isinstance(stated, list) and item.table else [(None, stated)]:
            if item.type == "number" and (row is None) == (item.table is None):
                with suppress(BadValue):  # such as `withheld`
                    found.expect.append(Expected(name, row, *stated_number(item, text, written.get("tolerance"))))
