"""Counterexamples. z3 only suggests inputs: one counts when the evaluator, given them, shows the fault."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import takewhile
from operator import getitem
from typing import Any

from kijun.backends.python.runtime import Row, Stop
from kijun.evaluate.run import Evaluation
from kijun.evaluate.stops import stopped
from kijun.evaluate.trace import NO_VALUE, Trace
from kijun.language.errors import InputError
from kijun.language.model import Case, Item, Rule
from kijun.lower import core
from kijun.maintain.prove.cells import Cell, Guarded
from kijun.maintain.prove.suggestions import Values, suggestions
from kijun.maintain.prove.terms import Term
from kijun.maintain.prove.world import World
from kijun.maintain.reach import Bench

MAX_EXAMPLES_TRIED = 8


@dataclass(frozen=True)
class Sighting:
    """A row in which the evaluator computed the item, given these inputs."""

    inputs: Values
    item: Item
    row: Row
    trace: Trace
    outcome: Evaluation | InputError

    def ends_in(self, reason: str) -> bool:
        """The item's own stop is what the user is told."""
        slot = self.trace.code.slots[self.item.key]
        try:
            self.row[slot]
        except Stop as stop:
            own = (stop.reason, stop.slot) == (reason, slot)
            return own and isinstance(self.outcome, InputError) and stopped(self.trace, stop) in self.outcome.problems
        return False

    def breaks(self, use: Guarded) -> bool:
        """This guard is why the item stops, and not another like it; within an aggregate, that isn't told apart."""
        if not self.ends_in(use.guard.reason):
            return False
        try:
            named = {int(symbol.name[1:]) for symbol in use.guard.exact.free_symbols}
            operands = tuple(node if n in named else core.TRUE for n, node in enumerate(use.formula.operands))
            test = core.Formula(operands, use.guard.exact, use.guard.floats)
            return use.depth > 1 or not self.trace.code.probe_of_core(test, 1)(getitem, self.row)
        except NO_VALUE:
            return False

    def is_within_limits(self) -> bool:
        """Some output that rests on the item is withheld by nothing but what rests on the item itself."""
        if isinstance(self.outcome, InputError):
            return False
        program, key = self.trace.program, self.item.key
        users = {check.name: program.closure(check.key) for check in program.checks}
        for name in program.outputs:
            needs = program.closure(name, *(check.key for check in program.checks if name in check.guards))
            findings = self.outcome.withheld_by.get(name, ())
            if key in needs and all(key in (users.get(f.check) or program.closure(f.check)) for f in findings):
                return True
        return False

    def alone(self, case: Case) -> tuple[bool, Any]:
        """Whether a case would apply if it stood alone, and its value: None for a refusal."""
        assert isinstance(self.item, Rule)
        code, key = self.trace.code, self.item.key
        alone = replace(self.item, cases=(case,), optional=case.absent)
        program = replace(code.program, items={**code.program.items, key: alone})
        try:
            value = code.patched(program, [key]).functions[code.slots[key]](self.row)
            return True, "absent" if case.absent else value
        except Stop as stop:
            return stop.reason == "refused" and stop.row is None, None
        except (ArithmeticError, ValueError):
            return False, None


def find(world: World, bench: Bench, cell: Cell, claim: Term, shows: Callable[[Sighting], bool]) -> Sighting | None:
    key = cell.item.key
    reaches = sorted((reach for reach in bench.reaches if not reach.faults), key=lambda reach: key not in reach.visits)
    examples = [reach.example.inputs for reach in reaches[:MAX_EXAMPLES_TRIED]]
    tries = takewhile(lambda _: not world.is_hurried, suggestions(world, cell, claim, examples))
    return next((seen for inputs in tries for seen in _sightings(bench, cell.item, inputs) if shows(seen)), None)


def _sightings(bench: Bench, item: Item, inputs: Values) -> list[Sighting]:
    method, visits = bench.watched()
    outcome: Evaluation | InputError
    try:
        outcome = method.evaluator.evaluate(inputs, method.evaluator.plan())
    except InputError as error:
        outcome = error
    rows = dict.fromkeys(visits.get(item.key, ()))
    return [Sighting(inputs, item, row, Trace(method.code, row.root, {}, {}), outcome) for row in rows]
