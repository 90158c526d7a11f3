"""The engineer's judgement, laid over a ground table by depth range."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations, pairwise
from typing import Any

from kijun.ground import values
from kijun.ground.conventions import Remarks
from kijun.ground.fields import one_line
from kijun.ground.model import COLUMNS, MEASURES, cell, figure, span
from kijun.language.errors import InputError, Place, Problem, did_you_mean
from kijun.language.tables import Cell, Remark, TableData
from kijun.read.numbers import BadValue, shown

MOST_JUDGEMENTS = 200


def _measure(column: str, value: object) -> Cell:
    return cell(column, values.measure(column, value))


_SETTINGS: dict[str, Callable[[object], Cell]] = {
    "soil": values.soil_class,
    "N": values.count,
    **{column: partial(_measure, column) for column in MEASURES},
    "liquefiable": values.flag,
    "diluvial": values.flag,
}
_READERS: dict[str, Callable[[object], Any]] = {
    "top": values.depth,
    "bottom": values.depth,
    **_SETTINGS,
    "reason": lambda value: one_line(str(value)),
}
_BY_ENGINEER = "engineer: "
_IN_JAPANESE = {
    "soil": "土質", "liquefiable": "液状化する", "not liquefiable": "液状化しない", "diluvial": "洪積層",
    "not diluvial": "洪積層でない", "gravel": "礫質土", "sand": "砂質土", "clay": "粘性土", "rock": "岩",
    "fill": "盛土・埋土", "other": "その他", "fines": "細粒分含有率", "gamma": "単位体積重量",
}  # fmt: skip
_EXAMPLE = "write it like {top: 3 m, bottom: 8 m, liquefiable: true}"


@dataclass(frozen=True)
class _Judgement:
    top: float
    bottom: float
    settings: dict[str, Cell]
    reason: str
    place: Place | None

    def worded(self, lang: str) -> str:
        settings = ", ".join(_setting(column, value, lang) for column, value in self.settings.items())
        return f"{span(self.top, self.bottom)}: {settings}" + (f" ({self.reason})" if self.reason else "")


def overlay(table: TableData, judgements: Sequence[Mapping[str, object]]) -> TableData:
    """The table with each judgement's values set within its range. Rows are split at the ends of the ranges."""
    if isinstance(judgements, str) or not isinstance(judgements, Sequence):
        hint = "write it like [{top: 3 m, bottom: 8 m, liquefiable: true}]"
        raise InputError(Problem("override must be a list", getattr(judgements, "place", None), hint))
    if not judgements:
        return table
    if len(judgements) > MOST_JUDGEMENTS:
        raise InputError(Problem(f"override has more than the limit of {MOST_JUDGEMENTS} entries"))
    bottoms = _bottoms(table)
    parsed = _parsed(judgements, bottoms[-1])

    edges = sorted({0.0, *bottoms, *(edge for judgement in parsed for edge in (judgement.top, judgement.bottom))})
    rows, places = [], []
    for top, bottom in pairwise(edges):
        index = bisect_right(bottoms, top)
        settings = {k: v for j in parsed if j.top <= top < j.bottom for k, v in j.settings.items()}
        rows.append(_judged(table.rows[index], bottom, settings))
        places.append(table.places[index] if table.places else None)
    notes = tuple(_note(judgement) for judgement in parsed)
    return replace(table, rows=tuple(rows), places=tuple(places), remarks=table.remarks + notes)


def _note(judgement: _Judgement) -> Remark:
    messages = {}
    for lang in ("en", "ja"):
        remarks = Remarks()
        remarks.add("judgement", judgement.worded(lang))
        (remark,) = remarks.worded()
        messages[lang] = remark.message[lang]
    return replace(remark, message=messages)


def _setting(column: str, value: Cell, lang: str) -> str:
    if lang == "ja" and isinstance(value, bool):
        return _IN_JAPANESE["not " * (not value) + column]
    sides = (column, _written(value))
    return " = ".join(_IN_JAPANESE.get(side, side) if lang == "ja" else side for side in sides)


