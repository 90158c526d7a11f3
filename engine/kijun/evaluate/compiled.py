"""A method as the stages below the API see it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from kijun.backends.python.code import Code
from kijun.evaluate.run import Evaluator
from kijun.language.model import Program
from kijun.read.library import RuleFile


@dataclass(frozen=True, eq=False)
class Compiled:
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
