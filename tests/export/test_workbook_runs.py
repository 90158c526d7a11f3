"""LibreOffice recalculates exported workbooks, as their inputs are typed over."""

import json
import os
from pathlib import Path

import pytest

import kijun
import office as libre
from kijun.api.cases import read_case
from kijun.export.xlsx import book
from me_a_longhand import PILE, random_case, with_units
from random_rules import sample

EXAMPLES = Path(__file__).parents[2] / "examples"
METHODS = kijun.load(*(EXAMPLES / name for name in ("concrete-section", "steel-column", "storey-shears")))
OLDER = [f"{id}@{file.edition}" for id in METHODS for file in METHODS.library.editions[id][:-1]]
FIRST, LAST = map(int, os.environ.get("KIJUN_SEEDS", "1-2").split("-"))


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    with libre.started(tmp_path_factory.mktemp("office")) as found:
        yield found


def roomiest(method, cases):
    """The first case, with the longest table of each name."""
    tables = [(key, rows) for case in cases for key, rows in case.items() if isinstance(rows, list)]
    return dict(cases[0]) | dict(sorted(tables, key=lambda table: len(table[1])))


def is_readable(method, inputs):
    try:
        method.evaluator.binder.bind(inputs, ())
    except kijun.InputError:
        return False
    return True


@pytest.fixture
def little_room(monkeypatch):
    """Spare rows take most of the time, and one is enough to try them."""
    for name in ("_SPARE_ROWS", "_SPARE_LAYERS", "_LEAST_LAYERS"):
        monkeypatch.setattr(book, name, 1)


@pytest.mark.parametrize("id", [*METHODS, *OLDER])
def test_every_method_agrees_on_its_examples(office, little_room, catalogue, id):
    method, groups = (catalogue if id in catalogue else METHODS)[id], {}
    whole = method.evaluator.plan().required
    for example in (e for e in method.program.examples if is_readable(method, e.inputs)):
        outputs = tuple(name for name in example.expect if name in method.program.outputs)
        groups.setdefault(None if set(whole) <= set(example.inputs) else outputs or None, []).append(example.inputs)
    statuses = set()
    for outputs, cases in groups.items():
        office.open(method, roomiest(method, cases), outputs)
        statuses |= {office.assert_agrees(inputs) for inputs in cases}
    assert statuses - {"invalid", "out_of_range"}


@pytest.mark.parametrize("name", ["me-a-1", "me-a-2"])
def test_me_a_follows_random_piles_typed_over_one_workbook(office, little_room, catalogue, name):
    cases = [
        with_units(case)
        for case in map(random_case, range(FIRST, 10 * LAST))
        if ("nodes" in case) == (name == "me-a-1")
    ]
    office.open(catalogue[name], roomiest(catalogue[name], cases))
    statuses = {office.assert_agrees(case) for case in cases}
    assert statuses >= {"failed", "out_of_range" if name == "me-a-1" else "caution"}


@pytest.mark.parametrize("seed", range(FIRST, LAST))
def test_random_rules_agree(office, little_room, tmp_path, seed):
    drawn = sample(seed, tables=True)
    method, cases = drawn.load(tmp_path), [drawn.with_units(case) for case in drawn.cases]
    # One fault stops all outputs, so each is tried alone too.
    for outputs in (None, *([name] for name in drawn.outputs[-3:])):
        office.open(method, roomiest(method, cases), outputs)
        for case in cases[::3]:
            office.assert_agrees(case, margin=1e-9)


@pytest.mark.parametrize("case", ["me-a-2.yaml", "storey-shears/case.yaml", "retrofit-select.yaml"])
def test_every_saved_value_is_the_one_that_is_computed(office, little_room, case):
    read = read_case(EXAMPLES / case, METHODS)
    office.open(read.method, read.inputs, lang="ja")
    office.assert_saved_values_hold()


