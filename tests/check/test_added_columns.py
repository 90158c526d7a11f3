"""A file adds columns to a table that it includes."""

import pytest

import kijun

METHOD = """\
format: 1
id: site/weight
title: Weight of the ground
include: [common/laboratory]
inputs:
  ground:
    columns:
      share: {min: 0, title: Share}
rules:
  W: {formula: sum(share * gamma * thickness over ground where given(gamma) and clean)}
  clean: {each: ground, formula: sandy and given(fines) and fines < 35 %}
outputs: [W]
"""


def test_the_table_keeps_its_columns_and_its_depths(tmp_path):
    (tmp_path / "weight.yaml").write_text(METHOD, encoding="utf-8")
    method = kijun.load(tmp_path)["site/weight"]
    row = {"soil": "sand", "gamma": "18 kN/m^3", "share": 0.5}
    rows = [row | {"bottom": "2 m", "fines": "40 %"}, row | {"bottom": "5 m", "fines": "10 %"}]
    assert method.evaluate({"ground": rows})["W"].to("kPa").magnitude == pytest.approx(0.5 * 18 * 3)
    assert method.program.items["ground"].borehole
    assert "fines" not in [column.name for column in kijun.load()["me-a-1"].program.columns("ground")]


def test_an_overlay_adds_columns_without_a_reason(tmp_path):
    overlay = "format: 1\nid: site/pile\nextends: screwed-pile\ninclude: [common/laboratory]\n"
    (tmp_path / "pile.yaml").write_text(overlay, encoding="utf-8")
    assert {"N", "fines"} <= {column.name for column in kijun.load(tmp_path)["site/pile"].program.columns("ground")}
