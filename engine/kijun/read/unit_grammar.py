"""Unit expressions: products, quotients, powers and brackets of allowed symbols."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import lru_cache

from kijun.language.units import ONE, Unit
from kijun.read import limits
from kijun.read.atoms import named_unit
from kijun.read.numbers import BadValue, normalise, shown

_WORD = re.compile(r"[%‰'\"]|°?[^\W\d]+|°")
_DECIMAL = r"[-+]?[0-9]+(?:\.[0-9]+)?"
_POWER = re.compile(rf" ?(?:\^|\*\*) ?(?:({_DECIMAL})|\( ?({_DECIMAL}) ?(?:/ ?([1-9][0-9]*) ?)?\))")
_ATTACHED_POWER = re.compile(r"(-?[1-9])()()")
_OPERATOR = re.compile(r" ?([*·×/]) ?|[-. ](?=[^\W\d]|\()")
_OPEN, _CLOSE = re.compile(r"\( ?"), re.compile(r" ?\)")
_UNITY = re.compile(r"1(?= ?/)|(?=/)")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """The unit that a text such as `kN/m2` stands for. An empty text, `1` and `-` are the pure number."""
    clean = normalise(text).replace("° C", "°C").replace("° F", "°F")
    if clean in ("", "1", "-"):
        return ONE
    reader = _Reader(clean)
    unit = reader.product(0)
    if reader.position < len(clean):
        raise reader.unreadable()
    if any(atom.zero and (len(unit.terms) > 1 or power != 1) for atom, power in unit.terms):
        hint = "use K for a difference, as in 1/K; one of 1 °F is 5/9 K"
        raise BadValue(f"a scale in {shown(clean)} doesn't start at zero, so it can't be multiplied", hint)
    return unit


class _Reader:
    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0

    def product(self, depth: int) -> Unit:
        if depth > limits.MAX_UNIT_DEPTH:
            raise BadValue(f"a unit's brackets are deeper than the limit of {limits.MAX_UNIT_DEPTH}", "simplify it")
        unit = ONE if self._take(_UNITY) else self._factor(depth)
        divided = False
        while operator := self._take(_OPERATOR):
            if divided and operator[1] != "/":
                hint = "bracket all that divides, as in kN/(m*s), or put the division last, as in kN*s/m"
                raise BadValue(f"the unit {shown(self.text)} can be read in two ways", hint)
            divided = operator[1] == "/"
            factor = self._factor(depth)
            unit = unit / factor if divided else unit * factor
        limit = limits.MAX_UNIT_EXPONENT
        if any(abs(power) > limit or power.denominator > limits.MAX_UNIT_ROOT for _, power in unit.terms):
            message = f"a power in {shown(self.text)} is beyond the limit of {limit}, or has too many decimals"
            raise BadValue(message, "use a small whole number or a simple fraction, as in m^2 or m^(1/3)")
        return unit

    def unreadable(self) -> BadValue:
        return BadValue(f"the unit {shown(self.text)} can't be read", "write it like kN, kN/m^2 or kN*m")

    def _factor(self, depth: int) -> Unit:
        if self._take(_OPEN):
            unit = self.product(depth + 1)
            if not self._take(_CLOSE):
                raise self.unreadable()
        elif word := self._take(_WORD):
            unit = named_unit(word[0])
        else:
            raise self.unreadable()
        power = self._take(_POWER) or (self._take(_ATTACHED_POWER) if self.text[self.position - 1].isalpha() else None)
        if not power:
            return unit
        # In kNm2, the power belongs to the last symbol alone.
        kept = 0 if self.text[power.start() - 1] == ")" else len(unit.terms) - 1
        exponent = Fraction(power[1] or power[2]) / int(power[3] or 1)
        return Unit(unit.terms[:kept]) * Unit(unit.terms[kept:]) ** exponent

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self.text, self.position)
        if found:
            self.position = found.end()
        return found
