import io
import json
import zipfile
from concurrent.futures import ThreadPoolExecutor

import httpx
import jsonschema
import pytest

from me_a_longhand import capacity
from serve.samples import CAPACITY, DOUBTFUL_LOG, EXAMPLES, PILE, TIE, case, fields, values

TIE_CASE = {"method": "own/tie", "inputs": {"A": "500 mm^2"}}


def test_methods_are_listed_with_the_limits(client, catalogue):
    listing = client.get("/v1/methods").json()
    assert {method["id"] for method in listing["methods"]} == {*catalogue, "own/tie"}
    assert listing["limits"]["sweep_points"] == 10_000


def test_a_method_gives_a_schema_that_judges_its_inputs(client):
    described = client.get("/v1/methods/me-a-1").json()
    assert [output["name"] for output in described["outputs"]] == list(CAPACITY)
    schema = jsonschema.Draft202012Validator(described["input_schema"])
    assert schema.is_valid(case()["inputs"])
    assert not schema.is_valid(case(D1=1.5)["inputs"])
    assert client.get("/v1/methods/own/tie").json()["id"] == "own/tie"


def test_an_unknown_method_is_a_404_with_a_hint(client):
    response = client.get("/v1/methods/own/tei")
    assert (response.status_code, response.json()["problems"][0]["hint"]) == (404, "did you mean own/tie?")


def test_evaluate_answers_as_the_command_does(client, command, tmp_path):
    (tmp_path / "case.json").write_text(json.dumps(case()))
    answer = client.post("/v1/evaluate", json=case()).json()
    assert values(answer) == pytest.approx(CAPACITY, abs=0.01)
    assert answer == json.loads(command("run", tmp_path / "case.json", "--format", "json")[1])


def test_a_broken_limit_is_a_200(client):
    response = client.post("/v1/evaluate", json=case(D3="3.4 m"))
    assert (response.status_code, response.json()["status"]) == (200, "out_of_range")
    assert set(values(response.json()).values()) == {None}


@pytest.mark.parametrize(
    ("body", "field"),
    [
        (case(D1=1.5), "D1"),
        (case(D1="1.5 kN"), "D1"),
        (case(D1=True), "D1"),
        (case(nodes=[{"top": "16 m", "D2": "wide", "rise": "0.5 m"}]), "nodes[0].D2"),
        (case(tipp="40 m"), "tipp"),
        (case() | {"method": "me-b"}, "method"),
        (case() | {"edition": "1999"}, "edition"),
        (case() | {"format": 2}, "format"),
        ({"method": "me-a-1"}, "inputs"),
        (case() | {"rules": TIE}, "rules"),
    ],
)
def test_bad_input_names_its_field(client, body, field):
    assert fields(client.post("/v1/evaluate", json=body)) == [field]


