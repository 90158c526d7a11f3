"""A formula's tree as maths: as written, or with values in place of its names."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, cast

from kijun.explain import maths as m
from kijun.explain.maths import COMMA, Fence, Maths, Run, Symbol, Token, at_least, bare, joined
from kijun.explain.words import Phrases
from kijun.language import tree
from kijun.language.functions import FUNCTIONS
from kijun.language.model import Check, Column, Input, Item, Program, Rule, Table, say
from kijun.language.tables import Words
from kijun.language.tree import Node
from kijun.language.units import Unit
from kijun.text.numbers import AS_TYPED, AUDIT, Rounding
from kijun.text.symbols import sign_of, symbol_parts

SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−"}
_TIMES = Token("operator", "×")
_DENIED = dict(zip("∈=≠<>≤≥", "∉≠=≥≤><", strict=True))


@dataclass(frozen=True)
class Value(Node):
    """A number put in for a name, in `unit`."""

    value: float
    key: str = ""


@dataclass(frozen=True)
class Series(Node):
    """The terms of a sum, written out."""

    terms: tuple[Node, ...]
    branches = ("terms",)


def unit_text(unit: Unit) -> str:
    return "°" if unit.pretty == "deg" else unit.pretty


def quantity(text: str, unit: Unit, link: str = "") -> Maths:
    number = Token("number", text.lstrip("−"), link)
    size: Maths = Run((number, Token("unit", unit_text(unit))), m.QUANTITY) if unit.terms else number
    if size is number and "e" in text.lower():  # a power of it needs brackets
        size = Run((number,), m.QUANTITY)
    return Run((Token("sign", "−"), size), m.SIGNED) if text.startswith("−") else size


def repeats(item: Item) -> bool:
    """An argument of a call, or a result for each row, that only hands on a value of the same name."""
    if not isinstance(item, Rule) or not (item.form == "argument" or (item.form == "call" and item.table)):
        return False
    return {getattr(case.formula, "name", "") for case in item.cases if case.formula} == {item.name}


class Typesetter:
    """Brackets follow from the tree, so a line means what the formula does whatever is put into it."""

    def __init__(
        self, program: Program, words: Phrases, table_names: Mapping[str, str] | None = None, usual: Rounding = AUDIT
    ) -> None:
        self.program, self.items, self.words, self.lang = program, program.items, words, words.lang
        self.table_names, self.usual, self.as_typed = table_names, usual, replace(usual, short=AS_TYPED)
        self.written: dict[int, tuple[Node, Maths]] = {}

    def using(self, table_names: Mapping[str, str], usual: Rounding) -> Typesetter:
        other = Typesetter(self.program, self.words, table_names, usual)
        other._ambiguous, other._called = self._ambiguous, self._called
        return other

    def __call__(self, node: Node, options: Mapping[str, Words] | None = None) -> Maths:
        """The formula as written. `options` are those of the choice that it gives."""
        if isinstance(node, tree.Word):
            return self.option(node.text, options or {})
        if id(node) not in self.written:
            self.written[id(node)] = node, self.set(node, None)
        return self.written[id(node)][1]

    def letters(self, item: Item) -> Symbol:
        """Its symbol, without a raised part."""
        found = Symbol(*symbol_parts(item.name, item.about.symbol)[:3], item.key)
        # A name that is an English word, not a sign, is worded for the reader.
        title = item.about.title.get(self.lang, "") if self.lang != "en" else ""
        unsigned = not item.about.symbol and (title or isinstance(item, Column))
        worded = len(found.base) > 2 or (item.type != "number" and not sign_of(item.name, item.about.symbol))
        if worded and (item.type != "number" or unsigned) and not found.base.isupper():
            found.base, found.index = title or f"{found.base} {found.index}".strip().replace("_", " "), ""
        return found

    def symbol(self, item: Item) -> Maths:
        if item.key in self._ambiguous:
            return Symbol(item.name, link=item.key)
        found, raised = self.letters(item), symbol_parts(item.name, item.about.symbol)[3]
        found.index = ",".join(filter(None, (found.index, self._called.get(item.key))))
        return m.Power(found, Token("word", raised)) if raised else found

    def beside_title(self, item: Item) -> list[Maths]:
        """Its symbol, unless that is only its title again."""
        symbol = self.symbol(item)
        return [] if m.plain(symbol) == say(item.about.title, self.lang) else [symbol]

    @cached_property
    def _ambiguous(self) -> set[str]:
        """What would print as something of another name does. An author may give two things one symbol, until a
        formula names both."""
        alike: dict[tuple[str, str, bool, str], list[Item]] = {}
        for item in self.items.values():
            if not isinstance(item, Table | Check):
                alike.setdefault(symbol_parts(item.name, item.about.symbol), []).append(item)
        found: set[str] = set()
        for group in (group for group in alike.values() if len({item.name for item in group}) > 1):
            unsigned = [item for item in group if not item.about.symbol]
            for met in (unsigned, *([i for i in group if i.key in used] for used in self.program.uses.values())):
                found |= {item.key for item in met} if len({item.name for item in met}) > 1 else set()
        return found

    def rounding(self, key: str) -> Rounding:
        """What someone typed keeps its digits."""
        item = self.items.get(key)
        table = self.items.get(item.table or "") if isinstance(item, Column) else None
        typed = (
            isinstance(item, Input)
            or getattr(table, "is_data", False)
            or (isinstance(item, Rule) and item.form == "value")
        )
        usual = self.as_typed if typed else self.usual
        return item.about.rounding(usual) if item else usual

    def defined(self, item: Item, *sides: Maths | None) -> Maths:
        """`symbol = …`; a condition is defined with ⇔, since it may hold an = of its own."""
        if item.type == "boolean" and sides[0] and m.level(sides[0]) < m.SUM:
            return Run((self.symbol(item), Token("operator", "⇔"), sides[0]), m.OR)
        return m.equation(self.symbol(item), *sides)

    def title(self, item: Item) -> str:
        return say(item.about.title, self.lang) or item.name

    def option(self, option: str, options: Mapping[str, Words]) -> Token:
        return Token("word", say(options.get(option, {}), self.lang) or option)

    def word(self, item: Item, value: bool | str) -> str:
        return (
            self.words["yes" if value else "no"] if isinstance(value, bool) else self.option(value, item.options).text
        )

    def value(self, item: Item, value: Any, extra: int = 0) -> Maths:
        if isinstance(value, bool | str):
            return Token("word", self.word(item, value))
        return quantity(self.rounding(item.key)(value, extra), item.unit)

    def set(self, node: Node, extra: int | None) -> Maths:
        """`extra` is the added digits of the values put in; None for a formula as written."""
        match node:
            case Value(value, key):
                return quantity(self.rounding(key)(value, extra or 0), node.unit, key)
            case tree.Name():
                return self.name(node)
            case tree.Number(_, text):
                over, _, under = text.partition("/")
                if not under:
                    return quantity(text, node.unit)
                ratio = m.Ratio(Token("number", over), Token("number", under))
                return (
                    Run((Fence(ratio), Token("unit", unit_text(node.unit))), m.QUANTITY) if node.unit.terms else ratio
                )
            case tree.Binary():
                return self.binary(node, extra)
            case tree.Group(inner):
                return Fence(bare(self.set(inner, extra)))
            case Series(terms):
                parts = [at_least(self.set(term, extra), m.PRODUCT) for term in terms]
                return joined([parts[0], *map(_unsigned, parts[1:])], Token("operator", "+"), m.SUM)
            case tree.Unary("-", operand):
                return Run((Token("sign", "−"), at_least(self.set(operand, extra), m.QUANTITY)), m.SIGNED)
            case tree.Call(function, arguments):
                return _applied(function, [bare(self.set(argument, extra)) for argument in arguments])
            case tree.Pi():
                return Symbol("π")
            case tree.Aggregate():
                return self.aggregate(node)
            case tree.Neighbour(direction, subject, fallback):
                inside = (self.name(subject), COMMA, self.before("else"), self(fallback, self.options(subject)))
                return Run((Token("function", self.words[direction]), Fence(Run(inside))))
        return self.condition(node, extra)

    def name(self, node: tree.Name) -> Maths:
        item = self.items[node.key]
        found = self.symbol(item)
        owner = node.name.rpartition(".")[0]
        if owner and item.table and item.key not in self._called and isinstance(found, Symbol):
            index = self.words["this"] if owner == "this" else self.table_name(item.table)
            found.index = ",".join(filter(None, (found.index, index)))
        return found

    @cached_property
    def _called(self) -> dict[str, str]:
        """Each result of a call that shares its name with another value, and so takes the call's name as an index."""
        if not any(getattr(item, "callee", "") for item in self.items.values()):
            return {}
        counts = Counter(item.name for item in self.items.values() if not (isinstance(item, Check) or repeats(item)))
        names = (
            n for item in self.items.values() for f in item.formulas() for n in f.walk() if isinstance(n, tree.Name)
        )
        owners = {name.key: name.name.rpartition(".")[0] for name in names if "." in name.name}
        tables = {item.name for item in self.items.values() if isinstance(item, Table)} | {"this"}
        return {key: call for key, call in owners.items() if call not in tables and counts[self.items[key].name] > 1}

    def table_name(self, key: str) -> str:
        """In a report, its number or else its title; among definitions, the name that they are listed by."""
        return (
            self.items[key].name
            if self.table_names is None
            else self.table_names.get(key) or self.title(self.items[key])
        )

    def before(self, word: str) -> Token:
        return Token("word", f"{self.words[word]} ")

    def after(self, word: str) -> Token:
        return Token("word", f" {self.words[word]}")

    def binary(self, node: tree.Binary, extra: int | None) -> Maths:
        left, right = self.set(node.left, extra), self.set(node.right, extra)
        if node.operator == "/":
            return m.Ratio(bare(left), bare(right))
        if node.operator == "^":
            return m.Power(at_least(left, m.ATOM), bare(right))
        if node.operator != "*":
            sign = Token("operator", SIGNS.get(node.operator, node.operator))
            return Run((at_least(left, m.SUM), sign, _unsigned(at_least(right, m.PRODUCT))), m.SUM)
        numeric = extra is not None or isinstance(node.right, tree.Number) or m.level(left) == m.QUANTITY
        after_slash = isinstance(left, m.Ratio) or (isinstance(left, Run) and left.items[1:2] == (_TIMES,))
        sign = Token("operator", "×" if numeric or after_slash else "·")
        return Run((at_least(left, m.PRODUCT), sign, at_least(right, m.QUANTITY)), m.PRODUCT)

    def options(self, *nodes: Node) -> Mapping[str, Words]:
        names = (part for node in nodes for part in node.walk() if isinstance(part, tree.Name))
        return next((self.items[name.key].options for name in names if name.type == "choice"), {})

    def condition(self, node: Node, extra: int | None) -> Maths:
        match node:
            case tree.Compare(operators, operands):
                options = self.options(*operands) if operands[0].type == "choice" else None
                sides = [
                    self(side, options) if options else at_least(self.set(side, extra), m.SUM) for side in operands
                ]
                signs = [Token("operator", SIGNS.get(operator, operator)) for operator in operators]
                rest = (piece for pair in zip(signs, sides[1:], strict=True) for piece in pair)
                return Run((sides[0], *rest), m.RELATION)
            case tree.Member(subject, options):
                listed = joined([self(option, self.options(subject)) for option in options], COMMA, m.OR)
                left = (
                    self(subject, self.options(*options))
                    if isinstance(subject, tree.Word)
                    else self.set(subject, extra)
                )
                return Run((left, Token("operator", "∈"), Fence(listed, "{", "}")), m.RELATION)
            case tree.Logic(operator, operands):
                parts = [at_least(self.set(operand, extra), m.NOT) for operand in operands]
                return joined(parts, Token("keyword", self.words[operator]), m.AND if operator == "and" else m.OR)
            case tree.Unary(_, tree.Given(subject)):
                return Run((self.name(subject), self.after("not_given")), m.RELATION)
            case tree.Unary(_, tree.Member() | tree.Compare((_,)) as operand):
                left, sign, right = cast(Run, self.set(operand, extra)).items
                return Run((left, Token("operator", _DENIED[m.plain(sign).strip()]), right), m.RELATION)
            case tree.Unary(_, operand):
                denied = at_least(self.set(operand, extra), m.ATOM)
                return Run((denied, self.after("not")) if self.lang == "ja" else (self.before("not"), denied), m.NOT)
            case tree.Given(subject):
                return Run((self.name(subject), self.after("given")), m.RELATION)
            case tree.Truth(value):
                return Token("word", self.words["yes" if value else "no"])
        assert isinstance(node, tree.Word)
        return Token("word", node.text)

    def aggregate(self, node: tree.Aggregate) -> Maths:
        parts = [bare(self(node.body))] if node.body else []
        if node.keyed and isinstance(node.condition, tree.Compare):
            key = Fence(self(node.condition.operands[1]), "[", "]")
            return Run((parts[0], key))
        by = "by_size" if node.function.startswith("arg") else "weighted_by"
        for word, part in ((by, node.weight), ("where", node.condition), ("else", node.fallback)):
            if part and not (word == "else" and self.usual is not AUDIT and _is_zero(part)):
                parts.append(Run((self.before(word), self(part)), m.OR))
        head = Token("function", "Σ" if node.function == "sum" else self.words[node.function])
        sign = m.Indexed(head, Token("word", self.table_name(node.table), node.table))
        return Run((sign, Fence(joined(parts, COMMA, m.OR)))) if parts else sign


def _is_zero(node: Node) -> bool:
    return isinstance(node, tree.Number) and not node.value


def _unsigned(maths: Maths) -> Maths:
    """`a − (−2)`, never `a − −2`."""
    return Fence(maths) if m.plain(maths).startswith("−") else maths


def _applied(function: str, arguments: list[Maths]) -> Maths:
    if FUNCTIONS[function].typeset == "radical":
        return m.Root(arguments[0])
    return Run((Token("function", function), Fence(joined(arguments, COMMA, m.OR))))
