"""A ground table as text to read, or as CSV or YAML to edit and feed back."""

from __future__ import annotations

import csv
import io
import json
import textwrap
from collections.abc import Mapping, Sequence

from kijun.ground.model import COLUMNS, LAB_COLUMNS, UNITS, Ground, Lab, Log, figure, magnitude
from kijun.language.model import say
from kijun.language.tables import Cell
from kijun.text import aligned, wrapped
from kijun.text.speech import language, translated


def as_csv(ground: Ground) -> str:
    """Every column is written, so that the empty ones can be filled in."""
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(map(_heading, COLUMNS))
    for row in ground.rows:
        cells = (_written(row, column) for column in COLUMNS)
        # A spreadsheet would run a name that starts like a formula.
        writer.writerow("'" + text if text.startswith(("=", "+", "-", "@", "'")) else text for text in cells)
    return out.getvalue()


def as_yaml(ground: Ground) -> str:
    def entry(row: Mapping[str, Cell], column: str) -> str:
        if column in ("name", "origin"):
            return json.dumps(row[column], ensure_ascii=False)
        return str(row[column]) if column in UNITS else _written(row, column)

    rows = (", ".join(f"{column}: {entry(row, column)}" for column in COLUMNS if column in row) for row in ground.rows)
    return "format: 1\nground:\n" + "".join(f"  - {{{row}}}\n" for row in rows)


def as_text(ground: Ground) -> str:
    sections = _log_sections(ground.file, ground.log) if ground.log else [ground.file]
    columns = [column for column in COLUMNS if any(column in row for row in ground.rows)]
    columns.sort(key=lambda column: column in ("name", "origin"))
    rows = [[_shown(row, column) for column in columns] for row in ground.rows]
    sections.append(_table("Ground table", [_heading(column) for column in columns], rows))
    for level, title in (("caution", translated("Cautions")), ("note", translated("Notes"))):
        if messages := [say(remark.message, language()) for remark in ground.remarks if remark.level == level]:
            sections.append("\n".join([title, *map(_bullet, messages)]))
    return "\n\n".join(sections) + "\n"


def _bullet(text: str) -> str:
    lines = textwrap.wrap(text, 106) if language() == "en" else wrapped(text, 106)
    return "  - " + "\n    ".join(lines)


def _log_sections(file: str, log: Log) -> list[str]:
    facts = [log.source, f"hole {log.hole}" if log.hole else ""]
    facts += [] if log.elevation is None else [f"ground level {figure(log.elevation)} m"]
    strata = [[_depth(s.top), _depth(s.bottom), translated(s.soil), _short(s.name)] for s in log.strata]
    tests = [
        [
            _depth(t.depth),
            _rounded(t.blows),
            _rounded(t.penetration),
            _rounded(t.N),
            translated(t.use),
            _short(t.remark),
        ]
        for t in log.tests
    ]
    water = [[_depth(reading.depth), reading.date] for reading in log.water]
    return [
        f"{file}: {', '.join(map(translated, filter(None, facts)))}",
        _table("Strata", ["top (m)", "bottom (m)", "soil", "name"], strata),
        _table("Penetration tests", ["depth (m)", "blows", "penetration (cm)", "N", "use", "remark"], tests),
        _table("Water readings", ["depth (m)", "date"], water),
        *([_samples(log.lab)] if log.lab else []),
    ]


def _samples(lab: Lab) -> str:
    columns = [column for column in LAB_COLUMNS if any(column in sample.values for sample in lab.samples)]
    rows = [
        [_depth(sample.depth), *(", ".join(_measure(c, v) for v in sample.values.get(c, ())) for c in columns)]
        for sample in sorted(lab.samples, key=lambda sample: sample.depth)
    ]
    return _table(f"Samples in {lab.file} ({lab.source})", ["middle (m)", *map(_heading, columns)], rows)


def _measure(column: str, number: float) -> str:
    return _rounded(number) if column == "gamma" else figure(number)


def _heading(column: str) -> str:
    return f"{column} ({UNITS[column]})" if column in UNITS else column


def _written(row: Mapping[str, Cell], column: str) -> str:
    value = row.get(column)
    if value is None:
        return ""
    if column in UNITS:
        return figure(magnitude(value))
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value).removesuffix(".0") if isinstance(value, float) else value


def _shown(row: Mapping[str, Cell], column: str) -> str:
    value = row.get(column)
    if column == "soil" or isinstance(value, bool):
        return translated(_written(row, column))
    if value is not None and column in UNITS:
        return _depth(magnitude(value)) if UNITS[column] == "m" else _measure(column, magnitude(value))
    return _rounded(value) if isinstance(value, float) else _short(_written(row, column))


def _depth(metres: float) -> str:
    return f"{metres:.2f}" if round(metres, 2) == metres else figure(metres)


def _rounded(number: float | None) -> str:
    return "" if number is None else figure(round(number, 2))


def _short(text: str) -> str:
    return text if len(text) <= 70 else text[:69] + "…"


def _table(title: str, headings: list[str], rows: Sequence[list[str]]) -> str:
    if not rows:
        return f"{translated(title)}: {translated('none')}"
    right = [
        index for index, heading in enumerate(headings) if heading in ("N", "Ip", "blows") or heading.endswith(")")
    ]
    return "\n".join([translated(title), *aligned([list(map(translated, headings)), *rows], right, "  ")])
