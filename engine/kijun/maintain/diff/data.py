"""The changes in tables of numbers, cell by cell: tables of data, and those that are interpolated."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from kijun.language import tree
from kijun.language.model import Column, Rule, Table
from kijun.lower import core
from kijun.maintain.diff.changes import Change, as_written
from kijun.maintain.diff.forms import Forms, size
from kijun.parse.fields import listed, place_of


def unlike(before: Sequence[Hashable], after: Sequence[Hashable]) -> Iterator[tuple[int | None, int | None]]:
    """The indices of the entries that differ, paired as well as they can be."""
    for tag, i1, i2, j1, j2 in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        yield from zip_longest(range(i1, i2), range(j1, j2)) if tag != "equal" else ()


def text(cell: tree.Node | None) -> str | None:
    match cell:
        case tree.Unary(_, number):
            return f"-{text(number)}"
        case tree.Number(_, digits):
            return f"{digits} {cell.unit.text}".strip()
        case tree.Word(word):
            return word
    return str(cell.value).lower() if isinstance(cell, tree.Truth) else None


class _Data:
    def __init__(self, table: Table, forms: Forms) -> None:
        items = forms.program.items.values()
        self.columns = {c.name: c for c in items if isinstance(c, Column) and c.table == table.key and c.cells}
        self.table, self.count, self.values = table, len(table.parts), dict[str, list[Any]]()
        for name, column in self.columns.items():
            cells, scale = forms.core.nodes[column.key], size(column)
            assert isinstance(cells, core.Cells)
            self.values[name] = [forms.meaning(cell, scale).form for cell in cells.cells]

    def rows(self, names: Sequence[str]) -> list[tuple[Any, ...]]:
        return [tuple(self.values[name][row] for name in names) for row in range(self.count)]

    def name(self, row: int) -> str:
        naming = self.columns.get(self.table.key_column or self.table.label)
        return f"row {(naming and text(naming.cells[row])) or row + 1}"

    def text(self, row: int) -> str:
        cells = {name: text(column.cells[row]) for name, column in self.columns.items()}
        return as_written({name: cell for name, cell in cells.items() if cell is not None})

    def place(self, row: int, *names: str) -> Any:
        cells = (self.columns[name].cells[row] for name in (*names, *self.columns))
        return next((cell.place for cell in cells if cell), self.table.about.place)


def changes(was: Table, now: Table, forms: Sequence[Forms]) -> Iterator[tuple[str, Change]]:
    """Each with the key of the table or column. Rows are paired by their key, or with none by their order."""
    old, new = _Data(was, forms[0]), _Data(now, forms[1])
    shared = [name for name in new.columns if name in old.columns]
    pairs: list[tuple[int | None, int | None]]
    if now.key_column and now.key_column == was.key_column:
        before, after = ({key: row for row, key in enumerate(side.values[now.key_column])} for side in (old, new))
        pairs = [(before.get(key), after.get(key)) for key in {**before, **after}]
        kept = ([row for key, row in a.items() if key in b] for a, b in ((before, after), (after, before)))
        for i, j in zip(*kept, strict=True):
            if old.values[now.key_column][i] != new.values[now.key_column][j]:  # the first of equals may be another
                texts = (f"{name} comes next" for name in (old.name(i), new.name(j)))
                yield now.key, Change(now.name, "table", next(texts), next(texts), new.place(j), "order of rows")
                break
    else:
        pairs = list(unlike(old.rows(shared), new.rows(shared)))
    for i, j in pairs:
        if i is not None and j is not None:
            for name in (name for name in shared if old.values[name][i] != new.values[name][j]):
                column, a, b = new.columns[name], old.columns[name].cells[i], new.columns[name].cells[j]
                kind = "coefficient" if column.type == "number" else "table"
                yield column.key, Change(column.key, kind, text(a), text(b), new.place(j, name), new.name(j))
        elif j is not None:
            yield now.key, Change(now.name, "added", None, new.text(j), new.place(j), new.name(j))
        elif i is not None:
            yield now.key, Change(now.name, "removed", old.text(i), None, old.place(i), old.name(i))


def of_points(old: Rule, new: Rule, name: str) -> Iterator[Change]:
    was, now = (rule.about.written["interpolate"] for rule in (old, new))
    for key, kind, default in (("by", "formula", None), ("columns", "range", None), ("outside", "range", "refuse")):
        if (a := was.get(key, default)) != (b := now.get(key, default)):
            yield Change(name, kind, a and as_written(a), b and as_written(b), place_of(b) or new.about.place, key)
    before, after = ([as_written(point) for point in side["points"]] for side in (was, now))
    for i, j in unlike(before, after):
        if i is not None and j is not None and _is_same_row(was, now, i, j):
            (x, y), (row, *cells) = listed(now["by"]), now["points"][j]
            for column, a, b in zip(now["columns"], was["points"][i][1:], cells, strict=True):
                yield from [Change(name, "coefficient", a, b, place_of(b), f"{x} = {row}, {y} = {column}")] * (a != b)
            continue
        place = new.about.place if j is None else place_of(now["points"][j])
        texts = None if i is None else before[i], None if j is None else after[j]
        yield Change(name, "case" if None in texts else "coefficient", *texts, place, "point")


def _is_same_row(was: Mapping[str, Any], now: Mapping[str, Any], i: int, j: int) -> bool:
    """Of a table by two keys, whose cells can be compared one by one."""
    old, new = was["points"][i], now["points"][j]
    return "columns" in was and "columns" in now and len(old) == len(new) and old[0] == new[0]
