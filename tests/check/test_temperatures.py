import pandas
import pint
import pytest

import kijun

INPUTS = "inputs: {T: {unit: °C, default: 20 °C}, F: {unit: degF, default: 50 °F}, dT: {unit: K, default: 5 K}}"


def rule(method_of, text):
    return method_of(f"{INPUTS}\nrules:\n  y: {{{text}}}\noutputs: [y]", format=2)


# 20 °C is 68 °F and 293.15 K; 50 °F is 10 °C; 5 K is 9 on the scale of °F.
@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("formula: T - F", 10, "K"),
        ("formula: F - T", -10, "K"),
        ("formula: F + dT", 59, "degF"),
        ("formula: dT + F", 59, "degF"),
        ("formula: F - dT, unit: degC", 5, "degC"),
        ("formula: T, unit: °F", 68, "degF"),
        ("formula: 1e-5 * (T - -10 °C) / 1 K", 3e-4, ""),
        ("formula: F < T and T > 60 °F and F == 10 ℃ and F - 2 * dT >= 0 °C", True, None),
        ("formula: 'max(F, T)'", 68, "degF"),
        ("formula: T, cap: 59 °F", 15, "degC"),
        ("value: -40 °F, unit: degC", -40, "degC"),
        ("interpolate: {by: F, points: [[-10 °C, 1], [30 °C, 3]]}", 2, ""),
        ("interpolate: {by: dT, points: [[0 K, 10 °C], [10 K, 30 °C]]}", 20, "degC"),
        ("lookup: {by: [F], rows: [[< 15 °C, 1], ['>= 15 °C', 2]]}", 1, ""),
        ("formula: 2 * T, empirical: {T: degF}", 136, ""),
        ("formula: 4000 / T, empirical: {T: K}", 4000 / 293.15, ""),
        ("formula: 1.5 * F, empirical: {F: degC}, unit: degC", 15, "degC"),
    ],
)
def test_points_are_compared_subtracted_and_moved(method_of, text, value, unit):
    method = rule(method_of, text)
    assert method.evaluate({}).to_dict()["outputs"]["y"] == {"value": pytest.approx(value), "unit": unit}
    assert (method.function("y")(), method.batch({"T": [20]})["y"][0]) == pytest.approx((value, value))


@pytest.mark.parametrize(
    "formula",
    ["2 * T", "T + F", "T + 5 °C", "dT - T", "-T", "T^2", "abs(T)", "T > dT", "T > 0", "T + 273", "T, unit: K"],
)
def test_any_other_use_of_a_point_is_refused(method_of, formula):
    with pytest.raises(kijun.RuleError, match="scale"):
        rule(method_of, f"formula: {formula}")


def test_a_temperature_is_given_on_any_scale(method_of, command, tmp_path):
    method, theirs = rule(method_of, "formula: T"), pint.UnitRegistry().Quantity
    for given in ("20 ℃", "68 °F", "68degF", "293.15 K", theirs(68, "degF"), theirs(293.15, "K")):
        assert method.evaluate({"T": given})["y"].to("degF").magnitude == pytest.approx(68)
    for many in ({"T": theirs([32, 212], "degF")}, pandas.DataFrame({"T (°F)": [32, 212]}), {"T": ["32 °F", 100]}):
        assert list(method.batch(many)["y"]) == [0, 100]
    (tmp_path / "rows.csv").write_text("T (°F)\n32\n212\n", "utf-8")
    rules = ("--rules", method.files[-1].name)
    assert "212,100," in command("batch", "t", tmp_path / "rows.csv", *rules)[1].replace(".0,", ",")
    swept = command("sweep", "t", "--vary", "T=32degF:50degF:5K", "--format", "csv", *rules)[1]
    assert [float(line.split(",")[1]) for line in swept.splitlines()[1:]] == [0, 5, 10]


@pytest.mark.parametrize(
    "given", [{"T": "20"}, {"T": "-300 °C"}, {"dT": "5 °C"}, {"T": pint.Quantity(5, "delta_degC")}]
)
def test_a_point_and_a_difference_are_not_given_for_each_other(method_of, given):
    with pytest.raises(kijun.InputError):
        rule(method_of, "formula: T + dT").evaluate(given)
