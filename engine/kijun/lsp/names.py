"""Every place where a name is written, and which of those places mean the same thing."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from kijun.check.link import Draft
from kijun.check.names import Frames, Resolver
from kijun.language import tree
from kijun.language.errors import Place
from kijun.language.model import Check, Column, Document, Input, Item, Listing, Rule, Table, column_key
from kijun.lsp.workspace import File, Snapshot
from kijun.parse.fields import listed, place_of
from kijun.parse.formula import NAME, narrow
from kijun.read.documents import Text

INTERVAL_COLUMNS = ("top", "bottom", "thickness")
_NAME_IN_TEXT = re.compile(
    rf"""'[^']*'|"[^"]*"|(?<![\w.])[0-9][0-9.]* ?(?!over|by|where|else|and|or|in\b)[\w/^]*|({NAME})"""
)


class Index:
    """A name in a shared part can mean another thing in each method that includes it. All of those are one here."""

    def __init__(self) -> None:
        self.definitions: set[Place] = set()
        self.things: dict[Place, tuple[Draft, Item | str]] = {}
        """What a place means in the first method that was added: an item, or the key of a source."""
        self.fixed: dict[Place, str] = {}
        """Why the name at a place can't be changed."""
        self._groups: dict[Place, set[Place]] = {}

    def add(self, now: Snapshot, file: File, draft: Draft | None = None) -> None:
        draft = draft or (now.context(file) if file.kind == "case" else now.draft(file))
        reader = _Reader(self, draft)
        if draft.program and file.kind == "case":
            reader.case(file)
        elif draft.program:
            reader.method()

    def join(self, *places: Place) -> None:
        groups = sorted((self._groups.setdefault(place, {place}) for place in places), key=len)
        for group in (group for group in groups if group is not groups[-1]):
            groups[-1] |= group
            self._groups.update(dict.fromkeys(group, groups[-1]))

    def at(self, cursor: Place) -> Place | None:
        """The name that the cursor is in, or else at the end of."""
        line = (place for place in self._groups if (place.file, place.line) == (cursor.file, cursor.line))
        touched = (place for place in line if place.column <= cursor.column <= place.column + place.length)
        return max(touched, key=lambda place: place.column, default=None)

    def same_as(self, place: Place) -> list[Place]:
        written = (other for other in self._groups.get(place, ()) if other.file)
        return sorted(written, key=lambda other: (other.file, other.line, other.column))


def nearby(now: Snapshot, file: File) -> Index:
    """The names of one file."""
    index = Index()
    index.add(now, file, now.context(file))
    return index


def everywhere(now: Snapshot, cursor: Place) -> tuple[Index, list[File]]:
    """An index with every place that means what the cursor's name does, and the files that were searched for it."""
    index, searched = Index(), list[File]()
    holders = [cursor.file]
    for name in holders:
        for file in (file for file in now.users(now.files[name]) if file not in searched):
            searched.append(file)
            index.add(now, file)
        place = index.at(cursor)
        holders += sorted({other.file for other in (index.same_as(place) if place else ())} - set(holders))
    return index, searched


