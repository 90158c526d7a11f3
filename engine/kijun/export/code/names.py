"""The standard's symbols as names that a compiler takes."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from itertools import count


def spelt(text: str, ascii: bool) -> str:
    """A name never starts with `_` and never holds `__`, which leaves such names to the generated code."""

    def letter(sign: str) -> str:
        if sign.isascii() or not sign.isalnum():
            return sign if sign.isalnum() else "_"
        if not ascii and sign.isidentifier():
            return sign
        if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(sign, "")):
            word = greek[2].replace("LAMDA", "LAMBDA")
            return f"_{word.lower() if greek[1] == 'SMALL' else word.title()}_"
        return f"_u{ord(sign):04X}_"

    name = re.sub("_+", "_", "".join(map(letter, unicodedata.normalize("NFKC", text)))).strip("_")
    return name if name.isidentifier() else f"x_{name}".rstrip("_")


class Names:
    """One scope."""

    def __init__(self, is_reserved: Callable[[str], object], ascii: bool) -> None:
        self.is_reserved, self.ascii, self.taken = is_reserved, ascii, set[str]()

    def __contains__(self, name: str) -> bool:
        return name in self.taken or bool(self.is_reserved(name))

    def inner(self) -> Names:
        return Names(self.__contains__, self.ascii)

    def take(self, wish: str) -> str:
        """`lambda` becomes `lambda_`, and a second `total` becomes `total_v2`."""
        name = stem = spelt(wish, self.ascii)
        if name in self and name not in self.taken:
            name += "_"
        numbers = count(2)
        while name in self:
            name = f"{stem}_v{next(numbers)}"
        self.taken.add(name)
        return name
