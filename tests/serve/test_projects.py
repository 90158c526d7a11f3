"""A project through the API, and in the workbench."""

import json
import re
from base64 import b64encode

import pytest
import yaml
from playwright.sync_api import expect

from me_a_longhand import capacity
from serve.samples import CAPACITY, DOUBTFUL_LOG, EXAMPLES, MARKUP, PILE, case, fields, values
from serve.test_workbench import download, drop, expect_capacity, field, open_method, output

LOGO = (EXAMPLES / "north-wing/logo.png").read_bytes()
INLINE = f"data:image/png;base64,{b64encode(LOGO).decode()}"
TIPS = {"10": 40, "2": 42, "01": 41, "NO": 43, f"杭{MARKUP}": 44}
"""A script would put 2 before 10, and YAML may read 01 and NO as a number and as false."""


def project(**changes):
    return case() | {"cases": {name: {"tip": f"{tip} m"} for name, tip in TIPS.items()}} | changes


def expect_tips(printed, tips):
    assert list(printed["cases"]) == list(tips)
    for name, tip in tips.items():
        expected = capacity(PILE | {"tip": tip})
        assert values(printed["cases"][name]) == pytest.approx({key: expected[key] for key in CAPACITY})


def test_the_api_evaluates_all_the_cases_or_one(client):
    printed = client.post("/v1/evaluate", json=project()).json()
    expect_tips(printed, TIPS)
    assert client.post("/v1/evaluate", json=project(case="01")).json() == printed["cases"]["01"]
    assert fields(client.post("/v1/evaluate", json=project(case="1"))) == ["case"]
    assert fields(client.post("/v1/evaluate", json=project(cases={"a": {}, "b": {"tip": "4 kN"}}))) == ["cases.b.tip"]
    sweep = project(vary={"D1": [1.5]})
    assert fields(client.post("/v1/sweep", json=sweep)) == ["case"]
    assert client.post("/v1/sweep", json=sweep | {"case": "2"}).status_code == 200


def test_a_name_given_twice_is_refused(client):
    body = json.dumps(project(cases={"a": {}, "b": {}})).replace('"b"', '"a"')
    assert "twice" in client.post("/v1/evaluate", content=body).text


@pytest.mark.parametrize("route", ["/v1/evaluate", "/v1/explain", "/workbench/record"])
def test_the_server_reads_no_logo_and_no_log_by_its_path(client, tmp_path, route):
    (tmp_path / "logo.png").write_bytes(LOGO)
    (tmp_path / "log.csv").write_text(DOUBTFUL_LOG, "utf-8")
    named = {
        "project.logo": project(project={"logo": str(tmp_path / "logo.png")}),
        "cases.a.ground": project(cases={"a": {"ground": {"file": str(tmp_path / "log.csv")}}}),
    }
    for address, body in named.items():
        answer = client.post(route, json=body)
        assert (fields(answer), "reads no file" in answer.text) == ([address], True)


def test_a_project_is_opened_edited_and_saved_with_nothing_lost(page, command, tmp_path):
    heading = {"name": MARKUP, "job": "026", "by": "KS", "date": "2026-12-21", "logo": "art/logo.png"}
    given = project(project=heading, title="Piles", note="Issue B")
    open_method(page)
    drop(page, {"piles.yaml": yaml.safe_dump(given, sort_keys=False)})
    rows = page.locator(".schedule tbody tr")
    expect(rows.locator("th")).to_have_text(list(TIPS))
    expect(rows.nth(1)).to_contain_text(f"{capacity(PILE | {'tip': 42})['Ra_long']:,.0f}")
    expect(page.locator("img[src=x], main script")).to_have_count(0)
    saved = yaml.load(download(page, "Case file").read_text("utf-8"), yaml.BaseLoader)
    assert [saved[key] for key in ("project", "title", "note", "cases")] == [
        heading,
        "Piles",
        "Issue B",
        given["cases"],
    ]

    drop(page, {"logo.png": LOGO})
    expect(page.locator(".logo img")).to_have_attribute("src", INLINE)
    rows.nth(1).get_by_role("button").click()
    expect_capacity(page, capacity(PILE | {"tip": 42}))
    field(page, "tip").fill("45 kN")
    page.locator("#case-name").fill("10")
    expect(page.locator("#case-name")).to_have_attribute("aria-invalid", "true")
    page.locator("#case-name").fill("3")
    page.locator("#case-choice").select_option("")
    expect(rows.nth(1).locator(".problem")).to_contain_text("kN")
    expect(rows.first).to_contain_text(f"{CAPACITY['Ra_long']:,.0f}")
    rows.nth(1).get_by_role("button").click()
    expect(page.locator("#case-name")).to_have_value("3")  # until then, the form has the shared inputs
    field(page, "tip").fill("45")
    page.reload()
    expect_capacity(page, capacity(PILE | {"tip": 45}))

    download(page, "Case file").replace(tmp_path / "piles.yaml")
    tips = dict(("3", 45) if name == "2" else (name, tip) for name, tip in TIPS.items())
    expect_tips(json.loads(command("run", tmp_path / "piles.yaml", "--format", "json")[1]), tips)
    report = download(page, "Report, HTML").read_text("utf-8")
    assert (INLINE in report, "Case NO" in report, "<script" in report) == (True, True, False)


def test_no_case_has_a_result_until_its_own_log_is_dropped(page):
    open_method(page)
    drop(page, {"piles.json": json.dumps(project(cases={"a": {}, "b": {"ground": {"file": "logs/b.csv"}}}))})
    rows = page.locator(".schedule tbody tr")
    expect(rows.last.locator(".problem")).to_have_text("Drop b.csv on this page.")
    expect(page.locator(".schedule")).to_contain_text("Not checked: ")
    drop(page, {"b.csv": DOUBTFUL_LOG})
    expect(rows.locator(".problem")).to_have_count(0)
    expect(rows.last.locator(".tag.caution")).to_have_attribute("title", re.compile("zzyzx"))
    rows.last.get_by_role("button").click()
    expect(page.locator(".findings .unchecked")).to_be_visible()
    assert page.locator(".findings li").first.bounding_box()["height"] < 100


def test_an_optional_table_that_awaits_its_file_isnt_taken_as_absent(page):
    inputs = case()["inputs"] | {"Fc": "30 N/mm^2", "nodes": {"file": "nodes.csv"}}
    page.goto("/")
    drop(page, {"pile.yaml": json.dumps({"format": 1, "method": "me-a/design", "inputs": inputs})})
    expect(page.locator("main")).to_contain_text("nodes.csv")
    expect(field(page, "nodes")).to_have_attribute("aria-invalid", "true")
    expect(output(page, "Rt_long")).to_have_text("–")


def test_the_first_page_shows_progress_before_any_answer(page):
    held = []
    page.route("**/workbench/*", lambda route: held.append(route))
    page.goto("/")
    expect(page.get_by_role("progressbar")).to_be_visible()
    page.unroute("**/workbench/*")
    expect(page.get_by_role("link", name="Me-A(1)")).to_be_visible()
    expect(page.get_by_role("progressbar")).to_have_count(0)
