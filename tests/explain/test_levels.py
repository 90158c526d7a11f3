"""The summary and the standard report. Expected values are worked by hand."""

import re
import struct
import zlib
from pathlib import Path

import pytest

import kijun
from explain.samples import LAYERED, SLOPE, WIDE_BELL, layered_inputs, method_of, one_rule
from explain.test_writers import HOSTILE, needs_poppler, read_back, unspaced
from kijun.api.cases import read_case
from kijun.api.examples import evaluate_example
from kijun.text.numbers import USUAL

EXAMPLES = Path(__file__).parents[2] / "examples"
OUTLINE = """
report:
  sections:
    friction: {title: All friction, show: [R]}
    rows: {title: By layer, under: friction, show: [{table: slices, columns: [soil, thickness, n, r], merge: soil}]}
  working: [most]
not_checked: [Settlement]
"""


def squeezed(text):
    return " ".join(text.split())


def headings(text):
    return re.findall(r"^(\d[\d.]*)  (.+?)(?: — .*)?$", text, re.M)


def test_it_goes_from_the_answer_down_under_the_full_reports_numbers(tmp_path):
    result = method_of(tmp_path, SLOPE).evaluate(WIDE_BELL)
    standard, full = (re.findall(r"^\((\d)\)  (\w+ \w+)", result.explain(detail=d), re.M) for d in ("standard", "full"))
    assert standard[0] == ("5", "Allowable uplift")
    assert set(standard) < set(full)
    assert "Slope coefficient (3) (inferred): λ₀ = 8.0 kN/m²" in squeezed(result.explain())
    assert "ζ₁" not in result.explain(detail="summary")
    assert result.explain(depth=9) == result.explain(detail="full")
    with pytest.raises(kijun.InputError, match="summary, standard, full"):
        result.explain(detail="short")


def test_an_outline_names_sections_and_merges_rows_but_changes_no_fingerprint(tmp_path):
    plain, method = method_of(tmp_path, LAYERED), method_of(tmp_path, LAYERED + OUTLINE)
    text = method.evaluate(layered_inputs(), ["R"]).explain()
    assert method.fingerprint == plain.fingerprint
    assert headings(text)[2:4] == [("3", "All friction"), ("3.1", "By layer")]
    # 0.5–4 m: Σ N·t = 2.5 + 10 + 15 + 20 = 47.5, so the mean is 13.57 and r = 2 × 3 × 47.5
    for row in ("0.5–4.0 sand 3.5 13.57 285 a", "4.0–5.0 clay 1.0 0 b", "6.0–9.0 sand 3.0 capped 30.00 360 a"):
        assert row in squeezed(text)
    assert "Total 825" in squeezed(text)
    assert "Not checked: Settlement" in text


def test_a_force_that_no_sum_adds_is_never_averaged(tmp_path):
    rules = LAYERED.replace("sum(r over slices)", "max(r over slices)") + OUTLINE
    assert "0.5–1.0 sand 0.5 5 15 a" in squeezed(method_of(tmp_path, rules).evaluate(layered_inputs(), ["R"]).explain())


def test_working_hides_no_cap(tmp_path):
    method = method_of(tmp_path, LAYERED + "report: {working: [r, slices]}")
    text = squeezed(method.evaluate(layered_inputs(), ["R"]).explain())
    assert "Design N (3): up to 45 is capped at 30 — 6–9 m" in text
    assert "Table 3" not in text


def test_a_cap_that_is_written_as_min_is_listed_too(tmp_path):
    assert "72 is capped at 60" in one_rule(tmp_path, "min(a, 60)", a=72).explain()
    assert "capped" not in one_rule(tmp_path, "min(a, 60)", a=52).explain()


