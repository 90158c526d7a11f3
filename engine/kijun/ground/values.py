"""The values of a ground table as people type them. Each reader raises `BadValue`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache

from kijun.ground.conventions import Remarks, conventions, drive_number, mentions
from kijun.ground.lab_values import is_non_plastic, lab_number, likely_range
from kijun.ground.layering import blow_count
from kijun.ground.model import CLASSES, DEEPEST, MEASURES, STRONGEST, UNITS, figure
from kijun.language.errors import did_you_mean
from kijun.language.units import ONE, Unit
from kijun.read.numbers import BadValue, normalise, shown, split_quantity
from kijun.read.quantities import magnitude_in, parse_unit
from kijun.sheets.headers import folded

DATE_HINT = "a spreadsheet turns entries such as 3/45 into dates; format the cell as text, and type it again"
DENSITY = parse_unit("g/cm^3")
_DRIVE = re.compile(r"([0-9]{1,4}) ?回? ?/ ?([0-9]{1,4}(?:[.,][0-9]{1,2})?) ?(cm|mm)?")


@cache
def unit_of(column: str) -> Unit:
    return parse_unit(UNITS.get(column, ""))


@cache
def _meanings(section: str) -> dict[str, str]:
    return {folded(word): meaning for meaning, words in conventions("headings")[section].items() for word in words}


def depth(value: object) -> float:
    """A depth or a thickness in metres."""
    metres = magnitude_in(value, unit_of("bottom"))
    if metres < 0:
        raise BadValue(f"{figure(metres)} m is negative", "give depths below the ground surface, not levels")
    if metres >= DEEPEST:
        raise BadValue(f"{figure(metres)} m is beyond the limit of {DEEPEST:,.0f} m", "check the unit")
    return round(metres, 6)


def strength(value: object) -> float:
    qu = _not_negative(magnitude_in(value, unit_of("qu")))
    if qu > STRONGEST:
        raise BadValue(f"{figure(qu)} kN/m² is beyond the limit of {STRONGEST:,.0f} kN/m²", "check the unit")
    return round(qu, 9)


def measure(column: str, value: object) -> float:
    """The value of one of `MEASURES`, in its unit."""
    if column in ("qu", "test_depth"):
        return strength(value) if column == "qu" else depth(value)
    if column == "Ip" and isinstance(value, str):
        # It is a difference of two percentages, and is written with the sign or without.
        value = "0" if is_non_plastic(value) else normalise(value).removesuffix("%")
    number = round(_not_negative(magnitude_in(value, unit_of(column))), 6)
    least, most = likely_range(column)
    if not least <= number <= most:
        found, ends = (f"{text} {MEASURES[column]}".rstrip() for text in (figure(number), f"{least:g} to {most:g}"))
        raise BadValue(f"{found} is outside the range of {ends}", "check the unit, and leave an unknown value empty")
    return number


def weight_of(density: object) -> float:
    return measure("gamma", f"{magnitude_in(density, DENSITY) * lab_number('gravity')} {MEASURES['gamma']}")


def count(value: object) -> float:
    blows = _not_negative(magnitude_in(value, ONE))
    if isinstance(value, str) and split_quantity(value)[1]:
        raise BadValue(f"{shown(value)} is not a blow count", "leave the unit out")
    if figure(blows) in conventions("log")["typed"]["placeholder_N"]:
        raise BadValue(f"{figure(blows)} looks like a placeholder", "leave an unknown value empty")
    if blows > float(conventions("log")["typed"]["likely_N"]):
        raise BadValue(f"{figure(blows)} is too large for a blow count", DATE_HINT)
    return blows


def flag(value: object) -> bool:
    word = folded(figure(value) if isinstance(value, float) else str(value))
    if word not in _meanings("flags") or str(value).strip().startswith(("-", ".", "?")) or "?" in str(value):
        raise BadValue(f"{shown(str(value))} is neither true nor false", "write true or false")
    return _meanings("flags")[word] == "true"


def column_named(heading: str, columns: Iterable[str]) -> str | None:
    """Which of `columns` has this among its headings."""
    known = conventions("headings")["columns"]
    return next((column for column in columns if folded(heading) in map(folded, known.get(column, ()))), None)


def named_class(text: str) -> str | None:
    """The class that a text names outright."""
    word = folded(text)
    return word if word in CLASSES else _meanings("classes").get(word)


def soil_class(value: object) -> str:
    if soil := named_class(str(value)):
        return soil
    hint = did_you_mean(str(value), CLASSES) or f"the classes are {', '.join(CLASSES)}"
    raise BadValue(f"{shown(str(value))} is not a soil class", hint)


def field_count(written: str, remarks: Remarks) -> float | None:
    """The N of a test written as on a log, such as `50/12` or `>50`; None for any other text."""
    text = normalise(written)
    words = conventions("log")["penetration_test"]
    code = "typed_drive"
    if drive := _DRIVE.fullmatch(text):
        blows, length = float(drive[1]), float(drive[2].replace(",", "."))
        is_full = blows >= drive_number("full_blows")
        likely = 1.5 * drive_number("standard_drive_cm") if is_full else drive_number("longest_likely_drive_cm")
        if not drive[3] and length > likely:
            raise BadValue(f"the penetration in {shown(text)} may be in cm or mm", f"write {text}mm or {text}cm")
        result = blow_count(blows, length / 10 if drive[3] == "mm" else length)
    elif text.casefold() in words["refusal_words"]:
        result = drive_number("refusal_N")
    elif mentions(text, words["sinking_words"]) and not re.search("[1-9]", text):
        result = 0.0
    elif (bound := _lower_bound(text)) is not None:
        result, code = bound, "typed_bound"
    else:
        return None
    remarks.add(code, f"{text} → {result:.4g}")
    return result


def _lower_bound(text: str) -> float | None:
    for sign in conventions("headings")["bounds"]:
        rest = text.removesuffix(sign) if sign[0] not in ">≥≧" else text.removeprefix(sign)
        if rest != text and re.fullmatch(" ?[0-9]{1,3} ?", rest):
            return float(rest)
    return None


def _not_negative(number: float) -> float:
    if number < 0:
        raise BadValue(f"{figure(number)} is negative", "leave an unknown value empty")
    return abs(number)
