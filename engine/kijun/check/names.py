"""Name resolution: which input, column or rule each name means, and from whose row it is read."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from unicodedata import normalize

from kijun.check.hints import corrected, written
from kijun.language import tree
from kijun.language.errors import Place, Problem, did_you_mean
from kijun.language.model import Check, Column, Item, Rule, Table
from kijun.language.tree import Node
from kijun.parse.fields import place_of

Frames = tuple[str | None, ...]
"""The table of the formula's own row, then that of each enclosing aggregate."""


def reachable(items: Mapping[str, Item], table: str | None) -> Iterator[tuple[str | None, tuple[str, ...]]]:
    """The tables whose rows a row of `table` sees, nearest first, each with the links that lead there."""
    seen: set[str] = set()

    def visit(key: str | None, path: tuple[str, ...]) -> Iterator[tuple[str | None, tuple[str, ...]]]:
        item = items.get(key or "")
        if isinstance(item, Table) and item.key not in seen:
            seen.add(item.key)
            yield item.key, path
            yield from visit(item.source, (*path, "source"))
            yield from visit(item.table, (*path, "parent"))

    yield from visit(table, ())
    yield None, ("root",)


def part_frames(table: Table, index: int) -> Frames:
    """A part with `from` reads its source's row as an aggregate does."""
    source = table.parts[index].source
    return (table.table, source) if source else (table.table,)


def _look_alike(name: str, known: Iterable[str]) -> str:
    """A hint for `x²`, which is one name, and for the micro sign typed for mu."""
    plain, base = normalize("NFKC", name), name.rstrip("⁰¹²³⁴⁵⁶⁷⁸⁹")
    if base and base != name:
        return f"write a power as {base}^{normalize('NFKC', name[len(base) :])}"
    twin = next((other for other in known if normalize("NFKC", other) == plain), None)
    return f"{twin} is written with other characters that look alike: copy it from its definition" if twin else ""


