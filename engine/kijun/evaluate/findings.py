"""Findings: one for each failed check, naming its rows and the values that it compared."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from kijun.backends.python.runtime import Row
from kijun.evaluate.trace import Trace
from kijun.language import tree
from kijun.language.model import Check, Item, Rule, say
from kijun.language.tables import Words
from kijun.language.tolerance import close
from kijun.text.numbers import MOST_EXTRA, USUAL, Rounding
from kijun.text.speech import LANGUAGES, Verbatim, language
from kijun.text.symbols import sign_of

MAX_ROWS_NAMED = 8
_VALUED = ("number", "choice", "text")
_NOT_MET = {"en": "Not met: {}", "ja": "不適合: {}"}
_MORE = {"en": "and {} more", "ja": "ほか{}件"}


@dataclass(frozen=True)
class Finding:
    """A broken limit, a failed design check or a caution."""

    check: str
    level: str
    message: str
    messages: Words = field(default_factory=dict, repr=False, compare=False)
    """The message by language."""

    @property
    def said(self) -> str:
        """The message in the language being spoken."""
        return Verbatim(self.messages.get(language()) or self.message)

    def to_dict(self) -> dict[str, Any]:
        return {"check": self.check, "level": self.level, "message": str(self.said)}


def unmet(check: Check, lang: str) -> str:
    return say(check.message, lang) or _NOT_MET[lang].format(say(check.about.title, lang) or check.name)


def failed_check(trace: Trace, check: Check, rows: Sequence[Row]) -> Finding:
    messages = {}
    for lang in LANGUAGES:
        text = unmet(check, lang)
        if details := _details(trace, check, rows, lang):
            text += f" — {details}"
        if remedy := say(check.remedy, lang):
            text += f"{'。' if lang == 'ja' else '. '}{remedy}"
        messages[lang] = text
    return Finding(check.name, check.level, messages["en"], messages)


def refusal(trace: Trace, rule: Item, row: Row, reason: Words) -> Finding:
    messages = {}
    for lang in LANGUAGES:
        details = _said_of(trace, rule.formulas(), row, lang)
        title = say(rule.about.title, lang) or rule.name
        messages[lang] = f"{title}: {say(reason, lang)}" + (f" — {details}" if details else "")
    return Finding(rule.key, "limit", messages["en"], messages)


def _read(
    trace: Trace, formulas: Iterable[tree.Node], row: Row, kinds: Sequence[str]
) -> tuple[list[tuple[Item, Any]], list[float]]:
    """The known values that the formulas name, and all the numbers that a reader will compare."""
    nodes = [node for formula in formulas for node in formula.walk()]
    elsewhere = {id(node.subject) for node in nodes if isinstance(node, tree.Neighbour)}
    keys = [n.key for n in nodes if isinstance(n, tree.Name) and n.frame == 0 and id(n) not in elsewhere]
    items = [trace.program.items[key] for key in dict.fromkeys(keys)]
    known = [(item, trace.value(item.key, row)) for item in items if item.type in kinds]
    known = [(item, value) for item, value in known if value is not None]
    numbers = [float(node.value) for node in nodes if isinstance(node, tree.Number)]
    return known, numbers + [value for item, value in known if item.type == "number"]


def values_read(trace: Trace, formulas: Iterable[tree.Node], row: Row, kinds: Sequence[str] = _VALUED) -> str:
    """`a = 1 m, b = 2`, for whoever must mend a file: by the names that are written there."""
    known, numbers = _read(trace, formulas, row, kinds)
    digits = 5 + _extra_to_tell(numbers, Rounding(5))
    return ", ".join(
        f"{_sign(item)} = {plain_number(value, digits) if item.type == 'number' else value} {item.unit.pretty}".strip()
        for item, value in known
    )


def _sign(item: Item) -> str:
    """An input as the user typed it, and a rule as the derivation shows it."""
    return (isinstance(item, Rule) and item.about.symbol) or item.name


def _as_written(trace: Trace, formulas: Iterable[tree.Node], row: Row, lang: str, kinds: Sequence[str]) -> str:
    return ": ".join(filter(None, (trace.label(row, lang), values_read(trace, formulas, row, kinds))))


def _said_of(trace: Trace, formulas: Iterable[tree.Node], row: Row, lang: str, kinds: Sequence[str] = _VALUED) -> str:
    """`node 1: Spacing ratio s_1 = 3.2`, for whoever reads the result: by titles and symbols."""
    known, numbers = _read(trace, formulas, row, kinds)
    extra, said = _extra_to_tell(numbers, USUAL), []
    for item, value in known:
        title = say(item.about.title, lang)
        name = f"{title} {sign_of(item.name, item.about.symbol)}".strip() if title else item.about.symbol or item.name
        if item.type == "choice":
            said.append(f"{name} = {say(item.options.get(value, {}), lang) or value}")
        else:
            rounding = item.about.rounding()
            text = rounding(value, _extra_to_tell(numbers, rounding) if rounding.fixed else extra)
            said.append(f"{name} = {text} {item.unit.pretty}".rstrip().replace(" deg", "°"))
    return ": ".join(filter(None, (trace.label(row, lang, addressed=False), ", ".join(said))))


def plain_number(value: float, digits: int = 6) -> str:
    rounded = float(f"{value:.{digits}g}")
    return f"{value:.0f}" if 10**digits <= abs(value) < 1e15 else f"{rounded + 0.0:.15g}"


def _extra_to_tell(numbers: list[float], rounding: Rounding) -> int:
    """The added digits with which different numbers don't print alike."""
    pairs = [(a, b) for a, b in pairwise(sorted(numbers)) if not close(a, b)]
    enough = (n for n in range(MOST_EXTRA) if all(rounding.rounded(a, n) != rounding.rounded(b, n) for a, b in pairs))
    return next(enough, MOST_EXTRA)


