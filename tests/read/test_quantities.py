import math
import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kijun.language.units import DEGREE, ONE, RADIAN
from kijun.read.atoms import PINT_NAMES, _from_pint, registry
from kijun.read.quantities import (
    BadValue,
    describe,
    magnitude_in,
    parse_number,
    parse_quantity,
    parse_unit,
    split_quantity,
    to_pint,
)


@pytest.fixture(scope="module")
def theirs():
    units = pint.UnitRegistry(system="imperial")
    units.define("shaku = 10 / 33 * meter")
    return units


def refusal(value, unit):
    with pytest.raises(BadValue) as caught:
        magnitude_in(value, parse_unit(unit))
    return f"{caught.value.message}; {caught.value.hint}"


@pytest.mark.parametrize(
    ("texts", "unit", "expected"),
    [
        (["200 kN/m2", "200kN/㎡", "200 kN/m²", "200 kPa", "0.2 N/mm2", "200㎪", "200 kN·m⁻²"], "kN/m^2", 200),
        (["200 kN / m ** 2", "200 kN m-2", "200 kN/m/m", "2×10⁵ Pa", "２００ｋＮ／ｍ２"], "kN/m^2", 200),
        (
            ["１２００ ｍｍ", "1,200 mm", "1 200 mm", "1\u202f200\xa0mm", "１，２００㎜", "1.2e3mm", " +1.2 metres "],
            "m",
            1.2,
        ),
        (["700 mm", "70 cm", ".7 m"], "m", 0.7),
        (["−1.1 cm", "-11 mm"], "m", -0.011),
        (["1 tf", "1000 kgf"], "kN", 9.80665),
        (["2 kgf/cm2", "20 tf/m2"], "kN/m^2", 196.133),
        (["12°", "12 deg", "12度", "12º", "12 degrees"], "deg", 12),
        (["180 deg"], "rad", math.pi),
        (["3 kNm", "3 kN-m", "3 kN.m", "3 kN・m", "3000 J"], "kN*m", 3),
        (["3 kNm2", "3 kN m^2"], "kN*m^2", 3),
        (["2 t"], "kg", 2000),
        (["60 L/min", "3.6 m3/h"], "m^3/s", 0.001),
        (["50 %", "50％", "0.5", "500 mm/m"], "", 0.5),
        (["5/m", "5 1/m", "5 m^-1"], "1/cm", 0.05),
        (["1 ft", "12 in"], "mm", 304.8),
    ],
)
def test_values_as_people_type_them(texts, unit, expected):
    # Twice, since the second reading takes the cached path.
    assert [magnitude_in(text, parse_unit(unit)) for text in texts * 2] == [expected] * len(texts) * 2


@pytest.mark.parametrize(
    ("value", "unit", "said"),
    [
        ("1,5 m", "m", "comma"),
        ("0,500 m", "m", "comma"),
        ("1,2000 m", "m", "comma"),
        ("1.200,5 m", "m", "comma"),
        ("5 kn", "kN", "did you mean kN?"),
        ("5 KN", "kN", "did you mean kN?"),
        ("5 mPa", "kPa", "did you mean MPa?"),
        ("5 Mm", "m", "did you mean mm?"),
        ("5 ton", "kN", "tf"),
        ("5 t/m2", "kPa", "did you mean tf/m^2?"),
        ("12", "deg", "12 deg"),
        (12, "deg", "12 deg"),
        (12.5, "%", "12.5 %"),
        ("1500", "m", "1500 m"),
        ("12 deg", "", "is an angle, but a pure number"),
        ("5 kN", "kN/m^2", "is a force, but a pressure (kN/m²)"),
        ("60 rpm", "Hz", "rpm, but a frequency"),
        ("5 W/m*K", "W/(m*K)", "two ways"),
        ("20 ℃", "K", "start at zero"),
        ("3 dB", "", "logarithmic"),
        ("10² m", "m", "single number"),
        ("1 20 m", "m", "single number"),
        ("1 1/2", "m", "single number"),
        ("1½ m", "m", "unit"),
        ("50/30", "", "single number"),
        ("1.2.3 m", "m", "single number"),
        ("①", "", "not a number"),
        ("", "", "empty"),
        ("nan", "", "not a number"),
        ("inf m", "m", "not a number"),
        ("1e999999999 m", "m", "1e300"),
        ("1e300 km^9", "mm^9", "too large"),
        ("1 m^999999999", "m", "limit"),
        ("1 " + "(" * 100 + "m" + ")" * 100, "m", "limit"),
        ("1" * 5000, "", "limit"),
        ("1 __import__('os')", "m", "not a known unit"),
        (True, "", "not true"),
        (np.True_, "", "not true"),
        (None, "m", "not nothing"),
        ([1], "m", "not a list"),
        (1j, "", "complex"),
        (math.nan, "", "finite"),
        (np.float32("inf"), "", "finite"),
        (Decimal("sNaN"), "", "finite"),
        (Fraction(10**400), "", "too large"),
    ],
    ids=lambda value: ascii(value)[:20],
)
def test_an_unclear_value_is_refused_with_its_cause(value, unit, said):
    assert said in refusal(value, unit)


