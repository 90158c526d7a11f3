"""What is asked of an item: some case applies, no two disagree, none is dead, nothing jumps, and each guard holds."""

from __future__ import annotations

import json
import shlex
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import Any

import sympy

from kijun.backends.python.runtime import CASE
from kijun.check.factors import factors_of, unsigned
from kijun.evaluate.findings import plain_number, values_read
from kijun.language import tree
from kijun.language.errors import Place, Problem
from kijun.language.model import Item, Rule
from kijun.language.tolerance import TOLERANCE, close
from kijun.language.tree import Node
from kijun.lower import core
from kijun.maintain.cases import cases_of, failing_sign, has_value
from kijun.maintain.coverage import case_name
from kijun.maintain.diagnostics import Diagnostic, Severity
from kijun.maintain.prove import witness
from kijun.maintain.prove.boundaries import Beside, Bordering, Widened
from kijun.maintain.prove.cells import Cell, Guarded, Scope
from kijun.maintain.prove.solver import Answer
from kijun.maintain.prove.terms import ZERO, Term, arithmetic, compare, every, exact, negate, some
from kijun.maintain.prove.witness import Sighting
from kijun.maintain.prove.world import World
from kijun.maintain.reach import Bench

_UNDECIDED = "neither a proof nor a counterexample was found"
Claim = Callable[[Cell], Term]
_SIZES = {"=": "zero", "<": "negative", "<=": "zero or negative", "": "out of range"}


@dataclass(frozen=True)
class Branch:
    """One case of a rule. It is `taken` where its own condition `holds` and no earlier one does."""

    holds: Term
    taken: Term
    undecided: Term
    """This or an earlier condition can't be evaluated."""
    value: Term | core.Node
    """After any cap and floor; or the node that stands for no value."""
    fails: Term
    """The value can't be evaluated."""


