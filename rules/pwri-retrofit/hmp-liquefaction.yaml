format: 2
id: hmp/liquefaction
title: {en: "High-capacity micropile: reduction for a liquefied layer", ja: 高耐力マイクロパイルの液状化層厚による低減}
note:
  en: >-
    A slender pile loses capacity through large deformation in a liquefied layer. The ratios let a small-deformation
    analysis allow for that. They come from the analysis of one structure.
  ja: 細長い杭は液状化層内の大変形により耐力が下がる。その影響を微小変形解析に取り込む比率であり、1つの構造物の解析に基づく。
include: [retrofit/source]

inputs:
  H: {unit: m, above: 0 m, title: {en: Thickness of the liquefied layer, ja: 液状化層厚}}
  R:
    unit: kN
    above: 0 kN
    title: {en: Limit on push capacity before the reduction, ja: 低減前の押込み支持力の上限値}
    note:
      en: From another document. This volume prints no capacity formula, and ignores the tip's resistance in design.
      ja: 別文書による。本分冊に支持力式はなく、設計では先端抵抗を無視している。
  support_lost: {type: boolean, default: false, title: {en: The layer loses all support or flows, ja: 地盤反力が完全に失われる、または流動化する}}
  between:
    title: {en: Thicknesses between those tabulated, ja: 表にない層厚の扱い}
    options:
      thicker: {en: Take the next thicker row, ja: 厚い側の行を用いる}
      linear: {en: Interpolate in a straight line, ja: 直線補間する}
    default: thicker
    reading:
      en: The report analyses only 4, 7 and 10 m. The next thicker row gives the lower capacity.
      ja: 報告書の解析は4、7、10 mのみである。厚い側の行を用いると支持力は小さくなる。

rules:
  H_t:
    title: {en: Thickness at which the table is read, ja: 表を引く層厚}
    cite: pwri Table 4.1.3
    basis: assumed
    note: {en: A layer thinner than 4 m takes the row for 4 m., ja: 4 m未満の層は4 mの行による。}
    jump: {en: The reading “thicker” steps from row to row., ja: thicker では表の行を段階的に切り替える。}
    cases:
      - {when: H <= 4 m, formula: 4 m}
      - {when: between == 'thicker' and 4 m < H <= 7 m, formula: 7 m}
      - {when: between == 'thicker' and 7 m < H <= 10 m, formula: 10 m}
      - {formula: H}
  load_ratio:
    symbol: r_P
    title: {en: Yield load by large over small-deformation theory, ja: 降伏荷重の比（大変形理論/微小変形理論）}
    cite: pwri Table 4.1.3
    why:
      en: The two analyses yielded at 2,502 and 2,588 kN for 4 m, 2,027 and 2,221 kN for 7 m, and 1,613 and 1,989 kN for 10 m.
      ja: 両解析の降伏荷重は、4 mで2,502と2,588 kN、7 mで2,027と2,221 kN、10 mで1,613と1,989 kNであった。
    interpolate: {by: H_t, points: [[4 m, 0.97], [7 m, 0.91], [10 m, 0.81]]}
  displacement_ratio:
    symbol: r_δ
    title: {en: Yield displacement by large over small-deformation theory, ja: 降伏変位の比（大変形理論/微小変形理論）}
    cite: pwri Table 4.1.3
    why:
      en: The two analyses yielded at 46.0 and 46.7 mm for 4 m, 50.7 and 52.7 mm for 7 m, and 47.8 and 53.1 mm for 10 m.
      ja: 両解析の降伏変位は、4 mで46.0と46.7 mm、7 mで50.7と52.7 mm、10 mで47.8と53.1 mmであった。
    interpolate: {by: H_t, points: [[4 m, 0.99], [7 m, 0.96], [10 m, 0.90]]}
  R_reduced: {formula: load_ratio * R, unit: kN, symbol: R′, title: {en: Reduced limit on push capacity, ja: 低減後の押込み支持力の上限値}, cite: [pwri §4.1.2(1)c), pwri Figure 4.1.5]}

