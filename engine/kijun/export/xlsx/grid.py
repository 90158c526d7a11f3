"""The cells of a workbook before they have a place on any sheet: columns of formulas, in blocks of rows.

A formula is Excel's own text, with a mark for each reference, so that one text serves a whole column.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from kijun.language.errors import InputError, Problem
from kijun.language.model import Item

REFERENCE = re.compile("\x01([0-9]+)(.?)\x02")
POSITION = "\x03"
"""The number of the row within its block."""
TEXT = re.compile('"(?:[^"]|"")*"')
BLANK = '""'
REFUSED, NO_VALUE, OUT_OF_DOMAIN, UNCOVERED = "NA()", "#VALUE!", "#NUM!", "#NULL!"
"""A stop is an error value, which spreads as a stop does. Only a refusal is #N/A."""
MOST_CELLS = 1_000_000
_LONG, _DEEP, _ADDRESS = 3000, 24, 30
"""Two such parts still fit Excel's 8,192 characters and 64 levels."""


class Formula(str):
    """Any other text in a cell is only ever text."""

    __slots__ = ()


@dataclass(eq=False)
class Space:
    """A block of `block` rows for each row of `outer`. The one row of single values has no outer."""

    outer: Space | None
    block: int
    owner: Item | None = None
    columns: list[Column] = field(default_factory=list)
    number: Column | None = None
    """Each row's number, which is blank while the row is spare."""

    def __post_init__(self) -> None:
        self.size: int = self.block * (self.outer.size if self.outer else 1)

    @property
    def no(self) -> str:
        return self.number.here if self.number else "1"

    def row_of(self, other: Space, row: int) -> int:
        """The row of an outer space that one of this space's rows is for."""
        if other is self or other.outer is None:
            return row if other is self else 0
        assert self.outer is not None
        return self.outer.row_of(other, row // self.block)


@dataclass(eq=False)
class Column:
    id: int
    space: Space
    owner: Item | None
    role: str
    """`value` for the owner's own; else a key of the words that say what it does for the owner."""
    cells: Sequence[Any] = ()
    """They repeat down the column: one for all rows, or one for each row of a block."""

    def _mark(self, kind: str) -> str:
        return f"\x01{self.id}{kind}\x02"

    here = property(lambda self: self._mark(""))
    above = property(lambda self: self._mark("<"))
    below = property(lambda self: self._mark(">"))
    block = property(lambda self: self._mark(":"))
    so_far = property(lambda self: self._mark("^"))
    whole = property(lambda self: self._mark("*"))

    def cell(self, row: int) -> Any:
        return self.cells[row % len(self.cells)]

    def rows(self, kind: str, space: Space, row: int) -> int | range | None:
        """What a mark means in a row of a space. None is beyond the block, and reads as blank."""
        own, size = self.space, self.space.block
        if kind == "*":
            return range(own.size)
        if kind == ":":
            start = space.row_of(own.outer or own, row) * size
            return range(start, start + size)
        row = space.row_of(own, row)
        if kind == "^":
            return range(row - row % size, row + 1)
        step = {"": 0, "<": -1, ">": 1}[kind]
        return row + step if 0 <= row % size + step < size else None


class Grid:
    def __init__(self) -> None:
        self.root = Space(None, 1)
        self.spaces, self.columns = [self.root], list[Column]()
        self._held: dict[tuple[Space, tuple[str, ...]], Column] = {}
        self._count = 0

    def space(self, outer: Space, block: int, owner: Item, condition: str = "") -> Space:
        """Its rows are spare where the outer row is, or the condition fails."""
        self.spaces.append(space := Space(outer, max(block, 1), owner))
        number = when(condition, POSITION, BLANK) if condition else POSITION
        space.number = self.column(space, owner, "number", [Formula(_while_used(outer, number))])
        return space

    def column(self, space: Space, owner: Item | None, role: str, cells: Sequence[Any] = ()) -> Column:
        self._count += space.size
        if self._count > MOST_CELLS:
            raise refusal(owner, f"its rows take the workbook past {MOST_CELLS:,} cells")
        column = Column(len(self.columns), space, owner, role, cells)
        self.columns.append(column)
        space.columns.append(column)
        return column

    def fill(self, column: Column, *formulas: str) -> Column:
        column.cells = [Formula(_while_used(column.space, formula)) for formula in formulas]
        return column

    def held(self, space: Space, owner: Item | None, role: str, *formulas: str) -> Column:
        """A column with these formulas, which is made only once."""
        if (space, formulas) not in self._held:
            self._held[space, formulas] = self.fill(self.column(space, owner, role), *formulas)
        return self._held[space, formulas]

    def fitted(self, space: Space, owner: Item | None, formula: str) -> str:
        """The formula, or where it is growing too long or too deep, a cell that holds it."""
        is_small = length(formula) < _LONG and depth(formula) < _DEEP
        return formula if is_small else self.held(space, owner, "part", formula).here

    def chain(self, space: Space, owner: Item | None, branches: Iterable[tuple[str, str]], otherwise: str) -> str:
        for condition, value in reversed(list(branches)):
            otherwise = self.fitted(space, owner, when(condition, value, otherwise))
        return otherwise

    def joined(self, space: Space, owner: Item | None, function: str, parts: Iterable[str]) -> str:
        """AND or OR of any number of parts, all of which are evaluated."""
        neutral = "TRUE" if function == "AND" else "FALSE"
        found = [part for part in dict.fromkeys(parts) if part != neutral]
        while len(found) > 1:
            count = 40 if length("".join(found[:40])) < _LONG else 2
            runs = [found[start : start + count] for start in range(0, len(found), count)]
            found = [self.fitted(space, owner, f"{function}({','.join(run)})") for run in runs]
        return found[0] if found else neutral


def when(condition: str, value: str, otherwise: str) -> str:
    if condition in ("TRUE", "FALSE"):
        return value if condition == "TRUE" else otherwise
    return f"IF({condition},{value},{otherwise})"


def unless_blank(cell: str, value: str, otherwise: str = BLANK) -> str:
    return otherwise if cell == BLANK else f"IF({cell}={BLANK},{otherwise},{value})"


def _while_used(space: Space, formula: str) -> str:
    return unless_blank(space.no, formula) if space.number else formula


def length(formula: str) -> int:
    return len(formula) + _ADDRESS * formula.count("\x01")


def depth(formula: str) -> int:
    level = deepest = 0
    for bracket in re.findall("[()]", TEXT.sub("", formula)):
        level += 1 if bracket == "(" else -1
        deepest = max(deepest, level)
    return deepest


def refusal(item: Item | None, reason: str) -> InputError:
    name, place = (item.name, item.about.place) if item else ("the method", None)
    return InputError(Problem(f"a workbook can't hold {name}: {reason}", place, "export it to js, c or python"))
