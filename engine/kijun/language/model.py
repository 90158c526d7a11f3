"""A method as data. The parse stage builds a `Document` a file; the check stage links them into a `Program`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from kijun.language.errors import Place, Problem
from kijun.language.tables import Words
from kijun.language.tolerance import COMPARE
from kijun.language.tree import Aggregate, Name, Neighbour, Node
from kijun.language.units import ONE, Unit
from kijun.text.numbers import USUAL, Rounding

Change = Callable[[Node], Node]
UNSOLVED: tuple[Words, ...] = (
    {"en": "the equation has no root in its range", "ja": "方程式の解が範囲内にない"},
    {"en": "the equation has several roots in its range", "ja": "方程式の解が範囲内に複数ある"},
    {"en": "the equation's sides jump past each other", "ja": "方程式の両辺が不連続に入れ替わる"},
)
"""The refusals of an equation."""
UNSOUND = "unsound formula"
"""The name of the caution for a `Slip`. No check in a file can have it."""


def say(words: Words, lang: str = "en") -> str:
    """The text in a language, or in the one there is."""
    return words.get(lang) or words.get("en") or next(iter(words.values()), "")


@dataclass(frozen=True)
class Cite:
    source: str
    """A key of `Program.sources`."""
    clause: str


@dataclass(frozen=True)
class About:
    """What people read about a thing; none of it changes a number."""

    title: Words = field(default_factory=dict)
    symbol: str = ""
    cites: tuple[Cite, ...] = ()
    why: Words = field(default_factory=dict)
    note: Words = field(default_factory=dict)
    basis: str = "printed"
    errata: tuple[Words, ...] = ()
    reason: Words = field(default_factory=dict)
    """Why an overlay replaces this rule, or why a reading has its default."""
    digits: int | None = None
    """The significant digits that its value is shown with."""
    decimals: int | None = None
    via: tuple[Words, ...] = ()
    """Of a source that wasn't seen: the works through which it is known."""
    in_japanese: Mapping[str, str] = field(default_factory=dict)
    """Of a source: its key, and words of the clauses that cite it."""
    place: Place | None = None
    written: Mapping[str, Any] = field(default_factory=dict, repr=False, compare=False)
    """The YAML mapping as read, with places."""

    def rounding(self, usual: Rounding = USUAL) -> Rounding:
        if self.digits is not None:
            return Rounding(self.digits, fixed=True)
        return usual if self.decimals is None else Rounding(decimals=self.decimals, fixed=True)

    format: int = 1
    """Of the file that defines an item, or of a document."""


@dataclass(frozen=True, kw_only=True)
class Item:
    """Anything with a name. A column's key is `table.name`; what a call brings in is `rule.name`."""

    key: str
    name: str
    about: About
    table: str | None = None
    """The table for each of whose rows it has a value; None for one value in all."""
    type: str = "number"
    """`number`, `boolean`, `choice`, `text`, or `table`."""
    unit: Unit = ONE
    options: Mapping[str, Words] = field(default_factory=dict)
    optional: bool = False

    def formulas(self) -> Iterator[Node]:
        return iter(self._formulas)

    @cached_property
    def _formulas(self) -> list[Node]:
        found: list[Node] = []

        def collect(node: Node) -> Node:
            found.append(node)
            return node

        self.map(collect)
        return found

    def named(self) -> Iterator[str]:
        """The keys of what its formulas name."""
        return iter(self._named)

    @cached_property
    def _named(self) -> list[str]:
        nodes = (node for formula in self._formulas for node in formula.walk() if isinstance(node, Name | Aggregate))
        return [node.key if isinstance(node, Name) else node.table for node in nodes]

    def map(self, change: Change) -> Item:
        """A copy with `change` applied to the root of each formula."""
        return self


@dataclass(frozen=True, kw_only=True)
class Input(Item):
    """An input, or a column of an input table."""

    default: float | bool | str | None = None
    bounds: tuple[tuple[str, float], ...] = ()
    """Pairs such as `(">=", 0.0)`, in `unit`."""
    integer: bool = False
    reading: bool = False

    def allows(self, value: float) -> bool:
        return all(COMPARE[sign](value, bound) for sign, bound in self.bounds)


