"""Other libraries' values going in, and data frames, pickles and notebook pages coming out."""

import copy
import datetime as dt
import io
import math
import pickle
import re
from pathlib import Path

import astropy.units as au
import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest
import unyt
from astropy.table import Column, MaskedColumn, QTable, Table
from astropy.utils.masked import Masked

import kijun
from kijun.api.cases import read_case
from me_a_longhand import PILE, with_units
from slope import slope

EXAMPLES = Path(__file__).parents[2] / "examples"
SLOPE = {"D1": "1 m", "D3": "2 m", "A": "10 m^2", "N": 72}
LOADS = """
inputs:
  loads: {optional: true, columns: {P: {unit: kN}, held: {unit: s, default: 1 s}}}
rules: {y: {unit: kN*s, formula: sum(P * held over loads)}}
outputs: [y]
"""
POSITIVE = "inputs: {x: {}}\nrules: {y: {formula: x}}\nchecks: {c: {require: x > 0, level: error}}\noutputs: [y]"
PINT = pint.UnitRegistry()


@pytest.fixture
def echo(method_of):
    def load(unit, more=""):
        rule = f"{{unit: '{unit}', formula: x}}"
        return method_of(f"inputs: {{x: {{unit: '{unit}'{more}}}}}\nrules: {{y: {rule}}}\noutputs: [y]")

    return load


def each_way(method, value):
    return [
        lambda: method.evaluate({"x": value}).values["y"],
        lambda: method.function("y")(x=value),
        lambda: method.function("y", {"x": value})(),
        lambda: method.batch({"x": value})["y"][0],
        lambda: method.sweep({}, {"x": [value]})["y"][0],
    ]


@pytest.mark.parametrize(
    ("unit", "value", "expected"),
    [
        ("m", {"value": 700, "unit": "mm"}, 0.7),
        ("m", unyt.unyt_quantity(700, "mm"), 0.7),
        ("m", 700 * au.mm, 0.7),
        ("kPa", unyt.unyt_quantity(2, "N/mm**2"), 2000),
        ("kPa", 2 * au.N / au.mm**2, 2000),
        ("deg", unyt.unyt_quantity(math.pi, "rad"), 180),
        ("deg", 12 * au.deg, 12),
        ("kg", unyt.unyt_quantity(1, "ton"), 907.18474),
        ("", 25 * au.percent, 0.25),
        ("", unyt.unyt_quantity(3, ""), 3),
        ("s", dt.timedelta(minutes=1, milliseconds=500), 60.5),
        ("h", dt.timedelta(days=2), 48),
        ("s", np.timedelta64(90, "m"), 5400),
        ("s", np.timedelta64(1500, "ns"), 1.5e-6),
        ("s", pd.Timedelta(1500, "ns"), 1.5e-6),
    ],
    ids=str,
)
def test_a_quantity_is_converted_wherever_it_is_given(echo, unit, value, expected):
    method = echo(unit)
    found = [way() for way in each_way(method, value)] + [method.batch({"x": [value]})["y"][0]]
    assert found == pytest.approx([expected] * 6, rel=1e-12)


class Unknown(np.ndarray):
    units = "of another library"


@pytest.mark.parametrize(
    ("unit", "value", "message"),
    [
        ("m", 2 * au.kN, "is a force"),
        ("m", unyt.unyt_quantity(2, ""), "needs a unit"),
        ("deg", 2 * au.one, "needs a unit"),
        ("", 2 * au.rad, "is an angle"),
        ("K", unyt.unyt_quantity(20, "degC"), "doesn't start at zero"),
        ("K", 20 * au.deg_C, "not a known unit"),
        ("", unyt.unyt_quantity(3, "dB"), "not a known unit"),
        ("m", 2 * au.dex(au.m), "can't be read"),
        ("m", np.array(2.0).view(Unknown), "can't be read"),
        ("m", dt.timedelta(1), "is a time"),
        ("", np.timedelta64(3, "s"), "is a time"),
        ("s", np.timedelta64(3, "M"), "no fixed length"),
        ("s", np.timedelta64("NaT", "s"), "not a finite number"),
        ("s", pd.NaT, "a time is needed"),
        ("s", dt.date(2026, 1, 1), "a time is needed"),
    ],
    ids=str,
)
def test_or_it_is_refused(echo, unit, value, message):
    method = echo(unit)
    for way in each_way(method, value):
        with pytest.raises(kijun.InputError, match=message):
            way()
    assert method.batch({"x": [value]}).status[0] == "invalid"


