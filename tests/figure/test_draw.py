import itertools
import math
import shutil
import struct
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from kijun import InputError, RuleError
from kijun.api.cases import read_case
from kijun.api.examples import evaluate_example
from kijun.draw.labels import width_of
from kijun.draw.shapes import Label, Path
from kijun.figure import draw, formats
from kijun.figure.pieces import series_of

METHOD = """
inputs:
  z: {unit: mm}
  d: {unit: m}
  layers:
    intervals: {from: 0 m}
    label: name
    columns: {bottom: {unit: m}, soil: {options: [sand, peat]}, N: {optional: true}, name: {type: text, optional: true}}
  points: {optional: true, columns: {x: {unit: m}}}
tables: {above: {clip: layers, from: 0 m, to: z}}
checks: {short: {require: z <= 12 m, level: limit}}
outputs: [R]
rules:
  f: {each: above, formula: 2 kN/m * N}
  R: {formula: sum(f * thickness over above), unit: kN}
"""
FIGURE = """
  base: {formula: 2 * d}
figure:
  axis: {en: Depth, ja: 深度}
  panels:
    soil: {marks: {layers: {draw: column, each: layers, value: soil}}}
    body:
      title: Body
      marks:
        cone: {draw: outline, from: 0, to: z, value: [d, base]}
        end: {draw: level, at: z, title: End}
    friction:
      marks:
        f: {draw: bars, each: above, value: f}
        total: {draw: band, each: above, value: R, title: Counted}
        loose: {draw: hatch, each: layers, when: N < 10}
"""
LAYERS = [
    {"bottom": "4 m", "soil": "peat", "N": 5},
    {"bottom": "14 m", "soil": "sand", "N": 20},
    {"bottom": "90 m", "soil": "sand"},
]
INPUTS = {"z": "10 m", "d": "0.4 m", "layers": LAYERS}


@pytest.fixture
def method(method_of):
    return method_of(METHOD + FIGURE)


def pieces(result):
    return {s.mark.key: [(p.top, p.bottom, *p.values) for p in s.pieces] for s in series_of(result.trace, "en")}


def texts(figure):
    return [shape.text for shape in figure.shapes if isinstance(shape, Label)]


def test_marks_take_their_values_from_the_rules(method):
    assert pieces(method.evaluate(INPUTS)) == {
        "soil.layers": [(0, 4, "peat"), (4, 90, "sand")],
        "body.cone": [(0, 10, 0.4, 0.8)],
        "body.end": [(10, 10)],
        "friction.f": [(0, 4, 10), (4, 10, 40)],
        "friction.total": [(0, 10, 280)],
        "friction.loose": [(0, 4)],
    }


@pytest.mark.parametrize(
    ("d", "stretch", "remark"), [(0.4, 1, []), (0.04, 10, ["(widths ×10)"]), (5, 0.1, ["(widths ×0.1)"])]
)
def test_an_outline_is_to_scale_or_says_how_it_is_not(method, d, stretch, remark):
    figure = draw(method.evaluate({**INPUTS, "d": f"{d} m"}).trace)
    body = next(shape for shape in figure.shapes if isinstance(shape, Path) and shape.fill == "D4D4D4")
    (top_right, top), (right, bottom), (left, _), (top_left, _) = body.points
    assert (top_right - top_left, right - left) == pytest.approx(
        [w * stretch * (bottom - top) / 10 for w in (d, 2 * d)]
    )
    assert [text for text in texts(figure) if "widths" in text] == remark
    assert bottom - top > 0.45 * figure.height  # the deep log is cut off


def test_a_withheld_result_shows_its_shape_but_no_resistance(method):
    result = method.evaluate({**INPUTS, "z": "13 m"})
    assert set(pieces(result)) == {"soil.layers", "body.cone", "body.end", "friction.loose"}


def test_a_figure_changes_neither_fingerprint_nor_trace(method, method_of):
    plain, result = method_of(METHOD), method.evaluate(INPUTS)
    assert draw(plain.evaluate(INPUTS).trace) is None
    assert "280 kN" in texts(draw(result.trace))
    assert method.fingerprint == plain.fingerprint != method_of(METHOD.replace("2 kN", "3 kN")).fingerprint
    assert not result.trace.known("base")
    assert "base" in method.program.drawn - method.program.effective


