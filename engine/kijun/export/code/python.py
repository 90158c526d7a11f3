"""A Python module that imports only `math`, and its test."""

from __future__ import annotations

import keyword
import re
from collections.abc import Iterable, Sequence
from pathlib import PurePath

from sympy.printing.pycode import PythonCodePrinter

from kijun.export.code.arithmetic import Readable
from kijun.export.code.definitions import Definitions
from kijun.export.code.dialect import Function
from kijun.export.code.examples import EXPLANATION, Trial, trials
from kijun.export.code.layout import Runtime, document, indented, paragraph, resource
from kijun.export.code.outline import Outline
from kijun.export.code.scripts import Script
from kijun.export.order import Order
from kijun.language.model import Item, Table
from kijun.lower.core import Expr

_BUILT_IN = """abs any bool dict enumerate float getattr hasattr isinstance len list map max min property range repr
reversed round set sorted str super tuple type vars zip ArithmeticError Exception OverflowError ValueError
ZeroDivisionError"""
_DECORATORS = {"kept": "rule", "afresh": "rule", "previous": "running_down", "next": "running_up"}


class _Printer(Readable, PythonCodePrinter):  # type: ignore[misc]
    def _print(self, expr: Expr, **options: object) -> str:
        text = super()._print(expr, **options)
        return f"float({text})" if type(expr).__name__ in ("floor", "ceiling") else text


