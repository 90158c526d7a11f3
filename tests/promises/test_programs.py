"""A program written against an earlier release keeps working. Whatever is only added passes these tests."""

import json
import pickle
import subprocess
from collections.abc import Mapping
from pathlib import Path

import jsonschema
import pytest

import kijun
from kijun.explain import show
from promises import surface
from promises.surface import ANCHOR, released, run

# ANCHOR's allowable tension in kN: 0.9 · (π · 0.2 · 480 + 172) / 2.5. At 12 m, the bar's 174.254 kN governs.
R, R_BAR = pytest.approx(170.493, abs=0.001), pytest.approx(174.254, abs=0.001)
TYPED = "cases/typed.yaml --rules rules"
STARTS = {"markdown": b"#", "latex": b"\\documentclass", "html": b"<html", "pdf": b"%PDF", "docx": b"PK"}


@pytest.fixture(scope="module")
def objects():
    return surface.objects()


@pytest.fixture(scope="module")
def method(objects):
    return objects["Method"]


@pytest.fixture(scope="module")
def client():
    with surface.serving() as client:
        yield client


@pytest.mark.parametrize(("name", "promised"), released("python").items(), ids=list(released("python")))
def test_a_python_name_takes_the_same_arguments(objects, name, promised):
    owner, _, member = name.rpartition(".")
    found = getattr(objects[owner], member)
    if promised is None:
        return
    now = surface.parameters(found)
    by_position = [parameter[:2] for parameter in promised if "POSITIONAL" in parameter[1]]
    assert [parameter[:2] for parameter in now[: len(by_position)]] == by_position
    defaults = {name: default for name, kind, default in now if not kind.startswith("VAR")}
    before = {name: default for name, kind, default in promised if not kind.startswith("VAR")}
    assert [name for name, old in before.items() if name not in defaults or old not in (None, defaults[name])] == []
    assert [name for name, default in defaults.items() if default is None and name not in before] == []


def test_objects_are_of_the_public_classes(objects):
    classes = [name for name in objects if f"kijun.{name}" in released("python")]
    assert [name for name in classes if not isinstance(objects[name], getattr(kijun, name))] == []
    assert len(classes) == 10
    assert isinstance(objects["Catalogue"], Mapping)
    assert (objects["Problem"].field, objects["RuleError"].line) == ("z", 4)
    assert objects["Problem"].to_dict().keys() >= {"message", "file", "line", "column", "field", "hint"}


def test_one_case_from_python(objects, method):
    result = pickle.loads(pickle.dumps(method)).evaluate(ANCHOR, outputs=["R", "governs", "firm"])
    assert (result["R"].to("N").magnitude / 1000, result.values["R"]) == (R, R)
    assert (result["governs"], result["firm"], result.readings["averaging"]) == ("soil_side", True, "mean")
    assert result.to_dict()["outputs"]["R"]["value"] == R
    assert method.evaluate(ANCHOR | {"T": result["R"] * 2}).status == "failed"
    finding = objects["Finding"]
    assert (finding.check, finding.level, finding.messages["en"]) == ("strength", "verify", finding.message)
    assert "アンカーを長くする" in finding.messages["ja"]
    jsonschema.validate(ANCHOR, method.input_schema())
    assert method.input_schema()["properties"]["z"]["x-unit"] == "m"
    with pytest.raises(KeyError):
        objects["Catalogue"]["saved/nothing"]


def test_a_log_from_python(method):
    typed = [{"bottom": "4 m", "soil": "clay"}, {"bottom": "20 m", "soil": "sand", "N": 25}]
    read = kijun.read_ground("holes.csv", hole="B2")
    assert method.evaluate(ANCHOR | {"ground": read}).values == method.evaluate(ANCHOR | {"ground": typed}).values


def test_a_function_and_an_expression(objects, method):
    function = method.function("R", fixed=ANCHOR)
    assert (function(), function(z=12.0), function(**{"plates[0].B": 1.0})) == (R, R_BAR, R)
    with pytest.raises(kijun.OutOfRange):
        function(D=50.0)
    area = objects["Catalogue"]["saved/bar@2020"].expression("A")
    (d,) = area.free_symbols
    assert (d.name, float(area.subs(d, 20))) == ("d", pytest.approx(314.159, abs=0.001))