def test_a_later_file_adds_and_replaces_marks(method_of):
    overlay = """
        extends: base
        rules: {f: {each: above, formula: 1 kN/m * N, reason: Tests.}}
        figure:
          panels:
            body: {marks: {end: {draw: level, at: z / 2}, start: {draw: level, at: 1 m}}}
    """
    result = method_of(overlay, base=METHOD + FIGURE).evaluate(INPUTS)
    found = pieces(result)
    assert (found["body.end"], found["body.start"], found["friction.f"][0]) == ([(5, 5)], [(1, 1)], (0, 4, 5))
    assert {"Body", "深度"} <= set(texts(draw(result.trace, "ja")))


def test_a_called_methods_figure_stays_behind(method_of):
    inner = "inputs: {a: }\nrules: {b: {formula: a}}\noutputs: [b]\n"
    inner += "figure: {panels: {p: {marks: {m: {draw: band, from: 0, to: b}}}}}"
    assert method_of("rules: {y: {call: inner, with: {a: 1}}}\noutputs: [y]", inner=inner).program.figure is None


@pytest.mark.parametrize(
    ("mark", "message"),
    [
        ("{draw: bars, each: above, value: ff}", "unknown name ff"),
        ("{draw: bars, each: abov, value: 1}", "there is no table abov"),
        ("{draw: bars, each: above, value: N}", "this panel's bars show"),
        ("{draw: bars, each: above}", "lacks `value`"),
        ("{draw: bars, each: above, value: [f, f]}", "only an outline"),
        ("{draw: bars, each: above, value: soil}", "expected a number"),
        ("{draw: column, each: above, value: N}", "expected a choice"),
        ("{draw: outline, each: above, value: f}", "an outline's width must be a length"),
        ("{draw: level, at: R}", "the figure's axis is a length"),
        ("{draw: level, from: z}", "`from` doesn't go with `level`"),
        ("{draw: band, from: z}", "lacks `to`"),
        ("{draw: band, each: points}", "points has no top and bottom"),
        ("{draw: band, each: above, when: N}", "expected a condition"),
        ("{draw: bar, each: above}", "bars"),
    ],
)
def test_faults_are_found_at_load_with_their_line(method_of, mark, message):
    text = f"{METHOD}{FIGURE}        faulty: {mark}"
    with pytest.raises(RuleError, match=message) as raised:
        method_of(text)
    assert raised.value.line == text.strip().count("\n") + 3


def test_a_users_text_stays_text(method, tmp_path):
    names = ["<script>&\x07", r"\input{x}%$_^~", '#read("x")']
    layers = [{"bottom": f"{4 * i} m", "soil": "sand", "N": 1, "name": name} for i, name in enumerate(names, 1)]
    figure = draw(method.evaluate({**INPUTS, "layers": layers}).trace)
    shown = " ".join(element.text for element in ElementTree.fromstring(figure.svg()) if element.tag.endswith("text"))
    assert all(name.strip("\x07") in shown for name in names)
    assert r"\input" not in figure.tikz()
    if not shutil.which("pdflatex") or subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True).returncode:
        pytest.skip("LaTeX with TikZ is absent")
    document = rf"\documentclass{{article}}\usepackage{{tikz}}\begin{{document}}{figure.tikz()}\end{{document}}"
    (tmp_path / "f.tex").write_text(document, "utf-8")
    done = subprocess.run(["pdflatex", "-halt-on-error", "f.tex"], cwd=tmp_path, capture_output=True, input=b"")
    assert done.returncode == 0, done.stdout[-800:]


