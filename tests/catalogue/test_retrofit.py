import math
import random
from pathlib import Path

import pytest

from kijun.api.cases import read_case

EXAMPLES = Path(__file__).parents[2] / "examples"
FAMILIES = ("hmp", "st", "screw-in", "drain", "ssp", "mixed-group", "integrity", "retrofit")
CASES = sorted(path for family in FAMILIES for path in EXAMPLES.glob(f"{family}-*.yaml"))


def random_layers(r):
    """As (bottom, soil, N, qu), ending in a bearing layer from 20 to 30 m."""
    bottoms = [*sorted(z / 10 for z in r.sample(range(1, 200), 7)), 20]
    soils = ["sand", "sand", "clay", "clay", "gravel"]
    layers = [(z, r.choice(soils), r.choice([0, 2, 3, 14, 33, 41, 55]), r.choice([None, 90, 400])) for z in bottoms]
    return [*layers, (30, r.choice(["sand", "gravel"]), r.randint(30, 70), None)]


def as_ground(layers):
    return [
        {"bottom": f"{z} m", "soil": soil, "N": N} | ({"qu": f"{qu} kPa"} if qu else {}) for z, soil, N, qu in layers
    ]


def along(layers, head, tip, friction):
    tops = [0, *(layer[0] for layer in layers)]
    return sum(
        max(0, min(z, tip) - max(top, head)) * friction(*rest) for top, (z, *rest) in zip(tops, layers, strict=False)
    )


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_each_case_gives_every_output_and_explains_it_in_both_languages(catalogue, path):
    result = read_case(path, catalogue).evaluate()
    assert result.status in ("ok", "caution") and None not in result.values.values()
    for lang in ("en", "ja"):
        assert result.method.program.about.title[lang] in result.explain(lang=lang)


@pytest.mark.parametrize("seed", range(20))
def test_st_capacity_matches_longhand(catalogue, seed):
    r = random.Random(seed)
    layers, Dc, head, tip = random_layers(r), r.choice([0.6, 0.8, 1]), r.uniform(0, 4), r.uniform(20, 29)

    def friction(soil, N, qu):
        return min(qu / 2 if qu else 10 * N, 150) if soil == "clay" else min(5 * N, 200)

    case = {"Dc": f"{Dc} m", "head": f"{head} m", "tip": f"{tip} m", "ground": as_ground(layers)}
    expected = math.pi * Dc * (2500 * Dc / 4 + along(layers, head, tip, friction))
    assert catalogue["st/capacity"].evaluate(case).values["Ru"] == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(20))
def test_screw_in_capacity_matches_longhand(catalogue, seed):
    r = random.Random(seed)
    layers, D, head, tip = random_layers(r), r.uniform(0.15, 0.3), r.uniform(0, 4), r.uniform(20.5, 24)
    wings = [(tip - 2.5 * i, 0.5 + 0.05 * i) for i in range(r.randint(1, 4))]

    def friction(soil, N, _):
        return 0 if N <= 2 else min(3 * N, 100) if soil == "clay" else min(N, 50)

    push = pull = math.pi * D * along(layers, head, tip, friction)
    for i, (depth, Dw) in enumerate(wings):
        _, soil, N, _ = next(layer for layer in layers if layer[0] > depth)
        disc, ring = math.pi * Dw**2 / 4, math.pi * (Dw**2 - D**2) / 4
        push += 50 * N * ring if i else {"gravel": 150, "sand": 100}[soil] * N * disc
        pull += (50 if i else 70) * N * ring
    rows = [{"depth": f"{depth} m", "Dw": f"{Dw} m"} for depth, Dw in r.sample(wings, len(wings))]
    case = {"D": f"{D} m", "head": f"{head} m", "tip": f"{tip} m", "wings": rows, "ground": as_ground(layers)}
    assert dict(catalogue["screw-in/capacity"].evaluate(case).values) == pytest.approx({"Ru": push, "Pu": pull})


@pytest.mark.parametrize("N_w", [0, 1e-12, 0.01, 5, 60])
def test_screw_in_spring_matches_a_sliced_bar_on_springs(catalogue, N_w):
    D, EA, L1, L2, slices = 0.25, 2e6, 5, 8, 2000
    side = 770 * N_w * math.pi * D * L1 / slices / 2
    spring = 2800 * 40 / 0.3 * (D / 0.3) ** -0.75 * math.pi * D**2 / 4
    for _ in range(slices):
        spring = 1 / (1 / (spring + side) + L1 / slices / EA) + side
    case = {"D": "250 mm", "Ap": "100 cm^2", "Ep": "200 GPa", "L1": "5 m", "L2": "8 m", "N": 40, "alpha": 1}
    found = catalogue["screw-in/spring"].evaluate(case | {"N_w": N_w}).values["Kv"]
    assert found == pytest.approx(1 / (1 / spring + L2 / EA))


