"""Every format says the same, and a user's text stays text in each."""

import io
import re
import shutil
import subprocess
import sys
import zipfile
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest

import kijun
from explain.samples import LAYERED, SLOPE, WIDE_BELL, layered_inputs, method_of, one_rule
from kijun.api.cases import read_case
from kijun.api.examples import evaluate_example
from kijun.explain import maths, show

HOSTILE = r'<script>x</script> \input{x} #read("x") =1+1 $a$ ]] %&_ | *b* [c](d) "' + "\x1b[2J\x07 end"
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler reads the PDF")


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.ids, self.links, self.text = set(), [], [], ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.ids += [value for name, value in attrs if name == "id"]
        self.links += [value for name, value in attrs if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data


def pdf_text(data):
    return subprocess.run(["pdftotext", "-raw", "-", "-"], input=data, capture_output=True, check=True).stdout.decode()


def word_xml(data):
    return zipfile.ZipFile(io.BytesIO(data)).read("word/document.xml").decode()


def read_back(result, format, detail="full", **options):
    written = result.explain(format=format, detail=detail, **options)
    if format in ("pdf", "docx"):
        return pdf_text(written) if format == "pdf" else "".join(ElementTree.fromstring(word_xml(written)).itertext())
    return Page(written).text if format == "html" else written


def unspaced(text):
    return re.sub(r"[\s\u200b]", "", text)


@pytest.fixture
def hostile(tmp_path):
    words = {"title": HOSTILE, "why": HOSTILE, "errata": HOSTILE, "cite": f"s {HOSTILE}", "symbol": HOSTILE}
    inputs = {
        "t": {
            "title": HOSTILE,
            "label": "name",
            "columns": {"name": {"type": "text"}, "x": {"symbol": f"x_{HOSTILE}"}},
        },
        "way": {"options": {"a": HOSTILE}, "default": "a", "reading": HOSTILE},
    }
    rules = {"y": {"cases": [{"when": "way == 'a'", "formula": "sum(x over t)", "title": HOSTILE}], **words}}
    checks = {"small": {"require": "y < 1", "level": "caution", "title": HOSTILE, "remedy": HOSTILE}}
    keys = {"inputs": inputs, "rules": rules, "checks": checks, "outputs": ["y"], "edition": "1"}
    method = method_of(tmp_path, {"title": HOSTILE, "sources": {"s": {"title": HOSTILE}}, **keys})
    return method.evaluate({"t": [{"name": HOSTILE, "x": 2}]})


@pytest.mark.parametrize("format", ["text", "html", "docx", pytest.param("pdf", marks=needs_poppler)])
def test_text_stays_text(hostile, format):
    text = read_back(hostile, format)
    assert unspaced(text).count(unspaced(HOSTILE.partition("\x1b")[0])) >= 8
    assert "\x1b" not in text


def test_text_stays_text_in_markup(hostile):
    assert "script" not in Page(hostile.explain(format="html")).tags
    latex = hostile.explain(format="latex")
    assert r"\input" not in latex
    assert r"\textbackslash{}input\{x\} \#read" in latex
    rendered = (
        pytest.importorskip("markdown_it").MarkdownIt().enable("table").render(hostile.explain(format="markdown"))
    )
    assert not Page(rendered).tags & {"script", "a", "em"}
    assert Page(rendered).text.count(HOSTILE.partition("\x1b")[0]) >= 8


@pytest.mark.skipif(not shutil.which("lualatex"), reason="needs LuaLaTeX")
@needs_poppler
def test_latex_compiles(hostile, tmp_path):
    (tmp_path / "report.tex").write_text(hostile.explain(format="latex"), encoding="utf-8")
    subprocess.run(["lualatex", "-halt-on-error", "report.tex"], cwd=tmp_path, capture_output=True, check=True)
    assert r"\input{x}#read(" in unspaced(pdf_text((tmp_path / "report.pdf").read_bytes()))


@pytest.mark.parametrize("format", ["html", "docx", "latex", "markdown", pytest.param("pdf", marks=needs_poppler)])
def test_brackets_and_digits_survive(tmp_path, format):
    rules = {"y": {"formula": "a - b + k * 2"}, "z": {"formula": "b^2"}}
    checks = {"most": {"require": "a <= 2.2", "level": "caution"}}
    keys = {"inputs": {"a": {}, "b": {}, "k": {}}, "rules": rules, "checks": checks, "outputs": ["y", "z"]}
    text = unspaced(read_back(method_of(tmp_path, keys).evaluate({"a": 2.2004, "b": -3, "k": 0.0001}), format))
    if format in ("latex", "markdown"):
        text = re.sub(r"\\left|\\right|\\allowbreak|[${}^]", "", text).replace(r"\times", "×").replace(r"\gt", ">")
    text = text.replace("-", "−")
    assert all(piece in text for piece in ("2.2004−(−3)+0.0001×2=5.2006", "(−3)2=9", "2.2004>2.2"))


def test_html_is_one_offline_page_whose_numbers_lead_to_their_clause(tmp_path):
    html = method_of(tmp_path, SLOPE).evaluate(WIDE_BELL).explain(format="html", detail="full")
    assert {"math", "mfrac", "details"} <= Page(html).tags
    step = dict(re.findall(r'<section class="step" id="step-(\w+)">(.*?)</section>', html))
    assert '<a href="#step-lambda_0"><math><mn>8</mn>' in step["R"]
    assert '<a href="#source-sheet">sheet §4</a>' in step["lambda_0"]


@pytest.mark.parametrize("name", list(kijun.load()))
def test_every_method_has_a_page_without_dead_links(catalogue, name):
    method = catalogue[name]
    results = [evaluate_example(method, e) for e in method.program.examples if "error" not in e.about.written]
    pages = [results[0].explain(format="html"), results[-1].explain(format="html", lang="ja", detail="full")]
    for page in map(Page, [*pages, show(method, format="html", expand=True)]):
        assert len(page.ids) == len(set(page.ids))
        assert {link[1:] for link in page.links} <= set(page.ids)


def test_a_long_formula_is_cut_into_pieces_that_fit(tmp_path):
    terms = " + ".join(["a * a"] * 40)
    html = one_rule(tmp_path, f"sqrt(({terms})^2 / (1 + {terms}))", a=1.2345).explain(format="html")
    pieces = re.findall(r'<math displaystyle="true">(.*?)</math>(?:<wbr>|</p>)', html)
    assert len(pieces) > 40
    assert max(len(Page(piece).text) for piece in pieces) <= 2 * maths.UNBROKEN_WIDTH


def test_word_has_real_equations(tmp_path):
    xml = word_xml(method_of(tmp_path, LAYERED).evaluate(layered_inputs()).explain(format="docx", lang="ja"))
    assert all(piece in xml for piece in ("<m:oMath>", "<m:f>", "<m:sSub>", "計算結果"))


@pytest.mark.parametrize(("format", "library"), [("pdf", "typst"), ("docx", "docx")])
def test_a_missing_extra_names_the_remedy(tmp_path, monkeypatch, format, library):
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(kijun.InputError, match=r"pip install 'kijun\[report\]'"):
        one_rule(tmp_path, "a", a=1).explain(format=format)


def test_a_missing_font_is_an_error_and_never_empty_boxes(tmp_path, monkeypatch):
    import typst

    whole = typst.compile
    monkeypatch.setattr(typst, "compile", lambda *given, **named: whole(*given, **named, ignore_system_fonts=True))
    result = method_of(tmp_path, SLOPE).evaluate(WIDE_BELL)
    assert result.explain(format="pdf").startswith(b"%PDF")
    with pytest.raises(kijun.InputError, match="fonts-noto-cjk"):
        result.explain(format="pdf", lang="ja")


@needs_poppler
@pytest.mark.parametrize("lang", ["en", "ja"])
def test_a_real_log_fits_its_pages_and_lines(catalogue, shared, lang):
    result = read_case(shared / "cases/real-log.yaml", catalogue).evaluate()
    assert result.explain(lang=lang).count("\n") <= 250
    for detail, most in (("summary", 1), ("standard", 6)):
        try:
            text = read_back(result, "pdf", detail, lang=lang, title="P1", project={"job": "26-114"})
        except kijun.InputError as error:
            assert "fonts-noto-cjk" in str(error)
            pytest.skip("no Japanese font is installed")
        *pages, _ = text.split("\f")
        assert len(pages) <= most
        assert all(value in pages[0] for value in ("23,441", "46,881", "9,594", "17,854", "細砂"))
        for number, page in enumerate(pages, 1):
            assert all(said in page for said in ("26-114", "P1", f"{number}/{len(pages)}"))


def test_writing_a_report_leaves_the_result_as_it_was(catalogue):
    result = read_case(Path(__file__).parents[2] / "examples/me-a-2.yaml", catalogue).evaluate()
    before = result.explain(format="json")
    assert "<svg" in result.explain(format="html")
    assert result.explain(format="json") == before


def plates(folder, name):
    method = method_of(
        folder,
        """format: 1
id: plates
inputs: {plates: {label: name, columns: {name: {type: text}, b: {unit: mm}}}}
rules:
  net: {each: plates, cases: [{when: b > 50 mm, formula: b - 9 mm}, {formula: 1 * b}]}
  total: {formula: sum(net over plates)}
outputs: [total]""",
    )
    return method.evaluate({"plates": [{"name": name, "b": f"{b} mm"} for b in (10, 20, 30, 40, 100)]})


@needs_poppler
def test_a_long_word_stays_on_the_page_of_a_pdf(tmp_path):
    text = pdf_text(plates(tmp_path, "x" * 300 + "END").explain(format="pdf", detail="full"))
    assert re.sub(r"\s", "", text).count("xEND") == 6


def test_a_worked_row_names_its_case(tmp_path):
    assert "e.g. web (a): net = 100 mm − 9 mm" in plates(tmp_path, "web").explain(detail="full")
