"""The changes of meaning between two programs, item by item."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from kijun.check.names import part_frames
from kijun.language import tree
from kijun.language.model import Check, Column, Input, Item, Program, Rule, Table
from kijun.language.tree import Node
from kijun.language.units import ONE, Unit
from kijun.lower import core
from kijun.lower.formulas import factor
from kijun.lower.items import Core
from kijun.maintain.cases import failing_sign
from kijun.maintain.coverage import case_name
from kijun.maintain.diff import data
from kijun.maintain.diff.changes import Change, as_written
from kijun.maintain.diff.forms import Cases, Forms, Meaning, Symbols
from kijun.maintain.diff.sameness import ALWAYS, fails_alone, same_cases
from kijun.maintain.review import call_of
from kijun.parse.fields import listed, place_of
from kijun.parse.inputs import BOUNDS
from kijun.parse.rules import FORMS

_NUMBER = re.compile(r"(?<![\w^.])-?[0-9][0-9.,/]*(?:[eE][-+]?[0-9]+)?")
_DEFINING = (
    *FORMS,
    "between",
    "key",
    "with",
    "output",
    "cap",
    "floor",
    "when",
    "require",
    "level",
    "clip",
    "from",
    "to",
    "unit",
    "default",
)


@dataclass(frozen=True)
class Aspect:
    """One part of an item: what it means, and how it was written."""

    kind: str
    meaning: Any
    written: Any
    where: str = ""


class Comparison:
    def __init__(self, old: Core, new: Core) -> None:
        self.old, self.new, self.symbols = old.program, new.program, Symbols()
        self.forms = Forms(old, self.new, self.symbols), Forms(new, self.old, self.symbols)
        self.outputs = set(self.old.outputs) & set(self.new.outputs)

    def changes(self) -> Iterator[tuple[str, Change]]:
        """Each change, with the key of its item."""
        old, new = self.old.items, self.new.items
        changed = []
        for key in (key for key in new if key in old and _shape(old[key]) != _shape(new[key])):
            for change in self.of_item(old[key], new[key]):
                changed.append(key)
                yield key, change
        for key in (key for key in new if self.is_data(key)):
            for reached, change in data.changes(self.old.table(key), self.new.table(key), self.forms):
                changed.append(reached)
                yield reached, change
        for kind, program, other in (("removed", self.old, self.new), ("added", self.new, self.old)):
            lone = [item for key, item in program.items.items() if key not in other.items]
            outputs = [name for name in program.outputs if name not in other.outputs]
            # A step that was only named, renamed or written out is no change unless what uses it is.
            felt = program.closure(*changed, *outputs, *(item.key for item in lone if not isinstance(item, Rule)))
            for item in lone:
                with_table = not isinstance(item, Input | Column) or item.table is None or item.table in other.items
                if with_table and (item.key in felt or not isinstance(item, Rule)):
                    yield item.key, lone_change(item, kind, summary(item))
            for name in (name for name in outputs if name in other.items):
                yield name, replace(lone_change(program.items[name], kind, "an output"), place=program.about.place)

    def of_item(self, old: Item, new: Item) -> Iterator[Change]:
        if type(old) is not type(new) or old.type != new.type:
            yield Change(_name(new), "formula", summary(old), summary(new), new.about.place)
            return
        rules = (old, new) if isinstance(old, Rule) and isinstance(new, Rule) else None
        differs = rules is not None and not same_cases(*self.cases(*rules), self.symbols)
        before, after = (
            {(a.kind, a.where): a for a in self.aspects(item, forms, bounds=differs)}
            for item, forms in zip((old, new), self.forms, strict=True)
        )
        found = list(self.of_cases(*rules)) if rules and differs else []
        for key in {**before, **after}:
            a, b = (side.get(key) or Aspect(key[0], None, None) for side in (before, after))
            if not self.same(a.meaning, b.meaning):
                texts = (None if aspect.written is None else as_written(aspect.written) for aspect in (a, b))
                where = self.located(key[1], a.meaning, b.meaning)
                found.append(Change(_name(new), key[0], next(texts), next(texts), _place(b.written, new), where))
        if rules and differs and bool(rules[0].equation) != bool(rules[1].equation):
            found = []
        yield from found or ([Change(_name(new), "formula", summary(old), summary(new), new.about.place)] * differs)

    def is_data(self, key: str | None) -> bool:
        """On both sides, it is a table of data."""
        return all(getattr(program.items.get(key or ""), "is_data", False) for program in (self.old, self.new))

    def same(self, a: Any, b: Any) -> bool:
        comparable = isinstance(a, Meaning) and isinstance(b, Meaning)
        return a == b or (comparable and same_cases(((ALWAYS, a),), ((ALWAYS, b),), self.symbols))

    def located(self, where: str, old: Any, new: Any) -> str:
        """`where`, and for formulas that agree wherever both have a value, where only one has."""
        parts = [where]
        if isinstance(old, Meaning) and isinstance(new, Meaning) and self.same(Meaning(old.form), Meaning(new.form)):
            for one, other, words in ((new, old, "no value now"), (old, new, "a value now")):
                guards = (one.guards[fault] for fault in fails_alone(one, other, self.symbols))
                if tests := " or ".join(dict.fromkeys(map(_failing, guards))):
                    parts.append(f"{words} where {tests}")
        return ", ".join(filter(None, parts))

    def cases(self, old: Rule, new: Rule, bounded: bool = True) -> tuple[Cases, Cases]:
        return self.forms[0].cases(old, bounded), self.forms[1].cases(new, bounded)

    def aspects(self, item: Item, forms: Forms, bounds: bool) -> Iterator[Aspect]:
        written = item.about.written
        yield Aspect("table", item.table, item.table, "each")
        # Options that come from a table's rows, or from what a rule can give, change with those.
        if isinstance(options := written.get("options"), dict) and list(options) == ["from"]:
            yield Aspect("options", options["from"], options)
        elif item.type != "text" and not (self.is_data(item.table) and options is None):
            yield Aspect("options", set(item.options), list(item.options))
        # Programs pass and read bare numbers in the declared units of inputs and outputs.
        if isinstance(item, Input) or (item.key in self.outputs and self.is_declared(item.key)):
            yield Aspect("unit", (item.unit.dimension, _size(1, item.unit)), written.get("unit"))
        if isinstance(item, Input):
            default = _size(item.default, item.unit) if isinstance(item.default, float) else item.default
            yield Aspect("default", default, written.get("default"))
            for key, sign in BOUNDS.items():
                yield from (
                    Aspect("range", _size(b, item.unit), written[key], key) for s, b in item.bounds if s == sign
                )
            yield from (Aspect("input", getattr(item, k), written.get(k), k) for k in ("optional", "integer"))
            yield Aspect("input", item.reading, written.get("reading"), "reading")
        elif isinstance(item, Rule) and bounds:
            yield from (
                Aspect(key, _meaning(forms, getattr(item, key), item.table), written.get(key))
                for key in ("cap", "floor")
            )
            units = {name: (unit.dimension, _size(1, unit)) for name, unit in (item.empirical or {}).items()}
            yield Aspect("unit", units, written.get("empirical"), "empirical")
            if item.equation:
                ends = [_meaning(forms, end, item.table) for end in item.between]
                yield Aspect("formula", _meaning(forms, item.equation, item.table), written["equation"], "equation")
                yield Aspect("range", ends, written["between"], "between")
        elif isinstance(item, Check):
            yield Aspect("range", _meaning(forms, item.require, item.table), written.get("require", item.name))
            yield Aspect("range", _meaning(forms, item.when, item.table), written.get("when"), "when")
            yield Aspect("level", item.level, written.get("level"))
            yield Aspect("guards", self.outputs.intersection(item.guards), item.guards)
        elif isinstance(item, Table):
            yield from self.table_aspects(item, forms)
        elif isinstance(item, Column) and not self.is_data(item.table):
            table = forms.program.table(item.table or "")
            for index, cell in enumerate(item.cells):
                text = data.text(cell) if table.is_data else table.about.written["rows"][index]["set"].get(item.name)
                yield Aspect("formula", _meaning(forms, cell, *part_frames(table, index)), text, f"part {index + 1}")

    def is_declared(self, key: str) -> bool:
        return any("unit" in program.items[key].about.written for program in (self.old, self.new))

    def table_aspects(self, table: Table, forms: Forms) -> Iterator[Aspect]:
        written = table.about.written
        for key, node in (("from", table.start), ("to", table.end)):
            yield Aspect("formula", _meaning(forms, node, table.table), written.get(key), key)
        yield Aspect("range", _meaning(forms, table.when, table.table), written.get("when"), "when")
        for key in ("optional", "borehole", "partial", "order_by"):
            yield Aspect("table", getattr(table, key), written.get(key), key)
        yield Aspect("table", table.source, written.get("clip"), "clip")
        if table.form == "input" and table.intervals:
            origin = _size(table.origin, forms.program.items[f"{table.key}.bottom"].unit)
            yield Aspect("table", origin, written["intervals"], "intervals")
        yield Aspect("table", table.key_column, written.get("key"), "key")
        for index, part in enumerate(() if self.is_data(table.key) else table.parts, 1):
            text = {} if table.is_data else written["rows"][index - 1]
            yield Aspect("table", part.source or "", text.get("from", "one row"), f"part {index}")
            yield Aspect(
                "range", _meaning(forms, part.when, *part_frames(table, index - 1)), text.get("when"), f"part {index}"
            )

    def of_cases(self, old: Rule, new: Rule) -> Iterator[Change]:
        before, after = self.cases(old, new, bounded=False)
        if old.equation or new.equation or same_cases(before, after, self.symbols):
            return
        if "interpolate" in (old.form, new.form) or not (before and after):
            yield from data.of_points(old, new, _name(new)) if old.form == new.form == "interpolate" else ()
            return
        for i, j in data.unlike(before, after):
            was, now = (
                None if i is None else self.texts(old, i, self.old),
                None if j is None else self.texts(new, j, self.new),
            )
            where = case_name(old, i or 0) if j is None else case_name(new, j) if len(after) > 1 else ""
            if i is None or j is None or was is None or now is None:
                texts = (None if pair is None else ": ".join(map(as_written, pair)) for pair in (was, now))
                yield Change(_name(new), "case", next(texts), next(texts), _place(now and now[1], new), where)
                continue
            if not self.same(before[i][0], after[j][0]):
                there = self.located(where, before[i][0], after[j][0])
                yield Change(_name(new), "range", as_written(was[0]), as_written(now[0]), _place(now[0], new), there)
            a, b = as_written(was[1]), as_written(now[1])
            if before[i][1] != after[j][1] and a != b:
                where += f" ({as_written(now[0])})" if where and as_written(was[0]) == as_written(now[0]) else ""
                kind = _kind(a, b, old.cases[i].formula, new.cases[j].formula)
                yield Change(
                    _name(new), kind, a, b, _place(now[1], new), self.located(where, before[i][1], after[j][1])
                )
            elif before[i][1] != after[j][1] and old.declared != new.declared and new.key not in self.outputs:
                yield Change(_name(new), "unit", old.unit.text, new.unit.text, new.about.place)

    @staticmethod
    def texts(rule: Rule, index: int, program: Program) -> tuple[Any, Any]:
        """A case's condition and value, as written."""
        written = rule.about.written
        if rule.form == "argument":
            call = call_of(rule, program).about.written
            return "always", call.get("with", {}).get(rule.name, written.get("default"))
        if rule.form == "cases":
            case = written["cases"][index]
            return case.get("when", "otherwise"), case.get("formula", "absent" if "absent" in case else "no value")
        if rule.form == "lookup":
            *cells, result = written["lookup"]["rows"][index]
            keys = listed(written["lookup"]["by"])
            return ", ".join(f"{key} {cell}" for key, cell in zip(keys, cells, strict=True)), result
        return "always", summary(rule) if rule.form == "call" else written[rule.form]


