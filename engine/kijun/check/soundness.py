"""What format 2 refuses: formulas whose units agree, and which yet give a number that their author didn't mean.

The typer lets a percentage pass as a fraction, and an angle among other units as radians, as format 1 does. This pass
follows both through every formula, rule and call, and names each place where that happens unseen.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from kijun.check.angles import RATE, is_conversion, turns_problem
from kijun.check.factors import Factor, constants, factors_of, unsigned
from kijun.check.formulas import Typer, is_zero
from kijun.check.hints import corrected, factor, with_key, written
from kijun.check.scales import Scales, Stray, bounds_of, how_to_read, results_of, scale_of
from kijun.language import tree
from kijun.language.errors import Problem
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Column, Item, Rule, Slip, Table
from kijun.language.tree import Node
from kijun.language.units import DEGREE, ONE, RADIAN, Unit

_NONE = Fraction(0)


@dataclass(frozen=True)
class Facts:
    """What is known of a number, beyond its unit."""

    angle: Fraction = _NONE
    """The power of angle in its dimension."""
    parts: Unit | None = None
    """The % or ‰ that it is in."""
    is_loose: bool = False
    """It may be meant as a fraction, like w * G_s, so only a bare number over 1 shows a slip."""
    passed: Node | None = None
    """The argument by which that percentage became a called method's pure number."""
    bare: tuple[float, ...] = ()
    """The values that it can have, where it is made of bare numbers alone."""
    hundredfold: Node | None = None
    """The product in which it was multiplied by 100."""
    rest_of: Unit | None = None
    """It is 1 less a quantity in this unit."""


def slips(items: Mapping[str, Item], order: Sequence[str], outputs: Sequence[str]) -> list[Slip]:
    """Of the items that are typed."""
    known: dict[str, Facts] = {}
    found: dict[Slip, None] = {}
    for item in (items[key] for key in order if key in items):
        reader = _Reader(item, items, known)
        known[item.key] = reader.whole(item.key in outputs)
        found |= dict.fromkeys(Slip(item.key, problem) for problem in reader.problems.values())
    return list(found)


def _of_unit(unit: Unit) -> Facts:
    return Facts(unit.angle_power, unit if unit.is_parts else None)


