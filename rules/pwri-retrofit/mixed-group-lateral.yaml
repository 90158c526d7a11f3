format: 2
id: mixed-group/lateral
title: {en: "Existing piles with micropiles: lateral soil reaction", ja: 既設杭とマイクロパイルからなる異種群杭の水平地盤抵抗}
note:
  en: >-
    The bilinear spring of one pile at one depth. Spacings are centre to centre. It was calibrated on static tests in
    compacted or dry sand. The tests in liquefied ground (§3.3) were only qualitative, so such ground needs soil_reduction.
  ja: 1本の杭のある深さにおけるバイリニア型のばねを求める。間隔は杭中心間の距離である。締め固めた砂または乾燥砂の静的載荷実験に基づく。液状化地盤の実験（§3.3）は定性的なものであり、液状化地盤には土質定数の低減係数が必要である。
include: [retrofit/source]

inputs:
  pile:
    title: {en: The pile and its place in the group, ja: 杭の種類と位置}
    options:
      micro_front: {en: Micropile in the front row, ja: 最前列のマイクロパイル}
      micro_rear: {en: Micropile in the rear row, ja: 最後列のマイクロパイル}
      micro_flank: {en: Micropile on a flank, ja: 側方のマイクロパイル}
      existing_front: {en: Existing pile in its front row, ja: 最前列の既設杭}
      existing_other: {en: Existing pile in another row, ja: 最前列以外の既設杭}
  D_M: {unit: m, above: 0 m, title: {en: Diameter of the micropiles, ja: マイクロパイルの径}}
  D_E: {unit: m, above: 0 m, title: {en: Diameter of the existing piles, ja: 既設杭の径}}
  L: {unit: m, above: 0 m, title: {en: Spacing from existing pile to micropile, ja: 既設杭とマイクロパイルの間隔}}
  L_A: {unit: m, above: 0 m, optional: true, title: {en: Spacing of micropiles across the load, ja: 載荷直角方向のマイクロパイルの間隔}}
  L_B: {unit: m, above: 0 m, optional: true, title: {en: Spacing from flank micropile to existing pile across the load, ja: 載荷直角方向の側方マイクロパイルと既設杭の間隔}}
  L_C: {unit: m, above: 0 m, optional: true, title: {en: Spacing of existing piles across the load, ja: 載荷直角方向の既設杭の間隔}}
  alpha_p:
    above: 0
    title: {en: Factor on the ceiling for a single pile, ja: 単杭の水平地盤反力度の上限値の補正係数}
    note: &code {en: From the 2002 highway bridge specifications. The report prints no value., ja: 道路橋示方書（2002年）による。報告書に値の記載はない。}
  alpha_k: {above: 0, title: {en: Factor on the slope for a single pile, ja: 単杭の水平方向地盤反力係数の補正係数}, note: *code}
  eta_k: {above: 0, title: {en: Factor on the slope for group action, ja: 群杭効果による水平方向地盤反力係数の補正係数}, note: *code}
  k_H: {unit: kN/m^3, min: 0 kN/m^3, title: {en: Base coefficient of subgrade reaction, ja: 補正前の水平方向地盤反力係数}, note: *code}
  p_U: {unit: kN/m^2, min: 0 kN/m^2, title: {en: Base resistance of the soil, ja: 補正前の地盤の受働抵抗}, note: *code}
  y: {unit: m, min: 0 m, title: {en: Lateral displacement of the pile, ja: 杭の水平変位}}
  soil:
    optional: true
    title: {en: Soil at this depth, ja: その深さの土質}
    options:
      sand: {en: Sand, ja: 砂質土}
      liquefied: {en: Liquefied sand, ja: 液状化した砂質土}
      other: {en: Clay or other soil, ja: 粘性土その他}
  soil_reduction:
    min: 0
    max: 1
    optional: true
    symbol: D_E,soil
    title: {en: Reduction factor for liquefied soil, ja: 液状化による土質定数の低減係数}
    note:
      en: The D_E of Table 4.4.14, which drain/soil-reduction gives. Enter k_H and p_U without it.
      ja: 表4.4.14の D_E であり、土質定数の低減係数の算定法で求められる。k_H と p_U には低減前の値を与える。
    cite: pwri Table 4.4.14
  batter: {unit: deg, min: 0 deg, below: 90 deg, default: 0 deg, symbol: θ, title: {en: Batter of the micropiles, ja: マイクロパイルの斜杭角度}}
  flank:
    title: {en: Row ratio of flank micropiles, ja: 側方マイクロパイルの列による比率}
    options:
      table: {en: "0.5, as for any row behind the front", ja: 最前列以外として0.5}
      analysis: {en: "1.0, as in the supporting analysis", ja: 検証解析と同じ1.0}
    default: table
    reading:
      en: Figure 2.3.10 points to Table 2.3.1, which gives 0.5, but the analysis of Table 2.3.2 used 1.0. The table gives the lower resistance.
      ja: 図2.3.10は表2.3.1（0.5）を参照するが、表2.3.2の解析は1.0を用いている。表による方が抵抗は小さい。

