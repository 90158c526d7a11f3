"""How a name reads as a symbol."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi "
    "psi omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()}


def _increment(name: str) -> str:
    """Delta_sigma is Δσ. Any other index may well be one, as in Δ_y."""
    first, second, index = (*name.split("_", 2), "", "")[:3]
    return f"Δ{GREEK[second]}_{index}".rstrip("_") if first == "Delta" and second in GREEK else ""


@lru_cache(maxsize=4096)
def symbol_parts(name: str, written: str) -> tuple[str, str, bool, str]:
    """The base, index, bar and raised part of the symbol that is written, or else of the name."""
    written, raised = written or _increment(name), ""
    if found := re.fullmatch(r"([^^]+)\^(?:\{([^{}]+)\}|([^_{}^]+))(_[^^]*)?", written):
        written, raised = found[1] + (found[4] or ""), (found[2] or found[3]).replace("'", "′")
    base, _, index = (written or name).partition("_")
    if not written and (numbered := re.fullmatch(r"(\D+)(\d+)", base)):
        base, index = numbered[1], f"{numbered[2]}_{index}".rstrip("_")
    base = GREEK.get(base, base)
    letters = unicodedata.normalize("NFD", base)
    if bar := letters.endswith(("\u0304", "\u0305")):
        base = unicodedata.normalize("NFC", letters[:-1])
    if not base or (not written and len(base) > 2):
        return written or name, "", False, raised
    return base, ",".join(GREEK.get(part, part) for part in index.strip("{}").split("_")), bar, raised


def sign_of(name: str, written: str) -> str:
    """The symbol for a sentence; empty where there is only a name with a word in it."""
    written = written or _increment(name)
    base, index, _, _ = symbol_parts(name, written)
    if len(base) > 2 or (not written and re.search("[a-z]{3}", index)):
        return ""
    return re.sub("[A-Za-z]+", lambda word: GREEK.get(word[0], word[0]), written or name)