def test_a_row_that_no_sum_counts_says_so(catalogue):
    case = read_case(EXAMPLES / "me-a-2.yaml", catalogue)
    ground = [
        {"bottom": "4 m", "soil": "sand", "N": 9, "liquefiable": True},
        {"bottom": "7 m", "soil": "clay"},
        {"bottom": "60 m", "soil": "sand", "N": 50, "liquefiable": False},
    ]
    text = squeezed(case.method.evaluate({**case.inputs, "ground": ground}).explain())
    assert all(remark in text for remark in ("not counted: liquefiable 4", "not counted: no qu"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("show: [R]", "show: [RR]", "no rule or table RR.*did you mean R"),
        ("table: slices", "table: R", "no table R"),
        ("thickness, n,", "thicknes, n,", "no column thicknes.*did you mean thickness"),
        ("under: friction", "under: rows", "no main section rows"),
        ("working: [most]", "working: most", "must be a list"),
        ("merge: soil", "merged: soil", "did you mean merge"),
    ],
)
def test_a_faulty_outline_is_refused_with_its_place(tmp_path, old, new, message):
    with pytest.raises(kijun.RuleError, match=f"(?s)rules.yaml:\\d+:\\d+.*{message}"):
        method_of(tmp_path, LAYERED + OUTLINE.replace(old, new))


def test_a_caller_takes_over_the_outline_and_an_overlay_what_is_not_checked(tmp_path):
    (tmp_path / "base.yaml").write_text(
        SLOPE + "report: {sections: {a: {title: One slope, show: [R]}}}\nnot_checked: [Creep]", "utf-8"
    )
    (tmp_path / "office.yaml").write_text("format: 1\nid: office\nextends: demo/slope\n")
    (tmp_path / "pair.yaml").write_text(
        "format: 1\nid: pair\ninputs: {D: {unit: m}}\noutputs: [total]\n"
        "calls: {one: {method: office, with: {D1: D, D3: 2 * D, A: 10 m^2, N: 20}}}\n"
        "rules: {total: {formula: 2 * one.R, title: Both}}"
    )
    catalogue = kijun.load(tmp_path)
    text = catalogue["pair"].evaluate({"D": "1 m"}).explain()
    assert headings(text)[2:4] == [("3", "Both"), ("4", "One slope")]
    assert ("Creep" in text, "Creep" in catalogue["office"].evaluate(WIDE_BELL).explain()) == (False, True)


@pytest.mark.parametrize(
    ("check", "load", "said"),
    [
        ({"require": "P <= y"}, 8, "Load 8 10 0.80 OK Verdict: OK"),
        ({"require": "y >= P"}, 10.00004, "Load 10.00004 10 1.000004 NG Verdict: NG"),
        ({"require": "P / y <= 1"}, 8, "Verdict: OK"),
        ({"require": "P <= y"}, None, "no load was given, so none was checked Not checked: Load"),
        ({"require": "y / P >= 1.2", "demand": True}, 8, "Verdict: OK"),
        ({"require": "P <= y", "demand": False}, 8, "Verdict: Within the method's range"),
        ({"require": "y >= 3"}, 8, "Verdict: Within the method's range"),
        ({"require": "P <= y", "level": "limit"}, 8, "Verdict: Within the method's range"),
    ],
)
def test_ok_needs_a_demand_checked_against_a_capacity(tmp_path, command, check, load, said):
    checks = {"c": {"level": "verify", "title": "Load", "when": "given(P)", **check}}
    keys = {"inputs": {"P": {"optional": True}}, "rules": {"y": {"value": 10}}, "checks": checks, "outputs": ["y"]}
    result = method_of(tmp_path, keys).evaluate({"P": load} if load else {})
    assert said in squeezed(result.explain(detail="summary"))
    printed = command("run", "demo/one", *[f"P={load}"] * bool(load), "--rules", tmp_path)[1]
    assert ("OK" in printed) == ("Verdict: OK" in said)


@pytest.mark.parametrize(
    ("case", "said"),
    [("me-a-1", "no load was given"), ("me-a-2", "no load was given")]
    + [(case, "no load was checked against a capacity") for case in ("pile-lateral", "liquefaction-jra")],
)
def test_no_load_is_said_only_where_that_is_known(command, case, said):
    assert said in command("run", EXAMPLES / f"{case}.yaml")[1].splitlines()[0]
    assert said in command("explain", EXAMPLES / f"{case}.yaml", "--detail", "summary")[1]


