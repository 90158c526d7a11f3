"""A document with all that it includes and calls, as one checked `Program`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from kijun.check.calls import declare, inline
from kijun.check.cautions import refused
from kijun.check.equations import with_trials, without_circles
from kijun.check.figure import link_figure
from kijun.check.items import type_items
from kijun.check.merge import Merged, add_sources, merge
from kijun.check.names import Resolver
from kijun.check.order import dependencies, ordered
from kijun.check.outputs import checked_outputs, guarded
from kijun.check.report import link_report
from kijun.check.soundness import slips
from kijun.language.errors import Problem, RuleError, did_you_mean
from kijun.language.model import Document, Item, Program, Rule
from kijun.parse.document import parse_document
from kijun.parse.fields import fault, listed, place_of
from kijun.read.library import Library, RuleFile

MAX_FILE_NESTING = 20
MAX_ITEMS = 20_000


Trail = tuple[RuleFile, ...]
"""The files that lead to the one at hand."""
Replaces = Mapping[RuleFile, RuleFile]


@dataclass(eq=False)
class Draft:
    """What could be made of a file, whatever its faults. An editor works from this."""

    problems: list[Problem] = field(default_factory=list)
    program: Program | None = None
    """Sound only if there are no problems."""
    documents: Sequence[Document] = ()
    """Those that were merged, its own last."""
    resolver: Resolver = field(default_factory=lambda: Resolver({}, (), []))
    callees: Mapping[str, Draft] = field(default_factory=dict)
    typed: Mapping[str, Item] = field(default_factory=dict)
    """The items whose type and unit are known."""


class Linker:
    """Builds programs from a library of files, parsing each file once."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.documents: dict[RuleFile, tuple[Document | None, list[Problem]]] = {}
        self.drafts: dict[tuple[Any, ...], Draft] = {}

    def document(self, file: RuleFile) -> tuple[Document | None, list[Problem]]:
        if file not in self.documents:
            problems: list[Problem] = []
            self.documents[file] = parse_document(file.root, file.data, problems), problems
        return self.documents[file]

    def program(self, file: RuleFile) -> Program:
        """Raises one RuleError holding every fault found."""
        return _sound(self.draft(file))

    def draft(self, file: RuleFile, callers: Trail = (), replaces: Replaces | None = None) -> Draft:
        known = self.drafts.get(key := (file, *(replaces or {}).items()))
        if known and not (known.problems and callers):  # a cycle is told from the file that was asked for
            return known
        draft = Draft()
        try:
            draft.program = self.link(file, callers, {**self.replaces(file), **(replaces or {})}, draft)
        except RuleError as error:
            draft.problems += error.problems
        draft.problems = sorted(dict.fromkeys(draft.problems), key=_position)
        if not (draft.problems and callers):
            self.drafts[key] = draft
        return draft

    def replaces(self, file: RuleFile) -> Replaces:
        """Those of the file and of what it extends."""
        found = {}
        for overlay in reversed(self.library.lineage(file)):
            document = self.document(overlay)[0]
            for old, new in document.replaces.items() if document else ():
                if "extends" not in overlay.head:
                    raise fault("only a file that `extends` a method can `replace`", old, "add `extends`")
                line = self.library.lineage(self.library.file(new, RuleError))
                if (replaced := self.library.file(old, RuleError)) not in line[1:]:
                    raise fault(f"{new} doesn't extend {old}", new, f"give it `extends: {old}`")
                found[replaced] = line[0]
        return found

    def follow(self, reference: str, trail: Trail, replaces: Replaces) -> RuleFile:
        file = self.library.file(reference, RuleError)
        while file in replaces and replaces[file] not in trail:  # which itself builds on the file
            file = replaces[file]
        if file in trail:
            path = " → ".join(earlier.id for earlier in (*trail, file))
            raise fault(f"these files form a cycle: {path}", reference, "move what they share into a third file")
        if len(trail) > MAX_FILE_NESTING:
            raise fault(f"files nest deeper than the limit of {MAX_FILE_NESTING}", reference, "merge some of them")
        return file

    def gather(
        self, trail: Trail, replaces: Replaces, found: dict[RuleFile, Document], problems: list[Problem]
    ) -> None:
        if trail[-1] in found:
            return
        document, faults = self.document(trail[-1])
        problems += faults
        if document is None:
            raise RuleError
        for reference in filter(None, (document.extends, *document.includes)):
            self.gather((*trail, self.follow(reference, trail, replaces)), replaces, found, problems)
        found[trail[-1]] = document

    def link(self, file: RuleFile, callers: Trail, replaces: Replaces, draft: Draft) -> Program:
        found: dict[RuleFile, Document] = {}
        problems = draft.problems
        self.gather((file,), replaces, found, problems)
        documents = list(found.values())
        own, merged = documents[-1], merge(documents, problems)
        broken = {name for document in documents for name in document.broken}
        if own.examples and not merged.outputs:
            hint = "list its results there" + (f", since {own.extends} is a shared part" if own.extends else "")
            problems.append(Problem(f"{own.id} has examples but no `outputs`", own.about.place, hint))
        # What a shared part doesn't define, the file that includes it may.
        undefined = problems if merged.outputs else []
        _check_citations(merged, undefined)
        resolver = Resolver(merged.items, broken, undefined)
        draft.documents, draft.resolver = tuple(documents), resolver
        draft.callees = self.callees(merged, resolver, (*callers, file), replaces, problems)
        callees = {key: _sound(callee) for key, callee in draft.callees.items()}
        for callee in callees.values():
            add_sources(merged.sources, callee.sources, problems)
            documents[:0] = [new for new in callee.documents if not any(new is old for old in documents)]
        _check_replaced(own, documents, undefined)
        items = _inlined(merged, callees, resolver, problems)
        uses = dependencies(items)
        order = ordered(items, without_circles(items, uses, problems), problems)
        items = with_trials(items, uses, order, problems)
        typed = draft.typed = type_items(items, order, problems)
        outputs = checked_outputs(merged.outputs, resolver, problems)
        items = guarded({key: typed.get(key, item) for key, item in items.items()}, outputs, uses, undefined)
        uses = {key: used for key, used in uses.items() if key in items}
        figure = link_figure((document.figure for document in found.values()), resolver, typed, undefined)
        report = link_report(found, callees, items, undefined)
        unsound = tuple(slips(typed, order, outputs))
        problems += refused(unsound, documents, items, uses)
        return Program(
            own.id, own.edition, own.about, merged.sources, items, tuple(key for key in order if key in items), uses,
            outputs, own.examples, tuple(documents), figure, report, slips=unsound,
        )  # fmt: skip

    def callees(
        self, merged: Merged, resolver: Resolver, trail: Trail, replaces: Replaces, problems: list[Problem]
    ) -> dict[str, Draft]:
        """By the key of the call."""
        found = {}
        for call in (item for item in merged.items.values() if isinstance(item, Rule) and item.callee):
            try:
                callee = self.draft(self.follow(call.callee, trail, replaces), trail, replaces)
                program = _sound(callee)
                if call.form == "calls":
                    declare(call, program, resolver)
                found[call.key] = callee
            except RuleError as error:
                problems += error.problems
                resolver.broken.add(call.key)
        return found


