format: 2
id: demo/slope-uplift
title: {en: Uplift of one slope in sand, ja: 砂中の傾斜部の引抜き抵抗}
sources:
  sheet: {title: Me-A formula sheet}
inputs:
  D1: {unit: m, title: Shaft diameter, min: 0 m}
  D3: {unit: m, title: Bell diameter}
  A: {unit: m^2, title: Side area of the slope}
  N: {title: Mean blow count}
  F: {title: Safety factor, default: 3}
rules:
  ratio: {formula: D3 / D1, title: Enlargement ratio, cite: sheet §3}
  zeta_1:
    title: Reduction for wide bells
    cite: sheet §3
    cases:
      - {when: ratio <= 1.9, formula: 1}
      - {when: 1.9 < ratio <= 2.2, formula: 1 - (ratio - 1.9)}
  lambda_0: {value: 8.0 kN/m^2, title: Slope coefficient, cite: sheet §3, why: Set on the safe side of model tests.}
  N_s: {formula: N, cap: 60, title: Design blow count, cite: sheet §3}
  R: {formula: lambda_0 * zeta_1 * N_s * A / F, unit: kN, title: Allowable uplift, cite: sheet §3}
checks:
  ratio_limit: {require: ratio <= 2.2, level: limit, title: Enlargement ratio at most 2.2, cite: sheet §3}
outputs: [R]
examples:
  - name: wide bell, N capped
    origin: derived
    inputs: {D1: 1 m, D3: 2 m, A: 10 m^2, N: 72}
    expect: {R: 1440 kN}