@pytest.mark.parametrize("outlined", [True, False])
def test_the_rules_of_rows_can_be_followed(tmp_path, outlined):
    folder = EXAMPLES / "footing-settlement"
    rules = (folder / "settlement.yaml").read_text("utf-8").replace("    symbol: Δσ\n", "")
    (tmp_path / "rules.yaml").write_text(rules if outlined else rules.partition("\nreport:")[0], "utf-8")
    text = read_case(folder / "case.yaml", kijun.load(tmp_path)).evaluate().explain().partition("\n3  ")[2]
    assert re.findall(r"^ +([a-z])\) S_i = ", text, re.M) == ["a", "b"]
    assert re.search(r"Soft clay .* 24.68 a", text) and re.search(r"Crust .* 3.93 b", text)
    assert set(re.findall(r"^Table (\d)  Ground below", text, re.M)) == {"2"}
    assert not re.search("Name .* name", text)
    assert all(said in squeezed(text) for said in ("z_m = (top + bottom) / 2", "σ'₀ + Δσ", "Source: [Terzaghi"))


def test_otherwise_is_said_only_after_every_other_case(tmp_path):
    cases = [{"when": "x < 0", "formula": "1"}, {"when": "0 <= x < 5", "formula": "2"}, {"formula": "3"}]
    keys = {"inputs": {"t": {"columns": {"x": {}}}}, "rules": {"y": {"each": "t", "cases": cases}}, "outputs": ["t.y"]}
    method = method_of(tmp_path, {**keys, "format": 2})
    some, every = (squeezed(method.evaluate({"t": [{"x": x} for x in xs]}).explain()) for xs in ([1, 9], [-1, 1, 9]))
    assert "b) y = 3 in the other rows" in some and "c) y = 3 otherwise" in every


@needs_poppler
def test_a_table_that_runs_on_repeats_its_caption(tmp_path):
    inputs = {"t": {"title": "Many rows", "columns": {"x": {}}}}
    method = method_of(tmp_path, {"inputs": inputs, "rules": {"y": {"formula": "count(t)"}}, "outputs": ["y"]})
    pages = read_back(method.evaluate({"t": [{"x": x} for x in range(100)]}), "pdf", "standard").split("\f")
    assert all("Table 1 Many rows" in squeezed(page) for page in pages[:2])


def test_a_finding_has_its_symbols_typeset(catalogue):
    page = read_case(EXAMPLES / "me-a-design.yaml", catalogue).evaluate().explain("markdown")
    (caution,) = (line for line in page.splitlines() if "weaker layer" in line and "Caution" in line)
    assert len(re.findall(r"\$[^$]+\$ = \d", caution)) == 2


def test_a_reading_that_changes_nothing_takes_one_line(tmp_path):
    result = method_of(tmp_path, LAYERED).evaluate(layered_inputs(), ["R"])
    idle = result.method.evaluate({**layered_inputs(), "spans": layered_inputs()["spans"][:1]}, ["R"])
    for detail in ("standard", "full"):
        assert "changes nothing" not in result.explain(detail=detail)
        (line,) = (line for line in idle.explain(detail=detail, readings=True).splitlines() if "How N is" in line)
        assert "changes nothing" in line


def test_a_finding_has_titles_and_no_names(tmp_path):
    rules = {"N_least": {"formula": "2 * a", "title": "Least N"}, "zeta_1": {"formula": "a", "title": "Factor"}}
    checks = {"c": {"require": "N_least <= zeta_1", "level": "caution", "message": "Weak"}}
    method = method_of(tmp_path, {"inputs": {"a": {}}, "rules": rules, "checks": checks, "outputs": ["zeta_1"]})
    assert method.evaluate({"a": 1000.2}).findings[0].message == "Weak — Least N = 2,000, Factor ζ_1 = 1,000"


