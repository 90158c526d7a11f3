"""The one door to z3."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache
from importlib.util import find_spec
from typing import Any, Literal

from kijun.maintain.prove.terms import VARIABLE, Term

EFFORT = 1_000_000
"""In z3's own steps, so that an answer doesn't depend on the machine or its load."""
TIME_LIMIT = 20
"""Seconds for one question, should z3 spend them without counting steps."""
REMEDY = "install z3 with: pip install 'kijun[prove]'"


@dataclass(frozen=True)
class Answer:
    verdict: Literal["impossible", "possible", "unknown"]
    model: Mapping[str, Fraction | bool] = field(default_factory=dict)
    steps: int = 0

    def value(self, term: Term) -> Fraction | bool | None:
        """Of a variable or a constant; None for a variable that doesn't matter."""
        return self.model.get(term) if isinstance(term, str) else term


def has_solver() -> bool:
    return find_spec("z3") is not None


def solve(assertions: Sequence[str], effort: int = EFFORT, with_model: bool = False) -> Answer:
    if "false" in assertions:
        return Answer("impossible")
    # Variables are renumbered, so that a question asked of each row and each method is solved once.
    names: dict[str, str] = {}
    script = "".join(f"(assert {assertion})" for assertion in assertions)
    script = VARIABLE.sub(lambda match: names.setdefault(match[0], f"{match[0][0]}{len(names)}"), script)
    declared = "".join(f"(declare-const {name} {'Bool' if name[0] == 'b' else 'Real'})" for name in names.values())
    answer = _solved(declared + script, effort, with_model)
    return replace(answer, model={name: answer.model[new] for name, new in names.items() if new in answer.model})


@lru_cache(maxsize=2048)
def _solved(script: str, effort: int, with_model: bool) -> Answer:
    import z3

    solver = z3.Then("simplify", "propagate-values", "solve-eqs", "elim-uncnstr", "smt").solver()
    solver.set(rlimit=effort, timeout=TIME_LIMIT * 1000)
    solver.from_string(script)
    before = _steps(solver)
    verdict = solver.check()
    steps = effort if verdict == z3.unknown else _steps(solver) - before
    if verdict != z3.sat:
        if verdict == z3.unknown and "interrupt" in solver.reason_unknown():
            raise KeyboardInterrupt
        return Answer("impossible" if verdict == z3.unsat else "unknown", steps=steps)
    if not with_model:
        return Answer("possible", steps=steps)
    found = solver.model()
    model: dict[str, Fraction | bool] = {}
    for declaration in found.decls():
        if VARIABLE.fullmatch(name := declaration.name()):
            value = found[declaration]
            if name[0] == "b":
                model[name] = z3.is_true(value)
            elif z3.is_rational_value(value) or z3.is_algebraic_value(value):
                model[name] = Fraction((value if z3.is_rational_value(value) else value.approx(20)).as_string())
    return Answer("possible", model, steps)


def _steps(solver: Any) -> int:
    """All that z3 has taken so far, for any question."""
    counts = solver.statistics()
    return int(counts.get_key_value("rlimit count")) if "rlimit count" in counts.keys() else 0  # noqa: SIM118
