format: 1
method: saved/anchor
title: Anchor A1
note: Values as people type them.
inputs:
  z: 10,000 mm
  d: ３２ ｍｍ
  T: 15 tf
  mark: A1
  plates: [{at: 8 m, B: 100cm, t: 20 mm}, {at: 5 m, B: 0.4 m}]
  ground:
    - {bottom: 4 m, soil: clay, qu: 100kN/㎡, name: シルト}
    - {bottom: 20 m, soil: sand, N: 20}
