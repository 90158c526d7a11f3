"""The rule sets from other fields under examples/, against longhand calculations on random cases."""

import csv
import math
import random
from pathlib import Path

import pytest

import kijun

EXAMPLES = Path(__file__).parents[2] / "examples"
FOLDERS = sorted(path.parent for path in EXAMPLES.glob("*/case.yaml"))
with open(EXAMPLES / "steel-column/heb.csv") as file:
    HEB = {name: [float(cell) for cell in cells] for name, *cells in list(csv.reader(file))[1:]}


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_each_set_is_sound_and_passes_its_examples(folder, command):
    for words in (("check", folder), ("test", folder), ("explain", folder / "case.yaml", "--rules", folder)):
        status, out, err = command(*words)
        assert status == 0, out + err


@pytest.mark.parametrize("name", HEB)
def test_a_section_s_values_follow_from_its_dimensions(name):
    h, t_w, t_f, r, area, inertia = HEB[name]
    fillet, arm = (1 - math.pi / 4) * r**2, t_w / 2 + 0.2234 * r
    assert area * 1e2 == pytest.approx(2 * h * t_f + (h - 2 * t_f) * t_w + 4 * fillet, rel=5e-4)
    plates = (2 * t_f * h**3 + (h - 2 * t_f) * t_w**3) / 12
    assert inertia * 1e4 == pytest.approx(plates + 4 * (0.0075 * r**4 + fillet * arm**2), rel=5e-4)


def buckling(name, length, f_y, factor):
    """In kN, by the Perry-Robertson form of the curve: the smaller root of (f_y - s)(s_E - s) = eta s_E s."""
    area, inertia = HEB[name][4] * 1e2, HEB[name][5] * 1e4
    euler = math.pi**2 * 210e3 * inertia / area / (1e3 * length) ** 2
    half = (f_y + (1 + max(0, 0.49 * (math.sqrt(f_y / euler) - 0.2))) * euler) / 2
    return (half - math.sqrt(half**2 - f_y * euler)) * area / factor / 1e3


@pytest.mark.parametrize(("reference", "factor"), [("steel/column", 1.0), ("steel-annex/column", 1.1)])
def test_the_steel_column(reference, factor):
    method, chance = kijun.load(EXAMPLES / "steel-column")[reference], random.Random(1)
    for _ in range(40):
        name, f_y = chance.choice(list(HEB)), chance.choice([235, 275, 355])
        length, load = chance.uniform(0.3, 9), chance.uniform(50, 4000)
        result = method.evaluate({"section": name, "grade": f"S {f_y}", "L_cr": f"{length} m", "N_Ed": f"{load} kN"})
        holding = [other for other in HEB if buckling(other, length, f_y, factor) >= load]
        assert result.values == {
            "N_Rd": pytest.approx(buckling(name, length, f_y, factor)),
            "lightest": next(iter(holding), "none"),
        }
        assert result.status == ("ok" if name in holding else "failed")


def test_the_concrete_section():
    """Backwards, which needs no iteration: a chosen axis gives the axial force that has it."""
    method, chance = kijun.load(EXAMPLES / "concrete-section")["concrete/section"], random.Random(2)
    for _ in range(40):
        b, h, x = chance.uniform(200, 600), (h := chance.uniform(300, 900)), chance.uniform(0.01, 1) * h
        bars = [(chance.uniform(0.05, 0.95) * h, chance.uniform(200, 3000)) for _ in range(chance.randint(1, 4))]
        grade, f_ck = chance.choice([("C25/30", 25), ("C30/37", 30), ("C40/50", 40)])
        forces = [(0.4 * x, 0.8 * x * b * f_ck / 1.5)]
        forces += [(d, area * max(-500 / 1.15, min(500 / 1.15, 700 * (1 - d / x)))) for d, area in bars]
        case = {"b": f"{b} mm", "h": f"{h} mm", "concrete": grade, "N_Ed": f"{sum(f for _, f in forces)} N"}
        result = method.evaluate(case | {"bars": [{"d": f"{d} mm", "A_s": f"{area} mm^2"} for d, area in bars]})
        assert result.values["x"] == pytest.approx(x, rel=1e-10)
        assert result.values["M_Rd"] == pytest.approx(sum(f * (h / 2 - d) for d, f in forces) / 1e6, rel=1e-9)