rules:
  liquefies:
    formula: (given(soil) and soil == 'liquefied') or (given(soil_reduction) and soil_reduction < 1)
    title: {en: The soil liquefies, ja: 液状化する地盤である}
    cite: pwri Table 4.4.14
  reduction:
    symbol: f_L
    title: {en: Factor for liquefaction, ja: 液状化による低減係数}
    cite: pwri Table 4.4.14
    basis: inferred
    why:
      en: The report gives this factor on soil constants in its chapter on drains. We apply it to both the slope and the ceiling.
      ja: 報告書はこの土質定数の低減係数をドレーンの節で示している。これをばねの傾きと上限値の両方に乗じる。
    cases:
      - {when: given(soil_reduction), formula: soil_reduction}
      - {formula: 1, title: {en: No reduction, ja: 低減なし}}
  spacing_factor:
    symbol: f_s
    title: {en: Spacing factor, ja: 杭間隔による補正係数}
    cite: pwri Figure 2.3.10
    cap: alpha_p
    cases:
      - {when: "pile in ('micro_front', 'micro_rear')", formula: L_A / D_M}
      - {when: pile == 'micro_flank', formula: L_B / D_M}
      - {when: "pile in ('existing_front', 'existing_other')", formula: L_C / D_E}
  row_ratio:
    symbol: f_r
    title: {en: Row ratio, ja: 列による比率}
    cite: [pwri Table 2.3.1 (option 2), pwri Table 2.3.2 note 1]
    why:
      en: >-
        In the model tests, the rear micropiles reached 0.59 of the front ones' reaction. The existing piles reached 0.66
        of it in front and 0.39 behind (Table 2.2.3). In the centrifuge, front micropile, front existing pile, rear existing
        pile and rear micropile stood as 1.0 : 0.6 : 0.2 : 0.2 (Table 2.4.2), well below the design ratio of 0.5 for rear rows.
      ja: 模型実験では、最前列のマイクロパイルの地盤反力に対し、後列のマイクロパイルは0.59、既設杭は前列0.66、後列0.39であった（表2.2.3）。遠心模型実験では、前列マイクロパイル：前列既設杭：後列既設杭：後列マイクロパイルが 1.0：0.6：0.2：0.2 であり（表2.4.2）、後列は設計値0.5を大きく下回る。
    lookup:
      by: [pile, flank]
      rows:
        - [micro_front, any, 1.0]
        - [micro_rear, any, 0.5]
        - [micro_flank, table, 0.5]
        - [micro_flank, analysis, 1.0]
        - [existing_front, any, 1.0]
        - [existing_other, any, 0.5]
  p_HU:
    formula: reduction * spacing_factor * row_ratio * p_U
    unit: kN/m^2
    title: {en: Ceiling on the soil reaction, ja: 水平地盤反力度の上限値}
    cite: pwri Figure 2.3.10
    basis: inferred
    why: {en: The figure corrects the ceiling by both factors. We read them as multiplying the base resistance., ja: 図は上限値を2つの係数で補正する。補正前の値に両者を乗じるものと解釈した。}
  k_HE:
    formula: reduction * eta_k * alpha_k * k_H
    unit: kN/m^3
    title: {en: Slope of the soil reaction, ja: 水平方向地盤反力係数}
    cite: pwri §2.3.4(1)
    basis: inferred
    why:
      en: >-
        The report names both factors without values, and we read them as multiplying. In its tests the existing piles kept
        0.37 of a single pile's stiffness (Table 2.2.6), and the authors judge that micropiles keep about all of theirs.
      ja: 報告書は2つの係数を値なしで挙げており、乗じるものと解釈した。実験では既設杭の剛性は単杭の0.37倍（表2.2.6）で、マイクロパイルはほぼ1と判断されている。
    errata:
      en: >-
        Table 2.2.7 misprints three group efficiencies of micropiles. Case 4's front piles repeat the rear row's 1.87 and
        1.93, and should be 1.51 and 1.52. Case 6's front side pile is 1.00, and should be 1.12. The printed mean of 1.49
        includes them, and should be 1.44.
      ja: >-
        表2.2.7のマイクロパイルの群杭効率に3か所の誤りがある。ケース4の前列は後列の1.87と1.93が繰り返されており、正しくは1.51と1.52である。
        ケース6の前列側方の1.00は1.12である。平均1.49もこれらを含み、正しくは1.44である。
  p: {formula: k_HE * y, cap: p_HU, unit: kN/m^2, title: {en: Soil reaction, ja: 水平地盤反力度}, cite: pwri §2.3.4(1)}
  diameter_ratio: {formula: D_E / D_M, symbol: r_D, title: {en: Ratio of the diameters, ja: 杭径比}, cite: pwri Figure 2.3.11}
  spacing_ratio: {formula: L / D_E, symbol: r_L, title: {en: Spacing over the existing diameter, ja: 杭間隔と既設杭径の比}, cite: pwri Figure 2.3.11}

