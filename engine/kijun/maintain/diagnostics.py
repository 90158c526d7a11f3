"""What the maintainers' tools report."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from kijun.language.errors import Problem
from kijun.text.speech import translated

Severity = Literal["fault", "warning", "not_proved", "waived"]
_PREFIXES = {"fault": "", "warning": "warning: ", "not_proved": "not proved: ", "waived": "waived: "}


@dataclass(frozen=True)
class Diagnostic:
    """Only a `fault` makes a command fail. `code` names its kind for programs."""

    severity: Severity
    code: str
    problem: Problem
    extra: Mapping[str, Any] = field(default_factory=dict, compare=False)
    """Further fields of its JSON."""

    def __str__(self) -> str:
        return self.problem.printed(translated(_PREFIXES[self.severity]))

    def to_dict(self) -> dict[str, Any]:
        return {"code": self.code, **self.problem.to_dict(), **self.extra}


def in_order(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Each once, by place, with the faults last, where a terminal shows them."""

    def position(found: Diagnostic) -> tuple[bool, str, int, int]:
        place = found.problem.place
        return found.severity == "fault", *((place.file, place.line, place.column) if place else ("", 0, 0))

    return sorted(dict.fromkeys(diagnostics), key=position)


def of_severity(diagnostics: Iterable[Diagnostic], severity: Severity) -> list[dict[str, Any]]:
    return [found.to_dict() for found in diagnostics if found.severity == severity]


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"