SPANS = [dt.timedelta(seconds=1.5), dt.timedelta(seconds=2)]


@pytest.mark.parametrize(
    ("unit", "values"),
    [
        ("m", unyt.unyt_array([1500, 2000], "mm")),
        ("m", [1500, 2000] * au.mm),
        ("m", Column([1500, 2000], unit="mm")),
        ("m", Column([1.5, 2])),
        ("m", PINT.Quantity(np.array([1500, 2000]), "mm")),
        ("m", pd.Series([1500 * au.mm, 2 * au.m], dtype=object)),
        ("m", pd.Series([1.5, 2], index=["unit", "units"])),
        ("s", np.array(SPANS, "timedelta64[ms]")),
        ("s", pd.Series(SPANS)),
        ("s", pd.Series(SPANS, dtype="duration[ms][pyarrow]")),
        ("s", pd.to_timedelta(SPANS)),
        ("s", pl.Series(SPANS)),
    ],
    ids=lambda value: type(value).__name__,
)
def test_an_array_keeps_its_unit(echo, unit, values):
    method = echo(unit)
    assert method.batch({"x": values})["y"].tolist() == method.sweep({}, {"x": values})["y"] == [1.5, 2]
    assert method.solve({}, "x", values, {"y": 1.75}).value == pytest.approx(1.75)


def test_an_array_of_an_unknown_library_is_refused(echo):
    values = np.ones(2).view(Unknown)
    for way in (lambda m: m.batch({"x": values}), lambda m: m.sweep({}, {"x": values})):
        with pytest.raises(kijun.InputError, match="can't be read"):
            way(echo("m"))


@pytest.mark.parametrize(
    "values",
    [
        MaskedColumn([2000, 9], unit="ms", mask=[False, True]),
        Masked([2000, 9] * au.ms, mask=[False, True]),
        pd.Series([SPANS[1], None]),
        pl.Series([SPANS[1], None]),
    ],
    ids=lambda value: type(value).__name__,
)
def test_a_gap_among_quantities_is_no_value(echo, values):
    np.testing.assert_array_equal(echo("s").batch({"x": values})["y"], [2, math.nan])


def test_a_frames_own_units_and_named_index_count_in_a_batch(echo):
    named_over_unit = pd.DataFrame({("x", "mm"): [700]})
    frames = (Table({"x": [700] * au.mm}), named_over_unit, pd.DataFrame({"x (mm)": [700]}).set_index("x (mm)"))
    assert [echo("m", ", default: 1 m").batch(frame)["y"].tolist() for frame in frames] == [[0.7]] * 3


def test_series_are_never_paired_against_their_indexes():
    shafts, bells = pd.Series({"a": 1.0, "b": 1.5}), pd.Series({"b": 2.85, "a": 2.0})
    for other in (bells, bells.reset_index(drop=True)):
        with pytest.raises(kijun.InputError, match="indexes of D1 and D3 differ"):
            slope().batch(SLOPE | {"D1": shafts, "D3": other})
    frame = slope().batch(SLOPE | {"D1": shafts, "D3": bells.sort_index()}).to_frame()
    assert frame["R (kN)"].to_dict() == pytest.approx({"a": 1440, "b": 1600})


@pytest.mark.parametrize(
    "frame",
    [
        pd.DataFrame({"P (MN)": [1, 0.5], "held (min)": [1, None]}),
        pd.DataFrame({"P [MN]": [1, 0.5], "held": [dt.timedelta(minutes=1), None]}).set_index("P [MN]"),
        pd.DataFrame({("P", "MN"): [1, 0.5], ("held", "min"): pd.array([1, None], "Int64")}),
        pl.DataFrame({"P": ["1 MN", "500 kN"], "held": [dt.timedelta(minutes=1), None]}),
        QTable({"P": [1, 0.5] * au.MN, "held": [60, 1] * au.s}),
    ],
    ids=lambda value: type(value).__module__,
)
def test_a_frame_is_a_table_with_units_from_its_headings(method_of, frame):
    method = method_of(LOADS)
    assert method.evaluate({"loads": frame}).values["y"] == method.function("y", {"loads": frame})() == 60_500
    assert method.batch({"loads": frame, "loads[1].P": [0, 1]})["y"].tolist() == [60_000, 60_001]
    assert method.batch(pl.DataFrame({"loads[1].P": [0]}), fixed={"loads": frame})["y"].tolist() == [60_000]
    assert method.sweep({"loads": frame}, {"loads[0].P": [0, 1]})["y"] == [500, 560]


