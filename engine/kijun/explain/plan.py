"""What each section of the standard report shows: as the rule files outline it, and else as the formulas suggest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from kijun.evaluate.verdict import sets_demand
from kijun.explain.outline import FEW_ROWS, Outline, is_passed_on, is_step
from kijun.language import tree
from kijun.language.model import Chapter, Input, Item, Listing, Rule, Table, column_key, say

FEW_STEPS = 3
"""A term with fewer steps than this gets no section of its own."""


@dataclass(slots=True)
class Part:
    title: str
    level: int
    derived: list[str] = field(default_factory=list)
    """The keys whose formulas it gives, the answer first."""
    quoted: list[str] = field(default_factory=list)
    """The constants and the working that they read."""
    listings: dict[str, Listing] = field(default_factory=dict)
    """By table, with keys in place of the columns' names."""


def plan(outline: Outline) -> list[Part]:
    planner = _Planner(outline)
    parts = [planner.part(chapter) for chapter in planner.chapters]
    pairs = list(zip(planner.chapters, parts, strict=True))
    heads = {chapter.under for chapter, part in pairs if part.derived and chapter.under}
    return [part for chapter, part in pairs if part.derived or chapter.name in heads]


def is_constant(item: Item) -> bool:
    return isinstance(item, Rule) and item.form == "value"


def _aggregates(items: Iterable[Item]) -> list[tree.Aggregate]:
    parts = (part for item in items for formula in item.formulas() for part in formula.walk())
    return [part for part in parts if isinstance(part, tree.Aggregate)]


