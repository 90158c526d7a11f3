"""Quantities at the boundary: text, numbers and other libraries' quantities in, magnitudes in a declared unit out."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from fractions import Fraction
from typing import Any

from kijun.language.errors import one_of
from kijun.language.units import ANGLE, KELVIN, ONE, Dimension, Unit
from kijun.read.atoms import (
    PINT_NAMES,
    SYMBOLS,
    UnknownUnit,
    named_unit,
    registry,
    remember,
    symbols_like,
    symbols_near,
)
from kijun.read.foreign import Foreign, from_pint, is_bare, unpaired, unwrapped
from kijun.read.numbers import BadValue, parse_number, shown, split_exact, split_quantity
from kijun.read.unit_grammar import parse_unit

__all__ = [
    "BadValue",
    "describe",
    "difference_in",
    "factor_in",
    "magnitude_in",
    "parse_number",
    "parse_quantity",
    "parse_unit",
    "remember",
    "split_exact",
    "split_quantity",
    "to_pint",
]

# By the powers of length, mass and time.
_KINDS = {
    (0, 0, 0): "a pure number",
    (1, 0, 0): "a length",
    (2, 0, 0): "an area",
    (3, 0, 0): "a volume",
    (0, 1, 0): "a mass",
    (0, 0, 1): "a time",
    (0, 0, -1): "a frequency",
    (1, 0, -1): "a speed",
    (1, 0, -2): "an acceleration",
    (3, 0, -1): "a flow rate",
    (-3, 1, 0): "a density",
    (1, 1, -2): "a force",
    (0, 1, -2): "a force per length",
    (-1, 1, -2): "a pressure",
    (-2, 1, -2): "a force per volume",
    (2, 1, -2): "a moment",
    (2, 1, -3): "a power",
}
_NAMES: dict[Dimension, str] = {
    tuple((base, Fraction(n)) for base, n in zip(("length", "mass", "time"), powers, strict=True) if n): name
    for powers, name in _KINDS.items()
} | {ANGLE: "an angle", (("temperature", Fraction(1)),): "a temperature"}
_FORCE_OF = {"t": "tf", "kg": "kgf", "lb": "lbf"}
_SIMPLE = re.compile(r"(-?[0-9]{1,20}(?:\.[0-9]{1,20})?)(?: (.{1,40}))?")
_CACHE_SIZE = 4096

# Keyed by `Unit.text`, since hashing a unit costs more than the conversion.
_ratios: dict[tuple[Any, str], tuple[int, int]] = {}
_pint_units: dict[str, Any] = {}


def parse_quantity(text: str) -> tuple[Fraction, Unit]:
    """The exact magnitude and the unit of a text such as `1,200 mm`."""
    number, unit = split_exact(text)
    return Fraction(number), parse_unit(unit)


def has_name(unit: Unit) -> bool:
    return unit.dimension in _NAMES and (unit.dimension == ANGLE or not unit.angle_power)


def describe(unit: Unit) -> str:
    """What the unit measures, such as "a force"."""
    return _NAMES[unit.dimension] if has_name(unit) else f"a quantity in {unit.pretty}"


def to_pint(magnitude: float, unit: Unit) -> Any:
    """A quantity of Kijun's own pint registry."""
    units = registry()
    if unit.text not in _pint_units:
        product = units.dimensionless
        for atom, power in unit.terms:
            product *= units.Unit(PINT_NAMES[atom.symbol]) ** (int(power) if power.denominator == 1 else float(power))
        _pint_units[unit.text] = product
    return units.Quantity(magnitude, _pint_units[unit.text])


