"""Finds the template that an English message was made from, and fills its translation with the same values.

The templates are in ja.yaml, which describes their slots. Since this works on the finished text, no place that makes a
message needs to know the language, and a message that isn't found is still shown whole, in English.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from string import Formatter

import yaml

_MOST_STEPS = 20_000
_QUOTED = re.compile(r"""(?<![\w'"])('(?:[^'\\]|\\.){0,400}'|"(?:[^"\\]|\\.){0,400}")(?!\w)""", re.ASCII)
_JOINTS = re.compile(", | or | and ")
_WIDE = "[\u3000-\u9fff\uff00-\uffef]"
_COUNT = re.compile("[0-9,]+")
_LINE = re.compile(r"\S.*")

Span = tuple[int, int]
Reading = tuple[int, int, str]
"""How many English letters were recognised, minus the number of templates used, and the translation."""


@dataclass(frozen=True)
class _Template:
    literals: tuple[str, ...]
    """The English before, between and after the slots."""
    slots: tuple[str, ...]
    translation: str

    @property
    def letters(self) -> int:
        """How much of a text it explains. Punctuation between slots explains nothing by itself."""
        english = "".join(self.literals).replace(" ", "")
        return len(english) if not self.slots or any(map(str.isalpha, english)) else 0

    @property
    def is_joint(self) -> bool:
        """Whether it is like "{0} to {1}", which fits many sentences that weren't made from it."""
        return "subject" not in self.slots and bool(re.fullmatch(r"\|,? [a-z]+ \|", "|".join(self.literals)))


@cache
def _templates(lang: str) -> list[tuple[str, _Template]]:
    """Each with its longest literal, which rules most of them out at once."""
    found, loader = [], getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    sections = yaml.load(Path(__file__).with_name(f"{lang}.yaml").read_bytes(), loader)
    for english, translation in (entry for section in sections.values() for entry in section.items()):
        if translation:
            literals, slots = [""], []
            for literal, slot, _, _ in Formatter().parse("{subject} " * ("{subject" in translation) + english):
                literals[-1] += literal
                if slot is not None:
                    literals.append("")
                    slots.append(slot)
            found.append((max(literals, key=len), _Template(tuple(literals), tuple(slots), translation)))
    return found


@lru_cache(maxsize=4096)
def translate(text: str, lang: str, typed: tuple[str, ...] = ()) -> str:
    if "\n" in text and not any("\n" in anchor and anchor in text for anchor, _ in _templates(lang)):
        return _LINE.sub(lambda line: translate(line[0], lang, typed), text)
    return _Reader(text, lang, typed).read((0, len(text)))[2]


class _Reader:
    """Of the ways to read one text, it takes that which explains the most of it with the fewest templates."""

    def __init__(self, text: str, lang: str, typed: tuple[str, ...]) -> None:
        self.text, self.typed, self.steps = text, typed, _MOST_STEPS
        self.templates = [template for anchor, template in _templates(lang) if anchor in text]
        self.readings: dict[Span, Reading] = {}
        # A user's text may look like a message, so no slot starts or ends inside it.
        own = (found for part in typed if " " in part.strip() for found in re.finditer(re.escape(part), text))
        self.within = {at for found in (*_QUOTED.finditer(text), *own) for at in range(found.start() + 1, found.end())}

    def read(self, span: Span) -> Reading:
        if span not in self.readings:
            best = self.readings[span] = (0, 0, self.text[slice(*span)])
            for template in self.templates:
                first, last = template.literals[0], template.literals[-1]
                if self.text.startswith(first, *span) and self.text.endswith(last, *span):
                    for spans in self.slots(template.literals, span[0] + len(first), span[1]):
                        reading = self.filled(template, dict(zip(template.slots, spans, strict=True)))
                        is_chance = span == (0, len(self.text)) and template.is_joint and reading[0] == template.letters
                        best = reading if reading[:2] > best[:2] and not is_chance else best
            self.readings[span] = best
        return self.readings[span]

    def slots(self, literals: tuple[str, ...], start: int, end: int) -> Iterator[tuple[Span, ...]]:
        """Each way to find the literals after the first, which ends at `start`."""
        if len(literals) == 1:
            yield from [()] * (start == end)
            return
        before, literal = literals[:2]
        if start in self.within and not before.endswith(("'", '"')):
            return
        at = self.text.find(literal, start if len(literals) > 2 else max(start, end - len(literal)), end)
        while at >= 0 and self.steps > 0:
            self.steps -= 1
            if at not in self.within or literal.startswith(("'", '"')):
                yield from (((start, at), *rest) for rest in self.slots(literals[1:], at + len(literal), end))
            at = self.text.find(literal, at + 1, end)

    def filled(self, template: _Template, spans: dict[str, Span]) -> Reading:
        parts = [(template.letters, -1, "")]
        for literal, slot, kind, _ in Formatter().parse(template.translation):
            parts.append((0, 0, literal))
            if slot is not None:
                if kind == "count" and not _COUNT.fullmatch(self.text, *spans[slot]):
                    return -1, 0, ""
                parts.append(self.value(spans[slot], "text" if slot == "subject" else kind or ""))
        return _joined(parts)

    def value(self, span: Span, kind: str) -> Reading:
        text = self.text[slice(*span)]
        if kind == "list":
            return self.listed(span)
        # A lone word may be a name.
        return (
            self.read(span)
            if kind == "word" or (kind == "text" and " " in text and text not in self.typed)
            else (0, 0, text)
        )

    def listed(self, span: Span) -> Reading:
        joints = (joint for joint in _JOINTS.finditer(self.text, *span) if joint.start() not in self.within)
        cuts = [span[0], *(at for joint in joints for at in joint.span()), span[1]]
        return _joined([self.value(piece, "text") for piece in pairwise(cuts)])


def _joined(parts: list[Reading]) -> Reading:
    """A template has spaces around a slot, which are dropped where Japanese fills it."""
    text = ""
    for _, _, piece in parts:
        if re.fullmatch(f"{_WIDE} {_WIDE}", text[-2:] + piece[:1]):
            text = text[:-1]
        text += piece[1:] if re.fullmatch(f"{_WIDE} {_WIDE}", text[-1:] + piece[:2]) else piece
    return sum(part[0] for part in parts), sum(part[1] for part in parts), text
