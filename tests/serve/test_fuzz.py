"""Requests made up from /openapi.json, and sound cases with one part spoiled."""

import copy
import os
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from serve.samples import case

JUNK = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.text(max_size=8)
    | st.sampled_from(["1e308 m", "-1 m", "0 m", "1e-320 m", "tip", "sand", "nodes[9].top", 10**400]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["value", "unit", "rows", "log", "from", "to", "tip", "ground", ""]), inner)
    ),
    max_leaves=5,
)
SOUND = {
    "/v1/evaluate": {"outputs": ["Ra_long"]},
    "/v1/sweep": {"vary": {"tip": {"from": 39, "to": 40, "step": 1}, "averaging": ["each"]}},
    "/v1/solve": {"vary": "tip", "between": [39, 40], "step": 1, "targets": {"Ra_long": "9 kN"}},
    "/v1/batch": {"rows": [{"tip": 40, "averaging": "each"}, {"tip": "39 m", "averaging": "mean"}]},
    "/workbench/save_case": {},
    "/workbench/open_case": {},
}


def test_schemathesis_finds_no_fault(server, tmp_path):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    options = ["--checks", checks, "--max-examples", "20", "--seed", "1", "--phases", "examples,coverage,fuzzing"]
    command = [sys.executable, "-c", "from schemathesis.cli import schemathesis; schemathesis()"]
    direct = {name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")}
    done = subprocess.run(
        [*command, "run", f"{server}/openapi.json", *options],
        cwd=tmp_path,
        env=direct | {"PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert "Tested: 9" in done.stdout


def places(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node[:2]):
        yield node, key
        if isinstance(value, dict | list):
            yield from places(value)


@pytest.mark.parametrize("path", SOUND)
@settings(max_examples=40, derandomize=True, deadline=None)
@given(data=st.data())
def test_a_spoiled_case_is_answered_or_refused(client, path, data):
    more = copy.deepcopy(SOUND[path])
    body = case()
    holder, key = data.draw(st.sampled_from(list(places(more if more and data.draw(st.booleans()) else body))))
    holder[key] = data.draw(JUNK)
    assert client.post(path, json=body | more).status_code in (200, 422)
