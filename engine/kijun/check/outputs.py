"""A method's outputs, and which of them each check bears on."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

from kijun.check.names import Resolver
from kijun.language.errors import Problem, did_you_mean
from kijun.language.model import Check, Item, Rule, Table, closure
from kijun.parse.fields import place_of


def checked_outputs(names: Iterable[str], resolver: Resolver, problems: list[Problem]) -> tuple[str, ...]:
    items = [item for item in resolver.items.values() if not isinstance(item, Check | Table)]
    items = [item for item in items if item.table or (isinstance(item, Rule) and item.form != "calls")]
    spelt = {f"{item.table}.{item.name}" if item.table and "." not in item.key else item.key: item for item in items}
    for name in names:
        if name not in spelt and resolver.broken.isdisjoint(name.split(".")):
            rows = next((key for key, item in spelt.items() if item.name == name.rpartition(".")[2]), None)
            hint = f"write {rows}" if rows else did_you_mean(name, spelt) or "name a rule, or table.rule for its rows"
            problems.append(Problem(f"{name} can't be an output: there is no such single rule", place_of(name), hint))
    return tuple(dict.fromkeys(map(str, names)))


def guarded(
    items: Mapping[str, Item], outputs: tuple[str, ...], uses: Mapping[str, tuple[str, ...]], problems: list[Problem]
) -> dict[str, Item]:
    """An output that rests on a guarded one is guarded too."""
    found, needs = dict(items), {output: closure(uses, (output,)) for output in outputs}
    checks = [item for item in items.values() if isinstance(item, Check)]
    called = [check for check in checks if check.via and check.guards]
    behind = {output: set(keys) for output, keys in needs.items()}
    for check in (check for check in checks if not (check.via and check.guards)):
        for name in check.guards:
            if name not in outputs:
                hint = did_you_mean(name, outputs) or f"the outputs are {', '.join(outputs)}"
                problems.append(Problem(f"{name} isn't an output", place_of(name), hint))
        guards = tuple(output for output in outputs if {*check.guards, check.via} & needs[output]) or outputs
        found[check.key] = replace(check, guards=guards)
        for output in guards if called else ():
            behind[output] |= closure(uses, (check.key,))
    # What `calls` brought in names the callee's results. It bears on the outputs that read those, or whose checks do.
    for check in called:
        if guards := tuple(output for output in outputs if behind[output].intersection(check.guards)):
            found[check.key] = replace(check, guards=guards)
        else:
            del found[check.key]
    return found
