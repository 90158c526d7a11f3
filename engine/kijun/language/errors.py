"""The errors, and the one way they are printed: where, what, and what to do."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from kijun.text import display_width
from kijun.text.speech import translated


@dataclass(frozen=True, slots=True)
class Place:
    """A span within one line of a file. Lines and columns count from 1."""

    file: str
    line: int
    column: int = 1
    length: int = 1
    source: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"

    @property
    def text(self) -> str:
        return self.source[self.column - 1 :][: self.length]


class Suggestion(str):
    """A hint that offers `meant` for `word`. A problem that has it as its hint gains the replacement."""

    word = meant = ""

    @classmethod
    def of(cls, hint: str, word: str, meant: str) -> Suggestion:
        made = cls(hint)
        made.word, made.meant = str(word), str(meant)
        return made

    def applied(self, text: str) -> str | None:
        """The text as it was meant, if the word stands in it once. A unit may touch its number and its power."""
        whole = rf"(?<![^\W\d]){re.escape(self.word)}(?![^\W\d])"
        mended, count = re.subn(whole, lambda _: self.meant, text)
        return mended if count == 1 else None


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault. `note` stands beside the caret; `field` is an input's address, such as `nodes[0].D2`."""

    message: str
    place: Place | None = None
    hint: str = ""
    note: str = ""
    field: str = ""
    replacement: str | None = None
    """The text that mends it when put in the span of `place`, where one is known."""

    def __post_init__(self) -> None:
        if isinstance(self.hint, Suggestion) and self.place and self.replacement is None:
            object.__setattr__(self, "replacement", self.hint.applied(self.place.text))

    def __str__(self) -> str:
        return self.printed()

    def printed(self, prefix: str = "") -> str:
        message, note, hint = self.said()
        lines = [f"{self.place}: {prefix}{message}" if self.place else prefix + message]
        if self.place and self.place.source.strip():
            lines += _excerpt(self.place, note)
        elif note:
            lines.append(f"  {note}")
        if hint:
            lines.append(f"  {translated('hint')}: {hint}")
        return "\n".join(lines)

    def said(self) -> tuple[str, ...]:
        """The message, the note and the hint, in the language being spoken."""
        at = self.place
        typed = (self.field, at.file, at.text) if at else (self.field,)
        return tuple(translated(text, *typed) for text in (self.message, self.note, self.hint))

    def to_dict(self) -> dict[str, Any]:
        place, (message, note, hint) = self.place, self.said()
        return {
            "message": f"{message}: {note}" if note else message,
            "file": place.file if place else None,
            "line": place.line if place else None,
            "column": place.column if place else None,
            "field": self.field or None,
            "hint": hint or None,
        }


class KijunError(Exception):
    """The base of every error. `problems` holds each fault found."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(dict.fromkeys(Problem(p) if isinstance(p, str) else p for p in problems))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class RuleError(KijunError):
    """A rule file is faulty. `file` and `line` are those of the first fault."""

    @property
    def file(self) -> str | None:
        return next((p.place.file for p in self.problems if p.place), None)

    @property
    def line(self) -> int | None:
        return next((p.place.line for p in self.problems if p.place), None)


class InputError(KijunError):
    """An input, a case file or a data file is faulty."""


class UnknownName(InputError, KeyError):
    """A method, rule or output that doesn't exist was looked up."""


class OutOfRange(KijunError):
    """A value is withheld, because the method doesn't apply to these inputs."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A hint naming the nearest known word, or nothing."""
    by_folded = {name.casefold(): name for name in known}
    near = difflib.get_close_matches(word.casefold()[:100], by_folded, n=1)
    return one_of(word, [by_folded[name] for name in near])


def one_of(word: str, meant: Sequence[str]) -> str:
    """A hint naming what may have been meant, or nothing."""
    hint = f"did you mean {' or '.join(meant)}?" if meant else ""
    return Suggestion.of(hint, word, meant[0]) if len(meant) == 1 else hint


def with_hint(hint: str, text: str) -> str:
    """`text`, which rewords or adds to `hint`, with the correction that the hint knows."""
    return Suggestion.of(text, hint.word, hint.meant) if isinstance(hint, Suggestion) else text


def _excerpt(place: Place, note: str) -> list[str]:
    source = place.source.replace("\t", " ").rstrip()
    at = place.column - 1
    start = max(min(len(source) - len(source.lstrip()), at), at - 100)
    shown = "".join(c if c.isprintable() else " " for c in source[start : start + 200])
    before, marked = shown[: at - start], shown[at - start : at - start + place.length]
    caret = " " * display_width(before) + "^" * max(1, display_width(marked))
    return [f"    {shown}", f"    {caret} {note}".rstrip()]
