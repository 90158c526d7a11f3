"""`kijun lsp` as an editor sees it. One server is shared, and each test has its own workspace folder."""

import shutil
from pathlib import Path

import pytest
import pytest_asyncio
import pytest_lsp
from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException

from lsp.editor import COMMAND, Editor, covered

pytestmark = pytest.mark.asyncio(loop_scope="module")
EXAMPLES = Path(__file__).parents[2] / "examples"

TIE = """\
format: 2
id: demo/tie
title: Steel tie
sources:
  code: {title: A steel design code}
inputs:
  d: {unit: mm, above: 0 mm, title: Bar diameter}
  force: {unit: kN, title: Design tension}
  grade: {options: [mild, high], default: mild, title: Steel grade}
  bolts:
    title: Bolts
    columns: {shear: {unit: kN, title: Shear}}
rules:
  f_y:
    title: Yield stress
    cite: code Table 1
    why: Mill tests of <b>all</b> grades
    cases:
      - {when: grade == 'mild', formula: 235 MPa}
      - {formula: 325 MPa}
  area: {formula: pi * d^2 / 4, title: Section area, cite: code §2}  # area of the bar
  R: {formula: f_y * area / 1.5, unit: kN, title: Allowable tension, cite: code §2}
  use: {each: bolts, formula: shear / R, title: Use, cite: code §3}
  worst: {formula: max(use over bolts else 0), title: Greatest use, cite: code §3}
checks:
  strength: {require: force <= R, level: verify, guards: R, title: Strong enough, cite: code §2}
outputs: [R, worst, bolts.use]
examples:
  - name: mild bar
    inputs: {d: 20 mm, force: 40 kN, bolts: [{shear: 10 kN}, {shear: 20 kN}]}
    expect: {R: 49.2 kN, area: 314.2 mm^2}
"""
CASE = "format: 1\nmethod: demo/tie\ninputs:\n  d: 30 mm\n  force: 9 kN\n  bolts: [{shear: 1 kN}]\noutputs: [R]\n"


@pytest_lsp.fixture(scope="module", loop_scope="module", config=pytest_lsp.ClientServerConfig(server_command=COMMAND))
async def client(lsp_client: pytest_lsp.LanguageClient):
    lsp_client.feature(lsp.CLIENT_REGISTER_CAPABILITY)(lambda params: None)
    await lsp_client.initialize_session(lsp.InitializeParams(pytest_lsp.client_capabilities("visual-studio-code")))
    yield
    await lsp_client.shutdown_session()


@pytest_asyncio.fixture(loop_scope="module")
async def editor(client, tmp_path):
    def change_folders(added, removed):
        event = lsp.WorkspaceFoldersChangeEvent(added, removed)
        client.workspace_did_change_workspace_folders(lsp.DidChangeWorkspaceFoldersParams(event))

    editor = Editor(client, tmp_path / "基準 rules")
    editor.folder.mkdir()
    editor.write(tie=TIE)
    change_folders(folders := [lsp.WorkspaceFolder(editor.folder.as_uri(), "rules")], [])
    yield editor
    editor.close()
    change_folders([], folders)
    assert not client.messages


def with_steel(editor):
    shutil.copytree(EXAMPLES / "steel-column", editor.folder, dirs_exist_ok=True)


@pytest.mark.parametrize(
    ("right", "wrong", "marked"),
    [
        ("f_y * area", "f_y * aera", "aera"),
        ("title: Use", "titel: Use", "titel"),
        ("unit: kN, title: Allowable", "unit: kn, title: Allowable", "kn"),
        ("235 MPa", "235 Mpa", "235 Mpa"),
        ("d: 20 mm", "d: 20 mmm", "20 mmm"),
        ("== 'mild'", "== 'mlid'", "'mlid'"),
        ("level: verify", "level: verfy", "verfy"),
        ("over bolts", "over bolt", "bolt"),
        ("cite: code Table", "cite: cod Table", "cod Table 1"),
        ("[R, worst", "[R, wurst", "wurst"),
        ("force: 40", "forse: 40", "forse"),
        ("{shear: 10", "{sheer: 10", "sheer"),
        ("area: 314", "aria: 314", "aria"),
        ("325 MPa", "325", "325"),
    ],
)
async def test_a_slip_is_marked_unsaved_and_its_quick_fix_mends_it(editor, right, wrong, marked):
    found = dict(await editor.type("tie", TIE.replace(right, wrong)))
    assert found[marked].severity == lsp.DiagnosticSeverity.Error
    assert "hint: " in found[marked].message
    assert (await editor.fixed("tie", found[marked]))[0] == TIE


