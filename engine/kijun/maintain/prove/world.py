"""A whole method as logic: which cells its results read, when, and within which limits."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from functools import cache
from itertools import takewhile

from kijun.language.model import Check
from kijun.lower import core
from kijun.lower.items import Core
from kijun.maintain.cases import keys_read, running
from kijun.maintain.prove.arithmetic import Arithmetic
from kijun.maintain.prove.cells import AnyRow, Cell, Scope, ancestry
from kijun.maintain.prove.formulas import Shared
from kijun.maintain.prove.instances import instances
from kijun.maintain.prove.items import Encoder
from kijun.maintain.prove.solver import EFFORT, Answer, solve
from kijun.maintain.prove.terms import ZERO, Term, Theory, compare, every, implies, negate, some

_LEAST_STEPS = 5000
"""What a question counts as at least, for the work of posing it and of trying its answer."""
_SMALL = 200
"""Up to this many facts, a question holds every product exactly."""
_ROUNDS = 8
"""How often z3 is told a function's true value before a question is given up."""
_NEAR = 4
"""How many definitions deep a first, cheap try looks."""
_AROUND = 12
"""And a second, which knows the limits. In a large method the whole question is too much for z3."""


class World:
    """Its terms allow all that can happen and some that can't, so only `impossible` is an answer to rely on."""

    def __init__(self, lowered: Core, budget: float = math.inf) -> None:
        self.budget, self.spent = budget, 0
        """In z3's steps. Past half of it, only quick proofs are tried."""
        program = self.program = lowered.program
        self.theory, self.root = Theory(), AnyRow()
        self.arithmetic = Arithmetic(self.theory)
        earlier: dict[str, dict[str, list[Term]]] = {key: {} for key in running(lowered.nodes)}
        self.encoder = Encoder(lowered, Shared(self.theory, self.arithmetic, earlier))
        self.uses = cache(program.closure)
        self.asked = {name: self.theory.variable(True) for name in program.outputs}
        """The output is asked for, and no `error` check refuses the inputs."""
        self.stands = {name: self.theory.variable(True) for name in program.outputs}
        """Nor does a limit withhold it."""
        self.results: list[Cell] = []
        wanted: dict[Cell, list[Term]] = {}
        counts: dict[str, Term] = {**self.stands, **{check.key: self._counts(check) for check in program.checks}}
        equations = {key for key, node in lowered.nodes.items() if isinstance(node, core.Solve)}
        # What rests on itself is wanted in any row, since the order of its readers can't be followed.
        for key in (key for key in program.order if key in earlier or key in equations):
            counts[key] = some(*(flag for user, flag in counts.items() if key in self.uses(user)))
        for key, flag in counts.items():
            row = self.root
            for table in ancestry(program.items, program.items[key].table):
                wanted.setdefault(self.encoder.cell(table, row), []).append(every(row.exists, flag))
                row = self.encoder.new_row(table, row)
            for make in (self.encoder.cell, self.encoder.sides)[: 1 + (key in equations)]:
                self.results.append(make(key, row))
                wanted.setdefault(self.results[-1], []).append(every(row.exists, flag))
        self.demand: dict[Cell, Term] = {}
        """When each cell is evaluated."""
        self.cells: dict[str, list[Cell]] = {}
        for cell in reversed(list(self.encoder.cells.values())):  # each was finished after all that it reads
            if cell in wanted:
                self.demand[cell] = demand = self.theory.name(some(*wanted[cell]))
                self.cells.setdefault(cell.item.key, []).insert(0, cell)
                for read, path in cell.reads:
                    wanted.setdefault(read, []).append(every(demand, path))
        for key in (key for key in program.order if key in earlier and program.items[key].type == "number"):
            self._induce_sign(next(cell for cell in self.results if cell.item.key == key))

    @property
    def is_hurried(self) -> bool:
        return self.spent >= self.budget / 2

    def solve(self, assertions: Sequence[str], effort: int = EFFORT, with_model: bool = False) -> Answer:
        if self.spent >= self.budget and "false" not in assertions:
            return Answer("unknown")
        answer = solve(assertions, min(effort, EFFORT // 10) if self.is_hurried else effort, with_model)
        self.spent += max(answer.steps, _LEAST_STEPS)
        return answer

    def _induce_sign(self, cell: Cell) -> None:
        """A running value is positive in every row, if it is so in any row where it is in the others."""
        shared, key = self.encoder.shared, cell.item.key
        for sign in (">", ">="):
            assumed = [compare(sign, value, ZERO) for value in shared.running[key]]
            sound = every(cell.row.exists, cell.given, negate(cell.stops), negate(cell.refuses))
            question = self.theory.question([*assumed, sound, negate(compare(sign, cell.value, ZERO))])
            if self.solve(question.assertions(())).verdict == "impossible":
                shared.signs[key] = sign
                for value, facts in shared.running[key].items():
                    facts.append(compare(sign, value, ZERO))
                return

    def _counts(self, check: Check) -> Term:
        flags = self.asked if check.level in ("error", "limit") else self.stands
        return some(*(flags[name] for name in check.guards))

    def setting(self, cell: Cell, doubted: Collection[str], within_limits: bool = True) -> list[Term]:
        """That the cell is evaluated, and the checks hold, except those that rest on the `doubted` items."""
        terms = [self.demand[cell]]
        for name, asked in self.asked.items():
            terms += [implies(self.stands[name], asked), implies(asked, self.stands[name]) if within_limits else True]
        rows = list(dict.fromkeys((*cell.row.lineage(), self.root)))
        for check in self.program.checks:
            if check.level in ("error", "limit"):
                flags = self.asked if check.level == "error" else self.stands
                counts = some(*(flags[name] for name in check.guards))
                for row in (row for row in rows if row.table == check.table):
                    terms.append(implies(every(counts, row.exists), self.trusted(check, row, doubted)))
        return terms

    def trusted(self, check: Check, row: AnyRow, doubted: Collection[str]) -> Term:
        """As much of a check as is decided before a doubted item is read."""
        if self.uses(check.key).isdisjoint(doubted):
            return self.encoder.cell(check.key, row).value
        node, scope = self.encoder.core.nodes[check.key], Scope(Cell(check, row), (row,))
        if check.key in doubted or not (isinstance(node, core.Logic) and node.operator == "and"):
            return True
        parts = takewhile(lambda part: self.uses(*keys_read(part)).isdisjoint(doubted), node.operands)
        return every(*(self.encoder.named(part, scope) for part in parts))

    def ask(
        self, claim: Term, cell: Cell, doubted: Collection[str], within_limits: bool = True, with_model: bool = False
    ) -> Answer:
        """Can the claim hold where the cell is evaluated? The smaller questions come first, and settle most."""
        near = self.theory.question([claim], _NEAR)
        if (answer := self.solve(near.assertions(near.products), EFFORT // 10)).verdict == "impossible":
            return answer
        terms = [claim, *self.setting(cell, doubted, within_limits)]
        if (answer := self.solve(self.theory.question(terms, _AROUND).assertions(()))).verdict == "impossible":
            return answer
        whole = self.theory.question(terms)
        exact = whole.products if len(whole.linear) <= _SMALL else near.products
        answer = self.solve(whole.assertions(()), with_model=with_model and not exact)
        if answer.verdict == "impossible" or not exact:
            return answer
        return self.solve(whole.assertions(exact), with_model=with_model)

    def is_ruled_out_by_its_row(self, claim: Term, cell: Cell) -> bool:
        """A dearer question, for a claim that `ask` leaves open: it knows that folds take in the cell's row."""
        among = self.theory.question([claim, *self.setting(cell, doubted := [cell.item.key])]).variables
        facts = list(instances(self.encoder, cell.row, among))
        return bool(facts) and self.ask(every(claim, *facts), cell, doubted).verdict == "impossible"

    def settle(self, claim: Term, cell: Cell) -> tuple[Answer, Term]:
        """As `ask`, with a model in which functions such as `ln` have their true values; and the claim, held to it."""
        functions, doubted = self.arithmetic, [cell.item.key]
        among, narrowed = self.theory.question([claim]).variables, claim
        for _ in range(_ROUNDS):
            answer = self.ask(narrowed, cell, doubted, with_model=True)
            if not (wrong := list(functions.misjudged(answer, among))):
                return answer, narrowed
            narrowed = every(narrowed, *(fact for _, fact in wrong))
            pinned = every(narrowed, *(here for here, _ in wrong))
            answer = self.ask(pinned, cell, doubted, with_model=True)
            if answer.verdict == "possible" and not any(functions.misjudged(answer, among)):
                return answer, pinned
        return Answer("unknown"), claim
