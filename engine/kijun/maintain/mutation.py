"""Would the examples notice a slip? Each mutant is run against the examples that reach it."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from kijun.api.examples import run_example
from kijun.api.method import Method
from kijun.language.errors import Problem
from kijun.language.model import Program
from kijun.maintain.cores import outcomes
from kijun.maintain.diagnostics import Diagnostic
from kijun.maintain.mutants import Mutant, mutants_of
from kijun.maintain.prove.equivalence import is_harmless
from kijun.maintain.prove.items import TooLarge
from kijun.maintain.prove.solver import REMEDY, has_solver
from kijun.maintain.prove.world import World
from kijun.maintain.reach import Bench
from kijun.maintain.review import Review
from kijun.maintain.waivers import Waivers

Progress = Callable[[int, int], None]
OUTCOMES = ("noticed", "harmless", "waived", "alive")


@dataclass(frozen=True)
class Mutation:
    counts: dict[str, int]
    """By outcome. A harmless mutant is proved unable to alter any result."""
    diagnostics: list[Diagnostic]


class _Subject:
    """One method that mutants are tried in."""

    def __init__(self, bench: Bench) -> None:
        self.bench = bench
        self.reaches = [reach for reach in bench.reaches if not reach.faults]

    def mutated(self, mutant: Mutant, keys: Sequence[str]) -> Program:
        program = self.bench.program
        return replace(program, items={**program.items, **{key: mutant.applied(program.items[key]) for key in keys}})

    def notices(self, mutant: Mutant, keys: Sequence[str]) -> bool:
        of_input = mutant.is_of_input
        reaches = [reach for reach in self.reaches if of_input or any(key in reach.visits for key in keys)]
        if not reaches:
            return False
        code = self.bench.method.code.patched(self.mutated(mutant, keys), keys)
        method = Method(code) if of_input else self.bench.variant(code, terse=True)
        noticing = next((reach for reach in reaches if run_example(method, reach.example)), None)
        if noticing:  # it is the likeliest to notice the next mutant too
            self.reaches.sort(key=lambda reach: reach is not noticing)
        return noticing is not None

    def is_harmless(self, mutant: Mutant, keys: Sequence[str]) -> bool:
        if mutant.is_of_input:
            return not any(key in self.bench.method.evaluator.plan().needed for key in keys)
        if mutant.cells:
            program = self.bench.program
            return program.computed.isdisjoint(keys)
        if not has_solver():
            return False
        edited = self.bench.method.code.core.patched(self.mutated(mutant, keys), keys)
        try:
            return is_harmless(self.world, edited, keys, mutant.strictness)
        except (TooLarge, RecursionError):
            return False

    @cached_property
    def world(self) -> World:
        return World(self.bench.method.code.core)


def mutate(review: Review, progress: Progress = lambda done, total: None) -> Mutation:
    trials: dict[Mutant, list[tuple[_Subject, list[str]]]] = {}
    for subject in map(_Subject, review.benches):
        for mutant, keys in mutants_of(subject.bench.program).items():
            if review.holds(mutant.place):
                trials.setdefault(mutant, []).append((subject, keys))
    counts: Counter[str] = Counter()
    waivers, found, mutants = Waivers(review), [], list(trials)

    def outcome_of(index: int) -> str:
        mutant, uses = mutants[index], trials[mutants[index]]
        if any(subject.notices(mutant, keys) for subject, keys in uses):
            return "noticed"
        if waivers.reason(mutant.owner, mutant.label):
            return "waived"
        return "harmless" if all(subject.is_harmless(mutant, keys) for subject, keys in uses) else "alive"

    for mutant, outcome in zip(mutants, outcomes(outcome_of, len(mutants)), strict=True):
        counts[outcome] += 1
        if outcome in ("waived", "alive"):
            found.append(_diagnostic(mutant, waivers.reason(mutant.owner, mutant.label)))
        progress(counts.total(), len(mutants))
    found += waivers.needless(of_coverage=False)
    if counts["alive"] and not has_solver():
        message = "without z3, mutants that can't alter any result are counted as alive"
        found.append(Diagnostic("warning", "no-solver", Problem(message, hint=REMEDY)))
    return Mutation({outcome: counts[outcome] for outcome in OUTCOMES}, found)


def _diagnostic(mutant: Mutant, reason: str) -> Diagnostic:
    message = f"no example notices {mutant.new} in place of {mutant.old} in {mutant.owner.name}"
    if mutant.cells:
        message = f"no example notices {mutant.new} of each cell of {mutant.owner.key}"
    extra = {"change": mutant.label}
    if reason:
        return Diagnostic("waived", "mutant", Problem(message, mutant.place), {**extra, "reason": reason})
    remedy = "add an example exactly on this boundary" if mutant.strictness else "add or sharpen an example"
    waiver = f"waive: {{{json.dumps(mutant.label, ensure_ascii=False)}: REASON}}"
    return Diagnostic("fault", "mutant", Problem(message, mutant.place, f"{remedy}; if none can tell, {waiver}"), extra)
