"""Values that carry their unit in another's form: `{value, unit}`, pint, unyt, astropy, xarray, time spans.

Each is known by its shape, so no such library is imported. A unit is converted or refused, and never dropped.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from typing import Any

from kijun.language.units import ONE, Unit
from kijun.read.atoms import SYMBOLS, named_unit
from kijun.read.numbers import BadValue, shown
from kijun.read.unit_grammar import parse_unit

# By unyt's name of a dimension, and by astropy's of a base unit.
_BASES = {"(length)": "m", "(mass)": "kg", "(time)": "s", "(angle)": "rad", "(temperature)": "K", "(current_mks)": "A"}
_BASES |= {symbol: symbol for symbol in (*_BASES.values(), "mol")}
_PLAIN = (float, int, str, bool, list, tuple, dict, type(None))


@dataclass(frozen=True)
class Foreign:
    """A number or an array, which times `scale` is in `unit`. `name` is its unit as its owner writes it."""

    magnitude: Any
    scale: Fraction
    unit: Unit
    name: str


def unpaired(value: Any) -> Any:
    """`{value, unit}`, as the JSON output has a quantity, as the text `2 m`. Anything else is left as it is."""
    if isinstance(value, Mapping) and value.keys() == {"value", "unit"}:
        return f"{str(value['value']).removesuffix('.0')} {value['unit'] or ''}".strip()
    return value


def is_bare(value: Any) -> bool:
    """Whether it is a number and no more. numpy counts a time span among its integers."""
    if type(value) is float:
        return True
    return isinstance(value, Real | Decimal) and not isinstance(value, bool) and not _is_span(value)


def unwrapped(value: Any) -> Foreign | None:
    """A quantity or an array of them taken apart; None for what has no unit. Raises BadValue."""
    if type(value) in _PLAIN or isinstance(value, Foreign):
        return value if isinstance(value, Foreign) else None
    if isinstance(value, timedelta) or _is_span(value):
        return Foreign(_seconds(value), Fraction(1), named_unit("s"), "s")
    if hasattr(type(value), "to_root_units"):
        items = tuple(value.unit_items())
        return Foreign(_held(value.magnitude), *from_pint(type(value), items), str(value.units) if items else "")
    if hasattr(type(value), "reset_coords"):  # xarray holds a quantity, or names the unit beside its numbers
        named = value.attrs.get("units")
        return unwrapped(value.data) or (named and Foreign(_held(value), Fraction(1), parse_unit(named), named)) or None
    if hasattr(type(value), "reset_index"):  # pandas would answer with the entry whose label is "unit"
        return None
    units = getattr(value, "units", None)
    units = getattr(value, "unit", None) if units is None else units
    if units is None:
        return None
    scale, unit = _in_bases(units)
    return Foreign(_held(value), scale, unit, "" if scale == 1 and not unit.terms else str(units))


def entries(values: Iterable[Any]) -> list[Any]:
    """Each entry of a list or an array, with the unit of the whole: some arrays would hand over bare numbers."""
    whole = unwrapped(values)
    return list(values) if whole is None else [replace(whole, magnitude=number) for number in whole.magnitude]


def from_pint(quantity_type: Any, items: Any, is_root: bool = False) -> tuple[Fraction, Unit]:
    scale, unit = Fraction(1), ONE
    for name, power in items:
        exponent = Fraction(power).limit_denominator(1000)
        if name in SYMBOLS:
            unit *= named_unit(SYMBOLS[name]) ** exponent
            continue
        if is_root:
            raise _unknown(name)
        if quantity_type(0, name).to_root_units().magnitude != 0:
            raise _has_offset(name)
        size, roots = quantity_type(1, name).to_root_units().to_tuple()
        scale *= Fraction(float(size) ** float(exponent))
        unit *= from_pint(quantity_type, roots, is_root=True)[1] ** exponent
    return scale, unit


def _in_bases(units: Any) -> tuple[Fraction, Unit]:
    """A unit of unyt or astropy, by the size that its own library gives it: their `ton` or `yr` needn't be ours."""
    if hasattr(units, "base_value"):
        if units.base_offset:
            raise _has_offset(str(units))
        scale, powers = units.base_value, [pair for pair in units.dimensions.as_powers_dict().items() if pair[0] != 1]
    elif hasattr(units, "decompose") and hasattr(bases := units.decompose(), "scale"):
        scale, powers = bases.scale, list(zip(bases.bases, bases.powers, strict=True))
    else:
        raise BadValue(f"the unit {shown(str(units))} can't be read", "give a pint quantity, or a text such as 1.5 m")
    unit = ONE
    for base, power in powers:
        if str(base) not in _BASES:
            raise _unknown(str(units))
        unit *= named_unit(_BASES[str(base)]) ** Fraction(float(power)).limit_denominator(1000)
    return Fraction(repr(float(scale))), unit


def _held(value: Any) -> Any:
    """The plain number or array in it, with its mask."""
    if not hasattr(value, "ndim"):
        return value
    import numpy as np

    data = np.asarray(getattr(value, "unmasked", value))
    mask = getattr(value, "mask", False)
    return (np.ma.array(data, mask=mask) if not callable(mask) and np.any(mask) else data)[()]


def _is_span(value: Any) -> bool:
    return getattr(getattr(value, "dtype", None), "kind", "") == "m"


def _seconds(span: Any) -> Any:
    if hasattr(type(span), "to_timedelta64"):  # pandas keeps nanoseconds
        span = span.to_timedelta64()
    if isinstance(span, timedelta):
        return span.total_seconds()
    import numpy as np

    span = span.to_numpy("timedelta64[ns]") if not isinstance(span.dtype, np.dtype) else _held(span)
    if np.datetime_data(span.dtype)[0] in ("generic", "M", "Y"):
        raise BadValue("a time span in months, in years or in no unit has no fixed length", "give it in days")
    return span / np.timedelta64(1, "s")


def _unknown(name: str) -> BadValue:
    return BadValue(f"{shown(name)} is not a known unit", "convert the quantity to SI units")


def _has_offset(name: str) -> BadValue:
    return BadValue(f"{shown(name)} doesn't start at zero, so it can't be multiplied", "convert it to SI units")
