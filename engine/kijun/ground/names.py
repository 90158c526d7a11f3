"""The class of a soil from its name, by the grammar in `rules/ground/soil-names.yaml`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import pairwise

from kijun.ground.conventions import Remarks, conventions
from kijun.ground.model import CLASSES, span

_BRACKETED = re.compile(r"[(\[【〔<]([^()\[\]【】〔〕<>]*)(?:[)\]】〕>]|$)")
_JAPANESE = re.compile(r"[\u3040-\u30ff\u4e00-\u9fff]")
_SPACED_OUT = re.compile(r"(?<!\S\S) (?!\S\S)")
_LONGEST_NAME = 1000
_SOILS_ALONE = (["gravel"], ["sand"], ["clay"])


@lru_cache(maxsize=4096)
def soil_kind(name: str) -> str:
    """A class, or why there is none: `organic`, `mixed` or `unknown`."""
    text = " ".join(unicodedata.normalize("NFKC", name[:_LONGEST_NAME]).split())
    return _japanese().kind(text) if _JAPANESE.search(text) else _english().kind(text)


def classify(name: str, top: float, bottom: float, remarks: Remarks) -> str:
    """The class of a layer, with a caution if it is `other`."""
    kind = soil_kind(name)
    remarks.add("soil_class")
    if kind in CLASSES:
        return kind
    remarks.add(f"{kind}_soil", span(top, bottom, name))
    return "other"


def _any_of(words: Iterable[str]) -> str:
    return "(?:" + "|".join(map(re.escape, sorted(words, key=len, reverse=True))) + ")"


def _inverted(table: dict[str, list[str]]) -> dict[str, str]:
    return {word: key for key, words in table.items() for word in words}


def _common_kind(kinds: set[str]) -> str:
    if len(kinds) == 1:
        return next(iter(kinds))
    return "unknown" if not kinds or "unknown" in kinds else "organic" if "organic" in kinds else "mixed"


class _JapaneseGrammar:
    def __init__(self) -> None:
        table = conventions("soil-names")["japanese"]
        self.spellings = _inverted(table["spellings"])
        self.spelling = re.compile(_any_of(self.spellings))
        self.kinds = _inverted(table["soils"])
        self.admixture, self.alternation = table["admixture"], table["alternation"]
        self.soil = re.compile(f"({_any_of(self.kinds)})(?=({_any_of(table['qualifiers'])})?)")
        self.fill = re.compile(f"{_any_of(table['not_fill'])}|({_any_of(table['fill'])})")
        self.origins, self.boulders = tuple(table["origins"]), tuple(table["boulders"])
        self.organic = re.compile(_any_of(table["organic"]))
        self.separator = re.compile(_any_of(table["separators"]))
        self.neutral = re.compile(_any_of([*table["neutral"], *table["qualifiers"]]) + r"|[A-Za-z0-9?]")

    def kind(self, name: str) -> str:
        # Short names are often spaced out to fill a column: 粘 土. Otherwise a space parts two soils.
        kind = self._kind_of_name(_SPACED_OUT.sub("", name))
        return self._kind_of_name(name.replace(" ", "")) if kind == "unknown" else kind

    def _kind_of_name(self, name: str) -> str:
        name = self.spelling.sub(lambda found: self.spellings[found[0]], name)
        if any(self.fill.findall(name)):
            return "fill"
        bracketed = _BRACKETED.findall(name)
        asides = [self._kind_of_phrase(aside) for aside in bracketed]
        phrase = _BRACKETED.sub(" ", name).strip()
        main = self._kind_of_phrase(phrase)
        if "organic" in asides:
            return "organic"
        if phrase.endswith(self.origins) and not self.separator.search(phrase) and asides in _SOILS_ALONE:
            return asides[0]
        if main == "rock" and any(aside.strip() in self.boulders for aside in bracketed):
            return "gravel"
        # 砂(粘土) and 砂(シルト互層) name a second main soil; 砂(シルト混じり) and 玉石(花崗岩) don't.
        if [main] in _SOILS_ALONE and any(
            kind not in (main, "unknown") and (self.alternation in aside or [kind] in _SOILS_ALONE)
            for aside, kind in zip(bracketed, asides, strict=True)
        ):
            return "mixed"
        return _common_kind(set(asides)) if main == "unknown" else main

    def _kind_of_phrase(self, phrase: str) -> str:
        alternates = self.alternation in phrase
        parts = self.separator.split(phrase.replace(self.alternation, " "))
        if not alternates:
            parts = self._without_listed_admixtures(parts)
        return _common_kind({kind for part in parts for kind in self._main_soils(part, alternates)})

    def _without_listed_admixtures(self, parts: list[str]) -> list[str]:
        """Drops the 玉石 of 玉石・シルト混じり砂礫, but not the first part of 礫混じり砂・礫混じり粘土."""
        for index, part in enumerate(parts):
            if self.admixture in part:
                main_follows = any(self._main_soils(later, False) for later in parts[index:])
                return parts[index:] if main_follows else parts
        return parts

    def _main_soils(self, part: str, alternates: bool) -> list[str]:
        before, _, main = part.rpartition(self.admixture)
        if alternates and before:
            # In 砂礫混じり粘土互層 nothing tells where the first soil ends, unless it has an admixture of its own.
            earlier = before.split(self.admixture)[1:]
            leading = [found[0] for text in earlier if len(found := self._unqualified(text)) > 1]
        else:
            leading = []
        if self.organic.search(main) or self._is_organic_past(before):
            return ["organic"]
        soils = list(self.soil.finditer(main))
        if self.neutral.sub("", main[soils[-1].end() :] if soils else main):
            return ["unknown"]
        kinds = self._unqualified(main)
        return leading + kinds if alternates else kinds[-1:]

    def _is_organic_past(self, admixtures: str) -> bool:
        """In 有機質礫混じり粘土 it is the clay that is organic, since coarse grains can't be."""
        found = self.organic.search(admixtures)
        soil = self.soil.match(admixtures, found.end()) if found else None
        return soil is not None and self.kinds[soil[1]] in ("gravel", "sand")

    def _unqualified(self, text: str) -> list[str]:
        return [self.kinds[soil[1]] for soil in self.soil.finditer(text) if not soil[2]]


