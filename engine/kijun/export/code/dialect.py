"""What the printer asks of a language. The defaults are those that the languages with braces share."""

from __future__ import annotations

import json
import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from kijun.export.code.arithmetic import COMPARISONS, Readable, Words
from kijun.export.code.layout import Runtime, indented, paragraph
from kijun.export.code.names import Names, spelt
from kijun.export.code.outline import Outline
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Check, Column, Input, Item
from kijun.lower.core import Expr


@dataclass
class Function:
    """An item's formula, or a part of it."""

    item: Item
    name: str
    caption: str
    lines: list[str]
    type: str
    kind: str = "kept"
    """`kept` once computed, `afresh` each time, running from the `previous` or the `next` row, or a `part`."""
    parameter: str = ""


class Dialect(Words, ABC):
    PRINTER: ClassVar[type[Readable]]
    RUNTIME: ClassVar[Runtime]
    KEYWORDS: ClassVar[re.Pattern[str]]
    """What no variable can be called."""
    MEMBERS: ClassVar[re.Pattern[str] | None] = None
    """What no value in a row can be called. With None, such names are in one scope with all others."""
    THIS, DOT, END, INDENT, NO_ROW = "this", ".", ";", "    ", "null"
    IF, ELSE, WHILE, OPEN, CLOSE = "if ({})", "} else {", "while ({})", " {", "}"
    EACH: ClassVar[tuple[str, str]]
    """The head of a loop of `row` over `rows`, forwards and backwards."""
    RAISES_BY_ITSELF = False
    """Whether the language stops at a division by zero, and at a function that overflows."""

    def __init__(self, outline: Outline, reserved: Iterable[str] = ()) -> None:
        self.outline, self.items, self.current = outline, outline.items, ""
        helpers = {
            *reserved,
            *self.RUNTIME.names,
            *COMPARISONS.values(),
            "settled",
            *(f"{name}_of" for name in FUNCTIONS),
        }
        self.scope = Names(lambda name: name in helpers or self.KEYWORDS.fullmatch(name), self.MEMBERS is None)
        self.names = self._named()
        self.classes: dict[str | None, str] = {None: "Case"}
        for table in outline.tables:
            words = spelt(table.key, self.scope.ascii).split("_")
            self.classes[table.key] = self.scope.take("".join(word[0].upper() + word[1:] for word in words) + "Row")
        self._printers = [self.PRINTER(self, tolerant) for tolerant in (False, True)]

    def _named(self) -> dict[str, str]:
        """A symbol that needs no respelling has the first claim to its name."""
        outline, scopes = self.outline, dict[str | None, Names]()
        ends = {key: item.name for key, item in self.items.items() if outline.is_end(item)}
        items = [item for key, item in self.items.items() if key not in ends]

        def scope(item: Item) -> Names:
            if self.MEMBERS is None or outline.is_constant(item.key):
                return self.scope
            names = scopes.setdefault(item.table, Names(self.MEMBERS.fullmatch, False))
            names.taken |= {name for key, name in ends.items() if self.items[key].table == item.table}
            return names

        counts = Counter((scope(item), item.name) for item in items if not isinstance(item, Check))

        def wish(item: Item) -> str:
            if isinstance(item, Input | Column) and counts[scope(item), item.name] == 1:
                return item.key if self.MEMBERS is None and item.name in scope(item) else item.name
            is_own = item.key in outline.gathered or (self.MEMBERS and isinstance(item, Input | Column))
            return item.name if is_own else item.key

        wishes = sorted(((wish(item), item) for item in items), key=lambda w: spelt(w[0], self.scope.ascii) != w[0])
        return ends | {item.key: scope(item).take(name) for name, item in wishes}

    def template(self, expr: Expr, tolerant: bool = False) -> str:
        return self._printers[tolerant].template(expr)

    def literal(self, value: Any, type: str) -> str:
        if value is None:
            return self.absent(type)
        if isinstance(value, bool):
            return self.TRUE if value else self.FALSE
        return self.string(value) if isinstance(value, str) else self.number(value)

    def string(self, text: str) -> str:
        """Safe in a web page's script too."""
        escaped = "".join(json.dumps(sign, ensure_ascii=not sign.isprintable())[1:-1] for sign in text)
        return '"' + re.sub("<(?=[/!])", r"\\u003c", escaped) + '"'

    def comment(self, *paragraphs: str, opening: str = "/*") -> list[str]:
        safe = (re.sub(r"(?<=\*)(?=/)|(?<=/)(?=\*)|(?<=\?)(?=\?)|(?<=<)(?=[/!])", " ", text) for text in paragraphs)
        lines = [line for text in safe for line in paragraph(text)]
        if len(lines) == 1:
            return [f"{opening} {lines[0]} */"]
        return [opening, *(f" * {line}".rstrip() for line in lines), " */"]

    def block(self, head: str, lines: Sequence[str], otherwise: Sequence[str] = ()) -> list[str]:
        others = [self.ELSE, *indented(otherwise, self.INDENT)] if otherwise else []
        return [head + self.OPEN, *indented(lines, self.INDENT), *others, *self.CLOSE]

    def when(self, test: str, lines: Sequence[str], otherwise: Sequence[str] = ()) -> list[str]:
        head = self.IF.format(test)
        if self.CLOSE and len(lines) == 1 and not otherwise and len(head + lines[0]) < 100:
            return [f"{head} {lines[0]}"]
        return self.block(head, lines, otherwise)

    def call(self, name: str, *arguments: str) -> str:
        return f"{name}({', '.join(arguments)})"

    def stopping(self, name: str, *arguments: str) -> str:
        """The call of a helper that may stop the current rule."""
        return self.call(name, *arguments)

    def listed(self, texts: Iterable[str]) -> str:
        return f"[{', '.join(texts)}]"

    def outputs(self, names: Iterable[str]) -> str:
        return self.listed(self.string(name) for name in self.outline.outputs if name in names)

    def root(self, table: str | None) -> str:
        """The row that has the single values, from a function of this table."""
        return self.THIS if table is None else f"{self.THIS}.root"

    def link(self, row: str, name: str) -> str:
        return f"{row}{self.DOT}{name}"

    def read(self, row: str, item: Item) -> str:
        return f"{row}.{self.names[item.key]}"

    def field(self, item: Item) -> str:
        """Where an input's value is stored."""
        return self.read(self.THIS, item)

    def part(self, name: str) -> str:
        """The call of a function that is a part of the current one."""
        return f"{self.THIS}.{name}()"

    def absent(self, type: str) -> str:
        return self.NO_ROW

    def is_given(self, text: str, type: str, wanted: bool = True) -> str:
        return f"{text} {self.DIFFERENT if wanted else self.SAME} {self.NO_ROW}"

    def same_text(self, a: str, b: str, wanted: bool) -> str:
        return f"{a} {self.SAME if wanted else self.DIFFERENT} {b}"

    def discard(self, text: str, row: str = "", item: Item | None = None) -> str:
        """The statement that evaluates something, and may stop."""
        return f"{text}{self.END}"

    def label(self, row: str, item: Item) -> list[str]:
        """The arguments by which a message names a value: its key, and for a cell of an input its row."""
        is_cell = item.table and self.outline.program.table(item.table).form == "input"
        return [self.string(item.key), *([self.link(row, "entry")] if is_cell else [])]

    @abstractmethod
    def need(self, row: str, item: Item) -> str:
        """An optional value, which stops if it is absent."""

    @abstractmethod
    def stop(self, helper: str, *arguments: str) -> str:
        """The statement for a `fault` of the current rule, a `refusal`, or an input that is `invalid`."""

    @abstractmethod
    def declare(self, name: str, type: str, value: str, changes: bool) -> str: ...

    @abstractmethod
    def constant(self, name: str, type: str, value: str | list[str]) -> str: ...

    @abstractmethod
    def helper(self, name: str, parameters: Sequence[str], type: str, lines: list[str], stops: bool) -> list[str]:
        """The definition of a function of numbers."""

    @abstractmethod
    def add(self, rows: str, row: str) -> str:
        """The statement that puts a row at the end of a list."""

    @abstractmethod
    def new_row(self, table: str, source: str, part: str) -> str: ...

    @abstractmethod
    def sort(self, rows: str, by: Item) -> str: ...

    @abstractmethod
    def solve(self, name: str, *arguments: str) -> str:
        """The root of the equation whose parts are `name__assume`, `name__left` and `name__right`."""

    @abstractmethod
    def known_rows(self, row: str, table: Item) -> str:
        """A table's rows, or none if they haven't been made."""

    @abstractmethod
    def forget(self, row: str, item: Item) -> str: ...

    @abstractmethod
    def assume(self, item: Item, value: str) -> str:
        """The statement that keeps a value as the item's."""

    @abstractmethod
    def given(self, item: Item) -> str:
        """An input as the caller gave it."""

    def clip(self, declare: Callable[..., str], table: str, source: str, start: str, end: str, *how: str) -> str:
        """`declare` is the printer's `variable`."""
        return self.call("clip", self.classes[table], self.THIS, source, start, end, *how)

    def read_rows(self, table: Item) -> str:
        return self.call("read_rows", self.classes[table.key], self.THIS, self.given(table), self.string(table.key))
