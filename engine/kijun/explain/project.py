"""Whose calculation it is: the title block."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date
from typing import Any

from kijun.explain.document import Logo, TitleBlock
from kijun.explain.words import Phrases
from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.read.pictures import picture_kind

KEYS = ("name", "job", "by", "checked", "date", "logo")


def check_project(project: Any) -> dict[str, Any]:
    """What it gives, without what is left empty."""
    if not isinstance(project, Mapping | None):
        raise InputError(Problem("the project must be a mapping", hint=f"its keys are {', '.join(KEYS)}"))
    given = {key: value for key, value in (project or {}).items() if value is not None}
    for key, value in given.items():
        if key not in KEYS:
            hint = did_you_mean(str(key), KEYS) or f"its keys are {', '.join(KEYS)}"
            raise InputError(Problem(f"a project has no {key}", hint=hint, field=f"project.{key}"))
        if key != "logo" and not isinstance(value, str | int | float | date):
            raise InputError(Problem(f"the project's {key} must be text", hint="quote it", field=f"project.{key}"))
    return given


def title_block(project: Mapping[str, Any] | None, case: str, words: Phrases, on_paper: bool) -> TitleBlock:
    """On paper, the boxes to sign are there even when they are empty."""
    given = check_project(project)
    texts = {key: str(given.get(key, "")) for key in KEYS[:-1]} | {"case": case}
    what, who = (
        [(words["project" if key == "name" else key], texts[key]) for key in keys if texts[key] or blank]
        for keys, blank in ((("name", "job", "case"), False), (("by", "checked", "date"), on_paper))
    )
    running = " · ".join(filter(None, (texts["name"], texts["job"] and f"{words['job']} {texts['job']}", case)))
    return TitleBlock([row for row in (what, who) if row], running, _logo(given["logo"]) if "logo" in given else None)


def project_texts(project: Mapping[str, Any] | None) -> dict[str, str]:
    return {key: str(text) for key, text in (project or {}).items() if key != "logo" and text is not None}


def _logo(data: Any) -> Logo:
    """Bytes and never a path, so that a server can pass on what a client sent."""
    return Logo(data, picture_kind(data))
