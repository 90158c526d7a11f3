"""A rule's cases and guards, as proofs and `diff` find them in the core."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from kijun.lower import core


def cases_of(node: core.Node, bounded: bool = True) -> list[tuple[core.Node, core.Node]]:
    """Each case's condition, and the rule as it would be with that case alone; without cap and floor if not `bounded`.

    A case that gives no value is a `Stop`, or absent.
    """
    match node:
        case core.Formula((core.Noted(inner, None), *bounds)):
            return [
                (when, replace(node, operands=(value, *bounds)) if bounded and has_value(value) else value)
                for when, value in cases_of(inner)
            ]
        case core.Choose(branches, otherwise) if isinstance(branches[0][1], core.Noted):
            pairs = (*branches, (core.TRUE, otherwise))
            return [
                (when, cases_of(value.inner, bounded)[0][1]) for when, value in pairs if isinstance(value, core.Noted)
            ]
    return [(core.TRUE, node)]


def has_value(node: core.Node) -> bool:
    return not isinstance(node, core.Stop) and node != core.ABSENT


def keys_read(node: core.Node) -> Iterator[str]:
    for part in node.walk():
        yield from (part.key,) if isinstance(part, core.Read) else part.tables if isinstance(part, core.Rows) else ()


def running(nodes: dict[str, core.Node]) -> set[str]:
    """The items that rest on their own value in another row."""
    return {key for key, node in nodes.items() if core.running_step(node, key)}


def failing_sign(guard: core.Guard) -> str:
    """How a guarded number compares with 0 where the guard fails; empty if it isn't as simple as that."""
    if guard.reason == "division":
        return "="
    tests = (test for test in (guard.exact, *guard.exact.args) if test.is_Relational and test.rhs == 0)
    return next(({">=": "<", ">": "<="}.get(test.rel_op, "") for test in tests), "")
