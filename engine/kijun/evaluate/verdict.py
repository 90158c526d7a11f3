"""What a result may claim. OK is said only where a demand was checked against a capacity."""

from __future__ import annotations

from collections.abc import Container, Iterator

from kijun.evaluate.answer import Answer
from kijun.evaluate.run import STATUS_OF_LEVEL
from kijun.language import tree
from kijun.language.model import Check, Program, say
from kijun.language.tree import Node


def verdict(result: Answer) -> str:
    """Its status; or, for `ok` and `caution` where no demand was checked, what `without_demand` says."""
    program = result.method.program
    if result.status not in ("ok", "caution"):
        return result.status
    if any(sets_demand(program, check) for check in _made(result).values()):
        return result.status
    return without_demand(program, result.status)


def without_demand(program: Program, status: str) -> str:
    """`unloaded` only where a load is known to be lacking, and else `uncompared`; either may end in `_caution`."""
    lacks_load = program.report.takes_no_load or any(sets_demand(program, check) for check in program.checks)
    return ("unloaded" if lacks_load else "uncompared") + "_caution" * (status == "caution")


def worst(statuses: Container[str]) -> str:
    return next((status for status in STATUS_OF_LEVEL.values() if status in statuses), "ok")


def not_checked(result: Answer, lang: str) -> list[str]:
    """What the method leaves out, then its checks of a demand that this case didn't come to."""
    program, made = result.method.program, _made(result)
    skipped = (check for check in program.checks if check.key not in made and sets_demand(program, check))
    texts = [*program.report.not_checked, *(check.about.title or {"en": check.name} for check in skipped)]
    return list(dict.fromkeys(say(text, lang) for text in texts))


def _made(result: Answer) -> dict[str, Check]:
    return {outcome.check.key: outcome.check for outcome in result.trace.outcomes}


def sets_demand(program: Program, check: Check) -> bool:
    if check.level != "verify":
        return False
    if "demand" in check.about.written:
        return str(check.about.written["demand"]).lower() == "true"
    # 30 <= N is a requirement on the ground, and z <= 0 one on the shape.
    return any(
        _varies(program, demand) and not (isinstance(capacity, tree.Number) and not capacity.value)
        for demand, capacity in inequalities(check.require)
    )


def inequalities(node: Node) -> Iterator[tuple[Node, Node]]:
    """The smaller and the greater side of each simple inequality that must hold."""
    if isinstance(node, tree.Group) or (isinstance(node, tree.Logic) and node.operator == "and"):
        for child in node.children():
            yield from inequalities(child)
    elif isinstance(node, tree.Compare) and len(node.operands) == 2 and node.operators[0][0] in "<>":
        left, right = node.balanced.operands
        yield (left, right) if node.operators[0][0] == "<" else (right, left)


def _varies(program: Program, node: Node) -> bool:
    return any(
        isinstance(part, tree.Aggregate)
        or (isinstance(part, tree.Name) and getattr(program.items[part.key], "form", "") != "value")
        for part in node.walk()
    )
