"""A method written out to run without Kijun. Each target is a module with `files(order)`, imported when it is used."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from importlib import import_module
from pathlib import PurePath
from typing import Any, NamedTuple

from kijun.evaluate.compiled import Compiled
from kijun.export.order import Order
from kijun.language.errors import InputError, Problem, did_you_mean
from kijun.text.speech import LANGUAGES


class Target(NamedTuple):
    module: str
    suffixes: tuple[str, ...]
    """Of its main file; the first is the usual one."""


TARGETS = {
    "xlsx": Target("kijun.export.xlsx", (".xlsx",)),
    "js": Target("kijun.export.code.js", (".js", ".mjs")),
    "c": Target("kijun.export.code.c", (".c",)),
    "python": Target("kijun.export.code.python", (".py",)),
}


def export(
    method: Compiled,
    to: str,
    name: str | None = None,
    inputs: Mapping[str, Any] | None = None,
    outputs: Iterable[str] | None = None,
    lang: str = "en",
) -> dict[str, bytes]:
    """The files by name. The main one comes first, and is called `name`, or else after the method."""
    for what, value, known in (("target", to, TARGETS), ("language", lang, LANGUAGES)):
        if not isinstance(value, str) or value not in known:
            hint = did_you_mean(str(value), known) or f"use one of {', '.join(known)}"
            raise InputError(Problem(f"there is no {what} {value}", hint=hint))
    module, suffixes = TARGETS[to]
    if name is None:
        name = "".join(letter if letter.isascii() and letter.isalnum() else "_" for letter in method.id) + suffixes[0]
    elif PurePath(name).suffix.lower() not in suffixes:
        raise InputError(Problem(f"{name} is no name for {to}", hint=f"end it in {' or '.join(suffixes)}"))
    order = Order(method, name, inputs or None, method.evaluator.plan(outputs), lang)
    return dict(import_module(module).files(order))
