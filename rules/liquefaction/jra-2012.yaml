format: 2
id: liquefaction/jra
edition: "2012"
title: {en: "Liquefaction by the Specifications for Highway Bridges (2012)", ja: 道路橋示方書（平成24年）による液状化の判定}
note:
  en: >-
    A factor for each layer from its blow count, and the site's index. Where a layer can't be judged or the log ends above
    20 m, the true index lies between the two that are given. The strength curve has no cap, so a very large factor only
    means far above 1.
  ja: N値から各層の抵抗率と液状化指数を求める。判定できない層がある場合や地盤データが20 mに達しない場合、指数は示した2つの値の間にある。強度比の式には上限がなく、非常に大きい抵抗率は1を十分に上回ることを示すにすぎない。
include: [liquefaction/jra-common]
sources:
  jra:
    title:
      en: "Japan Road Association, Specifications for Highway Bridges, Part V: Seismic Design (2012)"
      ja: 日本道路協会「道路橋示方書・同解説 Ⅴ 耐震設計編」（平成24年）
    in_japanese: {jra: 道示Ⅴ}
    via: {en: "the public program w-geo (yuda-lyu/w-geo)", ja: 公開されている計算プログラム（w-geo）}

rules:
  c_1:
    each: ground
    empirical: {FC: "%"}
    decimals: 2
    title: {en: Factor on N for fines, ja: 細粒分含有率によるN値の補正係数}
    cite: jra
    cases:
      - {when: FC < 10 %, formula: 1}
      - {when: 10 % <= FC < 60 %, formula: (FC + 40) / 50}
      - {when: 60 % <= FC, formula: FC / 20 - 1}
  c_2:
    each: ground
    empirical: {FC: "%"}
    decimals: 2
    title: {en: Addition to N for fines, ja: 細粒分含有率によるN値の加算値}
    cite: jra
    cases:
      - {when: FC < 10 %, formula: 0}
      - {when: 10 % <= FC, formula: (FC - 10) / 18}
  N_sand:
    each: ground
    formula: c_1 * N_1 + c_2
    decimals: 1
    symbol: N_a,sand
    title: {en: N corrected for fines, ja: 細粒分の影響を考慮した補正N値}
    cite: jra
  R_L:
    each: ground
    decimals: 3
    title: {en: Cyclic triaxial strength ratio, ja: 繰返し三軸強度比}
    cite: jra
    cases:
      - {when: N_a < 14, formula: 0.0882 * sqrt(N_a / 1.7)}
      - when: 14 <= N_a
        formula: 0.0882 * sqrt(N_a / 1.7) + 1.6e-6 * (N_a - 14)^4.5
        title:
          en: "steep and without a cap, so dense or silty soil can give hundreds or more here and in the factor, which only means far above 1"
          ja: 上限のない急な曲線のため、密な土や細粒分の多い土では強度比と抵抗率が数百以上にもなるが、1を十分に上回ることを示すにすぎない
    waive: {"N_a <= 14": The two curves meet at 14.}

outputs: [P_L, P_L_max, ground.F_L, ground.R, ground.D_E, ground.verdict]

not_checked:
  - {en: lateral spreading, ja: 流動化}
  - {en: settlement, ja: 沈下}
  - {en: loss of strength in very soft clay, ja: ごく軟弱な粘性土の強度低下}
report:
  sections:
    fines:
      title: {en: Correction for fines, ja: 細粒分による補正}
      under: layers
      show: [{table: ground, columns: [FC, c_1, c_2, N_sand]}]

