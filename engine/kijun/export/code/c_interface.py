"""What a C program sees of a method: the header, and the test that calls it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from kijun.export.code.c_names import FOR_A_FIELD
from kijun.export.code.dialect import Dialect
from kijun.export.code.examples import EXPLANATION, Expected, Trial
from kijun.export.code.layout import folded, indented, resource
from kijun.export.code.names import Names, spelt
from kijun.export.code.outline import Outline
from kijun.language.model import Item, Table

_TYPES = {"number": "kijun_number ", "boolean": "kijun_boolean "}


def c_string(text: str) -> str:
    """With no trigraph."""

    def escaped(sign: str) -> str:
        if sign.isprintable():
            return f"\\{sign}" if sign in '"\\' else sign
        return "".join(f"\\{byte:03o}" for byte in sign.encode("utf-8", "replace"))

    return '"' + re.sub(r"(?<=\?)\?", r"\\?", "".join(map(escaped, text))) + '"'


class Interface:
    def __init__(self, outline: Outline, dialect: Dialect) -> None:
        self.outline, self.d, self.prefix = outline, dialect, spelt(outline.program.id, True).lower()
        self.public = Names(lambda _: False, True)
        for name in ("inputs", "outputs", "result", "evaluate", "status_name"):
            self.public.take(f"{self.prefix}_{name}")
        tables = [table.key for table in outline.tables if table.form == "input"]
        self.rows = {key: self.public.take(f"{self.prefix}_{key}_row") for key in tables}
        self.names = self.public.taken | {
            f"{self.prefix.upper()}_{name}" for name in ("H", "ID", "EDITION", "FINGERPRINT")
        }
        self.inputs = {
            key: name for table in (None, *tables) for key, name in self._fields(outline.inputs(table), "name")
        }
        self.outputs = dict(self._fields([outline.items[key] for key in outline.outputs], "key"))

    def _fields(self, items: Sequence[Item], by: str) -> Iterator[tuple[str, str]]:
        names = Names(lambda name: name in self.names or FOR_A_FIELD.fullmatch(name), True)
        for item in sorted(items, key=lambda item: spelt(getattr(item, by), True) != getattr(item, by)):
            yield item.key, names.take(getattr(item, by))

    def _struct(self, name: str, fields: Iterable[tuple[Item, str]], is_output: bool = False) -> str:
        lines = []
        for item, field in fields:
            type = _TYPES.get(item.type, "const char *")
            if isinstance(item, Table) or (is_output and item.table):
                row = self.rows[item.key] + " " if isinstance(item, Table) else type
                type = f"struct {{ {f'{row}const' if '*' in row else f'const {row}'.strip()} *rows; size_t count; }} "
            lines += [*self.d.comment(self.outline.described(item)), f"{type}{field};"]
        return "\n".join(["typedef struct {", *indented(lines or ["bool unused;"], "    "), f"}} {name};"])

    def nothing(self) -> Iterator[str]:
        for item in (self.outline.items[key] for key in self.outline.outputs):
            yield (
                "{NULL, 0}"
                if item.table
                else {"number": "{NAN, false}", "boolean": "{false, false}"}.get(item.type, "NULL")
            )

    def header(self) -> Iterator[str]:
        outline, prefix, method = self.outline, self.prefix, self.outline.order.method
        structs = [
            self._struct(name, ((item, self.inputs[item.key]) for item in outline.inputs(table)))
            for table, name in (*self.rows.items(), (None, f"{prefix}_inputs"))
        ]
        outputs = ((outline.items[key], self.outputs[key]) for key in outline.outputs)
        parts = {
            "prefix": prefix,
            "PREFIX": prefix.upper(),
            "id": c_string(method.id),
            "edition": c_string(method.edition),
            "fingerprint": c_string(method.fingerprint),
            "structs": "\n\n".join([*structs, self._struct(f"{prefix}_outputs", outputs, is_output=True)]),
            "findings": str(len(outline.checks) + len(outline.refusing) + 1),
        }
        yield "\n".join(self.d.comment(*outline.heading()))
        if meanings := [f"{name}: {meaning}" for name, meaning in outline.findings.items()]:
            yield "\n".join(self.d.comment("What each finding means:", "", *meanings))
        yield re.sub(r"\$\{(\w+)\}", lambda found: parts[found[1]], resource("header.h"))

    def short_names(self) -> str:
        """So that the hand-written parts are the same for every method."""
        types = [f"typedef {self.prefix}_{name.lower()} {name};" for name in ("Inputs", "Outputs", "Result")]
        types += [f"typedef kijun_{name.lower()} {name};" for name in ("Status", "Number", "Boolean")]
        names = [f"#define {name} {self.prefix}_{name}" for name in ("evaluate", "status_name")]
        return "\n".join([*types, "typedef const char *Text;", *names])

    def _value(self, item: Item, value: Any) -> str:
        if isinstance(item, Table):
            rows = ",\n".join(f"    {{{self._cells(item.key, row, ', ')}}}" for row in value or [{}])
            return f"{{(const {self.rows[item.key]}[]){{\n{rows}\n}}, {len(value)}}}"
        return c_string(value) if isinstance(value, str) else f"{{{self._plain(item, value)}, true}}"

    def _cells(self, table: str | None, values: Mapping[str, Any], between: str) -> str:
        items = [item for item in self.outline.inputs(table) if item.name in values]
        return between.join(f".{self.inputs[i.key]} = {self._value(i, values[i.name])}" for i in items) or self._blank(
            table
        )

    def _blank(self, table: str | None) -> str:
        """gcc warns of a bare 0 within other braces."""
        first = next(iter(self.outline.inputs(table)), None)
        return f".{self.inputs[first.key]} = {'NULL' if first.type in ('text', 'choice') else '{0}'}" if first else "0"

    def _plain(self, item: Item, value: Any) -> str:
        if item.type == "number":
            return "NAN" if value is None or math.isnan(value) else repr(float(value))
        return "-1" if value is None and item.type == "boolean" else self.d.literal(value, item.type)

    def _expectations(self, expected: Expected) -> Iterator[str]:
        output, row, value, within = expected
        item, field = self.outline.items[output], f"found->{self.outputs[output]}"
        if item.table and row is None:
            test = (
                f"{field}.rows == NULL" if value is None else f"{field}.rows != NULL && {field}.count == {len(value)}"
            )
            yield f"expect(&example, {test}, {c_string(f'the count of {output}')});"
            for index, cell in enumerate(value or ()):
                yield from self._expectations(Expected(output, index, cell, within))
            return
        there, field = ("", field) if row is None else (f"{field}.count > {row} && ", f"{field}.rows[{row}]")
        arguments = [field, self._plain(item, value), *([repr(within)] if item.type == "number" else [])]
        test = self.d.call(f"{item.type.replace('choice', 'text')}_is", *arguments)
        yield f"expect(&example, {there}{test}, {c_string(output)});"

    def _example(self, number: int, case: Trial) -> str:
        outputs, findings = (
            self.d.call("NAMES", *map(c_string, names), "NULL") for names in (case.outputs, case.findings)
        )
        cells = indented(self._cells(None, case.inputs, ",\n").splitlines(), "    ")
        lines = [f"Example example = {{.name = {c_string(case.name)}}};", "const Inputs inputs = {", *cells, "};"]
        lines.append(f"void *room = run(&example, &inputs, {outputs}, {c_string(case.status)}, {findings});")
        lines += ["const Outputs *found = &example.result.outputs;"] * bool(case.expect)
        lines += [line for expected in case.expect for line in self._expectations(expected)]
        block = self.d.block(f"static bool example_{number}(void)", [*lines, "free(room);", "return !example.departs;"])
        return "\n".join(piece for line in block for piece in folded(line, "    ", True))

    def test(self, header: str, cases: Sequence[Trial]) -> Iterator[str]:
        how = (
            f"Compile this file with the method's source file, link them with libm, and run the program. {EXPLANATION}"
        )
        yield "\n".join(self.d.comment(*self.outline.heading(), "", how))
        yield f'#include "{header}"\n\n' + "\n".join(
            f"#include <{name}.h>" for name in ("math", "stdio", "stdlib", "string")
        )
        yield self.short_names()
        yield resource("test.c")
        yield from (self._example(number, case) for number, case in enumerate(cases, 1))
        lines = ["int passed = 0;", *(f"passed += example_{number + 1}();" for number in range(len(cases)))]
        lines += [
            f'printf("%d of {len(cases)} examples pass\\n", passed);',
            f"return passed == {len(cases)} ? 0 : 1;" if cases else "return 1;",
        ]
        yield "\n".join(self.d.block("int main(void)", lines))
