import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

import kijun
from me_a_longhand import PILE, with_units
from slope import slope


def test_inputs_outputs_units_and_ranges():
    described = slope().describe()
    shaft, *_, safety = described["inputs"]
    assert (shaft["name"], shaft["unit"], shaft["range"], shaft["required"]) == ("D1", "m", {"min": 0}, True)
    assert (safety["unit"], safety["default"], safety["required"]) == ("", 3, False)
    assert [(o["name"], o["unit"], o["needs"]) for o in described["outputs"]] == [
        ("R", "kN", ["D1", "D3", "A", "N", "F"])
    ]
    assert [(check["name"], check["level"]) for check in described["checks"]] == [("ratio_limit", "limit")]


def test_tables_and_readings(catalogue):
    inputs = {item["name"]: item for item in catalogue["me-a-1"].describe()["inputs"]}
    assert [column["name"] for column in inputs["nodes"]["columns"] if column["required"]] == ["top", "D2", "rise"]
    assert (inputs["ground"]["borehole"], inputs["ground"]["intervals"]) == (True, {"from": 0})
    assert [option["name"] for option in inputs["averaging"]["options"]] == ["each", "mean"]
    assert inputs["averaging"]["reading"]["en"]


@pytest.mark.parametrize("path", sorted((Path(__file__).parents[2] / "examples").glob("*.yaml")), ids=lambda p: p.stem)
def test_each_example_fits_its_schema(catalogue, path):
    case = yaml.safe_load(path.read_text("utf-8"))
    method = catalogue[case["method"]]
    schema = json.loads(json.dumps([method.describe(), method.input_schema()], allow_nan=False))[1]
    Draft202012Validator.check_schema(schema)
    inputs = {name: value for name, value in case["inputs"].items() if not isinstance(value, dict)}  # files aside
    Draft202012Validator(schema | {"required": []}).validate(inputs)


@pytest.mark.parametrize(
    "change",
    [{"tip": 40}, {"tip": "40"}, {"tip": None}, {"N_tip": -1}, {"averaging": "most"}, {"nodes": [{}]}, {"x": 1}],
)
def test_the_schema_refuses_what_evaluate_does(catalogue, change):
    method, case = catalogue["me-a-1"], with_units(PILE)
    validator = Draft202012Validator(method.input_schema())
    assert (validator.is_valid(case), validator.is_valid(case | change)) == (True, False)
    with pytest.raises(kijun.InputError):
        method.evaluate(case | change)
