"""Small methods for the tests of reports."""

import json

import kijun

SLOPE = """
format: 1
id: demo/slope
edition: "2020"
title: {en: Uplift of one slope, ja: 傾斜部の引抜き抵抗}
sources:
  sheet: {title: A formula sheet}
inputs:
  D1: {unit: m, title: Shaft diameter, min: 0 m}
  D3: {unit: m, title: Bell diameter}
  A: {unit: m^2, title: Side area}
  N: {title: Mean blow count}
  F: {title: Safety factor, default: 3}
rules:
  ratio: {formula: D3 / D1, title: {en: Enlargement ratio, ja: 拡径比}, cite: sheet §3}
  zeta_1:
    title: Reduction for wide bells
    cite: sheet §3
    errata: The sheet prints 1.8 once.
    cases:
      - {when: ratio <= 1.9, formula: 1}
      - {when: 1.9 < ratio <= 2.2, formula: 1 - (ratio - 1.9)}
  lambda_0: {value: 8.0 kN/m^2, title: Slope coefficient, cite: sheet §4, why: Model tests., basis: inferred}
  N_s: {formula: N, cap: 60, title: Design blow count, cite: sheet §3}
  R: {formula: lambda_0 * zeta_1 * N_s * A / F, unit: kN, title: Allowable uplift, cite: sheet §3}
checks:
  ratio_limit: {require: ratio <= 2.2, level: limit, title: {en: Ratio at most 2.2, ja: 拡径比が2.2以下}}
outputs: [R]
"""
WIDE_BELL = {"D1": "1 m", "D3": "2100 mm", "A": "10 m^2", "N": 72}

LAYERED = """
format: 1
id: demo/layered
title: Friction by layer
inputs:
  spans:
    title: Spans
    label: name
    columns:
      name: {type: text}
      start: {unit: m}
      end: {unit: m}
      p: {unit: m, title: Perimeter}
  layers:
    title: Layers
    intervals: {from: 0 m}
    columns:
      bottom: {unit: m}
      soil: {options: [sand, clay]}
      N: {title: Blow count}
  way: {options: [safe, literal], default: safe, reading: It gives the lower result., title: How N is capped}
tables:
  slices: {each: spans, clip: layers, from: start, to: end, title: Slices}
rules:
  most: {cases: [{when: way == 'safe', formula: 30}, {formula: 50}], title: Largest N}
  n: {each: slices, formula: N, cap: most, title: Design N}
  r:
    each: slices
    title: Friction
    unit: kN
    cases:
      - {when: soil == 'sand', formula: 2 kN/m^2 * n * p * thickness}
      - {formula: 0, title: Clay gives nothing}
  R: {formula: sum(r over slices), unit: kN, title: Total friction}
  N_mean: {formula: mean(N over slices by thickness where soil == 'sand'), title: Mean N of sand}
outputs: [R, N_mean]
"""


def layered_inputs(count=10):
    """Metre layers with N = 5, 10, …; every fifth is clay."""
    layers = [{"bottom": f"{i} m", "soil": "sand" if i % 5 else "clay", "N": 5 * i} for i in range(1, count + 1)]
    spans = [
        {"name": "upper", "start": "0.5 m", "end": "6 m", "p": "3 m"},
        {"name": "lower", "start": "6 m", "end": f"{count} m", "p": "2 m"},
    ]
    return {"layers": layers, "spans": spans}


def method_of(folder, text):
    """`text` is YAML, or a dict of its keys."""
    if isinstance(text, dict):
        text = json.dumps({"format": 1, "id": "demo/one", "title": "One", **text}, ensure_ascii=False, indent=1)
        name = "demo/one"
    else:
        name = text.split("id: ")[1].split()[0]
    (folder / "rules.yaml").write_text(text, encoding="utf-8")
    return kijun.load(folder / "rules.yaml")[name]


def one_rule(folder, formula, units=None, **values):
    """The result of `y = formula`."""
    inputs = {name: {"unit": units[name]} if name in (units or {}) else {} for name in values}
    rule = formula if isinstance(formula, dict) else {"formula": formula}
    return method_of(folder, {"inputs": inputs, "rules": {"y": rule}, "outputs": ["y"]}).evaluate(values)
