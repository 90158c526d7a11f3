from xml.etree import ElementTree

import pytest

from kijun.draw.axes import Axis, round_step
from kijun.draw.labels import fitted, spread, width_of
from kijun.draw.shapes import Circle, Hatching, Label, Path, Shade, corners
from kijun.draw.svg import svg


@pytest.mark.parametrize(
    ("extent", "most", "step"), [(10, 10, 1), (11, 10, 2), (50, 7, 10), (0.1 + 0.2, 3, 0.1), (2400, 6, 500)]
)
def test_a_step_is_the_least_round_one(extent, most, step):
    assert round_step(extent, most) == pytest.approx(step)


def test_an_axis_keeps_its_range_or_widens_it_to_ticks():
    exact, wide = Axis.over(-3, 12, 4, 0, 150), Axis.around(-3, 12, 4, 200, 0)
    assert (exact.ticks, exact.at(0)) == ([0, 5, 10], 30)
    assert (wide.ticks, wide.at(0)) == ([-5, 0, 5, 10, 15], 150)
    assert Axis.over(0.1, 0.3, 2, 0, 1).ticks == pytest.approx([0.1, 0.2, 0.3])


def test_labels_move_no_further_than_they_must():
    assert spread([0, 50, 50, 99], [10] * 4, 2, 100) == [2, 45, 55, 90]


def test_long_text_is_cut_to_its_room():
    assert width_of("砂質土", 10) == 30
    assert (fitted("砂質土", 30, 10), fitted("砂質土層", 30, 10)) == ("砂質土", "砂質…")


def test_each_shape_is_one_element_and_text_stays_text():
    hatching = Hatching("wet", "EEEEEE", "999999", 45)
    shapes = [Path(((0, 0), (1, 2))), Path(corners(0, 0, 1, 1), fill="EEEEEE"), Circle((1, 1), 2)]
    shapes += [Shade((1, 2, 4, 8), hatching), Shade((0, 0, 1, 1), hatching), Label((0, 0), "<b>&\x00\uffff\ud800")]
    title, _, _, line, box, dot, shade, _, label = ElementTree.fromstring(svg("</title>", (9, 9), shapes).encode())
    assert (title.text, label.text) == ("</title>", "<b>&   ")
    assert (line.get("y2"), box.get("points"), dot.get("r")) == ("2", "0,0 1,0 1,1 0,1", "2")
    assert [shade.get(name) for name in ("class", "width", "height")] == ["wet", "3", "6"]
