"""Included and extended files, merged into one set of items."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from kijun.errors import Problem, RuleError
from kijun.parse.inputs import parse_input
from kijun.parse.model import About, Document, Input, Item, Table


@dataclass
class Merged:
    items: dict[str, Item] = field(default_factory=dict)
    sources: dict[str, About] = field(default_factory=dict)
    outputs: tuple[str, ...] = ()


def merge(documents: Sequence[Document], problems: list[Problem]) -> Merged:
    merged = Merged()
    for document in documents:
        earlier = dict(merged.items)
        add_sources(merged.sources, document.sources, problems)
        merged.outputs = document.outputs or (merged.outputs if document.extends else ())
        for item in document.items:
            old = merged.items.get(item.key)
            if old is None:
                merged.items[item.key] = item
                if document.extends and "reason" in item.about.written:
                    message = f"{item.name} has a `reason`, but {document.extends} has no such rule to replace"
                    problems.append(Problem(message, item.about.place, "check the spelling, or use `note`"))
            elif item.key in earlier and _is_input(old) and _is_input(item):
                merged.items.update(_restated(old, item, document, problems))
            elif item.key in earlier and document.extends and type(old) is type(item) and item.about.reason:
                merged.items[item.key] = item
            elif "." not in item.key or (item.key in earlier and document.extends):
                if "." in item.key:
                    merged.items[item.key] = item  # a column goes with its replaced table
                    continue
                hint = "say why it is replaced, under `reason`" if document.extends else "rename one of them"
                problems.append(Problem(f"{item.name} is already defined at {old.about.place}", item.about.place, hint))
    return merged


def add_sources(into: dict[str, About], sources: Mapping[str, About], problems: list[Problem]) -> None:
    for key, source in sources.items():
        old = into.setdefault(key, source)
        if old.title and source.title and old.title.get("en") != source.title.get("en"):
            message = f"the source {key} has another title at {old.place}"
            problems.append(Problem(message, source.place, "use one title, or another key"))


def _is_input(item: Item) -> bool:
    return item.table is None and (isinstance(item, Input) or (isinstance(item, Table) and item.form == "input"))


def _restated(old: Item, new: Item, document: Document, problems: list[Problem]) -> dict[str, Item]:
    """An included input with the keys that the later file gives."""
    changes_values = {"default", "min", "max", "above", "below", "options", "unit"} & set(new.about.written)
    if document.extends and changes_values and "reason" not in new.about.written:
        problems.append(
            Problem(f"{new.name} changes an input of {document.extends}", new.about.place, "add a `reason`")
        )
    name = next(key for key in document.about.written.get("inputs", [new.name]) if key == new.name)
    try:
        return {item.key: item for item in parse_input(name, {**old.about.written, **new.about.written})}
    except RuleError as error:
        problems += error.problems
        return {}
