import math
import random
from pathlib import Path
from statistics import mean

import pytest

import kijun
from kijun.api.examples import run_example

COLUMNS = ("R_ab", "R_aw", "R_ap", "R_ub", "R_uw", "R_up")
MODEL = {"d_0": "76.3 mm", "d_w": "152.6 mm"}
A_P = math.pi * 0.0763**2 / 4


@pytest.fixture
def pile(catalogue):
    return catalogue["screwed-pile"]


@pytest.fixture
def paper(shared):
    """The rows of Table 2 (measured) and Table 3 (computed), as numbers."""
    lines = (shared / "sources" / "screwed-pile-paper.txt").read_text("utf-8").splitlines()
    rows = [[float(cell) for cell in line.split()[1:]] for line in lines if line.startswith("LD") and "\t" in line]
    return [row for row in rows if len(row) == 10], [row for row in rows if len(row) == 8]


def test_the_78_printed_values_are_examples_that_pass(pile):
    printed = [example for example in pile.program.examples if example.origin == "printed"]
    assert sum(len(example.expect) for example in printed) == 78
    assert [fault for example in printed for fault in run_example(pile, example)] == []


def test_table_3_reproduces_from_the_paper_itself(pile, paper):
    computed = paper[1]
    assert len(computed) == 13
    for N_p, N_w, *printed in computed:
        result = pile.evaluate(MODEL | {"N_p": N_p, "N_w": N_w})
        assert [result.values[name] for name in COLUMNS] == pytest.approx(printed, abs=0.2)
        assert result.status == "ok"


def test_the_errata_follow_from_the_papers_tables(pile, paper):
    pairs = list(zip(*paper, strict=True))
    for name, n, area, load in (
        ("k_ab", 0, A_P, 1),
        ("k_aw", 1, 3 * A_P, 2),
        ("k_ub", 0, A_P, 6),
        ("k_uw", 1, 3 * A_P, 7),
    ):
        slope = sum(row[n] * test[load] for test, row in pairs) / sum(row[n] ** 2 for _, row in pairs) / area
        about = pile.program.items[name].about
        assert f"{slope:.1f}" in (about.errata[0] if about.errata else about.why)["en"]
    ultimate, long_term = (mean(row[c] / test[m] for test, row in pairs) for c, m in ((7, 8), (4, 3)))
    assert f"means of {ultimate:.2f} and {long_term:.2f}" in pile.program.items["R_up"].about.errata[0]["en"]


@pytest.mark.parametrize("seed", range(20))
def test_the_means_match_a_count_by_the_centimetre(pile, seed):
    r = random.Random(seed)
    bottoms = [*sorted(r.sample(range(700, 1300), 8)), 1500]
    blows = [r.randint(0, 60) for _ in bottoms]
    d_0, d_w, tip = r.randint(10, 40), 4 * r.randint(11, 25), r.randint(900, 1100)
    helix = tip - r.choice([0, 30])

    def averaged(top, bottom):
        return mean(next(N for z, N in zip(bottoms, blows, strict=True) if z > at) for at in range(top, bottom))

    ground = [{"bottom": f"{z} cm", "soil": "sand", "N": N} for z, N in zip(bottoms, blows, strict=True)]
    lengths = {"d_0": d_0, "d_w": d_w, "tip": tip} | ({"helix": helix} if helix != tip else {})
    values = pile.evaluate({name: f"{cm} cm" for name, cm in lengths.items()} | {"ground": ground}).values
    face = averaged(tip, tip + 3 * d_0) * math.pi * d_0**2 / 4e4
    ring = averaged(helix - d_w // 2, helix + 5 * d_w // 2) * math.pi * (d_w**2 - d_0**2) / 4e4
    assert (values["R_up"], values["R_ap"]) == pytest.approx((215 * face + 137 * ring, 75 * face + 36 * ring))


def test_a_window_below_the_log_gives_both_depths(pile):
    case = {"d_0": "0.3 m", "d_w": "0.6 m", "tip": "10 m", "ground": [{"bottom": "11 m", "soil": "sand", "N": 30}]}
    with pytest.raises(kijun.InputError) as refusal:
        pile.evaluate(case)
    assert "11.5 m" in str(refusal.value) and "11 m" in str(refusal.value)


def test_a_full_size_pile_is_told_that_only_a_model_was_tested(command):
    status, out, _ = command("run", Path(__file__).parents[2] / "examples" / "screwed-pile.yaml")
    assert status == 0 and "field tests" in out