class _Reader:
    def __init__(self, item: Item, items: Mapping[str, Item], known: Mapping[str, Facts]) -> None:
        self.item, self.items, self.known = item, items, known
        self.problems: dict[object, Problem] = {}
        self.rescaled: dict[object, tuple[Node, float]] = {}
        """By a problem's place: the node whose scale its correction changes, and by how much."""
        self.rule = item if isinstance(item, Rule) else None
        self.declared = item.declared if isinstance(item, Rule | Column) else None
        self.is_empirical = bool(self.rule and self.rule.empirical is not None)
        self.is_interpolated = bool(self.rule and self.rule.form == "interpolate")

    def report(self, problem: Problem) -> None:
        if problem.place:
            self.problems.setdefault(problem.place, problem)

    def rescale(self, problem: Problem, node: Node, by: float) -> None:
        if problem.place not in self.problems:
            self.rescaled[problem.place] = node, by
        self.report(problem)

    def withdraw_unsure(self) -> None:
        """A correction stands only if, with all of them made, the formula gives what it does in numbers of %."""
        changes = {(node.place, node): by for node, by in self.rescaled.values()}

        def parts(node: Node) -> Unit | None:
            return self.facts(node).parts if isinstance(node, tree.Name | tree.Number) else None

        def is_plain_sum(stray: Stray) -> bool:  # 1 + w
            terms = list(stray.within.children()) if isinstance(stray.within, tree.Binary) else []
            is_name = isinstance(stray.node, tree.Name) and getattr(stray.within, "operator", "^") != "^"
            return is_name and any(self.facts(term).bare == (1.0,) for term in terms)

        scales = Scales(Typer(self.items), lambda node: scale_of(parts(node)) + changes.get((node.place, node), 0))
        scales.read(self.item, scale_of(self.item.unit))
        unsure = {id(stray.root) for stray in scales.strays if not is_plain_sum(stray)}
        for place, (node, _) in self.rescaled.items():
            root = scales.roots.get(id(node), node)
            is_bound = any(node is bound for bound in bounds_of(self.item))
            if id(root) in unsure and place in self.problems:
                old, hint = self.problems[place], how_to_read(self.item, root, parts)
                hint = f"{old.hint} — {hint}" if is_bound else hint  # a bound keeps its unit under `empirical`
                self.problems[place] = Problem(old.message, old.place, hint)

    def whole(self, is_output: bool) -> Facts:
        item, rule = self.item, self.rule
        results, bounds = results_of(item), bounds_of(item)
        bounds += [end for end in (item.start, item.end) if end] if isinstance(item, Table) else []
        met = {id(node) for node in (*results, *bounds)}
        for formula in item.formulas():
            self.own_rows(formula)
            if id(formula) not in met:
                self.facts(formula)
        sides = [(node, self.facts(node)) for node in results]
        unit = self.items[f"{item.source}.bottom"].unit if isinstance(item, Table) and item.source else item.unit
        if self.is_empirical:
            self.pure_results(sides)
        elif self.declared:
            self.declared_results(sides, self.declared)
        facts = _of_unit(unit)
        if sides and not self.is_empirical and not self.declared:
            facts = self.meet(sides)
            if is_output and facts.angle != unit.angle_power:
                self.angle_slip(results[0], facts.angle - unit.angle_power)
        elif rule and rule.form == "argument" and sides and not unit.terms:
            node, given = sides[0]
            facts = replace(given, is_loose=True, passed=given.passed or node, bare=())
        limits = [(node, self.facts(node)) for node in bounds]
        both = self.meet([(tree.Name(item.name, unit=unit), facts), *limits])
        if self.rescaled:
            self.withdraw_unsure()
        return replace(facts, bare=both.bare)

    def pure_results(self, sides: Sequence[tuple[Node, Facts]]) -> None:
        for node, facts in sides:
            if facts.angle:
                self.angle_slip(node, facts.angle)
            if facts.parts and self.item.unit.is_parts:
                hint = f"say under `empirical` that each percentage is read in {facts.parts.text}"
                self.report(Problem("an empirical formula gives a pure number, not a percentage", node.place, hint))

    def declared_results(self, sides: Sequence[tuple[Node, Facts]], unit: Unit) -> None:
        for node, facts in sides:
            if facts.angle != unit.angle_power and not _is_nought(node):
                self.angle_slip(node, facts.angle - unit.angle_power)
            if not unit.is_parts:
                continue
            if facts.hundredfold:
                self.hundredfold(node, facts.hundredfold, unit)
            for term in [node] if facts.bare else _terms(node):
                if (bare := self.facts(term).bare) and (term is node or set(map(abs, bare)) != {1}):
                    self.bare_number(term, bare, unit)

    def own_rows(self, formula: Node) -> None:
        for node in formula.walk():
            if not isinstance(node, tree.Aggregate) or node.table != self.item.table or not node.condition:
                continue
            names = [part for part in node.walk() if isinstance(part, tree.Name)]
            if node.keyed or any(name.name.startswith("this.") for name in names):
                continue
            message = f"every name in this `where` is read in the rows of {node.table}, none in the rule's own row"
            more = "if it is the same for every row, make it a rule without `each`"
            own = [n for n in node.condition.walk() if isinstance(n, tree.Name) and n.frame]
            if len(own) > 1:
                self.report(corrected(message, own[-1], f"this.{own[-1].name}", f"or, {more}", is_sure=False))
            else:
                self.report(Problem(message, node.place, f"write this.NAME for the rule's own row; {more}"))

    def facts(self, node: Node) -> Facts:
        match node:
            case tree.Number(value):
                return _of_unit(node.unit) if node.unit.terms else Facts(bare=(float(value),))
            case tree.Name(read_in=Unit() as unit):
                if excess := self.named(node).angle - unit.angle_power:
                    message = f"`empirical` reads {node.name} in {unit.text}, which counts angles otherwise"
                    hint = f"give {node.name} {'/' if excess > 0 else '*'} 1 turn a rule of its own, and read that"
                    self.report(Problem(message, node.place, hint))
                return Facts()
            case tree.Name():
                return self.named(node)
            case tree.Group(inner) | tree.Unary("-", inner):
                return self.facts(inner)
            case tree.Binary("*" | "/"):
                return self.product(node)
            case tree.Binary("^", left, right):
                return self.power(node, self.facts(left), self.pure(right))
            case tree.Binary():
                return self.sum(node)
            case tree.Call():
                return self.call(node)
            case tree.Aggregate(_, _, body, weight, condition, fallback):
                for part in filter(None, (weight, condition)):
                    self.facts(part)
                found = self.alike([part for part in (body, fallback) if part])
                return replace(found, bare=()) if node.function == "sum" else found
            case tree.Compare() | tree.Member() | tree.Neighbour():
                found = self.alike(list(node.children()))
                return found if node.type == "number" else Facts()
        for child in node.children():
            self.facts(child)
        return _of_unit(node.unit)

    def named(self, node: tree.Name) -> Facts:
        return self.known.get(node.key) or _of_unit(self.items[node.key].unit if node.key in self.items else node.unit)

    def pure(self, node: Node) -> Facts:
        facts = self.facts(node)
        if facts.angle:
            self.angle_slip(node, facts.angle)
        return facts

    def alike(self, nodes: Sequence[Node]) -> Facts:
        return self.meet([(node, self.facts(node)) for node in nodes])

    def meet(self, sides: Sequence[tuple[Node, Facts]], in_sum: bool = False) -> Facts:
        """Of values that are compared or added, or of which one is chosen."""
        sides = [(node, facts) for node, facts in sides if node.type == "number"]
        telling = [(node, facts) for node, facts in sides if not _is_nought(node)]
        if not telling:
            return Facts(sides[0][0].unit.angle_power, bare=(0.0,)) if sides else Facts()
        angle = min((facts.angle for _, facts in telling), key=abs)
        for node, facts in telling:
            if facts.angle != angle:
                self.angle_slip(node, facts.angle - angle, other=next(n for n, f in telling if f.angle == angle))
        subject, found = min(telling, key=lambda side: (not side[1].parts, side[1].is_loose, not side[1].hundredfold))
        for node, facts in telling:
            if found.parts and facts.hundredfold and not found.is_loose:
                self.hundredfold(node, facts.hundredfold, found.parts)
            fine = 1 if found.is_loose else 0
            if found.parts and any(abs(n) > fine and not (in_sum and abs(n) == 1) for n in facts.bare):
                self.mixed(subject, found, node, facts.bare, in_sum)
            if not in_sum and max(facts.bare, default=0) >= 2 and (rest := _rest_among(telling)):
                self.report(self.as_percentage(node, facts.bare, rest))
        is_bare = all(facts.bare for _, facts in telling)
        return replace(found, angle=angle, bare=tuple({n for _, f in telling for n in f.bare}) if is_bare else ())

    def sum(self, node: tree.Binary) -> Facts:
        sides = [(side, self.facts(side)) for side in node.children()]
        if self.is_interpolated:  # its keys meet in its conditions, and its values as results
            return sides[0][1]
        found = replace(self.meet(sides, in_sum=True), rest_of=None)
        if node.operator == "-" and sides[0][1].bare == (1.0,) and found.parts and not found.is_loose:
            return Facts(rest_of=found.parts)
        if found.bare and (1.0,) in (facts.bare for _, facts in sides):
            return Facts()  # 1 - ratio
        if found.bare:
            sign = 1 if node.operator == "+" else -1
            return replace(found, bare=(max(sides[0][1].bare, default=0) + sign * max(sides[1][1].bare, default=0),))
        is_fraction = any(any(facts.bare) for _, facts in sides)  # 1 + w
        return replace(found, parts=None, passed=None) if is_fraction else found

    def power(self, node: tree.Binary, base: Facts, exponent: Facts) -> Facts:
        if not node.left.unit.dimension:
            if base.angle:
                self.angle_slip(node.left, base.angle)
            return Facts(bare=_raised(base.bare, exponent.bare))
        name, size = node.left.unit.dimension[0]
        return Facts(base.angle * dict(node.unit.dimension).get(name, _NONE) / size)

    def call(self, node: tree.Call) -> Facts:
        function, first = FUNCTIONS[node.function], node.arguments[0]
        takes = function.takes_with(len(node.arguments))
        found = self.pure(first) if takes == "pure" else self.alike(node.arguments)
        if takes == "angle" and found.angle != 1 and not _is_nought(first):
            self.not_an_angle(node.function, first)
        if takes == "pure" and function.gives == "same" and found.parts and not found.is_loose:
            text = f"{node.function}({written(first) or '…'}, 1 {found.parts.text})"
            problem = corrected(f"this takes the {node.function} of a fraction, not of a percentage", node, text)
            self.rescale(problem, node, scale_of(found.parts))
        if function.gives == "same":
            return found
        return Facts(found.angle / 2) if function.gives == "root" else _of_unit(node.unit)

    def product(self, node: tree.Binary) -> Facts:
        factors = [(part, self.facts(part.node)) for part in factors_of(node)]
        angle = sum((facts.angle * part.power for part, facts in factors), _NONE)
        if self.is_interpolated:
            return Facts(angle)
        names = sum(isinstance(part, tree.Name) for part in node.walk())
        if names < 2 and all(facts.bare for _, facts in factors):
            sizes = (_raised(facts.bare[:1], (part.power,)) or (0.0,) for part, facts in factors)
            return Facts(bare=(math.prod(size for (size,) in sizes),))
        self.conversions(node, factors)
        if (parts := self.weighted(node)) is not None:
            return Facts(angle, parts, is_loose=True)
        percentages = [(part, facts) for part, facts in factors if facts.parts]
        power = sum(part.power for part, _ in percentages)
        is_pure = not any(part.node.unit.dimension for part, _ in factors)
        if power and (found := percentages[0][1]).parts:
            if self.scales(node, found.parts):
                self.twice(node, found.parts, found.passed, is_own=True)
            elif power == 1 and is_pure:
                return replace(found, angle=angle, is_loose=found.is_loose or names > 1)
            return Facts(angle)
        raised = [(unit, part.power * n) for part, _ in factors for unit, n in self.raised(part.node)]
        if not percentages and math.fsum(n for _, n in raised) and self.scales(node, raised[0][0]):
            self.twice(node, raised[0][0], is_own=True)
            return Facts(angle)
        carried = next((f.hundredfold for part, f in factors if part.power > 0 and f.hundredfold), None)
        scales = [size for size, _ in self.scales(node, self.declared if self.item.unit.is_parts else None)]
        is_scaled = math.prod(scales) > 1 and not node.unit.dimension
        return Facts(angle, hundredfold=node if is_scaled else carried if is_pure and not scales else None)

    def raised(self, node: Node) -> Iterator[tuple[Unit, float]]:
        """The % of a name that this is a whole power of, with the exponent."""
        match unsigned(node)[0]:
            case tree.Binary("^", tree.Name(read_in=None) as name, tree.Number(n)) if n.denominator == 1:
                yield from [(name.unit, float(n))] if name.unit.is_parts else ()

    def weighted(self, node: tree.Binary) -> Unit | None:
        """The % of which this is a mean, written out as sum(Fc * h) / sum(h)."""
        above, below = node.left, node.right
        if not (isinstance(above, tree.Aggregate) and isinstance(below, tree.Aggregate) and above.body):
            return None
        found = [parts for part in factors_of(above.body) if (parts := self.facts(part.node).parts)]
        return found[0] if len(found) == 1 and not node.unit.dimension and not self.facts(below).parts else None

    def scales(self, node: Node, unit: Unit | None) -> list[tuple[float, Node]]:
        """The factors of a product that turn a fraction into a number of % or of `unit`, or back."""
        wholes = {100.0, 1 / float(unit.ratio(ONE)) if unit else 100.0}
        return [
            (size**power, part.node)
            for part in factors_of(node)
            for size, power in constants(part.node, part.power, self.items)
            if _among(size, *wholes, *(1 / whole for whole in wholes))
        ]

    def conversions(self, node: tree.Binary, factors: Sequence[tuple[Factor, Facts]]) -> None:
        """By hand, of what is converted anyway."""
        own = [(part, facts) for part, facts in factors if not is_conversion(part.node)]
        angle = sum(facts.angle * part.power for part, facts in own)
        added = sum(facts.angle * part.power for part, facts in factors) - angle
        numbers = [
            (size, power, part) for part, _ in own for size, power in constants(part.node, part.power, self.items)
        ]
        pi = next(((power, part) for size, power, part in numbers if _among(size, math.pi)), None)
        in_degrees = bool(self.rule and self.rule.angles == DEGREE)
        halves = (180,) if in_degrees else (180, 360)
        by_hand = [(p, part) for size, p, part in numbers if _among(size, 180 / math.pi)]
        by_hand += [(-p, part) for size, p, part in numbers if _among(size, math.pi / 180)]
        half = next(((p, part) for size, p, part in numbers if size in halves and pi and p == -pi[0]), None)
        by_hand += [half, pi] if half and pi else []
        speeds = [part for part, facts in own if facts.angle == 1 and part.node.unit.dimension == RATE]
        if by_hand and (in_degrees or angle or (added > 0 and by_hand[0][0] > 0)):
            other = "rad" if in_degrees and (by_hand[0][0] < 0 or not angle) else ""
            if self.rule and self.rule.angles == RADIAN and by_hand[0][0] > 0 and not self.rule.unit.angle_power:
                other = "deg"
            more = f"and where a number of {other} is meant, use `angles: {other}`" if other else ""
            message, worth = "this converts an angle, which is done anyway", (180 / math.pi) ** by_hand[0][0]
            self.report(self.without(node, [part.node for _, part in by_hand], worth, message, more))
        elif pi and angle * pi[0] > 0 and (speed := next((s for s in speeds if s.power == pi[0]), None)):
            rest = [(size, power * pi[0]) for size, power, _ in numbers if not _among(size, math.pi, 1000, 60000)]
            if {(2, 1), (30, -1), (60, -1)} & set(rest) or (not rest and speed.node.unit.has("rpm", "turn")):
                message = "a speed of rotation already counts radians, so pi converts it twice"
                more = "and leave out what turns minutes into seconds, or mm into m"
                more *= any(size in (30, 60, 1000, 60000) for size, _, _ in numbers)
                self.report(corrected(message, speed.node, f"({factor(speed.node)} / 1 turn)", more, not more))

    def without(
        self, node: Node, dropped: Sequence[Node], worth: float, message: str, more: str = "", last: str = ""
    ) -> Problem:
        """The product without a conversion by `worth`. What else its factors hold stays: a sign, or 2 of 360."""
        gone = [part for part in factors_of(node) if any(part.node is other for other in dropped)]
        kept = [
            part
            for part in factors_of(node)
            if all(part.node is not other for other in dropped) and not is_conversion(part.node)
        ]
        rest = math.prod(size**n for part in gone for size, n in constants(part.node, part.power, self.items)) / worth
        sign = "-" * (math.prod(unsigned(part.node)[1] for part in gone) < 0)
        above = " * ".join(written(part.node) or "…" for part in kept if part.power > 0) or "1"
        below = "".join(f" / {written(part.node) or '…'}" for part in kept if part.power < 0)
        below += "" if _among(rest, 1) else f" * {rest:.4g}" if rest > 1 else f" / {1 / rest:.4g}"
        is_sure = not more and all(isinstance(unsigned(part)[0], tree.Number | tree.Pi) for part in dropped)
        return corrected(message, node, sign + above + below + last, more, is_sure)

    def hundredfold(self, node: Node, product: Node, unit: Unit) -> None:
        """Another rule's product is left alone, since others may need its number."""
        if any(part is product for part in node.walk()):
            return self.twice(product, unit)
        message = f"this is already multiplied by 100, so it would be scaled twice as a quantity in {unit.text}"
        self.rescale(corrected(message, node, f"{factor(node)} * 1 %"), node, 2)

    def twice(self, node: Node, unit: Unit, passed: Node | None = None, is_own: bool = False) -> None:
        """`is_own`: the product itself holds the percentage."""
        scales = self.scales(node, unit)
        dropped, worth = [part for _, part in scales], math.prod(size for size, _ in scales)
        if passed:  # a method that multiplies it by 100 does take a fraction
            return self.passed_on(passed, unit) if worth < 1 else None
        message, by = f"this scales a quantity in {unit.text} twice: 50 % is already 0.5", round(math.log10(worth))
        if worth < 1 or not is_own:
            self.rescale(self.without(node, dropped, worth, message), node, by)
        elif self.declared == unit:
            self.rescale(self.without(node, dropped, worth, message), node, by - scale_of(unit))
        else:
            more = "if the source multiplies the fraction; if it multiplies the percentage, use `empirical`"
            self.report(self.without(node, dropped, 10 ** scale_of(unit), message, more, f" / 1 {unit.text}"))

    def passed_on(self, argument: Node, unit: Unit, is_sure: bool = True) -> None:
        message = f"this is in {unit.text}, but the method that is called takes it as a bare number"
        more = "" if is_sure else f"or {factor(argument)} / 100 %, if the source takes it as a fraction"
        self.report(corrected(message, argument, f"{factor(argument)} / 1 {unit.text}", more, is_sure))

    def mixed(self, subject: Node, facts: Facts, number: Node, bare: Sequence[float], in_sum: bool) -> None:
        assert facts.parts
        if facts.passed:
            return self.passed_on(facts.passed, facts.parts, is_sure=not in_sum)
        sign, more = facts.parts.text, ""
        is_mean = isinstance(subject, tree.Binary) and self.weighted(subject)
        if (facts.is_loose and not is_mean) or (in_sum and max(map(abs, bare)) <= 1):
            more = f"or {factor(subject)} / 100 %, if the source takes it as a fraction"
        if in_sum and not (self.declared and self.declared.is_parts) and subject.place:
            message = f"this is in {sign}, but {written(number) or 'the other term'} is a bare number"
            is_result = self.rule and any(part is subject for node in results_of(self.rule) for part in node.walk())
            name = subject.name if isinstance(subject, tree.Name) and is_result else ""
            other = f'or give the rule `empirical: {{{name}: "{sign}"}}`' if name else ""
            problem = corrected(message, subject, f"{factor(subject)} / 1 {sign}", more or other, not more)
            self.rescale(problem, subject, -scale_of(facts.parts))
        else:
            self.bare_number(number, bare, facts.parts, more)

    def bare_number(self, node: Node, bare: Sequence[float], unit: Unit, more: str = "") -> None:
        if any(bare):
            self.rescale(self.as_percentage(node, bare, unit, more), node, scale_of(unit))

    def as_percentage(self, node: Node, bare: Sequence[float], unit: Unit, more: str = "") -> Problem:
        size, sign = max(bare, key=abs), unit.text
        number = node.operand if isinstance(node, tree.Unary) else node
        text = f"{written(node) or '…'} {sign}" if isinstance(number, tree.Number) else f"{factor(node)} * 1 {sign}"
        as_parts = f"{size / float(unit.ratio(ONE)):.6g} {sign}"
        message = f"this bare number stands for a quantity in {sign}, so {size:.6g} would count as {as_parts}"
        more = f"or {as_parts}, if that is meant" if abs(size) <= 1 else more
        return corrected(message, node, text, more, is_sure=not more)

    def not_an_angle(self, function: str, node: Node) -> None:
        degrees = not any(isinstance(part, tree.Pi) for part in node.walk())
        unit, other = ("deg", "rad") if degrees else ("rad", "deg")
        message = f"{function} takes an angle, but this is a pure number, which would be read in radians"
        if hint := with_key(self.item, f"angles: {unit}"):
            self.report(Problem(message, node.place, f"{hint} — or {other}, if the number is in {other}"))
        else:
            self.report(corrected(message, node, f"{factor(node)} * 1 {unit}", f"or 1 {other}", is_sure=False))

    def angle_slip(self, node: Node, excess: Fraction, other: Node | None = None) -> None:
        if any(part.place in self.problems for part in node.walk()):
            return  # the cause is already named
        turning = [part for part in node.walk() if not any(part.children()) and part.unit.has("rpm", "turn", "Hz")]
        hint = with_key(self.item, "angles: rad")
        if node.unit.dimension == RATE and (turning or (other or self.item).unit.has("rpm", "turn", "Hz")):
            return self.report(turns_problem(node, excess))
        message = "an angle is used as a pure number here" if excess > 0 else "a pure number is used as an angle here"
        if turning and turning[0].unit.angle_power:
            radians = f"or, to count its radians, {'give the rule `angles: rad`' if hint else 'divide by 1 rad'}"
            message = "a speed of rotation counts radians here, 2π for each turn"
            return self.report(corrected(message, turning[0], f"({factor(turning[0])} / 1 turn)", radians, False))
        text = f"{factor(node)} {'/' if excess > 0 else '*'} 1 rad" + (f"^{abs(excess)}" if abs(excess) != 1 else "")
        more = "or deg, if the source counts degrees"
        self.report(
            Problem(message, node.place, f"{hint} — {more}") if hint else corrected(message, node, text, more, False)
        )


def _rest_among(sides: Sequence[tuple[Node, Facts]]) -> Unit | None:
    return next((facts.rest_of for _, facts in sides if facts.rest_of), None)


def _is_nought(node: Node) -> bool:
    """A bare 0, which has the unit of what it stands beside."""
    return is_zero(node) or (isinstance(node, tree.Number) and not node.value)


def _among(size: float, *sizes: float) -> bool:
    return any(math.isclose(size, other, rel_tol=6e-4) for other in sizes)  # 3.14 and 57.3 count


def _raised(bases: Sequence[float], exponents: Sequence[float]) -> tuple[float, ...]:
    try:
        return (math.pow(bases[0], exponents[0]),) if bases and exponents else ()
    except (ArithmeticError, ValueError):
        return ()


def _terms(node: Node) -> Iterator[Node]:
    is_sum = isinstance(node, tree.Binary) and node.operator in "+-"
    if is_sum or isinstance(node, tree.Group) or (isinstance(node, tree.Call) and node.function in ("min", "max")):
        yield from (term for child in node.children() for term in _terms(child))
    else:
        yield node
