"""The cases, caps, table cells and checks that no example reaches."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from kijun.backends.python.runtime import CASE, UNCAPPED, Row
from kijun.language import tree
from kijun.language.errors import Place, Problem
from kijun.language.model import Check, Item, Program, Rule, Table
from kijun.language.tolerance import COMPARE
from kijun.maintain.diagnostics import Diagnostic
from kijun.maintain.review import Review
from kijun.maintain.waivers import COVERAGE_LABELS, Waivers
from kijun.parse.fields import place_of

_HINT = "add an example that does, with its answer from the source or from a separate calculation"


@dataclass(frozen=True)
class Target:
    """Something that an example should reach. One that several methods share is one target."""

    place: Place | None
    label: str
    deed: str = field(compare=False)
    """What an example would do: `reaches case 2 of zeta`."""
    owner: Item = field(compare=False)
    is_tried: bool = field(compare=False, default=False)
    """An equation needs it, perhaps only on the way to its root."""


@dataclass(frozen=True)
class Coverage:
    targets: int
    reached: int
    diagnostics: list[Diagnostic]


def coverage(review: Review) -> Coverage:
    reached: dict[Target, bool] = {}
    for bench in review.benches:
        program = bench.program
        only_drawn = program.drawn - program.computed
        for key, item in ((key, item) for key, item in program.items.items() if key not in only_drawn):
            for target, hit in _targets(item, bench.rows(key), bench.method.code.slots[key]):
                if review.holds(target.place):
                    target = replace(target, is_tried=target.label.startswith("case") and is_tried(item, program))
                    reached[target] = hit or reached.get(target, False)
    waivers, found = Waivers(review), []
    for target in (target for target, hit in reached.items() if not hit):
        message = f"no example {target.deed}"
        if reason := (target.label in COVERAGE_LABELS or target.is_tried) and waivers.reason(
            target.owner, target.label
        ):
            found.append(Diagnostic("waived", "unreached", Problem(message, target.place), {"reason": reason}))
        else:
            found.append(Diagnostic("fault", "unreached", Problem(message, target.place, _HINT)))
    return Coverage(len(reached), sum(reached.values()), [*found, *waivers.needless(of_coverage=True)])


def is_tried(item: Item, program: Program) -> bool:
    return any(item.key in rule.trial for rule in program.rules)


def written_cases(rule: Rule) -> list[int]:
    """The indices of a rule's cases, less those that stand for the outside of an interpolation table."""

    def is_inside(when: tree.Node | None) -> bool:
        if isinstance(when, tree.Logic):
            return all(map(is_inside, when.operands))
        return isinstance(when, tree.Compare) and len(when.operators) == 2

    if rule.form == "call":  # nor where the call isn't made
        return [0]
    return [index for index, case in enumerate(rule.cases) if rule.form != "interpolate" or is_inside(case.when)]


def case_name(rule: Rule, index: int) -> str:
    if rule.form != "interpolate":
        return f"{'row' if rule.form == 'lookup' else 'case'} {index + 1}"
    number, table = sum(other < index for other in written_cases(rule)), rule.about.written["interpolate"]
    if "columns" not in table:
        return f"segment {number + 1}"
    row, column = divmod(number, len(table["columns"]) - 1)
    ends = [point[0] for point in table["points"][row : row + 2]], table["columns"][column : column + 2]
    return "the part for " + " and ".join(f"{key} = {a} to {b}" for key, (a, b) in zip(table["by"], ends, strict=True))


def _targets(item: Item, rows: Sequence[Row], slot: int) -> Iterator[tuple[Target, bool]]:
    values = [row.get(slot) for row in rows]
    place = item.about.place
    if isinstance(item, Rule) and item.form != "argument":
        yield from _of_rule(item, rows, slot)
    elif isinstance(item, Check) and "require" in item.about.written:  # not the bounds that a call brings along
        name = item.name.rpartition(".")[2]
        yield Target(place, "passes", f"passes the check {name}", item), True in values
        yield Target(place, "fails", f"fails the check {name}", item), False in values
    elif isinstance(item, Table) and item.form != "input" and not item.is_data:
        made = {row.part for table in values for row in table or ()}
        if item.form == "clip":
            yield Target(place, "rows", f"gives {item.name} a row", item), bool(made)
        for index, part in enumerate(item.about.written.get("rows", ())):
            yield (
                Target(place_of(part), "rows", f"makes a row from part {index + 1} of {item.name}", item),
                index in made,
            )


def _of_rule(rule: Rule, rows: Sequence[Row], slot: int) -> Iterator[tuple[Target, bool]]:
    if not any(case.when for case in rule.cases):
        yield Target(rule.about.place, "value", f"computes {rule.name}", rule), any(slot in row for row in rows)
    else:
        taken = {row.get(slot + CASE) for row in rows}
        for index in written_cases(rule):
            name = case_name(rule, index)
            yield Target(rule.cases[index].place, name, f"reaches {name} of {rule.name}", rule), index in taken
    bounded = [(row[slot + UNCAPPED], row[slot]) for row in rows if slot in row and slot + UNCAPPED in row]
    for label, bound, sign in (("cap", rule.cap, ">"), ("floor", rule.floor, "<")):
        if bound:
            bites = any(COMPARE[sign](before, after) for before, after in bounded)
            yield Target(bound.place, label, f"makes the {label} of {rule.name} bite", rule), bites
