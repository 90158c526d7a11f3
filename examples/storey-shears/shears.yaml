format: 2
id: seismic/storey-shears
title: Storey shears by the equivalent lateral force procedure
note: A teaching example. It spreads a given base shear up the building.
not_checked: [Torsion, Drift, Whether the procedure is allowed for this building]
sources:
  asce:
    title: ASCE 7-10, Minimum Design Loads for Buildings and Other Structures
    via: [General knowledge of its section 12.8]
inputs:
  C_s: {above: 0, title: Seismic response coefficient}
  T: {unit: s, above: 0 s, title: Fundamental period}
  storeys:
    title: Storeys, from the lowest
    label: name
    columns:
      name: {type: text, title: Storey}
      height: {unit: m, above: 0 m, title: Height of the storey}
      w: {unit: kN, above: 0 kN, title: Weight of the floor above it}
rules:
  V_base: {formula: C_s * sum(w over storeys), title: Base shear, cite: asce §12.8}
  k:
    title: Exponent of the distribution
    cite: asce §12.8
    interpolate: {by: T, points: [[0.5 s, 1], [2.5 s, 2]], outside: hold}
  h: {each: storeys, formula: "previous(h, 0 m) + height", title: Height of the floor, cite: asce §12.8}
  share: {each: storeys, formula: w * h^k, empirical: {w: kN, h: m}, title: Weighted height, cite: asce §12.8}
  shares: {formula: sum(share over storeys), title: Sum of the weighted heights, cite: asce §12.8}
  F: {each: storeys, formula: V_base * share / shares, title: Force on the floor, cite: asce §12.8}
  V: {each: storeys, formula: "F + next(V, 0 kN)", title: Storey shear, cite: asce §12.8}
  M:
    each: storeys
    formula: sum(F * (h - this.h + this.height) over storeys where h >= this.h)
    unit: kN*m
    title: Overturning moment at the foot of the storey
    cite: asce §12.8
  most_loaded: {formula: argmax(name over storeys by F), title: Storey whose floor takes most, cite: asce §12.8}
outputs: [V_base, most_loaded, storeys.F, storeys.V, storeys.M]
examples:
  - name: a stiff building with a light roof
    note: With k = 1 the shares are 4000, 7000 and 4000.
    inputs:
      C_s: 0.125
      T: 0.3 s
      storeys:
        - {name: Ground, height: 4 m, w: 1000 kN}
        - {name: First, height: 3 m, w: 1000 kN}
        - {name: Second, height: 3 m, w: 400 kN}
    expect:
      V_base: 300.0 kN
      most_loaded: First
      storeys.F: [80.0 kN, 140.0 kN, 80.0 kN]
      storeys.V: [300.0 kN, 220.0 kN, 80.0 kN]
      storeys.M: [2100 kN*m, 900 kN*m, 240 kN*m]
  - name: a period between the two
    inputs: {C_s: 0.1, T: 1.5 s, storeys: [{name: Only, height: 4 m, w: 1000 kN}]}
    expect: {k: 1.500, storeys.M: [400.0 kN*m]}
  - name: a long period
    inputs: {C_s: 0.1, T: 3 s, storeys: [{name: Only, height: 4 m, w: 1000 kN}]}
    expect: {k: 2.000}
