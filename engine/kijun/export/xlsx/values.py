"""What a spreadsheet computes from the grid's formulas: the values that are saved with them.

It reads the formulas as they are printed, by Excel's rules, and knows only what they use.
"""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import repeat
from typing import Any

from kijun.export.xlsx.grid import POSITION, REFERENCE, TEXT, Column, Formula, Grid, Space, refusal

ERRORS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")
Value = Callable[[int], Any]
"""Of a formula, in a row. A range is a list, and an empty cell is None."""
_TOKEN = re.compile(f"{TEXT.pattern}|\x01.*?\x02|#[A-Z]+!|[0-9.]+(?:E[-+][0-9]+)?|[A-Z][A-Z0-9.]*\\(?|<[=>]|>=|.")
_TESTS = {"=": operator.eq, "<>": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow}
_BINDING = {**dict.fromkeys(_TESTS, 1), "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
_PENDING = object()


class Error(Exception):
    """An error value: raised while a formula is computed, and kept in its cell."""


class _Waits(Exception):
    """For the cells in its argument."""


def _sound(value: Any) -> Any:
    if type(value) is Error:
        raise Error(*value.args)
    return value


def _number(value: Any) -> float:
    if isinstance(_sound(value), str):
        raise Error("#VALUE!")
    return float(value or 0)


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return "" if value is None else value if isinstance(_sound(value), str) else f"{value:.15g}"


def _compared(test: Callable[[Any, Any], bool], a: Any, b: Any) -> bool:
    """Numbers come before texts, and texts before truths."""
    a, b = (
        type(other or 0.0 if other is None else other)() if x is None else _sound(x) for x, other in ((a, b), (b, a))
    )
    return test(*((2, x) if isinstance(x, bool) else (1, x.lower()) if isinstance(x, str) else (0, x) for x in (a, b)))


def _computed(function: Callable[..., float], *arguments: Any) -> float:
    try:
        value = float(function(*map(_number, arguments)))
    except ZeroDivisionError:
        raise Error("#DIV/0!") from None
    except (ValueError, OverflowError):
        value = math.nan
    if not math.isfinite(value):
        raise Error("#NUM!")
    return value


def _each(function: Callable[..., Any], *arguments: Any) -> Any:
    if list not in map(type, arguments):
        return function(*arguments)
    return list(map(function, *(each if type(each) is list else repeat(each) for each in arguments)))


def _numbers(*arguments: Any) -> Iterator[float]:
    for each in arguments:
        yield from (x for x in map(_sound, each) if type(x) is float) if type(each) is list else [_number(each)]


def _meeting(cells: list[Any], criterion: Any) -> list[bool]:
    sign = re.match("[<>]=?", criterion) if isinstance(criterion, str) else None
    test, bound = (_TESTS[sign[0]], float(criterion[sign.end() :])) if sign else (operator.eq, criterion)
    return [type(cell) is type(bound) and test(cell, bound) for cell in cells]


def _sum_if(cells: list[Any], *conditions: Any) -> float:
    flags = zip(*map(_meeting, conditions[::2], conditions[1::2]), strict=True)
    return sum(_numbers([cell for cell, met in zip(cells, flags, strict=True) if all(met)]), 0.0)


def _index(cells: list[Any], index: Any) -> Any:
    if not 1 <= _number(index) <= len(cells):
        raise Error("#REF!")
    return _sound(cells[int(index) - 1])


def _match(wanted: Any, cells: list[Any], _: float) -> float:
    return cells.index(wanted) + 1.0 if wanted in cells else _sound(Error("#N/A"))


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "AND": lambda *xs: all(list(map(_number, xs))),
    "OR": lambda *xs: any(list(map(_number, xs))),
    "NOT": lambda x: not _number(x),
    "NA": lambda: _sound(Error("#N/A")),
    "N": lambda x: x if type(x) is float else 0.0,
    "SUM": lambda *xs: sum(_numbers(*xs), 0.0),
    "SUMPRODUCT": lambda xs: sum(_numbers(xs), 0.0),
    "MIN": lambda *xs: min(_numbers(*xs), default=0.0),
    "MAX": lambda *xs: max(_numbers(*xs), default=0.0),
    "COUNT": lambda cells: float(sum(type(cell) is float for cell in cells)),
    "COUNTA": lambda *xs: float(sum(cell is not None for x in xs for cell in (x if type(x) is list else [x]))),
    "COUNTIF": lambda cells, criterion: float(sum(_meeting(cells, criterion))),
    "SUMIF": lambda keys, criterion, cells: _sum_if(cells, keys, criterion),
    "SUMIFS": _sum_if,
    "INDEX": _index,
    "MATCH": _match,
    "EXACT": partial(_each, lambda a, b: _text(a) == _text(b)),
    "CHAR": lambda code: chr(int(code)),
    "ROW": lambda *_: 0.0,  # it only tells whether a cell has been moved
    "ROWS": lambda cells: float(len(cells)),
}
_MATHS: dict[str, Callable[..., float]] = {
    "ABS": abs,
    "LN": math.log,
    "INT": math.floor,
    "PI": lambda: math.pi,
    "SIGN": lambda x: (x > 0) - (x < 0),
    "ATAN2": lambda x, y: math.atan2(y, x),
}
_KINDS: dict[str, Callable[[Any], Any]] = {
    "ISERROR": lambda x: type(x) is Error,
    "ISNA": lambda x: type(x) is Error and x.args[0] == "#N/A",
    "ISERR": lambda x: type(x) is Error and x.args[0] != "#N/A",
    "ISNUMBER": lambda x: type(x) is float,
    "ERROR.TYPE": lambda x: ERRORS.index(x.args[0]) + 1.0 if type(x) is Error else _sound(Error("#N/A")),
}


