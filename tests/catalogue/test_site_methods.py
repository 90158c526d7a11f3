import json
import os
import random
import re
from pathlib import Path

import pytest

import kijun
import me_a_longhand
import site_longhand as longhand
from kijun.api.cases import read_case
from site_longhand import with_units

SEEDS = range(int(os.environ.get("KIJUN_SEEDS", 120)))
EXAMPLES = Path(__file__).parents[2] / "examples"
CASES = ("liquefaction-jra", "liquefaction-boulanger-idriss", "me-a-design", "pile-lateral")
SHAKING = {"motion": "L2-I", "k_hgL": 0.35, "water_depth": 1.5, "gamma_default": 18}


def maybe(r, **choices):
    return {name: r.choice(values) for name, (chance, values) in choices.items() if r.random() < chance}


def measured(r):
    return maybe(
        r,
        gamma=(0.7, [15.5, 17, 18.4, 20]),
        fines=(0.7, [0, 4, 10, 22, 35, 36, 40, 55, 60, 85]),
        Ip=(0.5, [0, 6, 15, 16, 40]),
        D50=(0.4, [0.02, 0.3, 2, 6, 10, 14]),
    )


def random_site(r):
    ground, top, end = [], 0, r.choice([8, 19, 26])
    while top < end:
        bottom = round(top + r.choice([0.4, 1, 1, 2.5, 4]), 2)
        row = {"bottom": bottom, "soil": r.choice(["sand"] * 5 + ["clay", "clay", "gravel", "rock", "fill", "other"])}
        depths = [round(r.uniform(top, bottom), 2), bottom]
        row |= maybe(r, N=(0.9, range(45)), diluvial=(0.2, [True, False]), test_depth=(0.5, depths))
        ground.append(row | measured(r))
        top = bottom
    return {"ground": ground, "water_depth": r.choice([0, 0.7, 1, 2.5, 6, 10, 11]), "gamma_default": 18}


def agrees(method, case, expected):
    result = method.evaluate(with_units(case))
    for name, value in result.values.items():
        assert value == pytest.approx(expected[name], abs=1e-5), (name, case)
    return result


@pytest.mark.parametrize("edition", ["2012", "2017"])
def test_jra_agrees_with_the_longhand(catalogue, edition):
    seen = set()
    for r in map(random.Random, SEEDS):
        case = random_site(r) | {"motion": r.choice(["L1", "L2-I", "L2-II"]), "k_hgL": r.choice([0.12, 0.3, 0.6])}
        result = agrees(catalogue[f"liquefaction/jra@{edition}"], case, longhand.jra(case, edition))
        seen |= set(result.values["ground.verdict"])
    assert seen == {"liquefies", "in_part", "resists", "unknown", "exempt"}


def test_boulanger_idriss_agrees_with_the_longhand(catalogue):
    seen = set()
    for r in map(random.Random, SEEDS):
        case = random_site(r) | {"M_w": r.choice([5.5, 6.9, 9]), "PGA": r.choice([0.1, 0.28, 0.6])}
        case |= {"ER": r.choice([45, 60, 85]), "rod_above": r.choice([0, 1.5])}
        result = agrees(catalogue["liquefaction/boulanger-idriss"], case, longhand.boulanger_idriss(case))
        seen |= set(result.values["ground.verdict"])
    assert seen == {"liquefies", "in_part", "resists", "unknown", "exempt"}


def test_the_design_agrees_with_the_longhand(catalogue):
    seen = set()
    for seed in SEEDS:
        r, case = random.Random(seed), me_a_longhand.random_case(seed)
        case |= {"Fc": r.choice([17, 18, 24, 27, 60]), "ground": [row | measured(r) for row in case["ground"]]}
        case |= maybe(r, placed=(0.7, ["dry", "slurry"]), **dict.fromkeys(("T_long", "T_short"), (0.4, [0, 900, 4000])))
        case |= maybe(r, **dict.fromkeys(("P_long", "P_short"), (0.6 * ("nodes" in case), [1500, 7000])))
        if seed % 3:
            case |= SHAKING | {"gamma_w": 9.8, "water_depth": r.choice([0.5, 3, 12])}
            case["ground"] = [row | {"diluvial": row["bottom"] > 14} for row in case["ground"]]
        expected = longhand.design(case)
        if expected["Ra_long"] or expected["Rt_long"]:  # else the shape is out of range, and the concrete withheld too
            seen.add(agrees(catalogue["me-a/design"], case, expected).values["governs"])
    assert seen == {"ground", "concrete", None}


def test_the_lateral_pile_agrees_with_the_longhand(catalogue):
    seen = set()
    for r in map(random.Random, SEEDS):
        ground = [
            {"bottom": row["bottom"], "soil": row["soil"]}
            | maybe(r, N=(0.9, range(1, 45)), E0=(0.3, [2000, 30000]), D_E=(0.3, [1 / 6, 1]), liquefiable=(0.1, [True]))
            for row in random_site(r)["ground"]
        ]
        size = r.choice([0.3, 0.8, 1.5])
        case = {"D": size, "EI": 1.2e6 * size**4, "head": r.choice([0, 1.7]), "tip": r.choice([9, 30]), "H": 200}
        case |= {"fixity": r.choice(["fixed", "free"]), "state": r.choice(["normal", "seismic"]), "ground": ground}
        seen.add(agrees(catalogue["pile/lateral"], case, longhand.lateral(case)).status)
    assert seen == {"ok", "caution", "out_of_range"}


