# A small method to start from. Its numbers are made up: replace them with your standard's.
format: 2
id: my/method
title: Allowable load on a bearing plate
sources:
  code: {title: "The standard's title, publisher and year"}

inputs:
  b: {unit: mm, above: 0 mm, title: Side of the square plate}
  f_c: {unit: N/mm^2, above: 0 N/mm^2, title: Concrete strength}

rules:
  k: {value: 0.30, title: Bearing coefficient, cite: code §1}
  f_b: {formula: k * f_c, cap: 12 N/mm^2, title: Allowable bearing stress, cite: code §1}
  R: {formula: f_b * b^2, unit: kN, title: Allowable load, cite: code §2}

checks:
  size: {require: b <= 500 mm, level: limit, title: The plate is at most 500 mm wide, cite: code §3}

outputs: [R]

# Take each answer from the source, or work it out by hand. Never copy it from Kijun.
examples:
  - {name: a small plate, origin: derived, inputs: {b: 200 mm, f_c: 24 N/mm^2}, expect: {R: 288.0 kN}}
  - {name: "the widest plate, stress capped", origin: derived, inputs: {b: 500 mm, f_c: 50 N/mm^2}, expect: {R: 3000 kN}}
  - {name: just too wide, origin: derived, inputs: {b: 501 mm, f_c: 24 N/mm^2}, expect: {R: withheld}}