def test_a_users_text_stays_text(office, method_of):
    texts = [
        "=1+1",
        "@SUM(A1)",
        '"&NA()&"',
        "<r><t>x</t></r>",
        "SORT(A1:.B2)",
        "_x0041_",
        "#N/A",
        "{0} {=1}",
        "é" * 300,
    ]
    cases = [{"when": f"n == {n}", "formula": f"'{text}'"} for n, text in enumerate(texts)]
    checks = {f"c{n}": {"require": "n < 0", "level": "caution", "title": text} for n, text in enumerate(texts)}
    marks = {"title": "=it's [a]", "label": "word", "columns": {"word": {"type": "text"}, "x": {}}}
    inputs = {"n": {"title": texts[0]}, "marks": marks}
    rules = {"total": {"formula": "sum(x over marks)", "title": texts[3]}, "said": {"options": texts, "cases": cases}}
    body = {"title": texts[2], "inputs": inputs, "rules": rules, "checks": checks, "outputs": ["total", "said"]}
    case = {"n": 0, "marks": [{"word": text, "x": 1} for text in texts]}
    office.open(method_of("\n".join(f"{key}: {json.dumps(value)}" for key, value in body.items()), 2), case)
    assert office("read", ["in_marks_word"])["in_marks_word"][: len(texts)] == texts
    assert all(text in office.said() for text in texts)
    for n, text in enumerate(texts):
        office("type", {"in_n": n})
        assert office("read", ["out_said"]) == {"out_said": [text]}


@pytest.mark.parametrize("optional", ["true", "false"])
def test_a_table_with_no_rows_is_not_a_missing_table(office, method_of, optional):
    formula = "{cases: [{when: given(t), formula: 1 + sum(x over t)}, {formula: -1}]}"
    formula = formula if optional == "true" else "{formula: 1 + sum(x over t)}"
    office.open(
        method_of(
            f"inputs: {{t: {{optional: {optional}, columns: {{x: {{}}}}}}}}\nrules: {{y: {formula}}}\noutputs: [y]", 2
        )
    )
    statuses = [office.assert_agrees(case) for case in ({}, {"t": []}, {"t": [{"x": 2}]})]
    assert statuses == ["ok" if optional == "true" else "invalid", "ok", "ok"]


def test_a_workbook_without_a_case_can_be_filled_in(office, catalogue, monkeypatch):
    monkeypatch.setattr(book, "_LEAST_LAYERS", 10)
    office.open(catalogue["me-a-1"])
    assert office.status() == "invalid" and "is missing" in office.said()
    assert office.assert_agrees(with_units(PILE)) == "caution"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("type", {"in_D1": "1.5 m"}), "(D1): must be a number"),
        (("type", {"in_D1": 0}), "(D1): must be > 0"),
        (("type", {"in_tip": None}), "(tip): is missing"),
        (("type", {"in_averaging": "Each "}), "must be one of the list"),
        (("type", {"in_ground_N": [4, -1]}), "Ground, row 2: N: must be ≥ 0"),
        (("type", {"in_ground_liquefiable": ["perhaps"]}), "row 1: liquefiable: must be TRUE or FALSE"),
        (("type", {"in_ground_bottom": [3, 8, 8, 17, 23, 30, 36, 50]}), "row 3: bottom: must be beyond"),
        (("type", {"in_ground_bottom": [3, None, 15, 17, 23, 30, 36, 50]}), "row 2: bottom: is missing"),
        (("type", {"in_nodes_top": [16] * 3}), "“Intermediate nodes” needs more rows"),
        (("type", {"in_tip": 60}), "The log ends above the tip"),
        (("insert_row", "in_ground_N", 2), "rows inserted or deleted"),
        (("delete_row", "in_ground_N", 2), "rows inserted or deleted"),
        (("move_cell", "in_ground_N", 2, 8), "were moved"),
    ],
)
def test_what_the_sheets_cannot_follow_gives_a_message_and_no_number(office, little_room, catalogue, change, message):
    if getattr(office, "spoilt", None) != office.count:
        office.open(catalogue["me-a-1"], with_units(PILE), ["Rt_long"])
        office.spoilt = office.count
    office("open", str(office.path))
    office(*change)
    assert office("read", ["status", "out_Rt_long"]) == {"status": ["invalid"], "out_Rt_long": [libre.NOT_AVAILABLE]}
    assert message in office.said()