class _Reader(Resolver):
    """The checker's own resolver, noting down what it finds. The methods below it read the names outside formulas."""

    def __init__(self, index: Index, draft: Draft) -> None:
        vars(self).update(vars(draft.resolver), problems=[])
        self.index, self.draft = index, draft
        self.seen: dict[str, set[Place]] = {}
        """The names in the formulas of the item at hand."""
        # The checker takes a name for an option where one is spelt so, and it is compared with a choice.
        nodes = (node for item in draft.typed.values() for formula in item.formulas() for node in formula.walk())
        self.words = {node.place for node in nodes if isinstance(node, tree.Word)}

    def name(self, node: tree.Name, frames: Frames) -> tree.Node:
        found = super().name(node, frames)
        if isinstance(found, tree.Name) and found.key and node.place and node.place not in self.words:
            self.dotted(node.name, node.place, self.items[found.key])
        return found

    def keyed(self, node: tree.Aggregate, frames: Frames) -> tree.Node:
        found = super().keyed(node, frames)
        if isinstance(found, tree.Aggregate) and isinstance(found.body, tree.Name) and found.body.place:
            self.dotted(found.body.name, found.body.place, self.items[found.body.key])
        return found

    def is_table(self, name: str | None, place: Place | None) -> bool:
        self.use(name, self.items.get(name or ""))
        return super().is_table(name, place)

    def use(self, text: Any, item: Item | None, within: Draft | None = None) -> None:
        if item and isinstance(text, Text):
            self.dotted(text, text.place, item, within)

    def dotted(self, name: str, place: Place, item: Item, within: Draft | None = None) -> None:
        """The last part of `call.table.name` is the item, and those before it are found by their names."""
        scope = within or self.draft
        if narrow(place.text) != name:
            if defined := definition(item):
                self.index.fixed[defined] = f"{place} uses it without spelling it plainly"
            return
        for part in re.finditer(r"[^.]+", name):
            at = replace(place, column=place.column + part.start(), length=len(part[0]))
            if part.end() == len(name):
                self.link(at, item, within)
            elif owner := scope.resolver.items.get(part[0]):
                self.link(at, owner, scope)
                scope = scope.callees.get(part[0], scope)

    def link(self, place: Place, item: Item, within: Draft | None = None) -> None:
        self.index.things.setdefault(place, (within or self.draft, item))
        self.seen.setdefault(narrow(place.text), set()).add(place)
        self.index.join(place, definition(item) or Place("", 0, source=f"{item.about.place} {item.name}"))
        if not definition(item):
            self.index.fixed[place] = "every table of intervals has it"

    def method(self) -> None:
        for document in self.draft.documents:
            for item in document.items:
                self.item(item)
            self.outline(document)
        own = self.draft.documents[-1]
        for example in listed(own.about.written.get("examples")):
            self.example(example)

    def item(self, written: Item) -> None:
        item = self.spelt(written.key) or written
        if at := definition(written):
            self.index.definitions.add(at)
            self.link(at, item)
            table = self.items.get(written.table or "")
            if isinstance(table, Table) and (reason := _why_fixed(written, table)):
                self.index.fixed[at] = reason
        if item.about.place == written.about.place:  # else it is replaced, and is read with the file that it is in
            self.formulas(replace(written, table=item.table))
        if not at:
            return
        keys = written.about.written
        if isinstance(options := keys.get("options"), dict) and list(options) == ["from"]:
            table = self.items.get(str(options["from"]))
            self.use(options["from"], table if isinstance(table, Table) else None)
        if isinstance(written, Table):
            rows = [*(part["set"] for part in keys.get("rows", ())), *(keys["data"] if _has_rows(keys) else ())]
            for name in (*map(keys.get, ("key", "label", "order_by")), *(name for row in rows for name in row)):
                self.use(name, self.items.get(f"{written.key}.{name}"))
        for name in written.guards if isinstance(written, Check) else ():
            self.use(name, self.spelt(name))
        self.cites(keys)

    def formulas(self, item: Item) -> None:
        keys, self.seen = item.about.written, {}
        self.use(keys.get("each"), self.items.get(keys.get("each", "")))
        resolved = self.resolve(item)
        # These repeat the names in its formulas. `empirical` goes by spelling, so it binds all that is spelt so.
        for text in (*keys.get("empirical", ()), *keys.get("waive", ())):
            for place in _names_in(text):
                meant = list(self.seen.get(place.text, ()))
                if text in keys.get("waive", ()) and not all(at in self.index.same_as(meant[0]) for at in meant):
                    self.index.fixed |= dict.fromkeys(meant, f"the waiver at {place} may mean it, or its namesake")
                elif meant:
                    self.index.join(place, *meant)
                    self.index.things.setdefault(place, self.index.things[meant[0]])
        if isinstance(resolved, Rule) and item.key in self.draft.callees:
            self.call(resolved, self.draft.callees[item.key])

    def call(self, call: Rule, callee: Draft) -> None:
        keys, theirs = call.about.written, callee.resolver.items
        self.use(keys.get("output"), theirs.get(keys.get("output", "")), callee)
        for name, argument in call.arguments.items():
            self.use(name, theirs.get(name), callee)
            # A table that is passed must have the callee's columns, by name.
            for column in (item for item in theirs.values() if item.table == name and isinstance(item, Input)):
                found = self.find(column.name, (getattr(argument, "key", ""),))
                if found and self.items[found[0]].table and column.about.place:
                    self.link(column.about.place, self.items[found[0]])

    def outline(self, document: Document) -> None:
        program, report = self.draft.program, document.report
        assert program
        for key, source in document.sources.items():
            if source.place:
                self.index.definitions.add(source.place)
                own = (word for word in source.written.get("in_japanese", ()) if word == key)
                for place in (source.place, *map(place_of, own)):
                    self.source(key, place)
            for text in (text for text in listed(source.written.get("via")) if isinstance(text, Text)):
                self.source(text, text.place)
        for callee in self.draft.callees.values():  # their sources are merged with ours, by key
            for key, source in callee.program.sources.items() if callee.program else ():
                self.source(key, source.place)
        shown = (entry for chapter in report.chapters for entry in chapter.shown)
        for entry in (*document.outputs, *report.working, *shown):
            if not isinstance(entry, Listing):
                self.use(entry, self.spelt(entry))
                continue
            self.use(entry.table, self.spelt(entry.table))
            for name in (*entry.columns, *entry.merge):
                self.use(name, program.items.get(column_key(program.items, entry.table, name)))
        for mark in document.figure.marks if document.figure else ():
            self.formulas(mark)

    def source(self, key: str, place: Place | None) -> None:
        source = self.draft.program.sources.get(key) if self.draft.program else None
        if source and source.place and place:
            self.index.things.setdefault(place, (self.draft, str(key)))
            self.index.join(place, source.place)

    def cites(self, keys: Mapping[str, Any]) -> None:
        for cite in listed(keys.get("cite")):
            if key := re.search(r"\S+", cite):
                self.source(key[0], cite.at(key.start(), len(key[0])))

    def example(self, keys: Mapping[str, Any]) -> None:
        self.cites(keys)
        self.inputs(keys["inputs"])
        for name in keys.get("expect", ()):
            self.use(name, self.spelt(name))
        for name in keys.get("findings", ()):
            self.use(name, self.spelt(f"check:{name}") or self.spelt(name))
        self.error(keys.get("error", Text()))

    def error(self, text: Text) -> None:
        """A message quotes values as `name = value`. Any other name in it is left if the file itself words it so."""
        checks = [item for item in self.draft.typed.values() if isinstance(item, Check) and item.level == "error"]
        worded = (words for check in checks for said in (check.message, check.about.title) for words in said.values())
        if any(text in words for words in worded):
            return
        quoted = [self.draft.typed[key] for check in checks for key in check.named()]
        for found in re.finditer(rf"({NAME})( = )?", text):
            place = text.at(found.start(), len(found[1]))
            meant = {item.about.place: item for item in quoted if item.name == found[1]}
            if found[2] and len(meant) == 1:
                self.link(place, next(iter(meant.values())))
                continue
            for item in self.items.values():
                if item.name == found[1] and item.about.place:
                    self.index.fixed[item.about.place] = f"the `error` at {place} may quote it: shorten that first"

    def case(self, file: File) -> None:
        for given in (file.readable.get("inputs"), *file.cases.values()):
            self.inputs(given)
        for name in listed(file.readable.get("outputs")):
            self.use(name, self.spelt(str(name)))

    def inputs(self, given: Any) -> None:
        for name, value in given.items() if isinstance(given, dict) else ():
            self.use(name, self.items.get(name))
            for row in value if isinstance(value, list) else ():
                for column in row if isinstance(row, dict) else ():
                    self.use(column, self.items.get(f"{name}.{column}"))
            for column in self.items.values() if isinstance(value, dict) else ():
                if column.table == name and isinstance(column, Input) and column.about.place:
                    self.index.fixed[column.about.place] = f"the case at {name.place} reads it from a file"

    def spelt(self, name: str) -> Item | None:
        """What a name outside formulas means: a key, or `table.rule`, or a row output's rule by itself."""
        assert self.draft.program
        for items in (self.items, self.draft.program.items):
            with suppress(KeyError):
                return items[name]
        rows = (item for item in reversed(self.items.values()) if item.table and not isinstance(item, Check))
        return next((item for item in rows if name in _spellings(item)), None)


def _spellings(item: Item) -> Iterable[str]:
    return (f"{item.table}.{item.key}", *([item.name] if item.key == f"{item.table}.{item.name}" else []))


def definition(item: Item) -> Place | None:
    """Where its name is written. The columns that a table of intervals gains have no such place."""
    return None if isinstance(item, Column) and not item.cells else item.about.place


def _has_rows(table: Mapping[str, Any]) -> bool:
    return isinstance(table.get("data"), list)


def _why_fixed(item: Item, table: Table) -> str:
    if not isinstance(item, Input | Column):
        return ""
    if table.borehole:
        return "a borehole log fills this column by its name"
    if table.intervals and item.name in INTERVAL_COLUMNS:
        return "it makes the table one of intervals"
    if table.is_data and not _has_rows(table.about.written):
        return f"it is a heading in {table.about.written['data']['file']}"
    return ""


def _names_in(text: Text) -> Iterator[Place]:
    """Options and units are passed over."""
    return (text.at(found.start(), len(found[1])) for found in _NAME_IN_TEXT.finditer(text) if found[1])
