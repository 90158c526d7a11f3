from xml.etree import ElementTree

import pytest

import kijun
from me_a_longhand import PILE, capacity, with_units
from slope import slope

CASE = {"D1": "1 m", "A": "3 m^2", "N": 10}
SVG = "{http://www.w3.org/2000/svg}"


def test_every_combination_with_the_first_input_fastest():
    sweep = slope().sweep(CASE, {"D3": ["1500 mm", 2, 2.5], "N": [10, 20]})
    assert (sweep["D3"], sweep["N"]) == ([1.5, 2, 2.5] * 2, [10] * 3 + [20] * 3)
    assert sweep["R"] == pytest.approx([80, 72, None, 160, 144, None])
    assert sweep.to_dict()["points"][2] == {
        "inputs": {"D3": 2.5, "N": 10},
        "status": "out_of_range",
        "outputs": {"R": None},
        "findings": [{"check": "ratio_limit", "level": "limit", "message": "Not met: Enlargement ratio at most 2.2"}],
    }


def test_a_node_moves_and_widens(catalogue):
    vary = {"nodes[0].top": [12, 16, 20], "nodes[0].D2": [2.0, 2.4]}
    sweep = catalogue["me-a-1"].sweep(with_units(PILE), vary, ["Ra_long"])
    nodes = [{"top": top, "D2": wide, "rise": 0.5} for wide in (2.0, 2.4) for top in (12, 16, 20)]
    assert sweep["Ra_long"] == pytest.approx([capacity(PILE | {"nodes": [node]})["Ra_long"] for node in nodes])


def test_a_long_sweep_is_the_same_without_numpy(catalogue, monkeypatch):
    vary = {"tip": [18 + index / 7 for index in range(240)]}
    fast = catalogue["me-a-1"].sweep(with_units(PILE), vary).to_dict()["points"]
    monkeypatch.setattr("kijun.studies.points.find_spec", lambda name: None)
    slow = catalogue["me-a-1"].sweep(with_units(PILE), vary).to_dict()["points"]
    assert {point["status"] for point in slow} == {"caution", "out_of_range", "invalid"}
    for point in slow:
        point["outputs"] = {name: value and pytest.approx(value, rel=1e-12) for name, value in point["outputs"].items()}
    assert fast == slow


def test_the_plot_marks_the_range_outside_the_method():
    picture = ElementTree.fromstring(slope().sweep(CASE, {"D3": [1.0, 1.5, 2.0, 2.5, 3.0]}).svg("ja"))
    (line,), (shade,) = picture.findall(f"{SVG}polyline"), picture.findall(f"{SVG}rect[@class='out_of_range']")
    places = [float(point.split(",")[0]) for point in line.get("points").split()]
    step = places[1] - places[0]
    assert len(places) == 3
    assert (float(shade.get("x")), float(shade.get("width"))) == pytest.approx((places[2] + step / 2, 1.5 * step))
    assert "適用範囲外: 2.5–3 m" in "".join(picture.itertext())


@pytest.mark.parametrize("values", [[0], [1e-300, 2e-300], [-1e300, 1e300], [5, 5]])
def test_a_title_stays_text_in_a_plot_of_any_range(method_of, values):
    method = method_of("title: <script>&\ninputs: {x: {}}\nrules: {y: {formula: x}}\noutputs: [y]")
    assert ElementTree.fromstring(method.sweep({}, {"x": values}).svg()).findtext(f"{SVG}title") == "<script>&"


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        ({}, "needs an input to vary"),
        ({"tip": "30 m"}, "list of values"),
        ({"tip": ["30 kN"]}, "is a force"),
        ({"tpi": [30]}, "did you mean tip"),
        ({"nodes": [30]}, r"such as nodes\[0\].top"),
        ({"nodes[1].top": [30]}, "nodes has 1 row"),
        ({"nodes[0].D": [3]}, "did you mean D2"),
        ({"tip": range(1, 1001), "D1": range(1, 1001)}, "more than the limit"),
    ],
)
def test_bad_requests(catalogue, vary, message):
    with pytest.raises(kijun.InputError, match=message):
        catalogue["me-a-1"].sweep(with_units(PILE), vary)


def test_a_sweep_knows_its_names():
    sweep = slope().sweep({"D1": "1 m", "D3": "2 m", "A": "1 m^2"}, {"N": [1]})
    assert ["R" in sweep, "N" in sweep, "A" in sweep] == [True, True, False]
