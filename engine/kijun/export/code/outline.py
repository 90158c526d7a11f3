"""What an export holds, whatever its language: the items that its outputs and checks need, and facts about them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TypeGuard

from kijun.evaluate.findings import unmet
from kijun.evaluate.inputs import BOUND_WORDS
from kijun.evaluate.run import Planned
from kijun.export.order import Order
from kijun.language.model import UNSOLVED, About, Check, Column, Input, Item, Rule, Table, closure, say
from kijun.language.tables import FURTHER_COLUMNS
from kijun.language.version import VERSION
from kijun.lower import core

LEVELS = ("error", "limit", "verify", "caution")


class Outline:
    def __init__(self, order: Order) -> None:
        self.order, self.program, self.lang = order, order.method.program, order.lang
        self.items, self.nodes = dict(self.program.items), order.method.code.core.nodes
        self.outputs = order.plan.outputs
        self.checks: list[Planned] = [planned for level in LEVELS for planned in order.plan.checks[level]]
        self.gathered: dict[str, tuple[str, ...]] = {}
        """By its key: the tables that lead to all the rows of a nested one. Each is an item of the export."""
        self.uses = {key: tuple(self._used_by(item)) for key, item in self.program.items.items()}
        asked = [*self.outputs, *(planned.check.key for planned in self.checks)]
        asked += [rows for key in asked if (rows := self.rows_for(key))]
        self.uses |= self.gathered
        self.used = closure(self.uses, tuple(asked))
        self.items = {
            key: item for key, item in self.items.items() if key in self.used or _is_input(item) or self.is_end(item)
        }
        self.tables = [item for item in self.items.values() if isinstance(item, Table) and self._is_made(item)]
        parts = [(key, part) for key in self.items if self.is_computed(key) for part in self._parts(key)]
        self.refusing = {key for key, part in parts if isinstance(part, core.Solve) or _is_refusal(part)}
        self.may_refuse = closure(_users(self.uses), tuple(self.refusing))
        self.linked = {self.items[part.read.key].table for _, part in parts if isinstance(part, core.Nearest)}
        """The tables whose rows read their neighbours."""

    def _is_made(self, table: Table) -> bool:
        return table.key not in self.gathered

    def _parts(self, key: str) -> Iterator[core.Node]:
        return self.nodes[key].walk() if key in self.nodes else iter(())

    def _used_by(self, item: Item) -> Iterator[str]:
        for part in () if self.is_end(item) else self._parts(item.key):
            if isinstance(part, core.Read):
                yield part.key
            elif isinstance(part, core.Rows):
                yield self.gather(part.tables)
            elif isinstance(part, core.Build):
                yield from filter(None, (part.order_by, *part.shown))

    def gather(self, tables: tuple[str, ...]) -> str:
        """The key of the item that has the rows of the last table, under all the rows of those before it."""
        if len(tables) == 1:
            return tables[0]
        first, last, key = self.program.table(tables[0]), self.program.table(tables[-1]), ":".join(tables)
        about = replace(
            last.about, title={lang: f"{say(last.about.title, lang)} ({first.name})" for lang in ("en", "ja")}
        )
        self.gathered[key] = tables
        self.items[key] = Table(key=key, name=f"all_{last.key}", about=about, table=first.table, form="rows")
        return key

    def rows_for(self, key: str) -> str | None:
        """The key of all the rows in which an item has a value; None for a single value."""
        tables: list[str] = []
        while table := self.program.items[tables[0] if tables else key].table:
            tables.insert(0, table)
        return self.gather(tuple(tables)) if tables else None

    def is_end(self, item: Item) -> bool:
        """Whether it is the `top`, `bottom` or `thickness` that a row of an input or of a clip is made with."""
        table = self.program.table(item.table) if item.table else None
        is_named = isinstance(item, Column | Input) and item.name in ("top", "bottom", "thickness")
        return bool(is_named and table and table.intervals and table.form != "rows")

    def is_constant(self, key: str) -> bool:
        node, item = self.nodes.get(key), self.items[key]
        is_number = item.type == "number" and isinstance(node, core.Constant) and node.value is not None
        return is_number and item.table is None and not item.optional

    def is_computed(self, key: str) -> bool:
        return not (_is_input(item := self.items[key]) or self.is_end(item) or self.is_constant(key))

    def inputs(self, table: str | None) -> list[Input | Table]:
        return self.program.inputs if table is None else [*self.program.columns(table)]

    def known_names(self, table: str | None) -> list[str]:
        """What a case or a row may give: any ground table may have columns that the method passes over."""
        further = FURTHER_COLUMNS if table and self.program.table(table).borehole else ()
        return list(dict.fromkeys([*(item.name for item in self.inputs(table)), *further]))

    def needing(self, key: str) -> list[str]:
        """The outputs that can't be had without this input."""
        return [name for name in self.outputs if key in self.order.method.evaluator.plan(name).required]

    def trial(self, key: str, solve: core.Solve) -> list[Item]:
        """What an equation works out anew for each value, each before the table that holds it."""
        lists = [name for name, tables in self.gathered.items() if not set(tables).isdisjoint(solve.trial)]
        keys = [name for name in (*lists, *solve.trial) if name in self.used and self.is_computed(name)]
        return sorted(
            (self.items[name] for name in keys), key=lambda item: -len(self.path(item, self.items[key].table))
        )

    def path(self, item: Item, start: str | None) -> list[Item]:
        """The tables that lead from a row of `start` to the rows that hold the item."""
        if item.table in (None, start):
            return []
        return [*self.path(table := self.program.table(item.table or ""), start), table]

    def caption(self, item: Item) -> str:
        """Its title, unit and clause."""
        about = item.about
        unit = f"[{item.unit.text}]" if item.type == "number" and item.unit.terms else ""
        level = f"({item.level})" if isinstance(item, Check) else ""
        head = " ".join(filter(None, (say(about.title, self.lang) or item.name, unit, level)))
        basis = [about.basis] if about.basis != "printed" else []
        source = "; ".join([*(f"{cite.source} {cite.clause}".strip() for cite in about.cites), *basis])
        return f"{head} — {source}" if source else head

    def described(self, item: Item) -> str:
        """An input's or an output's caption, with all that a caller must know."""
        facts = [f"One of {', '.join(item.options)}"] if item.type == "choice" else []
        if isinstance(item, Input):
            facts += [f"{BOUND_WORDS[sign].capitalize()} {bound:.10g}" for sign, bound in item.bounds]
            default = f"{item.default:.10g}" if item.type == "number" and item.default is not None else item.default
            facts += ["A whole number"] * item.integer + [f"By default {default}"] * (default is not None)
        return ". ".join([self.caption(item), *facts, *["Optional"] * item.optional])

    @property
    def findings(self) -> dict[str, str]:
        """All that a result can name, and what each means."""
        checks = (planned.check for planned in self.checks if planned.check.level != "error")
        found = {check.name: unmet(check, self.lang) for check in checks}
        for key, rule in self.items.items():
            if key in self.refusing and isinstance(rule, Rule):
                cases = range(len(UNSOLVED)) if rule.equation else (p.case for p in self._parts(key) if _is_refusal(p))
                reasons = dict.fromkeys(say(rule.refusal(case), self.lang) for case in cases)
                meaning = f"{self._titled(rule.about, rule.name)}: {' / '.join(reasons)}"
                found[key] = f"{found[key]} / {meaning}" if key in found else meaning
        return found

    def heading(self) -> list[str]:
        """The paragraphs that open each file. The first is our own, since Python reads an encoding there."""
        method, program = self.order.method, self.program
        return [
            f"Exported by Kijun {VERSION}. Don't edit this file: change the rules, and export them again.",
            "",
            self._titled(program.about, program.id),
            f"Method: {program.id}",
            f"Edition: {program.edition or 'none'}",
            f"Fingerprint: {method.fingerprint}",
            *(f"Source {key}: {self._titled(about, key)}" for key, about in program.sources.items()),
        ]

    def _titled(self, about: About, otherwise: str) -> str:
        return say(about.title, self.lang) or otherwise

    def case_title(self, key: str, case: int) -> str:
        rule = self.items[key]
        return say(rule.cases[case].title, self.lang) if isinstance(rule, Rule) and case < len(rule.cases) else ""


def _is_input(item: Item) -> bool:
    return isinstance(item, Input) or (isinstance(item, Table) and item.form == "input")


def _is_refusal(node: core.Node) -> TypeGuard[core.Stop]:
    return isinstance(node, core.Stop) and node.reason == "refused"


def _users(uses: dict[str, tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
    users: dict[str, list[str]] = {}
    for key, used in uses.items():
        for name in used:
            users.setdefault(name, []).append(key)
    return {key: tuple(found) for key, found in users.items()}
