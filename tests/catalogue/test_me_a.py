import random
import shutil

import pint
import pytest
import yaml

import kijun
from kijun.api.cases import read_case
from kijun.maintain.review import Review
from kijun.read.resources import RULES
from me_a_longhand import PILE, capacity, random_case, with_units

STEPS = ("R_tip", "R_shaft", "R_nodes", "Ra_long", "Ra_short", "T_shaft", "T_slopes", "W_p", "Rt_long", "Rt_short")
# In kN, from two separate longhand calculations.
REFERENCE = {
    "node-and-bell": "47783.62 10392.56 7017.53 21731.24 43462.48 8266.93 10970.85 1128.49 7541.08 13953.67",
    "node-and-bell-mean": "47783.62 12332.50 7017.53 22377.88 44755.77 9751.01 11798.59 1128.49 8311.69 15494.89",
    "two-nodes-reduced": "40715.04 7563.77 24008.90 24095.90 48191.80 6064.04 16862.30 1146.84 8788.95 16431.07",
    "spacing-exactly-4": "10178.76 9210.28 5777.97 8389.00 16778.00 7428.54 4623.73 678.01 4695.43 8712.86",
    "too-close-for-uplift": "47783.62 10266.90 8072.23 22040.92 44081.84 - - - - -",
    "bell-in-hard-clay": "- - - - - 3678.79 5150.61 318.91 3262.04 6205.18",
    "node-in-loose-sand": "8482.30 5784.51 0.00 4755.60 9511.21 4834.39 0.00 579.18 2190.64 3802.11",
    "hard-seam-at-tip": "6821.18 9868.58 6717.64 7802.47 15604.93 7894.86 4112.40 579.18 4581.60 8584.02",
    "real-log": "47783.62 16515.53 6023.02 23440.72 46881.44 13110.63 11667.82 1334.75 9594.23 17853.72",
}
NODE = PILE["nodes"][0]
# The reference pile whose node's 45° slope, at 17.32 to 17.92 m, lies in loose sand over dense.
LOOSE = {
    "head": 2,
    "tip": 32,
    "D1": 1.2,
    "nodes": [{"top": 14, "D2": 2.4, "rise": 0.5}],
    "ground": [{"bottom": 18, "soil": "sand", "N": 5}, {"bottom": 40, "soil": "sand", "N": 50}],
}


def evaluate(catalogue, case):
    return catalogue["me-a-1" if "nodes" in case else "me-a-2"].evaluate(with_units(case))


@pytest.mark.parametrize("name", REFERENCE)
def test_the_reference_cases_match_to_a_hundredth(catalogue, shared, name):
    result = read_case(shared / "cases" / f"{name}.yaml", catalogue).evaluate()
    for key, text in zip(STEPS, REFERENCE[name].split(), strict=True):
        value = result.trace.value(key) if key in result.method.program.items else None
        assert value == (None if text == "-" else pytest.approx(float(text), abs=0.006)), key


def test_a_pile_whose_uplift_is_withheld_has_its_reference_weight(method_of, shared):
    method = method_of("extends: me-a-1\noutputs: [Ra_long, Ra_short, Rt_long, Rt_short, W_p]")
    case = yaml.safe_load((shared / "cases" / "too-close-for-uplift.yaml").read_text("utf-8"))
    assert method.evaluate(case["inputs"], ["W_p"]).values == {"W_p": pytest.approx(1093.85, abs=0.006)}


@pytest.mark.parametrize("averaging", ["each", "mean"])
@pytest.mark.parametrize("output", ["Ra_long", "Ra_short", "Rt_long"])
def test_dense_sand_below_does_not_anchor_a_node_in_loose_sand(catalogue, averaging, output):
    result = catalogue["me-a-1"].evaluate(with_units(LOOSE | {"averaging": averaging}), [output])
    assert (result.status, result.findings[0].check.endswith("_anchorage")) == ("failed", True)


@pytest.mark.parametrize("depth", [18.2, 32], ids=["below the node", "at the tip"])
def test_a_hard_seam_counts_as_60_unless_the_mean_is_capped(catalogue, depth):
    def ra(n, averaging):
        sand = {"soil": "sand", "N": 35}
        ground = [sand | {"bottom": depth}, sand | {"bottom": depth + 0.5, "N": n}, sand | {"bottom": 40}]
        return evaluate(catalogue, LOOSE | {"ground": ground, "averaging": averaging}).values["Ra_long"]

    assert ra(35, "each") < ra(60, "each") == pytest.approx(ra(150, "each"))
    assert ra(60, "mean") < ra(150, "mean")


def test_the_longhand_agrees_with_the_reference():
    assert list(capacity(PILE).values()) == pytest.approx([21731.24, 43462.48, 7541.08, 13953.67], abs=0.006)
    mean = capacity({**PILE, "averaging": "mean"})
    assert list(mean.values()) == pytest.approx([22377.88, 44755.77, 8311.69, 15494.89], abs=0.006)
    assert list(capacity(LOOSE).values()) == pytest.approx([4755.60, 9511.21, 2190.64, 3802.11], abs=0.006)
    seam = [{"bottom": z, "soil": "sand", "N": n} for z, n in ((32, 35), (32.5, 150), (40, 35))]
    assert capacity(LOOSE | {"ground": seam})["Ra_long"] == pytest.approx(7802.47, abs=0.006)


