"""Column headings: which column a heading names, and in which unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping

from kijun.read.atoms import symbols_like
from kijun.read.quantities import BadValue, parse_unit
from kijun.sheets.grid import Row

NUMBER_START = re.compile(r"[-+−]?[.,]?\d")
_BRACKETED = re.compile(r"(.*?)\s*[(\[【〔<{](.*)[)\]】〕>}]\s*")
_BEFORE_UNIT = re.compile(r"[\s,/_:]+|(?<=[^\x00-\x7f])(?=[A-Za-z])")
_IGNORED_IN_NAMES = re.compile(r"[\s_\-.·・:?*()\[\]【】\u200b\ufeff]")
_LONGEST = 120


def _tidied(text: str) -> str:
    """A table that pandas took from a workbook keeps `_x000D_` for a line break, in a frame and in CSV."""
    return " ".join(unicodedata.normalize("NFKC", text).replace("_x000D_", " ").split())


def folded(name: str) -> str:
    """A name without its case, width, spacing and punctuation."""
    return _IGNORED_IN_NAMES.sub("", unicodedata.normalize("NFKC", name).casefold())


def bare_unit(text: str) -> str:
    """A unit's text without the brackets around it."""
    text = _tidied(text)
    found = _BRACKETED.fullmatch(text) if len(text) <= _LONGEST else None
    text = found[2].strip() if found and not found[1] else text
    return "" if text in ("-", "–", "—") else text


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).terms)
    except BadValue:
        return False


def recased(text: str) -> str:
    """A unit whose case followed its heading's, as in `QU (KN/M2)`. A word that fits two symbols is left alone."""
    if is_unit(text):
        return text
    mended = re.sub("[A-Za-z]+", lambda word: alike[0] if len(alike := symbols_like(word[0])) == 1 else word[0], text)
    return mended if is_unit(mended) else text


def split_header(heading: str) -> Iterator[tuple[str, str]]:
    """Each way to read a heading as a name and a unit's text: `qu (kPa)`, `qu [kPa]`, `qu, kPa`, `qu_kPa`, `qu`."""
    heading = _tidied(heading[:_LONGEST])
    yield heading, ""
    if _BRACKETED.fullmatch(heading):
        # The unit is in the last brackets, which may themselves hold brackets.
        for opening in reversed(list(re.finditer(r"[(\[【〔<{]", heading))):
            yield heading[: opening.start()].strip(), bare_unit(heading[opening.start() :])
    else:
        for gap in reversed(list(_BEFORE_UNIT.finditer(heading))):
            yield heading[: gap.start()], heading[gap.end() :]


def bracketed_unit(text: str) -> str:
    """The unit that ends `(mm)`, or `length (mm)` whatever the name. Empty if there is none."""
    found = _BRACKETED.fullmatch(_tidied(text[:_LONGEST]))
    return found[2] if found and not re.search(r"\d", found[1]) and is_unit(recased(found[2])) else ""


def stacked(upper: Row, lower: Row) -> Row | None:
    """Two rows of headings as one, as where 深度 (m) spans 上端 and 下端. None above values or a row of units."""
    below = ["" if index in lower.merged else lower.text(index) for index in range(len(lower.cells))]
    if any(map(NUMBER_START.match, below)) or all(_is_only_unit(text) for text in below if text):
        return None
    cells, spanning = [], ""
    for index, text in enumerate(below + [""] * (len(upper.cells) - len(below))):
        spanning = _tidied(upper.text(index)[:_LONGEST]) or spanning * bool(text)
        found = _BRACKETED.fullmatch(spanning)
        cells.append(f"{found[1]} {text} ({found[2]})" if found and text else f"{spanning} {text}".strip())
    return Row(upper.line, tuple(cells))


def _is_only_unit(text: str) -> bool:
    """A lone capital, such as H or N, is likelier a symbol."""
    unit = bare_unit(text)
    return not unit or (is_unit(recased(unit)) and not (len(text) == 1 and text.isupper()))


class Headings:
    """Finds the column that a heading names. `synonyms` gives each column's other names."""

    def __init__(self, synonyms: Mapping[str, Iterable[str]], notations: Mapping[str, str] | None = None) -> None:
        """`notations` gives the units that are written in a way of their own, such as a count's."""
        self._exact = {unicodedata.normalize("NFKC", column): column for column in synonyms}
        self._notations = {folded(written): unit for written, unit in (notations or {}).items()}
        self._folded: dict[str, set[str]] = {}
        for column, names in synonyms.items():
            for name in (column, *names):
                self._folded.setdefault(folded(name), set()).add(column)

    def match(self, heading: str) -> tuple[str, str] | None:
        """The column, and its unit's text."""
        for name, unit in split_header(heading):
            column = self._column(name)
            if column is None:
                continue
            if self._column(unit) == column and not is_unit(unit):
                return column, ""
            if not unit or heading.rstrip()[-1] in ")]】〕>}）］" or self.is_unit(unit):
                return column, self.unit(unit)
        return None

    def in_row(self, row: Row) -> Iterator[tuple[int, str, str]]:
        """For each cell that names a column: its index, the column, and its unit's text."""
        for index, cell in enumerate(row.cells):
            if cell and isinstance(cell, str) and (match := self.match(cell)):
                yield index, *match

    def unit(self, text: str) -> str:
        return self._notations.get(folded(text), recased(text))

    def is_unit(self, text: str) -> bool:
        return folded(text) in self._notations or is_unit(recased(text))

    def _column(self, name: str) -> str | None:
        # Columns that differ only in case, such as d and D, must be named exactly.
        columns = self._folded.get(folded(name), set())
        return self._exact.get(name) or (next(iter(columns)) if len(columns) == 1 else None)
