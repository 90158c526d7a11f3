"""The end of every document: its sources, their errata, and which rules exactly were used."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from kijun.explain.definitions import notes
from kijun.explain.document import Block, Bullets, Entry, Heading, Inline, Line, Span, separated
from kijun.explain.typeset import Typesetter
from kijun.explain.words import Phrases
from kijun.language.model import Document, Item, Program, say
from kijun.language.version import VERSION

if TYPE_CHECKING:
    from kijun.evaluate.compiled import Compiled


def subtitle(program: Program | Document, words: Phrases) -> str:
    return program.id + (f" ({words['edition'].format(program.edition)})" if program.edition else "")


def provenance(
    method: Compiled, typeset: Typesetter, items: Sequence[Item], reference: Callable[[str], Span]
) -> Iterator[Block]:
    program, words, lang = method.program, typeset.words, typeset.lang
    cited = {cite.source for item in items for cite in item.about.cites}
    found: list[Block] = []
    for key, source in program.sources.items():
        if key in cited:
            found.append(Entry(f"source-{key}", f"[{key}]", [say(source.title, lang)], [], [], notes(typeset, source)))
    errata: dict[str, list[Line]] = {say(text, lang): [] for file in program.documents for text in file.about.errata}
    for item in items:
        for text in item.about.errata:
            number = reference(item.key)
            named: list[Inline] = [typeset.title(item), " ", number] if number.text else [typeset.title(item)]
            errata.setdefault(say(text, lang), []).append(named)
    if errata:
        lines = [
            separated(([Span(words["erratum"], "warn")], separated(of, ", "), [text]), ": ")
            for text, of in errata.items()
        ]
        found.append(Bullets(lines))
    if found:
        yield from (Heading(words["sources"], anchor="sources"), *found)
    yield Heading(words["rules_used"], anchor="rules-used")
    yield Bullets(
        [
            [f"{words['method']}: {subtitle(program, words)}"],
            [f"{words['rule_files']}: ", ", ".join(subtitle(file, words) for file in program.documents)],
            [f"{words['fingerprint']}: {method.fingerprint}"],
            [f"{words['engine']}: Kijun {VERSION}"],
        ]
    )
