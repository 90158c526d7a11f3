"""A method, or one of its rules, with no inputs: what `kijun show` prints."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from kijun.explain.checks import LEVELS
from kijun.explain.data import Data, described, sources
from kijun.explain.definitions import definition, flags, notes, source_of, table_link, users, written_at
from kijun.explain.document import (
    Block,
    Document,
    Entry,
    Grid,
    GridRow,
    Heading,
    Inline,
    Line,
    Paragraph,
    Span,
    anchor_of,
    separated,
    text_of,
)
from kijun.explain.expand import expanded
from kijun.explain.maths import bare, plain
from kijun.explain.outline import sections
from kijun.explain.provenance import provenance, subtitle
from kijun.explain.typeset import SIGNS, Typesetter, unit_text
from kijun.explain.words import Phrases
from kijun.explain.writers.latex import tex
from kijun.language.errors import Problem, UnknownName, did_you_mean
from kijun.language.model import Check, Input, Item, Rule, Table, say
from kijun.language.tree import Node

if TYPE_CHECKING:
    from kijun.evaluate.compiled import Compiled


def find(typeset: Typesetter, name: str) -> Item:
    """By its name, or else by the symbol that a report prints for it."""
    program = typeset.program
    if item := program.items.get(name) or program.items.get(f"check:{name}"):
        return item
    if named := [key for key in program.outputs if program.items[key].name == name]:
        return program.items[named[0]]
    signed = (item for item in program.items.values() if not isinstance(item, Check))
    meant = [item for item in signed if _typed(name) in (_typed(item.name), _typed(plain(typeset.symbol(item))))]
    if len(meant) == 1:
        return meant[0]
    names = [key.removeprefix("check:") for key in program.items]
    hint = f"name one of {', '.join(item.key for item in meant)}" if meant else did_you_mean(name, names)
    hint = hint or f"`kijun show {program.id}` lists them"
    raise UnknownName(Problem(f"{program.id} has no rule, input, table or check named {name}", hint=hint))


def _typed(symbol: str) -> str:
    """β₀, β_0 and β0 are one."""
    return re.sub("[_,]", "", unicodedata.normalize("NFKC", symbol))


class Handbook:
    def __init__(self, method: Compiled, rule: str | None, words: Phrases, expand: bool) -> None:
        self.method, self.program, self.words, self.lang = method, method.program, words, words.lang
        self.typeset = Typesetter(self.program, words)
        self.item = None if rule is None else find(self.typeset, rule)
        self.used_by = users(self.program)
        keys = [self.item.key] if self.item else self.program.outputs
        self.expansions = {key: expanded(self.program, key) for key in keys} if expand else {}

    def checks_on(self, item: Item) -> list[Check]:
        """The checks that guard an output, or that read this or anything that it is computed from."""
        program = self.program
        if item.key in program.outputs:
            return [check for check in program.checks if item.key in check.guards]
        basis = program.closure(item.key)
        return [
            check
            for check in program.checks
            if check is not item
            and (item.key in program.uses[check.key] or (check.level == "limit" and self._reads_only(check, basis)))
        ]

    def _reads_only(self, check: Check, basis: set[str]) -> bool:
        """Whether all that the check reads is in `basis`, or a constant."""
        varying = [
            key for key in self.program.uses[check.key] if getattr(self.program.items[key], "form", "") != "value"
        ]
        return bool(varying) and basis.issuperset(varying)

    def document(self) -> Document:
        program = self.program
        blocks = list(self._one(self.item) if self.item else self._whole())
        cited = [self.item, *self.checks_on(self.item)] if self.item else list(program.items.values())
        blocks += provenance(self.method, self.typeset, cited, lambda key: Span(""))
        title = say(program.about.title, self.lang) or program.id
        return Document(title, subtitle(program, self.words), self.lang, blocks, self.words["more"])

    def _whole(self) -> Iterator[Block]:
        program, words = self.program, self.words
        if note := say(program.about.note, self.lang):
            yield Paragraph([note])
        yield from (Heading(words["outputs"], anchor="outputs"), self._listing(program.outputs))
        yield Heading(words["inputs"], anchor="inputs")
        for item in program.inputs:
            yield from map(self._entry, (item, *program.columns(item.key)))
        yield from self._expansion()
        yield Heading(words["rules"], anchor="rules")
        found = sections(program, program.items, self.lang)
        for section in found:
            if len(found) > 1:
                yield Heading(section.title, 2)
            yield from map(self._entry, section.items)
        yield from self._checks(program.checks)

    def _one(self, item: Item) -> Iterator[Block]:
        entry = self._entry(item)
        entry.notes += entry.more[-1:]
        entry.more = []
        yield entry
        if isinstance(item, Table):
            yield from map(self._entry, self.program.columns(item.key))
        yield from self._expansion()
        yield from self._checks(self.checks_on(item))
        for heading, keys in (("uses", self.program.uses.get(item.key)), ("used_by", self.used_by.get(item.key))):
            if keys:
                yield from (Heading(self.words[heading], anchor=heading), self._listing(keys))

    def _checks(self, checks: list[Check]) -> Iterator[Block]:
        if checks:
            yield Heading(self.words["range"], anchor="checks")
            yield from map(self._entry, sorted(checks, key=lambda check: LEVELS.index(check.level)))

    def _expansion(self) -> Iterator[Block]:
        if not self.expansions:
            return
        yield Heading(self.words["expanded"], anchor="expanded")
        kept = {item.key: item for items in self.expansions.values() for item in items[1:]}
        for item in (items[0] for items in self.expansions.values()):
            yield Entry("", item.name, [self.typeset.title(item)], [], self._lines(item))
        if rest := [item for key, item in kept.items() if key not in self.expansions]:
            yield Paragraph([self.words["in_which"]])
            yield from (Entry("", item.key, self._title(item), [], self._lines(item)) for item in rest)

    def _listing(self, keys: tuple[str, ...] | list[str]) -> Grid:
        rows = []
        for item in (self.program.items[key] for key in keys):
            name = Span(item.key.removeprefix("check:"), link=anchor_of(item.key))
            signed = [] if isinstance(item, Check | Table) else [self.typeset.symbol(item)]
            rows.append(GridRow([[name], signed, self._title(item), source_of(self.typeset, item.about)]))
        return Grid([[self.words[word]] for word in ("name", "symbol", "quantity", "source")], "llww", rows)

    def _title(self, item: Item) -> list[Inline]:
        title: list[Inline] = [Span(self.typeset.title(item), "strong")]
        title += [Span(f" [{unit_text(item.unit)}]", "quiet")] if item.unit.terms else []
        title += [Span(f" ({self.words[item.level]})", "quiet")] if isinstance(item, Check) else []
        if item.table:
            title += [Span(f" — {self.words['each']}", "quiet"), table_link(self.typeset, item.table)]
        return title + flags(self.typeset, item)

    def _entry(self, item: Item) -> Entry:
        words, said = self.words, notes(self.typeset, item.about)
        if isinstance(item, Check):
            said += [[f"{words['remedy']}: {say(item.remedy, self.lang)}"]] if item.remedy else []
            said += [[f"{words['guards']}: {', '.join(item.guards)}"]] if item.guards != self.program.outputs else []
        later = [[Span(key.removeprefix("check:"), link=anchor_of(key))] for key in self.used_by.get(item.key, ())]
        more: list[Line] = [[f"{words['used_by']}: ", *separated(later, ", ")]] if later else []
        more.append([f"{words['written_at']}: {written_at(item.about)}"])
        name = item.key.removeprefix("check:")
        return Entry(
            anchor_of(item.key),
            name,
            self._title(item),
            source_of(self.typeset, item.about),
            self._lines(item),
            said,
            more,
        )

    def _lines(self, item: Item) -> list[Line]:
        if not isinstance(item, Input):
            called: list[Line] = []
            if isinstance(item, Rule) and item.form == "call":
                called = [[Span(self.words["calls"].format(item.callee), "quiet")]]
            return definition(self.typeset, item) + called
        words, typeset = self.words, self.typeset
        said = [f"{SIGNS.get(sign, sign)} {plain(typeset.value(item, bound))}" for sign, bound in item.bounds]
        if item.type == "choice":
            titles = ((option, say(title, self.lang)) for option, title in item.options.items())
            said.append(" | ".join(key if title in ("", key) else f"{key} ({title})" for key, title in titles))
        elif item.type != "number" or item.integer:
            said.append("true | false" if item.type == "boolean" else words["whole" if item.integer else "text"])
        if item.default is not None:
            shown = plain(typeset.value(item, item.default)) if item.type == "number" else str(item.default)
            said.append(f"{words['default']} {shown.lower() if item.type == 'boolean' else shown}")
        said += [words["optional"]] * item.optional + [words["reading"].lower()] * item.reading
        return [[self.typeset.symbol(item), ": " * bool(said), "; ".join(said)]]

    def data(self) -> Data:
        program = self.program
        found: Data = {"format": 1, "method": program.id, "edition": program.edition or None}
        found |= {"title": say(program.about.title, self.lang), "fingerprint": self.method.fingerprint}
        if self.item:
            found |= {"rule": self._data(self.item), "checks": list(map(self._data, self.checks_on(self.item)))}
        else:
            steps = [item for section in sections(program, program.items, self.lang) for item in section.items]
            found |= {"note": say(program.about.note, self.lang) or None, "outputs": list(program.outputs)}
            for name, items in (("inputs", program.inputs), ("rules", steps), ("checks", program.checks)):
                found[name] = list(map(self._data, items))
        if self.expansions:
            found["expanded"] = {key: list(map(self._data, items)) for key, items in self.expansions.items()}
        return {**found, "sources": sources(program, self.lang)}

    def _data(self, item: Item) -> Data:
        def formula(node: Node | None) -> Any:
            maths = node and bare(self.typeset(node, item.options))
            return maths and {"text": plain(maths), "latex": tex(maths)}

        found = described(self.typeset, item)
        found["definition"] = [text_of(line) for line in self._lines(item)]
        found |= {"uses": list(self.program.uses.get(item.key, ())), "used_by": self.used_by.get(item.key, [])}
        if isinstance(item, Rule):
            found["cases"] = [
                {
                    "when": formula(case.when),
                    "formula": formula(case.formula),
                    "title": say(case.title, self.lang) or None,
                }
                for case in item.cases
            ]
            found |= {"cap": formula(item.cap), "floor": formula(item.floor)}
        elif isinstance(item, Check):
            found |= {"level": item.level, "require": formula(item.require), "when": formula(item.when)}
            found |= {"guards": list(item.guards), "remedy": say(item.remedy, self.lang) or None}
        elif isinstance(item, Input):
            found |= {"default": item.default, "optional": item.optional, "reading": item.reading}
            found |= {"options": list(item.options), "bounds": dict(item.bounds)}
        elif isinstance(item, Table):
            found["columns"] = list(map(self._data, self.program.columns(item.key)))
        return found