def test_jra_gives_the_factors_of_a_public_program(catalogue, shared):
    case = read_case(shared / "cases/liquefaction-jra.yaml", catalogue)
    values = case.evaluate().values
    factors = [2.3612, 2.1867, 0.5740, 0.5027, 0.4775, 0.5082, 0.5430, 0.4752]
    assert values["ground.F_L"][2:10] == pytest.approx(factors, abs=6e-5)
    assert values["P_L"] == pytest.approx(19.458, abs=6e-4)
    assert catalogue["liquefaction/jra@2017"].evaluate(case.inputs).values["P_L"] == pytest.approx(10.057, abs=6e-4)


def test_boulanger_idriss_gives_the_factors_of_a_public_program(catalogue, shared):
    values = read_case(shared / "cases/liquefaction-boulanger-idriss.yaml", catalogue).evaluate().values
    factors = list(values["ground.FS"][2:14])
    assert factors.pop(6) > 2
    assert factors == pytest.approx(
        [0.515, 0.543, 0.584, 0.625, 1.934, 1.160, 1.195, None, 1.275, 0.647, 0.573], abs=6e-4
    )
    assert values["LPI"] == pytest.approx(14.292, abs=6e-4)


@pytest.mark.parametrize(("placed", "concrete"), [("slurry", 10602.88), ("dry", 15904.31)])
def test_the_concrete_of_the_reference_pile(catalogue, shared, placed, concrete):
    inputs = read_case(shared / "cases/real-log.yaml", catalogue).inputs
    values = catalogue["me-a/design"].evaluate({**inputs, "Fc": "36 N/mm^2", "placed": placed}).values
    assert [values["Ra_long"], values["Nc_long"], values["Na_long"]] == pytest.approx(
        [23440.72, concrete, concrete], abs=0.006
    )


def test_beta_has_its_closed_form_in_uniform_ground(catalogue):
    case = {"D": 0.8, "EI": 5e5, "head": 1, "tip": 30, "H": 100, "fixity": "free", "state": "seismic"}
    result = catalogue["pile/lateral"].evaluate(with_units(case | {"ground": [{"bottom": 30, "soil": "clay", "N": 4}]}))
    assert result.values["beta"] == pytest.approx((2 * 2800 * 4 / 0.3 * 0.3**0.75 * 0.8**0.625 / 2e6) ** (8 / 29))


@pytest.mark.parametrize("column", ["N", "fines", "D50"])
def test_a_missing_measurement_never_lowers_the_greatest_index(catalogue, column):
    method = catalogue["liquefaction/jra"]
    for r in map(random.Random, SEEDS[:40]):
        case = random_site(r) | SHAKING
        # Clay is left out by its name, and other soil taken as finer than 2 mm. Each has a caution of its own.
        soils = {"N": ("sand", "gravel", "fill"), "fines": ("sand", "gravel", "fill"), "D50": ("gravel",)}[column]
        rows = [{k: v for k, v in row.items() if k != column or row["soil"] not in soils} for row in case["ground"]]
        whole, less = (method.evaluate(with_units(case | {"ground": ground})) for ground in (case["ground"], rows))
        assert less.values["P_L_max"] >= whole.values["P_L_max"] - 1e-9
        assert less.values == whole.values or less.findings


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize(("lang", "words"), [("en", "wasn't seen"), ("ja", "原典")])
def test_even_a_summary_says_that_the_source_was_not_seen(catalogue, name, lang, words):
    assert words in read_case(EXAMPLES / f"{name}.yaml", catalogue).evaluate().explain(detail="summary", lang=lang)


def test_the_first_design_is_believable(catalogue):
    result = read_case(EXAMPLES / "me-a-design.yaml", catalogue).evaluate()
    assert 0.7 < result.values["utilisation"] < 1
    assert result.status in ("ok", "caution") and len(result.findings) <= 1


@pytest.mark.parametrize("name", CASES)
def test_each_report_has_its_figure(catalogue, name):
    assert "<svg" in read_case(EXAMPLES / f"{name}.yaml", catalogue).evaluate().explain(format="html")


def test_rows_that_print_alike_are_one(catalogue):
    report = read_case(EXAMPLES / "liquefaction-jra.yaml", catalogue).evaluate().explain(detail="summary")
    assert ("35.80–50.45" in report, "2.80–3.65" in report, "3.65–4.65" in report) == (True, True, True)