class Resolver:
    """An unresolved name keeps an empty key, which later passes skip."""

    def __init__(self, items: Mapping[str, Item], broken: Iterable[str], problems: list[Problem]) -> None:
        self.items, self.broken, self.problems = dict(items), set(broken), problems
        self.in_value = False
        self.own: Frames = (None,)
        """The frames of the formula at hand, outside any aggregate."""
        self.members: dict[str | None, dict[str, str]] = {}
        for item in items.values():
            if not isinstance(item, Check):
                scope = None if isinstance(item, Table) else item.table
                members = self.members.setdefault(scope, {})
                if item.name in members:
                    hint = "give the rule a name of its own"
                    problems.append(Problem(f"{scope} already has a column {item.name}", item.about.place, hint))
                members.setdefault(item.name, item.key)
        self.options = {option for item in items.values() for option in item.options}

    def add(self, item: Item, name: str) -> None:
        """Something that a call brings in."""
        self.items[item.key] = item
        self.members.setdefault(None if isinstance(item, Table) else item.table, {}).setdefault(name, item.key)
        self.options |= set(item.options)

    def resolve(self, item: Item) -> Item | None:
        """The item with its names resolved; None where a table that it needs is unknown."""
        self.in_value = isinstance(item, Rule) and item.form == "value"
        if isinstance(item, Column) and item.table not in self.items:
            return None
        if not self.is_table(item.table, place_of(item.about.written.get("each")) or item.about.place):
            return None
        if isinstance(item, Table):
            return self.table(item)
        if isinstance(item, Column) and item.cells:
            table = self.items[item.table or ""]
            assert isinstance(table, Table)
            if not all(self.is_table(part.source, place_of(part.source)) for part in table.parts):
                return None
            cells = (cell and self.formula(cell, part_frames(table, i)) for i, cell in enumerate(item.cells))
            return replace(item, cells=tuple(cells))
        return item.map(lambda node: self.formula(node, (item.table,)))

    def table(self, table: Table) -> Table | None:
        sources = (table.source, *(part.source for part in table.parts))
        if not all([self.is_table(source, place_of(source)) for source in sources]):  # noqa: C419 (report each)
            return None
        parts = tuple(
            replace(part, source=part.source and str(part.source), when=part.when and self.formula(part.when, frames))
            for part, frames in ((part, part_frames(table, i)) for i, part in enumerate(table.parts))
        )
        resolved = replace(table, parts=()).map(lambda node: self.formula(node, (table.table,)))
        return replace(resolved, parts=parts, source=table.source and str(table.source))

    def is_table(self, name: str | None, place: Place | None) -> bool:
        if name is None or isinstance(self.items.get(name), Table):
            return True
        if name not in self.broken:
            tables = [key for key, item in self.items.items() if isinstance(item, Table)]
            hint = did_you_mean(name, tables) or "define it under `inputs`, with `columns`, or under `tables`"
            self.problems.append(Problem(f"there is no table {name}", place, hint))
        return False

    def find(self, name: str, frames: Frames) -> tuple[str, int] | None:
        for frame in reversed(range(len(frames))):
            for table, _ in reachable(self.items, frames[frame]):
                if table and (key := self.members.get(table, {}).get(name.removeprefix(f"{table}."))):
                    return key, frame
        key = self.members.get(None, {}).get(name)
        return (key, 0) if key else None

    def formula(self, node: Node, frames: Frames) -> Node:
        self.own = frames
        return self.node(node, frames)

    def node(self, node: Node, frames: Frames) -> Node:
        if isinstance(node, tree.Name):
            return self.name(node, frames)
        if isinstance(node, tree.Entry):
            return self.entry(node, frames)
        if isinstance(node, tree.Number):
            self.refuse_unit_as_name(node, frames)
        if isinstance(node, tree.Binary) and node.operator == "^" and self.is_euler(node.left):
            power = node.right.inner if isinstance(node.right, tree.Group) else node.right
            more = "or define e under `inputs` or `rules`"
            self.problems.append(corrected("unknown name e", node, f"exp({written(power) or '…'})", more))
            return replace(node, right=self.node(node.right, frames))
        if not isinstance(node, tree.Aggregate):
            return node.map(lambda child: self.node(child, frames))
        is_known = self.is_table(node.table, place_of(node.table) or node.place)
        node = replace(node, table=str(node.table))
        if not is_known:
            return tree.Name(node.table, place=node.place)
        if node.keyed:
            return self.keyed(node, frames)
        inside = replace(node, fallback=None).map(lambda child: self.node(child, (*frames, node.table)))
        assert isinstance(inside, tree.Aggregate)
        return replace(inside, fallback=node.fallback and self.node(node.fallback, frames))

    def is_euler(self, node: Node) -> bool:
        """An `e` that the file defines nowhere."""
        is_e = isinstance(node, tree.Name) and node.name == "e" and "e" not in self.broken
        return is_e and not any("e" in members for members in self.members.values())

    def entry(self, node: tree.Entry, frames: Frames) -> Node:
        """An option may be spelt like anything: `C25/30`, `S 235`, `> 50 years`."""
        found = self.find(node.key.name, frames) if isinstance(node.key, tree.Name) else None
        key, parts = self.items[found[0]] if found else None, list(node.test.walk()) if node.test else []
        wanted = node.test.operands[-1] if isinstance(node.test, tree.Compare) and "==" in node.test.operators else None
        is_plain = isinstance(wanted, tree.Name | tree.Word | tree.Truth)
        unknown = any(isinstance(n, tree.Name) and not self.find(n.name, frames) for n in parts) and bool(wanted)
        if key and (key.options or key.type == "text"):
            is_option = not is_plain and (node.text in key.options or unknown or not parts or key.type == "text")
        else:
            is_option = node.text in self.options and not isinstance(wanted, tree.Number) and not is_plain
            is_option = is_option and bool(wanted or not parts)
        if is_option or (key and key.type == "text" and unknown):
            word = tree.Word(node.text, type="choice", place=node.place)
            return tree.Compare(("==",), (self.node(node.key, frames), word), place=node.place)
        self.problems += node.faults
        return self.node(node.test, frames) if node.test else tree.Name(node.text, place=node.place)

    def keyed(self, node: tree.Aggregate, frames: Frames) -> Node:
        """The key is read outside the table, whose columns may have the names that it uses."""
        table, columns = self.items[node.table], self.members.get(node.table, {})
        assert isinstance(table, Table) and isinstance(node.body, tree.Name) and node.condition
        if not table.key_column:
            hint = f"give a table of data a `key`; or write first({node.body.name} over {table.name} where …)"
            self.problems.append(Problem(f"{table.name} has no key to look a row up by", node.place, hint))
        elif node.body.name not in columns:
            hint = did_you_mean(node.body.name, columns) or f"its columns are {', '.join(columns)}"
            self.problems.append(Problem(f"{table.name} has no column {node.body.name}", node.body.place, hint))
        else:
            own, body = (
                tree.Name(name, columns[name], len(frames), place=node.body.place)
                for name in (table.key_column, node.body.name)
            )
            test = tree.Compare(("==",), (own, self.node(node.condition, (*frames, None))), place=node.place)
            return replace(node, body=body, condition=test)
        return tree.Name(node.table, place=node.place)

    def name(self, node: tree.Name, frames: Frames) -> Node:
        if found := self.find(node.name, frames):
            if getattr(self.items[found[0]], "form", "") == "calls":
                results = [
                    name for names in self.members.values() for name in names if name.startswith(f"{node.name}.")
                ]
                hint = f"name one of its results: {', '.join(results)}"
                self.problems += [Problem(f"{node.name} is a call, not a value", node.place, hint)] if results else []
                return node
            return replace(node, key=found[0], frame=found[1])
        if (plain := node.name.removeprefix("this.")) != node.name:
            found = self.find(plain, self.own)
            if found and self.items[found[0]].table:
                return replace(node, key=found[0], frame=found[1])
            if found or not any(self.own):
                hint = f"write {plain} alone" if found else "give the rule `each`, with the table's name"
                self.problems.append(Problem(f"{node.name} isn't a value of a row that this is for", node.place, hint))
                return node
            return self.name(replace(node, name=plain), self.own)
        if node.name in ("pi", "π"):
            return tree.Pi(place=node.place)
        if node.name in self.options:
            return tree.Word(node.name, type="choice", place=node.place)
        if node.name.partition(".")[0] not in self.broken and node.name not in self.broken:
            self.problems.append(self.unknown(node, frames))
        return node

    def unknown(self, node: tree.Name, frames: Frames) -> Problem:
        owner = next((table for table, members in self.members.items() if table and node.name in members), None)
        if owner:
            hint = f"write sum({node.name} over {owner}) or the like, or add `each: {owner}`"
            return Problem(f"{node.name} has a value for each row of {owner}", node.place, hint)
        tables = [table for frame in frames for table, _ in reachable(self.items, frame)]
        known = [name for table in tables for name in self.members.get(table, {})]
        hint = _look_alike(node.name, known) or did_you_mean(node.name, known)
        return Problem(f"unknown name {node.name}", node.place, hint or "define it under `inputs` or `rules`")

    def refuse_unit_as_name(self, node: tree.Number, frames: Frames) -> None:
        """Where L is a length, `2 L` must not be read as litres, nor `10 m/L` as metres a litre."""
        terms = node.unit.terms
        for atom, _ in terms[1:] if len(terms) > 1 else terms:
            if atom.symbol not in ("m", "s") and not self.in_value and self.find(atom.symbol, frames):
                use = "put spaces around the operator" if len(terms) > 1 else f"write {node.text} * {atom.symbol}"
                hint = f"{use} to use the name; for the unit, give the quantity a rule of its own with `value`"
                self.problems.append(Problem(f"{atom.symbol} could be a unit or a name here", node.place, hint))