async def test_a_warning_comes_and_goes(editor):
    assert await editor.type("tie") == []
    ((marked, warning),) = await editor.type("tie", TIE.replace("area, cite: code §2", "area"))
    assert (marked, warning.code, warning.severity) == ("area", "citation", lsp.DiagnosticSeverity.Warning)
    assert await editor.type("tie", TIE) == []


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("start", ["\ufeff", "# 𠮷\u2028# a line break to YAML alone\n"])
async def test_no_text_shifts_a_position(editor, newline, start):
    def saved(name):
        text = TIE.replace("{formula: f_y * area", f"{{note: 𠮷田の式😀, formula: f_y * {name}")
        return (start + text).replace("\n", newline)

    ((marked, fault),) = await editor.type("tie", saved("aera"))
    assert marked == "aera"
    assert await editor.fixed("tie", fault) == [saved("area")]
    await editor.type("tie", saved("area"))
    expected = saved("𠮷面積").replace("area:", "𠮷面積:")
    assert await editor.rename("tie", "* a|rea", "𠮷面積") == {"tie": expected}


async def test_a_byte_order_mark_counts_in_the_first_line(editor):
    found = await editor.type("tie", "\ufeff" + TIE.replace("format: 2\n", "titel: T\nformat: 2\n"))
    assert [marked for marked, _ in found] == ["titel"]


async def test_proofs_and_examples_follow_on_save_and_stay_with_their_lines(editor):
    await editor.type("tie")
    text = TIE.replace("49.2 kN", "51 kN").replace("{formula: 325", "{when: d > 30 mm, formula: 325")
    await editor.type("tie", text)
    editor.save("tie")
    found = await editor.until("tie", lambda found: len({d.code for _, d in found}) > 1)
    assert "R is 49.2" in dict(found)["51 kN"].message
    assert any("grade = " in diagnostic.message for _, diagnostic in found)
    moved = await editor.type("tie", "# a new line\n" + text)
    assert [marked for marked, _ in moved] == [marked for marked, _ in found]
    assert "example" not in {d.code for _, d in await editor.type("tie", text.replace("51 kN", "49.2 kN"))}


async def test_a_shared_part_is_checked_in_its_methods_which_follow_its_unsaved_text(editor):
    part = "format: 2\nid: part\nrules:\n  twice: {formula: 2 * span, basis: assumed}\n"
    editor.write(part=part, main="format: 2\nid: main\ninclude: part\ninputs: {span: {unit: m}}\noutputs: [twice]\n")
    assert await editor.type("main") == []
    assert [marked for marked, _ in await editor.type("part", part.replace("span", "spam"))] == ["spam"]
    ((marked, fault),) = await editor.until("main", bool)
    assert (marked, fault.related_information[0].location.uri) == ("main", editor.uri("part"))
    assert fault.message.startswith("part.yaml:4: unknown name spam")


async def test_other_yaml_is_left_alone_and_a_copy_of_the_rules_is_no_fault(editor):
    assert await editor.type("workflow", "name: CI\non: [push\nrules: {}\nextends: base\n") == []
    (editor.folder / "old").mkdir()
    editor.write(**{"old/tie": TIE})
    assert await editor.type("tie") == []
    assert await editor.rename("tie", "ar|ea:", "A") == {"tie": TIE.replace("area:", "A:").replace("* area", "* A")}
    ((_, fault),) = await editor.type("twin", TIE)
    assert "also defined in" in fault.message


@pytest.mark.parametrize(("text", "colon"), [(TIE, ":\xa0"), (TIE, "："), (CASE, ":\u3000")], ids=range(3))
async def test_a_file_whose_every_colon_is_mistyped_is_still_recognised(editor, text, colon):
    found = await editor.type("pasted", text.replace(": ", colon))
    assert any("colon" in diagnostic.message or "：" in diagnostic.message for _, diagnostic in found), found


async def test_hover_tells_all_that_is_known_of_a_name(editor):
    await editor.type("tie")
    text = await editor.hover("tie", "f|_y * area")
    for piece in (
        "Yield stress",
        "in MPa",
        "{when: grade == 'mild', formula: 235 MPa}",
        "code Table 1",
        "A steel design",
    ):
        assert piece in text
    assert r"Evidence: Mill tests of \<b\>all" in text
    assert "“mild bar”: **235 MPa**" in text
    assert "**314.159 mm²**" in await editor.hover("tie", "{R: 49.2 kN, are|a")
    assert "**0.203177, 0.406353**" in await editor.hover("tie", "max(u|se")  # 10 and 20 kN over 49.218 kN
    assert "A steel design code" in await editor.hover("tie", "cite: co|de")
    assert "outputs that it bears on" in await editor.hover("tie", "gua|rds")
    assert await editor.hover("tie", "# ar|ea") == ""


