"""What goes to a job and what comes back: plain data, since a job may run in another process."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from kijun.api.catalogue import Catalogue
from kijun.language.errors import Problem


@dataclass(frozen=True)
class Call:
    body: bytes = b""
    options: Mapping[str, Any] = field(default_factory=dict)
    """From the path and the query."""


@dataclass(frozen=True)
class Reply:
    body: bytes
    media_type: str = "application/json"
    status: int = 200


Job = Callable[[Catalogue, Call], Reply]


def json_reply(data: Any, status: int = 200) -> Reply:
    text = json.dumps(data, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return Reply(text.encode("utf-8", "replace"), status=status)


def refusal(status: int, problems: Iterable[Problem]) -> Reply:
    return json_reply({"format": 1, "problems": [problem.to_dict() for problem in problems]}, status)
