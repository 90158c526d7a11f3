"""A file's diagnostics: those that are quick enough for every key that is pressed, and those that aren't."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from kijun.api.cases import Case, case_in
from kijun.evaluate.inputs import Binder
from kijun.language.errors import KijunError, Place, Problem, did_you_mean
from kijun.language.model import Example, Program
from kijun.lsp.workspace import File, Snapshot
from kijun.maintain.diagnostics import Diagnostic
from kijun.maintain.lint import lint
from kijun.maintain.review import Review
from kijun.parse.fields import place_of
from kijun.read.documents import Map, Text


def of_rules(now: Snapshot, file: File) -> list[Diagnostic]:
    """What `kijun check` finds without proofs. A shared part is also checked in the methods that include it."""
    review = now.review(file)
    problems = list(review.faults)
    for rival in now.rivals(file):
        message, hint = f"{file.id} is also defined in {rival.name}", "give each its own id, or its own edition"
        problems.append(Problem(message, anchor(file), hint))
    if not problems and not file.is_method:
        problems = [problem for problem in review.catalogue.faults(review.near) if review.holds(problem.place)]
    if problems:
        return _faults("load", problems)
    program = review.programs.get(file)
    slips = (problem for example in (program.examples if program else ()) for problem in _slips(program, example))
    return [*_faults("example", slips), *(found for found in lint(review) if review.holds(found.problem.place))]


def of_case(now: Snapshot, file: File) -> list[Diagnostic]:
    """What `kijun run` refuses. This compiles the method, and reads the files that the case names."""
    try:
        read(now, file).outcome()
    except KijunError as error:
        return _faults("input", error.problems)
    return []


def read(now: Snapshot, case: File, pick: str | None = None) -> Case:
    return case_in(case.root, Path(case.name), now.catalogue(case), pick=pick)


def of_examples(review: Review) -> Iterator[Diagnostic]:
    """Of every method that is built from the file."""
    for bench in review.benches:
        for reach in (reach for reach in bench.reaches if reach.faults):
            example, is_own = reach.example, review.holds(reach.example.about.place)
            if is_own and any(_slips(bench.program, example)):
                continue  # they are shown already
            name = example.name if is_own else f"{bench.program.id}, {example.name}"
            yield from _faults("example", (Problem(f"{name}: {f}", _expectation(example, f)) for f in reach.faults))


def anchor(file: File) -> Place:
    """Where to show what has no place in the file."""
    named = file.readable.get("method" if file.kind == "case" else "id")
    return place_of(named) or Place(file.name, 1, length=len(file.text))


def marked(file: File, place: Place | None) -> Place:
    """The characters to underline. What a mapping lacks is shown at that mapping's key."""
    if place is None or place.file != file.name:
        return anchor(file)
    owners = () if place.source else (*((name, name.place) for name in file.cases), *_mappings(file.readable))
    return next((key.place for key, at in owners if (at.line, at.column) == (place.line, place.column)), place)


def _mappings(node: Any) -> Iterator[tuple[Text, Place]]:
    """The key and the start of each."""
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        if isinstance(key, Text) and isinstance(value, Map):
            yield key, value.place
        yield from _mappings(value)


def carried_over(found: Iterable[Diagnostic], file: File) -> Iterator[Diagnostic]:
    """What was found in the saved text stays with its line, until that line is edited."""
    for diagnostic in found:
        place = diagnostic.problem.place
        if place is None or place.file != file.name:
            yield diagnostic
        elif numbers := [number for number, line in enumerate(file.lines, 1) if line == place.source]:
            line = min((abs(number - place.line), number) for number in numbers)[1]
            yield replace(diagnostic, problem=replace(diagnostic.problem, place=replace(place, line=line)))


def _faults(code: str, problems: Iterable[Problem]) -> list[Diagnostic]:
    return [Diagnostic("fault", code, problem) for problem in problems]


def _slips(program: Program | None, example: Example) -> Iterator[Problem]:
    """What is wrong with an example before anything is computed."""
    if program is None or "error" in example.about.written:
        return
    try:
        Binder(program).bind(example.inputs, ())
    except KijunError as error:
        yield from error.problems
    known = [*program.outputs, *(rule.key for rule in program.rules)]
    known += [f"{rule.table}.{rule.key}" for rule in program.rules if rule.table]
    for name in (name for name in example.expect if name not in known):
        yield Problem(f"{name} isn't a rule", place_of(name), did_you_mean(name, known) or "name an output or a rule")


def _expectation(example: Example, fault: str) -> Place | None:
    """A fault starts with the name whose value is wrong, or with `the status` or `the findings`."""
    written, (first, second, *_) = example.about.written, fault.split()
    subject = written.get(second) if first == "the" and second != "inputs" else example.expect.get(first)
    return place_of(subject) or place_of(written["name"])