class _EnglishGrammar:
    def __init__(self) -> None:
        table = conventions("soil-names")["english"]
        self.kinds = _inverted(table["soils"])
        self.soil = re.compile(rf"\b({_any_of(self.kinds)})s?\b(?! {_any_of(table['inclusions'])}s?\b)", re.I | re.A)
        self.fill = re.compile(rf"\b{_any_of(table['fill'])}\b", re.I)
        self.organic = re.compile(rf"\b({_any_of(table['slight'])}[ -])?{_any_of(table['organic'])}\b", re.I)
        self.clause_end = re.compile(rf"\b{_any_of(table['clause_ends'])}\b|[.;](?!\d)", re.I)
        self.joiner = re.compile(rf"(?<![a-z]){_any_of(table['joiners'])}(?![a-z])|/", re.I)
        self.blends = {frozenset(blend["of"]): str(blend["is"]) for blend in table["blends"]}

    def kind(self, description: str) -> str:
        if any(found[0].isupper() for found in self.fill.finditer(description)):
            return "fill"
        text = _BRACKETED.sub(" ", description)
        soils = list(self.soil.finditer(text))
        capitals = [soil for soil in soils if soil[1].isupper()]
        end = self.clause_end.search(text, capitals[0].end() if capitals else 0)
        clause = text[: end.start()] if end else text
        asides = _BRACKETED.findall(description)
        if self.fill.match(text.strip()) or any(map(self.fill.fullmatch, asides)):
            return "fill"
        if not capitals and self.fill.search(clause):
            return "fill"
        main = [soil for soil in capitals or soils if soil.end() <= len(clause)]
        if main and any(not found[1] for found in self.organic.finditer(clause)):
            return "organic"
        joined = [one for one, other in pairwise(main) if self.joiner.search(text[one.end() : other.start()])]
        kinds = {self.kinds[soil[1].lower()] for soil in joined + main[-1:]}
        return self.blends.get(frozenset(kinds)) or _common_kind(kinds)


_japanese = cache(_JapaneseGrammar)
_english = cache(_EnglishGrammar)