def _written(value: Cell) -> str:
    return str(value).lower() if isinstance(value, bool) else figure(value) if isinstance(value, float) else str(value)


def _judged(row: Mapping[str, Cell], bottom: float, settings: dict[str, Cell]) -> dict[str, Cell]:
    judged = {**row, **settings, "bottom": cell("bottom", bottom)}
    if settings:
        named = ("not " * (settings[column] is False) + column for column in COLUMNS if column in settings)
        origin = _BY_ENGINEER + ", ".join(named)
        judged["origin"] = f"{row['origin']}; {origin}" if row.get("origin") else origin
    return judged


def origin_in(text: str, lang: str, denied: Collection[str]) -> str:
    """A row's origin, with what `_judged` wrote there in the reader's language. `denied` are the row's columns that
    are false, which rows saved by 0.1.0 name without a `not`."""
    before, found, named = text.partition(_BY_ENGINEER)
    names = ["not " * (name in denied) + name for name in named.split(", ")]
    if lang != "ja" or not found:
        return before + found + ", ".join(names)
    return f"{before}設計者の判断: " + "、".join(_IN_JAPANESE.get(name, name) for name in names)


def _bottoms(table: TableData) -> list[float]:
    try:
        bottoms = [values.depth(row.get("bottom")) for row in table.rows]
    except BadValue:
        bottoms = []
    if not bottoms or any(upper >= lower for upper, lower in pairwise([0.0, *bottoms])):
        raise InputError(Problem("override needs a ground table whose bottom depths increase from row to row"))
    return bottoms


def _parsed(judgements: Sequence[Mapping[str, object]], end: float) -> list[_Judgement]:
    problems: list[Problem] = []
    parsed = [
        judgement
        for index, entry in enumerate(judgements)
        if (judgement := _judgement(entry, f"override[{index}]", end, problems))
    ]
    for one, other in combinations(parsed, 2):
        top, bottom = max(one.top, other.top), min(one.bottom, other.bottom)
        clashes = [column for column, value in one.settings.items() if other.settings.get(column, value) != value]
        if top < bottom and clashes:
            message = f"two overrides give {clashes[0]} different values at {span(top, bottom)}"
            problems.append(Problem(message, other.place, "end one range where the other starts"))
    if problems:
        raise InputError(*problems[:20])
    return parsed


def _judgement(entry: object, address: str, end: float, problems: list[Problem]) -> _Judgement | None:
    place, known = getattr(entry, "place", None), len(problems)

    def report(message: str, hint: str, at: object = None) -> None:
        problems.append(Problem(f"{address}: {message}", getattr(at, "place", place), hint))

    if not isinstance(entry, Mapping):
        report("a mapping is needed", _EXAMPLE)
        return None
    read = {}
    for written, value in entry.items():
        key = values.column_named(str(written), MEASURES) or written
        if key in read:
            report(f"{key} is given twice", "keep one", written)
        elif key not in _READERS:
            hint = did_you_mean("soil" if key == "class" else str(key), _READERS)
            report(f"unknown key {shown(str(key))}", hint or f"the keys are {', '.join(_READERS)}", key)
        elif value is None:
            report(f"{key} is empty", "give its value, or remove it", written)
        else:
            try:
                read[str(key)] = _READERS[key](value)
            except BadValue as fault:
                report(f"{key}: {fault.message}", fault.hint, value)
    if len(problems) > known:
        return None
    settings = {column: read[column] for column in _SETTINGS if column in read}
    if "top" not in read or "bottom" not in read:
        report("top and bottom are both needed", _EXAMPLE)
    elif not settings:
        report("nothing is set", f"add one of {', '.join(_SETTINGS)}")
    elif read["top"] >= read["bottom"]:
        report(f"the range {span(read['top'], read['bottom'])} is empty", "top is the smaller depth")
    elif read["bottom"] > end:
        message = f"the range reaches {figure(read['bottom'])} m, and the log ends at {figure(end)} m"
        report(message, "judgement can't extend a log", entry["bottom"])
    else:
        return _Judgement(read["top"], read["bottom"], settings, read.get("reason", ""), place)
    return None