def _details(trace: Trace, check: Check, rows: Sequence[Row], lang: str) -> str:
    if trace.span(rows[0]) is not None and len(rows) > 1:
        named = _merged_spans(trace, rows, lang)
    else:
        kinds = ("number",) if check.message and trace.span(rows[0]) else _VALUED
        # Contradictory inputs are mended in a file, so an error gives the names that are written there.
        said = _as_written if check.level == "error" else _said_of
        named = [said(trace, [check.require], row, lang, kinds) for row in rows[: MAX_ROWS_NAMED + 1]]
        named += [""] * (len(rows) - MAX_ROWS_NAMED - 1)
    if len(named) > MAX_ROWS_NAMED:
        named[MAX_ROWS_NAMED:] = [_MORE[lang].format(len(named) - MAX_ROWS_NAMED)]
    return "; ".join(named)


def touching(trace: Trace, rows: Iterable[Row]) -> list[tuple[float, float, list[Row]]]:
    """The top, bottom and rows of each run of rows whose ranges touch or overlap."""
    runs: list[tuple[float, float, list[Row]]] = []
    for (top, bottom), row in sorted(((trace.span(row) or (0, 0), row) for row in rows), key=lambda pair: pair[0]):
        if runs and (top < runs[-1][1] or close(top, runs[-1][1])):
            runs[-1] = (runs[-1][0], max(bottom, runs[-1][1]), runs[-1][2])
        else:
            runs.append((top, bottom, []))
        runs[-1][2].append(row)
    return runs


def _merged_spans(trace: Trace, rows: Sequence[Row], lang: str) -> list[str]:
    names = {row: trace.row_name(row, lang) for row in rows}
    unit = trace.program.items[f"{rows[0].table}.bottom"].unit.pretty
    texts = []
    for top, bottom, run in touching(trace, sorted(rows, key=names.__getitem__)):
        distinct = [name for name in dict.fromkeys(names[row] for row in run) if name]
        shown = ", ".join(distinct[:3]) + (", …" if len(distinct) > 3 else "")
        texts.append(f"{round(top, 3):g}–{round(bottom, 3):g} {unit}".strip() + (f" ({shown})" if shown else ""))
    return texts
