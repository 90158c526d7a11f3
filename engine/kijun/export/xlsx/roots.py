"""An equation as the rows of `language.roots`: a block that scans the range, and one that halves the step.

Only one change of sign can give a root, so one bisection is enough.
"""

from __future__ import annotations

from dataclasses import replace

from kijun.export.xlsx.arithmetic import filled, template
from kijun.export.xlsx.forms import Scope
from kijun.export.xlsx.grid import BLANK, REFUSED, Column, unless_blank, when
from kijun.language.roots import COARSE, EXACT, HALVINGS, SHRINKS, STEPS, is_zero
from kijun.language.tolerance import COMPARE, PARTS
from kijun.lower import core
from kijun.lower.core import operand

_STEPS = [0, STEPS / PARTS, *range(1, STEPS), STEPS - STEPS / PARTS, STEPS]
"""Beside each end is a point that stands in for it, if the sides can't be had there."""


def holds(left: str, sign: str, right: str) -> str:
    return filled(template(COMPARE[sign](operand(0), operand(1))), [left, right])


def _sides(scope: Scope, node: core.Solve, x: str) -> tuple[Column, Column, Column]:
    """And their gap, which is blank where they can't be had."""
    tried = replace(scope, unknown=x, trial=node.trial)
    left, right = scope.column("left", tried(node.left)), scope.column("right", tried(node.right))
    gap = f"{left.here}-{right.here}"
    return left, right, scope.column("gap", f"IFERROR(IF(ABS({gap})<=ABS({right.here})/{EXACT},0,{gap}),{BLANK})")


def solve(scope: Scope, node: core.Solve) -> str:
    grid = scope.book.grid
    low, high = scope.held(scope(node.low), "start"), scope.held(scope(node.high), "end")
    scan = replace(scope, space=grid.space(scope.space, len(_STEPS), scope.owner))
    step = grid.column(scan.space, scope.owner, "step", _STEPS).here
    x = scan.column("tried", when(f"{step}={STEPS}", high, f"{low}+({high}-{low})*{step}/{STEPS}"))
    left, right, gap = _sides(scan, node, x.here)
    is_wide = scope.held(f"IFERROR({holds(low, '<', high)},FALSE)", "condition")
    kept = [gap.here, unless_blank(gap.above, BLANK, gap.here), *[gap.here] * (STEPS - 1)]
    kept = [when(is_wide, text, BLANK) for text in kept] + [unless_blank(gap.below, BLANK, gap.here), gap.here]
    counted = scan.column("gap", *kept)
    x_before, before = (
        scan.running("previous", None, -1, lambda carried, of=of: unless_blank(counted.above, of.above, carried))  # type: ignore[misc]
        for of in (x, counted)
    )
    crosses = f"IF(SIGN({before.here})*SIGN({counted.here})<0,1,0)"
    crossing = scan.column("crossing", unless_blank(counted.here, unless_blank(before.here, crosses, "0"), "0"))
    zero = scan.column("zero", unless_blank(counted.here, f"IF({counted.here}=0,1,0)", "0"))
    crossings, zeros = (scope.held(f"SUM({column.block})", "count") for column in (crossing, zero))

    def at(flag: Column, column: Column) -> str:
        return f"INDEX({column.block},MATCH(1,{flag.block},0))"

    halving = replace(scope, space=grid.space(scope.space, HALVINGS, scope.owner, f"{crossings}=1"))
    starts = [at(crossing, column) for column in (x_before, before, x, counted)]
    root = when(f"{zeros}=1", at(zero, x), _bisected(halving, node, starts))
    root = scope.held(root, "found")
    root = when(filled(template(is_zero(*map(operand, range(3)))), [root, low, high]), "0", root)
    middle = [f"INDEX({side.block},{_STEPS.index(STEPS // 2) + 1})" for side in (left, right)]
    nowhere = scope.chain([(f"ISERROR({side})", side) for side in middle], REFUSED)
    stops = [(f"ISERROR({low})", low), (holds(low, ">", high), REFUSED), (f"COUNT({counted.block})=0", nowhere)]
    return scope.chain([*stops, (f"{crossings}+{zeros}<>1", REFUSED)], root)


def _bisected(scope: Scope, node: core.Solve, starts: list[str]) -> str:
    grid = scope.book.grid
    ends = a, at_a, b, at_b = [grid.column(scope.space, scope.owner, role) for role in ("start", "gap", "end", "gap")]
    x = scope.column("tried", f"({a.here}+{b.here})/2")
    left, right, gap = _sides(scope, node, x.here)
    for column, start, new, side in zip(ends, starts, (x, gap, x, gap), ">><<", strict=True):
        moved = when(f"SIGN({gap.above})*SIGN({at_a.above}){side}0", new.above, column.above)
        grid.fill(column, start, *[unless_blank(gap.above, moved, column.above)] * (HALVINGS - 1))
    width = scope.column("gap", f"ABS({at_b.here}-{at_a.here})")

    def last(column: Column) -> str:
        return f"INDEX({column.block},{HALVINGS})"

    shrank = f"{last(width)}<=INDEX({width.block},{COARSE + 1})/{SHRINKS}"
    found = when(f"OR({last(gap)}=0,{shrank},{holds(last(left), '==', last(right))})", last(x), REFUSED)
    return unless_blank(last(gap), found, REFUSED)
