import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kijun.language.errors import InputError
from kijun.serve import case_files
from kijun.serve.shapes import CaseBody
from serve.samples import CAPACITY, DOUBTFUL_LOG, case, values

TEXTS = st.text(min_size=1) | st.sampled_from(["null", "~", "a: b", "1,200 mm", "- x", "#| x", "a\n#| b: c", "no", "-"])


@settings(max_examples=150, derandomize=True, deadline=None)
@given(TEXTS)
def test_any_text_comes_back_as_it_was_typed(catalogue, text):
    remarks = [{"code": "c", "level": "caution", "message": {"en": text, "ja": text}}]
    log = {"name": text, "sha256": "010", "rows_sha256": "1e3", "remarks": remarks}
    inputs = {"D1": text, "nodes": [], "ground": {"rows": [{"bottom": "3 m", "name": text}], "log": log}}
    body = CaseBody(method="me-a-1", title=text, note=text, inputs=inputs, outputs=["Ra_long"])
    opened = case_files.opened(catalogue, case_files.written(catalogue["me-a-1"].program, body).encode(), "case.yaml")
    assert (opened["title"], opened["note"], opened["outputs"], opened["inputs"]) == (text, text, ("Ra_long",), inputs)


def test_a_saved_case_runs_from_the_command_line(client, command, tmp_path):
    ground = client.post("/v1/ground?name=site.csv", content=DOUBTFUL_LOG).json()["input"]
    (tmp_path / "case.yaml").write_bytes(client.post("/workbench/save_case", json=case(ground=ground)).content)
    printed = json.loads(command("run", tmp_path / "case.yaml", "--format", "json")[1])
    assert values(printed) == pytest.approx(CAPACITY, abs=0.01)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"tipp": "4 m"}, "did you mean tip"),
        ({"nodes": [{"D22": "2 m"}]}, "no such column"),
        ({"water_depth": None}, "is empty"),
        ({"nodes": "none"}, "a list of rows"),
        ({"tip": ["4 m"]}, "not a list"),
        ({"ground": {"file": "a.xml", "overide": []}}, "did you mean override"),
    ],
)
def test_what_the_form_has_no_place_for_is_refused_and_not_dropped(catalogue, changes, said):
    with pytest.raises(InputError, match=said):
        case_files.opened(catalogue, json.dumps(case(**changes)).encode(), "case.json")
