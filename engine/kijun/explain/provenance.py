"""The end of every document: its sources, their errata, and which rules exactly were used."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from kijun.explain.definitions import notes, source_name
from kijun.explain.document import Block, Bullets, Entry, Heading, Inline, Line, Paragraph, Span, separated
from kijun.explain.typeset import Typesetter
from kijun.explain.words import Phrases
from kijun.language.model import About, Check, Document, Item, Program, say
from kijun.language.version import VERSION

if TYPE_CHECKING:
    from kijun.evaluate.compiled import Compiled


def subtitle(program: Program | Document, words: Phrases) -> str:
    return program.id + (f" ({words['edition'].format(program.edition)})" if program.edition else "")


def _cited(program: Program, items: Sequence[Item]) -> dict[str, About]:
    """With the works through which any of them is known."""
    keys = {cite.source for item in items for cite in item.about.cites} & program.sources.keys()
    keys |= {say(work) for key in keys for work in program.sources[key].via}
    return {key: source for key, source in program.sources.items() if key in keys}


def second_hand(typeset: Typesetter, items: Sequence[Item]) -> Iterator[str]:
    sources, lang, words = typeset.program.sources, typeset.lang, typeset.words
    for source in _cited(typeset.program, items).values():
        if works := [say(sources[say(work)].title if say(work) in sources else work, lang) for work in source.via]:
            yield words["via"].format(say(source.title, lang), words["comma"].join(works))


def provenance_in_brief(method: Compiled, words: Phrases) -> Paragraph:
    said = f"{subtitle(method.program, words)} · Kijun {VERSION}"
    return Paragraph([f"{said} · {words['hash']}: {method.fingerprint}"], quiet=True, apart=True)


def provenance(
    method: Compiled, typeset: Typesetter, items: Sequence[Item], reference: Callable[[str], Span], brief: bool = False
) -> Iterator[Block]:
    program, words, lang = method.program, typeset.words, typeset.lang
    found: list[Block] = []
    for key, source in _cited(program, items).items():
        title: Line = [say(source.title, lang), *([Span(f" ({words['not_seen']})", "warn")] if source.via else [])]
        said = notes(typeset, source)
        if brief:
            title, said = separated([title, *said], words["stop"]), []
        found.append(Entry(f"source-{key}", f"[{source_name(typeset, key)}]", title, [], [], said))
    errata: dict[str, list[Line]] = {say(text, lang): [] for file in program.documents for text in file.about.errata}
    for item in items:
        for text in item.about.errata:
            number = reference(item.key)
            named: list[Inline] = [typeset.title(item), " ", number] if number.text else [typeset.title(item)]
            errata.setdefault(say(text, lang), []).append([] if brief and isinstance(item, Check) else named)
    if errata:
        lines = [
            separated(([Span(words["erratum"], "warn")], separated(of, ", "), [text]), ": ")
            for text, of in errata.items()
        ]
        found.append(Bullets(lines, small=brief))
    if found:
        yield from (Heading(words["sources"], anchor="sources"), *found)
    if brief:
        yield provenance_in_brief(method, words)
        return
    # An id is English, so a Japanese report gives a file's title.
    files = (file.about.title.get(lang, "") * (lang != "en") or subtitle(file, words) for file in program.documents)
    yield Heading(words["rules_used"], anchor="rules-used")
    yield Bullets(
        [
            [f"{words['method']}: {subtitle(program, words)}"],
            [f"{words['rule_files']}: ", ", ".join(files)],
            [f"{words['fingerprint']}: {method.fingerprint}"],
            [f"{words['engine']}: Kijun {VERSION}"],
        ]
    )
