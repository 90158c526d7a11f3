"""The formula grammar: a recursive-descent parser over an allow-list of tokens."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple, NoReturn

from kijun.language import tree
from kijun.language.errors import Place, Problem, RuleError, with_hint
from kijun.language.functions import FUNCTIONS
from kijun.language.tree import Node
from kijun.language.units import ONE
from kijun.parse import habits
from kijun.read.atoms import symbols_like
from kijun.read.documents import Text
from kijun.read.quantities import BadValue, parse_number, parse_unit, split_exact

MAX_FORMULA_LENGTH = 4000
MAX_BRACKETS = 30
MAX_TREE_DEPTH = 100

NAME = r"[^\W\d]\w*"
_TOKEN = re.compile(
    rf"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>{NAME}(?:\.{NAME})*)
    |(?P<word>'[^']*'|"[^"]*")|(?P<sign>\*\*|<=|>=|==|!=|[-+*/^()\[\].,<>≤≥≠×·−])""",
    re.VERBOSE,
)
_UNIT_ATOM = r"(?:[^\W\d]|[°%‰℃℉㎀-㏟])+(?:\^-?[0-9]+|[0-9])?"
_UNIT = re.compile(rf"\s*({_UNIT_ATOM}(?:[*/·]{_UNIT_ATOM})*)(?![\w(])")
_INCHES = re.compile(
    r"""(?:[0-9]+['′][- ]?)?  # feet
    (?:(?:[0-9]+[- ])?[0-9]+/[0-9]+[ ]?(?:["″]|(?:in|ft)\b(?![ ]*\(|[*/·^]\w))|[0-9.]+["″])
    |[0-9.]+['′]""",
    re.VERBOSE,
)
_SPELLINGS = {"**": "^", "≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "·": "*", "−": "-"}
KEYWORDS = {"and", "or", "not", "in", "over", "by", "where", "else"}
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


class _Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int


def parse_formula(text: str) -> Node:
    """The tree of one formula. Raises RuleError, with a caret where `text` came from a file."""
    return _Parser(text).parse()


def narrow(text: str) -> str:
    """Full-width letters and signs as ordinary ones, one for one, so that offsets still hold."""
    return "".join(unicodedata.normalize("NFKC", c) if "！" <= c <= "～" else c for c in text)


class _Parser:
    def __init__(self, text: str) -> None:
        self.source = text
        if len(text) > MAX_FORMULA_LENGTH:
            self.fail(f"this formula is longer than the limit of {MAX_FORMULA_LENGTH} characters", 0, 1, _SPLIT)
        self.text = narrow(text)
        self.nesting = 0
        self.last_end = 0
        self.token = self.scan(0)

    def parse(self) -> Node:
        node = self.disjunction()
        if self.token.kind != "end":
            hint = "put an operator such as * between two values" if self.token.kind != "sign" else ""
            self.unexpected("the end of the formula", hint or "check the brackets and operators")
        level, depth = [node], 0
        while level:
            level, depth = [child for parent in level for child in parent.children()], depth + 1
        if depth > MAX_TREE_DEPTH:
            self.fail(f"this formula chains more than the limit of {MAX_TREE_DEPTH} operations", 0, 1, _SPLIT)
        return node

    def scan(self, at: int) -> _Token:
        while at < len(self.text) and self.text[at].isspace():
            at += 1
        if at == len(self.text):
            return _Token("end", "", at, at)
        if habit := habits.sign_at(self.text, at):
            message = f"{habit.text!r} has no meaning in a formula"
            self.fail(message, at, at + len(habit.text), habit.hint, habit.replacement)
        match = _TOKEN.match(self.text, at)
        if not match:
            character = self.text[at]
            hint = "a formula holds names, numbers, + - * / ^ and ( )"
            self.fail(f"{character!r} has no meaning in a formula", at, at + 1, hint)
        return _Token(match.lastgroup or "", _SPELLINGS.get(match[0], match[0]), at, match.end())

    def advance(self) -> _Token:
        token, self.last_end = self.token, self.token.end
        self.token = self.scan(token.end)
        return token

    def take(self, *texts: str) -> str:
        return self.advance().text if self.token.text in texts else ""

    def expect(self, text: str, hint: str = "check the brackets and commas") -> None:
        if not self.take(text):
            self.unexpected(repr(text), hint)

    def place(self, start: int, end: int | None = None) -> Place | None:
        if not isinstance(self.source, Text):
            return None
        return self.source.at(start, max(1, (self.last_end if end is None else end) - start))

    def fail(self, message: str, start: int, end: int, hint: str, replacement: str | None = None) -> NoReturn:
        raise RuleError(Problem(message, self.place(start, end), hint, replacement=replacement))

    def unexpected(self, wanted: str, hint: str) -> NoReturn:
        found = repr(self.token.text) if self.token.text else "the end of the formula"
        habit = habits.WORDS.get(self.token.text, habits.Habit("", hint))
        message = f"expected {wanted}, but found {found}"
        self.fail(message, self.token.start, self.token.end, habit.hint, habit.replacement)

    def nested(self, parse: Callable[[], Node]) -> Node:
        self.nesting += 1
        if self.nesting > MAX_BRACKETS:
            message = f"this formula nests deeper than the limit of {MAX_BRACKETS} levels"
            self.fail(message, self.token.start, self.token.end, _SPLIT)
        node = parse()
        self.nesting -= 1
        return node

    def disjunction(self) -> Node:
        return self.logic("or", lambda: self.logic("and", self.negation))

    def logic(self, operator: str, operand: Callable[[], Node]) -> Node:
        start, operands = self.token.start, [operand()]
        while self.take(operator):
            operands.append(operand())
        return operands[0] if len(operands) == 1 else tree.Logic(operator, tuple(operands), place=self.place(start))

    def negation(self) -> Node:
        start = self.token.start
        if self.take("not"):
            return tree.Unary("not", self.nested(self.negation), place=self.place(start))
        operands, operators = [self.sum()], []
        if self.take("in"):
            self.expect("(", "write the options in brackets: x in ('a', 'b')")
            return tree.Member(operands[0], self.arguments(self.nested(self.sum)), place=self.place(start))
        while operator := self.take(*COMPARISONS):
            operators.append(operator)
            operands.append(self.sum())
        return tree.Compare(tuple(operators), tuple(operands), place=self.place(start)) if operators else operands[0]

    def sum(self) -> Node:
        start, node = self.token.start, self.product()
        while operator := self.take("+", "-"):
            node = tree.Binary(operator, node, self.product(), place=self.place(start))
        return node

    def product(self) -> Node:
        start = self.token.start
        node = last = self.signed()
        while operator := self.take("*", "/"):
            right = self.signed()
            numerator = last.operand if isinstance(last, tree.Unary) else last
            bare = isinstance(numerator, tree.Number) and not numerator.unit.terms
            if operator == "/" and bare and isinstance(right, tree.Number) and right.unit.terms:
                hint = "put the divisor in brackets, or give the fraction a rule of its own with `value`"
                self.fail("it isn't clear whether this unit belongs to the whole fraction", start, self.last_end, hint)
            node, last = tree.Binary(operator, node, right, place=self.place(start)), right
        return node

    def signed(self) -> Node:
        start = self.token.start
        if sign := self.take("-", "+"):
            operand = self.nested(self.signed)
            return tree.Unary("-", operand, place=self.place(start)) if sign == "-" else operand
        if self.token.text in FUNCTIONS and (habit := habits.power_at(self.text, start)):
            end = start + len(habit.text)
            self.fail("a power goes after a function's brackets", start, end, habit.hint, habit.replacement)
        node = self.primary()
        if self.token.text == "(":
            self.missing_times(start)
        if self.take("^"):
            return tree.Binary("^", node, self.nested(self.signed), place=self.place(start))
        return node

    def missing_times(self, start: int) -> NoReturn:
        """On paper, a / (b)(c) divides by both."""
        hint, text = "to multiply, write * before it", " " * (self.last_end == self.token.start) + "* ("
        if is_unsure := "/" in self.text[:start]:
            hint = "to multiply, write * before it, and put a whole divisor in brackets: a / ((b + c) * (d + e))"
        message = "an operator is missing before this bracket"
        self.fail(message, self.token.start, self.token.end, hint, None if is_unsure else text)

    def primary(self) -> Node:
        token = self.token
        if token.kind == "number":
            return self.number()
        if token.kind == "word":
            self.advance()
            return tree.Word(token.text[1:-1], place=self.place(token.start), type="choice")
        if self.take("("):
            inner = self.nested(self.disjunction)
            self.expect(")")
            return tree.Group(inner, place=self.place(token.start))
        name = self.name("a number, a name or '('")
        if self.take("("):
            return self.nested(lambda: self.call(token))
        if self.take("["):
            return self.nested(lambda: self.keyed(token))
        if name.name in ("true", "false"):
            return tree.Truth(name.name == "true", place=name.place, type="boolean")
        return name

    def name(self, wanted: str) -> tree.Name:
        if self.token.kind != "name" or self.token.text in ("and", "or", "not"):
            self.unexpected(wanted, "check that nothing is missing here")
        token = self.advance()
        return tree.Name(token.text, place=self.place(token.start))

    def number(self) -> Node:
        token = self.token
        if inches := self.inches(token):
            return inches
        match = _UNIT.match(self.text, token.end)
        if (
            match
            and match[1] in (*KEYWORDS, *habits.WORDS)
            and (match[1] != "in" or self.text[match.end() :].lstrip()[:1] == "(")
        ):
            match = None
        end = match.end() if match else token.end
        try:
            value, unit = parse_number(token.text), parse_unit(match[1]) if match else ONE
        except BadValue as bad:
            hint = f"{_spaced(token.text, match[1])}; {bad.hint}" if match else bad.hint
            is_name = match and re.fullmatch(NAME, match[1]) and not symbols_like(match[1])
            product = f"{token.text} * {match[1]}" if match and is_name else None
            self.fail(bad.message, token.start, end, with_hint(bad.hint, hint.rstrip("; ")), product)
        self.last_end, self.token = end, self.scan(end)
        return tree.Number(value, token.text, unit=unit, place=self.place(token.start))

    def inches(self, token: _Token) -> Node | None:
        """`3/4 in`, `1-1/2 in`, `12"` or `5'-6"`, unless an operator before it makes that unclear."""
        match, before = _INCHES.match(self.text, token.start), self.text[: token.start].rstrip()
        if not match or ("/" in match[0] and before.endswith(("/", "^", "**"))):
            return None
        if re.match(r"[0-9]+-", match[0]) and before.endswith(("*", "×", "·")):
            return None
        try:
            digits, unit = split_exact(match[0])
        except BadValue as bad:
            self.fail(bad.message, token.start, match.end(), bad.hint)
        self.last_end, self.token = match.end(), self.scan(match.end())
        return tree.Number(Fraction(digits), digits, unit=parse_unit(unit), place=self.place(token.start))

    def arguments(self, first: Node) -> tuple[Node, ...]:
        found = [first]
        while self.take(","):
            found.append(self.nested(self.disjunction))
        self.expect(")")
        return tuple(found)

    def call(self, name: _Token) -> Node:
        function = name.text
        known = (*FUNCTIONS, *tree.AGGREGATES, "given", "previous", "next")
        if function not in known:
            habit = habits.function_at(self.text, name.start, function, known)
            end = name.start + len(habit.text)
            self.fail(f"unknown function {function}", name.start, end, habit.hint, habit.replacement)
        if function == "count":
            return self.aggregate(name, None)
        if function == "given":
            subject = self.name("the name of an optional input")
            self.expect(")")
            return tree.Given(subject, place=self.place(name.start))
        if function in ("previous", "next"):
            subject = self.name("the name of a column or rule")
            self.expect(",", f"say what holds where there is no such row: {function}({subject.name}, value)")
            fallback = self.disjunction()
            self.expect(")")
            return tree.Neighbour(function, subject, fallback, place=self.place(name.start))
        first = self.disjunction()
        if function in tree.AGGREGATES and (self.token.text == "over" or function not in FUNCTIONS):
            self.expect("over", f"write {function}(value over table)")
            return self.aggregate(name, first)
        arguments = self.arguments(first)
        fewest, most = FUNCTIONS[function].arguments
        if not fewest <= len(arguments) <= most:
            wanted = _COUNTS[fewest, most]
            self.fail(f"{function} takes {wanted}", name.start, self.last_end, "check the commas")
        return tree.Call(function, arguments, place=self.place(name.start))

    def keyed(self, table: _Token) -> Node:
        """The resolver compares the key with the table's key column."""
        key, hint = self.disjunction(), f"write {table.text}[key].column; brackets that group are ( )"
        self.expect("]", hint)
        self.expect(".", hint)
        column = self.name("the name of a column")
        name = self.placed(table)
        return tree.Aggregate("first", name, column, condition=key, keyed=True, place=self.place(table.start))

    def placed(self, token: _Token) -> str:
        """A table's name, which has no node to hold its place."""
        text = Text(token.text)
        if place := self.place(token.start, token.end):
            text.place = place
        return text if place else token.text

    def aggregate(self, name: _Token, body: Node | None) -> Node:
        table = self.placed(self.token)
        self.name("the name of a table")
        ranks = name.text in ("argmin", "argmax")
        if ranks and self.token.text != "by":
            self.unexpected("'by'", f"say what decides: {name.text}(name over {table} by value)")
        weight = self.disjunction() if (ranks or name.text == "mean") and self.take("by") else None
        condition = self.disjunction() if self.take("where") else None
        may_be_empty = name.text not in ("sum", "count", "any", "all")
        fallback = self.disjunction() if may_be_empty and self.take("else") else None
        self.expect(")", "the order is: value over table, by (mean, argmin and argmax), where condition, else value")
        return tree.Aggregate(name.text, table, body, weight, condition, fallback, place=self.place(name.start))


def _spaced(number: str, unit: str) -> str:
    """How to write `2 m*a` or `2 a`, where `a` is a name."""
    for operator in reversed(list(re.finditer("[*/·]", unit))):
        known, rest = unit[: operator.start()], unit[operator.end() :]
        with suppress(BadValue):
            parse_unit(known)
            return f"to end the unit, put spaces around the operator: {number} {known} {operator[0]} {rest}"
    return f"to multiply, write {number} * {unit}"


_COUNTS = {
    (1, 1): "one value",
    (1, 2): "a value, and may take a step",
    (2, 2): "two values",
    (2, math.inf): "two or more values",
}
_SPLIT = "split it into several rules"