@dataclass
class Duties:
    """The questions about one item of one method. Each yields nothing where all is proved well."""

    world: World
    bench: Bench
    item: Item
    paths: Sequence[str]
    _branches: dict[Cell, list[Branch]] = field(default_factory=dict)

    @property
    def rule(self) -> Rule:
        assert isinstance(self.item, Rule)
        return self.item

    @property
    def cases(self) -> list[tuple[core.Node, core.Node]]:
        return cases_of(self.world.encoder.core.nodes[self.item.key])

    def branches(self, cell: Cell) -> list[Branch]:
        if cell not in self._branches:
            named, name, scope = self.world.encoder.named, self.world.theory.name, Scope(cell, (cell.row,))
            untaken: Term = True
            undecided: Term = False
            for when, node in self.cases:
                holds = named(when, deciding := scope.aside())
                undecided = name(some(undecided, deciding.cell.stops, deciding.cell.refuses))
                taken, untaken = name(every(untaken, holds)), name(every(untaken, negate(holds)))
                valuing = scope.aside()
                value = named(node, valuing) if has_value(node) else node
                branch = Branch(holds, taken, undecided, value, some(valuing.cell.stops, valuing.cell.refuses))
                self._branches.setdefault(cell, []).append(branch)
        return self._branches[cell]

    def search(self, claim: Claim, shows: Callable[[Sighting], bool]) -> Sighting | bool:
        """A real instance of the claim; else whether it is still in doubt."""
        doubt = False
        for cell in self.world.cells.get(self.item.key, ()):
            if self.world.ask(term := claim(cell), cell, [self.item.key]).verdict != "impossible":
                if self.world.is_hurried:
                    return True
                if found := witness.find(self.world, self.bench, cell, term, shows):
                    return found
                if self.world.is_ruled_out_by_its_row(term, cell):
                    continue
                answer, settled = self.world.settle(term, cell)
                is_new = answer.verdict == "possible" and settled != term
                if is_new and (found := witness.find(self.world, self.bench, cell, settled, shows)):
                    return found
                doubt = doubt or answer.verdict != "impossible"
        return doubt

    def gaps(self) -> Iterator[Diagnostic]:
        def claim(cell: Cell) -> Term:
            branches = self.branches(cell)
            return every(negate(branches[-1].undecided), *(negate(branch.holds) for branch in branches))

        name, place, noun = self.item.name, self.item.about.place, "row" if self.rule.form == "lookup" else "case"
        found = self.search(claim, lambda seen: seen.ends_in("no case"))
        if isinstance(found, Sighting):
            refusal = "`none`" if noun == "row" else "`refuse`"
            remedy = f"add a {noun} for it, with {refusal} if the source gives no value; or a limit that rules it out"
            yield self.shown("fault", "gap", f"no {noun} of {name} applies", place, remedy, found, self.conditions())
        elif found:
            yield _not_proved("gap", f"some {noun} of {name} always applies", place, f"{_UNDECIDED}: add a last {noun}")

    def overlaps(self, index: int) -> Iterator[Diagnostic]:
        rule, case = self.rule, self.rule.cases[index]
        seen_as: dict[str, Any] = {}

        def claim(cell: Cell) -> Term:
            own = self.branches(cell)[index]
            earlier = (every(other.taken, _disagree(other, own)) for other in self.branches(cell)[:index])
            return every(own.holds, negate(own.undecided), some(*earlier))

        def shows(seen: Sighting) -> bool:
            first = seen.row.get(seen.trace.code.slots[rule.key] + CASE, index)
            if first >= index or not seen.is_within_limits():
                return False
            (_, a), (applies, b) = seen.alone(rule.cases[first]), seen.alone(case)
            seen_as.update(first=case_name(rule, first), values=f"{_value(rule, a)} against {_value(rule, b)}")
            return applies and not (close(a, b) if isinstance(a, float) and isinstance(b, float) else a == b)

        name, found = case_name(rule, index), self.search(claim, shows)
        if isinstance(found, Sighting):
            message = f"{seen_as['first']} and {name} of {rule.name} both apply, giving {seen_as['values']}"
            remedy = "narrow one of the two conditions"
            yield self.shown("fault", "overlap", message, case.place, remedy, found, self.conditions())
        elif found:
            yield _not_proved("overlap", f"{name} of {rule.name} overlaps no earlier one", case.place, _UNDECIDED)

    def reaches(self, index: int) -> Sighting | bool:
        def shows(seen: Sighting) -> bool:
            return seen.row.get(seen.trace.code.slots[self.item.key] + CASE) == index and seen.is_within_limits()

        return self.search(lambda cell: self.branches(cell)[index].taken, shows)

    def guards(self) -> Iterator[Diagnostic]:
        uses: dict[tuple[str, Place | None], dict[Cell, list[Guarded]]] = {}
        for cell in self.world.cells.get(self.item.key, ()):
            # Not the poles of a tangent: z3 can't say where a function that it lacks is near 0.
            for use in (use for use in cell.guards if not use.guard.exact.has(sympy.cos, sympy.sin)):
                place = use.guard.written.place if use.guard.written else self.item.about.place
                uses.setdefault((use.guard.reason, place), {}).setdefault(cell, []).append(use)
        for (_, place), by_cell in uses.items():
            yield from self.guard(place, by_cell)

    def guard(self, place: Place | None, uses: dict[Cell, list[Guarded]]) -> Iterator[Diagnostic]:
        use, name = next(iter(uses.values()))[0], self.item.name
        found = self.search(
            lambda cell: some(*(use.fails for use in uses.get(cell, ()))), lambda seen: seen.breaks(use)
        )
        remedy = "bound the inputs with `above` or `min`, or add a limit"
        if use.guard.reason == "crossed":
            code, thing, state = "crossed", f"the floor of {name}", "above its cap"
            written = [node for node in (self.rule.floor, self.rule.cap) if node]
            place, remedy = written[0].place, "add a limit that keeps them apart, or say with `cases` which one holds"
        else:
            code, written = "divisor" if use.guard.reason == "division" else "domain", [use.guard.written]  # type: ignore[list-item]
            function = f"argument of {use.formula.function}" if use.formula.function else "base of a power"
            thing = f"this {'divisor' if code == 'divisor' else function} in {name}"
            state = _SIZES[sign := failing_sign(use.guard)]
            if found and sign and (loose := self.unbounded(use, sign, uses)):
                bounds = " and ".join(f"{name} {'>=' if sign == '<' else '>'} 0" for name in loose)
                remedy = f"if `{bounds}` must hold, require it in a check of the level `error` or `limit`"
        if isinstance(found, Sighting):
            yield self.shown(
                "warning", code, f"{thing} can be {state}", place, remedy, found, list(filter(None, written))
            )
        elif found:
            yield _not_proved(code, f"{thing} is never {state}", place, f"{_UNDECIDED}: {remedy}")

    def unbounded(self, use: Guarded, sign: str, cells: Iterable[Cell]) -> list[str]:
        """The computed factors of what is guarded that aren't known to be positive. An input takes a bound instead."""
        parts = [unsigned(part.node)[0] for part in factors_of(use.guard.written)] if use.guard.written else []
        names = {part.key: part.name for part in parts if isinstance(part, tree.Name) and not part.frame}
        reads = ((cell, read, path) for cell in cells for read, path in cell.reads if isinstance(read.item, Rule))
        found: dict[str, None] = {}
        for cell, read, path in reads:
            if (name := names.get(read.item.key)) and name not in found:
                claim = every(path, compare("==" if sign == "=" else sign, read.value, ZERO))
                if self.world.ask(claim, cell, [self.item.key]).verdict != "impossible":
                    found[name] = None
        return list(found)

    def jumps(self) -> Iterator[Diagnostic]:
        rule = self.rule
        valued = [
            index for index, (_, node) in enumerate(self.cases) if has_value(node) and not self.is_plainly_dead(index)
        ]
        for pair in combinations(valued, 2):
            between, place = f"between cases {pair[0] + 1} and {pair[1] + 1}", rule.cases[pair[1]].place
            for cell in self.world.cells.get(rule.key, ()):
                sides = [v for index in pair if not isinstance(v := self.branches(cell)[index].value, core.Node)]
                claim = every(self.meeting(cell, pair), self.apart(*sides))
                if self.world.ask(claim, cell, [rule.key]).verdict == "impossible":
                    continue
                answer, _ = self.world.settle(every(claim, *self.exactly(cell, sides)), cell)
                if answer.verdict == "possible":
                    a, b = (_value(rule, float(answer.value(side) or 0)) for side in sides)
                    message = f"{rule.name} jumps from {a} to {b} {between}{self.boundary(cell, pair, answer)}"
                    remedy = "check the numbers; if the source means it, say why under `jump`"
                    yield Diagnostic("warning", "jump", Problem(message, place, remedy))
                    break
                if answer.verdict == "unknown":
                    yield _not_proved("jump", f"{rule.name} has no jump {between}", place, _UNDECIDED)

    def exactly(self, cell: Cell, sides: Sequence[Term]) -> list[Term]:
        """The rule's own arithmetic in full. A large question knows only the sign of most products."""
        theory = self.world.theory
        whole, read = theory.question(sides), theory.question(read.value for read, _ in cell.reads)
        own = {name for name in whole.variables if name not in read.variables}
        return [*(fact for name, fact in whole.products.items() if name in own), *self.world.arithmetic.alike(own)]

    def is_plainly_dead(self, index: int) -> bool:
        questions = (
            self.world.theory.question([self.branches(cell)[index].taken], 4)
            for cell in self.world.cells[self.item.key]
        )
        return all(self.world.solve(question.assertions(())).verdict == "impossible" for question in questions)

    def meeting(self, cell: Cell, pair: tuple[int, int]) -> Term:
        """That one case applies, the other does just beside it, and both formulas have a value on that boundary."""
        scope, branches = Scope(cell, (cell.row,)).aside(), self.branches(cell)
        conditions = [when for when, _ in self.cases[: pair[1] + 1]]
        beside, bordering = Beside(self.world.encoder), Bordering(self.world.encoder)
        near = [beside.named(when, scope) for when in conditions]
        ways = (every(branches[a].taken, near[b], *map(negate, near[:b])) for a, b in (pair, pair[::-1]))
        on = (bordering.named(Widened(conditions[index]), scope) for index in pair)
        within = (bordering.named(Widened(when, outward=False), scope) for when in conditions[:-1])
        unsound = some(branches[pair[1]].undecided, *(branches[index].fails for index in pair))
        return every(some(*ways), *on, *map(negate, within), negate(unsound))

    def apart(self, a: Term, b: Term) -> Term:
        """Further than rounding, since pi and the like are held to 14 digits."""
        size = self.world.arithmetic.size
        return compare(">", size(arithmetic("-", a, b)), arithmetic("*", size(a), exact(TOLERANCE)))

    def boundary(self, cell: Cell, pair: tuple[int, int], answer: Answer) -> str:
        conditions = (when for index in pair if (when := self.rule.cases[index].when))
        names = {n.key for when in conditions for n in when.walk() if isinstance(n, tree.Name) and not n.frame}
        read = dict.fromkeys(read for read, _ in cell.reads if read.item.key in names and read.item.type == "number")
        values = [(r.item, answer.value(r.value)) for r in read if isinstance(r.value, str)]
        shown = ", ".join(f"{item.name} = {_value(item, float(value))}" for item, value in values if value is not None)
        return f", at {shown}" if shown else ""

    def conditions(self) -> list[Node]:
        return [case.when for case in self.rule.cases if case.when]

    def shown(
        self,
        severity: Severity,
        code: str,
        message: str,
        place: Place | None,
        remedy: str,
        seen: Sighting,
        of: list[Node],
    ) -> Diagnostic:
        names = (
            n for node in of for n in node.walk() if isinstance(n, tree.Name) and n.type == "boolean" and not n.frame
        )
        truths = {name.name: seen.trace.value(name.key, seen.row) for name in names}
        flags = (f"{name} = {str(truth).lower()}" for name, truth in truths.items() if truth is not None)
        if values := ", ".join(filter(None, (values_read(seen.trace, of, seen.row), *flags))):
            message += f", where {values}"
        words = [self.world.program.id, *(_argument(name, value) for name, value in seen.inputs.items())]
        words += [word for path in self.paths for word in ("--rules", path)]
        hint = f"{remedy}\n  as in: kijun run {shlex.join(words)}"
        extra = {"hint": remedy, "counterexample": {"method": self.world.program.id, "inputs": seen.inputs}}
        return Diagnostic(severity, code, Problem(message, place, hint), extra)


def _disagree(a: Branch, b: Branch) -> Term:
    if isinstance(a.value, core.Node) or isinstance(b.value, core.Node):
        return type(a.value) is not type(b.value)
    return compare("!=", a.value, b.value)


def _value(item: Item, value: Any) -> str:
    if isinstance(value, float):
        return f"{plain_number(value)} {item.unit.pretty}".strip()
    return "no value" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _argument(name: str, value: Any) -> str:
    return f"{name}={value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)}"


def _not_proved(code: str, claim: str, place: Place | None, hint: str) -> Diagnostic:
    return Diagnostic("not_proved", code, Problem(claim, place, hint))