def test_many_cases_from_python(method):
    out = method.batch({"z": [10, 12, -1], "T": [150, 500, 150]}, ["R"], fixed=ANCHOR)
    assert (list(out["R"][:2]), list(out.status[1:]), list(out.rank[1:])) == ([R, R_BAR], ["failed", "invalid"], [2, 4])
    assert "Tension within the allowable value" in out.reason[1]
    assert out.columns().keys() >= {"R", "status", "reason"}
    sweep = method.sweep(ANCHOR, {"D": [200, "50 mm"]}, ["R"])
    assert (sweep["R"], sweep["D"], sweep.status[1]) == ([R, None], [200, 50], "out_of_range")
    assert (len(sweep.to_dict()["points"]), "<svg" in sweep.svg(lang="ja")) == (2, True)
    solution = method.solve(ANCHOR, "z", ("8 m", "20 m"), {"R": "170 kN"}, step="1 m", outputs=["R"])
    assert (solution.solved, solution.value, solution.result.values["R"]) == (True, 10, R)
    assert "target" in [finding.level for finding in solution.stopped_by]


def test_words_from_python(method):
    options = {"lang": "ja", "depth": 2, "sensitivity": True, "readings": True, "title": "A1", "note": "North wing"}
    assert "North wing" in method.evaluate(ANCHOR).explain(format="html", **options)
    assert method.evaluate(ANCHOR).explain("docx").startswith(b"PK")
    assert json.loads(show(method, "beta", format="json", lang="en", expand=True))["rule"]["key"] == "beta"


@pytest.mark.parametrize("command", released("flags"))
def test_a_command_keeps_its_flags(command):
    assert set(released("flags")[command]) - surface.flags(command) == set()


@pytest.mark.parametrize("line", released("json"))
def test_a_command_keeps_its_exit_status_and_json_fields(line):
    promised = released("json")[line]
    status, out, err = run(f"{line} --format json")
    assert status == promised["exit"], out + err
    assert surface.lost_fields(promised["fields"], json.loads(out)) == []


@pytest.mark.parametrize("format", STARTS)
def test_a_report_is_written_in_each_format(format):
    assert run(f"explain {TYPED} --format {format} -o report")[0] == 0
    assert STARTS[format] in Path("report").read_bytes()[:300]


def test_tables_keep_their_headings():
    for line, headings in (
        (
            f"batch {TYPED} designs.csv --output R",
            ["anchor", "z (m)", "plates[0].B (mm)", "R (kN)", "status", "reason"],
        ),
        (f"sweep {TYPED} --vary z=10m,12m --output R --format csv", ["z (m)", "R (kN)", "status", "reason"]),
    ):
        first, second, *_ = (row.split(",") for row in run(line)[1].lstrip("\ufeff").splitlines())
        assert (first[: len(headings)], float(second[headings.index("R (kN)")])) == (headings, R)


def test_bad_input_exits_with_2_and_prints_no_result():
    assert run(f"run {TYPED} z=10kN")[:2] == (2, "")


def test_the_command_tells_its_version():
    assert subprocess.check_output([*surface.KIJUN, "--version"], text=True) == f"kijun {kijun.__version__}\n"


@pytest.mark.parametrize("promised", released("routes"), ids=lambda promised: promised["route"])
def test_a_route_keeps_its_status_and_json_fields(client, promised):
    response = surface.ask(client, promised["route"], promised["body"])
    assert response.status_code == promised["status"], response.text
    assert response.headers["content-type"].startswith(promised["type"])
    if promised["fields"]:
        assert surface.lost_fields(promised["fields"], response.json()) == []


def test_the_server_computes_and_describes_itself(client):
    answer = client.post("/v1/evaluate", json={"method": "saved/anchor", "inputs": ANCHOR}).json()
    assert answer["outputs"]["R"]["value"] == R
    assert "/v1/evaluate" in client.get("/openapi.json").json()["paths"]


@pytest.mark.parametrize("name", released("methods"))
def test_a_method_keeps_its_inputs_outputs_options_and_units(objects, name):
    promised, now = set(released("methods")[name]), surface.interface(objects["Catalogue"][name])
    assert [fact for fact in promised - now if not fact.endswith(" is required")] == []
    # The columns of a new, optional table are no new demand.
    inputs = {fact.split()[1] for fact in promised if fact.startswith("input ")}
    demands = [fact.split()[1] for fact in now - promised if fact.endswith(" is required")]
    assert [name for name in demands if "." not in name or name.partition(".")[0] in inputs] == []
