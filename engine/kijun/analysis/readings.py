"""A result under each other reading of its source, which shows what an ambiguity costs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from kijun.evaluate.answer import Answer
from kijun.language.errors import InputError


@dataclass(frozen=True)
class Alternative:
    """Where the inputs are refused under this option, `status` is `invalid`, `error` says why and no value stands."""

    reading: str
    option: str
    status: str
    values: Mapping[str, Any]
    error: str = ""


def alternative_readings(result: Answer) -> list[Alternative]:
    """One for each option that the result didn't use, with the other readings as they were."""
    method, trace = result.method, result.trace
    plan, found = method.evaluator.plan(result.values), []
    for reading, used in result.readings.items():
        for option in method.program.items[reading].options:
            if option == used:
                continue
            try:
                other = Answer(method, method.evaluator.run({**trace.given, reading: option}, plan, trace.files))
                found.append(Alternative(reading, option, other.status, other.values))
            except InputError as error:
                reasons = "; ".join(problem.message for problem in error.problems)
                found.append(Alternative(reading, option, "invalid", dict.fromkeys(result.values), reasons))
    return found