def test_the_designs_report_shows_why_a_layer_is_left_out(catalogue):
    case = read_case(EXAMPLES / "me-a-design.yaml", catalogue)
    factors = read_case(EXAMPLES / "liquefaction-jra.yaml", catalogue).evaluate().values["ground.F_L"]
    report = case.evaluate().explain()
    assert [f for f in filter(None, factors) if f"{f:.3f}" not in report] == []
    said = " ".join(report.split())
    wanted = ["not counted: Judgement = liquefies", "F ≤ 1", "[jra (original not seen)]", "r_d = 1.0 − 0.015·z"]
    wanted += ["c_w = 1.0", "c_FC·(N₁ + 2.47) − 2.47", "19.38–21.98 m", "Ground above them keeps its resistance"]
    assert [text for text in wanted if text not in said] == []
    assert not re.search("_jra|eplaced", said)


def test_friction_above_a_liquefiable_layer_is_cautioned_and_can_be_left_out(catalogue):
    pile = {"head": "0 m", "tip": "30 m", "D1": "1.2 m", "nodes": [{"top": "15 m", "D2": "2 m", "rise": "0.5 m"}]}
    crust = {"bottom": "3 m", "soil": "clay", "qu": "200 kPa"}
    below = [
        {"bottom": "6 m", "soil": "sand", "N": 5, "liquefiable": True},
        {"bottom": "60 m", "soil": "sand", "N": 30, "liquefiable": False},
    ]
    counted, dropped = (
        catalogue["me-a/design"].evaluate({**pile, "Fc": "24 MPa", "ground": [top, *below]})
        for top in (crust, {**crust, "liquefiable": True})
    )
    assert [finding.check for finding in counted.findings] == ["friction_above_liquefaction"]
    assert not dropped.findings
    assert counted.values["Ra_long"] - dropped.values["Ra_long"] == pytest.approx(100 * 3 * 3.14159265 * 1.2 / 3)
    assert not catalogue["me-a-1"].evaluate({**pile, "ground": [crust, *below]}).findings


def test_only_a_firms_own_changes_are_marked_as_replaced(tmp_path, catalogue, command, monkeypatch):
    command("run", EXAMPLES / "me-a-design.yaml", "--record", tmp_path / "record.json")
    report = command("explain", tmp_path / "record.json")[1]
    assert "22,505" in report and "eplaced" not in report
    # The firm's file lies at the path by which the built-in one goes.
    for path in ("firm.yaml", "rules/me-a/design.yaml"):
        monkeypatch.chdir(tmp_path)
        (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / path).write_text(
            "format: 2\nid: firm\nextends: me-a/design\n"
            "inputs: {gamma_c: {unit: kN/m^3, default: 23 kN/m^3, reason: We test.}}\n"
            "rules: {Ra_long: {formula: R_tip / 3, reason: No friction.}}"
        )
        inputs = read_case(EXAMPLES / "me-a-design.yaml", catalogue).inputs
        report = " ".join(kijun.load(path)["firm"].evaluate(inputs).explain().split())
        assert all(text in report for text in ("long term (replaced)", "No friction.", "We test."))
        assert ("short term (replaced)" in report) == (path != "firm.yaml")


@pytest.mark.parametrize(("name", "start", "end", "step"), [("tip", 23, 37, 0.5), ("D1", 1, 1.9, 0.05)])
def test_solve_finds_the_least_pile_that_passes(command, tmp_path, name, start, end, step):
    ground = [{"bottom": z, "soil": "sand", "N": n, "fines": 5} for z, n in ((9, 6), (28, 30), (45, 55))]
    ground[1]["diluvial"] = True
    case = {"head": 1, "tip": 34, "D1": 1.5, "nodes": [{"top": 14, "D2": 2, "rise": 0.5}], "ground": ground}
    case |= SHAKING | {"Fc": 30, "P_long": 7500, "T_short": 4000, "gamma_w": 9.8}
    sizes = (round(start + n * step, 2) for n in range(99))
    least = next(size for size in sizes if (longhand.design(case | {name: size})["utilisation"] or 2) <= 1)
    assert start < least < end
    file = tmp_path / "pile.yaml"
    file.write_text(json.dumps({"format": 1, "method": "me-a/design", "inputs": with_units(case)}))
    status, out, _ = command("solve", file, "--vary", f"{name}={start}m:{end}m:{step}m", "--format", "json")
    assert (status, json.loads(out)["value"]) == (0, pytest.approx(least))


def test_the_lateral_coefficient_serves_the_mixed_group(catalogue):
    theirs = next(item for item in catalogue["mixed-group/lateral"].program.inputs if item.name == "k_H")
    assert theirs.unit == catalogue["pile/lateral"].program.items["ground.k_H"].unit


def test_the_diff_of_the_editions_is_an_account_of_the_revision(command):
    status, out, _ = command("diff", "liquefaction/jra@2012", "liquefaction/jra@2017")
    named = re.findall(r"^\S+: (\w+)", out.partition("Changes of meaning")[2], re.M)
    assert (status, set(named)) == (1, {"N_sand", "R_L", "c_1", "c_2", "c_FC"})
    assert "bottom:" not in out  # the examples' ground would bury it