class _Planner:
    def __init__(self, outline: Outline) -> None:
        self.outline, self.program, self.items = outline, outline.program, outline.program.items
        self.working = set(self.program.report.working) - set(outline.outputs)
        self.placed: set[str] = set()
        self.printed: set[str] = set()
        calls = [item for file in self.program.documents for item in file.items if getattr(item, "callee", "")]
        callees = Counter(getattr(call, "callee", "") for call in calls)
        self.calls = {c.key: outline.typeset.title(c) for c in calls if callees[getattr(c, "callee", "")] > 1}
        """The titles that tell apart the calls of one method."""
        written = self.program.report.chapters
        self.listed = {entry.table for chapter in written for entry in chapter.shown if isinstance(entry, Listing)}
        self.claimed = {key for chapter in written for key in self._claims(chapter)}
        roots = [key for key in outline.outputs if key in outline.steps and key not in self.claimed]
        above = [key for key in roots if self.program.closure(key) & self.claimed]
        chapters = [*self._suggested(above), *written, *self._suggested([key for key in roots if key not in above])]
        demands = (
            check for key in outline.outcomes if sets_demand(self.program, check := outline.outcomes[key][0].check)
        )
        sides = (key for check in demands for key in replace(check, when=None).named())
        compared = tuple(key for key in sides if key not in self.claimed)
        chapters.append(Chapter("", {"en": outline.words["compared"]}, compared))
        main = (chapter for chapter in chapters if not chapter.under)
        self.chapters = [c for head in main for c in (head, *(c for c in chapters if c.under and c.under == head.name))]

    def _claims(self, chapter: Chapter) -> Iterator[str]:
        for entry in chapter.shown:
            if isinstance(entry, str):
                yield entry
            else:
                yield from (key for key in self._keyed(entry).columns if self.items[key].table == entry.table)

    def _keyed(self, listing: Listing) -> Listing:
        """A called method's table may lack a column, where the call doesn't need it."""
        columns, merge = (
            tuple(filter(None, (column_key(self.items, listing.table, name) for name in names)))
            for names in (listing.columns, listing.merge)
        )
        return Listing(listing.table, columns, merge)

    def _steps_under(self, key: str) -> set[str]:
        found = self.program.closure(key) & self.outline.steps.keys()
        return {key for key in found - self.claimed - self.working if not is_constant(self.items[key])}

    def _suggested(self, outputs: list[str]) -> list[Chapter]:
        """A section for the outputs that share their terms, and under it one for each large term."""
        needs = {key: self.program.closure(key) for key in outputs}
        # Through an equation, two outputs may each rest on the other.
        inner = {used for key in outputs for used in outputs if used in needs[key] and key not in needs[used]}
        groups: dict[tuple[str, ...], list[str]] = {}
        for key in (key for key in outputs if key not in inner):
            named = dict.fromkeys(self.items[key].named())
            terms = [term for term in named if isinstance(self.items[term], Rule) and self.items[term].table is None]
            large = [term for term in terms if term not in self.claimed and len(self._steps_under(term)) >= FEW_STEPS]
            groups.setdefault(tuple(large) if len(large) > 1 else (), []).append(key)
        chapters = []
        for large_terms, keys in groups.items():
            titled = self.items[keys[0]].about.title and (len(keys) == 1 or large_terms)
            title = {} if titled else {"en": self.outline.words["calculation"]}
            chapters.append(Chapter(f" {keys[0]}", title, tuple(keys)))
            chapters += (Chapter("", {}, (term,), f" {keys[0]}") for term in large_terms if term not in self.claimed)
            self.claimed |= {*keys, *large_terms}
        # An output that only working leads to must still be shown.
        rest = tuple(key for key in outputs if key not in self.claimed)
        return [*chapters, Chapter("", {"en": self.outline.words["other_results"]}, rest)]

    def part(self, chapter: Chapter) -> Part:
        outline, items = self.outline, self.items
        entries = [e for e in chapter.shown if (e if isinstance(e, str) else e.table) in outline.shown]
        keys = [entry if isinstance(entry, str) else entry.table for entry in entries]
        title = say(chapter.title, outline.lang) or (outline.typeset.title(items[keys[0]]) if keys else chapter.name)
        if not chapter.under and (call := self.calls.get(chapter.name.rpartition(".")[0])):
            title += f" ({call})"
        part = Part(title, 2 if chapter.under else 1)
        for key, entry in zip(keys, entries, strict=True):
            if isinstance(items[key], Table):
                listing = Listing(key) if isinstance(entry, str) else self._keyed(entry)
                own = [column for column in listing.columns if items[column].table == key and is_step(items[column])]
                if outline.rows(key) and (not own or any(column in outline.shown for column in own)):
                    part.listings[key] = listing
                    part.derived.append(key)
                    self._place(part, [column for column in listing.columns if column in outline.shown])
            else:
                self._place(part, [key])
        for key in list(part.derived):
            self._follow(part, key)
        self._add_tables(part)
        self.printed.update(part.listings)
        return part

    def _place(self, part: Part, keys: list[str]) -> None:
        fresh = [key for key in keys if key not in self.placed and not isinstance(self.items[key], Input)]
        self.placed.update(fresh)
        part.derived += fresh

    def _follow(self, part: Part, key: str) -> None:
        for used in dict.fromkeys((*self.items[key].named(), *self.program.uses.get(key, ()))):
            item = self.items[used]
            if used in self.placed or used in self.claimed or not is_step(item):
                continue
            if used not in self.outline.shown and used not in self.outline.steps:
                continue
            listing = part.listings.get(item.table or "")
            if used in self.working or is_constant(item) or (listing and listing.columns):
                constants = (key for key in item.named() if is_constant(self.items[key]) and key in self.outline.steps)
                part.quoted += [key for key in dict.fromkeys((used, *constants)) if key not in part.quoted]
            else:
                self.placed.add(used)
                part.derived += [used] * (used not in part.derived)
                self._follow(part, used)

    def _add_tables(self, part: Part) -> None:
        """A rule with several rows goes in a table, and so do the terms of a long sum."""
        derived = [self.items[key] for key in part.derived]
        rules = [item for item in derived if isinstance(item, Rule) and not is_passed_on(item)]
        # A row that is picked from an earlier section's table is named where it is picked.
        summed = {a.table for a in _aggregates(rules) if not (a.function.startswith("arg") and a.table in self.printed)}
        tables = [
            rule.table
            for rule in rules
            if rule.table
            and len(self.outline.rows_with(rule)) > 1
            and (rule.type != "boolean" or rule.key in self.outline.outputs)
        ]
        long = (key for key in sorted(summed) if len(self.outline.rows(key)) > FEW_ROWS)
        tables += [key for key in long if not self.program.table(key).is_data and key not in self.listed]
        # Its rules are seen in the table that is cut from it.
        cut = {self.program.table(key).source for key in (*summed, *tables, *part.listings)} - summed
        outputs = {self.items[key].table for key in part.derived if key in self.outline.outputs}
        for key in tables:
            if key in outputs or (key not in cut and key not in self.working):
                part.listings.setdefault(key, Listing(key))
