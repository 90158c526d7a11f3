"""Two versions of some rules, compared."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from kijun.api.method import Method
from kijun.language.model import Check, Program
from kijun.maintain.diff import conventions, wording
from kijun.maintain.diff.changes import Change
from kijun.maintain.diff.impact import Impact, impacts
from kijun.maintain.diff.meaning import Comparison
from kijun.maintain.diff.sides import open_side, pairs, successions
from kijun.maintain.review import Review


@dataclass(frozen=True)
class Diff:
    changes: list[Change]
    wording: list[Change]
    cases: list[Impact] | None

    @property
    def changed(self) -> bool:
        return bool(self.changes) or any(case.changed for case in self.cases or ())

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "changed": self.changed,
            "changes": [change.to_dict() for change in self.changes],
            "wording": [change.to_dict() for change in self.wording],
            "cases": [case.to_dict() for case in self.cases or ()],
        }


def compare(old_rules: str, new_rules: str, others: Sequence[str] = (), cases: Path | None = None) -> Diff:
    (old, old_conventions), (new, new_conventions) = open_side(old_rules, others), open_side(new_rules, others)
    paired = pairs(old, new)
    changes: dict[Change, Change] = {}
    words: list[Change] = []
    for before, after in (*paired, *successions(old, new)):
        if before is None or after is None:
            changes |= {change: change for change in _lone(before, after)}
            continue
        if [file.content for file in before.files] == [file.content for file in after.files]:
            continue
        found = list(Comparison(before.code.core, after.code.core).changes())
        for key, change in found:
            reached = _reached(key, [before.program, after.program])
            changes.setdefault(change, replace(change, reaches={})).reaches[after.files[-1].reference] = reached
        words += wording.of_items(before.program, after.program, {key for key, _ in found})
        words += wording.of_documents(before.program.documents[-1], after.program.documents[-1])
    parts = {part.id: part for part in old.parts}
    for document in new.documents:
        words += wording.of_documents(parts[document.id], document) if document.id in parts else ()
    data = list(conventions.changes(old_conventions, new_conventions))
    words += [*_dropped_parts(old, new), *(change for change in data if change.kind == "wording")]
    return Diff(
        [*changes.values(), *_unused_parts(old, new), *(change for change in data if change.kind != "wording")],
        list(dict.fromkeys(words)),
        None if cases is None else impacts(cases, old.catalogue, new.catalogue, paired),
    )


def _lone(before: Method | None, after: Method | None) -> Iterator[Change]:
    for method, kind, old, new in ((before, "removed", "method", None), (after, "added", None, "method")):
        if method:
            name, program = method.files[-1].reference, method.program
            reaches = {name: {"outputs": list(program.outputs), "checks": []}}
            yield Change(name, kind, old, new, program.about.place, reaches=reaches)


def _reached(key: str, programs: Sequence[Program]) -> dict[str, list[str]]:
    outputs: list[str] = []
    checks: list[str] = []
    for program in (program for program in programs if key in program.items):
        item = program.items[key]
        if isinstance(item, Check):
            outputs += item.guards
        else:
            outputs += [name for name in program.outputs if key in program.closure(name)]
            checks += [check.name for check in program.checks if key in program.closure(check.key)]
    return {"outputs": list(dict.fromkeys(outputs)), "checks": list(dict.fromkeys(checks))}


def _dropped_parts(old: Review, new: Review) -> Iterator[Change]:
    """Between two folders. The rules still load, so nothing uses the part, or another file of its id stands in."""
    kept = {file.id for file in new.files}
    for part in old.parts if len(new.files) > 1 else ():
        if part.id not in kept:
            found = new.catalogue.library.editions.get(part.id)
            stand_in = f"the catalogue's or another {part.id} stands in" if found else None
            yield Change(part.id, "removed", "shared part", stand_in, part.about.place)


def _unused_parts(old: Review, new: Review) -> Iterator[Change]:
    """A shared part has a meaning only within a method. With none at hand, any edit to its rules counts."""
    earlier = {part.id: part.about.written for part in old.unused_parts}
    for part in (part for part in new.unused_parts if part.id in earlier):
        if any(earlier[part.id].get(k) != part.about.written.get(k) for k in ("inputs", "tables", "rules", "checks")):
            text = "edited, but no method at hand uses it: name one with --rules"
            yield Change(part.id, "unknown", None, text, part.about.place)