@pytest.mark.parametrize(
    "line", ["  x: {formula: 2 * (area +", '  x: {formula: "area', "  x:\n    formula: area *\n    ti"]
)
async def test_hover_works_while_the_file_does_not_parse(editor, line):
    assert await editor.type("tie", TIE.replace("  R: {f", f"{line}\n  R: {{f"))
    for marked in ("f_y * ar|ea", line.replace("area", "ar|ea")):
        text = await editor.hover("tie", marked)
        assert "Section area" in text and "in mm²" in text and "mild bar" not in text


async def test_inlay_hints_give_inferred_units_and_no_guesses(editor):
    async def hints(text):
        await editor.type("tie", text)
        whole = lsp.Range(lsp.Position(0, 0), lsp.Position(99, 0))
        params = lsp.InlayHintParams(lsp.TextDocumentIdentifier(editor.uri("tie")), whole)
        found = await editor.client.text_document_inlay_hint_async(params)
        return {text.splitlines()[h.position.line][: h.position.character].strip(): h.label for h in found}

    assert await hints(TIE) == {"f_y": "[MPa]", "area": "[mm²]", "use": "[–]", "worst": "[–]"}
    assert "area" not in await hints(TIE.replace("pi * d^2", "pi * e^2"))


@pytest.mark.parametrize(
    ("typed", "label", "line", "never"),
    [
        ("  x: {formula: 2 * ar|", "area", "x: {formula: 2 * area", "shear"),
        ('  x: {formula: "sq|', "sqrt", 'x: {formula: "sqrt', "title"),
        ("  x: {formula: sh|, each: bolts}", "shear", "x: {formula: shear, each: bolts}", "strength"),
        ("  x: {formula: sum(sh| over bolts)}", "shear", "x: {formula: sum(shear over bolts)}", "this"),
        ("  x: {formula: sum(use over bolts) + |}", "d", "x: {formula: sum(use over bolts) + d}", "shear"),
        ("  x: {formula: sum(use over b|", "bolts", "x: {formula: sum(use over bolts", "area"),
        ("  x:\n    each: bolts\n    formula: this.|", "shear", "formula: this.shear", "area"),
        ("  x: {formula: grade == |", "high", "x: {formula: grade == 'high'", "title"),
        ("  x:\n    formula: grade in ('mild', 'h|", "high", "formula: grade in ('mild', 'high", "area"),
        ("  x:\n    lookup:\n      by: [d, grade]\n      rows:\n        - [any, |", "high", "- [any, high", "none"),
        ("  x: {value: 5 k|", "kPa", "x: {value: 5 kPa", "area"),
        ("  x: {formula: 5 kN/|", "kN/m", "x: {formula: 5 kN/m", "area"),
        ("  x: {unit: |", "MPa", "x: {unit: MPa", "area"),
        ("  x: {cite: c|", "code", "x: {cite: code", "area"),
        ("  x: {call: me-|", "me-a-1", "x: {call: me-a-1", "me-a/pile"),
        ("  x: {call: me-a-1, with: {ti|", "tip", "x: {call: me-a-1, with: {tip:", "area"),
        ("  x:\n    for|", "formula", "formula:", "require"),
        ("  x:\n    title: 𠮷\n    for|", "formula", "formula:", "area"),
        ("  x: {title: 𠮷, basis: |", "assumed", "x: {title: 𠮷, basis: assumed", "area"),
        ("  w: [\n  x: {each: |", "bolts", "x: {each: bolts", "area"),
    ],
)
async def test_completion_in_a_half_typed_rule(editor, typed, label, line, never):
    offers = await editor.complete("tie", TIE.replace("  R: {f", f"{typed}\n  R: {{f"))
    assert offers[label] == line
    assert never not in offers


@pytest.mark.parametrize(
    ("old", "typed", "labels"),
    [
        ("{d: 20 mm,", "{|", {"d", "force", "grade", "bolts"}),
        ("{d: 20 mm,", "{grade: |,", {"mild", "high"}),
        ("{shear: 20 kN}]}", "{|", {"shear"}),
        ("{R: 49.2 kN,", "{|", {"R", "worst", "bolts.use", "f_y", "area"}),
        ("guards: R", "guards: R|", {"R", "worst", "bolts.use"}),
        ("# area", "# ar|", set()),
    ],
)
async def test_completion_offers_only_what_fits(editor, old, typed, labels):
    assert set(await editor.complete("tie", TIE.replace(old, typed))) == labels