def magnitude_in(value: object, unit: Unit) -> float:
    """The magnitude in `unit` of a text, a number, or a quantity in any form that `foreign` knows."""
    try:
        if isinstance(value, str):
            return _text_in(value, unit)
        if hasattr(type(value), "to_root_units"):  # apart from the other libraries, since its ratios are cached
            return _pint_in(value, unit)
        if type(value) not in (float, int):
            if isinstance(text := unpaired(value), str):
                return _text_in(text, unit)
            if quantity := unwrapped(value):
                return _foreign_in(quantity, unit)
        magnitude = _finite(value, unit)
    except OverflowError:
        raise BadValue("the value is too large to compute with", "check its exponent and its unit") from None
    if unit.terms:
        raise _needs_unit(f"{magnitude:.15g}", unit)
    return magnitude


def difference_in(value: object, unit: Unit) -> float:
    """As `magnitude_in`, for a step or a tolerance: 5 K, or 5 °C, is a step of 9 on the scale of °F."""
    if not unit.is_point:
        return magnitude_in(value, unit)
    if isinstance(value, str) and (found := parse_quantity(value))[1].is_point:
        return float(found[0] * found[1].ratio(unit))
    return magnitude_in(value, KELVIN) * float(KELVIN.ratio(unit))


def factor_in(one: object, unit: Unit) -> float | None:
    """What takes numbers in the unit of the quantity `one` to `unit`; None between two scales of temperature."""
    factor = magnitude_in(one, unit)
    return None if unit.is_point and factor != 1 else factor


def _text_in(text: str, unit: Unit) -> float:
    if unit.is_point:
        return _on_scale(*parse_quantity(text), unit, shown(text))
    simple = _SIMPLE.fullmatch(text)
    number, written = simple.groups("") if simple else ("", None)
    ratio = _ratios.get((written, unit.text))
    if ratio is None:
        number, written = split_exact(text)
        if not written and unit.terms:
            raise _needs_unit(number, unit)
        ratio = _ratios.get((written, unit.text))
    if ratio is None:
        remember(unit)
        ratio = _keep(written, unit, _ratio(_unit_for(written or "", unit), unit, shown(text)))
    if "/" in number:
        return float(Fraction(number) * Fraction(*ratio))
    # Whole numbers throughout, so that the result is rounded once.
    whole, _, decimals = number.partition(".")
    return float(int(whole + decimals) * ratio[0] / (10 ** len(decimals) * ratio[1]))


def _on_scale(number: Fraction, given: Unit, unit: Unit, value: str) -> float:
    """A temperature on any scale, kelvins among them."""
    if not given.terms:
        raise _needs_unit(f"{float(number):.15g}", unit)
    magnitude = number * _ratio(given, unit, value) + given.shift(unit)
    if magnitude < KELVIN.shift(unit):
        raise BadValue(f"{value} is below absolute zero", "check its sign and its unit")
    return float(magnitude)


def _unit_for(written: str, wanted: Unit) -> Unit:
    """As `parse_unit`, but a slip is offered only units of the kind wanted."""
    try:
        return parse_unit(written)
    except UnknownUnit as unknown:
        message, word = unknown.message, re.compile(rf"(?<![^\W\d]){re.escape(unknown.word)}(?![^\W\d])")
        for symbols in (symbols_like(unknown.word), symbols_near(unknown.word)):
            mended = (word.sub(symbol, written) for symbol in symbols)
            if fitting := [text for text in mended if _measures(text, wanted)]:
                raise BadValue(message, one_of(written, fitting[:2])) from None
        raise BadValue(message, _give_it_in(wanted)) from None


def _measures(text: str, wanted: Unit) -> bool:
    try:
        return parse_unit(text).dimension == wanted.dimension
    except BadValue:
        return False


def _pint_in(quantity: Any, unit: Unit) -> float:
    value, items = quantity.to_tuple()
    magnitude = _finite(value, unit)
    if unit.is_point and (foreign := unwrapped(quantity)):
        return _foreign_in(foreign, unit)
    ratio = _ratios.get((items, unit.text))
    if ratio is None:
        remember(unit)
        scale, given = from_pint(type(quantity), items)
        if not items and unit.terms:
            raise _needs_unit(f"{magnitude:.15g}", unit)
        exact = _ratio(given, unit, shown(f"{magnitude:.15g} {quantity.units}")) * scale
        # Another registry may give another size to a name that we don't know.
        ratio = _keep(items, unit, exact) if all(name in SYMBOLS for name, _ in items) else exact.as_integer_ratio()
    numerator, denominator = magnitude.as_integer_ratio()
    return numerator * ratio[0] / (denominator * ratio[1])


