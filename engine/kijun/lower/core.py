"""The core: the few forms to which every rule, column, table and check is lowered.

A core node has no units, caps, look-ups or tolerance of its own. Evaluating one in some rows gives a number, a truth,
an option, rows, or None for a value that is absent; or it stops. Its parts are evaluated in the order of its fields.
The rows in view are its frames: frame 0 is the row that it is for, and each enclosing `Fold` adds one.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from functools import cache
from typing import Any

from kijun.language import tree

Expr = Any
"""A sympy expression. In a `Formula` its symbols are `operand(0)`, `operand(1)` and so on."""


@cache
def operand(index: int) -> Expr:
    import sympy

    return sympy.Symbol(f"x{index:03}")  # sympy sorts by name, which keeps the written order


@dataclass(frozen=True)
class Node:
    def children(self) -> Iterator[Node]:
        def within(part: Any) -> Iterator[Node]:
            if isinstance(part, Node):
                yield part
            elif isinstance(part, tuple):
                yield from (node for inner in part for node in within(inner))

        return within(tuple(getattr(self, each.name) for each in fields(self)))

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children():
            yield from child.walk()


@dataclass(frozen=True)
class Constant(Node):
    value: Expr | bool | str | None
    """An exact sympy number, a truth, an option, or None for absent."""


@dataclass(frozen=True)
class Read(Node):
    """An item's value. It stops where the item does, or is absent."""

    key: str
    frame: int
    path: tuple[str, ...]
    """The links from that frame's row to the row that holds the item: `parent`, `source` or `root`."""


@dataclass(frozen=True)
class Given(Node):
    """Whether the item isn't absent."""

    read: Read


@dataclass(frozen=True)
class Guard:
    """A formula stops, for the `reason`, unless this condition on its operands holds."""

    reason: str
    """`division`, `domain` or `crossed`."""
    exact: Expr
    floats: Expr
    written: tree.Node | None = field(default=None, compare=False)
    """The divisor or the argument as written, for messages."""


@dataclass(frozen=True)
class Formula(Node):
    """Arithmetic, a function or a comparison. Every operand is evaluated, then every guard, then the expression."""

    operands: tuple[Node, ...]
    exact: Expr
    """What it means on paper, for proofs and derivatives."""
    floats: Expr
    """What gives that from rounded operands: the same, with the tolerance in it."""
    guards: tuple[Guard, ...] = ()
    function: str = ""
    """Its name in the table of functions, where it is one function of its operands."""
    finite: bool = False
    """It stops, for `overflow`, where floats can't hold its value."""


@dataclass(frozen=True)
class Logic(Node):
    operator: str
    """`and` or `or`, evaluated no further than is needed."""
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Choose(Node):
    """The value of the first branch whose condition holds."""

    branches: tuple[tuple[Node, Node], ...]
    otherwise: Node


@dataclass(frozen=True)
class Stop(Node):
    reason: str
    """`refused` withholds the outputs that need it. The others are errors: `no case`, `empty`, `no key`, `overflow`."""
    case: int = 0
    """For a refusal: the argument of `Rule.refusal`, which says why."""


@dataclass(frozen=True)
class Noted(Node):
    """`inner`, with a note for the trace: that it is the rule's `case`, or with none, its value before any bound."""

    inner: Node
    case: int | None = None


@dataclass(frozen=True)
class Rows(Node):
    """The rows of the last of `tables`, each of which is the parent of the next, under the row that `path` leads to."""

    tables: tuple[str, ...]
    frame: int
    path: tuple[str, ...]


@dataclass(frozen=True)
class Fold(Node):
    """One value from the rows in which `where` holds. `where`, `value` and `by` see each row as one more frame.

    `sum` adds the values in order. `mean` is the sum of value × `by` over the sum of `by`. `min` and `max` give the
    least or the greatest value; or with `by`, the value in the first row whose `by` is least or greatest (see
    `floats.BEATS`), and it is read in that row alone. `first` and `last` read no further than the answer's row.
    """

    kind: str
    rows: Rows
    where: Node
    value: Node
    by: Node | None
    otherwise: Node
    """The answer where no row counts, or a mean's weights come to 0. A sum of no rows is 0."""
    cancels: bool = False
    """Terms may differ in sign, so each sum is 0 where it `is_rounding` beside the sum of its negative terms."""
    written: tree.Node | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Nearest(Node):
    """The item in the nearest row that has it, among those before (`step` is -1) or after (1) the row that is read.

    A running value reads its own item so. Its rows are then evaluated one after another, from that side.
    """

    read: Read
    step: int
    otherwise: Node


@dataclass(frozen=True)
class Solve(Node):
    """The item's one value from `low` to `high` at which the sides are equal, found as in `language.roots`.

    It is always an item's whole node. For each value that is tried, the items of `trial` are evaluated anew, in the
    item's own row and the rows under it. None of them is an equation. Where there is no such value it is `refused`.
    """

    low: Node
    high: Node
    left: Node
    right: Node
    trial: tuple[str, ...]


@dataclass(frozen=True)
class Clip(Node):
    """A row for each piece of `source` between `start` and `end`, in order of depth; none unless `when` holds.

    A piece that is thinner than the tolerance is left out. Unless `partial`, it stops where the pieces leave a gap.
    """

    when: Node
    source: Rows
    start: Node
    end: Node
    partial: bool


@dataclass(frozen=True)
class Build(Node):
    """For each part, one row, or one for each of its source's rows, where its condition holds; none unless `when`.

    A part's condition sees its source's row as frame 1.
    """

    when: Node
    parts: tuple[tuple[Rows | None, Node], ...]
    order_by: str | None
    """The key of the column that they are sorted by, stably."""
    shown: tuple[str, ...]
    """The keys of the columns that are evaluated as the rows are made, since people know a row by them."""

    @property
    def is_plain(self) -> bool:
        """Whether each part makes exactly one row, as in a table of data."""
        return all(source is None and is_true(when) for source, when in self.parts)


@dataclass(frozen=True)
class Cells(Node):
    """A column of a derived table: the cell of the part that made the row. A clip has one part.

    Each cell sees the row's parent as frame 0, and the row that it was made from, if any, as frame 1.
    """

    cells: tuple[Node, ...]
    sources: tuple[str | None, ...]
    """The table that each part makes its rows from."""


TRUE, FALSE, ABSENT = Constant(True), Constant(False), Constant(None)


def is_true(node: Node) -> bool:
    return isinstance(node, Constant) and node.value is True


def running_step(node: Node, key: str) -> int:
    """-1 or 1 if the item of this key and node reads its own value in the rows before or after; else 0."""
    return next((part.step for part in node.walk() if isinstance(part, Nearest) and part.read.key == key), 0)