checks:
  tabulated:
    level: limit
    require: H <= 10 m
    title: {en: The liquefied layer is no thicker than 10 m, ja: 液状化層厚が10 m以下}
    message: {en: "The liquefied layer is thicker than 10 m, where the table ends", ja: 液状化層厚が表の範囲（10 m）を超える}
    remedy: &countermeasure {en: Add a countermeasure against liquefaction, ja: 液状化対策を併用する}
    cite: pwri Table 4.1.3
  thin_layer:
    level: limit
    require: H <= 7 m
    guards: [R_reduced]
    title: {en: The liquefied layer is no thicker than 7 m, ja: 液状化層厚が7 m以下}
    message: {en: The liquefied layer is thicker than 7 m, ja: 液状化層厚が7 mを超える}
    remedy: *countermeasure
    why:
      en: The correction by the load ratio was tried at 10 m, and did not match the large-deformation analysis.
      ja: 荷重の比による補正は層厚10 mでも試されたが、大変形理論による解析と一致しなかった。
    cite: pwri §4.1.2(1)d)
  usable_ratios:
    level: caution
    require: H <= 7 m
    guards: [load_ratio, displacement_ratio]
    title: {en: The ratios can correct a small-deformation analysis, ja: 比率を微小変形解析の補正に使える}
    message: {en: Above 7 m the ratios only compare the two analyses, ja: 層厚が7 mを超えると、比率は両解析の比較を示すにすぎない}
    remedy: {en: Don't reduce a capacity by them, ja: 支持力の低減には用いない}
    cite: pwri §4.1.2(1)d)
  supported:
    level: caution
    require: not support_lost
    title: {en: The layer keeps some support and does not flow, ja: 地盤反力が残り、流動化しない}
    message: {en: "The layer loses all support, or flows", ja: 地盤反力が完全に失われる、または流動化する}
    remedy: *countermeasure
    cite: pwri §4.1.2(1)d)

outputs: [load_ratio, displacement_ratio, R_reduced]

examples:
  - {name: 4 m, origin: printed, inputs: {H: 4 m}, expect: {load_ratio: 0.97, displacement_ratio: 0.99}, status: ok}
  - {name: 7 m, origin: printed, inputs: {H: 7 m}, expect: {load_ratio: 0.91, displacement_ratio: 0.96}, status: ok}
  - {name: 10 m, origin: printed, inputs: {H: 10 m}, expect: {load_ratio: 0.81, displacement_ratio: 0.90}, findings: [usable_ratios]}
  - {name: a thin layer that flows, origin: derived, inputs: {H: 3.99 m, R: 1000 kN, support_lost: true}, expect: {H_t: 4.000 m, R_reduced: 970.00 kN}, findings: [supported]}
  - {name: just over 4 m, origin: derived, inputs: {H: 4.01 m}, expect: {H_t: 7.000 m, load_ratio: 0.9100}}
  - {name: just under 7 m, origin: derived, inputs: {H: 6.99 m, R: 1000 kN}, expect: {H_t: 7.000 m}}
  - {name: just under 10 m, origin: derived, inputs: {H: 9.99 m, R: 1000 kN}, expect: {H_t: 10.000 m}}
  - {name: just over 7 m, origin: derived, inputs: {H: 7.001 m, R: 1000 kN}, expect: {H_t: 10.000 m, load_ratio: 0.8100, R_reduced: withheld}, findings: [thin_layer, usable_ratios]}
  - {name: the thickest layer with a reduced capacity, origin: derived, inputs: {H: 7 m, R: 1000 kN}, expect: {R_reduced: 910.00 kN}, status: ok}
  - {name: interpolated at 5 m, origin: derived, inputs: {H: 5 m, between: linear}, expect: {load_ratio: 0.95000, displacement_ratio: 0.98000}}
  - {name: interpolated at 8.5 m, origin: derived, inputs: {H: 8.5 m, between: linear}, expect: {load_ratio: 0.86000, displacement_ratio: 0.93000}}
  - {name: beyond the table, origin: derived, inputs: {H: 10.01 m}, expect: {load_ratio: withheld, displacement_ratio: withheld}, findings: [tabulated]}