checks:
  spacing_given:
    level: error
    require: >-
      (pile in ('micro_front', 'micro_rear') and given(L_A)) or (pile == 'micro_flank' and given(L_B))
      or (pile in ('existing_front', 'existing_other') and given(L_C))
    guards: [spacing_factor, p_HU, p]
    title: {en: This pile's spacing across the load is given, ja: この杭の載荷直角方向の間隔が与えられている}
    message: {en: This pile's spacing across the load isn't given, ja: この杭の載荷直角方向の間隔が与えられていない}
    remedy: {en: "Give L_A for a front or rear micropile, L_B for a flank one, and L_C for an existing pile", ja: 最前列・最後列のマイクロパイルは L_A、側方は L_B、既設杭は L_C を与える}
    cite: pwri Figure 2.3.10
  reduced_for_liquefaction:
    level: limit
    when: liquefies
    require: given(soil_reduction)
    guards: &reactions [p_HU, k_HE, p]
    title: {en: Liquefied ground has a reduction factor, ja: 液状化地盤の低減係数が与えられている}
    message: {en: "The soil is liquefied, and no reduction factor is given", ja: 液状化地盤であるが、低減係数が与えられていない}
    remedy: {en: Give the reduction of the soil constants. The method drain/soil-reduction finds it, ja: 土質定数の低減係数を与える}
    cite: [pwri §3.3, pwri Table 4.4.14]
  tested_diameters:
    level: caution
    require: diameter_ratio >= 3.4
    guards: *reactions
    title: {en: The existing piles are at least 3.4 times as wide as the micropiles, ja: 既設杭の径がマイクロパイルの3.4倍以上}
    message:
      en: The existing piles are less than 3.4 times as wide as the micropiles
      ja: 既設杭の径がマイクロパイルの3.4倍未満である
    cite: pwri Figure 2.3.11
    errata:
      en: The 3.4 is the tested 3.36 rounded up. Read strictly, it excludes that test and the report's own design example (3.37). The report calls it a guide.
      ja: 3.4は実験値3.36を切り上げたもので、厳密に読むと実験自体と報告書の設計例（3.37）が範囲外となる。報告書は目安としている。
  tested_spacing:
    level: caution
    require: spacing_ratio >= 1.8
    guards: *reactions
    title: {en: The micropiles stand at least 1.8 existing diameters from the existing piles, ja: 既設杭とマイクロパイルの間隔が既設杭径の1.8倍以上}
    message:
      en: The micropiles stand less than 1.8 existing diameters from the existing piles
      ja: 既設杭とマイクロパイルの間隔が既設杭径の1.8倍未満である
    cite: pwri Figure 2.3.11
    why: {en: Centrifuge tests support about 1.7 to 3.3 (§2.4.3(1); §2.4.4③)., ja: 遠心模型実験の裏付けがあるのは約1.7～3.3である（§2.4.3(1)、§2.4.4③）。}
    errata:
      en: The 1.8 is the tested 1.75 rounded up. Read strictly, it excludes that test. The report calls it a guide.
      ja: 1.8は実験値1.75を切り上げたもので、厳密に読むと実験自体が範囲外となる。報告書は目安としている。
  tested_soil:
    level: caution
    when: given(soil) or liquefies
    require: not liquefies and soil == 'sand'
    guards: *reactions
    title: {en: "The soil is sand that doesn't liquefy, as in the calibration tests", ja: 根拠となる実験と同じく、液状化しない砂質土である}
    message:
      en: The soil isn't like the compacted or dry sand of the static tests behind these factors
      ja: 係数の根拠である静的載荷実験の地盤（締め固めた砂または乾燥砂）と異なる
    cite: [pwri §2.3.4(2), pwri §2.2.2(1), pwri §2.4.2(1)]
  battered_in_liquefaction:
    level: caution
    when: liquefies
    require: batter > 0
    guards: *reactions
    title: {en: Micropiles in liquefied ground are battered, ja: 液状化地盤のマイクロパイルが斜杭である}
    message: {en: The micropiles are vertical in liquefied ground, ja: 液状化地盤のマイクロパイルが直杭である}
    remedy:
      en: Vertical ones helped little in the report's studies. Where no batter is possible, it pairs them with drained sheet piles (chapter 6)
      ja: 報告書の検討では直杭の効果は小さかった。斜杭にできない場合、報告書は排水機能付き鋼矢板を併用している（第6章）
    cite: [pwri §3.3.6①②, pwri §6.1.6(3)b)]
  efficient_batter:
    level: caution
    require: batter <= 15 deg
    guards: *reactions
    title: {en: The batter is at most 15°, ja: 斜杭角度が15°以下}
    message: {en: The batter is over 15°, ja: 斜杭角度が15°を超える}
    remedy: {en: "10 to 15° adds strength efficiently, and more mainly cuts displacement", ja: 耐力の増加には10～15°が効率的で、それ以上は主に変位を減らす}
    cite: [pwri §2.3.3(2), pwri Figure 2.3.6]

