"""The unit symbols that may be written. pint gives each its size and dimension, and is imported only for that."""

from __future__ import annotations

from dataclasses import replace
from difflib import get_close_matches
from fractions import Fraction
from functools import cache
from typing import Any

from kijun.language.errors import did_you_mean, one_of
from kijun.language.units import DEGREE, RADIAN, Atom, Unit
from kijun.read.numbers import BadValue, shown

_PREFIXES = {
    "": ("", 0),
    "μ": ("micro", -6),
    "m": ("milli", -3),
    "c": ("centi", -2),
    "d": ("deci", -1),
    "da": ("deca", 1),
    "h": ("hecto", 2),
    "k": ("kilo", 3),
    "M": ("mega", 6),
    "G": ("giga", 9),
}
# A symbol, pint's name, and its prefixes. Those that are likelier slips than meant (Mm, mN, mPa) are left out.
_ALLOWED = {
    "m": ("meter", "μ m c d k"),
    "g": ("gram", "μ m k M"),
    "s": ("second", "μ m"),
    "N": ("newton", "da k M G"),
    "Pa": ("pascal", "h k M G"),
    "J": ("joule", "k M G"),
    "W": ("watt", "k M G"),
    "Wh": ("watt_hour", "k M"),
    "Hz": ("hertz", "k M"),
    "L": ("liter", "m k"),
    "A": ("ampere", "m k"),
    "V": ("volt", "m k"),
    "Ω": ("ohm", "k M"),
    "mol": ("mole", "m k"),
    "bar": ("bar", "m"),
    "rad": ("radian", "m"),
    "deg": ("degree", ""),
    "turn": ("turn", ""),
    "rpm": ("revolutions_per_minute", ""),
    "K": ("kelvin", ""),
    "degC": ("degree_Celsius", ""),
    "degF": ("degree_Fahrenheit", ""),
    "t": ("metric_ton", ""),
    "tf": ("force_metric_ton", ""),
    "kgf": ("force_kilogram", ""),
    "gf": ("force_gram", ""),
    "min": ("minute", ""),
    "h": ("hour", ""),
    "d": ("day", ""),
    "week": ("week", ""),
    "yr": ("year", ""),
    "ha": ("hectare", ""),
    "atm": ("standard_atmosphere", ""),
    "Gal": ("galileo", ""),
    "%": ("percent", ""),
    "‰": ("permille", ""),
    "ppm": ("ppm", ""),
    "in": ("inch", ""),
    "ft": ("foot", ""),
    "yd": ("yard", ""),
    "mi": ("mile", ""),
    "lb": ("pound", ""),
    "lbf": ("force_pound", ""),
    "kip": ("kip", ""),
    "psi": ("pound_force_per_square_inch", ""),
    "ksi": ("kip_per_square_inch", ""),
    "psf": ("psf", ""),
    "ksf": ("ksf", ""),
    "pcf": ("pcf", ""),
}
_DEFINITIONS = ("psf = force_pound / foot ** 2", "ksf = kip / foot ** 2", "pcf = force_pound / foot ** 3")
_PARTS = {prefix + base: (prefix, base) for base, (_, some) in _ALLOWED.items() for prefix in ("", *some.split())}
PINT_NAMES = {symbol: _PREFIXES[prefix][0] + _ALLOWED[base][0] for symbol, (prefix, base) in _PARTS.items()}
SYMBOLS = {name: symbol for symbol, name in PINT_NAMES.items()}
_SPELLINGS = {
    **{name.replace("meter", "metre").replace("liter", "litre"): symbol for name, symbol in SYMBOLS.items()},
    **SYMBOLS,
    "°": "deg",
    "度": "deg",
    "°C": "degC",
    "°F": "degF",
    "rev": "turn",
    '"': "in",
    "'": "ft",
    "l": "L",
    "ml": "mL",
    "kl": "kL",
    "um": "μm",
    "sec": "s",
    "hr": "h",
    "tonne": "t",
    "feet": "ft",
    "inches": "in",
    "kips": "kip",
}
_MOMENTS = {force + length: (force, length) for force in ("N", "kN", "MN", "kgf", "tf") for length in ("m", "cm", "mm")}
_TON = "write tf for the metric ton-force (9.80665 kN), kN for kilonewtons, or t for the tonne of mass"
_ADVICE = {"ton": _TON, "tons": _TON, "トン": _TON, "gal": "write Gal for cm/s², or L for litres"}
_ADVICE |= dict.fromkeys(("c", "°c", "degc", "celsius"), "write °C or degC")
_ADVICE |= dict.fromkeys(("f", "°f", "degf", "fahrenheit"), "write °F or degF")
_MONTH = "a month has no fixed length, so give the time in d, week or yr"
_ADVICE |= dict.fromkeys(("month", "months", "mo", "ヶ月", "か月", "カ月"), _MONTH)
_LOGARITHMIC = ("db", "dbm", "decibel", "np", "neper", "octave", "decade")

