"""Results for each row, through the API and the workbench."""

import httpx
import pytest
import yaml
from playwright.sync_api import expect

from serve.samples import EXAMPLES, serving

METHOD = "seismic/storey-shears"
INPUTS = yaml.safe_load((EXAMPLES / "storey-shears/shears.yaml").read_text())["examples"][0]["inputs"]


@pytest.fixture(scope="module")
def server():
    with serving("--rules", EXAMPLES / "storey-shears") as address:
        yield address


def test_the_api_gives_lists(server):
    case = {"method": METHOD, "inputs": INPUTS}
    with httpx.Client(base_url=server, trust_env=False, timeout=120) as client:
        outputs = client.post("/v1/evaluate", json=case).json()["outputs"]
        rows = client.post("/v1/batch", json=case | {"rows": [{"C_s": 0.25}]}).json()["rows"]
        described = client.get(f"/v1/methods/{METHOD}").json()["outputs"]
    assert outputs["storeys.V"] == {"value": pytest.approx([300, 220, 80]), "unit": "kN"}
    assert rows[0]["outputs"]["storeys.V"] == pytest.approx([600, 440, 160])
    assert {output["name"]: output.get("each") for output in described}["storeys.V"] == "storeys"


def test_the_workbench_shows_a_table(page):
    page.goto(f"/#/calculate/{METHOD}")
    expect(page.locator('[data-output="most_loaded"] .value')).to_have_text("First")
    expect(page.locator(".rows tbody tr").nth(1).locator("td")).to_have_text(["2", "First", "140", "220", "900"])
    page.locator('input[value="storeys.M"]').uncheck()
    expect(page.locator(".rows tbody tr").nth(1).locator("td")).to_have_text(["2", "First", "140", "220"])
