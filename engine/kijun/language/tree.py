"""A formula as written. The check stage fills in `type`, `unit` and each name's `key`."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar

from kijun.language.errors import Place, Problem
from kijun.language.functions import FUNCTIONS
from kijun.language.units import ONE, Unit


@dataclass(frozen=True, kw_only=True)
class Node:
    place: Place | None = field(default=None, compare=False, repr=False)
    type: str = "number"
    """`number`, `boolean`, `choice` or `text`."""
    unit: Unit = ONE
    """The unit of this node's magnitude. An operand may be in another unit of the same dimension."""

    branches: ClassVar[tuple[str, ...]] = ()

    def children(self) -> Iterator[Node]:
        for name in self.branches:
            branch = getattr(self, name)
            if isinstance(branch, tuple):
                yield from branch
            elif branch is not None:
                yield branch

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children() if self.branches else ():
            yield from child.walk()

    def map(self, change: Callable[[Node], Node]) -> Node:
        """A copy with `change` applied to each direct child."""
        changed: dict[str, Any] = {}
        for name in self.branches:
            branch = getattr(self, name)
            changed[name] = tuple(map(change, branch)) if isinstance(branch, tuple) else branch and change(branch)
        return replace(self, **changed) if changed else self


@dataclass(frozen=True)
class Number(Node):
    value: Fraction
    text: str
    """The digits as written, without the unit: `8.0`, or `10/3` for a `value`."""


@dataclass(frozen=True)
class Pi(Node):
    pass


@dataclass(frozen=True)
class Truth(Node):
    value: bool


@dataclass(frozen=True)
class Word(Node):
    """An option of a choice."""

    text: str


@dataclass(frozen=True)
class Name(Node):
    name: str
    key: str = ""
    """The input, column, rule or table in `Program.items`."""
    frame: int = 0
    """Whose row it is read from: 0 for the formula's own, n for the nth enclosing aggregate's."""
    read_in: Unit | None = None
    """In an empirical formula: the unit in which it is read as a pure number."""


@dataclass(frozen=True)
class Group(Node):
    """Brackets that the author wrote."""

    inner: Node
    branches = ("inner",)


@dataclass(frozen=True)
class Unary(Node):
    operator: str
    """`-` or `not`."""
    operand: Node
    branches = ("operand",)


@dataclass(frozen=True)
class Binary(Node):
    operator: str
    """One of `+ - * / ^`."""
    left: Node
    right: Node
    branches = ("left", "right")


@dataclass(frozen=True)
class Compare(Node):
    operators: tuple[str, ...]
    """Each of `< <= > >= == !=`."""
    operands: tuple[Node, ...]
    branches = ("operands",)

    @cached_property
    def balanced(self) -> Compare:
        """`a - b < 0` as `a < b`, since a relative tolerance means nothing at zero."""
        if len(self.operands) == 2:
            for order in (1, -1):
                side, other = self.operands[::order]
                while isinstance(side, Group):
                    side = side.inner
                if isinstance(other, Number) and not other.value and isinstance(side, Binary) and side.operator in "+-":
                    moved = side.right if side.operator == "-" else Unary("-", side.right, unit=side.right.unit)
                    return replace(self, operands=(side.left, moved)[::order])
        return self


@dataclass(frozen=True)
class Member(Node):
    subject: Node
    options: tuple[Node, ...]
    branches = ("subject", "options")


@dataclass(frozen=True)
class Logic(Node):
    operator: str
    """`and` or `or`; evaluated left to right, and no further than needed."""
    operands: tuple[Node, ...]
    branches = ("operands",)


@dataclass(frozen=True)
class Call(Node):
    function: str
    arguments: tuple[Node, ...]
    branches = ("arguments",)

    @property
    def argument_unit(self) -> Unit:
        """The unit in which the function takes its arguments."""
        function = FUNCTIONS[self.function]
        if function.takes_with(len(self.arguments)) != "alike":
            return ONE
        return self.unit ** Fraction(2) if function.gives == "root" else self.arguments[0].unit


@dataclass(frozen=True)
class Given(Node):
    subject: Name
    branches = ("subject",)


@dataclass(frozen=True)
class Neighbour(Node):
    """`subject` in the nearest earlier or later row that has it, else `fallback`."""

    direction: str
    """`previous` or `next`."""
    subject: Name
    fallback: Node
    branches = ("subject", "fallback")


@dataclass(frozen=True)
class Entry(Node):
    """A look-up's cell, until its `key` is resolved: the option `text`, or else the `test` that it parses as."""

    text: str
    key: Node
    test: Node | None
    faults: tuple[Problem, ...] = ()
    branches = ("key", "test")


@dataclass(frozen=True)
class Aggregate(Node):
    """`function(body over table by weight where condition else fallback)`. The fallback is read outside the rows.

    `table[key].column` is held as `first(column over table where its key column == key)`, and is `keyed`.
    """

    function: str
    table: str
    body: Node | None
    weight: Node | None = None
    condition: Node | None = None
    fallback: Node | None = None
    keyed: bool = False
    branches = ("body", "weight", "condition", "fallback")


AGGREGATES = ("sum", "mean", "min", "max", "first", "last", "any", "all", "count", "argmin", "argmax")