def _foreign_in(quantity: Foreign, unit: Unit) -> float:
    magnitude = _finite(quantity.magnitude, unit)
    if not quantity.name and unit.terms:
        raise _needs_unit(f"{magnitude:.15g}", unit)
    text = shown(f"{magnitude:.15g} {quantity.name}")
    if not unit.is_point:
        return float(Fraction(magnitude) * quantity.scale * _ratio(quantity.unit, unit, text))
    if quantity.name.startswith(("delta_", "Δ")):
        raise BadValue(f"{text} is a difference, but a temperature is needed", _give_it_in(unit))
    return _on_scale(Fraction(repr(magnitude)) * quantity.scale, quantity.unit, unit, text)


def _finite(value: object, unit: Unit) -> float:
    if type(value) not in (float, int) and not is_bare(value):
        found = {"NoneType": "nothing", "dict": "a mapping", "Map": "a mapping", "list": "a list", "Seq": "a list"}
        name = type(value).__name__
        what = str(value).lower() if name.startswith("bool") else found.get(name, f"a value of type {name}")
        raise BadValue(f"{describe(unit)} is needed, not {what}", f"write it like {f'1.5 {unit.text}'.strip()}")
    magnitude = math.nan if isinstance(value, Decimal) and value.is_nan() else float(value)  # type: ignore[arg-type]
    if not math.isfinite(magnitude):
        raise BadValue(f"{magnitude} is not a finite number", "give the real value: a missing one is never assumed")
    return magnitude


def _ratio(given: Unit, unit: Unit, value: str) -> Fraction:
    # Radians per second, turns per minute and hertz share a dimension, yet differ by 2π according to who writes them.
    if given.dimension != unit.dimension or given.angle_power != unit.angle_power:
        wanted = describe(unit)
        if unit.terms and not wanted.endswith(unit.pretty):
            wanted += f" ({unit.pretty})"
        raise BadValue(f"{value} is {describe(given)}, but {wanted} is needed", _remedy(given, unit))
    if given.is_point and not unit.is_point:
        hint = f"give a difference in {unit.text}; for a point on that scale, convert it to {unit.text}"
        raise BadValue(f"{value} is on a scale that doesn't start at zero, but a difference is needed", hint)
    ratio = given.ratio(unit)
    if not 0 < ratio < math.inf:
        raise OverflowError
    return Fraction(ratio)


def _remedy(given: Unit, unit: Unit) -> str:
    as_force = ONE
    for atom, power in given.terms:
        as_force *= named_unit(_FORCE_OF.get(atom.symbol, atom.symbol)) ** power
    if as_force != given and as_force.dimension == unit.dimension:
        return f"did you mean {as_force.text}?"
    return _give_it_in(unit)


def _give_it_in(unit: Unit) -> str:
    return f"give it in {unit.text}, or another unit of that kind" if unit.terms else "leave the unit out"


def _keep(given: object, unit: Unit, ratio: Fraction) -> tuple[int, int]:
    if len(_ratios) >= _CACHE_SIZE:
        _ratios.clear()
    pair = _ratios[given, unit.text] = ratio.as_integer_ratio()
    return pair


def _needs_unit(number: str, unit: Unit) -> BadValue:
    hint = f"write {number} {unit.text}, if that is the unit meant"
    if unit.is_parts and 0 < abs(size := float(Fraction(number))) <= 1:
        scaled = f"{size / unit.ratio(ONE):.12g} {unit.text}"
        hint = f"write {scaled} if it is a fraction, or {number} {unit.text} if that is meant"
    return BadValue(f"{number} needs a unit, such as {unit.text}", hint)
