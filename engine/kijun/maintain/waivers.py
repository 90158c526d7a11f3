"""`waive`: a mutant or a gap in coverage that a rule file lets stand, with its reason."""

from __future__ import annotations

from collections.abc import Iterator

from kijun.language.errors import Place, Problem
from kijun.language.model import Item, say
from kijun.maintain.diagnostics import Diagnostic
from kijun.maintain.review import Review
from kijun.parse.fields import place_of, words

COVERAGE_LABELS = ("cap", "floor", "fails")


class Waivers:
    """Remembers which waivers were needed."""

    def __init__(self, review: Review) -> None:
        self.review = review
        self.needed: set[Place | None] = set()

    def reason(self, owner: Item, label: str) -> str:
        for written, reason in owner.about.written.get("waive", {}).items():
            if "".join(written.split()) == "".join(label.split()):
                self.needed.add(place_of(written))
                return say(words(reason))
        return ""

    def needless(self, of_coverage: bool) -> Iterator[Diagnostic]:
        for item in (item for document in self.review.documents for item in document.items):
            for written in item.about.written.get("waive", ()):
                if (written in COVERAGE_LABELS or written.startswith("case ")) == of_coverage and place_of(
                    written
                ) not in self.needed:
                    message = f"{item.name} waives `{written}`, but there is no such thing left to waive"
                    yield Diagnostic("warning", "needless-waiver", Problem(message, place_of(written), "remove it"))
