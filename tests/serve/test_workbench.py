"""The workbench in Chromium, used as an engineer would."""

import json
import re
from base64 import b64encode

import openpyxl
import pytest
from playwright.sync_api import expect

import kijun
from me_a_longhand import capacity
from serve.samples import CAPACITY, DOUBTFUL_LOG, EXAMPLES, MARKUP, PILE, TIE

DROP = """files => {
    const carried = new DataTransfer();
    for (const [name, base64] of files) {
        carried.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
    }
    return carried;
}"""
HOLES = """\
"GROUP","GEOL"
"HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
"UNIT","","m","m",""
"TYPE","ID","2DP","2DP","X"
"DATA","BH1","0.00","9.00","Dense SAND"
"DATA","BH2","0.00","12.00","Stiff CLAY"
"""


def open_method(page, method="me-a-1"):
    page.goto(f"/#/calculate/{method}")
    expect(page.locator(".method code")).to_have_text(method)
    expect(page.locator(".results")).to_have_attribute("aria-busy", "false")


def drop(page, files):
    encoded = [
        [name, b64encode(data.encode() if isinstance(data, str) else data).decode()] for name, data in files.items()
    ]
    page.dispatch_event("main", "drop", {"dataTransfer": page.evaluate_handle(DROP, encoded)})


def field(page, address):
    return page.locator(f'[data-field="{address}"]')


def output(page, name):
    return page.locator(f'[data-output="{name}"] .value')


def expect_capacity(page, expected):
    for name in CAPACITY:
        expect(output(page, name)).to_have_text(f"{expected[name]:,.0f} kN")


def choose(page, menu, entry):
    page.locator("summary", has_text=menu).click()
    page.get_by_role("button", name=entry).click()


def download(page, entry):
    with page.expect_download(timeout=120_000) as started:
        choose(page, "Download", entry)
    return started.value.path()


def test_from_the_catalogue_and_a_dropped_log_to_the_report(page):
    page.goto("/")
    page.get_by_role("searchbox").fill("intermediate nodes")
    page.get_by_role("link", name="Me-A(1)").click()
    choose(page, "Examples", "Empty form")
    expect(field(page, "tip")).to_have_attribute("aria-invalid", "true")
    for name in ("head", "tip", "D1", "D3", "bell_rise", "water_depth"):
        field(page, name).fill(str(PILE[name]))
    field(page, "nodes").click()
    for name, value in PILE["nodes"][0].items():
        field(page, f"nodes[0].{name}").fill(str(value))
    field(page, "clay_strength").select_option("from_N")

    drop(page, {"boring.xml": (EXAMPLES / "boring.xml").read_bytes()})
    rows = kijun.read_ground(EXAMPLES / "boring.xml").rows
    ground = [{**row, **{key: float(row[key].split()[0]) for key in ("bottom", "qu") if key in row}} for row in rows]
    expected = capacity(PILE | {"ground": ground, "clay_strength": "from_N"})
    expect_capacity(page, expected)
    expect(page.locator(".figure svg")).to_contain_text("中砂")
    expect(page.locator(".figure svg")).to_contain_text("Tip 40 m")

    assert f"{expected['Ra_long']:,.0f} kN" in download(page, "Report, HTML").read_text("utf-8")
    assert download(page, "Report, PDF").read_bytes().startswith(b"%PDF")
    with download(page, "Excel workbook").open("rb") as file:
        book = openpyxl.load_workbook(file, data_only=True)
    [(sheet, cell)] = book.defined_names["out_Ra_long"].destinations
    assert book[sheet][cell].value == pytest.approx(expected["Ra_long"])


def test_a_real_log_gives_the_reference_values(page, shared):
    open_method(page)
    drop(page, {"log.xml": (shared / "logs/boring-xml/v300-pile-site-52m.xml").read_bytes()})
    for address, text in {"tip": "49.6", "water_depth": "2", "nodes[0].top": "17"}.items():
        field(page, address).fill(text)
    field(page, "clay_strength").select_option("from_N")
    expect_capacity(page, {"Ra_long": 23440.72, "Ra_short": 46881.44, "Rt_long": 9594.23, "Rt_short": 17853.72})
    expect(page.locator(".verdict")).to_contain_text("No load was given")
    expect(page.locator(".unchecked")).to_contain_text("Not checked: the strength of the pile itself")