# Loading pint takes most of a second, so the units of most files are given here. A test holds them to pint's.
_COHERENT = {"m": {"length": 1}, "N": {"length": 1, "mass": 1, "time": -2}, "Pa": {"length": -1, "mass": 1, "time": -2}}

# By symbol without its prefix, so that knowing kN is knowing MN.
_known = {atom.symbol: atom for atom, _ in (*RADIAN.terms, *DEGREE.terms)} | {
    symbol: Atom(symbol, Fraction(1), tuple((base, Fraction(power)) for base, power in powers.items()))
    for symbol, powers in _COHERENT.items()
}
_known["g"] = Atom("g", Fraction(1, 1000), (("mass", Fraction(1)),))


class UnknownUnit(BadValue):
    """A word that may be a slip for a symbol. Whoever knows the kind of unit wanted can give a better hint."""

    def __init__(self, word: str, hint: str) -> None:
        super().__init__(f"{shown(word)} is not a known unit", hint)
        self.word = word


def remember(unit: Unit) -> None:
    """Learn the atoms of a unit that was read earlier, so that reading them again needs no pint."""
    for atom, _ in unit.terms:
        if atom.symbol in _PARTS:
            prefix, base = _PARTS[atom.symbol]
            if base not in _known:
                _known[base] = replace(atom, symbol=base, size=atom.size / _scale(prefix))


def named_unit(word: str) -> Unit:
    """The unit that one word stands for."""
    if word in _MOMENTS:
        force, length = _MOMENTS[word]
        return named_unit(force) * named_unit(length)
    singular = word.removesuffix("s") if len(word) > 3 else word
    symbol = word if word in _PARTS else _SPELLINGS.get(word) or _SPELLINGS.get(singular)
    if symbol is None:
        raise _unknown(word)
    prefix, base = _PARTS[symbol]
    if base not in _known:
        _known[base] = _from_pint(base)
    atom = _known[base]
    return Unit(((replace(atom, symbol=symbol, size=atom.size * _scale(prefix)), Fraction(1)),))


@cache
def registry(number: type = float) -> Any:
    """A pint registry of our own, which leaves the application's alone."""
    import pint

    units: Any = pint.UnitRegistry(non_int_type=number)
    for definition in _DEFINITIONS:
        units.define(definition)
    return units


def _scale(prefix: str) -> Fraction:
    return Fraction(10) ** _PREFIXES[prefix][1]


def _from_pint(symbol: str) -> Atom:
    units = registry(Fraction)
    quantity = units.Quantity(Fraction(1), PINT_NAMES[symbol]).to_base_units()
    powers = {name.strip("[]"): Fraction(power) for name, power in quantity.dimensionality.items()}
    size = Fraction(quantity.magnitude)
    if zero := Fraction(units.Quantity(Fraction(0), PINT_NAMES[symbol]).to_base_units().magnitude):
        return Atom(symbol, size - zero, tuple(powers.items()), zero=zero)
    if symbol in ("rpm", "turn"):  # pint gives an angle no dimension, and pi as a decimal
        size /= Fraction(units.Quantity(Fraction(1), "pi").to_base_units().magnitude)
        return Atom(symbol, size, tuple(sorted({**powers, "angle": Fraction(1)}.items())), pi_power=1)
    return Atom(symbol, size, tuple(sorted(powers.items())))


def symbols_like(word: str) -> list[str]:
    """The symbols that differ from a word in case at most."""
    return [symbol for symbol in (*_PARTS, *_MOMENTS) if symbol.casefold() == word.casefold()]


def symbols_near(word: str) -> list[str]:
    """The symbols and spellings that a word may be a slip for, likeliest first."""
    known = {name.casefold(): name for name in (*_SPELLINGS, *_MOMENTS, *reversed(_PARTS))}
    return [known[name] for name in get_close_matches(word.casefold()[:100], known, n=20)]


def _unknown(word: str) -> BadValue:
    folded = word.casefold()
    if folded in _LOGARITHMIC:
        return BadValue(f"{shown(word)} is logarithmic, so it can't be multiplied", "give the level as a pure number")
    if folded in _ADVICE:
        return BadValue(f"{shown(word)} is not a known unit", _ADVICE[folded])
    alike = symbols_like(word)
    hint = one_of(word, alike) or did_you_mean(word, (*_PARTS, *_SPELLINGS))
    return UnknownUnit(word, hint or "use a symbol such as m, mm, kN, kPa or deg")
