"""What people write in spreadsheets and in Python, and how a formula says it."""

from __future__ import annotations

import re
from collections.abc import Collection
from difflib import get_close_matches
from itertools import accumulate
from typing import NamedTuple


class Habit(NamedTuple):
    text: str
    hint: str
    replacement: str | None = None


def _spelt(text: str, right: str, purpose: str = "") -> Habit:
    return Habit(text, f"write {right} {purpose}".rstrip(), right)


_CASES = "give the rule `cases`: [{when: condition, formula: a}, {formula: b}]"
_SIGNS = (
    _spelt("<>", "!=", "for not equal"),
    _spelt("=<", "<="),
    _spelt("=>", ">="),
    _spelt("&&", "and"),
    _spelt("||", "or"),
    _spelt("&", "and"),
    _spelt(";", ",", "between arguments"),
    _spelt("÷", "/"),
    Habit("//", "write floor(a / b)"),
    Habit("|", "write abs(x) for |x|, and `or` between conditions"),
    Habit("?", _CASES),
    Habit("√", "write sqrt(x)"),
)
_POWER = re.compile(r"(\w+) *(?:\^|\*\*) *(-?[0-9.]+|\(-?[0-9.]+\)) *\(")
WORDS = {"if": Habit("if", _CASES), "AND": _spelt("AND", "and"), "OR": _spelt("OR", "or")}

_SAME = {
    **{f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan", "tan2")},
    "tg": "tan",
    "ctg": "cot",
    "cotan": "cot",
    "atn": "atan",
    "sgn": "sign",
    "sqr": "sqrt",
    "fabs": "abs",
    "ceiling": "ceil",
    "average": "mean",
    "avg": "mean",
    "minimum": "min",
    "maximum": "max",
    "lg": "log10",
}
_OTHERWISE = {
    "log": "write ln or log10",
    "log2": "write ln(x) / ln(2)",
    "if ifs iif iferror where choose switch": _CASES,
    "and": "write a and b",
    "or": "write a or b",
    "not": "write not a",
    "pow power": "write x^y",
    "cbrt": "write x^(1/3)",
    "hypot": "write sqrt(a^2 + b^2)",
    "sec": "write 1 / cos(x)",
    "csc cosec": "write 1 / sin(x)",
    "coth": "write 1 / tanh(x)",
    "acot arccot": "write atan2(1, x)",
    "atan2": "write atan2(y, x); a spreadsheet's ATAN2 takes x first",
    "round mround": "write round(x, step), such as round(x, 0.01); a spreadsheet's ROUND takes a count of decimals",
    "roundup": "write ceil(x, step), such as ceil(x, 0.01), which goes up also below zero",
    "rounddown int trunc": "write floor(x) or floor(x, step), which goes down also below zero",
    "mod": "write a - floor(a, b)",
    "radians degrees deg2rad rad2deg": "leave it out: an angle has its unit. For a pure number, give the rule `angles`",
    "vlookup hlookup xlookup lookup index match": "give the rule `lookup` or `interpolate`",
    "sumproduct sumif sumifs": "write sum(a * b over table where condition)",
    "countif countifs len": "write count(table where condition)",
}
_ADVICE = {name: hint for names, hint in _OTHERWISE.items() for name in names.split()}


def sign_at(text: str, at: int) -> Habit | None:
    if habit := next((habit for habit in _SIGNS if text.startswith(habit.text, at)), None):
        return habit
    if text[at] != "=" or text.startswith("==", at):
        return None
    return _spelt("=", "==", "to compare") if text[:at].strip() else Habit("=", "leave out the = at the start", "")


def power_at(text: str, at: int) -> Habit | None:
    """`tan^2(x)`, and `tan^-1(x)`, which is no power."""
    if not (match := _POWER.match(text, at)):
        return None
    name, power, start = match[1], match[2].strip("()"), match.end() - 1
    if power == "-1":
        inverse = f"a{name}" if name in ("sin", "cos", "tan") else ""
        return Habit(
            match[0], f"write {inverse}(x) for the inverse" if inverse else f"write 1 / {name}(x), if that is meant"
        )
    depths = accumulate((character == "(") - (character == ")") for character in text[start:])
    end = next((start + n + 1 for n, depth in enumerate(depths) if not depth), None)
    if end is None:
        return Habit(match[0], f"write {name}(x)^{power}")
    return _spelt(text[at:end], f"{name}{text[start:end]}^{power}")


def function_at(text: str, at: int, name: str, known: Collection[str]) -> Habit:
    """A function is named only if it means the same: a slip of the keys may be `sqrt`, but `asinh` is not `asin`."""
    plain = name.rpartition(".")[2]
    folded = plain.casefold()
    if folded == "pi" and (whole := re.compile(r"[\w.]+ *\( *\)").match(text, at)):
        return _spelt(whole[0], "pi", "without brackets")
    if folded in _ADVICE and not (plain == folded and plain in known):
        return Habit(name, _ADVICE[folded])
    swapped = [other for other in known if sorted(other) == sorted(folded)]
    long = [other for other in known if len(other) > 5 and not other.startswith("arg")]
    same = _SAME.get(folded) or (folded if folded in known else None)
    if same := same or next(iter(swapped or get_close_matches(folded[:100], long, 1, 0.8)), None):
        return Habit(name, f"did you mean {same}?", same)
    return Habit(name, f"to multiply, write {name} * (…); the functions are {', '.join(known)}")