def test_by_keyboard_from_a_number_down_to_its_clause(page):
    open_method(page)
    for key in ("Tab", "Enter", "Tab", "Enter"):  # skip the form, then open the first output
        page.keyboard.press(key)
    cards = page.get_by_role("dialog").locator(".card")
    expect(cards.first).to_contain_text("21,731.24")
    cards.first.locator("a", has_text="47,783.62").press("Enter")
    expect(cards.nth(1)).to_contain_text("Ultimate resistance of the tip")
    cards.nth(1).get_by_role("link", name="sheet §1").press("Enter")
    expect(cards.nth(2)).to_contain_text("Me-A formula sheet")

    field(page, "tip").fill("42")
    expect(cards.first).to_contain_text(f"{capacity(PILE | {'tip': 42})['Ra_long']:,.2f}".rstrip("0"))
    cards.first.press("Escape")
    expect(page.get_by_role("dialog")).to_be_hidden()


def test_a_mistyped_unit_is_marked_and_a_broken_limit_withholds(page):
    open_method(page)
    diameter = field(page, "nodes[0].D2")
    diameter.fill("2400 mn")
    expect(diameter).to_have_attribute("aria-invalid", "true")
    expect(diameter).to_have_accessible_description(re.compile("Row 1.*mn"))
    expect(diameter).to_have_value("2400 mn")
    expect(diameter).to_be_focused()
    expect(page.locator(".results")).not_to_contain_text("21,731")

    diameter.fill("２４００ ｍｍ")
    expect_capacity(page, CAPACITY)
    expect(page.locator("[aria-invalid]")).to_have_count(0)

    diameter.fill("3.4")
    expect(page.locator(".verdict")).to_contain_text("Out of range")
    expect(output(page, "Ra_long")).to_have_text("withheld")
    output(page, "Ra_long").click()
    expect(page.get_by_role("dialog")).to_contain_text("at most 2.2")


def test_a_logs_caution_survives_edits_a_reload_and_the_case_file(page, command):
    open_method(page)
    drop(page, {"site.csv": DOUBTFUL_LOG})
    findings = page.locator(".results .findings")
    expect(findings).to_contain_text("zzyzx")
    field(page, "ground[2].qu").fill("120")
    edited = capacity(PILE | {"ground": [*PILE["ground"][:2], PILE["ground"][2] | {"qu": 120}, *PILE["ground"][3:]]})
    page.reload()
    expect_capacity(page, edited)
    expect(findings).to_contain_text("zzyzx")

    record = download(page, "Record")
    assert "zzyzx" in json.dumps(json.loads(record.read_bytes())["findings"])
    assert command("verify", record)[0] == 0

    saved = download(page, "Case file")
    assert "zzyzx" in json.dumps(json.loads(command("run", saved, "--format", "json")[1])["findings"])
    choose(page, "Examples", "Empty form")
    expect(output(page, "Ra_long")).to_have_text("–")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open case").click()
    chooser.value.set_files(saved)
    expect_capacity(page, edited)
    expect(findings).to_contain_text("zzyzx")


def test_a_case_asks_for_the_log_that_it_names(page, command):
    printed = json.loads(command("run", EXAMPLES / "me-a-1.yaml", "--format", "json")[1])["outputs"]
    page.goto("/")
    expect(page.get_by_role("searchbox")).to_be_visible()
    drop(page, {"me-a-1.yaml": (EXAMPLES / "me-a-1.yaml").read_bytes()})
    expect(page.locator(".asking")).to_contain_text("boring.xml")
    drop(page, {"boring.xml": (EXAMPLES / "boring.xml").read_bytes()})
    expect_capacity(page, {name: found["value"] for name, found in printed.items()})


