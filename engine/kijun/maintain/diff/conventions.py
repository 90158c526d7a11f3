"""Files of `kind: conventions`, such as those that turn a borehole log into rows, compared as data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import Any

from kijun.maintain.diff.changes import Change, as_written
from kijun.parse.fields import place_of
from kijun.read.library import RuleFile
from kijun.text.speech import LANGUAGES


def changes(old: Sequence[RuleFile], new: Sequence[RuleFile]) -> Iterator[Change]:
    """Of kind `wording` for a text in some language, and `convention` for anything else."""
    earlier = {_name(file): file for file in old}
    for file in new:
        if (was := earlier.get(_name(file))) and was.text != file.text:
            yield from _differences(_name(file), (), was.root, file.root)


def _name(file: RuleFile) -> str:
    return PurePath(file.name.rpartition(":")[2]).stem


def _differences(name: str, keys: tuple[str, ...], old: Any, new: Any) -> Iterator[Change]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            yield from _differences(name, (*keys, str(key)), old.get(key), new.get(key))
        return
    place = place_of(old if new is None else new)
    if isinstance(old, list) and isinstance(new, list):
        before, after = ([as_written(entry) for entry in side] for side in (old, new))
        old, new = ([x for x in side if x not in other] or None for side, other in ((before, after), (after, before)))
    was, now = (None if side is None else as_written(side) for side in (old, new))
    if was != now:
        yield Change(name, "wording" if keys[-1] in LANGUAGES else "convention", was, now, place, ".".join(keys))
