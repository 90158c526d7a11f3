"""The `--vary` option of `sweep` and `solve`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from kijun.api.method import Method
from kijun.language.errors import InputError, Problem
from kijun.read.quantities import BadValue
from kijun.studies.addresses import Address, address, refused
from kijun.studies.sizing.steps import step_of, steps

_DEFAULT_STEPS = 50


def split(method: Method, argument: str, settings: Iterable[str]) -> tuple[Address, str]:
    """`settings` are the command's `name=value` arguments."""
    name, equals, text = (part.strip() for part in argument.partition("="))
    if not (name and equals and text):
        hint = "write NAME=FROM:TO or NAME=FROM:TO:STEP, with units: depth=10m:20m:0.5m"
        raise InputError(Problem(f"--vary {argument} gives no values", hint=hint))
    for setting in settings:
        if setting.partition("=")[0].strip() == name:
            raise InputError(
                Problem(f"{name} is set by both {setting} and --vary", hint="keep one of them", field=name)
            )
    return address(method.evaluator.binder, name), text


def span(at: Address, text: str) -> tuple[float, float, float | None]:
    """The ends and the step of `FROM:TO[:STEP]`."""
    parts = [part.strip() for part in text.split(":")]
    if len(parts) not in (2, 3) or at.item.type != "number":
        hint = "write FROM:TO or FROM:TO:STEP" if at.item.type == "number" else "only a number has a range"
        raise InputError(Problem(f"{text} isn't a range of {at.text}", hint=hint, field=at.text))
    low, high = at.value(parts[0]), at.value(parts[1])
    step = step_of(at, parts[2], f"the step of {at.text}") if len(parts) == 3 else None
    if low > high:
        raise refused(at.text, BadValue("the range runs backwards", "give the lesser end first"))
    return low, high, step


def values(at: Address, text: str) -> list[Any]:
    """Those of a range, or of a list with commas."""
    if ":" not in text or at.item.type != "number":
        return [part.strip() for part in text.split(",")]
    low, high, step = span(at, text)
    step = step or (1.0 if at.item.integer or low == high else float(f"{(high - low) / _DEFAULT_STEPS:.13g}"))
    return steps(low, high, step)