@dataclass(frozen=True)
class Case:
    """With no `when`, it applies where no other does. With no `formula`, `title` says why there is no value."""

    when: Node | None
    formula: Node | None
    title: Words = field(default_factory=dict)
    place: Place | None = field(default=None, compare=False)
    absent: bool = False
    """Having no value here is no fault. Otherwise it is a refusal."""


@dataclass(frozen=True, kw_only=True)
class Rule(Item):
    """Every form but an equation is held as cases, so later stages know one construct."""

    form: str
    """How it was written: `value`, `formula`, `cases`, `lookup`, `interpolate`, `equation` or `call`; a call's
    `argument`; or, until the check stage has brought the callee in, an entry of `calls`."""
    cases: tuple[Case, ...]
    cap: Node | None = None
    floor: Node | None = None
    declared: Unit | None = None
    empirical: Mapping[str, Unit] | None = None
    angles: Unit | None = None
    """The unit of the angle that a pure number stands for."""
    callee: str = ""
    arguments: Mapping[str, Node] = field(default_factory=dict)
    """A call's `with`, until the check stage has brought the callee in."""
    when: Node | None = None
    """Where a call is made, until then too."""
    equation: Node | None = None
    between: tuple[Node, ...] = ()
    trial: tuple[str, ...] = ()
    """The keys of what the equation needs that rests on its unknown, each after those that it uses."""

    @property
    def own_neighbours(self) -> list[Neighbour]:
        """Where a running value reads itself in another row."""
        found = (node for formula in self.formulas() for node in formula.walk() if isinstance(node, Neighbour))
        return [node for node in found if getattr(node.subject, "key", "") == self.key and not node.subject.frame]

    def refusal(self, case: int) -> Words:
        return UNSOLVED[case] if self.equation else self.cases[case].title

    def map(self, change: Change) -> Rule:
        cases = tuple(
            replace(case, when=case.when and change(case.when), formula=case.formula and change(case.formula))
            for case in self.cases
        )
        arguments = {name: change(node) for name, node in self.arguments.items()}
        cap, floor = self.cap and change(self.cap), self.floor and change(self.floor)
        equation, between = self.equation and change(self.equation), tuple(map(change, self.between))
        when = self.when and change(self.when)
        return replace(
            self, cases=cases, cap=cap, floor=floor, arguments=arguments, equation=equation, between=between, when=when
        )


@dataclass(frozen=True, kw_only=True)
class Column(Item):
    """A column that the engine fills: from a table's `rows`, or an interval's `top`, `bottom` or `thickness`."""

    cells: tuple[Node | None, ...] = ()
    """One for each of the table's parts; empty for an interval's columns."""
    declared: Unit | None = None

    def map(self, change: Change) -> Column:
        return replace(self, cells=tuple(cell and change(cell) for cell in self.cells))


@dataclass(frozen=True)
class Part:
    """One entry of a table's `rows`: one row, or one for each row of `source`."""

    source: str | None
    when: Node | None
    title: Words


@dataclass(frozen=True, kw_only=True)
class Table(Item):
    """Rows. Its `table` is its parent: it has a set of rows for each of the parent's."""

    form: str
    """`input`, `rows` or `clip`."""
    type: str = "table"
    intervals: bool = False
    """Its rows have `top`, `bottom` and `thickness`."""
    origin: float = 0.0
    """The first `top` of an input table of intervals."""
    borehole: bool = False
    """An input that a borehole log can fill."""
    label: str = ""
    """The name of the column that names a row."""
    parts: tuple[Part, ...] = ()
    order_by: str = ""
    source: str | None = None
    start: Node | None = None
    end: Node | None = None
    when: Node | None = None
    partial: bool = False
    key_column: str = ""
    """The name of the column that `table[key]` searches."""
    is_data: bool = False
    """It was written as `data`: each part is one row of constants."""

    def map(self, change: Change) -> Table:
        parts = tuple(replace(part, when=part.when and change(part.when)) for part in self.parts)
        start, end, when = (node and change(node) for node in (self.start, self.end, self.when))
        return replace(self, parts=parts, start=start, end=end, when=when)


