"""Names that Excel takes, for cells and for sheets. It is blind to case in both."""

from __future__ import annotations

import re
from unicodedata import normalize

_RESERVED = re.compile(r"[a-z]{1,3}[0-9]+|(r[0-9]*)?(c[0-9]*)?|[rc][0-9]+_.*|true|false|print_area|print_titles", re.I)
"""D1 and R are references to Excel, and so is the start of R1_a."""
_LONGEST_NAME, _LONGEST_SHEET = 40, 31


class Names:
    def __init__(self) -> None:
        self._taken: set[str] = set()

    def _first_free(self, candidates: list[str]) -> str:
        found = next(name for name in candidates if normalize("NFKC", name).casefold() not in self._taken)
        self._taken.add(normalize("NFKC", found).casefold())
        return found

    def cell(self, wanted: str, is_promised: bool = False) -> str:
        """`in_` and `out_` names are kept whole."""
        name = re.sub(r"\W", "_", normalize("NFKC", wanted))[: 240 if is_promised else _LONGEST_NAME]
        name = f"_{name}" if _RESERVED.fullmatch(name) or not (name[0].isalpha() or name[0] == "_") else name
        return self._first_free([name, *(f"{name}_{n}" for n in range(2, len(self._taken) + 3))])

    def sheet(self, title: str, short: str = "") -> str:
        """`short` stands in for a title that is too long."""
        name = " ".join(re.sub('[][:*?/\\\\"!\0-\x1f\U00010000-\U0010ffff]', " ", title).split())
        name = name.replace("'", "\N{RIGHT SINGLE QUOTATION MARK}")
        if len(name) > _LONGEST_SHEET:
            name = short[:_LONGEST_SHEET] or name[: _LONGEST_SHEET - 1] + "…"
        others = [f"{name[: _LONGEST_SHEET - 5]} {n}".strip() for n in range(2, len(self._taken) + 3)]
        return self._first_free([name] * (name.casefold() not in ("", "history")) + others)
