"""What people read of a result or a method. One format-neutral document is built, and a writer sets it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any

from kijun.explain import extras
from kijun.explain.data import derivation
from kijun.explain.document import Document
from kijun.explain.outline import Outline
from kijun.explain.project import title_block
from kijun.explain.report import report
from kijun.explain.words import phrases
from kijun.language.errors import InputError, Problem

if TYPE_CHECKING:
    from kijun.evaluate.answer import Answer
    from kijun.evaluate.compiled import Compiled

__all__ = ["explain", "show"]

FORMATS = ("text", "json", "markdown", "latex", "html", "pdf", "docx")
DETAILS = ("summary", "standard", "full")
SHOW_FORMATS = FORMATS[:5]


def explain(
    result: Answer,
    *,
    format: str = "text",
    lang: str = "en",
    depth: int | None = None,
    sensitivity: bool = False,
    readings: bool = False,
    title: str = "",
    note: str = "",
    detail: str | None = None,
    project: Mapping[str, Any] | None = None,
) -> str | bytes:
    """The derivation of a result: bytes for `pdf` and `docx`, else text.

    `detail` is `summary`, `standard` or `full`; `json` is always full. `depth` keeps the steps within that many of the
    outputs, by default of the full report. `readings` adds the outputs under each other reading to `text` and `json`;
    the other formats always have them. `title` and `note` say which design this is, and `project` fills the title
    block: `name`, `job`, `by`, `checked`, `date`, and `logo` as the bytes of a PNG or JPEG.
    """
    if detail is not None and detail not in DETAILS:
        raise InputError(Problem(f"there is no level of detail {detail!r}", hint=f"use one of {', '.join(DETAILS)}"))
    detail = "full" if format == "json" else detail or ("standard" if depth is None else "full")
    _require(format, FORMATS)
    if depth is not None and (not isinstance(depth, int) or depth < 1):
        raise InputError(
            Problem(f"the depth can't be {depth!r}", hint="give a whole number: 1 shows the outputs' steps")
        )
    outline = Outline(result.trace, result.values, phrases(lang), depth, brief=detail != "full")
    on_paper = format not in ("text", "json")
    head = title_block(project, title, outline.words, on_paper)
    weighed = readings or (format != "json" and detail != "summary")
    added = extras.gather(result, lang, readings=weighed, sensitivity=sensitivity, on_paper=on_paper)
    added.compares_readings = readings or on_paper
    if format == "json":
        case = {"case": {"title": title, "note": note}} if title or note else {}
        return _json(derivation(result, outline, added) | case)
    return _written(report(result, outline, added, detail, head, note), format)


def show(
    method: Compiled, rule: str | None = None, *, format: str = "text", lang: str = "en", expand: bool = False
) -> str:
    """A method's definitions, or those of one rule, input, table or check. `expand` adds it in terms of the inputs."""
    from kijun.explain.handbook import Handbook

    _require(format, SHOW_FORMATS)
    handbook = Handbook(method, rule, phrases(lang), expand)
    return _json(handbook.data()) if format == "json" else str(_written(handbook.document(), format))


def _require(format: str, known: tuple[str, ...]) -> None:
    if format not in known:
        raise InputError(Problem(f"there is no format {format!r} here", hint=f"use one of {', '.join(known)}"))


def _json(data: dict[str, Any]) -> str:
    return json.dumps(data, ensure_ascii=False, indent=2) + "\n"


def _written(document: Document, format: str) -> str | bytes:
    written: str | bytes = import_module(f"kijun.explain.writers.{format}").write(document)
    return written
