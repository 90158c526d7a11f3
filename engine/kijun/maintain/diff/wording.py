"""The changes that alter no result: words, citations, examples, figures, and formulas that were only rewritten."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

from kijun.language.errors import Place
from kijun.language.model import Document, Program, Rule
from kijun.maintain.diff.changes import Change, as_written
from kijun.maintain.diff.meaning import definition, lone_change, summary
from kijun.maintain.review import is_called
from kijun.parse.fields import place_of

_CITATION = ("cite", "basis")
_WORDS = (*_CITATION, "title", "note", "symbol", "why", "errata", "reason", "reading", "message", "remedy", "label")
_SHOWN = ("digits", "decimals", "demand")
_OF_ITEM = (*_WORDS, *_SHOWN, "jump", "waive", "refuse", "absent")


def of_items(old: Program, new: Program, changed: Collection[str]) -> Iterator[Change]:
    for key, item in new.items.items():
        if is_called(item, new):
            continue
        if key not in old.items:
            yield from (
                [lone_change(item, "added", summary(item))] if isinstance(item, Rule) and key not in changed else ()
            )
            continue
        was = old.items[key]
        before, after = _words(was.about.written), _words(item.about.written)
        if was.about.reason or item.about.reason:
            before, after = _inheriting(before, after, ("title", "symbol"))
        yield from _differences(item.name, before, after, item.about.place, both_only=key in changed)
        if key not in changed and definition(was) != definition(item):
            found = _differences(item.name, definition(was), definition(item), item.about.place)
            yield from (replace(change, kind="rewritten") for change in found)
        elif key not in changed and key in new.outputs and was.unit.text != item.unit.text:
            yield Change(item.name, "rewritten", was.unit.text, item.unit.text, item.about.place, "shown in")
    for key, item in old.items.items():
        if key not in new.items and key not in changed and isinstance(item, Rule) and not is_called(item, old):
            yield lone_change(item, "removed", summary(item))


def of_documents(old: Document, new: Document) -> Iterator[Change]:
    before, after = (_front(document.about.written) for document in (old, new))
    if bool(old.extends) != bool(new.extends):
        before, after = _inheriting(before, after, {*before, *after})
    for side, other in ((before, after), (after, before)):  # an example that came or went is only named
        if lone := [key for key in side if key.startswith("example ") and key not in other]:
            side["examples"] = "; ".join(side.pop(key)["name"] for key in lone)
    return _differences(new.id, before, after, new.about.place)


def _inheriting(
    before: dict[str, Any], after: dict[str, Any], keys: Collection[str]
) -> tuple[dict[str, Any], dict[str, Any]]:
    """What an overlay doesn't restate of its base is not thereby removed."""
    lone = (before.keys() ^ after.keys()).intersection(keys)
    return {k: v for k, v in before.items() if k not in lone}, {k: v for k, v in after.items() if k not in lone}


def _words(written: Mapping[str, Any]) -> dict[str, Any]:
    found = {key: written[key] for key in _OF_ITEM if key in written}
    for noun, key in (("case", "cases"), ("part", "rows")):
        for index, part in enumerate(written.get(key, ()), 1):
            found |= {f"{noun} {index} {name}": text for name, text in _words(part).items()}
    if isinstance(written.get("options"), dict):
        found |= {f"option {option}": title for option, title in written["options"].items()}
    return found


def _front(written: Mapping[str, Any]) -> dict[str, Any]:
    found = {
        key: written[key]
        for key in ("id", "edition", *_WORDS, "figure", "report", "not_checked", "takes_no_load")
        if key in written
    }
    found |= {f"call {key}": _words(call) for key, call in written.get("calls", {}).items()}
    found |= {f"source {key}": source for key, source in written.get("sources", {}).items()}
    return found | {f"example {example['name']}": example for example in written.get("examples", ())}


def _differences(
    name: str, before: Mapping[str, Any], after: Mapping[str, Any], place: Place | None, both_only: bool = False
) -> Iterator[Change]:
    """`both_only` passes over the words of a case that came or went."""
    for key in {**before, **after}:
        was, now = before.get(key), after.get(key)
        if both_only and None in (was, now) and " " in key:
            continue
        if isinstance(was, dict) and isinstance(now, dict):
            differing = [part for part in {**was, **now} if was.get(part) != now.get(part)]
            was, now = ({part: side[part] for part in differing if part in side} for side in (was, now))
        texts = [None if side is None else as_written(side) for side in (was, now)]
        if texts[0] != texts[1]:
            word = key.partition(" ")[0].replace("examples", "example")
            kind = (
                "citation" if word in (*_CITATION, "source") else word if word in ("example", "figure") else "wording"
            )
            yield Change(name, kind, texts[0], texts[1], place_of(after.get(key)) or place, str(key))
