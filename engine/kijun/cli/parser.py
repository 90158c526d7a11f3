"""The parser of arguments, whose help and errors are in the language that `--lang` asks for."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NoReturn

from kijun.text.speech import LANGUAGES, language, translated


def language_asked(arguments: Sequence[str]) -> str:
    """Needed before the arguments are parsed, since they may be wrong."""
    words = [part for word in arguments for part in (word.split("=", 1) if word.startswith("--lang=") else [word])]
    return dict(pairwise(words)).get("--lang", "en")


def _usage_translated(text: str) -> str:
    """Done last, since argparse cuts the English word off by its length."""
    return text.replace("usage: ", translated("usage: "), 1)


class _Formatter(argparse.RawDescriptionHelpFormatter):
    def add_text(self, text: str | None) -> None:
        super().add_text(text and translated(text))

    def start_section(self, heading: str | None) -> None:
        is_flags = heading == "options" and language() != "en"  # alone, the word means those of a choice
        super().start_section(heading and translated("optional arguments" if is_flags else heading))

    def _get_help_string(self, action: argparse.Action) -> str:
        return translated(action.help or "")


class Parser(argparse.ArgumentParser):
    def __init__(self, prog: str, **options: Any) -> None:
        super().__init__(prog, formatter_class=_Formatter, **options)

    def add_lang_option(self) -> None:
        self.add_argument("--lang", choices=LANGUAGES, default="en", help="of titles and messages; default: en")

    def format_help(self) -> str:
        return _usage_translated(super().format_help())

    def error(self, message: str) -> NoReturn:
        usage = _usage_translated(self.format_usage())
        self.exit(2, f"{usage}{self.prog}: {translated('error')}: {translated(message)}\n")
