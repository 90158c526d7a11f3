format: 1
id: saved/office
title: An overlay
extends: saved/anchor
inputs:
  D: {unit: mm, default: 300 mm, reason: Our drill is wider.}
tables:
  below: {clip: ground, from: z, to: z + 2 m, partial: true, reason: We look 2 m down.}
rules:
  F: {value: 4, reason: We use one factor.}
  R_half: {formula: R / 2, unit: kN, title: Half the allowable tension, basis: assumed}
checks:
  wide_hole: {require: D >= 4 * d, level: limit, reason: Our grout needs room.}
  short: {require: z <= 30 m, level: caution, title: At most 30 m long, basis: assumed}
outputs: [R, R_half, firm]
figure:
  panels:
    anchor:
      marks:
        tip: {draw: level, at: z, value: R, title: Ours}
examples:
  - name: two plates
    origin: derived
    note: 0.9 × 0.9 × (π × 0.3 × 480 + 172) / 4
    inputs:
      z: 10 m
      d: 32 mm
      plates: [{at: 8 m, B: 1 m, t: 20 mm}, {at: 5 m, B: 0.4 m}]
      ground: [{bottom: 4 m, soil: clay, qu: 100 kN/m^2}, {bottom: 20 m, soil: sand, N: 20}]
    expect: {R: 126.439 kN, R_half: 63.219 kN}
