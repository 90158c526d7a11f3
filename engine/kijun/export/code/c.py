"""C99: the rules in a source file, with its header and its test."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePath

from sympy.printing.c import C99CodePrinter

from kijun.evaluate.findings import unmet
from kijun.evaluate.run import Planned
from kijun.export.code.arithmetic import Readable, atom
from kijun.export.code.c_interface import Interface, c_string
from kijun.export.code.c_names import FOR_A_FUNCTION
from kijun.export.code.definitions import Definitions
from kijun.export.code.dialect import Dialect, Function
from kijun.export.code.examples import Trial, trials
from kijun.export.code.layout import Runtime, document, indented, resource
from kijun.export.code.outline import Outline
from kijun.export.order import Order
from kijun.language.errors import InputError, Problem
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Item, Table

_TYPES = {"number": "double ", "boolean": "Truth ", "table": "Rows ", "row": "Row *", "none": "void "}
_OWN = """Case Inputs Outputs Result Status Number Boolean Text CHECKS OUTPUTS NO_OUTPUTS OUTPUT_COUNT put row rule self
given input guess each outputs output evaluate status_name bears_on_any withhold set_aside settle is_due check_rows
check_up_to put_outputs work_out length_of say_why give_up"""
_NO_FAST_MATHS = """#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error -ffast-math would remove checks that this method needs
#endif"""
_MACROS_OF_ROW = ["fault", "refusal", "checked", "nonzero", "no_rows"]
_MACROS_OF_ROW += [f"{name}_of" for name, function in FUNCTIONS.items() if function.domain]
_INCLUDES = "math setjmp stdint stdio string"


class _Printer(Readable, C99CodePrinter):  # type: ignore[misc]
    pass


def _typed(type: str, name: str) -> str:
    return _TYPES.get(type, "const char *") + name


