"""A sympy expression as an Excel formula, in which operand n is `{n}`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy
from sympy.printing.printer import Printer

from kijun.export.xlsx.grid import BLANK, TEXT
from kijun.lower.core import Expr

_SAME_NAME = "exp sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh Abs Min Max sign And Or Not"
FUNCTIONS = {name: name.upper() for name in _SAME_NAME.split()} | {"log": "LN", "floor": "INT"}
"""By sympy's names. Any other function is rewritten in these, where sympy can."""
_SIGNS = {"==": "=", "!=": "<>"}
_LONGEST_TEXT = 120
"""Excel takes 255 UTF-16 units between quotes."""
_PARTED = re.compile(r"([\0-\x1f])|(?<=_)(?=x[0-9A-Fa-f]{4})|(?<=[A-Z0-9])(?=\()|(?<=[.:])(?=[.:])")
"""Even between quotes, the file format reads _x0041_ as a letter, and XlsxWriter rewrites SORT( and A1:.B2."""


class _Printer(Printer):  # type: ignore[misc]
    """Excel's minus sign binds before a power, and its powers bind from the left, so these get brackets."""

    def emptyPrinter(self, expr: Expr) -> str:
        name = type(expr).__name__
        if name in FUNCTIONS:
            return f"{FUNCTIONS[name]}({','.join(map(self._print, sorted(expr.args, key=_written_order)))})"
        for plainer in (expr.rewrite(basis) for basis in (sympy.cos, sympy.exp, sympy.log, sympy.Piecewise)):
            if not plainer.has(type(expr), sympy.I):
                return f"({self._print(plainer)})"
        raise NotImplementedError(name)

    def _factor(self, expr: Expr) -> str:
        return bracketed(self._print(expr))

    def _print_Symbol(self, symbol: Expr) -> str:
        return f"{{{int(symbol.name[1:])}}}"

    def _print_BooleanAtom(self, truth: Expr) -> str:
        return literal(bool(truth))

    def _print_Pi(self, _: Expr) -> str:
        return "PI()"

    def _print_NumberSymbol(self, number: Expr) -> str:
        return literal(float(number))

    _print_Float = _print_NumberSymbol

    def _print_Rational(self, number: Expr) -> str:
        is_short = max(abs(number.p), number.q) < 10**15
        return f"{number.p}/{number.q}" if is_short and not _is_decimal(number) else literal(float(number))

    def _print_Add(self, total: Expr) -> str:
        terms = [self._print(term) for term in sorted(total.args, key=_written_order)]
        terms.insert(0, terms.pop(next((n for n, term in enumerate(terms) if term[0] != "-"), 0)))
        return str(terms[0]) + "".join(term if term[0] == "-" else f"+{term}" for term in terms[1:])

    def _print_Mul(self, product: Expr) -> str:
        scale, factors = product.as_coeff_mul()
        size, ordered = abs(scale), sorted(factors, key=lambda f: (not f.is_number, _written_order(f)))
        is_fraction = max(size.p, size.q) < 10**15 and (size.p == 1 or not _is_decimal(size))
        top, bottom = (sympy.Integer(size.p), sympy.Integer(size.q)) if is_fraction else (size, sympy.S.One)
        below = [f.base**-f.exp for f in ordered if f.is_Pow and f.exp.is_negative]
        above = [f for f in ordered if not (f.is_Pow and f.exp.is_negative)]
        over, under = (
            [self._print(f) if f.is_Pow and not f.exp.is_negative else self._factor(f) for f in part if f != 1]
            for part in ([top, *above], [*below, bottom])
        )
        text = "/".join(["*".join(over) or "1", *under])
        return text if scale > 0 else f"-({text})" if "^" in text else f"-{text}"

    def _print_Pow(self, power: Expr) -> str:
        base, exponent = power.args
        if exponent == sympy.S.Half:
            return f"SQRT({self._print(base)})"
        if exponent == -1:
            return f"1/{self._factor(base)}"
        text = f"{self._factor(base)}^{self._factor(exponent)}"
        # Excel has no 0^0.
        return text if exponent.is_number else f"IF({self._factor(exponent)}=0,1+0*{self._factor(base)},{text})"

    def _print_ceiling(self, expr: Expr) -> str:
        return f"(-INT(-{self._factor(expr.args[0])}))"

    def _print_atan2(self, expr: Expr) -> str:
        return f"ATAN2({self._print(expr.args[1])},{self._print(expr.args[0])})"

    def _print_Relational(self, test: Expr) -> str:
        return f"{self._print(test.lhs)}{_SIGNS.get(test.rel_op, test.rel_op)}{self._print(test.rhs)}"

    def _print_Piecewise(self, pieces: Expr) -> str:
        *first, (last, _) = pieces.args
        opened = "".join(f"IF({self._print(test)},{self._print(value)}," for value, test in first)
        return f"{opened}{self._print(last)}{')' * len(first)}"


def _written_order(expr: Expr) -> str:
    return str(min((symbol.name for symbol in expr.free_symbols), default="z"))


def _is_decimal(number: Expr) -> bool:
    return Fraction(f"{float(number):.15g}") == Fraction(number.p, number.q)


@lru_cache(maxsize=4096)
def template(expression: Expr) -> str:
    """Raises NotImplementedError for what Excel has no form of."""
    return str(_Printer().doprint(expression))


def filled(text: str, operands: Sequence[str]) -> str:
    def operand(found: re.Match[str]) -> str:
        before, after = text[: found.start()][-1:], text[found.end() :][:1]
        given = operands[int(found[1])]
        return given if before in "(," and after in ")," else bracketed(given)

    return re.sub(r"\{([0-9]+)\}", operand, text)


def bracketed(formula: str) -> str:
    outside, count = TEXT.sub("t", re.sub("\x01.*?\x02", "r", formula)), 1
    while count:
        outside, count = re.subn(r"\([^()]*\)", "", outside)
    return f"({formula})" if re.search("[-+*/^&<>=]", outside) else formula


def literal(value: Any) -> str:
    """None is blank. A text stays text, whatever is in it."""
    if value is None or isinstance(value, bool):
        return BLANK if value is None else str(value).upper()
    if isinstance(value, int | float):
        return repr(float(value) + 0.0).removesuffix(".0").upper()
    if not isinstance(value, str):
        return template(value)
    runs = (run for run in _PARTED.split(value) if run)
    pieces = [run[at : at + _LONGEST_TEXT] for run in runs for at in range(0, len(run), _LONGEST_TEXT)]
    texts = [f"CHAR({ord(piece)})" if piece < " " else _quoted(piece) for piece in pieces]
    return bracketed("&".join(texts) or BLANK)


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
