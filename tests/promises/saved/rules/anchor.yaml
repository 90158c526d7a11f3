format: 1
id: saved/anchor
title: {en: An anchor with plates, ja: 支圧板付きアンカー}
note: {en: It uses the constructs that the other files don't., ja: 他のファイルにない構文を用いる。}
errata: [The code has two clauses 3., {en: Its index is wrong., ja: 索引に誤りがある。}]
include: [saved/site]

inputs:
  z: {unit: m, above: 0 m, max: 100 m, title: Depth of the tip, symbol: z_t, note: Below the surface., cite: code §1}
  D: {unit: mm, default: 200 mm, above: 0 mm, title: Diameter of the hole}
  d: {unit: mm, above: 0 mm, title: Diameter of a bar}
  n: {integer: true, min: 1, default: 1, title: Bars}
  T: {unit: kN, optional: true, title: Design tension}
  permanent: {type: boolean, default: true, title: Permanent}
  mark: {type: text, optional: true, title: Mark on the drawing}
  averaging:
    title: How N is averaged
    options: {least: the least N, mean: {en: the mean N, ja: 平均N値}}
    default: mean
    reading: The code's example takes the mean.
  plates:
    title: Plates
    columns:
      at: {unit: m, title: Depth}
      B: {unit: m, above: 0 m, title: Width}
      t: {unit: mm, optional: true, title: Thickness}

tables:
  below: {clip: ground, from: z, to: z + 100 m, partial: true, title: Ground below the tip, cite: code §2}
  over_plate:
    {each: plates, clip: ground, from: at - B, to: at, when: B >= 0.5 m, title: Ground over a plate, cite: code §2}
  points:
    title: Points along the anchor
    cite: code §2
    columns:
      depth: {unit: m, title: Depth}
      kind: {options: [plate, tip], title: Kind}
      plate_t: {unit: mm, title: Thickness}
    rows:
      - {set: {depth: z, kind: "'tip'"}}
      - {from: plates, when: B > 0.1 m, set: {depth: at, kind: "'plate'", plate_t: t}}
    order_by: depth

rules:
  beta:
    value: 10/3 kN/m^2
    symbol: β_s
    title: Friction for each blow
    cite: [code §3, code Table 2]
    why: The lower bound of invented tests.
    basis: printed
    errata: Table 2 prints 3.
  sandy: {each: ground, formula: "soil in ('sand', 'gravel') and given(N) and not liquefiable", title: Sandy, cite: code §3}
  N_d:
    title: Design N
    basis: inferred
    cite: code §3
    cases:
      - {when: averaging == 'mean', formula: mean(N over above by thickness where sandy else 0), title: Mean}
      - {formula: min(N over above where sandy else 0)}
    cap: 30
    floor: 5
    waive: {floor: No example is that loose.}
  c:
    each: above
    title: Adhesion
    basis: assumed
    cases:
      - {when: soil == 'clay' and given(qu), formula: 2 * sqrt(qu)}
      - {formula: 0}
    empirical: {qu: kN/m^2}
    unit: kN/m^2
  k_z: {interpolate: {by: z, points: [[5 m, 0.8], [15 m, 1.0]], outside: hold}, title: Depth factor, cite: code §4}
  k_D: {interpolate: {by: D, points: [[100 mm, 1.1], [300 mm, 0.9], [500 mm, 0.8]]}, title: Size factor, cite: code §4}
  F:
    title: Safety factor
    cite: code §4
    jump: The code steps at 20 m.
    cases:
      - {when: not permanent, formula: 1.5}
      - {when: permanent and z <= 20 m, formula: 2.5}
      - {when: permanent and 20 m < z <= 40 m, formula: 3}
      - {when: permanent and z > 40 m, refuse: The code gives no factor below 40 m}
  sigma_t: {call: saved/overburden, with: {z: z, ground: ground}, title: Stress at the tip}
  A_t: {each: plates, call: saved/bar@2024, output: A, with: {d: B / 10}, title: Area of the plate's nut}
  nuts: {formula: sum(A_t over plates), unit: mm^2, title: Area of the nuts, cite: code §5}
  h: {each: plates, formula: sum(thickness over over_plate where ground.sandy), title: Sand over the plate, cite: code §5}
  P: {each: plates, formula: sigma_t * B * h, unit: kN, title: Resistance of the plate, cite: code §5}
  R_ground:
    formula: k_z * k_D * (pi * D * (beta * N_d * sum(thickness over above where sandy) + sum(c * thickness over above)) + sum(P over plates)) / F
    unit: kN
    title: Allowable pull-out
    cite: code §5
  R_bar: {call: saved/bar@2020, output: R, with: {d: d, grade: "'high'"}, title: One bar}
  R: {formula: "min(R_ground, n * R_bar)", unit: kN, title: Allowable tension, cite: code §6}
  governs:
    title: What governs
    cite: code §6
    options: {soil_side: The ground, steel_side: The bars}
    cases:
      - {when: R_ground <= n * R_bar, formula: "'soil_side'"}
      - {formula: "'steel_side'"}
  gap: {each: points, formula: "next(depth, z) - previous(depth, 0 m)", title: Distance between neighbours, cite: code §7}
  widest: {formula: max(gap over points), unit: m, title: Widest distance, cite: code §7}
  span: {formula: last(depth over points) - first(depth over points where kind == 'plate' else 0 m), unit: m, title: Span, cite: code §7}
  sized: {formula: count(points where given(plate_t)) + 10 * count(plates), title: Plates counted, cite: code §7}
  firm: {formula: all(not liquefiable over below) and any(sandy over below), title: Firm below the tip, cite: code §7}

checks:
  plate_inside: {each: plates, require: at <= z, level: error, title: A plate is above the tip, message: A plate lies below the tip}
  wide_hole: {require: D >= 3 * d, level: limit, guards: [R_ground], title: The hole is three bars wide, cite: code §8}
  strength:
    when: given(T)
    require: T <= R
    level: verify
    guards: R
    title: Tension within the allowable value
    remedy: {en: Lengthen the anchor, ja: アンカーを長くする}
    cite: code §8
  loose: {each: above, require: not liquefiable, level: caution, title: No layer can liquefy, cite: code §8}

outputs: [R, R_ground, governs, widest, span, sized, nuts, firm]

figure:
  panels:
    N:
      marks:
        counted: {draw: band, from: 0 m, to: z, value: N_d, title: Holding}
    anchor:
      title: Anchor
      marks:
        hole: {draw: outline, from: 0 m, to: z, value: D}
        cones: {draw: outline, each: plates, from: at - B, to: at, value: [D, B]}
        tip: {draw: level, at: z, title: End of the anchor}

examples:
  - name: two plates
    origin: derived
    note: 0.9 × 1 × (π × 0.2 × (10/3 × 20 × 6 + 20 × 4) + 172 × 1 × 1) / 2.5, and 325 × π × 32² / 4 / 1.5
    inputs:
      z: 10 m
      d: 32 mm
      plates: [{at: 8 m, B: 1 m, t: 20 mm}, {at: 5 m, B: 0.4 m}]
      ground: [{bottom: 4 m, soil: clay, qu: 100 kN/m^2}, {bottom: 20 m, soil: sand, N: 20}]
    expect:
      R: 170.493 kN
      R_bar: 174.254 kN
      governs: soil_side
      widest: 8.000 m
      span: 5.000 m
      sized: 21
      nuts: 9110.62 mm^2
      firm: true
    findings: []
  - name: overloaded
    origin: derived
    inputs: {z: 7 m, d: 32 mm, T: 500 kN, plates: [], ground: [{bottom: 20 m, soil: sand, N: 20}]}
    status: failed
    findings: [strength]
  - name: a plate below the tip
    origin: derived
    inputs:
      z: 7 m
      d: 32 mm
      plates: [{at: 8 m, B: 1 m}]
      ground: [{bottom: 20 m, soil: sand, N: 20}]
    error: below the tip
