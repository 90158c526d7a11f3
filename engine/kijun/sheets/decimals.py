"""Whether `1,200` is 1200 or 1.2. It is decided once for a file, from its separator and its other cells."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from kijun.read.numbers import BadValue, normalise, shown

_DIGITS = re.compile(r"([-+]? ?)([0-9.,]*[0-9](?:[ '’][0-9]{3}(?![0-9])[0-9.,]*)*)")
_UNCLEAR = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_FORMS = {
    ".": re.compile(r"(?:[1-9][0-9]{0,2}(?:[, '’][0-9]{3})+|[0-9]*)(?:\.[0-9]+)?"),
    ",": re.compile(r"(?:[1-9][0-9]{0,2}(?:[. '’][0-9]{3})+|[0-9]*)(?:,[0-9]+)?"),
}


def _marks_fitting(digits: str) -> list[str]:
    return [mark for mark, form in _FORMS.items() if form.fullmatch(digits)]


@dataclass(frozen=True)
class DecimalMark:
    """`shown` holds the marks that some cell of the file can only mean as a decimal mark."""

    separator: str
    shown: frozenset[str]

    @classmethod
    def of(cls, cells: Iterable[str], separator: str) -> DecimalMark:
        marks = set()
        for cell in cells:
            if (found := _DIGITS.match(normalise(cell[:100]))) and len(fitting := _marks_fitting(found[2])) == 1:
                marks.add(fitting[0])
        return cls(separator, frozenset(marks))

    def with_point(self, cell: str) -> str:
        """The cell with its number written with a decimal point and no grouping."""
        text = normalise(cell)
        found = _DIGITS.match(text)
        fitting = _marks_fitting(found[2]) if found else []
        if not found or not fitting:
            return text
        unclear = _UNCLEAR.fullmatch(found[2])
        mark = self._decided(unclear[1], cell) if unclear else fitting[0]
        return found[1] + re.sub(f"[^0-9{mark}]", "", found[2]).replace(",", ".") + text[found.end() :]

    def _decided(self, written: str, cell: str) -> str:
        if self.shown == {"."} or (self.shown == {","} and written == ","):
            return next(iter(self.shown))
        if not self.shown:
            if self.separator == "," or (written == "." and self.separator != ";"):
                return "."
            if self.separator == ";" and written == ",":
                return ","
        name = "comma" if written == "," else "point"
        message = f"the {name} in {shown(cell)} may mark decimals or thousands, and the file doesn't tell which"
        raise BadValue(message, "write thousands with no separator, or give decimals one digit more or fewer")
