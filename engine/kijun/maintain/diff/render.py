"""A diff for people: as text, and as Markdown for a pull request."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from kijun.evaluate.findings import plain_number
from kijun.maintain.diagnostics import counted
from kijun.maintain.diff.changes import Change
from kijun.maintain.diff.compare import Diff
from kijun.maintain.diff.impact import Impact, Shift
from kijun.text import piped
from kijun.text.speech import translated

CASE_HEADINGS = ("Case", "Output", "Old", "New", "Unit", "Change", "Note")
_LONGEST = 600


def verdict(diff: Diff) -> str:
    parts = [f"{counted(len(diff.changes), 'change')} of meaning" if diff.changes else "No change of meaning"]
    parts += [counted(len(diff.wording), "other change")] if diff.wording else []
    if diff.cases is not None:
        falling = sum(any(shift.falls for shift in case.shifts) for case in diff.cases)
        flipping = sum(case.statuses[0] != case.statuses[1] for case in diff.cases)
        affected = f"{sum(case.changed for case in diff.cases)} of {counted(len(diff.cases), 'case')} affected"
        parts.append(f"{affected}, {falling} with a value that falls, {flipping} with another status")
        rows = [row for case in diff.cases for shift in case.shifts for row in shift.rows if row.changed]
        if rows:
            parts.append(f"values in rows: {len(rows)} changed, of which {sum(row.falls for row in rows)} fell")
    return "; ".join(map(translated, parts)) + translated(".")


def headings(words: Iterable[str]) -> list[str]:
    return list(map(translated, words))


def lines(change: Change) -> Iterator[str]:
    yield f"{f'{change.place}: ' if change.place else ''}{_subject(change)}: {translated(change.kind)}"
    yield from (f"  {sign} {_short(text)}" for sign, text in (("-", change.old), ("+", change.new)) if text is not None)
    yield from (translated(f"  reaches {reach}") for reach in _reaches(change))


def case_rows(cases: list[Impact]) -> Iterator[tuple[str, ...]]:
    for case in cases:
        (was, now), (before, after) = case.statuses, case.findings
        notes = [f"STATUS {was} → {now}"] if was != now else [now] if now != "ok" else []
        notes += [f"now fails {name}" for name in after if name not in before and was != "invalid"]
        notes += [f"no longer fails {name}" for name in before if name not in after and now != "invalid"]
        notes = list(map(translated, notes))
        notes += filter(None, dict.fromkeys(case.errors))
        for index, shift in enumerate(line for whole in case.shifts for line in _lines(whole)):
            note = "; ".join([translated("FALLS")] * shift.falls + (notes if index == 0 else []))
            yield (case.case if index == 0 else "", shift.output, *_values(shift), note)
        if not case.shifts:
            yield (case.case, "", "", "", "", "", "; ".join(notes))


def _lines(shift: Shift) -> list[Shift]:
    """A row output has one for each row that changed; where none did, one that counts its rows."""
    if not isinstance(shift.old, list) and not isinstance(shift.new, list):
        return [shift]
    changed = [replace(row, output=f"{shift.output} ({row.output})") for row in shift.rows if row.changed]
    old, new = (translated(counted(len(v), "row")) if isinstance(v, list) else v for v in (shift.old, shift.new))
    return changed or [Shift(shift.output, old, new, None)]


def markdown(diff: Diff) -> str:
    def cells(change: Change) -> list[str]:
        place = f"{change.place.file}:{change.place.line}" if change.place else ""
        return [_plain(_subject(change)), translated(change.kind), _code(change.old), _code(change.new), _code(place)]

    columns = headings(("Rule", "Change", "Old", "New", "Where"))
    blocks = [f"**{verdict(diff)}**"]
    if diff.changes:
        rows = [[*cells(change), _plain("; ".join(_reaches(change)))] for change in diff.changes]
        blocks += [f"### {translated('Changes of meaning')}", "\n".join(piped((*columns, translated("Reaches")), rows))]
    if diff.cases:
        rows = [[*map(_plain, row[:-1]), _strong(_plain(row[-1]))] for row in case_rows(diff.cases)]
        blocks += [
            f"### {translated('Stored cases')}",
            "\n".join(piped(headings(CASE_HEADINGS), rows, right=(2, 3, 5))),
        ]
    if diff.wording:
        rows = list(map(cells, diff.wording))
        blocks += [f"### {translated('Changes that alter no result')}", "\n".join(piped(columns, rows))]
    return "\n\n".join(blocks)


def _subject(change: Change) -> str:
    return f"{change.name}, {translated(change.where)}" if change.where else change.name


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"


def _reaches(change: Change) -> Iterator[str]:
    for method, reached in change.reaches.items():
        checks = list(dict.fromkeys(re.sub(r"\..*", ".*", name) for name in reached["checks"]))  # a call's as one
        text = ", ".join(reached["outputs"]) or translated("no output")
        also = translated(f" (check{'s' * (len(checks) > 1)} {', '.join(checks)})") if checks else ""
        yield f"{method}: {text}{also}"


def _values(shift: Shift) -> tuple[str, str, str, str]:
    def shown(value: Any, digits: int) -> str:
        if isinstance(value, float):
            return plain_number(value, digits)
        return "–" if value is None else str(value).lower() if isinstance(value, bool) else str(value)

    digits = next((n for n in range(6, 12) if not shift.changed or shown(shift.old, n) != shown(shift.new, n)), 12)
    percent = shift.percent
    change = (
        "" if percent is None else "0 %" if not percent else f"{percent:+{'.2f' if abs(percent) >= 0.01 else '.1g'}} %"
    )
    return shown(shift.old, digits), shown(shift.new, digits), shift.unit or "", change


def _plain(text: str) -> str:
    return re.sub(r"[\\`*\[\]<>|&~$@#]|(?<!\w)_|_(?!\w)|__+", lambda m: "\\" + "\\".join(m[0]), " ".join(text.split()))


def _strong(note: str) -> str:
    return re.sub(r"^((FALLS|低下)(; (STATUS|判定))?|STATUS|判定)", r"**\1**", note)


def _code(text: str | None) -> str:
    if not text:
        return ""
    text = " ".join(_short(text).split()).replace("\\|", "\\ |").replace("|", "\\|")
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"
