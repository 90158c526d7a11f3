"""A document with all that it includes and calls, as one checked `Program`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from kijun.check.calls import inline
from kijun.check.figure import link_figure
from kijun.check.items import type_items
from kijun.check.merge import Merged, add_sources, merge
from kijun.check.names import Resolver
from kijun.check.order import dependencies, ordered
from kijun.check.report import link_report
from kijun.check.zeros import with_exact_zeros
from kijun.language.errors import Problem, RuleError, did_you_mean
from kijun.language.model import Check, Document, Item, Program, Rule, closure
from kijun.parse.document import parse_document
from kijun.parse.fields import fault, listed, place_of
from kijun.read.library import Library

MAX_FILE_NESTING = 20
MAX_ITEMS = 20_000


class Linker:
    """Builds programs from a library of files, parsing each file once."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.documents: dict[int, tuple[Document | None, list[Problem]]] = {}
        self.programs: dict[int, Program] = {}

    def document(self, root: Any) -> tuple[Document | None, list[Problem]]:
        if id(root) not in self.documents:
            problems: list[Problem] = []
            self.documents[id(root)] = parse_document(root, problems), problems
        return self.documents[id(root)]

    def program(self, root: Any, callers: tuple[Any, ...] = ()) -> Program:
        """Raises one RuleError holding every fault found."""
        if id(root) not in self.programs:
            problems: list[Problem] = []
            try:
                program = self.link(root, callers, problems)
            except RuleError as error:
                problems += error.problems
            if problems:
                raise RuleError(*sorted(problems, key=_position))
            self.programs[id(root)] = program
        return self.programs[id(root)]

    def follow(self, reference: str, trail: tuple[Any, ...]) -> Any:
        root = self.library.find(reference, RuleError)
        if any(root is earlier for earlier in trail):
            path = " → ".join(str(file["id"]) for file in (*trail, root))
            raise fault(f"these files form a cycle: {path}", reference, "move what they share into a third file")
        if len(trail) > MAX_FILE_NESTING:
            raise fault(f"files nest deeper than the limit of {MAX_FILE_NESTING}", reference, "merge some of them")
        return root

    def gather(self, root: Any, trail: tuple[Any, ...], found: dict[int, Document], problems: list[Problem]) -> None:
        if id(root) in found:
            return
        document, faults = self.document(root)
        problems += faults
        if document is None:
            raise RuleError
        for reference in filter(None, (document.extends, *document.includes)):
            self.gather(self.follow(reference, (*trail, root)), (*trail, root), found, problems)
        found[id(root)] = document

    def link(self, root: Any, callers: tuple[Any, ...], problems: list[Problem]) -> Program:
        found: dict[int, Document] = {}
        self.gather(root, (), found, problems)
        documents = list(found.values())
        own, merged = documents[-1], merge(documents, problems)
        broken = {name for document in documents for name in document.broken}
        if own.examples and not merged.outputs and not own.extends:
            problems.append(
                Problem(f"{own.id} has examples but no `outputs`", own.about.place, "list its results there")
            )
        # What a shared part doesn't define, the file that includes it may.
        undefined = problems if merged.outputs else []
        _check_citations(merged, undefined)
        resolver = Resolver(merged.items, broken, undefined)
        items: dict[str, Item] = {}
        callees: dict[str, Program] = {}
        for item in filter(None, map(resolver.resolve, merged.items.values())):
            if not (isinstance(item, Rule) and item.form == "call"):
                items[item.key] = item
                continue
            try:
                trail = (*callers, root)
                callee = self.program(self.follow(item.about.written["call"], trail), trail)
                items.update({brought.key: brought for brought in inline(item, callee, resolver)})
                callees[item.key] = callee
                add_sources(merged.sources, callee.sources, problems)
                documents[:0] = [new for new in callee.documents if not any(new is old for old in documents)]
            except RuleError as error:
                problems += error.problems
            if len(items) > MAX_ITEMS:
                raise fault(f"calls bring in more than the limit of {MAX_ITEMS} rules", item.about, "use a table")
        items = {key: item for key, item in items.items() if _has_its_tables(item, items)}
        uses = dependencies(items)
        order = ordered(items, uses, problems)
        typed = with_exact_zeros(type_items(items, order, problems), order)
        outputs = _outputs(merged, broken, problems)
        items = {key: _guarded(typed.get(key, item), outputs, uses, undefined) for key, item in items.items()}
        figure = link_figure((document.figure for document in found.values()), resolver, typed, undefined)
        report = link_report(list(found.values()), callees, items, undefined)
        return Program(
            own.id, own.edition, own.about, merged.sources, items, tuple(order), uses, outputs, own.examples,
            tuple(documents), figure, report,
        )  # fmt: skip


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


def _outputs(merged: Merged, broken: set[str], problems: list[Problem]) -> tuple[str, ...]:
    single = [key for key, item in merged.items.items() if isinstance(item, Rule) and item.table is None]
    for name in merged.outputs:
        if name not in single and name not in broken:
            hint = did_you_mean(name, single) or "an output is a rule without `each`"
            problems.append(Problem(f"{name} can't be an output: there is no such single rule", place_of(name), hint))
    return tuple(dict.fromkeys(map(str, merged.outputs)))


def _guarded(
    item: Item, outputs: tuple[str, ...], uses: Mapping[str, tuple[str, ...]], problems: list[Problem]
) -> Item:
    if not isinstance(item, Check):
        return item
    for name in item.guards:
        if name not in outputs:
            hint = did_you_mean(name, outputs) or f"the outputs are {', '.join(outputs)}"
            problems.append(Problem(f"{name} isn't an output", place_of(name), hint))
    # An output that rests on a guarded one is guarded too.
    guarded = {*item.guards, item.via}
    return replace(item, guards=tuple(output for output in outputs if guarded & closure(uses, (output,))) or outputs)
