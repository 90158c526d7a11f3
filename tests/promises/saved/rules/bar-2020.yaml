format: 1
id: saved/bar
edition: 2020
title: A method with editions
sources:
  steel: {title: An invented steel code}
inputs:
  d: {unit: mm, above: 0 mm, below: 1 m, title: Diameter}
  grade: {type: choice, options: [mild, high], default: mild, title: Grade}
rules:
  f_y:
    title: Yield stress
    cite: steel Table 1
    lookup:
      by: [grade, d]
      rows:
        - [mild, <= 40 mm, 235 N/mm^2]
        - [mild, "> 40 mm and <= 75 mm", 215 N/mm^2]
        - [mild, "> 75 mm", none]
        - [high, any, 325 N/mm^2]
  A: {formula: pi * d^2 / 4, unit: mm^2, title: Area, cite: steel §2}
  F: {value: 1.5, title: Safety factor, cite: steel §2}
  R: {formula: f_y * A / F, unit: kN, title: Allowable tension, cite: steel §2}
checks:
  size: {require: d <= 100 mm, level: limit, guards: R, title: Bar at most 100 mm, cite: steel §1}
outputs: [R, A]
examples:
  - {name: mild, origin: derived, inputs: {d: 20 mm}, expect: {R: 49.218 kN, A: 314.16 mm^2}, status: ok}
  - {name: thick, origin: derived, inputs: {d: 50 mm}, expect: {R: 280 kN}, tolerance: 1 %}
  - {name: not tabulated, origin: derived, inputs: {d: 80 mm}, expect: {R: withheld}}
  - {name: too thick, origin: derived, inputs: {d: 120 mm, grade: high}, status: out_of_range, findings: [size]}