async def test_calls_keyed_tables_and_replacements_are_understood(editor):
    with_steel(editor)
    column = editor.text(editor.uri("column"))
    assert set(await editor.complete("column", column.replace("strut.N_b", "strut.|"))) == {"N_b", "chi"}
    assert set(await editor.complete("column", column.replace("].N_b", "].|"))) >= {"name", "A", "I_z", "N_b"}
    await editor.type("column", column)
    ((file, line),) = await editor.definition("column", "strut.N|_b")
    assert (file, line[:20]) == ("buckling", "«N_b»: {formula: chi")
    assert (await editor.definition("column", "].N|_b"))[0][1].startswith("«N_b»: {each: heb")
    assert (await editor.definition("column", "{A: A, |I: I_z"))[0][1].startswith("«I»: {unit: cm^4")
    assert await editor.definition("column", "method: steel/bu|ckling") == [("buckling", "id: «steel/buckling»")]
    assert [file for file, _ in await editor.definition("annex-factors", "gamma|_M1")] == ["factors"]
    assert [file for file, _ in await editor.references("factors", "gamma|_M1")] == ["buckling"]
    users = {file for file, _ in await editor.references("factors", "id: steel/f|actors")}
    assert users == {"annex-column", "annex-factors", "buckling", "column"}
    assert "**1061.7" in await editor.hover("annex-column", "{N_|Rd")


async def test_a_rename_reaches_calls_overlays_examples_and_cases_and_nothing_else(editor):
    with_steel(editor)
    old = {path.stem: path.read_text("utf-8") for path in editor.folder.glob("*.yaml")}

    def everywhere(name, new, *files):
        return {file: old[file].replace(name, new) for file in files}

    found = await editor.rename("buckling", "/ gamma|_M1", "g")
    assert found == everywhere("gamma_M1", "g", "buckling", "factors", "annex-factors")
    assert await editor.rename("case", "N_|Ed", "P") == everywhere("N_Ed", "P", "column", "annex-column", "case")
    found = await editor.rename("column", "strut.N|_b", "P_b")
    assert found == everywhere("N_b", "P_b", "buckling") | everywhere("strut.N_b", "strut.P_b", "column")
    found = await editor.rename("buckling", "  f_|y:", "fy")
    assert found == everywhere("f_y", "fy", "buckling") | everywhere("f_y: f_y}", "fy: f_y}", "column")
    found = await editor.rename("column", "cite: e|c3", "EC")
    assert found == everywhere("ec3", "EC", "column", "buckling", "factors")


SHADOWS = """\
format: 2
id: shadows
inputs:
  z: {unit: m}  # z is shadowed in the rows
  mode: {options: [z, other]}
  floors: {columns: {z: {unit: m}}}
rules:
  above: {each: floors, formula: "count(floors where z > this.z and floors.z > 0 m)", title: Floors over z}
  a: {formula: z + sum(z over floors), waive: {z + 1 m: No reason}}
  b: {lookup: {by: [mode, a], rows: [[z, <= 2 * z, 1], [any, any, 2]]}}
outputs: [b, floors.z, floors.above]
"""


async def test_a_rename_leaves_what_shadows_it(editor):
    await editor.type("shadows", text := SHADOWS.replace("z + 1 m", "fails"))
    outer = text.replace("  z: {", "  h: {").replace("formula: z +", "formula: h +").replace("2 * z", "2 * h")
    assert await editor.rename("shadows", "  |z: {", "h") == {"shadows": outer}
    inner = text.replace("{z:", "{h:").replace(".z", ".h").replace("where z", "where h").replace("(z over", "(h over")
    assert await editor.rename("shadows", "this.|z", "h") == {"shadows": inner}
    await editor.type("shadows", SHADOWS)
    with pytest.raises(JsonRpcException, match="waiver"):
        await editor.rename("shadows", "  |z: {", "h")


OVERLAY = "format: 2\nid: ours\nextends: me-a-1\nrules:\n  spare: {formula: tip - head}\n"


