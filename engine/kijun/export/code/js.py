"""An ES module, its types, and its test."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import PurePath
from urllib.parse import quote

from sympy.printing.jscode import JavascriptCodePrinter

from kijun.evaluate.inputs import is_required
from kijun.export.code.arithmetic import Readable, atom
from kijun.export.code.definitions import Definitions
from kijun.export.code.dialect import Function
from kijun.export.code.examples import EXPLANATION, Trial, trials
from kijun.export.code.layout import Runtime, document, indented, resource
from kijun.export.code.outline import Outline
from kijun.export.code.scripts import Script
from kijun.export.order import Order
from kijun.language.model import Input, Item, Table

_INHERITED = "constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf __proto__"
_KEYWORDS = """arguments await break case catch class const continue debugger default delete do else enum eval export
extends false finally for function if implements import in instanceof interface let new null package private protected
public return static super switch this throw true try typeof undefined var void while with yield NaN Infinity Array
Error JSON Math Number Object Case CHECKS
FINDINGS METHOD OUTPUTS given guess root row"""


class _Printer(Readable, JavascriptCodePrinter):  # type: ignore[misc]
    pass


class JavaScript(Script):
    PRINTER, RUNTIME = _Printer, Runtime("helpers.js", r"/\*(?s:.*?)\*/|//.*")
    KEYWORDS = re.compile("|".join(_KEYWORDS.split()))
    MEMBERS = re.compile("|".join([*_INHERITED.split(), "root|parent|source|entry|span|previous|next|wanted"]))
    SAME, DIFFERENT, PI, LEAST, GREATEST, WHOLE = "===", "!==", "Math.PI", "Math.min", "Math.max", "{}"
    INDENT, ARROW = "  ", "({row}) => {value}"
    EACH = "for (const {row} of {rows})", "for (const {row} of [...{rows}].reverse())"

    def key(self, name: str) -> str:
        is_plain = name.isascii() and name.isidentifier()
        return f"[{self.string(name)}]" if name == "__proto__" else name if is_plain else self.string(name)

    def stopping(self, name: str, *arguments: str) -> str:
        return self.call(name, *arguments, self.string(self.current))

    def need(self, row: str, item: Item) -> str:
        return f"({self.read(row, item)} ?? {self.call('absent', *self.label(row, item))})"

    def stop(self, helper: str, *arguments: str) -> str:
        rule = [self.string(self.current) if self.current else "rule"] if helper == "fault" else []
        return f"throw new {self.call('Stop', *rule, *arguments)}"

    def discard(self, text: str, row: str = "", item: Item | None = None) -> str:
        return f"void {atom(text)};"

    def declare(self, name: str, type: str, value: str, changes: bool) -> str:
        return f"{'let' if changes and type != 'table' else 'const'} {name} = {value};"

    def constant(self, name: str, type: str, value: str | list[str]) -> str:
        return f"const {name} = {value if isinstance(value, str) else self.listed(value)};"

    def helper(self, name: str, parameters: Sequence[str], type: str, lines: list[str], stops: bool) -> list[str]:
        return self.block(f"function {self.call(name, *parameters, *['rule'] * stops)}", lines)

    def add(self, rows: str, row: str) -> str:
        return f"{rows}.push({row})"

    def new_row(self, table: str, source: str, part: str) -> str:
        return f"new {super().new_row(table, source, part)}"

    def clip(self, declare: Callable[..., str], table: str, source: str, start: str, end: str, *how: str) -> str:
        """Pieces share their span and work out their ends, since a number in each would be an object of its own."""
        if not re.fullmatch(r"this(\.root)?\.\w+", source) or self.outline.is_computed(
            self.outline.program.table(table).source or ""
        ):
            source = declare("whole", "table", source)  # so that it stops before its ends do
        span = declare("span", "table", f"{{ start: {start}, end: {end} }}")
        return self.cells(self.call("clip", source, span, *how), self.new_row(table, "row", span))

    def sort(self, rows: str, by: Item) -> str:
        return f"sort_rows({rows}, (row) => {self.read('row', by)})"

    def solve(self, name: str, *arguments: str) -> str:
        return self.call("solve", "this", *(f"this.{name}__{part}" for part in ("assume", "left", "right")), *arguments)

    def known_rows(self, row: str, table: Item) -> str:
        is_kept = self.outline.is_computed(table.key)
        return f"or_none({row}.{'$' * is_kept}{self.names[table.key]})"

    def forget(self, row: str, item: Item) -> str:
        return f"{row}.${self.names[item.key]} = undefined"

    def assume(self, item: Item, value: str) -> str:
        return f"this.${self.names[item.key]} = {value}"

    def given(self, item: Item) -> str:
        if item.name in _INHERITED.split():
            return f"own(given, {self.string(item.name)})"
        return f"given.{key}" if (key := self.key(item.name)).isidentifier() else f"given[{key}]"

    def check(self, fields: dict[str, str]) -> list[str]:
        return ["{", *indented((f"{name}: {text}," for name, text in fields.items()), self.INDENT), "},"]

    def cells(self, rows: str, value: str) -> str:
        return f"{rows}.map((row) => {value})"

    def member(self, function: Function) -> list[str]:
        name, lines, slot = function.name, function.lines, f"this.${function.name}"
        caption = self.comment(function.caption, opening="/**")
        if function.kind == "part":
            return [*caption, *self.block(f"{name}({function.parameter})", lines)]
        if function.kind in ("previous", "next"):
            getter = [f'return running(this, "${name}", "{function.kind}", (row) => row.{name}__step());']
            return [*caption, *self.block(f"get {name}()", getter), *self.block(f"{name}__step()", lines)]
        if function.kind == "kept":
            is_one = len(lines) == 1 and lines[0].startswith("return ") and not function.item.optional
            kept = [
                re.sub(
                    r"^((?:\s*if \(.*\) )|\s*)return (.*);$", rf"\1return ({slot} {'??=' if is_one else '='} \2);", line
                )
                for line in lines
            ]
            lines = kept if is_one else [f"if ({slot} !== undefined) return {slot};", *kept]
        return [*caption, *self.block(f"get {name}()", lines)]

    def row_class(self, table: Table | None, reader: list[str] | None, functions: Sequence[Function]) -> list[str]:
        key = table.key if table else None
        name = self.classes[key]
        if table is None:
            parameters, fields = "given, wanted", {"root": "this", "wanted": "wanted"}
        elif table.form == "input":
            parameters, fields = "root, entry, given", {"root": "root", "parent": "root", "entry": "entry"}
            fields |= {"top": "NaN"} if table.intervals else {}
        else:
            own = ["parent", "source", "span" if table.form == "clip" else "entry"]
            parameters, fields = ", ".join(own), {"root": "parent.root"} | {field: field for field in own}
        fields |= {"previous": "null", "next": "null"} if table and key in self.outline.linked else {}
        start = [f"this.{field} = {value};" for field, value in fields.items()]
        if slots := [f"this.${each.name}" for each in functions if each.kind not in ("part", "afresh")]:
            start.append(f"{' = '.join(slots)} = undefined;")
        members = []
        if reader is not None:
            members.append(self.data(self.outline.known_names(key), "static names = ", ";", 2))
            start = [f"only(given, {name}.names{f', {self.string(key)}' if key else ''});", *start, *reader]
        members.append(self.block(f"constructor({parameters})", start))
        if table and table.form == "clip":
            members.append(self.block("get top()", ["return greatest(this.span.start, this.source.top);"]))
            members.append(self.block("get bottom()", ["return least(this.span.end, this.source.bottom);"]))
        if table and table.intervals and table.form != "rows":
            members.append(self.block("get thickness()", ["return this.bottom - this.top;"]))
        members += map(self.member, functions)
        caption = self.outline.caption(table) if table else "The single values. `$x` keeps x once it is worked out."
        body = [line for member in members for line in ("", *member)][1:]
        return [*self.comment(caption, opening="/**"), *self.block(f"class {name}", body)]

    def module(self) -> Iterable[str]:
        definitions = Definitions(self)
        rules = [definitions.laid_out(definitions.constants), *self.row_classes(definitions)]
        rules.append(definitions.laid_out(self.tables("const ")))
        yield "\n".join([*self.comment(*self.outline.heading()), "", *self.about("export const ")])
        yield from rules
        yield "/* The rest is the same for every method. */"
        yield from definitions.helpers("\n".join([*rules, "evaluate"]))

    def type(self, item: Item) -> str:
        if isinstance(item, Table):
            return f"readonly {self.classes[item.key]}[]"
        return (
            " | ".join(map(self.string, item.options)) if item.type == "choice" else item.type.replace("text", "string")
        )

    def interface(self, name: str, members: Iterable[tuple[Item, str]]) -> str:
        lines = [
            line
            for item, text in members
            for line in (*self.comment(self.outline.described(item), opening="/**"), text)
        ]
        return "\n".join(self.block(f"export interface {name}", lines))

    def types(self) -> Iterable[str]:
        def given(item: Input | Table) -> tuple[Item, str]:
            is_needed = is_required(item) and bool(item.table or self.outline.needing(item.key))
            return item, f"{self.key(item.name)}{'?' * (not is_needed)}: {self.type(item)}{' | null' * item.optional};"

        def output(item: Item) -> tuple[Item, str]:
            type = self.type(item) + " | null" * (item.optional and bool(item.table))
            return item, f"{self.key(item.key)}: {f'{atom(type)}[]' if item.table else type} | null;"

        yield "\n".join(self.comment(*self.outline.heading()))
        for table in (None, *(table.key for table in self.outline.tables if table.form == "input")):
            yield self.interface(self.classes[table] if table else "Inputs", map(given, self.outline.inputs(table)))
        yield self.interface("Outputs", (output(self.items[key]) for key in self.outline.outputs))
        names = [*map(self.string, self.outline.findings)] or ["never"]
        yield "\n  | ".join(["export type Finding =", *names]) + ";"
        yield resource("types.d.ts")

    def test(self, name: str, cases: Sequence[Trial]) -> Iterable[str]:
        yield "\n".join(self.comment(*self.outline.heading(), "", f"Run this file with node. {EXPLANATION}"))
        yield (
            'import { readFileSync } from "node:fs";\n\n'
            "/* Read as text, so that node takes it as a module whatever its name ends in. */\n"
            f'const text = readFileSync(new URL("./{quote(name)}", import.meta.url), "utf8");\n'
            "const source = encodeURIComponent(`${text}//# sourceURL=method.js`);\n"
            "const { evaluate, InputError } = await import(`data:text/javascript,${source}`);"
        )
        yield "\n".join(self.examples(cases, "const "))
        yield resource("test.js")


def files(order: Order, cases: Sequence[Trial] | None = None) -> dict[str, bytes]:
    dialect, path = JavaScript(Outline(order)), PurePath(order.name)
    found = {order.name: document(dialect.module()), f"{path.stem}.d.ts": (types := document(dialect.types()))}
    if path.suffix.lower() == ".mjs":
        found[f"{path.stem}.d.mts"] = types  # where TypeScript looks for them
    return found | {f"{path.stem}.test.mjs": document(dialect.test(order.name, cases or list(trials(order))))}
