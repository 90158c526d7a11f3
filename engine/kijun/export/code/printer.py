"""The core's values as statements and expressions, in any dialect."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

import sympy

from kijun.evaluate.stops import REASONS
from kijun.export.code.arithmetic import atom, filled, in_reading_order, is_atom
from kijun.export.code.dialect import Dialect, Function
from kijun.language.model import Input, Item
from kijun.lower import core
from kijun.lower.core import operand
from kijun.lower.floats import BEATS, settled, tolerant
from kijun.lower.formulas import finite

_NEVER_OVERFLOW = ("min", "max", "abs", "sqrt", "ln", "log10", "sin", "cos", "atan", "tanh")


class Printer:
    """Writes one function. `value` adds what must run first to `lines`, and gives an expression."""

    def __init__(self, dialect: Dialect, item: Item) -> None:
        self.d, self.outline, self.items, self.item = dialect, dialect.outline, dialect.items, item
        self.lines: list[str] = []
        self.parts: list[Function] = []
        self.frames: tuple[str, ...] = (dialect.THIS,)
        self.locals = dialect.scope.inner()
        self.given: set[tuple[str, str]] = set()
        """The rows and keys that are known not to be absent, on every way to the line at hand."""
        dialect.current = item.key.removeprefix("check:")

    def write(self, statement: str) -> None:
        self.lines.append(statement + self.d.END)

    def variable(self, wish: str, type: str, value: str, changes: bool = True) -> str:
        self.lines.append(self.d.declare(name := self.locals.take(wish), type, value, changes))
        return name

    @contextmanager
    def aside(self, *frames: str) -> Iterator[list[str]]:
        """Collects the lines of a block, which sees more frames."""
        outer = self.lines, self.given, self.frames
        self.lines, self.given, self.frames = [], set(self.given), (*self.frames, *frames)
        yield self.lines
        self.lines, self.given, self.frames = outer

    @contextmanager
    def only_if(self, when: core.Node) -> Iterator[None]:
        test = self.value(when)
        with self.aside() as lines:
            self.learn(when)
            yield
        self.lines += lines if core.is_true(when) else self.d.when(test, lines)

    @contextmanager
    def loop(self, rows: str, table: str, backwards: bool = False) -> Iterator[str]:
        name = self.items[table].name
        row = self.locals.take(name[:-1] if re.search(r"\w\w[^su]s$", name) else f"{name}_row")
        with self.aside(row) as lines:
            yield row
        self.lines += self.d.block(self.d.EACH[backwards].format(row=row, rows=rows), lines)
        self.locals.taken.discard(row)

    @contextmanager
    def each(self, rows: core.Rows, where: core.Node, backwards: bool = False) -> Iterator[str]:
        with self.loop(self.value(rows), rows.tables[-1], backwards) as row, self.only_if(where):
            yield row

    def learn(self, truth: core.Node) -> None:
        if isinstance(truth, core.Given):
            self.given.add((self.holder(truth.read), truth.read.key))
        for part in truth.operands if isinstance(truth, core.Logic) and truth.operator == "and" else ():
            self.learn(part)

    def holder(self, read: core.Read) -> str:
        if self.items[read.key].table is None:
            return self.d.root(self.item.table)
        row = self.frames[read.frame]
        for link in read.path:
            row = self.d.link(row, link)
        return row

    def fetch(self, row: str, key: str) -> str:
        return self.d.names[key] if self.outline.is_constant(key) else self.d.read(row, self.items[key])

    def type(self, node: core.Node) -> str:
        match node:
            case core.Constant(value):
                return "boolean" if isinstance(value, bool) else "text" if isinstance(value, str) else "number"
            case core.Read(key) | core.Nearest(core.Read(key)):
                return self.items[key].type
            case core.Fold(value=inner) | core.Noted(inner):
                return self.type(inner)
            case core.Formula(exact=exact):
                return "number" if isinstance(exact, sympy.Expr) else "boolean"
            case core.Choose():
                return self.item.type
        return "table" if isinstance(node, core.Rows) else "number" if isinstance(node, core.Stop) else "boolean"

    def give(self, node: core.Node, use: Callable[[str], str] = "return {}".format, type: str = "") -> None:
        """Ends the function with this value, or makes another `use` of it."""
        match node:
            case core.Noted(inner, case):
                title = "" if case is None else self.outline.case_title(self.item.key, case)
                self.lines += self.d.comment(title) if title else []
                self.give(inner)
            case core.Choose(((core.Given(read), value),), core.ABSENT) if value == read:
                self.write(use(self.fetch(self.holder(read), read.key)))
            case core.Choose(branches, otherwise):
                for when, value in branches:
                    with self.only_if(when):
                        self.give(value)
                self.give(otherwise)
            case core.Stop("refused"):
                self.write(self.d.stop("refusal", self.d.string(self.item.key)))
            case core.Stop(reason):
                self.write(self.fault(reason))
            case core.Constant(value):
                self.write(use(self.d.literal(value, type or self.item.type)))
            case _:
                self.write(use(self.value(node)))

    def set(self, name: str, node: core.Node) -> None:
        self.give(node, lambda text: f"{name} = {text}", self.type(node))

    def fault(self, reason: str) -> str:
        return self.d.stop("fault", self.d.string(REASONS[reason]))

    def part(self, suffix: str, caption: str, node: core.Node) -> str:
        """Puts a node in a function of its own."""
        printer, name = type(self)(self.d, self.item), f"{self.d.names[self.item.key]}__{suffix}"
        printer.give(node)
        self.parts += [*printer.parts, Function(self.item, name, caption, printer.lines, self.item.type, "part")]
        return name

    def value(self, node: core.Node) -> str:
        d = self.d
        match node:
            case core.Constant(value):
                return d.literal(value, self.item.type)
            case core.Read(key):
                row, item = self.holder(node), self.items[key]
                return d.need(row, item) if item.optional and (row, key) not in self.given else self.fetch(row, key)
            case core.Given(read):
                item = self.items[read.key]
                return d.is_given(self.fetch(self.holder(read), read.key), item.type)
            case core.Formula():
                return self.formula(node)
            case core.Logic():
                return self.logic(node)
            case core.Noted(inner):
                return self.value(inner)
            case core.Choose():
                return d.part(self.part("unbounded", f"{self.item.name} before its cap or floor", node))
            case core.Stop():
                self.give(node)
                return d.number(1)
            case core.Rows(tables, frame, path):
                first = core.Read(tables[0], frame, path)
                if len(tables) > 1 and self.items[first.key].optional:
                    self.lines.append(d.discard(self.value(first)))
                return self.value(core.Read(self.outline.gather(tables), frame, path))
            case core.Fold():
                return self.fold(node)
            case core.Nearest():
                return self.nearest(node)
        raise NotImplementedError(node)

    def may_refuse(self, node: core.Node) -> bool:
        refusing = self.outline.may_refuse
        return any(
            (isinstance(part, core.Read) and part.key in refusing)
            or (isinstance(part, core.Rows) and not refusing.isdisjoint(part.tables))
            or (isinstance(part, core.Stop) and part.reason == "refused")
            for part in node.walk()
        )

    def may_stop(self, node: core.Node) -> bool:
        if not isinstance(node, core.Read):
            return not isinstance(node, core.Constant)
        item = self.items[node.key]
        return self.outline.is_computed(node.key) or (isinstance(item, Input) and item.optional)

    def values(self, nodes: Sequence[core.Node], uses: Sequence[int] = (), guarded: bool = False) -> list[str]:
        """Each as an expression that may be written so many times.

        The first operand to stop decides between a refusal and an error, so those that could differ are put in order.
        """
        last = max((index for index, node in enumerate(nodes) if self.may_refuse(node)), default=-1)
        in_order, texts = guarded or sum(map(self.may_stop, nodes)) > 1, []
        for index, (node, count) in enumerate(zip(nodes, uses or [1] * len(nodes), strict=True)):
            text, is_plain = self.value(node), isinstance(node, core.Read | core.Constant)
            if count == 0:
                self.lines.append(self.d.discard(text))
            elif not text.isidentifier() and (
                (in_order and index <= last and self.may_stop(node)) or (count > 1 and not is_plain)
            ):
                wish = self.d.names[node.key] if isinstance(node, core.Read) else "term"
                text = self.variable(wish, self.type(node), text, changes=False)
            texts.append(text)
        return texts

    def formula(self, node: core.Formula) -> str:
        d, exact = self.d, node.exact
        if isinstance(exact, sympy.Not):
            if isinstance(inner := node.operands[0], core.Given):
                return d.is_given(self.fetch(self.holder(inner.read), inner.read.key), self.type(inner.read), False)
            return d.negated(self.value(inner))
        if exact.is_Relational and (kind := self.type(node.operands[0])) != "number":
            a, b = map(atom, self.values(node.operands))
            if kind == "boolean":
                return f"{a} {d.SAME if exact.rel_op == '==' else d.DIFFERENT} {b}"
            return d.same_text(a, b, exact.rel_op == "==")
        if node.function and (node.guards or node.floats != exact):
            text = (d.stopping if node.guards else d.call)(f"{node.function}_of", *self.values(node.operands))
        else:
            text = self.guarded(node)
        may_raise = node.function or any(power.exp not in (2, -1) for power in exact.atoms(sympy.Pow))
        if (node.finite or (may_raise and not d.RAISES_BY_ITSELF)) and not _is_finite(node):
            return d.stopping("checked", text)
        return text

    def guarded(self, node: core.Formula) -> str:
        d, template = self.d, self.expression(node.exact, node.floats)
        guards = [guard for guard in node.guards if not (guard.reason == "division" and d.RAISES_BY_ITSELF)]
        divisors = {sympy.Ne(operand(index), 0, evaluate=False): index for index in range(len(node.operands))}
        tests = [(self.expression(g.exact, g.floats), g.reason) for g in guards if g.floats not in divisors]
        whole = template + "".join(test for test, _ in tests)
        uses = [whole.count(f"{{{index}}}") for index in range(len(node.operands))]
        texts = self.values(node.operands, uses, bool(node.guards))
        for test, reason in tests:
            self.lines += d.when(d.negated(filled(test, texts)), [self.fault(reason) + d.END])
        for index in (divisors[guard.floats] for guard in guards if guard.floats in divisors):
            texts[index] = d.stopping("nonzero", texts[index])
        return filled(template, texts)

    def expression(self, exact: core.Expr, floats: core.Expr) -> str:
        """With a helper's name in place of the tolerance, where there is one that means the same."""
        if floats != exact and not isinstance(exact, sympy.Expr) and floats == tolerant(exact):
            return self.d.template(exact, tolerant=True)
        if floats != exact and exact.is_Add and len(exact.args) == 2:
            a, b = in_reading_order(exact)
            if any(floats == settled(exact, scale) for scale in (a, b, -a, -b)):
                name, b = ("minus", -b) if b.could_extract_minus_sign() else ("plus", b)
                return self.d.call(name, self.d.template(a), self.d.template(b))
        return self.d.template(floats)

    def logic(self, node: core.Logic) -> str:
        """One expression, as far as the operands need no statements."""
        d, is_and, known = self.d, node.operator == "and", self.given
        sign, texts, answer = f" {d.AND if is_and else d.OR} ", list[str](), ""
        self.given = set(known)
        for part in node.operands:
            with self.aside() as lines:
                text = self.value(part)
            if lines and texts:
                if answer:
                    self.write(f"{answer} = {sign.join(texts)}")
                answer = answer or self.variable("holds", "boolean", sign.join(texts))
                self.lines += d.when(answer if is_and else d.negated(answer), [*lines, f"{answer} = {text}{d.END}"])
                texts = [answer]
            else:
                self.lines += lines
                is_other = isinstance(part, core.Logic) and part.operator != node.operator
                texts.append(atom(text) if is_other or isinstance(part, core.Nearest) else text)
            if is_and:
                self.learn(part)
        self.given = known
        return sign.join(texts)

    def nearest(self, node: core.Nearest) -> str:
        d, item, side = self.d, self.items[node.read.key], "next" if node.step > 0 else "previous"
        other = d.link(self.holder(node.read), side)
        if item.optional:
            other = self.variable("neighbour", "row", other)
            lacks = f"{d.is_given(other, 'row')} {d.AND} {d.is_given(self.fetch(other, item.key), item.type, False)}"
            self.lines += d.block(d.WHILE.format(lacks), [f"{other} = {d.link(other, side)}{d.END}"])
        test, found = d.is_given(other, "row"), self.fetch(other, item.key)
        with self.aside() as lines:
            otherwise = self.value(node.otherwise)
        if not lines:
            return d.EITHER.format(test=test, yes=found, no=otherwise if is_atom(otherwise) else f"({otherwise})")
        name = self.variable("found", item.type, d.absent(item.type))
        self.lines += d.when(test, [f"{name} = {found}{d.END}"], [*lines, f"{name} = {otherwise}{d.END}"])
        return name

    def fold(self, node: core.Fold) -> str:
        if node.kind in ("sum", "mean"):
            return self.total(node)
        d, type, ends = self.d, self.type(node.value), node.kind in ("first", "last")
        value = finite(node.value) if type == "number" else node.value
        has_default = ends and isinstance(node.otherwise, core.Constant)
        wish = {"min": "lowest", "max": "highest"}.get(node.kind, "found")
        found = self.variable(
            "found" if node.by else wish, type, self.value(node.otherwise) if has_default else d.absent(type)
        )
        if node.by:
            winner, best = self.variable("governing", "row", d.NO_ROW), self.variable(wish, "number", d.number(0))
            with self.each(node.rows, node.where) as row:
                (rank,) = self.values([node.by], [2])
                exact = sympy.Rel(operand(0), operand(1), "<" if node.kind == "min" else ">")
                beats = filled(self.expression(exact, BEATS[node.kind]), [rank, best])
                test = f"{d.is_given(winner, 'row', False)} {d.OR} {beats}"
                self.lines += d.when(test, [f"{winner} = {row}{d.END}", f"{best} = {rank}{d.END}"])
            with self.aside(winner) as lines:
                self.set(found, value)
            return self.either(d.is_given(winner, "row"), lines, found, node.otherwise)
        with self.each(node.rows, node.where, node.kind == "last"):
            if ends:
                self.set(found, value)
                self.write("break")
            else:
                (text,) = self.values([value], [2])
                test = (
                    f"{d.is_given(found, type, False)} {d.OR} {atom(text)} {'<' if node.kind == 'min' else '>'} {found}"
                )
                self.lines += d.when(test, [f"{found} = {text}{d.END}"])
        if not has_default:
            with self.aside() as lines:
                self.set(found, node.otherwise)
            self.lines += d.when(d.is_given(found, type, False), lines)
        return found

    def either(self, test: str, lines: list[str], name: str, otherwise: core.Node) -> str:
        with self.aside() as others:
            self.set(name, otherwise)
        self.lines += self.d.when(test, lines, others)
        return name

    def total(self, node: core.Fold) -> str:
        d, zero = self.d, self.d.number(0)
        totals = [self.variable(wish, "number", zero) for wish in ("total", "weight")[: 1 + bool(node.by)]]
        negatives = [self.variable(f"negative_{name}", "number", zero) for name in totals if node.cancels]
        with self.each(node.rows, node.where):
            if node.by:
                terms = self.values([node.value, node.by], [1 + node.cancels, 2])
                terms[0] = " * ".join(map(atom, terms))
            else:
                terms = self.values([node.value], [1 + node.cancels])
            for total, term in zip(totals, terms, strict=True):
                self.write(f"{total} += {term}")
            for negative, term in zip(negatives, terms, strict=False):
                self.write(f"{negative} += {d.LEAST}({term}, {zero})")
        for total, negative in zip(totals, negatives, strict=False):
            self.write(f"{total} = settled({total}, {negative})")
        if not node.by:
            return totals[0]
        total, weight = totals
        test = f"{weight} {d.DIFFERENT} {zero}"
        if isinstance(node.otherwise, core.Constant):
            otherwise = atom(self.value(node.otherwise))
            return self.variable(
                "mean", "number", d.EITHER.format(test=test, yes=f"{total} / {weight}", no=otherwise), False
            )
        return self.either(test, [f"{total} /= {weight}{d.END}"], total, node.otherwise)


def _is_finite(node: core.Node) -> bool:
    """Whether the code that is printed for it can't give an infinity, even with no check of its own."""
    if isinstance(node, core.Fold):
        return node.kind not in ("sum", "mean") and isinstance(node.otherwise, core.Constant | core.Read | core.Stop)
    if isinstance(node, core.Formula):
        return node.function in _NEVER_OVERFLOW or (node.exact == operand(0) and _is_finite(node.operands[0]))
    return False
