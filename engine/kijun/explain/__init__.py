"""What people read of a result or a method. One format-neutral document is built, and a writer sets it."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any

from kijun.evaluate.verdict import worst
from kijun.explain import extras
from kijun.explain.data import derivation
from kijun.explain.document import Document, TitleBlock
from kijun.explain.outline import Outline
from kijun.explain.project import project_texts, title_block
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
    result: Answer | Mapping[str, Answer],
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
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> str | bytes:
    """The derivation of a result, or of a project's results by name: bytes for `pdf` and `docx`, else text.

    `detail` is `summary`, `standard` or `full`; `json` is always full. `depth` keeps the steps within that many of the
    outputs, by default of the full report. `readings` adds the outputs under each other reading to `text` and `json`;
    the other formats always have them. `title` and `note` say which design this is, and `project` fills the title
    block: `name`, `job`, `by`, `checked`, `date`, and `logo` as the bytes of a PNG or JPEG. `progress` is told how
    many of a project's cases are done, and of how many.
    """
    if detail is not None and detail not in DETAILS:
        raise InputError(Problem(f"there is no level of detail {detail!r}", hint=f"use one of {', '.join(DETAILS)}"))
    detail = "full" if format == "json" else detail or ("standard" if depth is None else "full")
    _require(format, FORMATS)
    if depth is not None and (not isinstance(depth, int) or depth < 1):
        raise InputError(
            Problem(f"the depth can't be {depth!r}", hint="give a whole number: 1 shows the outputs' steps")
        )
    words, on_paper = phrases(lang), format not in ("text", "json")
    head = title_block(project, title, words, on_paper)
    named = {"case": {"title": title, "note": note}} if title or note else {}
    named |= {"project": texts} if (texts := project_texts(project)) else {}

    def outlined(result: Answer) -> Outline:
        return Outline(result.trace, result.values, words, depth, brief=detail != "full")

    def added(result: Answer) -> extras.Extras:
        weighed = readings or (format != "json" and detail != "summary")
        found = extras.gather(result, lang, readings=weighed, sensitivity=sensitivity, on_paper=on_paper)
        found.compares_readings = readings or on_paper
        return found

    if not isinstance(result, Mapping):
        if format == "json":
            return _json(derivation(result, outlined(result), added(result)) | named)
        return _written(report(result, outlined(result), added(result), detail, head, note), format)

    from kijun.explain.volume import Member, volume

    members = [Member(name, f"case-{n}", own, outlined(own)) for n, (name, own) in enumerate(result.items(), 1)]

    def in_turn() -> Iterator[Member]:
        for done, member in enumerate(members):
            progress(done, len(members))
            yield member
        progress(len(members), len(members))

    if format == "json":
        cases = {m.name: derivation(m.result, m.outline, added(m.result)) for m in in_turn()}
        return _json({"format": 1, "status": worst({own.status for own in result.values()}), **named, "cases": cases})
    document = volume(members, detail, head, note)
    for member in in_turn():
        running = title_block(texts, f"{words['case']} {member.name}", words, on_paper).running
        part = report(member.result, member.outline, added(member.result), detail, TitleBlock(running=running), "")
        part.title = f"{words['case']} {member.name}"
        document.parts[member.anchor] = part
    return _written(document, format)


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
