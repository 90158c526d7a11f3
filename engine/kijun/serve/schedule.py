"""A project's schedule for the workbench. Here a faulty case has a row too, so that it can be opened and mended."""

from __future__ import annotations

from typing import Any

from kijun.api.cases import Case
from kijun.api.result import Result
from kijun.api.schedule import listed
from kijun.evaluate.verdict import not_checked, verdict
from kijun.explain.outline import Outline
from kijun.explain.schedule import gathered, governing
from kijun.explain.typeset import Typesetter
from kijun.explain.words import phrases
from kijun.language.errors import InputError
from kijun.serve.contradictions import evaluated
from kijun.serve.forms import label


def rows(project: Case, lang: str) -> dict[str, Any]:
    program, words = project.method.program, phrases(lang)
    keys = project.method.evaluator.plan(project.outputs).outputs
    items = [item for key in keys if not (item := program.items[key]).table]
    found: list[dict[str, Any]] = []
    good: list[tuple[str, Result, list[str | None]]] = []
    for name, own in project.cases.items():
        try:
            result = evaluated(project.picked(name))
        except InputError as error:
            shared = project.inputs.keys() - own.keys()
            problems = [p.to_dict() | {"shared": p.field.partition("[")[0] in shared} for p in error.problems]
            found.append({"status": "invalid", "verdict": "invalid", "problems": problems})
            continue
        check, ratio = governing(Outline(result.trace, result.values, words, None, brief=True))
        good.append((name, result, []))
        row: dict[str, Any] = {"status": result.status, "verdict": verdict(result), "check": check, "ratio": ratio}
        row["cautions"] = "\n".join(f.said for f in result.findings if f.level == "caution")
        found.append(row | {"values": good[-1][2]})
    typeset = Typesetter(program, words)
    for item in items:
        values = [result.values[item.key] for _, result, _ in good]
        numbers = item.about.rounding().column(values) if item.type == "number" else values
        for (_, result, cells), value, text in zip(good, values, numbers, strict=True):
            if value is None:
                cells.append(None if item.key in result.trace.withheld else "–")
            else:
                cells.append(text if item.type == "number" else typeset.word(item, value))
    left_out = gathered((name, not_checked(result, lang)) for name, result, _ in good)
    unchecked = [text + f" ({listed(names)})" * (len(names) < len(good)) for text, names in left_out.items()]
    return {"outputs": [label(program, item, lang) for item in items], "rows": found, "not_checked": unchecked}