@pytest.mark.parametrize("value", [2, 2.0, np.int8(2), np.float32(2), np.float64(2), Decimal(2), Fraction(2)])
def test_any_kind_of_number_gives_a_float(value):
    assert repr(magnitude_in(value, ONE)) == "2.0"


def test_numbers_are_exact_and_keep_their_digits():
    assert [parse_number(text) for text in ("1e3", "010", "0.1", "−１．５")] == [1000, 10, Fraction(1, 10), -1.5]
    assert split_quantity("1,440.00kN") == ("1440.00", "kN")
    assert split_quantity("1.50e-3") == ("0.00150", "")
    assert parse_quantity("0.1 deg") == (Fraction(1, 10), DEGREE)
    with pytest.raises(BadValue, match="plain number"):
        parse_number("1 m")


def test_units_keep_the_authors_symbols():
    assert [parse_unit(text).text for text in ("kN/㎡", "tf m", "l/min", "m^0.5", "-")] == [
        "kN/m^2",
        "tf*m",
        "L/min",
        "m^(1/2)",
        "",
    ]
    assert parse_unit("rad") == RADIAN


def test_units_are_described():
    described = [describe(parse_unit(text)) for text in ("tf", "N/mm2", "%", "deg", "kN m3")]
    assert described == ["a force", "a pressure", "a pure number", "an angle", "a quantity in kN·m³"]


def test_pint_reads_every_symbol_as_we_do():
    for symbol in PINT_NAMES:
        ((atom, _),) = parse_unit(symbol).terms
        quantity, size = registry().Quantity(1.0, symbol), atom.size * math.pi**atom.pi_power
        assert quantity.to_base_units().magnitude == pytest.approx(size + atom.zero, rel=1e-12, abs=0)
        assert quantity.to_tuple()[1] == ((PINT_NAMES[symbol], 1),)


POWERS = st.sampled_from([Fraction(n, d) for n in (-3, -1, 1, 2) for d in (1, 1, 2, 3)])


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(st.tuples(st.sampled_from(sorted(set(PINT_NAMES) - {"degC", "degF"})), POWERS), max_size=4))
def test_a_unit_survives_its_text_and_pint(terms):
    unit = math.prod((parse_unit(symbol) ** power for symbol, power in terms), start=ONE)
    assert dict(parse_unit(unit.text).terms) == dict(parse_unit(unit.pretty).terms) == dict(unit.terms)
    assert magnitude_in(to_pint(2.5, unit), unit) == magnitude_in(f"2.5 {unit.text}", unit) == 2.5


def test_quantities_of_another_registry_are_read(theirs):
    metre = parse_unit("m")
    assert magnitude_in(700 * theirs.mm, metre) == 0.7
    assert magnitude_in(33 * theirs.shaku, metre) == pytest.approx(10)
    assert magnitude_in(30 * theirs.arcminute, DEGREE) == pytest.approx(0.5)
    assert magnitude_in(theirs.Quantity(3), ONE) == 3
    assert "needs a unit" in refusal(theirs.Quantity(12), "deg")
    assert "a speed" in refusal(5 * theirs.knot, "kN")
    assert "start at zero" in refusal(theirs.Quantity(20, "degC"), "K")
    assert "start at zero" in refusal(theirs.Quantity(3, "dB"), "")
    assert "finite" in refusal(math.nan * theirs.m, "m")
    assert "ndarray" in refusal(np.ones(2) * theirs.m, "m")


def test_the_application_registry_is_left_alone():
    assert to_pint(1, parse_unit("ksf")).to("psf").magnitude == pytest.approx(1000)
    assert "ksf" not in pint.get_application_registry()


def test_known_atoms_need_no_pint():
    script = """
import pickle, sys
from kijun.read.quantities import magnitude_in
unit = pickle.load(sys.stdin.buffer)
print(magnitude_in("2 kN/m^2", unit), magnitude_in("0.2 N/mm2", unit), "pint" in sys.modules)
"""
    done = subprocess.run([sys.executable, "-c", script], input=pickle.dumps(parse_unit("kN/m2")), capture_output=True)
    assert done.stdout.split() == [b"2.0", b"200.0", b"False"]


@pytest.mark.parametrize("symbol", ["m", "N", "Pa"])
def test_the_units_known_without_pint_are_as_pint_has_them(symbol):
    assert parse_unit(symbol).terms[0][0] == _from_pint(symbol)


@pytest.mark.parametrize(
    ("value", "unit", "hint"),
    [
        ("2400 mn", "m", "did you mean m?"),
        ("2400 mn", "kN", "did you mean MN?"),
        ("2 KN/m2", "kPa", "did you mean kN/m2?"),
        ("2 kn", "m", "give it in m, or another unit of that kind"),
        ("2 blows", "", "leave the unit out"),
    ],
)
def test_a_slip_is_offered_only_units_of_the_kind_wanted(value, unit, hint):
    assert refusal(value, unit).endswith(hint)