def test_a_bad_log_changes_nothing_and_a_short_one_is_still_drawn(page):
    open_method(page)
    drop(page, {"broken.xml": "<?xml version='1.0'?><a>"})
    expect(page.locator("#notice")).to_contain_text("broken.xml can't be read")
    expect_capacity(page, CAPACITY)

    drop(page, {"two.ags": HOLES})
    page.get_by_role("button", name="BH2").click()
    expect(field(page, "tip")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".figure svg")).to_contain_text("Stiff CLAY")
    page.get_by_role("button", name="Undo").click()
    expect_capacity(page, CAPACITY)


def test_rows_are_pasted_set_together_and_deleted(page):
    open_method(page)
    field(page, "ground[6].bottom").evaluate(
        """(cell, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
        }""",
        "35\tsand\t40\r\n38\tsand\t20\r\n55\tgravel\t50\r\n",
    )
    page.get_by_role("button", name="Set several rows").click()
    page.get_by_role("spinbutton", name="From").fill("4")
    page.get_by_role("spinbutton", name="To").fill("4")
    field(page, "many-ground").select_option("true")
    page.get_by_role("button", name="Set", exact=True).click()
    page.locator(".borehole").get_by_role("button", name="Delete row 8").click()
    ground = [*PILE["ground"][:6], {"bottom": 35, "soil": "sand", "N": 40}, {"bottom": 55, "soil": "gravel", "N": 50}]
    ground[3] = ground[3] | {"liquefiable": True}
    expect_capacity(page, capacity(PILE | {"ground": ground}))


def test_capacity_is_plotted_against_depth_and_a_depth_is_found(page):
    open_method(page)
    page.get_by_role("tab", name="Plot").click()
    expect(page.locator(".plot svg")).to_contain_text("Depth of the pile tip")
    page.get_by_text("As a table").click()
    expect(page.locator(".study tr", has_text="21,731").locator("td").first).to_have_text(re.compile(r"^40(\.0)?$"))

    page.get_by_role("tab", name="Size").click()
    field(page, "size-step").fill("1")
    field(page, "target-Ra_long").fill("21700")
    page.get_by_role("button", name="Find the smallest").click()
    page.get_by_role("button", name="Use this value").click()
    least = next(tip for tip in range(30, 47) if capacity(PILE | {"tip": tip})["Ra_long"] >= 21700)
    expect(field(page, "tip")).to_have_value(str(least))


def test_a_size_is_shown_in_view_and_never_for_inputs_that_have_changed(page):
    open_method(page)
    page.get_by_role("tab", name="Size").click()
    field(page, "target-Ra_long").fill("90000")
    page.get_by_role("button", name="Find the smallest").click()
    expect(page.locator(".solution")).to_contain_text("= 47.4 m")
    expect(page.locator(".solution")).to_be_in_viewport(ratio=0.9)

    held = []
    page.route("**/workbench/size*", lambda route: held.append(route))
    field(page, "target-Ra_long").fill("12000")
    page.get_by_role("button", name="Find the smallest").click()
    field(page, "water_depth").fill("5")
    expect(output(page, "Rt_long")).not_to_contain_text("7,541")
    held[0].continue_()
    expect(page.locator(".study [role=status][aria-busy]")).to_have_count(0)
    expect(page.locator(".solution")).to_have_count(0)


def test_the_formulas_page_shows_which_rule_feeds_which(page):
    page.goto("/#/rules/me-a-1")
    page.get_by_role("searchbox").fill("zeta_1")
    page.locator(".index").get_by_role("link", name="Reduction for the enlargement ratio").click()
    expect(page.locator(".report .card").first).to_contain_text("2.2")
    expect(page.locator(".report .card math").first).to_be_visible()
    page.locator(".flow section").first.get_by_role("link", name="Enlargement ratio").click()
    expect(page.locator(".flow section").last).to_contain_text("Reduction for the enlargement ratio")


