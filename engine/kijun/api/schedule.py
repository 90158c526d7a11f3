"""Named cases of one method, and their results."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import count
from typing import Any, TypeVar

from kijun.api.frames import with_frames_read
from kijun.api.result import Result
from kijun.evaluate.compiled import Compiled
from kijun.evaluate.verdict import worst
from kijun.language.errors import InputError, Problem, UnknownName, did_you_mean
from kijun.read.limits import MAX_PROBLEMS
from kijun.read.nodes import Map, Text
from kijun.text import printable

Done = TypeVar("Done")
_NAMED = 8


class Schedule(Mapping[str, Result]):
    """What `Method.schedule` gives: each case's result, by its name."""

    def __init__(self, results: Mapping[str, Result]) -> None:
        self._results = results

    @property
    def status(self) -> str:
        """The worst of the cases'."""
        return worst({result.status for result in self.values()})

    def to_dict(self) -> dict[str, Any]:
        """What `kijun run --format json` prints for a project."""
        return {"format": 1, "status": self.status, "cases": {name: result.to_dict() for name, result in self.items()}}

    def explain(self, format: str = "text", **options: Any) -> Any:
        """One report: the schedule, what the cases share, then each case. The options are those of a result's."""
        from kijun.explain import explain

        return explain(self, format=format, **options)

    def __getitem__(self, name: str) -> Result:
        if name not in self._results:
            raise unknown_case(name, self)
        return self._results[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def __repr__(self) -> str:
        return f"<Schedule of {listed(self)}: {self.status}>"


def schedule(
    method: Compiled,
    shared: Mapping[str, Any],
    cases: Mapping[str, Mapping[str, Any]],
    outputs: Iterable[str] | None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Schedule:
    check_cases(cases)
    if not isinstance(shared, Mapping):
        raise InputError(Problem("the inputs must be a mapping from names to values"))
    evaluator, started = method.evaluator, count()
    plan = evaluator.plan(outputs)

    def evaluate(name: str) -> Result:
        progress(next(started), len(cases))
        inputs = merged(shared, name, with_frames_read(method.program, cases[name]))
        return Result(method, evaluator.evaluate(inputs, plan))

    return Schedule(each_case(shared, cases, evaluate))


def listed(names: Iterable[str]) -> str:
    shown = [printable(name) for name in names]
    return ", ".join(shown[:_NAMED]) + f" and {len(shown) - _NAMED} more" * (len(shown) > _NAMED)


def unknown_case(name: str, names: Mapping[str, Any]) -> UnknownName:
    hint = f"the cases are {listed(names)}" if names else "only a project, which has `cases`, has names to pick from"
    if len(names) > _NAMED:
        hint = printable(did_you_mean(str(name), names)) or hint
    return UnknownName(Problem(f"there is no case {printable(str(name))}", hint=hint, field="case"))


def check_cases(cases: Any) -> None:
    if not isinstance(cases, Mapping) or not cases:
        raise InputError(Problem("the cases must be a mapping from names to inputs, with at least one", field="cases"))
    seen: dict[str, str] = {}
    for name, own in cases.items():
        place = getattr(name, "place", None)
        if not isinstance(name, str) or not (shown := " ".join(printable(name).split())):
            raise InputError(Problem("a case's name must be text, and not empty", place, field="cases"))
        if seen.setdefault(shown, name) != name:
            raise InputError(Problem(f"two cases would both print as {shown}", place, "rename one", field="cases"))
        if not isinstance(own, Mapping):
            raise InputError(Problem(f"case {shown} must be a mapping of inputs", place, field=f"cases.{name}"))


def merged(shared: Mapping[str, Any], name: str, own: Mapping[str, Any]) -> Mapping[str, Any]:
    """A case's inputs replace the shared ones. One that both lack is asked for at the case's name."""
    inputs = {**{key: value for key, value in shared.items() if key not in own}, **own}
    if isinstance(name, Text):
        inputs = Map(inputs)
        inputs.place = name.place
    return inputs


def each_case(
    shared: Container[str], cases: Mapping[str, Mapping[str, Any]], work: Callable[[str], Done]
) -> dict[str, Done]:
    """`work` for each name. A fault names its case, and one that several cases share is told once."""
    done: dict[str, Done] = {}
    faults: dict[tuple[str, str], tuple[Problem, list[str]]] = {}
    for name, own in cases.items():
        try:
            done[str(name)] = work(name)
        except InputError as error:
            for problem in error.problems:
                told = _within(name, problem, shared, own)
                faults.setdefault((problem.message, problem.field), (told, []))[1].append(name)
    if faults:
        problems = (
            replace(problem, message=f"{_whose(names)}: {problem.message}") for problem, names in faults.values()
        )
        raise InputError(*list(problems)[:MAX_PROBLEMS])
    return done


def _within(name: str, problem: Problem, shared: Container[str], own: Mapping[str, Any]) -> Problem:
    """A fault of a shared input keeps that input's address."""
    key = problem.field.partition("[")[0]
    if key in shared and key not in own:
        return problem
    place = problem.place or getattr(name, "place", None)
    return replace(problem, place=place, field=f"cases.{name}" + f".{problem.field}" * bool(problem.field))


def _whose(names: list[str]) -> str:
    return f"case{'s' * (len(names) > 1)} {listed(names)}"
