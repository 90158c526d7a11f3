format: 1
id: st/mix
title: {en: "ST micropile: grout mix", ja: STマイクロパイルのグラウト配合}
note:
  en: A guide, to be confirmed by trial. The curve of cement against strength (Figure 4.2.17) is lost.
  ja: 目安であり、試験で確認する。セメント量と強度の関係（図4.2.17）は失われている。
include: [retrofit/source]

inputs:
  Dc: {unit: mm, above: 0 mm, symbol: D_c, title: {en: Diameter of the improved column, ja: 改良体の径}}
  layer:
    title: {en: Layer being improved, ja: 改良する層}
    options:
      sand: {en: Intermediate sand (column strength 4 to 5 N/mm²), ja: 中間層の砂質土（改良体強度4～5 N/mm²）}
      clay: {en: Intermediate clay (column strength 2 to 3 N/mm²), ja: 中間層の粘性土（改良体強度2～3 N/mm²）}
      bearing: {en: Bearing layer (column strength 10 N/mm²), ja: 支持層（改良体強度10 N/mm²）}

rules:
  cement:
    symbol: C
    title: {en: Cement in the mix, ja: 単位セメント量}
    cite: pwri Table 4.2.9
    lookup: {by: Dc, rows: [[600 mm, 860 kg/m^3], [800 mm, 1000 kg/m^3], [any, none]]}
  water:
    symbol: W
    title: {en: Water in the mix, ja: 単位水量}
    cite: pwri Table 4.2.9
    lookup: {by: Dc, rows: [[600 mm, 716 kg/m^3], [800 mm, 668 kg/m^3], [any, none]]}
  admixture:
    symbol: Ad
    title: {en: Admixture in the mix, ja: 混和剤量}
    cite: pwri Table 4.2.9
    lookup: {by: Dc, rows: [[600 mm, 13 kg/m^3], [800 mm, 15 kg/m^3], [any, none]]}
  water_ratio: {formula: water / cement, unit: "%", symbol: r_WC, title: {en: Water-cement ratio, ja: 水セメント比}, cite: pwri Table 4.2.9}
  cement_needed:
    symbol: C_min
    title: {en: Cement needed for the column's strength, ja: 改良体強度に必要なセメント量}
    cite: pwri Table 4.2.8
    lookup: {by: layer, rows: [[sand, 850 kg/m^3], [clay, 850 kg/m^3], [bearing, 1050 kg/m^3]]}

checks:
  enough_cement:
    level: caution
    require: cement >= cement_needed
    guards: [cement]
    title: {en: The tabulated mix has the cement that the layer needs, ja: 表の配合が必要セメント量を満たす}
    message: {en: The tabulated mix has less cement than the layer needs, ja: 表の配合が必要セメント量に満たない}
    remedy: {en: Find a richer mix by trial, ja: 試験により富配合とする}
    cite: [pwri Table 4.2.8, pwri Table 4.2.9]

outputs: [cement, water, admixture, water_ratio, cement_needed]

examples:
  - {name: 600 mm in sand, origin: printed, inputs: {Dc: 600 mm, layer: sand}, expect: {cement: 860 kg/m^3, water: 716 kg/m^3, admixture: 13 kg/m^3, water_ratio: 83 %, cement_needed: 850 kg/m^3}, status: ok}
  - {name: 800 mm in clay, origin: printed, inputs: {Dc: 800 mm, layer: clay}, expect: {cement: 1000 kg/m^3, water: 668 kg/m^3, admixture: 15 kg/m^3, water_ratio: 67 %, cement_needed: 850 kg/m^3}, status: ok}
  - {name: 800 mm in the bearing layer, origin: printed, inputs: {Dc: 800 mm, layer: bearing}, expect: {cement: 1000 kg/m^3, cement_needed: 1050 kg/m^3}, findings: [enough_cement]}
  - {name: a diameter that isn't tabulated, origin: derived, inputs: {Dc: 1000 mm, layer: sand}, expect: {cement: withheld, water: withheld, admixture: withheld}, status: out_of_range}