def test_what_is_wrong_with_a_frame_is_said(method_of):
    method = method_of(LOADS)
    for frame, message in (
        (pd.DataFrame({"P": [1]}), "the column P needs a unit"),
        (pd.read_csv(io.StringIO("P (kN),P (kN)\n1,2")), "both give P"),
        (pd.read_csv(io.StringIO("P (kN)\n1\nP (N)\n2")), "headings differ"),
        (pd.DataFrame({"P (kN)": [1, "many"]}), r"loads \(data frame\):2:"),
        (pd.DataFrame({"P (kN)": [1, math.inf]}), "inf"),
        (pl.LazyFrame({"P (kN)": [1]}), "lazy"),
    ):
        with pytest.raises(kijun.InputError, match=message):
            method.evaluate({"loads": frame})
    misspelt = method.evaluate({"loads": pd.DataFrame({"P (kN)": [1], "hold (s)": [9]})})
    assert (misspelt.status, "hold (s)" in misspelt.findings[0].message) == ("caution", True)
    assert method.evaluate({"loads": pd.DataFrame({"P (kN)": []})}).values["y"] == 0


@pytest.mark.parametrize("library", [pd, pl])
def test_a_frame_is_a_ground_table(catalogue, library):
    soils = {"sand": "細砂", "clay": "シルト", "fill": "盛土", "gravel": "砂礫"}
    rows = [
        {
            "下端深度 (cm)": 100.0 * row["bottom"],
            "土質": soils[row["soil"]],
            "N値": row.get("N"),
            "qu (kPa)": row.get("qu"),
        }
        | {name: row.get(name) for name in ("liquefiable", "diluvial")}
        for row in PILE["ground"]
    ]
    result = catalogue["me-a-1"].evaluate(with_units(PILE) | {"ground": library.DataFrame(rows)})
    assert (result.values["Ra_long"], result.values["Rt_long"]) == pytest.approx((21731.24, 7541.08), abs=0.006)
    assert "21,731" in result.explain()


@pytest.mark.parametrize("library", ["pandas", "polars"])
def test_answers_become_frames_with_their_units(library):
    bells = [2, 2.5]
    for answer, headings in (
        (slope().batch(SLOPE | {"D3": bells}), ["R (kN)", "status", "reason"]),
        (slope().sweep(SLOPE, {"D3": bells}), ["D3 (m)", "R (kN)", "status", "reason"]),
    ):
        frame = answer.to_frame(library)
        assert (list(frame.columns), list(frame["status"])) == (headings, ["ok", "out_of_range"])
        assert (frame["R (kN)"].sum(), frame["R (kN)"].count()) == (pytest.approx(1440), 1)
    assert list(slope().evaluate(SLOPE).to_frame(library=library)["R (kN)"]) == pytest.approx([1440])


LAYERS = """
inputs:
  layers: {intervals: {from: 0 m}, label: name, columns: {bottom: {unit: m}, name: {type: text}, gamma: {unit: kN/m^3}}}
  piles: {columns: {D: {unit: m}}}
rules:
  w:
    each: layers
    unit: kPa
    cases: [{when: gamma > 10 kN/m^3, formula: gamma * thickness}, {absent: It floats}]
  r: {each: piles, unit: mm, formula: D / 2}
checks: {deep: {require: sum(thickness over layers) < 50 m, level: limit, guards: [layers.w]}}
outputs: [layers.w, piles.r]
"""