@dataclass(frozen=True, kw_only=True)
class Check(Item):
    """Its key is `check:NAME`, so a check may share a rule's name."""

    level: str
    """`error` (the inputs contradict each other), `limit`, `verify` or `caution`."""
    require: Node
    when: Node | None = None
    guards: tuple[str, ...] = ()
    """The outputs that it bears on. In a `Program` this is never empty."""
    message: Words = field(default_factory=dict)
    """What a finding says; by default, that the title isn't met."""
    remedy: Words = field(default_factory=dict)
    via: str = ""
    """The call that brought it in."""
    type: str = "boolean"

    def map(self, change: Change) -> Check:
        return replace(self, when=self.when and change(self.when), require=change(self.require))


@dataclass(frozen=True, kw_only=True)
class Mark(Item):
    """One thing that a figure draws. It isn't among `Program.items`, so nothing computed can rest on it."""

    panel: str
    draw: str
    """`column`, `bars`, `points`, `threshold`, `outline`, `band`, `hatch` or `level`."""
    when: Node | None
    ends: tuple[Node, ...]
    """Where it starts and ends along the axis; a level or a point has one place, and a threshold none."""
    values: tuple[Node, ...]

    def map(self, change: Change) -> Mark:
        ends, values = tuple(map(change, self.ends)), tuple(map(change, self.values))
        return replace(self, when=self.when and change(self.when), ends=ends, values=values)

    @property
    def is_scaled(self) -> bool:
        """Its value is a place on the panel's own scale."""
        return self.draw in ("bars", "points", "threshold")

    @property
    def uses(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(filter(None, (self.table, *self.named()))))


@dataclass(frozen=True)
class Drawing:
    """A `figure`: panels side by side, on one axis that runs down the page."""

    axis: Words
    panels: Mapping[str, Words]
    marks: tuple[Mark, ...]
    unit: Unit = ONE
    """Of the axis."""


@dataclass(frozen=True)
class Listing:
    """A table as a report shows it. Its columns are named as a rule for its rows would name them."""

    table: str
    columns: tuple[str, ...] = ()
    merge: tuple[str, ...] = ()
    """Neighbouring rows that are alike in these columns become one."""


@dataclass(frozen=True)
class Chapter:
    """A section of a report, which shows these rules and tables and then what they use."""

    name: str
    title: Words
    shown: tuple[str | Listing, ...]
    under: str = ""


@dataclass(frozen=True)
class Layout:
    """How a rule file outlines its report."""

    chapters: tuple[Chapter, ...] = ()
    working: tuple[str, ...] = ()
    """What only the full report derives."""
    not_checked: tuple[Words, ...] = ()
    takes_no_load: bool = False
    restated: frozenset[str] = frozenset()
    """The keys that a built-in file replaces: they are the method as it is shipped, and nobody's change to it."""


@dataclass(frozen=True)
class Example:
    name: str
    origin: str
    inputs: Mapping[str, Any]
    expect: Mapping[str, Any]
    about: About
    """`about.written` holds `tolerance`, `status`, `findings` and `error`."""


@dataclass(frozen=True)
class Document:
    """One rule file."""

    id: str
    edition: str
    about: About
    sources: Mapping[str, About]
    items: tuple[Item, ...]
    outputs: tuple[str, ...]
    examples: tuple[Example, ...]
    includes: tuple[str, ...]
    extends: str
    broken: frozenset[str] = frozenset()
    """Names whose definitions didn't parse, so that their uses raise no second error."""
    put_off: Mapping[str, tuple[Problem, ...]] = field(default_factory=dict)
    """By input: faults that count only if it turns out to restate no other."""
    figure: Drawing | None = None
    report: Layout = Layout()
    replaces: Mapping[str, str] = field(default_factory=dict)

    @property
    def references(self) -> list[str]:
        """The files that it extends, includes or calls, as it names them."""
        calls = (item.callee for item in self.items if isinstance(item, Rule))
        return [name for name in (self.extends, *self.includes, *calls, *self.replaces.values()) if name]


