"""The `report` of a rule file."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from kijun.language.model import Chapter, Layout, Listing
from kijun.parse.fields import listed, words


def parse_report(written: Mapping[str, Any]) -> Layout:
    """Its names keep their places, for the check stage to point at."""
    chapters = (
        Chapter(name, words(section.get("title")), tuple(map(_shown, section["show"])), section.get("under", ""))
        for name, section in written.get("sections", {}).items()
    )
    return Layout(tuple(chapters), tuple(written.get("working", ())))


def _shown(written: Any) -> str | Listing:
    if isinstance(written, str):
        return written
    return Listing(written["table"], tuple(written.get("columns", ())), tuple(listed(written.get("merge"))))