@pytest.mark.parametrize("library", ["pandas", "polars"])
def test_row_outputs_become_a_frame_with_their_units(method_of, library):
    method = method_of(LAYERS)
    layers = pd.DataFrame({"bottom (m)": [2, 5], "name": ["peat", "sand"], "gamma (kN/m3)": [9, 18]})
    inputs = {"layers": layers, "piles": [{"D": "1 m"}]}
    result = pickle.loads(pickle.dumps(method.evaluate(inputs)))
    frame = result.to_frame("layers", library)
    assert list(frame.columns) == ["top (m)", "bottom (m)", "name", "w (kPa)", "status"]
    assert (list(frame["top (m)"]), list(frame["name"])) == ([0, 2], ["peat", "sand"])
    np.testing.assert_array_equal(frame["w (kPa)"].to_numpy(), [math.nan, 54])
    assert list(method.evaluate(inputs, ["piles.r"]).to_frame(library=library)["r (mm)"]) == [500]
    with pytest.raises(kijun.InputError, match="name one of layers, piles"):
        result.to_frame()
    withheld = method.evaluate(inputs | {"layers": layers.assign(**{"bottom (m)": [2, 60]})})
    frame = withheld.to_frame("layers", library)
    assert (frame["w (kPa)"].count(), list(frame["status"])) == (0, ["out_of_range"] * 2)


def test_to_frame_says_what_it_takes():
    with pytest.raises(kijun.InputError, match="pandas or polars"):
        slope().batch(SLOPE).to_frame("spark")
    with pytest.raises(kijun.InputError, match="leave the table out"):
        slope().evaluate(SLOPE).to_frame("ground")


@pytest.mark.parametrize("again", [lambda value: pickle.loads(pickle.dumps(value)), copy.deepcopy, copy.copy])
class TestCopies:
    def test_a_result(self, catalogue, again):
        case = read_case(EXAMPLES / "me-a-1.yaml", catalogue)
        logged = case.method.evaluate(case.inputs | {"ground": kijun.read_ground(EXAMPLES / "boring.xml")}, ["Rt_long"])
        assert again(logged).explain() == logged.explain()
        withheld = again(slope().evaluate(SLOPE | {"D3": "3 m"}))
        assert (type(withheld), withheld.status) == (kijun.Result, "out_of_range")

    def test_a_method_and_its_studies(self, again):
        assert again(slope()).evaluate(SLOPE).values["R"] == pytest.approx(1440)
        out = again(slope().batch(SLOPE | {"D3": [2, 2.5, "x", math.nan]}))
        assert (out["R"][0], out.rank.tolist(), "'x'" in out.reason[2]) == (pytest.approx(1440), [0, 3, 4, 4], True)
        sweep = slope().sweep(SLOPE, {"D3": [2, 2.5]})
        assert (again(sweep).to_dict(), again(sweep).svg()) == (sweep.to_dict(), sweep.svg())
        assert again(slope().solve(SLOPE, "N", (0, 60), {"R": 720}, step=1)).result.values["R"] == pytest.approx(720)

    def test_errors(self, method_of, again):
        checked = method_of(POSITIVE)
        for fail in (
            lambda: method_of("rules: {y: {formula: z}}\noutputs: [y]"),
            lambda: slope().evaluate({"D1": "1 kN"}),
            lambda: slope().evaluate(SLOPE)["nothing"],
            lambda: slope().evaluate(SLOPE | {"D3": "3 m"})["R"],
            lambda: checked.function("y")(x=-1),
        ):
            with pytest.raises(kijun.KijunError) as raised:
                fail()
            copied = again(raised.value)
            assert (type(copied), copied.problems, str(copied)) == (
                raised.type,
                raised.value.problems,
                str(raised.value),
            )


def test_a_notebook_shows_the_summary_the_formulas_and_the_plot():
    summary, formulas = slope().evaluate(SLOPE)._repr_html_(), slope()._repr_html_()
    assert ("1,440" in summary, "<math" in summary, "<mfrac" in formulas) == (True, True, True)
    for page in (summary, formulas):
        assert re.match(r'<div class="kijun[^>]*><style>\.kijun', page)
        assert not re.search("<(html|body|script)", page)
    assert slope().sweep(SLOPE, {"N": [10, 20]})._repr_svg_().startswith("<svg")


def test_a_sweep_without_a_plot_shows_as_text(method_of):
    method = method_of("inputs: {x: {}}\nrules: {y: {formula: x > 1}}\noutputs: [y]")
    assert method.sweep({}, {"x": [1, 2]})._repr_svg_() is None


@pytest.mark.parametrize("library", ["pandas", "polars"])
def test_a_batchs_row_outputs_are_a_column_of_lists(method_of, library):
    out = method_of(LAYERS).batch({"piles": [{"D": "1 m"}] * 2, "piles[0].D": [2, 3, -math.inf]}, ["piles.r"])
    first, second, _ = out.to_frame(library)["piles.r (mm)"]
    assert (list(first), list(second)) == ([1000, 500], [1500, 500])