def test_random_piles_agree_with_the_longhand(catalogue):
    statuses = set()
    for seed in range(400):
        case = random_case(seed)
        result, expected = evaluate(catalogue, case), capacity(case)
        assert result.values == pytest.approx({name: expected[name] for name in result.values}, abs=1e-5), seed
        statuses.add(result.status)
    assert statuses >= {"caution", "failed", "out_of_range"}


def test_splitting_a_layer_changes_nothing(catalogue):
    for seed in range(60):
        case, r = random_case(seed), random.Random(seed)
        tops = [0, *(row["bottom"] for row in case["ground"])]
        halves = [
            {**row, "bottom": r.uniform(top + 0.01, row["bottom"] - 0.01)}
            for top, row in zip(tops, case["ground"], strict=False)
        ]
        whole = evaluate(catalogue, case)
        split = evaluate(catalogue, {**case, "ground": sorted(halves + case["ground"], key=lambda row: row["bottom"])})
        assert split.values == pytest.approx(whole.values, abs=1e-5), seed
        assert [f.check for f in split.findings] == [f.check for f in whole.findings], seed


def test_other_units_give_the_same_result(catalogue):
    units, r = pint.UnitRegistry(), random.Random(1)

    def converted(value):
        if isinstance(value, list | dict):
            return [*map(converted, value)] if isinstance(value, list) else {k: converted(v) for k, v in value.items()}
        if not isinstance(value, str) or " " not in value:
            return value
        number, unit = value.split()
        other = r.choice(["mm", "cm", "ft", "in"] if unit == "m" else ["MPa", "psi", "kgf/cm^2", "N/mm^2"])
        quantity = units.Quantity(float(number), unit).to(other)
        return quantity if r.random() < 0.5 else f"{quantity.magnitude!r} {other}"

    for seed in range(25):
        plain = evaluate(catalogue, random_case(seed))
        other = plain.method.evaluate(converted(with_units(random_case(seed))))
        assert other.values == pytest.approx(plain.values, abs=1e-5), seed
        assert [f.check for f in other.findings] == [f.check for f in plain.findings], seed


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"tip": 48}, ["z_log = 50 m", "z_needed = 50.6 m"]),
        ({"tip": 53, "N_tip": 50}, ["z_log = 50 m", "tip = 53 m"]),
        ({"ground": []}, ["z_log = 0 m"]),
        ({"nodes": [NODE, {**NODE, "top": 18}]}, ["overlaps", "node 2"]),
        ({"nodes": [{**NODE, "top": 36}]}, ["overlaps", "the bell"]),
        ({"nodes": [{**NODE, "top": 45}]}, ["below the tip"]),
        ({"D3": 1.5}, ["no wider", "the bell"]),
        ({"head": 41}, ["tip isn't below the head"]),
    ],
)
def test_an_impossible_pile_is_refused(catalogue, change, words):
    with pytest.raises(kijun.InputError) as caught:
        evaluate(catalogue, {**PILE, **change})
    assert [word for word in words if word not in str(caught.value)] == []


def test_uplift_needs_no_log_below_the_tip(catalogue):
    case = {**PILE, "tip": 50}
    result = catalogue["me-a-1"].evaluate(with_units(case), ["Rt_long"])
    assert result.values == {"Rt_long": pytest.approx(capacity(case)["Rt_long"])}


def edited(tmp_path, file, old, new):
    shutil.copytree(RULES / "me-a", tmp_path / "me-a")
    text = (tmp_path / "me-a" / file).read_text("utf-8")
    assert text.count(old) == 1
    (tmp_path / "me-a" / file).write_text(text.replace(old, new), "utf-8")
    return Review.open([str(tmp_path)]).catalogue


def test_a_changed_coefficient_changes_result_and_explanation(catalogue, tmp_path):
    case = {**PILE, "nodes": [{**NODE, "L1": 1.8}]}  # a spacing ratio of 4
    before, after = evaluate(catalogue, case), evaluate(edited(tmp_path, "compression.yaml", "0.0375", "0.0625"), case)
    # η2 falls from 0.85 to 0.75 of the node's 7017.53 kN.
    assert before.values["Ra_long"] - after.values["Ra_long"] == pytest.approx(701.753 / 3, abs=0.01)
    assert ("0.0375" in before.explain(), "0.0375" in after.explain(), "0.0625" in after.explain()) == (
        True,
        False,
        True,
    )


def test_a_changed_cap_changes_result_and_explanation(catalogue, tmp_path):
    ground = [{"bottom": 30, "soil": "clay", "qu": 1400, "diluvial": True}]
    case = {"head": 1, "tip": 24, "D1": 1, "D3": 2, "bell_rise": 0.5, "ground": ground}
    before, after = evaluate(catalogue, case), evaluate(edited(tmp_path, "uplift.yaml", "cap: 500", "cap: 437"), case)
    # The slope's area is π · 1.5 m · 0.5 m / sin 12° = 11.33267 m².
    assert before.values["Rt_long"] - after.values["Rt_long"] == pytest.approx(63 * 11.33267 / 3, abs=0.01)
    assert ("437 kN/m²" in before.explain(), "437 kN/m²" in after.explain()) == (False, True)


def test_the_ground_under_the_tip_is_looked_at(catalogue):
    stated = {"bottom": 40, "soil": "sand", "N": 40, "liquefiable": False}
    for below, check in (
        ({"soil": "clay", "qu": 90}, "tip_soil"),
        ({"soil": "sand", "N": 50}, "liquefaction_unstated"),
    ):
        result = evaluate(catalogue, {**PILE, "N_tip": 40, "ground": [stated, {"bottom": 50, **below}]})
        assert check in [finding.check for finding in result.findings]
