"""The outlines of a method's files, and of the methods that it calls, as one whose names are keys."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from kijun.language.errors import Problem, did_you_mean
from kijun.language.model import Chapter, Document, Item, Layout, Listing, Program, Table, column_key
from kijun.parse.fields import listed, place_of, words
from kijun.read.library import RuleFile


def link_report(
    files: Mapping[RuleFile, Document],
    callees: Mapping[str, Program],
    items: Mapping[str, Item],
    problems: list[Problem],
) -> Layout:
    """The method's own sections come first. A later file replaces a section of the same name, in its place."""
    *included, own = documents = list(files.values())
    written = {chapter.name: chapter for document in included for chapter in document.report.chapters}
    mine = {chapter.name: chapter for chapter in own.report.chapters}
    written = {name: chapter for name, chapter in mine.items() if name not in written} | written | mine
    working = [name for document in documents for name in document.report.working]
    broken = {name for document in documents for name in document.broken}
    # A column goes by its name too, and so does a rule that is a row output, though its key is `table.name`.
    keys = {item.name: key for key, item in items.items() if key == f"{item.table}.{item.name}"} | {k: k for k in items}
    if not broken and not problems:  # a faulty rule is missing from `items`
        problems += _faults(written, working, items, keys)
    chapters = [_renamed(chapter, "", keys) for chapter in written.values()]
    working = [keys.get(name, name) for name in working]
    restated = _restated(files, items)
    for call, callee in callees.items():
        restated |= {f"{call}.{key}" for key in callee.report.restated}
        chapters += (_renamed(chapter, f"{call}.", {}) for chapter in callee.report.chapters)
        working += (f"{call}.{key}" for key in callee.report.working)
    not_checked = tuple(map(words, listed(_inherited(documents, "not_checked"))))
    takes_no_load = str(_inherited(documents, "takes_no_load")).lower() == "true"
    return Layout(tuple(chapters), tuple(map(str, working)), not_checked, takes_no_load, frozenset(restated))


def _inherited(documents: Sequence[Document], key: str) -> Any:
    """An overlay takes it over from its base. A method that includes or calls another may check what that one omits."""
    own = documents[-1]
    for earlier in reversed(documents[:-1]):
        if key not in own.about.written and earlier.id == own.extends.partition("@")[0]:
            own = earlier
    return own.about.written.get(key)


def _restated(files: Mapping[RuleFile, Document], items: Mapping[str, Item]) -> set[str]:
    overlays = [file for file, document in files.items() if document.extends and file.is_shipped]
    # A user's file may have the very path by which a built-in one goes.
    names = {file.name for file in overlays} - {file.name for file in files if file not in overlays}
    places = {key: item.about.place for key, item in items.items() if "reason" in item.about.written}
    return {key for key, place in places.items() if place and place.file in names}


def _renamed(chapter: Chapter, prefix: str, keys: Mapping[str, str]) -> Chapter:
    shown = (
        prefix + str(keys.get(entry, entry))
        if isinstance(entry, str)
        else Listing(prefix + str(entry.table), tuple(map(str, entry.columns)), tuple(map(str, entry.merge)))
        for entry in chapter.shown
    )
    under = prefix + str(chapter.under) if chapter.under else ""
    return replace(chapter, name=prefix + str(chapter.name), shown=tuple(shown), under=under)


def _faults(
    chapters: Mapping[str, Chapter], working: Iterable[str], items: Mapping[str, Item], names: Mapping[str, str]
) -> Iterator[Problem]:
    def unknown(kind: str, name: str, known: Iterable[str], otherwise: str) -> Problem:
        return Problem(f"there is no {kind} {name}", place_of(name), did_you_mean(name, known) or otherwise)

    tables = [key for key, item in items.items() if isinstance(item, Table)]
    main = [name for name, chapter in chapters.items() if not chapter.under]
    entries = [entry for chapter in chapters.values() for entry in chapter.shown]
    for name in (*working, *entries):
        if isinstance(name, str) and name not in names:
            yield unknown("rule or table", name, names, "name one of this method's rules or tables")
    for chapter in chapters.values():
        if chapter.under and chapter.under not in main:
            yield unknown("main section", chapter.under, main, "name a section that isn't itself under another")
    for listing in (entry for entry in entries if isinstance(entry, Listing)):
        if listing.table not in tables:
            yield unknown("table", listing.table, tables, "name one of this method's tables")
            continue
        for name in (*listing.columns, *listing.merge):
            if not column_key(items, listing.table, name):
                known = (item.name for item in items.values() if column_key(items, listing.table, item.name))
                yield unknown("column", name, known, f"name a column of {listing.table}, or a rule for its rows")
