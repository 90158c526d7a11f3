"""The sheets: a summary with the inputs, the input tables, the calculation, its tables, the checks and the working."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from kijun.explain.definitions import definition, flags, source_name, source_of
from kijun.explain.document import text_of
from kijun.explain.maths import Symbol
from kijun.explain.outline import sections
from kijun.explain.provenance import second_hand, subtitle
from kijun.explain.typeset import unit_text
from kijun.export.order import Order
from kijun.export.xlsx.arithmetic import literal
from kijun.export.xlsx.book import FAILS
from kijun.export.xlsx.entries import is_allowed, range_of
from kijun.export.xlsx.grid import BLANK, Column, Formula, when
from kijun.export.xlsx.outcome import INVALID, Outcome
from kijun.export.xlsx.paper import INK, Paper, number_format, typed_format
from kijun.export.xlsx.values import Values
from kijun.language.model import Check, Input, Item, Table, say
from kijun.language.version import VERSION
from kijun.text import display_width, printable

_RED = {"font_color": "#B42318", "bg_color": "#FEE4E2"}
_TRUTH = '"TRUE";"TRUE";"FALSE"'
_AMBER = {"font_color": "#93370D", "bg_color": "#FEF0C7"}
_FIRST_ROW, _BENEATH, _MOST_LISTED, _PORTRAIT, _SPARE_PRINTED = 6, 500, 8, 120, 6


class Pages:
    def __init__(self, order: Order, outcome: Outcome, values: Values) -> None:
        self.outcome, self.book, self.values, self.typeset = outcome, outcome.book, values, outcome.typeset
        self.program, self.words, self.lang = self.book.program, outcome.words, order.lang
        self.title = say(self.program.about.title, self.lang) or self.program.id
        self.stamp = f"{subtitle(self.program, self.words)} · Kijun {VERSION}"
        self.fingerprint = order.method.fingerprint
        self.paper = Paper(self.book.grid, values, self.lang, self.title, self.stamp)
        self.sheets: dict[str, Any] = {}
        self._marks: list[tuple[Any, tuple[int, int, int, int], str, dict[str, str]]] = []
        """Conditional formats, which wait until every cell has its place. `{}` is the cell at hand."""

    def written(self) -> bytes:
        paper, words, tables = self.paper, self.words, [self.program.table(key) for key in self.book.tables]
        front = paper.sheet(words["front_sheet"], "#F2C94C")
        self.sheets |= {
            t.key: paper.sheet(self.typeset.title(t), "#F2C94C", t.name) for t in tables if t.form == "input"
        }
        calculation, checks = paper.sheet(words["calculation"], INK), paper.sheet(words["checks_sheet"], INK)
        self.sheets |= {t.key: paper.sheet(self.typeset.title(t), "", t.name) for t in tables if t.form != "input"}
        self._name_cells(tables)
        for table in tables:
            self._table(table)
        self._front(front)
        self._calculation(calculation)
        self._checks(checks)
        self._working()
        for key, column in self.book.entries.items():
            self._validate(self.program.items[key], column)
        for sheet, area, condition, look in self._marks:
            test = paper.printed(condition, self.book.grid.root, 0, sheet).replace("{}", xl_rowcol_to_cell(*area[:2]))
            rule = {"type": "formula", "criteria": f"={test}", "format": paper.book.add_format(look)}
            sheet.conditional_format(*area, rule)
        return paper.finished()

    def _name_cells(self, tables: Sequence[Table]) -> None:
        paper, entries, items = self.paper, self.book.entries, self.program.items
        paper.name(self.outcome.status, "status")
        for key, column in self.outcome.outputs.items():
            paper.name(column, f"out_{key}", True)
        for key in (key for key in entries if not items[key].table):
            paper.name(entries[key], f"in_{key}", True)
        for table in (table for table in tables if table.form == "input"):
            columns = [entries[item.key] for item in self.program.columns(table.key)]
            paper.name(columns[0], f"in_{table.key}", True, columns[-1])
        for key in (key for key in entries if items[key].table):
            paper.name(entries[key], f"in_{key}", True)
        for key, column in self.book.columns.items():
            if column not in paper.names:
                paper.name(column, key)
        # Formats and validation reach another sheet only by a name.
        paper.name(self.outcome.entries.message, "input_problem")
        for number, column in enumerate(dict.fromkeys(self.outcome.unused.values()), 1):
            paper.name(column, f"withheld_{number}")
        for key, column in self.outcome.entries.options.items():
            paper.name(column, f"options_{key}")

    def _symbol(self, sheet: Any, row: int, at: int, item: Item, *styles: str) -> None:
        """With its index set low."""
        symbol, paper = self.typeset.symbol(item), self.paper
        if isinstance(symbol, Symbol) and symbol.index and "<" not in symbol.base + symbol.index:
            base, index = printable(symbol.base + "\u0304" * symbol.bar), printable(symbol.index)
            fonts = [name for name in styles if name in ("subhead", "bold")]
            parts = paper.style(*fonts), base, paper.style(*fonts, "index"), index
            sheet.write_rich_string(row, at, *parts, paper.style(*styles))
        else:
            is_title = (text := text_of([symbol])).casefold() == self.typeset.title(item).casefold()
            paper.text(sheet, row, at, "" if is_title and len(text) > 2 else text, *styles, "wrapped")

    def _clause(self, item: Item) -> str:
        return text_of([*source_of(self.typeset, item.about), *flags(self.typeset, item)]).strip()

    def _definition(self, item: Item) -> str:
        return "\n".join(map(text_of, definition(self.typeset, item)))

    def _heading(self, sheet: Any, title: str, note: str, span: int, warning: str = BLANK) -> None:
        """Each sheet says where it stands, since a value on it may belong to a result that is withheld."""
        self.paper.text(sheet, 0, 0, title, "title")
        self.paper.heighten(sheet, 0, 24)
        self.paper.text(sheet, 1, 0, note, "quiet", "wrapped", span=span)
        banner = self.outcome.banner(warning)
        self.values.add(banner)
        self.paper.put(banner, sheet, 2, 0, "alarm")

    def _heads(self, sheet: Any, row: int, title: str, heads: Sequence[str]) -> int:
        if title:
            self.paper.text(sheet, row, 0, title, "section")
            self.paper.heighten(sheet, row, 28)
        for at, head in enumerate(heads):
            side = ["right"] if head == "value" else ["inset"] * (at > 1)
            self.paper.text(sheet, row + bool(title), at, head and self.words[head], "head", *side)
        return row + bool(title) + bool(heads)

    def _value(self, column: Column, item: Item, sheet: Any, row: int, at: int, *styles: str) -> None:
        is_entry = column in self.book.entries.values()
        is_typed = is_entry or getattr(item, "form", "") == "value" or not isinstance(column.cells[0], Formula)
        is_rounded = not (is_typed or isinstance(item, Input)) or (item.about.decimals is not None and not is_entry)
        is_long = any(type(value) is float and float(f"{value:.8g}") != value for value in self.values[column])
        if item.type == "number" and (is_rounded or (is_long and not is_entry)):
            shown = number_format(self.values[column], item.about.digits, item.about.decimals)
        elif item.type == "number" and item.table:
            shown = typed_format(self.values[column])
        elif item.type == "boolean" and not isinstance(item, Check):
            shown = _TRUTH
        else:
            shown = "@" if is_entry and item.type != "number" else "General"
        side = "right" if item.type == "number" or not item.table else "centred" if item.type != "text" else "inset"
        self.paper.put(column, sheet, row, at, "entry" if is_entry else "ruled", side, *styles, num_format=shown)
        if not is_entry and column.role != "result":
            self._quieten(column, item)

    def _quieten(self, column: Column, item: Item) -> None:
        """An error value that stops nothing isn't shown, nor a value that only withheld results use.

        While an input is wrong, no computed value is shown.
        """
        sheet, area, outcome = self.paper.places[column].sheet, self.paper.area(column), self.outcome
        if isinstance(column.cells[0], Formula):
            unused = f",{outcome.unused[item.key].here}" if item.key in outcome.unused else ""
            test = f'IFERROR(AND({{}}<>"",OR({outcome.entries.message.here}<>""{unused})),FALSE)'
            self._marks.append((sheet, area, test, {"num_format": '"–";"–";"–";"–"'}))
        if item.key not in outcome.outputs:
            test = f'AND(ISERROR({{}}),OR(status<>{literal(INVALID)},{outcome.entries.message.here}<>""))'
            self._marks.append((sheet, area, test, {"font_color": "white"}))

    def _line(self, sheet: Any, row: int, item: Item, texts: Iterable[str], *styles: str) -> None:
        """Its symbol, title and unit, and then the texts."""
        self._symbol(sheet, row, 0, item, "ruled", *styles) if not isinstance(item, Table) else self.paper.text(
            sheet, row, 0, "", "ruled"
        )
        self.paper.text(sheet, row, 1, self.typeset.title(item), "ruled", "wrapped", *styles)
        self.paper.text(sheet, row, 3, unit_text(item.unit), "ruled", "inset")
        for at, text in enumerate(texts, 4):
            self.paper.text(sheet, row, at, text, "ruled", "wrapped", "quiet", "inset")

    def _front(self, sheet: Any) -> None:
        paper, words, outcome = self.paper, self.words, self.outcome
        paper.widen(sheet, 0, 12, 38, 14, 9, 26, 18)
        paper.text(sheet, 0, 0, self.title, "title", "wrapped", span=6)
        paper.heighten(sheet, 0, 22 * (1 + display_width(self.title) // 88) + 4)
        note = "\n".join(filter(None, (say(self.program.about.note, self.lang), words["legend"])))
        paper.text(sheet, 1, 0, note, "quiet", "wrapped", span=6)
        row = self._heads(sheet, 2, words["verdict"], ())
        paper.put(outcome.verdict, sheet, row, 0, "head", span=5)
        paper.put(outcome.status, sheet, row, 5, "subhead", "right")
        paper.heighten(sheet, row, 22)
        for test, look in (('status="caution"', _AMBER), ('AND(status<>"ok",status<>"caution")', _RED)):
            self._marks.append((sheet, (row, 0, row, 5), test, look))
        paper.put(outcome.finding_count, sheet, row + 1, 0, "quiet")
        paper.put(outcome.findings, sheet, row + 2, 0, "wrapped", "top", span=6)
        paper.make_room(sheet, row + 2, 0, self.values[outcome.findings][0], 6, spare=3)

        row = self._heads(sheet, row + 3, words["results"], ("symbol", "quantity", "value", "unit", "remark", "source"))
        for key, column in outcome.outputs.items():
            self._line(sheet, row, item := self.program.items[key], ("", self._clause(item)), "bold")
            if item.table:
                paper.link(sheet, row, 2, words["see"], column)
            else:
                self._value(column, item, sheet, row, 2, "bold")
            paper.put(outcome.remarks[key], sheet, row, 4, "ruled", "wrapped", "inset")
            row += 1
        row = self._inputs(sheet, row)
        if outcome.cautions:
            row = self._heads(sheet, row, words["log_cautions"], ())
        for column in outcome.cautions:
            paper.put(column, sheet, row, 0, "entry", "wrapped", span=6, num_format="@")
            paper.make_room(sheet, row, 0, column.cells[0], 6)
            row += 1
        row = self._heads(sheet, row, words["rules_used"], ())
        for line in self._small_print():
            paper.text(sheet, row, 0, line, "quiet", "wrapped", span=6)
            row += 1

    def _inputs(self, sheet: Any, row: int) -> int:
        paper, words = self.paper, self.words
        row = self._heads(sheet, row, words["inputs"], ("symbol", "quantity", "value", "unit", "remark", "problem"))
        needed = (item for item in self.program.inputs if item.key in self.book.plan.needed)
        for item in sorted(needed, key=lambda item: isinstance(item, Table)):
            if isinstance(item, Table):
                self._line(sheet, row, item, (words["room"].format(self.book.rows(item.key).space.size), ""))
                paper.link(sheet, row, 2, words["see"], self._corner(item.key))
                self._meant_empty(sheet, row := row + 1, item)
            else:
                self._line(sheet, row, item, [self._hint(item)])
                self._value(self.book.entries[item.key], item, sheet, row, 2)
                paper.put(
                    self.outcome.entries.problems[item.key],
                    sheet,
                    row,
                    5,
                    "ruled",
                    "alarm",
                    "wrapped",
                    "inset",
                    font_size=8,
                )
            row += 1
        return row

    def _meant_empty(self, sheet: Any, row: int, table: Table) -> None:
        paper, column = self.paper, self.book.empty[table.key]
        for at, text in enumerate(("", self.words["meant_empty"], "", "", self.words["else_not_given"], "")):
            paper.text(sheet, row, at, text, "ruled", "wrapped", "quiet", "inset")
        paper.put(column, sheet, row, 2, "entry", "right", num_format=_TRUTH)
        paper.name(column, f"empty_{table.key}", True)
        sheet.data_validation(*paper.area(column), {"validate": "list", "source": ["TRUE", "FALSE"]})

    def _corner(self, table: str) -> Column:
        number = self.book.rows(table).space.number
        assert number
        return number

    def _hint(self, item: Input) -> str:
        words = self.words
        titles = [
            f"{name}: {title}" for name, said in item.options.items() if (title := say(said, self.lang) or name) != name
        ]
        default = (
            "" if item.default is None else item.default if isinstance(item.default, str) else literal(item.default)
        )
        said = [range_of(item), words["whole"] * item.integer, words["optional"] * item.optional]
        said += [words["reading"] * item.reading, default and f"{words['default']} {default}"]
        return "\n".join(filter(None, [words["comma"].join(filter(None, said)), *titles[:_MOST_LISTED]]))

    def _small_print(self) -> Iterable[str]:
        program, words = self.program, self.words
        items = [item for key, item in program.items.items() if key in self.book.plan.needed]
        if program.report.not_checked:
            yield words["not_checked"] + words["comma"].join(
                say(text, self.lang) for text in program.report.not_checked
            )
        cited = {cite.source for item in items for cite in item.about.cites}
        for key, source in program.sources.items():
            if key in cited:
                yield f"[{source_name(self.typeset, key)}] {say(source.title, self.lang)}"
        yield from second_hand(self.typeset, items)
        yield f"{words['method']}: {self.stamp}"
        yield f"{words['fingerprint']}: {self.fingerprint}"

    def _calculation(self, sheet: Any) -> None:
        paper, words = self.paper, self.words
        paper.widen(sheet, 0, 12, 38, 14, 9, 54, 24, 19)
        self._heading(sheet, words["calculation"], words["blank_legend"], 7)
        row = self._heads(sheet, 3, "", ("symbol", "quantity", "value", "unit", "formula", "source", "name"))
        self._landscape(sheet, row)
        for section in sections(self.program, {*self.book.columns, *self.book.tables}, self.lang):
            row = self._heads(sheet, row, section.title, ())
            for item in section.items:
                column, table = self.book.columns.get(item.key), item.key if isinstance(item, Table) else item.table
                name = paper.names[column] if column else ""
                styles = ["bold"] * (item.key in self.outcome.outputs)
                self._line(sheet, row, item, (self._definition(item), self._clause(item), name), *styles)
                if table:
                    paper.link(sheet, row, 2, words["see"], column or self._corner(table))
                elif column:
                    self._value(column, item, sheet, row, 2, *styles)
                row += 1

    def _landscape(self, sheet: Any, head_rows: int) -> None:
        sheet.set_landscape()
        sheet.freeze_panes(head_rows, 0)
        sheet.repeat_rows(head_rows - 1)

    def _checks(self, sheet: Any) -> None:
        paper, words = self.paper, self.words
        paper.widen(sheet, 0, 13, 42, 13, 40, 22, 44)
        self._heading(sheet, words["checks"], "", 6)
        row = self._heads(sheet, 3, "", ("kind", "check", "outcome", "condition", "source", "findings"))
        self._landscape(sheet, row)
        for level in ("verify", "limit", "caution", "error"):
            for check in (planned.check for planned in self.book.plan.checks[level]):
                shown, said = self.outcome.judged[check.key]
                paper.text(sheet, row, 0, words[level], "ruled", "quiet")
                paper.text(sheet, row, 1, self.typeset.title(check), "ruled", "wrapped")
                paper.put(shown, sheet, row, 2, "ruled", "bold", "inset")
                paper.text(sheet, row, 3, self._definition(check), "ruled", "wrapped", "quiet", "inset")
                paper.text(sheet, row, 4, self._clause(check), "ruled", "wrapped", "quiet", "inset")
                paper.put(said, sheet, row, 5, "ruled", "wrapped", "inset", font_size=9)
                paper.make_room(
                    sheet, row, 5, self.values[said][0] or say(check.message, self.lang) + say(check.remedy, self.lang)
                )
                look = _AMBER if level == "caution" else _RED
                self._marks.append((sheet, (row, 2, row, 2), f"{{}}={literal(words[f'{level}_fails'])}", look))
                row += 1

    def _shown(self, table: Table) -> list[tuple[Item, Column]]:
        """Where a row lies, what it is given, what follows from that, and its checks."""
        book, items = self.book, self.program.items
        ends = [f"{table.key}.{name}" for name in ("top", "bottom", "thickness") if table.intervals]
        own = {key: column for key, column in book.columns.items() if items[key].table == table.key}
        typed = {item.key: book.entries[item.key] for item in self.program.columns(table.key)}
        first = {key: own[key] for key in ends if key in own and key not in typed}
        first = {key: first[key] for key in ends[:1] if key in first} if typed else first
        copied = {key: column for key in items if (column := book.copies.get(table.key, {}).get(key))}
        ordered = sorted(
            (key for key in own if key not in typed),
            key=lambda key: (isinstance(items[key], Check), key not in ends, not key.startswith(f"{table.key}.")),
        )
        found = [*first.items(), *typed.items(), *copied.items(), *((k, own[k]) for k in ordered if k not in first)]
        found += [(key, column) for key, column in self.outcome.outputs.items() if items[key].table == table.key]
        return [(items[key], column) for key, column in found]

    def _table(self, table: Table) -> None:
        paper, words, sheet, space = self.paper, self.words, self.sheets[table.key], self.book.rows(table.key).space
        assert space.number
        leading = [(words["no."], space.number, 5.0)]
        for title, column in self.book.labels[table.key]:
            longest = max((display_width(text) for text in self.values[column] if isinstance(text, str)), default=0)
            leading.append((title or words["name"], column, min(max(longest + 3, 14), 44)))
        widths = [width for _, _, width in leading]
        for at, (title, column, width) in enumerate(leading):
            paper.widen(sheet, at, width)
            for row, text in enumerate((title, "", ""), _FIRST_ROW - 3):
                paper.text(sheet, row, at, text, "subhead", "centred")
            paper.put(column, sheet, _FIRST_ROW, at, "ruled", "inset" if at else "centred")
        for at, (item, column) in enumerate(self._shown(table), len(leading)):
            texts = (display_width(value) for value in self.values[column] if isinstance(value, str))
            title = f"{words['result']}: " * (column.role == "result") + self.typeset.title(item)
            if item.table != table.key and f"{table.key}.{item.name}" in self.book.columns:
                title += f" ({self.typeset.title(self.program.items[item.table or ''])})"
            widths.append(min(max(11, display_width(title) / 4 + 3, max(texts, default=0) + 2), 30))
            paper.widen(sheet, at, widths[-1])
            paper.text(sheet, _FIRST_ROW - 3, at, title, "subhead", "centred")
            if isinstance(item, Check):
                paper.text(sheet, _FIRST_ROW - 2, at, words[item.level], "subhead", "centred")
            else:
                self._symbol(sheet, _FIRST_ROW - 2, at, item, "subhead", "centred", "bold")
            paper.text(sheet, _FIRST_ROW - 1, at, unit_text(item.unit), "subhead", "centred")
            self._value(column, item, sheet, _FIRST_ROW, at, *["bold"] * (column.role == "result"))
            if isinstance(item, Check):
                self._marks.append(
                    (sheet, paper.area(column), f"{{}}={literal(FAILS)}", _AMBER if item.level == "caution" else _RED)
                )
        if table.form == "input":
            self._problems(table, sheet, len(widths))
        self._marks.append(
            (
                sheet,
                (_FIRST_ROW, 0, _FIRST_ROW + space.size - 1, len(leading) - 1),
                "ISERROR({})",
                {"font_color": "white"},
            )
        )
        sheet.freeze_panes(_FIRST_ROW, 1)
        sheet.repeat_rows(_FIRST_ROW - 3, _FIRST_ROW - 1)
        self._limit_print(table, sheet, len(widths))
        if sum(widths) > _PORTRAIT:
            sheet.set_landscape()
            sheet.fit_to_pages(int(sum(widths) // (2 * _PORTRAIT)) + 1, 0)
            sheet.repeat_columns(0, len(leading) - 1)
        start = len(widths) + 1 + (table.form == "input")
        self._helpers(sheet, [column for column in space.columns if column not in paper.places], start)

    def _limit_print(self, table: Table, sheet: Any, width: int) -> None:
        """Most of a table's room is spare, and would print as empty pages."""
        space = self.book.rows(table.key).space
        assert space.number
        used = sum(type(number) is float for number in self.values[space.number])
        printed = min(space.size, used + max(used // 2, _SPARE_PRINTED))
        note = self.words["table_legend"] if table.form == "input" else self._clause(table)
        warning = when(f"MAX({space.number.whole})>{printed}", literal(self.words["unprinted"].format(printed)), BLANK)
        self._heading(sheet, self.typeset.title(table), note, width, warning)
        self.paper.head_pages(sheet, self.typeset.title(table))
        sheet.print_area(2, 0, _FIRST_ROW + printed - 1, width - 1)

    def _problems(self, table: Table, sheet: Any, at: int) -> None:
        paper, entries = self.paper, self.outcome.entries
        paper.widen(sheet, at, 34)
        paper.text(sheet, _FIRST_ROW - 3, at, self.words["problem"], "quiet", "inset")
        paper.put(entries.problems[table.key], sheet, _FIRST_ROW, at, "alarm", "inset")
        columns = [self.book.entries[item.key] for item in self.program.columns(table.key)]
        _, left, bottom, right = paper.area(columns[0], columns[-1])
        beneath = xl_range_abs(bottom + 1, left, bottom + _BENEATH, right)
        entries.beneath[table.key].cells = [Formula(f"COUNTA('{sheet.name}'!{beneath})")]

    def _role(self, column: Column) -> str:
        return self.words["source_row" if column.role == "source" else column.role]

    def _helpers(self, sheet: Any, columns: Sequence[Column], start: int) -> None:
        paper = self.paper
        for at, column in enumerate(columns, start):
            paper.widen(sheet, at, 12)
            sheet.write_string(
                _FIRST_ROW - 3,
                at,
                printable(column.owner.name) if column.owner else "",
                paper.style("quiet", "wrapped"),
            )
            paper.text(sheet, _FIRST_ROW - 1, at, self._role(column), "quiet", "ruled")
            paper.put(column, sheet, _FIRST_ROW, at, "quiet")

    def _working(self) -> None:
        """These aren't printed, but for their heading."""
        paper, words, grid = self.paper, self.words, self.book.grid
        singles, blocks = paper.sheet(words["working_sheet"], "#98A2B3"), paper.sheet(words["blocks_sheet"], "#98A2B3")
        for sheet in (singles, blocks):
            paper.text(sheet, 0, 0, sheet.name, "title")
            paper.text(sheet, 1, 0, words["working_legend"], "quiet")
            sheet.print_area(0, 0, 1, 8)
        paper.widen(singles, 0, 28, 18, 18)
        for row, column in enumerate((c for c in grid.root.columns if c not in paper.places), 3):
            paper.text(singles, row, 0, column.owner.name if column.owner else "", "ruled")
            paper.text(singles, row, 1, self._role(column), "ruled", "quiet")
            paper.put(column, singles, row, 2, "ruled", align="left")
        start = 0
        for space in grid.spaces:
            if columns := [column for column in space.columns if column not in paper.places]:
                self._helpers(blocks, columns, start)
                start += len(columns) + 1

    def _validate(self, item: Item, column: Column) -> None:
        assert isinstance(item, Input)
        paper, area, words = self.paper, self.paper.area(column), self.words
        hint = "\n".join(
            filter(None, (unit_text(item.unit) and f"{words['unit']}: {unit_text(item.unit)}", self._hint(item)))
        )
        rule: dict[str, Any] = {"validate": "any"}
        if item.type == "choice":
            rule = {"validate": "list", "source": f"={paper.names[self.outcome.entries.options[item.key]]}"}
        elif item.type == "boolean":
            rule = {"validate": "list", "source": ["TRUE", "FALSE"]}
        elif item.type == "number":
            cell = xl_rowcol_to_cell(*area[:2])
            tests = [f"ISNUMBER({cell})", *is_allowed(item, cell), *[f"{cell}=INT({cell})"] * item.integer]
            rule = {"validate": "custom", "value": f"=AND({','.join(tests)})"}
        kind = {"number": "not_number", "choice": "not_option", "boolean": "not_truth"}.get(item.type)
        title, hint = printable(item.name)[:16], "\n".join(map(printable, hint.split("\n")))[:125]
        rule |= {"input_title": title, "input_message": hint} if hint else {}
        rule |= {"error_title": title, "error_message": f"{words[kind]}\n{hint}"} if kind else {}
        paper.places[column].sheet.data_validation(*area, rule)