@pytest.mark.parametrize(
    ("files", "name", "marked", "new", "reason"),
    [
        ({}, "tie", "ar|ea:", "R", "fault"),
        ({}, "tie", "ar|ea:", "2 a", "can't be a name"),
        ({}, "tie", "ar|ea:", "pi", "meaning of its own"),
        ({}, "tie", "{she|ar:", "R", "R is taken"),
        ({}, "tie", "{options: [mi|ld", "soft", "Only an input"),
        ({"ours": OVERLAY}, "ours", "t|ip", "toe", "built in"),
        (
            {"ours": "format: 2\nid: ours\nextends: demo/tie\nrules: {x: {formula: area +"},
            "tie",
            "ar|ea:",
            "A",
            "ours.yaml",
        ),
        ({"case": CASE.replace("[{shear: 1 kN}]", "{file: b.csv}")}, "tie", "{she|ar:", "V", "from a file"),
        ({"case": CASE + "title: ["}, "tie", "for|ce:", "T", "case.yaml"),
        ({"tie": TIE + "  - {name: none, inputs: {}, error: force}\n"}, "tie", "for|ce:", "T", "may quote it"),
    ],
)
async def test_a_rename_that_cannot_be_whole_is_refused(editor, files, name, marked, new, reason):
    editor.write(**files)
    with pytest.raises(JsonRpcException, match=reason):
        await editor.rename(name, marked, new)


async def test_an_overlay_of_the_catalogue_leads_into_it_and_renames_its_own(editor):
    await editor.type("ours", OVERLAY)
    assert (await editor.definition("ours", "t|ip"))[0][0] == "pile"
    assert await editor.rename("ours", "sp|are", "length") == {"ours": OVERLAY.replace("spare", "length")}


async def test_the_outline_survives_a_half_typed_rule(editor):
    await editor.type("tie", text := TIE.replace("  R: {f", "  x: {formula: (\n  R: {f"))
    params = lsp.DocumentSymbolParams(lsp.TextDocumentIdentifier(editor.uri("tie")))
    sections = {s.name: s.children for s in await editor.client.text_document_document_symbol_async(params)}
    assert list(sections) == ["sources", "inputs", "rules", "checks", "outputs", "examples"]
    assert [symbol.name for symbol in sections["rules"]] == ["f_y", "area", "R", "use", "worst"]
    first = sections["rules"][0]
    assert (first.detail, covered(text, first.selection_range)) == ("Yield stress", "f_y")
    assert covered(text, first.range).endswith("{formula: 325 MPa}")
    assert sections["inputs"][-1].children[0].name == "shear"


async def test_a_case_file_has_faults_hover_and_completion(editor):
    assert await editor.type("case", CASE) == []
    assert "In this case: **110.741 kN**" in await editor.hover("case", "[|R]")  # 235 MPa · π (30 mm)² / 4 / 1.5
    for right, wrong in (("force", "forse"), ("demo/tie", "demo/tye"), ("outputs", "outptus")):
        ((marked, fault),) = await editor.type("case", CASE.replace(right, wrong))
        assert (marked, await editor.fixed("case", fault)) == (wrong, [CASE])
    assert [marked for marked, _ in await editor.type("case", CASE.replace("30 mm", "30 kN"))] == ["30 kN"]
    assert [marked for marked, _ in await editor.type("case", CASE.replace("  d: 30 mm\n", ""))] == ["inputs"]
    assert (await editor.complete("case", CASE.replace("  force", "  gr|\n  force")))["grade"] == "grade:"
    units = await editor.complete("case", CASE.replace("30 mm", "30|"))
    assert (units["cm"], "kN" in units) == ("d: 30 cm", False)
    assert "demo/tie" in await editor.complete("case", "format: 1\nmethod: |")
    await editor.type("case", CASE.replace("1 kN}]", "1 k"))
    assert "Bar diameter" in await editor.hover("case", "  |d:")


PROJECT = """\
format: 1
method: demo/tie
inputs: {force: 9 kN, bolts: [{shear: 1 kN}]}
cases:
  T1: {d: 30 mm}
  引張材2:
    d: 40 mm
    force: 12 kN
outputs: [R]
"""


async def test_a_project_has_them_for_each_of_its_cases_and_follows_a_rename(editor):
    assert await editor.type("job", PROJECT) == []
    assert "“T1”: **110.741 kN**" in await editor.hover("job", "[|R]")
    assert "“引張材2”: **12 kN**" in await editor.hover("job", "fo|rce: 12")
    assert (await editor.rename("tie", "for|ce:", "T"))["job"] == PROJECT.replace("force", "T")
    ((marked, fault),) = await editor.type("job", PROJECT.replace("force: 12", "forse: 12"))
    assert (marked, await editor.fixed("job", fault)) == ("forse", [PROJECT])
    assert [marked for marked, _ in await editor.type("job", PROJECT.replace("{d: 30 mm}", "{}"))] == ["T1"]
    assert set(await editor.complete("job", PROJECT.replace("{d: 30 mm}", "{grade: |"))) == {"mild", "high"}
    assert (await editor.complete("job", PROJECT.replace("force: 12 kN", "gr|")))["grade"] == "grade:"