@pytest.mark.parametrize(
    ("keys", "value", "shown"),
    [
        ({}, 23440.72, "23,441"),
        ({}, 1234.5, "1,235"),
        ({}, -1.0005, "−1.001"),
        ({"decimals": 2}, 2.675, "2.68"),
        ({"decimals": 2}, 0.125, "0.13"),
        ({"decimals": 0}, 2.5, "3"),
        ({"decimals": 1}, -0.04, "0.0"),
        ({"decimals": 3}, 2, "2.000"),
        ({"digits": 3}, 23440.72, "23,400"),
        ({"digits": 3}, 9.996, "10.0"),
        ({"digits": 2}, 1.25e-9, "1.3e-9"),
    ],
)
def test_numbers_are_rounded_as_on_paper(tmp_path, command, keys, value, shown):
    result = one_rule(tmp_path, {"formula": "1 * a", **keys}, a=value)
    assert result.values["y"] == value
    assert f"y y {shown} (1)" in squeezed(result.explain())
    assert f"y {shown.replace('−', '-')}" in squeezed(command("run", "demo/one", f"a={value}", "--rules", tmp_path)[1])


def test_a_column_has_one_precision():
    assert USUAL.column([5431.03, 376.99, None, 10707.5]) == ["5,431", "377", "", "10,708"]
    assert USUAL.column([1.65, 0.1125, 2]) == ["1.650", "0.113", "2.000"]


def test_symbols_that_could_be_misread(tmp_path):
    inputs = {"x": {}, "D1": {}, "D_1": {}, "s": {"symbol": "N^*"}}
    rules = {"y": {"formula": "x^2"}, "r": {"formula": "D1 / D_1"}, "t": {"formula": "s^2"}}
    method = method_of(tmp_path, {"inputs": inputs, "rules": rules, "outputs": list(rules)})
    text = method.evaluate({"x": 3e-9, "D1": 1, "D_1": 2, "s": 2}).explain()
    assert all(line in text for line in ("= (3e-9)² = 9e-18", "r = D1 / D_1 = 1 / 2", "t = (N*)² = 2² = 4"))


PROCEDURE = """
format: 2
id: steps
sources: {code: {title: A code, via: [book]}, book: {title: A textbook}}
inputs:
  q: {unit: kPa}
  layers: {intervals: {from: 0 m}, label: name, columns: {bottom: {unit: m}, g: {unit: kN/m^3}, name: {type: text}}}
tables:
  above: {clip: layers, from: 0 m, to: z}
  sizes: {key: id, columns: {id: {type: text}, W: {}}, data: [{id: S 1, W: 7}, {id: S 2, W: 9}]}
rules:
  s: {each: layers, formula: "previous(s, 0) + g * thickness", unit: kPa}
  F: {each: layers, decimals: 2, cases: [{when: top > 0 m, formula: q / s}, {absent: Above the water}]}
  heavy: {formula: argmax(name over layers by g), cite: code §2}
  y: {formula: "2 * sizes['S 2'].W"}
  z: {equation: sum(g * thickness over above) == q, between: [0 m, 5 m]}
outputs: [layers.F, heavy, y, z]
"""
LAYERS = [{"bottom": "2 m", "g": "16 kN/m^3", "name": "fill"}, {"bottom": "5 m", "g": "19 kN/m^3", "name": "sand"}]


def test_a_table_of_data_is_shown_whole_under_its_options_titles():
    result = kijun.load()["drain/installation"].evaluate({"rig": "impact"})
    assert "衝撃式削進機 10 40 小型ボーリングマシン 5 25" in squeezed(result.explain(detail="full", lang="ja"))


def test_the_fingerprint_has_a_line_of_its_own(method_of):
    method = method_of("inputs: {x: {}}\nrules: {k: {value: 2}, y: {formula: k * x}}\noutputs: [y]")
    assert method.evaluate({"x": 1}).explain().splitlines()[-1].startswith("t · Kijun")


def test_an_equality_says_its_number_once():
    text = kijun.load()["st/mix"].evaluate({"Dc": "0.6 m", "layer": "sand"}).explain()
    assert "W = 716 kg/m³ since D_c = 600 mm [pwri" in squeezed(text)


@pytest.mark.parametrize("detail", ["summary", "standard", "full"])
def test_whole_procedures(tmp_path, detail):
    result = method_of(tmp_path, PROCEDURE).evaluate({"q": "51 kPa", "layers": LAYERS})
    wanted = [
        "0–2 fill Above the water 2–5 sand 0.57",
        "A code wasn't seen; it is known through: A textbook",
    ]  # 51 / 89
    if detail != "summary":
        wanted += ["z = 3 m, at which", "16 kN/m³ × 2 m + 19 kN/m³ × 1 m = 51 kPa, q = 51 kPa", "= 2 × 9 = 18"]
        wanted += ["Governs: 2–5 m (sand), g = 19 kN/m³", "code §2 (original not seen)"]
    assert [text for text in wanted if text not in squeezed(result.explain(detail=detail))] == []
    for format in ("html", "docx", "latex", "markdown"):
        assert "Above the water" in read_back(result, format, detail)
    assert result.explain("pdf", detail=detail).startswith(b"%PDF")


