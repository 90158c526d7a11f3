"""What is known of the name at the cursor, as Markdown."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from kijun.api.examples import evaluate_example
from kijun.check.link import Draft
from kijun.evaluate.findings import plain_number
from kijun.evaluate.trace import NO_VALUE
from kijun.language.errors import KijunError, Place
from kijun.language.model import About, Check, Input, Item, Rule, Table, say
from kijun.lsp.complete import offers
from kijun.lsp.cursor import cursor_at
from kijun.lsp.faults import read
from kijun.lsp.names import nearby
from kijun.lsp.workspace import File, Snapshot

_DEFINING = {
    *("each", "value", "formula", "cases", "when", "refuse", "absent", "lookup", "interpolate", "equation", "between"),
    *("call", "method", "with", "output", "cap", "floor", "empirical", "angles", "require", "level", "clip", "from"),
    *("to", "min", "max", "above", "below", "default", "optional", "integer"),
}
_MOST_LINES = 24
_MOST_VALUES = 12


def hover(now: Snapshot, file: File, at: Place, lang: str = "en") -> tuple[Place, str] | None:
    index = nearby(now, file)
    if (place := index.at(at)) and place in index.things:
        draft, thing = index.things[place]
        if isinstance(thing, str) and draft.program:
            return place, "\n\n".join(_words(thing, draft.program.sources[thing], lang))
        assert isinstance(thing, Item)
        return place, _described(now, at, draft, thing, lang)
    # In a half-typed line, and for keys, options, units, functions and ids: what completion would offer for the word.
    for pattern in (r"\w+", r"[\w./@%‰°^-]+"):
        for word in re.finditer(pattern, at.source):
            if word.start() < at.column <= word.end() + 1:
                cursor = cursor_at(file, replace(at, column=word.end() + 1))
                offer = next((o for o in offers(now, file, cursor) if o.label == word[0]), None) if cursor else None
                place = replace(at, column=word.start() + 1, length=len(word[0]))
                if offer and offer.item:
                    return place, _described(now, at, now.context(file), offer.item, lang)
                if offer and offer.detail:
                    return (
                        place,
                        f"`{offer.label}`: {offer.detail if offer.kind == 'Property' else _text(offer.detail)}",
                    )
    return None


def _described(now: Snapshot, at: Place, draft: Draft, item: Item, lang: str) -> str:
    file, typed, about = now.files[at.file], draft.typed.get(item.key), item.about
    heading, *remarks = _words(item.name, about, lang)
    kind = "a call" if getattr(item, "form", "") == "calls" else _kind(typed) if typed else "unit not known yet"
    parts = [heading, _text(kind + (f", for each row of {item.table}" if item.table else ""))]
    if lines := list(_definition(about.written))[: _MOST_LINES + 1]:
        shown = "\n".join([*lines[:_MOST_LINES], *(["…"] if lines[_MOST_LINES:] else [])]).replace("```", "'''")
        parts.append(f"```yaml\n{shown}\n```")
    if typed and typed.options:
        titled = (f"{option} ({say(title, lang)})" if title else option for option, title in typed.options.items())
        parts.append(_text(f"Options: {_some(list(titled))}"))
    for cite in about.cites:
        source = draft.program.sources.get(cite.source) if draft.program else None
        title = say(source.title, lang) if source else ""
        parts.append(_text(f"Source: {cite.source} {cite.clause}".strip() + (f" — {title}" if title else "")))
    value = _value(now, at, draft, typed) if typed and draft is now.context(file) else ""
    return "\n\n".join(filter(None, (*parts, *remarks, value)))


def _words(name: str, about: About, lang: str) -> Iterator[str]:
    yield f"**{_text(name)}**" + (f": {_text(say(about.title, lang))}" if about.title else "")
    if about.basis != "printed":
        yield f"This is **{about.basis}**: the source doesn't print it."
    remarks = [("Evidence", about.why), ("Note", about.note), ("Reason", about.reason)]
    for label, words in (*remarks, *(("Erratum", erratum) for erratum in about.errata)):
        yield from [f"{label}: {_text(say(words, lang))}"] if words else ()


def _kind(item: Item) -> str:
    role = "Input" if isinstance(item, Input) else "Rule" if isinstance(item, Rule) else "Column"
    if isinstance(item, Check | Table):
        return type(item).__name__
    if item.type != "number":
        return f"{role}: a {'condition' if item.type == 'boolean' else item.type}"
    return f"{role} in {item.unit.pretty}" if item.unit.terms else f"{role}: a pure number"


def _definition(written: Mapping[str, Any]) -> Iterator[str]:
    for key, value in written.items():
        if key == "cases":
            yield "cases:"
            yield from (f"  - {_flat({k: v for k, v in case.items() if k != 'title'})}" for case in value)
        elif key in ("lookup", "interpolate"):
            yield f"{key}:"
            for name, part in value.items():
                is_rows = name in ("rows", "points")
                yield f"  {name}: {'' if is_rows else _flat(part)}".rstrip()
                yield from (f"    - {_flat(row)}" for row in (part if is_rows else ()))
        elif key in _DEFINING:
            yield f"{key}: {_flat(value)}"


def _flat(node: Any) -> str:
    if isinstance(node, dict):
        return f"{{{', '.join(f'{key}: {_flat(value)}' for key, value in node.items())}}}"
    return f"[{', '.join(map(_flat, node))}]" if isinstance(node, list) else " ".join(str(node).split())


def _value(now: Snapshot, at: Place, draft: Draft, item: Item) -> str:
    """None is shown while the method has a fault, since an older one would mislead."""
    file, program = now.files[at.file], draft.program
    if program is None or draft.problems or (file.kind == "rule" and file.lenient is not file):
        return ""
    with suppress(KijunError):
        if file.kind == "case":
            cursor = cursor_at(file, at)
            within = cursor.path[1:2] if cursor and cursor.path[:1] == ("cases",) else ()
            name = next(map(str, (*within, *file.cases)), None)
            where, result = f"the case “{name}”" if name else "this case", read(now, file, name).evaluate()
        elif program.examples:
            method = now.catalogue(file)["@".join(filter(None, (program.id, program.edition)))]
            owner = "" if program.id == file.id else f" of {program.id}"
            where, result = (
                f"the example “{program.examples[0].name}”{owner}",
                evaluate_example(method, program.examples[0]),
            )
        else:
            return ""
        text = "withheld" if item.key in result.trace.withheld else "no value"
        with suppress(*NO_VALUE):
            text = text if text == "withheld" else _shown(item, result.trace.evaluated(item.key))
        beyond = ", which is outside the method's range" if result.status == "out_of_range" else ""
        return f"In {_text(where)}{beyond}: **{_text(text)}**"
    return ""


def _shown(item: Item, value: Any) -> str:
    def one(value: Any) -> str:
        if value is None:
            return "doesn't apply" if isinstance(item, Check) else "absent"
        if isinstance(item, Table):
            return f"{len(value)} row{'s' * (len(value) != 1)}"
        if isinstance(item, Check):
            return "holds" if value else "fails"
        if item.type == "number":
            return f"{plain_number(value)} {item.unit.pretty}".strip()
        return str(bool(value)).lower() if item.type == "boolean" else str(value)

    return (_some(list(map(one, value))) or "no rows") if item.table else one(value)


def _some(texts: list[str]) -> str:
    return ", ".join(texts[:_MOST_VALUES]) + (f", … ({len(texts)} in all)" if texts[_MOST_VALUES:] else "")


def _text(words: str) -> str:
    """A file's words stay words. An underscore within a name is no markup."""
    return re.sub(r"[\\`*\[\]<>&~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", " ".join(words.split()))
