"""A program with its compiled functions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from kijun.compile.peek import Peek, Term
from kijun.compile.runtime import NAMESPACE, Row, Stop
from kijun.compile.slots import CASE, UNCAPPED, WIDTH, slots_of
from kijun.language.model import Item, Program
from kijun.language.tree import Aggregate, Node

__all__ = ["CASE", "UNCAPPED", "Code"]


class Code:
    """`source` and `constants` are all that sympy is needed for: with them at hand, it isn't imported."""

    def __init__(self, program: Program, source: str | None = None, constants: Sequence[str] = ()) -> None:
        self.program, self.slots, self.constants = program, slots_of(program), list(constants)
        self.functions: list[Callable[[Row], Any]] = [_not_given] * (WIDTH * len(self.slots))
        self._keys = list(self.slots)
        self.source = self._generated(program.items) if source is None else source
        self._define(self.source)

    def __reduce__(self) -> tuple[Any, ...]:
        return Code, (self.program, self.source, self.constants)

    def patched(self, program: Program, keys: Iterable[str]) -> Code:
        """The code of a program that differs from this one only in the formulas of `keys`."""
        code = Code(program, "", self.constants)
        patch = code._generated(keys)
        code.functions, code.source = list(self.functions), f"{self.source}\n{patch}"
        code._define(patch)
        return code

    def item(self, slot: int) -> Item:
        return self.program.items[self._keys[slot // WIDTH]]

    def peek(self, node: Node, row: Row) -> Any:
        return Peek(self.program, self.slots).known(node, (row,))

    def peek_terms(self, aggregate: Aggregate, row: Row) -> list[Term]:
        return Peek(self.program, self.slots).known_terms(aggregate, (row,))

    def _generated(self, keys: Iterable[str]) -> str:
        from kijun.compile.generate import generate

        return generate(self.program, self.slots, self.constants, keys)

    def _define(self, source: str) -> None:
        space = {**NAMESPACE, **{f"k{index}": text for index, text in enumerate(self.constants)}}
        defined: dict[str, Any] = {}
        exec(compile(source, "<compiled rules>", "exec"), space, defined)
        for name, function in defined.items():
            self.functions[int(name[1:])] = function


def _not_given(row: Row) -> Any:
    raise Stop("not given")