def png():
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    head = chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
    return b"\x89PNG\r\n\x1a\n" + head + chunk(b"IDAT", zlib.compress(b"\0\0")) + chunk(b"IEND", b"")


@pytest.mark.parametrize("format", ["text", "html", "docx", pytest.param("pdf", marks=needs_poppler)])
def test_the_title_block_keeps_a_users_text(tmp_path, format):
    project = {"name": HOSTILE + "</style>", "job": 26114, "by": "K. S.", "logo": png()}
    text = unspaced(read_back(one_rule(tmp_path, "a", a=1), format, "standard", title="Pile 7", project=project))
    assert all(unspaced(said) in text for said in (HOSTILE.partition("\x1b")[0], "26114", "K. S.", "Pile 7"))
    assert one_rule(tmp_path, "a", a=1).explain("html", project=project).count("</style>") == 1


@pytest.mark.parametrize(
    ("project", "message"),
    [({"nmae": "x"}, "did you mean name"), ({"by": ["a"]}, "must be text"), ({"logo": "logo.png"}, "bytes"),
     ({"logo": b"GIF89a"}, "PNG or JPEG"), ({"logo": png()[:20]}, "logo is damaged")],
)  # fmt: skip
@pytest.mark.parametrize("format", ["docx", "pdf"])
def test_a_faulty_project_is_refused(tmp_path, project, message, format):
    with pytest.raises(kijun.InputError, match=message):
        one_rule(tmp_path, "a", a=1).explain(format, project=project)


NOT_ENGLISH = {
    "rad",
    "Kijun",
    "min",
    "max",
    "tan",
    "tanh",
    "cos",
    "sin",
    "exp",
    "log",
    "ceil",
    "floor",
    "abs",
    "Kui",
    "Taishin",
}


@pytest.mark.parametrize("name", list(kijun.load()))
def test_a_japanese_report_has_no_english(catalogue, name):
    method = catalogue[name]
    examples = [example for example in method.program.examples if "error" not in example.about.written]
    names = {
        word
        for source in method.program.sources.values()
        for text in (source.title, *source.via)
        for word in re.findall("[A-Za-z]+", text.get("ja", ""))
    }
    for example, detail in ((examples[0], "standard"), (examples[-1], "full")):
        text = evaluate_example(method, example).explain(lang="ja", detail=detail)
        text = re.sub(rf"{re.escape(name)}|[0-9a-f]{{64}}|_[A-Za-z0-9,]+", "", text)  # the id, hashes and indexes
        assert set(re.findall("[A-Za-z][a-z]{2,}", text)) <= NOT_ENGLISH | names


def test_an_engineers_judgement_reads_true_in_both_languages(tmp_path, catalogue):
    case = (EXAMPLES / "me-a-1.yaml").read_text("utf-8").partition("  ground:")[0]
    ground = f"{{file: {EXAMPLES / 'boring.xml'}, override: [{{top: 3 m, bottom: 8 m, liquefiable: false}}]}}"
    (tmp_path / "case.yaml").write_text(f"{case}  ground: {ground}", "utf-8")
    result = read_case(tmp_path / "case.yaml", catalogue).evaluate()
    assert "engineer: not liquefiable" in squeezed(result.explain(detail="full"))
    assert not re.search("engineer|liquefiable|false", result.explain(lang="ja"))
    # Rows saved by 0.1.0 name only the column that was set.
    rows = [{"bottom": "60 m", "soil": "sand", "N": 50, "liquefiable": False, "origin": "engineer: liquefiable"}]
    older = result.method.evaluate({**read_case(tmp_path / "case.yaml", catalogue).inputs, "ground": rows})
    assert "engineer: not liquefiable" in older.explain()
