"""Numbers as people type them."""

from __future__ import annotations

import re
import unicodedata
from decimal import Decimal
from fractions import Fraction

from kijun.read import limits

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+")
# Not all of Unicode is folded: that would make 10² into 102, and ① into 1.
_WIDE = re.compile("[\uff01-\uff65\u3371-\u33df℃℉ℓ\xb5\u2126\u212a]")
_LOOKALIKES = str.maketrans("−–‐‑﹣⋅∙•・∕⁄º˚′’″”", "-----····//°°''\"\"")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?"
    r"(?P<digits>(?:[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?: [0-9]{3})+)(?![0-9])|[0-9]+)(?:\.[0-9]*)?|\.[0-9]+)"
    r"(?:(?:[eE]| ?[×x*] ?10(?:\^|\*\*))(?P<exponent>[-+]?[0-9]+))?"
)
_FRACTION = (
    r"(?:(?P<whole>[0-9]+)[- ](?=[0-9]+/[0-9]+(?![.0-9])))?(?P<above>[0-9]*\.?[0-9]+) ?/ ?(?P<below>[0-9]*\.?[0-9]+)"
)
_WITH_FRACTION = re.compile(
    rf"(?P<sign>[-+]?) ?{_FRACTION}(?![-+.,^*×0-9]|[eE][-+0-9]| ?/ ?[0-9]| [0-9]) ?(?P<unit>.*)"
)
FEET_AND_INCHES = re.compile(
    r"""([0-9]+)(?:'| ?ft)[- ]{0,3}([0-9](?:[0-9.]|[- ](?=[0-9]+/)|/(?=[0-9]))*)(?:"|''| ?in\b)"""
)


class BadValue(ValueError):
    """A value can't be read. The caller knows where it stands, and adds the place."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint


def normalise(text: str) -> str:
    """The text with ordinary digits, signs and single spaces, and with `^` for raised digits."""
    if len(text) > limits.MAX_VALUE_LENGTH:
        raise BadValue(f"a value is longer than the limit of {limits.MAX_VALUE_LENGTH} characters", "shorten it")
    if not text.isascii():
        text = _RAISED.sub(lambda found: "^" + found[0].translate(_SUPERSCRIPTS), text)
        text = _WIDE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text).translate(_LOOKALIKES)
    return " ".join(text.split())


def shown(text: str) -> str:
    """A user's text, quoted and short enough for a message."""
    return repr(text[:60] + "…" if len(text) > 60 else str(text))


def split_quantity(text: str) -> tuple[str, str]:
    """The number as a plain decimal that keeps its digits, and the unit's text, if any."""
    clean = normalise(text)
    found = _NUMBER.match(clean)
    if not found:
        if not clean:
            raise BadValue("the value is empty", "write a number")
        raise BadValue(f"{shown(text)} is not a number", "write it in digits, such as 1.5")
    rest = clean[found.end() :].lstrip()
    if rest.startswith((",", "、")):
        hint = "write decimals with a point, as in 1.5; a comma only separates thousands, as in 1,200"
        raise BadValue(f"the comma in {shown(text)} is unclear", hint)
    if re.match(r"[-+.^*×]|/ ?[0-9]|(?!1 ?/ ?[^0-9 ])[0-9]", rest):
        raise BadValue(f"{shown(text)} is not a single number", "write one decimal number, such as 1.5 or 2e5")
    exponent = int(found["exponent"] or 0)
    digits = found["sign"] + found["digits"].replace(",", "").replace(" ", "")
    limit = limits.MAX_DECIMAL_EXPONENT
    if abs(exponent) > limit or abs(Decimal(digits).adjusted() + exponent) > limit:
        raise BadValue(f"{shown(text)} is beyond the limits of 1e-{limit} and 1e{limit}", "check the exponent")
    return format(Decimal(f"{digits}e{exponent}"), "f"), rest


def split_exact(text: str) -> tuple[str, str]:
    """As `split_quantity`, but also for `1/3`, `1-1/2 in` and `5'-6"`. The number may then be a fraction, as `3/2`."""
    clean = normalise(text)
    if found := FEET_AND_INCHES.fullmatch(clean.removeprefix("-")):
        inches, rest = split_exact(f"{found[2]} in")
        if rest != "in" or Fraction(inches) >= 12:
            raise BadValue(f"{shown(text)} isn't feet and inches", "write it like 5'-6\", with under 12 inches")
        return str((12 * int(found[1]) + Fraction(inches)) * (-1 if clean.startswith("-") else 1)), "in"
    if not (found := _WITH_FRACTION.fullmatch(clean)):
        return split_quantity(text)
    above, below = parse_number(found["above"]), parse_number(found["below"])
    if not below:
        raise BadValue(f"{shown(text)} divides by zero", "check the fraction")
    if above in (50, 60) and above > below and not found["unit"]:
        raise BadValue(f"{shown(text)} is not a single number: it may be blows and a penetration", "write a decimal")
    if found["whole"] and (above >= below or not found["unit"]):  # 1-1/3 may be a difference, or a date
        raise BadValue(f"{shown(text)} is not a single number", "write one number, such as 1.5 or 3/2")
    return str((int(found["whole"] or 0) + above / below) * (-1 if found["sign"] == "-" else 1)), found["unit"]


def parse_number(text: str) -> Fraction:
    """The exact value of a number that has no unit."""
    number, rest = split_quantity(text)
    if rest:
        raise BadValue(f"{shown(text)} is not a plain number", f"remove {shown(rest)}")
    return Fraction(number)
