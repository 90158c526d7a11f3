"""Every value in the reference list of the report's printed values is accounted for."""

import csv
import re

import pytest

from kijun.api.examples import run_example
from kijun.read.quantities import split_quantity

# By a pattern of the list's `quantity`: the method and rule whose printed examples hold the value.
EXAMPLES = {
    r"limit DE/DM": ("mixed-group/lateral", "diameter_ratio"),
    r"micropile spacing / diameter": ("mixed-group/lateral", "spacing_factor"),
    r"constant in alpha1": ("hmp/spring", "alpha_1"),
    r"constant in alpha2": ("hmp/spring", "alpha_2"),
    r"Kv, .* back-solved D": ("hmp/spring", "Kv"),
    r"yield load ratio": ("hmp/liquefaction", "load_ratio"),
    r"yield displacement ratio": ("hmp/liquefaction", "displacement_ratio"),
    r"factored punching": ("hmp/punching", "V_d"),
    r"jet energy": ("st/jet", "E"),
    r"L/D$": ("st/spring", "slenderness"),
    r"W/C": ("st/mix", "water_ratio"),
    r"tension spring factor": ("screw-in/spring", "joint_spring"),
    r"EI factor": ("screw-in/spring", "EI_factor"),
    r"stiffness loss": ("drain/stiffness-loss", "loss"),
    r"D85/slot": ("drain/layout", "slot_ratio"),
    r"time per 10 m": ("drain/installation", "t"),
    r"A$": ("ssp/section", "A"),
    r"I$": ("ssp/section", "I"),
    r"cost index per metre": ("hmp/cost", "metre_index"),
    r"total cost index": ("hmp/cost", "total_index"),
}
# The method whose errata give the value.
ERRATA = {
    r"limit L/DE|micropile group efficiency|mean micropile": "mixed-group/lateral",
    r"Kv, |Kv by": "hmp/spring",
    r"upper bound on measured": "hmp/punching",
    r"pore-pressure ratio at": "drain/soil-reduction",
    r"cost index per metre": "hmp/cost",
}
# Arithmetic on specimens, tests and trial estimates, which no design rule computes.
NOT_A_RULE = (
    r"(existing|micropile) (area|section modulus|EI)|EI$|mean reaction ratio|.*group efficiency|mean efficiency"
    r"|test / |plate strain|joint strength|displacement / untreated|mean settlement|period coefficient"
    r"|(jacket|existing) (yield|tensile) strength|mean mortar|ductility|yield load / test|cofferdam area"
)


@pytest.fixture
def listed(shared):
    with (shared / "methods" / "retrofit-printed-values.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def match(table, row):
    return next((found for pattern, found in table.items() if re.match(pattern, row["quantity"])), None)


def numbers(text):
    return {float(number.replace(",", "")) for number in re.findall(r"\d+(?:,\d{3})*(?:\.\d+)?", text)}


def is_erratum(catalogue, row):
    if not (name := match(ERRATA, row)):
        return False
    program = catalogue[name].program
    errata = [e for about in (program.about, *(item.about for item in program.items.values())) for e in about.errata]
    return any(all(float(row["printed"]) in numbers(erratum[lang]) for lang in ("en", "ja")) for erratum in errata)


def is_example(catalogue, row):
    if not (found := match(EXAMPLES, row)):
        return False
    method, rule = catalogue[found[0]], found[1]
    return any(
        float(split_quantity(example.expect[rule])[0]) == float(row["printed"]) and not run_example(method, example)
        for example in method.program.examples
        if example.origin == "printed" and rule in example.expect
    )


def test_every_value_that_does_not_reproduce_is_an_erratum(catalogue, listed):
    rows = [row for row in listed if row["status"].startswith("does not reproduce")]
    assert len(rows) == 11
    assert [row for row in rows if not is_erratum(catalogue, row)] == []


def test_every_value_that_a_rule_computes_is_an_example_that_passes(catalogue, listed):
    rows = [row for row in listed if match(EXAMPLES, row)]
    assert len(rows) == 80
    assert [row for row in rows if not is_example(catalogue, row)] == []


def test_no_other_value_belongs_to_a_rule(catalogue, listed):
    rest = [row for row in listed if not match(EXAMPLES, row) and not is_erratum(catalogue, row)]
    computable = [row for row in rest if not row["status"].startswith("inputs not printed")]
    assert [row for row in computable if not re.match(NOT_A_RULE, row["quantity"])] == []


def test_the_24_cells_of_the_reduction_table_by_both_routes(catalogue, shared):
    lines = (shared / "methods" / "retrofit.md").read_text("utf-8").splitlines()
    rows = [line.split("|")[4:8] for line in lines if line.startswith("|") and "x≤" in line]
    assert len(rows) == 6
    for index, cells in enumerate(rows):
        routes = {"F_L": (0.2, 0.5, 0.8)[index // 2]}, {"r_u": (0.95, 0.5, 0.1)[index // 2]}
        for column, cell in enumerate(cells):
            above, _, below = cell.partition("/")
            case = {"x": ("5 m", "15 m")[index % 2], "R": (0.2, 0.4)[column // 2], "level": 1 + column % 2}
            found = [catalogue["drain/soil-reduction"].evaluate(case | route).values["D_E"] for route in routes]
            assert found == pytest.approx([int(above) / int(below or 1)] * 2)