outputs: [spacing_factor, row_ratio, p_HU, k_HE, p]

examples:
  # The report prints none of the code's factors or base values: those here are made up.
  - name: a front micropile on the ceiling, at the edges of the tested range
    origin: derived
    inputs: {pile: micro_front, D_M: 0.2 m, D_E: 0.68 m, L: 1.224 m, L_A: 0.5 m, alpha_p: 3, alpha_k: 1.5, eta_k: 0.8, k_H: 20000 kN/m^3, p_U: 100 kN/m^2, y: 20 mm, soil: sand, batter: 15 deg}
    expect: {spacing_factor: 2.5000, row_ratio: 1.000, p_HU: 250.00 kN/m^2, k_HE: 24000.0 kN/m^3, p: 250.00 kN/m^2}
    status: ok
  - name: a rear micropile still elastic, just outside the tested range
    origin: derived
    inputs: {pile: micro_rear, D_M: 0.2 m, D_E: 0.6799 m, L: 1.2237 m, L_A: 0.8 m, alpha_p: 3, alpha_k: 1.5, eta_k: 0.8, k_H: 20000 kN/m^3, p_U: 100 kN/m^2, y: 5 mm, soil: other, batter: 15.01 deg}
    expect: {spacing_factor: 3.0000, p_HU: 150.00 kN/m^2, p: 120.00 kN/m^2}
    findings: [tested_diameters, tested_spacing, tested_soil, efficient_batter]
  - name: a vertical flank micropile in liquefied sand
    origin: derived
    inputs: {pile: micro_flank, D_M: 0.25 m, D_E: 1 m, L: 2 m, L_B: 0.7 m, alpha_p: 3, p_U: 100 kN/m^2, soil: liquefied, soil_reduction: 1}
    expect: {p_HU: 140.00 kN/m^2}
    findings: [tested_soil, battered_in_liquefaction]
  - name: the same battered, and read as in the analysis
    origin: derived
    inputs: {pile: micro_flank, D_M: 0.25 m, D_E: 1 m, L: 2 m, L_B: 0.7 m, alpha_p: 3, p_U: 100 kN/m^2, soil: liquefied, soil_reduction: 1, batter: 0.01 deg, flank: analysis}
    expect: {p_HU: 280.00 kN/m^2}
    findings: [tested_soil]
  - name: liquefaction reduces both the slope and the ceiling
    origin: derived
    inputs: {pile: micro_front, D_M: 0.2 m, D_E: 1 m, L: 2 m, L_A: 0.5 m, alpha_p: 3, alpha_k: 1.5, eta_k: 0.8, k_H: 20000 kN/m^3, p_U: 100 kN/m^2, y: 5 mm, soil: liquefied, soil_reduction: 0.25, batter: 10 deg}
    expect: {p_HU: 62.500 kN/m^2, k_HE: 6000.0 kN/m^3, p: 30.000 kN/m^2}
    findings: [tested_soil]
  - name: liquefied ground without a reduction
    origin: derived
    inputs: {pile: micro_front, D_M: 0.2 m, D_E: 1 m, L: 2 m, L_A: 0.5 m, alpha_p: 3, alpha_k: 1.5, eta_k: 0.8, k_H: 20000 kN/m^3, p_U: 100 kN/m^2, y: 5 mm, soil: liquefied, batter: 10 deg}
    expect: {spacing_factor: 2.5000, p_HU: withheld, k_HE: withheld, p: withheld}
    status: out_of_range
  - {name: a reduction alone says that the soil liquefies, origin: derived, inputs: {D_M: 0.2 m, D_E: 1 m, L: 2 m, alpha_k: 1, eta_k: 1, k_H: 1000 kN/m^3, soil_reduction: 0.999}, expect: {k_HE: 999.00 kN/m^3}, findings: [tested_soil, battered_in_liquefaction]}
  - {name: a factor of 1 in sand changes nothing, origin: derived, inputs: {D_M: 0.2 m, D_E: 1 m, L: 2 m, alpha_k: 1, eta_k: 1, k_H: 1000 kN/m^3, soil: sand, soil_reduction: 1}, expect: {k_HE: 1000.0 kN/m^3}, status: ok}
  - {name: a front existing pile, origin: derived, inputs: {pile: existing_front, D_M: 0.15 m, D_E: 0.6 m, L_C: 1.5 m, alpha_p: 3}, expect: {spacing_factor: 2.5000, row_ratio: 1.000}}
  - {name: another existing pile, origin: derived, inputs: {pile: existing_other, D_E: 0.6 m, D_M: 0.15 m, L: 1.2 m, L_C: 1.5 m, alpha_p: 3, p_U: 100 kN/m^2}, expect: {p_HU: 125.00 kN/m^2}}
  - name: the calibration test falls just short of the printed range
    origin: printed
    inputs: {pile: micro_front, D_M: 34.0 mm, D_E: 114.3 mm, L: 200 mm, alpha_k: 1, eta_k: 1, k_H: 1000 kN/m^3}
    expect: {diameter_ratio: 3.4, k_HE: 1000 kN/m^3}
    findings: [tested_diameters, tested_spacing]
  - {name: the tested spacing of micropiles, origin: printed, inputs: {pile: micro_front, D_M: 34.0 mm, D_E: 114.3 mm, L_A: 200 mm, alpha_p: 10}, expect: {spacing_factor: 5.9}}
  - {name: "the same in the centrifuge, truncated in print", origin: printed, inputs: {pile: micro_front, D_M: 180 mm, D_E: 600 mm, L_A: 500 mm, alpha_p: 10}, expect: {spacing_factor: 2.7}, tolerance: 0.1}
  - {name: the wrong spacing, origin: derived, inputs: {pile: micro_flank, D_M: 0.25 m, D_E: 1 m, L: 2 m, L_A: 0.7 m, L_C: 2 m, alpha_p: 3, alpha_k: 1, eta_k: 1, k_H: 1000 kN/m^3, p_U: 100 kN/m^2, y: 5 mm}, error: L_B for a flank}
