"""Laboratory files that lie beside a log. They are pointed out, and never taken unasked."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from kijun.ground.conventions import Remarks
from kijun.ground.files import parse_lab
from kijun.ground.model import Log
from kijun.language.errors import InputError
from kijun.read.text import read_bytes
from kijun.sheets.grid import MAX_BYTES

_MOST_ENTRIES = 2_000
_MOST_READ_BYTES = 2 * MAX_BYTES
_START_BYTES = 2_048


def labs_beside(path: Path, log: Log) -> Iterator[Path]:
    """Those with results for this hole: the log itself, and files in its folder or in a delivery's TEST folder."""
    left = _MOST_READ_BYTES
    for file in _candidates(path, ".ags" if log.source == "AGS4" else ".xml"):
        with suppress(OSError, InputError):
            if not file.is_file() or file.stat().st_size > left or not (file == path or _may_be_lab(file)):
                continue
            data = read_bytes(file, MAX_BYTES)
            left -= len(data)
            if parse_lab(data, file.name, log, Remarks()).samples:
                yield file


def _candidates(log: Path, suffix: str) -> list[Path]:
    above = Path(os.path.normpath(log.parent / ".."))
    folders = [log.parent, *(parent / name for parent in (log.parent, above) for name in ("TEST", "Test", "test"))]
    found = {os.path.realpath(log).casefold(): log}
    for folder in folders:
        with suppress(OSError):
            for file in sorted(islice(folder.iterdir(), _MOST_ENTRIES)):
                if file.suffix.lower() == suffix:
                    found.setdefault(os.path.realpath(file).casefold(), file)
    # A delivery numbers a hole's files alike, so that one is tried first.
    return sorted(found.values(), key=lambda file: re.findall("[0-9]+", file.name) != re.findall("[0-9]+", log.name))


def _may_be_lab(file: Path) -> bool:
    with file.open("rb") as stream:
        return file.suffix.lower() == ".ags" or b"SOILTESTLIST" in stream.read(_START_BYTES).replace(b"\0", b"")
