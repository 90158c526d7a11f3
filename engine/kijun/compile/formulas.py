"""One formula as a Python expression. No text from a file enters it: names are slots, and options constants."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import count

import sympy

from kijun.check.names import Frames, reachable
from kijun.compile.runtime import ANGLE_TOLERANCE, COMPARISONS
from kijun.compile.symbolic import Builder, Expr
from kijun.language import tree
from kijun.language.model import Program
from kijun.language.tolerance import TOLERANCE, edge
from kijun.language.tree import Node
from kijun.language.units import Unit


class Formulas(Builder):
    """The row of frame n is the variable `rn`.

    sympy folds numbers and unit factors exactly. All else reaches it as a distinct symbol, so that it can't cancel
    `x / x` or `0 * x` and hide a division by zero or a missing value.
    """

    def __init__(self, program: Program, slots: Mapping[str, int], constants: list[str]) -> None:
        self.items, self.slots, self.constants = program.items, slots, constants
        self.frames: Frames = (None,)
        self.pieces: list[str] = []
        self.temporaries = count()

    def python(self, node: Node, frames: Frames, unit: Unit | None = None) -> str:
        outer, self.frames = self.frames, frames
        try:
            return self.value(node, unit)
        finally:
            self.frames = outer

    def constant(self, text: str) -> str:
        if text not in self.constants:
            self.constants.append(str(text))
        return f"k{self.constants.index(text)}"

    def value(self, node: Node, unit: Unit | None = None) -> str:
        if node.type == "number":
            return self.printed(self.into(node, node.unit if unit is None else unit))
        match node:
            case tree.Truth(value):
                return repr(value)
            case tree.Word(text):
                return self.constant(text)
            case tree.Group(inner):
                return self.value(inner)
            case tree.Unary(_, operand):
                return f"(not {self.value(operand)})"
            case tree.Logic(operator, operands):
                return "(" + (" and " if operator == "and" else " or ").join(map(self.value, operands)) + ")"
            case tree.Compare():
                return self.comparison(node.balanced)
            case tree.Member(subject, options) if subject.type == "number":
                held, first = self.held(self.value(subject))
                tests = (f"eq({held if i else first}, {self.value(o, subject.unit)})" for i, o in enumerate(options))
                return f"({' or '.join(tests)})"
            case tree.Member(subject, options):
                return f"({self.value(subject)} in ({', '.join(map(self.value, options))},))"
            case tree.Given(subject):
                return f"({self.holder(subject)}[{self.slots[subject.key]}] is not None)"
        return self.read(node)

    def held(self, code: str) -> tuple[str, str]:
        """A new variable, and the code that sets it."""
        name = f"t{next(self.temporaries)}"
        return name, f"({name} := {code})"

    def comparison(self, node: tree.Compare) -> str:
        unit, tests = node.operands[0].unit, []
        left = self.value(node.operands[0], unit)
        for index, (sign, operand) in enumerate(zip(node.operators, node.operands[1:], strict=True), 1):
            kept = right = self.value(operand, unit)
            if index < len(node.operators):
                kept, right = self.held(right)
            tests.append(_test(left, sign, right) if operand.type == "number" else f"{left} {sign} {right}")
            left = kept
        return f"({' and '.join(tests)})"

    def row(self, table: str | None, frame: int) -> str | None:
        if table is None and self.frames[0] is None:
            return "r0"
        path = next((path for key, path in reachable(self.items, self.frames[frame]) if key == table), None)
        return None if path is None else ".".join((f"r{frame}", *path))

    def holder(self, name: tree.Name) -> str:
        row = self.row(self.items[name.key].table, name.frame)
        assert row is not None, name
        return row

    def slot(self, row: str, key: str) -> str:
        return f"need({row}, {self.slots[key]})" if self.items[key].optional else f"{row}[{self.slots[key]}]"

    def rows(self, table: str, frames: Frames) -> str:
        """The rows of `table` under the nearest of its ancestors that a frame sees."""
        outer, self.frames = self.frames, frames
        chain = [table]
        while True:
            parent = self.items[chain[0]].table
            if row := next(filter(None, (self.row(parent, n) for n in reversed(range(len(frames))))), None):
                break
            assert parent is not None
            chain.insert(0, parent)
        self.frames = outer
        return self.slot(row, table) if len(chain) == 1 else f"descend({row}, {tuple(self.slots[k] for k in chain)})"

    def read(self, node: Node) -> str:
        if isinstance(node, tree.Name):
            return self.slot(self.holder(node), node.key)
        if isinstance(node, tree.Neighbour):
            step = 1 if node.direction == "next" else -1
            found = f"neighbour({self.holder(node.subject)}, {self.slots[node.subject.key]}, {step})"
            return self.otherwise(found, self.value(node.fallback, node.unit))
        assert isinstance(node, tree.Aggregate), node
        return self.aggregate(node)

    def otherwise(self, found: str, fallback: str) -> str:
        name, setting = self.held(found)
        return f"({name} if {setting} is not None else {fallback})"

    def aggregate(self, node: tree.Aggregate) -> str:
        rows, inside = self.rows(node.table, self.frames), (*self.frames, node.table)
        loop = f"for r{len(self.frames)} in {f'reversed({rows})' if node.function == 'last' else rows}"
        if node.condition:
            loop += f" if {self.python(node.condition, inside)}"
        if node.body is None:
            return f"float(len([0 {loop}]))"
        body = self.python(node.body, inside, node.unit)
        if node.function in ("any", "all"):
            return f"{node.function}({body} {loop})"
        if node.function == "sum":
            return f"fsum([{body} {loop}])"
        if node.function == "mean":
            found = f"mean([({body}, {self.python(node.weight, inside) if node.weight else 1.0}) {loop}])"
        elif node.function in ("min", "max"):
            found = f"{node.function}([{body} {loop}], default=None)"
        else:
            found = f"next(({body} {loop}), None)"
        return self.otherwise(found, self.value(node.fallback, node.unit) if node.fallback else "stop('empty')")

    def piece(self, code: str) -> Expr:
        self.pieces.append(code)
        return sympy.Symbol(f"{len(self.pieces) - 1:07}")  # sympy sorts by name, which keeps the written order

    def leaf(self, node: Node) -> Expr:
        return self.piece(self.read(node))

    def unit_of(self, name: tree.Name) -> Unit:
        return self.items[name.key].unit

    def number(self, node: tree.Number) -> Expr:
        return sympy.Rational(node.value) if node.value else self.piece("0.0")

    def group(self, inner: Expr) -> Expr:
        return inner if inner.is_Symbol or (inner.is_Rational and inner) else self.piece(f"({self.printed(inner)})")

    def binary(self, node: tree.Binary) -> Expr:
        if not node.may_cancel:
            return super().binary(node)
        chain = [node]
        while isinstance(left := chain[0].left, tree.Binary) and left.may_cancel:
            chain.insert(0, left)
        steps = (f"{{}} {link.operator} ({self.value(link.right, node.unit)})" for link in chain)
        return self.settled(self.value(chain[0].left, node.unit), steps, TOLERANCE)

    def settled(self, start: str, steps: Iterable[str], tolerance: float) -> Expr:
        """Each step takes the value so far as `{}`, and is `tolerance.settled` against it.

        Without a branch, so that it serves arrays too; and side by side, since Python limits nested brackets.
        """
        old, new = (f"t{next(self.temporaries)}" for _ in range(2))
        settle = f"{old} := {new} * (abs({new}) > {tolerance!r} * abs({old})) + 0.0"
        each = "".join(f", {new} := {step.replace('{}', old, 1)}, {settle}" for step in steps)
        return self.piece(f"({old} := {start}{each})[-1]")

    def function(self, name: str, *arguments: Expr) -> Expr:
        if name in ("sin", "cos", "tan"):
            return self.settled(self.printed(arguments[0]), [f"{name}({{}})"], ANGLE_TOLERANCE)
        if name == "pow" and arguments[1].is_Integer and abs(arguments[1]) < 100:
            return self.piece(f"(({self.printed(arguments[0])}) ** {int(arguments[1])})")
        return self.piece(f"{name}({', '.join(map(self.printed, arguments))})")

    def printed(self, expression: Expr) -> str:
        if expression.is_Symbol:
            return self.pieces[int(expression.name)]
        if expression.is_number:
            size = float(expression)
            return repr(size) if size - size == 0 else "stop('overflow')"
        if expression.is_Add:
            return " + ".join(map(self.printed, expression.args)).replace(" + -", " - ")
        scale, rest = expression.as_independent(sympy.Symbol, as_Add=False)
        above: list[str] = []
        below: list[str] = []
        for term in sympy.Mul.make_args(rest):
            base = term.base if term.is_Pow else term
            (below if term.is_Pow else above).append(f"({self.printed(base)})" if base.is_Add else self.printed(base))
        sign, scale = ("-", -scale) if scale < 0 else ("", scale)
        if scale.is_Rational and scale.p == 1 and scale.q < 2**53:
            below += [f"{scale.q}.0"] if scale.q > 1 else []
        else:
            above.insert(0, self.printed(scale))
        return sign + " / ".join([" * ".join(above) or "1.0", *below])


def _test(left: str, sign: str, right: str) -> str:
    """Against a number, the tolerance is folded into the number."""
    for side, other, operator in ((left, right, sign), (right, left, sign.translate(str.maketrans("<>", "><")))):
        try:
            bound = float(other)
        except ValueError:
            continue
        if operator in ("<", ">=", "<=", ">"):
            return f"{side} {operator} {edge(operator, bound)!r}"
    return f"{COMPARISONS[sign]}({left}, {right})"
