"""Units as plain data. pint supplies each atom's size and dimension once, in `read.quantities`."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

Dimension = tuple[tuple[str, Fraction], ...]
"""Sorted pairs such as `("length", 1)`. Angle counts as a dimension, so that 12 is never 12 radians."""

ANGLE: Dimension = (("angle", Fraction(1)),)
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Atom:
    """A named unit. Its size in SI base units is `size` times pi to the `pi_power`."""

    symbol: str
    size: Fraction
    dimension: Dimension
    pi_power: int = 0
    zero: Fraction = Fraction(0)
    """For a scale of temperature: its 0, in kelvins."""


@dataclass(frozen=True)
class Unit:
    """A product of atoms with exponents, in the order written."""

    terms: tuple[tuple[Atom, Fraction], ...] = ()

    @cached_property
    def dimension(self) -> Dimension:
        powers: dict[str, Fraction] = {}
        for atom, exponent in self.terms:
            for base, power in atom.dimension:
                powers[base] = powers.get(base, Fraction(0)) + power * exponent
        found = {base: power for base, power in powers.items() if power}
        if len(found) > 1:
            found.pop("angle", None)  # in format 1 a radius times an angle is a length
        return tuple(sorted(found.items()))

    @cached_property
    def angle_power(self) -> Fraction:
        """The power of angle in its dimension, also beside others."""
        return sum((dict(atom.dimension).get("angle", 0) * power for atom, power in self.terms), Fraction(0))

    @property
    def zero(self) -> Fraction:
        return self.terms[0][0].zero if len(self.terms) == 1 else Fraction(0)

    @cached_property
    def is_point(self) -> bool:
        """It is °C or °F, which don't start at zero."""
        return bool(self.zero)

    @property
    def is_parts(self) -> bool:
        """It is %, ‰ or ppm."""
        return len(self.terms) == 1 and not self.terms[0][0].dimension and self.terms[0][1] == 1

    def has(self, *symbols: str) -> bool:
        """Whether it holds one of these, with any prefix."""
        return any(atom.symbol.endswith(symbols) for atom, _ in self.terms)

    @cached_property
    def text(self) -> str:
        """As typed, such as `kN/m^2`; empty for a pure number. pint reads it."""
        return self._written("*", raised=False)

    @cached_property
    def pretty(self) -> str:
        """As printed, such as `kN/m²`."""
        return self.text.replace("deg", "°") if self.is_point else self._written("·", raised=True)

    def ratio(self, other: Unit) -> Fraction | float:
        """What a magnitude in this unit is multiplied by to be in `other`; exact where it can be."""
        exact, rest = Fraction(1), 1.0
        for atom, exponent in (self / other).terms:
            if exponent.denominator == 1:
                exact *= atom.size**exponent.numerator
            else:
                rest *= float(atom.size) ** float(exponent)
            rest *= math.pi ** float(atom.pi_power * exponent)
        return exact if rest == 1.0 else float(exact) * rest

    def shift(self, other: Unit) -> Fraction:
        """What is then added, between two scales of temperature."""
        return (self.zero - other.zero) / other.terms[0][0].size if self.zero != other.zero else Fraction(0)

    def convert(self, magnitude: float, other: Unit) -> float:
        ratio = self.ratio(other)
        if shift := self.shift(other):
            return float(Fraction(magnitude) * ratio + shift)
        if isinstance(ratio, Fraction):
            return magnitude * ratio.numerator / ratio.denominator
        return magnitude * ratio

    def tidied(self, keep_angles: bool = False) -> Unit:
        """The same dimension with atoms of one kind merged: `m*mm` is `m^2`, and `m/cm` a pure number."""
        if not self.dimension:
            return ONE
        keep_angles = keep_angles or self.dimension[0][0] == "angle" or self.has("turn")
        first: dict[Dimension, Atom] = {}
        tidy = ONE
        for atom, exponent in self.terms:
            if atom.dimension and (atom.dimension != ANGLE or keep_angles):
                tidy *= Unit(((first.setdefault(atom.dimension, atom), exponent),))
        return tidy

    def __mul__(self, other: Unit) -> Unit:
        powers = dict(self.terms)
        for atom, exponent in other.terms:
            powers[atom] = powers.get(atom, Fraction(0)) + exponent
        return Unit(tuple((atom, exponent) for atom, exponent in powers.items() if exponent))

    def __truediv__(self, other: Unit) -> Unit:
        return self * other ** Fraction(-1)

    def __pow__(self, power: Fraction) -> Unit:
        return Unit(tuple((atom, exponent * power) for atom, exponent in self.terms if power))

    def _written(self, times: str, raised: bool) -> str:
        def term(atom: Atom, exponent: Fraction) -> str:
            if exponent == 1:
                return atom.symbol
            if exponent.denominator != 1:
                return f"{atom.symbol}^({exponent})"
            return atom.symbol + (str(exponent).translate(_SUPERSCRIPTS) if raised else f"^{exponent}")

        above = times.join(term(atom, exponent) for atom, exponent in self.terms if exponent > 0)
        below = [term(atom, -exponent) for atom, exponent in self.terms if exponent < 0]
        if not below:
            return above
        return f"{above or 1}/{below[0] if len(below) == 1 else '(' + times.join(below) + ')'}"


ONE = Unit()
RADIAN = Unit(((Atom("rad", Fraction(1), ANGLE), Fraction(1)),))
DEGREE = Unit(((Atom("deg", Fraction(1, 180), ANGLE, pi_power=1), Fraction(1)),))
KELVIN = Unit(((Atom("K", Fraction(1), (("temperature", Fraction(1)),)), Fraction(1)),))
