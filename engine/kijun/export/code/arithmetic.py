"""sympy's expressions as text that reads like the formula, with operand n as `{n}`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from decimal import Decimal
from functools import reduce
from typing import TYPE_CHECKING, Any

import sympy

from kijun.backends.python.arithmetic import InFloats
from kijun.lower.core import Expr

COMPARISONS = {"<": "below", "<=": "at_most", ">": "above", ">=": "at_least", "==": "equal", "!=": "unequal"}
"""The helpers that compare with the tolerance."""
QUOTED = r'"(?:\\.|[^"\\])*"'


class Words:
    """How a language writes what isn't arithmetic."""

    TRUE, FALSE, AND, OR, NOT = "true", "false", "&&", "||", "!"
    SAME, DIFFERENT, EITHER = "==", "!=", "{test} ? {yes} : {no}"
    PI, LEAST, GREATEST, WHOLE = "PI", "least", "greatest", "{}.0"

    def negated(self, test: str) -> str:
        if test.startswith(self.NOT) and is_atom(rest := test.removeprefix(self.NOT)):
            return rest[1:-1] if rest.startswith("(") and _outermost(rest) == "_" else rest
        return f"{self.NOT}{atom(test)}"

    def number(self, value: Any) -> str:
        """A fraction with no short decimal stays a fraction, and pi stays pi."""
        if isinstance(value, float) and value.is_integer():
            value = int(value)
        ratio, rest = sympy.sympify(value).as_coeff_Mul()
        if ratio.is_Rational and max(abs(ratio.p), ratio.q) < 10**6:
            above, below = self.WHOLE.format(ratio.p), "" if ratio.q == 1 else f" / {self.WHOLE.format(ratio.q)}"
            if rest == sympy.pi:
                return {1: "", -1: "-"}.get(ratio.p, f"{above} * ") + self.PI + below
            if rest == 1 and (ratio.q == 1 or len(Decimal(repr(float(ratio))).as_tuple().digits) > 12):
                return above + below
        return repr(float(value) + 0.0)


class Readable(InFloats):
    """For any of sympy's code printers. It keeps the order of the evaluator's arithmetic, so both round alike."""

    if TYPE_CHECKING:

        def doprint(self, expr: Expr) -> str: ...

    def __init__(self, words: Words, tolerant: bool) -> None:
        super().__init__({"strict": True, "order": "none"})  # type: ignore[call-arg]
        self.words, self.tolerant = words, tolerant

    def template(self, expr: Expr) -> str:
        spaced = re.sub(r" ?(\*\*|[*/]) ?", r" \1 ", self._print(expr))
        return re.sub(r"(?<![\w.+-])(\d+)\.0\b", lambda whole: self.words.WHOLE.format(whole[1]), spaced)

    def _print(self, expr: Any, **options: Any) -> str:
        if isinstance(expr, sympy.Expr) and expr.is_number:
            return self.words.number(expr)
        return super()._print(expr, **options)

    def parenthesize(self, item: Expr, level: int, strict: bool = False) -> str:
        text = self._print(item)
        return text if is_atom(re.sub(r"[*/]", " ", text)) else super().parenthesize(item, level, strict)  # type: ignore[misc]

    def _print_Add(self, total: Expr, order: object = None) -> str:
        first, *others = in_reading_order(total)
        signed = ((" - ", -term) if term.could_extract_minus_sign() else (" + ", term) for term in others)
        return self._print(first) + "".join(sign + self._term(term) for sign, term in signed)

    def _term(self, term: Expr) -> str:
        return f"({self._print(term)})" if term.is_Add and not term.is_number else self._print(term)

    def _print_Pow(self, power: Expr) -> str:
        return f"square({self._print(power.base)})" if power.exp == 2 else super()._print_Pow(power)

    def _print_Min(self, least: Expr) -> str:
        return reduce(lambda a, b: f"{self.words.LEAST}({a}, {b})", map(self._print, least.args))

    def _print_Max(self, greatest: Expr) -> str:
        return reduce(lambda a, b: f"{self.words.GREATEST}({a}, {b})", map(self._print, greatest.args))

    def _print_Relational(self, test: Expr) -> str:
        left, right = self._print(test.lhs), self._print(test.rhs)
        if self.tolerant and 0 not in test.args:
            return f"{COMPARISONS[test.rel_op]}({left}, {right})"
        return f"{left} { {'==': self.words.SAME, '!=': self.words.DIFFERENT}.get(test.rel_op, test.rel_op) } {right}"

    def _print_And(self, both: Expr) -> str:
        return f" {self.words.AND} ".join(sorted(atom(self._print(part)) for part in both.args))

    def _print_Or(self, either: Expr) -> str:
        return f" {self.words.OR} ".join(sorted(atom(self._print(part)) for part in either.args))

    def _print_Not(self, opposite: Expr) -> str:
        return self.words.negated(self._print(opposite.args[0]))

    def _print_BooleanTrue(self, _: Expr) -> str:
        return self.words.TRUE

    def _print_BooleanFalse(self, _: Expr) -> str:
        return self.words.FALSE

    def _print_Piecewise(self, pieces: Expr) -> str:
        *branches, (last, always) = pieces.args
        assert always == sympy.true, pieces
        text = self._print(last)
        for value, when in reversed(branches):
            text = f"({self.words.EITHER.format(test=self._print(when), yes=self._print(value), no=text)})"
        return text


def in_reading_order(total: Expr) -> list[Expr]:
    """sympy puts a number first. Only the first two terms can change places without changing the rounding."""
    a, b, *others = total.args
    swaps = (a.is_number or a.could_extract_minus_sign()) and not b.could_extract_minus_sign()
    return [b, a, *others] if swaps else [a, b, *others]


def _outermost(text: str) -> str:
    """The text with `_` for each string and for each bracket with all that it holds."""
    text, found = re.sub(QUOTED, "_", text), 1
    while found:
        text, found = re.subn(r"\([^()]*\)|\[[^][]*\]", "_", text)
    return text


def is_atom(text: str) -> bool:
    return " " not in _outermost(text) and text[0] not in "-!"


def atom(text: str) -> str:
    return text if is_atom(text) else f"({text})"


def filled(template: str, operands: Sequence[str]) -> str:
    """Each operand gets brackets, unless it stands alone, or is plain arithmetic on one side of a comparison."""

    def place(found: re.Match[str]) -> str:
        text, before, after = operands[int(found[1])], template[: found.start()], template[found.end() :]
        if re.search(r"(^|\(|, )$", before) and re.match(r"$|[),]", after):
            return text
        is_side = re.search(r"(^|[<>=] )$", before) and re.match(r"$| [<>=!]", after)
        return text if is_side and not re.search(r" (\?|if) ", _outermost(text)) else atom(text)

    return re.sub(r"\{(\d+)\}", place, template)
