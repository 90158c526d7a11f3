"""The conventions in `rules/ground/`, and the remarks that report them."""

from __future__ import annotations

from functools import cache
from typing import Any

import yaml

from kijun.language.tables import Remark
from kijun.read.resources import RULES

_MOST_ITEMS = 30


@cache
def conventions(name: str) -> dict[str, Any]:
    """One file's contents, with every scalar as text."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return dict(yaml.load((RULES / "ground" / f"{name}.yaml").read_bytes(), loader))


def drive_number(name: str) -> float:
    return float(conventions("log")["penetration_test"][name])


def mentions(text: str, words: list[str]) -> bool:
    folded = text.casefold()
    return any(word in folded for word in words)


class Remarks:
    """Gathers what was assumed or skipped, one remark for each cause."""

    def __init__(self) -> None:
        self._items: dict[str, dict[str, None]] = {}

    def add(self, code: str, item: str = "") -> None:
        self._items.setdefault(code, {})[item] = None

    def worded(self) -> tuple[Remark, ...]:
        wordings = conventions("remarks")["remarks"]
        order = list(wordings)
        return tuple(self._worded(code, wordings[code]) for code in sorted(self._items, key=order.index))

    def _worded(self, code: str, wording: dict[str, str]) -> Remark:
        items = list(self._items[code])
        listed = "; ".join(items[:_MOST_ITEMS])
        if len(items) > _MOST_ITEMS:
            listed += f"; … (+{len(items) - _MOST_ITEMS})"
        numbers = conventions("log")["penetration_test"] | conventions("laboratory")
        message = {language: wording[language].format(items=listed, **numbers) for language in ("en", "ja")}
        return Remark(code, wording["level"], message)