examples:
  - name: fines on and beside each step
    origin: derived
    inputs:
      water_depth: 0.5 m
      motion: L2-I
      k_hgL: 0.4
      ground:
        - {bottom: 2 m, soil: sand, N: 4, gamma: 19 kN/m^3, fines: 9.5 %, Ip: 5}
        - {bottom: 4 m, soil: sand, N: 4, gamma: 19 kN/m^3, fines: 10 %, Ip: 5}
        - {bottom: 6 m, soil: sand, N: 4, gamma: 19 kN/m^3, fines: 10.5 %, Ip: 5}
        - {bottom: 8 m, soil: sand, N: 4, gamma: 19 kN/m^3, fines: 39.5 %, Ip: 5}
        - {bottom: 10 m, soil: sand, N: 4, gamma: 19 kN/m^3, fines: 40 %, Ip: 5}
        - {bottom: 12 m, soil: sand, N: 4, gamma: 19 kN/m^3, fines: 40.5 %, Ip: 5}
        - {bottom: 14 m, soil: sand, N: 4, gamma: 19 kN/m^3, fines: 59.5 %, Ip: 5}
        - {bottom: 16 m, soil: sand, N: 4, gamma: 19 kN/m^3, fines: 60 %, Ip: 5}
        - {bottom: 20 m, soil: sand, N: 4, gamma: 19 kN/m^3, fines: 60.5 %, Ip: 5}
    expect: {P_L: 66.96565, ground.F_L: [0.36230, 0.26006, 0.23404, 0.30187, 0.29347, 0.28920, 0.32992, 0.33125, 0.33734]}
    findings: []
  - name: "the strength curve, with N as its own corrected value"
    origin: derived
    inputs:
      water_depth: 0 m
      gamma_w: 9 kN/m^3
      motion: L2-II
      k_hgL: 0.6
      ground:
        - {bottom: 8 m, soil: sand, N: 0, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 9 m, soil: sand, N: 2, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 10 m, soil: sand, N: 13.5, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 11 m, soil: sand, N: 14, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 12 m, soil: sand, N: 14.9, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 20 m, soil: sand, N: 30, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
    expect: {ground.R: [0.0000000, 0.0956663, 0.3703893, 0.3809955, 0.3999547, 1.5798890]}
    findings: []
  - name: which soils are assessed
    origin: derived
    inputs:
      water_depth: 2 m
      motion: L1
      k_hgL: 0.2
      ground:
        - {bottom: 2 m, soil: fill, N: 3, gamma: 17 kN/m^3}
        - {bottom: 4 m, soil: clay, N: 2, gamma: 19 kN/m^3, fines: 35 %, Ip: 30}
        - {bottom: 6 m, soil: clay, N: 2, gamma: 19 kN/m^3, fines: 35.5 %, Ip: 15}
        - {bottom: 8 m, soil: sand, N: 2, gamma: 19 kN/m^3, fines: 35.5 %, Ip: 15.5}
        - {bottom: 10 m, soil: gravel, N: 8, gamma: 19 kN/m^3, D50: 10 mm}
        - {bottom: 12 m, soil: gravel, N: 8, gamma: 19 kN/m^3, D50: 10.5 mm}
        - {bottom: 14 m, soil: sand, N: 8, gamma: 19 kN/m^3, fines: 20 %, D50: 2 mm}
        - {bottom: 16 m, soil: gravel, N: 8, gamma: 19 kN/m^3, fines: 20 %, D50: 1.5 mm}
        - {bottom: 17 m, soil: fill, N: 8, gamma: 19 kN/m^3, fines: 5 %, D50: 0.3 mm}
        - {bottom: 18 m, soil: sand, N: 8, diluvial: true}
        - {bottom: 20 m, soil: rock, N: 8}
    expect:
      P_L: 21.4690
      P_L_max: 21.4690
      ground.F_L: [absent, 0.7009, 0.5708, absent, 0.5664, absent, 0.6018, 0.6686, 0.5819, absent, absent]
      ground.R: [absent, 0.1642, 0.1560, absent, 0.1663, absent, 0.1742, 0.1896, 0.1619, absent, absent]
      ground.D_E: [absent, 1.000, 0.667, absent, 0.667, absent, 1.000, 1.000, 1.000, absent, absent]
      ground.verdict: [exempt, liquefies, liquefies, exempt, liquefies, exempt, liquefies, liquefies, liquefies, exempt, exempt]
    findings: []
  - name: each missing measurement
    origin: derived
    inputs:
      water_depth: 1 m
      motion: L2-II
      k_hgL: 0.6
      gamma_default: 18 kN/m^3
      ground:
        - {bottom: 3 m, soil: fill, N: 4, fines: 20 %}
        - {bottom: 5 m, soil: sand, N: 8, gamma: 19 kN/m^3}
        - {bottom: 7 m, soil: sand, N: 8, gamma: 19 kN/m^3, fines: 50 %}
        - {bottom: 9 m, soil: gravel, N: 12, gamma: 19 kN/m^3}
        - {bottom: 11 m, soil: clay, N: 3, gamma: 19 kN/m^3}
        - {bottom: 13 m, soil: sand, gamma: 19 kN/m^3}
        - {bottom: 19.5 m, soil: sand, N: 10, gamma: 19 kN/m^3, fines: 5 %}
    expect:
      P_L: 44.6965
      P_L_max: 52.7590
      ground.F_L: [0.3925, 0.3575, 0.5565, 0.3042, absent, absent, 0.2678]
      ground.R: [0.2813, 0.3376, 0.5440, 0.2977, absent, absent, 0.2377]
      ground.D_E: [0.333, 0.667, 0.667, 0.000, absent, absent, 0.333]
      ground.verdict: [liquefies, liquefies, liquefies, liquefies, exempt, unknown, liquefies]
    findings: [weight_measured, N_measured, log_deep_enough, fines_measured, plasticity_measured, clay_is_plastic, gravel_measured, fill_measured]
  - name: layers across the water level and 20 m
    origin: derived
    inputs:
      water_depth: 3 m
      motion: L2-I
      k_hgL: 0.4
      ground:
        - {bottom: 6 m, soil: sand, N: 5, gamma: 19 kN/m^3, fines: 5 %}
        - {bottom: 19 m, soil: sand, N: 40, gamma: 19 kN/m^3, fines: 5 %}
        - {bottom: 22 m, soil: sand, N: 5, gamma: 19 kN/m^3, fines: 5 %}
        - {bottom: 25 m, soil: sand}
    expect:
      P_L: 0.0000
      P_L_max: 14.8623
      ground.F_L: [absent, 1.9539, absent, absent]
      ground.R: [absent, 1.0444, absent, absent]
      ground.D_E: [absent, 1.000, absent, absent]
      ground.verdict: [in_part, resists, in_part, exempt]
    findings: [whole_layer]
  - name: "a test at 20 m, and dense sand across the water level"
    origin: derived
    inputs:
      water_depth: 10 m
      motion: L1
      k_hgL: 0.2
      ground:
        - {bottom: 12 m, soil: sand, N: 50, gamma: 19 kN/m^3, fines: 5 %}
        - {bottom: 20.5 m, soil: sand, N: 3, gamma: 19 kN/m^3, fines: 5 %, test_depth: 20 m}
        - {bottom: 21 m, soil: clay, test_depth: 21 m}
    expect:
      P_L: 9.0942
      P_L_max: 9.0942
      ground.F_L: [absent, 0.4316, absent]
      ground.R: [absent, 0.0814, absent]
      ground.D_E: [absent, 1.000, absent]
      ground.verdict: [resists, liquefies, exempt]
    findings: []
  - name: water deeper than 10 m
    origin: derived
    inputs:
      water_depth: 10.5 m
      motion: L1
      k_hgL: 0.2
      ground: [{bottom: 15 m, soil: sand, N: 1}]
    expect:
      P_L: 0.0000
      P_L_max: 0.0000
      ground.F_L: [absent]
      ground.R: [absent]
      ground.D_E: [absent]
      ground.verdict: [exempt]
    findings: []
  - name: no layer can be judged
    origin: derived
    inputs:
      water_depth: 0 m
      motion: L1
      k_hgL: 0.2
      ground:
        - {bottom: 19.8 m, soil: rock}
        - {bottom: 20 m, soil: sand}
    expect: {P_L: absent, P_L_max: 0.0100, ground.D_E: [absent, absent]}
    findings: [N_measured]
  - name: on and beside the ends of the line for Type II
    origin: derived
    inputs:
      water_depth: 0 m
      gamma_w: 9 kN/m^3
      motion: L2-II
      k_hgL: 0.6
      ground:
        - {bottom: 9 m, soil: sand, N: 2.185303448666, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 10 m, soil: sand, N: 3, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 11 m, soil: sand, N: 24.5629738397, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 20 m, soil: sand, N: 26, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
    expect: {ground.R: [0.10000, 0.12380, 0.79600, 0.91972]}
    findings: []
  - name: a factor of exactly 1 liquefies
    origin: derived
    inputs:
      water_depth: 0 m
      gamma_w: 9 kN/m^3
      motion: L1
      k_hgL: 0.1324559884099
      ground:
        - {bottom: 11 m, soil: sand, N: 10, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 20 m, soil: sand, N: 10.1, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
    expect: {ground.F_L: [1.0000, 1.0050], ground.verdict: [liquefies, resists]}
    findings: []
  - name: no unit weight
    origin: derived
    inputs:
      water_depth: 0 m
      motion: L1
      k_hgL: 0.2
      ground: [{bottom: 20 m, soil: sand, N: 5}]
    error: has no unit weight
  - name: ground as light as water
    origin: derived
    inputs:
      water_depth: 0 m
      motion: L1
      k_hgL: 0.2
      ground: [{bottom: 20 m, soil: sand, N: 5, gamma: 9.8 kN/m^3}]
    expect: {P_L: withheld, ground.F_L: withheld}
    status: out_of_range
  - name: ground barely heavier than water
    origin: derived
    inputs:
      water_depth: 0 m
      motion: L1
      k_hgL: 0.2
      ground: [{bottom: 20 m, soil: sand, N: 5, gamma: 9.85 kN/m^3, fines: 0 %}]
    expect: {P_L: 99.2986, ground.F_L: [0.0070]}
    findings: []
  - name: a test below the log
    origin: derived
    inputs:
      water_depth: 0 m
      motion: L1
      k_hgL: 0.2
      ground: [{bottom: 20 m, soil: sand, N: 5, gamma: 19 kN/m^3, test_depth: 21 m}]
    error: lies below the log
  - name: clay that ends at the water level
    origin: derived
    inputs:
      water_depth: 2 m
      motion: L1
      k_hgL: 0.2
      ground: [{bottom: 2 m, soil: clay}, {bottom: 20 m, soil: rock}]
    expect: {P_L: 0.000}
    findings: []
  - name: a thin layer alone
    origin: derived
    inputs: {water_depth: 0 m, motion: L1, k_hgL: 0.2, ground: [{bottom: 0.5 m, soil: rock}]}
    expect: {P_L_max: 95.0625}
    findings: [log_deep_enough]
  - name: no ground
    origin: derived
    inputs: {water_depth: 2 m, motion: L1, k_hgL: 0.2, ground: []}
    error: has no layer
