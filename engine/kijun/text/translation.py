"""Finds the template that an English message was made from, and fills its translation with the same values.

The templates are in `catalogues/`, where ja.yaml describes their slots.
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

CATALOGUES = Path(__file__).with_name("catalogues")
_MOST_STEPS = 20_000
_QUOTED = re.compile(r"""(?<![\w'"])('(?:[^'\\]|\\.){0,400}'|"(?:[^"\\]|\\.){0,400}")(?!\w)""", re.ASCII)
_JOINTS = re.compile(", | or | and ")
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
        return sum(map(str.isalpha, "".join(self.literals)))


def entries(name: str) -> dict[str, str | None]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return dict(yaml.load((CATALOGUES / f"{name}.yaml").read_bytes(), loader))


@cache
def _templates(lang: str) -> list[tuple[str, _Template]]:
    """Each with its longest literal, which rules most of them out at once."""
    found = []
    for english, translation in (entries(lang) | entries(f"{lang}-composed")).items():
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
        self.text, self.steps = text, _MOST_STEPS
        self.templates = [template for anchor, template in _templates(lang) if anchor in text]
        self.conjunctions = {t.literals[0]: t.translation for t in self.templates if not t.slots}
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
                        best = reading if reading[:2] > best[:2] else best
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
                parts.append(self.value(spans[slot], kind or ""))
        return _joined(parts)

    def value(self, span: Span, kind: str) -> Reading:
        text = self.text[slice(*span)]
        words = dict(pair.split("=") for pair in kind.split("|") if "=" in pair)
        if text in words:
            return sum(map(str.isalpha, text)), 0, words[text]
        if kind == "list":
            return self.listed(span)
        # A lone word may be a name.
        return self.read(span) if kind and " " in text else (0, 0, text)

    def listed(self, span: Span) -> Reading:
        cuts = [
            at
            for joint in _JOINTS.finditer(self.text, *span)
            if joint.start() not in self.within
            for at in joint.span()
        ]
        parts = [
            (0, 0, self.conjunctions.get(self.text[start:end], ", ")) if index % 2 else self.value((start, end), "t")
            for index, (start, end) in enumerate(pairwise([span[0], *cuts, span[1]]))
        ]
        return _joined(parts)


def _joined(parts: list[Reading]) -> Reading:
    return sum(part[0] for part in parts), sum(part[1] for part in parts), "".join(part[2] for part in parts)
