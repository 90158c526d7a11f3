"""One module a format, each with `write(document)`."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from kijun.language.errors import InputError, Problem


def needed(module: str, format: str) -> Any:
    """A library of the `report` extra."""
    try:
        return import_module(module)
    except ImportError:
        hint = "install it with: pip install 'kijun[report]'; or use --format html, which needs nothing"
        raise InputError(Problem(f"a {format} report needs the extra `report`", hint=hint)) from None