def _caught(value: Value, row: int) -> Any:
    try:
        return value(row)
    except Error as error:
        return error.with_traceback(None)


def _called(name: str, parts: list[Value]) -> Value:
    if name == "IF":
        test, then, otherwise = parts
        return lambda row: then(row) if _number(test(row)) else otherwise(row)
    if name == "CHOOSE":
        return lambda row: _index(parts[1:], parts[0](row))(row)
    if name == "IFERROR":
        return lambda row: parts[1](row) if type(found := _caught(parts[0], row)) is Error else found
    if name in _KINDS:
        return lambda row: _each(_KINDS[name], _caught(parts[0], row))
    function = _FUNCTIONS.get(name) or partial(_computed, _MATHS.get(name) or getattr(math, name.lower()))
    return lambda row: function(*[part(row) for part in parts])


def _operated(sign: str, left: Value, right: Value) -> Value:
    if sign == "&":
        return lambda row: _text(left(row)) + _text(right(row))
    function = partial(_compared, _TESTS[sign]) if sign in _TESTS else partial(_computed, _ARITHMETIC[sign])
    return lambda row: _each(function, left(row), right(row))


class Values:
    def __init__(self, grid: Grid) -> None:
        self._grid, self._parsed = grid, dict[tuple[Space, str], Value]()
        self._complete: set[Column] = set()
        self._cells = {column: [_PENDING] * column.space.size for column in grid.columns}
        for column in grid.columns:
            self.add(column)

    def add(self, column: Column) -> None:
        for row in range(len(self._cells.setdefault(column, [_PENDING] * column.space.size))):
            self._settle(column, row)
        self._complete.add(column)

    def __getitem__(self, column: Column) -> list[Any]:
        return self._cells[column]

    def _settle(self, first: Column, first_row: int) -> None:
        """With a stack of its own, since chains of cells are longer than Python's may be."""
        waiting, begun = [(first, first_row)], set()
        while waiting:
            column, row = waiting[-1]
            try:
                if self._cells[column][row] is _PENDING:
                    self._cells[column][row] = self._value(column, row)
                waiting.pop()
            except _Waits as waits:
                begun.add((column, row))
                if not begun.isdisjoint(waits.args[0]):
                    raise refusal(column.owner, "its cells would refer to each other in a circle") from None
                waiting += waits.args[0]

    def _value(self, column: Column, row: int) -> Any:
        cell = column.cell(row)
        if not isinstance(cell, Formula):
            return float(cell) if type(cell) is int else cell
        if (column.space, cell) not in self._parsed:
            self._parsed[column.space, cell] = self._parse(_TOKEN.findall(cell)[::-1], column.space)
        found = _caught(self._parsed[column.space, cell], row)
        return 0.0 if found is None else found

    def _read(self, column: Column, kind: str, space: Space, row: int) -> Any:
        rows, cells = column.rows(kind, space, row), self._cells[column]
        if rows is None:
            return ""
        if isinstance(rows, int):
            if cells[rows] is _PENDING:
                raise _Waits([(column, rows)])
            return _sound(cells[rows])
        if column not in self._complete and (pending := [(column, n) for n in reversed(rows) if cells[n] is _PENDING]):
            raise _Waits(pending)
        return cells if len(rows) == len(cells) else cells[rows.start : rows.stop]

    def _parse(self, tokens: list[str], space: Space, binding: int = 0) -> Value:
        found = self._operand(tokens, space)
        while tokens and _BINDING.get(tokens[-1], 0) > binding:
            sign = tokens.pop()
            found = _operated(sign, found, self._parse(tokens, space, _BINDING[sign]))
        return found

    def _operand(self, tokens: list[str], space: Space) -> Value:
        token = tokens.pop()
        if token == "-":
            return _operated("-", lambda _: 0.0, self._operand(tokens, space))
        if token.endswith("("):
            parts, closed = [], tokens[-1] == ")" and tokens.pop()
            while closed != ")":
                parts.append(self._parse(tokens, space))
                closed = tokens.pop()
            return parts[0] if token == "(" else _called(token[:-1], parts)
        if mark := REFERENCE.fullmatch(token):
            return partial(self._read, self._grid.columns[int(mark[1])], mark[2], space)
        if token == POSITION:
            return lambda row: row % space.block + 1.0
        if token in ERRORS:
            return lambda _: _sound(Error(token))
        truths = {"TRUE": True, "FALSE": False}
        value = (
            token[1:-1].replace('""', '"') if token[0] == '"' else truths[token] if token in truths else float(token)
        )
        return lambda _: value