def _sound(draft: Draft) -> Program:
    if draft.problems or draft.program is None:
        raise RuleError(*draft.problems)
    return draft.program


def _inlined(
    merged: Merged, callees: Mapping[str, Program], resolver: Resolver, problems: list[Problem]
) -> dict[str, Item]:
    resolved = list(filter(None, map(resolver.resolve, merged.items.values())))
    used = {*merged.outputs, *(key for item in resolved for key in item.named())}
    items: dict[str, Item] = {}
    for item in resolved:
        try:
            if not (isinstance(item, Rule) and item.callee):
                items[item.key] = item
            elif item.key in callees:
                items.update({brought.key: brought for brought in inline(item, callees[item.key], resolver, used)})
        except RuleError as error:
            problems += error.problems
        if len(items) > MAX_ITEMS:
            raise fault(f"calls bring in more than the limit of {MAX_ITEMS} rules", item.about, "use a table")
    return {key: item for key, item in items.items() if _has_its_tables(item, items)}


def _check_replaced(own: Document, documents: Sequence[Document], problems: list[Problem]) -> None:
    for old, new in own.replaces.items():
        if not any(document.id == new.partition("@")[0] for document in documents):
            hint = "name a file that it includes or calls"
            problems.append(Problem(f"{own.extends} doesn't use {old}", place_of(old), hint))


def _position(problem: Problem) -> tuple[str, int, int]:
    return (problem.place.file, problem.place.line, problem.place.column) if problem.place else ("", 0, 0)


def _has_its_tables(item: Item, items: Mapping[str, Item]) -> bool:
    return all(table is None or table in items for table in (item.table, getattr(item, "source", None)))


def _check_citations(merged: Merged, problems: list[Problem]) -> None:
    for item in merged.items.values():
        for cite, text in zip(item.about.cites, listed(item.about.written.get("cite")), strict=False):
            if cite.source not in merged.sources:
                hint = did_you_mean(cite.source, merged.sources) or "start with a key of `sources`, then the clause"
                problems.append(Problem(f"unknown source {cite.source}", place_of(text), hint))
