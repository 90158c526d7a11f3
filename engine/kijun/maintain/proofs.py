"""The proofs of `kijun check`, over every method that a file under review is part of."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from kijun.backends.python.runtime import CASE
from kijun.language import tree
from kijun.language.errors import Place, Problem
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Document, Item, Rule
from kijun.maintain.coverage import case_name, is_tried, written_cases
from kijun.maintain.diagnostics import Diagnostic
from kijun.maintain.prove.duties import Duties
from kijun.maintain.prove.items import TooLarge
from kijun.maintain.prove.solver import REMEDY, has_solver
from kijun.maintain.prove.world import World
from kijun.maintain.review import Review, is_called

BUDGET = 60_000_000
"""z3's steps for all the questions about one method."""


def proofs(review: Review, progress: Callable[[str], None] = lambda doing: None) -> list[Diagnostic]:
    found = [
        _unproved(part, "no method at hand uses it", "name one that includes it too, as another PATH or with --rules")
        for part in review.unused_parts
        if any(map(_has_duties, part.items))
    ]
    if not has_solver():
        documents = (document for document in review.documents if any(map(_has_duties, document.items)))
        return [_unproved(document, "proofs need z3", REMEDY) for document in documents]
    uses: dict[Place | None, list[Duties]] = {}
    worlds: list[World] = []
    for bench in review.benches:
        program = bench.program
        try:
            worlds.append(world := World(bench.method.code.core, BUDGET))
            for item in (item for item in program.items.values() if item.key in world.cells):
                if is_called(item, program) and not (isinstance(item, Rule) and item.form == "argument"):
                    continue
                progress(f"{program.id}: {item.name}")
                duties = Duties(world, bench, item, review.paths)
                if review.holds(item.about.place):
                    uses.setdefault(item.about.place, []).append(duties)
                # A method's own limits and rules can open a gap in a rule that it takes from elsewhere.
                found += (d for d in _of_item(duties, review) if d.severity == "fault" or review.holds(d.problem.place))
        except (TooLarge, RecursionError):
            found.append(_unproved(program.documents[-1], "it is too large to prove", "split it into methods"))
    for alike in uses.values():
        progress(f"{alike[0].world.program.id}: {alike[0].item.name}")
        found += _dead_cases(alike)
    hint = "mend the warnings, and add the bounds and examples that the other hints ask for; then check again"
    cut_short = (world.program.documents[-1] for world in worlds if world.is_hurried)
    found += (_unproved(document, "the search reached its limit of work", hint) for document in cut_short)
    return _strongest(found)


def _has_duties(item: Item) -> bool:
    """Told from the text, since a part that no method uses has no core."""
    nodes = [node for formula in item.formulas() for node in formula.walk()]
    if any(isinstance(node, tree.Call) and FUNCTIONS[node.function].domain for node in nodes):
        return True
    divisors = (node.right for node in nodes if isinstance(node, tree.Binary) and node.operator == "/")
    return _has_cases(item) or not all(isinstance(divisor, tree.Number) for divisor in divisors)


def _has_cases(item: Item) -> bool:
    return isinstance(item, Rule) and any(case.when for case in item.cases)


def _unproved(document: Document, cause: str, hint: str) -> Diagnostic:
    message = f"the cases and divisors of {document.id}: {cause}"
    return Diagnostic("not_proved", "not-tried", Problem(message, document.about.place, hint))


def _of_item(duties: Duties, review: Review) -> Iterator[Diagnostic]:
    item = duties.item
    held = review.holds(item.about.place)
    if isinstance(item, Rule) and item.form in ("cases", "lookup"):
        found = list(duties.gaps())
        for index, case in enumerate(item.cases):
            found += duties.overlaps(index) if index and case.when else ()
        yield from found
        sound = held and not any(diagnostic.severity == "fault" for diagnostic in found)
        if sound and item.form == "cases" and item.type == "number" and "jump" not in item.about.written:
            yield from duties.jumps()
    if held or (isinstance(item, Rule) and item.form == "argument"):
        yield from duties.guards()


def _dead_cases(alike: list[Duties]) -> Iterator[Diagnostic]:
    """A case of a shared part is dead only if it is dead in every method."""
    rule = alike[0].item
    if not isinstance(rule, Rule) or not _has_cases(rule):
        return
    taken = {row.get(d.bench.method.code.slots[rule.key] + CASE) for d in alike for row in d.bench.rows(rule.key)}
    for index in (index for index in written_cases(rule) if index not in taken):
        answers = []
        for duties in alike:
            answers.append(duties.reaches(index))
            if not isinstance(answers[-1], bool):
                break
        else:
            name, place = f"{case_name(rule, index)} of {rule.name}", rule.cases[index].place
            if any(answers) and is_tried(rule, alike[0].bench.program):
                continue  # it may serve only on the way to the root, where no example shows it
            if any(answers):
                yield Diagnostic(
                    "not_proved", "dead", Problem(f"{name} can apply", place, "add an example that reaches it")
                )
            else:
                hint = "earlier cases, the inputs' bounds or a limit leave it nothing: correct it, or remove it"
                yield Diagnostic("fault", "dead", Problem(f"{name} can never apply", place, hint))


def _strongest(found: list[Diagnostic]) -> list[Diagnostic]:
    """One for each question, though several methods may have asked it."""
    kept: dict[tuple[str, Place | None], Diagnostic] = {}
    for diagnostic in sorted(found, key=lambda diagnostic: diagnostic.severity == "not_proved"):
        kept.setdefault((diagnostic.code, diagnostic.problem.place), diagnostic)
    return list(kept.values())
