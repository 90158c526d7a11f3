"""A rename is whole or refused. It is tried on a copy first, where every name must mean what it did."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from kijun.language.errors import KijunError, Place
from kijun.language.model import Item
from kijun.lsp.names import INTERVAL_COLUMNS, Index, everywhere
from kijun.lsp.workspace import File, Snapshot
from kijun.parse.fields import identifier
from kijun.parse.formula import KEYWORDS, narrow

_TAKEN = {*KEYWORDS, "this", "pi", "π", "any", "none", "null", "Null", "NULL"}


class Refused(Exception):
    """Its text tells the user why."""


def renamable(now: Snapshot, cursor: Place) -> tuple[Place, Index, list[File]]:
    """The name at the cursor, an index that holds all its places, and the files that rest on them."""
    index, searched = everywhere(now, cursor)
    for file in searched:
        if fault := _first_fault(now, file):
            raise Refused(f"Nothing can be renamed until this fault is mended, since it may hide a use: {fault}")
    if (place := index.at(cursor)) is None:
        raise Refused("Only an input, a column, a table, a rule, a call, a check or a source can be renamed.")
    for other in index.same_as(place):
        if not now.is_editable(other.file):
            raise Refused(f"{place.text} can't be renamed: {other} is built in, or outside the workspace.")
        if other in index.fixed:
            raise Refused(f"{place.text} can't be renamed: {index.fixed[other]}.")
        if narrow(other.text) != narrow(place.text):
            raise Refused(f"{place.text} can't be renamed: {other} doesn't spell it plainly.")
    return place, index, searched


def rename(now: Snapshot, cursor: Place, new: str) -> list[Place]:
    """The places in which to write the new name."""
    place, index, searched = renamable(now, cursor)
    places, thing = index.same_as(place), index.things[place][1]
    _require_name(new, thing)
    in_file = defaultdict(list)
    for other in places:
        in_file[other.file].append(other)
    after = now.changed({name: _rewritten(now.files[name], found, new) for name, found in in_file.items()})
    tried = Index()
    for file in (after.files[file.name] for file in searched):
        if fault := _first_fault(after, file):
            raise Refused(f"With the name {new}, there would be a fault: {fault}")
        tried.add(after, file)
    # Uses can't be lost unseen, since the old name would then be unknown. But a name can hide another.
    starts = {(at.file, at.line, at.column) for at in (_moved(other, places, new) for other in places)}
    found = tried.at(_moved(place, places, new))
    if odd := starts ^ {(at.file, at.line, at.column) for at in (tried.same_as(found) if found else ())}:
        raise Refused(f"{new} is taken: the name at {Place(*min(odd))} would change its meaning.")
    return places


def _require_name(new: str, thing: Item | str) -> None:
    try:
        identifier(new)
    except KijunError as error:
        raise Refused(f"{error.problems[0].message}: {error.problems[0].hint}.") from None
    if new in _TAKEN or (new in INTERVAL_COLUMNS and isinstance(thing, Item) and thing.table):
        raise Refused(f"{new} has a meaning of its own in a rule file.")


def _first_fault(now: Snapshot, file: File) -> str:
    try:
        if file.kind == "rule":
            now.catalogue(file).program(file)
        else:
            _ = file.root
    except KijunError as error:
        return f"{error.problems[0].place or file.name}: {error.problems[0].message}"
    return ""


def _rewritten(file: File, places: Sequence[Place], new: str) -> str:
    lines = list(file.lines)
    for place in reversed(places):
        line, start = lines[place.line - 1], place.column - 1
        lines[place.line - 1] = line[:start] + new + line[start + place.length :]
    return "\n".join(lines)


def _moved(place: Place, places: Iterable[Place], new: str) -> Place:
    before = (p for p in places if (p.file, p.line) == (place.file, place.line) and p.column < place.column)
    return replace(place, column=place.column + sum(len(new) - other.length for other in before))