def test_markup_stays_text(browser, server):
    # With the policy against scripts off, so that the escaping itself is what is tried.
    with browser.new_context(base_url=server, locale="en", bypass_csp=True) as context:
        page = context.new_page()

        def expect_text_in(*selectors):
            for selector in selectors:
                expect(page.locator(selector).first).to_contain_text("<img src=x")
            expect(page.locator("img[src=x], main script")).to_have_count(0)
            assert page.evaluate("window.ran") is None

        page.goto("/")
        expect_text_in(".card h3", ".gives", ".sheet section")
        page.goto("/#/rules/own/tie")
        expect_text_in(".report", ".index")
        open_method(page, "own/tie")
        output(page, "R").click()
        expect_text_in("h1", ".field label", ".results .findings", ".drawer .card")
        open_method(page)
        page.locator("#case-title").fill(MARKUP)
        drop(page, {f"{MARKUP[:32]}.csv": DOUBTFUL_LOG.replace("zzyzx", MARKUP)})
        expect_text_in(".log", "#notice", ".results .findings", ".figure svg")
        field(page, "D1").fill(MARKUP)
        expect_text_in(".problem", ".figure svg")


def test_a_saved_rule_shows_without_a_restart(page, rule_file):
    open_method(page, "own/tie")
    field(page, "A").fill("600")
    expect(output(page, "R")).to_have_text("120 kN")

    rule_file.write_text(TIE.replace("f * A", "f + A"), "utf-8")
    expect(page.locator("#faults")).to_contain_text("tie.yaml:10:")
    expect(output(page, "R")).to_have_text("–")

    # What was typed keeps its meaning though the input's unit changes.
    rule_file.write_text(TIE.replace("200 N", "300 N").replace("unit: mm^2", "unit: cm^2"), "utf-8")
    expect(output(page, "R")).to_have_text("180 kN")
    expect(field(page, "A")).to_have_value("600 mm^2")
    expect(page.locator("#faults")).to_be_empty()


def test_japanese_keeps_what_was_typed(page):
    open_method(page)
    field(page, "tip").fill("60")
    page.get_by_role("button", name="日本語").click()
    expect(page.get_by_label("杭先端深度").first).to_have_value("60")
    expect(page.locator(".problem").last).to_contain_text("地盤データ")


def test_a_bad_value_and_a_bad_file_are_explained_in_japanese(page):
    open_method(page)
    page.get_by_role("button", name="日本語").click()
    page.get_by_label("杭先端深度").first.fill("42 kN")
    expect(page.locator(".problem").first).to_contain_text("'42 kN' は力ですが、長さ（m）が必要です")
    drop(page, {"my log.xml": b"<a><b></a>"})
    expect(page.get_by_text("XML が整形式ではありません: 開始タグと終了タグが対応していません")).to_be_visible()
    drop(page, {"site.ags": HOLES.encode()})
    expect(page.locator(".asking").get_by_role("button", name="BH2")).to_be_visible()
    for name in ("tip", "head"):
        field(page, name).fill("")
    expect(page.locator(".problem").filter(has_text="値を入力してください。")).to_have_count(2)


@pytest.mark.parametrize(
    ("address", "ready"), [("/", ".card"), ("/#/calculate/me-a-1", ".figure svg"), ("/#/rules/me-a-1", "math")]
)
def test_no_page_is_wider_than_a_phone(page, address, ready):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(address)
    expect(page.locator(ready).first).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_laboratory_results_join_a_log_in_either_order_and_a_case_waits_for_them(page):
    log, lab = ({name: (EXAMPLES / name).read_bytes()} for name in ("boring.xml", "soil-tests.xml"))
    strength = field(page, "ground[7].qu")
    open_method(page)
    drop(page, lab)
    expect(page.locator(".asking")).to_contain_text("Now drop or choose the log")
    drop(page, log)
    expect(strength).to_have_value("78")
    drop(page, log)
    expect(strength).to_have_value("")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Add laboratory results").click()
    chooser.value.set_files(EXAMPLES / "soil-tests.xml")
    expect(strength).to_have_value("78")

    saved = download(page, "Case file").read_text("utf-8")
    assert ("fines: " in saved, "soil-tests.xml (SHA-256" in saved) == (True, True)
    named = "format: 1\nmethod: me-a-1\ninputs: {ground: {file: DATA/boring.xml, lab: TEST/soil-tests.xml}}\n"
    drop(page, {"case.yaml": named, **log})
    expect(page.locator(".asking")).to_contain_text("boring.xml + soil-tests.xml")
    drop(page, log)
    expect(page.locator(".asking")).to_contain_text("also takes laboratory results")
    drop(page, lab)
    expect(strength).to_have_value("78")
