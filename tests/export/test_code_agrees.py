"""Every method's exports are run, and held to its examples and to `evaluate`."""

import re
from pathlib import Path

import pytest

import kijun
from catalogue.test_me_a import random_case
from exported import assert_passes, each_target, order_of, run_test
from kijun.export.code.examples import Expected, trial
from me_a_longhand import capacity

EXAMPLES = Path(__file__).parents[2] / "examples"
RULE_FILES = [path for path in EXAMPLES.glob("*/*.yaml") if re.search("^id:", path.read_text("utf-8"), re.M)]
METHODS = kijun.load(*sorted({path.parent for path in RULE_FILES}))


@each_target
@pytest.mark.parametrize(
    "id", [f"{id}@{file.edition}" if file.edition else id for id in METHODS for file in METHODS.library.editions[id]]
)
def test_every_method_passes_its_examples(id, to, tmp_path):
    method = METHODS[id]
    method.export(to, tmp_path / order_of(method, to).name)
    status, printed = run_test(to, tmp_path)
    assert status == 0, printed
    # Only an example of a wrong unit or name, which expects an error, can't be written in plain numbers.
    sound = sum("error" not in example.about.written for example in method.program.examples)
    assert int(re.match(r"\d+", printed)[0]) >= sound > 0


@each_target
@pytest.mark.parametrize("id", ["me-a-1", "me-a-2"])
def test_random_piles_agree_with_evaluate_and_the_longhand(id, to, catalogue, tmp_path):
    order, trials = order_of(catalogue[id], to), []
    for seed in range(100):
        if ("nodes" in (case := random_case(seed))) == (id == "me-a-1"):
            trials.append(found := trial(order, f"seed {seed}", case))
            found.expect += [Expected(name, None, capacity(case)[name], 1e-5) for name in order.plan.outputs]
    assert {found.status for found in trials} >= {"failed", "out_of_range" if id == "me-a-1" else "caution"}
    assert_passes(order, to, trials, tmp_path)
