"""What is wrong with the typed values, if anything. Validation alone wouldn't do, since pasting passes it by."""

from __future__ import annotations

from collections.abc import Iterable

from kijun.evaluate.inputs import is_required
from kijun.explain.typeset import SIGNS, Typesetter
from kijun.export.xlsx.arithmetic import filled, literal, template
from kijun.export.xlsx.book import Book
from kijun.export.xlsx.forms import Scope
from kijun.export.xlsx.grid import BLANK, Column, Formula, Space, unless_blank, when
from kijun.export.xlsx.roots import holds
from kijun.language.model import Input, Item, Table
from kijun.language.tolerance import PARTS
from kijun.lower.core import operand
from kijun.lower.floats import tolerant


def range_of(item: Input) -> str:
    return ", ".join(f"{SIGNS.get(sign, sign)} {bound:.10g}" for sign, bound in item.bounds)


def is_allowed(item: Input, cell: str) -> list[str]:
    """The conditions of its bounds."""
    import sympy

    tests = (sympy.Rel(operand(0), sympy.Rational(repr(bound)), sign) for sign, bound in item.bounds)
    return [filled(template(tolerant(test)), [cell]) for test in tests]


def first_text(book: Book, space: Space, owner: Item | None, texts: Iterable[str]) -> str:
    """The first that isn't blank."""
    *first, last = [*texts] or [BLANK]
    return book.grid.chain(space, owner, [(f"{text}<>{BLANK}", text) for text in first], last)


def first_in_rows(scope: Scope, text: str) -> str:
    """The first of the rows' texts that isn't blank."""
    if scope.space.number is None:
        return text
    found = scope.running("message", None, -1, lambda before: unless_blank(before, before, text))
    last = f"MAX({scope.space.number.whole})"
    return when(f"{last}>0", f"INDEX({found.whole},{last})", BLANK)


class Entries:
    def __init__(self, book: Book, typeset: Typesetter) -> None:
        self.book, self.grid, self.typeset, self.words = book, book.grid, typeset, typeset.words
        self.problems: dict[str, Column] = {}
        """Beside each single input, and each row of an input table."""
        self.options: dict[str, Column] = {}
        self.beneath: dict[str, Column] = {}
        """By table: whether anything is typed under its last row. Only the sheet knows where that is."""
        messages = [text for key in list(book.tables) for text in self._layout(book.program.table(key))]
        for item in (item for item in book.program.inputs if item.key in book.plan.needed):
            messages.append(self._table(item) if isinstance(item, Table) else self._single(item))
        self.message = self.grid.held(self.grid.root, None, "message", first_text(book, self.grid.root, None, messages))

    def _said(self, owner: Item, text: str) -> str:
        return str(self.grid.held(self.grid.root, owner, "message", text).here)

    def _named(self, item: Item) -> str:
        title = self.typeset.title(item)
        return title if title == item.name else f"{title} ({item.name})"

    def _layout(self, table: Table) -> Iterable[str]:
        book, title, space = self.book, self.typeset.title(table), self.book.tables[table.key].space
        assert space.number
        changed, outgrown = [f"ROWS({space.number.whole})<>{space.size}"], book.outgrown.get(table.key, "FALSE")
        if table.form == "input":
            stay = [f"ROW({book.entries[item.key].here})=ROW()" for item in book.program.columns(table.key)]
            moved = Formula(when(self.grid.joined(space, table, "AND", stay), "0", "1"))
            changed.append(f"SUM({self.grid.column(space, table, 'problem', [moved]).whole})>0")
            self.beneath[table.key] = self.grid.column(self.grid.root, table, "count", [0])
            outgrown = f"{self.beneath[table.key].here}>0"
        is_changed = f"IFERROR({self.grid.joined(self.grid.root, table, 'OR', changed)},TRUE)"
        full = when(outgrown, literal(self.words["outgrown"].format(title)), BLANK)
        yield self._said(table, when(is_changed, literal(self.words["moved"].format(title)), full))

    def _single(self, item: Input) -> str:
        problem = self.problems[item.key] = self.book.scope(item).column("problem", self._problem(item))
        return self._said(item, unless_blank(problem.here, f"{literal(self._named(item) + ': ')}&{problem.here}"))

    def _table(self, table: Table) -> str:
        scope, texts = self.book.scope(table, table.key), []
        for item in self.book.program.columns(table.key):
            found = self.book.scope(item).held(self._problem(item), "problem")
            texts.append(
                self.book.scope(item).held(unless_blank(found, f"{literal(item.name + ': ')}&{found}"), "message")
            )
        problem = self.grid.column(scope.space, table, "problem")
        self.problems[table.key] = self.grid.fill(problem, first_text(self.book, scope.space, table, texts))
        before, after = self.words["in_row"].split("{}")
        placed = f"{literal(self.typeset.title(table) + before)}&{scope.space.no}&{literal(after)}&{problem.here}"
        rows = first_in_rows(scope, unless_blank(problem.here, placed))
        missing = literal(f"{self._named(table)}: {self.words['missing']}")
        is_given = self.book.rows(table.key).given if is_required(table) else "TRUE"
        return self._said(table, f"IFERROR({when(is_given, rows, missing)},{missing})")

    def _problem(self, item: Input) -> str:
        book, cell, said = self.book, self.book.entries[item.key].here, {k: literal(v) for k, v in self.words.items()}
        space, tests = book.entries[item.key].space, []
        if item.type == "number":
            within = self.grid.joined(space, item, "AND", is_allowed(item, cell))
            tests = [(f"ISNUMBER({cell})", said["not_number"])]
            tests += [(within, literal(self.words["not_within"].format(range_of(item))))]
            tests += [(f"ABS({cell}-INT({cell}+0.5))<=ABS({cell})/{PARTS}", said["not_whole"])] * item.integer
            if item.name == "bottom" and item.table and book.program.table(item.table).intervals:
                tests += [(holds(cell, ">", book.column(f"{item.table}.top").here), said["not_beyond"])]
        elif item.type == "boolean":
            tests = [(f"OR({cell}=TRUE,{cell}=FALSE)", said["not_truth"])]
        elif item.type == "choice":
            listed = self.grid.space(self.grid.root, len(item.options), item)
            self.options[item.key] = options = self.grid.column(listed, item, "options", list(item.options))
            tests = [(f"SUMPRODUCT(1*EXACT({options.whole},{cell}))>0", said["not_option"])]
        text = BLANK
        for test, message in reversed(tests):
            text = when(test, text, message)
        # A single input is filled with its default, so a blank there is a slip.
        may_lack = not is_required(item) if item.table else item.optional
        return f"IFERROR({unless_blank(cell, text, BLANK if may_lack else said['missing'])},{said['unreadable']})"
