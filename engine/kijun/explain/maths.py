"""Typeset maths as a small tree, its one-line form, and where a long one may break."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from kijun.text import display_width

OR, AND, NOT, RELATION, SUM, PRODUCT, SIGNED, QUANTITY, POWER, ATOM = range(10)
"""How tightly a piece binds."""

UNBROKEN_WIDTH, CELL_WIDTH = 48, 20
"""Wider maths is taken apart: in a line, and in a table's cell."""
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(slots=True)
class Token:
    kind: str
    """`number`, `unit`, `word`, `function`, `operator` (spaced), `keyword` (a spaced word), `sign` or `comma`."""
    text: str
    link: str = ""
    """The key of the item that it stands for."""


@dataclass(slots=True)
class Symbol:
    base: str
    index: str = ""
    bar: bool = False
    link: str = ""

    @property
    def is_word(self) -> bool:
        """A word is set upright, so that it doesn't read as a product of letters."""
        return len(self.base) > 2 or self.base > "\u2e80"


@dataclass(slots=True)
class Run:
    items: tuple[Maths, ...]
    level: int = ATOM


@dataclass(slots=True)
class Ratio:
    over: Maths
    under: Maths


@dataclass(slots=True)
class Power:
    base: Maths
    exponent: Maths


@dataclass(slots=True)
class Root:
    inner: Maths


@dataclass(slots=True)
class Fence:
    inner: Maths
    opening: str = "("
    closing: str = ")"


@dataclass(slots=True)
class Indexed:
    """A sum's sign or the like, with the table that it runs over."""

    base: Token
    index: Token


Maths = Token | Symbol | Run | Ratio | Power | Root | Fence | Indexed
COMMA = Token("comma", ",")


def level(maths: Maths) -> int:
    if isinstance(maths, Run):
        return maths.level
    return PRODUCT if isinstance(maths, Ratio) else POWER if isinstance(maths, Power | Root) else ATOM


def at_least(maths: Maths, needed: int) -> Maths:
    return maths if level(maths) >= needed else Fence(maths)


def bare(maths: Maths) -> Maths:
    return bare(maths.inner) if isinstance(maths, Fence) and maths.opening == "(" else maths


def joined(parts: list[Maths], between: Token, binding: int) -> Maths:
    if len(parts) == 1:
        return parts[0]
    return Run(tuple(piece for part in parts for piece in (between, part))[1:], binding)


def equation(*sides: Maths | None) -> Maths:
    """The sides joined by `=`, leaving out any that repeats the one before."""
    kept: list[Maths] = []
    last = None
    for side in filter(None, sides):
        if (text := plain(side)) != last:
            kept.append(side)
        last = text
    return joined(kept, Token("operator", "="), RELATION)


def on_one_line(ratio: Ratio) -> Run:
    under = ratio.under
    compound = isinstance(under, Run) and under.level == QUANTITY and any(sign in plain(under) for sign in "/·")
    divisor = Fence(under) if compound else at_least(under, QUANTITY)
    return Run((at_least(ratio.over, PRODUCT), Token("operator", "/"), divisor), PRODUCT)


def plain(maths: Maths) -> str:
    """One line of text that, read with the usual precedence, means the same."""
    if isinstance(maths, Token):
        if maths.kind in ("operator", "keyword"):
            return maths.text if maths.text == "·" else f" {maths.text} "
        if maths.kind == "unit":
            return maths.text if maths.text == "°" else f" {maths.text}"
        return ", " if maths.kind == "comma" else maths.text
    if isinstance(maths, Run):
        return "".join(map(plain, maths.items)).replace("  ", " ").strip()
    if isinstance(maths, Symbol):
        index = maths.index.translate(_SUBSCRIPTS) if maths.index.isdigit() else maths.index and f"_{maths.index}"
        return maths.base + "\u0304" * maths.bar + index
    if isinstance(maths, Fence):
        return maths.opening + plain(maths.inner) + maths.closing
    if isinstance(maths, Ratio):
        return plain(on_one_line(maths))
    if isinstance(maths, Power):
        exponent = plain(at_least(maths.exponent, ATOM))
        raised = isinstance(maths.exponent, Token) and exponent.isdigit()
        raised |= exponent in ("*", "′", "″", "+")
        return plain(maths.base) + (exponent.translate(_SUPERSCRIPTS) if raised else f"^{exponent}")
    if isinstance(maths, Root):
        return f"√({plain(maths.inner)})"
    return f"{maths.base.text}[{maths.index.text}]"


def spaced(token: Token) -> str:
    """Its text with the spaces around it, which typesetters would drop unless they are unbreakable."""
    return plain(token).replace(" ", "\u00a0")


def pieces(maths: Maths, width: int = UNBROKEN_WIDTH) -> list[Maths]:
    """The maths cut before operators, so that a page can wrap it: typeset maths doesn't wrap by itself."""
    if _length(maths) <= width // 2:
        return [maths]
    runs: list[list[Maths]] = [[]]
    size = 0
    for part in _flattened(maths, width):
        between = isinstance(part, Token) and part.kind in ("operator", "keyword")
        after_comma = bool(runs[-1]) and runs[-1][-1] is COMMA
        if runs[-1] and (between or after_comma) and (size > width // 3 or plain(part) == " = "):
            runs.append([])
            size = 0
        runs[-1].append(part)
        size += _length(part)
    return [Run(tuple(run)) for run in runs]


def _flattened(maths: Maths, width: int) -> Iterator[Maths]:
    if isinstance(maths, Run) and maths.level != QUANTITY:
        for item in maths.items:
            yield from _flattened(item, width)
    elif isinstance(maths, Token | Symbol | Indexed | Run) or _width(maths) <= width:
        yield maths
    elif isinstance(maths, Ratio):
        yield from _flattened(on_one_line(maths), width)
    elif isinstance(maths, Root):
        yield Token("sign", "√")
        yield from _flattened(Fence(maths.inner), width)
    elif isinstance(maths, Fence):
        yield Token("sign", maths.opening)
        yield from _flattened(maths.inner, width)
        yield Token("sign", maths.closing)
    elif _width(maths.exponent) > width // 2:
        yield from _flattened(Run((maths.base, Token("operator", "^"), Fence(maths.exponent))), width)
    else:
        *before, last = _flattened(maths.base, width)
        yield from (*before, replace(maths, base=last))


def _width(maths: Maths) -> int:
    if isinstance(maths, Ratio):
        return max(_width(maths.over), _width(maths.under))
    return _length(maths)


def _length(maths: Maths) -> int:
    text = plain(maths)
    return len(text) if max(text, default="") < "\u2e80" else display_width(text)


def is_tall(maths: Maths) -> bool:
    """Whether brackets around it have to grow."""
    if isinstance(maths, Run):
        return any(map(is_tall, maths.items))
    if isinstance(maths, Fence | Root | Power):
        return is_tall(maths.base if isinstance(maths, Power) else maths.inner)
    return isinstance(maths, Ratio)
