format: 2
id: st/bond
title: {en: "ST micropile: bond of the ribbed pipe", ja: STマイクロパイルの節突起付き鋼管の最大付着応力度}
include: [retrofit/source]

inputs:
  h:
    unit: mm
    min: 0 mm
    title: {en: Height of the ribs, ja: 節突起の高さ}
    note: &lost
      en: The tested ribs stood only in Figures 4.2.5 and 4.2.7, which are lost, so no range is checked.
      ja: 実験した節突起の寸法は失われた図4.2.5・4.2.7にしかなく、範囲の照査は行わない。
  p: {unit: mm, above: 0 mm, title: {en: Pitch of the ribs, ja: 節加工間隔}, note: *lost}
  qu: {unit: kN/m^2, above: 0 kN/m^2, symbol: q_u, title: {en: Unconfined strength of the column, ja: 改良体の一軸圧縮強さ}}

rules:
  tau_f:
    formula: (274.94 * h / p + 9.0683) * sqrt(qu)
    empirical: {qu: kN/m^2}
    unit: kN/m^2
    title: {en: Bond strength between pipe and column, ja: 鋼管と改良体の最大付着応力度}
    cite: pwri Eq 4.2.1
    why:
      en: >-
        An empirical formula, with no cap. Read in kN/m², h/p = 0.0125 and a 10,000 kN/m² column give 1,251 kN/m², between
        the 690 and 1,730 kN/m² that the pull and push tests imply.
      ja: >-
        上限のない実験式。kN/m²で読むと、h/p = 0.0125、強度10,000 kN/m²で1,251 kN/m²となり、
        引抜き・押込み試験から求まる690と1,730 kN/m²の間に入る。
    note:
      en: Table 4.2.8 gives the strength in N/mm², but this formula reads it in kN/m². Any unit given is converted.
      ja: 表4.2.8の強度はN/mm²であるが、この式はkN/m²で用いる。入力の単位は自動で換算される。

outputs: [tau_f]

examples:
  - {name: strength in kN/m², origin: derived, inputs: {h: 2.5 mm, p: 200 mm, qu: 10000 kN/m^2}, expect: {tau_f: 1250.505 kN/m^2}}
  - {name: the same in N/mm², origin: derived, inputs: {h: 2.5 mm, p: 0.2 m, qu: 10 N/mm^2}, expect: {tau_f: 1250.505 kN/m^2}}
  - {name: no ribs, origin: derived, inputs: {h: 0 mm, p: 200 mm, qu: 2.5 N/mm^2}, expect: {tau_f: 453.415 kN/m^2}}
