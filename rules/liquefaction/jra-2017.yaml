format: 2
id: liquefaction/jra
edition: "2017"
title: {en: "Liquefaction by the Specifications for Highway Bridges (2017)", ja: 道路橋示方書（平成29年）による液状化の判定}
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
      en: "Japan Road Association, Specifications for Highway Bridges, Part V: Seismic Design (2017)"
      ja: 日本道路協会「道路橋示方書・同解説 Ⅴ 耐震設計編」（平成29年）
    in_japanese: {jra: 道示Ⅴ}
    via: {en: "the public program w-geo (yuda-lyu/w-geo)", ja: 公開されている計算プログラム（w-geo）}

rules:
  c_FC:
    each: ground
    empirical: {FC: "%"}
    decimals: 2
    title: {en: Factor on N for fines, ja: 細粒分含有率によるN値の補正係数}
    cite: jra
    note:
      en: It takes the place of c_1 and c_2 of 2012, and gives more credit for fines over 10 %.
      ja: 平成24年版の2つの補正係数に代わるものであり、10%を超える細粒分の効果をより大きく見込む。
    cases:
      - {when: FC < 10 %, formula: 1}
      - {when: 10 % <= FC < 40 %, formula: (FC + 20) / 30}
      - {when: 40 % <= FC, formula: (FC - 16) / 12}
  N_sand:
    each: ground
    formula: c_FC * (N_1 + 2.47) - 2.47
    decimals: 1
    symbol: N_a,sand
    title: {en: N corrected for fines, ja: 細粒分の影響を考慮した補正N値}
    cite: jra
  R_L:
    each: ground
    decimals: 3
    title: {en: Cyclic triaxial strength ratio, ja: 繰返し三軸強度比}
    cite: jra
    note:
      en: Unlike that of 2012, this curve leaves very loose soil some strength, 0.098 at a corrected N of 0.
      ja: 平成24年版と異なり、補正N値が0でも強度比は0.098となる。
    cases:
      - {when: N_a < 14, formula: 0.0882 * sqrt((0.85 * N_a + 2.1) / 1.7)}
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
      show: [{table: ground, columns: [FC, c_FC, N_sand]}]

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
    expect: {P_L: 62.17708, ground.F_L: [0.38166, 0.28089, 0.25909, 0.34662, 0.34047, 0.34082, 0.46750, 0.46986, 0.47913]}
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
    expect: {ground.R: [0.0980288, 0.1457342, 0.3719838, 0.3809955, 0.3999547, 1.5798890]}
    findings: []
