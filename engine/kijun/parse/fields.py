"""Single fields of a rule file, gathering problems instead of stopping at the first."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import nullcontext, suppress
from dataclasses import replace
from typing import Any

from kijun.language import tree
from kijun.language.errors import Place, Problem, RuleError
from kijun.language.model import About, Cite
from kijun.language.tables import Words
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit
from kijun.parse.formula import NAME, narrow, parse_formula
from kijun.read.quantities import BadValue, parse_number, parse_quantity, parse_unit, split_exact

MOST_DIGITS = 12
_RESERVED = ("and", "or", "not", "true", "false")
_FRACTION = re.compile(r"\s*(-?[0-9.]+)\s*/\s*([0-9.]+)(?:\s+([^\W\d].*))?")


def place_of(node: object) -> Place | None:
    return getattr(node, "place", None)


def fault(message: str, node: object, hint: str = "") -> RuleError:
    return RuleError(Problem(message, place_of(node), hint))


def flag(mapping: Mapping[str, Any], key: str) -> bool:
    return str(mapping.get(key)).lower() == "true"


def listed(node: Any) -> list[Any]:
    return [] if node is None else list(node) if isinstance(node, list) else [node]


def words(node: Any) -> Words:
    if node is None:
        return {}
    return {str(k): str(v).strip() for k, v in node.items()} if isinstance(node, dict) else {"en": str(node).strip()}


def about(mapping: Mapping[str, Any], name: object = None) -> About:
    cites = [str(cite).strip().partition(" ") for cite in listed(mapping.get("cite"))]
    return About(
        title=words(mapping.get("title")),
        symbol=str(mapping.get("symbol", "")),
        cites=tuple(Cite(source, clause.strip()) for source, _, clause in cites),
        why=words(mapping.get("why")),
        note=words(mapping.get("note")),
        basis=str(mapping.get("basis", "printed")),
        errata=tuple(map(words, listed(mapping.get("errata")))),
        reason=words(mapping.get("reason") or mapping.get("reading")),
        digits=_count(mapping, "digits", 1),
        decimals=_count(mapping, "decimals", 0),
        via=tuple(map(words, listed(mapping.get("via")))),
        in_japanese={str(word): str(text) for word, text in mapping.get("in_japanese", {}).items()},
        place=place_of(name) or place_of(mapping),
        written=mapping,
    )


def _count(mapping: Mapping[str, Any], key: str, least: int) -> int | None:
    if key not in mapping:
        return None
    if "digits" in mapping and "decimals" in mapping:
        raise fault("`digits` and `decimals` don't go together", mapping[key], "keep one of them")
    if mapping[key] not in map(str, range(least, MOST_DIGITS + 1)):
        raise fault(f"`{key}` can't be {mapping[key]}", mapping[key], f"give a whole number, {least} to {MOST_DIGITS}")
    return int(mapping[key])


def identifier(name: str) -> str:
    if not re.fullmatch(NAME, name) or name in _RESERVED:
        hint = "use letters, digits and _, starting with a letter; and, or, not, true and false are taken"
        raise fault(f"{str(name)!r} can't be a name", name, hint)
    if narrow(name) != name:  # no formula could name it
        raise fault(f"{str(name)!r} has full-width letters or digits", name, f"write {narrow(name)}")
    return str(name)


def unit(text: str | None) -> Unit:
    try:
        return ONE if text is None else parse_unit(text)
    except BadValue as bad:
        raise fault(bad.message, text, bad.hint) from None


def formula(text: str | None) -> Node | None:
    return None if text is None else parse_formula(text)


def constant(text: str) -> Node:
    """A number with any unit, a fraction of two numbers, or a formula of numbers alone."""
    try:
        if (match := _FRACTION.fullmatch(text)) and (divisor := parse_number(match[2])):
            value, digits, in_unit = parse_number(match[1]) / divisor, f"{match[1]}/{match[2]}", unit(match[3])
        else:
            (value, in_unit), digits = parse_quantity(text), split_exact(text)[0]
    except (BadValue, RuleError) as error:
        return _constant_formula(text, error)
    number = tree.Number(abs(value), digits.lstrip("+-"), unit=in_unit, place=place_of(text))
    return tree.Unary("-", number, place=number.place) if value < 0 else number


def _constant_formula(text: str, error: BadValue | RuleError) -> Node:
    try:
        node = parse_formula(text)
    except RuleError:
        if isinstance(error, BadValue):
            raise fault(error.message, text, error.hint) from None
        raise RuleError(*(replace(problem, place=place_of(text)) for problem in error.problems)) from None
    if not isinstance(node, tree.Name) and any(isinstance(n, tree.Name) and n.name != "pi" for n in node.walk()):
        raise fault("a value can't use other names", text, "write `formula` in place of `value`")
    return node


def limit(text: str | None) -> Node | None:
    """A cap, a floor or a table's cell: a quantity as people type it, or else a formula."""
    if text is None:
        return None
    if re.fullmatch(r"\s*-?\d[\d.,/ ]*(?:[^\d\s(*+/^-][^\s(]*)?\s*", text):
        with suppress(RuleError) if re.search(r"/\s*[^\W\d]", text) else nullcontext():  # `1 / a` is a formula
            return constant(text)
    return parse_formula(text)


def options(node: Any) -> dict[str, Words]:
    if isinstance(node, dict):
        return {str(option): words(title) for option, title in node.items()}
    return {str(option): {} for option in listed(node)}
