"""The derivation and the definitions as JSON data. Formulas are in the one-line form of the text report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import PurePath
from typing import TYPE_CHECKING, Any

from kijun.backends.python.runtime import Row
from kijun.evaluate.describe import unit_text
from kijun.explain.checks import Standing, standings
from kijun.explain.definitions import written_at
from kijun.explain.extras import Extras
from kijun.explain.maths import Maths, plain
from kijun.explain.outline import Outline
from kijun.explain.reasons import Fact
from kijun.explain.typeset import Typesetter
from kijun.explain.working import Working, work
from kijun.language.model import Input, Item, Program, Rule, Table, say

if TYPE_CHECKING:
    from kijun.evaluate.answer import Answer

Data = dict[str, Any]


def described(typeset: Typesetter, item: Item) -> Data:
    about, lang = item.about, typeset.lang
    return {
        "key": item.key,
        "symbol": plain(typeset.symbol(item)),
        "title": typeset.title(item),
        "type": item.type,
        "unit": unit_text(item),
        "each": item.table,
        "cite": [{"source": cite.source, "clause": cite.clause} for cite in about.cites],
        "basis": about.basis,
        "why": say(about.why, lang) or None,
        "note": say(about.note, lang) or None,
        "reason": say(about.reason, lang) or None,
        "errata": [say(text, lang) for text in about.errata],
        "written_at": written_at(about) or None,
    }


def sources(program: Program, lang: str) -> Data:
    return {
        key: {
            "title": say(source.title, lang),
            "note": say(source.note, lang) or None,
            "errata": [say(text, lang) for text in source.errata],
        }
        for key, source in program.sources.items()
    }


def derivation(result: Answer, outline: Outline, added: Extras) -> Data:
    program, lang = outline.program, outline.lang
    found: Data = {**result.to_dict(), "edition": program.edition or None, "fingerprint": result.method.fingerprint}
    found["title"] = say(program.about.title, lang)
    for entry, finding in zip(found["findings"], result.findings, strict=True):
        entry["message"] = say(finding.messages, lang) or finding.message
    found["inputs"] = [_input(outline, item) for item in outline.inputs]
    found["steps"] = [_step(outline, item) for item in outline.steps.values()]
    found["checks"] = [_check(outline, standing) for standing in standings(outline)]
    found["sources"] = sources(program, lang)
    if added.alternatives is not None:
        found["alternatives"] = [asdict(other) for other in added.alternatives]
    if added.sensitivities is not None:
        found["sensitivity"] = [asdict(entry) for entry in added.sensitivities]
    return found


def _input(outline: Outline, item: Input | Table) -> Data:
    trace = outline.trace
    found = {**described(outline.typeset, item), "given": item.key in trace.given}
    if isinstance(item, Input):
        return {**found, "value": trace.given.get(item.key, trace.value(item.key))}
    columns, data = outline.program.columns(item.key), trace.files.get(item.key)
    found["table"] = outline.tables[item.key]
    found["columns"] = [described(outline.typeset, column) for column in columns]
    found["rows"] = [{c.name: trace.value(c.key, row) for c in columns} for row in outline.rows(item.key)]
    found["file"] = {"name": PurePath(data.file).name, "sha256": data.sha256} if data and data.file else None
    remarks = data.remarks if data else ()
    found["remarks"] = [{"code": r.code, "level": r.level, "message": say(r.message, outline.lang)} for r in remarks]
    return found


def _step(outline: Outline, item: Item) -> Data:
    found = {"number": outline.numbers.get(item.key), **described(outline.typeset, item)}
    found["uses"] = list(outline.program.uses.get(item.key, ()))
    if isinstance(item, Table):
        rows = [{"row": _address(row), "label": outline.label(row)} for row in outline.rows(item.key)]
        cells = [_step(outline, column) for column in outline.cells_shown(item)]
        return {**found, "table": outline.tables.get(item.key), "rows": rows, "columns": cells}
    if absences := outline.absences(item):
        found["absent"] = [{"row": _address(row), "text": text} for row, text in absences.items()]
    return {**found, "rows": [_working(outline, item, work(outline, item, row)) for row in outline.rows_with(item)]}


def _address(row: Row) -> str | None:
    """`segments[1].slices[0]`; None for the method's single values."""
    if row.table is None:
        return None
    return ".".join(filter(None, (_address(row.parent), f"{row.table}[{row.index}]")))


def _text(maths: Maths | None) -> str | None:
    return None if maths is None else plain(maths)


def _facts(found: Sequence[Fact]) -> list[Data]:
    return [{"statement": plain(fact.statement), "values": _text(fact.numbers)} for fact in found]


def _working(outline: Outline, item: Item, working: Working) -> Data:
    step = outline.trace.step(item.key, working.row)
    return {
        "row": _address(working.row),
        "label": outline.label(working.row) or None,
        "value": working.value,
        "formula": plain(working.formula),
        "values": _text(working.values),
        "result": plain(working.result),
        "case": working.case if isinstance(item, Rule) and len(item.cases) > 1 else None,
        "because": _facts(working.because),
        "bound": {"kind": step.bound, "before": step.uncapped} if step and step.bound else None,
        "left_out": [{"rows": list(map(_address, rows)), "because": plain(why)} for rows, why in working.left_out],
        **({"sides": list(map(plain, working.sides))} if working.sides else {}),
        **({"governing": [_address(row) for row, _ in working.governing]} if working.governing else {}),
    }


def _check(outline: Outline, standing: Standing) -> Data:
    least = standing.margin
    return {
        **described(outline.typeset, standing.check),
        "level": standing.check.level,
        "require": plain(outline.typeset(standing.check.require)),
        "passed": standing.worst.passed,
        "row": _address(standing.worst.row),
        "because": _facts(standing.facts),
        "margin": least and {"value": least.amount, "unit": least.unit.text, "share": least.share},
        "failed_rows": [_address(o.row) for o in standing.outcomes if not o.passed and o.row.table],
    }
