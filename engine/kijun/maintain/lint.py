"""Warnings that need no proof: what is doubtful, unused, uncited, untranslated or unpinned."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from kijun.language.errors import Place, Problem, Suggestion
from kijun.language.model import About, Check, Document, Input, Item, Rule, Table
from kijun.maintain.diagnostics import Diagnostic
from kijun.maintain.doubts import converted, fitted
from kijun.maintain.review import Review, is_called
from kijun.parse.fields import listed, place_of

_LANGUAGES = {"en": "English", "ja": "Japanese"}
_MOST_LISTED_APART = 3
_TEXTS = ("title", "note", "why", "errata", "reason", "reading", "message", "remedy", "refuse", "absent")


def lint(review: Review) -> Iterator[Diagnostic]:
    yield from _unused(review)
    for slip in (slip for program in review.programs.values() for slip in program.slips):
        message = f"{slip.problem.message} (format 2 refuses this)"
        yield Diagnostic("warning", "unsound", replace(slip.problem, message=message))
    yield from dict.fromkeys(_doubts(review))
    for document in review.documents:
        yield from (_uncited(item) for item in document.items if _needs_citation(item) and not item.about.cites)
        yield from _untranslated(document)
        for name in document.references:
            if (editions := review.catalogue.library.editions.get(name)) and editions[-1].edition:
                newest = editions[-1].reference
                message = f"{name} is named with no edition, so a new one would change this file's results"
                yield _warning("edition", message, place_of(name), Suggestion.of(f"write {newest}", name, newest))


def _warning(code: str, message: str, place: Place | None, hint: str) -> Diagnostic:
    return Diagnostic("warning", code, Problem(message, place, hint))


def _doubts(review: Review) -> Iterator[Diagnostic]:
    for program in review.programs.values():
        unsound = {slip.key for slip in program.slips}
        for item in program.items.values():
            if review.holds(item.about.place) and item.key not in unsound:
                yield from (Diagnostic("warning", "percentage", problem) for problem in fitted(item, program.items))
                yield from (Diagnostic("warning", "conversion", problem) for problem in converted(item))


def _unused(review: Review) -> Iterator[Diagnostic]:
    """An item of a shared part is used if any method uses it."""
    idle: dict[Place | None, Item] = {}
    used: set[Place | None] = set()
    for program in review.programs.values():
        needed = program.computed | program.drawn
        own_checks = [check.key for check in program.checks if not check.via]
        for key, item in program.items.items():
            is_named = isinstance(item, Rule | Table) or (isinstance(item, Input) and not item.table)
            if key in needed or item.type == "text":
                used.add(item.about.place)
            elif is_named and review.holds(item.about.place) and not is_called(item, program):
                idle[item.about.place] = item
        read = {key.partition(".")[0] for key in program.closure(*program.outputs, *own_checks) | program.drawn}
        for item in (item for document in program.documents for item in document.items):
            if isinstance(item, Rule) and item.form == "calls" and review.holds(item.about.place):
                idle[item.about.place] = item
                used |= {item.about.place} if item.key in read else set()
    for place, item in idle.items():
        if place not in used:
            yield _warning("unused", f"no output or check uses {item.name}", place, "use it, or remove it")


def _needs_citation(item: Item) -> bool:
    """An assumption, a firm's replacement and a check that the inputs make sense have no clause to cite."""
    if item.about.basis == "assumed" or item.about.reason:
        return False
    return (isinstance(item, Rule) and not item.callee) or (isinstance(item, Check) and item.level != "error")


def _uncited(item: Item) -> Diagnostic:
    hint = "give its clause under `cite`; or write `basis: assumed` if no source has it"
    return _warning("citation", f"{item.name} cites no source", item.about.place, hint)


def _untranslated(document: Document) -> Iterator[Diagnostic]:
    """A file that gives any text by language should give every text in both."""
    things: list[tuple[str, About]] = [(document.id, document.about), *((i.name, i.about) for i in document.items)]
    texts = [(name, about.place, list(_texts(about.written))) for name, about in things]
    if not any(isinstance(text, dict) for _, _, found in texts for _, text in found):
        return
    for code, language in _LANGUAGES.items():
        lacking = [
            (name, place, keys)
            for name, place, found in texts
            if (keys := dict.fromkeys(f"`{key}`" for key, text in found if code not in _languages(text)))
        ]
        messages = [(f"{name} has no {language} for {', '.join(keys)}", place) for name, place, keys in lacking]
        if len(messages) > _MOST_LISTED_APART:  # or they would bury the other warnings
            messages = [(f"texts of {', '.join(name for name, _, _ in lacking)} have no {language}", lacking[0][1])]
        yield from (_warning("translation", *message, "write each text as {en: …, ja: …}") for message in messages)


def _languages(text: Any) -> set[str]:
    if isinstance(text, dict):
        return set(text)
    return {"ja" if any("\u3040" <= character <= "\u9fff" for character in text) else "en"}


def _texts(written: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    for part in (written, *written.get("cases", ()), *written.get("rows", ())):
        yield from ((key, text) for key in _TEXTS for text in listed(part.get(key)))
    if isinstance(options := written.get("options"), dict):
        yield from (("options", title) for title in options.values())