class C(Dialect):
    PRINTER, RUNTIME = _Printer, Runtime("helpers.c", r"/\*(?s:.*?)\*/")
    KEYWORDS = re.compile("|".join([FOR_A_FUNCTION, *_OWN.split(), r"(HOLDER|KIJUN|kijun)_\w*[^\W_](?<!_v\d)"]))
    THIS, DOT, NO_ROW = "row", "->", "NULL"
    EACH = "EACH({row}, {rows})", "EACH_FROM_LAST({row}, {rows})"

    def __init__(self, outline: Outline) -> None:
        self.interface = Interface(outline, self)
        super().__init__(outline, self.interface.names)

    def string(self, text: str) -> str:
        return c_string(text)

    def outputs(self, names: Iterable[str]) -> str:
        found = [self.index(name) for name in self.outline.outputs if name in names]
        return self.call("LIST", *found) if found else "NULL"

    def index(self, output: str) -> str:
        return f"OUT__{self.interface.outputs[output]}"

    def root(self, table: str | None) -> str:
        return "row"

    def link(self, row: str, name: str) -> str:
        return self.call(name.upper(), row) if name in ("previous", "next") else super().link(row, name)

    def read(self, row: str, item: Item) -> str:
        is_stored = self.outline.is_end(item) and item.name != "thickness"
        return f"{row}->{item.name}" if is_stored else self.call(self.names[item.key], row)

    def field(self, item: Item) -> str:
        return f"row->{item.name}" if self.outline.is_end(item) else f"self->{self.names[item.key]}"

    def part(self, name: str) -> str:
        return self.call(name, "row")

    def absent(self, type: str) -> str:
        return {"number": "NAN", "boolean": "UNSTATED"}.get(type, "NULL")

    def is_given(self, text: str, type: str, wanted: bool = True) -> str:
        if type == "number":
            return f"{'!' * wanted}isnan({text})"
        return f"{text}{'.at' * (type == 'table')} {'!=' if wanted else '=='} {self.absent(type)}"

    def same_text(self, a: str, b: str, wanted: bool) -> str:
        return f"{'!' * (not wanted)}same({a}, {b})"

    def discard(self, text: str, row: str = "", item: Item | None = None) -> str:
        is_end = item and item.name in ("top", "bottom") and self.outline.program.table(item.table or "").intervals
        return f"{row}->{item.name} = {text};" if item and is_end else f"(void){atom(text)};"

    def need(self, row: str, item: Item) -> str:
        name, index, *_ = *self.label(row, item), "NOWHERE"
        return self.call(f"need_{item.type.replace('choice', 'text')}", "row", self.read(row, item), name, index)

    def stop(self, helper: str, *arguments: str) -> str:
        return (
            self.call(helper, *arguments) if self.current else self.call("halt", "row", "rule", *arguments, "NOWHERE")
        )

    def declare(self, name: str, type: str, value: str, changes: bool) -> str:
        return f"{'const ' * (not changes and type in ('number', 'boolean', 'table'))}{_typed(type, name)} = {value};"

    def constant(self, name: str, type: str, value: str | list[str]) -> str:
        if isinstance(value, str):
            return f"static const double {name} = {value};"
        declared = f"const {_typed(type, name)}" if type in _TYPES else _typed(type, f"const {name}")
        return f"static {declared}[] = {{{', '.join(value)}}};"

    def helper(self, name: str, parameters: Sequence[str], type: str, lines: list[str], stops: bool) -> list[str]:
        declared = [*["Row *row", "const char *rule"] * stops, *(f"double {letter}" for letter in parameters)]
        head = f"static inline {'double' if type == 'number' else 'bool'} {self.call(name + '__in' * stops, *declared)}"
        return [*self.block(head, lines), *[f"#define {name}(...) {name}__in(row, __func__, __VA_ARGS__)"] * stops]

    def add(self, rows: str, row: str) -> str:
        return f"add(&{rows}, {row})"

    def new_row(self, table: str, source: str, part: str) -> str:
        return self.call("new_row", self.classes[table], source, part)

    def sort(self, rows: str, by: Item) -> str:
        return self.call("sort_rows", rows, self.names[by.key])

    def solve(self, name: str, *arguments: str) -> str:
        return self.call("solve", "row", *(f"{name}__{part}" for part in ("assume", "left", "right")), *arguments)

    def known_rows(self, row: str, table: Item) -> str:
        if not self.outline.is_computed(table.key):
            return f"or_none({self.read(row, table)})"
        return self.call("KNOWN_ROWS", self.classes[table.table], row, self.names[table.key])

    def forget(self, row: str, item: Item) -> str:
        macro = "FORGET_TABLE" if item.type == "table" else "FORGET"
        return self.call(macro, self.classes[item.table], row, self.names[item.key])

    def assume(self, item: Item, value: str) -> str:
        return self.call("ASSUME", self.classes[item.table], self.names[item.key], value)

    def given(self, item: Item) -> str:
        return f"given->{self.interface.inputs[item.key]}"

    def stored(self, table: str | None) -> list[Item]:
        items = self.outline.inputs(table) if table is None or self.outline.program.table(table).form == "input" else []
        return [item for item in items if not self.outline.is_end(item)]

    def struct(self, table: Table | None, functions: Sequence[Function]) -> list[str]:
        key = table.key if table else None
        name, kept = (
            self.classes[key],
            [f for f in functions if f.item.table == key and f.kind not in ("part", "afresh")],
        )
        marks = f"struct {{ bool {', '.join(each.name for each in kept) or 'nothing'}; }} known__;"
        fields = [
            f"{_typed(item.type, self.names[item.key])};" for item in (*self.stored(key), *(f.item for f in kept))
        ]
        fields += [f"Stop {each.name}__stop;" for each in kept if each.kind != "kept"]
        lines = ["typedef struct {", *indented(["Row row__;" if table else "Run run__;", marks, *fields], self.INDENT)]
        lines += [f"}} {name};", f"#define HOLDER_{name}(row) (({name} *)(row){'' if table else '->root'})"]
        for item in (item for item in self.stored(key) if item.key in self.outline.used):
            declared = _typed(item.type, f"{self.names[item.key]}(Row *row)")
            lines.append(f"static inline {declared} {{ return HOLDER_{name}(row)->{self.names[item.key]}; }}")
        return [*self.comment(self.outline.caption(table) if table else "The single values"), *lines]

    def signature(self, function: Function) -> str:
        guess = f", double {function.parameter}" if function.parameter else ""
        return f"static {_typed(function.type, function.name)}(Row *row{guess})"

    def definition(self, function: Function) -> list[str]:
        type, holder, lines = _typed(function.type, "").strip(), self.classes[function.item.table], function.lines
        if function.kind in ("part", "afresh"):
            head = self.signature(function)
        elif function.kind == "kept":
            head = f"TABLE({holder}, {function.name})" if type == "Rows" else f"RULE({type}, {holder}, {function.name})"
        else:
            head = f"RUNNING({type}, {holder}, {function.name}, {-1 if function.kind == 'previous' else 1})"
        return [*self.comment(function.caption), *self.block(head, self.using("row", lines))]

    def using(self, name: str, lines: list[str]) -> list[str]:
        """With a word for the compiler, if they have no need of a parameter."""
        uses = {name, *(_MACROS_OF_ROW if name == "row" else [])}
        return lines if uses & self.RUNTIME.words("\n".join(lines)) else [f"(void){name};", *lines]

    def reader(self, table: str | None, lines: list[str]) -> list[str]:
        name, given = self.classes[table], self.interface.rows[table] if table else "Inputs"
        start = [f"const {given} *given = input;", f"{name} *self = HOLDER_{name}(row);"]
        return self.block(
            f"static void {name}__read(Row *row, const void *input)",
            [*start, *self.using("given", self.using("self", lines))],
        )

    def rows(self, key: str) -> Iterator[str]:
        """The name of the function for an item's rows, if it has any."""
        if rows := self.outline.rows_for(key):
            yield self.names[rows] + "__if_any" * self.items[rows].optional

    def put(self, key: str) -> str:
        item, field = self.items[key], self.interface.outputs[key]
        value = self.names[key] if self.outline.is_constant(key) else self.read("each" if item.table else "row", item)
        value = f"as_{item.type}({value})" if item.type in ("number", "boolean") else value
        type = item.type.title() if item.type in ("number", "boolean") else "Text"
        statements = [f"PUT_ROWS({field}, {type}, {rows}(row), {value});" for rows in self.rows(key)]
        return f"case {self.index(key)}: {''.join(statements) or f'outputs->{field} = {value};'} break;"

    def check(self, planned: Planned) -> str:
        check = planned.check
        fields = [
            self.string(check.name),
            f"LEVEL_{check.level.upper()}",
            self.names[check.key],
            next(self.rows(check.key), "NULL"),
        ]
        message = self.string(unmet(check, self.outline.lang)[:300]) if check.level == "error" else "NULL"
        return f"{{{', '.join([*fields, self.outputs(planned.guards), self.outputs(planned.reads), message])}}},"

    def tables(self) -> Iterator[list[str]]:
        """Of the outputs and the checks."""
        outline = self.outline
        asked = [outline.rows_for(key) for key in (*outline.outputs, *(p.check.key for p in outline.checks))]
        for name in (self.names[key] for key in dict.fromkeys(asked) if key and self.items[key].optional):
            yield self.block(f"static Rows {name}__if_any(Row *row)", [f"return or_none({name}(row));"])
        outputs = [f"{{{self.string(key)}, {{{self.index(key)}, -1}}}}," for key in outline.outputs]
        yield [
            "static const struct { const char *name; int itself[2]; } OUTPUTS[] = {",
            *indented(outputs, self.INDENT),
            "};",
        ]
        yield [f"static const Outputs NO_OUTPUTS = {{{', '.join(self.interface.nothing())}}};"]
        cases = self.using("row", self.block("switch (output)", list(map(self.put, outline.outputs))))
        yield self.block("static void put(Row *row, int output, Outputs *outputs)", cases)
        checks = [*map(self.check, outline.checks), "{NULL, LEVEL_NONE, NULL, NULL, NULL, NULL, NULL},"]
        yield ["static const Check CHECKS[] = {", *indented(checks, self.INDENT), "};"]

    def source(self, header: str) -> Iterator[str]:
        definitions, outline = Definitions(self), self.outline
        functions = definitions.functions
        blocks = [self.struct(table, functions) for table in (None, *outline.tables)]
        blocks += [[f"{self.signature(function)};" for function in functions], ["/* The method's rules. */"]]
        blocks += [definitions.constants, *(self.reader(*pair) for pair in reversed(definitions.readers.items()))]
        blocks += [*map(self.definition, functions), *self.tables()]
        rules = [
            *map(definitions.laid_out, blocks),
            "/* The rest is the same for every method. */",
            resource("evaluate.c"),
        ]
        yield "\n".join(self.comment(*outline.heading()))
        yield f'#include "{header}"\n\n' + "\n".join(f"#include <{name}.h>" for name in _INCLUDES.split())
        yield _NO_FAST_MATHS
        yield self.interface.short_names()
        yield definitions.laid_out([f"enum {{ {', '.join(map(self.index, outline.outputs))}, OUTPUT_COUNT }};"])
        yield from definitions.helpers("\n".join(rules))
        yield from rules


def files(order: Order, cases: Sequence[Trial] | None = None) -> dict[str, bytes]:
    if not re.fullmatch(r"[\w .+@()-]+", stem := PurePath(order.name).stem):
        raise InputError(Problem(f"C can't include a file called {stem!r}", hint="use letters, digits, - and _"))
    dialect, header = C(Outline(order)), f"{stem}.h"
    return {
        order.name: document(dialect.source(header)),
        header: document(dialect.interface.header()),
        f"{stem}_test.c": document(dialect.interface.test(header, cases or list(trials(order)))),
    }
