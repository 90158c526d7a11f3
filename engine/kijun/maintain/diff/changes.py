"""A change, as it is reported."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from kijun.language.errors import Place


@dataclass(frozen=True)
class Change:
    """`old` or `new` is None for what only one side has. A change to a shared part is one change."""

    name: str
    kind: str
    old: str | None
    new: str | None
    place: Place | None
    where: str = ""
    """The case, row or key within the item."""
    reaches: dict[str, dict[str, list[str]]] = field(default_factory=dict, compare=False)
    """By method: the `outputs` and `checks` that rest on it."""

    def to_dict(self) -> dict[str, Any]:
        place = self.place
        return {
            "name": self.name,
            "kind": self.kind,
            "where": self.where or None,
            "old": self.old,
            "new": self.new,
            "file": place and place.file,
            "line": place and place.line,
            "column": place and place.column,
            "reaches": [{"method": method, **reached} for method, reached in self.reaches.items()],
        }


def as_written(value: Any) -> str:
    """A piece of YAML on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {as_written(part)}" for key, part in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(as_written, value)) + "]"
    return " ".join(str(value).split())
