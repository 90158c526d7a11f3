format: 2
id: drain/discharge
title: {en: "Small-diameter drain: discharge of one drain", ja: 小径ドレーン1本当たりの揚水量}
note:
  en: >-
    The report uses this well formula for back-analysis, not to design the pitch. In soil of 0.0003 cm/s it finds an
    equivalent permeability of 0.01, 0.03 and 0.1 cm/s at pitches of 1.5, 1.0 and 0.5 m (Table 4.4.7). The heads behind
    that table are not printed.
  ja: 報告書はこの井戸の式を逆解析に用いており、打設間隔の設計式ではない。透水係数0.0003 cm/sの地盤で、打設間隔1.5、1.0、0.5 mの等価透水係数は0.01、0.03、0.1 cm/sである（表4.4.7）。その算定に用いた水位は記載されていない。
include: [retrofit/source]

inputs:
  k:
    unit: cm/s
    above: 0 cm/s
    title: {en: Permeability of the soil, ja: 地盤の透水係数}
    note: {en: The report's back-analysis uses 0.0003 cm/s., ja: 報告書の逆解析では0.0003 cm/sである。}
  H: {unit: cm, above: 0 cm, title: {en: Head in the liquefied ground, ja: 液状化時の水位}}
  h_c: {unit: cm, min: 0 cm, title: {en: Head between the drains, ja: ドレーン間の水位}}
  n:
    integer: true
    min: 1
    title: {en: Number of drains that flow, ja: 排水が生じたドレーンの本数}
    note: {en: The report counts only the drains from which water flowed., ja: 報告書は排水が生じたドレーンのみを数えている。}
    cite: pwri Eq 4.4.1
  R: {unit: m, above: 0 m, title: {en: Radius of influence, ja: 影響範囲}}
  l: {unit: m, above: 0 m, title: {en: Equivalent radius of the drains, ja: ドレーン群の等価面積半径}}

rules:
  Q_w: {formula: pi * k * (H^2 - h_c^2) / (n * ln(R / l)), unit: cm^3/s, title: {en: Discharge of one drain, ja: ドレーン1本当たりの揚水量}, cite: pwri Eq 4.4.1}

checks:
  inflow:
    level: error
    require: h_c <= H
    title: {en: The head between the drains is no higher than outside, ja: ドレーン間の水位が周囲の水位以下}
    message: {en: The head between the drains is higher than outside, ja: ドレーン間の水位が周囲の水位より高い}
    cite: pwri Eq 4.4.1
  radii:
    level: error
    require: l < R
    title: {en: The radius of influence exceeds the equivalent radius, ja: 影響範囲が等価面積半径より大きい}
    message: {en: The radius of influence doesn't exceed the equivalent radius, ja: 影響範囲が等価面積半径以下である}
    cite: pwri Eq 4.4.1
  influence:
    level: caution
    require: 1 m <= R <= 4 m
    title: {en: The radius of influence is in the report's range of 1 to 4 m, ja: 影響範囲が報告書の範囲（1～4 m）内}
    message:
      en: The radius of influence is outside the report's range of 1 to 4 m
      ja: 影響範囲が報告書の範囲（1～4 m）を外れる
    cite: pwri Eq 4.4.1

outputs: [Q_w]

examples:
  - {name: two drains, origin: derived, inputs: {k: 0.0003 cm/s, H: 8 m, h_c: 5 m, n: 2, R: 4 m, l: 50 cm}, expect: {Q_w: 88.3810 cm^3/s}, status: ok}
  - {name: no difference in head, origin: derived, inputs: {k: 0.0003 cm/s, H: 8 m, h_c: 8 m, n: 2, R: 1 m, l: 50 cm}, expect: {Q_w: 0.000 cm^3/s}, status: ok}
  - {name: just too near, origin: derived, inputs: {k: 0.0003 cm/s, H: 8 m, h_c: 5 m, n: 2, R: 0.999 m, l: 50 cm}, findings: [influence]}
  - {name: just too far, origin: derived, inputs: {k: 0.0003 cm/s, H: 8 m, h_c: 5 m, n: 2, R: 4.001 m, l: 50 cm}, findings: [influence]}
  - {name: the heads swapped, origin: derived, inputs: {k: 0.0003 cm/s, H: 5 m, h_c: 8 m, n: 2, R: 4 m, l: 50 cm}, error: is higher than outside}
  - {name: equal radii, origin: derived, inputs: {k: 0.0003 cm/s, H: 8 m, h_c: 5 m, n: 2, R: 1 m, l: 1 m}, error: doesn't exceed the equivalent radius}
