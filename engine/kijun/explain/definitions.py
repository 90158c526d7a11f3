"""What is said of an item whatever the inputs: its cases, bounds, source and notes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from pathlib import PurePath
from string import ascii_lowercase

from kijun.explain.document import Inline, Line, Span, anchor_of, separated, table_anchor
from kijun.explain.maths import RELATION, Run, Token, bare
from kijun.explain.typeset import Typesetter, unit_text
from kijun.explain.words import clause_in_japanese
from kijun.language import tree
from kijun.language.model import About, Check, Column, Item, Program, Rule, Table, say


def letter(index: int) -> str:
    return ascii_lowercase[index] if index < len(ascii_lowercase) else f"#{index + 1}"


def source_name(typeset: Typesetter, key: str) -> str:
    """Its key; but in Japanese a key that is an English word gives way to a number."""
    sources = typeset.program.sources
    if typeset.lang == "en" or key not in sources:
        return key
    numbered = typeset.words["work"].format(list(sources).index(key) + 1)
    return sources[key].in_japanese.get(key) or (numbered if re.search("[a-z]{3}", key) else key)


def source_of(typeset: Typesetter, about: About) -> list[Inline]:
    cites: list[Line] = []
    for cite in about.cites:
        source = typeset.program.sources.get(cite.source, About())
        clause = cite.clause if typeset.lang == "en" else clause_in_japanese(cite.clause, source.in_japanese)
        named = Span(f"{source_name(typeset, cite.source)} {clause}".strip(), link=f"source-{cite.source}")
        cites.append([named, Span(f" ({typeset.words['not_seen']})", "warn")] if source.via else [named])
    return separated(cites, "; ")


def is_replaced(program: Program, item: Item) -> bool:
    return "reason" in item.about.written and item.key not in program.report.restated


def flags(typeset: Typesetter, item: Item) -> list[Inline]:
    """Marks for what the sources don't print."""
    words = [item.about.basis] * (item.about.basis != "printed") + ["replaced"] * is_replaced(typeset.program, item)
    return [part for word in words for part in (" ", Span(f"({typeset.words[word]})", "warn"))]


def notes(typeset: Typesetter, about: About) -> list[Line]:
    texts = [
        ("reason", about.reason),
        ("why", about.why),
        ("note", about.note),
        *(("erratum", e) for e in about.errata),
    ]
    return [[f"{typeset.words[word]}: {say(text, typeset.lang)}"] for word, text in texts if text]


def written_at(about: About) -> str:
    """The folder, file and line, which is the same on every machine."""
    return f"{'/'.join(PurePath(about.place.file).parts[-2:]).lstrip('/')}:{about.place.line}" if about.place else ""


def users(program: Program) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for key in program.items:
        for used in program.uses.get(key, ()):
            found.setdefault(used, []).append(key)
    return found


def definition(
    typeset: Typesetter, item: Item, only: Iterable[int] | None = None, letters: Mapping[int, str] | None = None
) -> list[Line]:
    """The formulas of a rule, column, table or check; `only` picks cases or parts."""
    if isinstance(item, Rule) and item.equation:
        said: Line = [typeset.symbol(item), Span(typeset.words["solves"], "quiet"), typeset(item.equation)]
        return [[*said, *between(typeset, item)], *filter(None, [bounds(typeset, item)])]
    if isinstance(item, Rule):
        indexes = range(len(item.cases)) if only is None else sorted(only)
        lines = [_case(typeset, item, index, (letters or {}).get(index, "")) for index in indexes]
        return [*lines, *filter(None, (bounds(typeset, item), empirical(typeset, item)))]
    if isinstance(item, Table):
        return _table(typeset, item)
    if isinstance(item, Check):
        return [[typeset(item.require), *(["  ", typeset.words["only_if"], typeset(item.when)] if item.when else [])]]
    if not isinstance(item, Column):
        return []
    table = typeset.items[item.table or ""]
    assert isinstance(table, Table)
    cells = ((index, cell) for index, cell in enumerate(item.cells) if cell and (only is None or index in only))
    return [
        [Span(f"{_part_name(typeset, table, index)}: ", "quiet"), typeset.defined(item, typeset(cell, item.options))]
        for index, cell in cells
    ]


def _case(typeset: Typesetter, rule: Rule, index: int, mark: str) -> Line:
    case, words = rule.cases[index], typeset.words
    line: list[Inline] = [Span(f"{mark}) ", "quiet")] if mark else []
    if case.formula:
        line.append(typeset.defined(rule, bare(typeset(case.formula, rule.options))))
    else:
        line.append(words["no_value"])
    if case.when:
        line += ["   ", Span(words["if"], "quiet"), typeset(case.when)]
    elif index:
        line += ["   ", Span(words["otherwise"], "quiet")]
    return line + ([Span(f" ({say(case.title, typeset.lang)})", "quiet")] if case.title else [])


def between(typeset: Typesetter, rule: Rule) -> list[Inline]:
    low, high = map(typeset, rule.between)
    sign = Token("operator", "≤")
    return ["   (", Run((low, sign, typeset.symbol(rule), sign, high), RELATION), ")"]


def bounds(typeset: Typesetter, rule: Rule, bit: str = "") -> list[Inline]:
    """The cap and the floor, but for the one that `bit`."""
    limits = (("floor", rule.floor), ("cap", rule.cap))
    named = ([Span(typeset.words[f"within_{w}"], "quiet"), typeset(node)] for w, node in limits if node and w != bit)
    return separated(named, ", ")


def empirical(typeset: Typesetter, rule: Rule) -> list[Inline]:
    if rule.empirical is None:
        return []
    words = typeset.words
    parts = (part for case in rule.cases if case.formula for part in case.formula.walk())
    read = {part.key: part.read_in for part in parts if isinstance(part, tree.Name) and part.read_in}
    lines: list[Line] = [[Span(words["empirical"].format(unit_text(rule.unit) or words["pure"]), "quiet")]]
    for key, unit in read.items():
        said = words["read_in"].format(unit_text(unit) or words["pure"])
        lines.append([typeset.symbol(typeset.items[key]), Span(said, "quiet")])
    return separated(lines, "; ")


def table_link(typeset: Typesetter, key: str) -> Span:
    return Span(
        typeset.table_name(key), link=table_anchor(key) if key in (typeset.table_names or ()) else anchor_of(key)
    )


def _part_name(typeset: Typesetter, table: Table, index: int) -> str:
    part = table.parts[index]
    title = say(part.title, typeset.lang).replace("{}", "…")
    return title or (
        typeset.title(typeset.items[part.source]) if part.source else f"{typeset.words['row']} {index + 1}"
    )


def _table(typeset: Typesetter, table: Table) -> list[Line]:
    words = typeset.words
    lines: list[Line] = []
    if table.is_data:
        return [[words["data_rows"].format(len(table.parts))]]
    if table.source and table.start and table.end:
        lines.append(
            [
                words["cut_from"],
                table_link(typeset, table.source),
                ": ",
                typeset(table.start),
                " … ",
                typeset(table.end),
            ]
        )
    for index, part in enumerate(table.parts):
        each: Line = [words["each"], table_link(typeset, part.source)] if part.source else [words["one_row"]]
        when: Line = [words["only_if"], typeset(part.when)] if part.when else []
        lines.append([Span(f"{_part_name(typeset, table, index)}: ", "quiet"), *separated((each, when), ", ")])
    return lines + ([[words["only_if"], typeset(table.when)]] if table.when else [])
