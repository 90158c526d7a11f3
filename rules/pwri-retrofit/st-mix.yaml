format: 2
id: st/mix
title: {en: "ST micropile: mix of the hardening agent", ja: STマイクロパイルの硬化材の配合}
note:
  en: A guide, to be confirmed by trial. The curve of cement against strength (Figure 4.2.17) is lost.
  ja: 目安であり、試験で確認する。セメント量と強度の関係（図4.2.17）は失われている。
include: [retrofit/st-grouting]

inputs:
  layer:
    title: {en: Layer being improved, ja: 改良する層}
    options: &layers
      sand: {en: Intermediate sand (column strength 4 to 5 N/mm²), ja: 中間層の砂質土（改良体強度4～5 N/mm²）}
      clay: {en: Intermediate clay (column strength 2 to 3 N/mm²), ja: 中間層の粘性土（改良体強度2～3 N/mm²）}
      bearing: {en: Bearing layer (column strength 10 N/mm²), ja: 支持層（改良体強度10 N/mm²）}

tables:
  needs:
    title: {en: Cement needed and strength reached in each layer, ja: 層ごとの必要セメント量と改良体強度}
    cite: pwri Table 4.2.8
    key: kind
    columns:
      kind: {options: *layers, title: {en: Layer, ja: 層}}
      C_min: {unit: kg/m^3, title: {en: Cement needed, ja: 必要セメント量}}
      q_low: {unit: N/mm^2, title: {en: "Strength, lower end", ja: 強度（下限）}}
      q_high: {unit: N/mm^2, title: {en: "Strength, upper end", ja: 強度（上限）}}
    data:
      - {kind: sand, C_min: 850 kg/m^3, q_low: 4 N/mm^2, q_high: 5 N/mm^2}
      - {kind: clay, C_min: 850 kg/m^3, q_low: 2 N/mm^2, q_high: 3 N/mm^2}
      - {kind: bearing, C_min: 1050 kg/m^3, q_low: 10 N/mm^2, q_high: 10 N/mm^2}

rules:
  cement:
    symbol: C
    title: {en: Cement in each m³ of hardening agent, ja: 硬化材1 m³当たりのセメント量}
    cite: pwri Table 4.2.9
    lookup: {by: Dc, rows: [[600 mm, 860 kg/m^3], [800 mm, 1000 kg/m^3], [any, none]]}
  water:
    symbol: W
    title: {en: Water in each m³ of hardening agent, ja: 硬化材1 m³当たりの水量}
    cite: pwri Table 4.2.9
    lookup: {by: Dc, rows: [[600 mm, 716 kg/m^3], [800 mm, 668 kg/m^3], [any, none]]}
  admixture:
    symbol: Ad
    title: {en: Admixture in each m³ of hardening agent, ja: 硬化材1 m³当たりの混和剤量}
    cite: pwri Table 4.2.9
    lookup: {by: Dc, rows: [[600 mm, 13 kg/m^3], [800 mm, 15 kg/m^3], [any, none]]}
  water_ratio: {formula: water / cement, unit: "%", symbol: r_WC, title: {en: Water-cement ratio, ja: 水セメント比}, cite: pwri Table 4.2.9}
  dosage:
    formula: Q_g * t_g * cement / (pi * Dc^2 / 4)
    unit: kg/m^3
    symbol: C_soil
    title: {en: Cement jetted into each m³ of soil treated, ja: 改良対象土1 m³当たりのセメント添加量}
    cite: [pwri Table 4.2.7, pwri Table 4.2.9]
    basis: inferred
    why:
      en: No formula is printed. The cement jetted in a metre is spread over the column's area, with nothing taken off for spoil.
      ja: 式の記載はない。1 m当たりに噴射するセメント量を改良体の断面積で除した。排泥による損失は差し引いていない。
  cement_needed:
    symbol: C_min
    title: {en: Cement needed in each m³ of soil treated, ja: 改良対象土1 m³当たりの必要セメント量}
    cite: pwri Table 4.2.8
    formula: needs[layer].C_min
  strength_low:
    symbol: q_u,low
    unit: N/mm^2
    title: {en: "Unconfined strength of the column, lower end", ja: 改良体の一軸圧縮強さ（下限）}
    cite: pwri Table 4.2.8
    formula: needs[layer].q_low
  strength_high:
    symbol: q_u,high
    unit: N/mm^2
    title: {en: "Unconfined strength of the column, upper end", ja: 改良体の一軸圧縮強さ（上限）}
    cite: pwri Table 4.2.8
    formula: needs[layer].q_high

checks:
  enough_cement:
    level: caution
    require: dosage >= cement_needed
    waive: {fails: Both tabulated mixes pass in every layer. An overlay with a leaner mix can fail.}
    guards: [cement]
    title: {en: The soil gets the cement that the layer needs, ja: セメント添加量が必要量を満たす}
    message: {en: The soil gets less cement than the layer needs, ja: セメント添加量が必要量に満たない}
    remedy: {en: Find a richer mix by trial, ja: 試験により富配合とする}
    cite: pwri Table 4.2.8

outputs: [cement, water, admixture, water_ratio, cement_needed, dosage, strength_low, strength_high]

examples:
  - {name: 600 mm in sand, origin: printed, inputs: {Dc: 600 mm, layer: sand}, expect: {cement: 860 kg/m^3, water: 716 kg/m^3, admixture: 13 kg/m^3, water_ratio: 83 %, cement_needed: 850 kg/m^3, strength_low: 4 N/mm^2, strength_high: 5 N/mm^2}, status: ok}
  - {name: 800 mm in clay, origin: printed, inputs: {Dc: 800 mm, layer: clay}, expect: {cement: 1000 kg/m^3, water: 668 kg/m^3, admixture: 15 kg/m^3, water_ratio: 67 %, cement_needed: 850 kg/m^3, strength_low: 2 N/mm^2, strength_high: 3 N/mm^2}, status: ok}
  - {name: 800 mm in the bearing layer, origin: printed, inputs: {Dc: 800 mm, layer: bearing}, expect: {cement: 1000 kg/m^3, cement_needed: 1050 kg/m^3, strength_low: 10 N/mm^2, strength_high: 10 N/mm^2}, status: ok}
  - {name: the dosage at 600 mm, origin: derived, inputs: {Dc: 600 mm, layer: bearing}, expect: {dosage: 1551.2 kg/m^3}, status: ok}
  - {name: the dosage at 800 mm, origin: derived, inputs: {Dc: 800 mm, layer: bearing}, expect: {dosage: 1352.8 kg/m^3}, status: ok}
  - {name: a diameter that isn't tabulated, origin: derived, inputs: {Dc: 1000 mm, layer: sand}, expect: {cement: withheld, water: withheld, admixture: withheld, dosage: withheld}, status: out_of_range}