class Python(Script):
    PRINTER, RUNTIME = _Printer, Runtime("helpers.py.in", "#.*")
    RUNTIME.unread = re.compile(f'"""(?s:.*?)"""|{RUNTIME.unread.pattern}')
    KEYWORDS = re.compile(
        "|".join(
            [*keyword.kwlist, *_BUILT_IN.split(), "math|self|Case|CHECKS|FINDINGS|METHOD|OUTPUTS|given|guess|root|row"]
        )
    )
    MEMBERS = re.compile(
        "|".join([*keyword.kwlist, *_DECORATORS.values(), "root|parent|source|entry|previous|next|wanted"])
    )
    TRUE, FALSE, AND, OR, NOT, EITHER = "True", "False", "and", "or", "not ", "{yes} if {test} else {no}"
    PI, LEAST, GREATEST, THIS, END, NO_ROW = "math.pi", "min", "max", "self", "", "None"
    IF, ELSE, WHILE, OPEN, CLOSE = "if {}", "else:", "while {}", ":", ""
    EACH, ARROW = ("for {row} in {rows}", "for {row} in reversed({rows})"), "lambda {row}: {value}"
    RAISES_BY_ITSELF = True

    def key(self, name: str) -> str:
        return self.string(name)

    def string(self, text: str) -> str:
        escaped = (sign if sign.isprintable() and sign != "\\" else ascii(sign)[1:-1] for sign in text)
        return '"' + "".join(escaped).replace('"', '\\"') + '"'

    def comment(self, *paragraphs: str, opening: str = "") -> list[str]:
        return [f"# {line}".rstrip() for text in paragraphs for line in paragraph(text)]

    def is_given(self, text: str, type: str, wanted: bool = True) -> str:
        return f"{text} is {'not ' * wanted}None"

    def need(self, row: str, item: Item) -> str:
        return self.call("need", self.read(row, item), *self.label(row, item))

    def stop(self, helper: str, *arguments: str) -> str:
        return f"raise {self.call('Fault' if helper == 'fault' else 'Stop', *arguments)}"

    def discard(self, text: str, row: str = "", item: Item | None = None) -> str:
        return f"_ = {text}"

    def declare(self, name: str, type: str, value: str, changes: bool) -> str:
        return f"{name} = {value}"

    def constant(self, name: str, type: str, value: str | list[str]) -> str:
        return f"{name} = {value if isinstance(value, str) else self.listed(value)}"

    def helper(self, name: str, parameters: Sequence[str], type: str, lines: list[str], stops: bool) -> list[str]:
        return self.block(f"def {self.call(name, *parameters)}", lines)

    def add(self, rows: str, row: str) -> str:
        return f"{rows}.append({row})"

    def sort(self, rows: str, by: Item) -> str:
        return f"{rows}.sort(key=lambda row: {self.read('row', by)})"

    def solve(self, name: str, *arguments: str) -> str:
        return self.call("solve", *(f"self.{name}__{part}" for part in ("assume", "left", "right")), *arguments)

    def known_rows(self, row: str, table: Item) -> str:
        return f'or_none(vars({row}).get("{self.names[table.key]}"))'

    def forget(self, row: str, item: Item) -> str:
        return f'forget({row}, "{self.names[item.key]}")'

    def assume(self, item: Item, value: str) -> str:
        return f"{self.field(item)} = {value}"

    def given(self, item: Item) -> str:
        return f"given.get({self.string(item.name)})"

    def check(self, fields: dict[str, str]) -> list[str]:
        return ["Check(", *indented((f"{name}={text}," for name, text in fields.items()), self.INDENT), "),"]

    def cells(self, rows: str, value: str) -> str:
        return f"[{value} for row in {rows}]"

    def member(self, function: Function) -> list[str]:
        decorator = [f"@{_DECORATORS[function.kind]}"] if function.kind in _DECORATORS else []
        head = f"def {self.call(function.name, 'self', *filter(None, [function.parameter]))}"
        return [*self.comment(function.caption), *decorator, *self.block(head, function.lines)]

    def row_class(self, table: Table | None, reader: list[str] | None, functions: Sequence[Function]) -> list[str]:
        key, members = table.key if table else None, list(map(self.member, functions))
        if reader is not None:
            names = self.listed(map(self.string, self.outline.known_names(key)))
            start = "super().__init__(root, None, entry)" if table else "self.root, self.wanted = self, wanted"
            lines = [self.call("only", "given", names, *([self.string(key)] if key else [])), start, *reader]
            members.insert(
                0, self.block(f"def __init__(self, {'root, entry, given' if table else 'given, wanted'})", lines)
            )
        base = "" if table is None else "(Interval)" if table.intervals and table.form != "rows" else "(Row)"
        body = [line for member in members for line in ("", *member)][1:] or ["pass"]
        caption = self.outline.caption(table) if table else "The single values"
        return [*self.comment(caption), *self.block(f"class {self.classes[key]}{base}", body)]

    def module(self) -> Iterable[str]:
        definitions = Definitions(self)
        rules = [definitions.laid_out(definitions.constants), *self.row_classes(definitions)]
        rules.append(definitions.laid_out(self.tables("")))
        helpers = definitions.helpers("\n".join([*rules, "evaluate"]))
        # A class is needed as the rules are defined, and a function only when they run.
        early = [text for text in helpers if text.startswith("class") and not text.startswith("class Run")]
        yield "\n".join([*self.comment(*self.outline.heading()), "", "import math", "", *self.about("")])
        yield from (*early, "# The method's rules.", *rules, "# The rest is the same for every method.")
        yield from (text for text in helpers if text not in early)

    def test(self, name: str, cases: Sequence[Trial]) -> Iterable[str]:
        yield "\n".join(
            self.comment(*self.outline.heading(), "", f"Run this file with python or pytest. {EXPLANATION}")
        )
        yield (
            "from importlib.util import module_from_spec, spec_from_file_location\nfrom pathlib import Path\n\n"
            f'spec = spec_from_file_location("method", Path(__file__).with_name({self.string(name)}))\n'
            "method = module_from_spec(spec)\nspec.loader.exec_module(method)"
        )
        yield "\n".join(self.examples(cases, ""))
        yield resource("test.py.in")


def files(order: Order, cases: Sequence[Trial] | None = None) -> dict[str, bytes]:
    dialect = Python(Outline(order))
    module = document(dialect.module(), 2)
    test = document(dialect.test(order.name, cases or list(trials(order))), 2)
    return {order.name: module, f"test_{PurePath(order.name).stem}.py": test}