@pytest.mark.parametrize("qu", ["10000 kN/m^2", "10 N/mm^2", "10 MPa"])
def test_bond_is_the_same_in_any_unit(catalogue, qu):
    result = catalogue["st/bond"].evaluate({"h": "2.5 mm", "p": "20 cm", "qu": qu})
    assert result.values["tau_f"] == pytest.approx(1250.505, rel=1e-12)


@pytest.mark.parametrize(
    ("method", "soil", "reason"),
    [
        ("st/capacity", "clay", "a tip in clay"),
        ("st/capacity", "rock", "only for a tip in sand or gravel"),
        ("screw-in/capacity", "clay", "a first wing in clay"),
        ("screw-in/capacity", "rock", "a wing in rock"),
    ],
)
def test_a_gap_in_the_report_is_refused_by_name(catalogue, method, soil, reason):
    pile = {"Dc": "0.8 m"} if method == "st/capacity" else {"D": "0.2 m", "wings": [{"depth": "9 m", "Dw": "0.5 m"}]}
    ground = [{"bottom": "12 m", "soil": soil, "N": 40}]
    result = catalogue[method].evaluate(pile | {"head": "1 m", "tip": "9 m", "ground": ground})
    refusals = [finding.message for finding in result.findings if finding.level == "limit"]
    assert set(result.values.values()) == {None}
    assert len(refusals) == len(result.values) and all(reason in message for message in refusals)


@pytest.mark.parametrize("arguments", [("show", "hmp/spring"), ("explain", EXAMPLES / "hmp-spring.yaml")])
def test_both_diameters_of_the_printed_springs_are_shown(command, arguments):
    words = " ".join(command(*arguments)[1].split())
    assert "list D = 0.178 m" in words and "with D = 0.200 m" in words


def test_a_selection_gives_its_reasons(catalogue):
    result = catalogue["retrofit/select"].evaluate({"bearing": "sand", "depth": "8 m", "headroom": "4.5 m"})
    reason = next(finding.message for finding in result.findings if finding.check == "headroom")
    assert result.values["screw_in"] == "difficult" and "Screw-in" in reason and "5.3 m" in reason


@pytest.mark.parametrize("bearing", ["clay", "sand", "mudstone", "rock", "weak"])
@pytest.mark.parametrize("site", [{"liquefiable": True}, {"liquefiable": False}, {"yard": "5 m^2"}, {"depth": "25 m"}])
def test_the_bearing_layer_leaves_the_rating_of_drains_alone(catalogue, site, bearing):
    select = catalogue["retrofit/select"]
    assert select.evaluate(site | {"bearing": bearing}).values["drain"] == select.evaluate(site).values["drain"]


@pytest.mark.parametrize(("load", "assumed"), [("push", False), ("pull", True)])
def test_the_tip_spring_is_shown_as_an_assumption_only_in_pull(catalogue, load, assumed):
    case = {"D": "250 mm", "Ap": "100 cm^2", "Ep": "200 GPa", "L1": "5 m", "L2": "8 m", "N": 40, "N_w": 9, "alpha": 1}
    words = " ".join(catalogue["screw-in/spring"].evaluate(case | {"load": load}).explain().split())
    assert ("names no direction" in words) == assumed


def test_a_leaner_mix_in_an_overlay_gets_the_cement_caution(tmp_path, command):
    lean = tmp_path / "lean.yaml"
    lean.write_text("format: 1\nid: lean\nextends: st/mix\nrules: {cement: {value: 700 kg/m^3, reason: A trial mix}}")
    # 0.17 m³/min · 4 min/m · 700 kg/m³ ÷ 0.5027 m² = 947 kg/m³, between sand's 850 and the bearing layer's 1,050
    for layer, short in (("sand", False), ("bearing", True)):
        status, out, _ = command("run", "lean", "Dc=800 mm", f"layer={layer}", "--rules", lean)
        assert (status, "less cement than the layer needs" in out) == (0, short)
