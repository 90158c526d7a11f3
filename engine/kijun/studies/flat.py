"""One output of a method without tables, as a single Python function of local variables.

It only ever returns a value that the evaluator would. On anything unusual it calls the evaluator, which has the words.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from kijun.compile.formulas import Formulas
from kijun.compile.runtime import NAMESPACE
from kijun.compile.symbolic import Expr
from kijun.evaluate.inputs import is_required
from kijun.evaluate.run import Plan
from kijun.language import tree
from kijun.language.model import Check, Input, Item, Program, Rule
from kijun.language.tolerance import close, edge
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit


class _Missing:
    def __repr__(self) -> str:
        return "<required>"


MISSING: Any = _Missing()
"""The default of a parameter whose input has none."""

_ATOM = re.compile(r"v[0-9]+|-?[0-9.]+")


def flat_function(
    program: Program, plan: Plan, fixed: Mapping[str, Any], slowly: Callable[[dict[str, Any]], Any]
) -> Callable[..., Any]:
    """Its keyword parameters are the single inputs, whose defaults `fixed` replaces. `slowly` takes those given."""
    inputs = [item for item in program.inputs if isinstance(item, Input)]
    names = [item.key for item in inputs]
    defaults = [fixed.get(item.key, MISSING if is_required(item) else item.default) for item in inputs]

    def slow(values: Sequence[Any], rest: dict[str, Any]) -> Any:
        return slowly({name: value for name, value in zip(names, values, strict=True) if value is not MISSING} | rest)

    writer = _Writer(program)
    source = "\n".join(writer.source(inputs, plan))
    space = {**NAMESPACE, **{f"k{index}": text for index, text in enumerate(writer.constants)}}
    space |= {"slow": slow, "close": close, "round": round, "int": int, "number": _number}
    space |= {"Exception": Exception, "MISSING": MISSING}
    exec(compile(source, "<compiled rules>", "exec"), space)
    function: Any = space["function"]
    # The parameters get their names only now, so that no text from a file is ever compiled.
    others = (f".{name}" for name in function.__code__.co_varnames[len(names) + 1 :])
    function.__code__ = function.__code__.replace(co_varnames=(*map(str, names), _unused("others", names), *others))
    function.__kwdefaults__ = dict(zip(function.__code__.co_varnames, defaults, strict=False))
    return function  # type: ignore[no-any-return]


def _unused(name: str, names: Sequence[str]) -> str:
    return _unused(f"{name}_", names) if name in names else name


def _number(value: Any) -> float:
    """numpy's float64 is a float, but doesn't raise on a division by zero."""
    if not isinstance(value, float):
        raise TypeError
    return float(value)


class _Writer(Formulas):
    """An item's value is the variable `v` and its number. A rule that fails leaves its variable unset."""

    def __init__(self, program: Program) -> None:
        super().__init__(program, {}, [])
        self.program = program
        self.variables = {key: f"v{index}" for index, key in enumerate(program.items)}

    def value(self, node: Node, unit: Unit | None = None) -> str:
        if isinstance(node, tree.Given):
            return f"({self.variables[node.subject.key]} is not None)"
        return super().value(node, unit)

    def read(self, node: Node) -> str:
        assert isinstance(node, tree.Name), node
        variable = self.variables[node.key]
        return f"({variable} if {variable} is not None else stop(0))" if self.items[node.key].optional else variable

    def function(self, name: str, *arguments: Expr) -> Expr:
        if name not in ("min", "max") or len(arguments) != 2:
            return super().function(name, *arguments)
        # A comparison costs a fifth of the call.
        (a, first), (b, second) = (self.held(self.printed(argument)) for argument in arguments)
        return self.piece(f"({b} if {first} {'>' if name == 'min' else '<'} {second} else {a})")

    def source(self, inputs: Sequence[Input], plan: Plan) -> Iterator[str]:
        parameters = "".join(f"{self.variables[item.key]}, " for item in inputs)
        yield f"def function({'*, ' if inputs else ''}{parameters}**rest):"
        yield "    try:"
        yield from (f"        {line}" for line in self.body(inputs, plan))
        yield "    except Exception: pass"
        yield f"    return slow(({parameters}), rest)"

    def body(self, inputs: Sequence[Input], plan: Plan) -> Iterator[str]:
        yield "if rest: stop(0)"
        summed = []
        for item in inputs:
            name = self.variables[item.key]
            if item.optional or item.key not in plan.needed:
                yield f"if {name} is not {'None' if item.optional else 'MISSING'}:"
                yield from (f"    {line}" for line in self.accepted(item, name))
                yield from [f"    if {name} - {name}: stop(0)"] if item.type == "number" else []
            else:
                yield from self.accepted(item, name)
                summed += [name] if item.type == "number" else []
        if summed:
            yield f"if not -1e308 < {' + '.join(summed)} < 1e308: stop(0)"
        for key in self.program.order:
            if key in plan.needed and isinstance(rule := self.items[key], Rule):
                # The evaluator may never read this rule, so its failure counts only where the variable is read.
                yield "try:"
                yield from (f"    {line}" for line in self.rule(rule, self.variables[key]))
                yield "except Exception: pass"
        for checks in plan.checks.values():
            yield from (self.check(planned.check) for planned in checks)
        yield f"return {self.variables[plan.outputs[0]]}"

    def accepted(self, item: Input, name: str) -> Iterator[str]:
        if item.type == "boolean":
            yield f"if {name} is not True and {name} is not False: stop(0)"
        elif item.type != "number":
            yield f"if {name} not in ({''.join(f'{self.constant(option)}, ' for option in item.options)}): stop(0)"
        else:
            yield f"if {name}.__class__ is not float:"
            yield f"    {name} = {name} + 0.0 if {name}.__class__ is int else number({name})"
            for sign, bound in item.bounds:
                yield f"if not {name} {sign} {edge(sign, bound)!r}: stop(0)"
            if item.integer:
                yield f"if not close({name}, round({name})): stop(0)"

    def check(self, check: Check) -> str:
        """A design check or a caution withholds nothing, but an error within it does."""
        holds = self.value(check.require)
        holds = f"(not {self.value(check.when)} or {holds})" if check.when else holds
        return f"if not {holds}: stop(0)" if check.level in ("error", "limit") else holds

    def rule(self, rule: Rule, name: str) -> Iterator[str]:
        if rule.form == "argument":
            yield f"{name} = {self.passed_on(rule.cases[0].formula, rule) if rule.cases else None}"
            return
        unit = rule.unit if rule.empirical is None else ONE
        results = [self.value(case.formula, unit) if case.formula else "stop(0)" for case in rule.cases]
        # Only a formula that computes can overflow.
        computes = rule.type == "number" and not all(_ATOM.fullmatch(result) for result in results)
        held = "v" if computes or rule.cap or rule.floor else name
        if len(results) == 1 and not rule.cases[0].when:
            yield f"{held} = {results[0]}"
        else:
            yield "while True:"
            for case, result in zip(rule.cases, results, strict=True):
                yield f"    if {self.value(case.when) if case.when else True}: {held} = {result}; break"
            yield "    stop(0)"
        if computes:
            yield "if v - v != 0.0: stop(0)"
        if rule.cap:
            yield from (f"cap = {self.value(rule.cap, rule.unit)}", "if v > cap: v = cap")
        if rule.floor:
            yield f"least = {self.value(rule.floor, rule.unit)}"
            yield from ["if least > cap: stop(0)"] if rule.cap else []
            yield "if v < least: v = least"
        if held != name:
            yield f"{name} = v"

    def passed_on(self, node: Node | None, item: Item) -> str:
        if node is None:
            return "None"
        value = self.value(node, item.unit)
        if item.optional and isinstance(node, tree.Name):
            return f"{value} if {self.variables[node.key]} is not None else None"
        return value
