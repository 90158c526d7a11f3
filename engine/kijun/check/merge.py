"""Included and extended files, merged into one set of items."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from kijun.language.errors import Problem, RuleError, did_you_mean
from kijun.language.model import About, Column, Document, Input, Item, Rule, Table
from kijun.parse.fields import fault
from kijun.parse.inputs import parse_input, with_default

_WORDING = {"title", "note", "symbol", "cite", "why", "errata", "digits", "decimals"}


@dataclass
class Merged:
    items: dict[str, Item] = field(default_factory=dict)
    sources: dict[str, About] = field(default_factory=dict)
    outputs: tuple[str, ...] = ()


def merge(documents: Sequence[Document], problems: list[Problem]) -> Merged:
    """The documents come each after the one that it extends and those that it includes."""
    merged = Merged()
    extended = {document.extends.partition("@")[0] for document in documents}
    bases: dict[str, Document] = {}
    for document in documents:
        earlier, base = dict(merged.items), bases.get(document.extends.partition("@")[0])
        add_sources(merged.sources, document.sources, problems)
        merged.outputs = document.outputs or (base.outputs if base else ())
        for item in document.items:
            old = earlier.get(item.key)
            if old is None and item.key not in merged.items:
                merged.items[item.key] = item
                problems += document.put_off.get(item.key, ())
                if document.extends and "reason" in item.about.written:
                    message = f"{item.name} has a `reason`, but {document.extends} has no such rule to replace"
                    hint = did_you_mean(item.name, (other.name for other in earlier.values()))
                    problems.append(Problem(message, item.about.place, hint or "check the spelling, or use `note`"))
            elif old and _is_input(old) and _is_input(item):
                overlaid = base or next(reversed(bases.values()), None)  # also through a file that an overlay includes
                merged.items.update(_restated(old, item, document, overlaid, problems))
            elif old and document.extends and ("." in item.key or (type(old) is type(item) and item.about.reason)):
                _replace(merged.items, old, item)  # a column goes with its table
            elif "." not in item.key:
                problems.append(_clash(merged.items[item.key], item, bool(old and document.extends)))
        if document.id in extended:
            bases[document.id] = replace(document, outputs=merged.outputs)
    broken = {name for document in documents for name in document.broken}
    listed = (_with_options(item, merged.items, broken, problems) for item in merged.items.values())
    merged.items = {item.key: item for item in (_as_output(item, merged.outputs, merged.items) for item in listed)}
    return merged


def _with_options(item: Item, items: Mapping[str, Item], broken: set[str], problems: list[Problem]) -> Item:
    """`options: {from: table}` as the table's keys."""
    if list(item.options) != ["from"]:
        return item
    written = item.about.written["options"]
    name = written["from"] if isinstance(written, dict) and isinstance(written["from"], str) else ""
    keys = {key: items.get(f"{key}.{getattr(table, 'key_column', '')}") for key, table in items.items()}
    tables = {key: column.options for key, column in keys.items() if column and column.options}
    try:
        if name in broken:
            return item
        if name in tables:
            item = replace(item, options=tables[name])
        elif name and (tables or item.about.format > 1):  # else it is one option, called `from`
            hint = did_you_mean(name, tables) or "name a table that has `data`, and a `key` whose type is text"
            raise fault(f"there is no table {name} to take options from", name, hint)
        return with_default(item) if isinstance(item, Input) else item
    except RuleError as error:
        problems += error.problems
        return item


def _as_output(item: Item, outputs: Sequence[str], items: Mapping[str, Item]) -> Item:
    """A rule for each row that is an output has that output's name as its key."""
    key = f"{item.table}.{item.name}"
    return replace(item, key=key) if isinstance(item, Rule) and key in outputs and key not in items else item


def _clash(old: Item, new: Item, overlays: bool) -> Problem:
    hint = "say why it is replaced, under `reason`" if overlays else "rename one of them"
    if overlays and type(old) is not type(new):
        hint = "an overlay replaces a rule by a rule; to fix an input's value, restate it with a `default`"
    return Problem(f"{new.name} is already defined at {old.about.place}", new.about.place, hint)


def _replace(items: dict[str, Item], old: Item, new: Item) -> None:
    """It is still the same quantity, so it keeps its title, symbol, rows and unit. The source's clause isn't kept."""
    about = replace(new.about, title=new.about.title or old.about.title, symbol=new.about.symbol or old.about.symbol)
    if about.digits is None and about.decimals is None:
        about = replace(about, digits=old.about.digits, decimals=old.about.decimals)
    if old.about.basis != "printed" and "basis" not in about.written and not about.cites:
        about = replace(about, basis="assumed")  # no source printed the old one, and none is named for this
    new = replace(new, about=about, table=new.table or old.table)
    if isinstance(old, Rule) and isinstance(new, Rule) and new.empirical is None:
        new = replace(new, declared=new.declared or old.declared, options=new.options or old.options)
    if isinstance(old, Table):
        for column in [item for item in items.values() if isinstance(item, Column) and item.table == old.key]:
            del items[column.key]
    items[new.key] = new


def add_sources(into: dict[str, About], sources: Mapping[str, About], problems: list[Problem]) -> None:
    for key, source in sources.items():
        old = into.setdefault(key, source)
        if source.via and not old.via:  # one file's word that the original wasn't seen is never lost
            into[key] = replace(old, via=source.via)
        if old.title and source.title and old.title.get("en") != source.title.get("en"):
            message = f"the source {key} has another title at {old.place}"
            problems.append(Problem(message, source.place, "use one title, or another key"))


def _is_input(item: Item) -> bool:
    return item.table is None and (isinstance(item, Input) or (isinstance(item, Table) and item.form == "input"))


def _restated(
    old: Item, new: Item, document: Document, base: Document | None, problems: list[Problem]
) -> dict[str, Item]:
    """An included input with the keys that the later file gives. A table keeps the columns that aren't restated."""
    had, added = (item.about.written.get("columns", {}) for item in (old, new))
    harmless = _WORDING | ({"columns"} if had and set(had).isdisjoint(added) else set())
    if base and set(new.about.written) - harmless and "reason" not in new.about.written:
        problems.append(Problem(f"{new.name} changes an input of {base.id}", new.about.place, "add a `reason`"))
    shown = {"digits", "decimals"}
    kept = {k: v for k, v in old.about.written.items() if k not in shown or shown.isdisjoint(new.about.written)}
    columns = {"columns": {**had, **added}} if had and added else {}
    name = next(key for key in document.about.written.get("inputs", [new.name]) if key == new.name)
    try:
        return {item.key: item for item in parse_input(name, {**kept, **new.about.written, **columns})}
    except RuleError as error:
        problems += error.problems
        return {}
