"""Running the examples that a rule file carries."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import nullcontext
from typing import Any

from kijun.api.method import Method
from kijun.api.result import Result
from kijun.backends.python.runtime import Stop
from kijun.evaluate.expected import stated_number
from kijun.evaluate.findings import plain_number
from kijun.evaluate.stops import stopped
from kijun.language.errors import InputError, did_you_mean
from kijun.language.model import Example, Item, Rule
from kijun.language.tolerance import close
from kijun.read.quantities import BadValue
from kijun.text.speech import speaking


def evaluate_example(method: Method, example: Example) -> Result:
    outputs = [name for name in example.expect if name in method.program.outputs]
    return method.evaluate(example.inputs, outputs or None)


def run_example(method: Method, example: Example) -> list[str]:
    """Each way in which the method departs from the example."""
    refusal = example.about.written.get("error")
    with speaking("en") if refusal else nullcontext():  # `error` quotes the English message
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
        reasons = "".join(f"; {finding.said}" for finding in result.findings[:3])
        yield f"the status is {result.status}, expected {written['status']}{reasons}"
    found = sorted({finding.check for finding in result.findings})
    if sorted(set(written.get("findings", found))) != found:
        yield f"the findings are [{', '.join(found)}], expected [{', '.join(sorted(written['findings']))}]"
    for name, expected in example.expect.items():
        rule = program.items.get(name) or next((r for r in program.rules if f"{r.table}.{r.key}" == name), None)
        if rule is None or not (isinstance(rule, Rule) or name in program.outputs):
            hint = did_you_mean(name, [rule.key for rule in program.rules])
            yield f"{name} isn't a single rule" + (f": {hint}" if hint else "")
            continue
        try:
            if name in result.trace.withheld:
                if expected != "withheld":
                    yield f"{name} is withheld ({result.findings[0].said}), expected {expected}"
            else:
                yield from _unequal(name, rule, result.trace.evaluated(rule.key), expected, written.get("tolerance"))
        except BadValue as bad:
            yield f"{name} can't be compared: {bad.message}; {bad.hint}"
        except Stop as stop:
            if stop.reason != "refused":
                yield f"{name} has no value: {stopped(result.trace, stop).message}"
            elif expected != "withheld":
                yield f"{name} is withheld, expected {expected}"


def _unequal(name: str, rule: Item, value: Any, expected: Any, tolerance: str | None) -> Iterator[str]:
    if not isinstance(value, list) and not isinstance(expected, list):
        if not _agrees(rule, value, expected, tolerance):
            yield f"{name} is {_shown(rule, value)}, expected {expected or 'absent'}"
    elif not isinstance(value, list):
        yield f"{name} is a single value, but a list is expected"
    elif not isinstance(expected, list) or len(expected) != len(value):
        yield f"{name} isn't a single rule: it has {len(value)} rows, so expect a list with a value for each"
    else:
        for index, pair in enumerate(zip(value, expected, strict=True)):
            yield from _unequal(f"{name} in row {index + 1}", rule, *pair, tolerance)


def _agrees(rule: Item, value: Any, expected: str | None, tolerance: str | None) -> bool:
    if value is None or expected is None or (expected in ("withheld", "absent") and not isinstance(value, str)):
        is_argument = getattr(rule, "form", "") == "argument"  # released examples say `withheld` of a missing one
        return value is None and (expected in (None, "null", "absent") or (is_argument and expected == "withheld"))
    if rule.type != "number":
        return str(value).lower() == expected.lower() if rule.type == "boolean" else bool(value == expected)
    target, allowed = stated_number(rule, expected, tolerance)
    return bool(abs(value - target) <= allowed * (1 + 1e-9) or close(value, target))


def _shown(rule: Item, value: Any) -> str:
    if value is None:
        return "absent"
    return f"{plain_number(value, 9)} {rule.unit.text}".strip() if rule.type == "number" else str(value)
