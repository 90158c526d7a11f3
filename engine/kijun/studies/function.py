"""One output as a plain function."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from kijun.backends.python.fixed import Fixed
from kijun.backends.python.specialise import MISSING, Parameter, specialised
from kijun.evaluate.compiled import Compiled
from kijun.evaluate.inputs import is_required
from kijun.language.errors import InputError, OutOfRange, Problem
from kijun.language.model import Input, Table, say
from kijun.studies.addresses import address
from kijun.studies.study import BriefRun, Study, with_units

_MOST_SIGNATURES = 64


def function(method: Compiled, output: str, fixed: Mapping[str, Any]) -> Callable[..., Any]:
    if not isinstance(output, str) or not isinstance(fixed, Mapping):
        raise InputError(Problem("a function takes one output's name, and a mapping of the inputs that are fixed"))
    program, evaluator = method.program, method.evaluator
    base = Study(method, with_units(evaluator, fixed), (), [output], whole=False)

    @lru_cache(maxsize=_MOST_SIGNATURES)
    def study(names: tuple[str, ...]) -> Study:
        return base.varying([address(evaluator.binder, name) for name in names])

    def slowly(values: dict[str, Any]) -> Any:
        given = study(tuple(values)).given(list(values.values()))
        if output in (evaluation := evaluator.run(given, base.plan, {}, BriefRun)).withheld_by:
            reasons = evaluator.run(given, base.plan, {}).withheld_by[output]
            raise OutOfRange(*(f"{output} is withheld. {finding.said}" for finding in reasons))
        return evaluation.values[output]

    def made_for(
        parameters: Sequence[Parameter], names: Sequence[str], given: Mapping[str, Any], keywords: bool
    ) -> Any:
        def slow(values: Sequence[Any], rest: dict[str, Any]) -> Any:
            return slowly(
                {name: value for name, value in zip(names, values, strict=True) if value is not MISSING} | rest
            )

        fixed = Fixed(method.code, evaluator.root(given), base.plan.needed, [item.key for item, _ in parameters])
        return specialised(fixed, output, parameters, slow, keywords)

    by_names: dict[tuple[str, ...], Callable[..., Any]] = {}

    def with_tables(**values: Any) -> Any:
        """Has code for each set of names that it is called with, since all else is then fixed."""
        if (known := by_names.get(names := tuple(values))) is None:
            varying = study(names)
            given = varying.given(list(values.values()))
            if len(by_names) >= _MOST_SIGNATURES:
                by_names.clear()
            known = by_names[names] = made_for([(at.item, at.row) for at in varying.addresses], names, given, False)
        return known(*values.values())

    made: Any = with_tables
    if not any(isinstance(program.items[key], Table) for key in base.plan.needed):
        inputs = [item for item in program.inputs if isinstance(item, Input)]
        names = [sys.intern(str(item.key)) for item in inputs]
        made = made_for([(item, 0) for item in inputs], names, {}, True)
        defaults = [base.fixed.get(item.key, MISSING if is_required(item) else item.default) for item in inputs]
        _name_parameters(made, names)
        made.__kwdefaults__ = dict(zip(names, defaults, strict=True))
    item = program.items[output]
    made.__name__ = made.__qualname__ = str(output)
    made.__doc__ = (say(item.about.title) or output) + (f", in {item.unit.text}" if item.unit.terms else "")
    return made  # type: ignore[no-any-return]


def _name_parameters(made: Any, names: Sequence[str]) -> None:
    """The parameters get their names only now, so that no text from a file is ever compiled."""
    code, others = made.__code__, "others"
    while others in names:
        others += "_"
    renamed = dict(zip(code.co_varnames, (*names, others), strict=False))
    variables, cells = ([renamed.get(name, f".{name}") for name in old] for old in (code.co_varnames, code.co_cellvars))
    made.__code__ = code.replace(co_varnames=tuple(variables), co_cellvars=tuple(cells))
