format: 2
id: liquefaction/jra
edition: "2012"
title: {en: "Liquefaction by the Specifications for Highway Bridges (2012)", ja: 道路橋示方書（平成24年）による液状化の判定}
note:
  en: >-
    A factor for each layer from its blow count, and the site's index. Where a layer can't be judged or the log ends above
    20 m, the true index lies between the two that are given.
  ja: N値から各層の抵抗率と液状化指数を求める。判定できない層がある場合や地盤データが20 mに達しない場合、指数は示した2つの値の間にある。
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
      - {when: 14 <= N_a, formula: 0.0882 * sqrt(N_a / 1.7) + 1.6e-6 * (N_a - 14)^4.5}

outputs: [P_L, P_L_max, ground.F_L, ground.R, ground.D_E, ground.verdict]
