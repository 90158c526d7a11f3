"""The language's meaning in exact rational arithmetic, written from its manual. It shares nothing with the engine."""

import math
import operator
from fractions import Fraction
from itertools import pairwise

import mpmath


class NoValue(Exception):
    """A refusal or an error."""


class TooClose(Exception):
    """Floats can't be held to this value: it is huge, or within the tolerance of a boundary without being on it."""


def need(value, holds=True):
    if value is None or not holds:
        raise NoValue
    return value


def difference(a, b):
    """Irrational numbers have 45 digits, so what is left of them beyond the 30th is rounding."""
    gap = round(a - b, 30)
    if gap and abs(gap) < max(abs(a), abs(b), 1) / 10**7:
        raise TooClose
    return gap


SIGNS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne}


def compare(a, sign, b):
    return SIGNS[sign](difference(a, b), 0)


def divide(a, b):
    return a / need(b, difference(b, 0))


def floor(x):
    return Fraction(round(x) if compare(x, "==", round(x)) else math.floor(x))


def real(name, *arguments):
    """A function of mpmath's."""
    with mpmath.workdps(50):
        value = getattr(mpmath, name)(*(mpmath.mpf(x.numerator) / x.denominator for x in arguments))
        need(value, isinstance(value, mpmath.mpf) and mpmath.isfinite(value))
        if value and not 1e-6 < abs(value) < 1e6 and not (name in ("sin", "cos") and abs(value) < 1e-30):
            raise TooClose
        return round(Fraction(mpmath.nstr(value, 45)), 45)


def on(edge, x):
    return x if difference(x, edge) else Fraction(edge)


def sign(x):
    return Fraction((on(0, x) > 0) - (on(0, x) < 0))


def in_steps(whole):
    def stepped(x, step=Fraction(1)):
        if sign(step) <= 0:
            raise NoValue
        return whole(x / step) * step

    return stepped


PI = real("acos", Fraction(-1))
FUNCTIONS = {
    "abs": abs,
    "min": min,
    "max": max,
    "ln": lambda x: real("log", on(0, on(1, x))),
    "sign": sign,
    "floor": in_steps(floor),
    "ceil": in_steps(lambda x: -floor(-x)),
    "round": in_steps(lambda x: sign(x) * floor(abs(x) + Fraction(1, 2))),
    "cot": lambda x: divide(real("cos", x), real("sin", x)),
    "atan2": lambda y, x: divide(1, abs(sign(x)) or abs(sign(y))) * real("atan2", on(0, y), on(0, x)),
    "tan": lambda x: divide(real("sin", x), real("cos", x)),
}


def call(name, *arguments):
    return (
        FUNCTIONS[name](*arguments) if name in FUNCTIONS else real(name, *(on(0, on(1, on(-1, x))) for x in arguments))
    )


def power(x, y):
    return real("power", on(0, x), y) if y.denominator > 1 else x**y if y >= 0 else divide(1, x**-y)


def interpolate(x, points, hold):
    x = min(max(x, points[0][0]), points[-1][0]) if hold else x
    for (x0, y0), (x1, y1) in pairwise(points):
        if compare(x, ">=", x0) and compare(x, "<=", x1):
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    raise NoValue


def clip(rows, start, end, partial):
    """Each row with the top and bottom of its piece."""
    pieces = [(row, max(row["top"], start), min(row["bottom"], end)) for row in sorted(rows, key=lambda r: r["top"])]
    pieces, covered = [piece for piece in pieces if compare(piece[1], "<", piece[2])], start
    for _, top, bottom in [*pieces, (None, end, end)]:
        need(top, partial or compare(top, "<=", covered))
        covered = max(covered, bottom)
    return pieces


def aggregate(kind, rows, value, weight, otherwise):
    """`rows` are those that count, in order; `value` and `weight` are functions of one."""
    if kind in ("sum", "count", "any", "all"):
        return {"any": any, "all": all}.get(kind, lambda terms: sum(terms, Fraction(0)))(map(value, rows))
    if kind == "mean":
        terms = [(value(row), weight(row)) for row in rows]
        total = sum(w for _, w in terms)
        return sum(v * w for v, w in terms) / total if difference(total, 0) else otherwise()
    if kind in ("argmin", "argmax"):
        best = (min if kind == "argmin" else max)(rows, key=lambda row: round(weight(row), 30), default=None)
        return value(best) if best else otherwise()
    found = {"min": min, "max": max}.get(kind, lambda values, default: next(values, default))(
        map(value, rows), default=None
    )
    return otherwise() if found is None else found


class Row(dict):
    """Computes a value from its `rules` when it is first read. An absent one is None."""

    def __init__(self, table, rules, values=(), source=None, parent=None):
        super().__init__(values)
        self.table, self.rules, self.source, self.parent, self.siblings = table, rules, source, parent, []

    def __missing__(self, name):
        self[name] = value = self.rules[name]((self,))
        if isinstance(value, Fraction) and abs(value) > 10**6:
            del self[name]
            raise TooClose
        return value

    def seen(self):
        """Itself, then the row that it was clipped from, then its parent."""
        return [self, *(row for link in (self.source, self.parent) if link is not None for row in link.seen())]
