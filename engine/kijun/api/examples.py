"""Running the examples that a rule file carries."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from kijun.api.method import Method
from kijun.api.result import Result
from kijun.backends.python.runtime import Stop
from kijun.evaluate.findings import plain_number
from kijun.evaluate.stops import stopped
from kijun.language.errors import InputError, did_you_mean
from kijun.language.model import Example, Item, Rule
from kijun.language.tolerance import close
from kijun.read.quantities import BadValue, magnitude_in, parse_unit, split_quantity


def evaluate_example(method: Method, example: Example) -> Result:
    outputs = [name for name in example.expect if name in method.program.outputs]
    return method.evaluate(example.inputs, outputs or None)


def run_example(method: Method, example: Example) -> list[str]:
    """Each way in which the method departs from the example."""
    refusal = example.about.written.get("error")
    try:
        result = evaluate_example(method, example)
    except InputError as error:
        return [] if refusal and refusal in str(error) else [f"the inputs are refused: {error}"]
    return (
        [f"expected an error with {str(refusal)!r}, but got a result"] if refusal else list(departures(result, example))
    )


def departures(result: Result, example: Example) -> Iterator[str]:
    written, program = example.about.written, result.method.program
    if not example.expect and not {"status", "findings"} & set(written):
        yield "it expects nothing: give it `expect`, `status`, `findings` or `error`"
    if written.get("status", result.status) != result.status:
        reasons = "".join(f"; {finding.message}" for finding in result.findings[:3])
        yield f"the status is {result.status}, expected {written['status']}{reasons}"
    found = sorted({finding.check for finding in result.findings})
    if sorted(set(written.get("findings", found))) != found:
        yield f"the findings are [{', '.join(found)}], expected [{', '.join(sorted(written['findings']))}]"
    for name, expected in example.expect.items():
        rule = program.items.get(name)
        if not isinstance(rule, Rule) or rule.table:
            hint = did_you_mean(name, [rule.key for rule in program.rules if not rule.table])
            yield f"{name} isn't a single rule" + (f": {hint}" if hint else "")
            continue
        try:
            value = result.values[name] if name in result.values else result.trace.root[result.trace.code.slots[name]]
            if not _agrees(rule, value, expected, written.get("tolerance")):
                yield f"{name} is {_shown(rule, value, result)}, expected {expected}"
        except BadValue as bad:
            yield f"{name} can't be compared: {bad.message}; {bad.hint}"
        except Stop as stop:
            if stop.reason != "refused":
                yield f"{name} has no value: {stopped(result.trace, stop).message}"
            elif expected != "withheld":
                yield f"{name} is withheld, expected {expected}"


def _agrees(rule: Item, value: Any, expected: str, tolerance: str | None) -> bool:
    if value is None or (expected == "withheld" and expected not in rule.options):
        return value is None and expected == "withheld"
    if rule.type != "number":
        return str(value).lower() == expected.lower() if rule.type == "boolean" else bool(value == expected)
    target = 0.0 if expected == "0" else magnitude_in(expected, rule.unit)
    allowed = _half_of_last_digit(expected, rule)
    if tolerance is not None and tolerance.strip().endswith("%"):
        allowed = max(allowed, abs(target) * float(split_quantity(tolerance)[0]) / 100)
    elif tolerance is not None:
        allowed = max(allowed, magnitude_in(tolerance, rule.unit))
    return bool(abs(value - target) <= allowed * (1 + 1e-9) or close(value, target))


def _half_of_last_digit(expected: str, rule: Item) -> float:
    digits, unit = split_quantity(expected)
    if scientific := re.match(r"\s*[-+]?[0-9.]+[eE][-+]?[0-9]+", expected):
        digits = scientific[0].strip()
    step = 10.0 ** int(Decimal(digits).as_tuple().exponent) / 2
    return parse_unit(unit).convert(step, rule.unit) if unit or not rule.unit.terms else 0.0


def _shown(rule: Item, value: Any, result: Result) -> str:
    if value is None:
        return f"withheld ({result.findings[0].message})" if result.findings else "not given"
    return f"{plain_number(value, 9)} {rule.unit.text}".strip() if rule.type == "number" else str(value)