@pytest.mark.parametrize(
    ("body", "said"),
    [
        (b"", "isn't JSON"),
        (b"[]", "must be a JSON object"),
        (b"\xff\xff\xff", "isn't UTF-8"),
        (b'{"method": "own/tie", "inputs": {"A": "1 mm^2", "A": "2 mm^2"}}', "given twice"),
        (b'{"method": "me-a-1", "inputs": {"N_tip": NaN}}', "N_tip isn't a finite number"),
        (b'{"method": "\\ud800", "inputs": {}}', "half a character"),
        (b"[" * 50 + b"]" * 50, "nested deeper"),
        (b"[" * 50_000, "nested deeper"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unreadable_json_is_explained(client, body, said):
    response = client.post("/v1/evaluate", content=body)
    assert response.status_code == 422
    assert said in response.json()["problems"][0]["message"]


def test_explain_gives_each_format(client):
    def report(**query):
        return client.post("/v1/explain", params=query, json=TIE_CASE)

    assert report().json()["method"] == "own/tie"
    assert "100 kN" in report(format="text").text
    assert '<html lang="ja">' in report(format="html", lang="ja").text
    assert report(format="pdf").content.startswith(b"%PDF")
    assert "word/document.xml" in zipfile.ZipFile(io.BytesIO(report(format="docx").content)).namelist()
    assert fields(report(format="gif")) == ["format"]


@pytest.mark.parametrize("tips", [["38 m", 40, "42000 mm"], {"from": "38 m", "to": "42 m", "step": "2 m"}])
def test_sweep(client, tips):
    points = client.post("/v1/sweep", json=case() | {"vary": {"tip": tips}}).json()["points"]
    expected = [capacity(PILE | {"tip": tip})["Rt_long"] for tip in (38, 40, 42)]
    assert [point["outputs"]["Rt_long"] for point in points] == pytest.approx(expected)


def test_sweep_takes_a_round_step_and_draws(client):
    body = TIE_CASE | {"vary": {"A": {"from": 10, "to": 40}}}
    areas = [point["inputs"]["A"] for point in client.post("/v1/sweep", json=body).json()["points"]]
    assert (areas[:3], areas[-1]) == ([10, 10.2, 10.4], 40)
    assert client.post("/v1/sweep?format=svg", json=body).text.startswith("<svg")


@pytest.mark.parametrize(
    "span",
    [
        {"from": 2, "to": 1},
        {"from": 1},
        {"from": 1, "to": 2, "step": 0},
        {"from": 1, "to": 2, "step": "1 kN"},
        {"from": 5e-324, "to": 1e-323},
    ],
)
def test_a_bad_span_is_named(client, span):
    assert fields(client.post("/v1/sweep", json=TIE_CASE | {"vary": {"A": span}}))[0].startswith("vary.A")


def test_solve(client):
    body = TIE_CASE | {"vary": "A", "between": ["10 mm^2", "1000 mm^2"]}
    assert client.post("/v1/solve", json=body | {"targets": {"R": "50 kN"}}).json()["value"] == pytest.approx(250)
    beyond = client.post("/v1/solve", json=body | {"targets": {"R": "500 kN"}})
    assert (beyond.status_code, beyond.json()["solved"]) == (200, False)


def test_a_bad_row_of_a_batch_stops_no_other(client):
    rows = [{"tip": 40, "D3": 2.6}, {"tip": "deep", "D3": 2.6}, {"tip": "40 m", "D3": "3.4 m"}, {"D3": 2.6}]
    answer = client.post("/v1/batch", json=case(clay_strength="from_N") | {"rows": rows}).json()
    assert answer["readings"] == {"averaging": "each", "clay_strength": "from_N"}
    found = answer["rows"]
    assert [row["status"] for row in found] == ["caution", "invalid", "out_of_range", "invalid"]
    assert found[0]["outputs"] == pytest.approx(CAPACITY, abs=0.01)
    assert "tip" in found[1]["reason"]
    assert found[2]["outputs"]["Ra_long"] is None


def test_a_row_that_skips_an_optional_cell_does_not_drop_the_cases_value(client):
    rows = [{"ground[2].qu": 90}, {}, {"ground[2].qu": None}]
    given, skipped, left_out = client.post("/v1/batch", json=case() | {"rows": rows}).json()["rows"]
    assert given["outputs"] == pytest.approx(CAPACITY, abs=0.01)
    assert (skipped["status"], set(skipped["outputs"].values())) == ("invalid", {None})
    assert left_out["outputs"]["Ra_long"] < CAPACITY["Ra_long"] - 1
    empty = client.post("/v1/batch", json=case() | {"rows": []}).json()
    assert empty["problems"][0]["message"] == "rows must have at least 1 entry"


def test_an_upload_sent_as_a_form_is_told_how_to_send_it(client):
    answer = client.post("/v1/ground", files={"file": ("site.csv", DOUBTFUL_LOG)})
    assert (answer.status_code, "--data-binary" in answer.text) == (422, True)


def test_an_upload_is_read_as_the_command_reads_it(client, command):
    answer = client.post("/v1/ground?name=boring.xml", content=(EXAMPLES / "boring.xml").read_bytes()).json()
    assert len(answer.pop("input")["rows"]) == len(answer["ground"])
    assert answer == json.loads(command("ground", EXAMPLES / "boring.xml", "--format", "json")[1])


def test_a_logs_cautions_come_back_with_its_rows(client):
    log = client.post("/v1/ground?name=site.csv", content=DOUBTFUL_LOG).json()
    answer = client.post("/v1/evaluate", json=case(ground=log["input"])).json()
    assert values(answer) == pytest.approx(CAPACITY, abs=0.01)
    assert any("zzyzx" in finding["message"] for finding in answer["findings"])


def test_edited_rows_keep_the_cautions_and_lose_the_files_hash(client):
    log = client.post("/v1/ground?name=site.csv", content=DOUBTFUL_LOG).json()

    def report():
        return client.post("/v1/explain?format=markdown", json=case(ground=log["input"]))

    assert log["sha256"] in report().text
    log["input"]["rows"][3]["N"] = 30
    edited = report().text
    assert (log["sha256"] in edited, "were edited" in edited, "zzyzx" in edited) == (False, True, True)
    log["input"]["rows"][3]["liquefyable"] = True
    assert fields(report()) == ["ground[3].liquefyable"]


def test_a_saved_rule_counts_at_once_and_a_broken_one_stops_all_answers(client, rule_file):
    def light_and_heavy():
        sweep = client.post("/v1/sweep", json=TIE_CASE | {"vary": {"A": [500]}})
        return client.post("/v1/evaluate", json=TIE_CASE), sweep

    light_and_heavy()
    rule_file.write_text(TIE.replace("200 N", "300 N"), "utf-8")
    one, swept = light_and_heavy()
    assert (values(one.json()), swept.json()["points"][0]["outputs"]) == ({"R": 150}, {"R": 150})
    rule_file.write_text(TIE.replace("f * A", "f + A"), "utf-8")
    for response in light_and_heavy():
        assert (response.status_code, response.json()["problems"][0]["line"]) == (409, 10)


def test_sixteen_clients_at_once_each_get_their_own_answers(server):
    def ask(number):
        tips = [36 + number / 2 + turn / 16 for turn in range(8)]
        with httpx.Client(base_url=server, trust_env=False, timeout=120) as own:
            return [(tip, own.post("/v1/evaluate", json=case(tip=f"{tip} m")).json()) for tip in tips]

    with ThreadPoolExecutor(16) as pool:
        answers = [pair for pairs in pool.map(ask, range(16)) for pair in pairs]
    assert len(answers) == 128
    for tip, answer in answers:
        expected = capacity(PILE | {"tip": tip})
        assert values(answer) == pytest.approx({name: expected[name] for name in CAPACITY})


@pytest.mark.parametrize("name", ["uncomputed-ground.xlsx", "strict.xlsx", "cr-in-heading.xlsx"])
def test_the_workbench_reads_an_easily_misread_workbook_as_the_command_does(client, name):
    data = (EXAMPLES.parent / "tests/sheets/faults" / name).read_bytes()
    answer = client.post("/workbench/table", params={"method": "me-a-1", "input": "ground", "name": name}, content=data)
    if name.startswith("uncomputed"):
        assert (answer.status_code, "never computed" in answer.text) == (422, True)
    else:
        assert [(row["bottom"], row["N"]) for row in answer.json()["rows"]] == [("3 m", "10"), ("6 m", "4")]


def test_the_workbench_refuses_a_second_heading_in_any_table(client):
    data = "top (m),D2 (m)\n14,2.4\ntop (mm),D2 (mm)\n19000,2400\n"
    answer = client.post("/workbench/table?method=me-a-1&input=nodes&name=n.csv", content=data)
    assert (answer.status_code, "headings differ" in answer.text) == (422, True)


def test_laboratory_results_are_uploaded_with_the_log_and_never_named(client, command):
    paths = {"file": EXAMPLES / "boring.xml", "lab": EXAMPLES / "soil-tests.xml"}
    files = {part: (path.name, path.read_bytes()) for part, path in paths.items()}
    answer = client.post("/v1/ground", files=files).json()
    assert answer.pop("input")["rows"][2]["fines"] == "14 %"
    assert answer == json.loads(command("ground", paths["file"], "--lab", paths["lab"], "--format", "json")[1])
    for refused in (
        client.post("/v1/ground", params={"lab": str(paths["lab"])}, content=files["file"][1]),
        client.post("/v1/ground", files={"file": files["file"]}, data={"lab": str(paths["lab"])}),
        client.post("/v1/ground", files={**files, "more": files["lab"]}),
        client.post("/v1/ground", content=b"--\r\n--", headers={"content-type": "multipart/form-data"}),
    ):
        assert (refused.status_code, "-F lab=@" in refused.text) == (422, True)
