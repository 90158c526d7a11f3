"""Data frames: one read as a sheet, and columns made into one."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from datetime import date, time
from importlib import import_module
from typing import Any

from kijun.language.errors import InputError, Problem
from kijun.language.units import Unit
from kijun.read.foreign import entries, is_bare, unpaired, unwrapped
from kijun.read.numbers import BadValue
from kijun.sheets.grid import Grid, RawCell, Row, Unusable, trimmed

_LIBRARIES = ("pandas", "polars")
_RENAMED = re.compile(r"(.*)(?:\.[0-9]+|_duplicated_[0-9]+)", re.S)


def is_frame(value: Any) -> bool:
    """Raises InputError for a lazy one."""
    if any(hasattr(type(value), name) for name in ("collect", "compute")):
        raise InputError(Problem("the data frame is lazy", hint="collect it first, or map batch over its partitions"))
    return hasattr(value, "columns") and not hasattr(type(value), "column_names")


def is_pandas(value: Any) -> bool:
    """Whether it is a frame or a Series with an index."""
    return hasattr(type(value), "reset_index") and hasattr(type(value), "iloc")


def frame_columns(frame: Any) -> list[tuple[str, Any]]:
    """Each heading as it was first written, and its column. A named index of pandas is a column too."""
    labels = list(frame.columns)
    if is_pandas(frame):
        named = [name for name in frame.index.names if name is not None and name not in labels]
        columns = [*map(frame.index.get_level_values, named), *(column for _, column in frame.items())]
        labels = named + labels
    else:
        columns = [frame[label] for label in labels]
    return [(_heading(label, labels), column) for label, column in zip(labels, columns, strict=True)]


def _heading(label: Any, labels: Sequence[Any]) -> str:
    if isinstance(label, tuple):  # a name over its unit
        name, *rest = (str(part) for part in label if part != "" and not str(part).startswith("Unnamed: "))
        return f"{name} ({' '.join(rest).strip('()[]')})" if rest else name
    # pandas and polars number a heading that a file has twice.
    renamed = _RENAMED.fullmatch(str(label))
    return renamed[1] if renamed and renamed[1] in labels else str(label)


def frame_grid(frame: Any, name: str) -> Grid:
    """Its rows count from 1."""
    headings, cells = [], []
    for heading, column in frame_columns(frame):
        headings.append(heading)
        try:
            cells.append(list(map(_cell, entries(column))))
        except BadValue as bad:
            cells.append([Unusable(bad.message, bad.hint, "?")] * len(column))
    rows = [Row(line, row) for line, row in enumerate([tuple(headings), *zip(*cells, strict=True)])]
    return Grid(name, (row for row in rows if any(cell != "" for cell in row.cells)))


def _cell(value: Any) -> RawCell:
    if _is_missing(value):
        return ""
    if quantity := unwrapped(value):
        number = quantity.magnitude
        return "" if _is_missing(number) else f"{float(number) * quantity.scale:.15g} {quantity.unit.text}".strip()
    if isinstance(value, date | time):
        return Unusable(f"the cell holds the date {value}", "give a number or a text", str(value))
    return float(value) if is_bare(value) else trimmed(str(unpaired(value)))


def _is_missing(value: Any) -> bool:
    is_marker = type(value).__name__ in ("NAType", "NaTType", "MaskedConstant")
    return value is None or is_marker or (is_bare(value) and value != value)


def as_frame(columns: Iterable[tuple[str, Unit | None, Any]], library: str, index: Any = None) -> Any:
    """Each column is a name, its unit if it holds numbers, and its values. Only pandas keeps an `index`."""
    if library not in _LIBRARIES:
        raise InputError(Problem(f"there is no library {library!r} here", hint=f"use {' or '.join(_LIBRARIES)}"))
    try:
        module = import_module(library)
    except ImportError:
        raise InputError(Problem(f"a data frame needs the package {library}", hint=f"pip install {library}")) from None
    data: dict[str, Any] = {}
    for name, unit, values in columns:
        heading = f"{name} ({unit.text})" if unit and unit.terms else name
        if not isinstance(values, list) and (values.ndim > 1 or values.dtype.kind == "O"):
            values = values.tolist()
        if unit is not None and isinstance(values, list) and all(value is None for value in values):
            values = [float("nan")] * len(values)
        data[f"row {heading}" if heading in data else heading] = values
    return module.DataFrame(data, index=index) if library == "pandas" else module.DataFrame(data).fill_nan(None)
