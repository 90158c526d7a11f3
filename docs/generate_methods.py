"""Writes methods.md, beside this file, from the catalogue."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import kijun
from kijun.language.model import About, Input, Item, Program, Table, say
from kijun.read.documents import read_yaml

PAGE = Path(__file__).with_name("methods.md")
EXAMPLES = PAGE.parents[1] / "examples"
INTRODUCTION = """\
# Methods

This page is generated from `rules/` by `python docs/generate_methods.py`, and a test fails when it is stale.
`kijun show METHOD` adds every formula, with its clause and its evidence.

A broken `limit` withholds the outputs, a failed `verify` gives the verdict NG, and a `caution` only warns. A reading is
a choice of how to read the source. What is inferred or assumed is not printed in the source."""


def page(catalogue: kijun.Catalogue) -> str:
    programs = [catalogue[name].program for name in sorted(catalogue)]
    cases = case_files()
    index = [(f"[`{p.id}`](#{p.id.replace('/', '')})", text(say(p.about.title))) for p in programs]
    sources = {key: source for program in programs for key, source in program.sources.items()}
    blocks = [INTRODUCTION, table(("Method", "Gives"), index)]
    for program in programs:
        blocks += section(program, cases.get(program.id, []))
    blocks += ["## Sources", bullets(f"`{key}`: {described(source)}" for key, source in sorted(sources.items()))]
    return "\n\n".join(blocks) + "\n"


def case_files() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for path in sorted(EXAMPLES.glob("*.yaml")):
        found.setdefault(read_yaml(path).get("method"), []).append(path.name)
    return found


def section(program: Program, cases: list[str]) -> Iterator[str]:
    yield f"## {program.id}"
    yield f"**{text(say(program.about.title))}**. {text(say(program.about.note))}".strip()
    printed = dict.fromkeys(name for e in program.examples if e.origin == "printed" for name in e.expect)
    facts = {
        "Sources": names(program.sources),
        "Printed values reproduced": names(printed) or "none; its examples are calculated separately",
        "Inferred": names(rule.key for rule in program.rules if rule.about.basis == "inferred"),
        "Assumed": names(rule.key for rule in program.rules if rule.about.basis == "assumed"),
        "Case": ", ".join(f"[{name}](../examples/{name})" for name in cases),
    }
    yield bullets(f"{label}: {fact}" for label, fact in facts.items() if fact)
    yield table(("Input", "Takes", "If left out", "Meaning"), input_rows(program))
    outputs = [program.items[name] for name in program.outputs]
    yield table(("Output", "Gives", "Meaning"), [(f"`{o.key}`", kind(o), text(say(o.about.title))) for o in outputs])
    levels = ("limit", "verify", "caution")
    checks = [(level, text(say(c.about.title))) for level in levels for c in program.checks if c.level == level]
    if checks:
        yield table(("Level", "Condition"), checks)
    if errata := list(errata_of(program)):
        yield "Errata in the source:"
        yield bullets(errata)


def errata_of(program: Program) -> Iterator[str]:
    for about in (program.about, *program.sources.values()):
        yield from (text(say(erratum)) for erratum in about.errata)
    bearers: dict[str, list[str]] = {}
    for item in program.items.values():
        for erratum in item.about.errata:
            bearers.setdefault(text(say(erratum)), []).append(item.name)
    yield from (f"{names(keys)}: {erratum}" for erratum, keys in bearers.items())


def input_rows(program: Program) -> Iterator[tuple[str, ...]]:
    for item in program.inputs:
        takes, meaning = kind(item), described(item.about)
        if isinstance(item, Table):
            columns = program.columns(item.key)
            takes = f"rows of {names(column.name for column in columns if not column.optional)}"
            if optional := names(column.name for column in columns if column.optional):
                takes += f"; optional {optional}"
        elif item.reading:
            meaning += f" **Reading:** {text(say(item.about.reason))}"
        yield f"`{item.key}`", takes, when_absent(item), meaning


def when_absent(item: Input | Table) -> str:
    if not isinstance(item, Input) or item.default is None:
        return "optional" if item.optional else "required"
    if item.type == "number":
        return f"{item.default:g} {item.unit.pretty}".strip()
    return f"`{str(item.default).lower() if item.type == 'boolean' else item.default}`"


def kind(item: Item) -> str:
    if item.type == "number":
        return item.unit.pretty or "a number"
    return names(("true", "false") if item.type == "boolean" else item.options) or item.type


def described(about: About) -> str:
    return f"{text(say(about.title))}. {text(say(about.note))}".strip()


def names(keys: Iterable[str]) -> str:
    return ", ".join(f"`{key}`" for key in keys)


def text(words: str) -> str:
    """On one line, and with nothing that Markdown would read as markup."""
    return re.sub(r"[\\`*<\[|$]|(?<!\w)_|_(?!\w)", r"\\\g<0>", " ".join(words.split()))


def bullets(lines: Iterable[str]) -> str:
    return "\n".join(f"- {line}" for line in lines)


def table(headings: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (headings, ("---",) * len(headings), *rows))


if __name__ == "__main__":
    PAGE.write_text(page(kijun.load()), "utf-8", newline="\n")
