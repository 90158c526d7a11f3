"""What JavaScript and Python have in common: a class for each table, and literals for data."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from typing import Any

from kijun.evaluate.findings import unmet
from kijun.evaluate.run import Planned
from kijun.export.code.definitions import Definitions
from kijun.export.code.dialect import Dialect, Function
from kijun.export.code.examples import Trial
from kijun.export.code.layout import WIDTH, indented
from kijun.export.code.outline import LEVELS
from kijun.language.model import Table


class Script(Dialect):
    ARROW: str
    """A function of one `row` that gives a `value`."""

    @abstractmethod
    def key(self, name: str) -> str:
        """A name as it stands before a colon."""

    @abstractmethod
    def check(self, fields: dict[str, str]) -> list[str]: ...

    @abstractmethod
    def cells(self, rows: str, value: str) -> str:
        """The list of a value in each `row`."""

    @abstractmethod
    def row_class(self, table: Table | None, reader: list[str] | None, functions: Sequence[Function]) -> list[str]: ...

    def new_row(self, table: str, source: str, part: str) -> str:
        return self.call(self.classes[table], self.THIS, source, part)

    def row_classes(self, definitions: Definitions) -> Iterator[str]:
        for table in (None, *self.outline.tables):
            key = table.key if table else None
            reader = definitions.readers.get(key)
            if table is None and (names := [i.key for i in self.outline.inputs(None) if not i.optional]):
                reader = [
                    self.call("not_empty", "given", self.listed(map(self.string, names))) + self.END,
                    *(reader or ()),
                ]
            functions = [function for function in definitions.functions if function.item.table == key]
            yield definitions.laid_out(self.row_class(table, reader, functions))

    def data(self, value: Any, head: str = "", tail: str = "", margin: int = 0) -> list[str]:
        """A literal: on one line where it fits, or else with a line for each of its members."""
        if not isinstance(value, Mapping | list | tuple):
            return [
                head
                + (
                    str(value)
                    if type(value) is int
                    else self.literal(value, "")
                    if type(value) is not float
                    else self.exact(value)
                )
                + tail
            ]
        is_map = isinstance(value, Mapping)
        members = (
            [(f"{self.key(name)}: ", part) for name, part in value.items()]
            if isinstance(value, Mapping)
            else [("", part) for part in value]
        )
        lines = [line for name, part in members for line in self.data(part, name, ",", margin + len(self.INDENT))]
        opening, closing = "{}" if is_map else "[]"
        flat = f"{head}{opening}{' '.join(lines)[:-1]}{closing}{tail}"
        if len(lines) == len(members) and margin + len(flat) <= WIDTH:
            return [flat]
        return [head + opening, *indented(lines, self.INDENT), closing + tail]

    def exact(self, value: float) -> str:
        return self.WHOLE.format(int(value)) if value.is_integer() and abs(value) < 1e15 else repr(value)

    def about(self, head: str) -> list[str]:
        method = self.outline.order.method
        about = {"id": method.id, "edition": method.edition or None, "fingerprint": method.fingerprint}
        findings = self.data(self.outline.findings, f"{head}FINDINGS = ", self.END)
        return [
            *self.data(about, f"{head}METHOD = ", self.END),
            "",
            *self.comment("What each finding means"),
            *findings,
        ]

    def examples(self, trials: Sequence[Trial], head: str) -> list[str]:
        note = self.comment("Each entry of `expect` is an output, its row if any, a value, and how far it may be off.")
        return [*note, *self.data(list(map(asdict, trials)), f"{head}EXAMPLES = ", self.END)]

    def _rows(self, key: str) -> str | None:
        if (rows := self.outline.rows_for(key)) is None:
            return None
        text = self.read("root", self.items[rows])
        return f"or_none({text})" if self.items[rows].optional else text

    def _output(self, key: str) -> str:
        item, rows = self.items[key], self._rows(key)
        value = self.names[key] if self.outline.is_constant(key) else self.read("row" if rows else "root", item)
        return self.ARROW.format(row="root", value=self.cells(rows, value) if rows else value)

    def _check(self, planned: Planned) -> list[str]:
        check, rows = planned.check, self._rows(planned.check.key)
        fields = {
            "name": self.string(check.name),
            "holds": self.ARROW.format(row="row", value=self.read("row", check)),
            "rows": rows and self.ARROW.format(row="root", value=rows),
            "guards": self.outputs(planned.guards),
            "reads": check.level in ("verify", "caution") and self.outputs(planned.reads),
            "message": check.level == "error" and self.string(unmet(check, self.outline.lang)),
        }
        return self.check({name: text for name, text in fields.items() if text})

    def tables(self, head: str) -> list[str]:
        """Of the outputs and the checks."""
        outputs = [f"{self.key(name)}: {self._output(name)}," for name in self.outline.outputs]
        lines = [f"{head}OUTPUTS = {{", *indented(outputs, self.INDENT), f"}}{self.END}", "", f"{head}CHECKS = {{"]
        for level in LEVELS:
            checks = [line for planned in self.outline.order.plan.checks[level] for line in self._check(planned)]
            entry = [f"{self.key(level)}: [", *indented(checks, self.INDENT), "],"]
            lines += indented(entry if checks else ["".join(entry)], self.INDENT)
        return [*lines, f"}}{self.END}"]