def _meaning(forms: Forms, node: Node | None, *frames: str | None) -> Meaning | None:
    """Of one formula of an item, which sees rows of these tables."""
    if node is None:
        return None
    return forms.meaning(forms.core.at(*frames)(node), factor(node.unit, ONE), range(len(frames)))


def _failing(guard: core.Guard) -> str:
    if guard.written is None or (place := guard.written.place) is None:
        return "a floor is above its cap" if guard.reason == "crossed" else "a function is out of range"
    text, sign = place.source[place.column - 1 :][: place.length], failing_sign(guard)
    return f"{text} {sign} 0" if sign else f"{text} is out of range"


def _kind(was: str, now: str, old: Node | None, new: Node | None) -> str:
    if old is None or new is None:
        return "case"
    if _NUMBER.sub("#", was).replace(" ", "") == _NUMBER.sub("#", now).replace(" ", ""):
        return "coefficient"
    if _skeleton(old) != _skeleton(new):
        return "formula"
    return "unit" if _NUMBER.findall(was) == _NUMBER.findall(now) else "coefficient"


def _skeleton(node: Node) -> Node:
    """The formula without its numbers and units."""
    return tree.Pi() if isinstance(node, tree.Number) else replace(node.map(_skeleton), unit=ONE)


def _shape(item: Item) -> Item:
    """Equal for items that are written alike, which spares most of them any algebra."""
    return replace(item, about=replace(item.about, place=None))


def _size(magnitude: float, unit: Unit) -> str:
    return f"{float(magnitude * unit.ratio(ONE)):.12g}"


def _name(item: Item) -> str:
    return item.key if isinstance(item, Input | Column) else item.name.rpartition(".")[2]


def _place(written: Any, item: Item) -> Any:
    return place_of(written) or item.about.place


def definition(item: Item) -> dict[str, Any]:
    written = {key: value for key, value in item.about.written.items() if key in _DEFINING}
    if "cases" in written:
        written["cases"] = [{k: v for k, v in case.items() if k != "title"} for case in written["cases"]]
    return written


def summary(item: Item) -> str:
    noun, written = type(item).__name__.lower(), definition(item)
    return f"{noun} {as_written(written)}" if written else noun


def lone_change(item: Item, kind: str, text: str) -> Change:
    old, new = (None, text) if kind == "added" else (text, None)
    return Change(_name(item), kind, old, new, item.about.place)
