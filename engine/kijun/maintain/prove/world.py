"""A whole method as logic: which cells its results read, when, and within which limits."""

from __future__ import annotations

from collections.abc import Collection
from functools import cache

from kijun.language import tree
from kijun.language.model import Check, Program
from kijun.maintain.prove.cells import AnyRow, Cell, Scope, ancestry
from kijun.maintain.prove.formulas import Shared
from kijun.maintain.prove.functions import Functions
from kijun.maintain.prove.items import Encoder
from kijun.maintain.prove.solver import EFFORT, Answer, solve
from kijun.maintain.prove.terms import Term, Theory, every, implies, some

_SMALL = 200
"""Up to this many facts, a question holds every product exactly."""
_ROUNDS = 8
"""How often z3 is told a function's true value before a question is given up."""
_NEAR = 4
"""How many definitions deep a first, cheap try looks."""


class World:
    """Its terms allow all that can happen and some that can't, so only `impossible` is an answer to rely on."""

    def __init__(self, program: Program) -> None:
        self.program, self.theory, self.root = program, Theory(), AnyRow()
        self.encoder = Encoder(program.items, Shared(self.theory, Functions(self.theory)))
        self.uses = cache(program.closure)
        self.asked = {name: self.theory.variable(True) for name in program.outputs}
        """The output is asked for, and no `error` check refuses the inputs."""
        self.stands = {name: self.theory.variable(True) for name in program.outputs}
        """Nor does a limit withhold it."""
        self.results = [self.encoder.cell(name, self.root) for name in program.outputs]
        wanted: dict[Cell, list[Term]] = {cell: [self.stands[cell.item.key]] for cell in self.results}
        for check in program.checks:
            row = self.root
            for table in ancestry(program.items, check.table):
                wanted.setdefault(self.encoder.cell(table, row), []).append(every(row.exists, self._counts(check)))
                row = self.encoder.new_row(table, row)
            self.results.append(self.encoder.cell(check.key, row))
            wanted[self.results[-1]] = [every(row.exists, self._counts(check))]
        self.demand: dict[Cell, Term] = {}
        """When each cell is evaluated."""
        self.cells: dict[str, list[Cell]] = {}
        for cell in reversed(list(self.encoder.cells.values())):  # each was finished after all that it reads
            if cell in wanted:
                self.demand[cell] = demand = self.theory.name(some(*wanted[cell]), True)
                self.cells.setdefault(cell.item.key, []).insert(0, cell)
                for read, path in cell.reads:
                    wanted.setdefault(read, []).append(every(demand, path))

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
        require, scope = check.require, Scope(Cell(check, row), (row,))
        if check.when or check.key in doubted or not (isinstance(require, tree.Logic) and require.operator == "and"):
            return True
        terms = []
        for part in require.operands:
            keys = (getattr(node, "key", getattr(node, "table", "")) for node in part.walk())
            if not self.uses(*keys).isdisjoint(doubted):
                break
            terms.append(self.encoder.term(part, scope))
        return every(*terms)

    def ask(
        self, claim: Term, cell: Cell, doubted: Collection[str], within_limits: bool = True, with_model: bool = False
    ) -> Answer:
        """Can the claim hold where the cell is evaluated? The smaller questions come first, and settle most."""
        near = self.theory.question([claim], _NEAR)
        if (answer := solve(near.assertions(near.products), EFFORT // 10)).verdict == "impossible":
            return answer
        whole = self.theory.question([claim, *self.setting(cell, doubted, within_limits)])
        exact = whole.products if len(whole.linear) <= _SMALL else near.products
        answer = solve(whole.assertions(()), with_model=with_model and not exact)
        if answer.verdict == "impossible" or not exact:
            return answer
        return solve(whole.assertions(exact), with_model=with_model)

    def settle(self, claim: Term, cell: Cell) -> tuple[Answer, Term]:
        """As `ask`, with a model in which functions such as `ln` have their true values; and the claim, held to it."""
        functions, doubted = self.encoder.shared.functions, [cell.item.key]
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
