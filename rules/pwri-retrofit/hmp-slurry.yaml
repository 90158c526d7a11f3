format: 2
id: hmp/slurry
title: {en: "High-capacity micropile: waste slurry on land", ja: 高耐力マイクロパイルの泥排水量（河川部以外）}
note:
  en: For river sites see hmp/river-slurry. Those treat both grout waste and drilling water, but the report does not say whether the two amounts add.
  ja: 河川部は河川部の算定法による。河川部ではグラウト排泥と削孔水の両方を処理するが、両式を合算するかは記載がない。
include: [retrofit/slurry-density]

inputs:
  D: {unit: mm, above: 0 mm, title: {en: Outer diameter of the pipe, ja: 鋼管の外径}}
  t: {unit: mm, above: 0 mm, title: {en: Wall thickness, ja: 鋼管の肉厚}}
  A_bar: {unit: mm^2, min: 0 mm^2, title: {en: Area of the bar, ja: 鉄筋の断面積}}
  L: {unit: m, above: 0 m, title: {en: Drilled length of all piles, ja: 削孔延長}}
  k:
    above: 0
    title: {en: Grout allowance for the soil, ja: 土質による注入材割増係数}
    note: {en: It depends on the soil. The report prints no value., ja: 土質により異なる。報告書に値の記載はない。}

rules:
  A:
    formula: pi * (D - 2 * t)^2 / 4 - A_bar
    unit: m^2
    title: {en: Bore area less the bar, ja: 鋼管内空から鉄筋を除いた断面積}
    cite: pwri §5.1.3(3)
  V:
    formula: A * L * k * 5
    unit: m^3
    title: {en: Volume of slurry, ja: 泥排水の体積}
    cite: pwri §5.1.3(3)
    why: {en: The 5 is a fivefold dilution of the grout., ja: 5は注入材を5倍に希釈することを表す。}
  M: {formula: V * rho, unit: t, title: {en: Mass of slurry, ja: 泥排水の質量}, cite: pwri §5.1.3(3)}

checks:
  room_for_grout:
    level: error
    require: 2 * t < D and A > 0
    waive: {A >= 0: No bar area that can be typed equals the bore's exactly.}
    title: {en: The wall and the bar leave room for grout, ja: 鋼管の内側に鉄筋を除いた空間がある}
    message: {en: The wall and the bar leave no room for grout, ja: 鋼管の内側に鉄筋を除いた空間がない}
    cite: pwri §5.1.3(3)

outputs: [M]

examples:
  - {name: a 178 mm pipe with a D51 bar, origin: derived, inputs: {D: 178 mm, t: 12.6 mm, A_bar: 2027 mm^2, L: 200 m, k: 1.5}, expect: {A: 0.01631 m^2, M: 39.1448 t}}
  - {name: a wall that all but fills the pipe, origin: derived, inputs: {D: 178 mm, t: 88.9 mm, A_bar: 0 mm^2, L: 1 m, k: 1}, status: ok}
  - {name: a wall thicker than the radius, origin: derived, inputs: {D: 178 mm, t: 89.1 mm, A_bar: 0 mm^2, L: 1 m, k: 1}, error: room for grout}
  - {name: a bar wider than the bore, origin: derived, inputs: {D: 178 mm, t: 12.6 mm, A_bar: 20270 mm^2, L: 1 m, k: 1}, error: room for grout}
