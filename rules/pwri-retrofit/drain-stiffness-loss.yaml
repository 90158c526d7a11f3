format: 2
id: drain/stiffness-loss
title: {en: "Small-diameter drain: loss of ground stiffness", ja: 小径ドレーン工法における地盤剛性の低下率}
note: {en: The measure by which the report compares treated and untreated ground., ja: 報告書が対策の有無を比べるのに用いた指標。}
include: [retrofit/source]

inputs:
  E0: {unit: kN/m^2, above: 0 kN/m^2, title: {en: Ground stiffness before shaking, ja: 加振前の地盤剛性}}
  E1:
    unit: kN/m^2
    min: 0 kN/m^2
    title: {en: Ground stiffness after shaking, ja: 加振後の地盤剛性}
    note:
      en: From a back-analysis. The report's models are Chang's formula with E0 = 700 N, and two-dimensional finite elements.
      ja: 逆解析による。報告書はChangの式（E0 = 700 N）と2次元有限要素法を用いている。

rules:
  loss:
    formula: (E0 - E1) / E0
    unit: "%"
    symbol: r_E
    title: {en: Loss of stiffness, ja: 剛性の低下率}
    cite: [pwri Table 4.4.10, pwri Table 4.4.12]
    errata:
      en: The title of Table 4.4.12 says that its 51% and 31% are the stiffness retained. They are the stiffness lost.
      ja: 表4.4.12の表題は51%と31%を剛性の保持率としているが、実際は低下率である。

checks:
  softened:
    level: caution
    require: E1 <= E0
    title: {en: The ground is no stiffer than before, ja: 地盤剛性が加振前以下}
    message: {en: The ground is stiffer than before shaking, ja: 地盤剛性が加振前より大きい}
    remedy: {en: Check that E0 and E1 aren't swapped, ja: E0 と E1 の取り違えがないか確認する}
    cite: pwri Table 4.4.10

outputs: [loss]

examples:
  - {name: Table 4.4.10 untreated, origin: printed, inputs: {E0: 4200 kN/m^2, E1: 1300 kN/m^2}, expect: {loss: 69 %}}
  - {name: Table 4.4.10 at 1.0 m pitch, origin: printed, inputs: {E0: 4200 kN/m^2, E1: 2300 kN/m^2}, expect: {loss: 45 %}}
  - {name: Table 4.4.10 at 0.5 m pitch, origin: printed, inputs: {E0: 4200 kN/m^2, E1: 3000 kN/m^2}, expect: {loss: 29 %}}
  - {name: Table 4.4.12 untreated, origin: printed, inputs: {E0: 8400 kN/m^2, E1: 4100 kN/m^2}, expect: {loss: 51 %}}
  - {name: Table 4.4.12 treated, origin: printed, inputs: {E0: 8400 kN/m^2, E1: 5800 kN/m^2}, expect: {loss: 31 %}}
  - {name: no loss, origin: derived, inputs: {E0: 4200 kN/m^2, E1: 4200 kN/m^2}, expect: {loss: 0.00 %}, status: ok}
  - {name: the moduli swapped, origin: derived, inputs: {E0: 1300 kN/m^2, E1: 4200 kN/m^2}, findings: [softened]}
