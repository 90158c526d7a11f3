"""One output as a plain function."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from kijun.language.errors import InputError, OutOfRange, Problem
from kijun.language.model import Table, say
from kijun.studies.addresses import address
from kijun.studies.study import BriefRun, Study, with_units

if TYPE_CHECKING:
    from kijun.evaluate.compiled import Compiled


def function(method: Compiled, output: str, fixed: Mapping[str, Any]) -> Callable[..., Any]:
    if not isinstance(output, str) or not isinstance(fixed, Mapping):
        raise InputError(Problem("a function takes one output's name, and a mapping of the inputs that are fixed"))
    program, evaluator = method.program, method.evaluator
    base = Study(method, with_units(evaluator, fixed), (), [output], whole=False)

    @lru_cache(maxsize=64)
    def study(names: tuple[str, ...]) -> Study:
        return base.varying([address(evaluator.binder, name) for name in names])

    def slowly(values: dict[str, Any]) -> Any:
        given = study(tuple(values)).given(list(values.values()))
        if (value := evaluator.run(given, base.plan, {}, BriefRun).values[output]) is None:
            reasons = evaluator.run(given, base.plan, {}).withheld_by[output]
            raise OutOfRange(*(f"{output} is withheld. {finding.message}" for finding in reasons))
        return value

    made: Callable[..., Any]
    if any(isinstance(program.items[key], Table) for key in base.plan.needed):
        made = lambda **values: slowly(values)  # noqa: E731
    else:
        from kijun.studies.flat import flat_function

        made = flat_function(program, base.plan, base.fixed, slowly)
    item = program.items[output]
    made.__name__ = made.__qualname__ = str(output)
    made.__doc__ = (say(item.about.title) or output) + (f", in {item.unit.text}" if item.unit.terms else "")
    return made