@dataclass(frozen=True)
class Slip:
    """A place that format 2 would refuse, in a formula of the item `key`."""

    key: str
    problem: Problem


@dataclass(frozen=True)
class Program:
    """A method with all that it includes and calls: names resolved, units proved."""

    id: str
    edition: str
    about: About
    sources: Mapping[str, About]
    items: Mapping[str, Item]
    """By key, as written: included files first."""
    order: tuple[str, ...]
    """The keys, each after all that it uses; but an equation's unknown comes before its `trial`."""
    uses: Mapping[str, tuple[str, ...]]
    """Only an equation makes a circle here."""
    outputs: tuple[str, ...]
    """Keys of `items`. One with a `table` is a row output, and its key is `table.name`."""
    examples: tuple[Example, ...]
    documents: tuple[Document, ...]
    """Every file that it was built from, its own last."""
    figure: Drawing | None = None
    report: Layout = Layout()
    slips: tuple[Slip, ...] = ()

    @property
    def drawn(self) -> set[str]:
        """The keys that the figure uses, directly or not."""
        return self.closure(*(key for mark in self.figure.marks for key in mark.uses)) if self.figure else set()

    @property
    def computed(self) -> set[str]:
        """The keys that the outputs and checks use, directly or not."""
        return self.closure(*self.outputs, *(check.key for check in self.checks))

    @property
    def effective(self) -> set[str]:
        """The keys that can bear on a result: the inputs, and what the outputs and checks use, with whole tables."""
        checks = (check for check in self.checks if check.name != UNSOUND)
        keys = self.closure(*self.outputs, *(item.key for item in (*self.inputs, *checks)))
        columns = [item for item in self.items.values() if isinstance(item, Input | Column)]
        while fresh := [column.key for column in columns if column.table in keys and column.key not in keys]:
            keys |= self.closure(*fresh)
        return keys

    @property
    def inputs(self) -> list[Input | Table]:
        """What a case gives: single inputs and input tables."""
        found = (item for item in self.items.values() if item.table is None)
        return [i for i in found if isinstance(i, Input) or (isinstance(i, Table) and i.form == "input")]

    @property
    def rules(self) -> list[Rule]:
        return [item for item in self.items.values() if isinstance(item, Rule)]

    @property
    def checks(self) -> list[Check]:
        return [item for item in self.items.values() if isinstance(item, Check)]

    def columns(self, table: str) -> list[Input]:
        """What a case gives for each row of an input table."""
        return [item for item in self.items.values() if isinstance(item, Input) and item.table == table]

    def table(self, key: str) -> Table:
        table = self.items[key]
        assert isinstance(table, Table)
        return table

    def closure(self, *keys: str) -> set[str]:
        """The keys and all that they use, directly or not."""
        return closure(self.uses, keys)


def closure(uses: Mapping[str, tuple[str, ...]], keys: tuple[str, ...]) -> set[str]:
    found, waiting = set(keys), list(keys)
    while waiting:
        fresh = set(uses.get(waiting.pop(), ())) - found
        found |= fresh
        waiting += fresh
    return found


def column_key(items: Mapping[str, Item], table: str, name: str) -> str:
    """What `name` means in a row of `table`, or of a table that it is cut from or nested in; else empty."""
    owner = items.get(table)
    if not isinstance(owner, Table):
        return ""
    own = (key for key, item in items.items() if item.table == table and item.name == name)
    # The shortest key is the method's own, and not that of a method which it calls.
    found = min((key for key in own if not isinstance(items[key], Table | Check)), key=len, default="")
    return found or column_key(items, owner.source or "", name) or column_key(items, owner.table or "", name)
