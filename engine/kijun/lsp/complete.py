"""What may be written at the cursor."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from kijun.api.cases import FILE_KEYS
from kijun.check.link import Draft
from kijun.check.names import Frames, reachable
from kijun.language import tree
from kijun.language.errors import KijunError, Place
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Check, Column, Input, Item, Rule, Table, say
from kijun.language.units import Unit
from kijun.lsp.cursor import Cursor
from kijun.lsp.workspace import File, Snapshot
from kijun.parse.formula import KEYWORDS, NAME
from kijun.read.atoms import PINT_NAMES, named_unit
from kijun.read.resources import SCHEMAS

_MARK = "figure/panels/*/marks/*"
_CALL = "(rules|calls)/*"
_FORMULA = (
    "rules/*/(formula|cap|floor|equation|between/*|cases/*/(when|formula)|(lookup|interpolate)/by(/*)?|lookup/rows/*/*)"
    f"|{_CALL}/with/*|checks/*/(require|when)|tables/*/(from|to|when|rows/*/(when|set/*))"
    f"|{_MARK}/(when|from|to|at|value(/*)?)"
)
_QUANTITY = (
    "inputs/*(/columns/*)?/(default|min|max|above|below|intervals/from)|tables/*/data/*/*|examples/*/tolerance"
    "|rules/*/(value|interpolate/(columns|points/*)/*)"
)
_TABLE = (
    f"((rules|checks|tables|calls)/*|{_MARK})/each|tables/*/(clip|rows/*/from)|(*/)+options/from"
    "|report/sections/*/show/*/table"
)
_UNIT = "((inputs|tables)/*/columns|inputs|rules)/*/unit|rules/*/empirical/*"
_METHOD = "method|extends|include(/*)?|replace/*|rules/*/call|calls/*/method"
_AFTER_NUMBER = re.compile(r"(?<![\w.^])[0-9][0-9.]*(?:[eE][-+]?[0-9]+)? ?((?:[^\W\d]|[°%‰])[\w°/*·^-]*)?$")
_COMPARED = re.compile(rf"""({NAME}(?:\.{NAME})*)\s*(?:[=!]=|in\s*\((?:[^()]*,)?)\s*(?:(['"])([^'"]*)|(\w*))$""")
_OTHER_FUNCTIONS = {
    **{name: f"{name}(x over table where condition)" for name in tree.AGGREGATES},
    **{name: f"{name}(x over table by weight where condition else value)" for name in ("mean", "argmin", "argmax")},
    **{name: f"{name}(x, value where there is no such row)" for name in ("previous", "next")},
    "count": "count(table where condition)",
    "given": "given(name)",
}


@dataclass(frozen=True)
class Offer:
    label: str
    kind: str
    """The name of one of the protocol's kinds of completion."""
    detail: str = ""
    text: str = ""
    """What is written, if not the label."""
    typed: int = 0
    """How many characters before the cursor it replaces."""
    item: Item | None = None


def offers(now: Snapshot, file: File, cursor: Cursor) -> list[Offer]:
    found: dict[str, Offer] = {}
    for offer in _Completer(now, file, cursor).offers():
        found.setdefault(offer.label, offer)
    return list(found.values())


def replaced(cursor: Cursor, offer: Offer) -> Place:
    return replace(cursor.place, column=max(cursor.place.column - offer.typed, 1), length=offer.typed)


class _Completer:
    def __init__(self, now: Snapshot, file: File, cursor: Cursor) -> None:
        self.now, self.file, self.cursor = now, file, cursor
        self.draft = now.context(file) if file.kind else Draft()
        self.resolver, self.items = self.draft.resolver, self.draft.resolver.items

    def offers(self) -> Iterator[Offer]:
        cursor = self.cursor
        # The first key of a mapping looks like a value, until it has its colon.
        starts_line = cursor.place.source[: cursor.place.column - 1].lstrip(" -") == cursor.before
        if cursor.is_key or starts_line:
            has_colon = re.match(r"""[\w.]*["']?:""", cursor.place.source[cursor.place.column - 1 :])
            for offer in self.whole(self.keys()):
                yield offer if has_colon else replace(offer, text=f"{offer.label}: ")
        if not cursor.is_key:
            yield from self.values()

    def whole(self, found: Iterable[Offer], typed: str | None = None) -> Iterator[Offer]:
        return (replace(offer, typed=len(self.cursor.before if typed is None else typed)) for offer in found)

    def keys(self) -> Iterator[Offer]:
        cursor, path, program = self.cursor, self.cursor.path, self.draft.program
        if (given := self.given()) is not None and program:
            if not given:
                yield from self.named(program.inputs)
            elif len(given) == 2 and isinstance(given[1], int):
                yield from self.named(program.columns(str(given[0])))
            elif len(given) == 1 and isinstance(table := self.items.get(str(given[0])), Table):
                yield from (Offer(key, "Property") for key in FILE_KEYS[: None if table.borehole else 1])
            elif given[1:2] == ("override",):
                yield from self.named(program.columns(str(given[0])))
                yield from (Offer(key, "Property") for key in ("top", "reason"))
            return
        if cursor.matches("examples/*/expect"):
            yield from self.results()
        elif cursor.matches(f"{_CALL}/with") and (callee := self.callee()):
            yield from self.named(callee.program.inputs if callee.program else ())
        elif cursor.matches("rules/*/empirical"):
            yield from self.in_scope(self.frames())
        elif cursor.matches("tables/*/(rows/*/set|data/*)"):
            yield from self.columns(str(path[1]))
        elif cursor.matches("replace"):
            yield from self.methods()
        elif cursor.matches("inputs|rules|checks|tables|calls") and "extends" in self.file.head:
            sections = (document.about.written.get(str(path[0]), ()) for document in self.draft.documents[:-1])
            yield from (Offer(name, "Variable", "replaces the original") for names in sections for name in names)
        for schema in _schemas(self.file.kind, path):
            for key, about in schema.get("properties", {}).items():
                yield Offer(key, "Property", about.get("description", ""))

    def values(self) -> Iterator[Offer]:
        cursor, path, program = self.cursor, self.cursor.path, self.draft.program
        if given := self.given():
            key = f"{given[0]}.{given[-1]}" if given[1:] else str(given[0])
            yield from self.value_of(self.items.get(key))
        elif cursor.matches("examples/*/expect/*(/*)?"):
            yield from self.value_of(next((o.item for o in self.results() if o.label == path[3]), None))
            yield from self.whole(Offer(word, "Keyword") for word in ("withheld", "absent"))
        elif cursor.matches(_FORMULA):
            yield from self.formula()
        elif cursor.matches(_QUANTITY):
            owner = self.items.get(".".join(map(str, path[1:-1:2]))) if path[-1] == "default" else None
            options = cursor.near("options", len(path) - 1).split(",") if path[-1] == "default" else []
            yield from self.value_of(owner) if owner else self.units_after_number()
            yield from self.whole(Offer(option.strip(), "EnumMember") for option in options if option)
        elif cursor.matches(_UNIT):
            yield from self.units(cursor.before)
        elif cursor.matches("(*/)+cite(/*)?") and program and " " not in cursor.before:
            yield from self.whole(Offer(key, "Reference", say(about.title)) for key, about in program.sources.items())
        else:
            yield from self.whole(self.names())

    def names(self) -> Iterator[Offer]:
        """A value that is one name, or one of the schema's words."""
        cursor, program = self.cursor, self.draft.program
        if cursor.matches(_METHOD):
            yield from self.methods()
        elif cursor.matches(_TABLE):
            yield from self.tables()
        elif cursor.matches("(inputs|tables)/*/(key|label|order_by)"):
            yield from self.columns(str(cursor.path[1]))
        elif cursor.matches("rules/*/output") and (callee := self.callee()):
            yield from self.outputs(callee)
        elif cursor.matches("checks/*/guards(/*)?") or (cursor.matches("outputs/*") and self.file.kind == "case"):
            yield from self.outputs(self.draft)
        elif cursor.matches("outputs/*"):
            yield from self.results()
        elif cursor.matches("examples/*/findings/*") and program:
            yield from self.named(program.checks)
        elif cursor.matches("report/(working/*|sections/*/show/*)"):
            yield from self.named(item for item in self.items.values() if isinstance(item, Rule | Table))
        elif cursor.matches("report/sections/*/show/*/(columns|merge)(/*)?"):
            yield from (offer for offer in self.in_scope((cursor.near("table", 5),)) if offer.item and offer.item.table)
        elif cursor.matches("report/sections/*/under") and program:
            yield from (Offer(part.name, "Module") for part in program.report.chapters if not part.under)
        for schema in _schemas(self.file.kind, cursor.path):
            allowed = [*schema.get("enum", ()), *([schema["const"]] if "const" in schema else ())]
            allowed += ("true", "false") if schema.get("type") == "boolean" else ()
            yield from (Offer(str(word), "EnumMember") for word in allowed)

    def formula(self) -> Iterator[Offer]:
        before, frames = self.cursor.before, self.frames()
        word = re.search(rf"((?:{NAME}\.)*)(\w*)$", before)
        assert word
        if compared := _COMPARED.search(before):
            found = self.resolver.find(compared[1].removeprefix("this."), frames)
            options = self.options(self.items[found[0]]) if found else ()
            quoted = (offer if compared[2] else replace(offer, text=f"'{offer.label}'") for offer in options)
            yield from self.whole(quoted, compared[3] or compared[4] or "")
            if compared[2]:
                return
        if keyed := re.search(rf"({NAME})\[[^\[]*\]\.\w*$", before):
            yield from self.whole(self.columns(keyed[1], with_rules=True), word[2])
        elif _AFTER_NUMBER.search(before):
            yield from self.units_after_number()
        elif re.search(r"(\bover\s|\bcount\()\s*[\w.]*$", before):
            yield from self.whole(self.tables(), word[0])
        elif word[1]:
            yield from self.whole(self.after_dot(word[1], frames), word[2])
        else:
            yield from self.whole(self.results_of_rule())
            yield from self.whole((*self.in_scope(frames), *_functions()), word[2])

    def results_of_rule(self) -> Iterator[Offer]:
        """The options that a look-up's cell, a case or a column can hold."""
        cursor, path, key = self.cursor, self.cursor.path, ""
        if cursor.matches("rules/*/lookup/rows/*/*"):
            keys = [name.strip() for name in cursor.near("by", 3).split(",")]
            found = self.resolver.find(keys[int(path[-1])], self.frames()) if int(path[-1]) < len(keys) else None
            key = found[0] if found else str(path[1])
            yield Offer("any" if int(path[-1]) < len(keys) else "none", "Keyword")
        elif cursor.matches("rules/*/(cases/*/)?formula"):
            key = str(path[1])
        elif cursor.matches("tables/*/rows/*/set/*"):
            key = f"{path[1]}.{path[-1]}"
        if key in self.items and re.fullmatch(r"\w*", cursor.before):
            yield from self.options(self.items[key])

    def frames(self) -> Frames:
        """The tables of the formula's own row, and of the aggregates that the cursor is in."""
        cursor, path = self.cursor, self.cursor.path
        replaced = self.items.get(str(path[1])) if path[0] == "rules" else None
        own = cursor.near("each", 5 if path[0] == "figure" else 2) or (replaced and replaced.table) or None
        frames = [own, *([cursor.near("from", 4)] if cursor.matches("tables/*/rows/*/(when|set/*)") else [])]
        text = cursor.before + cursor.place.source[cursor.place.column - 1 :]
        for opening in re.finditer(rf"\b({'|'.join(tree.AGGREGATES)})\(", cursor.before):
            inside, end = _within_brackets(text, opening.end())
            if end >= len(cursor.before):
                table = re.search(r"^\s*([\w.]+)" if opening[1] == "count" else r"\bover\s+([\w.]+)", inside)
                unsaid = () if opening[1] in FUNCTIONS else (offer.label for offer in self.tables())
                frames += [table[1]] if table else unsaid
        return tuple(frames)

    def in_scope(self, frames: Frames) -> Iterator[Offer]:
        tables = [table for frame in reversed(frames) for table, _ in reachable(self.items, frame) if table]
        for table in (*tables, None):
            yield from (self.offer(self.items[key], name) for name, key in self.resolver.members.get(table, {}).items())
        yield from [Offer("this", "Keyword", "the row that the rule is for")] if frames[0] else ()

    def after_dot(self, start: str, frames: Frames) -> Iterator[Offer]:
        if start.startswith("this."):
            frames, start = frames[:1], start.removeprefix("this.")
            if not start:
                yield from (offer for offer in self.in_scope(frames) if offer.item and offer.item.table)
                return
        yield from self.columns(start[:-1], with_rules=True)
        for offer in (offer for offer in self.in_scope(frames) if offer.label.startswith(start)):
            yield replace(offer, label=offer.label.removeprefix(start))

    def given(self) -> tuple[str | int, ...] | None:
        """The rest of the path, if it leads into the inputs of an example or a case."""
        path = self.cursor.path
        if self.file.kind == "case":
            return path[1:] if path[:1] == ("inputs",) else path[2:] if path[:1] == ("cases",) and path[1:] else None
        return path[3:] if path[:1] == ("examples",) and path[2:3] == ("inputs",) else None

    def callee(self) -> Draft | None:
        catalogue = self.now.catalogue(self.file, lenient=True)
        with suppress(KijunError):
            reference = self.cursor.near("call" if self.cursor.path[0] == "rules" else "method", 2)
            return catalogue.linker.draft(catalogue.library.file(reference))
        return None

    def methods(self) -> Iterator[Offer]:
        takes_parts = self.cursor.path[0] in ("include", "extends", "replace")
        for file in self.now.catalogue(self.file).library.files.values():
            if file.name != self.file.name and (takes_parts or file.is_method):
                title = self.now.files[file.name].readable.get("title")
                detail = str(say(title) if isinstance(title, dict) else title or "")
                yield from (Offer(name, "Module", detail) for name in (file.reference, file.id))

    def outputs(self, draft: Draft) -> Iterator[Offer]:
        found = draft.program.outputs if draft.program else ()
        return (self.offer(draft.resolver.items[key], key) for key in found if key in draft.resolver.items)

    def results(self) -> Iterator[Offer]:
        yield from self.outputs(self.draft)
        for rule in (item for item in self.items.values() if isinstance(item, Rule) and item.form != "calls"):
            yield self.offer(rule, f"{rule.table}.{rule.name}" if rule.table and "." not in rule.key else rule.key)

    def tables(self) -> Iterator[Offer]:
        return (self.offer(item, key) for key, item in self.items.items() if isinstance(item, Table))

    def columns(self, table: str, with_rules: bool = False) -> Iterator[Offer]:
        found = [self.offer(self.items[key], name) for name, key in self.resolver.members.get(table, {}).items()]
        yield from (offer for offer in found if with_rules or isinstance(offer.item, Input | Column))
        # A table whose row is half typed isn't among the items.
        with suppress(KeyError, TypeError):
            yield from (Offer(name, "Field") for name in self.file.readable["tables"][table]["columns"])

    def value_of(self, item: Item | None) -> Iterator[Offer]:
        if item and (item := self.draft.typed.get(item.key, item)).type == "number":
            yield from self.units_after_number(item.unit)
        elif item:
            yield from self.whole(self.options(item))

    def options(self, item: Item) -> Iterator[Offer]:
        item = self.draft.typed.get(item.key, item)
        options = {"true": {}, "false": {}} if item.type == "boolean" else item.options
        return (Offer(option, "EnumMember", say(title)) for option, title in options.items())

    def units_after_number(self, like: Unit | None = None) -> Iterator[Offer]:
        if number := _AFTER_NUMBER.search(self.cursor.before):
            gap = " " if not number[1] and not number[0].endswith(" ") else ""
            yield from (replace(offer, text=gap + offer.label) for offer in self.units(number[1] or "", like))

    def units(self, typed: str, like: Unit | None = None) -> Iterator[Offer]:
        """Those that the method uses, then every symbol. With `like`, only those of its dimension."""
        used = [unit for unit in (like, *(item.unit for item in self.draft.typed.values())) if unit and unit.terms]
        fitting = (unit for unit in used if like is None or unit.dimension == like.dimension)
        yield from self.whole((Offer(unit.text, "Unit") for unit in fitting), typed)
        start = re.sub(r"[^/*·(]*$", "", typed)
        for symbol, name in PINT_NAMES.items():
            if like is None or start or named_unit(symbol).dimension == like.dimension:
                yield Offer(start + symbol, "Unit", name.replace("_", " "), typed=len(typed))

    def named(self, items: Iterable[Item]) -> Iterator[Offer]:
        return (self.offer(item, item.name) for item in items)

    def offer(self, item: Item, label: str) -> Offer:
        typed = self.draft.typed.get(item.key, item)
        kind = "Struct" if isinstance(item, Table) else "Event" if isinstance(item, Check) else "Variable"
        unit = f" ({typed.unit.pretty})" if typed.unit.terms else ""
        return Offer(label, kind, (say(item.about.title) + unit).strip(), item=item)


def _functions() -> Iterator[Offer]:
    for name, function in FUNCTIONS.items():
        arguments = (
            "x, step" if function.takes == "stepped" else {1.0: "x", 2.0: "y, x"}.get(function.arguments[1], "a, b")
        )
        forms = (f"{name}({arguments})", _OTHER_FUNCTIONS.get(name))
        yield Offer(name, "Function", " or ".join(filter(None, forms)))
    yield from (Offer(name, "Function", form) for name, form in _OTHER_FUNCTIONS.items())
    yield from (Offer(word, "Keyword") for word in sorted((*KEYWORDS, "pi", "true", "false")))


def _within_brackets(text: str, start: int) -> tuple[str, int]:
    """The text from `start` to its closing bracket, without any inner brackets; and where it ends."""
    depth, inside = 0, ""
    for index in range(start, len(text)):
        depth += {"(": 1, ")": -1}.get(text[index], 0)
        if depth < 0:
            return inside, index
        inside += "" if depth else text[index]
    return inside, len(text)


@cache
def _schema(kind: str) -> Any:
    return json.loads((SCHEMAS / f"{kind}.schema.json").read_text(encoding="utf-8"))


def _schemas(kind: str, path: Iterable[str | int]) -> list[Mapping[str, Any]]:
    """The parts of a schema that can apply at a path."""

    def forms(part: Any) -> Iterator[Mapping[str, Any]]:
        if isinstance(part, dict):
            yield part
            referred = _schema(kind).get("$defs", {}).get(part.get("$ref", "").rpartition("/")[2])
            for other in (referred, *part.get("anyOf", ()), *part.get("oneOf", ())):
                yield from forms(other)

    found = list(forms(_schema(kind))) if kind else []
    for step in path:
        inner = (
            part.get("items")
            if isinstance(step, int)
            else part.get("properties", {}).get(step, part.get("additionalProperties"))
            for part in found
        )
        found = [form for part in inner for form in forms(part)]
    return found
