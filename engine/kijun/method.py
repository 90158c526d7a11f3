"""A checked, compiled method."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from kijun.compile.code import Code
from kijun.errors import Problem, UnknownName, did_you_mean
from kijun.evaluate.run import Evaluator
from kijun.parse.model import Program
from kijun.read.library import RuleFile
from kijun.result import Result


@dataclass(frozen=True, eq=False)
class Method:
    """Made by `kijun.load`. `code`, `program`, `files` and `evaluator` are Kijun's own, and may change."""

    code: Code = field(repr=False)
    files: tuple[RuleFile, ...] = field(default=(), repr=False)
    """The rule files that it was built from, its own last."""

    @property
    def program(self) -> Program:
        return self.code.program

    @property
    def id(self) -> str:
        return self.program.id

    @property
    def edition(self) -> str:
        return self.program.edition

    @cached_property
    def fingerprint(self) -> str:
        """A hash of the rules that ignores comments, layout and wording."""
        from kijun.check.fingerprint import fingerprint

        return fingerprint(self.program)

    @cached_property
    def evaluator(self) -> Evaluator:
        return Evaluator(self.code)

    def evaluate(self, inputs: Mapping[str, Any], outputs: Iterable[str] | None = None) -> Result:
        """A quantity is a text with its unit, or a pint quantity. Naming `outputs` needs only their inputs."""
        evaluator = self.evaluator
        return Result(self, evaluator.evaluate(inputs, evaluator.plan(outputs)))

    def expression(self, name: str) -> Any:
        """A rule as sympy, in terms of the inputs, with magnitudes in the declared units."""
        from kijun.compile.expression import expression

        rules = [rule.key for rule in self.program.rules]
        if name not in rules:
            raise UnknownName(Problem(f"{self.id} has no rule {name}", hint=did_you_mean(name, rules)))
        return expression(self.program, name)

    def __reduce__(self) -> tuple[Any, ...]:
        return Method, (self.code, self.files)

    def __repr__(self) -> str:
        return f"<Method {self.id}{f'@{self.edition}' if self.edition else ''}>"
