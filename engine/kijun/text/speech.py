"""The language in which messages are shown. They are made in English, and translated as they are printed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

LANGUAGES = ("en", "ja")
_speech: ContextVar[tuple[str, tuple[str, ...]]] = ContextVar("speech", default=("en", ()))


class Verbatim(str):
    """A text that is never translated, such as a message that a rule's author wrote."""


@contextmanager
def speaking(lang: str, typed: Iterable[str] = ()) -> Iterator[None]:
    """`typed` are texts of the user's that messages may repeat, such as paths. An unknown language is English."""
    token = _speech.set((lang if lang in LANGUAGES else "en", tuple(typed)))
    try:
        yield
    finally:
        _speech.reset(token)


def language() -> str:
    return _speech.get()[0]


def translated(text: str, *typed: str) -> str:
    """An English message in the language being spoken; as it is, where the catalogue doesn't have it."""
    lang, known = _speech.get()
    if lang == "en" or not text or isinstance(text, Verbatim):
        return text
    from kijun.text.translation import translate

    return translate(text, lang, (*known, *typed))