def test_the_storey_shears():
    method, chance = kijun.load(EXAMPLES / "storey-shears")["seismic/storey-shears"], random.Random(3)
    for _ in range(40):
        period, count = chance.uniform(0.1, 3), chance.randint(1, 12)
        heights, weights = ([chance.uniform(*span) for _ in range(count)] for span in ((3, 5), (1e3, 9e3)))
        shares = [w * sum(heights[: n + 1]) ** min(2, max(1, 0.75 + period / 2)) for n, w in enumerate(weights)]
        shears = [0.1 * sum(weights) * sum(shares[n:]) / sum(shares) for n in range(count)]
        moments = [sum(v * h for v, h in zip(shears[n:], heights[n:], strict=True)) for n in range(count)]
        storeys = [{"name": f"S{n}", "height": f"{heights[n]} m", "w": f"{weights[n]} kN"} for n in range(count)]
        values = method.evaluate({"C_s": 0.1, "T": f"{period} s", "storeys": storeys}).values
        assert (values["storeys.V"], values["storeys.M"]) == (pytest.approx(shears), pytest.approx(moments))
        assert values["most_loaded"] == f"S{shares.index(max(shares))}"


@pytest.mark.parametrize(("reference", "spread"), [("footing-settlement", 1), ("footing-settlement-firm", 2 / 3**0.5)])
def test_the_footing_settlement(reference, spread):
    """By total stress less pore pressure, and backwards in time: a chosen time factor gives the degree that has it."""
    method, chance = kijun.load(EXAMPLES / "footing-settlement")[reference], random.Random(4)
    for _ in range(40):
        b, length, base, water = (chance.uniform(0.5, 4) for _ in range(4))
        load, factor = chance.uniform(100, 2000), chance.uniform(0.1, 0.8)
        layers, settled, paths, top, total = [], {}, {}, 0, 0
        for name in "ABCDE":
            bottom, gamma, c_c = top + chance.uniform(1, 3), chance.uniform(15, 20), chance.uniform(0.1, 0.8)
            layers.append({"name": name, "bottom": f"{bottom} m", "soil": "sand", "gamma": f"{gamma} kN/m^3"})
            if bottom > base and (name == "E" or chance.random() < 0.6):
                z, h = (max(top, base) + bottom) / 2, bottom - max(top, base)
                before = yielding = total + gamma * (z - top) - 9.81 * max(0, z - water)
                after = before + load / (b + spread * (z - base)) / (length + spread * (z - base))
                layers[-1] |= {"soil": "clay", "e_0": 1.2, "C_c": c_c, "c_v": "2 m^2/year"}
                if chance.random() < 0.6:
                    yielding *= chance.uniform(1, 2)
                    layers[-1] |= {"C_r": 0.05, "sigma_p": f"{yielding} kPa"}
                voids = 0.05 * math.log10(after / before) + (c_c - 0.05) * max(0, math.log10(after / yielding))
                settled[name], paths[name] = 1e3 * h * voids / 2.2, h / 2
            top, total = bottom, total + gamma * (bottom - top)
        worst = max(settled, key=settled.get)
        time = factor * paths[worst] ** 2 / 2
        degree = 100 - sum(
            800 / (math.pi * k) ** 2 * math.exp(-((math.pi * k) ** 2) * factor / 4) for k in range(1, 99, 2)
        )
        case = {"B": f"{b} m", "L": f"{length} m", "D_f": f"{base} m", "z_w": f"{water} m", "P": f"{load} kN"}
        case |= {"S_a": "100 mm", "faces": "both", "U": f"{degree} %", "t": f"{time} year", "layers": layers}
        result = method.evaluate(case)
        assert [s for s in result.values["below.S_i"] if s is not None] == pytest.approx(list(settled.values()))
        assert (result.values["governing"], result.values["t_U"]) == (worst, pytest.approx(time, rel=1e-5))
        assert result.values["U_t"] == pytest.approx(degree, abs=2)  # The chart's chords lie under the curve.
        assert result.status == ("ok" if sum(settled.values()) <= 100 else "failed")
