"""The format that a file's name asks for."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from kijun.language.errors import InputError, Problem

_FORMAT_OF_SUFFIX = {
    ".txt": "text", ".json": "json", ".md": "markdown", ".tex": "latex", ".html": "html", ".htm": "html",
    ".pdf": "pdf", ".docx": "docx", ".csv": "csv", ".yaml": "yaml", ".yml": "yaml", ".svg": "svg",
}  # fmt: skip


def format_of(file: Path, formats: Collection[str]) -> str:
    """The one of `formats` that the name tells. Plain text under a name such as report.doc would pass for broken."""
    known = {suffix: format for suffix, format in _FORMAT_OF_SUFFIX.items() if format in formats}
    if file.suffix.lower() not in known:
        hint = f"end it in one of {' '.join(known)}, or give --format"
        raise InputError(Problem(f"the name {file} doesn't tell which format to write", hint=hint))
    return known[file.suffix.lower()]