def test_a_picture_or_the_remedy(method, monkeypatch):
    pytest.importorskip("typst")
    trace = method.evaluate(INPUTS).trace
    figure = draw(trace)
    width, height = struct.unpack(">II", figure.png()[16:24])
    assert width > 1000 and height / width == pytest.approx(figure.height / figure.width, rel=0.01)
    monkeypatch.setattr(formats, "JAPANESE_FONTS", ("No Such Font",))
    with pytest.raises(InputError, match="no Japanese font"):
        draw(trace, "ja").png()
    monkeypatch.setitem(sys.modules, "typst", None)
    with pytest.raises(InputError, match=r"kijun\[report\]"):
        figure.png()


def assert_legible(figure):
    boxes = []
    for label in (shape for shape in figure.shapes if isinstance(shape, Label)):
        width, (x, y) = 0.9 * width_of(label.text, label.size), label.at
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
        assert left >= 0 and left + width <= figure.width and 0 < y < figure.height, label
        for other, (a, b, c) in boxes:
            assert left >= b or left + width <= a or abs(y - c) >= 6, (label, other)
        boxes.append((label, (left, left + width, y)))


def test_a_crowded_log_stays_legible(method):
    layers = [{"bottom": f"{i / 50} m", "soil": "sand", "N": i % 37, "name": f"{i} 層" * 30} for i in range(1, 600)]
    assert_legible(draw(method.evaluate({**INPUTS, "layers": layers}).trace))


def test_every_example_with_a_ground_table_has_a_legible_figure(catalogue):
    methods = [m for m in catalogue.values() if any(getattr(item, "borehole", False) for item in m.program.inputs)]
    assert len(methods) >= 5
    for method in methods:
        examples = [e for e in method.program.examples if "ground" in e.inputs and "error" not in e.about.written]
        assert examples
        for example in examples:
            for lang in ("en", "ja"):
                assert_legible(draw(evaluate_example(method, example).trace, lang))


@pytest.mark.parametrize(
    ("case", "shaft", "nodes", "uplift", "slopes"),
    [
        ("two-nodes-reduced", 7563.77, 24008.90, 6064.04, 16862.30),
        ("node-and-bell-mean", 12332.50, 7017.53, 9751.01, 11798.59),
        ("real-log", 16515.53, 6023.02, 13110.63, 11667.82),
    ],
)
def test_what_me_a_draws_adds_up_to_the_reference_values(catalogue, shared, case, shaft, nodes, uplift, slopes):
    result = read_case(shared / "cases" / f"{case}.yaml", catalogue).evaluate()
    found = pieces(result)

    def friction(panel):
        bars = [
            bar for key, bars in found.items() if key.startswith((f"{panel}.sand", f"{panel}.clay")) for bar in bars
        ]
        return sum(
            stress * math.pi * diameter * max(0, min(bottom, lower) - max(top, upper))
            for top, bottom, stress in bars
            for upper, lower, diameter, _ in found["pile.body"]
        )

    drawn = [friction("compression"), friction("uplift")]
    drawn += [sum(value for *_, value in found[f"{panel}.slopes"]) for panel in ("compression", "uplift")]
    assert drawn == pytest.approx([shaft, uplift, nodes, slopes], abs=0.01)
    assert_legible(draw(result.trace, "ja"))


def test_any_sizes_give_a_figure_on_the_page(method_of):
    method = method_of("""
        inputs: {a: , b: , v: }
        rules: {y: {formula: a}}
        outputs: [y]
        figure:
          panels:
            p: {marks: {m: {draw: bars, from: a, to: b, value: v}, n: {draw: level, at: v}}}
            q: {marks: {m: {draw: outline, from: a, to: b, value: [v, 1 / v]}, n: {draw: hatch, from: a, to: b}}}
    """)
    sizes = (-1e200, -3, 0, 1e-200, 1e-7, 1, 1 + 1e-8, 1e12)
    for a, b, v in itertools.product(sizes, repeat=3):
        figure = draw(method.evaluate({"a": a, "b": b, "v": v}).trace)
        assert (figure is not None) == (-1e100 < a < b), (a, b, v)
        points = [point for shape in figure.shapes for point in getattr(shape, "points", ())] if figure else []
        assert all(-1 < x < figure.width + 1 and 0 < y < figure.height for x, y in points), (a, b, v)
